labels:
  application: macchina azionata
  named_oil: olio in uso
  span_end: estremo del campo
  gearbox_rating_nm: coppia nominale del riduttore T2M
  base_thermal_power_kw: potenza termica nominale Pt0
  unbroken_run_h: funzionamento continuo più lungo
  cool_down_h: pausa di raffreddamento
  driven_machine_class: classe di carico
  engine_multiplier: moltiplicatore per motore a scoppio
  tabulated_service_factor: fattore di servizio con motore elettrico
  counted_starts: avviamenti conteggiati con motore autofrenante
  emergency_overload: sovraccarico istantaneo di emergenza
  absorbed_input_power: potenza in entrata
  needed_rating: coppia nominale richiesta
  needed_power_rating: potenza nominale richiesta
  gearbox_own_factor: fattore di servizio del riduttore
  heat_ambient_coefficient: coefficiente termico di temperatura
  heat_cooling_coefficient: coefficiente di ventilazione
  heat_use_coefficient: coefficiente di utilizzo
  heat_reference_ambient: temperatura ambiente di riferimento della potenza termica
  heat_exempt_run: funzionamento massimo senza verifica termica
  heat_exempt_pause: pausa per tornare a temperatura ambiente
  oil_temperature_limit: temperatura massima dell'olio
  site_thermal_power: potenza termica corretta
  needed_thermal_rating: potenza termica nominale richiesta
  backstop_load_factor: fattore di carico dell'antiritorno
  backstop_use_factor: fattore di applicazione dell'antiritorno
  backstop_ambient_factor: fattore di temperatura dell'antiritorno
  needed_holding_torque: coppia di tenuta richiesta
  site_altitude_limit: altitudine massima
  mineral_first_change: primo cambio dell'olio minerale
  mating_shaft_fit: tolleranza dell'albero da accoppiare
  mating_bore_fit: tolleranza del foro da accoppiare
  oil_ambient_range: temperatura ambiente per l'olio
choices:
  application:
    liquid_agitator: agitatore per liquidi puri
    furnace_feeder: alimentatore per fornaci
    disc_feeder: alimentatore a disco
    air_washer_filter: filtro di lavaggio ad aria
    generator: generatore
    centrifugal_pump: pompa centrifuga
    uniform_conveyor: trasportatore a carico uniforme
    solids_agitator: agitatore per liquidi e solidi
    belt_conveyor: nastro trasportatore
    belt_feeder: alimentatore a nastro
    medium_winch: argano per servizio medio
    gravel_filter: filtro a pietre e ghiaia
    dewatering_screw: coclea per espulsione acqua
    flocculator: flocculatore
    vacuum_filter: filtro a vuoto
    bucket_elevator: elevatore a tazze
    crane: gru
    heavy_winch: argano per servizio pesante
    extruder: estrusore
    rubber_calender: calandra per gomma
    brick_press: pressa per mattoni
    planing_machine: piallatrice
    ball_mill: mulino a sfere
    agitator: agitatore
    conveyor: trasportatore
    winch: argano
    feeder: alimentatore
    filter: filtro
  span_end:
    lowest: minimo
    highest: massimo
  named_oil:
    unlisted: un olio non elencato da Tramec
notes:
  ambient_reversed: La temperatura ambiente minima, {low}, supera la massima, {high}.
  outside_ambient: >-
    Tramec prevede i suoi riduttori per una temperatura ambiente da {low} a {high}; {value} è fuori
    campo.
  too_high: Tramec prevede i suoi riduttori fino a {limit} di altitudine; {value} è oltre il limite.
  service_factor: "Il fattore di servizio è **FS = {factor}**: {basis}."
  table_place: classe di carico {letter} ({load}), fino a {hours}, avviamenti fino a {starts}
  with_engine: "{factor} per {basis}, moltiplicato per {multiplier} per il motore a scoppio"
  factor_use: >-
    La coppia nominale del riduttore deve essere almeno FS volte quella richiesta dalla macchina.
  no_brake: Il motore non è autofrenante; se lo fosse, gli avviamenti conterebbero doppio.
  below_one: >-
    Con questo fattore il carico può superare la coppia nominale del riduttore. Vale solo finché il
    servizio resta così leggero.
  or_machine: >-
    Al posto del tipo di carico si può indicare la macchina azionata, per esempio pompa centrifuga,
    nastro trasportatore o estrusore.
  unlisted_machine: >-
    Questa macchina non è nell'elenco delle applicazioni Tramec, quindi la classe di carico va
    valutata da voi.
  machine_class: "{machine}: classe {letter} ({load}) nell'elenco Tramec"
  class_differs: >-
    {classed}. Il tipo di carico indicato è diverso ed è stato usato al suo posto: verificare che
    sia corretto.
  ratio: Il rapporto è **{ratio}**.
  input_power: La potenza in entrata è **P' = {power}**, senza fattore di servizio.
  no_efficiency: >-
    Il nostro testo Tramec non riporta i rendimenti; il valore si trova nel capitolo del vostro
    riduttore.
  motor_is_input: Come potenza in entrata si assume l'intera potenza del motore, {power}.
  own_factor: >-
    Il fattore di servizio indicato, {factor}, è considerato definitivo e comprensivo di carico,
    freno e tipo di motore.
  at_least: "{what} almeno **{value}**"
  requirement: >-
    Con fattore di servizio {factor}: {needs}. È un requisito; il nostro testo non ha le prestazioni
    per scegliere la grandezza.
  power_lacks_efficiency: >-
    La macchina assorbe {power} in uscita. Per la potenza in entrata e la potenza nominale richiesta
    serve il rendimento del riduttore, che manca nel nostro testo.
  other_speed: >-
    Le potenze Tramec valgono a {speed} in entrata. A ogni altra velocità il confronto va fatto con
    la potenza corretta Pc del capitolo del riduttore.
  needs_efficiency: per la potenza in entrata servono coppia, velocità in uscita e rendimento
  needs_base_power: serve il Pt0 del riduttore, che manca nel nostro testo
  rating_enough: >-
    Sì, una coppia nominale di {rating} basta: dà FS' = {reached}, e il servizio richiede FS =
    {factor}, cioè {needed}.
  rating_too_low: >-
    No, una coppia nominale di {rating} dà solo FS' = {reached}. Il servizio richiede FS = {factor},
    quindi almeno **{needed}**.
  corrected_power: >-
    La potenza termica corretta è **Ptc = {limit}**; la potenza in entrata non deve superarla.
  stays_cool: >-
    Sì, la verifica termica è superata: {power} in entrata rientrano nella potenza termica corretta
    **Ptc = {limit}**.
  overheats: >-
    No, {power} in entrata superano la potenza termica corretta **Ptc = {limit}**. Servono più
    ventilazione, meno minuti di marcia o un riduttore più grande.
  exempt: >-
    La verifica termica non serve: {run} di marcia rientrano nel limite di {longest}, purché la
    pausa di {pause} riporti il riduttore a temperatura ambiente.
  exempt_but: "{exemption} Per marce più lunghe: {corrected}"
  exempt_if: >-
    Marce fino a {longest} non richiedono la verifica termica se poi il riduttore torna a
    temperatura ambiente; lo accettiamo con pause di almeno {rest}.
  ask_base_power: >-
    La potenza termica corretta è Ptc = Pt0 · ft · fv · fu. Quanto vale Pt0 del vostro riduttore? In
    alternativa, dalla potenza in entrata calcolo il Pt0 necessario.
  needed_base_power: >-
    Per {power} in entrata in queste condizioni il riduttore deve avere una potenza termica nominale
    Pt0 di almeno **{needed}**.
  backstop_needs: L'antiritorno deve garantire almeno **{needed}** in uscita.
  backstop_sizes: >-
    Il nostro testo dà le coppie dell'antiritorno solo per la serie Z. Indicando questa serie e il
    rapporto trovo la grandezza.
  backstop_inputs: >-
    Per l'antiritorno il tipo di carico indica gli urti mentre tiene ferma la macchina, e i cicli
    all'ora sono le sue inserzioni.
  neutral_ambient: dove il fattore di temperatura è minimo; con più freddo o più caldo serve di più
  both: "{first} {second}"
  vg: ISO VG {grade}
  grade: "{base} ISO VG {grade}"
  grade_range: "{grade} {range}"
  product: "{product}"
  branded_product: "{brand} {product}"
  product_of_base: "{oil} – {base}"
  from_to: da {low} a {high}
  at_temperature: a {value}
  grease: >-
    I riduttori Tramec sono lubrificati a olio. Il grasso sintetico è solo nei cuscinetti
    dell'albero veloce e in quelli che, per la posizione di montaggio, l'olio non raggiunge; il
    catalogo non ne indica prodotto né intervallo.
  change_mineral: >-
    L'olio minerale si cambia ogni **{every}** di funzionamento, la prima volta tra {low} e {high},
    possibilmente con un lavaggio interno.
  change_synthetic: L'olio sintetico si cambia ogni **{every}** di funzionamento.
  check_level: Nel frattempo controllare regolarmente il livello.
  products: Tramec indica {products}.
  by_ambient: "La viscosità dipende dalla temperatura ambiente: {grades}."
  products_for: Per l'impiego {site} ambiente Tramec indica {products}.
  grades_for: "Oli adatti {site} ambiente: {grades}."
  no_grade: Nessun olio consigliato è adatto {site} ambiente. Il catalogo prevede {grades}.
  other_grades: >-
    No, quell'olio non è previsto {site} ambiente. Sono adatti: {grades}. Quello richiesto: {asked}.
  which_viscosity: >-
    Se vanno bene più viscosità, scegliere la più alta con basse velocità o caldo e la più bassa con
    alte velocità o freddo. Considerare il giorno più freddo e il più caldo.
  never_mix: >-
    Consiglio nostro, non del catalogo: non mescolare oli minerali, PAG e PAO. Per passare dall'uno
    all'altro, svuotare e lavare il riduttore.
  backstop_oil: >-
    Con l'antiritorno Tramec raccomanda per i riduttori Z **olio sintetico ISO VG {grade}**.
  not_with_backstop: No, non è l'olio raccomandato. {advice}
  brand_has_none: Il catalogo non elenca un olio simile di {brand}.
  other_brands: Il catalogo non elenca un olio simile di {brand}, ma solo di {brands}.
  unlisted_grade: Il catalogo non elenca un olio simile. Prevede {grades}.
  unlisted_oil: >-
    Quell'olio non è nella tabella Tramec, quindi non posso indicarne un equivalente. Con base
    (minerale, PAG o PAO) e viscosità della scheda tecnica posso elencare gli oli corrispondenti.
  which_oil: >-
    Quale olio esattamente? Tramec ne elenca più d'uno con quel nome, e un equivalente deve avere la
    stessa base e viscosità.
  equivalents: "Tramec elenca {oil} come {kind}. Con la stessa base e viscosità: {others}."
  no_equivalent: Il catalogo non ha un equivalente di {brand}.
  doubtful_base: >-
    Controllare prima la scheda tecnica Klüber: il catalogo probabilmente elenca Synteso sotto la
    base sbagliata.
  other_base: Un olio di base diversa non è un equivalente e non va usato per rabboccare.
  suits: "Temperatura ambiente: {grades}."
  oil_covers: Sì, {oil} è adatto {site}. {grade}
  oil_does_not_cover: No, {oil} non è previsto {site}. {grade}
