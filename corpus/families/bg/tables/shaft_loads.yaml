title:
  en: Permitted shaft loads
  it: Carichi ammessi sugli alberi
  de: Zulässige Wellenbelastungen
section: Radial and axial shaft loads
remarks: [shaft_load_basis]
headings:
  FR1: {property: radial_load, unit: "N", where: {side: input}}
  FA1: {property: axial_load, unit: "N", where: {side: input}}
  FR2: {property: radial_load, unit: "N", where: {side: output}}
  FA2: {property: axial_load, unit: "N", where: {side: output}}
parts:
  - rows: |
      line | @size  | FR1                  | FA1                 | FR2  | FA2
      1289 | BG 86  | 510?input_loads_bg86 | 45?input_loads_bg86 | 600  | 180
      1290 | BG 110 | 600                  | 180                 | 1800 | 540
      1291 | BG 134 | 1200                 | 360                 | 2500 | 750
      1292 | BG 166 | 1800                 | 540                 | 3500 | 1000
      1293 | BG 200 | 2500                 | 750                 | 4500 | 1350
      1294 | BG 250 | 3800                 | 1150                | 6500 | 1900
