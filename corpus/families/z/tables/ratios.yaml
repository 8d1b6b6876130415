title:
  en: Ratios listed with a backstop
  it: Rapporti previsti con antiritorno
  de: Übersetzungen mit Rücklaufsperre
section: Backstop
remarks: [backstop_ratios_only]
headings:
  i: {property: ratios, unit: ""}
parts:
  - rows: |
      line    | @size | i | i  | i    | i  | i  | i  | i    | i  | i  | i
      217-218 | Z80B  |   | 10 | 12.5 | 16 | 20 | 25 | 31.5 | 40 | 50 | 63
      217-219 | Z100B |   | 10 | 12.5 | 16 | 20 | 25 | 31.5 | 40 | 50 | 63
      217-220 | Z125B |   | 10 | 12.5 | 16 | 20 | 25 | 31.5 | 40 | 50 | 63
      217-221 | Z160B |   | 10 | 12.5 | 16 | 20 | 25 | 31.5 | 40 | 50 | 63
      217-222 | Z180B | 8 | 10 | 12.5 | 16 | 20 | 25 | 31.5 | 40 |    |
      217-223 | Z200B | 8 | 10 | 12.5 | 16 | 20 | 25 | 31.5 |    |    |
  - rows: |
      line    | @size | i  | i  | i  | i  | i   | i   | i   | i   | i
      227-228 | Z80C  |    | 50 | 63 | 80 | 100 | 125 | 160 | 200 | 250
      227-229 | Z100C |    | 50 | 63 | 80 | 100 | 125 | 160 | 200 | 250
      227-230 | Z125C |    | 50 | 63 | 80 | 100 | 125 | 160 | 200 | 250
      227-231 | Z160C |    | 50 | 63 | 80 | 100 | 125 | 160 | 200 | 250
      227-232 | Z180C |    | 50 | 63 | 80 | 100 | 125 | 160 | 200 | 250
      227-233 | Z200C | 40 | 50 | 63 | 80 | 100 | 125 | 160 |     |
