family: tramec, bevel helical gearbox*, shaft-mounted gearbox*
tools:
  tramec_service_factor: service factor*, duty factor, fs, load class
  tramec_required_rating: required rating, rating, rated torque, required torque, t2m, what size,
    which size, which gearbox, select*, sizing, strong enough
  tramec_input_power: input power, power needed, power required, how much power, what power, what
    ratio
  tramec_thermal_power: thermal*, overheat*, too hot, ptc, pt0
  tramec_backstop: backstop*, back stop*, holdback, t2nom
slots:
  gearbox_rating_nm: t2m, rated at, rated for, rated torque, gearbox rating, catalog torque, catalogue
    torque
  base_thermal_power_kw: pt0, pto, thermal power, rated thermal power, thermal rating, thermal capacity
  unbroken_run_h: at a time, at a stretch, in one go, per run, nonstop for
  cool_down_h: cool down, cools down, cool-down, cooling pause, rests, rest of
  starts_per_hour: engagement*, engages, insertion*
  holding_torque_nm: hold, holds, holding, hold back, holding torque, torque to hold, backstop torque,
    back-driving torque, t2nom, runback torque, run back torque, rollback torque, back torque, reverse
    torque
choices:
  part:
    backstop: backstop*, back stop*, back-stop*, holdback, anti-runback, anti-reverse, non-return
      device, sprag*, anti rollback, no back
  load:
    uniform: class a, load class a
    moderate: class b, load class b
    heavy: class c, load class c
  application:
    liquid_agitator: pure liquid agitator*, liquid agitator*, liquid mixer*, agitator* for pure liquid*,
      pure liquid*
    solids_agitator: liquid and solid agitator*, agitator* for liquids and solids, agitator* for liquids
      with solids, liquids and solids, liquids with solids, slurry agitator*, slurry mixer*
    furnace_feeder: furnace feeder*, kiln feeder*, oven feeder*, stoker*
    disc_feeder: disc feeder*, disk feeder*, table feeder*
    air_washer_filter: air laundry filter*, air washing filter*, air washer*, air wash filter*
    generator: generator, generators, alternator*
    centrifugal_pump: centrifugal pump*
    uniform_conveyor: uniform load conveyor*, uniformly loaded conveyor*, evenly loaded conveyor*,
      uniformly loaded belt conveyor*, conveyor* with uniform load, conveyor* with a uniform load
    belt_conveyor: belt conveyor*, conveyor belt*, band conveyor*
    belt_feeder: belt feeder*
    medium_winch: medium service winch*, medium duty winch*, medium-duty winch*, medium duty hoist*
    gravel_filter: stone and gravel filter*, gravel filter*, stone filter*
    dewatering_screw: dewatering screw*, sewage screw*, wastewater screw*
    flocculator: flocculator*
    vacuum_filter: vacuum filter*
    bucket_elevator: bucket elevator*, bucket conveyor*
    crane: crane, cranes
    heavy_winch: heavy duty hoist*, heavy-duty hoist*, heavy duty winch*, heavy-duty winch*, heavy
      hoist*, heavy winch*
    extruder: extruder*, extrusion
    rubber_calender: rubber calender*, rubber calendar*, crusher rubber calender*, calender*
    brick_press: brick press*
    planing_machine: planing machine*, planer, planers
    ball_mill: ball mill*
    agitator: agitator*, mixer*, stirrer*
    conveyor: conveyor, conveyors
    winch: winch, winches, hoist, hoists
    feeder: feeder, feeders
  brand:
    Shell: shell
    BP: bp
    Texaco: texaco
    Castrol: castrol
    Klüber: klüber, klueber
    Mobil: mobil, exxonmobil
    Agip: agip, eni
    Fuchs: fuchs
    Esso: esso
    Total: totalenergies, total oil
    Chevron: chevron
  named_oil:
    Omala OIL 460: omala 460, omala oil 460, shell omala 460, shell omala oil 460
    Omala OIL 320: omala 320, omala oil 320, shell omala 320, shell omala oil 320
    Omala OIL 220: omala 220, omala oil 220, shell omala 220, shell omala oil 220
    Energol GRXP 460: energol grxp 460, energol gr xp 460, energol gr-xp 460, bp energol grxp 460,
      bp energol gr xp 460, bp energol gr-xp 460
    Energol GRXP 320: energol grxp 320, energol gr xp 320, energol gr-xp 320, bp energol grxp 320,
      bp energol gr xp 320, bp energol gr-xp 320
    Energol GRXP 220: energol grxp 220, energol gr xp 220, energol gr-xp 220, bp energol grxp 220,
      bp energol gr xp 220, bp energol gr-xp 220
    Meropa 460: meropa 460, texaco meropa 460
    Meropa 320: meropa 320, texaco meropa 320
    Meropa 220: meropa 220, texaco meropa 220
    Alpha SP 460: alpha sp 460, castrol alpha sp 460
    Alpha SP 320: alpha sp 320, castrol alpha sp 320
    Alpha SP 220: alpha sp 220, castrol alpha sp 220
    Lamora 460: lamora 460, klüber lamora 460
    Lamora 320: lamora 320, klüber lamora 320
    Lamora 220: lamora 220, klüber lamora 220
    Mobilgear 634: mobilgear 634, mobil mobilgear 634
    Mobilgear 632: mobilgear 632, mobil mobilgear 632
    Mobilgear 630: mobilgear 630, mobil mobilgear 630
    Omala S4 WE 460: omala s4 we 460, shell omala s4 we 460
    Omala S4 WE 320: omala s4 we 320, shell omala s4 we 320
    Omala S4 WE 220: omala s4 we 220, shell omala s4 we 220
    Omala S4 WE 150: omala s4 we 150, shell omala s4 we 150
    Energol SGXP460: energol sgxp460, energol sg xp460, energol sg-xp460, energol sgxp 460, energol
      sg xp 460, energol sg-xp 460, bp energol sgxp460, bp energol sg xp460, bp energol sg-xp460,
      bp energol sgxp 460, bp energol sg xp 460, bp energol sg-xp 460
    Energol SGXP320: energol sgxp320, energol sg xp320, energol sg-xp320, energol sgxp 320, energol
      sg xp 320, energol sg-xp 320, bp energol sgxp320, bp energol sg xp320, bp energol sg-xp320,
      bp energol sgxp 320, bp energol sg xp 320, bp energol sg-xp 320
    Energol SGXP220: energol sgxp220, energol sg xp220, energol sg-xp220, energol sgxp 220, energol
      sg xp 220, energol sg-xp 220, bp energol sgxp220, bp energol sg xp220, bp energol sg-xp220,
      bp energol sgxp 220, bp energol sg xp 220, bp energol sg-xp 220
    Energol SG 150: energol sg 150, bp energol sg 150
    Synlube CLP 460: synlube clp 460, texaco synlube clp 460
    Synlube CLP 320: synlube clp 320, texaco synlube clp 320
    Synlube CLP 220: synlube clp 220, texaco synlube clp 220
    Agip Blasias S 320: blasia s 320, blasias s 320, agip blasia s 320, agip blasias s 320
    Agip Blasias S 220: blasia s 220, blasias s 220, agip blasia s 220, agip blasias s 220
    Agip Blasias S 150: blasia s 150, blasias s 150, agip blasia s 150, agip blasias s 150
    Omala OIL RL/HD 460: omala hd 460, omala rl 460, omala rl/hd 460, omala oil hd 460, omala oil
      rl 460, shell omala hd 460, shell omala rl 460, omala oil rl/hd 460, shell omala rl/hd 460,
      shell omala oil hd 460, shell omala oil rl 460, shell omala oil rl/hd 460
    Omala OIL RL/HD 320: omala hd 320, omala rl 320, omala rl/hd 320, omala oil hd 320, omala oil
      rl 320, shell omala hd 320, shell omala rl 320, omala oil rl/hd 320, shell omala rl/hd 320,
      shell omala oil hd 320, shell omala oil rl 320, shell omala oil rl/hd 320
    Omala OIL RL/HD 220: omala hd 220, omala rl 220, omala rl/hd 220, omala oil hd 220, omala oil
      rl 220, shell omala hd 220, shell omala rl 220, omala oil rl/hd 220, shell omala rl/hd 220,
      shell omala oil hd 220, shell omala oil rl 220, shell omala oil rl/hd 220
    Omala OIL RL/HD 150: omala hd 150, omala rl 150, omala rl/hd 150, omala oil hd 150, omala oil
      rl 150, shell omala hd 150, shell omala rl 150, omala oil rl/hd 150, shell omala rl/hd 150,
      shell omala oil hd 150, shell omala oil rl 150, shell omala oil rl/hd 150
    Alpha Synt 460: alpha synt 460, castrol alpha synt 460
    Alpha Synt 320: alpha synt 320, castrol alpha synt 320
    Alpha Synt 220: alpha synt 220, castrol alpha synt 220
    Alpha Synt 150: alpha synt 150, castrol alpha synt 150
    Synteso D460 EP: synteso d460, synteso d 460, syntheso d460, syntheso d 460, synteso d460 ep,
      synteso d 460 ep, syntheso d460 ep, syntheso d 460 ep, klüber synteso d460, klüber synteso d
      460, klüber syntheso d460, klüber syntheso d 460, klüber synteso d460 ep, klüber synteso d 460
      ep, klüber syntheso d460 ep, klüber syntheso d 460 ep
    Synteso D320 EP: synteso d320, synteso d 320, syntheso d320, syntheso d 320, synteso d320 ep,
      synteso d 320 ep, syntheso d320 ep, syntheso d 320 ep, klüber synteso d320, klüber synteso d
      320, klüber syntheso d320, klüber syntheso d 320, klüber synteso d320 ep, klüber synteso d 320
      ep, klüber syntheso d320 ep, klüber syntheso d 320 ep
    Synteso D220 EP: synteso d220, synteso d 220, syntheso d220, syntheso d 220, synteso d220 ep,
      synteso d 220 ep, syntheso d220 ep, syntheso d 220 ep, klüber synteso d220, klüber synteso d
      220, klüber syntheso d220, klüber syntheso d 220, klüber synteso d220 ep, klüber synteso d 220
      ep, klüber syntheso d220 ep, klüber syntheso d 220 ep
    Synteso D150 EP: synteso d150, synteso d 150, syntheso d150, syntheso d 150, synteso d150 ep,
      synteso d 150 ep, syntheso d150 ep, syntheso d 150 ep, klüber synteso d150, klüber synteso d
      150, klüber syntheso d150, klüber syntheso d 150, klüber synteso d150 ep, klüber synteso d 150
      ep, klüber syntheso d150 ep, klüber syntheso d 150 ep
    SHC 634: shc 634, mobil shc 634
    SHC 632: shc 632, mobil shc 632
    SHC 630: shc 630, mobil shc 630
    SHC 629: shc 629, mobil shc 629
    Omala: omala, shell omala
    Omala S4 WE: omala s4 we, shell omala s4 we
    Omala RL/HD: omala hd, omala rl, omala rl/hd, shell omala hd, shell omala rl, omala oil rl/hd,
      shell omala rl/hd, shell omala oil rl/hd
    Energol: energol, bp energol
    Energol GRXP: energol grxp, energol gr-xp, bp energol grxp, bp energol gr-xp
    Energol SGXP: energol sgxp, energol sg-xp, bp energol sgxp, bp energol sg-xp
    Meropa: meropa, texaco meropa
    Alpha SP: alpha sp, castrol alpha sp
    Alpha Synt: alpha synt, castrol alpha synt
    Lamora: lamora, klüber lamora
    Mobilgear: mobilgear, mobil mobilgear
    Synlube CLP: synlube clp, texaco synlube clp
    Blasia S: blasia s, agip blasia s
    Synteso D: synteso d, syntheso d, klüber synteso d, klüber syntheso d
    SHC: shc, mobil shc
    unlisted: omala s2, omala s2 g, omala s2 gx, omala s4 gx, omala s4 gxv, shell omala s2, shell
      omala s4 gx, shell omala s4 gxv, tivela, shell tivela, mobilgear 600, mobilgear shc, mobilgear
      xmp, shc gear, mobil shc gear, glygoyle, mobil glygoyle, alphasyn, castrol alphasyn, optigear,
      meropa synthetic, meropa xl, blasia, agip blasia, blasia sx, klübersynth, klüberoil, renolin,
      carter ep, spartan ep
properties:
  backstop_load_factor: load factor, fc
  backstop_use_factor: application factor, factor fa
  backstop_ambient_factor: temperature factor, backstop temperature factor
  site_altitude_limit: max altitude, maximum altitude, highest altitude, altitude limit, what altitude,
    above sea level
  mineral_first_change: first oil change, first change
  driven_machine_class: load class, which class, what class, application class
  engine_multiplier: engine factor, engine multiplier, multiplication factor
  emergency_overload: momentary overload, emergency overload, overload capacity
  heat_ambient_coefficient: temperature coefficient, thermal factor, coefficient ft
  heat_cooling_coefficient: cooling coefficient, cooling factor, ventilation factor, fv
  heat_use_coefficient: utilization coefficient, utilisation coefficient, coefficient fu, factor fu
  heat_reference_ambient: reference temperature, reference ambient
  oil_temperature_limit: oil temperature, sump temperature, how hot, oil temp*
  mating_shaft_fit: shaft tolerance, shaft fit
  mating_bore_fit: bore tolerance, hole tolerance, hub tolerance
