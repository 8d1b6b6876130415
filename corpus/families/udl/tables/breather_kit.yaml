title: {en: Positions that take the breather kit, it: Posizioni con kit tappo di sfiato, de: Einbaulagen mit Entlüftungskit}
section: 10.7 Mounting positions
headings:
  breather_kit_positions: {property: breather_kit_positions, lettered: false}
parts:
  - rows: |
      line    | breather_kit_positions
      840-841 | V1
      840-841 | V3
