family: bg, servomech, kegelrad*, kegelgetriebe*, winkelgetriebe*, verteilergetriebe*, umlenkgetriebe*,
  würfelgetriebe*
properties:
  cube_edge: würfel, würfelmaß, kantenlänge, gehäusegröße, gehäusemaß*, wie groß ist das gehäuse
  cube_hole_spacing: lochabstand, lochbild, bohrbild, bohrungsabstand
  cube_thread: befestigungsbohrung*, befestigungsgewinde, befestigungslöcher, gewindebohrungen
  hub_centring: zentrierdurchmesser, zentrierbund
  end_thread: stirngewinde, zentrierbohrung, gewinde im wellenende, gewinde in der welle
  shaft_diameter: bohrungsdurchmesser, bohrung
  bevel_hollow_bore: hohlwellendurchmesser, hohlwellenbohrung, durchmesser der hohlwelle, bohrung
    der hohlwelle
  shaft_fit: wellentoleranz, passung, bohrungstoleranz
  extra_bearing: lager des zusatzabtriebs, lager am zusatzabtrieb
  extra_shaft_diameter: durchmesser des zusatzabtriebs, durchmesser der zusatzwelle
  extra_shaft_length: länge des zusatzabtriebs, länge der zusatzwelle
  extra_thread: gewinde des zusatzabtriebs
  extra_key: passfeder des zusatzabtriebs, passfeder der zusatzwelle
  mf_outer_diameter: flanschdurchmesser, außendurchmesser des flansch*, außendurchmesser
  mf_bolt_circle: lochkreis*
  mf_spigot: flanschzentrierung, zentrierrand
  mf_holes: flanschbohrung*, flanschschrauben
  motor_sizes: welche flansche, welche motorflansche
  gear_mesh_efficiency: verzahnungswirkungsgrad, wirkungsgrad der verzahnung
  bearing_efficiency: lagerwirkungsgrad, wirkungsgrad der lager
  reduced_backlash: reduziertes spiel, reduziertes verdrehspiel, spielreduziert*
  bevel_load_factor: belastungsfaktor, lastfaktor, stoßfaktor
  daily_use_factor: nutzungsfaktor, betriebsdauerfaktor, faktor der täglichen nutzung
  gear_life_factor: lebensdauerfaktor
  bevel_ambient_factor: temperaturfaktor, umgebungstemperaturfaktor
  intermittence_factor: einschaltdauerfaktor, aussetzfaktor
  most_shafts: wie viele wellen
  offered_outputs: welche abtriebe
  working_positions: welche einbaulagen
  base_schemes: welche schemata
  bevel_spare_item: positionsnummer, position in der ersatzteilliste
  grease_speed_limit: von fett auf öl, von fett zu öl, drehzahlgrenze für fett, auf öl umstellen
  scheme_rotation: uhrzeigersinn, in welche richtung, welche drehrichtung
choices:
  bevel_input:
    S: standardantriebswelle, standard antriebswelle, standard eingangswelle, antriebsvollwelle, vollwelle
      am antrieb, freie antriebswelle, antrieb standard*, eingang standard*, antrieb vollwelle, eingang
      vollwelle, antrieb mit vollwelle, antrieb über vollwelle, normale* antriebswelle, eingangsvollwelle,
      antriebswelle standard, standardantrieb, standardeingang*
    R: verstärkte* antriebswelle, verstärkte* eingangswelle, verstärkte* antrieb, größere* antriebswelle,
      dickere* antriebswelle, antrieb verstärkt*, eingang verstärkt*, antrieb vollwelle verstärkt,
      antriebswelle verstärkt, antrieb mit verstärkte* *welle, verstärkte* vollwelle am antrieb
    MF: motorflansch, iec flansch, motoranbau, flanschmotor, motoradapter, antriebshohlwelle
    MA: sonderflansch, sondermotorflansch, servoflansch
  bevel_output:
    M1: einseitig*, einfache abtriebswelle
    M2: beidseitig*, durchgehende welle, durchgehende abtriebswelle, doppelte abtriebswelle
    H: hohlwelle*, abtriebshohlwelle
    S1: abtrieb mit lagerhals, eine welle im lagerhals
    R1: verstärkte* abtrieb mit lagerhals
    S2: gegenläufig*
    R2: verstärkte* gegenläufig*, gegenläufig* verstärkt*
  extra_output:
    S: standard zusatzabtrieb, zusatzabtrieb standard
    R: verstärkte* zusatzabtrieb, zusatzabtrieb verstärkt
  mounting:
    HO: einbaulage ho, lage ho, alles waag*, wellen waag*, und abtrieb waag*, und ausgang waag*, einbaulage
      waag*, waag* eingebaut, alles horizontal, und abtrieb horizontal, einbaulage horizontal, liegend
      eingebaut
    VU: antrieb nach oben, antrieb oben, antrieb senkrecht aufrecht
    VD: antrieb nach unten, antrieb unten, antrieb senkrecht umgekehrt
    SD: rad unten, tellerrad unten
    SU: einbaulage su, lage su, rad oben, tellerrad oben
  bevel_spare:
    pinion: kegelritzel
    wheel: tellerrad
    side_cover: seitendeckel
    adjusting_ring: einstellring
    spacer: distanzring*
    circlip: sicherungsring*, seegerring*
    shim: passscheibe
    sealing_cap: verschlusskappe
tools:
  bg_thermal: korrigierte wärmegrenzleistung, überhitz*, zu heiß, thermisch, warm, wärme*, wärmegrenz*,
    thermisch*
  bg_service_factor: welche* betriebsfaktor, gesamtbetriebsfaktor
slots:
  load_variation_percent: '*schwank*, überlast*, lastspitzen, spitzen'
