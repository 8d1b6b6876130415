title: {en: Sizes and ratios, it: Grandezze e rapporti, de: Baugrößen und Übersetzungen}
section: How to order
headings:
  ratios: {property: ratios, unit: "", lettered: false}
  sizes: {property: sizes, lettered: false}
parts:
  - where: {stages: 1}
    rows: |
      line | ratios
      331  | 3
      331  | 4
      331  | 5
      331  | 6
      331  | 7
      331  | 8
      331  | 9
      331  | 10
  - where: {stages: 2}
    rows: |
      line | ratios
      332  | 15
      332  | 20
      332  | 25
      332  | 30
      332  | 35
      332  | 40
      332  | 45
      332  | 50
      332  | 60
      332  | 70
      332  | 80
      332  | 90
      332  | 100
  - rows: |
      line    | @backlash_class | @stages | sizes
      316-318 | P1, P2          |         | AF042
      316-318 | P1, P2          |         | AF060
      316-318 | P1, P2          |         | AF075
      316-318 | P0, P1, P2      |         | AF100
      316-318 | P0, P1, P2      |         | AF140
      316-318 | P0, P1, P2      |         | AF180
      316-318 | P0, P1, P2      |         | AF220
      82-108  | P0              | 1       | AF075
