title:
  en: Hollow shaft protection kit
  it: Kit protezione albero cavo
  de: Schutzvorrichtung für die Hohlwelle
section: Accessories
parts:
  - where: {part: cover}
    rows: |
      line | @symbol | @size=Z71A | @size=Z90A, Z80B, Z80C | @size=Z112A, Z100B, Z100C | @size=Z140A, Z125B, Z125C | @size=Z180A, Z160B, Z160C | @size=Z180B, Z180C | @size=Z225A, Z200B, Z200C
      99   | Cc      | 79.5       | 87                     | 105                       | 120.5                     | 141.5                     | 167.5              | 191.5
