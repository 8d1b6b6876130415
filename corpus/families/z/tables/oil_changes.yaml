title:
  en: Oil changes
  it: Cambi d'olio
  de: Ölwechsel
section: Maintenance
document: tramec-general
headings:
  oil_change: {property: oil_change, unit: h, lettered: false}
  mineral_first_change: {property: mineral_first_change, unit: h, lettered: false}
parts:
  - where: {oil_base: mineral}
    rows: |
      line | mineral_first_change @span_end=lowest | mineral_first_change @span_end=highest
      647  | 500                                   | 1000
  - rows: |
      line | oil_change @oil_base=mineral | oil_change @oil_base=synthetic, pag, pao
      653  | 4000                         | 12500
