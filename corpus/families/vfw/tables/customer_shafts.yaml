title:
  en: Customer's shaft
  it: Albero cliente
  de: Kundenwelle
section: Customer's shaft
headings:
  A1: {remarks: [customer_shaft_fit]}
  A2: {property: shaft_diameter, where: {side: output}, remarks: [customer_shaft_fit]}
  G: {remarks: [customer_shaft_fit]}
  key: {property: key, unit: "", where: {side: output}, lettered: false}
parts:
  - where: {part: customer_shaft}
    rows: |
      line | @size | @worm_bore_mm | A1 | A2 | A3 | B   | B1   | B2 | C  | D   | E   | F    | G  | R   | S
      1303 | VF 30 |               | 19 | 14 | 13 | 53  | 18.5 | 16 | 40 | 6.5 | 6.5 | 16   | 5  | 0.5 | 1.5
      1304 | VF 44 |               | 23 | 18 | 17 | 62  | 22.5 | 17 | 50 | 6   | 6   | 20.5 | 6  | 0.5 | 1.5
      1305 | VF 49 |               | 30 | 25 | 24 | 80  | 20.5 | 39 | 20 | 2   | 2   | 28   | 8  | 1   | 1.5
      1306 | W 63  |               | 30 | 25 | 24 | 118 | 38   | 42 | 35 | 2   | 2   | 28   | 8  | 1   | 1.5
      1307 | W 75  | 28            | 35 | 28 | 27 | 125 | 38   | 49 | 40 | 2   | 2   | 31   | 8  | 1   | 1.5
      1308 | W 75  | 30            | 35 | 30 | 29 | 125 | 38   | 49 | 40 | 2   | 2   | 33   | 8  | 1   | 1.5
      1309 | W 86  |               | 42 | 35 | 34 | 138 | 43   | 52 | 40 | 2   | 2   | 38   | 10 | 1.5 | 1.5
      1310 | W 110 |               | 48 | 42 | 41 | 153 | 43   | 67 | 50 | 2   | 2   | 45   | 12 | 1.5 | 2
  - rows: |
      line | @size | @worm_bore_mm | key
      1303 | VF 30 |               | 5x5x40 A
      1304 | VF 44 |               | 6x6x50 A
      1305 | VF 49 |               | 8x7x20 A
      1306 | W 63  |               | 8x7x35 A
      1307 | W 75  | 28            | 8x7x40 A
      1308 | W 75  | 30            | 8x7x40 A
      1309 | W 86  |               | 10x8x40 A
      1310 | W 110 |               | 12x8x50 A
