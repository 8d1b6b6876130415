slots:
  ratio: rapporto, rapporti, rapp, rap, riduzione, rapporto di riduzione, rapporto di trasmissione
  stages: stadi, stadio, riduzioni
  input_speed_rpm: velocità, giri
  output_torque_nm: coppia, momento torcente
  motor_power_kw: potenza
  service_factor: fattore di servizio, fattore servizio, fatt di servizio, fattore di sicurezza, coefficiente
    di servizio
  efficiency_percent: rendimento, efficienza
  starts_per_hour: avviament*, avv, avvii, avvio, partenz*, cicli, ciclo, inserzion*, spunti, manovre,
    volte, innesti, interventi
  hours_per_day: ore al giorno, ore giorno, ore giornaliere, h gg, ore gg, ore die, ore di lavoro,
    ore di funzionamento
  life_h: durata, vita, durare
  running_percent: intermittenza, del tempo, utilizzo, funziona, lavora, servizio
  minutes_per_hour: minuti ora, minuti all ora
  ambient_c: ambiente, temperatura, gradi
  altitude_m: altitudine, slm, s l m, sul livello del mare, di quota
  radial_load_n: radial*, tiro cinghia, tiro della cinghia, tiro catena, tiro della catena, a sbalzo
  axial_load_n: assial*, spinta
  pulley_diameter_mm: puleggia, pignone, diametro primitivo, ruota dentata, corona, primitivo, ingranaggio
  max_backlash_arcmin: gioco
  motor_shaft_mm: albero motore, albero del motore, albero
  load_inertia_kgcm2: inerzia
  zone: zona
  motor_frame: grandezza motore, taglia motore, motore grandezza, motore taglia
  viscosity_grade: viscosità, gradazione
properties:
  rated_torque: coppia, coppie, momento torcente, copia
  peak_torque: arresto di emergenza, coppia di emergenza
  holding_torque: tiene, trattiene, coppia di tenuta, coppia di ritegno, coppia antiretro, coppia
    dell antiretro, trattenere, regge l antiretro, regge l antiritorno
  rated_power: potenza, cavalli, chilowatt
  thermal_power: potenza termica, limite termico, capacità termica
  efficiency: rendiment*, efficienza, rende, resa
  mass: peso, pesa, pesano, pesi, pesante, massa, chili, chilogrammi, più pesante, bilancia, quanti
    chili, quanti kg
  inertia: inerzia, momento d inerzia, momento di inerzia, il j, pd2
  backlash: gioco, giochi, primi
  stiffness: rigidezza, rigidità, nm arcmin
  noise: rumor*, silenzios*, sonor*, baccano, casino, fracasso
  radial_load: radial*, tiro cinghia, tiro della cinghia, tiro catena, tiro di cinghia, a sbalzo,
    carico laterale, di traverso, laterale, lateralmente, trasversal*, tiro
  axial_load: assial*, spinta, lungo l asse, longitudinal*
  rated_input_speed: giri, velocità
  output_speed: giri in uscita, velocità in uscita, velocità di uscita, giri escono, giri esce
  life: durata, vita, quanto dura, ore dura
  operating_temperature: temperatur*, ambiente minima, ambiente massima
  protection: grado di protezione, grado ip, classe di protezione
  shaft_diameter: diametr*
  shaft_length: lunghezza albero, lunghezza dell albero, lungo l albero, sporgenza, quanto sporge
  key: chiavett*, linguett*
  bearing: cuscinett*
  seal: paraoli*, anello di tenuta, anelli di tenuta, corteco
  motor_sizes: quali motori, che motori, quale motore, che motore, motori iec, grandezze motore, taglie
    motore, quali pam, che pam, flange motore, predisposizioni, motori si possono, motori posso, motore
    massimo, motore più grande, motore max, motore posso, grandezza iec, taglia iec
  ratios: rapporti, che rapporto, rapporto massimo, rapporto minimo, rapporto più alto
  sizes: quali taglie, che taglie, quali grandezze, che grandezze, quante taglie, quante grandezze,
    taglie disponibili, grandezze disponibili
  dimension: dimensioni, ingombr*, misure
  tightening_torque: coppia di serraggio, coppie di serraggio, serraggio, serrare, stringere, dinamometrica,
    tiro le viti, tirare le viti
  no_load_torque: coppia a vuoto, assorbe a vuoto, coppia di attrito, coppia di trascinamento
  tilting_moment: momento ribaltante, momento flettente, momento di ribaltamento
  tooth_count: quanti denti, numero di denti, numero dei denti
  motor_current: ampere, corrente assorbita, corrente nominale
choices:
  load:
    uniform: uniforme, senza urti, nessun urto, niente urti, senza colpi, funzionamento regolare,
      carico regolare, carico costante, sovraccarichi leggeri, leggeri sovraccarichi, lievi sovraccarichi,
      sovraccarichi lievi, urti leggeri, carico leggero, senza sovraccarichi, servizio leggero
    moderate: moderat*, sovraccarichi medi, medi sovraccarichi, sovraccarico medio, urti medi, medi
      urti, carico medio, qualche urto, servizio medio
    heavy: forti urti, urti forti, sovraccarichi forti, forti sovraccarichi, sovraccarico forte, urti
      pesanti, sovraccarichi pesanti, carico pesante, gravoso, grandi masse, grosse masse, urti violenti,
      colpi forti, servizio pesante, sovraccarichi elevati
  driver:
    electric: elettrico, asincrono, trifase
    multi_cylinder: pluricilindr*, più cilindri, multicilindr*, policilindr*, bicilindr*, 2 cilindri,
      3 cilindri, 4 cilindri, 6 cilindri, due cilindri, tre cilindri, quattro cilindri, sei cilindri
    single_cylinder: monocilindr*, un cilindro, 1 cilindro, un solo cilindro
    engine: a scoppio, endotermico, benzina, combustione
  brake_motor:
    'true': autofrenant*, motore con freno, motore col freno, motore frenato, ha il freno, con il
      freno, dotato di freno
  exact_ratio:
    'true': esatto, esattamente
  explosive:
    'true': esplosiv*, antideflagrant*, esplosione
  lifting:
    'true': sollevamento
  cooling:
    natural: naturale, aria libera, aria ferma
    forced: forzat*, ventola, ventola propria, ventola dedicata, scambiatore, radiatore
    secondary: ventola del motore, ventola motore, secondaria, altri dispositivi
    enclosed: ambiente chiuso, spazio ristretto, ambiente ristretto, angusto, carter chiuso, vano
      chiuso, spazio chiuso, vano stretto, carter stretto, chiuso in, incassato, senza ricambio d
      aria, dentro un carter, cofano chiuso, non ventilato, non aerato, sotto un cofano, sotto una
      carenatura, carcassa chiusa, cassa chiusa, armadio chiuso, rinchiuso
  side:
    input: entrata, ingresso, albero veloce, sul veloce, lato veloce, lato motore
    output: uscita, albero lento, sul lento, del lento, lato lento
  lubricant:
    oil: olio, oli, olii
    grease: grasso, grassi
  oil_base:
    mineral: minerale, minerali
    synthetic: sintetic*
    pag: poliglicol*
    pao: polialfa*
  part:
    torque_arm: braccio di reazione, braccio reazione, tenditore
    output_flange: flangia uscita, flangia di uscita, flangia in uscita, flangia d uscita
    shaft_kit: albero lento riportato, albero riportato, kit albero
    cover: coperchio, cappellotto, calotta
    feet: piedi, piedini
    shrink_disc: calettator*
  priority:
    mass: più leggero
    efficiency: più efficiente, rendimento migliore, miglior rendimento, conta il rendimento
    backlash: conta il gioco, conta la precisione, più preciso, gioco minimo, minor gioco, gioco più
      basso, meno gioco, gioco più ridotto, massima precisione
    reserve: più margine, più robusto
  stages:
    1: monostadio, singolo stadio, stadio singolo
    2: bistadio, doppio stadio
    3: triplo stadio
  hours_per_day:
    24: 24 ore su 24, 24 su 24, 24 24, 24h su 24, h24, giorno e notte, tre turni, 3 turni
    16: due turni, 2 turni, doppio turno
    8: un turno, 1 turno, turno unico, un solo turno
  ratio:
    1: senza riduzione, stessi giri in entrata e
    2: metà dei giri, dimezzare i giri, dimezza i giri
signals:
  input: entrata, ingresso, veloce, entrano, entra, azionato a, comandato a
  output: uscita, lento, richiest*, necessari*, assorb*, carico, macchina, resistente, escono, uscire,
    voglio, utenza, serve, servono, servirebbe*, esce
  motor: motor*, servomotor*
  peak: picco, picchi, punta, punte, spunto, istantane*, momentane*, emergenza
  mean: medi*, nominal*, continu*, regime, costante, normale
  max: massim*, fino a, sotto, meno di, non oltre, non più di, limite, entro, al più
  min: minim*, inverno, scende, più bass*
  accel: acceler*, rampa di salita
  phase: costante, regime, marcia
  decel: deceler*, frena*, rallenta*
  pause: pausa, sosta, fermo, riposo, attesa
  hold: tenere, tenuta, trattenere, ritegno, antiretro, antiritorno
  static: statico, spunto, da fermo, avviamento, in partenza, alla partenza
  dynamic: dinamico, in marcia
  per_day: giorno, gg, giornalier*, die, turno, g
  per_hour: ora, orari, orarie
  per_minute: minuto
  history: vecchio riduttore, dopo, ha già, ha fatto, ha lavorato, finora
  not_ambient: olio, carcassa, superfici*, acqua, prodotto
  link: con, e, a, per, ma, quindi, poi, da, ed
  at: a, ai
  fastener: viti, bulloni, dadi
  shocks: urti, urto, sovraccaric*, colpi, strappi
  slight: legger*, liev*, nessuno, assenti, trascurabil*
  medium: medi, medio, moderat*
  strong: forti, forte, pesanti, violenti, elevati
  factor: fattore, coefficiente, moltiplic*, vale fa
