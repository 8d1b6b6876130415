family: vite senza fine, viti senza fine, riduttore a vite, riduttori a vite, motoriduttore a vite,
  vsf, serie w, vite e corona, riduttori w, riduttore w
properties:
  atex_options: opzione atex, opzioni atex, quali opzioni, classi di temperatura, che classe di temperatura,
    quale classe di temperatura, quali zone
  surface_temperature: temperatura superficiale, temperatura di superficie
  operating_temperature: campo di temperatura, limiti di temperatura
  static_efficiency: rendimento statico, rendimento di spunto, rendimento allo spunto
  worm_versions: forme costruttive, quali versioni, che versioni, esecuzioni
  worm_positions: posizioni di montaggio, quali posizioni
  worm_temperature_factor: fattore correttivo, fattore di temperatura, fattore termico
  worm_kr: costante di trasmissione
  worm_load_constant: costanti del riduttore, costante del riduttore, costanti
  worm_adapter_power: potenza installabile, potenza massima installabile, massima potenza installabile,
    potenza motore massima, motore più potente
  worm_hybrid_ratio: ibrid*, non normalizzat*
  worm_motor_bore: foro motore, foro in entrata, foro di ingresso, foro per l albero motore
  worm_flange_diameter: diametro flangia, diametro della flangia, diametro esterno della flangia,
    diametro esterno
  worm_bolt_circle: interasse fori, interasse dei fori, diametro di foratura
  worm_spigot: centraggio, diametro di centraggio
  worm_centre_distance: interasse
  worm_keyway_width: larghezza cava, larghezza della cava
  worm_self_locking: irreversibil*, reversibil*, autoblocc*, tiene il carico, tenere il carico, trattiene
    il carico, moto retrogrado
  worm_gas_group: gruppo di gas, gruppo gas, gruppo di polveri, idrogeno, acetilene
  shaft_diameter: foro, alesaggio, diametro del foro
slots:
  worm_kr: costante di trasmissione
  surface_limit_c: superficie, superficiale, temperatura superficiale
  worm_flange_mm: flangia, diametro flangia
  worm_bore_mm: foro, alesaggio
  motor_frame: attacco motore
choices:
  worm_input:
    IEC: ingresso iec, entrata iec, predisposto iec, predisposto per motore, predisposizione motore,
      attacco motore
    HS: albero veloce sporgente, albero veloce cilindrico, albero veloce maschio, albero maschio in
      entrata, albero pieno in entrata, albero pieno in ingresso, ingresso ad albero, vite sporgente
  worm_shaft_kit:
    single: albero semplice, albero lento semplice, monolaterale, monosporgente
    double: albero doppio, albero lento doppio, bilaterale, bisporgente
  worm_drive_element:
    chain: pignone per catena, pignone a catena, trasmissione a catena, catena a rulli
    gear: ruota dentata, pignone dentato, trasmissione a ingranaggi
    belt: cinghia, cinghie, puleggia
  worm_tilted:
    'true': asse inclinato, montato inclinato, montarlo inclinato, montaggio inclinato, posizione
      inclinata, installarlo inclinato, storto, obliquo, sbieco, po inclinato, montare inclinato
  atex_atmosphere:
    gas: vapori, nebbie
    dust: polvere, polveri
    mine: miniera, miniere, minerari*, grisù
  ambient_bound:
    lower: temperatura minima, minima temperatura
    upper: temperatura ambiente massima, massima temperatura ambiente, quanto caldo
  part:
    customer_shaft: albero cliente, albero del cliente, albero condotto, albero della macchina
tools:
  vfw_atex: può lavorare, può girare, può funzionare, può andare, posso usar*, posso installar*, posso
    farlo girare, si può usare, si può installare, ammesso in, idoneo per, idoneo in, certificato
    per, va bene in zona, quale opzione, che opzione, limiti atex, storto, inclinat*
  vfw_load_limits: assiale ammissibile, assiale ammesso, assiale massimo, massimo carico assiale,
    che carico assiale, quanto carico assiale, spinta ammissibile, spinta massima, picco ammissibile,
    picco ammesso, picco massimo, che coppia di picco, coppia massima istantanea, assial*, spinta,
    picco, punta, radial*
