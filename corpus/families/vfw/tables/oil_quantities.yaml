title:
  en: Oil quantities
  it: Quantità di olio
  de: Ölmengen
section: Lubrication
headings:
  oil: {property: oil_quantity, unit: l, lettered: false}
  oil#2: {property: oil_quantity, unit: l, lettered: false, remarks: [shipped_dry]}
parts:
  - rows: |
      line | @size | @ratio                          | oil
      384  | VF 30 |                                 | 0.045
      385  | VF 44 |                                 | 0.075
      386  | VF 49 |                                 | 0.12
      394  | W 63  | 7, 10, 12, 15                   | 0.31
      395  | W 63  | 19, 24, 30, 38, 45, 64          | 0.38
      396  | W 75  | 7, 10, 15                       | 0.48
      397  | W 75  | 30, 40                          | 0.52
      398  | W 75  | 20, 25, 50, 60, 80, 100         | 0.56
      399  | W 86  | 7, 10, 15                       | 0.64
      400  | W 86  | 30                              | 0.73
      401  | W 86  | 20, 23, 40, 46, 56, 64, 80, 100 | 0.90
  - rows: |
      line | @size | @ratio                              | oil#2 @mounting=B3 | oil#2 @mounting=B6 | oil#2 @mounting=B7 | oil#2 @mounting=B8 | oil#2 @mounting=V5 | oil#2 @mounting=V6
      402  | W 110 | 7, 10, 15                           | 1.3                | 1.7                | 1.7                | 1.9                | 1.9                | 1.8
      403  | W 110 | 20, 23, 30, 40, 46, 56, 64, 80, 100 | 2.2                | 1.7                | 1.7                | 1.9                | 1.9                | 1.8
