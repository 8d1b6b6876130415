labels:
  bevel_input: input type
  bevel_output: main output type
  scheme: kinematic scheme
  extra_output: additional output
  extra_sides: side of the additional output
  fixing_face: fixing face
  span_end: end of the range
  oil_round: oil change
  bevel_spare: spare part
  bevel_spare_item: item in the parts list
  bevel_load_factor: load factor
  load_variation: load variation covered
  daily_use_factor: daily use factor
  gear_life_factor: life factor
  bevel_ambient_factor: ambient temperature factor
  intermittence_factor: intermittence factor
  rating_ambient: reference ambient temperature
  rating_starts: reference starts per hour
  rating_hours: reference hours per day
  thermal_period: reference period of the thermal power
  shaft_load_speed: reference speed of the shaft loads
  most_shafts: largest number of shafts
  cube_edge: edge of the housing cube
  cube_hole_spacing: side of the square of fixing holes
  cube_thread: thread and depth of the fixing holes
  hub_centring: centring diameter
  end_thread: thread and depth of the hole in the shaft end
  bevel_hollow_bore: bore of the hollow output shaft
  shaft_fit: tolerance of the shaft or bore
  extra_bearing: bearings of the additional output
  extra_shaft_diameter: diameter of the additional output
  extra_shaft_length: shaft length of the additional output
  extra_thread: end thread and its depth, additional output
  extra_key: key of the additional output
  mf_outer_diameter: outer diameter of the motor flange
  mf_bolt_circle: bolt circle of the motor flange
  mf_spigot: spigot of the motor flange
  mf_holes: holes of the motor flange
  gear_mesh_efficiency: efficiency of the gears alone
  bearing_efficiency: efficiency of bearings and seals
  reduced_backlash: reduced backlash, on request
  grease_inspection: inspection interval with grease
  grease_daily_use: daily use for that interval
  offered_outputs: main outputs offered
  code_inputs: input types
  code_outputs: main output types
  code_extra_outputs: types of additional output
  code_extra_sides: sides for an additional output
  code_faces: fixing faces
  code_positions: working positions in the order code
  working_positions: working positions
  base_schemes: kinematic schemes
  combined_factor: combined service factor
  bevel_load_power: power that the load needs
  bevel_running_power: input power in operation
  bevel_design_power: input power with the factors
  bevel_thermal_limit: corrected thermal power
  grease_speed_limit: speed limit for grease
  scheme_rotation: direction of rotation
  peak_excess: peak above the running torque
  load_variation_percent: load variation
choices:
  bevel_input:
    S: S (solid shaft, standard diameter)
    R: R (solid shaft, larger diameter)
    MF: MF (IEC motor flange)
    MA: MA (special motor flange)
  bevel_output:
    M1: M1 (solid shaft on one side)
    M2: M2 (solid shaft on both sides)
    H: H (hollow shaft)
    S1: S1 (one shaft in a hub, standard diameter)
    R1: R1 (one shaft in a hub, larger diameter)
    S2: S2 (two counter-rotating shafts, standard diameter)
    R2: R2 (two counter-rotating shafts, larger diameter)
  extra_output:
    S: S (standard diameter)
    R: R (larger diameter)
  mounting:
    HO: HO (all shafts horizontal)
    VU: VU (input vertical, upright)
    VD: VD (input vertical, inverted)
    SD: SD (output vertical, gear wheel below)
    SU: SU (output vertical, gear wheel on top)
  span_end:
    low: lower
    high: upper
  oil_round:
    first: first
    later: each later one
  bevel_spare:
    housing: housing
    solid_input: solid input shaft
    motor_input: input shaft for a motor
    output_h: output shaft H
    output_m2: output shaft M2
    output_m1: output shaft M1
    supported_output: output shaft S or R
    pinion: pinion
    wheel: gear wheel
    hub: shaft hub
    side_cover: side cover
    motor_adapter: motor flange
    o_ring: O-ring
    adjusting_ring: adjusting ring
    nilos_ring: Nilos ring
    bearing: bearing
    spacer: spacer
    circlip: circlip
    screws: fixing screws
    oil_seal: shaft seal
    key: key
    shim: shim
    sealing_cap: sealing cap
    output_seal: output shaft seal
notes:
  peak_class: 'The peak is {excess} above the running torque, so the load class is: {load}.'
  peak_too_high: 'The catalog does not cover this: the peak is {excess} above the running torque,
    and its heaviest load class ends at {limit}.'
  own_factor_lower: Your service factor of {given} is below the catalog's {factor} for this duty,
    so the catalog's is used.
  factor_is: 'The BG service factor for this duty is **{factor}**: load factor {load}, daily use factor
    {daily}, life factor {life}.'
  design_torque_is: '{factor} The design torque is **{torque}**.'
  hot_factor: 'our safer value: the table''s even steps continued to its last column'
  below_table: '{slot} {value} is below the table, which starts at {first}. That column is used; have
    Servomech confirm it.'
  next_speed: 'The rating is read at {point}, the next tabulated speed above {speed}: the safe side.'
  other_ratio: You asked for a ratio of {wanted}; the nearest offered is {ratio}.
  long_running: The thermal power holds for up to {period} of continuous running. For longer runs,
    ask Servomech.
  cooled: '{power} exceeds the {limit} allowed without cooling, so the unit needs oil and controlled,
    forced cooling, which the catalog does not rate'
  cooling_would_do: '{size} fails only on heat. It can be used with oil lubrication and controlled,
    forced cooling, to be agreed with Servomech.'
  load_off_speed: '{load} is within the {limit} listed for {speed} at the input, but other speeds
    need a check by Servomech'
  reduced_backlash: needs the reduced backlash, on request; its value is an average
  flanges: '{size} takes {flanges}'
  motor: The motor must supply {running} in operation; with the service factors, the catalog's formula
    gives {design}. For a flanged motor, {flanges}.
  motor_plain: The motor must supply {running} in operation. For a flanged motor, {flanges}.
  motor_given: For a flanged motor, {flanges}.
  motor_too_weak: Your motor's {motor} is less than the {running} that this load draws.
  motor_too_strong: At full power your {motor} motor could put {torque} on the output, more than the
    rated {rating}. The selection holds for the load that you gave.
  thermal_is: The corrected thermal power of {size} is **{limit}**.
  thermal_within: 'Yes, {size} stays within its corrected thermal power of **{limit}**: the input
    power is {power}.'
  thermal_beyond: 'No, {size} exceeds its corrected thermal power of **{limit}**: the input power
    is {power}. {instead}'
  thermal_instead: It needs oil and forced cooling; {size} is the smallest that manages without.
  thermal_none: At this power every size needs oil and forced cooling.
  thermal_all: Under these conditions the corrected thermal power runs from {least} to {most}, by
    size.
  only_heat: Only heat is considered here. Torque and shaft loads need the full selection.
  code_is: The order code is `{code}`.
  code_valid: '`{code}` is a valid order code: {size}, ratio {ratio}, input {input}, output {output}.'
  designation_valid: '`{code}` is a valid designation: {size}, ratio {ratio}, input {input}, output
    {output}.'
  to_order_add: 'A full order code also needs: {slots}.'
  code_so_far: 'The code so far is `{code}`. To complete it I need: {slots}.'
  code_invalid: '`{code}` is not valid. {why}'
  code_nearest: The nearest valid code is `{code}`.
  code_resized: That code is for another size or ratio, so check it against your duty.
  code_unreadable: '`{code}` cannot be read as a BG order code. Its fields are size, ratio, input,
    output, scheme, additional output and its side, fixing face and position, as in `{example}`.'
  code_remarks: What follows the position (`{text}`) is free text for Servomech and was not checked.
  column_field: field
  column_value: value
  not_an_option: '{slot} cannot be {value}: the catalog lists {options}.'
  no_such_flange: '{size} has no {flange} flange: it takes {flanges}.'
  flange_elsewhere: '{flange} is offered on {sizes}.'
  flange_needs_mf: An IEC flange goes with the input MF, not with {input}.
  form_not_listed: The catalog does not list input {input} with output {output}, only with {options}.
    Ask Servomech if you need that form.
  not_for_output: '{slot} {value} is not listed for output {output}, which has {options}.'
  scheme_prefix: The scheme's prefix counts the additional outputs. With the sides given, {scheme}
    must read {expected}.
  scheme_unsure: The catalog's text does not confirm scheme {scheme} for output {output}. Check it
    against Servomech's drawings.
  several_extras: The catalog shows no code with several additional outputs, so have Servomech confirm
    how the sides are written.
  state_lubricant: 'Add the lubricant after the code: {lubricant}.'
  takes_oil: '{size} takes **{oil}** of oil.'
  takes_grease: '{size} takes **{grease}** of grease.'
  takes_either: '{size} takes **{grease}** of grease, which is standard, or **{oil}** of oil.'
  quantity_by_size: 'The quantity depends on the size:'
  products_oil: The recommended synthetic oil is {first}, the factory fill, or {other}.
  products_grease: The recommended grease is {first}, the factory fill, or {other}.
  both: '{first} {second}'
  brand_not_listed: The catalog names no lubricant by {brand} for BG gearboxes.
  no_mineral: The catalog provides for synthetic oil only, and names no mineral oil.
  no_mixing: Do not top up one oil with the other. The catalog does not say that they mix, and to
    our knowledge the AGIP oil is a polyglycol and the Shell oil a polyalphaolefin.
  interval_oil: Change the oil after the first **{first}** of operation, then every **{later}**.
  interval_grease: Grease lasts for life; with up to {use} of use, inspect the gearbox every **{years}**.
  grease_long_use: For your {hours} the catalog gives no inspection interval with grease, and it advises
    oil for long daily use.
