title: {en: Dimensions and mass, it: Dimensioni e peso, de: Abmessungen und Gewicht}
section: 10.8 Dimensions
headings:
  A: {remarks: [depends_on_motor]}
  X: {remarks: [depends_on_motor]}
  Y: {remarks: [depends_on_motor]}
  D: {property: shaft_diameter, where: {side: output}, remarks: [letters_read]}
  L: {property: variator_flange_diameter, remarks: [letters_read]}
  Kg: {property: mass, unit: kg, lettered: false, remarks: [mass_scope]}
parts:
  - rows: |
      line | @size   | A     | B     | B1   | C   | C1   | D  | H1  | H2  | I    | J | L   | M   | N   | O  | P   | Q  | S  | T   | X   | Y   | Kg
      854  | UDL 002 | 318.5 | 111.5 | 64   | 3.5 | 6.5  | 11 | 78  | 70  | 12.5 | 4 | 140 | 115 | 95  | 9  | 113 | 70 | M5 | 183 | 207 | 130 | 3.3
      855  | UDL 005 | 333   | 108   | 71.5 | 3.5 | 8.5  | 14 | 91  | 80  | 16   | 5 | 160 | 130 | 110 | 9  | 113 | 70 | M5 | 205 | 225 | 145 | 4.6
      856  | UDL 010 | 398.5 | 143.5 | 87.5 | 3.5 | 10.5 | 19 | 107 | 100 | 21.5 | 6 | 200 | 165 | 130 | 11 | 120 | 85 | M6 | 242 | 255 | 175 | 7.9
