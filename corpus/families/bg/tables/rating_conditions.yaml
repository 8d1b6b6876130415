title:
  en: Reference conditions and limits
  it: Condizioni di riferimento e limiti
  de: Bezugsbedingungen und Grenzen
section: Nominal performance
headings:
  speed: {property: max_input_speed, unit: "rpm", lettered: false}
  life: {property: life, unit: "h", lettered: false, remarks: [life_factor]}
  ambient: {property: rating_ambient, unit: "°C", lettered: false}
  period: {property: thermal_period, unit: "h", lettered: false}
  starts: {property: rating_starts, unit: "/h", lettered: false}
  hours: {property: rating_hours, unit: "h/d", lettered: false}
  load_speed: {property: shaft_load_speed, unit: "rpm", lettered: false}
  shafts: {property: most_shafts, unit: "", lettered: false}
parts:
  - rows: |
      line | @symbol    | @size=BG 86, BG 110, BG 134, BG 166, BG 200, BG 250
      51   | speed      | 3000
      53   | shafts     | 6
      460  | life       | 10000
      463  | ambient    | 20
      465  | period     | 3
      467  | starts     | 1
      468  | hours      | 8
      1283 | load_speed | 1500
