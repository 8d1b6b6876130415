title:
  en: Kinematic schemes
  it: Schemi cinematici
  de: Kinematikschemata
section: Kinematic schemes
remarks: [scheme_basis]
headings:
  scheme: {property: base_schemes, unit: "", lettered: false}
parts:
  - rows: |
      line | @bevel_output | scheme
      623  | M2            | 10
      627  | M2            | 20
      819  | H             | 10
      821  | H             | 20
      1052 | M1            | 30
      1056 | M1            | 40
      1060 | M1            | 50
      1064 | M1            | 60
      758  | S1, R1        | 70
      762  | S1, R1        | 90
      1072 | S2, R2        | 80
