title:
  en: Life factor
  it: Fattore di durata
  de: Lebensdauerfaktor
section: Selection
headings:
  fd: {property: gear_life_factor, unit: "", between: {life_h: up}}
parts:
  - rows: |
      line    | @life_h | fd
      197-198 | 20000   | 1.2
      197-198 | 15000   | 1.1
      197-198 | 10000   | 1
      197-198 | 5000    | 0.9
      197-198 | 3000    | 0.8
