title: {en: Technical data by size, it: Dati tecnici per grandezza, de: Technische Daten je Baugröße}
section: Technical data
headings:
  n1N: {property: rated_input_speed, unit: rpm}
  n1B: {property: max_input_speed, unit: rpm}
  Ci21: {property: stiffness, unit: Nm/arcmin}
  F2rB: {property: radial_load, unit: N, where: {side: output}, remarks: [load_conditions]}
  F2aB: {property: axial_load, unit: N, where: {side: output}, remarks: [load_conditions]}
  LPA: {property: noise, unit: dB, remarks: [noise_conditions]}
parts:
  - rows: |
      line | @symbol | @size=AF042     | @size=AF060     | @size=AF075      | @size=AF100      | @size=AF140       | @size=AF180       | @size=AF220
      105  | n1N     | 5000            | 5000            | 4000             | 4000             | 3000              | 3000              | 2000
      106  | n1B     | 10000           | 10000           | 8000             | 8000             | 6000              | 6000              | 4000
      113  | Ci21    | 3               | 7               | 14               | 25               | 50                | 145               | 225
      114  | F2rB    | 610             | 1400            | 4100             | 9200             | 14000             | 18000             | 33000
      115  | F2aB    | 302?axial_limit | 605?axial_limit | 3700?axial_limit | 5800?axial_limit | 11400?axial_limit | 19500?axial_limit | 25000?axial_limit
      125  | LPA     | 56              | 58              | 60               | 63               | 65                | 67                | 70
