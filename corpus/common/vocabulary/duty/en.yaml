slots:
  ratio: ratio, ratios, gear ratio, reduction, i, ir, reduced by
  stages: stage, stages
  input_speed_rpm: speed, rpm, spins, turning, n1
  output_speed_rpm: n2, n2c, output speed, output rpm
  output_torque_nm: torque, m2, mr2, mt2, t2, t2m, t2n, nm
  peak_torque_nm: t2max
  motor_peak_torque_nm: tmb
  holding_torque_nm: t2nom
  motor_power_kw: power, p1, kw
  output_power_kw: p2
  service_factor: service factor, safety factor, application factor, sf, fs, f s, s f
  efficiency_percent: efficiency, eta, η, efficient
  starts_per_hour: start, starts, startup*, start up, start ups, starting, cycle, cycles, engage*,
    insertion*, stops, switchings, indexes, reversals, times, x
  hours_per_day: hours per day, hours a day, daily hours, h day, hours day, hrs day, hrs per day,
    daily running, daily use, operating hours
  life_h: life, lifetime, lifespan, service life, lh, to last
  running_percent: duty cycle, ed, of the time, on time, running time, intermitten*, duty, utilisation,
    runs, running
  minutes_per_hour: min h, minutes per hour
  ambient_c: ambient, temperature, temp, ta, tamb, degrees
  altitude_m: altitude, above sea level, asl, elevation
  radial_load_n: radial*, overhung*, overhang*, ohl, side load, side force, sideload, belt pull, belt
    tension, chain pull, lateral, fr, fr2, f2r
  input_radial_load_n: fr1
  axial_load_n: axial*, thrust, end load, fa, fa2, f2a
  input_axial_load_n: fa1
  pulley_diameter_mm: pulley, sprocket, pinion, sheave, pitch diameter, pcd, chain wheel, gear wheel,
    pitch dia, pitch diam, spur gear
  max_backlash_arcmin: backlash, lash, play
  motor_shaft_mm: motor shaft, shaft, servo shaft
  load_inertia_kgcm2: inertia, jl
  motor_inertia_kgcm2: jm
  accel_time_s: ta
  constant_time_s: tc
  decel_time_s: td
  pause_time_s: tp
  accel_torque_nm: t2a
  constant_torque_nm: t2c
  decel_torque_nm: t2d
  zone: zone, zones
  motor_frame: iec, frame, pam, motor size, motor frame, frame size
  viscosity_grade: vg, iso, iso vg, viscosity, grade
properties:
  rated_torque: torque*, nm, newton metres, newton meters, t2n, mn2, t2max, twist*, rating, rated
    for, rated at, good for
  peak_torque: t2b, emergency stop, e stop, overload torque, overload capacity
  holding_torque: hold, holds, holding, holding torque, t2mmax, hang on to, hold back
  rated_power: power, kw, kilowatt*, horsepower, hp, pn1, p1max, power rating
  thermal_power: thermal power, thermal rating, thermal limit, thermal capacity, thermal kw, heat
    limit, thermal power rating, heat dissipation, as heat, heat becomes
  efficiency: efficien*, eta, η, losses, ηd
  static_efficiency: ηs
  mass: weigh*, mass, how heavy, kg, kilo, kilos, kilograms, pounds, lighter, heavier, heaviest, the
    scales, on the scale, heft, tonnage
  inertia: inertia, j1, moment of inertia, flywheel effect
  backlash: backlash, lash, play, slop, arcmin*, arc minutes, lost motion
  stiffness: stiff*, rigidity, wind up, windup, torsional, winds up, per arcmin*, nm arcmin, twists
  noise: noise, noisy, loud*, db, dba, decibel*, sound, quiet, racket, din
  radial_load: radial*, overhung*, overhang*, ohl, side load*, side force, sideload, belt pull, belt
    tension, chain pull, lateral load, lateral force, sideways, rn1, rn2, f2rb, fr1, fr2, radial load
    rating, radial rating, side pull, sideways load, cantilever*, hang on the shaft, transverse, cross
    load
  axial_load: axial*, thrust, end load, end force, f2ab, fa1, fa2, endwise, lengthwise, along the
    shaft, end on
  rated_input_speed: rpm, speed, how fast, revs, n1n, speed rating
  max_input_speed: n1b, speed limit, rpm limit, top speed, overspeed
  output_speed: output speed, output rpm, n2, rpm out, speed out
  life: life, lifetime, lifespan, life expectancy, service life, how long does it last, last
  operating_temperature: temperature*, temp, how hot, how cold, min ambient, max ambient, minimum
    ambient, maximum ambient, ambient range, ambient limit*, lowest ambient, highest ambient
  protection: ip, ip rating, ip class, protection class, degree of protection, ingress, protection
    rating
  shaft_diameter: diameter, dia, diam, ø, shaft size, how thick, shaft od
  shaft_length: shaft length, length of the shaft, length of the output shaft, length of the input
    shaft, how long is the shaft, how long is the output shaft, how long is the input shaft
  key: key, keyway, keys, key size, feather key
  bearing: bearing*
  seal: seal, seals, oil seal*, shaft seal*, lip seal*
  motor_sizes: which motors, what motors, which motor, what motor, motor sizes, motor frames, iec
    frames, iec motors, iec sizes, iec flanges, motor flanges, frame sizes, which iec, what iec, biggest
    motor, largest motor, max motor, maximum motor, motor can i fit, motors fit, motor fits, size
    motor, size of motor, take a motor, iec size, iec frame does
  ratios: ratios, which ratio, what ratio, highest ratio, lowest ratio, reductions
  sizes: which sizes, what sizes, sizes available, available sizes, size range, how many sizes
  dimension: dimension*, measurements, footprint
  tightening_torque: tightening torque*, bolt torque*, screw torque*, how tight, torque the bolts,
    torque the screws, torque setting*, torque wrench, clamp screw*, clamping screw*
  no_load_torque: no load torque, no load running torque, drag torque, idle torque, friction torque,
    back driving torque of, no load drag, drag
  tilting_moment: tilting moment, tilting torque, overturning moment, bending moment, tilting stiffness
  tooth_count: how many teeth, number of teeth, tooth count, teeth count
  motor_current: ampere, amps, amperage, rated current, motor current, current draw
choices:
  load:
    uniform: uniform*, smooth load, smooth running, smoothly, smooth duty, steady load, even load,
      no shock*, without shock*, shock free, shockless, light overload*, light shock*, light load,
      light duty, slight overload*, no overload*, regular running, constant load, no impact*, low
      shock*
    moderate: moderate, medium overload*, medium shock*, medium load, medium duty, moderate shock*,
      moderate overload*, some shock*, average shock*, some mass*, mild shock*, medium impact*
    heavy: heavy shock*, heavy overload*, heavy load, heavy duty, severe, strong shock*, high shock*,
      hard shock*, big shock*, large mass*, big mass*, heavy impact*, violent, strong overload*, high
      overload*, heavy mass*
  driver:
    electric: electric, electric motor, induction motor, asynchronous
    multi_cylinder: multi cylinder, multicylinder, several cylinders, 2 cylinder*, 3 cylinder*, 4
      cylinder*, 6 cylinder*, two cylinder*, twin cylinder, three cylinder*, four cylinder*, six cylinder*
    single_cylinder: single cylinder, one cylinder, 1 cylinder, single cyl
    engine: diesel, petrol, gasoline, combustion
  brake_motor:
    'true': brake motor, brakemotor, braked motor, motor with brake, motor with a brake, motor has
      a brake, self braking, got a brake, has a brake, brake on it, brake fitted, with a brake on
  exact_ratio:
    'true': exact, exactly, precisely
  explosive:
    'true': atex, explosive, explosion*, hazardous area, ex zone, ex area, flammable
  lifting:
    'true': lifting, hoisting
  cooling:
    natural: natural cooling, naturally, natural convection, convection, free air, still air, uncooled,
      natural ventilation
    forced: forced, cooler, cooling fan, own fan, dedicated fan, fan, fan cooled, extra cooling, additional
      cooling
    secondary: motor fan, motor s fan, airflow from, air flow from, secondary, other equipment
    enclosed: enclosure, enclosed, confined, tight space, boxed in, cramped, narrow space, inside
      a cabinet, in a cabinet, in a box, no airflow, no air flow, tight guard, unventilated, under
      a hood, closed cover, closed guard, boxed into, boxed up, closed housing, closed cabinet, closed
      box, closed space, tight closed, tight housing, shut in, built into a
  side:
    input: input, high speed shaft, fast shaft, motor side, drive side
    output: output, low speed shaft, slow shaft, slow speed shaft, driven side
  lubricant:
    oil: oil, oils, oiled
    grease: greas*
  oil_base:
    mineral: mineral
    synthetic: synthetic*, synth
    pag: pag, polyglycol*
    pao: pao, polyalpha*
  part:
    torque_arm: torque arm*, reaction arm, torque bracket
    output_flange: output flange
    shaft_kit: plug in shaft, plug in output shaft, shaft kit, slow shaft kit
    cover: cover, protective cap, guard cap
    feet: foot kit, feet kit, feet
    shrink_disc: shrink disc*, shrink disk*
  priority:
    mass: lightest
    efficiency: most efficient, efficiency matters, best efficiency, highest efficiency, save energy
    backlash: backlash matters, precision matters, most accurate, lowest backlash, least backlash,
      smallest backlash, tightest, most precise, least play, best precision, minimum backlash
    reserve: most reserve, most margin, biggest margin, most robust
  stages:
    1: single stage, one stage, single reduction
    2: double stage, double reduction
    3: triple stage, triple reduction
  hours_per_day:
    24: 24 7, 24h 7, 24x7, round the clock, around the clock, day and night, three shifts, 3 shifts,
      three shift
    16: two shifts, 2 shifts, two shift, double shift*
    8: one shift, single shift, 1 shift
  ratio:
    1: same speed both sides, same speed in and out, no reduction
    2: half the speed, halve the speed, halves the speed
signals:
  input: input, incoming, drive side, high speed side, into, going in, goes in, coming in, driven
    at, fed at, driving it at
  output: output*, needed, required, need, needs, absorb*, load, machine, slow side, working, want,
    wanted, coming out, comes out, driven shaft, driven side, driven machine, driven end
  trailing_input: in
  trailing_output: out
  motor: motor*, servo*, engine, brushless, stepper, inverter, vfd, rotor
  peak: peak*, spike*, momentar*, brief*, breakaway, starting torque, stall, emergency, e stop, jam*,
    overload torque, short term
  mean: mean, average, rms, nominal, rated, continuous*, running, run, runs, steady, constant, normal
  max: max, maximum, up to, at most, highest, top, ceiling, limit, under, below, less than, no more
    than, lighter than, absolute, cap, tops, fastest, flat out, most
  min: min, minimum, lowest, down to, as low as, winter, coldest, slowest, bottom
  accel: accel*, ramp up, run up, speed up
  phase: constant, run, runs, cruis*, travel*, steady
  decel: decel*, brake, brakes, braking, ramp down, slow down
  pause: pause*, dwell*, rest, rests, idle, standstill, wait*, stopped
  hold: hold*, backstop, holdback, back torque, reverse torque
  static: static, starting, start up, breakaway, from standstill, dead stop, from rest, from cold,
    standing start
  dynamic: dynamic, running
  per_day: day, daily, d, shift
  per_hour: hour, hourly, h, hr
  per_minute: minute, min
  history: on the clock, old, has run, have run, ran for, clocked, so far, after, failed, already
  not_ambient: oil, housing, surface, casing, sump, product, oven, water
  link: with, and, at, for, but, so, then, from, on
  at: at
  fastener: bolt, bolts, screws, nuts, fasteners, capscrew*, studs
  shocks: shock*, overload*, impact*, jolt*, load type, load class
  slight: light, slight, none, low, negligible
  medium: medium, moderate, some, average, middling
  strong: heavy, strong, hard, severe, high, big, brutal
  factor: factor, coefficient, multiplier, multiply, fu, ft, fv, fc, fd, fi, s fa, is fa
