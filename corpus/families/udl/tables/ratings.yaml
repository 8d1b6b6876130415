title: {en: Speeds and torques, it: Velocità e coppie, de: Drehzahlen und Drehmomente}
section: 10.5 Technical data
headings:
  n2max: {property: variator_top_speed, unit: rpm}
  n2min: {property: variator_lowest_speed, unit: rpm}
  T2min: {property: torque_at_top_speed, unit: Nm, remarks: [torque_ends]}
  T2max: {property: torque_at_lowest_speed, unit: Nm, remarks: [torque_ends]}
parts:
  - rows: |
      line | @size   | @motor_power_kw | n2max | n2min | T2min | T2max
      800  | UDL 002 | 0.18            | 880   | 170   | 1.5   | 3
      801  | UDL 005 | 0.25            | 1000  | 200   | 2     | 6
      802  | UDL 005 | 0.37            | 1000  | 200   | 3     | 6
      803  | UDL 010 | 0.55            | 1000  | 200   | 4.4   | 12
      804  | UDL 010 | 0.75            | 1000  | 200   | 6     | 12
