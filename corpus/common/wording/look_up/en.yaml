labels:
  property: the value you want
  question: question
  properties: values to compare
  tightening_torque: tightening torque of the screws
  no_load_torque: no-load torque
  tilting_moment: tilting moment
  tooth_count: number of teeth
  motor_current: motor current
notes:
  letter: dimension {symbol}
  unit_with: '{unit} ({conditions})'
  value_is: '{subject}, {what}: **{value}**.'
  value: '**{value}**'
  value_for: '**{value}** ({conditions})'
  values_are: '{subject}, {what}: {values}.'
  values_below: '{subject}, {what}: the catalog lists these values.'
  column_for: for
  not_given: 'The catalog doesn''t give this: {what} for {subject}.'
  printed_dash: 'The catalog marks this as not available: {what} for {subject}.'
  listed_only: 'It lists only these values of {slot}: {options}.'
  between_points: The table has no row for {slot} {value}; this is the value at {point}, the next
    point on the safe side.
  size_unknown_to_all: None of the catalogs has a size {size}.
  at_side: '{value} shaft'
  value_when: '{subject}, {what}: **{value}** ({conditions}).'
  values_when: '{subject}, {what} ({conditions}): {values}.'
  plain: '{value}'
  from_to: '{lowest} to {highest}'
  span_below: '{subject}, {what}: **{span}**, depending on the version.'
  more_letters: 'Further dimensions depend on: {slots}.'
