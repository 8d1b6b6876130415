title:
  en: Tolerances of the parts to be fitted
  it: Tolleranze degli organi da montare
  de: Toleranzen der Anbauteile
section: Installation
headings:
  mating_shaft_fit: {property: mating_shaft_fit, unit: "", lettered: false}
  mating_bore_fit: {property: mating_bore_fit, unit: "", lettered: false}
parts:
  - rows: |
      line | mating_shaft_fit | mating_bore_fit
      573  | h6               | H7
