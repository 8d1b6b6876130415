title:
  en: Maintenance intervals
  it: Intervalli di manutenzione
  de: Wartungsintervalle
section: Lubrication and maintenance
headings:
  change: {property: oil_change, unit: "h", lettered: false}
  inspection: {property: grease_inspection, unit: "years", lettered: false, remarks: [grease_maintenance]}
  use: {property: grease_daily_use, unit: "h/d", lettered: false}
parts:
  - rows: |
      line | inspection | use
      1379 | 4          | 8
  - rows: |
      line | change @oil_round=first | change @oil_round=later
      1381 | 500                     | 3000
