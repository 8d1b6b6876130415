name: AF
maker: Apex
document: apex-af
kind: {en: planetary gearbox, it: riduttore epicicloidale, de: Planetengetriebe}
sizes: [AF042, AF060, AF075, AF100, AF140, AF180, AF220]
designations:
  # The dimension tables misprint the smallest size as AF040.
  - {pattern: 'af[ _-]?0?40(?:-(?P<ratio>\d{1,3}))?', size: AF042}
  - {pattern: 'af[ _-]?0?(?!40)(?P<number>[1-9]\d)(?:-(?P<ratio>\d{1,3}))?', size: 'AF0{number}'}
  - {pattern: 'af[ _-]?(?P<number>[1-9]\d\d)(?:-(?P<ratio>\d{1,3}))?', size: 'AF{number}'}
code: 'af[ _-]?\d{2,3}[ _-]{1,3}\d{1,4}(?:[.,]\d)?(?:[ _-]{0,3}s\d[ _-]{0,3}p\d| ?- ?[sp]\d)(?: ?/ ?(?:[a-z]+[ -]){0,3}[a-z]*\d[a-z\d]*(?:[.-][a-z\d]+)*)?'
slots:
  # S1 is also continuous duty, and P1 a power.
  output_shaft_style:
    patterns: ['(?<!duty )(?<!servizio )(?<!betrieb )(?<!betriebsart )(s[12])(?![ -](?:duty|continu|betrieb|dauer|operation))']
  backlash_class: {patterns: ['(p[012])(?! ?[=:] ?\d)(?! [\d.,]+ ?k?w)']}
  servo_motor:
    keeps_spaces: true
    patterns: ['((?:lenze|siemens|yaskawa|beckhoff|rexroth|kollmorgen|mitsubishi|omron|panasonic|schneider|fanuc|delta|sew|abb) (?!af ?\d|[\d.,]+[a-z]{1,3}\b)(?:[a-z]{3,8} \d{2,3}-\d+|[a-z]*-?\d+[a-z][a-z\d]*|[a-z]+-?\d{2,})(?:[.-][a-z\d]+)*)']
  range_end: {ends: true}
  cycle_time_s: {unit: s}
  accel_radial_load_n: {unit: N}
  decel_radial_load_n: {unit: N}
  accel_axial_load_n: {unit: N}
  decel_axial_load_n: {unit: N}
  load_position_mm: {unit: mm}
  load_position_factor: {unit: ""}
implies:
  ratio:
    3: {stages: 1}
    4: {stages: 1}
    5: {stages: 1}
    6: {stages: 1}
    7: {stages: 1}
    8: {stages: 1}
    9: {stages: 1}
    10: {stages: 1}
    15: {stages: 2}
    20: {stages: 2}
    25: {stages: 2}
    30: {stages: 2}
    35: {stages: 2}
    40: {stages: 2}
    45: {stages: 2}
    50: {stages: 2}
    60: {stages: 2}
    70: {stages: 2}
    80: {stages: 2}
    90: {stages: 2}
    100: {stages: 2}
service: [maintenance_free, environment, mounting_position, life, spare_parts]
