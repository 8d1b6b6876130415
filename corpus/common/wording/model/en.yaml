notes:
  model_explains: '**In the language model''s words:**'
  model_value: '{value} ({label})'
  model_value_of: '{value} ({label}, {size})'
  model_took_as: 'The language model read {value} as: {slot}. Please correct me if that is wrong.'
  model_value_refused: 'The language model proposed something that you did not say, so it was not used. If it matters, please tell me: {slots}.'
  model_prose_refused: The language model's explanation is left out, because it held a number or citation without a source.
  model_timeout: The language model did not answer in time, so this reply was made without it.
  model_busy: The language model is at its usage limit, so this reply was made without it.
  model_unavailable: The language model is not available, so this reply was made without it.
  model_malformed: The language model sent a request that could not be used, so this reply was made without it.
  model_endless: The language model did not come to an end, so this reply was made without it.
