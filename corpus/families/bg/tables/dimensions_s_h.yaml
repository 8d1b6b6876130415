# Printed for the form S H. A part also serves the forms without a table that share it.
title:
  en: Dimensions, form S H
  it: Dimensioni, forma S H
  de: Abmessungen, Bauform S H
section: Overall dimensions
remarks: [drawing_letters]
headings:
  A: {property: cube_edge}
  D1: {property: shaft_diameter}
  D2: {property: shaft_diameter}
  Dc: {property: hub_centring}
  F: {property: cube_hole_spacing}
  L1: {property: shaft_length}
  f: {property: cube_thread}
  "f#2": {property: cube_thread}
  h1: {property: end_thread}
  "h1#2": {property: end_thread}
  k1: {property: key}
  k2: {property: key}
parts:
  - where: {bevel_input: [S, MF], bevel_output: H}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      824  | A       | 86          | 110          | 134          | 166          | 200          | 250
      827  | Dc      | 84          | 100          | 122          | 156          | 185          | 230
      828  | F       | 70          | 90           | 114          | 144          | 174          | 216
      833  | S       | 10          | 8            | 9            | 11           | 11           | 11
      834  | f       | M8          | M10          | M10          | M12          | M14          | M16
      834  | f#2     | 20          | 25           | 25           | 30           | 35           | 40
  - where: {side: input, bevel_input: S, bevel_output: H}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      825  | D1      | 16          | 20           | 24           | 32           | 42           | 55
      829  | L1      | 30          | 40           | 50           | 65           | 85           | 100
      830  | L11     | 114         | 150          | 182          | 217          | 267          | 318
      835  | h1      | M6          | M8           | M8           | M10          | M10          | M12
      835  | h1#2    | 12          | 20           | 20           | 25           | 25           | 25
      836  | k1      | 5 × 5 × 25  | 6 × 6 × 35   | 8 × 7 × 45   | 10 × 8 × 60  | 12 × 8 × 80  | 16 × 10 × 90!key_bg250
  - where: {side: output, bevel_input: [S, MF], bevel_output: H}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      826  | D2      | 16          | 20           | 24           | 32           | 42           | 55
      831  | L2      | 30          | 30           | 35           | 45           | 50           | 55
      832  | L22     | 120         | 144          | 174          | 212          | 250          | 300
      837  | k2      | 5 × 5       | 6 × 6        | 8 × 7        | 10 × 8       | 12 × 8       | 16 × 10
