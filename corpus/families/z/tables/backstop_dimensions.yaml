title:
  en: Dimensions with a backstop
  it: Dimensioni con antiritorno
  de: Abmessungen mit Rücklaufsperre
section: Backstop
parts:
  - where: {part: backstop}
    rows: |
      line | @size | AR    | BR   | CR    | DR | ER
      338  | Z80C  | 59    | 57   | 63.5  | 52 | 60
      339  | Z80B  | 67    | 56   | 63.5  | 45 | 60
      340  | Z100C | 72    | 61   | 75    | 45 | 60
      341  | Z100B | 71.5  | 63.5 | 75    | 55 | 80
      342  | Z125C | 86.5  | 78.5 | 87.5  | 55 | 80
      343  | Z125B | 86.5  | 81   | 87.5  | 60 | 90
      344  | Z160C | 96.5  | 91   | 107.5 | 60 | 90
      345  | Z180B | 127   | 114  | 127.5 | 80 | 100
      346  | Z180C | 108   | 108  | 127.5 | 60 | 90
      347  | Z160B | 106.5 | 95   | 107.5 | 70 | 100
      348  | Z200C | 126.5 | 115  | 145   | 70 | 100
      349  | Z200B | 125   | 116  | 145   | 90 | 130
