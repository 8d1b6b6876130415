- id: overview
  section: Description
  lines: [49, 51]
  en:
    title: What the BG series is
    text: >-
      BG is Servomech's series of bevel gearboxes: compact, sturdy right-angle drives in a cube
      housing. They accept input speeds up to 3000 rpm and run quietly, with high efficiency.
    asks:
      - What is the BG series?
      - Tell me about the Servomech right-angle drives
      - What type of gearbox is a BG?
      - How fast can I drive the input?
      - mitre box main features
  it:
    title: Che cos'è la serie BG
    text: >-
      BG è la serie Servomech di rinvii angolari a coppia conica, compatti e robusti, con carcassa a
      cubo. Accettano fino a 3000 giri/min in entrata, sono silenziosi e hanno un rendimento
      elevato.
    asks:
      - Che cos'è la serie BG?
      - Parlami dei rinvii Servomech
      - Che tipo di riduttore è il BG?
      - Qual è la velocità massima in ingresso?
      - caratteristiche principali del rinvio
  de:
    title: Was die Baureihe BG ist
    text: >-
      BG ist die Kegelradgetriebe-Baureihe von Servomech: kompakte, robuste Winkelgetriebe im
      Würfelgehäuse. Sie vertragen Antriebsdrehzahlen bis 3000 U/min und laufen leise bei hohem
      Wirkungsgrad.
    asks:
      - Was ist die Baureihe BG?
      - Erzähl mir etwas über die Servomech-Winkelgetriebe
      - Welche Getriebeart ist das BG?
      - Wie schnell darf der Antrieb drehen?
      - Hauptmerkmale Kegelradgetriebe

- id: quality
  section: Description
  lines: [51, 51]
  also: [[1668, 1672]]
  en:
    title: Origin and quality certification
    text: >-
      The gearboxes are developed and made in Italy, in Servomech's own works. The company's quality
      system follows UNI EN ISO 9001:2008 and is certified by TÜV.
    asks:
      - Where are they made?
      - Is the maker ISO certified?
      - country of origin
      - Who audits the quality system?
      - TÜV certificate
      - Our customer asks which country these boxes are built in; what do I tell him?
      - Is this a rebadged import or does the maker build it in its own plant?
      - For our supplier audit, does the factory have a certified quality management system?
      - Which outside body has signed off the manufacturer's quality procedures?
  it:
    title: Origine e certificazione di qualità
    text: >-
      I rinvii sono progettati e costruiti in Italia, all'interno di Servomech. Il sistema qualità
      aziendale segue la UNI EN ISO 9001:2008 ed è certificato da TÜV.
    asks:
      - Dove vengono prodotti?
      - Il costruttore è certificato ISO?
      - paese di origine
      - Chi certifica il sistema qualità?
      - Sono made in Italy?
      - Il cliente chiede in che paese sono costruiti questi rinvii, cosa gli dico?
      - È roba importata e rimarchiata o la fanno davvero nel loro stabilimento?
      - Per la qualifica fornitori, la ditta ha un sistema qualità certificato?
      - Quale ente esterno ha certificato le procedure di qualità del costruttore?
  de:
    title: Herkunft und Qualitätszertifizierung
    text: >-
      Die Getriebe werden in Italien bei Servomech selbst entwickelt und gefertigt. Das
      Qualitätsmanagement folgt UNI EN ISO 9001:2008 und ist vom TÜV zertifiziert.
    asks:
      - Wo werden sie hergestellt?
      - Ist der Hersteller ISO-zertifiziert?
      - Ursprungsland
      - Wer prüft das Qualitätsmanagement?
      - TÜV-Zertifikat
      - Unser Kunde fragt, in welchem Land die Getriebe gebaut werden, was sage ich ihm?
      - Ist das umgelabelte Importware oder baut der Hersteller sie im eigenen Werk?
      - Für unser Lieferantenaudit, hat die Firma ein zertifiziertes Qualitätsmanagement?
      - Welche externe Stelle hat das Qualitätswesen des Herstellers abgenommen?

- id: modular_design
  section: Description
  lines: [53, 57]
  en:
    title: Modular design and number of shafts
    text: >-
      With additional outputs, one gearbox can have up to 6 shafts. The input is a solid shaft, or a
      hollow shaft with a flange for an electric or hydraulic motor, and the output is solid or
      hollow. Various gear arrangements give the directions of rotation that the machine needs.
    asks:
      - How many shafts can one box have?
      - Is it modular?
      - Can it work as a multi-way distribution gearbox?
      - Which shaft configurations exist?
      - maximum number of outputs
  it:
    title: Sistema modulare e numero di alberi
    text: >-
      Con le uscite supplementari un rinvio arriva a 6 alberi. L'entrata è ad albero sporgente
      oppure cava con flangia per motore elettrico o idraulico, e l'uscita è sporgente o cava.
      Diversi schemi cinematici danno i versi di rotazione che servono alla macchina.
    asks:
      - Quanti alberi può avere un rinvio?
      - È modulare?
      - Posso usarlo come rinvio a più vie?
      - Quali configurazioni di alberi esistono?
      - numero massimo di uscite
  de:
    title: Baukasten und Anzahl der Wellen
    text: >-
      Mit Zusatzabtrieben hat ein Getriebe bis zu 6 Wellen. Der Antrieb ist eine Vollwelle oder eine
      Hohlwelle mit Flansch für einen Elektro- oder Hydraulikmotor, der Abtrieb eine Voll- oder
      Hohlwelle. Verschiedene Radanordnungen ergeben die benötigten Drehrichtungen.
    asks:
      - Wie viele Wellen kann ein Getriebe haben?
      - Ist es modular aufgebaut?
      - Geht es als Verteilergetriebe?
      - Welche Wellenanordnungen gibt es?
      - maximale Anzahl Abtriebe

- id: catalog_disclaimer
  section: Copyright notice
  lines: [43, 47]
  en:
    title: How binding the catalog data are
    text: >-
      The data are indicative and not binding, although Servomech has checked them. Servomech holds
      the copyright and may make changes at any time without notice.
    asks:
      - Are the catalog figures guaranteed?
      - Can specifications change without notice?
      - disclaimer
      - Who owns the copyright?
      - Are these values contractually binding?
  it:
    title: Valore dei dati di catalogo
    text: >-
      I dati, per quanto verificati, sono indicativi e non vincolanti. Servomech detiene il
      copyright e può modificarli quando vuole, senza avvisare.
    asks:
      - I valori a catalogo sono garantiti?
      - Le specifiche possono cambiare senza preavviso?
      - note legali
      - Di chi è il copyright?
      - I dati sono impegnativi?
  de:
    title: Verbindlichkeit der Katalogdaten
    text: >-
      Die Angaben sind geprüft, aber unverbindliche Richtwerte. Servomech hält das Urheberrecht und
      darf jederzeit ohne Ankündigung Änderungen vornehmen.
    asks:
      - Sind die Katalogwerte garantiert?
      - Sind technische Änderungen vorbehalten?
      - Haftungsausschluss
      - Wem gehört das Urheberrecht?
      - Sind die Angaben verbindlich?

- id: fixing_holes
  section: Construction
  lines: [69, 69]
  also: [[51, 51]]
  en:
    title: Machined faces and fixing holes
    text: >-
      All 6 faces of the cube housing are machined, and each has 4 blind tapped fixing holes. This
      leaves a free choice of how to place and mount the gearbox.
    asks:
      - How do I bolt it down?
      - Can I mount it on any face?
      - How many mounting holes per side?
      - Are the tapped holes blind or through?
      - shape of the casing
      - Are there threads in the casing so I can screw it to my frame?
      - Space is tight; can I hang the cube from its top or side instead?
      - Can I push long bolts right through the body, or do the holes stop short?
      - I am making a bracket; how many screws hold the box on each face?
  it:
    title: Facce lavorate e fori di fissaggio
    text: >-
      Tutte le 6 facce della carcassa a cubo sono lavorate e ognuna ha 4 fori ciechi filettati per
      il fissaggio. Il rinvio si può così piazzare e montare con grande libertà.
    asks:
      - Come si fissa il rinvio?
      - Posso montarlo su qualsiasi faccia?
      - Quanti fori ci sono per lato?
      - I fori filettati sono ciechi o passanti?
      - forma della cassa
      - Nella cassa ci sono dei filetti per avvitarlo al mio telaio?
      - Ho poco spazio, posso staffare il cubo da sopra o di fianco?
      - Posso far passare dei bulloni da parte a parte o i fori sono chiusi?
      - Sto facendo la staffa, con quante viti si tiene il rinvio su ogni faccia?
  de:
    title: Bearbeitete Flächen und Befestigungsbohrungen
    text: >-
      Alle 6 Seiten des Würfelgehäuses sind bearbeitet, jede hat 4 Gewindesacklöcher zur
      Befestigung. Das Getriebe lässt sich dadurch sehr frei anordnen und anbauen.
    asks:
      - Wie schraube ich es fest?
      - Kann ich es an jeder Seite befestigen?
      - Wie viele Bohrungen je Seite?
      - Sackloch oder Durchgangsgewinde?
      - Form des Gehäuses
      - Sind im Gehäuse Gewinde, damit ich es an mein Gestell schrauben kann?
      - Der Platz ist knapp, kann ich den Würfel auch oben oder seitlich festmachen?
      - Kann ich lange Schrauben ganz durchstecken oder sind das Sacklöcher?
      - Ich baue gerade die Konsole, mit wie vielen Schrauben hält das Getriebe pro Seite?

- id: centring
  section: Construction
  lines: [70, 70]
  also: [[105, 105]]
  en:
    title: Centring spigots and their tolerances
    text: >-
      Covers and shaft hubs have an outer centring diameter in tolerance f7, which locates the
      gearbox or an adapter flange. Their inner centring diameters are machined to h7.
    asks:
      - What tolerance has the spigot?
      - How do I centre the gearbox on my frame?
      - pilot diameter fit
      - Can I locate an adapter flange on the cover?
      - register on the hub
  it:
    title: Centraggi e tolleranze
    text: >-
      Coperchi e mozzi hanno un centraggio esterno in tolleranza f7, utile per posizionare il rinvio
      o una flangia di adattamento. I centraggi interni sono in h7.
    asks:
      - Che tolleranza ha il centraggio?
      - Come centro il rinvio sul telaio?
      - accoppiamento del diametro di centraggio
      - Posso centrare una flangia sul coperchio?
      - centraggio sul mozzo
  de:
    title: Zentrierungen und Toleranzen
    text: >-
      Deckel und Lagernaben haben einen äußeren Zentrierdurchmesser in Toleranz f7, der das Getriebe
      oder einen Adapterflansch ausrichtet. Die inneren Zentrierungen sind in h7 gefertigt.
    asks:
      - Welche Toleranz hat der Zentrierbund?
      - Wie zentriere ich das Getriebe am Gestell?
      - Passung Zentrierdurchmesser
      - Kann ich einen Flansch am Deckel zentrieren?
      - Zentrierrand an der Nabe

- id: assembly
  section: Construction
  lines: [73, 79]
  en:
    title: Shimming and factory assembly
    text: >-
      Shims on every input and output shaft set the position of the bevel gears. Servomech assembles
      the units entirely in house and finely adjusts bearings and gear set for low noise, high
      efficiency and long life.
    asks:
      - How is the gear mesh adjusted?
      - What are the shims for?
      - Who assembles the units?
      - Are the bearings set at the factory?
      - Why does it run quietly?
  it:
    title: Spessori di registrazione e montaggio in fabbrica
    text: >-
      La posizione degli ingranaggi conici si regola con spessori presenti su ogni albero. Servomech
      assembla tutto internamente e registra con cura cuscinetti e coppia conica, a vantaggio di
      silenziosità, rendimento e durata.
    asks:
      - Come si registra l'ingranamento?
      - A cosa servono gli spessori?
      - Chi assembla i rinvii?
      - I cuscinetti sono registrati in fabbrica?
      - Perché è silenzioso?
  de:
    title: Passscheiben und Werksmontage
    text: >-
      Passscheiben auf jeder An- und Abtriebswelle stellen die Lage der Kegelräder ein. Servomech
      montiert vollständig im Haus und justiert Lager und Radsatz fein, für leisen Lauf, hohen
      Wirkungsgrad und lange Lebensdauer.
    asks:
      - Wie wird der Zahneingriff eingestellt?
      - Wozu dienen die Passscheiben?
      - Wer montiert die Getriebe?
      - Sind die Lager ab Werk eingestellt?
      - Warum läuft es leise?

- id: housing_material
  section: Materials and components
  lines: [95, 106]
  also: [[369, 369], [398, 398], [919, 919]]
  en:
    title: Housing and cover material
    text: >-
      Housing, covers and hubs are grey cast iron EN-GJL-250 (UNI EN 1561). They can be made of
      stainless steel AISI 304 or AISI 316 on request.
    asks:
      - What is the housing made of?
      - Is the casing cast iron or aluminium?
      - cover material
      - Which cast iron grade is the body?
      - What are the hubs made from?
      - What metal is the outer body of this angle box made from?
      - It feels heavy for its size; is the case iron or light alloy?
      - Our customer's spec asks for the material of the shell and end caps; what is it?
      - Is the cube an ordinary grey casting or something like ductile iron?
  it:
    title: Materiale di carcassa e coperchi
    text: >-
      Carcassa, coperchi e mozzi sono di ghisa grigia EN-GJL-250 (UNI EN 1561). Su richiesta si
      realizzano in acciaio inox AISI 304 o AISI 316.
    asks:
      - Di che materiale è la carcassa?
      - La cassa è in ghisa o in alluminio?
      - materiale dei coperchi
      - Che ghisa si usa per il corpo?
      - Di cosa sono fatti i mozzi?
      - Di che metallo è fatta la scatola esterna di questo rinvio?
      - Pesa parecchio per quanto è piccolo, la cassa è ghisa o lega leggera?
      - Il capitolato del cliente chiede il materiale di corpo e coperchi, qual è?
      - Il cubo è una normale fusione grigia oppure è ghisa sferoidale?
  de:
    title: Werkstoff von Gehäuse und Deckeln
    text: >-
      Gehäuse, Deckel und Naben bestehen aus Grauguss EN-GJL-250 (UNI EN 1561). Auf Anfrage gibt es
      sie in Edelstahl AISI 304 oder AISI 316.
    asks:
      - Woraus besteht das Gehäuse?
      - Ist das Gehäuse aus Guss oder Alu?
      - Material der Deckel
      - Welche Gusssorte wird verwendet?
      - Woraus sind die Naben?
      - Aus welchem Metall ist der äußere Kasten von diesem Winkelgetriebe?
      - Es ist ganz schön schwer für die Größe, ist das Guss oder Alu?
      - Im Lastenheft wird der Werkstoff von Körper und Deckeln abgefragt, welcher ist das?
      - Ist der Würfel aus normalem Grauguss oder aus Sphäroguss?

- id: solid_shafts
  section: Materials and components
  lines: [108, 114]
  also: [[75, 75], [370, 370], [372, 372]]
  en:
    title: "Solid shafts: material and ends"
    text: >-
      Solid shafts are quenched and tempered carbon steel C45E +H +QT (UNI EN 10083-2). Their
      cylindrical ends are ground to j6 and have a key to DIN 6885 Part 1. Stainless steel, a DIN
      5480 spline or an end made to drawing are available on request.
    asks:
      - What steel are the solid shafts?
      - shaft end tolerance
      - Which standard do the keys follow?
      - Can I have a shaft end machined to my drawing?
      - Are the shafts heat treated?
      - I am boring a pulley for the stub; what fit is the shaft ground to?
      - Will a normal off-the-shelf key suit the shaft that sticks out?
      - Are the protruding shafts plain mild steel or something toughened?
      - Can the factory turn the shaft end to our own sketch?
  it:
    title: "Alberi pieni: materiale ed estremità"
    text: >-
      Gli alberi pieni sono in C45E +H +QT (UNI EN 10083-2), un acciaio al carbonio bonificato.
      L'estremità è cilindrica, rettificata j6, e porta una linguetta DIN 6885 Parte 1. Si possono
      richiedere acciaio inox, scanalato DIN 5480 o estremità a disegno.
    asks:
      - In che acciaio sono gli alberi solidi?
      - tolleranza dell'albero sporgente
      - Che norma seguono le chiavette?
      - Posso avere l'estremità a disegno?
      - Gli alberi sono bonificati?
      - Devo alesare una puleggia per il codolo, in che tolleranza è rettificato l'albero?
      - Sull'albero maschio ci va una normale chiavetta unificata da commercio?
      - Gli alberi che sporgono sono di ferro dolce o di acciaio trattato?
      - In fabbrica possono tornire il codolo secondo un nostro schizzo?
  de:
    title: "Vollwellen: Werkstoff und Wellenenden"
    text: >-
      Vollwellen bestehen aus vergütetem Kohlenstoffstahl C45E +H +QT (UNI EN 10083-2). Die
      zylindrischen Enden sind auf j6 geschliffen und tragen eine Passfeder nach DIN 6885 Teil 1.
      Auf Anfrage gibt es Edelstahl, ein Zahnwellenprofil DIN 5480 oder Enden nach Zeichnung.
    asks:
      - Aus welchem Stahl sind die Vollwellen?
      - Toleranz Wellenzapfen
      - Nach welcher Norm sind die Passfedern?
      - Geht ein Wellenende nach Zeichnung?
      - Sind die Wellen vergütet?
      - Ich drehe eine Riemenscheibe für den Zapfen aus, auf welche Passung ist er geschliffen?
      - Passt in den Wellenstummel eine ganz normale Passfeder aus dem Handel?
      - Sind die herausstehenden Wellen einfacher Baustahl oder etwas Vergütetes?
      - Kann das Werk das Wellenende nach unserer Skizze drehen?

- id: hollow_shafts
  section: Materials and components
  lines: [116, 122]
  also: [[75, 75], [371, 371], [373, 373]]
  en:
    title: "Hollow shafts: material and bore"
    text: >-
      The hollow output shaft is alloy steel 39 NiCrMo 3 (UNI EN 10083-3) and the hollow input shaft
      is carbon steel C45E +H +QT (UNI EN 10083-2), both quenched and tempered. The bore is ground
      to H7 and has a keyway to DIN 6885 Part 1. Stainless steel or an ISO 14 splined bore are
      available on request.
    asks:
      - What is the hollow shaft made of?
      - bore tolerance
      - Which keyway standard has the bore?
      - steel of the motor input sleeve
      - What fit has the hollow output?
      - I am turning a shaft to slide into the box; what fit is the hole?
      - Does the through bore have a normal slot for a standard key?
      - What kind of steel is the sleeve that my machine shaft goes into?
      - Is the inside of the hollow output ground, and is the steel toughened?
  it:
    title: "Alberi cavi: materiale e foro"
    text: >-
      Il cavo di uscita è in acciaio legato 39 NiCrMo 3 (UNI EN 10083-3), quello di entrata in C45E
      +H +QT (UNI EN 10083-2) al carbonio, entrambi bonificati. Il foro è rettificato H7 e ha la
      cava per linguetta DIN 6885 Parte 1. Si possono richiedere acciaio inox o foro scanalato ISO
      14.
    asks:
      - Di che materiale è l'albero cavo?
      - tolleranza del foro
      - Che norma segue la cava della chiavetta?
      - acciaio del cavo lato motore
      - Che accoppiamento ha l'uscita cava?
      - Devo tornire il perno da infilare nel rinvio, che tolleranza ha il foro?
      - Il foro passante ha la cava normale per una chiavetta unificata?
      - Di che acciaio è il canotto dove entra l'albero della macchina?
      - L'uscita femmina è rettificata dentro, e l'acciaio è trattato?
  de:
    title: "Hohlwellen: Werkstoff und Bohrung"
    text: >-
      Die Abtriebshohlwelle besteht aus legiertem Stahl 39 NiCrMo 3 (UNI EN 10083-3), die
      Antriebshohlwelle aus Kohlenstoffstahl C45E +H +QT (UNI EN 10083-2), beide vergütet. Die
      Bohrung ist auf H7 geschliffen und hat eine Passfedernut nach DIN 6885 Teil 1. Auf Anfrage
      gibt es Edelstahl oder ein Keilnabenprofil ISO 14.
    asks:
      - Woraus besteht die Hohlwelle?
      - Toleranz der Bohrung
      - Nach welcher Norm ist die Nut?
      - Stahl der motorseitigen Hohlwelle
      - Welche Passung hat der Hohlwellenabtrieb?
      - Ich drehe die Welle zum Einstecken ins Getriebe, welche Passung hat das Loch?
      - Hat die Durchgangsbohrung eine normale Nut für eine genormte Passfeder?
      - Aus was für Stahl ist die Hülse, in die meine Maschinenwelle kommt?
      - Ist die Aufsteckwelle innen geschliffen, und ist der Stahl vergütet?

- id: gears
  section: Materials and components
  lines: [124, 128]
  also: [[74, 74], [374, 374], [403, 403]]
  en:
    title: "Bevel gears: material and toothing"
    text: >-
      The bevel gears have Gleason spiral teeth and are made of case-hardened alloy steel 20 MnCr 5
      (UNI EN 10084). They are lapped and marked as matched pairs, for quiet and efficient running.
    asks:
      - What are the gears made of?
      - Spiral or straight bevel teeth?
      - Are crown wheel and pinion hardened?
      - Are the gears lapped or ground?
      - tooth system
      - Are the cogs inside cut with curved teeth or straight ones?
      - Our last box had soft teeth; are these made of hardened steel?
      - The two cogs inside carry matching marks; were they run in as a pair?
      - What sort of gearing turns the corner inside, and what metal is it?
  it:
    title: "Coppia conica: materiale e dentatura"
    text: >-
      Gli ingranaggi hanno dentatura spiroidale Gleason e sono di acciaio legato 20 MnCr 5 (UNI EN
      10084), con cementazione e tempra. Vengono lappati e contrassegnati a coppie, per avere poco
      rumore e un buon rendimento.
    asks:
      - Di che materiale sono gli ingranaggi?
      - Denti spiroidali o dritti?
      - Pignone e corona sono temprati?
      - Gli ingranaggi sono lappati o rettificati?
      - tipo di dentatura
      - Gli ingranaggi dentro hanno i denti curvi oppure sono a denti dritti?
      - Il vecchio rinvio aveva i denti teneri, questi sono in acciaio temprato?
      - Pignone e corona hanno lo stesso segno sopra, sono stati rodati in coppia?
      - Che tipo di ruote dentate ci sono dentro e di che metallo sono?
  de:
    title: "Kegelräder: Werkstoff und Verzahnung"
    text: >-
      Die Kegelräder haben eine Gleason-Spiralverzahnung und bestehen aus einsatzgehärtetem,
      legiertem Stahl 20 MnCr 5 (UNI EN 10084). Sie werden paarweise geläppt und gekennzeichnet, für
      leisen Lauf und hohen Wirkungsgrad.
    asks:
      - Woraus bestehen die Zahnräder?
      - Spiral- oder geradverzahnt?
      - Sind Ritzel und Tellerrad gehärtet?
      - Sind die Räder geläppt oder geschliffen?
      - Art der Verzahnung
      - Haben die Zahnräder da drin gebogene oder gerade Zähne?
      - Beim alten Getriebe waren die Zähne zu weich, sind diese aus gehärtetem Stahl?
      - Ritzel und Tellerrad tragen dieselbe Markierung, sind die paarweise eingeläppt?
      - Was für Räder lenken da drin um die Ecke, und aus welchem Metall?

- id: seals
  section: Materials and components
  lines: [130, 133]
  also: [[71, 72]]
  en:
    title: Seals
    text: >-
      The shaft seals are NBR, or Viton on request, and the O-rings are NBR. Shaft seals sit between
      the turning shafts and the covers or hubs, and O-rings between the housing and the flange or
      hubs.
    asks:
      - What are the oil seals made of?
      - Can I get Viton or FKM seals?
      - O-ring material
      - How is the box sealed against leaks?
      - nitrile lip seals
      - What kind of rubber are the lip rings on the shafts?
      - Our plant standard calls for fluoro rubber seals; can I order those?
      - What keeps the lube in where the shafts come out of the casing?
      - Are the covers sealed with paper gaskets or with rubber rings?
  it:
    title: Tenute
    text: >-
      I paraoli sono in NBR, oppure in Viton su richiesta, e gli O-ring in NBR. I paraoli chiudono
      il passaggio degli alberi in coperchi e mozzi, gli O-ring le giunzioni della carcassa con
      flangia o mozzi.
    asks:
      - Di che materiale sono i paraoli?
      - Posso avere guarnizioni in Viton o FKM?
      - materiale degli O-ring
      - Come si evitano le perdite?
      - anelli di tenuta in nitrile
      - Di che gomma sono fatti i corteco sugli alberi del rinvio?
      - Il nostro capitolato vuole tenute in gomma fluorurata, si possono ordinare?
      - Cosa tiene dentro il lubrificante dove gli alberi escono dalla cassa?
      - Sotto le flange ci sono guarnizioni di carta o anelli di gomma?
  de:
    title: Dichtungen
    text: >-
      Die Wellendichtringe sind aus NBR, auf Anfrage aus Viton, die O-Ringe aus NBR.
      Wellendichtringe sitzen zwischen Wellen und Deckeln oder Naben, O-Ringe zwischen Gehäuse und
      Flansch oder Naben.
    asks:
      - Woraus sind die Simmerringe?
      - Gibt es Viton- oder FKM-Dichtungen?
      - Werkstoff O-Ring
      - Wie ist das Getriebe abgedichtet?
      - Wellendichtring aus Nitril
      - Aus was für Gummi sind die Simmerringe an den Wellen?
      - Unsere Werksnorm verlangt Dichtringe aus Fluorkautschuk, kann ich die bestellen?
      - Was hält den Schmierstoff drin, wo die Wellen aus dem Gehäuse kommen?
      - Sind die Flansche mit Papierdichtungen oder mit Gummiringen abgedichtet?

- id: bearings
  section: Materials and components
  lines: [135, 139]
  also: [[61, 61], [358, 358], [375, 378], [387, 387], [404, 407]]
  en:
    title: Bearings
    text: >-
      The catalog's general rule is tapered roller bearings on output shafts and solid input shafts,
      and ball bearings on the hollow motor input. Its table by size departs from this for the
      smallest size and for the motor inputs of the larger sizes, so go by that table. Larger
      bearings for more radial or axial load are available on request.
    asks:
      - What kind of bearings are fitted?
      - Ball or taper roller bearings?
      - Can I get reinforced bearings?
      - How can the shafts take more overhung load?
      - heavy-duty bearing option
      - Do the shafts run on balls or on tapered rollers in this box?
      - Our belt pulls hard on the shaft; can I order it with beefier bearings?
      - Does the motor side have the same type of bearing as the driven side?
      - We have a lot of end thrust; is there an option with bigger bearings?
  it:
    title: Cuscinetti
    text: >-
      La regola generale del catalogo è: rulli conici per le uscite e l'entrata ad albero pieno,
      sfere per l'entrata cava lato motore. La tabella per grandezza se ne discosta per la taglia
      più piccola e per gli attacchi motore delle più grandi, quindi conviene seguire la tabella.
      Per carichi radiali o assiali superiori si possono richiedere cuscinetti maggiorati.
    asks:
      - Che tipo di cuscinetti monta?
      - Cuscinetti a sfere o a rulli conici?
      - Esistono cuscinetti rinforzati?
      - Come aumento il carico a sbalzo ammesso?
      - opzione cuscinetti maggiorati
      - In questo rinvio gli alberi girano su sfere o su rulli conici?
      - La cinghia tira forte sull'albero, posso ordinarlo con cuscinetti più robusti?
      - Lato motore c'è lo stesso tipo di cuscinetto che c'è in uscita?
      - Abbiamo parecchia spinta assiale, esiste l'opzione con cuscinetti più grossi?
  de:
    title: Lager
    text: >-
      Die allgemeine Regel des Katalogs lautet: Kegelrollenlager an Abtriebswellen und
      Antriebsvollwellen, Kugellager an der Motorhohlwelle. Die Tabelle nach Baugröße weicht bei der
      kleinsten Größe und bei den Motoranschlüssen der größeren davon ab, daher nach der Tabelle
      gehen. Verstärkte Lager für höhere Radial- oder Axiallasten gibt es auf Anfrage.
    asks:
      - Welche Lagerart ist verbaut?
      - Kugellager oder Kegelrollenlager?
      - Gibt es eine verstärkte Lagerung?
      - Wie erhöhe ich die zulässige Querkraft?
      - Option größere Lager
      - Laufen die Wellen in dem Getriebe auf Kugeln oder auf Kegelrollen?
      - Unser Riemen zieht kräftig an der Welle, gibt es das mit stärkeren Lagern?
      - Sitzt auf der Motorseite dieselbe Lagerart wie auf der Abtriebsseite?
      - Wir haben viel Axialschub, kann man größere Lager dazubestellen?

- id: special_flanges
  section: Special versions
  lines: [900, 902]
  also: [[1032, 1032], [1335, 1335]]
  en:
    title: "MA: flanges for servomotors and hydraulic motors"
    text: >-
      MA is the input with a special flange for a servomotor or a hydraulic motor. The motor shaft
      is held by a clamp or a shrink disc.
    asks:
      - What does MA mean?
      - Can I fit a servo motor?
      - hydraulic motor adapter
      - Is there a flange for non-IEC motors?
      - How is a servo shaft clamped?
      - We want to bolt a brushless servo straight onto the angle box; is there an adapter?
      - Our machine runs on hydraulics; can an orbital motor go on the input?
      - My servo has a smooth shaft with no key; how does the box grip it?
      - The servo's face does not match the standard flange; can a special one be made?
  it:
    title: "MA: flange per servomotori e motori idraulici"
    text: >-
      MA indica l'entrata con flangia speciale per un servomotore o un motore idraulico. L'albero
      del motore si blocca con morsetto o calettatore.
    asks:
      - Cosa significa MA?
      - Posso montare un brushless?
      - attacco per motore idraulico
      - C'è una flangia per motori non IEC?
      - Come si blocca l'albero del servomotore?
      - Vogliamo attaccare un brushless direttamente al rinvio, c'è la campana adatta?
      - La macchina va a olio idraulico, in ingresso posso montare un motore orbitale?
      - Il mio servo ha l'albero liscio senza chiavetta, come viene stretto nel rinvio?
      - Il brushless non combacia con la flangia standard, se ne può fare una speciale?
  de:
    title: "MA: Flansche für Servo- und Hydraulikmotoren"
    text: >-
      MA ist der Antrieb mit Sonderflansch für einen Servo- oder Hydraulikmotor. Die Motorwelle wird
      mit Klemmung oder Schrumpfscheibe gehalten.
    asks:
      - Was bedeutet MA?
      - Kann ich einen Servomotor anbauen?
      - Adapter für Hydraulikmotor
      - Gibt es Flansche für Nicht-IEC-Motoren?
      - Wie wird die Servowelle geklemmt?
      - Wir wollen einen Servo direkt ans Winkelgetriebe schrauben, gibt es dafür einen Adapter?
      - Unsere Maschine läuft hydraulisch, kann ich einen Ölmotor an den Eingang bauen?
      - Mein Servo hat eine glatte Welle ohne Passfeder, wie wird die im Getriebe geklemmt?
      - Das Lochbild vom Servo passt nicht zum Normflansch, geht eine Sonderglocke?

- id: special_shafts
  section: Special versions
  lines: [906, 914]
  en:
    title: Splined shafts and shrink discs
    text: >-
      As special versions, input and output shafts can have a DIN 5480 spline. Hollow output shafts
      can come with a shrink disc or with a broached ISO 14 spline.
    asks:
      - Are splined shafts available?
      - hollow shaft with shrink disc
      - Is there a keyless output connection?
      - broached bore
      - Which special shaft versions exist?
      - Keys keep getting hammered out on our machine; can I have splines instead?
      - Can the hollow output clamp onto my shaft with a locking ring rather than a key?
      - Our drive shaft is splined; can the bore be cut with splines too?
      - Is a toothed shaft end offered in place of the usual keyed one?
  it:
    title: Alberi scanalati e calettatori
    text: >-
      Come esecuzione speciale, gli alberi di entrata e di uscita possono essere scanalati DIN 5480.
      L'uscita cava può avere un calettatore oppure una brocciatura scanalata ISO 14.
    asks:
      - Ci sono alberi scanalati?
      - albero cavo con calettatore
      - Esiste un'uscita senza chiavetta?
      - foro brocciato millerighe
      - Quali esecuzioni speciali degli alberi esistono?
      - Sulla nostra macchina le chiavette si mangiano sempre, posso avere un millerighe?
      - L'uscita cava si può stringere sul mio albero con un calettatore, senza chiavetta?
      - Il nostro albero è scanalato, si può avere anche il foro brocciato?
      - Fate il codolo dentato al posto del solito con la linguetta?
  de:
    title: Profilwellen und Schrumpfscheiben
    text: >-
      Als Sonderausführung erhalten An- und Abtriebswellen ein Zahnwellenprofil DIN 5480.
      Abtriebshohlwellen gibt es mit Schrumpfscheibe oder mit geräumtem Keilprofil ISO 14.
    asks:
      - Gibt es Vielkeilwellen?
      - Hohlwelle mit Schrumpfscheibe
      - Gibt es einen Abtrieb ohne Passfeder?
      - geräumte Bohrung
      - Welche Sonderwellen sind lieferbar?
      - Bei uns schlagen ständig die Passfedern aus, kann ich stattdessen eine Vielzahnwelle
        bekommen?
      - Lässt sich die Hohlwelle mit einem Spannsatz statt Passfeder auf meiner Welle klemmen?
      - Wir haben eine Keilwelle, kann die Bohrung auch mit Keilprofil geräumt werden?
      - Gibt es ein verzahntes Wellenende anstelle des üblichen mit Nut?

- id: corrosion_protection
  section: Special versions
  lines: [918, 919]
  en:
    title: Stainless steel and nickel-plated versions
    text: >-
      Housing, covers and shafts can be made of stainless steel AISI 304 or AISI 316. Another
      special version has NIPLOY electroless nickel plating on housing, covers and hubs.
    asks:
      - Is there a stainless version?
      - corrosion protection options
      - What is NIPLOY?
      - What is offered against rust in wet or salty places?
      - Can it be nickel plated?
      - The old angle box rusted away in our dairy; is there one that won't?
      - It will sit by the sea in salt spray; which version should I ask for?
      - Our fish plant wants no painted iron; can body and shafts be stainless?
      - Is there a plated finish against rust, short of going all stainless?
  it:
    title: Versioni inox e nichelate
    text: >-
      Carcassa, coperchi e alberi si possono avere in acciaio inox AISI 304 o AISI 316. Un'altra
      esecuzione speciale è la nichelatura chimica NIPLOY di carcassa, coperchi e mozzi.
    asks:
      - Esiste una versione inox?
      - opzioni anticorrosione
      - Che cos'è il NIPLOY?
      - Cosa c'è contro la ruggine in ambiente umido o salino?
      - Si può avere nichelato?
      - Nel caseificio il vecchio rinvio è marcito di ruggine, ce n'è uno che resiste?
      - Starà in riva al mare con la salsedine, che versione devo chiedere?
      - Nella lavorazione del pesce non vogliono ghisa verniciata, cassa e alberi li fate inox?
      - C'è un trattamento superficiale contro la ruggine senza andare sul tutto inox?
  de:
    title: Edelstahl- und vernickelte Ausführungen
    text: >-
      Gehäuse, Deckel und Wellen sind in Edelstahl AISI 304 oder AISI 316 lieferbar. Eine weitere
      Sonderausführung ist die chemische Vernickelung NIPLOY von Gehäuse, Deckeln und Naben.
    asks:
      - Gibt es eine rostfreie Ausführung?
      - Korrosionsschutz Optionen
      - Was ist NIPLOY?
      - Was gibt es gegen Rost in nasser oder salziger Umgebung?
      - Ist es vernickelt lieferbar?
      - In unserer Molkerei ist das alte Winkelgetriebe weggerostet, gibt es ein rostfreies?
      - Es steht direkt an der Küste in der Salzluft, welche Ausführung soll ich anfragen?
      - Im Fischbetrieb ist lackierter Guss unerwünscht, gehen Gehäuse und Wellen in Niro?
      - Gibt es eine Beschichtung gegen Rost, ohne gleich alles in Edelstahl zu nehmen?
