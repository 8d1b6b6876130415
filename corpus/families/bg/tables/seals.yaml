title:
  en: Seals
  it: Tenute
  de: Dichtungen
section: Materials and components
remarks: [seal_sizes]
headings:
  seal: {property: seal, unit: "", lettered: false}
parts:
  - where: {side: [input, output]}
    rows: |
      line | seal
      132  | NBR
