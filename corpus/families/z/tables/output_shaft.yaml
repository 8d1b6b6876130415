title:
  en: Output shaft
  it: Albero lento
  de: Abtriebswelle
section: Accessories
headings:
  D: {property: shaft_diameter, where: {side: output}, remarks: [output_shaft_fit]}
parts:
  - where: {part: shaft_kit}
    rows: |
      line | @symbol | @size=Z71A | @size=Z90A, Z80B, Z80C | @size=Z112A, Z100B, Z100C | @size=Z140A, Z125B, Z125C | @size=Z180A, Z160B, Z160C | @size=Z180B, Z180C       | @size=Z225A, Z200B, Z200C
      45   | A       | 114        | 129                    | 129?output_shaft_columns  | 154?output_shaft_columns  | 154?output_shaft_columns  | 179?output_shaft_columns | 219?output_shaft_columns
      46   | B       | 5          | 6                      | 6?output_shaft_columns    | 8?output_shaft_columns    | 8?output_shaft_columns    | 10?output_shaft_columns  | 12?output_shaft_columns
      47   | C       | 50         | 60                     | 60?output_shaft_columns   | 80?output_shaft_columns   | 80?output_shaft_columns   | 100?output_shaft_columns | 125?output_shaft_columns
      48   | D       | 24         | 32                     | 35?output_shaft_columns   | 42?output_shaft_columns   | 45?output_shaft_columns   | 55?output_shaft_columns  | 70?output_shaft_columns
      49   | d       | M8         | M8                     | M8?output_shaft_columns   | M10?output_shaft_columns  | M10?output_shaft_columns  | M10?output_shaft_columns | M12?output_shaft_columns
      50   | E       | 30         | 40                     | 43?output_shaft_columns   | 50?output_shaft_columns   | 53?output_shaft_columns   | 65?output_shaft_columns  | 80?output_shaft_columns
      51   | F       | 115        | 130                    | -                         | 155?output_shaft_columns  | -                         | 180?output_shaft_columns | 220?output_shaft_columns
      52   | G       | 49         | 59                     | -                         | 79?output_shaft_columns   | -                         | 99?output_shaft_columns  | 124?output_shaft_columns
      53   | M       | 27         | 35                     | 38?output_shaft_columns   | 45?output_shaft_columns   | 48.5?output_shaft_columns | 59?output_shaft_columns  | 74.5?output_shaft_columns
      54   | N       | 8          | 10                     | 10?output_shaft_columns   | 12?output_shaft_columns   | 14?output_shaft_columns   | 16?output_shaft_columns  | 20?output_shaft_columns
