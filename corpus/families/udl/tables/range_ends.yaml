title: {en: The ends of the speed range, it: Estremi del campo di velocità, de: Enden des Stellbereichs}
section: 10.5 Technical data
headings:
  n2: {property: output_speed, unit: rpm}
  T2: {property: rated_torque, unit: Nm, between: {output_speed_rpm: up}, remarks: [torque_ends]}
parts:
  - rows: |
      line | @size   | @motor_power_kw | n2 @range_end=lowest | n2 @range_end=highest | T2 @output_speed_rpm=170 | T2 @output_speed_rpm=880
      800  | UDL 002 | 0.18            | 170                  | 880                   | 3                        | 1.5
  - rows: |
      line | @size   | @motor_power_kw | n2 @range_end=lowest | n2 @range_end=highest | T2 @output_speed_rpm=200 | T2 @output_speed_rpm=1000
      801  | UDL 005 | 0.25            | 200                  | 1000                  | 6                        | 2
      802  | UDL 005 | 0.37            | 200                  | 1000                  | 6                        | 3
      803  | UDL 010 | 0.55            | 200                  | 1000                  | 12                       | 4.4
      804  | UDL 010 | 0.75            | 200                  | 1000                  | 12                       | 6
