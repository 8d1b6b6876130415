title:
  en: Torque arm
  it: Braccio di reazione
  de: Drehmomentstütze
section: Accessories
parts:
  - where: {part: torque_arm}
    rows: |
      line | @symbol | @size=Z71A | @size=Z90A | @size=Z112A | @size=Z140A | @size=Z180A | @size=Z225A
      131  | A       | 123        | 140        | 172         | 205         | 260         | 325
      132  | B       | 84         | 116        | 144         | 189         | 247.5       | 319
      133  | C       | 25         | 25         | 30          | 30          | 35          | 45
      134  | D       | 20         | 20         | 25          | 25          | 35          | 40
  - where: {part: torque_arm}
    rows: |
      line | @symbol | @size=Z80B, Z80C | @size=Z100B, Z100C | @size=Z125B, Z125C | @size=Z160B, Z160C | @size=Z180B, Z180C | @size=Z200B, Z200C
      139  | A       | 130              | 160                | 190                | 240                | 280                | 300
      140  | B       | 170              | 214                | 276                | 354.5              | 367                | 456.5
      141  | C       | 25               | 30                 | 30                 | 35                 | 45                 | 45
      142  | D       | 20               | 25                 | 25                 | 35                 | 40                 | 40
