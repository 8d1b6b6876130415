title:
  en: Dimensions, IEC motor input MF
  it: Dimensioni, attacco motore IEC MF
  de: Abmessungen, IEC-Motoranbau MF
section: Overall dimensions
remarks: [drawing_letters]
headings:
  D1: {property: shaft_diameter}
  Df1: {property: mf_outer_diameter}
  Df2: {property: mf_bolt_circle}
  Df3: {property: mf_spigot}
  h1: {property: mf_holes}
  k1: {property: key}
parts:
  - where: {side: input, bevel_input: MF}
    rows: |
      line | @size  | @motor_frame | @motor_flange | D1 | Df1 | Df2 | Df3 | L1  | L11 | h1   | k1     | s
      881  | BG 86  | 71           | B5            | 14 | 160 | 130 | 110 | 30  | 90  | M8   | 5 × 5  | 13
      882  | BG 86  | 80           | B5            | 19 | 200 | 165 | 130 | 40  | 100 | M10  | 6 × 6  | 13
      883  | BG 86  | 80           | B14           | 19 | 120 | 100 | 80  | 40  | 100 | ∅ 7  | 6 × 6  | 13
      884  | BG 110 | 80           | B5            | 19 | 200 | 165 | 130 | 40  | 105 | M10  | 6 × 6  | 13
      885  | BG 110 | 80           | B14           | 19 | 120 | 100 | 80  | 40  | 105 | ∅ 7  | 6 × 6  | 13
      886  | BG 110 | 90           | B5            | 24 | 200 | 165 | 130 | 50  | 115 | M10  | 8 × 7  | 13
      887  | BG 110 | 90           | B14           | 24 | 140 | 115 | 95  | 50  | 115 | ∅ 9  | 8 × 7  | 13
      888  | BG 134 | 90           | B5            | 24 | 200 | 165 | 130 | 50  | 125 | M10  | 8 × 7  | 13
      889  | BG 134 | 100, 112     | B5            | 28 | 250 | 215 | 180 | 60  | 135 | M12  | 8 × 7  | 13
      890  | BG 134 | 100, 112     | B14           | 28 | 160 | 130 | 110 | 60  | 135 | ∅ 9  | 8 × 7  | 13
      891  | BG 166 | 90           | B5            | 24 | 200 | 165 | 130 | 50  | 160 | M10  | 8 × 7  | 15
      892  | BG 166 | 100, 112     | B5            | 28 | 250 | 215 | 180 | 60  | 160 | M12  | 8 × 7  | 15
      893  | BG 166 | 100, 112     | B14           | 28 | 160 | 130 | 110 | 60  | 160 | ∅ 9  | 8 × 7  | 15
      894  | BG 200 | 100, 112     | B5            | 28 | 250 | 215 | 180 | 60  | 220 | M12  | 8 × 7  | 23
      895  | BG 200 | 132          | B5            | 38 | 300 | 265 | 230 | 80  | 220 | M12  | 10 × 8 | 23
      896  | BG 200 | 132          | B14           | 38 | 200 | 165 | 130 | 80  | 220 | ∅ 11 | 10 × 8 | 23
      897  | BG 250 | 132          | B5            | 38 | 300 | 265 | 230 | 80  | 250 | M12  | 10 × 8 | 25
      898  | BG 250 | 160          | B5            | 42 | 350 | 300 | 250 | 110 | 250 | M16  | 12 × 8 | 25
