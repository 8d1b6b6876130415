title:
  en: Technical summary
  it: Sommario tecnico
  de: Technische Übersicht
section: Technical summary
headings:
  edge: {property: cube_edge, unit: "mm", lettered: false}
  mass: {property: mass, unit: "kg", lettered: false, remarks: [mass_basis]}
  diameter: {property: shaft_diameter, unit: "mm", lettered: false}
  bore: {property: bevel_hollow_bore, unit: "mm", lettered: false}
  tolerance: {property: shaft_fit, unit: "", lettered: false}
  bearings: {property: bearing, unit: "", lettered: false}
  extra_bearings: {property: extra_bearing, unit: "", lettered: false}
parts:
  - rows: |
      line | @symbol        | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      359  | edge           | 86          | 110          | 134          |              |              |
      388  | edge           |             |              |              | 166          | 200          | 250
      366  | bore           | 16          | 20           | 24           |              |              |
      395  | bore           |             |              |              | 32           | 42           | 55
      379  | mass           | 3.5         | 9            | 18           |              |              |
      408  | mass           |             |              |              | 32           | 60           | 145
      378  | extra_bearings | 2 × 6005    | 2 × 32006    | 2 × 32007    |              |              |
      407  | extra_bearings |             |              |              | 2 × 32010    | 2 × 32012    | 2 × 32016
  - where: {side: input}
    rows: |
      line | @symbol   | @bevel_input | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      362  | diameter  | S            | 16          | 20           | 24           |              |              |
      391  | diameter  | S            |             |              |              | 32           | 42           | 55
      362  | tolerance | S            | j6          | j6           | j6           |              |              |
      391  | tolerance | S            |             |              |              | j6           | j6           | j6
      363  | diameter  | R            | 24          | 26           | 32           |              |              |
      392  | diameter  | R            |             |              |              | 45           | 55           | 70
      363  | tolerance | R            | j6          | j6           | j6           |              |              |
      392  | tolerance | R            |             |              |              | j6           | j6           | j6
      375  | bearings  | S, R         | 2 × 6005    | 2 × 32006    | 2 × 32007    |              |              |
      404  | bearings  | S, R         |             |              |              | 2 × 32010    | 2 × 32012    | 2 × 32016
      376  | bearings  | MF           | 6005 + 6205 | 6007 + 6207  | 6008 + 6208  |              |              |
      405  | bearings  | MF           |             |              |              | 2 × 32010    | 2 × 32012    | 2 × 32016
  - where: {side: output}
    rows: |
      line | @symbol   | @bevel_output | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      365  | diameter  | M1, M2        | 24          | 26           | 32           |              |              |
      394  | diameter  | M1, M2        |             |              |              | 45           | 55           | 70
      365  | tolerance | M1, M2        | j6          | j6           | j6           |              |              |
      394  | tolerance | M1, M2        |             |              |              | j6           | j6           | j6
      366  | diameter  | H             | 16          | 20           | 24           |              |              |
      395  | diameter  | H             |             |              |              | 32           | 42           | 55
      366  | tolerance | H             | H7          | H7           | H7           |              |              |
      395  | tolerance | H             |             |              |              | H7           | H7           | H7
      367  | diameter  | S1, S2        | 16          | 20           | 24           |              |              |
      396  | diameter  | S1, S2        |             |              |              | 32           | 42           | 55
      367  | tolerance | S1, S2        | j6          | j6           | j6           |              |              |
      396  | tolerance | S1, S2        |             |              |              | j6           | j6           | j6
      368  | diameter  | R1, R2        | 24          | 26           | 32           |              |              |
      397  | diameter  | R1, R2        |             |              |              | 45           | 55           | 70
      368  | tolerance | R1, R2        | j6          | j6           | j6           |              |              |
      397  | tolerance | R1, R2        |             |              |              | j6           | j6           | j6
  - where: {side: output}
    rows: |
      line | @symbol  | @bevel_input | @size=BG 86 | @size=BG 110 | @size=BG 134 | @size=BG 166 | @size=BG 200 | @size=BG 250
      377  | bearings | S, R         | 2 × 6005    | 2 × 32006    | 2 × 32007    |              |              |
      406  | bearings | S, R         |             |              |              | 2 × 32010    | 2 × 32012    | 2 × 30215?output_bearing
      377  | bearings | MF           | 2 × 6005    | 2 × 32006    | 2 × 32007    |              |              |
      406  | bearings | MF           |             |              |              | 2 × 32010    | 2 × 32012    | 2 × 30215?output_bearing
