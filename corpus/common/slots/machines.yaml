# What users tell us about the driven machine.
machine: {}
moved_mass_kg: {unit: kg}
linear_speed_m_s: {unit: m/s}
travel: {}
incline_deg: {unit: °}
incline_percent: {unit: "%"}
friction: {unit: ""}
thrust_n: {unit: N}
screw_lead_mm: {unit: mm}
rope_falls: {unit: ""}
table_diameter_mm: {unit: mm}
machine_efficiency_percent: {unit: "%"}
