name: VF/W
maker: Bonfiglioli
document: bonfiglioli-vf-w
kind:
  en: ATEX worm gearbox
  it: riduttore a vite senza fine ATEX
  de: ATEX-Schneckengetriebe
atex: true
sizes: [VF 30, VF 44, VF 49, W 63, W 75, W 86, W 110]
designations:
  - {pattern: 'vf[ _-]?(?P<number>\d{2,3})(?:[_/-](?P<ratio>\d{1,3}))?', size: 'VF {number}'}
  # After a number, W is more likely the watt ("750 W 50 Hz"), unless a real size follows.
  - pattern: '(?:(?<!\d )|(?=w[ _-]?(?:63|75|86|110)(?!\d)))w[ _-]?(?P<number>\d{2,3})(?:[_/-](?P<ratio>\d{1,3}))?'
    size: 'W {number}'
# Size, version and ratio (in either order), input, then flange, position and option.
code: '(?:vf|w)[ _-]?\d{2,3}[ _-]+(?:[afnpuvx-z][a-z]{0,3}\d?[ _-]+(?:d\d\d[ _-]+)?\d{1,3}|\d{1,3}[ _-]+[afnpuv][acfr]{0,3}\d?)[ _-]+(?:p ?\d{2,3}|hs)(?:[ _-]+(?:[bv]\d{1,2}|\d[dg](?:\d[dg])?[ -]?(?:t\d|\d{2,3})))*'
slots:
  worm_input: {}
  worm_version: {patterns: ['(uf[12]?|ufcr?[12]?|fa[12])', '(?:version|versione|forma|forma costruttiva|bauform|ausfuhrung) (fa|f[12]?|[npuv]|a(?! [a-z]{3}))']}
  worm_bore_mm: {unit: mm}
  worm_flange_mm: {unit: mm}
  worm_shaft_kit: {}
  worm_drive_element: {}
  worm_kr: {unit: ""}
  worm_tilted: {}
  atex_option: {patterns: ['(2d3d-1[36]0|2g3g-t[34])']}
  atex_atmosphere: {}
  surface_limit_c: {unit: °C}
  ambient_bound: {ends: true}
implies:
  motor_frame:
    56: &adapter {worm_input: IEC}
    63: *adapter
    71: *adapter
    80: *adapter
    90: *adapter
    100: *adapter
    112: *adapter
    132: *adapter
  motor_flange: {B5: *adapter, B14: *adapter}
service: [breather_plug, oil_level, operating_conditions, seals, service_intervals]
