headings:
  family: family, series, product line, gearbox type, maker, manufacturer
  size: gearbox size, gearbox, frame size, model
  code: code, codes, order codes, ordering code, designation, type code
  ratio: i, gear ratio, reduction, reduction ratio, wanted ratio
  input_speed_rpm: n1, input, speed in, motor speed, input rpm, motor rpm, rpm in
  output_speed_rpm: n2, speed out, output rpm, rpm out
  output_torque_nm: M2, T2, Mr2, torque, load torque, required torque, torque out
  peak_torque_nm: peak torque, max torque, maximum torque
  motor_power_kw: P1, input power, motor
  output_power_kw: P2
  service_factor: fs, sf
  load: load, shocks, shock load, load class, type of load
  hours_per_day: hours, hours/day, h/day, h/d, daily hours, operating hours
  starts_per_hour: starts, starts per hour, starts/hour, starts/h, cycles per hour, cycles/h
  running_percent: duty cycle, ED
  ambient_c: ambient, temperature, ambient temp, temp, ta
  radial_load_n: radial load, radial force, overhung load, Fr, Fr2
  axial_load_n: axial load, axial force, Fa, Fa2
  max_backlash_arcmin: backlash, max backlash
  max_mass_kg: max mass, max weight
  explosive: ATEX, Ex, explosive
  zone: zone, Ex zone
  mounting: mounting
  motor_frame: motor frame, IEC, IEC frame
  machine: machine
  moved_mass_kg: load, load mass, payload
  linear_speed_m_s: v, linear speed
  pulley_diameter_mm: drum diameter, pulley diameter, pinion diameter, drum
  screw_lead_mm: lead
  friction: friction, μ
  priority: priority
units:
  h/d: h, hours, h/day, hours/day, hrs/day, hours per day, per day
  /h: 1/h, h-1, per hour, /hour, starts/h, c/h
  min/h: min, minutes
  °: deg, degrees
options:
  switch.true: yes, y, true, x, 1
  switch.false: no, n, false, 0
  load.uniform: smooth, steady, even
  load.moderate: medium
  load.heavy: severe
rows:
  total: total, totals, subtotal, grand total, sum
results:
  status: Result
  size: Selected unit
  ratio: Selected ratio
  speed: Real output speed (rpm)
  code: Resulting order code
  utilisation: Utilisation of the rating (%)
  lubricant: Lubricant to use
  answer: Answer or error
  notes: Assumptions and warnings
  sources: Catalog lines
messages:
  filename: '{stem}-results'
  answered: OK
  fails: Does not pass
  needs_input: Data missing
  not_in_catalog: Not in the catalog
  invalid: Invalid
  no_match: No product fits
  file_too_large: The file is larger than {limit} MB. Please split it.
  unpacks_too_large: The workbook unpacks to more than {limit} MB. Please split it, or save it as CSV.
  too_many_rows: The file has more than {limit} rows. Please split it.
  too_many_cells: The file has more than {columns} columns or {cells} cells. Please remove what is not needed.
  old_workbook: This is an old .xls file or a workbook with a password. Please save it as .xlsx without one, or as CSV.
  damaged_workbook: The file is damaged, or is not an .xlsx workbook. Please save it again as .xlsx or CSV.
  not_a_spreadsheet: The file is neither CSV text nor an .xlsx workbook.
  empty_file: The file is empty.
  no_rows: The file has a header but no rows under it.
  open_quote: A quotation mark that opens on line {line} is never closed.
  no_header: No header was found in the first {rows} rows. It needs headings such as "Output torque (Nm)", "Ratio" and "Input speed (rpm)", or "Order code".
  same_column_twice: The columns "{first}" and "{second}" mean the same. Please remove or rename one.
  surplus_cells: The row has more cells than the header. A value that contains the separator, such as a decimal comma, needs quotation marks.
  total_row: The row starts with "{label}", so it was taken for a sum. If it is an enquiry, change that word.
  bad_cell: 'Column "{column}": "{value}" {why}'
  not_a_number: is not a number.
  ambiguous_number: can be read in two ways, and the file's other numbers do not show which. Write {whole} or {decimal}.
  wrong_unit: is not one number in a unit that fits this column.
  formula: is a formula without a saved result. Enter the value, or open and save the file in a spreadsheet.
  date: is a date or a time. The spreadsheet may have changed what was typed.
  too_long: is longer than {limit} characters.
  contradiction: contradicts another column of this row.
  unknown_size: is not a size of any catalog. Write it with its series.
  unknown_family: is not one of the families {known}.
  yes_or_no: is neither yes nor no.
  read_as_decimal: 'Column "{column}": "{value}" was read as a decimal fraction, like the file''s other numbers.'
  read_as_grouped: 'Column "{column}": "{value}" was read with a thousands separator, going by the file''s other numbers.'
  unknown_columns: 'Columns not understood: {columns}.'
  unused_columns: 'Not used in this answer: {columns}.'
  not_checked: 'Not checked: {checks}.'
