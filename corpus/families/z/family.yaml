name: Z
maker: Tramec
document: tramec-z
kind: {en: parallel shaft gearbox, it: riduttore ad assi paralleli, de: Parallelwellengetriebe}
sizes: [Z71A, Z80B, Z80C, Z90A, Z100B, Z100C, Z112A, Z125B, Z125C,
        Z140A, Z160B, Z160C, Z180A, Z180B, Z180C, Z200B, Z200C, Z225A]
series:
  - [Z71A, Z90A, Z112A, Z140A, Z180A, Z225A]
  - [Z80B, Z100B, Z125B, Z160B, Z180B, Z200B]
  - [Z80C, Z100C, Z125C, Z160C, Z180C, Z200C]
designations:
  # In "Z 180 a 1400 giri" the letter is Italian for "at".
  - pattern: 'z[acf]?[ _-]?(?P<number>\d{2,3})(?:[_-]| (?!a \d))?(?P<letter>[abc])(?:[_/](?P<ratio>\d+(?:\.\d)?))?'
    size: 'Z{number}{letter}'
  # Without its letter a size is refused by name. Other numbers after a z are counts of teeth.
  - pattern: 'z[ _-]?(?P<number>71|80|90|100|112|125|140|160|180|200|225)(?![ _-]?[abc]\b)'
    size: 'Z{number}'
slots:
  z_series: {patterns: ['z ?(?:\.{2,3}|…) ?([abc])']}
service: [backstop_oil, not_self_locking, direction]
