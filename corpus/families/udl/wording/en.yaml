labels:
  range_end: range
  variator_top_speed: top output speed
  variator_lowest_speed: lowest output speed
  torque_at_top_speed: torque at top speed
  torque_at_lowest_speed: torque at the lowest speed
  variator_shaft_code: output shaft
  variator_flange_code: output flange
  variator_flange_diameter: output flange diameter
  variator_adapter: IEC motor adapter
  variator_positions: mounting positions
  variator_poles: number of poles
  variator_motor_form: motor version
  variator_voltage: voltage
  variator_frequency_hz: frequency
  variator_altitude: highest altitude
  breather_kit_positions: positions that take the breather kit
choices:
  range_end:
    lowest: minimum
    highest: maximum
notes:
  unit: '**{size}** with the {power} motor'
  from_to: '{slowest} to {fastest}'
  selected: 'The smallest variator that passes for {speeds} is the {unit}: {lead}.'
  passes: 'Yes, the {unit} passes for {speeds}: {lead}.'
  gives: it gives at least {limit}
  ratings: It is rated {high} at {slow} and {low} at {fast}.
  goes_down_to: '{wanted} wanted, it goes down to {limit}'
  weaker_fails: The next weaker one, {unit}, fails on {reasons}.
  weaker_undecided: 'The next weaker one, {unit}, cannot be confirmed: {reasons} at top speed. It gives more when slower, but only Tramec can say how much.'
  fails: No, the {unit} fails on {reasons}. {instead}
  nothing_fits: No UDL variator can do this duty. Even the {unit} fails on {reasons}.
  undecided: The catalog does not say whether the {unit} gives {torque} at {speed}. {ratings} {instead}
  take_instead: The smallest that passes is the {unit}.
  none_confirmed: No UDL can be confirmed for this duty.
  code_so_far: 'Order code, with the mounting position still open: `{code}`.'
  no_service_factor: the catalog states none for the UDL
  power_at_slowest: The output power is taken to be needed down to the lowest speed, where it makes the most torque.
  four_poles: our range for the speed of a four-pole motor on the mains
  motor_speed: The UDL is not rated for {speed} at the input, only for motors with {poles} poles, which turn at about {slow} to {fast}.
  temperature: 'No UDL is rated for {ambient}: the ambient range is {lowest} to {highest}.'
  altitude: 'No UDL is rated for an altitude of {altitude}: the limit is {limit}.'
  range_reversed: The lowest speed, {slowest}, cannot be above the highest, {fastest}.
  size_range: '{size} from {slow} to {fast}'
  range_not_covered: 'No UDL variator covers {wanted}. Their ranges are: {ranges}.'
  bad_power: The {size} is not offered with a {power} motor, only with {powers}.
  code_built: The order code is `{code}`.
  code_valid: '`{code}` is a valid code: variator {size} with a {power} motor, for mounting position {mounting}.'
  code_invalid: This cannot be ordered. {why}
  code_unreadable: 'I cannot read `{code}` as a UDL code. Its fields are, in this order: {order}.'
  column_field: field
  code_nearest: The nearest valid code is `{code}`. Check that it suits your duty.
  code_incomplete: 'The code so far is `{code}`. To complete it I need: {slots}.'
  column_value: value
  bad_field: The {size} is not offered with {field} {given}, only with {allowed}.
  fluids: The UDL comes filled and takes **automatic transmission fluid** (A.T.F., Dexron type). Top it up with one of these.
  fluid_of_brand: From {brand}, the fluid for the UDL is **{fluid}**.
  brand_not_listed: The catalog lists no {brand} fluid for the UDL. It recommends these automatic transmission fluids.
  no_gear_oil: Use only a listed fluid. Grease and the gear oils for Tramec's gearboxes are not among them.
  kit_needed: Position {mounting} takes the breather plug kit.
  kit_not_needed: Position {mounting} takes no breather plug kit.
