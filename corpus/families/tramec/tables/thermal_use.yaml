title:
  en: "Thermal power: utilisation coefficient fu"
  it: "Potenza termica: coefficiente di utilizzo fu"
  de: "Wärmegrenzleistung: Verwendungskoeffizient fu"
section: Thermal power
headings:
  fu: {property: heat_use_coefficient, unit: "", between: {minutes_per_hour: up}}
parts:
  - rows: |
      line | fu @minutes_per_hour=10 | fu @minutes_per_hour=20 | fu @minutes_per_hour=30 | fu @minutes_per_hour=40 | fu @minutes_per_hour=50 | fu @minutes_per_hour=60
      333  | 1.6                     | 1.35                    | 1.2                     | 1.1                     | 1.05                    | 1
