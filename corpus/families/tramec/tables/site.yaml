title:
  en: Site conditions
  it: Condizioni ambientali
  de: Einsatzbedingungen
section: Installation
headings:
  operating_temperature: {property: operating_temperature, unit: °C, lettered: false}
  site_altitude_limit: {property: site_altitude_limit, unit: m, lettered: false}
parts:
  - rows: |
      line | operating_temperature @span_end=lowest | operating_temperature @span_end=highest | site_altitude_limit
      617  | -20                                    | 40                                      | 1000
