title:
  en: Recommended lubricants
  it: Lubrificanti raccomandati
  de: Empfohlene Schmierstoffe
section: Lubrication and maintenance
headings:
  product: {property: lubricant_product, unit: "", lettered: false}
parts:
  - rows: |
      line | @lubricant | @brand | product
      1405 | grease     | Agip   | AGIP Grease SLL 00
      1405 | grease     | Shell  | Shell Gadus S5 V142W
      1407 | oil        | Agip   | AGIP Blasia S 220
      1407 | oil        | Shell  | Shell Omala S4 GX
