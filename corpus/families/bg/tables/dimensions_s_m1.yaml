# Printed for the form S M1. A part also serves the forms without a table that share it.
title:
  en: Dimensions, form S M1
  it: Dimensioni, forma S M1
  de: Abmessungen, Bauform S M1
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
  f: {property: cube_thread}
  "f#2": {property: cube_thread}
  h1: {property: end_thread}
  "h1#2": {property: end_thread}
  h2: {property: end_thread}
  "h2#2": {property: end_thread}
  k1: {property: key}
  k2: {property: key}
parts:
  - where: {bevel_input: [S, MF], bevel_output: M1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      679  | A       | 86          | 110          | 134          | 166          | 200          | 250
      683  | Dc      | 84          | 100          | 122          | 156          | 185          | 230
      684  | F       | 70          | 90           | 114          | 144          | 174          | 216
      689  | S       | 10          | 8            | 9            | 11           | 11           | 11
      690  | f       | M8          | M10          | M10          | M12          | M14          | M16
      690  | f#2     | 20          | 25           | 25           | 30           | 35           | 40
  - where: {side: input, bevel_input: S, bevel_output: M1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      681  | D1      | 16          | 20           | 24           | 32           | 42           | 55
      685  | L1      | 30          | 40           | 50           | 65           | 85           | 100
      686  | L11     | 114         | 150          | 182          | 217          | 267          | 318
      691  | h1      | M6          | M8           | M8           | M10          | M10          | M12
      691  | h1#2    | 12          | 20           | 20           | 25           | 25           | 25
      693  | k1      | 5 × 5 × 25  | 6 × 6 × 35   | 8 × 7 × 45   | 10 × 8 × 60  | 12 × 8 × 80  | 16 × 10 × 90
  - where: {side: output, bevel_input: [S, MF], bevel_output: M1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200  | @size=BG 250
      682  | D2      | 24          | 26           | 32           | 45           | 55            | 70
      687  | L2      | 50          | 55           | 65           | 90           | 110           | 140
      688  | L22     | 110         | 127          | 152          | 196          | 235           | 290
      692  | h2      | M6          | M8           | M8           | M10          | M10           | M12
      692  | h2#2    | 12          | 20           | 20           | 25           | 25            | 25
      694  | k2      | 8 × 7 × 40  | 8 × 7 × 45   | 10 × 8 × 55  | 14 × 9 × 80  | 16 × 10 × 100 | 20 × 12 × 120
  - where: {bevel_input: [S, MF], bevel_output: M1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134   | @size=BG 166 | @size=BG 200 | @size=BG 250
      680  | C       | 58          | 70           | 75?dimension_c | 104          | 123          | 145
