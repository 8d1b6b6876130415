title:
  en: "Backstop: application factor fa, by engagements per hour"
  it: "Antiritorno: fattore di applicazione fa, per inserzioni orarie"
  de: "Rücklaufsperre: Anwendungsfaktor fa, nach Einschaltungen pro Stunde"
section: Backstop check
headings:
  fa: {property: backstop_use_factor, unit: "", between: {hours_per_day: up, starts_per_hour: up}}
parts:
  - rows: |
      line | @hours_per_day | fa @starts_per_hour=2 | fa @starts_per_hour=4 | fa @starts_per_hour=8 | fa @starts_per_hour=16 | fa @starts_per_hour=32 | fa @starts_per_hour=63
      407  | 8              | 1                     | 1                     | 1.1                   | 1.2                    | 1.3                    | 1.4
      408  | 16             | 1.3                   | 1.3                   | 1.4                   | 1.5                    | 1.6                    | 1.7
      409  | 24             | 1.5                   | 1.5                   | 1.6                   | 1.7                    | 1.8                    | 1.9
