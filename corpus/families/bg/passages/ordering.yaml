- id: order_code_fields
  section: Order code
  lines: [1325, 1348]
  en:
    title: Fields of the order code
    text: >-
      After BG the code gives size, ratio, input, main output and kinematic scheme. Then come the
      additional output with its side, the fixing face and the working position. Other wishes, such
      as grease or oil and the ambient temperature, go at the end.
    asks:
      - How is the order code made up?
      - What do I have to state when ordering?
      - structure of the type designation
      - order of the fields in the code
      - Where do I put the lubricant in the order?
      - I am in purchasing; what has to go on the order so we get the right box?
      - What do all the letters and numbers in the part number stand for, in turn?
      - How do I put together the full article name for an enquiry?
      - Where in the type string do special wishes like oil fill get written?
  it:
    title: Campi del codice di ordinazione
    text: >-
      Dopo BG il codice riporta grandezza, rapporto, entrata, uscita principale e schema cinematico.
      Seguono l'uscita supplementare con il suo lato, il piano di fissaggio e la posizione di
      lavoro. Altre richieste, come grasso o olio e temperatura ambiente, vanno in fondo.
    asks:
      - Come è composto il codice di ordinazione?
      - Che cosa devo indicare nell'ordine?
      - struttura della sigla
      - ordine dei campi nel codice
      - Dove indico il lubrificante nell'ordine?
      - Sono dell'ufficio acquisti, cosa scrivo sull'ordine per non farmi arrivare il rinvio
        sbagliato?
      - Cosa indicano, una dopo l'altra, le lettere e le cifre della sigla?
      - Come metto insieme il codice articolo completo per una richiesta?
      - In che punto della sigla si scrivono le richieste particolari, tipo l'olio?
  de:
    title: Felder des Bestellcodes
    text: >-
      Auf BG folgen Größe, Übersetzung, Antrieb, Hauptabtrieb und Kinematikschema. Danach stehen der
      Zusatzabtrieb mit seiner Seite, die Befestigungsfläche und die Einbaulage. Weitere Wünsche wie
      Fett oder Öl und die Umgebungstemperatur kommen ans Ende.
    asks:
      - Wie ist der Bestellcode aufgebaut?
      - Was muss ich bei der Bestellung angeben?
      - Aufbau der Typenbezeichnung
      - Reihenfolge der Felder im Code
      - Wo gebe ich den Schmierstoff an?
      - Ich bin im Einkauf, was muss auf die Bestellung, damit das richtige Getriebe kommt?
      - Wofür stehen der Reihe nach die Buchstaben und Zahlen in der Artikelbezeichnung?
      - Wie bastle ich den kompletten Typenschlüssel für eine Anfrage zusammen?
      - An welche Stelle der Bezeichnung kommen Sonderwünsche wie die Ölfüllung?

- id: order_code_examples
  section: Order code
  lines: [1350, 1354]
  en:
    title: Examples of order codes
    text: >-
      BG 134 R1.5 S M2 10 _ _ E HO has no additional output, so those two fields stay blank. In BG
      166 R1 MF (IEC 112 B14) H 1.20 S F D VU the motor flange follows MF in brackets, and an
      additional output S sits on side F.
    asks:
      - Show me an example of an order code
      - What do the underscores in the code mean?
      - How do I write the motor flange in the code?
      - sample designation
      - code with an additional output
  it:
    title: Esempi di codice
    text: >-
      BG 134 R1.5 S M2 10 _ _ E HO non ha uscita supplementare, quindi quei due campi restano vuoti.
      In BG 166 R1 MF (IEC 112 B14) H 1.20 S F D VU l'attacco motore segue MF tra parentesi, e sul
      lato F c'è un'uscita supplementare S.
    asks:
      - Mi fai un esempio di codice?
      - Che cosa sono i trattini nel codice?
      - Come scrivo la flangia motore nel codice?
      - esempio di sigla
      - codice con uscita supplementare
  de:
    title: Beispiele für Bestellcodes
    text: >-
      BG 134 R1.5 S M2 10 _ _ E HO hat keinen Zusatzabtrieb, daher bleiben diese beiden Felder leer.
      In BG 166 R1 MF (IEC 112 B14) H 1.20 S F D VU steht der Motorflansch in Klammern hinter MF,
      und auf Seite F sitzt ein Zusatzabtrieb S.
    asks:
      - Zeig mir ein Beispiel für einen Bestellcode
      - Was bedeuten die Unterstriche im Code?
      - Wie schreibe ich den Motorflansch in den Code?
      - Musterbezeichnung
      - Code mit Zusatzabtrieb

- id: sizes_and_ratios
  section: Order code
  lines: [1330, 1333]
  also: [[358, 360]]
  en:
    title: Sizes and ratios
    text: >-
      The sizes are 86, 110, 134, 166, 200 and 250, named after the edge of the housing in mm. Each
      comes in the ratios R1, R1.5, R2, R3 and R4, where the number is input speed over output
      speed.
    asks:
      - Which sizes are there?
      - Which ratios are available?
      - What does the number in the size mean?
      - What does R2 mean as a ratio?
      - range of bevel gearboxes
  it:
    title: Grandezze e rapporti
    text: >-
      Le grandezze sono 86, 110, 134, 166, 200 e 250, dal lato della carcassa in mm. Ognuna esiste
      nei rapporti R1, R1.5, R2, R3 e R4, dove il numero è la velocità di entrata divisa per quella
      di uscita.
    asks:
      - Quali grandezze ci sono?
      - Quali rapporti sono disponibili?
      - Che cosa indica il numero della grandezza?
      - Che rapporto è R2?
      - gamma dei rinvii
  de:
    title: Größen und Übersetzungen
    text: >-
      Die Größen sind 86, 110, 134, 166, 200 und 250, benannt nach der Gehäusekante in mm. Jede gibt
      es in den Übersetzungen R1, R1.5, R2, R3 und R4; die Zahl ist Antriebs- durch
      Abtriebsdrehzahl.
    asks:
      - Welche Größen gibt es?
      - Welche Übersetzungen sind lieferbar?
      - Was bedeutet die Zahl der Größe?
      - Welche Übersetzung ist R2?
      - Programm der Kegelradgetriebe

- id: input_types
  section: Input and outputs
  lines: [538, 557]
  also: [[1334, 1335]]
  en:
    title: Input types
    text: >-
      S is a keyed solid input shaft of standard diameter and R one of larger diameter. MF is an IEC
      motor flange with a keyed hollow shaft, and MA a special motor flange.
    asks:
      - What does MF mean?
      - What is the difference between input S and R?
      - Which input versions are there?
      - Can I flange a motor directly?
      - oversized input shaft
      - Can the motor bolt straight on, or is there only a bare shaft going in?
      - We drive it by belt; can I get a plain keyed stub on the driving side?
      - Is there a beefier shaft for the side where the power goes in?
      - What choices do I have for hooking up the drive to the angle box?
  it:
    title: Tipi di entrata
    text: >-
      S è un albero di entrata sporgente con linguetta di diametro standard, R uno di diametro
      maggiorato. MF è l'attacco per motore IEC, con flangia e albero cavo, e MA un attacco motore
      speciale.
    asks:
      - Che cosa significa MF?
      - Che differenza c'è tra entrata S e R?
      - Quali entrate esistono?
      - Posso flangiare il motore direttamente?
      - albero di entrata maggiorato
      - Il motore si imbullona direttamente o in ingresso c'è solo l'albero nudo?
      - Lo comandiamo a cinghia, posso avere un semplice albero maschio con chiavetta in ingresso?
      - C'è un albero più robusto dalla parte dove entra il moto?
      - Che possibilità ho per attaccare la motorizzazione al rinvio angolare?
  de:
    title: Antriebsausführungen
    text: >-
      S ist eine Antriebsvollwelle mit Passfeder im Standarddurchmesser, R eine verstärkte. MF ist
      ein IEC-Motorflansch mit Hohlwelle und Nut, MA ein Sondermotorflansch.
    asks:
      - Was bedeutet MF?
      - Was unterscheidet Antrieb S und R?
      - Welche Antriebsausführungen gibt es?
      - Kann ich einen Motor direkt anflanschen?
      - verstärkte Antriebswelle
      - Lässt sich der Motor direkt anschrauben oder gibt es eingangs nur eine freie Welle?
      - Wir treiben über Riemen an, gibt es eingangs einen einfachen Zapfen mit Passfeder?
      - Gibt es auf der Seite, wo die Kraft reingeht, eine kräftigere Welle?
      - Welche Möglichkeiten habe ich, den Antrieb ans Winkelgetriebe anzuschließen?

- id: output_types
  section: Input and outputs
  lines: [561, 599]
  also: [[601, 605], [1336, 1337]]
  en:
    title: Main output types
    text: >-
      M1 is a solid shaft on one side, M2 a solid shaft on both sides and H a hollow shaft with a
      keyway. S1 and R1 are one shaft in its own hub, S2 and R2 two such shafts that turn in
      opposite directions. S stands for the standard diameter and R for the larger one.
    asks:
      - What is the difference between M1 and M2?
      - Is there a hollow output shaft?
      - Can I have two counter-rotating outputs?
      - What does S2 mean?
      - Which output versions are there?
      - I need a shaft coming out left and right, like a tee; is that made?
      - Can I slide the box over my machine's own shaft instead of using a stub?
      - Two rollers must turn against each other; is there a version with opposite-running shafts?
      - Can the driven side have just one stub, or is it always double-ended?
  it:
    title: Tipi di uscita principale
    text: >-
      M1 è un albero sporgente da un lato, M2 un albero bisporgente e H un albero cavo con sede per
      linguetta. S1 e R1 sono un albero con supporto proprio, S2 e R2 due di questi alberi,
      controrotanti. S indica il diametro standard e R quello maggiorato.
    asks:
      - Che differenza c'è tra M1 e M2?
      - Esiste l'uscita ad albero cavo?
      - Posso avere due uscite controrotanti?
      - Che cosa significa S2?
      - Quali uscite esistono?
      - Mi serve l'albero che esce a destra e a sinistra, a T, lo fate?
      - Posso infilare il rinvio sull'albero della macchina, con un'uscita femmina?
      - Due rulli devono girare uno contro l'altro, c'è una versione con alberi contrapposti?
      - In uscita si può avere un codolo solo o è sempre bisporgente?
  de:
    title: Ausführungen des Hauptabtriebs
    text: >-
      M1 ist eine einseitige, M2 eine beidseitige Vollwelle und H eine Hohlwelle mit Nut. S1 und R1
      sind eine Welle im eigenen Lagerhals, S2 und R2 zwei solche, gegenläufige Wellen. S steht für
      den Standarddurchmesser, R für den verstärkten.
    asks:
      - Was unterscheidet M1 und M2?
      - Gibt es eine Abtriebshohlwelle?
      - Gibt es zwei gegenläufige Abtriebe?
      - Was bedeutet S2?
      - Welche Abtriebsausführungen gibt es?
      - Ich brauche links und rechts eine Welle, wie ein T-Stück, gibt es das?
      - Kann ich das Getriebe auf meine Maschinenwelle aufstecken, statt einen Zapfen zu nehmen?
      - Zwei Walzen sollen gegeneinander laufen, gibt es eine Ausführung mit gegenläufigen Wellen?
      - Geht abtriebsseitig auch nur ein Stummel oder ist die Welle immer durchgehend?

- id: shaft_input_forms
  section: Forms
  lines: [255, 267]
  en:
    title: Forms with a solid input shaft
    text: >-
      The standard input shaft S goes with every main output: M1, M2, H, S1, R1, S2 and R2. The
      larger input shaft R is listed only with M1, M2, R1 and R2.
    asks:
      - Which outputs go with input R?
      - Can I combine the larger input with a hollow output?
      - Which forms are available?
      - combinations of input and output
      - construction forms
  it:
    title: Forme con albero di entrata sporgente
    text: >-
      L'entrata standard S si abbina a ogni uscita principale: M1, M2, H, S1, R1, S2 e R2. L'entrata
      maggiorata R è prevista solo con M1, M2, R1 e R2.
    asks:
      - Quali uscite vanno con l'entrata R?
      - Posso abbinare entrata maggiorata e uscita cava?
      - Quali forme costruttive ci sono?
      - combinazioni di entrata e uscita
      - forme disponibili
  de:
    title: Bauformen mit Antriebsvollwelle
    text: >-
      Die Standardantriebswelle S passt zu jedem Hauptabtrieb: M1, M2, H, S1, R1, S2 und R2. Die
      verstärkte Antriebswelle R ist nur mit M1, M2, R1 und R2 genannt.
    asks:
      - Welche Abtriebe passen zum Antrieb R?
      - Geht die verstärkte Antriebswelle mit Hohlwelle?
      - Welche Bauformen gibt es?
      - Kombinationen von Antrieb und Abtrieb
      - lieferbare Bauformen

- id: motor_input_forms
  section: Forms
  lines: [275, 312]
  also: [[314, 352]]
  en:
    title: Forms with a motor flange
    text: >-
      The IEC motor input MF goes with every main output: M1, M2, H, S1, R1, S2 and R2.
    asks:
      - Which outputs go with the motor flange?
      - motor flange with hollow output
      - gearmotor forms
      - Can MF have two outputs?
      - forms with IEC input
  it:
    title: Forme con attacco motore
    text: >-
      L'entrata per motore IEC MF si abbina a ogni uscita principale: M1, M2, H, S1, R1, S2 e R2.
    asks:
      - Quali uscite vanno con la flangia motore?
      - flangia motore con uscita cava
      - forme motorizzate
      - MF può avere due uscite?
      - forme con entrata IEC
  de:
    title: Bauformen mit Motorflansch
    text: >-
      Der IEC-Motoranbau MF passt zu jedem Hauptabtrieb: M1, M2, H, S1, R1, S2 und R2.
    asks:
      - Welche Abtriebe passen zum Motorflansch?
      - Motorflansch mit Hohlwelle
      - Bauformen mit Motor
      - Kann MF zwei Abtriebe haben?
      - Bauformen mit IEC-Antrieb

- id: nameplate
  section: Nameplate
  lines: [1358, 1369]
  en:
    title: Nameplate
    text: >-
      Each gearbox has a plate with its product code, ratio, kinematic scheme and mounting position,
      the delivery date and the serial number. The serial number identifies the unit even years
      later, so quote it for spare parts.
    asks:
      - What is on the nameplate?
      - Where do I find the serial number?
      - How do I identify my gearbox?
      - data on the type plate
      - Where can I read the ratio?
      - We bought a used machine with no papers; how do I tell which angle box it has?
      - What do the lines on the little tag on the casing tell me?
      - Can I find out the gearing from the label without counting shaft turns?
      - The supplier wants the unit's ID number; where on the box do I look?
  it:
    title: Targhetta
    text: >-
      Ogni rinvio ha una targhetta con codice prodotto, rapporto, schema cinematico e posizione di
      montaggio, data di consegna e numero di serie. Il numero di serie identifica l'esemplare anche
      dopo anni e va citato per i ricambi.
    asks:
      - Che cosa c'è sulla targhetta?
      - Dove trovo il numero di serie?
      - Come identifico il mio rinvio?
      - dati di targa
      - Dove leggo il rapporto?
      - Abbiamo preso una macchina usata senza documenti, come capisco che rinvio monta?
      - Cosa mi dicono le scritte sulla piastrina attaccata alla cassa?
      - Posso sapere la riduzione dall'etichetta senza contare i giri dell'albero?
      - Il fornitore mi chiede la matricola, dove la leggo sul rinvio?
  de:
    title: Typenschild
    text: >-
      Jedes Getriebe trägt ein Schild mit Produktcode, Übersetzung, Kinematikschema und Einbaulage,
      Lieferdatum und Seriennummer. Die Seriennummer kennzeichnet das Getriebe auch nach Jahren;
      nennen Sie sie für Ersatzteile.
    asks:
      - Was steht auf dem Typenschild?
      - Wo finde ich die Seriennummer?
      - Wie identifiziere ich mein Getriebe?
      - Angaben auf dem Schild
      - Wo lese ich die Übersetzung ab?
      - Wir haben eine Gebrauchtmaschine ohne Papiere, wie erkenne ich, welches Winkelgetriebe drin
        ist?
      - Was sagen mir die Zeilen auf dem Schildchen am Gehäuse?
      - Kann ich die Untersetzung am Etikett ablesen, ohne Umdrehungen zu zählen?
      - Der Lieferant will die Fabriknummer wissen, wo steht die am Getriebe?

- id: warranty_date
  section: Nameplate
  lines: [1368, 1368]
  en:
    title: Date on the nameplate and warranty
    text: >-
      The date on the plate is the week and year of assembly, usually also the week of delivery:
      07/12 is week 07 of 2012. The warranty is counted from it; the catalog does not state its
      length.
    asks:
      - When does the warranty start?
      - How do I read the date on the plate?
      - How long is the warranty?
      - When was my gearbox built?
      - delivery date format
      - How can I work out the age of this box from its tag?
      - Is the guarantee counted from the day we install it or from when it was built?
      - The label shows two numbers with a slash; is that month or week and year?
      - It sat in our stores for months; has the guarantee clock already been running?
  it:
    title: Data in targhetta e garanzia
    text: >-
      La data in targhetta dà settimana e anno di assemblaggio, di norma anche di consegna: 07/12 è
      la settimana 07 del 2012. La garanzia decorre da lì; il catalogo non ne indica la durata.
    asks:
      - Da quando decorre la garanzia?
      - Come leggo la data in targhetta?
      - Quanto dura la garanzia?
      - Quando è stato costruito il rinvio?
      - formato della data di consegna
      - Come faccio a capire quanti anni ha il rinvio guardando la targhetta?
      - La garanzia parte da quando lo installiamo o da quando è stato costruito?
      - Sull'etichetta ci sono due numeri con la barra, è mese o settimana e anno?
      - È rimasto mesi in magazzino, la garanzia intanto stava già correndo?
  de:
    title: Datum auf dem Typenschild und Garantie
    text: >-
      Das Datum auf dem Schild nennt Woche und Jahr der Montage, meist auch der Lieferung: 07/12 ist
      Woche 07 des Jahres 2012. Ab dann läuft die Garantie; ihre Dauer nennt der Katalog nicht.
    asks:
      - Wann beginnt die Garantie?
      - Wie lese ich das Datum auf dem Schild?
      - Wie lange gilt die Gewährleistung?
      - Wann wurde mein Getriebe gebaut?
      - Format des Lieferdatums
      - Wie finde ich am Schild das Baujahr von dem Getriebe heraus?
      - Zählt die Garantie ab unserem Einbau oder ab der Fertigung im Werk?
      - Auf dem Etikett stehen zwei Zahlen mit Schrägstrich, ist das Monat oder Kalenderwoche?
      - Es lag monatelang bei uns im Regal, läuft die Gewährleistungsfrist da schon?

- id: paint
  section: Condition on delivery
  lines: [1490, 1490]
  also: [[1485, 1487]]
  en:
    title: Paint
    text: >-
      Cast iron parts come with 1 coat of grey primer, RAL 7040. A grey top coat in RAL 7012 costs
      extra, as do special two-part epoxy finishes in a colour of your choice.
    asks:
      - What colour is the gearbox?
      - Is it painted?
      - Can I have a special colour?
      - RAL of the primer
      - epoxy coating
      - Our machines are all blue; can the box be sprayed to match?
      - It arrived in dull grey; is that just undercoat or the final finish?
      - Does a proper top coat come as standard or do I pay more for it?
      - Can the factory put on a tougher two-pack paint in our house colour?
  it:
    title: Verniciatura
    text: >-
      Le parti in ghisa hanno 1 mano di fondo grigio RAL 7040. La finitura grigia RAL 7012 si paga a
      parte, come i cicli epossidici bicomponenti nel colore desiderato.
    asks:
      - Di che colore è il rinvio?
      - È verniciato?
      - Posso avere un colore speciale?
      - RAL del primer
      - verniciatura epossidica
      - Le nostre macchine sono tutte blu, si può avere il rinvio in tinta?
      - È arrivato grigio opaco, è solo la mano di fondo o è finito così?
      - Lo smalto di finitura è compreso oppure si paga a parte?
      - In fabbrica possono dare una vernice bicomponente più resistente nel nostro colore
        aziendale?
  de:
    title: Lackierung
    text: >-
      Gussteile erhalten 1 Schicht graue Grundierung in RAL 7040. Ein grauer Decklack in RAL 7012
      kostet Aufpreis, ebenso Zweikomponenten-Epoxidlacke in Wunschfarbe.
    asks:
      - Welche Farbe hat das Getriebe?
      - Ist es lackiert?
      - Gibt es Sonderfarben?
      - RAL der Grundierung
      - Epoxidbeschichtung
      - Unsere Maschinen sind alle blau, kann das Getriebe passend gespritzt werden?
      - Es kam mattgrau an, ist das nur grundiert oder schon der fertige Anstrich?
      - Ist ein richtiger Decklack Serie oder zahle ich dafür drauf?
      - Kann das Werk einen robusteren Zweikomponentenlack in unserer Hausfarbe aufbringen?

- id: packing
  section: Condition on delivery
  lines: [1491, 1492]
  en:
    title: Packing and shaft protection
    text: >-
      Solid shafts are shipped with removable plastic covers. Packing is agreed to suit quantity,
      destination and transport, and is not included in the price.
    asks:
      - How is it packed?
      - Is packing included in the price?
      - Are the shafts protected for transport?
      - plastic caps on the shafts
      - shipping condition
      - The boxes are going overseas; can we agree on suitable crating for the trip?
      - There are plastic sleeves over the shaft ends; do they just come off?
      - Will we be charged separately for the crate or carton it ships in?
      - What stops the shaft stubs getting dinged on the lorry?
  it:
    title: Imballo e protezione degli alberi
    text: >-
      Gli alberi sporgenti viaggiano con cappucci di plastica rimovibili. L'imballo si concorda
      secondo quantità, destinazione e trasporto, ed è escluso dal prezzo.
    asks:
      - Come viene imballato?
      - L'imballo è compreso nel prezzo?
      - Gli alberi sono protetti per il trasporto?
      - cappucci di plastica sugli alberi
      - stato di spedizione
      - I rinvii vanno oltremare, possiamo concordare una cassa adatta al viaggio?
      - Sui codoli ci sono dei cappucci di plastica, si sfilano e basta?
      - La cassa o lo scatolone per la spedizione ce li fatturano a parte?
      - Cosa evita che gli alberi prendano botte sul camion?
  de:
    title: Verpackung und Wellenschutz
    text: >-
      Vollwellen werden mit abnehmbaren Kunststoffkappen geliefert. Die Verpackung wird nach Menge,
      Ziel und Transportart vereinbart und ist nicht im Preis enthalten.
    asks:
      - Wie wird es verpackt?
      - Ist die Verpackung im Preis enthalten?
      - Sind die Wellen beim Transport geschützt?
      - Kunststoffkappen auf den Wellen
      - Versandzustand
      - Die Getriebe gehen nach Übersee, können wir eine passende Kiste dafür vereinbaren?
      - Auf den Wellenenden stecken Plastikhülsen, kann man die einfach abziehen?
      - Wird uns die Kiste oder der Karton für den Versand extra berechnet?
      - Was schützt die Wellenstummel auf dem Lkw vor Macken?

- id: terms_of_sale
  section: Terms of sale
  lines: [1494, 1496]
  en:
    title: Terms of sale
    text: >-
      Servomech sells under its own general terms, which you accept with its order confirmation.
      They are at www.servomech.it, or can be requested from venditeitalia@servomech.it.
    asks:
      - Where are the terms and conditions?
      - Which sales terms apply?
      - What does accepting the order confirmation imply?
      - sales office e-mail
      - general conditions of sale
  it:
    title: Condizioni di vendita
    text: >-
      Servomech vende secondo le proprie condizioni generali, che si accettano con la conferma
      d'ordine. Si trovano su www.servomech.it o si chiedono a venditeitalia@servomech.it.
    asks:
      - Dove trovo le condizioni di vendita?
      - Quali condizioni si applicano?
      - Che cosa comporta accettare la conferma d'ordine?
      - e-mail dell'ufficio vendite
      - condizioni generali
  de:
    title: Verkaufsbedingungen
    text: >-
      Servomech verkauft zu den eigenen allgemeinen Bedingungen, die Sie mit der Auftragsbestätigung
      annehmen. Sie stehen auf www.servomech.it oder sind bei venditeitalia@servomech.it erhältlich.
    asks:
      - Wo finde ich die AGB?
      - Welche Verkaufsbedingungen gelten?
      - Was folgt aus der Annahme der Auftragsbestätigung?
      - E-Mail des Vertriebs
      - allgemeine Geschäftsbedingungen

- id: contact
  section: Contact
  lines: [1707, 1710]
  also: [[1674, 1675], [1687, 1696]]
  en:
    title: Contacting Servomech
    text: >-
      Servomech s.p.a. is at Via M. Calari 1, 40011 Anzola dell'Emilia (Bologna), Italy; phone +39
      051 6501711, e-mail info@servomech.it. Catalogs and a configurator for CAD models are at
      www.servomech.it.
    asks:
      - How do I contact Servomech?
      - phone number of the maker
      - Where is Servomech based?
      - Where can I download CAD models?
      - How do I get a catalog?
      - I would like to talk to a real person at the factory; what number do I ring?
      - Our driver needs the street address of the works; where is it?
      - Which mailbox do I write to with a question for the manufacturer?
      - Is there a website where our designer can configure the box and grab the model?
  it:
    title: Contatti Servomech
    text: >-
      Servomech s.p.a. ha sede in Via M. Calari 1, 40011 Anzola dell'Emilia (Bologna); telefono +39
      051 6501711, e-mail info@servomech.it. Cataloghi e configuratore di modelli CAD sono su
      www.servomech.it.
    asks:
      - Come contatto Servomech?
      - telefono del costruttore
      - Dove ha sede Servomech?
      - Dove scarico i modelli CAD?
      - Come ricevo un catalogo?
      - Vorrei parlare con qualcuno in ditta, che numero devo chiamare?
      - Al nostro autista serve l'indirizzo dello stabilimento, dove si trova?
      - A che mail scrivo per fare una domanda al costruttore?
      - C'è un sito dove il disegnatore può configurare il rinvio e scaricarsi il modello?
  de:
    title: Kontakt zu Servomech
    text: >-
      Servomech s.p.a. sitzt in der Via M. Calari 1, 40011 Anzola dell'Emilia (Bologna), Italien;
      Telefon +39 051 6501711, E-Mail info@servomech.it. Kataloge und ein Konfigurator für
      CAD-Modelle stehen auf www.servomech.it.
    asks:
      - Wie erreiche ich Servomech?
      - Telefonnummer des Herstellers
      - Wo sitzt Servomech?
      - Wo lade ich CAD-Modelle herunter?
      - Wie bekomme ich einen Katalog?
      - Ich möchte mit jemandem im Werk sprechen, welche Nummer rufe ich an?
      - Unser Fahrer braucht die Anschrift vom Werk, wo ist das?
      - An welche Mailadresse schicke ich eine Frage an den Hersteller?
      - Gibt es eine Webseite, wo unser Konstrukteur das Getriebe konfigurieren und das Modell
        ziehen kann?
