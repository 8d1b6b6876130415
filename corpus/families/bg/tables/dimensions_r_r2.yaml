# Printed for the form R R2. A part also serves the forms without a table that share it.
title:
  en: Dimensions, form R R2
  it: Dimensioni, forma R R2
  de: Abmessungen, Bauform R R2
section: Overall dimensions
remarks: [drawing_letters]
headings:
  A: {property: cube_edge}
  D1: {property: shaft_diameter}
  D2: {property: shaft_diameter}
  Dc: {property: hub_centring}
  F: {property: cube_hole_spacing}
  L1: {property: shaft_length}
  L2: {property: shaft_length}
  h1: {property: end_thread}
  "h1#2": {property: end_thread}
  h2: {property: end_thread}
  "h2#2": {property: end_thread}
  k1: {property: key}
  k2: {property: key}
parts:
  - where: {bevel_input: [R, S, MF], bevel_output: R2}
    rows: |
      line | @symbol | @size=BG 86           | @size=BG 110         | @size=BG 134         | @size=BG 166          | @size=BG 200          | @size=BG 250
      733  | A       | 86                    | 110                  | 134                  | 166                   | 200                   | 250
      736  | Dc      | 84                    | 100                  | 122                  | 156                   | 185                   | 230
      737  | F       | 70                    | 90                   | 114                  | 144                   | 174                   | 216
      742  | S       | 10?missing_thread_row | 8?missing_thread_row | 9?missing_thread_row | 11?missing_thread_row | 11?missing_thread_row | 11?missing_thread_row
  - where: {side: input, bevel_input: R, bevel_output: R2}
    rows: |
      line | @symbol | @size=BG 86    | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200  | @size=BG 250
      734  | D1      | 24             | 26           | 32           | 45           | 55            | 70
      738  | L1      | 50             | 55           | 65           | 90           | 110           | 140
      739  | L11     | 134            | 165          | 197          | 242          | 292           | 358
      743  | h1      | M6!thread_bg86 | M8           | M8           | M10          | M10           | M12
      743  | h1#2    | 12             | 20           | 20           | 25           | 25            | 25
      745  | k1      | 8 × 7 × 40     | 8 × 7 × 45   | 10 × 8 × 55  | 14 × 9 × 80  | 16 × 10 × 100 | 20 × 12 × 120
  - where: {side: output, bevel_input: [R, S, MF], bevel_output: R2}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200  | @size=BG 250
      735  | D2      | 24          | 26           | 32           | 45           | 55            | 70
      740  | L2      | 50          | 55           | 65           | 90           | 110           | 140
      741  | L22     | 268         | 330          | 394          | 484          | 584           | 716
      744  | h2      | M6          | M8           | M8           | M10          | M10           | M12
      744  | h2#2    | 12          | 20           | 20           | 25           | 25            | 25
      746  | k2      | 8 × 7 × 40  | 8 × 7 × 45   | 10 × 8 × 55  | 14 × 9 × 80  | 16 × 10 × 100 | 20 × 12 × 120
