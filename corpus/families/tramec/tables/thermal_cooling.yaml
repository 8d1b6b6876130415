title:
  en: "Thermal power: cooling coefficient fv"
  it: "Potenza termica: coefficiente di ventilazione fv"
  de: "Wärmegrenzleistung: Kühlungskoeffizient fv"
section: Thermal power
headings:
  fv: {property: heat_cooling_coefficient, unit: ""}
parts:
  - rows: |
      line | @cooling  | fv
      313  | forced    | 1.45
      314  | secondary | 1.25
      315  | natural   | 1
      316  | enclosed  | 0.5
