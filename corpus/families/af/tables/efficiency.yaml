title: {en: Efficiency, it: Rendimento, de: Wirkungsgrad}
section: Technical data
headings:
  η: {property: efficiency, unit: "%", remarks: [least_efficiency]}
parts:
  - rows: |
      line | @stages | η
      117  | 1       | 97
      118  | 2       | 94
