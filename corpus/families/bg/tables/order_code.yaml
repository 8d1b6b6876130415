title:
  en: Options of the order code
  it: Opzioni del codice di ordinazione
  de: Optionen des Bestellcodes
section: Order code
headings:
  input: {property: code_inputs, unit: "", lettered: false}
  output: {property: code_outputs, unit: "", lettered: false}
  extra: {property: code_extra_outputs, unit: "", lettered: false}
  side: {property: code_extra_sides, unit: "", lettered: false}
  face: {property: code_faces, unit: "", lettered: false}
  position: {property: code_positions, unit: "", lettered: false}
parts:
  - rows: |
      line | input
      1335 | S
      1335 | R
      1335 | MF
      1335 | MA
  - rows: |
      line | output
      1337 | M1
      1337 | M2
      1337 | H
      1337 | S1
      1337 | R1
      1337 | S2
      1337 | R2
  - rows: |
      line | extra
      1340 | S
      1340 | R
  - rows: |
      line | side
      1342 | D
      1342 | E
      1342 | F
  - rows: |
      line | face
      1344 | A
      1344 | B
      1344 | C
      1344 | D
      1344 | E
      1344 | F
  - rows: |
      line | position
      1346 | HO
      1346 | VD
      1346 | VU
      1346 | SD
      1346 | SU
