title:
  en: Temperature factor ftp
  it: Fattore correttivo ftp
  de: Temperaturfaktor ftp
section: Selecting a gearbox
headings:
  ftp: {property: worm_temperature_factor, unit: "", between: {ambient_c: up}}
parts:
  - rows: |
      line | @load    | ftp @ambient_c=20 | ftp @ambient_c=30 | ftp @ambient_c=40
      265  | uniform  | 1.00              | 1.00              | 1.06
      266  | moderate | 1.00              | 1.02              | 1.12
      267  | heavy    | 1.00              | 1.04              | 1.17
