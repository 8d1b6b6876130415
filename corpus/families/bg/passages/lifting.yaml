- id: lifting_systems
  section: Lifting systems
  lines: [1498, 1511]
  en:
    title: Bevel gearboxes in lifting systems
    text: >-
      In a lifting system, bevel gearboxes, shafts and couplings link several screw jacks so that
      they move in step. The catalog shows typical layouts with 2, 3 and 4 lifting points.
    asks:
      - Can I use it to connect screw jacks?
      - How do I synchronise several jacks?
      - lifting platform layouts
      - multi-point lifting
      - What are bevel gearboxes used for?
      - We have several spindle jacks under one table; can angle boxes keep them all level?
      - Can one motor work all the corners of my lift through mitre boxes and rods?
      - How are the jacks of a stage platform tied together so they rise evenly?
      - Are there example arrangements for raising a frame at two, three or four points?
  it:
    title: Rinvii nei sistemi di sollevamento
    text: >-
      In un impianto di sollevamento, rinvii, alberi e giunti uniscono più martinetti perché si
      muovano in sincronia. Il catalogo mostra disposizioni tipiche a 2, 3 e 4 punti.
    asks:
      - Posso usarlo per collegare dei martinetti?
      - Come sincronizzo più martinetti?
      - lay-out per piattaforme di sollevamento
      - sollevamento a più punti
      - A che cosa servono i rinvii angolari?
      - Ho più martinetti sotto un piano, con i rinvii riesco a farli salire pari?
      - Posso muovere i quattro angoli della pedana con un motore solo, barre e rinvii?
      - Come si legano tra loro i martinetti di un palco perché vadano insieme?
      - Ci sono esempi di disposizione per alzare un telaio su due, tre o quattro punti?
  de:
    title: Kegelradgetriebe in Hubanlagen
    text: >-
      In einer Hubanlage verbinden Kegelradgetriebe, Wellen und Kupplungen mehrere
      Spindelhubgetriebe, damit sie synchron laufen. Der Katalog zeigt typische Anordnungen mit 2, 3
      und 4 Hubpunkten.
    asks:
      - Kann ich damit Hubgetriebe verbinden?
      - Wie synchronisiere ich mehrere Hubspindeln?
      - Anordnungen für Hubtische
      - Heben an mehreren Punkten
      - Wofür nutzt man Kegelradgetriebe?
      - Unter unserem Tisch sitzen mehrere Hubspindeln, halten Winkelgetriebe die im Gleichlauf?
      - Kann ein einziger Motor über Winkeltriebe und Wellen alle Ecken der Hebebühne bewegen?
      - Wie koppelt man die Spindeln eines Bühnenpodests, damit es gleichmäßig hochfährt?
      - Gibt es Beispielanordnungen, um einen Rahmen an zwei, drei oder vier Punkten anzuheben?

- id: lifting_selection
  section: Lifting systems
  lines: [1515, 1521]
  en:
    title: Selecting for a lifting system
    text: >-
      Besides load and lifting speed, the layout, the distance between lifting points and the duty
      cycle decide the choice. Pick the ratios of gearmotor, bevel gearboxes and jacks so that the
      connecting shafts turn as slowly as possible, above all over long spans. That avoids vibration
      and critical speeds.
    asks:
      - What matters when selecting for a jack system?
      - How do I avoid vibration in the line shafts?
      - critical speed of connecting shafts
      - choosing ratios in a lifting system
      - Why should the shafts turn slowly?
  it:
    title: Selezione per un impianto di sollevamento
    text: >-
      Oltre a carico e velocità contano il lay-out, la distanza tra i punti di sollevamento e il
      ciclo di lavoro. Conviene scegliere i rapporti di motoriduttore, rinvii e martinetti in modo
      che gli alberi di collegamento girino il più piano possibile, specie su lunghe distanze. Così
      si evitano vibrazioni e velocità critiche.
    asks:
      - Che cosa conta nella scelta per un impianto a martinetti?
      - Come evito le vibrazioni degli alberi di trasmissione?
      - velocità critica degli alberi di collegamento
      - scelta dei rapporti in un sollevamento
      - Perché gli alberi devono girare piano?
  de:
    title: Auswahl für eine Hubanlage
    text: >-
      Neben Last und Hubgeschwindigkeit entscheiden Anordnung, Abstand der Hubpunkte und
      Arbeitszyklus. Wählen Sie die Übersetzungen von Getriebemotor, Kegelrad- und Hubgetrieben so,
      dass die Verbindungswellen möglichst langsam drehen, vor allem bei großen Abständen. Das
      vermeidet Schwingungen und kritische Drehzahlen.
    asks:
      - Worauf kommt es bei einer Hubanlage an?
      - Wie vermeide ich Schwingungen der Gelenkwellen?
      - kritische Drehzahl der Verbindungswellen
      - Übersetzungen in einer Hubanlage wählen
      - Warum sollen die Wellen langsam drehen?

- id: fast_lifting
  section: Lifting systems
  lines: [1523, 1530]
  en:
    title: High lifting speeds
    text: >-
      For fast lifting, use jacks with a fast ratio and long-lead screws, bevel gearboxes of ratio
      1:1, and a gearmotor chosen for the speed. Shafts and couplings then turn more slowly, with
      less vibration and noise and a longer life.
    asks:
      - Which ratio for fast lifting?
      - high lifting speed with screw jacks
      - recommended ratio between jacks
      - long lead screws
      - How do I lift quickly without noise?
  it:
    title: Velocità di sollevamento elevate
    text: >-
      Per sollevare in fretta servono martinetti a rapporto veloce con viti a passo lungo, rinvii
      1:1 e un motoriduttore scelto per la velocità voluta. Alberi e giunti girano così più piano,
      con meno vibrazioni e rumore e più durata.
    asks:
      - Quale rapporto per un sollevamento veloce?
      - alta velocità con martinetti
      - rapporto consigliato tra i martinetti
      - viti a passo lungo
      - Come sollevo in fretta senza rumore?
  de:
    title: Hohe Hubgeschwindigkeiten
    text: >-
      Für schnelles Heben nehmen Sie Hubgetriebe mit schneller Übersetzung und großer
      Spindelsteigung, Kegelradgetriebe 1:1 und einen zur Geschwindigkeit passenden Getriebemotor.
      Wellen und Kupplungen drehen dann langsamer, schwingen weniger, sind leiser und halten länger.
    asks:
      - Welche Übersetzung für schnelles Heben?
      - hohe Hubgeschwindigkeit mit Hubgetrieben
      - empfohlene Übersetzung zwischen Hubgetrieben
      - Spindeln mit großer Steigung
      - Wie hebe ich schnell und leise?

- id: connecting_shafts
  section: Lifting systems
  lines: [1532, 1534]
  also: [[1577, 1577]]
  en:
    title: Connecting shafts and couplings
    text: >-
      Long connecting shafts need intermediate supports. Check shafts and couplings for both torque
      and speed. Servomech supplies them on request as bought-in parts.
    asks:
      - Do long shafts need a support bearing?
      - What must I check on the couplings?
      - Does Servomech supply line shafts?
      - large distance between jacks
      - intermediate bearings
      - The rod between two jacks is very long; should I put a pillow block halfway?
      - Can I buy the cross shafts and couplings together with the angle boxes?
      - Our line shaft spans the whole machine; does it need holding up in the middle?
      - Is checking torque enough for the rods and joints between jacks, or does rpm count too?
  it:
    title: Alberi di collegamento e giunti
    text: >-
      Gli alberi di collegamento lunghi vanno sostenuti con supporti intermedi. Alberi e giunti si
      verificano sia a coppia sia a velocità. Servomech li fornisce su richiesta come articoli
      commerciali.
    asks:
      - Gli alberi lunghi vanno supportati?
      - Che cosa verifico sui giunti?
      - Servomech fornisce gli alberi di trasmissione?
      - grande distanza tra i martinetti
      - supporti intermedi
      - La barra tra due martinetti è lunghissima, ci metto un supporto ritto a metà?
      - Posso comprare barre di trasmissione e giunti insieme ai rinvii dallo stesso fornitore?
      - L'albero di collegamento attraversa tutta la macchina, va sostenuto in mezzo?
      - Per barre e giunti tra i martinetti basta guardare la coppia o contano anche i giri?
  de:
    title: Verbindungswellen und Kupplungen
    text: >-
      Lange Verbindungswellen brauchen Zwischenlager. Prüfen Sie Wellen und Kupplungen auf
      Drehmoment und Drehzahl. Servomech liefert sie auf Anfrage als Handelsware.
    asks:
      - Brauchen lange Wellen ein Stehlager?
      - Was muss ich an den Kupplungen prüfen?
      - Liefert Servomech Gelenkwellen?
      - großer Abstand zwischen Hubgetrieben
      - Zwischenlager
      - Die Welle zwischen zwei Hubspindeln ist sehr lang, muss ein Stehlager in die Mitte?
      - Kann ich Verbindungswellen und Kupplungen gleich mit den Winkelgetrieben zusammen kaufen?
      - Unsere Längswelle geht durch die ganze Maschine, muss ich sie zwischendrin abstützen?
      - Reicht bei Wellen und Kupplungen der Hubanlage das Moment, oder zählt auch die Drehzahl?

- id: lifting_directions
  section: Lifting systems
  lines: [1536, 1542]
  en:
    title: Directions of rotation in a layout
    text: >-
      Follow the direction of rotation through every connecting shaft and jack, minding how the
      jacks are placed and the hand of their screws. Then pick each bevel gearbox's kinematic scheme
      to match.
    asks:
      - How do I make all jacks move the same way?
      - choosing schemes for a jack layout
      - left-hand or right-hand screws
      - What must I watch in the layout?
      - one jack runs the wrong way
  it:
    title: Versi di rotazione in un lay-out
    text: >-
      Occorre seguire il verso di rotazione lungo ogni albero e martinetto, badando alla
      disposizione dei martinetti e al senso dell'elica delle viti. Su questa base si sceglie lo
      schema cinematico di ciascun rinvio.
    asks:
      - Come faccio muovere tutti i martinetti nello stesso senso?
      - scelta degli schemi per un lay-out
      - viti destre o sinistre
      - A che cosa badare nel lay-out?
      - un martinetto gira al contrario
  de:
    title: Drehrichtungen in einer Anlage
    text: >-
      Verfolgen Sie die Drehrichtung durch jede Verbindungswelle und jedes Hubgetriebe, unter
      Beachtung ihrer Anordnung und der Gangrichtung der Spindeln. Danach wählen Sie das
      Kinematikschema jedes Kegelradgetriebes.
    asks:
      - Wie laufen alle Hubgetriebe in dieselbe Richtung?
      - Schemata für eine Hubanlage wählen
      - Links- oder Rechtsgewinde
      - Worauf muss ich bei der Anordnung achten?
      - ein Hubgetriebe läuft verkehrt

- id: traditional_lifting
  section: Lifting systems
  lines: [1544, 1548]
  also: [[1566, 1571]]
  en:
    title: Traditional lifting systems
    text: >-
      Traditional systems lift fairly heavy loads slowly and seldom. They use trapezoidal screw
      jacks, a worm or bevel gearmotor, and greased bevel gearboxes of ratio 1:1.
    asks:
      - What is a traditional lifting system?
      - Which gearbox for slow, heavy lifting?
      - grease in jack systems
      - trapezoidal screw jack systems
      - low duty lifting
  it:
    title: Impianti di sollevamento tradizionali
    text: >-
      Gli impianti tradizionali sollevano carichi piuttosto pesanti, piano e di rado. Usano
      martinetti a vite trapezia, un motoriduttore a vite o conico e rinvii 1:1 a grasso.
    asks:
      - Che cos'è un impianto tradizionale?
      - Quale rinvio per sollevamenti lenti e pesanti?
      - grasso negli impianti a martinetti
      - impianti a vite trapezia
      - sollevamento a bassa intermittenza
  de:
    title: Herkömmliche Hubanlagen
    text: >-
      Herkömmliche Anlagen heben eher schwere Lasten langsam und selten. Sie nutzen
      Trapezspindel-Hubgetriebe, einen Schnecken- oder Kegelradgetriebemotor und fettgeschmierte
      Kegelradgetriebe 1:1.
    asks:
      - Was ist eine herkömmliche Hubanlage?
      - Welches Getriebe für langsames, schweres Heben?
      - Fett in Hubanlagen
      - Anlagen mit Trapezspindeln
      - Heben mit geringer Einschaltdauer

- id: modern_lifting
  section: Lifting systems
  lines: [1550, 1564]
  also: [[1572, 1575]]
  en:
    title: High-efficiency lifting systems
    text: >-
      Modern systems lift lighter loads fast and often, and save energy. They use ball screw jacks,
      bevel gearboxes and bevel gearmotors, all oil-lubricated, with inverter or servo drives.
    asks:
      - What do I need for frequent, fast lifting?
      - energy-efficient lifting system
      - ball screw jack systems
      - oil in jack systems
      - lifting with an inverter or servo
  it:
    title: Impianti di sollevamento ad alto rendimento
    text: >-
      Gli impianti moderni sollevano carichi più leggeri, in fretta e spesso, risparmiando energia.
      Usano martinetti a sfere, rinvii e motoriduttori conici, tutti a olio, con inverter o
      servomotori.
    asks:
      - Che cosa serve per sollevamenti frequenti e veloci?
      - impianto a basso consumo
      - impianti con martinetti a sfere
      - olio negli impianti a martinetti
      - sollevamento con inverter o servo
  de:
    title: Hubanlagen mit hohem Wirkungsgrad
    text: >-
      Moderne Anlagen heben leichtere Lasten schnell und oft und sparen Energie. Sie nutzen
      Kugelgewinde-Hubgetriebe, Kegelradgetriebe und Kegelradgetriebemotoren, alle ölgeschmiert, mit
      Umrichter oder Servoantrieb.
    asks:
      - Was brauche ich für häufiges, schnelles Heben?
      - energiesparende Hubanlage
      - Anlagen mit Kugelgewindetrieb
      - Öl in Hubanlagen
      - Heben mit Umrichter oder Servo

- id: design_service
  section: Lifting systems
  lines: [1579, 1581]
  en:
    title: Design service
    text: >-
      Servomech calculates and checks lifting systems to your specification. It also selects the
      components and, on request, supplies the layout drawing and their 3D models.
    asks:
      - Can Servomech design my lifting system?
      - engineering support
      - Who checks my layout?
      - Can I get a layout drawing?
      - calculation service
      - If I send our platform's specs, will the factory work out the whole jack system?
      - We have no engineer in house; can someone go over the sums for our lift?
      - Will the maker pick jacks and angle boxes for us and draw up the arrangement?
      - Can I get help planning a lifting table, with models of the parts included?
  it:
    title: Servizio di progettazione
    text: >-
      Servomech calcola e verifica impianti di sollevamento su specifica del cliente. Sceglie anche
      i componenti e, su richiesta, fornisce il disegno del lay-out e i modelli 3D.
    asks:
      - Servomech può progettare il mio impianto?
      - supporto tecnico
      - Chi verifica il mio lay-out?
      - Posso avere un disegno del lay-out?
      - servizio di calcolo
      - Se mando i dati della piattaforma, la ditta mi dimensiona tutto l'impianto di martinetti?
      - Non abbiamo un ufficio tecnico, qualcuno può ricontrollare i conti del nostro sollevatore?
      - Il costruttore ci sceglie martinetti e rinvii e ci disegna la disposizione?
      - Mi date una mano a progettare una tavola elevatrice, con i modelli dei pezzi?
  de:
    title: Auslegungsservice
    text: >-
      Servomech berechnet und prüft Hubanlagen nach Ihrer Vorgabe. Dazu gehören die Auswahl der
      Komponenten und auf Wunsch die Anordnungszeichnung und 3D-Modelle.
    asks:
      - Kann Servomech meine Hubanlage auslegen?
      - technische Unterstützung
      - Wer prüft meine Anordnung?
      - Bekomme ich eine Anordnungszeichnung?
      - Berechnungsservice
      - Rechnet mir das Werk die ganze Hubanlage durch, wenn ich unser Lastenheft schicke?
      - Wir haben keinen Konstrukteur im Haus, kann jemand unsere Hebebühne nachrechnen?
      - Sucht der Hersteller Hubspindeln und Winkelgetriebe für uns aus und zeichnet die Anordnung?
      - Bekomme ich Hilfe bei der Planung eines Hubtischs, samt Modellen der Einzelteile?

- id: other_products
  section: Other Servomech products
  lines: [1583, 1593]
  en:
    title: Other Servomech products
    text: >-
      Servomech also makes linear actuators and screw jacks, each with trapezoidal or ball screws,
      as well as ball screws and nuts. They have their own catalogs, which Gearwise does not hold.
    asks:
      - What else does Servomech make?
      - Do you have screw jacks?
      - linear actuators
      - ball screws and nuts
      - product range of the maker
  it:
    title: Altri prodotti Servomech
    text: >-
      Servomech produce anche attuatori lineari e martinetti, a vite trapezia o a sfere, oltre a
      viti e madreviti a sfere. Hanno cataloghi propri, che Gearwise non contiene.
    asks:
      - Che altro produce Servomech?
      - Avete martinetti?
      - attuatori lineari
      - viti e madreviti a sfere
      - gamma del costruttore
  de:
    title: Weitere Servomech-Produkte
    text: >-
      Servomech baut auch Linearantriebe und Spindelhubgetriebe, jeweils mit Trapez- oder
      Kugelgewinde, sowie Kugelgewindetriebe. Dafür gibt es eigene Kataloge, die Gearwise nicht
      enthält.
    asks:
      - Was stellt Servomech noch her?
      - Haben Sie Spindelhubgetriebe?
      - Linearantriebe
      - Kugelgewindetriebe
      - Programm des Herstellers
