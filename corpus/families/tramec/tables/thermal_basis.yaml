title:
  en: Basis of the thermal power
  it: Base della potenza termica
  de: Grundlage der Wärmegrenzleistung
section: Thermal power
headings:
  heat_reference_ambient: {property: heat_reference_ambient, unit: °C, lettered: false}
  oil_temperature_limit: {property: oil_temperature_limit, unit: °C, lettered: false}
  heat_exempt_run: {property: heat_exempt_run, unit: h, lettered: false}
  heat_exempt_pause: {property: heat_exempt_pause, unit: h, lettered: false}
parts:
  - rows: |
      line | heat_reference_ambient | oil_temperature_limit
      277  | 30                     | 95
  - rows: |
      line | heat_exempt_run | heat_exempt_pause @span_end=lowest | heat_exempt_pause @span_end=highest
      279  | 1.5             | 1                                  | 2
