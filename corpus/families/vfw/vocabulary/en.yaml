family: bonfiglioli, vf, vf w, vfw, w series, series w, worm, worms, wormbox*, wormgear*, worm gear*,
  worm box*, worm drive*, worm reducer*, worm and wheel, w range, w units
properties:
  atex_options: atex option*, ex option*, which option*, temperature classes, which temperature class,
    what temperature class, t class, t rating, which zones, what zones
  surface_temperature: surface temp*, skin temperature
  operating_temperature: ambient range, ambient temperature range, ambient limit*
  static_efficiency: static efficiency, starting efficiency, breakaway efficiency
  worm_versions: versions, which version*, what version*, housing styles, housing types, design forms
  worm_positions: mounting positions, which mounting*, what mounting*
  worm_temperature_factor: ftp, temperature factor, temperature correction, ambient factor
  worm_kr: kr, transmission constant, transmission factor
  worm_load_constant: gearbox constant*, load constant*, constants
  worm_adapter_power: installable power, maximum motor power, max motor power, highest motor power,
    power limit of the adapter, most powerful motor
  worm_hybrid_ratio: hybrid*, non standard motor*, non iec
  worm_motor_bore: motor bore, input bore, bore for the motor, motor shaft bore
  worm_flange_diameter: motor flange diameter, flange diameter, flange od, diameter of the motor flange,
    outer diameter, outside diameter
  worm_bolt_circle: bolt circle, hole circle, flange pcd
  worm_spigot: spigot*, pilot diameter, register diameter, centring diameter, centering diameter
  worm_centre_distance: centre distance, center distance, centres distance, shaft offset
  worm_keyway_width: keyway width, width of the keyway
  worm_self_locking: self lock*, selflock*, irreversib*, back driv*, backdriv*, hold the load, hold
    a load, holds the load, run backwards, self sustain*, run back
  worm_gas_group: gas group, dust group, explosion group, iia, iib, iic, iiia, iiib, iiic, hydrogen,
    acetylene
  shaft_diameter: bore, hollow bore, hollow shaft size, hollow shaft diameter
slots:
  worm_kr: kr, transmission constant, transmission factor
  surface_limit_c: surface, surface temp*, skin temperature, surface limit
  worm_flange_mm: flange, flange diameter
  worm_bore_mm: bore, hollow bore
choices:
  worm_input:
    IEC: iec input, iec adapter, motor adapter, iec flange, flanged motor, motor mounted directly
    HS: hs, solid input*, solid shaft input, free input shaft, bare input shaft, male input, plain
      input shaft, keyed input shaft
  mounting:
    B3: b3
    B6: b6
    B7: b7
    B8: b8
    V5: v5
    V6: v6
  motor_frame:
    56: p56
    63: p63
    71: p71
    80: p80
    90: p90
    100: p100
    112: p112
    132: p132
  worm_bore_mm:
    28: d28
    30: d30
  worm_shaft_kit:
    single: single ended, single sided, single output shaft, single shaft
    double: double ended, double sided, double output shaft, double shaft
  worm_drive_element:
    chain: sprocket*, chain drive, roller chain, chain wheel
    gear: spur gear, gear wheel, gear pinion, open gear*
    belt: belt pulley, belt drive, v belt*, vee belt*, timing belt*, toothed belt*, sheave
  worm_tilted:
    'true': inclined axis, tilted axis, mounted at an angle, mount it at an angle, installed at an
      angle, mounted inclined, mounted tilted, mount it tilted, inclined mounting, inclined position,
      tilt, tilted, slant*, at an angle, askew, skewed
  atex_atmosphere:
    gas: gas, gases, vapour*, vapor*, 2g, 3g
    dust: dust, dusts, 2d, 3d
    mine: mining, coal mine*, underground mine*, in a mine, in mines, colliery, firedamp
  ambient_bound:
    lower: how cold, coldest ambient, lowest ambient, minimum ambient
    upper: hottest ambient, highest ambient, maximum ambient, max ambient, how hot, how warm
  part:
    customer_shaft: customer shaft, customer s shaft, machine shaft, my own shaft, our own shaft,
      mating shaft
    feet: ka, kv
  brand:
    shell: shell, omala
    mobil: mobil*
    castrol: castrol
    kluber: klüber
    total: totalenergies
    agip: agip, eni
    bp: bp
    fuchs: fuchs
tools:
  vfw_atex: may it run, can it run, can i run, can we run, can i use, can we use, be used in, be installed
    in, allowed in, permitted in, approved for, certified for, suitable for zone, ok in zone, ok for
    zone, which option, what option, atex limits, operating limits, tilt, tilted, slant*, at an angle
  vfw_load_limits: permitted axial, permissible axial, allowable axial, max axial, maximum axial,
    how much axial, what axial, how much thrust, max thrust, maximum thrust, axial capacity, thrust
    capacity, what peak, how much peak, permitted peak, max peak, maximum peak, load limits, axial*,
    thrust, end load, peak*, overload*, radial*, overhung*, side load
