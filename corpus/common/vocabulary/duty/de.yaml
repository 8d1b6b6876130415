slots:
  ratio: '*übersetzung*, *untersetzung*, übers, übersetzt, untersetzt'
  stages: stufe, stufen, stufig*
  input_speed_rpm: '*drehzahl*, dreht'
  output_torque_nm: '*moment, *momente, *moments, md'
  motor_power_kw: '*leistung'
  service_factor: betriebsfaktor*, servicefaktor*, sicherheitsfaktor*, anwendungsfaktor*, fb
  efficiency_percent: '*wirkungsgrad*'
  starts_per_hour: anlauf, anläufe*, anläufen, *schaltungen, *schaltung, schalthäufigkeit, zyklen,
    zyklus, takte, takten, mal, eingriffe*, spiele, anfahrten, anfahrvorgänge*
  hours_per_day: stunden pro tag, stunden am tag, betriebsdauer, *stunden tag, *stunden pro tag, *stunden
    am tag, *stunden täglich, h tag, std tag, tägliche* *zeit, tägliche* *dauer
  life_h: '*lebensdauer, standzeit'
  running_percent: einschaltdauer, der zeit, laufzeit, läuft, auslastung
  minutes_per_hour: minuten pro stunde
  ambient_c: umgebung*, *temperatur*, grad
  altitude_m: aufstellhöhe, aufstellungshöhe, meereshöhe, über nn, ü nn, über dem meer, höhenlage
  radial_load_n: radial*, querkr*, querlast*, riemenzug*, kettenzug*
  axial_load_n: axial*, längskr*, schub
  pulley_diameter_mm: riemenscheibe*, kettenrad*, ritzel*, teilkreis*, wirkdurchmesser, zahnrad
  max_backlash_arcmin: spiel, *drehspiel, *flankenspiel, getriebespiel
  motor_shaft_mm: motorwelle*, welle, wellendurchmesser
  load_inertia_kgcm2: '*trägheit*'
  motor_frame: motorbaugröße, motorgröße
  viscosity_grade: viskosität*
properties:
  rated_torque: '*moment, *momente, newtonmeter'
  peak_torque: not aus*, notaus*, beschleunigungsmoment
  holding_torque: haltemoment*, hält, sperrmoment*, rückhaltemoment
  rated_power: '*leistung, ps'
  thermal_power: '*wärmeleistung, wärmegrenzleistung, thermische* *leistung, thermische* grenze, thermisch*'
  efficiency: '*wirkungsgrad*, effizienz'
  mass: '*gewicht, wiegt, wiegen, wie schwer, eigenmasse, schwerer, leichter als, schwerste*, waage,
    kilo, kilogramm, schwer ist'
  inertia: '*trägheit*, *trägheitsmoment, schwungmasse, schwungmoment'
  backlash: spiel, *drehspiel, *flankenspiel, getriebespiel, winkelspiel, umkehrspiel, winkelminuten,
    bogenminuten
  stiffness: '*steifigkeit, *steif, verdreht sich, pro winkelminute, nm arcmin'
  noise: '*geräusch*, lautstärke, schall*, lärm*, leise, wie laut, so laut, zu laut, laut ist, laut
    wird, krach'
  radial_load: radial*, querkr*, querlast*, riemenzug*, querbelast*, seitenkraft, quer, seitlich*,
    seitenlast, kettenzug*
  axial_load: axial*, längskr*, schub, schubkraft, längs, in achsrichtung
  rated_input_speed: '*drehzahl*, wie schnell, umdrehungen, touren'
  output_speed: abtriebsdrehzahl*, ausgangsdrehzahl*
  life: '*lebensdauer, standzeit, wie lange hält'
  operating_temperature: '*temperatur*, wie heiß, wie warm, wie kalt'
  protection: schutzart, schutzklasse, schutzgrad
  shaft_diameter: '*durchmesser, wie dick'
  shaft_length: wellenlänge, länge der *welle, wie lang ist die *welle, zapfenlänge
  key: '*passfeder*, keil, keilnut'
  bearing: lager, *kugellager, *rollenlager, wälzlager, lagern, *triebslager, eingangslager, ausgangslager,
    lagernummer*, lagertyp*, lagerbezeichnung*
  seal: '*dichtring*, simmerring*, wellendichtung*, wedi'
  motor_sizes: welche motoren, welcher motor, welchen motor, motorbaugrößen, motorgrößen, iec motoren,
    motorflansche, welche iec, iec baugrößen, größte* motor, maximale* motor, motor passt, motoren
    passen, motor kann ich, iec baugröße, iec größe
  ratios: übersetzungen, untersetzungen, welche übersetzung, größte übersetzung, kleinste übersetzung
  sizes: welche größen, welche baugrößen, wie viele baugrößen
  dimension: abmessung*, abmaße, einbaumaße, hauptmaße
  tightening_torque: anzugsmoment*, anzugsdrehmoment*, anziehmoment*, anziehdrehmoment*, wie fest,
    festziehen, drehmomentschlüssel, klemmschraube*, angezogen, anziehen
  no_load_torque: leerlaufmoment*, leerlaufdrehmoment*, schleppmoment*, reibmoment*
  tilting_moment: kippmoment*, biegemoment*, kippsteifigkeit
  tooth_count: zähnezahl*, wie viele zähne
  motor_current: ampere, nennstrom, stromaufnahme
choices:
  load:
    uniform: gleichförmig*, gleichmäßig*, stoßfrei*, keine stöße, ohne stöße, ruhiger lauf, ruhiger
      betrieb, leichte* stöße*, leichte* überlast*, geringe* überlast*, konstante last, leichter betrieb
    moderate: mäßig*, mittlere* stöße*, mittlere* überlast*, mittlere* stoß*, mittlere* belastung,
      mittlere* last, mittelschwer*, moderate*
    heavy: starke* stöße*, starke* stoß*, schwere* stöße*, heftige* stöße*, harte* stöße*, starke*
      überlast*, schwere* überlast*, hohe* überlast*, große* massen, schwere* betrieb, schwere* belastung,
      schwerlast*
  driver:
    electric: elektromotor*, e motor, drehstrommotor*, asynchronmotor*, elektrisch*
    multi_cylinder: mehrzylind*, mehrere* zylinder*, zweizylind*, dreizylind*, vierzylind*, sechszylind*,
      2 zylinder*, 3 zylinder*, 4 zylinder*, 6 zylinder*
    single_cylinder: einzylind*, 1 zylinder*, einem zylinder
    engine: verbrenn*, dieselmotor*, benzin*
  brake_motor:
    'true': bremsmotor*, motor mit bremse, hat eine bremse, mit einer bremse
  exact_ratio:
    'true': exakt*
  explosive:
    'true': explosionsgefähr*, explosionsschutz, ex bereich, ex schutz, ex geschützt*
  lifting:
    'true': hubanwendung, hubbetrieb
  cooling:
    natural: natürlich*, konvektion, ungekühlt, freie luft
    forced: zwangs*, fremdkühl*, fremdlüfter, lüfter, eigene* lüfter, ölkühler, zusatzkühl*, kühler,
      lüfterrad
    secondary: motorlüfter*, lüfter des motors, angeblasen, sekundär*, luftstrom
    enclosed: eingehaust, einhausung, gekapselt, enge* raum, beengt*, geschlossene* raum, enge* gehäuse,
      im schrank, ohne luftaustausch, unbelüftet*, verkleidet, enge* kasten, enge* schacht, geschlossene*
      haube, unter eine* haube, geschlossene* verkleidung, geschlossene* gehäuse, geschlossene* schrank,
      geschlossene* kasten, eingesperrt, zugebaut
  side:
    input: eingang*, antriebswelle*, antriebsseit*, eintrieb*, am antrieb, antriebslager, schnelle*
      welle
    output: abtrieb*, ausgang*, langsame* welle
  lubricant:
    oil: öl, öle, öls, *getriebeöl*, ölmenge*, ölfüll*, ölsorte*, ölwechsel*, ölschmier*, ölgeschmiert*,
      mineralöl*, synthetiköl*, schmieröl*, ölinhalt, öltyp, ölviskosität
    grease: fett*, *schmierfett, fließfett, getriebefett
  oil_base:
    mineral: mineral*
    synthetic: syntheti*, synthese*, vollsyntheti*
    pag: polyglykol*
  part:
    torque_arm: '*momentstütze*, *momentenstütze*'
    output_flange: abtriebsflansch*, ausgangsflansch*
    shaft_kit: einsteckwelle*, steckwelle*
    cover: '*abdeckung, abdeckhaube, schutzhaube, schutzdeckel, schutzkappe'
    feet: fußsatz, füße, fußbausatz
    shrink_disc: schrumpfscheibe*
  priority:
    mass: leichteste*
    efficiency: beste* wirkungsgrad, effizienteste*, wirkungsgrad zählt
    backlash: spiel zählt, genauigkeit zählt, kleinste* spiel, geringste* spiel, spielärmste*, präziseste*,
      genaueste*, wenigste* spiel
    reserve: meiste* reserve, größte* reserve
  stages:
    1: einstufig*
    2: zweistufig*
    3: dreistufig*
  hours_per_day:
    24: rund um die uhr, tag und nacht, dreischicht*, drei schichten, 3 schicht*
    16: zweischicht*, zwei schichten, 2 schicht*
    8: einschicht*, eine schicht, 1 schicht*
  ratio:
    1: ohne untersetzung, ohne übersetzung
    2: halbe* drehzahl, drehzahl halbieren
signals:
  input: eingang*, antrieb*, eintrieb*, angetrieben mit
  output: abtrieb*, ausgang*, benötigt*, gebraucht, brauche*, erforderlich*, last*, maschine, gefordert*,
    bedarf, *bedarf, hinten, abgenommen
  trailing_input: rein
  trailing_output: raus, hinten
  motor: '*motor*'
  peak: '*spitze*, kurzzeitig*, losbrech*, anfahrmoment, anlaufmoment, stoßmoment, not aus*'
  mean: mittlere*, mittel, nenn*, dauer*, effektiv*, konstant*, durchschnitt*, betriebsmoment
  max: maximal*, höchst*, bis zu, unter, weniger als, grenz*, *maximal*, allerhöchstens, schnellste*,
    oben
  min: mindest*, minimal*, tiefst*, runter, langsamste*, kleinste*, niedrigste*
  accel: beschleunig*, hochlauf*
  phase: konstant*, fahrt, fahren, gleichlauf
  decel: brems*, verzöger*, abbrems*
  pause: '*pause*, stillstand*, ruhe*, haltezeit, warte*'
  hold: halte*, rückhalte*, rücklaufsperre, sperrmoment
  static: statisch*, anlaufwirkungsgrad, aus dem stand, anfahr*, aus dem stillstand, beim anlauf*,
    losfahren
  dynamic: dynamisch*, im betrieb
  per_day: tag, täglich*, tgl, schicht
  per_hour: stunde, stündlich, std
  history: alte, alten, nach, bisher, gelaufen, auf dem buckel
  not_ambient: öltemperatur, gehäuse*, oberfläche*, wasser
  link: mit, und, bei, für, aber, also, dann, von, sondern
  at: bei
  fastener: '*schrauben, muttern'
  shocks: stöße*, stoß*, überlast*, belastungsart, lastart, schläge
  slight: leicht*, gering*, keine
  medium: mittel, mittlere*, mäßig*
  strong: stark*, schwer*, heftig*, hart*, kräftig*
  factor: '*faktor, *koeffizient, malnehmen, multipli*, beiwert, ist fa, welches fa'
