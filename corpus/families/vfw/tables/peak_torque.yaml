title:
  en: Momentary peak torque
  it: Coppia massima istantanea
  de: Kurzzeitiges Spitzenmoment
section: Checks after selection
headings:
  peak: {property: worm_peak_share, unit: "%", lettered: false}
parts:
  - rows: |
      line | peak
      278  | 200
