name: BG
maker: Servomech
document: servomech-bg
kind: {en: bevel gearbox, it: rinvio angolare, de: Kegelradgetriebe}
sizes: [BG 86, BG 110, BG 134, BG 166, BG 200, BG 250]
designations:
  # R1 and R2 are a ratio straight after the size, and an output after the input.
  - pattern: 'bg[ _-]?(?P<number>\d{2,3})(?:[ _-]r ?(?P<ratio>\d(?:[.,]\d)?))?(?: (?P<bevel_input>s|r|mf|ma) (?P<bevel_output>[msr][12]|h))?'
    size: 'BG {number}'
# Size, ratio, input, flange, output; then scheme, single letters and position, as far as they go.
code: 'bg[ _-]?\d{2,3} +r ?\d+(?:[.,]\d+)? +[a-z]{1,2}(?: *\([^()]{1,20}\) *| +(?:iec ?)?\d{2,3}(?:-\d{3})? ?b ?\d+ +| +)(?:[a-z]\d|h)(?: +(?:schem[ae] +)?(?:\d[.,])?\d{2}(?! ?(?:nm|kw|rpm|°|%))(?:(?: +(?:[_-]+(?= )|[a-z](?:[-/][a-z]){0,2}\b)){1,5}(?: +[hsv][a-z])?)?)?(?: +(?:ho|vu|vd|sd|su)\b(?! [a-z]{2}))?'
spellings:
  ratio: ['(?<!output )(?<!uscita )(?<!abtrieb )(?<!mf )(?<!\b[sr] )r ?(1[.,]5|[1-4])(?! output| ?[=:])']
slots:
  bevel_input:
    patterns:
      - '(mf)'
      - '(?:input|entrata|ingresso|antrieb|eingang)(?: shaft| type| tipo)?:? (s|r|mf)'
      - '(?:input type|entrata tipo|attacco|flange|flangia|flansch|antrieb):? (ma)'
      - '(?<![\d''’/])(?<!\d )(s|r)(?= input| [msr][12]\b| h\b)'
  bevel_output:
    patterns:
      - '(m1|m2)(?! ?[=:]? ?\d+(?:[.,]\d+)? ?(?:nm|danm))'
      - '(?:output|uscita|abtrieb|ausgang|form|forma|bauform)(?: shaft| type| tipo)?:? ([msr][12]|h)'
      - '(s[12]) output'
      - '(?<=mf )([sr][12]|h)'
      - '(?<=\b[sr] )([sr][12]|h)'
  scheme:
    patterns: ['(?:scheme|schema|kinematikschema)(?: cinematico| no\.?| nr\.?)?:? ((?:\d[.,])?\d{2})']
  extra_output:
    patterns: ['(?:(?:additional|extra|supplementary|auxiliary) (?:output|shaft)s?|uscit[ae] supplementar[ei]|zusatzabtriebe?):? (s|r)']
  extra_sides:
    patterns:
      - '(?:(?:additional|extra|supplementary|auxiliary) (?:output|shaft)s?|uscit[ae] supplementar[ei]|zusatzabtriebe?)(?: \w+){0,4}? (?:sides?|faces?|lat[oi]|seiten?) ([a-f](?:-[a-f]){0,2})'
  fixing_face:
    patterns:
      - '(?:fix\w*|mount\w*|fissa\w*|befestig\w*)(?: on| sul| an| auf| der)* (?:face|side|plane|lato|piano|seite|flache):? ([a-f])'
      - '(?:face|piano|flache):? ([bcdf]|[ae](?! [a-z]{2}))'
      # A and E are also words, so here they must not run on into a sentence.
      - '(?:fissaggio|befestigungs(?:flache|seite)):? ([bcdf]|[ae](?! [a-z]{2}))'
  span_end: {ends: true}
  oil_round: {}
  load_variation_percent: {unit: "%"}
  bevel_spare: {}
service: [breather, oil_level, lubrication_special_cases, spares_by_serial]
