labels:
  property: il dato che cerca
  question: domanda
  properties: dati da confrontare
  tightening_torque: coppia di serraggio delle viti
  no_load_torque: coppia a vuoto
  tilting_moment: momento ribaltante
  tooth_count: numero di denti
  motor_current: corrente del motore
notes:
  letter: quota {symbol}
  unit_with: '{unit} ({conditions})'
  value_is: '{subject}, {what}: **{value}**.'
  value: '**{value}**'
  value_for: '**{value}** ({conditions})'
  values_are: '{subject}, {what}: {values}.'
  values_below: '{subject}, {what}: il catalogo riporta questi valori.'
  column_for: per
  not_given: 'Il catalogo non riporta questo dato: {what} per {subject}.'
  printed_dash: 'Il catalogo lo indica come non disponibile: {what} per {subject}.'
  listed_only: 'Per {slot} elenca solo: {options}.'
  between_points: 'La tabella non ha una riga per {slot} {value}: questo è il valore a {point}, il
    punto vicino a favore di sicurezza.'
  size_unknown_to_all: Nessun catalogo ha una grandezza {size}.
  at_side: albero in {value}
  value_when: '{subject}, {what}: **{value}** ({conditions}).'
  values_when: '{subject}, {what} ({conditions}): {values}.'
  plain: '{value}'
  from_to: da {lowest} a {highest}
  span_below: '{subject}, {what}: **{span}**, secondo l''esecuzione.'
  more_letters: 'Altre quote dipendono da: {slots}.'
