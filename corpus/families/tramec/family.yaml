name: Tramec
maker: Tramec
document: tramec-general
kind:
  en: gearboxes, general chapter
  it: riduttori, generalità
  de: Getriebe, allgemeiner Teil
slots:
  application: {}
  named_oil: {}
  span_end: {ends: true}
  gearbox_rating_nm: {unit: Nm, stands_in_for: [output_torque_nm]}
  base_thermal_power_kw: {unit: kW}
  unbroken_run_h: {unit: h}
  cool_down_h: {unit: h}
service: [before_start, running_in, outdoor_breather, long_standstill]
