title:
  en: Material of the output shaft
  it: Materiale dell'albero lento
  de: Werkstoff der Abtriebswelle
section: Accessories
headings:
  output_shaft_steel: {property: output_shaft_steel, unit: "", lettered: false}
parts:
  - rows: |
      line | output_shaft_steel
      57   | C40 EN 10083-1
