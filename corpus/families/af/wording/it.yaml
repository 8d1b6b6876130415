labels:
  output_shaft_style: esecuzione dell'albero di uscita
  backlash_class: classe di gioco
  servo_motor: costruttore e tipo del motore
  range_end: estremo
  cycle_time_s: tempo di ciclo
  accel_radial_load_n: carico radiale in accelerazione
  decel_radial_load_n: carico radiale in frenata
  accel_axial_load_n: carico assiale in accelerazione
  decel_axial_load_n: carico assiale in frenata
  load_position_mm: distanza del carico dallo spallamento
  load_position_factor: fattore di posizione del carico Kb
  gear_surface_hardness: durezza superficiale degli ingranaggi
  gear_core_hardness: durezza a cuore degli ingranaggi
  seal_track_hardness: durezza della pista di tenuta
  seal_track_finish: finitura della pista di tenuta
  cycle_factor: fattore per i cicli orari
  inertia_guide: valore guida del rapporto d'inerzia
  load_rating_speed: velocità in uscita di riferimento per i carichi
  axial_share: carico assiale come quota del radiale ammesso
  largest_motor_shaft: albero motore massimo
  optional_motor_shaft: albero motore massimo con boccola opzionale
  length_with_adapter: lunghezza totale con flangia motore standard
  cycle_duty_factor: rapporto di intermittenza
  cycle_working_time: tempo di lavoro
  mean_output_speed: velocità media in uscita
  mean_output_torque: coppia media in uscita
  mean_radial_load: carico radiale medio
  mean_axial_load: carico assiale medio
  rated_output_speed: velocità nominale in uscita
  peak_multiple: coppia di picco come multiplo della nominale
  load_estimate: nostra stima del carico ammesso
  reflected_inertia: inerzia del carico ridotta al motore
  inertia_multiple: rapporto tra inerzia del carico e del motore
  motion_cycle: ciclo di moto
  time_in_cycle: tempo
choices:
  output_shaft_style:
    S1: albero liscio (S1)
    S2: albero con chiavetta (S2)
  backlash_class:
    P0: micro (P0)
    P1: ridotto (P1)
    P2: standard (P2)
    FINEST: la più precisa disponibile
  range_end:
    lowest: inferiore
    highest: superiore
notes:
  cycle_too_short: Le fasi durano in tutto {working}, più del tempo di ciclo di {period}.
  no_constant_phase: il ciclo non ha una fase a velocità costante
  duty_factor: Il rapporto di intermittenza ED è **{share}**, con un ciclo di {period}, cioè {rate}.
  mean_torque: La coppia media cubica in uscita T2m è **{torque}**. La coppia nominale del riduttore deve essere almeno pari.
  mean_speed: La velocità media in uscita n2m è **{speed}**, pausa esclusa.
  full_motor_torque: 'Manca la coppia del carico: si considera che il motore eroghi sempre i suoi {torque}.'
  few_cycles: Meno cicli di {rate}, in mancanza di indicazioni, quindi Ks vale {factor}.
  peak_from_load: Il catalogo ricava il picco dalla coppia massima del motore. In sua mancanza si usa la coppia in uscita più alta, con lo stesso Ks; l'azionamento deve allora limitare il motore a tale coppia.
  repeated_share: nostra cautela per i picchi ripetuti a ogni ciclo, non un dato di catalogo
  repeated_peak: Il catalogo non dice quante volte è ammesso il picco di {limit}. Se a ogni ciclo se ne supera il {share}, consigliamo di sentire Apex.
  peak_margin: Il rendimento del {efficiency} è un minimo. Un esemplare migliore trasmette un picco più alto, che potrebbe superare il limite.
  peak_needs_rate: Con molti cicli all'ora questo picco sarebbe eccessivo. Mi indichi la frequenza e lo verifico.
  peak: La coppia di picco in uscita T2max è **{torque}**, con Ks pari a {factor}.
  peak_permitted: L'{size} con rapporto {ratio} ammette una coppia di picco in uscita di **{limit}**.
  peak_passed: Sì, il picco di {torque} rientra nei {limit} ammessi dall'{size}. È stato verificato solo il picco.
  peak_failed: No, il picco di {torque} supera i {limit} ammessi dall'{size}.
  load_at_mid_shaft: Il carico radiale agisce a metà dell'albero di uscita, come prevede il catalogo.
  load_off_centre: il limite di {limit} vale a metà di un albero lungo {length}. A {position} si riduce del fattore Kb, il cui grafico manca. Chieda Kb ad Apex
  load_speed_unknown: entro il limite di {limit}, che però vale solo fino a {rated_at} in uscita, e la velocità non è indicata
  load_fast: entro il limite di {limit} a {rated_at}, ma manca il grafico per {speed}. La nostra stima con la legge di durata dei cuscinetti, non un dato di catalogo, è {estimate}. La faccia confermare da Apex
  load_fast_and_high: entro il limite di {limit} a {rated_at}, ma manca il grafico per {speed} e il carico **supera la nostra stima** di {estimate} con la legge di durata dei cuscinetti. Chieda ad Apex o scelga una grandezza maggiore
  axial_between: la tabella ammette {tabled}, chieda ad Apex
  axial_doubt: "Il catalogo non chiarisce se l'{size} regge un carico assiale di {load}: la formula ammette {limit}, la tabella {tabled}. Chieda ad Apex. {instead}"
  axial_smaller: "È il carico assiale a decidere la grandezza. Secondo la tabella del catalogo, che ammette {tabled}, basterebbe l'{size}: se interessa, chieda ad Apex."
  loads_smallest: La grandezza più piccola entro i limiti è **{size}**.
  loads_fail: "No, l'{size} non supera la verifica: {found}. {instead}"
  loads_open: "L'**{size}** rientra nel limite di tabella di {limits}, ma il catalogo non lo conferma per le sue condizioni: {doubts}."
  loads_pass: "Sì, l'albero di uscita dell'{size} lo regge: {found}."
  loads_selected: 'La grandezza più piccola il cui albero lo regge è **{size}**: {found}. La coppia non è stata verificata.'
  inertia_reflected: Con rapporto {ratio} il motore vede un'inerzia del carico di **{reflected}**. Per impieghi generali il catalogo consiglia un'inerzia del motore di circa {motor} o più.
  inertia_matched: Con rapporto {ratio} il motore vede un'inerzia del carico di {reflected}, **{multiple}** volte la propria. Rientra nel valore guida di circa {guide} per impieghi generali.
  inertia_high: "Con rapporto {ratio} il motore vede un'inerzia del carico di {reflected}, **{multiple}** volte la propria. Supera il valore guida di circa {guide}: valuti un rapporto più alto o un motore con più inerzia."
  inertia_lowest_ratio: È il rapporto AF più basso che rispetta il valore guida.
  inertia_no_ratio: È il rapporto AF più alto, quindi nessuno rispetta il valore guida.
  inertia_own: L'{size} aggiunge {inertia} in entrata, che la regola del catalogo non considera.
  no_shock_factor: Il catalogo AF non ha un fattore per gli urti. Mi indichi la coppia di picco o un suo fattore di servizio e lo verifico.
  temperature: 'Nessun AF è previsto per {ambient}: il campo di funzionamento va da {lowest} a {highest}.'
  life: Il catalogo indica per l'AF una durata di {life} e non dà regole per arrivare a {wanted}.
  speed_unknown: manca la velocità di regime; la velocità media in entrata deve restare entro {rated}
  optional_bore: serve la boccola opzionale, quella standard accetta {standard}
  class_lacking: con questo rapporto non esiste in {name}, solo in {classes}
  in_class: classe {name}
  too_fast: 'Nessuna grandezza AF è adatta. La più piccola abbastanza robusta, {size}, non supera la verifica di {check}: {demand} contro un limite di {limit}. Nessuna grandezza maggiore può girare più veloce.'
  code_so_far: 'Codice di ordinazione: `{code}`. In classe {name} il gioco è al massimo {play}.'
  selected_but: 'La grandezza più piccola che non fallisce alcuna verifica è **{size}**, rapporto {ratio}: {torque} contro {limit} nominali. Il catalogo però non permette di confermare: {doubts} (vedi sotto).'
  passes_but: "L'**{size}**, rapporto {ratio}, regge la coppia: {torque} contro {limit} nominali. Il catalogo però non permette di confermare: {doubts} (vedi sotto)."
  code_built: 'Il codice di ordinazione è `{code}`: {size}, rapporto {ratio}, {shaft}, gioco massimo {play}.'
  code_valid: '`{code}` è un codice valido: riduttore epicicloidale {size}, rapporto {ratio}, {shaft}, gioco massimo {play}.'
  code_invalid: '`{code}` non è ordinabile. {why}'
  code_unreadable: Non riesco a leggere `{code}` come codice AF. L'ordine è grandezza, rapporto, albero e classe di gioco, come in `{=AF075-010-S1-P1}`.
  column_field: campo
  code_nearest: Il codice valido più vicino è `{code}`. Verifichi che sia adatto al suo impiego.
  code_incomplete: 'Il codice finora è `{code}`. Per completarlo mi serve: {slots}.'
  column_code: nel codice
  column_meaning: significato
  bad_size: La grandezza {size} non esiste; le grandezze sono {sizes}.
  bad_ratio: Il rapporto {ratio} non esiste; i rapporti sono {ratios}.
  bad_shaft: L'albero di uscita {shaft} non esiste; le opzioni sono {styles}.
  bad_class: La classe di gioco {name} non esiste; le classi sono {classes}.
  size_at_ratio: '{size} con rapporto {ratio}'
  class_not_made: L'{unit} non esiste in classe di gioco {name}, solo in {classes}. Quella classe parte da {first}.
  too_much_play: Con questo rapporto l'{size} in classe {name} ha fino a {play} di gioco, più dei {allowed} ammessi.
  rated_at: coppia nominale in uscita {torque}
  one_stage: rapporto {ratio}, monostadio
  two_stages: rapporto {ratio}, bistadio
  motor_unchecked: determina la flangia; il catalogo non elenca i motori
  motor_to_add: da aggiungere dopo una barra all'ordine, perché determina la flangia
  greased: Tutti gli AF sono lubrificati con il grasso sintetico **{grease}**.
  grease_not_oil: "L'AF non usa olio: è lubrificato con il grasso sintetico **{grease}**."
  no_upkeep: "L'AF è esente da manutenzione: il catalogo non prevede cambi del grasso {grease} e indica una durata di {life}."
  grease_conditions: La temperatura di funzionamento va da {lowest} a {highest}.
  no_equivalent: Il catalogo non indica alternative al grasso sintetico **{grease}** con cui è riempito ogni AF.
