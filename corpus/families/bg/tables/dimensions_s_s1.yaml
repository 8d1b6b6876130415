# Printed for the form S S1. A part also serves the forms without a table that share it.
title:
  en: Dimensions, form S S1
  it: Dimensioni, forma S S1
  de: Abmessungen, Bauform S S1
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
  - where: {bevel_input: [S, MF], bevel_output: [S1, S2]}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      767  | A       | 86          | 110          | 134          | 166          | 200          | 250
      771  | Dc      | 84          | 100          | 122          | 156          | 185          | 230
      772  | F       | 70          | 90           | 114          | 144          | 174          | 216
      777  | S       | 10          | 8            | 9            | 11           | 11           | 11
      778  | f       | M8          | M10          | M10          | M12          | M14          | M16
      778  | f#2     | 20          | 25           | 25           | 30           | 35           | 40
  - where: {side: input, bevel_input: S, bevel_output: S1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      769  | D1      | 16          | 20           | 24           | 32           | 42           | 55
      773  | L1      | 30          | 40           | 50           | 65           | 85           | 100
      774  | L11     | 114         | 150          | 182          | 217          | 267          | 318
      779  | h1      | M6          | M8           | M8           | M10          | M10          | M12
      779  | h1#2    | 12          | 20           | 20           | 25           | 25           | 25
      781  | k1      | 5 × 5 × 25  | 6 × 6 × 35   | 8 × 7 × 45   | 10 × 8 × 60  | 12 × 8 × 80  | 16 × 10 × 90
  - where: {side: output, bevel_input: [S, MF], bevel_output: S1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      770  | D2      | 16          | 20           | 24           | 32           | 42           | 55
      775  | L2      | 30          | 40           | 50           | 65           | 85           | 100
      776  | L22     | 114         | 150          | 182          | 217          | 267          | 318
      780  | h2      | M6          | M8           | M8           | M10          | M10          | M12
      780  | h2#2    | 12          | 20           | 20           | 25           | 25           | 25
      782  | k2      | 5 × 5 × 25  | 6 × 6 × 35   | 8 × 7 × 45   | 10 × 8 × 60  | 12 × 8 × 80  | 16 × 10 × 90
  - where: {bevel_input: [S, MF], bevel_output: S1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134   | @size=BG 166 | @size=BG 200 | @size=BG 250
      768  | C       | 58          | 70           | 75?dimension_c | 104          | 123          | 145
