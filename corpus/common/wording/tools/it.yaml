labels:
  family: famiglia di prodotto
  size: grandezza
  code: codice d'ordine
  ratio: rapporto
  wanted_ratio: rapporto richiesto
  exact_ratio: rapporto esatto
  stages: numero di stadi
  input_speed_rpm: velocità in entrata
  max_input_speed_rpm: velocità massima in entrata
  output_speed_rpm: velocità in uscita
  min_output_speed_rpm: velocità minima in uscita
  max_output_speed_rpm: velocità massima in uscita
  output_torque_nm: coppia in uscita
  peak_torque_nm: coppia di picco in uscita
  motor_peak_torque_nm: coppia di picco del motore
  motor_torque_nm: coppia del motore
  holding_torque_nm: coppia da trattenere
  output_power_kw: potenza in uscita
  motor_power_kw: potenza del motore
  load: tipo di carico
  driver: tipo di motore
  brake_motor: motore autofrenante
  cooling: raffreddamento
  service_factor: fattore di servizio
  efficiency_percent: rendimento
  starts_per_hour: avviamenti o cicli all'ora
  hours_per_day: ore al giorno
  life_h: durata richiesta
  running_percent: percentuale di funzionamento
  minutes_per_hour: minuti di marcia all'ora
  ambient_c: temperatura ambiente
  min_ambient_c: temperatura ambiente minima
  altitude_m: altitudine
  radial_load_n: carico radiale in uscita
  axial_load_n: carico assiale in uscita
  input_radial_load_n: carico radiale in entrata
  input_axial_load_n: carico assiale in entrata
  pulley_diameter_mm: diametro di puleggia o pignone
  max_backlash_arcmin: gioco ammesso
  max_mass_kg: massa ammessa
  motor_shaft_mm: diametro dell'albero motore
  load_inertia_kgcm2: inerzia del carico
  motor_inertia_kgcm2: inerzia del motore
  accel_time_s: tempo di accelerazione
  constant_time_s: tempo a velocità costante
  decel_time_s: tempo di frenata
  pause_time_s: pausa
  accel_torque_nm: coppia di accelerazione
  constant_torque_nm: coppia a velocità costante
  decel_torque_nm: coppia di frenata
  explosive: atmosfera esplosiva
  lifting: sollevamento
  zone: zona ATEX
  temperature_class: classe di temperatura
  motor_frame: grandezza motore IEC
  motor_flange: flangia motore
  mounting: posizione di montaggio
  side: albero
  part: componente
  symbol: quota del disegno
  topic: argomento
  lubricant: lubrificante
  oil_base: base dell'olio
  brand: marca
  viscosity_grade: viscosità ISO VG
  priority: criterio principale
  design_torque: coppia di calcolo
  rated_torque: coppia nominale in uscita
  peak_torque: coppia di picco ammessa
  holding_torque: coppia di tenuta dell'antiretro
  rated_power: potenza nominale in entrata
  thermal_power: potenza termica
  efficiency: rendimento
  static_efficiency: rendimento statico
  mass: massa
  inertia: momento d'inerzia
  backlash: gioco angolare
  stiffness: rigidità torsionale
  noise: rumorosità
  radial_load: carico radiale ammesso
  axial_load: carico assiale ammesso
  rated_input_speed: velocità nominale in entrata
  max_input_speed: velocità massima in entrata
  output_speed: velocità in uscita
  life: durata
  operating_temperature: temperatura di esercizio
  protection: grado di protezione
  oil_quantity: quantità d'olio
  grease_quantity: quantità di grasso
  lubricant_product: lubrificante
  oil_change: intervallo di cambio olio
  shaft_diameter: diametro dell'albero
  shaft_length: lunghezza dell'albero
  key: chiavetta
  bearing: cuscinetto
  seal: anello di tenuta
  motor_sizes: motori accoppiabili
  ratios: rapporti
  sizes: grandezze
  dimension: quota
  utilisation: utilizzo
choices:
  load:
    uniform: uniforme
    moderate: urti moderati
    heavy: urti forti
  driver:
    electric: motore elettrico
    multi_cylinder: motore a scoppio pluricilindrico
    single_cylinder: motore a scoppio monocilindrico
    engine: motore a scoppio
  cooling:
    natural: naturale, senza raffreddamento forzato
    forced: forzato, con ventola o scambiatore propri
    secondary: flusso d'aria di altri organi
    enclosed: ambiente chiuso e ristretto
  side:
    input: entrata
    output: uscita
  lubricant:
    oil: olio
    grease: grasso
  oil_base:
    mineral: minerale
    synthetic: sintetico
    pag: sintetico, poliglicole (PAG)
    pao: sintetico, polialfaolefina (PAO)
  part:
    torque_arm: braccio di reazione
    output_flange: flangia in uscita
    shaft_kit: albero lento riportato
    cover: cappellotto di protezione
    feet: kit piedini
    shrink_disc: calettatore
  priority:
    mass: massa ridotta
    efficiency: rendimento
    backlash: gioco ridotto
    reserve: riserva di coppia
  lifting:
    'true': sì
    'false': 'no'
  explosive:
    'true': sì
    'false': 'no'
  brake_motor:
    'true': sì
    'false': 'no'
  exact_ratio:
    'true': sì
    'false': 'no'
notes:
  ask_for: 'Per procedere mi serve: {slots}.'
  assumed: '{slot}: {value} ({reason})'
  formula_constant: una costante della formula
  corrected_misprint: nostra correzione di un refuso del catalogo
  possible_range: l'intervallo dei valori sensati
  reference_condition: condizione di riferimento del catalogo
  safe_side: a favore di sicurezza, non essendo indicato
  no_value_given: valore non indicato
  refer_to_maker: Si rivolga a {maker} o al suo distributore.
  beyond_table: 'Il catalogo non copre questo caso: {slot} vale {value} e la tabella si ferma a {limit}.'
  unknown_size: A catalogo non esiste {size}. Le grandezze {family} sono {sizes}.
  field_unknown: Questo strumento non ha il campo {field}.
  field_not_an_option: 'Per {slot} sono ammessi solo: {options}.'
  field_too_small: '{slot}: {value} non è possibile, il minimo è {limit}.'
  field_too_large: '{slot}: {value} non è possibile, il massimo è {limit}.'
  field_missing: 'Manca: {slot}.'
  field_unreadable: Il valore di {slot} non è del tipo o della grandezza giusti.
  speeds_conflict: '{fast} in entrata e {slow} in uscita danno un rapporto di {implied}, ma ha indicato {ratio}. Quale vale?'
  full_motor_power: Senza una coppia di carico, si assume che tutti i {power} del motore arrivino in uscita.
  unit: '**{size}**'
  unit_at_ratio: '**{size}**, rapporto {ratio}'
  unit_at_speed: '**{size}**, rapporto {ratio}, {speed} in uscita'
  demand_and_limit: '{check} {demand} contro un limite di {limit}'
  check_remark: '{check} ({remark})'
  selected: 'La grandezza più piccola che supera le verifiche è {unit}: {lead}.'
  smaller_fails: 'La grandezza inferiore, {size}, non basta: {reasons}.'
  size_fails: '{size} non supera la verifica: {reasons}'
  size_passes: 'Sì, {unit} va bene: {lead}.'
  smaller_passes: 'Basta anche una grandezza inferiore: {unit}.'
  size_too_small: No, {why}. {instead}
  size_not_offered: No, {size} non è disponibile con questo rapporto o in questa versione. {instead}
  take_instead: 'La più piccola che va bene è {unit}: {lead}.'
  no_size: Nessuna grandezza di questa famiglia va bene.
  nothing_offered: Nessuna grandezza {family} è disponibile per questo servizio.
  nothing_fits: Nessuna grandezza {family} regge questo servizio. Anche {largest}.
  ratio_not_offered: '{family} non ha un rapporto abbastanza vicino a {wanted}. I rapporti sono {listed}.'
  lifting_warning: 'Per il sollevamento, e ovunque un guasto possa ferire qualcuno, faccia approvare la scelta dal costruttore. Non affidi la tenuta del carico al riduttore, nemmeno a vite senza fine: preveda un freno.'
