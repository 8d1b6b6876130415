labels:
  range_end: estremo
  variator_top_speed: velocità massima in uscita
  variator_lowest_speed: velocità minima in uscita
  torque_at_top_speed: coppia alla velocità massima
  torque_at_lowest_speed: coppia alla velocità minima
  variator_shaft_code: albero di uscita
  variator_flange_code: flangia di uscita
  variator_flange_diameter: diametro della flangia di uscita
  variator_adapter: attacco motore IEC
  variator_positions: posizioni di montaggio
  variator_poles: numero di poli
  variator_motor_form: forma costruttiva del motore
  variator_voltage: tensione
  variator_frequency_hz: frequenza
  variator_altitude: altitudine massima
  breather_kit_positions: posizioni con kit tappo di sfiato
choices:
  range_end:
    lowest: inferiore
    highest: superiore
notes:
  unit: '**{size}** con motore da {power}'
  from_to: '{slowest} – {fastest}'
  selected: "Il variatore più piccolo adatto per {speeds} è l'{unit}: {lead}."
  passes: "Sì, l'{unit} è adatto per {speeds}: {lead}."
  gives: eroga almeno {limit}
  ratings: Eroga {high} a {slow} e {low} a {fast}.
  goes_down_to: richiesti {wanted}, scende fino a {limit}
  weaker_fails: 'Il modello inferiore, {unit}, non supera la verifica: {reasons}.'
  weaker_undecided: 'Il modello inferiore, {unit}, non è confermabile: {reasons} alla velocità massima. A velocità minori eroga di più, ma solo Tramec può dire quanto.'
  fails: "No, l'{unit} non supera la verifica: {reasons}. {instead}"
  nothing_fits: "Nessun variatore UDL è adatto. Anche l'{unit} non supera la verifica: {reasons}."
  undecided: Il catalogo non dice se l'{unit} eroga {torque} a {speed}. {ratings} {instead}
  take_instead: Il più piccolo adatto è l'{unit}.
  none_confirmed: Nessun UDL è confermabile per questo impiego.
  code_so_far: 'Codice di ordinazione, con la posizione di montaggio da definire: `{code}`.'
  no_service_factor: il catalogo non ne indica per l'UDL
  power_at_slowest: La potenza in uscita si intende richiesta fino alla velocità minima, dove dà la coppia più alta.
  four_poles: nostro campo per la velocità di un motore a quattro poli in rete
  motor_speed: L'UDL non è previsto per {speed} in entrata, ma solo per motori a {poles} poli, che girano tra circa {slow} e {fast}.
  temperature: 'Nessun UDL è previsto per {ambient}: la temperatura ambiente va da {lowest} a {highest}.'
  altitude: "Nessun UDL è previsto per un'altitudine di {altitude}: il limite è {limit}."
  range_reversed: La velocità minima, {slowest}, non può superare la massima, {fastest}.
  size_range: '{size} da {slow} a {fast}'
  range_not_covered: 'Nessun variatore UDL copre {wanted}. I campi sono: {ranges}.'
  bad_power: L'{size} non è offerto con motore da {power}, solo con {powers}.
  code_built: Il codice di ordinazione è `{code}`.
  code_valid: '`{code}` è un codice valido: variatore {size} con motore da {power}, per la posizione di montaggio {mounting}.'
  code_invalid: Così non è ordinabile. {why}
  code_unreadable: "Non riesco a leggere `{code}` come codice UDL. I campi sono, nell'ordine: {order}."
  column_field: campo
  code_nearest: Il codice valido più vicino è `{code}`. Verifichi che sia adatto al suo impiego.
  code_incomplete: 'Il codice finora è `{code}`. Per completarlo mi serve: {slots}.'
  column_value: valore
  bad_field: L'{size} non è offerto con {field} {given}, solo con {allowed}.
  fluids: L'UDL è fornito pieno e usa **olio per cambi automatici** (A.T.F., tipo Dexron). Per i rabbocchi usi uno di questi.
  fluid_of_brand: Di {brand}, il lubrificante per l'UDL è **{fluid}**.
  brand_not_listed: Il catalogo non elenca lubrificanti {brand} per l'UDL. Raccomanda questi oli per cambi automatici.
  no_gear_oil: Usi solo un lubrificante in elenco. Il grasso e gli oli per i riduttori Tramec non ne fanno parte.
  kit_needed: La posizione {mounting} richiede il kit tappo di sfiato.
  kit_not_needed: La posizione {mounting} non richiede il kit tappo di sfiato.
