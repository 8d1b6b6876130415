title:
  en: Highest motor power on each IEC adapter
  it: Potenza massima per predisposizione IEC
  de: Höchste Motorleistung je IEC-Adapter
section: Motor adapters
headings:
  P: {property: worm_adapter_power, unit: kW, lettered: false}
parts:
  - rows: |
      line    | @motor_frame | P
      673-674 | 56           | 0.09
      673-674 | 63           | 0.25
      673-674 | 71           | 0.55
      673-674 | 80           | 1.1
      673-674 | 90           | 1.85
      673-674 | 100          | 3
      673-674 | 112          | 4
      673-674 | 132          | 9.2
