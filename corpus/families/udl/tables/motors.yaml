title: {en: Motors, it: Motori, de: Motoren}
section: 10.5 Technical data
headings:
  P1: {property: rated_power, unit: kW}
  motor_sizes: {property: motor_sizes, lettered: false}
  sizes: {property: sizes, lettered: false}
parts:
  - rows: |
      line | @size   | P1   | motor_sizes
      800  | UDL 002 | 0.18 | 63 B5
      801  | UDL 005 | 0.25 | 71 B5
      802  | UDL 005 | 0.37 |
      803  | UDL 010 | 0.55 | 80 B5
      804  | UDL 010 | 0.75 |
  - rows: |
      line | sizes
      800  | UDL 002
      801  | UDL 005
      803  | UDL 010
