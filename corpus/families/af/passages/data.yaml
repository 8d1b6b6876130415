- id: mounting_position
  section: Technical data
  lines: [124, 124]
  en:
    title: Mounting position
    text: >-
      The AF may be mounted in any position.
    asks:
      - Can I mount it vertically?
      - Which mounting positions are allowed?
      - Can the output shaft point upwards?
      - Does orientation matter?
      - upside-down installation
      - On our gantry the gearhead hangs nose down, is that a problem?
      - Do I have to tell you which way up it will sit when ordering?
      - It swings about on a robot arm, can it run at any tilt?
      - Can I move it from a flat axis to an upright one just like that?
  it:
    title: Posizione di montaggio
    text: >-
      L'AF si può montare in qualsiasi posizione.
    asks:
      - Posso montarlo in verticale?
      - Quali posizioni di montaggio sono ammesse?
      - L'albero di uscita può stare verso l'alto?
      - L'orientamento conta?
      - montaggio capovolto
      - Sul portale il riduttore sta a testa in giù, è un problema?
      - Quando ordino devo dirvi in che verso sarà piazzato?
      - Si muove su un braccio robot, può lavorare con qualsiasi inclinazione?
      - Posso spostarlo da un asse orizzontale a uno in piedi senza fare nulla?
  de:
    title: Einbaulage
    text: >-
      Das AF darf in jeder Lage eingebaut werden.
    asks:
      - Darf ich es senkrecht einbauen?
      - Welche Einbaulagen sind erlaubt?
      - Darf die Abtriebswelle nach oben zeigen?
      - Spielt die Lage eine Rolle?
      - Einbau über Kopf
      - An unserem Portal hängt das Getriebe kopfüber, ist das ein Problem?
      - Muss ich beim Bestellen sagen, wie herum es sitzen wird?
      - Es schwenkt an einem Roboterarm mit, darf es in jeder Schräglage laufen?
      - Kann ich es einfach von einer liegenden an eine stehende Achse setzen?

- id: environment
  section: Technical data
  lines: [121, 123]
  en:
    title: Temperature and protection
    text: >-
      The operating temperature is −10 °C to +90 °C and the degree of protection is IP65, for every
      size.
    asks:
      - Can it work in a cold store?
      - Is it protected against dust and water jets?
      - How hot may it get?
      - Is it waterproof?
      - operating conditions
      - We hose the machine down every evening, is the gearhead sealed against that?
      - Our hall drops below freezing in winter, how cold can it run?
      - Up to how many degrees is the casing still within its limits?
      - There is grinding dust and splashing water everywhere, will any get inside?
  it:
    title: Temperatura e protezione
    text: >-
      Per tutte le grandezze la temperatura di funzionamento va da −10 °C a +90 °C e il grado di
      protezione è IP65.
    asks:
      - Può lavorare in cella frigorifera?
      - È protetto da polvere e getti d'acqua?
      - Quanto può scaldare?
      - È impermeabile?
      - condizioni di funzionamento
      - La sera laviamo la macchina con la canna, il riduttore è protetto?
      - D'inverno il capannone va sotto zero, con quanto freddo può girare?
      - Fino a quanti gradi può arrivare la cassa restando nei limiti?
      - Qui è pieno di polvere di molatura e spruzzi, entra qualcosa dentro?
  de:
    title: Temperatur und Schutzart
    text: >-
      Für alle Baugrößen gilt eine Betriebstemperatur von −10 °C bis +90 °C und die Schutzart IP65.
    asks:
      - Läuft es im Kühlhaus?
      - Ist es gegen Staub und Strahlwasser geschützt?
      - Wie heiß darf es werden?
      - Ist es wasserdicht?
      - Betriebsbedingungen
      - Wir spritzen die Maschine abends mit dem Schlauch ab, ist das Getriebe dagegen dicht?
      - Im Winter friert es in der Halle, bei welcher Kälte läuft es noch?
      - Bis wie viel Grad ist das Gehäuse noch im grünen Bereich?
      - Hier gibt es überall Schleifstaub und Spritzwasser, kommt da etwas rein?

- id: life
  section: Technical data
  lines: [116, 116]
  also: [[294, 294]]
  en:
    title: Service life
    text: >-
      The rated life is 30 000 hours for every size and ratio. The permitted shaft loads are set so
      that the bearings last longer than that.
    asks:
      - How long does it last?
      - What is the expected lifetime?
      - bearing life
      - How many operating hours is it designed for?
      - What life are the ratings based on?
      - We run three shifts, how many hours before the gearhead is worn out?
      - How much running time can we expect to get out of one?
      - For our budget, after how many hours should we plan on a new one?
      - How long will the bearings hold up if we stay within the ratings?
  it:
    title: Durata
    text: >-
      La durata nominale è di 30 000 ore per ogni grandezza e rapporto. I carichi ammessi
      sull'albero sono fissati perché i cuscinetti durino di più.
    asks:
      - Quanto dura?
      - Qual è la vita prevista?
      - durata dei cuscinetti
      - Per quante ore è progettato?
      - Su che durata si basano i dati?
      - Lavoriamo su tre turni, dopo quante ore il riduttore è finito?
      - Quante ore di lavoro possiamo aspettarci di tirarne fuori?
      - Per il budget, dopo quante ore dobbiamo prevederne uno nuovo?
      - Quanto campano i cuscinetti se restiamo nei carichi di catalogo?
  de:
    title: Lebensdauer
    text: >-
      Die Nennlebensdauer beträgt für jede Baugröße und Übersetzung 30 000 Stunden. Die zulässigen
      Wellenlasten sind so bemessen, dass die Lager länger halten.
    asks:
      - Wie lange hält es?
      - Welche Lebensdauer ist zu erwarten?
      - Lagerlebensdauer
      - Für wie viele Betriebsstunden ist es ausgelegt?
      - Auf welcher Lebensdauer beruhen die Werte?
      - Wir fahren dreischichtig, nach wie vielen Stunden ist das Getriebe verschlissen?
      - Mit wie viel Laufzeit können wir bei so einem rechnen?
      - Fürs Budget, nach wie vielen Stunden sollten wir ein neues einplanen?
      - Wie lange machen die Lager mit, wenn wir die Nennwerte einhalten?

- id: rated_and_peak
  section: Technical data
  lines: [104, 106]
  en:
    title: Rated and maximum values
    text: >-
      The maximum output torque T2B is 3 times the rated torque T2N. Each size also has a rated
      input speed n1N and a higher maximum input speed n1B.
    asks:
      - What is the difference between T2N and T2B?
      - How much can it be overloaded?
      - What do n1N and n1B mean?
      - rated versus maximum speed
      - How is the peak torque defined?
      - How far above the normal torque can I push it when the axis accelerates hard?
      - The servo kicks well over the rating for a moment, how much is allowed?
      - The sheet shows two input speeds, is the higher one the absolute ceiling?
      - How much headroom is there between everyday torque and the very maximum?
  it:
    title: Valori nominali e massimi
    text: >-
      La coppia massima in uscita T2B è 3 volte la nominale T2N. Ogni grandezza ha inoltre una
      velocità nominale in entrata n1N e una massima, più alta, n1B.
    asks:
      - Che differenza c'è tra T2N e T2B?
      - Quanto si può sovraccaricare?
      - Che cosa sono n1N e n1B?
      - velocità nominale e massima
      - Come è definita la coppia di picco?
      - Di quanto posso superare la coppia normale quando l'asse accelera forte?
      - Il brushless dà per un attimo ben più del nominale, quanto è ammesso?
      - La scheda riporta due velocità in entrata, la più alta è il tetto assoluto?
      - Quanto margine c'è tra la coppia di lavoro e quella massima?
  de:
    title: Nenn- und Höchstwerte
    text: >-
      Das maximale Abtriebsmoment T2B ist das 3-Fache des Nennmoments T2N. Jede Baugröße hat
      außerdem eine Nenn-Antriebsdrehzahl n1N und eine höhere Maximaldrehzahl n1B.
    asks:
      - Was ist der Unterschied zwischen T2N und T2B?
      - Wie stark darf es überlastet werden?
      - Was bedeuten n1N und n1B?
      - Nenndrehzahl und Maximaldrehzahl
      - Wie ist das Spitzenmoment definiert?
      - Wie weit darf ich übers normale Moment gehen, wenn die Achse hart beschleunigt?
      - Der Servo haut kurz deutlich mehr als das Nennmoment rein, wie viel ist erlaubt?
      - Im Datenblatt stehen zwei Antriebsdrehzahlen, ist die höhere die absolute Obergrenze?
      - Wie viel Luft ist zwischen dem normalen Moment und dem Maximum?

- id: backlash_classes
  section: Technical data
  lines: [107, 112]
  also: [[334, 338], [82, 82]]
  en:
    title: Backlash classes
    text: >-
      There are three classes: micro (P0) has 1 arcmin with one stage and 3 with two, reduced (P1)
      has 3 and 5, and standard (P2) has 5 and 7. P0 starts at AF075 with one stage and at AF100
      with two.
    asks:
      - What do P0, P1 and P2 mean?
      - Which backlash classes are there?
      - Which sizes come with micro backlash?
      - difference between reduced and standard backlash
      - precision grades
      - We need really tight positioning, which grade has the least slop?
      - What levels of play can I choose between when I order?
      - How much less lash do I get by paying for the precision version?
      - Can the small gearheads be had in the tightest grade too?
  it:
    title: Classi di gioco
    text: >-
      Le classi sono tre: micro (P0) con 1 arcmin nei monostadio e 3 nei bistadio, ridotto (P1) con
      3 e 5, standard (P2) con 5 e 7. P0 parte dall'AF075 nei monostadio e dall'AF100 nei bistadio.
    asks:
      - Che cosa significano P0, P1 e P2?
      - Quali classi di gioco esistono?
      - Quali grandezze hanno il gioco micro?
      - differenza tra gioco ridotto e standard
      - classi di precisione
      - Ci serve un posizionamento molto preciso, quale classe ha meno lasco?
      - Tra quali livelli di gioco posso scegliere quando ordino?
      - Quanto gioco in meno ho se pago la versione di precisione?
      - Anche le taglie piccole si possono avere nella classe più spinta?
  de:
    title: Spielklassen
    text: >-
      Es gibt drei Klassen: Mikro (P0) mit 1 arcmin einstufig und 3 zweistufig, reduziert (P1) mit 3
      und 5, Standard (P2) mit 5 und 7. P0 beginnt einstufig bei AF075, zweistufig bei AF100.
    asks:
      - Was bedeuten P0, P1 und P2?
      - Welche Spielklassen gibt es?
      - Welche Baugrößen gibt es mit Mikrospiel?
      - Unterschied zwischen reduziertem und Standardspiel
      - Genauigkeitsklassen
      - Wir müssen sehr genau positionieren, welche Klasse hat am wenigsten Luft?
      - Zwischen welchen Spielstufen kann ich bei der Bestellung wählen?
      - Wie viel weniger Umkehrspiel bekomme ich mit der Präzisionsausführung?
      - Gibt es auch die kleinen Getriebe in der spielärmsten Klasse?

- id: stages
  section: How to order
  lines: [329, 332]
  also: [[127, 127], [156, 156]]
  en:
    title: Ratios and stages
    text: >-
      One stage gives every whole ratio from 3 to 10. Two stages give 15, 20, 25, 30, 35, 40, 45,
      50, 60, 70, 80, 90 and 100. The ratio is input speed divided by output speed.
    asks:
      - Which ratios are single-stage?
      - From which ratio does it have two stages?
      - How is the ratio defined?
      - Is there a three-stage version?
      - How many stages does it have?
      - What is the most I can gear down with a single one of these?
      - At what reduction does it go from one gear set to two?
      - Do the reductions come only in round numbers, and which ones are there?
      - Which step-downs can I get in the short one with a single gear set?
  it:
    title: Rapporti e stadi
    text: >-
      Il monostadio offre tutti i rapporti interi da 3 a 10. Il bistadio offre 15, 20, 25, 30, 35,
      40, 45, 50, 60, 70, 80, 90 e 100. Il rapporto è la velocità in entrata divisa per quella in
      uscita.
    asks:
      - Quali rapporti sono monostadio?
      - Da che rapporto diventa bistadio?
      - Come è definito il rapporto?
      - Esiste una versione a tre stadi?
      - Quanti stadi ha?
      - Qual è il massimo che posso demoltiplicare con uno solo di questi?
      - Da quale riduzione si passa da un treno di ingranaggi a due?
      - Le riduzioni sono solo a numeri tondi, e quali ci sono?
      - Che rapporti posso avere in quello corto a un solo stadio?
  de:
    title: Übersetzungen und Stufen
    text: >-
      Einstufig gibt es jede ganze Übersetzung von 3 bis 10. Zweistufig gibt es 15, 20, 25, 30, 35,
      40, 45, 50, 60, 70, 80, 90 und 100. Die Übersetzung ist Antriebsdrehzahl geteilt durch
      Abtriebsdrehzahl.
    asks:
      - Welche Übersetzungen sind einstufig?
      - Ab welcher Übersetzung ist es zweistufig?
      - Wie ist die Übersetzung definiert?
      - Gibt es eine dreistufige Ausführung?
      - Wie viele Stufen hat es?
      - Wie weit kann ich mit einem einzigen davon höchstens untersetzen?
      - Ab welcher Untersetzung geht es von einem Planetensatz auf zwei?
      - Gibt es nur glatte Untersetzungen, und welche sind das?
      - Welche Untersetzungen bekomme ich beim kurzen mit nur einem Radsatz?

- id: larger_bores
  section: Dimensions
  lines: [230, 232]
  also: [[180, 180], [193, 193], [217, 217]]
  en:
    title: Options for larger motor shafts
    text: >-
      With one stage, the AF075 can take 24 mm with a bush that is not ceramic. With two stages and
      ratios 15 to 50, the AF060 can take 12 mm and the AF075 15.875 or 19 mm. The two-stage AF100
      can take 24 mm at any ratio.
    asks:
      - My motor shaft is too thick, is there an option?
      - Which larger input bores exist?
      - When is the bush not ceramic?
      - Is there a bore for an inch motor shaft?
      - optional C3 sizes
      - The servo shaft is a touch too fat for the hole, must I go up a size?
      - Our American motor has an imperial shaft, is there a bore to suit?
      - Can I order the same gearhead with a wider opening on the motor side?
      - Is there a catch if I take the oversize input hole?
  it:
    title: Opzioni per alberi motore maggiori
    text: >-
      Nel monostadio l'AF075 accetta 24 mm con una boccola non ceramica. Nei bistadio con rapporti
      da 15 a 50 l'AF060 accetta 12 mm e l'AF075 15,875 o 19 mm. L'AF100 bistadio accetta 24 mm con
      ogni rapporto.
    asks:
      - L'albero motore è troppo grosso, c'è un'opzione?
      - Quali fori maggiorati esistono in entrata?
      - Quando la boccola non è ceramica?
      - C'è un foro per alberi in pollici?
      - misure opzionali di C3
      - L'albero del brushless è un filo troppo grosso per il foro, devo salire di taglia?
      - Il nostro motore americano ha l'albero in pollici, c'è un foro adatto?
      - Posso ordinare lo stesso riduttore con il foro lato motore maggiorato?
      - Ci sono controindicazioni se prendo il foro di entrata più largo?
  de:
    title: Optionen für dickere Motorwellen
    text: >-
      Einstufig fasst das AF075 mit einer nicht keramischen Buchse 24 mm. Zweistufig fasst bei den
      Übersetzungen 15 bis 50 das AF060 12 mm und das AF075 15,875 oder 19 mm. Das zweistufige AF100
      fasst bei jeder Übersetzung 24 mm.
    asks:
      - Meine Motorwelle ist zu dick, gibt es eine Option?
      - Welche größeren Antriebsbohrungen gibt es?
      - Wann ist die Buchse nicht aus Keramik?
      - Gibt es eine Bohrung für Zollwellen?
      - optionale Maße für C3
      - Die Servowelle ist etwas zu dick fürs Loch, muss ich eine Größe höher gehen?
      - Unser amerikanischer Motor hat eine Zollwelle, gibt es eine passende Bohrung?
      - Kann ich dasselbe Getriebe mit weiterer Aufnahme auf der Motorseite bestellen?
      - Hat die Sache einen Haken, wenn ich die größere Eingangsbohrung nehme?

- id: how_to_order
  section: How to order
  lines: [310, 340]
  en:
    title: How to order
    text: >-
      The code gives size, ratio in three digits, output shaft and backlash class, joined by
      hyphens, as in AF075-010-S1-P1. The motor's make and type follow after a slash.
    asks:
      - How do I order an AF?
      - How is the order code built?
      - What must I state when ordering?
      - Do I have to name the motor?
      - example of a part number
      - What do I write on the purchase order so the right gearhead turns up?
      - Our buyer asks which details you need from us to place the order.
      - How do I make sense of the letters and dashes in the type number?
      - Why does the servo's make and model come after the slash in the part number?
  it:
    title: Come ordinare
    text: >-
      Il codice indica grandezza, rapporto a tre cifre, albero di uscita e classe di gioco, uniti da
      trattini, come in AF075-010-S1-P1. Dopo una barra seguono costruttore e tipo del motore.
    asks:
      - Come si ordina un AF?
      - Come è composta la sigla?
      - Che cosa devo indicare nell'ordine?
      - Devo specificare il motore?
      - esempio di codice
      - Cosa scrivo sull'ordine perché mi arrivi il riduttore giusto?
      - L'ufficio acquisti chiede quali dati vi servono per fare l'ordine.
      - Come si leggono le lettere e i trattini della sigla?
      - Nella sigla devo mettere anche marca e modello del brushless?
  de:
    title: Bestellung
    text: >-
      Die Bezeichnung nennt Baugröße, dreistellige Übersetzung, Abtriebswelle und Spielklasse, durch
      Bindestriche verbunden, wie in AF075-010-S1-P1. Nach einem Schrägstrich folgen Hersteller und
      Typ des Motors.
    asks:
      - Wie bestelle ich ein AF?
      - Wie ist der Bestellschlüssel aufgebaut?
      - Was muss ich bei der Bestellung angeben?
      - Muss ich den Motor nennen?
      - Beispiel einer Typenbezeichnung
      - Was schreibe ich in die Bestellung, damit das richtige Getriebe kommt?
      - Unser Einkauf fragt, welche Angaben ihr für den Auftrag braucht.
      - Wie lese ich die Buchstaben und Striche in der Typennummer?
      - Gehören Fabrikat und Typ des Servos mit in die Artikelbezeichnung?

- id: output_shafts
  section: How to order
  lines: [320, 323]
  also: [[342, 342]]
  en:
    title: Output shaft versions
    text: >-
      There are two output shafts: S1 is smooth and S2 has a key.
    asks:
      - What do S1 and S2 mean in the code?
      - Is there a keyed output shaft?
      - Which output shaft options are there?
      - Can I get a hollow or splined output?
      - smooth shaft version
      - Our pulley has a keyway, can I get the shaft to match?
      - We use a clamp-on coupling, is there a plain shaft without the slot?
      - What kinds of shaft end can I pick on the machine side?
      - Does it come with a key in the shaft or is it just round?
  it:
    title: Esecuzioni dell'albero di uscita
    text: >-
      Gli alberi di uscita sono due: S1 è liscio e S2 ha la chiavetta.
    asks:
      - Che cosa indicano S1 e S2 nella sigla?
      - Esiste l'albero con chiavetta?
      - Quali opzioni ci sono per l'albero di uscita?
      - Si può avere l'uscita cava o scanalata?
      - versione con albero liscio
      - La nostra puleggia ha la cava, posso avere l'albero con la linguetta?
      - Usiamo un calettatore, c'è l'albero liscio senza sede chiavetta?
      - Che tipi di codolo posso scegliere dal lato macchina?
      - Arriva con la chiavetta sull'albero o è semplicemente tondo?
  de:
    title: Ausführungen der Abtriebswelle
    text: >-
      Es gibt zwei Abtriebswellen: S1 ist glatt, S2 hat eine Passfeder.
    asks:
      - Was bedeuten S1 und S2 in der Bezeichnung?
      - Gibt es eine Welle mit Passfeder?
      - Welche Abtriebswellen stehen zur Wahl?
      - Gibt es eine Hohlwelle oder Zahnwelle?
      - Ausführung mit glatter Welle
      - Unsere Riemenscheibe hat eine Nut, gibt es die Welle passend dazu?
      - Wir nehmen einen Spannsatz, gibt es eine glatte Welle ohne Nut?
      - Welche Wellenenden kann ich auf der Maschinenseite wählen?
      - Kommt es mit Keil in der Welle oder ist die einfach rund?
