title:
  en: Backlash
  it: Gioco angolare
  de: Verdrehspiel
section: Backlash
remarks: [backlash]
headings:
  standard: {property: backlash, unit: "arcmin", lettered: false}
  reduced: {property: reduced_backlash, unit: "arcmin", lettered: false}
parts:
  - rows: |
      line | standard
      1275 | 10
  - rows: |
      line | reduced @span_end=low | reduced @span_end=high
      1279 | 5                     | 6
