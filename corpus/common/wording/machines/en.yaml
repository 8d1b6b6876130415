labels:
  machine: driven machine
  moved_mass_kg: moved mass
  linear_speed_m_s: speed of the load
  travel: direction of travel
  incline_deg: incline
  incline_percent: gradient
  friction: friction coefficient
  thrust_n: thrust or pull
  screw_lead_mm: screw lead
  rope_falls: rope falls
  table_diameter_mm: table diameter
  machine_efficiency_percent: efficiency of the machine
  gravity: gravity
  running_force: force at steady speed
  accelerating_force: accelerating force
  advance_per_turn: travel per revolution
  lossless_torque: torque before losses
  friction_torque: friction torque
  angular_speed: angular speed
choices:
  machine:
    belt_conveyor: belt conveyor
    chain_conveyor: chain conveyor
    hoist: hoist
    lead_screw: lead screw
    ball_screw: ball screw
    rack_and_pinion: rack and pinion
    rotary_table: rotary table
  travel:
    level: level
    vertical: vertical
notes:
  machine_needs: The {machine} needs **{torque} at {speed}** from the gearbox, which is {power}.
  machine_peaks: '{running} While accelerating it needs {peak}.'
  machine_level: level {machine}
  machine_vertical: vertical {machine}
  machine_inclined: '{machine} rising at {incline}'
  general_mechanics: These figures come from general mechanics, not from a catalog, and include no service factor.
  standard_gravity: a physical constant
  typical_value: a typical value; give yours if you know it
  friction_of_belt_conveyor: typical of a belt sliding on a bed; on rollers it is much less
  friction_of_chain_conveyor: typical of a chain sliding in its guides
  friction_of_lead_screw: typical of sliding guides
  friction_of_ball_screw: a cautious value for linear guides with seals
  friction_of_rack_and_pinion: a cautious value for linear guides or wheels
  friction_of_rotary_table: a cautious value for a rolling bearing as large as the table
  efficiency_is_the_machines: The efficiency of {value} is taken as that of the machine between gearbox and load.
  level_unless_told: level, as you gave no incline; a rising load needs far more
  travels_level: the load travels level
  travels_vertically: the load is lifted vertically
  single_rope: the load hangs straight from the drum
  mass_is_all_that_moves: The mass includes all that moves with the load, such as belt, chain, carriage or hook.
  rotating_parts_left_out: The peak leaves out the inertia of drums, screws and other rotating parts.
  steady_running_only: 'This is the torque at steady speed. Starting takes more: give the moved mass and the acceleration time to have it worked out.'
  may_run_back: A loaded incline can run back when the motor stops. Fit a brake or a backstop; do not rely on a worm gear to hold it.
  nothing_resists: Without friction, incline or thrust there is no running torque to size on. What is the friction coefficient?
  table_is_a_disc: The mass is spread evenly over the table. With all of it at the rim, the inertia doubles.
  table_sized_on_start: The torque while accelerating also counts as the continuous torque, which is on the safe side.
  table_friction_left_out: Bearing friction is left out, as it takes the table's mass and diameter.
