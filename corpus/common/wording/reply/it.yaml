choices:
  unit:
    rpm: giri/min
    h/d: h/giorno
    years: anni
    months: mesi
notes:
  column_check: verifica
  column_demand: richiesto
  column_limit: limite
  column_result: esito
  outcome_passed: superata
  outcome_failed: '**non superata**'
  outcome_remark: '{outcome}: {remark}'
  skipped: '{checks}: {why}'
  options: '{slot}: {options}'
  input: '{slot} {value}'
  heading_not_checked: '**Non verificato**'
  heading_steps: '**Calcolo**'
  heading_assumed: '**Ipotesi**'
  heading_warnings: '**Attenzione**'
  understood: '**Dati considerati:** {inputs}.'
  unused: '**Non usato in questa risposta:** {values}.'
  erratum_figure: parte della nostra nota su un refuso o una contraddizione del catalogo
  unit_conversion: una conversione di unità
