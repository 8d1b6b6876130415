title:
  en: Hollow shaft with shrink disc
  it: Albero cavo con calettatore
  de: Hohlwelle mit Schrumpfscheibe
section: Accessories
headings:
  TS: {property: shrink_disc_screw_torque, unit: Nm, remarks: [screw_torque]}
parts:
  - where: {part: shrink_disc}
    rows: |
      line | @symbol | @size=Z71A | @size=Z90A, Z80B, Z80C | @size=Z112A, Z100B, Z100C | @size=Z140A, Z125B, Z125C | @size=Z180A, Z160B, Z160C | @size=Z180B, Z180C | @size=Z225A, Z200B, Z200C
      71   | A       | 27         | 37                     | 47                        | 57                        | 72                        | 92                 | 102
      72   | B       | 25         | 35                     | 45                        | 55                        | 70                        | 90                 | 100
      73   | D       | 2          | 2                      | 2                         | 2                         | 2                         | 3                  | 3
      74   | DC      | 60         | 80                     | 100                       | 115                       | 155                       | 188                | 215
      75   | LC      | 22         | 26                     | 31                        | 31                        | 39                        | 50                 | 54
      76   | L1      | 36         | 39                     | 45                        | 50                        | 60                        | 70                 | 80
      77   | L2      | 68         | 82                     | 100                       | 115                       | 143                       | 175                | 200
      78   | L3      | 36         | 39                     | 45                        | 50                        | 60                        | 70                 | 80
      79   | TS      | 8          | 12                     | 12                        | 12                        | 36                        | 59                 | 72
