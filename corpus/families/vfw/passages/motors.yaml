- id: iec_motors
  section: Possible motor adapters
  lines: [666, 670]
  also: [[683, 691]]
  en:
    title: IEC motor adapters
    text: >-
      The table of IEC motor adapters shows only what fits geometrically, so the gearbox must still
      be chosen by the selection procedure. Most adapters come in both IM B5 and IM B14, some in IM
      B5 only. The power given for each adapter is the most that may be installed on that input.
    asks:
      - Can I use any motor that fits the flange?
      - Are B5 and B14 flanges both available?
      - How do I read the motor combination table?
      - What does the power above each IEC frame mean?
      - Does the worm gearbox take standard motors?
      - We have an ordinary standard motor on the shelf, does it bolt straight on?
      - The motor lines up with the bell housing, does that mean I can use it?
      - Can I have the motor mount with either the big or the small flange?
      - Is the power printed next to each adapter the most I may hang on it?
  it:
    title: Predisposizioni motore IEC
    text: >-
      La tabella delle predisposizioni IEC dice solo che cosa si accoppia geometricamente: il
      riduttore va comunque scelto con la procedura di selezione. In genere esistono sia IM B5 sia
      IM B14, per alcune combinazioni solo IM B5. La potenza indicata per ogni predisposizione è la
      massima installabile su quell'ingresso.
    asks:
      - Posso usare qualsiasi motore che entra nella flangia?
      - Ci sono flange sia B5 sia B14?
      - Come si legge la tabella degli abbinamenti motore?
      - Che cos'è la potenza sopra ogni PAM?
      - Il vite senza fine accetta motori unificati?
      - Abbiamo un normale motore unificato a magazzino, si imbullona direttamente?
      - Il motore combacia con la campana, vuol dire che posso usarlo?
      - L'attacco motore si può avere sia con flangia grande che piccola?
      - La potenza scritta accanto a ogni attacco PAM è il massimo che posso montare?
  de:
    title: IEC-Motoranbau
    text: >-
      Die Tabelle der IEC-Motoradapter zeigt nur, was geometrisch passt; das Getriebe ist trotzdem
      nach dem Auswahlverfahren zu bestimmen. Meist gibt es IM B5 und IM B14, bei manchen
      Kombinationen nur IM B5. Die zu jedem Adapter genannte Leistung ist die höchste, die an diesem
      Eingang installiert werden darf.
    asks:
      - Darf ich jeden Motor nehmen, der an den Flansch passt?
      - Gibt es B5- und B14-Flansche?
      - Wie lese ich die Tabelle der Motorkombinationen?
      - Was bedeutet die Leistung über der IEC-Baugröße?
      - Passen Normmotoren an das Schneckengetriebe?
      - Wir haben einen gewöhnlichen Normmotor im Regal, lässt der sich direkt anflanschen?
      - Der Motor passt an die Glocke, heißt das, ich darf ihn nehmen?
      - Gibt es den Motoranbau sowohl mit großem als auch mit kleinem Flansch?
      - Ist die Leistung beim jeweiligen Adapter das Höchste, was ich dranhängen darf?

- id: hybrid_inputs
  section: Non-standard motors
  lines: [693, 701]
  also: [[724, 724]]
  en:
    title: Hybrid inputs for non-standard motors
    text: >-
      For motors outside the IEC standard, VF and W can be supplied with a hybrid pairing of input
      shaft and flange, named by the two diameters. Only the listed pairings exist, each for a
      limited range of ratios.
    asks:
      - Can I fit a non-IEC motor?
      - What is a hybrid input?
      - My motor has an odd shaft and flange combination
      - Special motor flange for the worm gearbox
      - How is a hybrid shaft and flange designated?
      - Our motor has an oddball shaft that doesn't match its flange, can you take it?
      - Can I mix the bore of one frame size with the flange of another?
      - The old machine has a motor with non-standard dimensions, is there an input for that?
      - The motor has a reduced shaft on a full-size flange, is that combination available?
  it:
    title: Predisposizioni ibride per motori non normalizzati
    text: >-
      Per i motori fuori standard IEC, VF e W sono fornibili con un abbinamento ibrido tra albero
      veloce e flangia, identificato dai due diametri. Esistono solo gli abbinamenti elencati,
      ciascuno per un campo limitato di rapporti.
    asks:
      - Posso montare un motore non IEC?
      - Che cos'è una predisposizione ibrida?
      - Il mio motore ha albero e flangia fuori standard
      - Flangia motore speciale per il vite senza fine
      - Come si indica una combinazione ibrida?
      - Il nostro motore ha un albero fuori standard rispetto alla flangia, si può accoppiare?
      - Posso abbinare il foro di una grandezza motore con la flangia di un'altra?
      - La vecchia macchina ha un motore non unificato, c'è un attacco adatto?
      - Il motore ha albero ridotto e flangia normale, esiste questa combinazione?
  de:
    title: Hybrideingänge für nicht genormte Motoren
    text: >-
      Für Motoren außerhalb der IEC-Norm sind VF und W mit einer hybriden Paarung aus Antriebswelle
      und Flansch lieferbar, die über die beiden Durchmesser bezeichnet wird. Es gibt nur die
      aufgeführten Paarungen, jeweils für einen begrenzten Übersetzungsbereich.
    asks:
      - Kann ich einen Nicht-IEC-Motor anbauen?
      - Was ist ein Hybrideingang?
      - Mein Motor hat eine ungewöhnliche Welle-Flansch-Kombination
      - Sondermotorflansch fürs Schneckengetriebe
      - Wie wird eine Hybridkombination bezeichnet?
      - Bei unserem Motor passt die Welle nicht zum Flansch, geht der trotzdem dran?
      - Kann ich die Bohrung einer Motorgröße mit dem Flansch einer anderen kombinieren?
      - Die alte Maschine hat einen Motor mit Sondermaßen, gibt es dafür einen Eingang?
      - Der Motor hat eine dünnere Welle bei normalem Flansch, ist das lieferbar?

- id: hybrid_check
  section: Non-standard motors
  lines: [726, 728]
  also: [[251, 253]]
  en:
    title: Checking a hybrid motor pairing
    text: >-
      A listed hybrid pairing is only known to fit geometrically, so power and speed must still be
      checked against the rating tables. The catalog warns against pairings with a safety factor S
      below 0.9. That is no pass mark: its selection procedure requires S to reach the service
      factor fs.
    asks:
      - Is a motor safe just because it fits?
      - What is the lowest safety factor allowed?
      - Is S of 0.9 enough?
      - Can I oversize the motor on a worm gearbox?
      - Mechanical compatibility of motor and reducer
  it:
    title: Verifica di un abbinamento ibrido
    text: >-
      Un abbinamento ibrido elencato è compatibile solo geometricamente: potenza e velocità vanno
      comunque controllate sulle tabelle dei dati tecnici. Il catalogo dice di evitare abbinamenti
      con fattore di sicurezza S sotto 0,9. Non è una soglia di idoneità: la procedura di selezione
      richiede che S raggiunga il fattore di servizio fs.
    asks:
      - Un motore va bene solo perché si monta?
      - Qual è il fattore di sicurezza minimo?
      - Basta S pari a 0,9?
      - Posso sovradimensionare il motore sul vite senza fine?
      - Compatibilità meccanica tra motore e riduttore
  de:
    title: Prüfung einer hybriden Motorpaarung
    text: >-
      Eine aufgeführte Hybridpaarung passt zunächst nur geometrisch; Leistung und Drehzahl sind
      zusätzlich anhand der Auswahltabellen zu prüfen. Der Katalog warnt vor Paarungen mit einem
      Sicherheitsfaktor S unter 0,9. Das ist keine Freigabegrenze: Das Auswahlverfahren verlangt,
      dass S den Betriebsfaktor fs erreicht.
    asks:
      - Ist ein Motor zulässig, nur weil er passt?
      - Welcher Sicherheitsfaktor ist mindestens nötig?
      - Reicht S gleich 0,9?
      - Darf der Motor am Schneckengetriebe überdimensioniert sein?
      - Mechanische Verträglichkeit von Motor und Getriebe

- id: inertia_reference
  section: Moment of inertia
  lines: [732, 740]
  also: [[80, 82]]
  en:
    title: How moments of inertia are given
    text: >-
      The gearbox's moment of inertia Jr is referred to the input shaft. It is listed for the
      gearbox alone, separately for each IEC motor adapter and for the version without one. Jc
      stands for the inertia of the driven masses and Jm for that of the motor.
    asks:
      - Which shaft is the inertia referred to?
      - Does the inertia figure include the motor?
      - What are Jc, Jm and Jr?
      - How do I read the inertia tables?
      - Is the mass moment given at input or output?
  it:
    title: Come sono dati i momenti d'inerzia
    text: >-
      Il momento d'inerzia Jr del riduttore è riferito all'albero veloce. È dato per il solo
      riduttore, separatamente per ogni predisposizione IEC e per la versione che ne è priva. Jc
      indica l'inerzia delle masse condotte e Jm quella del motore.
    asks:
      - A quale albero è riferita l'inerzia?
      - Il valore d'inerzia comprende il motore?
      - Che cosa sono Jc, Jm e Jr?
      - Come si leggono le tabelle d'inerzia?
      - L'inerzia è data in entrata o in uscita?
  de:
    title: Angabe der Massenträgheitsmomente
    text: >-
      Das Massenträgheitsmoment Jr des Getriebes ist auf die Antriebswelle bezogen. Es gilt für das
      Getriebe allein und ist getrennt für jeden IEC-Adapter und für die Ausführung ohne Adapter
      angegeben. Jc steht für die Trägheit der angetriebenen Massen, Jm für die des Motors.
    asks:
      - Auf welche Welle ist die Trägheit bezogen?
      - Ist der Motor im Trägheitsmoment enthalten?
      - Was sind Jc, Jm und Jr?
      - Wie lese ich die Trägheitstabellen?
      - Gilt das Massenmoment am Antrieb oder Abtrieb?
