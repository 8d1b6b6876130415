title:
  en: Synthetic oil with a backstop
  it: Olio sintetico con antiritorno
  de: Synthetisches Öl mit Rücklaufsperre
section: Backstop
headings:
  backstop_oil_grade: {property: backstop_oil_grade, unit: "", lettered: false}
parts:
  - where: {oil_base: synthetic}
    rows: |
      line | backstop_oil_grade
      181  | 150
