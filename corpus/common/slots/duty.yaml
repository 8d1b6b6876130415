# What users tell us about any gearbox. A family declares further slots in its family.yaml.
family: {}
size: {}
code: {}
ratio: {unit: ""}
exact_ratio: {}
stages: {unit: ""}
input_speed_rpm: {unit: rpm}
max_input_speed_rpm: {unit: rpm, stands_in_for: [input_speed_rpm]}
output_speed_rpm: {unit: rpm}
min_output_speed_rpm: {unit: rpm}
max_output_speed_rpm: {unit: rpm}
output_torque_nm: {unit: Nm, stands_in_for: [holding_torque_nm]}
peak_torque_nm: {unit: Nm}
motor_peak_torque_nm: {unit: Nm}
motor_torque_nm: {unit: Nm}
holding_torque_nm: {unit: Nm}
output_power_kw: {unit: kW}
motor_power_kw: {unit: kW}
load: {}
driver: {}
brake_motor: {}
cooling: {}
service_factor: {unit: ""}
efficiency_percent: {unit: "%"}
starts_per_hour: {unit: /h}
hours_per_day: {unit: h/d}
life_h: {unit: h}
running_percent: {unit: "%"}
minutes_per_hour: {unit: min/h}
ambient_c: {unit: °C}
min_ambient_c: {unit: °C}
altitude_m: {unit: m}
radial_load_n: {unit: N}
axial_load_n: {unit: N}
input_radial_load_n: {unit: N}
input_axial_load_n: {unit: N}
pulley_diameter_mm: {unit: mm}
max_backlash_arcmin: {unit: arcmin}
max_mass_kg: {unit: kg}
motor_shaft_mm: {unit: mm}
load_inertia_kgcm2: {unit: kg·cm²}
motor_inertia_kgcm2: {unit: kg·cm²}
accel_time_s: {unit: s}
constant_time_s: {unit: s}
decel_time_s: {unit: s}
pause_time_s: {unit: s}
accel_torque_nm: {unit: Nm}
constant_torque_nm: {unit: Nm}
decel_torque_nm: {unit: Nm}
explosive: {}
lifting: {}
zone: {unit: ""}
temperature_class: {patterns: ['(t[1-6])']}
motor_frame: {unit: ""}
motor_flange: {patterns: ['(b ?14|b ?5)']}
mounting: {}
side: {}
part: {explicit: true, self_named: true}
symbol: {}
topic: {}
lubricant: {self_named: true}
oil_base: {self_named: true}
brand: {self_named: true}
viscosity_grade: {unit: ""}
priority: {}
property: {}
properties: {}
sizes: {}
question: {}
