title:
  en: Foot kits KA and KV
  it: Kit piedi KA e KV
  de: Fußsätze KA und KV
section: Accessories
parts:
  - where: {part: feet}
    rows: |
      line | @size | A   | H    | M   | N   | O  | P  | R   | S   | T    | U
      1284 | W 63  | 100 | 27.5 | 111 | 95  | 11 | 8  | 135 | 145 | 56.5 | 15.5
      1285 | W 75  | 115 | 28   | 115 | 120 | 11 | 9  | 139 | 174 | 56.5 | 15.5
      1286 | W 86  | 142 | 42   | 146 | 140 | 11 | 11 | 170 | 200 | 69   | 20
      1287 | W 110 | 170 | 45   | 181 | 200 | 13 | 14 | 210 | 250 | 69   | 20
