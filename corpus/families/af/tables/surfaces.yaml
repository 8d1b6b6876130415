title: {en: Hardness and finish, it: Durezze e finiture, de: Härte und Oberflächengüte}
section: Design features
headings:
  gear_surface_hardness: {property: gear_surface_hardness, unit: Hv, lettered: false}
  gear_core_hardness: {property: gear_core_hardness, unit: HRC, lettered: false}
  seal_track_hardness: {property: seal_track_hardness, unit: Hv, lettered: false}
  seal_track_finish: {property: seal_track_finish, unit: µm, lettered: false}
parts:
  - rows: |
      line | gear_surface_hardness | gear_core_hardness
      27   | 840                   | 30
  - rows: |
      line | @side  | seal_track_hardness | seal_track_finish
      60   | output | 2000                | 0.2
      74   | input  | 1700                | 0.2
