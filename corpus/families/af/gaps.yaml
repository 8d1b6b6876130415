- id: flow_chart
  section: Sizing
  lines: [236, 249]
  en:
    title: Selection flow chart
    text: >-
      The catalog's selection flow chart is missing from the text. The formulas are the maker's;
      which limit each is checked against is our reading.
    asks:
      - Where is the selection flow chart?
      - When does duty count as continuous rather than cyclic?
  it:
    title: Diagramma di selezione
    text: >-
      Nel testo manca il diagramma di selezione del catalogo. Le formule sono del costruttore; il
      limite con cui confrontare ciascuna è una nostra lettura.
    asks:
      - Dov'è il diagramma di selezione?
      - Quando il servizio è continuo e non ciclico?
  de:
    title: Ablaufplan zur Auswahl
    text: >-
      Der Ablaufplan zur Auswahl fehlt im Text. Die Formeln stammen vom Hersteller; an welcher
      Grenze jede gemessen wird, ist unsere Lesart.
    asks:
      - Wo ist der Ablaufplan zur Auswahl?
      - Ab wann gilt Dauerbetrieb statt Zyklusbetrieb?

- id: radial_graph
  section: Output shaft loads
  lines: [294, 294]
  also: [[129, 129]]
  en:
    title: Radial load at other speeds
    text: >-
      The graph of radial load against speed is missing from the text. The limits are known only at
      an output speed of 100 rpm.
    asks:
      - What radial load is allowed at a higher output speed?
      - radial load curve against speed
  it:
    title: Carico radiale ad altre velocità
    text: >-
      Nel testo manca il grafico del carico radiale in funzione della velocità. I limiti sono noti
      solo a 100 giri/min in uscita.
    asks:
      - Che carico radiale è ammesso a velocità più alte?
      - curva del carico radiale
  de:
    title: Radiallast bei anderen Drehzahlen
    text: >-
      Das Diagramm der Radiallast über der Drehzahl fehlt im Text. Die Grenzen sind nur für 100
      U/min am Abtrieb bekannt.
    asks:
      - Welche Radiallast ist bei höherer Drehzahl zulässig?
      - Radiallastkurve

- id: kb_graph
  section: Output shaft loads
  lines: [301, 308]
  covers: [load_position_factor]
  en:
    title: Values of Kb
    text: >-
      The graph of the factor Kb is missing from the text, so the limit for a load beyond the middle
      of the shaft must come from Apex.
    asks:
      - What is the value of Kb?
      - Kb for a load at the shaft end
  it:
    title: Valori di Kb
    text: >-
      Nel testo manca il grafico del fattore Kb: il limite per un carico oltre la metà dell'albero
      va chiesto ad Apex.
    asks:
      - Quanto vale Kb?
      - Kb per un carico in punta all'albero
  de:
    title: Werte von Kb
    text: >-
      Das Diagramm des Faktors Kb fehlt im Text; die Grenze für eine Last jenseits der Wellenmitte
      muss Apex nennen.
    asks:
      - Wie groß ist Kb?
      - Kb für eine Last am Wellenende

- id: drawings
  section: Dimensions
  lines: [158, 160]
  also: [[195, 197], [342, 342]]
  en:
    title: Drawings
    text: >-
      The dimension drawings and those of the output shaft variants are missing from the text.
      Dimensions can be given by their letter.
    asks:
      - Can I have a drawing or CAD model?
      - What do the dimension letters mean?
  it:
    title: Disegni
    text: >-
      Nel testo mancano i disegni quotati e quelli delle varianti dell'albero di uscita. Le quote si
      possono dare per lettera.
    asks:
      - Posso avere il disegno o il modello CAD?
      - Che cosa indicano le lettere delle quote?
  de:
    title: Zeichnungen
    text: >-
      Die Maßzeichnungen und die der Abtriebswellen-Varianten fehlen im Text. Maße lassen sich nach
      Buchstaben angeben.
    asks:
      - Gibt es eine Zeichnung oder ein CAD-Modell?
      - Was bedeuten die Maßbuchstaben?

- id: motors
  section: Dimensions
  lines: [191, 191]
  also: [[180, 180]]
  covers: [motor_sizes]
  en:
    title: Motors that fit
    text: >-
      The catalog lists no motors. Apex supplies the adapter for the make and type in the order; the
      table gives only the largest motor shaft, C3.
    asks:
      - Does my servo motor fit?
      - list of compatible motors
  it:
    title: Motori accoppiabili
    text: >-
      Il catalogo non elenca i motori. Apex fornisce la flangia per costruttore e tipo indicati
      nell'ordine; la tabella dà solo l'albero motore massimo, C3.
    asks:
      - Il mio servomotore è compatibile?
      - elenco dei motori accoppiabili
  de:
    title: Passende Motoren
    text: >-
      Der Katalog führt keine Motoren auf. Apex liefert den Adapter für Hersteller und Typ laut
      Bestellung; die Tabelle nennt nur die größte Motorwelle, C3.
    asks:
      - Passt mein Servomotor?
      - Liste passender Motoren

- id: quantity
  section: Technical data
  lines: [122, 122]
  covers: [oil_quantity, grease_quantity]
  en:
    title: Grease quantity
    text: >-
      The catalog gives no lubricant quantity for the AF, which comes filled with synthetic grease
      and takes no oil.
    asks:
      - How much grease goes in?
  it:
    title: Quantità di grasso
    text: >-
      Il catalogo non indica la quantità di lubrificante dell'AF, che è fornito con grasso sintetico
      e non usa olio.
    asks:
      - Quanto grasso contiene?
  de:
    title: Fettmenge
    text: >-
      Der Katalog nennt keine Schmierstoffmenge für das AF, das mit synthetischem Fett gefüllt ist
      und kein Öl braucht.
    asks:
      - Wie viel Fett kommt hinein?

- id: interval
  section: Design features
  lines: [43, 43]
  covers: [oil_change]
  en:
    title: Lubricant change
    text: >-
      The catalog calls the AF maintenance-free and gives no interval for changing its grease.
    asks:
      - relubrication interval
  it:
    title: Cambio del lubrificante
    text: >-
      Il catalogo dichiara l'AF esente da manutenzione e non indica intervalli di cambio del grasso.
    asks:
      - intervallo di rilubrificazione
  de:
    title: Schmierstoffwechsel
    text: >-
      Der Katalog bezeichnet das AF als wartungsfrei und nennt keine Frist für einen Fettwechsel.
    asks:
      - Nachschmierfrist

- id: power
  section: Technical data
  lines: [80, 125]
  covers: [rated_power, thermal_power]
  en:
    title: Power ratings
    text: >-
      The AF catalog rates torque and speed only. It gives no rated power and no thermal power.
    asks:
      - How many kW can it take?
      - thermal limit
  it:
    title: Potenze
    text: >-
      Il catalogo AF indica solo coppie e velocità. Non riporta né potenza nominale né potenza
      termica.
    asks:
      - Quanti kW sopporta?
      - limite termico
  de:
    title: Leistungsangaben
    text: >-
      Der AF-Katalog nennt nur Drehmomente und Drehzahlen, weder Nennleistung noch
      Wärmegrenzleistung.
    asks:
      - Wie viel kW verträgt es?
      - thermische Grenze

- id: holding
  section: Technical data
  lines: [80, 125]
  covers: [holding_torque, static_efficiency]
  en:
    title: Holding a load
    text: >-
      The AF catalog gives no holding torque, static efficiency or backstop. Do not rely on the
      gearbox to hold a load.
    asks:
      - Is it self-locking?
      - Can it be back-driven?
  it:
    title: Tenuta del carico
    text: >-
      Il catalogo AF non indica coppia di tenuta, rendimento statico o antiretro. Non affidi al
      riduttore la tenuta di un carico.
    asks:
      - È irreversibile?
      - È reversibile?
  de:
    title: Halten einer Last
    text: >-
      Der AF-Katalog nennt weder Haltemoment noch statischen Wirkungsgrad oder Rücklaufsperre.
      Verlassen Sie sich nicht darauf, dass das Getriebe eine Last hält.
    asks:
      - Ist es selbsthemmend?
      - Ist es rücktreibbar?

- id: spare_parts
  section: Design features
  lines: [31, 74]
  covers: [bearing, seal]
  en:
    title: Bearing and seal sizes
    text: >-
      The catalog gives no sizes or part numbers of bearings and seals. It says only that the
      carrier runs in tapered roller bearings, the planets on needles, and that the input seal has
      two lips.
    asks:
      - spare parts list
      - bearing part number
  it:
    title: Misure di cuscinetti e tenute
    text: >-
      Il catalogo non dà misure o codici di cuscinetti e tenute. Dice solo che il portasatelliti
      ruota su rulli conici, i satelliti su rullini, e che la tenuta in entrata è a doppio labbro.
    asks:
      - elenco ricambi
      - codice del cuscinetto
  de:
    title: Lager- und Dichtungsgrößen
    text: >-
      Der Katalog nennt keine Größen oder Teilenummern von Lagern und Dichtungen. Er sagt nur, dass
      der Planetenträger in Kegelrollenlagern und die Planeten auf Nadeln laufen und die
      Antriebsdichtung zwei Lippen hat.
    asks:
      - Ersatzteilliste
      - Teilenummer des Lagers

- id: atex
  section: Technical data
  lines: [80, 125]
  en:
    title: Explosive atmospheres
    text: >-
      The AF catalog gives no ATEX approval, so an AF cannot be selected for an explosive
      atmosphere.
    asks:
      - Is it ATEX certified?
  it:
    title: Atmosfere esplosive
    text: >-
      Il catalogo AF non riporta alcuna certificazione ATEX: un AF non si può selezionare per
      atmosfere esplosive.
    asks:
      - È certificato ATEX?
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der AF-Katalog nennt keine ATEX-Zulassung; für explosionsfähige Atmosphäre lässt sich kein AF
      auswählen.
    asks:
      - Hat es eine ATEX-Zulassung?
