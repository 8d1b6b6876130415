family: '*schneckengetriebe*, schneckenradgetriebe*, schneckenantrieb*, schneckentrieb, baureihe w,
  w reihe'
properties:
  atex_options: atex option*, ex option*, welche optionen, temperaturklassen, welche temperaturklasse,
    welche zonen
  surface_temperature: oberflächentemperatur*
  operating_temperature: temperaturbereich, umgebungstemperaturbereich
  static_efficiency: statische* wirkungsgrad, anlaufwirkungsgrad, anfahrwirkungsgrad
  worm_versions: bauformen, welche bauform, ausführungen
  worm_positions: einbaulagen, welche einbaulage
  worm_temperature_factor: temperaturfaktor*, temperaturkorrektur*
  worm_kr: übertragungsfaktor, zuschlagfaktor
  worm_load_constant: getriebekonstante*, konstanten
  worm_adapter_power: installierbare leistung, maximale motorleistung, höchste motorleistung, größte
    motorleistung, stärkste* motor
  worm_hybrid_ratio: hybrid*, nicht genormt*, sondermotor*
  worm_motor_bore: motorbohrung, eingangsbohrung, bohrung für die motorwelle
  worm_flange_diameter: '*flanschdurchmesser, außendurchmesser'
  worm_bolt_circle: lochkreis*
  worm_spigot: zentrierung, zentrierrand, zentrierdurchmesser
  worm_centre_distance: achsabstand
  worm_keyway_width: nutbreite, passfedernutbreite
  worm_self_locking: selbsthemm*, rücktreib*, hält die last, last halten, rückdreh*
  worm_gas_group: gasgruppe, staubgruppe, explosionsgruppe, wasserstoff, acetylen
  shaft_diameter: bohrung, hohlwellenbohrung, hohlwellendurchmesser
slots:
  worm_kr: übertragungsfaktor, zuschlagfaktor
  surface_limit_c: oberfläche, oberflächentemperatur*
  worm_flange_mm: flansch, motorflansch, flanschdurchmesser
  worm_bore_mm: bohrung, hohlwellenbohrung
  zone: gaszone, staubzone, ex zone
choices:
  worm_input:
    IEC: iec eingang, iec adapter, iec flansch, motoradapter, motoranbau, angeflanscht*
    HS: freie* antriebswelle, freie* eingangswelle, freie* wellenende, antriebsvollwelle, eingangsvollwelle,
      vollwelle am antrieb, vollwelle am eingang
  worm_shaft_kit:
    single: einseitig*
    double: beidseitig*, doppelseitig*
  worm_drive_element:
    chain: kettenrad*, kettenritzel, kettentrieb*, rollenkette
    gear: zahnrad, zahnradtrieb, stirnritzel
    belt: '*riemenscheibe*, *riementrieb*, keilriemen, zahnriemen'
  worm_tilted:
    'true': schrägeinbau, schräg eingebaut, schräg einbauen, schräg montier*, geneigte* achse, geneigt
      eingebaut, geneigt einbauen, schräglage, gekippt, schief
  atex_atmosphere:
    gas: gase, dämpfe, gas ex, gasatmosphäre
    dust: staub, stäube, staub ex, staubatmosphäre, staubexplosion*, mehlstaub, holzstaub
    mine: '*bergbau, bergwerk*, unter tage, untertage, grubengas, schlagwetter*'
  ambient_bound:
    lower: wie kalt, mindesttemperatur, tiefste umgebungstemperatur, minimale umgebungstemperatur
    upper: höchste umgebungstemperatur, maximale umgebungstemperatur, wie warm, wie heiß
  part:
    customer_shaft: kundenwelle, maschinenwelle, eigene welle
tools:
  vfw_atex: darf es, darf ich, darf das, darf der, zugelassen, zulässig in, geeignet für zone, einsetzbar,
    eingesetzt werden, betrieben werden, welche option, atex grenzen, einsatzgrenzen, schräg, geneigt,
    schief
  vfw_load_limits: zulässige axial*, maximale axial*, welche axial*, wie viel axial*, axial belastbar,
    zulässige* spitzenmoment, maximale* spitzenmoment, welches spitzenmoment, lastgrenzen, axial*,
    schub, *spitze*, radial*, querkr*
