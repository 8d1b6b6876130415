title: {en: Data for all sizes, it: Dati comuni a tutte le grandezze, de: Daten für alle Baugrößen}
section: Technical data
headings:
  T2B: {property: peak_torque, unit: × T2N, remarks: [peak_is_a_multiple]}
  Lh: {property: life, unit: h}
  operating_temperature: {property: operating_temperature, unit: °C, lettered: false, remarks: [temperature_meaning]}
  lubricant_product: {property: lubricant_product, lettered: false, remarks: [synthetic_grease]}
  protection: {property: protection, lettered: false}
parts:
  - rows: |
      line | T2B
      104  | 3
  - rows: |
      line | Lh
      116  | 30000
  - rows: |
      line | operating_temperature @range_end=lowest | operating_temperature @range_end=highest
      121  | -10                                     | 90
  - rows: |
      line | lubricant_product
      122  | NYOGEL 792D
  - rows: |
      line | protection
      123  | IP65
