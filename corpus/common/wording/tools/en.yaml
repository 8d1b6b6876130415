labels:
  family: product family
  size: size
  code: order code
  ratio: ratio
  wanted_ratio: wanted ratio
  exact_ratio: exact ratio
  stages: number of stages
  input_speed_rpm: input speed
  max_input_speed_rpm: highest input speed
  output_speed_rpm: output speed
  min_output_speed_rpm: lowest output speed
  max_output_speed_rpm: highest output speed
  output_torque_nm: output torque
  peak_torque_nm: peak output torque
  motor_peak_torque_nm: motor peak torque
  motor_torque_nm: motor torque
  holding_torque_nm: torque to hold
  output_power_kw: output power
  motor_power_kw: motor power
  load: load type
  driver: prime mover
  brake_motor: brake motor
  cooling: cooling
  service_factor: service factor
  efficiency_percent: efficiency
  starts_per_hour: starts or cycles per hour
  hours_per_day: hours per day
  life_h: required life
  running_percent: share of time running
  minutes_per_hour: running minutes per hour
  ambient_c: ambient temperature
  min_ambient_c: lowest ambient temperature
  altitude_m: altitude
  radial_load_n: radial load on the output
  axial_load_n: axial load on the output
  input_radial_load_n: radial load on the input
  input_axial_load_n: axial load on the input
  pulley_diameter_mm: pulley or pinion diameter
  max_backlash_arcmin: backlash allowed
  max_mass_kg: mass allowed
  motor_shaft_mm: motor shaft diameter
  load_inertia_kgcm2: load inertia
  motor_inertia_kgcm2: motor inertia
  accel_time_s: acceleration time
  constant_time_s: time at constant speed
  decel_time_s: braking time
  pause_time_s: pause
  accel_torque_nm: acceleration torque
  constant_torque_nm: torque at constant speed
  decel_torque_nm: braking torque
  explosive: explosive atmosphere
  lifting: lifting
  zone: ATEX zone
  temperature_class: temperature class
  motor_frame: IEC motor frame
  motor_flange: motor flange
  mounting: mounting position
  side: shaft
  part: part
  symbol: drawing letter
  topic: topic
  lubricant: lubricant
  oil_base: oil base
  brand: brand
  viscosity_grade: viscosity grade ISO VG
  priority: what matters most
  design_torque: design torque
  rated_torque: rated output torque
  peak_torque: permitted peak torque
  holding_torque: backstop holding torque
  rated_power: rated input power
  thermal_power: thermal power
  efficiency: efficiency
  static_efficiency: static efficiency
  mass: mass
  inertia: moment of inertia
  backlash: backlash
  stiffness: torsional stiffness
  noise: noise level
  radial_load: permitted radial load
  axial_load: permitted axial load
  rated_input_speed: rated input speed
  max_input_speed: maximum input speed
  output_speed: output speed
  life: service life
  operating_temperature: operating temperature
  protection: degree of protection
  oil_quantity: oil quantity
  grease_quantity: grease quantity
  lubricant_product: lubricant
  oil_change: oil change interval
  shaft_diameter: shaft diameter
  shaft_length: shaft length
  key: key
  bearing: bearing
  seal: shaft seal
  motor_sizes: motors that fit
  ratios: ratios
  sizes: sizes
  dimension: dimension
  utilisation: utilisation
choices:
  load:
    uniform: uniform
    moderate: moderate shocks
    heavy: heavy shocks
  driver:
    electric: electric motor
    multi_cylinder: multi-cylinder engine
    single_cylinder: single-cylinder engine
    engine: combustion engine
  cooling:
    natural: natural, no forced cooling
    forced: forced, by its own fan or cooler
    secondary: airflow from other equipment
    enclosed: tight enclosure
  side:
    input: input
    output: output
  lubricant:
    oil: oil
    grease: grease
  oil_base:
    mineral: mineral
    synthetic: synthetic
    pag: synthetic, polyglycol (PAG)
    pao: synthetic, polyalphaolefin (PAO)
  part:
    torque_arm: torque arm
    output_flange: output flange
    shaft_kit: plug-in output shaft
    cover: protective cover
    feet: foot kit
    shrink_disc: shrink disc
  priority:
    mass: low mass
    efficiency: efficiency
    backlash: low backlash
    reserve: torque reserve
  lifting:
    'true': 'yes'
    'false': 'no'
  explosive:
    'true': 'yes'
    'false': 'no'
  brake_motor:
    'true': 'yes'
    'false': 'no'
  exact_ratio:
    'true': 'yes'
    'false': 'no'
notes:
  ask_for: 'To go on I need: {slots}.'
  assumed: '{slot}: {value} ({reason})'
  formula_constant: a constant of the formula
  corrected_misprint: our correction of a misprint in the catalog
  possible_range: the range of values that make sense
  reference_condition: the catalog's reference condition
  safe_side: the safe side, as you gave none
  no_value_given: no value given
  refer_to_maker: Please ask {maker} or your distributor.
  beyond_table: 'The catalog does not cover this: {slot} is {value}, and its table ends at {limit}.'
  unknown_size: The catalog has no {size}. The {family} sizes are {sizes}.
  field_unknown: This tool has no field {field}.
  field_not_an_option: '{slot} must be one of: {options}.'
  field_too_small: '{slot} cannot be {value}: it must be at least {limit}.'
  field_too_large: '{slot} cannot be {value}: it must be at most {limit}.'
  field_missing: '{slot} is missing.'
  field_unreadable: The value for {slot} is not of the right kind or size.
  speeds_conflict: '{fast} in and {slow} out make a ratio of {implied}, but you gave {ratio}. Which is right?'
  full_motor_power: No load torque was given, so the motor's full {power} is taken to reach the output.
  unit: '**{size}**'
  unit_at_ratio: '**{size}**, ratio {ratio}'
  unit_at_speed: '**{size}**, ratio {ratio}, {speed} at the output'
  demand_and_limit: '{check} {demand} against a limit of {limit}'
  check_remark: '{check} ({remark})'
  selected: 'The smallest size that passes is {unit}: {lead}.'
  smaller_fails: The next smaller size, {size}, fails on {reasons}.
  size_fails: '{size} fails on {reasons}'
  size_passes: 'Yes, {unit} passes: {lead}.'
  smaller_passes: 'A smaller size passes too: {unit}.'
  size_too_small: No, {why}. {instead}
  size_not_offered: No, {size} is not offered with this ratio or version. {instead}
  take_instead: 'The smallest size that passes is {unit}: {lead}.'
  no_size: No size of this family passes.
  nothing_offered: No {family} size is offered for this duty.
  nothing_fits: No {family} size can do this duty. Even {largest}.
  ratio_not_offered: '{family} has no ratio close enough to {wanted}. It comes in {listed}.'
  lifting_warning: 'For lifting, or wherever a failure could hurt someone, have the maker approve the selection. Do not rely on a gearbox, a worm gear included, to hold a load: fit a brake.'
