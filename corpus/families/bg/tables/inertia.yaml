title:
  en: Moments of inertia
  it: Momenti di inerzia
  de: Massenträgheitsmomente
section: Moments of inertia
remarks: [inertia_basis]
headings:
  J: {property: inertia, unit: "kg·cm²", lettered: false}
parts:
  - where: {bevel_input: S, bevel_output: M2}
    rows: |
      line | @size  | J @ratio=1 | J @ratio=1.5 | J @ratio=2 | J @ratio=3 | J @ratio=4
      1307 | BG 86  | 3.5        | 2.0          | 1.5        | 1.2        | 1.1
      1308 | BG 110 | 7.6        | 3.4          | 2.3        | 1.5        | 1.3
      1309 | BG 134 | 21         | 11           | 7.5        | 5.6        | 4.9
      1310 | BG 166 | 73         | 37           | 27         | 20         | 17
      1311 | BG 200 | 176        | 92           | 67         | 50         | 43
      1312 | BG 250 | 595        | 317          | 233        | 177        | 158
  - where: {bevel_input: MF, bevel_output: M2}
    rows: |
      line | @size  | J @ratio=1       | J @ratio=1.5     | J @ratio=2       | J @ratio=3       | J @ratio=4
      1318 | BG 86  | 5.1?inertia_bg86 | 4.8?inertia_bg86 | 4.7?inertia_bg86 | 4.7?inertia_bg86 | 4.6?inertia_bg86
      1319 | BG 110 | 11.1             | 6.9              | 5.8              | 5.0              | 4.8
      1320 | BG 134 | 24               | 14               | 11               | 8.9              | 8.2
      1321 | BG 166 | 73               | 36               | 26               | 19               | 16
      1322 | BG 200 | 174              | 90               | 65               | 48               | 41
      1323 | BG 250 | 594              | 311              | 226              | 170              | 151
