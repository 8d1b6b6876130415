- id: housing_faces
  section: Housing faces
  lines: [525, 536]
  en:
    title: Letters of the housing faces
    text: >-
      Side C carries the main input, and sides A and B lie on the axis of the main output. Sides D,
      E and F can each take an additional output. The letters also serve to name the fixing face and
      the place of the oil plugs.
    asks:
      - What do the letters A to F mean?
      - Which side is the input on?
      - How are the housing faces named?
      - What is the fixing face?
      - On which sides is the main output?
  it:
    title: Lettere dei lati della carcassa
    text: >-
      Il lato C porta l'entrata principale, mentre A e B stanno sull'asse dell'uscita principale. I
      lati D, E e F possono ricevere ciascuno un'uscita supplementare. Le lettere servono anche a
      indicare il piano di fissaggio e dove mettere i tappi.
    asks:
      - Che cosa indicano le lettere da A a F?
      - Su quale lato è l'entrata?
      - Come si chiamano i lati della carcassa?
      - Che cos'è il piano di fissaggio?
      - Su quali lati è l'uscita principale?
  de:
    title: Buchstaben der Gehäuseseiten
    text: >-
      Seite C trägt den Hauptantrieb, A und B liegen auf der Achse des Hauptabtriebs. Die Seiten D,
      E und F können je einen Zusatzabtrieb aufnehmen. Die Buchstaben bezeichnen auch die
      Befestigungsfläche und den Ort der Ölschrauben.
    asks:
      - Was bedeuten die Buchstaben A bis F?
      - Auf welcher Seite liegt der Antrieb?
      - Wie heißen die Gehäuseseiten?
      - Was ist die Befestigungsfläche?
      - Auf welchen Seiten liegt der Hauptabtrieb?

- id: why_position
  section: Mounting and working position
  lines: [923, 927]
  en:
    title: Why the working position matters
    text: >-
      The working position decides how gears and bearings are lubricated and where the filler and
      breather plugs go, so state it in the order. It is defined by the input and the main output,
      with a shaft or a motor flange alike; additional outputs follow from those.
    asks:
      - Why must I state the mounting position?
      - Does the orientation affect lubrication?
      - Can I mount it any way round?
      - position with additional outputs
      - Do the positions also apply with a motor flange?
      - Why does the supplier keep asking which way up the box will sit?
      - Does it matter for the oil and plugs if it lies on its side?
      - We don't know yet how it will sit in the machine; must the order say so?
      - Does the way round I install it make any difference to the gears and bearings?
  it:
    title: Perché conta la posizione di lavoro
    text: >-
      Dalla posizione di lavoro dipendono la lubrificazione di ingranaggi e cuscinetti e la sede dei
      tappi di carico e sfiato, perciò va indicata nell'ordine. La definiscono entrata e uscita
      principale, sia con albero sia con flangia motore; le uscite supplementari ne conseguono.
    asks:
      - Perché devo indicare la posizione di montaggio?
      - L'orientamento influisce sulla lubrificazione?
      - Posso montarlo in qualsiasi posizione?
      - posizione con uscite supplementari
      - Le posizioni valgono anche con flangia motore?
      - Perché il fornitore continua a chiedermi come sarà girato il rinvio?
      - Per olio e tappi cambia qualcosa se lo monto coricato su un fianco?
      - Non sappiamo ancora come starà sulla macchina, va proprio scritto nell'ordine?
      - Per ingranaggi e cuscinetti fa differenza da che parte lo piazzo?
  de:
    title: Warum die Einbaulage zählt
    text: >-
      Die Einbaulage bestimmt die Schmierung von Rädern und Lagern und den Ort von Einfüll- und
      Entlüftungsschraube; geben Sie sie daher bei der Bestellung an. Sie richtet sich nach Antrieb
      und Hauptabtrieb, mit Welle wie mit Motorflansch; Zusatzabtriebe ergeben sich daraus.
    asks:
      - Warum muss ich die Einbaulage angeben?
      - Beeinflusst die Lage die Schmierung?
      - Kann ich es in jeder Lage einbauen?
      - Einbaulage mit Zusatzabtrieben
      - Gelten die Lagen auch mit Motorflansch?
      - Warum fragt der Lieferant ständig, wie herum das Getriebe später sitzt?
      - Ist es für Öl und Stopfen egal, ob es auf der Seite liegt?
      - Wir wissen noch nicht, wie es in der Maschine sitzt, muss das in die Bestellung?
      - Macht es für Zahnräder und Lager einen Unterschied, wie herum ich es einbaue?

- id: positions
  section: Mounting and working position
  lines: [941, 967]
  also: [[969, 995], [1345, 1346]]
  en:
    title: Working positions
    text: >-
      In HO input and output are both horizontal. VU has the input vertical and upright, VD vertical
      and inverted, each with a horizontal output. SD and SU have a horizontal input and a vertical
      output, with the gear wheel below or on top; on S1 and R1 it is the output that is below or on
      top.
    asks:
      - Which mounting positions are there?
      - What does VU mean?
      - What is the difference between SD and SU?
      - Can the input be vertical?
      - code for a vertical output shaft
      - The motor will stand on top of the box; what is that position called?
      - Can it be ordered to work upside down, with the input hanging underneath?
      - Our agitator needs the output pointing at the floor; which position letters do I give?
      - Both shafts lie flat in our machine; what do I write for the orientation?
  it:
    title: Posizioni di lavoro
    text: >-
      In HO entrata e uscita sono entrambe orizzontali. VU ha l'entrata verticale diritta e VD
      verticale rovesciata, sempre con uscita orizzontale. SD e SU hanno entrata orizzontale e
      uscita verticale, con la ruota in basso o in alto; per S1 e R1 è l'uscita a stare in basso o
      in alto.
    asks:
      - Quali posizioni di montaggio ci sono?
      - Che cosa significa VU?
      - Che differenza c'è tra SD e SU?
      - L'entrata può essere verticale?
      - sigla per albero di uscita verticale
      - Il motore starà in piedi sopra il rinvio, come si chiama questa posizione?
      - Si può ordinare per lavorare capovolto, con l'entrata a testa in giù?
      - Sull'agitatore l'uscita deve guardare il pavimento, che sigla di posizione indico?
      - Da noi tutti e due gli alberi stanno in piano, che piazzamento scrivo?
  de:
    title: Einbaulagen
    text: >-
      Bei HO liegen Antrieb und Abtrieb waagerecht. VU hat den Antrieb senkrecht aufrecht, VD
      senkrecht umgekehrt, jeweils mit waagerechtem Abtrieb. SD und SU haben waagerechten Antrieb
      und senkrechten Abtrieb, mit dem Rad unten oder oben; bei S1 und R1 liegt der Abtrieb unten
      oder oben.
    asks:
      - Welche Einbaulagen gibt es?
      - Was bedeutet VU?
      - Was unterscheidet SD und SU?
      - Darf der Antrieb senkrecht stehen?
      - Kürzel für senkrechte Abtriebswelle
      - Der Motor steht oben auf dem Getriebe, wie heißt diese Einbaulage?
      - Kann man es für Überkopfeinbau bestellen, mit dem Antrieb nach unten hängend?
      - Beim Rührwerk muss der Abtrieb zum Boden zeigen, welches Lagekürzel gebe ich an?
      - Bei uns liegen beide Wellen waagerecht, was schreibe ich als Lage hin?

- id: positions_two_outputs
  section: Mounting and working position
  lines: [997, 1021]
  en:
    title: Positions with counter-rotating outputs
    text: >-
      With the outputs S2 or R2 the positions are HO, VU, VD and SU. A vertical output is always SU;
      SD is not listed.
    asks:
      - Which positions does S2 have?
      - Is SD possible with two counter-rotating shafts?
      - vertical mounting with output R2
      - positions with two outputs
      - Why is SD missing?
  it:
    title: Posizioni con uscite controrotanti
    text: >-
      Con le uscite S2 o R2 le posizioni sono HO, VU, VD e SU. L'uscita verticale è sempre SU; SD
      non è prevista.
    asks:
      - Quali posizioni ha S2?
      - SD è possibile con due alberi controrotanti?
      - montaggio verticale con uscita R2
      - posizioni con due uscite
      - Perché manca SD?
  de:
    title: Einbaulagen mit gegenläufigen Abtrieben
    text: >-
      Mit den Abtrieben S2 oder R2 gibt es die Lagen HO, VU, VD und SU. Ein senkrechter Abtrieb
      heißt immer SU; SD ist nicht genannt.
    asks:
      - Welche Lagen hat S2?
      - Geht SD mit zwei gegenläufigen Wellen?
      - senkrechter Einbau mit Abtrieb R2
      - Lagen mit zwei Abtrieben
      - Warum fehlt SD?

- id: schemes
  section: Kinematic schemes
  lines: [1025, 1032]
  also: [[1036, 1072], [1076, 1076]]
  en:
    title: Kinematic schemes
    text: >-
      The scheme number, 10 to 90 in tens, fixes the arrangement of the gears and so the directions
      in which the shafts turn. The same schemes hold for a solid input shaft and for the motor
      flanges MF and MA.
    asks:
      - What is a kinematic scheme?
      - What does the scheme number in the code mean?
      - Which schemes exist?
      - Do the schemes apply with a motor flange?
      - gear arrangement number
  it:
    title: Schemi cinematici
    text: >-
      Il numero di schema, da 10 a 90 per decine, fissa la disposizione degli ingranaggi e quindi i
      versi di rotazione. Gli stessi schemi valgono con albero di entrata sporgente e con le flange
      motore MF e MA.
    asks:
      - Che cos'è lo schema cinematico?
      - Che cosa indica il numero di schema nel codice?
      - Quali schemi esistono?
      - Gli schemi valgono con flangia motore?
      - numero della disposizione degli ingranaggi
  de:
    title: Kinematikschemata
    text: >-
      Die Schemanummer, 10 bis 90 in Zehnern, legt die Anordnung der Räder und damit die
      Drehrichtungen fest. Dieselben Schemata gelten für Antriebsvollwelle und für die Motorflansche
      MF und MA.
    asks:
      - Was ist ein Kinematikschema?
      - Was bedeutet die Schemanummer im Code?
      - Welche Schemata gibt es?
      - Gelten die Schemata mit Motorflansch?
      - Nummer der Räderanordnung

- id: extra_outputs
  section: Input and outputs
  lines: [607, 613]
  also: [[536, 536], [1339, 1342]]
  en:
    title: Additional outputs
    text: >-
      An additional output is a keyed solid shaft in its own hub, of standard diameter (S) or larger
      diameter (R). It can sit on side D, E or F, or on several of them.
    asks:
      - Can I add a further output shaft?
      - Where can an additional output go?
      - three-way or four-way gearbox
      - types of extra shaft
      - How do I order a second output?
      - I need to take a drive off for a second conveyor; can it have another stub?
      - Can I get one more shaft sticking out opposite or beside the input?
      - Which faces of the cube are free for an extra power take-off?
      - Is the added take-off shaft keyed, and does it come in a thicker version?
  it:
    title: Uscite supplementari
    text: >-
      Un'uscita supplementare è un albero sporgente con linguetta e supporto proprio, di diametro
      standard (S) o maggiorato (R). Può stare sul lato D, E o F, anche su più lati insieme.
    asks:
      - Posso aggiungere un altro albero di uscita?
      - Dove si può mettere l'uscita supplementare?
      - rinvio a tre o quattro vie
      - tipi di albero supplementare
      - Come ordino una seconda uscita?
      - Devo prendere il moto per un secondo nastro, si può avere un altro codolo?
      - Posso avere un albero in più che sporge di fronte o di fianco all'entrata?
      - Quali facce del cubo sono libere per una presa di moto aggiuntiva?
      - La presa di moto in più ha la chiavetta, e c'è anche più grossa?
  de:
    title: Zusatzabtriebe
    text: >-
      Ein Zusatzabtrieb ist eine Vollwelle mit Passfeder im eigenen Lagerhals, mit
      Standarddurchmesser (S) oder verstärkt (R). Er kann auf Seite D, E oder F sitzen, auch auf
      mehreren zugleich.
    asks:
      - Kann ich eine weitere Abtriebswelle bekommen?
      - Wo kann ein Zusatzabtrieb sitzen?
      - Verteilergetriebe mit drei oder vier Wellen
      - Arten der Zusatzwelle
      - Wie bestelle ich einen zweiten Abtrieb?
      - Ich will noch ein zweites Band mit antreiben, geht ein weiterer Wellenstummel?
      - Kann gegenüber oder neben dem Antrieb noch eine Welle herausschauen?
      - Welche Seiten vom Würfel sind für einen zusätzlichen Nebenabtrieb frei?
      - Hat der zusätzliche Zapfen eine Passfeder, und gibt es ihn auch dicker?

- id: extra_output_speed
  section: Kinematic schemes
  lines: [1086, 1086]
  also: [[1100, 1100], [1142, 1142], [1171, 1171], [1213, 1213], [1255, 1255]]
  en:
    title: Speed of an additional output
    text: >-
      An additional output always turns at the input speed, whatever the gearbox's ratio.
    asks:
      - How fast does the additional output turn?
      - Is the extra shaft reduced too?
      - Does the ratio apply to the third shaft?
      - speed of the auxiliary output
      - rpm on side D
      - Does the extra take-off spin as fast as the motor or is it geared down?
      - We feed the next box from the added shaft; what revs will it get?
      - Why is the additional stub running quicker than the main output on our reducer?
      - If I pick a different reduction, does the auxiliary shaft slow down as well?
  it:
    title: Velocità dell'uscita supplementare
    text: >-
      Un'uscita supplementare gira sempre alla velocità dell'entrata, qualunque sia il rapporto del
      rinvio.
    asks:
      - A che velocità gira l'uscita supplementare?
      - Anche l'albero supplementare è ridotto?
      - Il rapporto vale per il terzo albero?
      - giri dell'uscita ausiliaria
      - giri sul lato D
      - La presa di moto in più gira come il motore o è demoltiplicata?
      - Dall'albero aggiunto comandiamo il rinvio successivo, quanti giri gli arrivano?
      - Perché il codolo supplementare va più forte dell'uscita principale del nostro rinvio?
      - Se scelgo un'altra riduzione, rallenta anche l'albero ausiliario oppure no?
  de:
    title: Drehzahl eines Zusatzabtriebs
    text: >-
      Ein Zusatzabtrieb dreht immer mit der Antriebsdrehzahl, gleich welche Übersetzung das Getriebe
      hat.
    asks:
      - Wie schnell dreht der Zusatzabtrieb?
      - Ist die Zusatzwelle auch untersetzt?
      - Gilt die Übersetzung für die dritte Welle?
      - Drehzahl des Nebenabtriebs
      - Drehzahl auf Seite D
      - Dreht der Nebenabtrieb so schnell wie der Motor oder ist er untersetzt?
      - Wir treiben vom Zusatzzapfen das nächste Getriebe an, welche Touren kommen da an?
      - Warum läuft der zusätzliche Stummel bei uns schneller als der Hauptabtrieb?
      - Wird die Zusatzwelle auch langsamer, wenn ich eine andere Untersetzung nehme?

- id: schemes_one_extra
  section: Kinematic schemes
  lines: [1094, 1130]
  also: [[1078, 1084], [1134, 1157]]
  en:
    title: Schemes with one additional output
    text: >-
      Put 1. before the basic scheme and name the side, D, E or F. The catalog draws 1.10 and 1.20
      for the output M2, valid also for M1 and H, and 1.80 for S2 and R2, valid also for S1 and R1.
      They hold with a motor flange MF too.
    asks:
      - What does the prefix in the scheme mean?
      - scheme with one additional output
      - How do I designate an extra shaft on side D?
      - scheme number with a dot
      - three-shaft layout
  it:
    title: Schemi con una uscita supplementare
    text: >-
      Si antepone 1. allo schema di base e si indica il lato, D, E o F. Il catalogo disegna 1.10 e
      1.20 per l'uscita M2, validi anche per M1 e H, e 1.80 per S2 e R2, valido anche per S1 e R1.
      Valgono pure con flangia motore MF.
    asks:
      - Che cosa indica il prefisso dello schema?
      - schema con una uscita supplementare
      - Come designo un albero in più sul lato D?
      - numero di schema con il punto
      - disposizione a tre alberi
  de:
    title: Schemata mit einem Zusatzabtrieb
    text: >-
      Setzen Sie 1. vor das Grundschema und nennen Sie die Seite D, E oder F. Der Katalog zeichnet
      1.10 und 1.20 für den Abtrieb M2, gültig auch für M1 und H, sowie 1.80 für S2 und R2, gültig
      auch für S1 und R1. Sie gelten auch mit Motorflansch MF.
    asks:
      - Was bedeutet die Vorziffer im Schema?
      - Schema mit einem Zusatzabtrieb
      - Wie bezeichne ich eine Zusatzwelle auf Seite D?
      - Schemanummer mit Punkt
      - Anordnung mit drei Wellen

- id: schemes_two_extras
  section: Kinematic schemes
  lines: [1163, 1201]
  also: [[1205, 1228]]
  en:
    title: Schemes with two additional outputs
    text: >-
      Put 2. before the basic scheme and name the sides: D-F, D-E or E-F. The catalog draws 2.10 and
      2.20 for the outputs M2, M1 and H, and 2.80 for S2, R2, S1 and R1.
    asks:
      - scheme with two additional outputs
      - Which pairs of sides are possible?
      - How do I designate two extra shafts?
      - What does D-F mean?
      - layout with two auxiliary outputs
  it:
    title: Schemi con due uscite supplementari
    text: >-
      Si antepone 2. allo schema di base e si indicano i lati: D-F, D-E o E-F. Il catalogo disegna
      2.10 e 2.20 per le uscite M2, M1 e H, e 2.80 per S2, R2, S1 e R1.
    asks:
      - schema con due uscite supplementari
      - Quali coppie di lati sono possibili?
      - Come designo due alberi in più?
      - Che cosa significa D-F?
      - disposizione con due uscite ausiliarie
  de:
    title: Schemata mit zwei Zusatzabtrieben
    text: >-
      Setzen Sie 2. vor das Grundschema und nennen Sie die Seiten: D-F, D-E oder E-F. Der Katalog
      zeichnet 2.10 und 2.20 für die Abtriebe M2, M1 und H sowie 2.80 für S2, R2, S1 und R1.
    asks:
      - Schema mit zwei Zusatzabtrieben
      - Welche Seitenpaare sind möglich?
      - Wie bezeichne ich zwei Zusatzwellen?
      - Was bedeutet D-F?
      - Anordnung mit zwei Nebenabtrieben

- id: schemes_three_extras
  section: Kinematic schemes
  lines: [1234, 1257]
  also: [[1102, 1102], [1144, 1144]]
  en:
    title: Schemes with three additional outputs
    text: >-
      Put 3. before the basic scheme. The catalog draws 3.10 and 3.20 for the outputs M2, M1 and H,
      and 3.80 for S2, R2, S1 and R1. Some layouts with additional outputs cannot be built at ratio
      1:1.
    asks:
      - scheme with three additional outputs
      - shafts on all sides
      - six-way gearbox
      - How do I designate three extra shafts?
      - layout with the most outputs
  it:
    title: Schemi con tre uscite supplementari
    text: >-
      Si antepone 3. allo schema di base. Il catalogo disegna 3.10 e 3.20 per le uscite M2, M1 e H,
      e 3.80 per S2, R2, S1 e R1. Alcune disposizioni con uscite supplementari non si possono
      costruire in rapporto 1:1.
    asks:
      - schema con tre uscite supplementari
      - alberi su tutti i lati
      - rinvio a sei vie
      - Come designo tre alberi in più?
      - disposizione con il massimo di uscite
  de:
    title: Schemata mit drei Zusatzabtrieben
    text: >-
      Setzen Sie 3. vor das Grundschema. Der Katalog zeichnet 3.10 und 3.20 für die Abtriebe M2, M1
      und H sowie 3.80 für S2, R2, S1 und R1. Manche Anordnungen mit Zusatzabtrieben sind bei 1:1
      nicht baubar.
    asks:
      - Schema mit drei Zusatzabtrieben
      - Wellen auf allen Seiten
      - Getriebe mit sechs Wellen
      - Wie bezeichne ich drei Zusatzwellen?
      - Anordnung mit den meisten Abtrieben
