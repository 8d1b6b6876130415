title: {en: Backlash, it: Gioco angolare, de: Verdrehspiel}
section: Technical data
headings:
  Δj: {property: backlash, unit: arcmin}
parts:
  - rows: |
      line | @backlash_class | @stages | @size=AF042 | @size=AF060 | @size=AF075 | @size=AF100 | @size=AF140 | @size=AF180 | @size=AF220
      107  | P0              | 1       | -           | -           | 1           | 1           | 1           | 1           | 1
      108  | P0              | 2       | -           | -           | -           | 3           | 3           | 3           | 3
      109  | P1              | 1       | 3           | 3           | 3           | 3           | 3           | 3           | 3
      110  | P1              | 2       | 5           | 5           | 5           | 5           | 5           | 5           | 5
      111  | P2              | 1       | 5           | 5           | 5           | 5           | 5           | 5           | 5
      112  | P2              | 2       | 7           | 7           | 7           | 7           | 7           | 7           | 7
