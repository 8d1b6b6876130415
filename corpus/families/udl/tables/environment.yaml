title: {en: Ambient limits, it: Limiti ambientali, de: Umgebungsgrenzen}
section: 1.7 Installation
headings:
  operating_temperature: {property: operating_temperature, unit: °C, lettered: false, remarks: [general_limits]}
  variator_altitude: {property: variator_altitude, unit: m, lettered: false, remarks: [general_limits]}
parts:
  - rows: |
      line | operating_temperature @range_end=lowest | operating_temperature @range_end=highest | variator_altitude
      617  | -20                                     | 40                                       | 1000
