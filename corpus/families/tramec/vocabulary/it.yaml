family: tramec, assi ortogonali, pendolare, pendolari
tools:
  tramec_service_factor: fattore di servizio, fattori di servizio, classe di carico
  tramec_required_rating: coppia nominale, coppia richiesta, quale grandezza, che grandezza, che taglia,
    quale riduttore, dimension*, scegliere, selezion*
  tramec_input_power: potenza in entrata, potenza in ingresso, potenza necessaria, quanta potenza,
    che potenza, che rapporto
  tramec_thermal_power: termic*, surriscald*, scalda
  tramec_backstop: antiritorno, antiretro
slots:
  gearbox_rating_nm: coppia nominale, coppia a catalogo, coppia di catalogo
  base_thermal_power_kw: potenza termica, potenza termica nominale
  unbroken_run_h: di seguito, di fila, consecutive, alla volta
  cool_down_h: pausa di raffreddamento, raffredda, riposo, sosta
  starts_per_hour: inserzion*, innesti, interventi
  holding_torque_nm: trattenere, trattiene, tenere, coppia di tenuta, coppia da trattenere, coppia
    retrograda
choices:
  part:
    backstop: antiritorno, anti-ritorno, anti ritorno, antiretro, anti-retro, antiretromarcia
  load:
    uniform: classe a, classe di carico a
    moderate: classe b, classe di carico b
    heavy: classe c, classe di carico c
  application:
    liquid_agitator: agitator* per liquidi puri, agitator* per liquidi, liquidi puri, liquido puro
    solids_agitator: agitator* per liquidi e solidi, agitator* per liquidi con solidi, liquidi e solidi,
      agitator* per fanghi
    furnace_feeder: alimentator* per fornac*, alimentator* per forn*, alimentator* di fornac*
    disc_feeder: alimentator* a disco, alimentator* a piatto
    air_washer_filter: filtr* di lavaggio, filtr* di lavaggio con aria, filtr* di lavaggio ad aria
    generator: generatore, generatori, alternator*
    centrifugal_pump: pomp* centrifug*
    uniform_conveyor: trasportator* con carico uniforme, trasportator* a carico uniforme
    belt_conveyor: nastr* trasportator*, trasportator* a nastro
    belt_feeder: alimentator* a nastro
    medium_winch: argan* con medio servizio, argan* per servizio medio, argan* a medio servizio
    gravel_filter: filtr* con pietre e ghiaia, filtr* a pietre e ghiaia, filtr* a ghiaia
    dewatering_screw: vit* per espulsione acqua, cocle* per espulsione acqua, cocle* di disidratazione
    flocculator: flocculator*
    vacuum_filter: filtr* a vuoto, filtr* sottovuoto
    bucket_elevator: elevator* a tazze, noria
    crane: gru, carroponte, carriponte
    heavy_winch: argan* per servizio pesante, argan* pesant*, paranc* per servizio pesante
    extruder: estrusor*, estrusione
    rubber_calender: calandr* per gomma, calandra, calandre
    brick_press: press* per mattoni, press* per laterizi
    planing_machine: piallatric*, pialla
    ball_mill: mulin* a sfer*, mulin* a palle
    agitator: agitatore, agitatori, miscelator*, mescolator*
    conveyor: trasportatore, trasportatori
    winch: argano, argani, verricell*, paranco
    feeder: alimentatore, alimentatori
properties:
  backstop_load_factor: fattore di carico
  backstop_use_factor: fattore di applicazione, fattore fa
  backstop_ambient_factor: fattore di temperatura
  site_altitude_limit: altitudine massima, quota massima, quale altitudine, che altitudine, livello
    del mare
  mineral_first_change: primo cambio
  driven_machine_class: classe di carico, quale classe, che classe
  engine_multiplier: fattore di moltiplicazione, moltiplicatore
  emergency_overload: sovraccarico istantaneo, sovraccarico di emergenza, sovraccarico ammesso
  heat_ambient_coefficient: coefficiente di temperatura, coefficiente ft
  heat_cooling_coefficient: coefficiente di ventilazione, fattore di ventilazione
  heat_use_coefficient: coefficiente di utilizzo, coefficiente fu
  heat_reference_ambient: temperatura di riferimento
  oil_temperature_limit: temperatura dell'olio, temperatura olio, temperatura massima dell'olio, temperatura
    dell olio
  mating_shaft_fit: tolleranza dell'albero, tolleranza albero
  mating_bore_fit: tolleranza del foro, tolleranza foro
