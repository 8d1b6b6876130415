title:
  en: Axial load as a share of the radial rating
  it: Carico assiale in rapporto al radiale
  de: Axiallast als Anteil der Radiallast
section: Axial loads
headings:
  combined: {property: worm_axial_factor, unit: "", lettered: false}
  pure: {property: worm_pure_axial_share, unit: "%", lettered: false}
parts:
  - rows: |
      line | @side  | combined
      469  | input  | 0.2
      471  | output | 0.2
  - rows: |
      line | pure
      475  | 50
