title: {en: Constants of the sizing rules, it: Costanti del dimensionamento, de: Konstanten der Auslegung}
section: Sizing
headings:
  inertia_guide: {property: inertia_guide, unit: "", lettered: false, remarks: [inertia_advice]}
  load_rating_speed: {property: load_rating_speed, unit: rpm, lettered: false}
  axial_share: {property: axial_share, unit: "", lettered: false}
parts:
  - rows: |
      line | inertia_guide
      242  | 4
  - rows: |
      line | load_rating_speed
      129  | 100
  - rows: |
      line | axial_share
      297  | 0.2?axial_limit
