title:
  en: Angular backlash
  it: Gioco angolare
  de: Winkelspiel
section: Angular backlash
remarks: [backlash_range]
headings:
  backlash_from: {property: backlash_from, unit: arcmin, lettered: false}
  backlash: {property: backlash, unit: arcmin, lettered: false}
parts:
  - rows: |
      line    | @z_series | @stages | @size                                   | backlash_from | backlash
      373     | A         | 1       | Z71A, Z90A, Z112A, Z140A, Z180A, Z225A  | 10            | 16
      371-373 | B         | 2       | Z80B, Z100B, Z125B, Z160B, Z180B, Z200B | 16            | 20
      372-373 | C         | 3       | Z80C, Z100C, Z125C, Z160C, Z180C, Z200C | 20            | 25
