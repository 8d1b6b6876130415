title:
  en: Dimensions and mass with solid input shaft
  it: Dimensioni e peso con albero veloce sporgente
  de: Maße und Gewicht mit freier Antriebswelle
section: Dimensions
headings:
  F: {property: shaft_diameter, where: {side: input}, remarks: [input_fit]}
  F2: {property: key, where: {side: input}}
  kg: {property: mass, unit: kg, lettered: false}
parts:
  - where: {worm_input: HS}
    rows: |
      line | @size | F  | F1   | F2 | F3 | F4    | G    | V     | kg
      1238 | VF 44 | 11 | 12.5 | 4  | 30 | 54    |      | -     | 2.0
      1240 | VF 49 | 16 | 18   | 5  | 40 | 65    |      | M6x16 | 3.0
      1242 | W 63  | 18 | 20.5 | 6  | 40 | 110.5 | 72.5 | M6x16 | 6.4
      1243 | W 75  | 19 | 21.5 | 6  | 40 | 128   | 87   | M6x16 | 10.0
      1244 | W 86  | 25 | 28   | 8  | 50 | 144   | 100  | M8x19 | 14.1
      1245 | W 110 | 25 | 28   | 8  | 60 | 168   | 125  | M8x19 | 27
  - where: {worm_input: HS}
    rows: |
      line | @size | @worm_version                       | G
      1238 | VF 44 | A, N, V, P, F, F1, F2, FA, FA1, FA2 | 72
      1239 | VF 44 | U                                   | 55
      1240 | VF 49 | A, N, V, P, F, F1, F2, FA, FA1, FA2 | 82
      1241 | VF 49 | U                                   | 64.5
