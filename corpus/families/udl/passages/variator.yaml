- id: principle
  section: 10.1 Operating principle
  lines: [703, 711]
  also: [[689, 697], [719, 727]]
  en:
    title: How the variator works
    text: >-
      The UDL is a planetary drive whose ratio can be varied. The motor turns the sun rings, which
      make the planets roll between a fixed and a movable outer ring; the orbiting planets take
      their carrier, the output shaft, with them.
    asks:
      - How does the variator work?
      - What is the operating principle?
      - Is it a planetary drive?
      - What is inside a UDL?
      - How is motion transmitted to the output?
  it:
    title: Come funziona il variatore
    text: >-
      L'UDL è un rotismo epicicloidale con rapporto regolabile. Il motore fa girare il solare, che
      fa rotolare i satelliti tra una pista esterna fissa e una mobile; orbitando, i satelliti
      trascinano il portasatelliti, cioè l'albero di uscita.
    asks:
      - Come funziona il variatore?
      - Qual è il principio di funzionamento?
      - È una trasmissione epicicloidale?
      - Com'è fatto dentro un UDL?
      - Come arriva il moto all'uscita?
  de:
    title: So arbeitet das Verstellgetriebe
    text: >-
      Das UDL ist ein Planetentrieb mit einstellbarer Übersetzung. Der Motor dreht die Sonnenringe,
      wodurch die Planeten zwischen einem festen und einem beweglichen Außenring abrollen; beim
      Umlauf nehmen sie ihren Träger, die Abtriebswelle, mit.
    asks:
      - Wie funktioniert das Verstellgetriebe?
      - Was ist das Funktionsprinzip?
      - Ist es ein Planetengetriebe?
      - Wie ist ein UDL aufgebaut?
      - Wie gelangt die Bewegung zum Abtrieb?

- id: speed_control
  section: 10.1 Operating principle
  lines: [695, 695]
  also: [[725, 725]]
  en:
    title: How the speed is varied
    text: >-
      The control screw shifts the movable outer ring axially, through a ball ring and a fixed cam.
      That moves the planets radially, which changes the rolling diameters and so the output speed.
    asks:
      - How is the speed changed?
      - What does the control screw do?
      - What happens inside when I turn the knob?
      - adjustment mechanism
      - How does the ratio vary?
  it:
    title: Come si varia la velocità
    text: >-
      La vite di comando sposta assialmente la pista esterna mobile, mediante un anello a sfere e
      una camma fissa. I satelliti si muovono allora in senso radiale, cambiando i diametri di
      rotolamento e quindi la velocità in uscita.
    asks:
      - Come si cambia la velocità?
      - A che serve la vite di comando?
      - Che cosa succede dentro quando giro il volantino?
      - meccanismo di regolazione
      - Come varia il rapporto?
  de:
    title: So wird die Drehzahl verstellt
    text: >-
      Die Stellschraube verschiebt über Kugelring und feste Nocke den beweglichen Außenring axial.
      Dadurch wandern die Planeten radial, was die Rolldurchmesser und damit die Abtriebsdrehzahl
      ändert.
    asks:
      - Wie wird die Drehzahl verändert?
      - Was bewirkt die Stellschraube?
      - Was passiert innen, wenn ich am Handrad drehe?
      - Verstellmechanismus
      - Wie ändert sich die Übersetzung?

- id: torque_and_speed
  section: 10.1 Operating principle
  lines: [711, 711]
  also: [[697, 697], [727, 727]]
  en:
    title: Torque rises as speed falls
    text: >-
      The slower the output turns, the more torque is available. This is the case when the outer
      rings touch the planets near their centre.
    asks:
      - Does the torque change with speed?
      - Do I get more torque when slowing down?
      - Is the torque constant over the range?
      - Where in the range is torque highest?
      - Why does torque drop at high speed?
  it:
    title: La coppia sale quando la velocità scende
    text: >-
      Più l'uscita gira piano, più coppia è disponibile. Accade quando le piste esterne toccano i
      satelliti vicino al loro centro.
    asks:
      - La coppia cambia con la velocità?
      - Rallentando ho più coppia?
      - La coppia è costante in tutto il campo?
      - Dove è massima la coppia?
      - Perché la coppia cala ad alta velocità?
  de:
    title: Mehr Drehmoment bei weniger Drehzahl
    text: >-
      Je langsamer der Abtrieb dreht, desto mehr Drehmoment steht bereit. Das ist der Fall, wenn die
      Außenringe die Planeten nahe ihrer Mitte berühren.
    asks:
      - Ändert sich das Drehmoment mit der Drehzahl?
      - Habe ich langsamer mehr Drehmoment?
      - Ist das Drehmoment über den Bereich konstant?
      - Wo ist das Drehmoment am größten?
      - Warum sinkt das Moment bei hoher Drehzahl?

- id: adjust_only_running
  section: 10.1 Operating principle
  lines: [713, 717]
  also: [[699, 701], [729, 733]]
  en:
    title: Adjust only while running
    text: >-
      Never adjust the speed at standstill: that damages the variator. Change it only while the unit
      is running.
    asks:
      - Can I adjust the speed when it is stopped?
      - May I turn the handwheel with the motor off?
      - Can I preset the speed before starting?
      - What damages a variator?
      - speed adjustment at standstill
  it:
    title: Regolare solo in moto
    text: >-
      Non regoli mai la velocità a macchina ferma: il variatore si danneggia. La cambi solo mentre è
      in funzione.
    asks:
      - Posso regolare la velocità da fermo?
      - Posso girare il volantino a motore spento?
      - Posso impostare la velocità prima di avviare?
      - Che cosa rovina un variatore?
      - regolazione a macchina ferma
  de:
    title: Nur im Lauf verstellen
    text: >-
      Verstellen Sie die Drehzahl nie im Stillstand: Das beschädigt das Getriebe. Ändern Sie sie nur
      bei laufendem Antrieb.
    asks:
      - Darf ich die Drehzahl im Stillstand verstellen?
      - Darf ich das Handrad bei ausgeschaltetem Motor drehen?
      - Kann ich die Drehzahl vor dem Start einstellen?
      - Was schadet einem Verstellgetriebe?
      - Verstellung im Stand

- id: range
  section: 10.2 Variators
  lines: [739, 749]
  also: [[799, 804]]
  en:
    title: The UDL range
    text: >-
      Tramec's UDL variators come in three sizes, 002, 005 and 010, for motors from 0.18 to 0.75 kW.
    asks:
      - What is the UDL series?
      - Which variators does Tramec make?
      - How many variator sizes are there?
      - overview of the variator range
      - Is there a bigger variator?
  it:
    title: La gamma UDL
    text: >-
      I variatori UDL di Tramec esistono in tre grandezze, 002, 005 e 010, per motori da 0,18 a 0,75
      kW.
    asks:
      - Che cos'è la serie UDL?
      - Quali variatori produce Tramec?
      - Quante grandezze di variatore ci sono?
      - panoramica dei variatori
      - Esiste un variatore più grande?
  de:
    title: Die Baureihe UDL
    text: >-
      Tramecs UDL-Verstellgetriebe gibt es in drei Größen, 002, 005 und 010, für Motoren von 0,18
      bis 0,75 kW.
    asks:
      - Was ist die Baureihe UDL?
      - Welche Verstellgetriebe baut Tramec?
      - Wie viele Größen gibt es?
      - Überblick über die Verstellgetriebe
      - Gibt es ein größeres Verstellgetriebe?

- id: housing
  section: 10.3 Characteristics
  lines: [763, 763]
  also: [[753, 753], [773, 773]]
  en:
    title: Housing
    text: >-
      The housing is aluminium, which keeps the variator light and easy to handle and transport.
    asks:
      - What is the variator's housing made of?
      - Is the casing aluminium or cast iron?
      - Why is it so light?
      - housing material
      - What is the body made from?
  it:
    title: Carcassa
    text: >-
      La carcassa è in alluminio: il variatore è quindi leggero, comodo da applicare e trasportare.
    asks:
      - Di che materiale è la carcassa del variatore?
      - La cassa è in alluminio o ghisa?
      - Perché è così leggero?
      - materiale della carcassa
      - Di che cosa è fatto il corpo?
  de:
    title: Gehäuse
    text: >-
      Das Gehäuse besteht aus Aluminium; so bleibt das Verstellgetriebe leicht und gut zu handhaben
      und zu transportieren.
    asks:
      - Woraus besteht das Gehäuse des Verstellgetriebes?
      - Ist das Gehäuse aus Aluminium oder Guss?
      - Warum ist es so leicht?
      - Gehäusewerkstoff
      - Aus welchem Material ist der Körper?

- id: foot_or_flange
  section: 10.3 Characteristics
  lines: [764, 764]
  also: [[754, 754], [774, 774]]
  en:
    title: Foot or flange
    text: >-
      Either an output flange or a foot can be fitted to the same basic unit, which means less stock
      and faster delivery.
    asks:
      - Can it be foot mounted?
      - Can I change from flange to foot?
      - Is the design modular?
      - How can the variator be fixed?
      - flange or foot version
  it:
    title: Piede o flangia
    text: >-
      Sulla stessa unità base si monta a scelta una flangia di uscita o un piede, con meno magazzino
      e consegne più rapide.
    asks:
      - Si può montare con i piedi?
      - Posso passare da flangia a piede?
      - La costruzione è modulare?
      - Come si fissa il variatore?
      - versione flangiata o con piede
  de:
    title: Fuß oder Flansch
    text: >-
      An dieselbe Grundeinheit lässt sich wahlweise ein Abtriebsflansch oder ein Fuß anbauen; das
      spart Lagerbestand und Lieferzeit.
    asks:
      - Gibt es eine Fußausführung?
      - Kann ich von Flansch auf Fuß umbauen?
      - Ist der Aufbau modular?
      - Wie wird das Verstellgetriebe befestigt?
      - Flansch- oder Fußversion

- id: closed_input
  section: 10.3 Characteristics
  lines: [765, 765]
  also: [[755, 755], [775, 775]]
  en:
    title: Closed input side
    text: >-
      The input side is closed and part of the casing. That makes installation easier and keeps oil
      from leaking there.
    asks:
      - Can oil leak on the motor side?
      - Does oil run out when I remove the motor?
      - Is the input flange a separate part?
      - How are oil leaks prevented?
      - closed input flange
  it:
    title: Lato entrata chiuso
    text: >-
      Il lato entrata è chiuso e fa parte del corpo. L'installazione è più semplice e da lì non può
      uscire olio.
    asks:
      - Può perdere olio dal lato motore?
      - Esce olio se smonto il motore?
      - La flangia di entrata è un pezzo separato?
      - Come si evitano le perdite d'olio?
      - flangia di entrata chiusa
  de:
    title: Geschlossene Antriebsseite
    text: >-
      Die Antriebsseite ist geschlossen und gehört zum Gehäuse. Das erleichtert den Einbau und
      verhindert dort Ölaustritt.
    asks:
      - Kann motorseitig Öl austreten?
      - Läuft Öl aus, wenn ich den Motor abbaue?
      - Ist der Antriebsflansch ein eigenes Teil?
      - Wie werden Ölverluste verhindert?
      - geschlossener Antriebsflansch

- id: motor_connection
  section: 10.3 Characteristics
  lines: [766, 766]
  also: [[756, 756], [776, 776], [789, 791]]
  en:
    title: Motor connection
    text: >-
      IEC motors with a B5 flange fit as standard. The catalog lists them with 4 poles, for 230/400
      V and 50 Hz.
    asks:
      - What kind of motor flange does the variator take?
      - Can I fit a standard IEC motor?
      - Does a B14 motor fit?
      - What supply does the motor need?
      - motor interface
  it:
    title: Attacco motore
    text: >-
      Di serie si montano motori IEC con flangia B5. Il catalogo li elenca a 4 poli, per 230/400 V e
      50 Hz.
    asks:
      - Che flangia motore accetta il variatore?
      - Posso montare un motore IEC standard?
      - Va bene un motore B14?
      - Che alimentazione serve al motore?
      - predisposizione motore
  de:
    title: Motoranbau
    text: >-
      Serienmäßig passen IEC-Motoren mit Flansch B5. Der Katalog führt sie mit 4 Polen für 230/400 V
      und 50 Hz.
    asks:
      - Welchen Motorflansch hat das Verstellgetriebe?
      - Kann ich einen IEC-Normmotor anbauen?
      - Passt ein B14-Motor?
      - Welches Netz braucht der Motor?
      - Motorschnittstelle

- id: drain_plug
  section: 10.3 Characteristics
  lines: [757, 757]
  also: [[767, 767], [777, 777]]
  en:
    title: Magnetic drain plug
    text: >-
      The oil drain plug is magnetic, which keeps the oil cleaner and lengthens the time between
      services. The English text calls it the breather plug, against the Italian and German.
    asks:
      - Is there a magnetic plug?
      - Which plug has the magnet?
      - How is the oil kept clean?
      - Why are there metal particles on the drain plug?
      - What extends the maintenance intervals?
  it:
    title: Tappo di scarico magnetico
    text: >-
      Il tappo di scarico è magnetico: l'olio resta più pulito e la manutenzione si dirada. Il testo
      inglese lo chiama tappo di sfiato, a differenza di italiano e tedesco.
    asks:
      - C'è un tappo magnetico?
      - Quale tappo ha il magnete?
      - Come resta pulito l'olio?
      - Perché c'è limatura sul tappo di scarico?
      - Che cosa allunga gli intervalli di manutenzione?
  de:
    title: Magnetische Ablassschraube
    text: >-
      Die Ölablassschraube ist magnetisch; so bleibt das Öl sauberer und die Wartung wird seltener.
      Der englische Text nennt sie Entlüftungsschraube, anders als der italienische und der
      deutsche.
    asks:
      - Gibt es eine Magnetschraube?
      - Welche Schraube hat den Magneten?
      - Wie bleibt das Öl sauber?
      - Warum hängt Abrieb an der Ablassschraube?
      - Was verlängert die Wartungsintervalle?

- id: oil_bath
  section: 10.3 Characteristics
  lines: [768, 768]
  also: [[758, 758], [778, 778]]
  en:
    title: Running in an oil bath
    text: >-
      The variator runs in an oil bath, which makes it efficient, quiet and free of vibration.
    asks:
      - Does it run dry or in oil?
      - Does the variator vibrate?
      - Does it run smoothly?
      - oil bath operation
      - Why is it quiet?
  it:
    title: Funzionamento in bagno d'olio
    text: >-
      Il variatore lavora in bagno d'olio: per questo rende bene, fa poco rumore e non vibra.
    asks:
      - Lavora a secco o in olio?
      - Il variatore vibra?
      - Ha un funzionamento regolare?
      - bagno d'olio
      - Perché è silenzioso?
  de:
    title: Lauf im Ölbad
    text: >-
      Das Verstellgetriebe läuft im Ölbad und arbeitet dadurch effizient, leise und ohne
      Vibrationen.
    asks:
      - Läuft es trocken oder in Öl?
      - Vibriert das Verstellgetriebe?
      - Läuft es ruhig?
      - Ölbadbetrieb
      - Warum ist es leise?

- id: rotation
  section: 10.3 Characteristics
  lines: [769, 769]
  also: [[759, 759], [779, 779]]
  en:
    title: Direction of rotation
    text: >-
      The variator can run in both directions, and its output always turns the same way as its
      input.
    asks:
      - Can it run in reverse?
      - Does the output turn the same way as the motor?
      - Is it bidirectional?
      - clockwise and anticlockwise
      - direction of rotation
  it:
    title: Senso di rotazione
    text: >-
      Il variatore può girare in entrambi i sensi, e l'uscita ruota sempre nello stesso senso
      dell'entrata.
    asks:
      - Può girare al contrario?
      - L'uscita gira come il motore?
      - È bidirezionale?
      - senso orario e antiorario
      - verso di rotazione
  de:
    title: Drehrichtung
    text: >-
      Das Verstellgetriebe kann in beiden Richtungen laufen, und der Abtrieb dreht immer
      gleichsinnig mit dem Antrieb.
    asks:
      - Kann es rückwärts laufen?
      - Dreht der Abtrieb wie der Motor?
      - Sind beide Drehrichtungen möglich?
      - Rechts- und Linkslauf
      - Drehsinn

- id: designation
  section: 10.4 Designation
  lines: [783, 791]
  en:
    title: How to order
    text: >-
      The code gives type, size, output shaft, output flange, IEC adapter and mounting position,
      then the motor's power, poles, version, voltage and frequency. An example is UDL 010 AU19 F200
      80B5 B5 0.75 kW 4 B5 230/400 50Hz.
    asks:
      - How is a variator's designation built?
      - What does AU mean in the code?
      - What must I state when ordering a UDL?
      - What does the F number stand for?
      - Why does B5 appear three times?
  it:
    title: Come ordinare
    text: >-
      La sigla indica tipo, grandezza, albero e flangia di uscita, attacco IEC e posizione di
      montaggio, poi potenza, poli, forma, tensione e frequenza del motore. Un esempio è UDL 010
      AU19 F200 80B5 B5 0,75 kW 4 B5 230/400 50Hz.
    asks:
      - Come è composta la designazione del variatore?
      - Che cosa significa AU nella sigla?
      - Che cosa devo indicare per ordinare un UDL?
      - Che cosa indica il numero dopo la F?
      - Perché B5 compare tre volte?
  de:
    title: Bestellung
    text: >-
      Die Bezeichnung nennt Typ, Größe, Abtriebswelle, Abtriebsflansch, IEC-Anbau und Einbaulage,
      dann Leistung, Polzahl, Bauform, Spannung und Frequenz des Motors. Ein Beispiel ist UDL 010
      AU19 F200 80B5 B5 0,75 kW 4 B5 230/400 50Hz.
    asks:
      - Wie ist die Bezeichnung des Verstellgetriebes aufgebaut?
      - Was bedeutet AU in der Bezeichnung?
      - Was muss ich bei der Bestellung eines UDL angeben?
      - Wofür steht die Zahl nach dem F?
      - Warum kommt B5 dreimal vor?

- id: supplied_filled
  section: 10.6 Lubrication
  lines: [806, 826]
  en:
    title: Lubrication
    text: >-
      The variator is delivered filled with oil. After mounting it, check that the level shows in
      the sight glass, and if not, top up with one of the recommended automatic transmission fluids,
      such as A.T.F. Dexron.
    asks:
      - Does the variator come with oil in it?
      - What should I check after installing it?
      - How do I check the oil level?
      - Do I need to fill it before starting?
      - What do I top it up with?
  it:
    title: Lubrificazione
    text: >-
      Il variatore è consegnato già pieno d'olio. Dopo averlo montato controlli che il livello si
      veda nella spia; altrimenti rabbocchi con uno degli oli per cambi automatici raccomandati,
      come A.T.F. Dexron.
    asks:
      - Il variatore arriva già con l'olio?
      - Che cosa controllo dopo l'installazione?
      - Come verifico il livello dell'olio?
      - Devo riempirlo prima dell'avvio?
      - Con che cosa lo rabbocco?
  de:
    title: Schmierung
    text: >-
      Das Verstellgetriebe kommt mit Ölfüllung. Prüfen Sie nach der Montage, ob der Stand im
      Schauglas zu sehen ist, und füllen Sie sonst ein empfohlenes Automatikgetriebeöl nach, etwa
      A.T.F. Dexron.
    asks:
      - Wird das Verstellgetriebe mit Öl geliefert?
      - Was prüfe ich nach dem Einbau?
      - Wie kontrolliere ich den Ölstand?
      - Muss ich es vor dem Start befüllen?
      - Womit fülle ich nach?

- id: positions
  section: 10.7 Mounting positions
  lines: [831, 843]
  also: [[789, 791]]
  en:
    title: Mounting positions and breather kit
    text: >-
      The mounting positions are B5, V1 and V3. The breather plug kit is only for V1 and V3.
    asks:
      - Can I mount the variator vertically?
      - When do I need the breather kit?
      - Which mounting positions are possible?
      - Does it need a vent plug?
      - breather plug for vertical mounting
  it:
    title: Posizioni di montaggio e kit di sfiato
    text: >-
      Le posizioni di montaggio sono B5, V1 e V3. Il kit tappo di sfiato serve solo per V1 e V3.
    asks:
      - Posso montare il variatore in verticale?
      - Quando serve il kit di sfiato?
      - Quali posizioni di montaggio sono possibili?
      - Serve un tappo di sfiato?
      - sfiato per montaggio verticale
  de:
    title: Einbaulagen und Entlüftungskit
    text: >-
      Die Einbaulagen sind B5, V1 und V3. Das Entlüftungskit ist nur für V1 und V3 vorgesehen.
    asks:
      - Darf ich das Verstellgetriebe senkrecht einbauen?
      - Wann brauche ich das Entlüftungskit?
      - Welche Einbaulagen sind möglich?
      - Braucht es eine Entlüftungsschraube?
      - Entlüftung bei senkrechtem Einbau

- id: motor_dimensions
  section: 10.8 Dimensions
  lines: [858, 860]
  en:
    title: Dimensions that depend on the motor
    text: >-
      The dimensions A, X and Y change with the electric motor that is fitted.
    asks:
      - Which dimensions depend on the motor?
      - Does the size change with another motor?
      - Are A, X and Y fixed?
      - Why does my unit measure differently from the table?
      - dimensions with motor
  it:
    title: Quote che dipendono dal motore
    text: >-
      Le quote A, X e Y cambiano con il motore elettrico montato.
    asks:
      - Quali quote dipendono dal motore?
      - L'ingombro cambia con un altro motore?
      - A, X e Y sono fisse?
      - Perché le misure del mio variatore sono diverse dalla tabella?
      - ingombri con motore
  de:
    title: Motorabhängige Maße
    text: >-
      Die Maße A, X und Y ändern sich mit dem angebauten Elektromotor.
    asks:
      - Welche Maße hängen vom Motor ab?
      - Ändern sich die Abmessungen mit einem anderen Motor?
      - Sind A, X und Y fest?
      - Warum weicht mein Gerät von der Tabelle ab?
      - Abmessungen mit Motor
