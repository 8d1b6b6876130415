choices:
  machine:
    belt_conveyor: conveyor, conveyors, conveyer, belt conveyor*, conveyor belt*, flat belt conveyor, transport belt, band conveyor
    chain_conveyor: chain conveyor*, conveyor chain*, slat conveyor*, drag conveyor*, drag chain conveyor*, apron conveyor*, pallet conveyor*
    hoist: hoist, hoists, winch, winches, hoist drum, hoisting drum, rope drum, cable drum, lifting drum
    lead_screw: lead screw*, leadscrew*, acme screw*, acme thread, trapezoidal screw*, trapezoidal thread, trapezoidal spindle, power screw, threaded spindle, screw jack*
    ball_screw: ball screw*, ballscrew*, recirculating ball*
    rack_and_pinion: rack and pinion, rack & pinion, rack-and-pinion, rack drive, gear rack, toothed rack, rack
    rotary_table: rotary table*, turntable*, turn table, indexing table*, index table, rotating table, carousel
  travel:
    level: horizontal, horizontally, on the level, on the flat
    vertical: vertical, vertically, straight up, z axis, z-axis
slots:
  moved_mass_kg: moved mass, moving mass, total mass, load mass, payload, carrying, carries, carry, moving, moves, move, conveying, conveys, lifts, lift, lifting, raises, raise, raising, carriage, workpiece, product weight, load weight, table mass, table weight
  linear_speed_m_s: belt speed, chain speed, line speed, linear speed, travel speed, conveyor speed, lifting speed, hoisting speed, rope speed, feed rate, feed speed, traverse speed
  pulley_diameter_mm: drum, drum diameter, drive drum, head pulley, drive roller, sprocket, sprocket diameter, pinion, pinion diameter, pitch diameter, pitch circle
  incline_deg: incline, inclined, inclination, slope, sloped, sloping, uphill, rising at, tilted
  incline_percent: gradient, slope, incline, uphill
  friction: friction, friction coefficient, coefficient of friction, friction factor, mu, μ, µ
  thrust_n: thrust force, pushing force, push force, pulling force, pull force, belt pull, chain pull, rope pull, line pull, feed force, cutting force, process force, tractive force, pushes, pushing, pulls, pulling
  screw_lead_mm: lead, screw lead, pitch, screw pitch, thread pitch
  rope_falls: falls, rope falls, parts of line, reeving
  table_diameter_mm: table diameter, turntable diameter, diameter of the table, disc diameter, plate diameter
  machine_efficiency_percent: screw efficiency, machine efficiency, conveyor efficiency, drum efficiency, rack efficiency, mechanical efficiency
