title:
  en: Factors of the thermal power
  it: Fattori della potenza termica
  de: Faktoren der Wärmegrenzleistung
section: Thermal power
headings:
  fT: {property: bevel_ambient_factor, unit: "", between: {ambient_c: up}}
  fi: {property: intermittence_factor, unit: "", between: {running_percent: up}}
parts:
  - rows: |
      line    | @ambient_c | fT
      238-239 | 0          | 1.3
      238-239 | 10         | 1.15
      238-239 | 20         | 1
      238-239 | 30         | 0.85
      238-239 | 40         | 0.7
      238-239 | 50         | 0.55
      238-239 | 60         | 0.5?hot_ambient_factor
  - rows: |
      line    | @running_percent | fi
      243-244 | 100              | 1
      243-244 | 80               | 1.2
      243-244 | 60               | 1.3
      243-244 | 40               | 1.5
      243-244 | 20               | 1.6
      243-244 | 10               | 1.8
