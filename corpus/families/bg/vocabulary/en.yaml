family: bg, servomech, bevel, bevels, spiral bevel, right angle box*, right angle gearbox*, right
  angle drive*, angle drive*, angle gear*, mitre, miter, t box, t drive
properties:
  cube_edge: cube size, housing size, size of the housing, housing edge, side length, cube edge, size
    of the cube, big is the cube, cube measure*, cube side
  cube_hole_spacing: hole spacing, hole pattern, bolt pattern, hole centres, hole centers, hole pitch,
    spacing of the fixing holes
  cube_thread: fixing hole*, mounting hole*, fixing thread*, mounting thread*, fixing screw*, mounting
    bolt*, tapped holes
  hub_centring: centring diameter, centering diameter, pilot diameter, register diameter
  end_thread: end thread, shaft end thread, thread in the shaft*, centre hole, center hole, tapped
    hole in the shaft
  shaft_diameter: bore, bore size, bore diameter
  bevel_hollow_bore: hollow shaft bore, hollow shaft diameter, hollow output bore, bore of the hollow
    output, diameter of the hollow output
  shaft_fit: shaft tolerance, bore tolerance, tolerance of the shaft, tolerance of the bore, shaft
    fit
  extra_bearing: bearings of the additional output, additional output bearing*
  extra_shaft_diameter: diameter of the additional output, additional output diameter, extra shaft
    diameter, diameter of the extra shaft
  extra_shaft_length: length of the additional output, length of the extra shaft
  extra_thread: thread of the additional output
  extra_key: key of the additional output, additional output key, key of the extra shaft
  mf_outer_diameter: flange diameter, flange outer diameter, flange od, outer diameter of the flange,
    outer diameter, outside diameter
  mf_bolt_circle: bolt circle, flange pcd, pcd
  mf_spigot: spigot, flange register, flange pilot
  mf_holes: flange holes, holes in the flange, flange bolts
  motor_sizes: which flanges, what flanges
  gear_mesh_efficiency: gear efficiency, mesh efficiency, efficiency of the gears
  bearing_efficiency: bearing efficiency, efficiency of the bearings
  reduced_backlash: reduced backlash, low backlash version, low backlash option
  bevel_load_factor: load factor, fc, fc1, fc2, fc3
  daily_use_factor: daily use factor, usage factor, utilisation factor, utilization factor, fu
  gear_life_factor: life factor, fd, life multiplier
  bevel_ambient_factor: temperature factor, ambient factor, ambient temperature factor
  intermittence_factor: intermittence factor, intermittency factor, duty factor
  most_shafts: how many shafts
  offered_outputs: which outputs, what outputs
  working_positions: which mounting positions, what mounting positions, which positions
  base_schemes: which schemes, what schemes
  bevel_spare_item: item number, position number, which item, exploded view number
  grease_speed_limit: grease to oil, grease speed limit, speed limit for grease, changeover speed,
    switch to oil
  scheme_rotation: which way, clockwise, anticlockwise, counterclockwise, which direction, what direction
choices:
  bevel_input:
    S: standard input, standard input shaft, solid input, solid input shaft, input shaft standard,
      standard solid input, input standard, standard solid shaft input, plain input, plain input shaft,
      male input, normal input shaft, solid shaft input, solid shaft in
    R: oversize* input, oversize* input shaft, larger input shaft, bigger input shaft, enlarged input*,
      reinforced input*, thicker input shaft, heavy duty input shaft, input oversize*, input shaft
      oversize*, oversize* solid input, larger solid input
    MF: motor flange, iec flange, iec input, flanged, flange input, motor adapter, hollow input
    MA: special flange, special motor flange, servo flange, hydraulic motor flange
  bevel_output:
    M1: single output, single output shaft, single ended, single sided, one side only, on one side,
      single extension
    M2: double output, double output shaft, double ended, double sided, both sides, through shaft,
      double extension
    H: hollow, hollow shaft, hollow output, hollow bore
    S1: supported output, one supported shaft, standard supported output
    R1: oversize* supported output, larger supported output
    S2: counter rotating, counterrotating, contra rotating, two supported shafts
    R2: oversize* counter rotating, larger counter rotating, counter rotating oversize*
  extra_output:
    S: standard additional output, standard extra output, standard extra shaft
    R: oversize* additional output, larger additional output, oversize* extra output, oversize* extra
      shaft
  mounting:
    HO: position ho, mounting ho, all horizontal, everything horizontal, both horizontal, shafts horizontal,
      horizontal shafts, input and output horizontal, horizontal mounting, horizontal position, mounted
      horizontally
    VU: vu, input up, input upwards, input pointing up, input vertical upright, input on top
    VD: vd, input down, input downwards, input pointing down, input vertical inverted, input from
      below
    SD: sd, wheel down, wheel below, wheel at the bottom
    SU: position su, mounting su, wheel up, wheel on top
  brand:
    Agip: agip, eni, blasia, blasias
    Shell: shell, omala, gadus
    Mobil: mobil, mobilgear
    Klüber: kluber*, klueber*
    Castrol: castrol
    Fuchs: fuchs
  bevel_spare:
    pinion: bevel pinion
    wheel: crown wheel
    side_cover: side cover
    o_ring: o ring*, oring*
    nilos_ring: nilos
    adjusting_ring: adjusting ring
    spacer: spacer*
    circlip: circlip*, snap ring*, retaining ring*
    shim: shim
    sealing_cap: sealing cap
tools:
  bg_thermal: corrected thermal power, ptc, overheat*, too hot, thermally, thermal check, thermal,
    run hot, runs hot, heat up, thermal*
  bg_service_factor: what service factor, which service factor, total service factor, combined factor
slots:
  load_variation_percent: swing*, fluctuat*, varies, variation*, overload*, peaks of, surges
