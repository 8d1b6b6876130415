title:
  en: Ratios and motor flanges
  it: Rapporti e attacchi motore
  de: Übersetzungen und Motorflansche
section: Technical summary
headings:
  ratio: {property: ratios, unit: "", lettered: false}
  motor: {property: motor_sizes, unit: "", lettered: false}
parts:
  - rows: |
      line | @size                  | ratio
      360  | BG 86, BG 110, BG 134  | 1
      360  | BG 86, BG 110, BG 134  | 1.5
      360  | BG 86, BG 110, BG 134  | 2
      360  | BG 86, BG 110, BG 134  | 3
      360  | BG 86, BG 110, BG 134  | 4
      389  | BG 166, BG 200, BG 250 | 1
      389  | BG 166, BG 200, BG 250 | 1.5
      389  | BG 166, BG 200, BG 250 | 2
      389  | BG 166, BG 200, BG 250 | 3
      389  | BG 166, BG 200, BG 250 | 4
  - rows: |
      line | @size  | motor
      364  | BG 86  | IEC 71 B5
      364  | BG 86  | IEC 80 B5
      364  | BG 86  | IEC 80 B14
      364  | BG 110 | IEC 80 B5
      364  | BG 110 | IEC 80 B14
      364  | BG 110 | IEC 90 B5
      364  | BG 110 | IEC 90 B14
      364  | BG 134 | IEC 90 B5
      364  | BG 134 | IEC 100-112 B5
      364  | BG 134 | IEC 100-112 B14
      393  | BG 166 | IEC 90 B5
      393  | BG 166 | IEC 100-112 B5
      393  | BG 166 | IEC 100-112 B14
      393  | BG 200 | IEC 100-112 B5
      393  | BG 200 | IEC 132 B5
      393  | BG 200 | IEC 132 B14
      393  | BG 250 | IEC 132 B5
      393  | BG 250 | IEC 160 B5
