- id: backstop_sign
  section: Backstop check
  lines: [353, 353]
  printed: "T2Mmax = T2NOM · fc · fa · ft"
  used: "T2Mmax ≥ T2NOM · fc · fa · ft"
  grade: certain
  en:
    text: >-
      The general chapter prints the backstop condition with an equals sign. Its own text and the Z
      chapter mean "at least", which we use.
  it:
    text: >-
      Le generalità stampano la condizione dell'antiritorno con il segno di uguale. Il testo e il
      capitolo Z intendono "almeno", e così la usiamo.
  de:
    text: >-
      Der allgemeine Teil druckt die Bedingung für die Rücklaufsperre mit Gleichheitszeichen. Sein
      Text und das Kapitel Z meinen "mindestens"; so rechnen wir.

- id: power_symbol
  section: Measurement units
  lines: [55, 55]
  also: [[123, 129]]
  printed: "P' is the output power"
  used: "P' is the input power"
  grade: certain
  en:
    text: >-
      The list of symbols calls P' the output power, but its formula divides by the efficiency. We
      treat it as the input power, as the selection section does.
  it:
    text: >-
      L'elenco dei simboli chiama P' potenza in uscita, ma la formula divide per il rendimento. La
      trattiamo come potenza in entrata, come fa il paragrafo sulla selezione.
  de:
    text: >-
      Die Symbolliste nennt P' Abtriebsleistung, die Formel teilt aber durch den Wirkungsgrad. Wir
      verstehen darunter die Antriebsleistung, wie der Abschnitt zur Auswahl.

- id: overload
  section: Selection
  lines: [241, 241]
  also: [[223, 223], [259, 259]]
  printed: "overload up to 100% of T2"
  grade: doubtful
  en:
    text: >-
      The catalog allows a momentary emergency overload of 100% of the torque T2. That probably
      means twice T2, but can be read as T2 itself: have Tramec confirm any peak above T2.
  it:
    text: >-
      Il catalogo ammette un sovraccarico istantaneo di emergenza del 100% della coppia T2.
      Probabilmente significa il doppio di T2, ma si può leggere come T2 stessa: far confermare da
      Tramec ogni picco oltre T2.
  de:
    text: >-
      Der Katalog erlaubt im Notfall kurzzeitig eine Überlast von 100% des Moments T2. Gemeint ist
      wohl das Doppelte von T2, lesbar ist es auch als T2 selbst: Spitzen über T2 von Tramec
      bestätigen lassen.

- id: synteso_base
  section: Lubrication
  lines: [548, 548]
  printed: "Synteso D EP under PAO"
  grade: probable
  en:
    text: >-
      The catalog lists Klüber Synteso D EP as a PAO oil, but as far as we know Syntheso D is a
      polyglycol (PAG). Check its data sheet before you top up with it or replace it.
  it:
    text: >-
      Il catalogo elenca Klüber Synteso D EP tra i PAO, ma per quanto ne sappiamo Syntheso D è un
      poliglicole (PAG). Controllare la scheda tecnica prima di usarlo per un rabbocco o di
      sostituirlo.
  de:
    text: >-
      Der Katalog führt Klüber Synteso D EP als PAO, nach unserer Kenntnis ist Syntheso D aber ein
      Polyglykol (PAG). Vor dem Nachfüllen oder Ersetzen das Datenblatt prüfen.

- id: blasia_name
  section: Lubrication
  lines: [544, 544]
  printed: "Agip Blasias S"
  grade: probable
  en:
    text: "\"Blasias S\" is probably a misprint for Agip Blasia S."
  it:
    text: "\"Blasias S\" è probabilmente un refuso per Agip Blasia S."
  de:
    text: "\"Blasias S\" ist wohl ein Druckfehler für Agip Blasia S."

- id: thermal_factor
  section: Thermal power
  lines: [297, 298]
  printed: "1.1"
  used: "1.08"
  grade: probable
  en:
    text: >-
      The catalog prints ft = 1.1 at 25 °C, out of line with the rest of its row. We use 1.08, which
      fits the row and is safer.
  it:
    text: >-
      Il catalogo stampa ft = 1,1 a 25 °C, fuori linea rispetto al resto della riga. Usiamo 1,08,
      coerente con la riga e più prudente.
  de:
    text: >-
      Der Katalog druckt ft = 1,1 bei 25 °C, was nicht zur übrigen Zeile passt. Wir rechnen mit
      1,08, das passt und ist sicherer.

- id: thermal_symbol
  section: Measurement units
  lines: [54, 54]
  also: [[277, 277]]
  printed: "P10"
  used: "Pt0"
  grade: certain
  en:
    text: The list of symbols prints P10 for the thermal power, which is Pt0 everywhere else.
  it:
    text: L'elenco dei simboli stampa P10 per la potenza termica, che altrove è sempre Pt0.
  de:
    text: Die Symbolliste druckt P10 für die Wärmegrenzleistung, die sonst überall Pt0 heißt.

- id: no_margin
  section: Service factor
  lines: [69, 75]
  printed: "FS' > FS"
  used: "FS' ≥ FS"
  grade: certain
  en:
    text: >-
      The formula asks for FS' above FS, while the text also accepts equal values. We follow the
      text, but equal values leave no margin.
  it:
    text: >-
      La formula chiede FS' maggiore di FS, mentre il testo accetta anche valori uguali. Seguiamo il
      testo, ma con valori uguali non resta margine.
  de:
    text: >-
      Die Formel verlangt FS' größer als FS, der Text lässt auch Gleichheit zu. Wir folgen dem Text;
      bei Gleichheit bleibt aber keine Reserve.

- id: gearmotor_case
  section: Selection
  lines: [199, 201]
  also: [[191, 191], [211, 211]]
  printed: "follow point A"
  used: "point B at other speeds"
  grade: probable
  en:
    text: >-
      For a gearmotor away from 1400 rpm the catalog refers to case A, which holds at that speed
      only. We apply case B, with the corrected power Pc.
  it:
    text: >-
      Per un motoriduttore a velocità diversa da 1400 giri/min il catalogo rimanda al caso A, valido
      solo a quella velocità. Applichiamo il caso B, con la potenza corretta Pc.
  de:
    text: >-
      Für Getriebemotoren abseits von 1400 U/min verweist der Katalog auf Fall A, der nur bei dieser
      Drehzahl gilt. Wir wenden Fall B mit der korrigierten Leistung Pc an.

- id: ambient_range
  section: Installation
  lines: [617, 617]
  printed: "tables up to 50 °C"
  used: "the printed factor, with a warning above 40 °C"
  grade: certain
  en:
    text: >-
      The factor tables go up to 50 °C, but the gearboxes are specified only up to 40 °C ambient.
      Above that, have Tramec confirm the application.
  it:
    text: >-
      Le tabelle dei fattori arrivano a 50 °C, ma i riduttori sono previsti solo fino a 40 °C
      ambiente. Oltre, far confermare l'applicazione da Tramec.
  de:
    text: >-
      Die Faktortabellen reichen bis 50 °C, die Getriebe sind aber nur bis 40 °C Umgebungstemperatur
      vorgesehen. Darüber muss Tramec den Einsatz bestätigen.

- id: level_plug
  section: Installation
  lines: [603, 607]
  printed: "filler and breather plugs"
  used: "level and breather plugs"
  grade: certain
  en:
    text: >-
      The English text says to check the filler plug before start-up. The Italian and German say the
      level plug, which we follow.
  it:
    text: >-
      Il testo inglese fa controllare il tappo di carico prima dell'avvio. Italiano e tedesco
      indicano il tappo di livello, e seguiamo questi.
  de:
    text: >-
      Der englische Text lässt vor dem Start die Einfüllschraube prüfen. Italienisch und Deutsch
      nennen die Ölstandsschraube; dem folgen wir.

- id: belt_conveyors
  section: Service factor
  lines: [108, 108]
  also: [[98, 98]]
  printed: "belt conveyors (English, German), belt feeders (Italian)"
  used: "class B for both"
  grade: certain
  en:
    text: >-
      Class B lists belt conveyors in English and German but belt feeders in Italian; we put both
      there. A conveyor whose load is really uniform is class A.
  it:
    text: >-
      La classe B elenca in italiano gli alimentatori a nastro, in inglese e tedesco i nastri
      trasportatori: vi mettiamo entrambi. Un trasportatore con carico davvero uniforme è in classe
      A.
  de:
    text: >-
      Klasse B nennt auf Deutsch und Englisch Bandförderer, auf Italienisch Bandaufgeber; wir zählen
      beide dazu. Ein wirklich gleichmäßig belasteter Förderer gehört zu Klasse A.

- id: heavy_winches
  section: Service factor
  lines: [118, 118]
  printed: "hoists (English), winches (Italian, German)"
  used: "class C for both"
  grade: certain
  en:
    text: >-
      Class C lists heavy-duty hoists in English but winches in Italian and German; we put both
      there.
  it:
    text: >-
      La classe C elenca in inglese i paranchi per servizio pesante, in italiano e tedesco gli
      argani: vi mettiamo entrambi.
  de:
    text: >-
      Klasse C nennt auf Englisch schwere Hebezeuge, auf Deutsch und Italienisch Winden; wir zählen
      beide dazu.

- id: sealed_chamber
  section: Backstop check
  lines: [428, 432]
  printed: "available (English), available for some ratios (Italian), recommended (German)"
  used: "recommended"
  grade: certain
  en:
    text: >-
      Below 0 °C ask Tramec for the backstop with a sealed chamber. The German text recommends it,
      the English only offers it, and the Italian makes it depend on the ratio.
  it:
    text: >-
      Sotto 0 °C chiedere a Tramec l'antiritorno con camera stagna. Il testo tedesco lo raccomanda,
      l'inglese lo offre soltanto e l'italiano lo fa dipendere dal rapporto.
  de:
    text: >-
      Unter 0 °C bei Tramec die Rücklaufsperre mit Dichtkammer anfragen. Der deutsche Text empfiehlt
      sie, der englische bietet sie nur an, der italienische macht sie von der Übersetzung abhängig.

- id: performance_table
  section: Selection
  lines: [159, 159]
  also: [[153, 153], [197, 197]]
  printed: "efficiency table"
  used: "performance table"
  grade: certain
  en:
    text: >-
      Where the English text sends you to the efficiency table, it means the performance table, as
      in the Italian.
  it:
    text: >-
      Dove il testo inglese rimanda alla tabella dei rendimenti intende quella delle prestazioni,
      come in italiano.
  de:
    text: >-
      Wo der englische Text auf die Wirkungsgradtabelle verweist, ist wie im Italienischen die
      Leistungstabelle gemeint.
