title:
  en: Lubricant
  it: Lubrificante
  de: Schmierstoff
section: Lubrication
headings:
  oil: {property: lubricant_product, unit: "", lettered: false}
parts:
  - rows: |
      line | @size                   | oil
      390  | VF 30, VF 44, VF 49     | Shell Omala S4 WE 320
      410  | W 63, W 75, W 86, W 110 | Shell Omala S4 WE 320
