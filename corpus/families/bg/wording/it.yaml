labels:
  bevel_input: tipo di entrata
  bevel_output: tipo di uscita principale
  scheme: schema cinematico
  extra_output: uscita supplementare
  extra_sides: lato dell'uscita supplementare
  fixing_face: piano di fissaggio
  span_end: estremo del campo
  oil_round: cambio olio
  bevel_spare: ricambio
  bevel_spare_item: posizione nella lista ricambi
  bevel_load_factor: fattore di carico
  load_variation: variazione di carico ammessa
  daily_use_factor: fattore di utilizzo giornaliero
  gear_life_factor: fattore di durata
  bevel_ambient_factor: fattore di temperatura ambiente
  intermittence_factor: fattore di intermittenza
  rating_ambient: temperatura ambiente di riferimento
  rating_starts: avviamenti orari di riferimento
  rating_hours: ore giornaliere di riferimento
  thermal_period: periodo di riferimento della potenza termica
  shaft_load_speed: velocità di riferimento dei carichi sugli alberi
  most_shafts: numero massimo di alberi
  cube_edge: lato della carcassa
  cube_hole_spacing: interasse dei fori di fissaggio, in quadrato
  cube_thread: filettatura e profondità dei fori di fissaggio
  hub_centring: diametro di centraggio
  end_thread: filettatura e profondità del foro in testa all'albero
  bevel_hollow_bore: foro dell'albero cavo di uscita
  shaft_fit: tolleranza dell'albero o del foro
  extra_bearing: cuscinetti dell'uscita supplementare
  extra_shaft_diameter: diametro dell'uscita supplementare
  extra_shaft_length: lunghezza d'albero dell'uscita supplementare
  extra_thread: foro filettato e sua profondità, uscita supplementare
  extra_key: linguetta dell'uscita supplementare
  mf_outer_diameter: diametro esterno della flangia motore
  mf_bolt_circle: interasse fori della flangia motore
  mf_spigot: centraggio della flangia motore
  mf_holes: fori della flangia motore
  gear_mesh_efficiency: rendimento della sola coppia conica
  bearing_efficiency: rendimento di cuscinetti e tenute
  reduced_backlash: gioco ridotto, a richiesta
  grease_inspection: intervallo di controllo con grasso
  grease_daily_use: utilizzo giornaliero per tale intervallo
  offered_outputs: uscite principali disponibili
  code_inputs: tipi di entrata
  code_outputs: tipi di uscita principale
  code_extra_outputs: tipi di uscita supplementare
  code_extra_sides: lati per l'uscita supplementare
  code_faces: piani di fissaggio
  code_positions: posizioni di lavoro nel codice
  working_positions: posizioni di lavoro
  base_schemes: schemi cinematici
  combined_factor: fattore di servizio complessivo
  bevel_load_power: potenza nominale richiesta
  bevel_running_power: potenza in entrata in esercizio
  bevel_design_power: potenza in entrata con i fattori
  bevel_thermal_limit: potenza termica corretta
  grease_speed_limit: velocità limite per il grasso
  scheme_rotation: verso di rotazione
  peak_excess: picco oltre la coppia di esercizio
  load_variation_percent: variazione del carico
choices:
  bevel_input:
    S: S (albero sporgente, diametro standard)
    R: R (albero sporgente, diametro maggiorato)
    MF: MF (attacco per motore IEC)
    MA: MA (attacco motore speciale)
  bevel_output:
    M1: M1 (albero sporgente da un lato)
    M2: M2 (albero bisporgente)
    H: H (albero cavo)
    S1: S1 (un albero con supporto, diametro standard)
    R1: R1 (un albero con supporto, diametro maggiorato)
    S2: S2 (due alberi controrotanti, diametro standard)
    R2: R2 (due alberi controrotanti, diametro maggiorato)
  extra_output:
    S: S (diametro standard)
    R: R (diametro maggiorato)
  mounting:
    HO: HO (tutti gli alberi orizzontali)
    VU: VU (entrata verticale diritta)
    VD: VD (entrata verticale rovesciata)
    SD: SD (uscita verticale, ruota in basso)
    SU: SU (uscita verticale, ruota in alto)
  span_end:
    low: inferiore
    high: superiore
  oil_round:
    first: primo
    later: successivi
  bevel_spare:
    housing: carcassa
    solid_input: albero di entrata sporgente
    motor_input: albero di entrata per motore
    output_h: albero di uscita H
    output_m2: albero di uscita M2
    output_m1: albero di uscita M1
    supported_output: albero di uscita S o R
    pinion: pignone
    wheel: ruota dentata
    hub: supporto albero
    side_cover: coperchio laterale
    motor_adapter: flangia motore
    o_ring: O-ring
    adjusting_ring: anello di registrazione
    nilos_ring: anello Nilos
    bearing: cuscinetto
    spacer: distanziatore
    circlip: anello elastico
    screws: viti di fissaggio
    oil_seal: paraolio
    key: linguetta
    shim: anello di rasamento
    sealing_cap: tappo di tenuta
    output_seal: paraolio di uscita
notes:
  peak_class: 'Il picco supera del {excess} la coppia di esercizio, quindi la classe di carico è:
    {load}.'
  peak_too_high: 'Il catalogo non copre questo caso: il picco supera del {excess} la coppia di esercizio
    e la classe di carico più gravosa arriva al {limit}.'
  own_factor_lower: Il fattore di servizio indicato, {given}, è inferiore a quello del catalogo per
    questo impiego, {factor}, che viene quindi usato.
  factor_is: 'Il fattore di servizio BG per questo impiego è **{factor}**: fattore di carico {load},
    di utilizzo giornaliero {daily}, di durata {life}.'
  design_torque_is: '{factor} La coppia di calcolo è **{torque}**.'
  hot_factor: 'nostro valore prudenziale: il passo costante della tabella proseguito fino all''ultima
    colonna'
  below_table: '{slot} {value}: è sotto la tabella, che parte da {first}. Si usa quella colonna; farlo
    confermare da Servomech.'
  next_speed: 'La coppia nominale è letta a {point}, la prima velocità in tabella sopra {speed}: a
    favore di sicurezza.'
  other_ratio: Il rapporto richiesto è {wanted}; il più vicino disponibile è {ratio}.
  long_running: La potenza termica vale fino a {period} di funzionamento continuo. Per tempi più lunghi
    consultare Servomech.
  cooled: '{power} supera i {limit} ammessi senza raffreddamento: servono olio e raffreddamento forzato
    e controllato, che il catalogo non dimensiona'
  cooling_would_do: '{size} non supera solo la verifica termica. Si può usare con lubrificazione a
    olio e raffreddamento forzato e controllato, da concordare con Servomech.'
  load_off_speed: '{load} rientra nei {limit} indicati per {speed} in entrata, ma ad altre velocità
    serve una verifica di Servomech'
  reduced_backlash: richiede il gioco ridotto, a richiesta; il valore è una media
  flanges: '{size} accetta {flanges}'
  motor: Il motore deve fornire {running} in esercizio; con i fattori di servizio la formula del catalogo
    dà {design}. Per un motore flangiato, {flanges}.
  motor_plain: Il motore deve fornire {running} in esercizio. Per un motore flangiato, {flanges}.
  motor_given: Per un motore flangiato, {flanges}.
  motor_too_weak: I {motor} del motore sono meno dei {running} assorbiti da questo carico.
  motor_too_strong: A piena potenza il motore da {motor} può dare {torque} in uscita, più dei {rating}
    nominali. La selezione vale per il carico indicato.
  thermal_is: La potenza termica corretta del {size} è **{limit}**.
  thermal_within: 'Sì, {size} resta entro la potenza termica corretta di **{limit}**: la potenza in
    entrata è {power}.'
  thermal_beyond: 'No, {size} supera la potenza termica corretta di **{limit}**: la potenza in entrata
    è {power}. {instead}'
  thermal_instead: Servono olio e raffreddamento forzato; {size} è la più piccola che può farne a
    meno.
  thermal_none: A questa potenza ogni grandezza richiede olio e raffreddamento forzato.
  thermal_all: In queste condizioni la potenza termica corretta va da {least} a {most}, secondo la
    grandezza.
  only_heat: Qui si considera solo il calore. Coppia e carichi sugli alberi richiedono la selezione
    completa.
  code_is: Il codice di ordinazione è `{code}`.
  code_valid: '`{code}` è un codice valido: {size}, rapporto {ratio}, entrata {input}, uscita {output}.'
  designation_valid: '`{code}` è una designazione valida: {size}, rapporto {ratio}, entrata {input},
    uscita {output}.'
  to_order_add: 'Un codice di ordinazione completo richiede anche: {slots}.'
  code_so_far: 'Finora il codice è `{code}`. Per completarlo mi serve: {slots}.'
  code_invalid: '`{code}` non è valido. {why}'
  code_nearest: Il codice valido più vicino è `{code}`.
  code_resized: 'Quel codice ha un''altra grandezza o un altro rapporto: va verificato per il suo
    impiego.'
  code_unreadable: '`{code}` non è leggibile come codice BG. I campi sono grandezza, rapporto, entrata,
    uscita, schema, uscita supplementare e suo lato, piano di fissaggio e posizione, come in `{example}`.'
  code_remarks: Ciò che segue la posizione (`{text}`) è testo libero per Servomech e non è stato verificato.
  column_field: campo
  column_value: valore
  not_an_option: '{slot} non può essere {value}: il catalogo prevede {options}.'
  no_such_flange: '{size} non ha l''attacco {flange}: accetta {flanges}.'
  flange_elsewhere: '{flange} è disponibile su {sizes}.'
  flange_needs_mf: Un attacco IEC richiede l'entrata MF, non {input}.
  form_not_listed: Il catalogo non prevede l'entrata {input} con l'uscita {output}, ma solo con {options}.
    Se serve quella forma, consultare Servomech.
  not_for_output: '{slot} {value}: non è previsto per l''uscita {output}, che ha {options}.'
  scheme_prefix: Il prefisso dello schema conta le uscite supplementari. Con i lati indicati, {scheme}
    deve essere {expected}.
  scheme_unsure: Il testo del catalogo non conferma lo schema {scheme} per l'uscita {output}. Verificarlo
    sui disegni Servomech.
  several_extras: 'Il catalogo non mostra codici con più uscite supplementari: far confermare a Servomech
    come scrivere i lati.'
  state_lubricant: 'Aggiungere dopo il codice il lubrificante: {lubricant}.'
  takes_oil: '{size} richiede **{oil}** di olio.'
  takes_grease: '{size} richiede **{grease}** di grasso.'
  takes_either: '{size} richiede **{grease}** di grasso, che è lo standard, oppure **{oil}** di olio.'
  quantity_by_size: 'La quantità dipende dalla grandezza:'
  products_oil: L'olio sintetico raccomandato è {first}, di primo riempimento, oppure {other}.
  products_grease: Il grasso raccomandato è {first}, di primo riempimento, oppure {other}.
  both: '{first} {second}'
  brand_not_listed: Il catalogo non indica lubrificanti {brand} per i rinvii BG.
  no_mineral: Il catalogo prevede solo olio sintetico e non indica oli minerali.
  no_mixing: Non rabboccare un olio con l'altro. Il catalogo non dice che siano miscibili e, a quanto
    ci risulta, l'olio AGIP è un poliglicole e quello Shell una polialfaolefina.
  interval_oil: Cambiare l'olio dopo le prime **{first}** di funzionamento, poi ogni **{later}**.
  interval_grease: Il grasso è a vita; con un utilizzo fino a {use} controllare il rinvio ogni **{years}**.
  grease_long_use: Per {hours} il catalogo non dà un intervallo di controllo con grasso, e per un
    utilizzo elevato consiglia l'olio.
