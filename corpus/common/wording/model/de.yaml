notes:
  model_explains: '**In den Worten des Sprachmodells:**'
  model_value: '{value} ({label})'
  model_value_of: '{value} ({label}, {size})'
  model_took_as: 'Das Sprachmodell hat {value} verstanden als: {slot}. Bitte korrigieren Sie mich, falls das nicht stimmt.'
  model_value_refused: 'Das Sprachmodell hat eine Angabe vorgeschlagen, die nicht von Ihnen stammt; sie wurde nicht verwendet. Falls sie wichtig ist, nennen Sie mir bitte: {slots}.'
  model_prose_refused: Die Erklärung des Sprachmodells entfällt, weil sie eine Zahl oder ein Zitat ohne Quelle enthielt.
  model_timeout: Das Sprachmodell hat nicht rechtzeitig geantwortet; diese Antwort ist ohne das Modell entstanden.
  model_busy: Das Sprachmodell hat seine Nutzungsgrenze erreicht; diese Antwort ist ohne das Modell entstanden.
  model_unavailable: Das Sprachmodell ist nicht verfügbar; diese Antwort ist ohne das Modell entstanden.
  model_malformed: Das Sprachmodell hat eine unbrauchbare Anfrage gesendet; diese Antwort ist ohne das Modell entstanden.
  model_endless: Das Sprachmodell ist zu keinem Ende gekommen; diese Antwort ist ohne das Modell entstanden.
