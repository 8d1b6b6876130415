- id: grease_or_oil
  section: Lubrication and maintenance
  lines: [1375, 1377]
  also: [[63, 65], [222, 222]]
  en:
    title: Grease or oil
    text: >-
      Grease is the standard and suits low input speeds and little daily use. Synthetic oil,
      available on request, is advised for high speeds or long daily use. Oil is mandatory wherever
      the thermal power might be exceeded.
    asks:
      - Grease or oil, which should I use?
      - How is the box lubricated?
      - When is oil needed instead of grease?
      - standard lubrication
      - Is grease fine at high speed?
      - Our packaging line runs flat out all day; is the greased version still the right one?
      - It only turns slowly now and then; will grease do or should I go for oil?
      - Is the normal version packed with grease or does it run in an oil bath?
      - When is it worth asking for an oil fill rather than the usual grease pack?
  it:
    title: Grasso oppure olio
    text: >-
      Il grasso è lo standard e va bene con entrata lenta e poco utilizzo giornaliero. L'olio
      sintetico, disponibile su richiesta, è consigliato per velocità alte o molte ore al giorno.
      L'olio è obbligatorio se si rischia di superare la potenza termica.
    asks:
      - Meglio grasso o olio?
      - Come è lubrificato il rinvio?
      - Quando serve l'olio al posto del grasso?
      - lubrificazione standard
      - Il grasso va bene ad alta velocità?
      - La confezionatrice gira a manetta tutto il giorno, va ancora bene la versione a grasso?
      - Gira piano e solo ogni tanto, basta il grasso o meglio prenderlo a olio?
      - La versione normale è piena di grasso oppure lavora a bagno d'olio?
      - Quando conviene farselo dare a olio invece che col solito grasso?
  de:
    title: Fett oder Öl
    text: >-
      Fett ist Standard und eignet sich für niedrige Antriebsdrehzahlen und geringe tägliche
      Nutzung. Synthetisches Öl, auf Anfrage lieferbar, wird für hohe Drehzahlen oder lange
      Laufzeiten empfohlen. Öl ist Pflicht, wo die Wärmegrenzleistung überschritten werden könnte.
    asks:
      - Fett oder Öl, was ist richtig?
      - Wie wird das Getriebe geschmiert?
      - Wann brauche ich Öl statt Fett?
      - Standardschmierung
      - Geht Fett bei hoher Drehzahl?
      - Unsere Packlinie läuft den ganzen Tag Vollgas, taugt da die Fettausführung noch?
      - Es dreht nur ab und zu langsam, reicht Fett oder nehme ich besser Öl?
      - Ist in der normalen Ausführung Fett drin oder läuft sie im Ölbad?
      - Wann lohnt sich eine Ölfüllung statt der üblichen Fettpackung?

- id: supplied_filled
  section: Lubrication and maintenance
  lines: [1371, 1373]
  also: [[1401, 1401], [1487, 1489]]
  en:
    title: Delivered filled with lubricant
    text: >-
      The gearboxes arrive filled with lubricant. State in the order if you want grease or oil, as
      otherwise Servomech chooses by input speed.
    asks:
      - Does it come pre-filled?
      - Must I add oil before first use?
      - Is it shipped dry?
      - How do I order it with oil?
      - What is inside if I specify nothing?
      - Just unpacked the new angle box; is there lube in it already?
      - Do I have to pour anything in before we switch on for the first time?
      - Should I buy lubricant separately, or does it turn up ready to run?
      - We forgot to put grease or oil on the purchase order; what will they fill it with?
  it:
    title: Fornitura con lubrificante
    text: >-
      I rinvii arrivano già riempiti di lubrificante. Se si vuole grasso oppure olio va scritto
      nell'ordine, altrimenti Servomech decide in base alla velocità di entrata.
    asks:
      - Arriva già lubrificato?
      - Devo mettere l'olio prima di avviarlo?
      - Viene spedito a secco?
      - Come lo ordino a olio?
      - Cosa c'è dentro se non specifico nulla?
      - Ho appena sballato il rinvio nuovo, dentro c'è già il lubrificante?
      - Devo versarci qualcosa prima di farlo partire la prima volta?
      - Il lubrificante lo compro a parte o arriva già pieno e pronto?
      - Sull'ordine non abbiamo scritto né grasso né olio, con cosa lo riempiono?
  de:
    title: Lieferung mit Schmierstoff
    text: >-
      Die Getriebe werden mit Schmierstoff gefüllt geliefert. Wer Fett oder Öl wünscht, gibt das in
      der Bestellung an, sonst wählt Servomech nach der Antriebsdrehzahl.
    asks:
      - Kommt es befüllt?
      - Muss ich vor dem Start Öl einfüllen?
      - Wird es trocken geliefert?
      - Wie bestelle ich es mit Öl?
      - Was ist drin, wenn ich nichts angebe?
      - Habe das neue Winkelgetriebe gerade ausgepackt, ist da schon Schmierstoff drin?
      - Muss ich vor dem ersten Einschalten noch irgendwas reinkippen?
      - Muss ich Schmiermittel extra besorgen oder kommt es fertig befüllt an?
      - Auf der Bestellung fehlt die Angabe Fett oder Öl, womit wird es dann befüllt?

- id: breather
  section: Lubrication and maintenance
  lines: [1377, 1377]
  also: [[1489, 1489]]
  en:
    title: Breather and oil plugs
    text: >-
      On oil-lubricated units the breather plug comes loose: fit it at the highest point after
      mounting and before start-up. Filler, drain and level plugs are already in place, set for the
      mounting position in the order code.
    asks:
      - Where does the breather go?
      - What is the loose plug in the box for?
      - Do I need to fit a vent?
      - position of drain and level plugs
      - What must I do before commissioning?
      - There was a little plug with a hole in a bag; where do I screw it in?
      - Does the air vent go on before or after the box is bolted to the machine?
      - We are about to start the oil-filled box; does it need something to let air out?
      - The vent cap was not fitted on delivery; is that normal and who puts it on?
  it:
    title: Tappo di sfiato e tappi dell'olio
    text: >-
      Nei rinvii a olio il tappo di sfiato arriva sciolto: va avvitato nel punto più alto a
      montaggio finito, prima dell'avviamento. I tappi di carico, scarico e livello sono già
      disposti per la posizione di montaggio ordinata.
    asks:
      - Dove va lo sfiato?
      - A cosa serve il tappo a corredo?
      - Devo montare uno sfiato?
      - posizione dei tappi di scarico e livello
      - Cosa fare prima della messa in funzione?
      - Nel sacchetto ho trovato un tappino forato, dove lo devo avvitare?
      - Lo sfiatatoio si mette prima o dopo aver imbullonato il rinvio alla macchina?
      - Stiamo per avviare il rinvio a olio, serve qualcosa per farlo sfiatare?
      - La valvolina di sfiato è arrivata smontata, è normale e chi la deve mettere?
  de:
    title: Entlüftung und Ölschrauben
    text: >-
      Bei Ölschmierung liegt die Entlüftungsschraube lose bei: Sie wird nach dem Einbau und vor der
      Inbetriebnahme an der höchsten Stelle eingesetzt. Einfüll-, Ablass- und Ölstandsschraube
      sitzen bereits passend zur bestellten Einbaulage.
    asks:
      - Wohin kommt der Entlüfter?
      - Wozu dient die beiliegende Schraube?
      - Muss ich eine Entlüftung einbauen?
      - Lage von Ablass- und Ölstandsschraube
      - Was ist vor der Inbetriebnahme zu tun?
      - Im Beutel lag ein kleiner Stopfen mit Loch, wo schraube ich den rein?
      - Kommt der Entlüfter vor oder nach dem Anschrauben an die Maschine drauf?
      - Wir wollen das ölgefüllte Getriebe anfahren, braucht es vorher eine Belüftung?
      - Das Entlüftungsventil war bei Lieferung nicht montiert, ist das normal und wer macht das?

- id: grease_maintenance
  section: Lubrication and maintenance
  lines: [1379, 1379]
  also: [[63, 63]]
  en:
    title: Maintenance with grease
    text: >-
      Greased units are lubricated for life and in principle need no maintenance. With up to 8 hours
      of use a day, an inspection every 4 years is enough, provided that the seals are undamaged and
      nothing has been dismantled.
    asks:
      - Is it maintenance-free?
      - How often should I regrease?
      - inspection interval for a greased unit
      - Does the grease ever need changing?
      - lubed for life?
      - Do I have to go round with the grease gun, or is it fit and forget?
      - The greased box is buried inside the machine; how often must someone look at it?
      - It has run for years on the original grease; does it need repacking?
      - What should our service plan say for a grease-packed angle drive on single shift?
  it:
    title: Manutenzione con grasso
    text: >-
      I rinvii a grasso sono lubrificati a vita e in linea di principio non richiedono manutenzione.
      Fino a 8 ore di lavoro al giorno basta un controllo ogni 4 anni, purché le tenute siano
      integre e non si sia smontato nulla.
    asks:
      - È esente da manutenzione?
      - Ogni quanto devo ingrassare?
      - intervallo di controllo del rinvio a grasso
      - Il grasso va mai sostituito?
      - lubrificato a vita?
      - Devo passare con l'ingrassatore ogni tanto o lo monto e me lo scordo?
      - Il rinvio a grasso è sepolto nella macchina, ogni quanto bisogna dargli un'occhiata?
      - Gira da anni con il grasso originale, devo rifare il pieno di grasso?
      - Cosa scrivo nel piano di manutenzione per un rinvio ingrassato che lavora un turno?
  de:
    title: Wartung bei Fettschmierung
    text: >-
      Fettgeschmierte Getriebe sind lebensdauergeschmiert und grundsätzlich wartungsfrei. Bei bis zu
      8 Stunden Betrieb am Tag genügt eine Kontrolle alle 4 Jahre, sofern die Dichtungen
      unbeschädigt sind und nichts zerlegt wurde.
    asks:
      - Ist es wartungsfrei?
      - Wie oft muss ich nachfetten?
      - Inspektionsintervall bei Fettfüllung
      - Muss das Fett gewechselt werden?
      - Lebensdauerschmierung?
      - Muss ich da mit der Fettpresse ran oder heißt es einbauen und vergessen?
      - Das Fettgetriebe sitzt tief in der Maschine, wie oft muss jemand danach schauen?
      - Es läuft seit Jahren mit dem ersten Fett, muss ich mal abschmieren?
      - Was schreibe ich für ein fettgefülltes Winkelgetriebe im Einschichtbetrieb in den
        Wartungsplan?

- id: oil_change
  section: Lubrication and maintenance
  lines: [1381, 1381]
  en:
    title: Oil change intervals
    text: >-
      Change the oil after the first 500 operating hours, and from then on every 3000 hours.
    asks:
      - How often do I change the oil?
      - When is the first oil change due?
      - oil service interval
      - maintenance schedule for an oil-filled box
      - After how many hours should I drain and refill?
      - The box is new on our conveyor; how soon should the first oil come out?
      - How long can it run on the same oil before I have to swap it?
      - I am writing the service plan; at what running hours is fresh oil due?
      - Nobody here has ever drained this angle drive; how regularly should that be done?
  it:
    title: Intervalli di cambio dell'olio
    text: >-
      Il primo cambio dell'olio va fatto a 500 ore di lavoro, i seguenti ogni 3000 ore.
    asks:
      - Ogni quanto si cambia l'olio?
      - Quando va fatto il primo cambio?
      - intervallo di sostituzione dell'olio
      - piano di manutenzione del rinvio a olio
      - Dopo quante ore devo scaricare e riempire?
      - Il rinvio del nastro è nuovo, dopo quanto tolgo il primo olio?
      - Quanto può andare avanti con lo stesso olio prima di sostituirlo?
      - Sto preparando il piano dei tagliandi, a quante ore va messo l'olio nuovo?
      - Qui nessuno ha mai svuotato questo rinvio, ogni quanto andrebbe rifatto l'olio?
  de:
    title: Ölwechselintervalle
    text: >-
      Das Öl wird erstmals nach 500 Betriebsstunden gewechselt, danach alle 3000 Stunden.
    asks:
      - Wie oft muss ich das Öl wechseln?
      - Wann ist der erste Ölwechsel fällig?
      - Ölwechselintervall
      - Wartungsplan bei Ölschmierung
      - Nach wie vielen Stunden ablassen und neu füllen?
      - Das Getriebe am Förderband ist neu, wann muss das erste Öl raus?
      - Wie lange darf es mit derselben Ölfüllung laufen, bevor ich tauschen muss?
      - Ich schreibe gerade den Wartungsplan, nach wie vielen Stunden ist frisches Öl fällig?
      - Bei uns hat noch nie jemand das Öl abgelassen, wie oft gehört das gemacht?

- id: oil_level
  section: Lubrication and maintenance
  lines: [1395, 1395]
  en:
    title: Filling to the oil level
    text: >-
      The listed oil quantity in litres is only a guide. Fill by the oil level, not by volume.
    asks:
      - Is the listed oil quantity exact?
      - How do I know it is filled correctly?
      - fill by volume or by level?
      - How far do I top up?
      - checking the oil level
      - I poured in the listed litres and the level is still low; do I add more?
      - When refilling, do I measure with a jug or go by the level plug?
      - The level is reached but I still have oil left over; should I stop?
      - How can I tell there is enough oil in it after topping up?
  it:
    title: Riempimento a livello
    text: >-
      I litri di olio in tabella sono solo orientativi. Per riempire correttamente fa fede il
      livello.
    asks:
      - La quantità d'olio indicata è esatta?
      - Come so se è riempito bene?
      - riempire a litri o a livello?
      - Fino a dove rabbocco?
      - controllo del livello
      - Ho versato i litri indicati ma il livello è ancora basso, ne aggiungo?
      - Quando riempio misuro con la caraffa o mi regolo sul tappo di livello?
      - Sono già a livello ma mi avanza dell'olio, mi fermo qui?
      - Dopo il rabbocco come capisco se dentro c'è abbastanza olio?
  de:
    title: Füllen nach Ölstand
    text: >-
      Die angegebene Ölmenge in Litern ist nur ein Richtwert. Maßgebend beim Füllen ist der Ölstand.
    asks:
      - Ist die angegebene Ölmenge genau?
      - Woran erkenne ich die richtige Füllung?
      - nach Menge oder Ölstand füllen?
      - Wie weit fülle ich nach?
      - Ölstand prüfen
      - Die angegebenen Liter sind drin, der Stand ist trotzdem zu niedrig, soll ich nachkippen?
      - Gehe ich beim Auffüllen nach dem Messbecher oder nach der Ölstandsschraube?
      - Der Füllstand ist erreicht, aber ich habe noch Öl übrig, soll ich aufhören?
      - Woran merke ich nach dem Nachfüllen, dass genug Öl drin ist?

- id: lubrication_special_cases
  section: Lubrication and maintenance
  lines: [1397, 1399]
  en:
    title: Vertical shafts and unusual conditions
    text: >-
      Tell Servomech if any shaft will not be horizontal, so that it can check the lubrication of
      the upper bearings on vertical shafts. Report any operating conditions outside those described
      too, so that lubricant type and quantity can be assessed.
    asks:
      - Can I run it with a vertical shaft?
      - Does the top bearing get lubricated?
      - What must I tell the maker about lubrication?
      - lubricant for unusual conditions
      - Is tilted mounting a problem?
      - On our mixer one shaft points straight up; will the upper bearing run dry?
      - The box will sit on a slope; does the factory need to know for the lube?
      - We want it at a slant on an inclined conveyor; must the lubrication be checked?
      - Our working conditions are out of the ordinary; who decides the kind and amount of lube?
  it:
    title: Alberi verticali e condizioni particolari
    text: >-
      Se qualche albero non è orizzontale va detto a Servomech, che verifica la lubrificazione dei
      cuscinetti superiori degli alberi verticali. Vanno comunicate anche le condizioni d'uso
      diverse da quelle descritte, per valutare tipo e quantità di lubrificante.
    asks:
      - Può lavorare con un albero verticale?
      - Il cuscinetto in alto viene lubrificato?
      - Cosa devo segnalare per la lubrificazione?
      - lubrificante per condizioni particolari
      - Il montaggio inclinato è un problema?
      - Sul miscelatore un albero guarda in su, il cuscinetto alto resta a secco?
      - Il rinvio lavorerà in pendenza, devo avvisare la ditta per la lubrificazione?
      - Lo montiamo storto su un nastro inclinato, va fatta verificare la lubrificazione?
      - Lavoriamo in condizioni fuori dal normale, chi decide tipo e dose di lubrificante?
  de:
    title: Senkrechte Wellen und besondere Bedingungen
    text: >-
      Liegt eine Welle nicht waagerecht, ist das Servomech zu melden, damit die Schmierung der
      oberen Lager senkrechter Wellen geprüft wird. Auch andere als die beschriebenen
      Einsatzbedingungen sind zu melden, damit Art und Menge des Schmierstoffs bewertet werden.
    asks:
      - Darf eine Welle senkrecht stehen?
      - Wird das obere Lager geschmiert?
      - Was muss ich zur Schmierung melden?
      - Schmierstoff für besondere Bedingungen
      - Ist schräger Einbau ein Problem?
      - Am Rührwerk zeigt eine Welle nach oben, läuft das obere Lager dann trocken?
      - Das Getriebe sitzt später schief, muss das Werk das wegen der Schmierung wissen?
      - Wir bauen es schräg an ein Steigband, muss die Schmierung dafür geprüft werden?
      - Unsere Einsatzbedingungen sind ungewöhnlich, wer legt Sorte und Menge des Schmierstoffs
        fest?

- id: recommended_grease
  section: Lubrication and maintenance
  lines: [1403, 1405]
  en:
    title: Recommended greases
    text: >-
      The recommended greases are AGIP Grease SLL 00, which is the factory fill, and Shell Gadus S5
      V142W.
    asks:
      - Which grease should I use?
      - What grease is in it from the factory?
      - Shell equivalent grease
      - approved grease brands
      - grease type for refilling
      - I need to repack the angle box; which tub of grease should I buy?
      - What is the name of the grease they put in at the works?
      - Our supplier does not carry the original grease; is a second make approved?
      - Some grease came out during a job; what sort do I put back in?
  it:
    title: Grassi consigliati
    text: >-
      I grassi consigliati sono AGIP Grease SLL 00, usato in fabbrica per il primo riempimento, e
      Shell Gadus S5 V142W.
    asks:
      - Che grasso devo usare?
      - Che grasso c'è di fabbrica?
      - grasso Shell equivalente
      - marche di grasso raccomandate
      - tipo di grasso per il rabbocco
      - Devo rimettere il grasso nel rinvio, che barattolo vado a comprare?
      - Come si chiama il grasso che ci mettono dentro in fabbrica?
      - Il nostro fornitore non tiene il grasso originale, c'è un'altra marca ammessa?
      - Durante un intervento è uscito un po' di grasso, di che tipo lo rimetto?
  de:
    title: Empfohlene Fette
    text: >-
      Empfohlen werden die Fette AGIP Grease SLL 00, die Erstfüllung ab Werk, und Shell Gadus S5
      V142W.
    asks:
      - Welches Fett soll ich nehmen?
      - Welches Fett ist ab Werk drin?
      - gleichwertiges Shell-Fett
      - freigegebene Fettmarken
      - Fettsorte zum Nachfüllen
      - Ich muss das Winkelgetriebe neu fetten, welche Dose soll ich kaufen?
      - Wie heißt das Fett, das die im Werk reinmachen?
      - Unser Händler führt das Originalfett nicht, ist noch eine andere Marke freigegeben?
      - Beim Schrauben ist etwas Fett rausgekommen, welche Sorte kommt wieder rein?

- id: recommended_oil
  section: Lubrication and maintenance
  lines: [1407, 1407]
  also: [[1403, 1403], [65, 65]]
  en:
    title: Recommended oils
    text: >-
      The recommended synthetic oils are AGIP Blasia S 220 (printed as Blasias), which is the
      factory fill, and Shell Omala S4 GX. The catalog gives no viscosity grade for the Shell oil
      and does not say that the two can be mixed.
    asks:
      - Which oil should I use?
      - What oil is in it from the factory?
      - Shell equivalent oil
      - gear oil type and viscosity
      - Which lubricant brand is recommended?
      - The service is due; what can of gear oil do I get for this angle box?
      - Is the stuff inside synthetic or mineral, and what is it called?
      - We cannot get the original oil locally; which other make is on the list?
      - I need to top up the mitre box; what kind of oil goes in?
  it:
    title: Oli consigliati
    text: >-
      Gli oli sintetici consigliati sono AGIP Blasia S 220 (stampato Blasias), usato per il primo
      riempimento, e Shell Omala S4 GX. Il catalogo non dà la viscosità dell'olio Shell e non dice
      che i due siano miscibili.
    asks:
      - Che olio devo usare?
      - Che olio c'è di fabbrica?
      - olio Shell equivalente
      - tipo e viscosità dell'olio
      - Che marca di lubrificante è raccomandata?
      - È ora del tagliando, che latta d'olio prendo per questo rinvio?
      - L'olio che c'è dentro è sintetico o minerale, e come si chiama?
      - L'olio originale da noi non si trova, quale altra marca è prevista?
      - Devo fare un rabbocco al rinvio, che razza di olio ci va?
  de:
    title: Empfohlene Öle
    text: >-
      Empfohlen werden die synthetischen Öle AGIP Blasia S 220 (gedruckt als Blasias), die
      Erstfüllung ab Werk, und Shell Omala S4 GX. Der Katalog nennt für das Shell-Öl keine
      Viskosität und sagt nicht, dass beide mischbar sind.
    asks:
      - Welches Öl soll ich nehmen?
      - Welches Öl ist ab Werk drin?
      - gleichwertiges Shell-Öl
      - Getriebeöl Sorte und Viskosität
      - Welche Schmierstoffmarke wird empfohlen?
      - Die Wartung steht an, welchen Kanister Getriebeöl hole ich für das Winkelgetriebe?
      - Ist das Öl da drin synthetisch oder mineralisch, und wie heißt es?
      - Das Originalöl kriegen wir hier nicht, welches andere Fabrikat ist vorgesehen?
      - Ich muss am Winkeltrieb etwas nachgießen, was für ein Öl kommt da rein?
