# How the reader gives numbers their roles. A "mark" is a signal of the vocabulary.

numerals: {
  zero: 0, one: 1, once: 1, two: 2, twice: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8,
  nine: 9, ten: 10, twelve: 12, fifteen: 15, sixteen: 16, twenty: 20, twenty-four: 24,
  twenty-five: 25, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90,
  a hundred: 100, one hundred: 100, a thousand: 1000, one and a half: 1.5,
  fourteen hundred: 1400, fifteen hundred: 1500, one thousand: 1000, two thousand: 2000,
  three thousand: 3000, ten thousand: 10000, twenty thousand: 20000, two hundred: 200,
  three hundred: 300, four hundred: 400, five hundred: 500, seven hundred: 700, nine hundred: 900,
  uno: 1, un: 1, una: 1, due: 2, tre: 3, quattro: 4, cinque: 5, sei: 6, sette: 7, otto: 8, nove: 9,
  dieci: 10, dodici: 12, quindici: 15, sedici: 16, venti: 20, ventiquattro: 24, venticinque: 25,
  trenta: 30, quaranta: 40, cinquanta: 50, sessanta: 60, settanta: 70, ottanta: 80, novanta: 90,
  cento: 100, duecento: 200, cinquecento: 500, mille: 1000, millequattro: 1400,
  millequattrocento: 1400, millecinque: 1500, millecinquecento: 1500, duemila: 2000, tremila: 3000,
  diecimila: 10000, ventimila: 20000,
  eins: 1, ein: 1, einmal: 1, zwei: 2, zweimal: 2, drei: 3, dreimal: 3, vier: 4, viermal: 4, funf: 5,
  sechs: 6, sieben: 7, acht: 8, neun: 9, zehn: 10, zwolf: 12, funfzehn: 15, sechzehn: 16, zwanzig: 20,
  vierundzwanzig: 24, funfundzwanzig: 25, dreißig: 30, vierzig: 40, funfzig: 50, sechzig: 60,
  siebzig: 70, achtzig: 80, neunzig: 90, hundert: 100, tausend: 1000, anderthalb: 1.5,
  zweihundert: 200, funfhundert: 500, vierzehnhundert: 1400, funfzehnhundert: 1500,
  tausendvierhundert: 1400, tausendfunfhundert: 1500, zweitausend: 2000, dreitausend: 3000}
# Numerals that are everyday words in another language.
foreign_numerals: {en: [due], de: [sei]}

# They may stand between a symbol and its number, as in "fs is 1.5".
copulas: [is, are, of, was, be, now, e, sono, di, ist, sind, von, jetzt]

# Capitals before a number that name no type of gearbox.
standards: [iso, din, uni, en, iec, pam, ip, vg, sae, ral, aisi, nema, agma, atex, hrc, hv, gjl, po, ed, fw,
  re, wg, aw, clp, nlgi, we, sp, ep, gx, rpm, nm, kw, at, of, the, is]

# With these units 1.400 is always 1400; with the next ones it is 1.4.
large_units: [rpm, h, N, W, lbf, lbf·in]
small_units: [kW, hp, CV, PS, kNm, kN, s, l, t, in, m/s, kg·m², kg·cm², arcmin]

# For a slot's unit: what people write for it, and the unit that they mean.
loose_units:
  h/d: {h: h/d}
  min/h: {min: min/h, arcmin: min/h}
  arcmin: {min: arcmin}
  N: {kg: kgf, lb: lbf, t: tf}
  "°": {°C: "°"}
  m: {m: m, ft: ft}
  "": {":": ""}

# The slot of a quantity that no word labels, by its base unit.
usual_slots:
  ":": ratio
  Nm: output_torque_nm
  rpm: input_speed_rpm
  kW: motor_power_kw
  °C: ambient_c
  h: hours_per_day
  arcmin: max_backlash_arcmin
  kg·cm²: load_inertia_kgcm2
  m/s: linear_speed_m_s

# For a slot or a base unit: the marks that make it another slot. The first that fits holds, and
# null means that the number is no part of the duty.
marked_slots:
  output_torque_nm:
    history: null
    motor peak: motor_peak_torque_nm
    motor max: motor_peak_torque_nm
    input peak: motor_peak_torque_nm
    accel: accel_torque_nm
    decel: decel_torque_nm
    phase: constant_torque_nm
    hold: holding_torque_nm
    peak: peak_torque_nm
    output: output_torque_nm
    motor: motor_torque_nm
    input: motor_torque_nm
    mean: output_torque_nm
  input_speed_rpm:
    output min: min_output_speed_rpm
    output max: max_output_speed_rpm
    output: output_speed_rpm
    peak: max_input_speed_rpm
    max: max_input_speed_rpm
    input: input_speed_rpm
    motor: input_speed_rpm
    min: min_output_speed_rpm
  motor_power_kw:
    motor: motor_power_kw
    input: motor_power_kw
    output: output_power_kw
  ambient_c:
    not_ambient: null
    min: min_ambient_c
  hours_per_day:
    per_day: hours_per_day
    history: null
  life_h:
    history: null
  load_inertia_kgcm2:
    motor: motor_inertia_kgcm2
  radial_load_n:
    input: input_radial_load_n
  axial_load_n:
    input: input_axial_load_n
  starts_per_hour:
    per_hour: starts_per_hour
    per_day: null
  s:
    per_hour: minutes_per_hour
    accel: accel_time_s
    decel: decel_time_s
    pause: pause_time_s
    phase: constant_time_s
    mean: constant_time_s
  kg:
    max: max_mass_kg

# The slots of a range's two ends. Of any other range the higher end counts.
ranges:
  input_speed_rpm: [min_output_speed_rpm, max_output_speed_rpm]
  output_speed_rpm: [min_output_speed_rpm, max_output_speed_rpm]
  min_output_speed_rpm: [min_output_speed_rpm, max_output_speed_rpm]
  max_output_speed_rpm: [min_output_speed_rpm, max_output_speed_rpm]
  ambient_c: [min_ambient_c, ambient_c]
  min_ambient_c: [min_ambient_c, ambient_c]

# Marks in its clause that make a question about one property a question about others.
marked_properties:
  rated_torque:
    fastener: [tightening_torque]
    hold: [holding_torque]
    peak: [peak_torque]
    mean: [rated_torque]
    max: [rated_torque, peak_torque]
  efficiency:
    static dynamic: [efficiency, static_efficiency]
    static: [static_efficiency]
  variator_lowest_speed:
    max: [variator_top_speed]
  variator_top_speed:
    min: [variator_lowest_speed]
  static_efficiency:
    dynamic: [efficiency]
  rated_input_speed:
    output: [output_speed]
    trailing_output: [output_speed]
    mean: [rated_input_speed]
    max: [max_input_speed]
    peak: [max_input_speed]

# What a figure that the user wants confirmed is about, by its base unit.
claimed_properties:
  Nm: rated_torque
  kg: mass
  l: oil_quantity
  kW: rated_power
  arcmin: backlash
  "%": efficiency
  N: radial_load

# "Can it take this?", with no duty beside it, is answered by the property that limits the slot.
limiting_properties:
  input_speed_rpm: max_input_speed
  max_input_speed_rpm: max_input_speed
  motor_shaft_mm: largest_motor_shaft
  radial_load_n: radial_load
  axial_load_n: axial_load
  ambient_c: operating_temperature
  min_ambient_c: operating_temperature
  max_backlash_arcmin: backlash
  motor_frame: motor_sizes

# What people want to know of a part that they merely name. Of any other, its dimensions.
properties_of_parts: {backstop: holding_torque}

# A number far from its label still belongs to it, if it is the only one in this range.
usual_ranges:
  service_factor: [0.8, 4]
  starts_per_hour: [1, 10000]
  life_h: [1000, 200000]
  hours_per_day: [1, 24]
  ambient_c: [-40, 80]
  ratio: [1, 400]

# A noun, and the adjectives that choose an option from anywhere in its clause.
described_choices:
  load: {shocks: {slight: uniform, medium: moderate, strong: heavy}}

# What a denied option means. A denied "true" is "false"; any other is simply dropped.
opposites:
  cooling: {forced: natural}

# Words for these properties also qualify others, as in "key dimensions". Vaguest first.
vague_properties: [dimension, sizes, rated_input_speed, operating_temperature, rated_power,
  rated_torque, bearing, life, shaft_diameter, ratios, motor_sizes, largest_motor_shaft]

# Phrases that name a property only where no other is named.
vague_phrases: [rating, rated for, rated at, good for, last, play, hold, holds, tiene, hält]

# For a property that a family neither gives nor declares lost: what the question can only mean.
nearest_properties:
  mf_bolt_circle: [worm_bolt_circle]
  tightening_torque: [shrink_disc_screw_torque]
  rated_input_speed: [max_input_speed, output_speed]
  max_input_speed: [rated_input_speed]
