title: {en: Dimensions with one stage, it: Dimensioni monostadio, de: Abmessungen einstufig}
section: Dimensions, one stage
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
  - where: {stages: 1}
    rows: |
      line | @symbol | @size=AF042     | @size=AF060 | @size=AF075 | @size=AF100 | @size=AF140 | @size=AF180 | @size=AF220
      162  | D1      | 50?af040        | 68          | 85          | 120         | 165         | 215         | 250
      163  | D2      | 3.4?af040       | 5.5         | 6.8         | 9           | 11          | 13          | 17
      164  | D3      | 13?af040        | 16          | 22          | 32          | 40          | 55          | 75
      165  | D4      | 35?af040        | 60          | 70          | 90          | 130         | 160         | 180
      166  | D5      | 22?af040        | 30          | 45          | 60          | 75          | 95          | 115
      167  | D6      | M4 x 0.7P?af040 | M5 x 0.8P   | M8 x 1.25P  | M12 x 1.75P | M16 x 2P    | M20 x 2.5P  | M20 x 2.5P
      168  | L1      | 42?af040        | 62          | 76          | 105         | 142         | 180         | 220
      169  | L2      | 19.5?af040      | 28.5        | 36          | 58          | 82          | 82          | 105
      170  | L3      | 6.5?af040       | 20          | 20          | 30          | 30          | 30          | 33
      171  | L4      | 1?af040         | 1.5         | 2           | 2           | 3           | 3           | 3
      172  | L5      | 16?af040        | 25          | 32          | 40          | 63          | 70          | 90
      173  | L6      | 2?af040         | 2           | 3           | 5           | 5           | 6           | 7
      174  | L7      | 4?af040         | 6           | 7           | 10          | 12          | 15          | 20
      175  | L8      | 31?af040        | 23.5        | 56          | 48.5        | 62          | 80.5        | 93
      176  | L9      | 42?af040        | 60          | 90          | 115         | 142         | 180         | 220
      177  | L10     | 10?af040        | 12.5        | 19          | 28          | 36          | 42          | 42
      178  | C1      | 46?af040        | 70          | 100         | 130         | 165         | 215         | 235
      179  | C2      | M4 x 0.7P?af040 | M5 x 0.8P   | M6 x 1P     | M8 x 1.25P  | M10 x 1.5P  | M12 x 1.75P | M12 x 1.75P
      180  | C3      | 11?af040        | 14          | 19          | 32          | 38          | 48          | 55
      181  | C4      | 25?af040        | 30          | 40          | 50          | 60          | 82          | 82
      182  | C5      | 30?af040        | 50          | 80          | 110         | 130         | 180         | 200
      183  | C6      | 3.5?af040       | 4           | 4           | 5           | 6           | 6           | 6
      184  | C7      | 42?af040        | 60          | 90          | 115         | 142         | 190         | 220
      185  | C8      | 29.5?af040      | 41.5        | 48          | 61          | 71          | 96          | 100
      186  | C9      | 86.5?af040      | 113.5       | 160         | 197.5       | 245         | 288.5       | 331
      187  | C10     | 8.75?af040      | 10          | 11.25       | 13.5        | 16          | 18.25       | 20
      188  | B1      | 5?af040         | 5           | 6           | 10          | 12          | 16          | 20
      189  | H1      | 15?af040        | 18          | 24.5        | 35          | 43          | 59          | 79.5
