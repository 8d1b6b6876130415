title: {en: Fields of the order code, it: Campi della designazione, de: Felder der Bestellbezeichnung}
section: 10.4 Designation
headings:
  variator_shaft_code: {property: variator_shaft_code, lettered: false}
  variator_flange_code: {property: variator_flange_code, lettered: false}
  variator_positions: {property: variator_positions, lettered: false}
  variator_poles: {property: variator_poles, unit: "", lettered: false}
  variator_motor_form: {property: variator_motor_form, lettered: false}
  variator_voltage: {property: variator_voltage, lettered: false}
  variator_frequency_hz: {property: variator_frequency_hz, unit: Hz, lettered: false}
parts:
  - rows: |
      line | @size   | variator_shaft_code | variator_flange_code
      791  | UDL 002 | AU11                | F140
      791  | UDL 005 | AU14                | F160
      791  | UDL 010 | AU19                | F200
  - rows: |
      line | variator_positions
      791  | B5
      791  | V1
      791  | V3
  - rows: |
      line | variator_poles | variator_motor_form | variator_voltage | variator_frequency_hz
      791  | 4              | B5                  | 230/400          | 50
