family: af, apex, apex dynamics, lenze gerit, gerit, planetary, planetaries, planet gear*, epicyclic,
  gearhead*, servo gearbox*, servo reducer*, helitopo
properties:
  cycle_factor: ks, cycle factor, shock factor
  largest_motor_shaft: motor shaft*, largest motor shaft, biggest motor shaft, what motor shaft, which
    motor shaft, motor shaft diameter, motor shaft size, servo shaft, input bore, clamping bore, clamping
    hub, motor bore
  optional_motor_shaft: optional bush*, optional bore*, larger bore
  length_with_adapter: overall length, total length
  gear_surface_hardness: surface hardness, how hard, hardness
  gear_core_hardness: core hardness, hrc
  seal_track_hardness: seal hardness, hardness of the seal*, hardness of the ceramic, hardness of
    the tin
  seal_track_finish: surface finish, roughness
slots:
  cycle_time_s: cycle time, tcycle, total cycle, whole cycle, cycle of, period
  accel_radial_load_n: f2ra, radial load while accelerating, radial load during acceleration
  decel_radial_load_n: f2rd, radial load while braking, radial load during braking, radial load during
    deceleration
  accel_axial_load_n: f2aa, axial load while accelerating, axial load during acceleration
  decel_axial_load_n: f2ad, axial load while braking, axial load during braking, axial load during
    deceleration
  radial_load_n: f2rc
  axial_load_n: f2ac
  load_position_mm: from the shoulder, from the shaft shoulder, load position
  load_position_factor: kb, position factor
choices:
  output_shaft_style:
    S1: smooth shaft, smooth output, plain shaft, plain output, keyless, no key, no keyway, without
      key, without a key, without keyway, unkeyed
    S2: keyed, with key, with a key, with keyway, with a keyway, key shaft, keyway shaft, key, keyway
  backlash_class:
    P0: micro backlash, micro, ultra low backlash
    P1: reduced backlash, reduced play, backlash reduced
    P2: standard backlash, normal backlash, standard play, backlash standard
    FINEST: lowest backlash, least backlash, smallest backlash, minimum backlash, tightest, least
      play, most precise, highest precision, best precision
tools:
  af_duty_factor: duty factor, duty cycle, ed
  af_mean_torque: mean torque, mean output torque, average torque, average output torque, equivalent
    torque, cubic mean, rms torque, t2m
  af_mean_speed: mean speed, mean output speed, average speed, average output speed, n2m
  af_peak_torque: peak torque, peak output torque, maximum torque, max torque, maximum output torque,
    max output torque, emergency stop, t2max, t2b, e stop, overload torque, overload capacity
  af_shaft_load: shaft load*, radial load, axial load, overhung load, mean radial, mean axial, f2rm,
    f2am
  af_inertia_match: inertia match*, inertia mismatch, inertia ratio, reflected inertia, load inertia
