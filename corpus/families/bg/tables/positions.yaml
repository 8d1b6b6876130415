title:
  en: Working positions
  it: Posizioni di lavoro
  de: Einbaulagen
section: Mounting and working position
headings:
  position: {property: working_positions, unit: "", lettered: false}
parts:
  - rows: |
      line      | @bevel_output | position
      945-947   | H             | VU
      950-952   | H             | HO
      956-958   | H             | VD
      960-962   | H             | SD
      965-967   | H             | SU
      973-975   | S1, R1        | VU
      978-980   | S1, R1        | HO
      984-986   | S1, R1        | VD
      988-990   | S1, R1        | SD
      993-995   | S1, R1        | SU
      1001-1003 | S2, R2        | VU
      1007-1009 | S2, R2        | HO
      1013-1015 | S2, R2        | VD
      1019-1021 | S2, R2        | SU
      1346      | M1, M2        | HO
      1346      | M1, M2        | VD
      1346      | M1, M2        | VU
      1346      | M1, M2        | SD
      1346      | M1, M2        | SU
