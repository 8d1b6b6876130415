title:
  en: Output flange
  it: Flangia uscita
  de: Abtriebsflansch
section: Accessories
headings:
  G: {remarks: [flange_fit]}
  kg: {property: mass, unit: kg, lettered: false}
parts:
  - where: {part: output_flange}
    rows: |
      line | @symbol | @size=Z71A | @size=Z90A, Z80B, Z80C | @size=Z112A, Z100B, Z100C | @size=Z140A, Z125B, Z125C | @size=Z180A, Z160B, Z160C | @size=Z180B, Z180C
      111  | F       | 160        | 200                    | 250                       | 300                       | 350                       | 400
      112  | G       | 110        | 130                    | 180                       | 230                       | 250                       | 300
      113  | R       | 130        | 165                    | 215                       | 265                       | 300                       | 350
      114  | P       | 87         | 100                    | 125                       | 150                       | 180                       | 215
      115  | U       | 4          | 4.5                    | 5                         | 5                         | 6                         | 6
      116  | V       | 12         | 12                     | 14                        | 16                        | 18                        | 20
      117  | Z       | 10         | 12                     | 16                        | 20                        | 25                        | 30
      118  | kg      | 2          | 3.2                    | 5                         | 8                         | 12.5                      | 24
