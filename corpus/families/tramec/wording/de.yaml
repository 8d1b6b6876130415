labels:
  application: Arbeitsmaschine
  named_oil: verwendetes Öl
  span_end: Bereichsgrenze
  gearbox_rating_nm: Nennmoment des Getriebes T2M
  base_thermal_power_kw: thermische Nennleistung Pt0
  unbroken_run_h: längste Laufzeit am Stück
  cool_down_h: Abkühlpause
  driven_machine_class: Lastklasse
  engine_multiplier: Multiplikator für den Verbrennungsmotor
  tabulated_service_factor: Betriebsfaktor mit Elektromotor
  counted_starts: beim Bremsmotor gezählte Anläufe
  emergency_overload: kurzzeitige Notfall-Überlast
  absorbed_input_power: Antriebsleistung
  needed_rating: erforderliches Nennmoment
  needed_power_rating: erforderliche Nennleistung
  gearbox_own_factor: Betriebsfaktor des Getriebes
  heat_ambient_coefficient: thermischer Temperaturkoeffizient
  heat_cooling_coefficient: Kühlungskoeffizient
  heat_use_coefficient: Verwendungskoeffizient
  heat_reference_ambient: Bezugstemperatur der Wärmegrenzleistung
  heat_exempt_run: längste Laufzeit ohne thermische Prüfung
  heat_exempt_pause: Pause zum Abkühlen auf Umgebungstemperatur
  oil_temperature_limit: höchste Öltemperatur
  site_thermal_power: korrigierte Wärmegrenzleistung
  needed_thermal_rating: erforderliche thermische Nennleistung
  backstop_load_factor: Lastfaktor der Rücklaufsperre
  backstop_use_factor: Anwendungsfaktor der Rücklaufsperre
  backstop_ambient_factor: Temperaturfaktor der Rücklaufsperre
  needed_holding_torque: erforderliches Haltemoment
  site_altitude_limit: größte Aufstellhöhe
  mineral_first_change: erster Wechsel bei Mineralöl
  mating_shaft_fit: Toleranz der anzubauenden Welle
  mating_bore_fit: Toleranz der anzubauenden Bohrung
  oil_ambient_range: Umgebungstemperatur für das Öl
choices:
  application:
    liquid_agitator: Rührwerk für reine Flüssigkeiten
    furnace_feeder: Ofenbeschickung
    disc_feeder: Telleraufgeber
    air_washer_filter: Spülluftfilter
    generator: Generator
    centrifugal_pump: Kreiselpumpe
    uniform_conveyor: gleichmäßig belasteter Förderer
    solids_agitator: Rührwerk für Flüssigkeiten mit Feststoffen
    belt_conveyor: Bandförderer
    belt_feeder: Bandaufgeber
    medium_winch: Winde für mittleren Betrieb
    gravel_filter: Stein- und Kiesfilter
    dewatering_screw: Entwässerungsschnecke
    flocculator: Flockungsanlage
    vacuum_filter: Vakuumfilter
    bucket_elevator: Becherwerk
    crane: Kran
    heavy_winch: Winde für schwere Lasten
    extruder: Extruder
    rubber_calender: Gummikalander
    brick_press: Ziegelpresse
    planing_machine: Hobelmaschine
    ball_mill: Kugelmühle
    agitator: Rührwerk
    conveyor: Förderer
    winch: Winde
    feeder: Aufgeber
    filter: Filter
  span_end:
    lowest: Minimum
    highest: Maximum
  named_oil:
    unlisted: ein von Tramec nicht gelistetes Öl
notes:
  ambient_reversed: Die niedrigste Umgebungstemperatur, {low}, liegt über der höchsten, {high}.
  outside_ambient: >-
    Tramec sieht seine Getriebe für {low} bis {high} Umgebungstemperatur vor; {value} liegt
    außerhalb.
  too_high: Tramec sieht seine Getriebe bis {limit} Höhe vor; {value} liegt darüber.
  service_factor: "Der Betriebsfaktor ist **FS = {factor}**: {basis}."
  table_place: Lastklasse {letter} ({load}), bis {hours}, Anläufe bis {starts}
  with_engine: "{factor} für {basis}, mal {multiplier} für den Verbrennungsmotor"
  factor_use: >-
    Das Nennmoment des Getriebes muss mindestens das FS-Fache des benötigten Moments betragen.
  no_brake: Der Motor hat keine Bremse; mit Bremse zählen die Anläufe doppelt.
  below_one: >-
    Mit diesem Faktor darf die Last das Nennmoment des Getriebes übersteigen. Er gilt nur, solange
    der Betrieb so leicht bleibt.
  or_machine: >-
    Statt der Belastungsart können Sie die Arbeitsmaschine nennen, etwa Kreiselpumpe, Bandförderer
    oder Extruder.
  unlisted_machine: >-
    Diese Maschine steht nicht in Tramecs Anwendungsliste; die Lastklasse müssen Sie selbst
    einschätzen.
  machine_class: "{machine}: Klasse {letter} ({load}) in Tramecs Liste"
  class_differs: >-
    {classed}. Ihre Belastungsart weicht davon ab und wurde verwendet; bitte prüfen Sie sie.
  ratio: Die Übersetzung ist **{ratio}**.
  input_power: Die Antriebsleistung beträgt **P' = {power}**, noch ohne Betriebsfaktor.
  no_efficiency: >-
    Unser Tramec-Text nennt keine Wirkungsgrade; der Wert steht im Kapitel Ihres Getriebes.
  motor_is_input: Als Antriebsleistung gilt die volle Motorleistung von {power}.
  own_factor: >-
    Ihr Betriebsfaktor {factor} gilt als endgültig; Belastungsart, Bremse und Motorart sind darin
    enthalten.
  at_least: "{what} mindestens **{value}**"
  requirement: >-
    Mit Betriebsfaktor {factor}: {needs}. Das ist eine Anforderung; für die Wahl der Baugröße fehlen
    unserem Text die Leistungsdaten.
  power_lacks_efficiency: >-
    Die Maschine nimmt am Abtrieb {power} ab. Für Antriebsleistung und erforderliche Nennleistung
    brauche ich den Wirkungsgrad, der in unserem Text fehlt.
  other_speed: >-
    Tramecs Leistungen gelten bei {speed} am Antrieb. Bei jeder anderen Drehzahl ist mit der
    korrigierten Leistung Pc aus dem Kapitel des Getriebes zu vergleichen.
  needs_efficiency: für die Antriebsleistung braucht es Moment, Abtriebsdrehzahl und Wirkungsgrad
  needs_base_power: dazu fehlt in unserem Text der Wert Pt0 des Getriebes
  rating_enough: >-
    Ja, ein Nennmoment von {rating} reicht: Es ergibt FS' = {reached}, nötig ist FS = {factor}, also
    {needed}.
  rating_too_low: >-
    Nein, ein Nennmoment von {rating} ergibt nur FS' = {reached}. Nötig ist FS = {factor}, also
    mindestens **{needed}**.
  corrected_power: >-
    Die korrigierte Wärmegrenzleistung ist **Ptc = {limit}**; die Antriebsleistung darf sie nicht
    überschreiten.
  stays_cool: >-
    Ja, die thermische Prüfung ist bestanden: {power} Antriebsleistung liegen innerhalb der
    korrigierten Wärmegrenzleistung **Ptc = {limit}**.
  overheats: >-
    Nein, {power} Antriebsleistung überschreiten die korrigierte Wärmegrenzleistung **Ptc =
    {limit}**. Abhilfe schaffen bessere Kühlung, kürzere Laufzeit oder ein größeres Getriebe.
  exempt: >-
    Eine thermische Prüfung entfällt: {run} Laufzeit liegen innerhalb der erlaubten {longest},
    sofern das Getriebe in {pause} Pause auf Umgebungstemperatur abkühlt.
  exempt_but: "{exemption} Für längere Laufzeiten: {corrected}"
  exempt_if: >-
    Bei Laufzeiten bis {longest} entfällt die Prüfung, wenn das Getriebe danach auf
    Umgebungstemperatur abkühlt; das erkennen wir ab {rest} Pause an.
  ask_base_power: >-
    Die korrigierte Wärmegrenzleistung ist Ptc = Pt0 · ft · fv · fu. Wie hoch ist Pt0 Ihres
    Getriebes? Oder nennen Sie die Antriebsleistung, dann berechne ich das nötige Pt0.
  needed_base_power: >-
    Für {power} Antriebsleistung braucht das Getriebe unter diesen Bedingungen eine thermische
    Nennleistung Pt0 von mindestens **{needed}**.
  backstop_needs: Die Rücklaufsperre muss am Abtrieb mindestens **{needed}** halten.
  backstop_sizes: >-
    Haltemomente nennt unser Text nur für die Baureihe Z. Nennen Sie diese Reihe und eine
    Übersetzung, dann suche ich die Baugröße.
  backstop_inputs: >-
    Bei der Rücklaufsperre meint die Belastungsart Stöße, während sie die Maschine hält, und die
    Zyklen pro Stunde sind ihre Einschaltungen.
  neutral_ambient: >-
    hier ist der Temperaturfaktor am kleinsten; bei Kälte oder Wärme wird mehr gebraucht
  both: "{first} {second}"
  vg: ISO VG {grade}
  grade: "{base} ISO VG {grade}"
  grade_range: "{grade} {range}"
  product: "{product}"
  branded_product: "{brand} {product}"
  product_of_base: "{oil} – {base}"
  from_to: von {low} bis {high}
  at_temperature: bei {value}
  grease: >-
    Tramec-Getriebe laufen in Öl. Synthetisches Fett haben nur die Lager der Antriebswelle und
    Lager, die in der Einbaulage zu wenig Öl bekommen; Produkt und Intervall dafür nennt der Katalog
    nicht.
  change_mineral: >-
    Mineralöl alle **{every}** Betrieb wechseln, erstmals nach {low} bis {high} und dann möglichst
    mit Spülung.
  change_synthetic: Synthetisches Öl alle **{every}** Betrieb wechseln.
  check_level: Dazwischen regelmäßig den Ölstand prüfen.
  products: Tramec nennt {products}.
  by_ambient: "Die Viskosität richtet sich nach der Umgebungstemperatur: {grades}."
  products_for: Für den Einsatz {site} Umgebungstemperatur nennt Tramec {products}.
  grades_for: "Geeignet {site} Umgebungstemperatur: {grades}."
  no_grade: Kein empfohlenes Öl eignet sich {site} Umgebungstemperatur. Der Katalog nennt {grades}.
  other_grades: >-
    Nein, dieses Öl ist {site} Umgebungstemperatur nicht vorgesehen. Geeignet sind: {grades}. Das
    angefragte: {asked}.
  which_viscosity: >-
    Passen mehrere Klassen, die zähere für langsamen Lauf oder Wärme wählen, die dünnere für
    schnellen Lauf oder Kälte. Den kältesten und den wärmsten Tag berücksichtigen.
  never_mix: >-
    Unser Rat, nicht der des Katalogs: Mineralöl, PAG und PAO nicht mischen. Vor einem Umstieg das
    Getriebe entleeren und spülen.
  backstop_oil: >-
    Mit Rücklaufsperre empfiehlt Tramec für die Z-Getriebe **synthetisches Öl ISO VG {grade}**.
  not_with_backstop: Nein, das ist nicht das empfohlene Öl. {advice}
  brand_has_none: Von {brand} führt der Katalog kein solches Öl.
  other_brands: Der Katalog führt kein solches Öl von {brand}, nur von {brands}.
  unlisted_grade: Ein solches Öl führt der Katalog nicht. Er nennt {grades}.
  unlisted_oil: >-
    Dieses Öl steht nicht in Tramecs Tabelle, daher kann ich kein Gegenstück nennen. Mit Basis
    (mineralisch, PAG oder PAO) und Viskosität aus dem Datenblatt liste ich die passenden Öle auf.
  which_oil: >-
    Welches Öl genau? Tramec führt mehrere unter diesem Namen, und ein Gegenstück muss in Basis und
    Viskosität übereinstimmen.
  equivalents: "Tramec führt {oil} als {kind}. Gleiche Basis und Viskosität: {others}."
  no_equivalent: Von {brand} nennt der Katalog kein Gegenstück.
  doubtful_base: >-
    Zuerst das Klüber-Datenblatt prüfen: Der Katalog führt Synteso wohl unter der falschen Basis.
  other_base: Ein Öl anderer Basis ist kein Gegenstück und darf nicht nachgefüllt werden.
  suits: "Umgebungstemperatur: {grades}."
  oil_covers: Ja, {oil} eignet sich {site}. {grade}
  oil_does_not_cover: Nein, {oil} ist {site} nicht vorgesehen. {grade}
