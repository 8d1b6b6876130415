title:
  en: Basis of the ratings
  it: Base dei dati di catalogo
  de: Grundlage der Leistungsdaten
section: Selection
headings:
  n1: {property: rated_input_speed, unit: rpm}
  emergency_overload: {property: emergency_overload, unit: "%", lettered: false}
parts:
  - rows: |
      line | n1
      157  | 1400
  - rows: |
      line | emergency_overload
      241  | 100?overload
