- id: inertia_at_input
  section: Moment of inertia
  lines: [134, 134]
  en:
    text: >-
      The inertia is referred to the input shaft.
  it:
    text: >-
      L'inerzia è riferita all'albero di entrata.
  de:
    text: >-
      Das Trägheitsmoment ist auf die Antriebswelle bezogen.

- id: load_conditions
  section: Technical data
  lines: [129, 129]
  en:
    text: >-
      This holds for a load at the middle of the output shaft, at an output speed of 100 rpm.
  it:
    text: >-
      Vale per un carico a metà dell'albero di uscita, a 100 giri/min in uscita.
  de:
    text: >-
      Das gilt für eine Last in der Mitte der Abtriebswelle bei 100 U/min am Abtrieb.

- id: noise_conditions
  section: Technical data
  lines: [125, 125]
  en:
    text: >-
      This is an upper limit, at an input speed of 3000 rpm.
  it:
    text: >-
      È un limite superiore, a 3000 giri/min in entrata.
  de:
    text: >-
      Das ist ein Höchstwert, bei 3000 U/min am Antrieb.

- id: least_efficiency
  section: Technical data
  lines: [117, 118]
  en:
    text: >-
      The efficiency is at least this.
  it:
    text: >-
      Il rendimento è almeno pari a questo valore.
  de:
    text: >-
      Der Wirkungsgrad beträgt mindestens so viel.

- id: peak_is_a_multiple
  section: Technical data
  lines: [104, 104]
  en:
    text: >-
      The peak may be 3 times the rated output torque T2N of that size and ratio.
  it:
    text: >-
      Il picco può essere 3 volte la coppia nominale T2N di quella grandezza e quel rapporto.
  de:
    text: >-
      Die Spitze darf das 3-Fache des Nennmoments T2N der jeweiligen Baugröße und Übersetzung
      betragen.

- id: temperature_meaning
  section: Technical data
  lines: [121, 121]
  en:
    text: >-
      The catalog gives −10 °C to +90 °C as the operating temperature, not as the ambient. The
      gearbox runs warmer than the air around it.
  it:
    text: >-
      Il catalogo indica da −10 °C a +90 °C come temperatura di funzionamento, non come ambiente. Il
      riduttore lavora più caldo dell'aria circostante.
  de:
    text: >-
      Der Katalog nennt −10 °C bis +90 °C als Betriebstemperatur, nicht als Umgebungstemperatur. Das
      Getriebe wird wärmer als die Luft ringsum.

- id: synthetic_grease
  section: Technical data
  lines: [122, 122]
  en:
    text: >-
      This is a synthetic grease.
  it:
    text: >-
      È un grasso sintetico.
  de:
    text: >-
      Das ist ein synthetisches Fett.

- id: cycle_bands
  section: Sizing
  lines: [262, 267]
  en:
    text: >-
      Each factor holds up to its number of cycles per hour. Exactly on a boundary both neighbours
      apply, and a selection takes the higher.
  it:
    text: >-
      Ogni fattore vale fino al suo numero di cicli orari. Esattamente sul confine valgono entrambi
      i fattori, e la selezione usa il più alto.
  de:
    text: >-
      Jeder Faktor gilt bis zu seiner Zyklenzahl pro Stunde. Genau auf einer Grenze gelten beide,
      und die Auslegung nimmt den höheren.

- id: inertia_advice
  section: Sizing
  lines: [240, 246]
  en:
    text: >-
      The inertia match is advice, not a limit. For demanding uses the load's inertia at the motor
      should be about equal to the motor's own.
  it:
    text: >-
      L'adattamento d'inerzia è un consiglio, non un limite. Per impieghi particolari l'inerzia del
      carico ridotta al motore dovrebbe essere circa pari a quella del motore.
  de:
    text: >-
      Die Trägheitsanpassung ist eine Empfehlung, keine Grenze. Bei anspruchsvollen Anwendungen
      sollte die bezogene Lastträgheit etwa der des Motors entsprechen.

- id: letters_read
  section: Dimensions
  lines: [158, 189]
  en:
    text: >-
      The drawing is missing from the text, so the meaning of this letter is our reading of the
      table.
  it:
    text: >-
      Nel testo manca il disegno: il significato di questa lettera è una nostra lettura della
      tabella.
  de:
    text: >-
      Die Zeichnung fehlt im Text; die Bedeutung dieses Buchstabens ist unsere Lesart der Tabelle.

- id: fits
  section: Dimensions
  lines: [164, 188]
  en:
    text: >-
      The tolerances are j6 for D3, g6 for D4, G6 for C5 and h9 for B1.
  it:
    text: >-
      Le tolleranze sono j6 per D3, g6 per D4, G6 per C5 e h9 per B1.
  de:
    text: >-
      Die Toleranzen sind j6 für D3, g6 für D4, G6 für C5 und h9 für B1.

- id: motor_adapter
  section: Dimensions
  lines: [191, 191]
  also: [[228, 228]]
  en:
    text: >-
      C1 to C10 depend on the motor adapter; these are for the standard one.
  it:
    text: >-
      Le quote da C1 a C10 dipendono dalla flangia motore; queste valgono per quella standard.
  de:
    text: >-
      C1 bis C10 hängen vom Motoradapter ab; diese Maße gelten für den Standardadapter.

- id: motor_shaft_bore
  section: Dimensions
  lines: [180, 180]
  also: [[217, 217], [230, 232]]
  en:
    text: >-
      C3 is an upper limit, which we read as the motor's shaft diameter. AF060, AF075 and AF100 have
      larger options at some ratios.
  it:
    text: >-
      C3 è un limite superiore, che leggiamo come diametro dell'albero motore. AF060, AF075 e AF100
      hanno opzioni maggiori per alcuni rapporti.
  de:
    text: >-
      C3 ist ein Höchstmaß, das wir als Durchmesser der Motorwelle lesen. AF060, AF075 und AF100
      haben bei manchen Übersetzungen größere Optionen.

- id: bore_options
  section: Dimensions
  lines: [230, 232]
  also: [[193, 193]]
  en:
    text: >-
      The larger bores are options. With two stages, AF060 and AF075 have them only at ratios 15 to
      50; with one stage, that of the AF075 has a bush that is not ceramic.
  it:
    text: >-
      I fori maggiori sono opzioni. Nei bistadio AF060 e AF075 esistono solo per i rapporti da 15 a
      50; nel monostadio AF075 la boccola non è ceramica.
  de:
    text: >-
      Die größeren Bohrungen sind Optionen. Zweistufig gibt es sie bei AF060 und AF075 nur für die
      Übersetzungen 15 bis 50; einstufig hat das AF075 dann keine Keramikbuchse.

- id: continuous_duty
  section: Sizing
  lines: [236, 249]
  en:
    text: >-
      The catalog's sizing rules are for cyclic duty, and any derating for continuous running is
      missing from its text. For long continuous running, have Apex confirm the size.
  it:
    text: >-
      Le regole del catalogo riguardano il servizio ciclico e nel testo manca un eventuale
      declassamento per il continuo. Per lunghi periodi in continuo faccia confermare la grandezza
      ad Apex.
  de:
    text: >-
      Die Auslegungsregeln des Katalogs gelten für Zyklusbetrieb; eine etwaige Minderung für
      Dauerbetrieb fehlt im Text. Lassen Sie die Baugröße bei langem Dauerlauf von Apex bestätigen.
