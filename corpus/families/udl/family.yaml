name: UDL
maker: Tramec
document: tramec-general
kind: {en: mechanical speed variator, it: variatore meccanico, de: Verstellgetriebe}
sizes: [UDL 002, UDL 005, UDL 010]
designations:
  - {pattern: 'udl[ _-]?0{0,2}(?P<number>[1-9])(?![.,]\d| ?(?:nm|pol))', size: 'UDL 00{number}'}
  - {pattern: 'udl[ _-]?0?(?P<number>[1-9]\d)(?![.,]\d| ?nm)', size: 'UDL 0{number}'}
  - {pattern: 'udl[ _-]?(?P<number>[1-9]\d\d)(?! ?(?:-|to|bis|a|rpm|giri|u/min)\b)', size: 'UDL {number}'}
code: 'udl[ _-]?\d{1,3}(?:[ _-]+au ?\d+(?:[ _-]+f ?\d+)?|[ _-]+f ?\d{3})(?:[ _-]+\d{2,3} ?b\d{1,2})?(?:[ _-]+[bvh]\d{1,2})?(?:[ _-]+(?:kw ?)?\d[.,]\d{1,3}(?: ?kw)?)?(?:[ _-]+\d(?: ?p(?:oles|oli|olig)?)?(?= |$|[?.,]))?(?:[ _-]+b\d{1,2})?(?:[ _-]+\d{3}(?:/\d{3}(?: ?v)?| ?v|(?= \d\d ?hz)))?(?:[ _-]+\d\d ?hz)?'
spellings:
  # B5 after a frame size, or beside "motor" or "flange", is the adapter and not the position.
  mounting:
    - '(?<![0-9]{2} )(?<!motor )(?<!motore )(?<!flange )(?<!flangia )(?<!flansch )(b5)(?! ?(?:motor|flan))'
    - '(v[1356]|b[3678])'
slots:
  range_end: {ends: true}
  variator_shaft_code: {patterns: ['(au ?\d\d)']}
  variator_flange_code: {patterns: ['(f ?\d{3})']}
  variator_poles: {unit: ""}
  variator_frequency_hz: {unit: Hz}
service: [adjust_running, top_up, breather_kit, quantity, interval]
