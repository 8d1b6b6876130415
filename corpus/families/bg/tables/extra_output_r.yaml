title:
  en: Dimensions, additional output R
  it: Dimensioni, uscita supplementare R
  de: Abmessungen, Zusatzabtrieb R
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
  - where: {extra_output: R}
    rows: |
      line | @symbol | @size=BG 86                   | @size=BG 110                  | @size=BG 134                   | @size=BG 166                   | @size=BG 200                     | @size=BG 250
      863  | A       | 86                            | 110                           | 134                            | 166                            | 200                              | 250
      864  | D3      | 24                            | 26                            | 32                             | 45                             | 55                               | 70
      865  | Dc      | 84                            | 100                           | 122                            | 156                            | 185                              | 230
      866  | L3      | 50                            | 55                            | 65                             | 90                             | 110                              | 140
      867  | L33     | 134                           | 165                           | 197                            | 242                            | 292                              | 358
      868  | S       | 10                            | 8                             | 9                              | 11                             | 11                               | 11
      869  | h3      | M6                            | M8                            | M8                             | M10                            | M10                              | M12
      869  | h3#2    | 12                            | 20                            | 20                             | 25                             | 25                               | 25
      870  | k3      | 8 × 7 × 40!extra_key_misprint | 8 × 7 × 45!extra_key_misprint | 10 × 8 × 55!extra_key_misprint | 14 × 9 × 80!extra_key_misprint | 16 × 10 × 100!extra_key_misprint | 20 × 12 × 120!extra_key_misprint
