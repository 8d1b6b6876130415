title:
  en: Dimensions, additional output S
  it: Dimensioni, uscita supplementare S
  de: Abmessungen, Zusatzabtrieb S
section: Overall dimensions
remarks: [drawing_letters]
headings:
  A: {property: cube_edge}
  D3: {property: extra_shaft_diameter}
  Dc: {property: hub_centring}
  L3: {property: extra_shaft_length}
  h3: {property: extra_thread}
  "h3#2": {property: extra_thread}
  k3: {property: extra_key}
parts:
  - where: {extra_output: S}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      848  | A       | 86          | 110          | 134          | 166          | 200          | 250
      849  | D3      | 16          | 20           | 24           | 32           | 42           | 55
      850  | Dc      | 84          | 100          | 122          | 156          | 185          | 230
      851  | L3      | 30          | 40           | 50           | 65           | 85           | 100
      852  | L33     | 114         | 150          | 182          | 217          | 267          | 318
      853  | S       | 10          | 8            | 9            | 11           | 11           | 11
      854  | h3      | M6          | M8           | M8           | M10          | M10          | M12
      854  | h3#2    | 12          | 20           | 20           | 25           | 25           | 25
      855  | k3      | 5 × 5 × 25  | 6 × 6 × 35   | 8 × 7 × 45   | 10 × 8 × 60  | 12 × 8 × 80  | 16 × 10 × 90
