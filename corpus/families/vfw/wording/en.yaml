labels:
  worm_input: input type
  worm_version: version
  worm_versions: versions
  worm_positions: mounting positions
  worm_bore_mm: hollow shaft bore
  worm_flange_mm: motor flange diameter
  worm_shaft_kit: type of plug-in shaft
  worm_drive_element: drive on the output shaft
  worm_kr: transmission constant
  worm_tilted: inclined mounting
  atex_option: ATEX option
  atex_options: ATEX options
  atex_atmosphere: kind of atmosphere
  surface_limit_c: surface temperature allowed
  surface_temperature: highest surface temperature
  ambient_bound: ambient limit
  worm_peak_share: peak torque as a share of rated torque
  worm_axial_factor: axial load factor
  worm_pure_axial_share: purely axial load as a share of the radial rating
  worm_temperature_factor: temperature factor
  worm_load_constant: gearbox constant
  worm_adapter_power: highest motor power on the adapter
  worm_hybrid_ratio: highest ratio with this hybrid input
  worm_motor_bore: bore for the motor shaft
  worm_flange_diameter: outer diameter of the motor flange
  worm_bolt_circle: bolt circle of the motor flange
  worm_spigot: spigot of the motor flange
  worm_centre_distance: centre distance
  worm_keyway_width: keyway width of the hollow shaft
  worm_required_power: required input power
  worm_design_power: required power times service factor
  worm_safety_factor: safety factor
  worm_motor_safety: service factor with this motor (fs ≤ S)
  worm_motor_enough: power needed from the motor
  worm_largest_motor: largest motor power
  worm_self_locking: self-locking
  worm_gas_group: gas or dust group
  worm_adapter_load: power on the motor adapter
  worm_adapter: motor adapter
  worm_pure_axial_load: permitted axial load without radial load
choices:
  worm_input:
    IEC: IEC motor adapter
    HS: solid input shaft (HS)
  worm_shaft_kit:
    single: single-ended
    double: double-ended
  worm_drive_element:
    chain: chain
    gear: gear
    belt: belt
  atex_atmosphere:
    gas: gas
    dust: dust
    mine: mine
  ambient_bound:
    lower: lower
    upper: upper
  part:
    customer_shaft: customer's shaft
  worm_tilted:
    'true': 'yes'
    'false': 'no'
notes:
  too_fast: 'No: VF/W ATEX gearboxes may be driven at {limit} at most, also on an inverter, and {speed}
    is above that.'
  ambient_outside: 'No: VF/W ATEX gearboxes need an ambient temperature above {low} and below {high},
    which rules out {ambient}.'
  zone_barred: 'No: VF/W gearboxes may not be used in zone {zone}. They are approved for zones {zones}
    only.'
  no_such_zone: There is no ATEX zone {zone}. VF/W gearboxes are approved for zones {zones}.
  mine_barred: 'No: VF/W gearboxes may not be used in mines, which are equipment group I.'
  tilt_barred: 'No: VF/W ATEX gearboxes may not be mounted with an inclined axis unless Bonfiglioli''s
    technical service has approved it first.'
  too_hot_a_surface: 'No: no VF/W option meets {wanted}. The coolest is {option}, with a surface of
    up to {limit}.'
  option_unfit: 'No: option {option} does not cover this zone or temperature limit. That takes {options}.'
  option_meaning: '{option} (zones {zones}, surface up to {limit})'
  mildest_option: You gave no temperature class or surface limit. Check that the site allows the {limit}
    of option {option}.
  both_atmospheres: Each option covers either gas or dust. For a site with both, ask Bonfiglioli.
  option_not_offered: '{wanted} is not listed for this ratio and input, only {offered}'
  option_unlabelled: our copy of the catalog shows none for this ratio; ask Bonfiglioli
  option_open: no zone given; this unit is listed with {offered}
  order_option: Order it with option {option}.
  may_run: 'Yes, that is within the ATEX limits of VF/W: {limits}.'
  limits_are: 'The ATEX limits of VF/W are: {limits}.'
  limit_speed: input speed at most {limit}
  limit_ambient: ambient above {low} and below {high}
  limit_zones: zones {zones} with the matching option
  may_run_with: Yes, {unit} may be used there with option {options}.
  may_run_some: Yes, {unit} may be used there with option {options}, but only in the configurations
    below.
  may_not_run: No, {unit} is not listed with option {wanted}, which this needs. It comes with {offered}.
  sizes_with_option: Depending on ratio and input, {option} is listed for {sizes}.
  options_of: '{unit} is listed with the ATEX options {options}.'
  unit_with_input: '{unit}, with {input}'
  no_such_ratio: The catalog lists no {size} with ratio {ratio}. Its ratios are {ratios}.
  no_solid_input_said: The catalog does not rate {size} with a solid input shaft.
  motor_sets_torque: No load torque was given, so the output torque is what the motor's full {power}
    delivers after the gearbox's losses.
  least_service_factor: our floor, as the required torque may never exceed the rated torque
  factor_raised: The service factor {given} is raised to {used}, as the required torque may never
    exceed the rated torque.
  no_derating: the warmest at which the catalog derates no load type
  input_assumed: you named none
  slow_input: The catalog rates only {rated} in. Below that we keep the rated torque and reduce the
    rated power in proportion. Efficiency falls with speed, so allow the motor some reserve.
  fast_input: The catalog rates only {rated} in. Above that we keep the rated power and reduce torque
    and shaft loads in proportion.
  motor_window: 'Choose a motor of at least {least} and at most {most}. Adapters that fit: {adapters}.'
  motor_fits: 'With this motor the safety factor is {safety}. Adapters that fit: {adapters}.'
  no_adapter: none is listed for this ratio
  other_adapters: this ratio takes only {adapters}
  adapter_with_flange: '{adapter} {flange}'
  torque_limiter: fit a torque limiter or go up a size
  radial_assumed: The axial limit is the one that holds beside a radial load. With no radial load
    at all, a higher one applies.
  axial_dominates: The axial load exceeds the radial one. Where it does so by far, Bonfiglioli asks
    to check the case.
  code_so_far: 'Order code so far: `{code}`.'
  load_limits: '{unit} takes on its output {radial} radially and {axial} axially, or {pure} axially
    with no radial load. Brief torque peaks may reach about {peak}.'
  input_load_limits: '{unit} takes on its solid input shaft {radial} radially and {axial} axially,
    or {pure} axially with no radial load.'
  loads_pass: 'Yes, {unit} takes this: {checks}.'
  loads_fail: 'No, that is too much for {unit}: {checks}.'
  loads_instead: The smallest size that takes these loads is {unit}; its torque rating still has to
    be checked against your duty.
  code_built: The order code is `{code}`, to be confirmed with Bonfiglioli.
  code_valid: '`{code}` is a valid combination, to be confirmed with Bonfiglioli: {unit}, option {option}.'
  valid_so_far: '`{code}` fits the catalog as far as it goes ({unit}), but is incomplete.'
  code_invalid: '`{code}` is not valid: {why}.'
  code_nearest: The nearest valid code is `{code}`.
  code_unreadable: '`{code}` is not a VF/W order code: {part} fits none of its fields. A code reads
    like {=W 63 U 30 P90 B14 B3 2G3G-T4}.'
  field_not_offered: '{slot} {value} is not listed for {unit}, only {allowed}'
  field_not_taken: '{unit} takes no {slot}'
  flange_side_open: Add {=1} or {=2} to version {version} to say on which side the output flange sits.
  column_field: field
  column_value: value
  oil_amount: '{unit} takes {quantity} of {product}.'
  oil_amounts: '{unit} takes {least} to {most} of {product}, as the table shows.'
  unit_in_position: '{unit} in position {mounting}'
  oil_product: The oil for {unit} is {product}, a synthetic one.
  oil_only_one: The catalog names only {product}, a synthetic oil, and approves no other lubricant.
    Ask Bonfiglioli before using another.
  comes_filled: It comes filled for life, for the mounting position ordered.
  comes_dry: '**This unit is shipped without oil: fill it before start-up.**'
  size_not_listed: there is no {size}, only {sizes}
  option_differs: 'That code has another ATEX option: use it only if your site allows that option.'
  or_solid_input: For a solid input shaft, say HS in place of motor frame and flange.
  no_such_position: The catalog has no mounting position {position}, only {listed}.
  two_sentences: '{first} {second}'
  plain: '{text}'
  radial_load_is: The radial load on the output shaft is **{load}**. Give me the size and ratio, and
    I will check it.
