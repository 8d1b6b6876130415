title: {en: Optional bores for the motor shaft, it: Fori opzionali per l'albero motore, de: Optionale Bohrungen für die Motorwelle}
section: Dimensions
headings:
  C3: {property: optional_motor_shaft, remarks: [bore_options]}
parts:
  - rows: |
      line | @size | @stages | @ratio                         | C3
      180  | AF075 | 1       |                                | 24
      217  | AF060 | 2       | 15, 20, 25, 30, 35, 40, 45, 50 | 12
      217  | AF075 | 2       | 15, 20, 25, 30, 35, 40, 45, 50 | 15.875
      217  | AF075 | 2       | 15, 20, 25, 30, 35, 40, 45, 50 | 19
      217  | AF100 | 2       |                                | 24
