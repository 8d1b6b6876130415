- id: selection_procedure
  section: Selection procedure
  lines: [219, 238]
  en:
    title: How to select a worm gearbox
    text: >-
      First find the service factor fs from load type, starts per hour and daily running hours, then
      the power needed at the motor shaft. From there one procedure applies to units with an IEC
      motor adapter and another to units with a solid input shaft.
    asks:
      - How do I size a worm gearbox?
      - Selection steps for VF and W
      - What data do I need to choose a unit?
      - Where do I start with sizing?
      - Explain the selection method
  it:
    title: Come si sceglie un riduttore a vite
    text: >-
      Si ricava prima il fattore di servizio fs da tipo di carico, avviamenti orari e ore al giorno,
      poi la potenza necessaria al motore. Da lì si segue una procedura per i gruppi predisposti IEC
      e un'altra per quelli con albero veloce cilindrico.
    asks:
      - Come dimensiono un vite senza fine?
      - Passi per la scelta di VF e W
      - Che dati servono per scegliere il riduttore?
      - Da dove comincio il dimensionamento?
      - Spiegami il metodo di selezione
  de:
    title: So wird ein Schneckengetriebe ausgewählt
    text: >-
      Zuerst wird der Betriebsfaktor fs aus Lastart, Starts pro Stunde und täglicher Laufzeit
      bestimmt, dann die an der Motorwelle nötige Leistung. Danach gilt ein Verfahren für Getriebe
      mit IEC-Motoradapter und ein anderes für solche mit freier Antriebswelle.
    asks:
      - Wie lege ich ein Schneckengetriebe aus?
      - Auswahlschritte für VF und W
      - Welche Daten brauche ich für die Auswahl?
      - Womit beginnt die Auslegung?
      - Erkläre das Auswahlverfahren

- id: required_power
  section: Selection procedure
  lines: [225, 229]
  en:
    title: Required input power
    text: >-
      The power needed at the motor shaft is Pr1 = Mr2 · n2 / (9550 · ηd), in kW. Mr2 is the
      required output torque in Nm, n2 the output speed in rpm and ηd the dynamic efficiency as a
      fraction.
    asks:
      - How do I calculate the motor power?
      - Formula for Pr1
      - Power from torque and speed
      - How does efficiency enter the required kW?
      - Where is 9550 used?
  it:
    title: Potenza richiesta in entrata
    text: >-
      La potenza necessaria al motore è Pr1 = Mr2 · n2 / (9550 · ηd), in kW. Mr2 è la coppia
      richiesta in uscita in Nm, n2 la velocità in uscita in giri/min e ηd il rendimento dinamico
      come frazione.
    asks:
      - Come calcolo la potenza del motore?
      - Formula di Pr1
      - Potenza da coppia e giri
      - Come entra il rendimento nei kW richiesti?
      - Dove si usa 9550?
  de:
    title: Erforderliche Antriebsleistung
    text: >-
      Die an der Motorwelle nötige Leistung ist Pr1 = Mr2 · n2 / (9550 · ηd) in kW. Mr2 ist das
      benötigte Abtriebsmoment in Nm, n2 die Abtriebsdrehzahl in U/min und ηd der dynamische
      Wirkungsgrad als Dezimalzahl.
    asks:
      - Wie berechne ich die Motorleistung?
      - Formel für Pr1
      - Leistung aus Drehmoment und Drehzahl
      - Wie geht der Wirkungsgrad in die nötigen kW ein?
      - Wo wird 9550 verwendet?

- id: select_iec
  section: Selecting a gearbox for an IEC motor
  lines: [240, 253]
  en:
    title: Selecting a unit with an IEC motor adapter
    text: >-
      At the wanted output speed, pick a gearbox whose rated power satisfies Pn1 ≥ Pr1 · fs. Then
      pick a motor with P1 ≥ Pr1. Finally confirm that the safety factor S = Pn1 / P1 is at least
      the service factor fs.
    asks:
      - How do I select a gearmotor?
      - Sizing procedure with an IEC flange
      - How do I match motor and worm gearbox?
      - Which condition must the rated power meet?
      - Selection by power
  it:
    title: Scelta di un gruppo predisposto IEC
    text: >-
      Alla velocità in uscita voluta si sceglie un riduttore con potenza nominale Pn1 ≥ Pr1 · fs.
      Poi si sceglie un motore con P1 ≥ Pr1. Infine si controlla che il fattore di sicurezza S = Pn1
      / P1 raggiunga il fattore di servizio fs.
    asks:
      - Come scelgo un motoriduttore?
      - Procedura di scelta con attacco PAM
      - Come abbino motore e vite senza fine?
      - Che condizione deve soddisfare la potenza nominale?
      - Selezione in base alla potenza
  de:
    title: Auswahl eines Getriebes mit IEC-Adapter
    text: >-
      Für die gewünschte Abtriebsdrehzahl wählt man ein Getriebe mit der Nennleistung Pn1 ≥ Pr1 ·
      fs. Dann wählt man einen Motor mit P1 ≥ Pr1. Zuletzt muss der Sicherheitsfaktor S = Pn1 / P1
      mindestens den Betriebsfaktor fs erreichen.
    asks:
      - Wie wähle ich einen Getriebemotor aus?
      - Auslegung mit IEC-Flansch
      - Wie stimme ich Motor und Schneckengetriebe ab?
      - Welche Bedingung muss die Nennleistung erfüllen?
      - Auswahl nach Leistung

- id: select_by_torque
  section: Selecting a gearbox
  lines: [255, 271]
  en:
    title: Selecting a unit with a solid input shaft
    text: >-
      Work out the calculated torque Mc2 = Mr2 · fs · ftp from required torque, service factor and
      temperature factor. At the listed output speed nearest to the one you want, pick a gearbox
      with rated torque Mn2 ≥ Mc2.
    asks:
      - How do I select by torque?
      - Formula for Mc2
      - Sizing an HS gearbox without a motor
      - How is the design torque calculated?
      - Which rated torque do I need?
  it:
    title: Scelta di un gruppo con albero veloce
    text: >-
      Si calcola Mc2 = Mr2 · fs · ftp, la coppia di calcolo, da coppia richiesta, fattore di
      servizio e fattore di temperatura. Alla velocità di catalogo più prossima a quella voluta si
      prende un riduttore con coppia nominale Mn2 ≥ Mc2.
    asks:
      - Come scelgo in base alla coppia?
      - Formula di Mc2
      - Dimensionare un riduttore HS senza motore
      - Come si ottiene la coppia di calcolo?
      - Che coppia nominale mi serve?
  de:
    title: Auswahl eines Getriebes mit freier Antriebswelle
    text: >-
      Aus benötigtem Moment, Betriebsfaktor und Temperaturfaktor ergibt sich das Berechnungsmoment
      Mc2 = Mr2 · fs · ftp. Bei der Katalogdrehzahl, die der gewünschten am nächsten liegt, wählt
      man ein Getriebe mit dem Nennmoment Mn2 ≥ Mc2.
    asks:
      - Wie wähle ich nach Drehmoment aus?
      - Formel für Mc2
      - HS-Getriebe ohne Motor auslegen
      - Wie wird das Auslegungsmoment berechnet?
      - Welches Nennmoment brauche ich?

- id: temperature_factor
  section: Selecting a gearbox
  lines: [259, 267]
  also: [[70, 70]]
  en:
    title: Temperature factor ftp
    text: >-
      The factor ftp corrects a worm gearbox's calculated torque for ambient temperature. It depends
      on that temperature and on the load type: K1 uniform, K2 moderate shocks, K3 heavy shocks. For
      the helical series C, A, F and S it is 1.
    asks:
      - What is ftp?
      - Do I derate a worm gearbox in the heat?
      - How does ambient temperature affect sizing?
      - What are load types K1, K2 and K3?
      - Thermal correction factor
  it:
    title: Fattore correttivo di temperatura ftp
    text: >-
      Il fattore ftp corregge la coppia di calcolo di un riduttore a vite per la temperatura
      ambiente. Dipende da questa e dal tipo di carico: K1 uniforme, K2 urti moderati, K3 forti
      urti. Per le serie elicoidali C, A, F e S vale 1.
    asks:
      - Che cos'è ftp?
      - Devo declassare il vite senza fine con il caldo?
      - Come incide la temperatura ambiente sulla scelta?
      - Che cosa sono i carichi K1, K2 e K3?
      - Fattore di correzione termica
  de:
    title: Temperaturfaktor ftp
    text: >-
      Der Faktor ftp korrigiert das Berechnungsmoment eines Schneckengetriebes um die
      Umgebungstemperatur. Er hängt von dieser und von der Lastart ab: K1 gleichmäßig, K2 mäßige
      Stöße, K3 starke Stöße. Für die Stirnradbaureihen C, A, F und S ist er 1.
    asks:
      - Was ist ftp?
      - Muss ich das Schneckengetriebe bei Hitze abwerten?
      - Wie wirkt die Umgebungstemperatur auf die Auslegung?
      - Was sind die Lastarten K1, K2 und K3?
      - Thermischer Korrekturfaktor

- id: final_checks
  section: Checks after selection
  lines: [273, 282]
  en:
    title: Checks after selection
    text: >-
      Once a gearbox is chosen, check the peak torque, the radial loads on input and output shafts,
      and the axial load. Each must stay within its permitted value.
    asks:
      - What must I verify after choosing a size?
      - Post-selection checklist
      - Is checking the rated torque enough?
      - Final sizing checks
      - What else do I check before ordering?
  it:
    title: Verifiche dopo la selezione
    text: >-
      Scelto il riduttore, si verificano la coppia di picco, i carichi radiali su albero veloce e
      lento e il carico assiale. Ognuno deve restare entro il proprio valore ammesso.
    asks:
      - Che cosa devo verificare dopo aver scelto la taglia?
      - Verifiche post-selezione
      - Basta controllare la coppia nominale?
      - Controlli finali del dimensionamento
      - Che altro controllo prima di ordinare?
  de:
    title: Prüfungen nach der Auswahl
    text: >-
      Nach der Wahl des Getriebes sind das Spitzenmoment, die Radiallasten an Antriebs- und
      Abtriebswelle und die Axiallast zu prüfen. Jeder Wert muss in seiner zulässigen Grenze
      bleiben.
    asks:
      - Was muss ich nach der Größenwahl prüfen?
      - Checkliste nach der Auswahl
      - Reicht es, das Nennmoment zu prüfen?
      - Abschließende Nachweise
      - Was kontrolliere ich noch vor der Bestellung?

- id: peak_torque
  section: Checks after selection
  lines: [277, 278]
  en:
    title: Peak torque
    text: >-
      For brief moments the gearbox accepts a peak of about 200% of its rated torque Mn2. Check that
      your peaks stay within this, and fit a torque limiter if needed.
    asks:
      - How much overload can the worm gearbox take?
      - Maximum momentary torque
      - Are short torque spikes allowed?
      - Do I need a torque limiter?
      - What about shock at start-up or a jam?
      - Our auger jams now and then, how big a jolt will the box survive?
      - Is it a problem if the load briefly shoots above the rating at start-up?
      - Should we put a slip clutch in to protect it from blockages?
      - How much abuse can the gears take for a split second?
  it:
    title: Coppia di picco
    text: >-
      Per pochi istanti il riduttore sopporta un picco di circa il 200% della sua coppia nominale
      Mn2. Va controllato che i picchi restino entro questo limite, montando se serve un limitatore
      di coppia.
    asks:
      - Che sovraccarico regge il vite senza fine?
      - Coppia massima istantanea
      - Sono ammessi brevi picchi di coppia?
      - Serve un limitatore di coppia?
      - E con lo spunto all'avvio o un blocco?
      - La coclea ogni tanto si pianta, che botta regge il riduttore?
      - È un problema se allo spunto il carico supera per un attimo il nominale?
      - Conviene mettere una frizione di sicurezza per proteggerlo dagli inceppamenti?
      - Quanto posso strapazzare gli ingranaggi per una frazione di secondo?
  de:
    title: Spitzendrehmoment
    text: >-
      Kurzzeitig verträgt das Getriebe eine Spitze von etwa 200% seines Nennmoments Mn2. Die Spitzen
      müssen in dieser Grenze bleiben; nötigenfalls ist ein Drehmomentbegrenzer vorzusehen.
    asks:
      - Wie viel Überlast verträgt das Schneckengetriebe?
      - Maximales kurzzeitiges Drehmoment
      - Sind kurze Momentenspitzen erlaubt?
      - Brauche ich eine Rutschkupplung?
      - Was gilt bei Anfahrstoß oder Blockade?
      - Unsere Förderschnecke blockiert ab und zu, welchen Schlag hält das Getriebe aus?
      - Ist es schlimm, wenn die Last beim Anfahren kurz über den Nennwert schießt?
      - Sollten wir zum Schutz bei Verstopfern eine Rutschkupplung einbauen?
      - Wie viel darf man der Verzahnung für einen Sekundenbruchteil zumuten?

- id: service_factor
  section: Service factor
  lines: [293, 295]
  also: [[69, 69]]
  en:
    title: Service factor fs
    text: >-
      The service factor fs is an approximate measure of how severe the duty is, allowing for daily
      running time, load variation and overloads. It is read from a graph in the maker's catalog, by
      hours per day, starts per hour and one of the curves K1, K2 and K3. These stand roughly for
      uniform, medium and heavy duty and follow from the mass acceleration factor K.
    asks:
      - What is the service factor?
      - How do I determine fs for a worm gearbox?
      - What does the duty factor depend on?
      - How do I read the service factor graph?
      - Do starts per hour matter?
      - Why does it matter for sizing whether we run one shift or round the clock?
      - People say to add a margin for rough duty, what is that based on?
      - Our line stops and starts all day, does that count when picking the size?
      - Can you explain in plain words what that duty number is about?
  it:
    title: Fattore di servizio fs
    text: >-
      Il fattore di servizio fs misura in modo approssimato quanto è gravoso l'impiego, considerando
      ore giornaliere, variazioni di carico e sovraccarichi. Si legge su un grafico del catalogo del
      costruttore, con ore al giorno, avviamenti orari e una delle curve K1, K2 e K3. Queste
      corrispondono all'incirca a servizio uniforme, medio e pesante e dipendono dal fattore K di
      accelerazione delle masse.
    asks:
      - Che cos'è il fattore di servizio?
      - Come determino fs per un vite senza fine?
      - Da che cosa dipende il coefficiente di servizio?
      - Come si legge il grafico del fattore di servizio?
      - Gli avviamenti orari contano?
      - Perché per la taglia conta se facciamo un turno o lavoriamo giorno e notte?
      - Dicono di tenere un margine per il lavoro gravoso, da cosa dipende?
      - La linea parte e si ferma tutto il giorno, incide sulla scelta della taglia?
      - Mi spieghi in parole povere cos'è questo fattore di servizio?
  de:
    title: Betriebsfaktor fs
    text: >-
      Der Betriebsfaktor fs ist ein Näherungsmaß für die Schwere des Einsatzes und berücksichtigt
      tägliche Laufzeit, Lastschwankungen und Überlasten. Er wird im Herstellerkatalog aus einem
      Diagramm abgelesen, nach Stunden pro Tag, Starts pro Stunde und einer der Kurven K1, K2 und
      K3. Diese stehen etwa für gleichmäßigen, mittleren und schweren Betrieb und folgen aus dem
      Massenbeschleunigungsfaktor K.
    asks:
      - Was ist der Betriebsfaktor?
      - Wie bestimme ich fs für ein Schneckengetriebe?
      - Wovon hängt der Servicefaktor ab?
      - Wie lese ich das Betriebsfaktor-Diagramm?
      - Spielt die Schalthäufigkeit eine Rolle?
      - Warum zählt bei der Auslegung, ob wir einschichtig oder rund um die Uhr fahren?
      - Man soll einen Zuschlag für rauen Betrieb nehmen, wovon hängt der ab?
      - Unsere Linie fährt ständig an und aus, zählt das bei der Größenwahl?
      - Kannst du mir einfach erklären, was es mit dem Betriebsfaktor auf sich hat?

- id: acceleration_factor
  section: Service factor
  lines: [301, 311]
  also: [[83, 85]]
  en:
    title: Mass acceleration factor K
    text: >-
      The mass acceleration factor is K = Jc / Jm: the inertia of the driven masses, referred to the
      motor shaft, divided by the motor's inertia. It decides which load curve to use for the
      service factor.
    asks:
      - What is the factor K?
      - How do I calculate the inertia ratio?
      - Load inertia against motor inertia
      - How do I choose the load curve?
      - Acceleration factor formula
  it:
    title: Fattore di accelerazione delle masse K
    text: >-
      Vale K = Jc / Jm: l'inerzia delle masse condotte, riportata all'albero motore, divisa per
      l'inerzia del motore. Da K dipende quale curva di carico usare per il fattore di servizio.
    asks:
      - Che cos'è il fattore K?
      - Come calcolo il rapporto d'inerzia?
      - Inerzia del carico rispetto al motore
      - Come scelgo la curva di carico?
      - Formula del fattore di accelerazione
  de:
    title: Massenbeschleunigungsfaktor K
    text: >-
      Es gilt K = Jc / Jm: die auf die Motorwelle bezogene Trägheit der angetriebenen Massen,
      geteilt durch die Trägheit des Motors. K bestimmt, welche Lastkurve für den Betriebsfaktor
      gilt.
    asks:
      - Was ist der Faktor K?
      - Wie berechne ich das Trägheitsverhältnis?
      - Lastträgheit zu Motorträgheit
      - Wie wähle ich die Lastkurve?
      - Formel Beschleunigungsfaktor
