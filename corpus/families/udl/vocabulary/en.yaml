family: udl, tramec, variator*, speed variator*, variable speed gear*, variable speed unit, mechanical
  variable speed, varispeed
properties:
  output_speed: speed range, range of speed*, adjustment range, rpm range, speed, speeds, rpm
  variator_top_speed: n2max, n2 max, top speed, max speed, maximum speed, highest speed, max output
    speed, maximum output speed, highest output speed, how fast, fastest
  variator_lowest_speed: n2min, n2 min, lowest speed, min speed, minimum speed, min output speed,
    minimum output speed, lowest output speed, how slow, slowest, how slow*
  torque_at_lowest_speed: t2max, t2 max, max torque, maximum torque, highest torque, max output torque,
    maximum output torque, torque at low speed, torque at the lowest speed, torque at minimum speed
  torque_at_top_speed: t2min, t2 min, min torque, minimum torque, torque at top speed, torque at full
    speed, torque at maximum speed, torque at max speed
  variator_flange_diameter: flange diameter, flange size, output flange diameter, which flange, what
    flange, outer diameter, outside diameter
  variator_positions: mounting positions, which positions, what positions
  variator_poles: poles, pole number
  variator_voltage: voltage*, volts
  variator_frequency_hz: frequency
  variator_altitude: altitude, above sea level
  rated_power: how powerful
slots:
  variator_poles: pole, poles
  variator_frequency_hz: frequency
choices:
  mounting:
    B5: position b5, mounting b5, mounted b5, b5 position, b5 mounting
  brand:
    IP: ip fluid, ip oil, from ip, ip brand
    Shell: shell
    Mobil: mobil, exxonmobil
    Fina: fina
    BP: bp
    Esso: from esso, esso oil, esso fluid, esso atf
    Chevron: chevron
    Agip: agip
    Castrol: castrol
    Texaco: texaco
    Klüber: klüber
tools:
  udl_lubrication: atf, dexron, fluid, fluids, top up
