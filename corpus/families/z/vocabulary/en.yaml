family: tramec z, z series, series z, z gearbox*, z type, z range, parallel shaft*, parallel-shaft*,
  z backstop
slots:
  starts_per_hour: engagement*, engages, insertion*
  holding_torque_nm: hold, holds, holding, hold back, holding torque, torque to hold, backstop torque,
    back-driving torque, t2nom, runback torque, run back torque, rollback torque, back torque, reverse
    torque
choices:
  part:
    backstop: backstop*, back stop*, back-stop*, holdback, anti-runback, anti-reverse, non-return
      device, sprag*, anti rollback, no back
    second_input: second input*, second input shaft, additional input*, extra input*, double input
    shaft_kit: solid output shaft, plug-in shaft, output shaft kit, output shaft dimension*, output
      shaft accessory, of the output shaft
    shrink_disc: shrink disc*, shrink disk*, locking assembly, hollow output shaft with shrink disc,
      hollow shaft with shrink disc
    cover: protection kit, hollow shaft protection*, hollow shaft cover, protective cover
    output_flange: output flange*, flange dimension*, flange weigh*
    torque_arm: torque arm*, reaction arm*
properties:
  backstop_load_factor: load factor, fc
  backstop_use_factor: application factor, factor fa
  backstop_ambient_factor: temperature factor, backstop temperature factor
  site_altitude_limit: max altitude, maximum altitude, highest altitude, altitude limit, what altitude,
    above sea level
  mineral_first_change: first oil change, first change
  holding_torque: holding torque, backstop torque, backstop capacity, backstop hold*, can hold, t2mmax,
    t2m max, guaranteed torque
  shrink_disc_screw_torque: tightening torque, screw torque, bolt torque, tighten*
  backlash_from: minimum backlash, lowest backlash
  backlash_test_share: measuring torque, test torque
  output_shaft_steel: shaft material, material of the output shaft, material is the output shaft,
    shaft made of, which steel, what steel
  z_hollow_bore: hollow shaft bore, hollow shaft diameter, hollow output shaft diameter, diameter
    of the hollow output shaft
