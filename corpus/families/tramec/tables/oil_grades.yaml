title:
  en: Ambient range of each oil grade
  it: Campo di temperatura di ogni viscosità
  de: Temperaturbereich je Viskositätsklasse
section: Lubrication
remarks: [oil_range_is_not_gearbox_range]
headings:
  min: {property: oil_ambient_range, unit: °C, lettered: false, where: {span_end: lowest}}
  max: {property: oil_ambient_range, unit: °C, lettered: false, where: {span_end: highest}}
parts:
  - where: {oil_base: mineral}
    rows: |
      line | min @viscosity_grade=460 | max @viscosity_grade=460 | min @viscosity_grade=320 | max @viscosity_grade=320 | min @viscosity_grade=220 | max @viscosity_grade=220
      532  | 5                        | 45                       | 0                        | 40                       | -5                       | 35
  - where: {oil_base: [synthetic, pag, pao]}
    rows: |
      line    | min @viscosity_grade=460 | max @viscosity_grade=460 | min @viscosity_grade=320 | max @viscosity_grade=320 | min @viscosity_grade=220 | max @viscosity_grade=220 | min @viscosity_grade=150 | max @viscosity_grade=150
      531-532 | -15                      | 100                      | -20                      | 90                       | -25                      | 80                       | -30                      | 70
