- id: not_self_locking
  section: Backstop
  lines: [165, 167]
  also: [[145, 149], [189, 191]]
  en:
    title: A Z is not self-locking
    text: >-
      A Z gearbox is too efficient to be self-locking: at standstill a load on the output can turn
      the input. To prevent that it needs a backstop, available on request only with 2 or 3 stages,
      Z..B and Z..C.
    asks:
      - Is the Z self-locking?
      - Can the load drive the gearbox backwards?
      - Which versions can have a backstop?
      - What is static irreversibility?
      - backstop on a single-stage gearbox
      - If I cut the power, will the box hold the load on its own?
      - I can spin the motor by turning the slow shaft, is that normal?
      - Does it lock up by itself at rest, the way a worm drive does?
      - Will the weight pull the reducer round once the motor is switched off?
  it:
    title: Lo Z non è irreversibile
    text: >-
      Il riduttore Z ha un rendimento troppo alto per essere irreversibile: da fermo, un carico in
      uscita può far girare l'entrata. Per evitarlo serve l'antiritorno, fornibile a richiesta solo
      con 2 o 3 stadi, Z..B e Z..C.
    asks:
      - Lo Z è irreversibile?
      - Il carico può trascinare indietro il riduttore?
      - Quali versioni possono avere l'antiritorno?
      - Che cos'è l'irreversibilità statica?
      - antiretro su un monostadio
      - Se tolgo corrente, il riduttore tiene il carico da solo?
      - Girando l'albero lento riesco a far girare il motore, è normale?
      - Da fermo si blocca da sé come fa una vite senza fine?
      - A motore spento il peso si trascina dietro il riduttore?
  de:
    title: Ein Z ist nicht selbsthemmend
    text: >-
      Ein Z-Getriebe hat für Selbsthemmung einen zu hohen Wirkungsgrad: Im Stillstand kann eine Last
      am Abtrieb den Antrieb drehen. Dagegen hilft die Rücklaufsperre, auf Wunsch nur mit 2 oder 3
      Stufen lieferbar, also Z..B und Z..C.
    asks:
      - Ist das Z selbsthemmend?
      - Kann die Last das Getriebe rückwärts drehen?
      - Welche Ausführungen gibt es mit Rücklaufsperre?
      - Was ist statische Irreversibilität?
      - Rücklaufsperre am einstufigen Getriebe
      - Hält das Getriebe die Last von allein, wenn ich den Strom abschalte?
      - Ich kann über die langsame Welle den Motor durchdrehen, ist das normal?
      - Sperrt es im Stand von selbst, so wie ein Schneckengetriebe?
      - Zieht das Gewicht das Getriebe durch, sobald der Motor aus ist?

- id: direction
  section: Backstop
  lines: [169, 177]
  also: [[151, 151], [193, 193]]
  en:
    title: Direction of rotation
    text: >-
      A backstop lets the output shaft turn one way only, and the order must say which: CW for
      clockwise or AW for anti-clockwise.
    asks:
      - What do CW and AW mean?
      - What must I state when ordering a backstop?
      - Can a gearbox with a backstop reverse?
      - free direction of the holdback
      - clockwise or anti-clockwise
      - Can we jog the belt backwards to clear it if the anti-rollback is fitted?
      - Does the supplier need to know which way it turns for the one-way lock?
      - The order form asks for left or right running with the holdback, why?
      - Our machine goes forwards and back, does that work with a non-return device?
  it:
    title: Senso di rotazione
    text: >-
      L'antiritorno lascia girare l'albero lento in un solo senso, che va indicato nell'ordine: CW
      per orario o AW per antiorario.
    asks:
      - Che cosa significano CW e AW?
      - Che cosa indico nell'ordine dell'antiritorno?
      - Un riduttore con antiritorno può invertire?
      - senso libero dell'antiretro
      - orario o antiorario
      - Con l'antiretro montato possiamo dare un colpo indietro al nastro per liberarlo?
      - Per il blocco antiritorno il fornitore deve sapere da che parte gira?
      - Nell'ordine con antiretro mi chiedono se destro o sinistro, perché?
      - La nostra macchina va avanti e indietro, si può con la ruota libera?
  de:
    title: Drehrichtung
    text: >-
      Mit Rücklaufsperre dreht die Abtriebswelle nur in eine Richtung, die in der Bestellung stehen
      muss: CW im Uhrzeigersinn oder AW dagegen.
    asks:
      - Was bedeuten CW und AW?
      - Was muss ich bei der Bestellung der Sperre angeben?
      - Kann ein Getriebe mit Sperre reversieren?
      - freie Drehrichtung der Sperre
      - rechts- oder linksdrehend
      - Können wir das Band zum Freifahren rückwärts tippen, wenn die Sperre verbaut ist?
      - Muss der Lieferant für den Freilauf wissen, wie herum es dreht?
      - Bei der Bestellung mit Sperre wird nach Rechts- oder Linkslauf gefragt, warum?
      - Unsere Maschine fährt vor und zurück, geht das mit einer Rücklaufsperre?

- id: inclined_conveyor
  section: Backstop
  lines: [179, 179]
  also: [[155, 155], [197, 197]]
  en:
    title: When a backstop is needed
    text: >-
      The typical case is an inclined belt that carries material uphill. When the plant stops, the
      load's weight would run the belt backwards; the backstop holds it still.
    asks:
      - When do I need a backstop?
      - My inclined conveyor rolls back when stopped
      - What is a holdback for?
      - typical backstop application
      - preventing reverse running after a power cut
      - Whenever we stop, the gravel rides back down the slope, what prevents that?
      - After a blackout the loaded belt ran downhill and dumped everything, what do we need?
      - What kind of job is the anti-rollback option actually meant for?
      - We carry grain up a steep belt, how do I keep it still when stopped?
  it:
    title: Quando serve l'antiritorno
    text: >-
      Il caso tipico è un nastro inclinato che porta materiale in salita. All'arresto dell'impianto
      il peso del carico lo farebbe tornare indietro; l'antiritorno lo tiene fermo.
    asks:
      - Quando serve l'antiritorno?
      - Il nastro inclinato torna indietro quando si ferma
      - A che serve l'antiretro?
      - applicazione tipica dell'antiritorno
      - evitare il moto retrogrado se manca corrente
      - Ogni volta che ci fermiamo la ghiaia torna giù col nastro, come lo impedisco?
      - È saltata la corrente e il nastro carico è tornato indietro, cosa ci serve?
      - Per che tipo di lavoro è pensato in pratica l'antiretro?
      - Portiamo granaglie su un nastro ripido, come lo tengo fermo quando si arresta?
  de:
    title: Wann eine Rücklaufsperre nötig ist
    text: >-
      Der typische Fall ist ein Schrägband, das Material aufwärts fördert. Stoppt die Anlage, würde
      das Gewicht der Last das Band zurückziehen; die Sperre hält es fest.
    asks:
      - Wann brauche ich eine Rücklaufsperre?
      - Mein Schrägförderer läuft beim Stopp zurück
      - Wozu dient die Sperre?
      - typische Anwendung der Rücklaufsperre
      - Rücklauf bei Stromausfall verhindern
      - Bei jedem Stopp fährt der Kies mit dem Band wieder runter, was hilft dagegen?
      - Nach einem Stromausfall lief das volle Band bergab, was brauchen wir?
      - Für welche Einsätze ist die Sperre gegen Zurücklaufen eigentlich gedacht?
      - Wir fördern Getreide steil nach oben, wie bleibt das Band beim Anhalten stehen?

- id: backstop_oil
  section: Backstop
  lines: [181, 181]
  also: [[157, 157], [199, 199]]
  en:
    title: Oil with a backstop
    text: With a backstop, use synthetic oil of viscosity class ISO 150.
    asks:
      - Which oil with a backstop?
      - Does the backstop need a special lubricant?
      - viscosity for a gearbox with holdback
      - Is mineral oil fine with a backstop?
      - backstop lubrication
      - The box has an anti-rollback inside, what lube do I pour in?
      - Can I use our ordinary gear oil in a unit with a one-way clutch?
      - We are refilling the elevator drive with the holdback, which oil should we buy?
      - How thick should the oil be when a non-return device is fitted?
  it:
    title: Olio con l'antiritorno
    text: Con l'antiritorno usare olio sintetico di viscosità ISO 150.
    asks:
      - Che olio con l'antiritorno?
      - L'antiretro richiede un lubrificante speciale?
      - viscosità per riduttore con antiritorno
      - Va bene il minerale con l'antiritorno?
      - lubrificazione dell'antiretro
      - Il riduttore ha dentro l'antiretro, che olio ci butto?
      - Posso usare il nostro solito olio in un riduttore con ruota libera?
      - Rifacciamo l'olio al riduttore dell'elevatore con antiritorno, quale compriamo?
      - Quanto deve essere denso l'olio se c'è il blocco antiritorno?
  de:
    title: Öl mit Rücklaufsperre
    text: Mit Rücklaufsperre synthetisches Öl der Viskositätsklasse ISO 150 verwenden.
    asks:
      - Welches Öl bei Rücklaufsperre?
      - Braucht die Sperre einen besonderen Schmierstoff?
      - Viskosität für Getriebe mit Sperre
      - Geht Mineralöl mit Rücklaufsperre?
      - Schmierung der Rücklaufsperre
      - Im Getriebe sitzt eine Sperre, was für Öl kippe ich da rein?
      - Kann ich unser normales Getriebeöl in ein Getriebe mit Freilauf füllen?
      - Wir befüllen den Becherwerksantrieb mit Rücklaufsperre neu, welches Öl kaufen wir?
      - Wie zäh darf das Öl sein, wenn eine Rücklaufsperre eingebaut ist?

- id: holding_torques
  section: Backstop
  lines: [183, 187]
  also: [[159, 163], [201, 205], [209, 235]]
  en:
    title: What the holding torques mean
    text: >-
      T2Mmax is the highest output torque that the backstop is guaranteed to hold, by size and
      ratio; above it the load may run back. It is not the gearbox's rated torque, and for some
      sizes and ratios it is lower than that.
    asks:
      - What does T2Mmax mean?
      - Is the backstop torque the same as the rated torque?
      - What happens if the holding torque is exceeded?
      - Can the backstop be weaker than the gearbox?
      - how to read the backstop table
      - Can the anti-rollback hold everything that the box is able to pull?
      - What happens if the stopped belt is loaded beyond what the lock is rated for?
      - Is the figure in the holdback table also what the gears can transmit?
      - Could the one-way lock be the weak link rather than the gears?
  it:
    title: Che cosa indicano le coppie dell'antiritorno
    text: >-
      T2Mmax è la massima coppia in uscita che l'antiritorno garantisce di trattenere, per grandezza
      e rapporto; oltre, il carico può tornare indietro. Non è la coppia nominale del riduttore, e
      per alcune grandezze e rapporti le è inferiore.
    asks:
      - Che cosa significa T2Mmax?
      - La coppia dell'antiritorno è uguale a quella nominale?
      - Che succede se si supera la coppia garantita?
      - L'antiritorno può essere più debole del riduttore?
      - come leggere la tabella dell'antiretro
      - L'antiretro riesce a tenere tutto quello che il riduttore riesce a tirare?
      - Che succede se il nastro fermo è caricato oltre il limite del blocco?
      - Il valore nella tabella dell'antiretro è anche quello che trasmettono gli ingranaggi?
      - Il punto debole può essere la ruota libera invece degli ingranaggi?
  de:
    title: Was die Haltemomente bedeuten
    text: >-
      T2Mmax ist das höchste Abtriebsmoment, das die Sperre je nach Größe und Übersetzung garantiert
      hält; darüber kann die Last zurücklaufen. Es ist nicht das Nennmoment des Getriebes und liegt
      bei manchen Größen und Übersetzungen darunter.
    asks:
      - Was bedeutet T2Mmax?
      - Ist das Haltemoment gleich dem Nennmoment?
      - Was passiert, wenn das Haltemoment überschritten wird?
      - Kann die Sperre schwächer sein als das Getriebe?
      - Tabelle der Rücklaufsperre lesen
      - Hält die Sperre alles, was das Getriebe auch ziehen kann?
      - Was passiert, wenn das stehende Band schwerer beladen ist, als die Sperre darf?
      - Ist der Wert aus der Sperrentabelle auch das, was die Zahnräder übertragen?
      - Kann der Freilauf das schwächste Glied sein statt der Verzahnung?

- id: backstop_check
  section: Backstop check
  lines: [237, 255]
  en:
    title: Checking the backstop
    text: >-
      Once the gearbox is chosen, check its backstop: the torque T2Mmax that it guarantees at the
      output must be at least T2NOM · fc · fa · ft. The factors allow for shocks, frequency of use
      and ambient temperature.
    asks:
      - How do I check the backstop?
      - backstop sizing formula
      - Is the holdback strong enough?
      - Which factors apply to the backstop?
      - backstop verification procedure
      - How do I work out whether the anti-rollback will hold our loaded belt?
      - I've picked the box, what sums do I do for the one-way lock?
      - How much safety margin should the non-return device have over the load?
      - Before ordering, how can I make sure the holdback is big enough for our elevator?
  it:
    title: Verifica dell'antiritorno
    text: >-
      Scelto il riduttore, va verificato l'antiritorno: la coppia T2Mmax che garantisce in uscita
      deve essere almeno T2NOM · fc · fa · ft. I fattori tengono conto di urti, frequenza d'uso e
      temperatura ambiente.
    asks:
      - Come verifico l'antiritorno?
      - formula per dimensionare l'antiretro
      - L'antiritorno è sufficiente?
      - Quali fattori valgono per l'antiritorno?
      - procedura di verifica dell'antiretro
      - Come calcolo se l'antiretro tiene il nostro nastro a pieno carico?
      - Ho scelto il riduttore, che conti faccio per il blocco antiritorno?
      - Quanto margine deve avere la ruota libera rispetto al carico da tenere?
      - Prima di ordinare, come mi assicuro che l'antiretro basti per il nostro elevatore?
  de:
    title: Rücklaufsperre prüfen
    text: >-
      Nach der Getriebewahl wird die Sperre geprüft: Ihr am Abtrieb garantiertes Moment T2Mmax muss
      mindestens T2NOM · fc · fa · ft betragen. Die Faktoren erfassen Stöße, Schalthäufigkeit und
      Umgebungstemperatur.
    asks:
      - Wie prüfe ich die Rücklaufsperre?
      - Formel zur Auslegung der Sperre
      - Reicht die Rücklaufsperre aus?
      - Welche Faktoren gelten für die Sperre?
      - Nachweis der Rücklaufsperre
      - Wie rechne ich nach, ob die Sperre unser beladenes Band hält?
      - Das Getriebe ist gewählt, was muss ich für den Freilauf noch rechnen?
      - Wie viel Sicherheit braucht die Rücklaufsperre gegenüber der Last?
      - Wie stelle ich vor der Bestellung sicher, dass die Sperre für unser Becherwerk reicht?

- id: torque_to_hold
  section: Backstop check
  lines: [269, 269]
  also: [[257, 259], [279, 279]]
  en:
    title: The torque to hold, T2NOM
    text: >-
      T2NOM is the torque that the backstop must hold at the output at the moment when the drive
      stops, so that nothing runs backwards. It depends on the machine and has to be worked out for
      each case.
    asks:
      - What is T2NOM?
      - Which torque must the backstop hold?
      - Is the holding torque the same as the running torque?
      - back-driving torque at standstill
      - Where do I get T2NOM from?
  it:
    title: La coppia da trattenere, T2NOM
    text: >-
      T2NOM è la coppia che l'antiritorno deve trattenere in uscita quando il comando si arresta,
      perché nulla torni indietro. Dipende dalla macchina e va determinata caso per caso.
    asks:
      - Che cos'è T2NOM?
      - Quale coppia deve tenere l'antiritorno?
      - La coppia di tenuta è uguale a quella di lavoro?
      - coppia retrograda da fermo
      - Da dove ricavo T2NOM?
  de:
    title: Das zu haltende Moment T2NOM
    text: >-
      T2NOM ist das Moment, das die Sperre am Abtrieb halten muss, sobald der Antrieb stoppt, damit
      nichts zurückläuft. Es hängt von der Maschine ab und ist im Einzelfall zu ermitteln.
    asks:
      - Was ist T2NOM?
      - Welches Moment muss die Sperre halten?
      - Ist das Haltemoment gleich dem Betriebsmoment?
      - rücktreibendes Moment im Stillstand
      - Woher bekomme ich T2NOM?

- id: backstop_shocks
  section: Backstop check
  lines: [271, 275]
  also: [[261, 265], [281, 285]]
  en:
    title: Backstop load factor fc
    text: >-
      The load factor fc is 1 in regular operation, 1.3 with moderate shocks and 1.8 with heavy
      shocks.
    asks:
      - What is fc?
      - backstop factor for heavy shocks
      - load factor of the holdback
      - How do shocks affect the backstop?
      - fc values
  it:
    title: Fattore di carico fc dell'antiritorno
    text: >-
      Il fattore di carico fc vale 1 in funzionamento regolare, 1,3 con urti moderati e 1,8 con urti
      forti.
    asks:
      - Che cos'è fc?
      - fattore dell'antiritorno con forti urti
      - fattore di carico dell'antiretro
      - Come incidono gli urti sull'antiritorno?
      - valori di fc
  de:
    title: Lastfaktor fc der Rücklaufsperre
    text: Der Lastfaktor fc ist 1 im Normalbetrieb, 1,3 bei mäßigen und 1,8 bei starken Stößen.
    asks:
      - Was ist fc?
      - Faktor der Sperre bei starken Stößen
      - Lastfaktor der Rücklaufsperre
      - Wie wirken Stöße auf die Sperre?
      - Werte für fc

- id: regular_holding
  section: Backstop check
  lines: [287, 297]
  en:
    title: Regular operation of a backstop
    text: >-
      Operation is regular if the backstop simply keeps the machine still until it restarts. Shocks,
      moderate or heavy, arise when the load on the output grows while the gearbox stands on its
      backstop.
    asks:
      - What counts as standard operation for a backstop?
      - When does a backstop see shocks?
      - load added while the conveyor is stopped
      - Which fc should I choose?
      - meaning of regular running
  it:
    title: Funzionamento regolare dell'antiritorno
    text: >-
      Il funzionamento è regolare se l'antiritorno si limita a tenere ferma la macchina fino al
      riavvio. Si hanno urti, moderati o forti, quando il carico in uscita cresce mentre il
      riduttore è fermo sull'antiritorno.
    asks:
      - Che cosa si intende per funzionamento regolare?
      - Quando l'antiritorno subisce urti?
      - carico aggiunto a nastro fermo
      - Quale fc devo scegliere?
      - significato di marcia regolare
  de:
    title: Normalbetrieb einer Rücklaufsperre
    text: >-
      Normalbetrieb heißt, dass die Sperre die Maschine nur bis zum Neustart festhält. Mäßige oder
      starke Stöße entstehen, wenn die Last am Abtrieb wächst, während das Getriebe in der Sperre
      steht.
    asks:
      - Was gilt als Standardbetrieb der Sperre?
      - Wann treten an der Sperre Stöße auf?
      - Beladung bei stehendem Band
      - Welches fc soll ich wählen?
      - Bedeutung von Normalbetrieb

- id: backstop_use
  section: Backstop check
  lines: [301, 314]
  en:
    title: Backstop application factor fa
    text: >-
      The factor fa grows with the backstop's engagements per hour and the gearbox's hours per day.
      It runs from 1, at 8 hours and 2 engagements, to 1.9, at 24 hours and 63 engagements.
    asks:
      - What is fa?
      - How often may the backstop engage?
      - application factor of the holdback
      - Do frequent stops matter for the backstop?
      - insertions per hour
  it:
    title: Fattore di applicazione fa dell'antiritorno
    text: >-
      Il fattore fa cresce con le inserzioni orarie dell'antiritorno e con le ore giornaliere del
      riduttore. Va da 1, con 8 ore e 2 inserzioni, a 1,9, con 24 ore e 63 inserzioni.
    asks:
      - Che cos'è il fattore fa?
      - Quante volte può intervenire l'antiritorno?
      - fattore di applicazione dell'antiretro
      - Gli arresti frequenti contano per l'antiritorno?
      - inserzioni all'ora
  de:
    title: Anwendungsfaktor fa der Rücklaufsperre
    text: >-
      Der Faktor fa steigt mit den Einschaltungen der Sperre pro Stunde und den Betriebsstunden pro
      Tag. Er reicht von 1 bei 8 Stunden und 2 Einschaltungen bis 1,9 bei 24 Stunden und 63
      Einschaltungen.
    asks:
      - Was ist fa?
      - Wie oft darf die Sperre eingreifen?
      - Anwendungsfaktor der Rücklaufsperre
      - Spielen häufige Stopps eine Rolle?
      - Einschaltungen pro Stunde

- id: backstop_temperature
  section: Backstop check
  lines: [316, 326]
  en:
    title: Backstop temperature factor ft
    text: >-
      The backstop's factor ft is lowest, 1, at 20 °C ambient. It rises both ways: to 1.2 at −20 °C
      and to 1.1 at 50 °C.
    asks:
      - How does temperature affect the backstop?
      - backstop factor ft
      - Does the holdback hold less in the cold?
      - backstop in a hot environment
      - temperature factor table for the backstop
  it:
    title: Fattore di temperatura ft dell'antiritorno
    text: >-
      Il fattore ft dell'antiritorno è minimo, 1, a 20 °C ambiente. Cresce nei due sensi: fino a 1,2
      a −20 °C e a 1,1 a 50 °C.
    asks:
      - Come incide la temperatura sull'antiritorno?
      - fattore ft dell'antiretro
      - Al freddo l'antiritorno tiene meno?
      - antiritorno in ambiente caldo
      - tabella del fattore di temperatura
  de:
    title: Temperaturfaktor ft der Rücklaufsperre
    text: >-
      Der Faktor ft der Sperre ist bei 20 °C Umgebung mit 1 am kleinsten. Er steigt nach beiden
      Seiten: auf 1,2 bei −20 °C und auf 1,1 bei 50 °C.
    asks:
      - Wie wirkt die Temperatur auf die Sperre?
      - Faktor ft der Rücklaufsperre
      - Hält die Sperre bei Kälte weniger?
      - Rücklaufsperre in warmer Umgebung
      - Tabelle des Temperaturfaktors

- id: backstop_too_weak
  section: Backstop check
  lines: [328, 332]
  en:
    title: If the backstop is too weak
    text: >-
      If the backstop fails its check, change the ratio or go to a larger gearbox, and check again.
    asks:
      - What if the backstop check fails?
      - holding torque is not enough
      - How do I get a stronger backstop?
      - Does another ratio help the backstop?
      - backstop undersized
      - My sums say the anti-rollback is too small, what are my options?
      - The box itself is big enough but its one-way lock isn't, what now?
      - Do I have to go up a size just to get a beefier holdback?
      - Our belt load works out higher than the non-return device can hold, what should I choose?
  it:
    title: Se l'antiritorno non basta
    text: >-
      Se l'antiritorno non supera la verifica, cambiare rapporto o passare a un riduttore più
      grande, e ripetere la verifica.
    asks:
      - E se la verifica dell'antiritorno non è soddisfatta?
      - la coppia di tenuta non basta
      - Come ottengo un antiritorno più robusto?
      - Un altro rapporto aiuta l'antiretro?
      - antiritorno sottodimensionato
      - Dai miei conti l'antiretro è troppo piccolo, che alternative ho?
      - Il riduttore basterebbe ma il suo blocco antiritorno no, e adesso?
      - Devo salire di taglia solo per avere un antiretro più robusto?
      - Il carico del nastro risulta più di quanto tiene la ruota libera, cosa scelgo?
  de:
    title: Wenn die Sperre nicht reicht
    text: >-
      Besteht die Sperre die Prüfung nicht, eine andere Übersetzung oder ein größeres Getriebe
      wählen und erneut prüfen.
    asks:
      - Was tun, wenn die Prüfung der Sperre scheitert?
      - Haltemoment reicht nicht
      - Wie bekomme ich eine stärkere Sperre?
      - Hilft eine andere Übersetzung?
      - Rücklaufsperre zu klein
      - Nach meiner Rechnung ist die Sperre zu klein, welche Möglichkeiten habe ich?
      - Das Getriebe selbst reicht, aber sein Freilauf nicht, was nun?
      - Muss ich nur wegen einer kräftigeren Rücklaufsperre eine Nummer größer gehen?
      - Die Bandlast ist rechnerisch höher, als die Sperre hält, was soll ich wählen?
