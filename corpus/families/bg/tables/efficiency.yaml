title:
  en: Efficiency
  it: Rendimento
  de: Wirkungsgrad
section: Efficiency
headings:
  η: {property: efficiency, unit: "", remarks: [efficiency_basis]}
  gears: {property: gear_mesh_efficiency, unit: "", lettered: false}
  bearings: {property: bearing_efficiency, unit: "", lettered: false}
parts:
  - rows: |
      line | η @span_end=low | η @span_end=high
      361  | 0.90            | 0.93
      390  | 0.90            | 0.93
      1271 | 0.90            | 0.93
  - rows: |
      line | gears
      1265 | 0.97
  - rows: |
      line | bearings @span_end=low | bearings @span_end=high
      1269 | 0.93                   | 0.96
