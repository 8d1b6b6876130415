labels:
  worm_input: tipo di ingresso
  worm_version: forma costruttiva
  worm_versions: forme costruttive
  worm_positions: posizioni di montaggio
  worm_bore_mm: foro dell'albero cavo
  worm_flange_mm: diametro della flangia motore
  worm_shaft_kit: tipo di albero riportato
  worm_drive_element: trasmissione sull'albero lento
  worm_kr: costante di trasmissione
  worm_tilted: montaggio inclinato
  atex_option: opzione ATEX
  atex_options: opzioni ATEX
  atex_atmosphere: tipo di atmosfera
  surface_limit_c: temperatura superficiale ammessa
  surface_temperature: temperatura superficiale massima
  ambient_bound: limite ambiente
  worm_peak_share: coppia di picco rispetto alla nominale
  worm_axial_factor: fattore di carico assiale
  worm_pure_axial_share: carico solo assiale rispetto al radiale ammissibile
  worm_temperature_factor: fattore correttivo di temperatura
  worm_load_constant: costante del riduttore
  worm_adapter_power: potenza massima sulla predisposizione
  worm_hybrid_ratio: rapporto massimo con questo ingresso ibrido
  worm_motor_bore: foro per l'albero motore
  worm_flange_diameter: diametro esterno della flangia motore
  worm_bolt_circle: interasse fori della flangia motore
  worm_spigot: centraggio della flangia motore
  worm_centre_distance: interasse
  worm_keyway_width: larghezza della cava dell'albero cavo
  worm_required_power: potenza richiesta in entrata
  worm_design_power: potenza richiesta per fattore di servizio
  worm_safety_factor: fattore di sicurezza
  worm_motor_safety: fattore di servizio con questo motore (fs ≤ S)
  worm_motor_enough: potenza richiesta al motore
  worm_largest_motor: potenza motore massima
  worm_self_locking: irreversibilità
  worm_gas_group: gruppo di gas o polveri
  worm_adapter_load: potenza sulla predisposizione motore
  worm_adapter: predisposizione motore
  worm_pure_axial_load: carico assiale ammissibile senza carico radiale
choices:
  worm_input:
    IEC: predisposizione motore IEC
    HS: albero veloce sporgente (HS)
  worm_shaft_kit:
    single: semplice
    double: doppio
  worm_drive_element:
    chain: catena
    gear: ingranaggio
    belt: cinghia
  atex_atmosphere:
    gas: gas
    dust: polveri
    mine: miniera
  ambient_bound:
    lower: inferiore
    upper: superiore
  part:
    customer_shaft: albero cliente
  worm_tilted:
    'true': sì
    'false': 'no'
notes:
  too_fast: 'No: i riduttori VF/W ATEX ammettono in entrata al massimo {limit}, anche con inverter,
    e {speed} supera il limite.'
  ambient_outside: 'No: i riduttori VF/W ATEX richiedono una temperatura ambiente superiore a {low}
    e inferiore a {high}, quindi {ambient} non è ammessa.'
  zone_barred: 'No: i riduttori VF/W non possono essere usati in zona {zone}. Sono idonei solo per
    le zone {zones}.'
  no_such_zone: La zona ATEX {zone} non esiste. I riduttori VF/W sono idonei per le zone {zones}.
  mine_barred: 'No: i riduttori VF/W non possono essere usati in miniera, cioè nel gruppo I.'
  tilt_barred: 'No: i riduttori VF/W ATEX non vanno montati con asse inclinato senza il benestare
    preventivo del servizio tecnico Bonfiglioli.'
  too_hot_a_surface: 'No: nessuna opzione VF/W soddisfa {wanted}. La più fredda è {option}, con superficie
    fino a {limit}.'
  option_unfit: 'No: l''opzione {option} non copre questa zona o questo limite di temperatura. Serve
    {options}.'
  option_meaning: '{option} (zone {zones}, superficie fino a {limit})'
  mildest_option: Non è indicata una classe di temperatura né un limite superficiale. Verificare che
    il sito ammetta i {limit} dell'opzione {option}.
  both_atmospheres: Ogni opzione copre o i gas o le polveri. Se sono presenti entrambi, rivolgersi
    a Bonfiglioli.
  option_not_offered: '{wanted} non è prevista per questo rapporto e ingresso, solo {offered}'
  option_unlabelled: la nostra copia del catalogo non ne riporta per questo rapporto; chiedere a Bonfiglioli
  option_open: zona non indicata; per questo riduttore sono previste {offered}
  order_option: Va ordinato con l'opzione {option}.
  may_run: 'Sì, rientra nei limiti ATEX dei VF/W: {limits}.'
  limits_are: 'I limiti ATEX dei VF/W sono: {limits}.'
  limit_speed: velocità in entrata al massimo {limit}
  limit_ambient: ambiente sopra {low} e sotto {high}
  limit_zones: zone {zones} con l'opzione adatta
  may_run_with: Sì, {unit} può essere usato con l'opzione {options}.
  may_run_some: Sì, {unit} può essere usato con l'opzione {options}, ma solo nelle configurazioni
    seguenti.
  may_not_run: No, per {unit} non è prevista l'opzione {wanted}, qui necessaria. Sono previste {offered}.
  sizes_with_option: Secondo rapporto e ingresso, {option} è prevista per {sizes}.
  options_of: Per {unit} sono previste le opzioni ATEX {options}.
  unit_with_input: '{unit}, con {input}'
  no_such_ratio: Il catalogo non prevede {size} con rapporto {ratio}. I suoi rapporti sono {ratios}.
  no_solid_input_said: Il catalogo non dà prestazioni per {size} con albero veloce sporgente.
  motor_sets_torque: 'Manca la coppia del carico: si considera quella che i {power} del motore danno
    in uscita, tolte le perdite del riduttore.'
  least_service_factor: il nostro minimo, perché la coppia richiesta non può mai superare la nominale
  factor_raised: Il fattore di servizio {given} è portato a {used}, perché la coppia richiesta non
    può mai superare la nominale.
  no_derating: la più alta a cui il catalogo non declassa alcun tipo di carico
  input_assumed: non indicato
  slow_input: 'Il catalogo dà prestazioni solo a {rated} in entrata. Al di sotto manteniamo la coppia
    nominale e riduciamo in proporzione la potenza. Il rendimento cala con la velocità: lasciare margine
    al motore.'
  fast_input: Il catalogo dà prestazioni solo a {rated} in entrata. Al di sopra manteniamo la potenza
    nominale e riduciamo in proporzione coppia e carichi sugli alberi.
  motor_window: 'Scegliere un motore da almeno {least} e al massimo {most}. Predisposizioni possibili:
    {adapters}.'
  motor_fits: 'Con questo motore il fattore di sicurezza è {safety}. Predisposizioni possibili: {adapters}.'
  no_adapter: nessuna è prevista per questo rapporto
  other_adapters: questo rapporto ammette solo {adapters}
  adapter_with_flange: '{adapter} {flange}'
  torque_limiter: montare un limitatore di coppia o salire di grandezza
  radial_assumed: Il limite assiale è quello valido in presenza di carico radiale. Senza alcun carico
    radiale ne vale uno più alto.
  axial_dominates: Il carico assiale supera quello radiale. Se lo supera di molto, Bonfiglioli chiede
    di verificare il caso.
  code_so_far: 'Codice finora: `{code}`.'
  load_limits: '{unit} ammette in uscita {radial} radiali e {axial} assiali, oppure {pure} assiali
    senza carico radiale. I picchi brevi di coppia possono arrivare a circa {peak}.'
  input_load_limits: '{unit} ammette sull''albero veloce sporgente {radial} radiali e {axial} assiali,
    oppure {pure} assiali senza carico radiale.'
  loads_pass: 'Sì, {unit} lo sopporta: {checks}.'
  loads_fail: 'No, è troppo per {unit}: {checks}.'
  loads_instead: La grandezza minima che sopporta questi carichi è {unit}; resta da verificare la
    coppia per il servizio richiesto.
  code_built: Il codice d'ordine è `{code}`, da confermare con Bonfiglioli.
  code_valid: '`{code}` è una combinazione valida, da confermare con Bonfiglioli: {unit}, opzione
    {option}.'
  valid_so_far: '`{code}` è coerente con il catalogo ({unit}), ma incompleto.'
  code_invalid: '`{code}` non è valido: {why}.'
  code_nearest: Il codice valido più vicino è `{code}`.
  code_unreadable: '`{code}` non è un codice VF/W: {part} non corrisponde ad alcun campo. Un codice
    si scrive come {=W 63 U 30 P90 B14 B3 2G3G-T4}.'
  field_not_offered: '{slot} {value} non risulta per {unit}, solo {allowed}'
  field_not_taken: '{unit} non prevede {slot}'
  flange_side_open: Aggiungere {=1} o {=2} alla forma {version} per indicare il lato della flangia
    di uscita.
  column_field: campo
  column_value: valore
  oil_amount: '{unit} richiede {quantity} di {product}.'
  oil_amounts: '{unit} richiede da {least} a {most} di {product}, come da tabella.'
  unit_in_position: '{unit} in posizione {mounting}'
  oil_product: L'olio per {unit} è {product}, sintetico.
  oil_only_one: Il catalogo indica solo {product}, un olio sintetico, e non approva altri lubrificanti.
    Prima di usarne un altro chiedere a Bonfiglioli.
  comes_filled: Viene fornito con carica a vita, per la posizione di montaggio ordinata.
  comes_dry: '**Questo riduttore è fornito senza olio: riempirlo prima dell''avviamento.**'
  size_not_listed: '{size} non esiste, solo {sizes}'
  option_differs: 'Quel codice ha un''altra opzione ATEX: usarlo solo se il sito la ammette.'
  or_solid_input: Per l'albero veloce sporgente indicare HS al posto di grandezza e flangia motore.
  no_such_position: Il catalogo non prevede la posizione di montaggio {position}, solo {listed}.
  two_sentences: '{first} {second}'
  plain: '{text}'
  radial_load_is: Il carico radiale sull'albero di uscita è **{load}**. Con grandezza e rapporto posso
    verificarlo.
