labels:
  application: driven machine
  named_oil: oil in use
  span_end: end of the range
  gearbox_rating_nm: gearbox's rated torque T2M
  base_thermal_power_kw: rated thermal power Pt0
  unbroken_run_h: longest unbroken run
  cool_down_h: pause for cooling
  driven_machine_class: load class
  engine_multiplier: multiplier for the engine
  tabulated_service_factor: service factor with an electric motor
  counted_starts: starts counted for a brake motor
  emergency_overload: momentary emergency overload
  absorbed_input_power: input power
  needed_rating: required rated torque
  needed_power_rating: required rated power
  gearbox_own_factor: service factor of the gearbox
  heat_ambient_coefficient: thermal temperature coefficient
  heat_cooling_coefficient: cooling coefficient
  heat_use_coefficient: utilisation coefficient
  heat_reference_ambient: ambient for which the thermal power is rated
  heat_exempt_run: longest run without a thermal check
  heat_exempt_pause: pause to cool to ambient
  oil_temperature_limit: highest oil temperature
  site_thermal_power: corrected thermal power
  needed_thermal_rating: required rated thermal power
  backstop_load_factor: backstop load factor
  backstop_use_factor: backstop application factor
  backstop_ambient_factor: backstop temperature factor
  needed_holding_torque: required holding torque
  site_altitude_limit: highest altitude
  mineral_first_change: first change of mineral oil
  mating_shaft_fit: tolerance of a shaft to be fitted
  mating_bore_fit: tolerance of a bore to be fitted
  oil_ambient_range: ambient range of the oil
choices:
  application:
    liquid_agitator: agitator for pure liquids
    furnace_feeder: furnace feeder
    disc_feeder: disc feeder
    air_washer_filter: air washing filter
    generator: generator
    centrifugal_pump: centrifugal pump
    uniform_conveyor: uniformly loaded conveyor
    solids_agitator: agitator for liquids with solids
    belt_conveyor: belt conveyor
    belt_feeder: belt feeder
    medium_winch: medium-duty winch
    gravel_filter: stone and gravel filter
    dewatering_screw: dewatering screw
    flocculator: flocculator
    vacuum_filter: vacuum filter
    bucket_elevator: bucket elevator
    crane: crane
    heavy_winch: heavy-duty winch or hoist
    extruder: extruder
    rubber_calender: rubber calender
    brick_press: brick press
    planing_machine: planing machine
    ball_mill: ball mill
    agitator: agitator
    conveyor: conveyor
    winch: winch
    feeder: feeder
    filter: filter
  span_end:
    lowest: minimum
    highest: maximum
  named_oil:
    unlisted: an oil that Tramec does not list
notes:
  ambient_reversed: The lowest ambient temperature, {low}, is above the highest, {high}.
  outside_ambient: >-
    Tramec specifies its gearboxes for an ambient of {low} to {high}; {value} is outside that.
  too_high: Tramec specifies its gearboxes up to an altitude of {limit}; {value} is above that.
  service_factor: "The service factor is **FS = {factor}**: {basis}."
  table_place: load class {letter} ({load}), up to {hours}, starts up to {starts}
  with_engine: "{factor} for {basis}, times {multiplier} for the engine"
  factor_use: >-
    The gearbox's rated torque must be at least FS times the torque that the machine needs.
  no_brake: The motor has no brake; with one, the starts count twice.
  below_one: >-
    This factor lets the load exceed the gearbox's rated torque. It holds only as long as the duty
    stays this light.
  or_machine: >-
    Instead of the load type you can name the driven machine, such as a centrifugal pump, a belt
    conveyor or an extruder.
  unlisted_machine: >-
    Tramec's list of applications does not include this machine, so its load class is yours to
    judge.
  machine_class: "{machine}: class {letter} ({load}) in Tramec's list"
  class_differs: >-
    {classed}. Your load type differs and was used instead; make sure that it is right.
  ratio: The ratio is **{ratio}**.
  input_power: The input power is **P' = {power}**, before any service factor.
  no_efficiency: >-
    Our Tramec text gives no efficiencies; take the value from the chapter of your gearbox.
  motor_is_input: The motor's full {power} is taken as the input power.
  own_factor: >-
    Your service factor of {factor} is taken as final, with load type, brake and engine already
    allowed for.
  at_least: "{what} at least **{value}**"
  requirement: >-
    With a service factor of {factor}: {needs}. This is a requirement; our text has no ratings from
    which to pick a size.
  power_lacks_efficiency: >-
    The machine takes {power} at the output. For the input power and the required rated power I need
    the gearbox's efficiency, which our text lacks.
  other_speed: >-
    Tramec's powers hold at {speed} input. At any other speed, compare with the corrected power Pc
    from the gearbox's own chapter.
  needs_efficiency: the input power needs torque, output speed and efficiency
  needs_base_power: it needs the gearbox's Pt0, which our text lacks
  rating_enough: >-
    Yes, a rated torque of {rating} is enough: it gives FS' = {reached}, and the duty needs FS =
    {factor}, or {needed}.
  rating_too_low: >-
    No, a rated torque of {rating} gives only FS' = {reached}. The duty needs FS = {factor}, so at
    least **{needed}**.
  corrected_power: >-
    The corrected thermal power is **Ptc = {limit}**; the input power must not exceed it.
  stays_cool: >-
    Yes, the thermal check passes: the input power of {power} is within the corrected thermal power
    **Ptc = {limit}**.
  overheats: >-
    No, the input power of {power} exceeds the corrected thermal power **Ptc = {limit}**. It takes
    better cooling, shorter running or a larger gearbox.
  exempt: >-
    No thermal check is needed: a run of {run} is within the {longest} allowed, provided that the
    pause of {pause} lets the gearbox cool to ambient.
  exempt_but: "{exemption} For longer runs: {corrected}"
  exempt_if: >-
    Runs of up to {longest} need no thermal check if the gearbox then cools to ambient; we accept
    that from a pause of {rest}.
  ask_base_power: >-
    The corrected thermal power is Ptc = Pt0 · ft · fv · fu. What is your gearbox's Pt0? Or give me
    the input power, and I will work out the Pt0 that it needs.
  needed_base_power: >-
    For an input power of {power} in these conditions, the gearbox needs a rated thermal power Pt0
    of at least **{needed}**.
  backstop_needs: The backstop must guarantee at least **{needed}** at the output.
  backstop_sizes: >-
    Our text gives holding torques only for the Z series. Name that series and a ratio, and I will
    find the size.
  backstop_inputs: >-
    For a backstop, the load type means shocks while it holds the machine still, and the cycles per
    hour are how often it engages.
  neutral_ambient: where the temperature factor is lowest; a colder or warmer site needs more
  both: "{first} {second}"
  vg: ISO VG {grade}
  grade: "{base} ISO VG {grade}"
  grade_range: "{grade} {range}"
  product: "{product}"
  branded_product: "{brand} {product}"
  product_of_base: "{oil} – {base}"
  from_to: from {low} to {high}
  at_temperature: at {value}
  grease: >-
    Tramec's gearboxes run in oil. Synthetic grease is only in the input shaft's bearings, and in
    other bearings where the mounting position leaves them short of oil; the catalog names no
    product or interval for it.
  change_mineral: >-
    Change mineral oil every **{every}** of running, the first time after {low} to {high}, with a
    flush if possible.
  change_synthetic: Change synthetic oil every **{every}** of running.
  check_level: Check the oil level regularly in between.
  products: Tramec lists {products}.
  by_ambient: "The oil grade follows the ambient temperature: {grades}."
  products_for: For use {site} ambient, Tramec lists {products}.
  grades_for: "Suitable {site} ambient: {grades}."
  no_grade: No recommended oil suits use {site} ambient. The catalog has {grades}.
  other_grades: >-
    No, that oil is not listed for use {site} ambient. Take one of these: {grades}. The one you
    asked about: {asked}.
  which_viscosity: >-
    Where several grades fit, take the thicker for slow or hot running and the thinner for fast or
    cold. Allow for the coldest and the warmest day.
  never_mix: >-
    Our advice, not the catalog's: do not mix mineral, PAG and PAO oils. To change from one to
    another, drain and flush the gearbox.
  backstop_oil: >-
    With a backstop, Tramec recommends **synthetic oil ISO VG {grade}** for its Z gearboxes.
  not_with_backstop: No, that is not the recommended oil. {advice}
  brand_has_none: The catalog lists no such oil from {brand}.
  other_brands: The catalog lists no such oil from {brand}, only from {brands}.
  unlisted_grade: The catalog lists no such oil. Its grades are {grades}.
  unlisted_oil: >-
    That oil is not in Tramec's table, so I cannot name an equivalent. Give me its base (mineral,
    PAG or PAO) and viscosity from its data sheet, and I will list the matching oils.
  which_oil: >-
    Which oil exactly? Tramec lists several under that name, and an equivalent must match in base
    and viscosity.
  equivalents: "Tramec lists {oil} as {kind}. Of the same base and grade: {others}."
  no_equivalent: The catalog has no equivalent from {brand}.
  doubtful_base: >-
    Check the Klüber data sheet first: the catalog probably lists Synteso under the wrong base.
  other_base: An oil of another base is no equivalent, and must not be used to top up.
  suits: "Ambient range: {grades}."
  oil_covers: Yes, {oil} suits use {site}. {grade}
  oil_does_not_cover: No, {oil} is not listed for use {site}. {grade}
