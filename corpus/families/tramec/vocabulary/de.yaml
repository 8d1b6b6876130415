family: tramec, kegelstirnradgetriebe, aufsteckgetriebe
tools:
  tramec_service_factor: betriebsfaktor*, servicefaktor, lastklasse
  tramec_required_rating: nennmoment, nenndrehmoment, welche baugröße, welche größe, welches getriebe,
    ausleg*, auswahl, auswählen
  tramec_input_power: antriebsleistung, eingangsleistung, leistungsbedarf, welche leistung, wie viel
    leistung, welche übersetzung
  tramec_thermal_power: thermisch*, wärmegrenzleistung, wärmeleistung, überhitz*, zu heiß
  tramec_backstop: '*rücklaufsperr*'
slots:
  gearbox_rating_nm: nennmoment, nenndrehmoment, katalogmoment
  base_thermal_power_kw: thermische* leistung, thermische* nennleistung, wärmegrenzleistung
  unbroken_run_h: am stück, ununterbrochen, pro lauf
  cool_down_h: abkühl*, ruhezeit, stillstandszeit
  starts_per_hour: einschaltung*, sperrvorgäng*, eingriffe
  holding_torque_nm: halten, hält, haltemoment, rückhaltemoment, sperrmoment, rücklaufmoment
choices:
  part:
    backstop: '*rücklaufsperr*, rückdrehsperre*, sperre'
  load:
    uniform: klasse a, lastklasse a
    moderate: klasse b, lastklasse b
    heavy: klasse c, lastklasse c
  application:
    liquid_agitator: rührwerk* für reine flüssigkeit*, reine flüssigkeit*
    solids_agitator: rührwerk* für flüssigkeiten und feststoffe, rührwerk* für flüssigkeiten mit feststoffen,
      flüssigkeiten und feststoffe*, schlammrührwerk*
    furnace_feeder: beschickungsvorrichtung*, ofenbeschick*, brennofenbeschick*
    disc_feeder: telleraufgeber*, tellerspeiser*
    air_washer_filter: spülluftfilter*, luftwäscher*
    generator: generator, generatoren, stromerzeuger
    centrifugal_pump: kreiselpumpe*, zentrifugalpumpe*
    uniform_conveyor: förderer mit gleichmäßig verteilter last, förderer mit gleichmäßiger last, gleichmäßig
      belastete* förderer
    belt_conveyor: bandförderer*, förderband*, förderbänder*, gurtförderer*, transportband*
    belt_feeder: bandaufgeber*, abzugsband*
    medium_winch: mittlere* winde*, winde* für mittleren betrieb
    gravel_filter: kiesfilter*, stein- und kiesfilter*, steinfilter*, filter mit steinen, filter mit
      kies
    dewatering_screw: abwasserschnecke*, entwässerungsschnecke*
    flocculator: flockvorrichtung*, flockungs*, flokkulator*
    vacuum_filter: vakuumfilter*
    bucket_elevator: becherwerk*, becherförderer*, becherelevator*
    crane: kran, krans, kräne, krane, kranantrieb*, brückenkran*, portalkran*
    heavy_winch: winde* für schwere lasten, schwerlastwinde*, schwere* winde*
    extruder: '*extruder*, strangpresse*'
    rubber_calender: '*kalander*'
    brick_press: ziegelpresse*
    planing_machine: hobelmaschine*
    ball_mill: kugelmühle*
    agitator: rührwerk*, rührer, mischer
    conveyor: förderer
    winch: winde, winden, seilwinde*, hebezeug*
    feeder: aufgeber
properties:
  backstop_load_factor: lastfaktor, last-faktor
  backstop_use_factor: anwendungsfaktor, faktor fa
  backstop_ambient_factor: temperaturfaktor
  site_altitude_limit: aufstellhöhe, aufstellungshöhe, maximale höhe, meeresspiegel
  mineral_first_change: erste* ölwechsel
  driven_machine_class: lastklasse, belastungsklasse, welche* klasse
  engine_multiplier: multiplikationsfaktor, multiplikator
  emergency_overload: kurzzeitige überlast*, zulässige überlast*, überlastbarkeit
  heat_ambient_coefficient: temperaturkoeffizient*, koeffizient ft
  heat_cooling_coefficient: '*kühlungskoeffizient*, kühlfaktor, lüftungsfaktor'
  heat_use_coefficient: verwendungskoeffizient*, nutzungsfaktor, koeffizient fu
  heat_reference_ambient: bezugstemperatur, referenztemperatur
  oil_temperature_limit: öltemperatur, wie heiß
  mating_shaft_fit: wellentoleranz, wellenpassung
  mating_bore_fit: bohrungstoleranz, nabentoleranz
