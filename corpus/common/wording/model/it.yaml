notes:
  model_explains: '**Con le parole del modello linguistico:**'
  model_value: '{value} ({label})'
  model_value_of: '{value} ({label}, {size})'
  model_took_as: 'Il modello linguistico ha inteso {value} come: {slot}. Mi corregga se non è così.'
  model_value_refused: 'Il modello linguistico ha proposto un dato che lei non ha fornito, e che quindi non è stato usato. Se è rilevante, mi indichi: {slots}.'
  model_prose_refused: La spiegazione del modello linguistico è stata omessa, perché conteneva un numero o una citazione senza fonte.
  model_timeout: Il modello linguistico non ha risposto in tempo; questa risposta è stata preparata senza di esso.
  model_busy: Il modello linguistico ha raggiunto il limite di utilizzo; questa risposta è stata preparata senza di esso.
  model_unavailable: Il modello linguistico non è disponibile; questa risposta è stata preparata senza di esso.
  model_malformed: Il modello linguistico ha inviato una richiesta inutilizzabile; questa risposta è stata preparata senza di esso.
  model_endless: Il modello linguistico non è arrivato a una conclusione; questa risposta è stata preparata senza di esso.
