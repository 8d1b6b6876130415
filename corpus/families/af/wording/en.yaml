labels:
  output_shaft_style: output shaft version
  backlash_class: backlash class
  servo_motor: motor make and type
  range_end: range
  cycle_time_s: cycle time
  accel_radial_load_n: radial load while accelerating
  decel_radial_load_n: radial load while braking
  accel_axial_load_n: axial load while accelerating
  decel_axial_load_n: axial load while braking
  load_position_mm: distance of the load from the shaft shoulder
  load_position_factor: load position factor Kb
  gear_surface_hardness: surface hardness of the gears
  gear_core_hardness: core hardness of the gears
  seal_track_hardness: hardness of the sealing surface
  seal_track_finish: finish of the sealing surface
  cycle_factor: factor for cycles per hour
  inertia_guide: guide value for the inertia ratio
  load_rating_speed: output speed at which shaft loads are rated
  axial_share: axial load as a share of the permitted radial load
  largest_motor_shaft: largest motor shaft
  optional_motor_shaft: largest motor shaft with an optional bush
  length_with_adapter: overall length with the standard motor adapter
  cycle_duty_factor: duty factor
  cycle_working_time: working time
  mean_output_speed: mean output speed
  mean_output_torque: mean output torque
  mean_radial_load: mean radial load
  mean_axial_load: mean axial load
  rated_output_speed: rated output speed
  peak_multiple: peak torque as a multiple of the rating
  load_estimate: our estimate of the permitted load
  reflected_inertia: load inertia at the motor
  inertia_multiple: load inertia over motor inertia
  motion_cycle: motion cycle
  time_in_cycle: time
choices:
  output_shaft_style:
    S1: smooth shaft (S1)
    S2: keyed shaft (S2)
  backlash_class:
    P0: micro (P0)
    P1: reduced (P1)
    P2: standard (P2)
    FINEST: the finest on offer
  range_end:
    lowest: minimum
    highest: maximum
notes:
  cycle_too_short: The phases add up to {working}, which is longer than the cycle time of {period}.
  no_constant_phase: the cycle has no phase at constant speed
  duty_factor: The duty factor ED is **{share}**, with a cycle of {period}, or {rate}.
  mean_torque: The cubic-mean output torque T2m is **{torque}**. The rated torque of the gearbox must be at least this.
  mean_speed: The mean output speed n2m is **{speed}**, the pause left out.
  full_motor_torque: No load torque was given, so the motor is taken to deliver its {torque} all the time.
  few_cycles: Fewer cycles than {rate}, as you gave no rate, so Ks is {factor}.
  peak_from_load: The catalog works out the peak from the motor's peak torque. Without it, the largest output torque is used, with the same Ks; the drive must then limit the motor to that torque.
  repeated_share: our own caution for peaks that recur in every cycle, not a catalog value
  repeated_peak: The catalog does not say how often the peak of {limit} may occur. If more than {share} of it is reached in every cycle, we advise asking Apex.
  peak_margin: The efficiency of {efficiency} is a minimum. A better unit passes on more of the motor's peak, which could then exceed the limit.
  peak_needs_rate: With many cycles per hour this peak would be too high. Tell me the rate and I will check it.
  peak: The peak output torque T2max is **{torque}**, with a Ks of {factor}.
  peak_permitted: The {size} at ratio {ratio} permits a peak output torque of **{limit}**.
  peak_passed: Yes, the peak of {torque} is within the {limit} that the {size} permits. Only the peak was checked.
  peak_failed: No, the peak of {torque} exceeds the {limit} that the {size} permits.
  load_at_mid_shaft: The radial load acts at the middle of the output shaft, as the catalog assumes.
  load_off_centre: the limit of {limit} holds at the middle of a shaft {length} long. At {position} it is lower by the factor Kb, whose graph is lost. Ask Apex for Kb
  load_speed_unknown: within the limit of {limit}, but that holds only up to {rated_at} at the output, and no speed was given
  load_fast: within the limit of {limit} at {rated_at}, but the graph for {speed} is lost. Our estimate by the bearing-life law, not a catalog value, is {estimate}. Have Apex confirm it
  load_fast_and_high: within the limit of {limit} at {rated_at}, but the graph for {speed} is lost, and the load is **above our estimate** of {estimate} by the bearing-life law. Ask Apex, or take a larger size
  axial_between: the table allows {tabled}, so ask Apex
  axial_doubt: 'The catalog does not settle an axial load of {load} on the {size}: its formula allows {limit}, its table {tabled}. Please ask Apex. {instead}'
  axial_smaller: "The axial load decides the size. By the catalog's table, which allows {tabled}, the {size} would do: ask Apex if you want it."
  loads_smallest: The smallest size within the limits is **{size}**.
  loads_fail: No, the {size} fails on {found}. {instead}
  loads_open: 'The **{size}** is within its tabled limit of {limits}, but the catalog cannot confirm this for your conditions: {doubts}.'
  loads_pass: 'Yes, the output shaft of the {size} takes this: {found}.'
  loads_selected: 'The smallest size whose output shaft takes this is **{size}**: {found}. Torque was not checked.'
  inertia_reflected: At ratio {ratio} the motor sees a load inertia of **{reflected}**. For general use the catalog advises a motor inertia of about {motor} or more.
  inertia_matched: At ratio {ratio} the motor sees a load inertia of {reflected}, **{multiple}** times its own. That is within the guide value of about {guide} for general use.
  inertia_high: 'At ratio {ratio} the motor sees a load inertia of {reflected}, **{multiple}** times its own. That is above the guide value of about {guide}: consider a higher ratio or a motor with more inertia.'
  inertia_lowest_ratio: This is the lowest AF ratio that keeps to the guide value.
  inertia_no_ratio: This is the highest AF ratio, so none keeps to the guide value.
  inertia_own: The {size} itself adds {inertia} at the input, which the catalog's rule leaves out.
  no_shock_factor: The AF catalog has no factor for shocks. Give me the peak torque or a service factor of your own, and I will check it.
  temperature: 'No AF is rated for {ambient}: the operating range is {lowest} to {highest}.'
  life: The catalog rates the AF for {life} and has no rule for reaching {wanted}.
  speed_unknown: no running speed was given; the mean input speed must stay within {rated}
  optional_bore: needs the optional bush, as the standard one takes {standard}
  class_lacking: not made in {name} at this ratio, only in {classes}
  in_class: class {name}
  too_fast: 'No AF size can do this duty. The smallest that is strong enough, {size}, fails on {check}: {demand} against a limit of {limit}. No larger size may turn faster.'
  code_so_far: 'Order code: `{code}`. In class {name} the backlash is at most {play}.'
  selected_but: 'The smallest size that fails no check is **{size}**, ratio {ratio}: {torque} against a rating of {limit}. But the catalog cannot confirm the {doubts}; see below.'
  passes_but: 'The **{size}**, ratio {ratio}, carries the torque: {torque} against a rating of {limit}. But the catalog cannot confirm the {doubts}; see below.'
  code_built: 'The order code is `{code}`: {size}, ratio {ratio}, {shaft}, backlash at most {play}.'
  code_valid: '`{code}` is a valid code: planetary gearbox {size}, ratio {ratio}, {shaft}, backlash at most {play}.'
  code_invalid: '`{code}` cannot be ordered. {why}'
  code_unreadable: I cannot read `{code}` as an AF code. It gives size, ratio, shaft and backlash class in this order, as in `{=AF075-010-S1-P1}`.
  column_field: field
  code_nearest: The nearest valid code is `{code}`. Check that it suits your duty.
  code_incomplete: 'The code so far is `{code}`. To complete it I need: {slots}.'
  column_code: in the code
  column_meaning: meaning
  bad_size: There is no size {size}; the sizes are {sizes}.
  bad_ratio: There is no ratio {ratio}; the ratios are {ratios}.
  bad_shaft: There is no output shaft {shaft}; the options are {styles}.
  bad_class: There is no backlash class {name}; the classes are {classes}.
  size_at_ratio: '{size} at ratio {ratio}'
  class_not_made: The {unit} is not made in backlash class {name}, only in {classes}. That class starts at {first}.
  too_much_play: At this ratio the {size} in class {name} has up to {play} of backlash, more than the {allowed} you allow.
  rated_at: rated output torque {torque}
  one_stage: ratio {ratio}, one stage
  two_stages: ratio {ratio}, two stages
  motor_unchecked: decides the adapter; the catalog lists no motors to check it against
  motor_to_add: add it after a slash when you order, as it decides the adapter
  greased: Every AF is lubricated with the synthetic grease **{grease}**.
  grease_not_oil: 'The AF takes no oil: it is lubricated with the synthetic grease **{grease}**.'
  no_upkeep: 'The AF is maintenance-free: the catalog sets no interval for changing its {grease} grease, and gives a service life of {life}.'
  grease_conditions: The operating temperature is {lowest} to {highest}.
  no_equivalent: The catalog names no alternative to the synthetic grease **{grease}** with which every AF is filled.
