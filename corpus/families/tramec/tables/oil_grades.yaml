title:
  en: Ambient range of each oil grade
  it: Campo di temperatura di ogni viscosità
  de: Temperaturbereich je Viskositätsklasse
section: Lubrication
remarks: [oil_range_is_not_gearbox_range]
headings:
  oil_ambient_range: {property: oil_ambient_range, unit: °C, lettered: false}
parts:
  - rows: |
      line | @oil_base           | @viscosity_grade | oil_ambient_range @span_end=lowest | oil_ambient_range @span_end=highest
      532  | mineral             | 460              | 5                                  | 45
      532  | mineral             | 320              | 0                                  | 40
      532  | mineral             | 220              | -5                                 | 35
      532  | synthetic, pag, pao | 460              | -15                                | 100
      532  | synthetic, pag, pao | 320              | -20                                | 90
      532  | synthetic, pag, pao | 220              | -25                                | 80
      532  | synthetic, pag, pao | 150              | -30                                | 70
