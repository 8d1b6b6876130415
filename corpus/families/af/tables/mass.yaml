title: {en: Mass, it: Peso, de: Gewicht}
section: Technical data
headings:
  m: {property: mass, unit: kg, lettered: false}
parts:
  - rows: |
      line | @stages | @size=AF042 | @size=AF060 | @size=AF075 | @size=AF100 | @size=AF140 | @size=AF180 | @size=AF220
      119  | 1       | 0.6         | 1.3         | 3.7         | 6.9         | 13.7        | 28          | 48
      120  | 2       | 0.8         | 1.5         | 4.1         | 8.1         | 16.6        | 33          | 59
