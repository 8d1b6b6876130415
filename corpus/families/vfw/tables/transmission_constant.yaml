title:
  en: Transmission constant Kr
  it: Costante di trasmissione Kr
  de: Übertragungsfaktor Kr
section: Radial loads
remarks: [kr_pictures]
headings:
  Kr: {property: worm_kr, unit: ""}
parts:
  - rows: |
      line | @worm_drive_element | Kr
      444  | chain               | 1
      445  | gear                | 1.25
      446  | belt                | 2.0
