title:
  en: "Backstop: load factor fc"
  it: "Antiritorno: fattore di carico fc"
  de: "Rücklaufsperre: Lastfaktor fc"
section: Backstop check
headings:
  fc: {property: backstop_load_factor, unit: ""}
parts:
  - rows: |
      line | @load    | fc
      371  | uniform  | 1
      372  | moderate | 1.3
      373  | heavy    | 1.8
