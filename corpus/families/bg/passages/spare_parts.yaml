- id: spares_by_serial
  section: Spare parts
  lines: [1450, 1450]
  also: [[1483, 1483], [1369, 1369]]
  en:
    title: Ordering spare parts
    text: >-
      Quote the serial number with every order for spare parts. It is on the nameplate on the
      housing.
    asks:
      - How do I order spare parts?
      - What do you need for a replacement part?
      - Do I need the serial number for spares?
      - ordering a new seal or bearing
      - spare parts request
      - We need new innards for an old angle box; what must I tell the supplier?
      - How do I make sure the replacement bits I order match my unit?
      - A gear is broken and I want to buy another; which number do they need?
      - Is the model name enough to get spares, or do they want something off the tag?
  it:
    title: Ordinare i ricambi
    text: >-
      In ogni ordine di ricambi conviene citare il numero di serie. Si legge sulla targhetta
      applicata alla carcassa.
    asks:
      - Come ordino i ricambi?
      - Che cosa serve per un pezzo di ricambio?
      - Serve il numero di serie per i ricambi?
      - ordinare un paraolio o un cuscinetto
      - richiesta di ricambi
      - Ci servono dei pezzi per un vecchio rinvio, cosa devo dire al fornitore?
      - Come sono sicuro che i ricambi che ordino vadano bene sul mio?
      - Si è rotto un ingranaggio e voglio ricomprarlo, che numero devo comunicare?
      - Per i pezzi di ricambio basta il modello o vogliono la matricola?
  de:
    title: Ersatzteile bestellen
    text: >-
      Nennen Sie bei jeder Ersatzteilbestellung die Seriennummer. Sie steht auf dem Typenschild am
      Gehäuse.
    asks:
      - Wie bestelle ich Ersatzteile?
      - Was brauchen Sie für ein Ersatzteil?
      - Brauche ich die Seriennummer für Ersatzteile?
      - Dichtring oder Lager nachbestellen
      - Ersatzteilanfrage
      - Wir brauchen Innenteile für ein altes Winkelgetriebe, was muss ich dem Lieferanten nennen?
      - Wie stelle ich sicher, dass die nachbestellten Teile zu meinem Getriebe passen?
      - Ein Zahnrad ist hinüber und ich will es nachkaufen, welche Nummer brauchen die?
      - Reicht für Ersatzteile der Typ oder wollen die etwas vom Schild wissen?

- id: spares_main_parts
  section: Spare parts
  lines: [1411, 1424]
  also: [[1452, 1464]]
  en:
    title: 'Parts list: housing, shafts and gears'
    text: >-
      Item 1 is the housing, 2 the solid input shaft and 3 the input shaft for a motor. The output
      shaft is 4.1 for H, 4.2 for M2, 4.3 for M1 and 4 for S1 or R1. Item 5 is the pinion, 6 the
      gear wheel, 7 the shaft hub, 8 the side cover and 9 the motor flange.
    asks:
      - Which item is the pinion?
      - spare parts list
      - item number of the output shaft
      - What parts is the gearbox made of?
      - position of the side cover in the exploded view
  it:
    title: 'Lista ricambi: carcassa, alberi e ingranaggi'
    text: >-
      La posizione 1 è la carcassa, 2 l'albero di entrata sporgente e 3 quello per motore. L'albero
      di uscita è 4.1 per H, 4.2 per M2, 4.3 per M1 e 4 per S1 o R1. La 5 è il pignone, 6 la ruota,
      7 il supporto albero, 8 il coperchio laterale e 9 la flangia motore.
    asks:
      - Che posizione ha il pignone?
      - lista dei ricambi
      - numero dell'albero di uscita
      - Da quali pezzi è composto il rinvio?
      - posizione del coperchio nell'esploso
  de:
    title: 'Ersatzteilliste: Gehäuse, Wellen und Räder'
    text: >-
      Position 1 ist das Gehäuse, 2 die Antriebsvollwelle und 3 die Antriebswelle für Motoranbau.
      Die Abtriebswelle ist 4.1 bei H, 4.2 bei M2, 4.3 bei M1 und 4 bei S1 oder R1. Position 5 ist
      das Ritzel, 6 das Tellerrad, 7 der Lagerhals, 8 der Seitendeckel und 9 der Motorflansch.
    asks:
      - Welche Position hat das Ritzel?
      - Ersatzteilliste
      - Nummer der Abtriebswelle
      - Aus welchen Teilen besteht das Getriebe?
      - Position des Deckels in der Explosionszeichnung

- id: spares_small_parts
  section: Spare parts
  lines: [1425, 1440]
  also: [[1465, 1480]]
  en:
    title: 'Parts list: seals, bearings and fasteners'
    text: >-
      Item 10 is the O-ring, 11 the adjusting ring, 12 the Nilos ring and 14 a spacer. The bearings
      are 13.1 and 13.2, the shaft seals 17.1 and 17.2. Circlips are 15.1, 15.2 and 18, screws 16.1
      and 16.2, keys 19 and 20.
    asks:
      - Which item is the oil seal?
      - item number of the bearings
      - What is the Nilos ring's number?
      - O-ring in the parts list
      - wear parts
  it:
    title: 'Lista ricambi: tenute, cuscinetti e minuteria'
    text: >-
      La posizione 10 è l'O-ring, 11 l'anello di registrazione, 12 l'anello Nilos e 14 un
      distanziatore. I cuscinetti sono 13.1 e 13.2, i paraoli 17.1 e 17.2. Gli anelli elastici sono
      15.1, 15.2 e 18, le viti 16.1 e 16.2, le linguette 19 e 20.
    asks:
      - Che posizione ha il paraolio?
      - numero dei cuscinetti nella lista
      - Che numero ha l'anello Nilos?
      - O-ring nella lista ricambi
      - parti di usura
  de:
    title: 'Ersatzteilliste: Dichtungen, Lager und Kleinteile'
    text: >-
      Position 10 ist der O-Ring, 11 der Einstellring, 12 der Nilos-Ring und 14 ein Distanzring. Die
      Lager sind 13.1 und 13.2, die Wellendichtringe 17.1 und 17.2. Sicherungsringe sind 15.1, 15.2
      und 18, Schrauben 16.1 und 16.2, Passfedern 19 und 20.
    asks:
      - Welche Position hat der Wellendichtring?
      - Positionsnummer der Lager
      - Welche Nummer hat der Nilos-Ring?
      - O-Ring in der Ersatzteilliste
      - Verschleißteile

- id: spares_output_parts
  section: Spare parts
  lines: [1441, 1448]
  also: [[1481, 1481], [1411, 1411], [1452, 1452]]
  en:
    title: 'Parts list: items that depend on the output'
    text: >-
      With the outputs M1, M2 and H, items 21 and 22 are keys, 23 a spacer, 24 a Nilos ring, 25 a
      bearing and 26 a shim; 27.1 is the sealing cap and 27.2 the output shaft seal. With S1 and R1
      the list ends at 21, which there is the sealing cap.
    asks:
      - Which item is the output shaft seal?
      - number of the sealing cap
      - shim in the parts list
      - output bearing item
      - How do the two parts lists differ?
  it:
    title: 'Lista ricambi: posizioni legate all''uscita'
    text: >-
      Con le uscite M1, M2 e H le posizioni 21 e 22 sono linguette, 23 un distanziatore, 24 un
      anello Nilos, 25 un cuscinetto e 26 un rasamento; 27.1 è il tappo di tenuta e 27.2 il paraolio
      di uscita. Con S1 e R1 la lista finisce alla 21, che lì è il tappo di tenuta.
    asks:
      - Che posizione ha il paraolio di uscita?
      - numero del tappo di tenuta
      - rasamento nella lista ricambi
      - posizione del cuscinetto di uscita
      - In che cosa differiscono le due liste?
  de:
    title: 'Ersatzteilliste: vom Abtrieb abhängige Positionen'
    text: >-
      Bei den Abtrieben M1, M2 und H sind 21 und 22 Passfedern, 23 ein Distanzring, 24 ein
      Nilos-Ring, 25 ein Lager und 26 eine Passscheibe; 27.1 ist die Verschlusskappe und 27.2 der
      Dichtring am Abtrieb. Bei S1 und R1 endet die Liste mit 21, dort der Verschlusskappe.
    asks:
      - Welche Position hat der Dichtring am Abtrieb?
      - Nummer der Verschlusskappe
      - Passscheibe in der Ersatzteilliste
      - Position des Abtriebslagers
      - Worin unterscheiden sich die beiden Listen?
