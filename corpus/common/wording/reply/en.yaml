choices:
  unit:
    rpm: rpm
    h/d: h/day
    years: years
    months: months
notes:
  column_check: check
  column_demand: demand
  column_limit: limit
  column_result: result
  outcome_passed: passed
  outcome_failed: '**failed**'
  outcome_remark: '{outcome}: {remark}'
  skipped: '{checks}: {why}'
  options: '{slot}: {options}'
  input: '{slot} {value}'
  heading_not_checked: '**Not checked**'
  heading_steps: '**Calculation**'
  heading_assumed: '**Assumed**'
  heading_warnings: '**Please note**'
  understood: '**Understood:** {inputs}.'
  unused: '**Not used in this answer:** {values}.'
  erratum_figure: part of our note on a misprint or contradiction in the catalog
  unit_conversion: a conversion between units
