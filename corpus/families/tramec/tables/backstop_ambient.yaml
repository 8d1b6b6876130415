title:
  en: "Backstop: temperature factor ft"
  it: "Antiritorno: fattore di temperatura ft"
  de: "Rücklaufsperre: Temperaturfaktor ft"
section: Backstop check
headings:
  ft: {property: backstop_ambient_factor, unit: ""}
parts:
  - rows: |
      line | ft @ambient_c=-20 | ft @ambient_c=-10 | ft @ambient_c=0 | ft @ambient_c=10 | ft @ambient_c=20 | ft @ambient_c=30 | ft @ambient_c=40 | ft @ambient_c=50
      420  | 1.2               | 1.15              | 1.1             | 1.05             | 1                | 1.03             | 1.05             | 1.10?ambient_range
