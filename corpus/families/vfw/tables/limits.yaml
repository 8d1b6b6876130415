title:
  en: Operating limits
  it: Limiti di impiego
  de: Einsatzgrenzen
section: Operating conditions for ATEX
headings:
  ta: {property: operating_temperature, unit: °C, remarks: [ambient_limits]}
  n: {property: max_input_speed, unit: rpm, lettered: false}
  n1: {property: rated_input_speed, unit: rpm}
parts:
  - rows: |
      line | ta @ambient_bound=lower | ta @ambient_bound=upper
      286  | -20                     | 40
  - rows: |
      line | n
      289  | 1500
  - rows: |
      line | n1
      538  | 1400
