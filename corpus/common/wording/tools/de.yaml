labels:
  family: Produktfamilie
  size: Baugröße
  code: Bestellcode
  ratio: Übersetzung
  wanted_ratio: gewünschte Übersetzung
  exact_ratio: exakte Übersetzung
  stages: Stufenzahl
  input_speed_rpm: Antriebsdrehzahl
  max_input_speed_rpm: höchste Antriebsdrehzahl
  output_speed_rpm: Abtriebsdrehzahl
  min_output_speed_rpm: kleinste Abtriebsdrehzahl
  max_output_speed_rpm: größte Abtriebsdrehzahl
  output_torque_nm: Abtriebsdrehmoment
  peak_torque_nm: Spitzenmoment am Abtrieb
  motor_peak_torque_nm: Spitzenmoment des Motors
  motor_torque_nm: Motormoment
  holding_torque_nm: zu haltendes Drehmoment
  output_power_kw: Abtriebsleistung
  motor_power_kw: Motorleistung
  load: Belastungsart
  driver: Antriebsmaschine
  brake_motor: Bremsmotor
  cooling: Kühlung
  service_factor: Betriebsfaktor
  efficiency_percent: Wirkungsgrad
  starts_per_hour: Anläufe oder Zyklen pro Stunde
  hours_per_day: Stunden pro Tag
  life_h: geforderte Lebensdauer
  running_percent: Einschaltdauer
  minutes_per_hour: Betriebsminuten pro Stunde
  ambient_c: Umgebungstemperatur
  min_ambient_c: tiefste Umgebungstemperatur
  altitude_m: Aufstellhöhe
  radial_load_n: Radiallast am Abtrieb
  axial_load_n: Axiallast am Abtrieb
  input_radial_load_n: Radiallast am Antrieb
  input_axial_load_n: Axiallast am Antrieb
  pulley_diameter_mm: Scheiben- oder Ritzeldurchmesser
  max_backlash_arcmin: zulässiges Verdrehspiel
  max_mass_kg: zulässige Masse
  motor_shaft_mm: Motorwellendurchmesser
  load_inertia_kgcm2: Lastträgheit
  motor_inertia_kgcm2: Motorträgheit
  accel_time_s: Beschleunigungszeit
  constant_time_s: Konstantfahrzeit
  decel_time_s: Bremszeit
  pause_time_s: Pausenzeit
  accel_torque_nm: Beschleunigungsmoment
  constant_torque_nm: Moment bei Konstantfahrt
  decel_torque_nm: Bremsmoment
  explosive: explosionsfähige Atmosphäre
  lifting: Hubanwendung
  zone: ATEX-Zone
  temperature_class: Temperaturklasse
  motor_frame: IEC-Motorbaugröße
  motor_flange: Motorflansch
  mounting: Einbaulage
  side: Welle
  part: Bauteil
  symbol: Maßbuchstabe
  topic: Thema
  lubricant: Schmierstoff
  oil_base: Ölbasis
  brand: Marke
  viscosity_grade: Viskositätsklasse ISO VG
  priority: wichtigstes Kriterium
  design_torque: Auslegungsmoment
  rated_torque: Nenn-Abtriebsmoment
  peak_torque: zulässiges Spitzenmoment
  holding_torque: Haltemoment der Rücklaufsperre
  rated_power: Nenn-Antriebsleistung
  thermal_power: Wärmegrenzleistung
  efficiency: Wirkungsgrad
  static_efficiency: statischer Wirkungsgrad
  mass: Masse
  inertia: Massenträgheitsmoment
  backlash: Verdrehspiel
  stiffness: Verdrehsteifigkeit
  noise: Laufgeräusch
  radial_load: zulässige Radiallast
  axial_load: zulässige Axiallast
  rated_input_speed: Nenn-Antriebsdrehzahl
  max_input_speed: maximale Antriebsdrehzahl
  output_speed: Abtriebsdrehzahl
  life: Lebensdauer
  operating_temperature: Betriebstemperatur
  protection: Schutzart
  oil_quantity: Ölmenge
  grease_quantity: Fettmenge
  lubricant_product: Schmierstoff
  oil_change: Ölwechselintervall
  shaft_diameter: Wellendurchmesser
  shaft_length: Wellenlänge
  key: Passfeder
  bearing: Lager
  seal: Wellendichtring
  motor_sizes: anbaubare Motoren
  ratios: Übersetzungen
  sizes: Baugrößen
  dimension: Maß
  utilisation: Auslastung
choices:
  load:
    uniform: gleichförmig
    moderate: mäßige Stöße
    heavy: starke Stöße
  driver:
    electric: Elektromotor
    multi_cylinder: Mehrzylinder-Verbrennungsmotor
    single_cylinder: Einzylinder-Verbrennungsmotor
    engine: Verbrennungsmotor
  cooling:
    natural: natürlich, ohne Zwangskühlung
    forced: erzwungen, mit eigenem Lüfter oder Kühler
    secondary: Luftstrom anderer Bauteile
    enclosed: enger, geschlossener Raum
  side:
    input: Antrieb
    output: Abtrieb
  lubricant:
    oil: Öl
    grease: Fett
  oil_base:
    mineral: mineralisch
    synthetic: synthetisch
    pag: synthetisch, Polyglykol (PAG)
    pao: synthetisch, Polyalphaolefin (PAO)
  part:
    torque_arm: Drehmomentstütze
    output_flange: Abtriebsflansch
    shaft_kit: Steckwelle
    cover: Schutzhaube
    feet: Fußsatz
    shrink_disc: Schrumpfscheibe
  priority:
    mass: geringe Masse
    efficiency: Wirkungsgrad
    backlash: geringes Spiel
    reserve: Drehmomentreserve
  lifting:
    'true': ja
    'false': nein
  explosive:
    'true': ja
    'false': nein
  brake_motor:
    'true': ja
    'false': nein
  exact_ratio:
    'true': ja
    'false': nein
notes:
  ask_for: 'Dafür brauche ich noch: {slots}.'
  assumed: '{slot}: {value} ({reason})'
  formula_constant: eine Konstante der Formel
  corrected_misprint: unsere Korrektur eines Druckfehlers im Katalog
  possible_range: der Bereich sinnvoller Werte
  reference_condition: Bezugsbedingung des Katalogs
  safe_side: sichere Seite, da nicht angegeben
  no_value_given: kein Wert angegeben
  refer_to_maker: Bitte fragen Sie bei {maker} oder Ihrem Händler nach.
  beyond_table: 'Das deckt der Katalog nicht ab: {slot} beträgt {value}, die Tabelle endet bei {limit}.'
  unknown_size: '{size} gibt es im Katalog nicht. Die {family}-Baugrößen sind {sizes}.'
  field_unknown: Dieses Werkzeug hat kein Feld {field}.
  field_not_an_option: 'Für {slot} ist nur zulässig: {options}.'
  field_too_small: '{slot}: {value} ist nicht möglich, das Minimum ist {limit}.'
  field_too_large: '{slot}: {value} ist nicht möglich, das Maximum ist {limit}.'
  field_missing: 'Es fehlt: {slot}.'
  field_unreadable: Der Wert für {slot} hat nicht die richtige Art oder Größe.
  speeds_conflict: '{fast} am Antrieb und {slow} am Abtrieb ergeben die Übersetzung {implied}, angegeben ist aber {ratio}. Was gilt?'
  full_motor_power: Ohne Lastmoment wird angenommen, dass die vollen {power} des Motors am Abtrieb ankommen.
  unit: '**{size}**'
  unit_at_ratio: '**{size}**, Übersetzung {ratio}'
  unit_at_speed: '**{size}**, Übersetzung {ratio}, {speed} am Abtrieb'
  demand_and_limit: '{check} {demand} bei zulässigen {limit}'
  check_remark: '{check} ({remark})'
  selected: 'Die kleinste passende Baugröße ist {unit}: {lead}.'
  smaller_fails: 'Die nächstkleinere Größe {size} reicht nicht: {reasons}.'
  size_fails: '{size} reicht nicht: {reasons}'
  size_passes: 'Ja, {unit} reicht: {lead}.'
  smaller_passes: 'Auch eine kleinere Größe reicht: {unit}.'
  size_too_small: Nein, {why}. {instead}
  size_not_offered: Nein, {size} gibt es nicht mit dieser Übersetzung oder in dieser Ausführung. {instead}
  take_instead: 'Die kleinste passende Größe ist {unit}: {lead}.'
  no_size: Keine Größe dieser Baureihe reicht.
  nothing_offered: Für diesen Einsatz wird keine {family}-Größe angeboten.
  nothing_fits: Keine {family}-Größe schafft diesen Einsatz. Auch {largest}.
  ratio_not_offered: '{family} hat keine Übersetzung nahe genug an {wanted}. Lieferbar sind {listed}.'
  lifting_warning: 'Bei Hubanwendungen und überall, wo ein Ausfall Menschen gefährdet, muss der Hersteller die Auswahl freigeben. Verlassen Sie sich nicht darauf, dass ein Getriebe, auch ein Schneckengetriebe, die Last hält: Sehen Sie eine Bremse vor.'
