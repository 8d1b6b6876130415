title: {en: Dimensions with two stages, it: Dimensioni bistadio, de: Abmessungen zweistufig}
section: Dimensions, two stages
headings:
  D3: {property: shaft_diameter, where: {side: output}, remarks: [letters_read, fits]}
  D4: {remarks: [fits]}
  L2: {property: shaft_length, where: {side: output}, remarks: [letters_read]}
  B1: {property: key, where: {side: output}, remarks: [letters_read, fits]}
  C1: {remarks: [motor_adapter]}
  C2: {remarks: [motor_adapter]}
  C3: {property: largest_motor_shaft, remarks: [motor_shaft_bore, motor_adapter]}
  C4: {remarks: [motor_adapter]}
  C5: {remarks: [motor_adapter, fits]}
  C6: {remarks: [motor_adapter]}
  C7: {remarks: [motor_adapter]}
  C8: {remarks: [motor_adapter]}
  C9: {property: length_with_adapter, remarks: [letters_read, motor_adapter]}
  C10: {remarks: [motor_adapter]}
parts:
  - where: {stages: 2}
    rows: |
      line | @symbol | @size=AF042     | @size=AF060                | @size=AF075              | @size=AF100                 | @size=AF140                 | @size=AF180                  | @size=AF220
      199  | D1      | 50?af040        | 68                         | 85                       | 120                         | 165                         | 215                          | 250
      200  | D2      | 3.4?af040       | 5.5                        | 6.8                      | 9                           | 11                          | 13                           | 17
      201  | D3      | 13?af040        | 16                         | 22                       | 32                          | 40                          | 55                           | 75
      202  | D4      | 35?af040        | 60                         | 70                       | 90                          | 130                         | 160                          | 180
      203  | D5      | 22?af040        | 30                         | 45                       | 60                          | 75                          | 95                           | 115
      204  | D6      | M4 x 0.7P?af040 | M5 x 0.8P                  | M8 x 1.25P               | M12 x 1.75P                 | M16 x 2P                    | M20 x 2.5P                   | M20 x 2.5P
      205  | L1      | 42?af040        | 62                         | 76                       | 105                         | 142                         | 180                          | 220
      206  | L2      | 19.5?af040      | 28.5                       | 36                       | 58                          | 82                          | 82                           | 105
      207  | L3      | 6.5?af040       | 20                         | 20                       | 30                          | 30                          | 30                           | 33
      208  | L4      | 1?af040         | 1.5                        | 2                        | 2                           | 3                           | 3                            | 3
      209  | L5      | 16?af040        | 25                         | 32                       | 40                          | 63                          | 70                           | 90
      210  | L6      | 2?af040         | 2                          | 3                        | 5                           | 5                           | 6                            | 7
      211  | L7      | 4?af040         | 6                          | 7                        | 10                          | 12                          | 15                           | 20
      212  | L8      | 58.5?af040      | 60.5                       | 93.5                     | 100.5                       | 125.5                       | 157.5                        | 178.5
      213  | L9      | 42?af040        | 60                         | 90                       | 115                         | 142                         | 180                          | 220
      214  | L10     | 10?af040        | 12.5                       | 19                       | 28                          | 36                          | 42                           | 42
      215  | C1      | 46?af040        | 46                         | 70                       | 100                         | 130                         | 165                          | 215
      216  | C2      | M4 x 0.7P?af040 | M5 x 0.8P?two_stage_thread | M6 x 1P?two_stage_thread | M8 x 1.25P?two_stage_thread | M10 x 1.5P?two_stage_thread | M12 x 1.75P?two_stage_thread | M12 x 1.75P
      217  | C3      | 11?af040        | 11                         | 14                       | 19                          | 32                          | 38                           | 48
      218  | C4      | 25?af040        | 25                         | 30                       | 40                          | 50                          | 60                           | 82
      219  | C5      | 30?af040        | 30                         | 50                       | 80                          | 110                         | 130                          | 180
      220  | C6      | 3.5?af040       | 3.5                        | 4                        | 4                           | 5                           | 6                            | 6
      221  | C7      | 42?af040        | 42                         | 60                       | 90                          | 115                         | 142                          | 190
      222  | C8      | 29.5?af040      | 29.5                       | 41.5                     | 48                          | 61                          | 71                           | 96
      223  | C9      | 114?af040       | 138?af060_length           | 191                      | 236.5                       | 298.5                       | 340.5                        | 412.5
      224  | C10     | 8.75?af040      | 8.75                       | 10                       | 11.25                       | 13.5                        | 16                           | 18.25
      225  | B1      | 5?af040         | 5                          | 6                        | 10                          | 12                          | 16                           | 20
      226  | H1      | 15?af040        | 18                         | 24.5                     | 35                          | 43                          | 59                           | 79.5
