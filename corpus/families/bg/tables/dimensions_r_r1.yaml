# Printed for the form R R1. A part also serves the forms without a table that share it.
title:
  en: Dimensions, form R R1
  it: Dimensioni, forma R R1
  de: Abmessungen, Bauform R R1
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
  - where: {bevel_input: [R, S, MF], bevel_output: [R1, R2]}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      794  | A       | 86          | 110          | 134          | 166          | 200          | 250
      798  | Dc      | 84          | 100          | 122          | 156          | 185          | 230
      799  | F       | 70          | 90           | 114          | 144          | 174          | 216
      804  | S       | 10          | 8            | 9            | 11           | 11           | 11
      805  | f       | M8          | M10          | M10          | M12          | M14          | M16
      805  | f#2     | 20          | 25           | 25           | 30           | 35           | 40
  - where: {side: input, bevel_input: R, bevel_output: R1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200  | @size=BG 250
      796  | D1      | 24          | 26           | 32           | 45           | 55            | 70
      800  | L1      | 50          | 55           | 65           | 90           | 110           | 140
      801  | L11     | 134         | 165          | 197          | 242          | 292           | 358
      806  | h1      | M6          | M8           | M8           | M10          | M10           | M12
      806  | h1#2    | 12          | 20           | 20           | 25           | 25            | 25
      808  | k1      | 8 × 7 × 40  | 8 × 7 × 45   | 10 × 8 × 55  | 14 × 9 × 80  | 16 × 10 × 100 | 20 × 12 × 120
  - where: {side: output, bevel_input: [R, S, MF], bevel_output: R1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200  | @size=BG 250
      797  | D2      | 24          | 26           | 32           | 45           | 55            | 70
      802  | L2      | 50          | 55           | 65           | 90           | 110           | 140
      803  | L22     | 134         | 165          | 197          | 242          | 292           | 358
      807  | h2      | M6          | M8           | M8           | M10          | M10           | M12
      807  | h2#2    | 12          | 20           | 20           | 25           | 25            | 25
      809  | k2      | 8 × 7 × 40  | 8 × 7 × 45   | 10 × 8 × 55  | 14 × 9 × 80  | 16 × 10 × 100 | 20 × 12 × 120
  - where: {bevel_input: [R, S, MF], bevel_output: R1}
    rows: |
      line | @symbol | @size=BG 86 | @size=BG 110 | @size=BG 134   | @size=BG 166 | @size=BG 200 | @size=BG 250
      795  | C       | 58          | 70           | 75?dimension_c | 104          | 123          | 145
