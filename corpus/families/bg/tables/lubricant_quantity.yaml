title:
  en: Lubricant quantity
  it: Quantità di lubrificante
  de: Schmierstoffmenge
section: Lubrication and maintenance
headings:
  grease: {property: grease_quantity, unit: "kg", lettered: false}
  oil: {property: oil_quantity, unit: "l", lettered: false, remarks: [oil_level]}
parts:
  - rows: |
      line | @size  | grease | oil
      1386 | BG 86  | 0.2    | 0.22
      1387 | BG 110 | 0.4    | 0.45
      1388 | BG 134 | 0.5    | 0.55
      1389 | BG 166 | 1      | 1.1
      1390 | BG 200 | 2.5    | 2.8
      1391 | BG 250 | 5      | 5.5
