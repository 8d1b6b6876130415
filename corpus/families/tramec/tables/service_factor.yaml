title:
  en: Service factor FS
  it: Fattore di servizio FS
  de: Betriebsfaktor FS
section: Service factor
remarks: [electric_drive]
headings:
  FS: {property: service_factor, unit: "", between: {hours_per_day: up, starts_per_hour: up}}
parts:
  - where: {load: uniform}
    rows: |
      line | @hours_per_day | FS @starts_per_hour=2 | FS @starts_per_hour=4 | FS @starts_per_hour=8 | FS @starts_per_hour=16 | FS @starts_per_hour=32 | FS @starts_per_hour=63 | FS @starts_per_hour=125 | FS @starts_per_hour=250 | FS @starts_per_hour=500
      93   | 4              | 0.8                   | 0.8                   | 0.9                   | 0.9                    | 1.0                    | 1.1                    | 1.1                     | 1.2                     | 1.2
      94   | 8              | 1.0                   | 1.0                   | 1.1                   | 1.1                    | 1.3                    | 1.3                    | 1.3                     | 1.3                     | 1.3
      95   | 16             | 1.3                   | 1.3                   | 1.3                   | 1.3                    | 1.5                    | 1.5                    | 1.5                     | 1.5                     | 1.5
      96   | 24             | 1.5                   | 1.5                   | 1.5                   | 1.5                    | 1.8                    | 1.8                    | 1.8                     | 1.8                     | 1.8
  - where: {load: moderate}
    rows: |
      line | @hours_per_day | FS @starts_per_hour=2 | FS @starts_per_hour=4 | FS @starts_per_hour=8 | FS @starts_per_hour=16 | FS @starts_per_hour=32 | FS @starts_per_hour=63 | FS @starts_per_hour=125 | FS @starts_per_hour=250 | FS @starts_per_hour=500
      103  | 4              | 1.0                   | 1.0                   | 1.0                   | 1.0                    | 1.3                    | 1.3                    | 1.3                     | 1.3                     | 1.3
      104  | 8              | 1.3                   | 1.3                   | 1.3                   | 1.3                    | 1.5                    | 1.5                    | 1.5                     | 1.5                     | 1.5
      105  | 16             | 1.5                   | 1.5                   | 1.5                   | 1.5                    | 1.8                    | 1.8                    | 1.8                     | 1.8                     | 1.8
      106  | 24             | 1.8                   | 1.8                   | 1.8                   | 1.8                    | 2.2                    | 2.2                    | 2.2                     | 2.2                     | 2.2
  - where: {load: heavy}
    rows: |
      line | @hours_per_day | FS @starts_per_hour=2 | FS @starts_per_hour=4 | FS @starts_per_hour=8 | FS @starts_per_hour=16 | FS @starts_per_hour=32 | FS @starts_per_hour=63 | FS @starts_per_hour=125 | FS @starts_per_hour=250 | FS @starts_per_hour=500
      113  | 4              | 1.3                   | 1.3                   | 1.3                   | 1.3                    | 1.5                    | 1.5                    | 1.5                     | 1.5                     | 1.5
      114  | 8              | 1.5                   | 1.5                   | 1.5                   | 1.5                    | 1.8                    | 1.8                    | 1.8                     | 1.8                     | 1.8
      115  | 16             | 1.8                   | 1.8                   | 1.8                   | 1.8                    | 2.2                    | 2.2                    | 2.2                     | 2.2                     | 2.2
      116  | 24             | 2.2                   | 2.2                   | 2.2                   | 2.2                    | 2.5                    | 2.5                    | 2.5                     | 2.5                     | 2.5
