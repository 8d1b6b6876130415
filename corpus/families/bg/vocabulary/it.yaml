family: bg, servomech, rinvio, rinvii, rinvio angolare, rinvii angolari, coppia conica, coppie coniche,
  riduttore conico, scatola angolare
properties:
  cube_edge: cubo, lato del cubo, lato carcassa, lato della carcassa, dimensione della carcassa, quanto
    è grande
  cube_hole_spacing: interasse fori, interasse dei fori, interasse di fissaggio, foratura
  cube_thread: fori di fissaggio, foro di fissaggio, filetto di fissaggio, viti di fissaggio, fori
    filettati
  hub_centring: diametro di centraggio, diametro centraggio
  end_thread: foro in testa, filetto in testa, foro filettato in testa
  shaft_diameter: diametro del foro, alesaggio, foro
  bevel_hollow_bore: foro dell albero cavo, foro albero cavo, diametro albero cavo, diametro dell
    albero cavo
  shaft_fit: tolleranza albero, tolleranza dell albero, tolleranza del foro
  extra_bearing: cuscinetti dell uscita supplementare, cuscinetti uscita supplementare
  extra_shaft_diameter: diametro dell uscita supplementare, diametro uscita supplementare
  extra_shaft_length: lunghezza dell uscita supplementare
  extra_thread: filetto dell uscita supplementare
  extra_key: linguetta dell uscita supplementare
  mf_outer_diameter: diametro flangia, diametro della flangia, diametro esterno della flangia, diametro
    esterno
  mf_bolt_circle: interasse fori flangia, interasse della flangia
  mf_spigot: centraggio flangia, centraggio della flangia
  mf_holes: fori della flangia, fori flangia
  motor_sizes: quali flange, che flange, attacchi motore
  gear_mesh_efficiency: rendimento degli ingranaggi, rendimento della dentatura
  bearing_efficiency: rendimento dei cuscinetti
  reduced_backlash: gioco ridotto, gioco angolare ridotto
  bevel_load_factor: fattore di carico
  daily_use_factor: fattore di utilizzo, fattore di utilizzo giornaliero
  gear_life_factor: fattore di durata
  bevel_ambient_factor: fattore di temperatura, fattore di temperatura ambiente
  intermittence_factor: fattore di intermittenza
  most_shafts: quanti alberi
  offered_outputs: quali uscite
  working_positions: quali posizioni
  base_schemes: quali schemi
  bevel_spare_item: numero di posizione, posizione nell esploso, posizione nella lista ricambi
  grease_speed_limit: da grasso a olio, dal grasso all olio, velocità limite per il grasso, passare
    all olio
  scheme_rotation: in che verso, in che senso, senso orario, antiorari*
choices:
  bevel_input:
    S: entrata standard, entrata albero standard, albero di entrata standard, albero entrata standard,
      ingresso standard, entrata sporgente, entrata ad albero, entrata albero pieno, albero pieno
      in entrata, albero pieno in ingresso, albero maschio in entrata, albero standard in entrata,
      albero standard in ingresso, entrata normale, ingresso albero standard, ingresso albero pieno,
      entrata con albero, ingresso con albero, entrata maschio
    R: entrata maggiorat*, ingresso maggiorat*, entrata albero maggiorato, albero di entrata maggiorato,
      albero entrata maggiorato, entrata rinforzata, entrata con albero maggiorato, entrata albero
      pieno maggiorato, albero maggiorato in entrata, albero maggiorato in ingresso, ingresso con
      albero maggiorato, albero pieno maggiorato in entrata, entrata ad albero maggiorato, ingresso
      ad albero maggiorato, entrata sporgente maggiorata, entrata maschio maggiorat*, entrata albero
      sporgente maggiorato
    MF: flangia motore, attacco motore, attacco per motore, flangiat*, predisposto motore, predisposizione
      motore, entrata cava
    MA: flangia speciale, attacco speciale, flangia per servomotore
  bevel_output:
    M1: uscita singola, singola uscita, monosporgente, da un solo lato, da un lato
    M2: bisporgente, doppia uscita, uscita doppia, ambo i lati, entrambi i lati, albero passante
    H: albero cavo, uscita cava, uscita cavo, cavo in uscita, foro passante
    S1: uscita con supporto, un albero con supporto
    R1: uscita con supporto maggiorat*, albero con supporto maggiorato
    S2: controrotant*, due alberi con supporto
    R2: controrotanti maggiorat*, controrotanti diametro maggiorato
  extra_output:
    S: uscita supplementare standard
    R: uscita supplementare maggiorata
  mounting:
    HO: posizione ho, montaggio ho, lavoro ho, tutto orizzontale, alberi orizzontali, entrata e uscita
      orizzontal*, montaggio orizzontale, posizione orizzontale, montato in orizzontale
    VU: entrata verticale diritta, entrata verso l alto, entrata in alto
    VD: entrata verticale rovesciata, entrata verso il basso, entrata in basso
    SD: ruota in basso
    SU: posizione su, montaggio su, lavoro su, ruota in alto
  bevel_spare:
    pinion: pignone conico
    wheel: ruota conica, corona conica
    side_cover: coperchio laterale
    adjusting_ring: anello di registrazione
    spacer: distanziator*, distanzial*
    circlip: anello elastico, anelli elastici, seeger
    shim: anello di rasamento
    sealing_cap: tappo di tenuta
tools:
  bg_thermal: potenza termica corretta, surriscald*, verifica termica, termicamente, scalda*, termica,
    potenza termica, limite termico
  bg_service_factor: che fattore di servizio, quale fattore di servizio, fattore complessivo
slots:
  load_variation_percent: oscill*, varia, variazion*, sovraccaric*, picchi, punte
