title:
  en: Surface temperature of the ATEX options
  it: Temperatura superficiale delle opzioni ATEX
  de: Oberflächentemperatur der ATEX-Optionen
section: Available options
headings:
  t: {property: surface_temperature, unit: °C, lettered: false}
parts:
  - rows: |
      line    | @atex_option | @atex_atmosphere | @zone  | @temperature_class | t
      354-357 | 2D3D-160     | dust             | 21, 22 |                    | 160
      359-362 | 2D3D-130     | dust             | 21, 22 |                    | 130
      364-367 | 2G3G-T3      | gas              | 1, 2   | T3                 | 200
      369-372 | 2G3G-T4      | gas              | 1, 2   | T4                 | 135
