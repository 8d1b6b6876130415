labels:
  property: den gesuchten Wert
  question: Frage
  properties: zu vergleichende Werte
  tightening_torque: Anzugsmoment der Schrauben
  no_load_torque: Leerlaufmoment
  tilting_moment: Kippmoment
  tooth_count: Zähnezahl
  motor_current: Motorstrom
notes:
  letter: Maß {symbol}
  unit_with: '{unit} ({conditions})'
  value_is: '{subject}, {what}: **{value}**.'
  value: '**{value}**'
  value_for: '**{value}** ({conditions})'
  values_are: '{subject}, {what}: {values}.'
  values_below: '{subject}, {what}: Der Katalog nennt diese Werte.'
  column_for: für
  not_given: 'Dazu steht nichts im Katalog: {what} für {subject}.'
  printed_dash: 'Der Katalog führt das als nicht verfügbar: {what} für {subject}.'
  listed_only: 'Für {slot} führt er nur auf: {options}.'
  between_points: Die Tabelle hat keine Zeile für {slot} {value}; dies ist der Wert bei {point}, dem
    nächsten Punkt auf der sicheren Seite.
  size_unknown_to_all: Keiner der Kataloge führt eine Baugröße {size}.
  at_side: am {value}
  value_when: '{subject}, {what}: **{value}** ({conditions}).'
  values_when: '{subject}, {what} ({conditions}): {values}.'
  plain: '{value}'
  from_to: '{lowest} bis {highest}'
  span_below: '{subject}, {what}: **{span}**, je nach Ausführung.'
  more_letters: 'Weitere Maße hängen ab von: {slots}.'
