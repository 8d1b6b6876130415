title:
  en: Daily use factor
  it: Fattore di utilizzo giornaliero
  de: Faktor der täglichen Nutzung
section: Selection
headings:
  fu: {property: daily_use_factor, unit: "", between: {hours_per_day: up}}
parts:
  - rows: |
      line    | @hours_per_day | fu
      192-193 | 1              | 0.7
      192-193 | 2              | 0.8
      192-193 | 4              | 0.9
      192-193 | 8              | 1
      192-193 | 16             | 1.15
      192-193 | 24             | 1.3
