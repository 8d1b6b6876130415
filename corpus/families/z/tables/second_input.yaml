title:
  en: Second input
  it: Seconda entrata
  de: Zweiter Antrieb
section: Second input
headings:
  D3: {property: shaft_diameter, where: {side: input}, remarks: [second_input_fit]}
parts:
  - where: {part: second_input}
    rows: |
      line | @symbol | @size=Z80B         | @size=Z100B        | @size=Z125B        | @size=Z160B        | @size=Z180B        | @size=Z200B        | @size=Z80C         | @size=Z100C        | @size=Z125C        | @size=Z160C        | @size=Z180C        | @size=Z200C
      20   | D3      | 14                 | 19                 | 24                 | 28                 | 28                 | 38                 | 14                 | 14                 | 19                 | 24                 | 24                 | 28
      21   | d3      | M6                 | M8                 | M8                 | M8                 | M8                 | M10                | M6                 | M6                 | M8                 | M8                 | M8                 | M8
      22   | N3      | 5                  | 6                  | 8                  | 8                  | 8                  | 10                 | 5                  | 5                  | 6                  | 8                  | 8                  | 8
      23   | M3      | 16.3?keyway_height | 21.8?keyway_height | 27.3?keyway_height | 31.3?keyway_height | 31.3?keyway_height | 41.3?keyway_height | 16.3?keyway_height | 16.3?keyway_height | 21.8?keyway_height | 27.3?keyway_height | 27.3?keyway_height | 31.3?keyway_height
      24   | S3      | 95                 | 117.5              | 140                | 170                | 190                | 230                | 95                 | 107.5              | 130                | 160                | 180                | 210
      25   | U3      | 65                 | 77.5               | 90                 | 110                | 130                | 150                | 65                 | 77.5               | 90                 | 110                | 130                | 150
      26   | V3      | 30                 | 40                 | 50                 | 60                 | 60                 | 80                 | 30                 | 30                 | 40                 | 50                 | 50                 | 60
