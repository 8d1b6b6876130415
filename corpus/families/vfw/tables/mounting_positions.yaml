title:
  en: Mounting positions
  it: Posizioni di montaggio
  de: Einbaulagen
section: Lubrication
headings:
  position: {property: worm_positions, unit: "", lettered: false}
parts:
  - rows: |
      line | position | position | position | position | position | position
      383  | B3       | B6       | B7       | B8       | V5       | V6
