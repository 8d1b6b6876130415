choices:
  unit:
    rpm: U/min
    h/d: h/Tag
    years: Jahre
    months: Monate
notes:
  column_check: Prüfung
  column_demand: Bedarf
  column_limit: Grenze
  column_result: Ergebnis
  outcome_passed: bestanden
  outcome_failed: '**nicht bestanden**'
  outcome_remark: '{outcome}: {remark}'
  skipped: '{checks}: {why}'
  options: '{slot}: {options}'
  input: '{slot} {value}'
  heading_not_checked: '**Nicht geprüft**'
  heading_steps: '**Berechnung**'
  heading_assumed: '**Angenommen**'
  heading_warnings: '**Bitte beachten**'
  understood: '**Verstanden:** {inputs}.'
  unused: '**In dieser Antwort nicht verwendet:** {values}.'
  erratum_figure: Teil unseres Hinweises auf einen Druckfehler oder Widerspruch im Katalog
  unit_conversion: eine Einheitenumrechnung
