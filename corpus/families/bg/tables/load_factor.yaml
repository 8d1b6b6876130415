title:
  en: Load factor
  it: Fattore di carico
  de: Belastungsfaktor
section: Selection
headings:
  fc: {property: bevel_load_factor, unit: "", between: {starts_per_hour: up}}
  variation: {property: load_variation, unit: "%", lettered: false}
parts:
  - rows: |
      line | @load    | fc @starts_per_hour=1 | fc @starts_per_hour=5    | fc @starts_per_hour=60 | fc @starts_per_hour=120 | fc @starts_per_hour=240 | fc @starts_per_hour=1000 | fc @starts_per_hour=1800
      184  | uniform  | 1                     | 1                        | 1.1                    | 1.2                     | 1.25                    | 1.3                      | 1.4
      185  | moderate | 1.2                   | 1.2                      | 1.3                    | 1.4                     | 1.45                    | 1.5                      | 1.6
      186  | heavy    | 1.5                   | 1.5!load_factor_misprint | 1.6                    | 1.7                     | 1.75                    | 1.8                      | 2
  - rows: |
      line | @load    | variation
      179  | uniform  | 10
      180  | moderate | 25
      181  | heavy    | 100
