title:
  en: Centre distance and hollow output shaft
  it: Interasse e albero lento cavo
  de: Achsabstand und Abtriebshohlwelle
section: Dimensions
headings:
  A: {property: worm_centre_distance}
  B: {property: shaft_diameter, where: {side: output}, remarks: [bore_fit]}
  B2: {property: worm_keyway_width, remarks: [bore_fit]}
  bore: {property: shaft_diameter, where: {side: output}, lettered: false, remarks: [vf30_bore]}
parts:
  - rows: |
      line | @size | @worm_bore_mm | A     | B  | B1   | B2
      1238 | VF 44 |               | 44.6  | 18 | 20.8 | 6
      1240 | VF 49 |               | 49.5  | 25 | 28.3 | 8
      1242 | W 63  |               | 62.17 | 25 | 28.3 | 8
      1243 | W 75  | 30            | 75    | 30 | 33.3 | 8
      1243 | W 75  | 28            | 75    | 28 | 31.3 | 8
      1244 | W 86  |               | 86.9  | 35 | 38.3 | 10
      1245 | W 110 |               | 110.1 | 42 | 45.3 | 12
  - rows: |
      line | @size | bore
      1303 | VF 30 | 14
