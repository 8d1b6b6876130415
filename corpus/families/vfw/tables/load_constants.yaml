title:
  en: Gearbox constants for radial loads
  it: Costanti del riduttore per i carichi radiali
  de: Getriebekonstanten für Radiallasten
section: Radial loads
remarks: [off_centre_load]
headings:
  a: {property: worm_load_constant, unit: ""}
  b: {property: worm_load_constant, unit: ""}
  c: {property: worm_load_constant, unit: ""}
parts:
  - rows: |
      line | @size | a        | b        | c
      457  | VF 30 | 60       | 45       | 1?constant_c
      458  | VF 44 | 71       | 51       | 1?constant_c
      459  | VF 49 | 99       | 69       | 1?constant_c
      460  | W 63  | 132      | 102      | 1?constant_c
      461  | W 75  | 139      | 109      | 1?constant_c
      462  | W 86  | 149      | 119      | 1?constant_c
      463  | W 110 | 173?w100 | 136?w100 | 1?constant_c
