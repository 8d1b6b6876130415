title:
  en: Hybrid motor inputs, highest ratio
  it: Predisposizioni ibride, rapporto massimo
  de: Hybride Motoranschlüsse, größte Übersetzung
section: Non-standard motors
remarks: [hybrid_reading]
headings:
  i: {property: worm_hybrid_ratio, unit: "", lettered: false}
parts:
  - where: {worm_input: IEC}
    rows: |
      line | @size | @motor_shaft_mm | i @worm_flange_mm=80 | i @worm_flange_mm=90 | i @worm_flange_mm=105 | i @worm_flange_mm=120 | i @worm_flange_mm=140 | i @worm_flange_mm=160 | i @worm_flange_mm=200
      705  | VF 30 | 9               |                      | 70                   | -                     |                       | 70                    | -                     | -
      706  | VF 30 | 11              | 60                   |                      | -                     | 60                    |                       | -                     | -
      708  | VF 44 | 11              | -                    |                      | 70                    | -                     |                       | 70                    | -
      709  | VF 44 | 14              | -                    | 35                   |                       | -                     | 35                    |                       | -
      711  | VF 49 | 11              | -                    |                      | 70                    | 70                    |                       | 70                    | 70
      712  | VF 49 | 14              | -                    | 60                   |                       | 60                    | 60                    |                       | 60
      713  | VF 49 | 19              | -                    | 28                   | 28                    |                       | 28                    | 28                    |
      714  | W 63  | 19              | -                    | -                    | -                     | -?hybrid_standard     | 64                    | -                     |
      715  | W 75  | 14              | -                    | -                    | -                     | -                     | -                     |                       | 100
      716  | W 75  | 19              | -                    | -                    | -                     |                       | 100                   | 100                   |
      717  | W 75  | 24              | -                    | -                    | -                     | 100                   |                       | 100                   |
      718  | W 86  | 14              | -                    | -                    | -                     | -                     | -                     |                       | 100
      719  | W 86  | 19              | -                    | -                    | -                     |                       | 100                   | 100                   |
      720  | W 86  | 24              | -                    | -                    | -                     | 100                   |                       | 100                   |
      721  | W 110 | 19              | -                    | -                    | -                     |                       | 100                   | -                     | -?hybrid_standard
      722  | W 110 | 24              | -                    | -                    | -                     | 100                   |                       | -                     | -?hybrid_standard
  - rows: |
      line | @size | @worm_input | i @worm_flange_mm=80 | i @worm_flange_mm=90 | i @worm_flange_mm=105 | i @worm_flange_mm=120 | i @worm_flange_mm=140 | i @worm_flange_mm=160 | i @worm_flange_mm=200
      707  | VF 44 | HS          | -                    | 70                   | 70                    | -                     | 70                    | 70                    | -
      710  | VF 49 | HS          | -                    | 70                   | 70                    | 70                    | 70                    | 70                    | 70
