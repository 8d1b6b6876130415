- id: alignment
  section: Installation
  lines: [563, 567]
  also: [[551, 555], [575, 579]]
  en:
    title: Mounting and alignment
    text: >-
      Mount the gearbox so that it cannot vibrate, and align it carefully with the motor and the
      driven machine. Use flexible or self-aligning couplings wherever you can.
    asks:
      - How do I install the gearbox?
      - Which coupling should I use?
      - Does alignment matter?
      - The gearbox vibrates on its base
      - rigid or flexible coupling
      - The motor and the box are slightly out of line, does that really matter?
      - We are bolting it to a light frame that shakes, is that acceptable?
      - Can I couple it solid to the machine or should I use a rubber coupling?
      - What should I watch when lining up the reducer with the driven shaft?
  it:
    title: Montaggio e allineamento
    text: >-
      Fissare il riduttore in modo che non vibri e allinearlo con cura al motore e alla macchina
      azionata. Dove si può, usare giunti elastici o autoallineanti.
    asks:
      - Come installo il riduttore?
      - Che giunto devo usare?
      - L'allineamento è importante?
      - Il riduttore vibra sul basamento
      - giunto rigido o elastico
      - Motore e riduttore sono un po' fuori asse, è un problema?
      - Lo imbulloniamo su un telaio leggero che trema, può andare bene?
      - Lo collego rigido alla macchina o ci metto un giunto in gomma?
      - A cosa devo stare attento quando metto in linea il riduttore con l'albero condotto?
  de:
    title: Aufstellung und Ausrichtung
    text: >-
      Das Getriebe schwingungsfrei befestigen und sorgfältig zu Motor und Arbeitsmaschine
      ausrichten. Wo es geht, elastische oder selbstausrichtende Kupplungen verwenden.
    asks:
      - Wie baue ich das Getriebe ein?
      - Welche Kupplung soll ich nehmen?
      - Ist die Fluchtung wichtig?
      - Das Getriebe vibriert auf dem Fundament
      - starre oder elastische Kupplung
      - Motor und Getriebe fluchten nicht ganz, ist das schlimm?
      - Wir schrauben es auf einen leichten Rahmen, der wackelt, geht das?
      - Kann ich starr an die Maschine kuppeln oder besser mit Gummikupplung?
      - Worauf muss ich achten, wenn ich das Getriebe zur Maschinenwelle ausrichte?

- id: jamming
  section: Installation
  lines: [569, 571]
  also: [[557, 559], [581, 581]]
  en:
    title: Protection against jamming and overload
    text: >-
      Where long overloads, shocks or jamming can occur, fit a motor protection switch, a torque
      limiter, a fluid coupling or the like. Keep the radial and axial loads on both shafts within
      their limits.
    asks:
      - My machine may jam, how do I protect the gearbox?
      - Do I need a fluid coupling?
      - protection against blocking
      - overload cutout
      - safety devices for shock loads
      - Stones sometimes stall our auger dead, how do I keep the box from breaking?
      - The shredder gets stuck now and then, should I add a slip clutch?
      - What do I put in the drive to save the gears when the line locks up?
      - Our conveyor clogs and the motor keeps pushing, what safeguard is recommended?
  it:
    title: Protezione da bloccaggi e sovraccarichi
    text: >-
      Se sono possibili sovraccarichi prolungati, urti o bloccaggi, montare un salvamotore, un
      limitatore di coppia, un giunto idraulico o simili. Mantenere entro i limiti i carichi radiali
      e assiali su entrambi gli alberi.
    asks:
      - La macchina può bloccarsi, come proteggo il riduttore?
      - Serve un giunto idraulico?
      - protezione contro gli inceppamenti
      - salvamotore
      - dispositivi di sicurezza per gli urti
      - Ogni tanto un sasso pianta la coclea, come evito di spaccare il riduttore?
      - Il trituratore a volte si incastra, devo mettere una frizione di sicurezza?
      - Cosa monto per salvare gli ingranaggi quando la linea si inchioda?
      - Il nastro si intasa e il motore continua a spingere, che protezione ci vuole?
  de:
    title: Schutz vor Blockieren und Überlast
    text: >-
      Drohen längere Überlast, Stöße oder Blockieren, einen Motorschutzschalter,
      Drehmomentbegrenzer, eine Strömungskupplung oder Ähnliches einbauen. Die Radial- und
      Axiallasten an beiden Wellen müssen in ihren Grenzen bleiben.
    asks:
      - Die Maschine kann blockieren, wie schütze ich das Getriebe?
      - Brauche ich eine hydraulische Kupplung?
      - Schutz gegen Verklemmen
      - Motorschutzschalter
      - Sicherheitseinrichtungen bei Stößen
      - Steine blockieren manchmal unsere Schnecke, wie verhindere ich einen Getriebebruch?
      - Der Schredder fährt sich öfter fest, soll ich eine Rutschkupplung einbauen?
      - Was baue ich ein, damit die Zähne heil bleiben, wenn die Anlage klemmt?
      - Das Band verstopft und der Motor drückt weiter, welche Absicherung wird empfohlen?

- id: fits
  section: Installation
  lines: [573, 573]
  also: [[561, 561], [583, 583]]
  en:
    title: Tolerances of mating parts
    text: >-
      Machine the parts that go on or into the gearbox to ISO h6 for shafts and ISO H7 for bores.
    asks:
      - Which tolerance for the pulley bore?
      - fit of my machine shaft in the hollow shaft
      - machining tolerance for mating parts
      - Which fit for a coupling hub?
      - shaft and hole tolerance
      - I'm boring out a sprocket on the lathe, how tight should the hole be?
      - What fit do I give the machinist for the shaft that slides into the box?
      - We make our own hubs, what tolerance goes on the drawing?
      - Should the pulley be a press fit or a sliding fit on the shaft?
  it:
    title: Tolleranze degli organi da accoppiare
    text: >-
      Gli organi da montare sul riduttore vanno lavorati in ISO h6 se alberi e in ISO H7 se fori.
    asks:
      - Che tolleranza per il foro della puleggia?
      - accoppiamento del perno macchina nell'albero cavo
      - tolleranza di lavorazione degli organi
      - Che accoppiamento per il mozzo del giunto?
      - tolleranza albero e foro
      - Devo alesare un pignone al tornio, con che tolleranza faccio il foro?
      - Che tolleranza do al tornitore per il perno che entra nel riduttore?
      - I mozzi ce li facciamo noi, che accoppiamento metto a disegno?
      - La puleggia deve andare forzata o scorrevole sull'albero del riduttore?
  de:
    title: Toleranzen der Anbauteile
    text: Teile, die ans Getriebe montiert werden, erhalten ISO h6 als Welle und ISO H7 als Bohrung.
    asks:
      - Welche Toleranz für die Bohrung der Riemenscheibe?
      - Passung der Maschinenwelle in der Hohlwelle
      - Fertigungstoleranz der Anbauteile
      - Welche Passung für die Kupplungsnabe?
      - Toleranz von Welle und Bohrung
      - Ich drehe ein Kettenrad aus, wie eng muss die Bohrung werden?
      - Welche Passung gebe ich dem Dreher für den Zapfen, der ins Getriebe kommt?
      - Wir fertigen die Naben selbst, welche Toleranz gehört auf die Zeichnung?
      - Soll die Riemenscheibe mit Presssitz oder Schiebesitz auf die Welle?

- id: clean_fits
  section: Installation
  lines: [585, 589]
  en:
    title: Preparing the fits
    text: >-
      Clean and lubricate the mating surfaces before assembly, so that they neither seize nor
      develop fretting corrosion.
    asks:
      - Should I grease the shaft before fitting?
      - How do I avoid fretting corrosion?
      - hub seized on the shaft
      - preparing surfaces for assembly
      - contact rust on the fit
      - Last time the hub rusted solid onto the shaft, how do I prevent that?
      - Do I smear some anti-seize on the shaft or put it together dry?
      - We found reddish brown powder in the bore, what should we do when refitting?
      - Does the shaft need wiping down and oiling before the sprocket slides on?
  it:
    title: Preparazione degli accoppiamenti
    text: >-
      Prima del montaggio pulire e lubrificare le superfici di accoppiamento, perché non grippino e
      non si ossidino per contatto.
    asks:
      - Devo ingrassare l'albero prima del montaggio?
      - Come evito l'ossidazione da contatto?
      - mozzo grippato sull'albero
      - preparare le superfici al montaggio
      - ruggine da sfregamento
      - L'ultima volta il mozzo si è incollato all'albero per la ruggine, come lo evito?
      - Metto un po' di pasta antigrippante sull'albero o monto a secco?
      - Nel foro abbiamo trovato polvere rossiccia, cosa facciamo prima di rimontare?
      - Devo pulire e ungere l'albero prima di infilarci il pignone?
  de:
    title: Passflächen vorbereiten
    text: >-
      Die Passflächen vor der Montage reinigen und schmieren, damit sie nicht fressen und kein
      Passungsrost entsteht.
    asks:
      - Soll ich die Welle vor der Montage fetten?
      - Wie vermeide ich Passungsrost?
      - Nabe auf der Welle festgefressen
      - Flächen für die Montage vorbereiten
      - Kontaktkorrosion am Sitz
      - Letztes Mal war die Nabe auf der Welle festgerostet, wie beuge ich vor?
      - Soll ich Montagepaste auf die Welle geben oder trocken zusammenstecken?
      - In der Bohrung war rotbrauner Staub, was tun wir vor dem Wiederaufstecken?
      - Muss ich die Welle abwischen und einölen, bevor das Kettenrad draufkommt?

- id: pulling_on
  section: Installation
  lines: [591, 595]
  en:
    title: Fitting parts on the shafts
    text: >-
      Draw parts on and off with tie rods and pullers, using the tapped hole in the end of the
      shaft.
    asks:
      - How do I fit a pulley on the shaft?
      - May I hammer the coupling on?
      - What is the threaded hole in the shaft for?
      - removing a sprocket
      - tools for mounting a hub
      - The sprocket is tight, can I just knock it on with a mallet?
      - How do I get the old pulley off the shaft without wrecking anything?
      - There is a thread in the tip of the shaft, what do I use it for?
      - What is the proper way to press a coupling half onto the shaft?
  it:
    title: Calettare gli organi sugli alberi
    text: >-
      Montare e smontare gli organi con tiranti ed estrattori, sfruttando il foro filettato in testa
      all'albero.
    asks:
      - Come monto una puleggia sull'albero?
      - Posso piantare il giunto col martello?
      - A che serve il foro filettato in testa all'albero?
      - smontare un pignone
      - attrezzi per calettare un mozzo
      - Il pignone entra duro, posso mandarlo su a colpi di mazzuolo?
      - Come sfilo la vecchia puleggia dall'albero senza fare danni?
      - In testa all'albero c'è un filetto, a che cosa mi serve?
      - Qual è il modo giusto di piantare il semigiunto sull'albero?
  de:
    title: Teile auf die Wellen aufziehen
    text: >-
      Teile mit Zugspindel und Abzieher auf- und abziehen; dazu dient die Gewindebohrung in der
      Stirnseite der Welle.
    asks:
      - Wie montiere ich eine Riemenscheibe?
      - Darf ich die Kupplung mit dem Hammer aufschlagen?
      - Wozu dient das Gewinde im Wellenende?
      - Kettenrad abziehen
      - Werkzeug zum Aufziehen einer Nabe
      - Das Kettenrad geht stramm, darf ich es mit dem Hammer draufklopfen?
      - Wie kriege ich die alte Riemenscheibe ohne Schaden von der Welle?
      - Vorn in der Welle ist ein Gewinde, wofür nehme ich das?
      - Wie drücke ich die Kupplungshälfte richtig auf den Wellenstummel?

- id: painting
  section: Installation
  lines: [597, 601]
  en:
    title: Painting
    text: >-
      Mask the outer edge of the oil seals before painting. Paint dries out their rubber, and they
      then leak.
    asks:
      - Can I paint the gearbox?
      - What must be masked when painting?
      - Does paint harm the seals?
      - repainting in our colour
      - seal leaks after painting
      - We are spraying the whole machine, what do I tape off on the box?
      - The customer wants it in his own colour, anything to watch when respraying?
      - Some overspray got on the rubber shaft seals, does that do harm?
      - Can I brush a top coat over the reducer, lip seals and all?
  it:
    title: Verniciatura
    text: >-
      Prima di verniciare, coprire il bordo esterno dei paraoli. La vernice ne secca la gomma e la
      tenuta viene meno.
    asks:
      - Posso verniciare il riduttore?
      - Che cosa va mascherato in verniciatura?
      - La vernice rovina gli anelli di tenuta?
      - riverniciare nel nostro colore
      - paraolio che perde dopo la verniciatura
      - Verniciamo a spruzzo tutta la macchina, cosa devo nastrare sul riduttore?
      - Il cliente lo vuole del suo colore, a cosa sto attento nel riverniciarlo?
      - È finita un po' di vernice sulla gomma dei paraoli, fa danni?
      - Posso dare una mano di smalto a tutto il riduttore, anelli compresi?
  de:
    title: Lackieren
    text: >-
      Vor dem Lackieren den Außenrand der Wellendichtringe abdecken. Lack trocknet den Gummi aus,
      und sie werden undicht.
    asks:
      - Darf ich das Getriebe lackieren?
      - Was muss beim Lackieren abgeklebt werden?
      - Schadet Lack den Dichtringen?
      - in eigener Farbe nachlackieren
      - Dichtring nach dem Lackieren undicht
      - Wir spritzen die ganze Maschine, was muss ich am Getriebe abkleben?
      - Der Kunde will seine Hausfarbe, worauf achte ich beim Umlackieren?
      - Es ist Farbnebel auf die Simmerringe gekommen, schadet das dem Gummi?
      - Kann ich das Getriebe einfach samt Wellendichtringen mit Decklack überstreichen?

- id: before_start
  section: Installation
  lines: [603, 607]
  en:
    title: Before the first start
    text: >-
      Before starting, check that the oil quantity and the positions of the level and breather plugs
      suit the mounting position, and that the oil's viscosity suits the load.
    asks:
      - What do I check before start-up?
      - commissioning checklist
      - Is the breather in the right place?
      - first start of a new gearbox
      - plugs and mounting position
      - It's all bolted up, what should I look over before hitting the switch?
      - We fire up the new line tomorrow, what needs checking on the box first?
      - We mounted it on its side, must I check the vent and level plugs before running?
      - Anything to go through on the reducer before powering up for the first time?
  it:
    title: Prima del primo avviamento
    text: >-
      Prima di avviare, controllare che quantità d'olio e posizione dei tappi di livello e di sfiato
      corrispondano alla posizione di montaggio, e che la viscosità sia adatta al carico.
    asks:
      - Che cosa controllo prima dell'avviamento?
      - lista di controllo per la messa in servizio
      - Lo sfiato è al posto giusto?
      - primo avvio di un riduttore nuovo
      - tappi e posizione di montaggio
      - È tutto imbullonato, cosa guardo prima di dare corrente al motore?
      - Domani facciamo partire la linea nuova, cosa va controllato prima sul riduttore?
      - L'abbiamo montato sul fianco, devo controllare sfiato e tappo di livello prima di partire?
      - Che verifiche faccio sul riduttore prima di accenderlo la prima volta?
  de:
    title: Vor dem ersten Start
    text: >-
      Vor dem Start prüfen, ob Ölmenge und Lage von Ölstands- und Entlüftungsschraube zur Einbaulage
      passen und ob die Viskosität zur Belastung passt.
    asks:
      - Was prüfe ich vor der Inbetriebnahme?
      - Checkliste zur Inbetriebnahme
      - Sitzt der Entlüfter richtig?
      - erster Start eines neuen Getriebes
      - Verschlussschrauben und Einbaulage
      - Alles ist angeschraubt, was schaue ich mir vor dem Einschalten an?
      - Morgen fahren wir die neue Anlage an, was ist vorher am Getriebe zu prüfen?
      - Es ist seitlich eingebaut, muss ich vor dem Start Entlüfter und Ölstandschraube kontrollieren?
      - Was muss ich am Getriebe abhaken, bevor es zum ersten Mal läuft?

- id: outdoor_breather
  section: Installation
  lines: [609, 613]
  en:
    title: Outdoor installation
    text: For a gearbox that stands outdoors, Tramec recommends a breather plug with a valve.
    asks:
      - Can the gearbox be installed outdoors?
      - Which breather for outside use?
      - gearbox exposed to rain
      - vent plug with valve
      - open-air installation
      - It will sit out in the yard in all weathers, do I need anything extra?
      - The drive is on a quarry conveyor with no roof, which vent should it have?
      - Is the normal air plug good enough if the box gets rained on?
      - We are moving the machine outside, what should I change on the reducer?
  it:
    title: Installazione all'aperto
    text: Per un riduttore all'aperto Tramec consiglia un tappo di sfiato con valvola.
    asks:
      - Il riduttore può stare all'aperto?
      - Che sfiato serve all'esterno?
      - riduttore esposto alla pioggia
      - tappo di sfiato con valvola
      - installazione in esterno
      - Starà in piazzale sotto le intemperie, serve qualcosa in più?
      - Il riduttore è su un nastro in cava senza tettoia, che sfiato ci metto?
      - Il tappo di sfiato normale basta se ci piove sopra?
      - Spostiamo la macchina fuori dal capannone, cosa cambio sul riduttore?
  de:
    title: Aufstellung im Freien
    text: Für Getriebe im Freien empfiehlt Tramec eine Entlüftungsschraube mit Ventil.
    asks:
      - Darf das Getriebe im Freien stehen?
      - Welcher Entlüfter für draußen?
      - Getriebe im Regen
      - Entlüftung mit Ventil
      - Außenaufstellung
      - Es steht bei Wind und Wetter auf dem Hof, brauche ich etwas zusätzlich?
      - Der Antrieb sitzt ohne Dach am Band im Steinbruch, welcher Entlüfter gehört rein?
      - Reicht die normale Entlüftungsschraube, wenn es auf das Getriebe regnet?
      - Die Maschine kommt nach draußen, was muss ich am Getriebe ändern?

- id: site_limits
  section: Installation
  lines: [615, 619]
  en:
    title: Ambient temperature and altitude
    text: >-
      Tramec's gearboxes and gearmotors are meant for industrial use at −20 to +40 °C ambient, up to
      1000 m above sea level.
    asks:
      - In which ambient temperatures can it work?
      - Can I use it high in the mountains?
      - Is it suitable for a freezer room?
      - permitted environment
      - Is it meant for domestic use?
      - Our winters are bitter and the shed is unheated, how cold can it go?
      - It's sweltering next to our ovens, how warm may the surrounding air be?
      - The machine goes to a ski resort, is there a limit on height above sea level?
      - We are shipping to the desert, what climate is the box built for?
  it:
    title: Temperatura ambiente e altitudine
    text: >-
      Riduttori e motoriduttori Tramec sono previsti per uso industriale da −20 a +40 °C ambiente,
      fino a 1000 m sul livello del mare.
    asks:
      - A quali temperature ambiente può lavorare?
      - Posso usarlo in alta montagna?
      - Va bene in una cella di surgelazione?
      - condizioni ambientali ammesse
      - È previsto per uso domestico?
      - Da noi d'inverno gela e il capannone non è riscaldato, che freddo regge?
      - Vicino ai forni si muore di caldo, quanti gradi può avere l'aria attorno?
      - La macchina va in una stazione sciistica, c'è un limite di quota?
      - Spediamo l'impianto nel deserto, per che clima è fatto il riduttore?
  de:
    title: Umgebungstemperatur und Höhe
    text: >-
      Tramec-Getriebe und -Getriebemotoren sind für die Industrie gedacht, bei −20 bis +40 °C
      Umgebung und bis 1000 m über dem Meer.
    asks:
      - Bei welchen Umgebungstemperaturen darf es laufen?
      - Kann ich es im Hochgebirge einsetzen?
      - Eignet es sich für ein Tiefkühllager?
      - zulässige Umgebungsbedingungen
      - Ist es für den Hausgebrauch gedacht?
      - Unsere Halle ist im Winter ungeheizt, wie viel Kälte verträgt es?
      - Neben unseren Öfen ist es brütend heiß, wie warm darf die Umgebungsluft sein?
      - Die Maschine kommt in ein Skigebiet, gibt es eine Grenze für die Aufstellhöhe?
      - Wir liefern in die Wüste, für welches Klima ist das Getriebe gebaut?

- id: manual
  section: Installation
  lines: [621, 625]
  en:
    title: The use and maintenance manual
    text: >-
      All further instructions are in Tramec's use and maintenance manual, which can be downloaded
      from www.tramec.it.
    asks:
      - Where do I find the manual?
      - operating instructions download
      - Tramec website
      - Is there a maintenance handbook?
      - further safety instructions
      - There was no booklet in the crate, where can I get the instructions?
      - We lost the handbook that came with it, is there a copy online?
      - Where can my fitters download the user and service guide?
      - I need the operating instructions for our machine file, where are they?
  it:
    title: Il manuale di uso e manutenzione
    text: >-
      Tutte le altre istruzioni sono nel manuale Tramec di uso e manutenzione, scaricabile da
      www.tramec.it.
    asks:
      - Dove trovo il manuale?
      - scaricare le istruzioni d'uso
      - sito Tramec
      - Esiste un libretto di manutenzione?
      - altre avvertenze di sicurezza
      - Nella cassa non c'era il libretto, dove trovo le istruzioni?
      - Abbiamo perso il libretto d'uso, ce n'è una copia su internet?
      - Da dove possono scaricare la guida di uso e manutenzione i miei montatori?
      - Mi servono le istruzioni per il fascicolo della macchina, dove le prendo?
  de:
    title: Die Betriebs- und Wartungsanleitung
    text: >-
      Alle weiteren Hinweise stehen in Tramecs Betriebs- und Wartungsanleitung, herunterzuladen
      unter www.tramec.it.
    asks:
      - Wo finde ich die Anleitung?
      - Betriebsanleitung herunterladen
      - Tramec-Webseite
      - Gibt es ein Wartungshandbuch?
      - weitere Sicherheitshinweise
      - In der Kiste lag kein Heft, woher bekomme ich die Anleitung?
      - Wir haben das Handbuch verlegt, gibt es das irgendwo im Netz?
      - Wo können meine Monteure die Bedienungs- und Wartungsanleitung herunterladen?
      - Ich brauche die Betriebsanleitung für unsere Maschinenakte, wo liegt die?
