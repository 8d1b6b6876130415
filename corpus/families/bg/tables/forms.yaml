title:
  en: Forms
  it: Forme costruttive
  de: Bauformen
section: Forms
headings:
  output: {property: offered_outputs, unit: "", lettered: false}
parts:
  - rows: |
      line | @bevel_input | output
      257  | S            | M1
      258  | R            | M1
      259  | S            | M2
      260  | R            | M2
      261  | S            | H
      262  | S            | S1
      263  | S            | R1
      264  | R            | R1
      265  | S            | S2
      266  | S            | R2
      267  | R            | R2
      279  | MF           | M1
      290  | MF           | M2
      301  | MF           | H
      312  | MF           | S1
      324  | MF           | R1
      336  | MF           | S2
      348  | MF           | R2
