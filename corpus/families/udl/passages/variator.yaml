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
      - Explain in plain words what goes on inside this variable speed box.
      - Is there a belt in the variator or does it work with rolling discs?
      - My apprentice asks how the motor's drive gets through the variator to the shaft.
      - I've never used a mechanical speed changer, what is the idea behind it?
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
      - Mi spieghi in parole povere cosa succede dentro questo variatore di giri?
      - Nel variatore c'è una cinghia o lavora con dischi che rotolano?
      - L'apprendista mi chiede come passa il moto dal motore all'albero nel variatore.
      - Non ho mai usato un variatore meccanico, su che idea si basa?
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
      - Was passiert in einfachen Worten im Inneren von so einem Regelgetriebe?
      - Steckt im Variator ein Riemen oder arbeitet er mit rollenden Scheiben?
      - Mein Lehrling fragt, wie die Kraft vom Motor durch das Verstellgetriebe kommt.
      - Ich hatte noch nie ein mechanisches Regelgetriebe, was ist die Idee dahinter?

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
      - If I wind it down to a crawl, does it pull harder or weaker?
      - Our mixer needs most grunt when going slowly, does the variator give that?
      - Do I lose pulling power when I crank the speed right up?
      - Is the variator equally strong at the fast and the slow end?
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
      - Se lo porto al minimo dei giri, tira di più o di meno?
      - Il mescolatore vuole più forza quando va piano, il variatore la dà?
      - Perdo tiro se alzo la velocità del variatore fino in fondo?
      - Il variatore ha la stessa forza sia veloce che lento?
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
      - Zieht es stärker oder schwächer, wenn ich auf Schleichgang herunterdrehe?
      - Unser Mischer braucht langsam die meiste Kraft, gibt das Regelgetriebe die her?
      - Verliere ich Durchzug, wenn ich die Drehzahl ganz hochkurble?
      - Ist der Variator am schnellen und am langsamen Ende gleich kräftig?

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
      - The operator cranked the knob while the line was off, is that bad?
      - Can we dial in the next product's speed during the changeover, with everything stopped?
      - Does the motor have to be spinning when I move the speed wheel?
      - For safety we would rather set the revs with the power off, is that allowed?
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
      - L'operatore ha girato il volantino a linea spenta, è grave?
      - Possiamo impostare i giri durante il cambio formato, a macchina ferma?
      - Il motore deve essere in moto quando tocco la manopola della velocità?
      - Per sicurezza preferiamo regolare i giri senza corrente, si può fare?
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
      - Der Bediener hat bei stehender Anlage am Handrad gekurbelt, ist das schlimm?
      - Können wir die Drehzahl beim Umrüsten einstellen, während alles steht?
      - Muss der Motor laufen, wenn ich am Verstellknopf drehe?
      - Zur Sicherheit würden wir lieber stromlos verstellen, ist das erlaubt?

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
      - How big a motor can the largest of these speed changers take?
      - Are these variators only for small drives or are there heavy ones too?
      - I'm shopping for a mechanical speed adjuster, what models can I pick from?
      - Which motor powers does the line of variable speed units cover?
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
      - Che motore regge al massimo il più grosso di questi variatori?
      - Questi variatori sono solo per piccole potenze o ce ne sono di grossi?
      - Cerco un variatore di giri meccanico, tra che modelli posso scegliere?
      - Che potenze di motore copre la gamma dei motovariatori?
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
      - Wie groß darf der Motor beim größten dieser Regelgetriebe sein?
      - Sind diese Variatoren nur für kleine Antriebe oder gibt es auch schwere?
      - Ich suche ein mechanisches Regelgetriebe, welche Modelle stehen zur Wahl?
      - Welche Motorleistungen deckt die Reihe der Verstellantriebe insgesamt ab?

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
      - A magnet won't stick to the variator's case, what metal is it?
      - Is the outer shell of the speed changer light alloy or iron?
      - Our customer's spec asks what the variator's body is cast from.
      - It goes on a portable machine, is the variator's case a lightweight material?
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
      - La calamita non attacca sulla cassa del variatore, che metallo è?
      - Il guscio del variatore è in lega leggera o in ghisa?
      - Il capitolato del cliente chiede di che materiale è la fusione del variatore.
      - Va su una macchina portatile, la carcassa del variatore è di materiale leggero?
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
      - Am Gehäuse vom Variator hält kein Magnet, welches Metall ist das?
      - Ist die Hülle vom Regelgetriebe aus Alu oder aus Guss?
      - Das Lastenheft unseres Kunden fragt nach dem Gehäusewerkstoff des Verstellgetriebes.
      - Es kommt an eine tragbare Maschine, ist das Variatorgehäuse aus Leichtmetall?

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
      - Can I stand the variator on a baseplate instead of bolting it face on?
      - We got a flanged one but need feet, does the same body take them?
      - I want to stock just one spare variator for both fixing styles, will that work?
      - What ways are there to bolt the speed changer to our machine?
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
      - Posso appoggiare il variatore su una piastra invece di flangiarlo?
      - Ci è arrivato flangiato ma servono i piedini, vanno sullo stesso corpo?
      - Vorrei tenere un solo variatore di scorta per entrambi i fissaggi, si può?
      - In che modi si può imbullonare il variatore alla nostra macchina?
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
      - Kann ich den Variator auf eine Grundplatte stellen, statt ihn anzuflanschen?
      - Geliefert wurde er mit Flansch, wir brauchen Füße, passen die ans selbe Gehäuse?
      - Ich will nur ein Reservegerät für beide Befestigungsarten lagern, geht das?
      - Auf welche Arten lässt sich das Regelgetriebe an unsere Maschine schrauben?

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
      - I have to swap a burnt out motor, will the variator's oil pour out?
      - Do I need to drain the speed changer before unbolting the motor?
      - Is the variator sealed off where the motor goes on?
      - Could fluid from the variator creep through into the motor?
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
      - Devo cambiare il motore bruciato, mi esce l'olio dal variatore?
      - Bisogna svuotare il variatore prima di staccare il motore?
      - Il variatore è stagno dalla parte dove si attacca il motore?
      - L'olio del variatore può passare dentro al motore elettrico?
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
      - Ich muss den durchgebrannten Motor tauschen, läuft dabei das Öl aus dem Variator?
      - Muss ich das Regelgetriebe entleeren, bevor ich den Motor abschraube?
      - Ist das Verstellgetriebe dort dicht, wo der Motor angebaut wird?
      - Kann Öl aus dem Variator in den Motor hinüberkriechen?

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
      - We have an ordinary off-the-shelf motor lying around, will it bolt onto the variator?
      - Does the speed changer take the big motor flange or the small face one?
      - What mains voltage and frequency are the variator's motors listed for?
      - I'm buying the motor separately, what type must it be to fit the variator?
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
      - Abbiamo in casa un normale motore unificato, si attacca al variatore?
      - Il variatore vuole il motore con flangia grande o con flangia ridotta?
      - Per che tensione e frequenza di rete sono i motori del variatore?
      - Compro il motore a parte, di che tipo deve essere per andare sul variatore?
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
      - Wir haben noch einen normalen Normmotor liegen, passt der an den Variator?
      - Braucht das Regelgetriebe den großen oder den kleinen Motorflansch?
      - Für welche Netzspannung und Frequenz sind die Motoren am Verstellgetriebe gelistet?
      - Ich kaufe den Motor separat, welche Bauform passt an den Variator?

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
      - There was grey metal fuzz stuck to the bung, is it meant to collect that?
      - One of the variator's plugs attracts my screwdriver, what is that for?
      - Is there anything inside that catches fine filings from the oil?
      - Why does steel dust cling to the screw at the bottom of the variator?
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
      - Sul tappo c'era attaccata della limatura grigia, è fatto apposta per raccoglierla?
      - Un tappo del variatore attira il cacciavite, a cosa serve?
      - C'è qualcosa dentro che trattiene la polvere di ferro dell'olio?
      - Perché il tappo sotto al variatore ha una calamita?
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
      - Am Stopfen hing grauer Metallflaum, soll der das so einsammeln?
      - Eine Schraube am Variator zieht meinen Schraubendreher an, wozu ist das gut?
      - Gibt es innen etwas, das feinen Abrieb aus dem Öl fängt?
      - Warum bleibt Stahlstaub an der unteren Schraube vom Regelgetriebe kleben?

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
      - Our belt goes forwards and backwards, is the variator happy with both?
      - If I swap two phases on the motor, will the speed changer mind?
      - When the motor spins to the right, which way does the variator's shaft go?
      - Do I have to order the variator as left hand or right hand running?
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
      - Il nostro nastro va avanti e indietro, il variatore lavora nei due versi?
      - Se inverto due fasi del motore, il variatore ne risente?
      - Se il motore gira a destra, da che parte gira l'albero del variatore?
      - Devo ordinare il variatore destro o sinistro secondo il verso?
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
      - Unser Band fährt vor und zurück, macht der Variator beides mit?
      - Schadet es dem Regelgetriebe, wenn ich am Motor zwei Phasen tausche?
      - Wenn der Motor rechtsherum läuft, wie herum dreht dann die Variatorwelle?
      - Muss ich das Verstellgetriebe eigens für Links- oder Rechtslauf bestellen?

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
      - What details does the dealer need from me to send the right variator?
      - The variator's label has a long string of letters, how is it put together?
      - I'm filling in a purchase order, what goes into the speed changer's part number?
      - In what sequence do shaft, flange and motor go in the variator's code?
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
      - Che dati devo dare al rivenditore per avere il variatore giusto?
      - Sulla targhetta del variatore c'è una sigla lunghissima, com'è composta?
      - Sto compilando l'ordine, cosa va scritto nel codice del motovariatore?
      - In che sequenza vanno albero, flangia e motore nella sigla del variatore?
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
      - Welche Angaben braucht der Händler, damit der richtige Variator kommt?
      - Auf dem Schild vom Regelgetriebe steht ein langer Buchstabensalat, wie ist der aufgebaut?
      - Ich schreibe gerade die Bestellung, was gehört in die Typbezeichnung des Verstellgetriebes?
      - In welcher Reihenfolge stehen Welle, Flansch und Motor im Variatorcode?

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
      - Just unpacked the variator, is it ready to run or shipped dry?
      - I can't see any oil in the little window, what do I add?
      - Can I top off the speed changer with the red fluid for automatic cars?
      - How can I tell there is enough fluid in the variator after fitting it?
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
      - Ho appena sballato il variatore, è pronto o arriva a secco?
      - Nell'oblò del variatore non vedo olio, cosa ci aggiungo?
      - Posso rabboccare il variatore con l'olio rosso dei cambi automatici?
      - Come capisco se nel variatore c'è abbastanza olio dopo averlo piazzato?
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
      - Ich habe den Variator gerade ausgepackt, ist er startklar oder kommt er trocken?
      - Im Ölauge vom Regelgetriebe sehe ich nichts, was fülle ich nach?
      - Kann ich das Verstellgetriebe mit dem roten Automatiköl vom Auto auffüllen?
      - Woran erkenne ich nach dem Einbau, ob genug Öl im Variator ist?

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
      - On our stirrer the variator would stand with its shaft pointing down, is that allowed?
      - Does the speed changer have to lie flat or can it go upright?
      - We are putting the variator on end, do I need to order an air vent?
      - Which ways up can the variator be installed on a machine?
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
      - Sul nostro agitatore il variatore starebbe con l'albero in giù, si può?
      - Il variatore deve stare coricato o può andare anche in piedi?
      - Montiamo il variatore in verticale, devo ordinare anche lo sfiato?
      - In che modi si può orientare il variatore sulla macchina?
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
      - An unserem Rührwerk stünde der Variator mit der Welle nach unten, ist das erlaubt?
      - Muss das Regelgetriebe liegen oder darf es auch hochkant stehen?
      - Wir bauen das Verstellgetriebe stehend ein, muss ich einen Entlüfter mitbestellen?
      - In welchen Lagen darf der Variator an die Maschine?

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
