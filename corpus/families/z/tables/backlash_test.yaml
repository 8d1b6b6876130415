title:
  en: Measuring the backlash
  it: Misura del gioco
  de: Messung des Winkelspiels
section: Angular backlash
headings:
  backlash_test_share: {property: backlash_test_share, unit: "%", lettered: false}
parts:
  - rows: |
      line | backlash_test_share
      361  | 2
