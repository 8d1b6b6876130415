title: {en: Factor for cycles per hour, it: Fattore per i cicli orari, de: Faktor für die Zyklen pro Stunde}
section: Sizing
headings:
  Ks: {property: cycle_factor, unit: "", between: {starts_per_hour: up}, remarks: [cycle_bands]}
parts:
  - rows: |
      line | @starts_per_hour | Ks
      263  | 1000             | 1.0
      264  | 1500             | 1.1
      265  | 2000             | 1.3
      266  | 3000             | 1.6
      267  | 5000             | 1.8
