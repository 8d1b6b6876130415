title:
  en: Multiplier for combustion engines
  it: Moltiplicatore per motori a scoppio
  de: Multiplikator für Verbrennungsmotoren
section: Service factor
headings:
  engine_multiplier: {property: engine_multiplier, unit: "", lettered: false}
parts:
  - rows: |
      line | engine_multiplier @driver=multi_cylinder | engine_multiplier @driver=single_cylinder
      81   | 1.3                                      | 1.5
