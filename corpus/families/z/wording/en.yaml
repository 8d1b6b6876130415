labels:
  z_series: Z series
  z_hollow_bore: bore of the hollow shaft
  shrink_disc_screw_torque: screw torque of the shrink disc
  backstop_oil_grade: ISO viscosity of the synthetic oil with a backstop
  backlash_from: lower end of the backlash range
  backlash_test_share: highest measuring torque, as a share of the maximum torque
  output_shaft_steel: tempered steel of the output shaft
choices:
  part:
    backstop: backstop
    second_input: second input
  z_series:
    A: Z..A
    B: Z..B
    C: Z..C
notes:
  backstop_only: "{answer} This checks the backstop only, not the gearbox's own rating."
  no_backstop_for: >-
    No, {size} cannot have a backstop. Tramec offers it only for the two- and three-stage gearboxes,
    Z..B and Z..C.
  backstop_instead: If you need a backstop, tell me the torque that it must hold and the ratio.
  torque_is_held: Your {torque} is taken as the torque that the backstop must hold at standstill.
  nearest_ratio: >-
    The table has no ratio {wanted}; the result holds only for the nearest nominal ratio, {listed}.
  without_backstop: "{advice} Without one: {otherwise}"
