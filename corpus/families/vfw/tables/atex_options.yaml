title:
  en: ATEX options by size and ratio
  it: Opzioni ATEX per grandezza e rapporto
  de: ATEX-Optionen nach Größe und Übersetzung
section: Technical data
remarks: [option_extent]
headings:
  option: {property: atex_options, unit: "", lettered: false}
parts:
  - rows: |
      line | @size | @worm_input | @ratio                                         | option   | option                   | option               | option
      542  | VF 30 | IEC         | 15, 20, 30, 40, 60, 70                         | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      555  | VF 44 | IEC, HS     | 7, 10, 14                                      | 2D3D-160 |                          | 2G3G-T3              |
      558  | VF 44 | IEC, HS     | 20, 28, 35, 46, 60, 70                         | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      571  | VF 49 | IEC, HS     | 7, 10, 14                                      | 2D3D-160 |                          | 2G3G-T3              |
      574  | VF 49 | IEC, HS     | 18, 24, 28, 36, 45, 60, 70                     | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      591  | W 63  | IEC         | 7, 10, 12                                      | 2D3D-160 |                          | 2G3G-T3              |
      591  | W 63  | HS          | 7, 10, 12                                      |          |                          | 2G3G-T3?w63_solid_t4 |
      594  | W 63  | IEC         | 15, 19, 24, 30, 38, 45, 64, 80, 100            | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      594  | W 63  | HS          | 15, 19, 24, 30, 38, 45, 64, 80, 100            |          |                          | 2G3G-T3              | 2G3G-T4
      611  | W 75  | IEC         | 7, 10, 15                                      | 2D3D-160 | 2D3D-130?cool_low_ratios | 2G3G-T3              | 2G3G-T4?cool_low_ratios
      611  | W 75  | HS          | 7, 10, 15                                      |          |                          | 2G3G-T3              | 2G3G-T4?cool_low_ratios
      611  | W 75  | IEC         | 20, 25, 30, 40, 50, 60, 80, 100                | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      611  | W 75  | HS          | 20, 25, 30, 40, 50, 60, 80, 100                |          |                          | 2G3G-T3              | 2G3G-T4
      630  | W 86  | IEC         | 7, 10, 15                                      | 2D3D-160 | 2D3D-130?cool_low_ratios | 2G3G-T3              | 2G3G-T4?cool_low_ratios
      630  | W 86  | HS          | 7, 10, 15                                      |          |                          | 2G3G-T3              | 2G3G-T4?cool_low_ratios
      630  | W 86  | IEC         | 20, 23, 30, 40, 46, 56, 64, 80, 100            | 2D3D-160 | 2D3D-130                 | 2G3G-T3              | 2G3G-T4
      630  | W 86  | HS          | 20, 23, 30, 40, 46, 56, 64, 80, 100            |          |                          | 2G3G-T3              | 2G3G-T4
      651  | W 110 | IEC         | 7, 10, 15, 20, 23, 30, 40, 46, 56, 64, 80, 100 | 2D3D-160 |                          | 2G3G-T3              |
      651  | W 110 | HS          | 7, 10, 15, 20, 23, 30, 40, 46, 56, 64, 80, 100 |          |                          | 2G3G-T3              |
