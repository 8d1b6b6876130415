title:
  en: Thermal power
  it: Potenza termica
  de: Wärmegrenzleistung
section: Thermal power
remarks: [thermal_basis]
headings:
  PT: {property: thermal_power, unit: "kW"}
parts:
  - rows: |
      line | PT @size=BG 86 | PT @size=BG 110 | PT @size=BG 134 | PT @size=BG 166 | PT @size=BG 200 | PT @size=BG 250
      251  | 3.4            | 5.5             | 8               | 12.2            | 17.9            | 26.5
      458  | 3.4            | 5.5             | 8               |                 |                 |
      516  |                |                 |                 | 12.2            | 17.9            | 26.5
