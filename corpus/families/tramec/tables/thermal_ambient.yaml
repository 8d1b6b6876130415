title:
  en: "Thermal power: temperature coefficient ft"
  it: "Potenza termica: coefficiente di temperatura ft"
  de: "Wärmegrenzleistung: Temperaturkoeffizient ft"
section: Thermal power
headings:
  ft: {property: heat_ambient_coefficient, unit: "", between: {ambient_c: up}}
parts:
  - rows: |
      line | ft @ambient_c=0 | ft @ambient_c=5 | ft @ambient_c=10 | ft @ambient_c=15 | ft @ambient_c=20 | ft @ambient_c=25    | ft @ambient_c=30 | ft @ambient_c=35 | ft @ambient_c=40 | ft @ambient_c=45   | ft @ambient_c=50
      298  | 1.46            | 1.38            | 1.31             | 1.23             | 1.15             | 1.08!thermal_factor | 1                | 0.92             | 0.85             | 0.77?ambient_range | 0.69?ambient_range
