- id: ratings
  section: Contents
  lines: [13, 30]
  covers: [rated_torque, peak_torque, rated_power, efficiency, static_efficiency, max_input_speed, output_speed, ratios, sizes, motor_sizes, mass, backlash, dimension, shaft_diameter, shaft_length, key, holding_torque]
  en:
    title: Rating chapters
    text: >-
      The chapters with the ratings and dimensions of the T, Z, P, M, R, L, RL and N series and the
      motors are missing from our Tramec text. We can work out what a gearbox must deliver, but
      cannot name a size.
    asks:
      - which Tramec size do I need
      - rated torque of a T series bevel helical gearbox
      - efficiency of a Tramec gearbox
      - data of the shaft-mounted P series
      - Tramec electric motor data
  it:
    title: Capitoli con le prestazioni
    text: >-
      Nel nostro testo Tramec mancano i capitoli con prestazioni e dimensioni delle serie T, Z, P,
      M, R, L, RL, N e dei motori. Possiamo calcolare che cosa deve garantire il riduttore, ma non
      indicare una grandezza.
    asks:
      - che grandezza Tramec mi serve
      - coppia nominale di un ortogonale serie T
      - rendimento di un riduttore Tramec
      - dati dei pendolari serie P
      - dati dei motori elettrici Tramec
  de:
    title: Kapitel mit Leistungsdaten
    text: >-
      In unserem Tramec-Text fehlen die Kapitel mit Leistungsdaten und Maßen der Reihen T, Z, P, M,
      R, L, RL, N und der Motoren. Wir können berechnen, was ein Getriebe leisten muss, aber keine
      Baugröße nennen.
    asks:
      - welche Tramec-Baugröße brauche ich
      - Nennmoment eines Kegelstirnradgetriebes T
      - Wirkungsgrad eines Tramec-Getriebes
      - Daten der Aufsteckgetriebe P
      - Daten der Tramec-Elektromotoren

- id: thermal_ratings
  section: Thermal power
  lines: [277, 277]
  covers: [thermal_power]
  en:
    title: Rated thermal power
    text: >-
      The rated thermal power Pt0 of each gearbox stands in Tramec's product chapters, which our
      text lacks. Given Pt0, we can correct it for your conditions.
    asks:
      - what is the Pt0 of my gearbox
      - thermal power table
  it:
    title: Potenza termica nominale
    text: >-
      La potenza termica nominale Pt0 di ogni riduttore si trova nei capitoli di prodotto Tramec,
      che mancano nel nostro testo. Noto Pt0, possiamo correggerlo per le condizioni reali.
    asks:
      - quanto vale Pt0 del mio riduttore
      - tabella delle potenze termiche
  de:
    title: Thermische Nennleistung
    text: >-
      Die thermische Nennleistung Pt0 jedes Getriebes steht in Tramecs Produktkapiteln, die in
      unserem Text fehlen. Ist Pt0 bekannt, rechnen wir sie auf Ihre Bedingungen um.
    asks:
      - wie hoch ist Pt0 meines Getriebes
      - Tabelle der thermischen Leistungen

- id: shaft_loads
  section: Selection
  lines: [233, 237]
  covers: [radial_load, axial_load]
  en:
    title: Permitted shaft loads
    text: >-
      Our Tramec text lacks the tables of permitted radial and axial loads, and gives no formula for
      a pulley's pull or for a load away from mid-shaft. Check shaft loads with Tramec.
    asks:
      - permitted radial load
      - how do I calculate the belt pull on the shaft
      - maximum thrust load
  it:
    title: Carichi ammessi sugli alberi
    text: >-
      Nel nostro testo Tramec mancano le tabelle dei carichi radiali e assiali ammessi, e non c'è
      una formula per il tiro di una puleggia o per un carico fuori mezzeria. Verificare i carichi
      con Tramec.
    asks:
      - carico radiale ammesso
      - come calcolo il tiro della cinghia sull'albero
      - carico assiale massimo
  de:
    title: Zulässige Wellenlasten
    text: >-
      In unserem Tramec-Text fehlen die Tabellen der zulässigen Radial- und Axiallasten, und es gibt
      keine Formel für Riemenzug oder außermittigen Kraftangriff. Wellenlasten mit Tramec klären.
    asks:
      - zulässige Radiallast
      - wie berechne ich den Riemenzug auf die Welle
      - maximale Axiallast

- id: order_code
  section: Contents
  lines: [13, 30]
  covers: [code]
  en:
    title: Order code
    text: >-
      Our Tramec text has no order code for the gearboxes: only the UDL variator's is there. Ask
      Tramec or your distributor for the designation.
    asks:
      - how do I order a Tramec gearbox
      - Tramec part number
  it:
    title: Codice di ordinazione
    text: >-
      Il nostro testo Tramec non contiene la designazione dei riduttori: c'è solo quella del
      variatore UDL. Chiedere la sigla a Tramec o al distributore.
    asks:
      - come ordino un riduttore Tramec
      - sigla di ordinazione Tramec
  de:
    title: Bestellbezeichnung
    text: >-
      Unser Tramec-Text enthält keinen Bestellschlüssel für die Getriebe, nur den des
      Verstellgetriebes UDL. Die Bezeichnung bitte bei Tramec oder beim Händler erfragen.
    asks:
      - wie bestelle ich ein Tramec-Getriebe
      - Tramec-Bestellnummer

- id: oil_quantity
  section: Installation
  lines: [603, 607]
  also: [[621, 625]]
  covers: [oil_quantity, grease_quantity]
  en:
    title: Oil quantity
    text: >-
      The Tramec text that we have gives no oil quantities and does not say whether the gearboxes
      come filled. The amount depends on the mounting position: see Tramec's use and maintenance
      manual.
    asks:
      - how much oil does it take
      - is it delivered with oil
      - oil capacity in litres
      - I have drained the box, how many litres do I need to refill it?
      - Just unpacked the reducer, is it already filled or shipped dry?
      - How big a can of oil should I buy for one gearbox?
  it:
    title: Quantità d'olio
    text: >-
      Il testo Tramec di cui disponiamo non dà le quantità d'olio e non dice se i riduttori arrivano
      già riempiti. La quantità dipende dalla posizione di montaggio: vedere il manuale Tramec di
      uso e manutenzione.
    asks:
      - quanto olio ci va
      - viene fornito con l'olio
      - litri di olio
      - Ho svuotato il riduttore, quanti litri servono per riempirlo?
      - Ho appena sballato il riduttore, è già pieno o arriva a secco?
      - Che latta d'olio devo comprare per riempire un riduttore?
  de:
    title: Ölmenge
    text: >-
      Der uns vorliegende Tramec-Text nennt keine Ölmengen und sagt nicht, ob die Getriebe befüllt
      geliefert werden. Die Menge hängt von der Einbaulage ab: siehe Tramecs Betriebs- und
      Wartungsanleitung.
    asks:
      - wie viel Öl kommt hinein
      - wird es mit Öl geliefert
      - Füllmenge in Litern
      - Ich habe das Getriebe entleert, wie viele Liter brauche ich zum Befüllen?
      - Das Getriebe ist gerade ausgepackt, ist es schon befüllt oder kommt es trocken?
      - Wie groß muss der Ölkanister für eine Getriebefüllung sein?

- id: atex
  section: Contents
  lines: [1, 30]
  en:
    title: Explosive atmospheres
    text: >-
      The Tramec text that we have says nothing of ATEX or explosive atmospheres, so we cannot
      propose these gearboxes for one.
    asks:
      - is there an ATEX version
      - can it run in an explosive atmosphere
  it:
    title: Atmosfere esplosive
    text: >-
      Il testo Tramec di cui disponiamo non parla di ATEX né di atmosfere esplosive, quindi non
      possiamo proporvi questi riduttori.
    asks:
      - esiste la versione ATEX
      - può lavorare in atmosfera esplosiva
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der uns vorliegende Tramec-Text sagt nichts zu ATEX oder explosionsfähiger Atmosphäre; dafür
      können wir diese Getriebe nicht vorschlagen.
    asks:
      - gibt es eine ATEX-Ausführung
      - darf es im Ex-Bereich laufen

- id: other_data
  section: Contents
  lines: [1, 30]
  covers: [noise, protection, life, stiffness, inertia, bearing, seal]
  en:
    title: Data not given
    text: >-
      The Tramec text that we have gives no noise level, degree of protection, service life,
      stiffness, inertia, or bearing and seal sizes.
    asks:
      - how loud is it
      - which IP rating
      - which bearings and seals are fitted
      - how long does it last
  it:
    title: Dati non indicati
    text: >-
      Il testo Tramec di cui disponiamo non indica rumorosità, grado di protezione, durata,
      rigidezza, inerzia né le misure di cuscinetti e tenute.
    asks:
      - quanto rumore fa
      - che grado IP ha
      - che cuscinetti e paraoli monta
      - quanto dura
  de:
    title: Nicht genannte Daten
    text: >-
      Der uns vorliegende Tramec-Text nennt weder Geräusch, Schutzart, Lebensdauer, Steifigkeit und
      Trägheitsmoment noch Lager- und Dichtungsgrößen.
    asks:
      - wie laut ist es
      - welche Schutzart hat es
      - welche Lager und Dichtringe sind verbaut
      - wie lange hält es

- id: fault_noise
  section: Installation
  lines: [621, 625]
  en:
    title: Tracing noises
    text: >-
      The Tramec text that we have has no fault finding for knocking, whining or grinding, or for a
      unit that has seized.
    asks:
      - It has started knocking on every turn, what could be broken inside?
      - There is a grinding sound coming from the box, what causes that?
      - The reducer whines much more than it used to, is a bearing going?
      - We hear rattling and clicking under load, can we keep running?
      - The motor runs but the box just crunches and nothing turns, what failed?
      - Is there a troubleshooting chart for squealing and other odd sounds?
  it:
    title: Ricerca delle cause di rumori
    text: >-
      Il testo Tramec di cui disponiamo non ha una ricerca guasti per colpi, fischi o sfregamenti,
      né per un gruppo grippato.
    asks:
      - Ha iniziato a battere a ogni giro, cosa può essersi rotto dentro?
      - Dal riduttore viene un rumore come se macinasse, da cosa dipende?
      - Il riduttore fischia molto più di prima, sta partendo un cuscinetto?
      - Sotto carico sentiamo ticchettare e sferragliare, possiamo andare avanti?
      - Il motore gira ma il riduttore gratta e non trascina, cosa ha ceduto?
      - C'è una tabella dei guasti per cigolii e altri rumori strani?
  de:
    title: Ursachen von Geräuschen
    text: >-
      Der uns vorliegende Tramec-Text enthält keine Fehlersuche bei Klopfen, Heulen oder Mahlen und
      keine für ein festgefressenes Getriebe.
    asks:
      - Es klopft neuerdings bei jeder Umdrehung, was kann innen kaputt sein?
      - Aus dem Getriebe kommt ein mahlendes Geräusch, woran liegt das?
      - Das Getriebe heult viel mehr als früher, geht da ein Lager kaputt?
      - Unter Last klackert und rasselt es, können wir so weiterfahren?
      - Der Motor läuft, aber es knirscht nur und nichts dreht, was ist hin?
      - Gibt es eine Störungstabelle für Quietschen und andere komische Geräusche?

- id: fault_leaks
  section: Installation
  lines: [621, 625]
  en:
    title: Tracing oil leaks
    text: >-
      The Tramec text that we have does not say how to trace or cure an oil leak, or how much
      seepage is acceptable.
    asks:
      - There is a puddle under the box every morning, how do I stop it?
      - Oil is dripping from the output shaft, what is the cause?
      - It spits oil out of the vent while running, what is wrong?
      - The housing is sweating oil along the joint, is that still acceptable?
      - How do I find out where the reducer is losing its oil?
      - Can I cure a weeping cover with some sealant from outside?
  it:
    title: Ricerca delle perdite d'olio
    text: >-
      Il testo Tramec di cui disponiamo non dice come individuare o eliminare una perdita d'olio, né
      quanto trafilamento sia accettabile.
    asks:
      - Ogni mattina c'è una pozza sotto il riduttore, come la fermo?
      - Gocciola olio dall'albero di uscita, qual è la causa?
      - Mentre gira sputa olio dallo sfiato, cosa c'è che non va?
      - La cassa trasuda olio lungo la giunzione, è ancora accettabile?
      - Come faccio a capire da dove perde olio il riduttore?
      - Posso sistemare un coperchio che trafila con del sigillante da fuori?
  de:
    title: Ursachen von Ölverlust
    text: >-
      Der uns vorliegende Tramec-Text sagt nicht, wie man ein Ölleck findet oder behebt und wie viel
      Schwitzen zulässig ist.
    asks:
      - Jeden Morgen steht eine Pfütze unter dem Getriebe, wie stelle ich das ab?
      - An der Abtriebswelle tropft Öl heraus, woran liegt das?
      - Im Lauf spuckt es Öl aus dem Entlüfter, was stimmt da nicht?
      - Das Gehäuse schwitzt an der Trennfuge Öl, ist das noch in Ordnung?
      - Wie finde ich heraus, wo das Getriebe undicht ist?
      - Kriege ich einen siffenden Deckel mit Dichtmasse von außen dicht?

- id: fault_heat
  section: Thermal power
  lines: [275, 277]
  en:
    title: Tracing sudden heating
    text: >-
      Our Tramec text limits the oil temperature, but has no fault finding for a unit that suddenly
      runs hotter than before, smells burnt or has a hot spot.
    asks:
      - It ran fine for years and suddenly heats up, what has failed?
      - There is a burnt smell and smoke from the box, what is the fault?
      - One bearing cover is much hotter than the rest, what is broken?
      - Of two identical drives only one is scorching, how do I find the fault?
      - Since last week the temperature keeps climbing though nothing changed, why?
      - The paint has gone brown from heat near one shaft, what is the cause?
  it:
    title: Ricerca delle cause di un riscaldamento improvviso
    text: >-
      Il nostro testo Tramec limita la temperatura dell'olio, ma non ha una ricerca guasti per un
      gruppo che all'improvviso scalda più di prima, odora di bruciato o ha un punto caldo.
    asks:
      - È andato bene per anni e di colpo scalda, cosa si è guastato?
      - Dal riduttore escono fumo e puzza di bruciato, che guasto è?
      - Un coperchio del cuscinetto scotta molto più del resto, cosa si è rotto?
      - Di due gruppi uguali ne scotta uno solo, come trovo il difetto?
      - Da una settimana la temperatura continua a salire senza motivo, perché?
      - Vicino a un albero la vernice è imbrunita dal calore, da cosa dipende?
  de:
    title: Ursachen plötzlicher Erwärmung
    text: >-
      Unser Tramec-Text begrenzt die Öltemperatur, enthält aber keine Fehlersuche für ein Getriebe,
      das plötzlich heißer läuft als zuvor, verbrannt riecht oder eine heiße Stelle hat.
    asks:
      - Es lief jahrelang gut und wird plötzlich heiß, was ist defekt?
      - Das Getriebe qualmt und riecht verbrannt, was ist das für ein Fehler?
      - Ein Lagerdeckel ist viel heißer als der Rest, was ist kaputt?
      - Von zwei gleichen Antrieben glüht nur einer, wie finde ich den Fehler?
      - Seit letzter Woche steigt die Temperatur ohne Grund immer weiter, warum?
      - An einer Welle ist der Lack vor Hitze braun geworden, woher kommt das?

- id: oil_condition
  section: Maintenance
  lines: [639, 657]
  en:
    title: Judging used oil
    text: >-
      The Tramec text that we have does not say what milky, black or frothy oil means, and gives no
      limits for an oil analysis.
    asks:
      - The oil came out milky like coffee with cream, what does that mean?
      - The drained oil is black and stinks, is something damaged?
      - Why is the oil all frothy and full of bubbles after running?
      - The lab found water in our oil sample, how much is acceptable?
      - Which limits apply when we send the used oil for analysis?
      - We found sludge in the bottom of the box, where does it come from?
  it:
    title: Valutare l'olio usato
    text: >-
      Il testo Tramec di cui disponiamo non dice che cosa indichi un olio lattiginoso, nero o
      schiumoso e non dà limiti per un'analisi dell'olio.
    asks:
      - L'olio è uscito color caffellatte, che cosa vuol dire?
      - L'olio scaricato è nero e puzza, si è rovinato qualcosa?
      - Perché dopo il lavoro l'olio è tutto schiuma e bolle?
      - Il laboratorio ha trovato acqua nel campione d'olio, quanta ne è ammessa?
      - Che limiti valgono se mandiamo l'olio usato ad analizzare?
      - Sul fondo del riduttore abbiamo trovato morchia, da dove viene?
  de:
    title: Gebrauchtes Öl beurteilen
    text: >-
      Der uns vorliegende Tramec-Text sagt nicht, was milchiges, schwarzes oder schaumiges Öl
      bedeutet, und nennt keine Grenzwerte für eine Ölanalyse.
    asks:
      - Das Öl kam raus wie Milchkaffee, was hat das zu bedeuten?
      - Das abgelassene Öl ist schwarz und stinkt, ist etwas beschädigt?
      - Warum ist das Öl nach dem Lauf voller Schaum und Blasen?
      - Das Labor hat Wasser in der Ölprobe gefunden, wie viel ist zulässig?
      - Welche Grenzwerte gelten, wenn wir das gebrauchte Öl analysieren lassen?
      - Unten im Getriebe haben wir Schlamm gefunden, woher kommt der?

- id: repair
  section: Installation
  lines: [621, 625]
  en:
    title: Repair and dismantling
    text: >-
      The Tramec text that we have does not describe how to open, repair or overhaul a unit, or how
      to replace bearings, seals or gears.
    asks:
      - How do I strip the box down and put it back together?
      - What are the steps for changing a worn shaft seal?
      - We want to put new bearings in ourselves, how do we shim them?
      - A tooth has snapped off, can the gear be replaced in our workshop?
      - How do I split the housing to get at the insides?
      - Who can rebuild a worn out unit, or is it scrap?
  it:
    title: Riparazione e smontaggio
    text: >-
      Il testo Tramec di cui disponiamo non descrive come aprire, riparare o revisionare un gruppo,
      né come sostituire cuscinetti, tenute o ingranaggi.
    asks:
      - Come faccio a smontare il riduttore pezzo per pezzo e rimontarlo?
      - Quali sono i passaggi per cambiare un paraolio consumato?
      - Vogliamo rifare noi i cuscinetti, come li dobbiamo spessorare?
      - È saltato un dente, si può sostituire l'ingranaggio in officina?
      - Come apro la carcassa per arrivare ai pezzi interni?
      - Chi può revisionare un gruppo consumato, o è da buttare?
  de:
    title: Reparatur und Zerlegen
    text: >-
      Der uns vorliegende Tramec-Text beschreibt nicht, wie man ein Getriebe öffnet, repariert oder
      überholt oder wie man Lager, Dichtringe und Zahnräder tauscht.
    asks:
      - Wie zerlege ich das Getriebe und baue es wieder zusammen?
      - In welchen Schritten wechsle ich einen verschlissenen Simmerring?
      - Wir wollen die Lager selbst erneuern, wie werden sie ausdistanziert?
      - Ein Zahn ist abgebrochen, lässt sich das Rad in unserer Werkstatt tauschen?
      - Wie bekomme ich das Gehäuse auf, um ans Innenleben zu kommen?
      - Wer kann ein verschlissenes Getriebe überholen, oder ist es Schrott?

- id: spare_parts
  section: Contents
  lines: [1, 30]
  en:
    title: Spare parts
    text: >-
      The Tramec text that we have holds no spare parts list, exploded view or repair kit.
    asks:
      - Is there an exploded view with part numbers for the insides?
      - Can I buy a gasket and seal kit for an overhaul?
      - Which wear parts should we keep in our stores for it?
      - I need just the small pinion, is it sold on its own?
      - Where do I find the parts list to order replacement bits?
      - Our unit is quite old, are replacement parts still available?
  it:
    title: Ricambi
    text: >-
      Il testo Tramec di cui disponiamo non contiene elenchi di ricambi, esplosi o kit di
      riparazione.
    asks:
      - C'è un esploso con i codici dei pezzi interni?
      - Posso comprare un kit di guarnizioni e paraoli per la revisione?
      - Quali pezzi di usura conviene tenere a magazzino come ricambio?
      - Mi serve solo il pignoncino interno, lo vendono da solo?
      - Dove trovo la distinta per ordinare i pezzi di ricambio?
      - Il nostro gruppo è piuttosto vecchio, si trovano ancora i ricambi?
  de:
    title: Ersatzteile
    text: >-
      Der uns vorliegende Tramec-Text enthält weder Ersatzteilliste noch Explosionszeichnung oder
      Reparatursatz.
    asks:
      - Gibt es eine Explosionszeichnung mit Teilenummern für das Innenleben?
      - Kann ich für die Überholung einen kompletten Dichtsatz kaufen?
      - Welche Verschleißteile sollten wir uns dafür ins Magazin legen?
      - Ich brauche nur das kleine Ritzel, gibt es das einzeln?
      - Wo finde ich die Stückliste, um Ersatzteile zu bestellen?
      - Unser Gerät ist ziemlich alt, bekommt man dafür noch Teile?

- id: conversion
  section: Installation
  lines: [621, 625]
  en:
    title: Rebuilding a unit
    text: >-
      The Tramec text that we have gives no procedure for fitting other gears or another input to an
      existing unit, or for welding or machining it.
    asks:
      - Can we swap the gears in our existing box to get another ratio?
      - How do I convert a unit with a free input shaft to direct motor mounting?
      - May we weld a bracket straight onto the gearbox housing?
      - Is it allowed to drill and tap extra holes in the casing?
      - Can our workshop bore the hollow shaft out to a larger diameter?
      - Are there instructions for rebuilding a unit we own into another version?
  it:
    title: Trasformare un gruppo
    text: >-
      Il testo Tramec di cui disponiamo non dà procedure per montare altri ingranaggi o un'altra
      entrata su un gruppo esistente, né per saldarlo o lavorarlo.
    asks:
      - Possiamo sostituire gli ingranaggi del riduttore che abbiamo per ottenere un altro rapporto?
      - Come trasformo un riduttore con albero in entrata in uno con attacco motore?
      - Possiamo saldare una staffa direttamente sulla carcassa del riduttore?
      - È permesso fare altri fori filettati nella cassa del riduttore?
      - La nostra officina può allargare al tornio il foro dell'albero cavo?
      - Ci sono istruzioni per modificare un gruppo che abbiamo in un'altra versione?
  de:
    title: Umbau eines Getriebes
    text: >-
      Der uns vorliegende Tramec-Text beschreibt nicht, wie man ein vorhandenes Getriebe auf andere
      Zahnräder oder einen anderen Antrieb umbaut, daran schweißt oder es nacharbeitet.
    asks:
      - Können wir im vorhandenen Getriebe den Radsatz gegen eine andere Übersetzung tauschen?
      - Wie baue ich von freier Antriebswelle auf direkten Motoranbau um?
      - Dürfen wir einen Halter direkt ans Getriebegehäuse schweißen?
      - Ist es erlaubt, zusätzliche Gewindelöcher ins Gehäuse zu bohren?
      - Kann unsere Werkstatt die Hohlwelle auf einen größeren Durchmesser ausdrehen?
      - Gibt es eine Umbauanleitung, um unser Gerät in eine andere Ausführung zu ändern?

- id: disposal
  section: Installation
  lines: [621, 625]
  en:
    title: Disposal
    text: >-
      The Tramec text that we have says nothing about scrapping or recycling a unit, or about
      disposing of used oil and packaging.
    asks:
      - How do we get rid of an old box at the end of its life?
      - Where does the waste oil go once we have drained it?
      - Can the whole unit be thrown in the scrap metal skip?
      - Which parts must be separated for recycling when we scrap the machine?
      - Does the maker take worn out units back for recycling?
      - Does any of it count as hazardous waste when we dispose of it?
  it:
    title: Smaltimento
    text: >-
      Il testo Tramec di cui disponiamo non parla di rottamazione o riciclo dei gruppi, né dello
      smaltimento di olio esausto e imballi.
    asks:
      - Come ci liberiamo di un vecchio riduttore a fine vita?
      - Dove va portato l'olio esausto dopo che l'abbiamo scaricato?
      - Si può buttare il gruppo intero nel cassone del ferro?
      - Quali parti vanno separate per il riciclo quando rottamiamo la macchina?
      - Il costruttore ritira i gruppi fuori uso per riciclarli?
      - C'è qualcosa che va smaltito come rifiuto speciale o pericoloso?
  de:
    title: Entsorgung
    text: >-
      Der uns vorliegende Tramec-Text sagt nichts zum Verschrotten oder Recyceln eines Getriebes und
      nichts zur Entsorgung von Altöl und Verpackung.
    asks:
      - Wie werden wir ein ausgedientes Getriebe am Ende richtig los?
      - Wohin mit dem Altöl, nachdem wir es abgelassen haben?
      - Darf das ganze Ding einfach in den Schrottcontainer?
      - Welche Teile müssen wir beim Verschrotten fürs Recycling trennen?
      - Nimmt der Hersteller ausgediente Geräte zur Verwertung zurück?
      - Gilt beim Entsorgen irgendetwas davon als Sondermüll oder Gefahrstoff?

- id: certificates
  section: Contents
  lines: [1, 30]
  en:
    title: Certificates and approvals
    text: >-
      The Tramec text that we have names no CE declaration, no UL, CSA, marine or hygiene approval,
      no RoHS or REACH statement and no test certificate.
    asks:
      - Does it come with a CE mark and a declaration for our machine file?
      - We export to North America, is it UL or CSA listed?
      - Our customer wants a RoHS and REACH statement, is there one?
      - Can we get a material certificate or a factory test report with it?
      - Is it approved by a classification society for use on ships?
      - The auditor asks for the maker's quality certificate, where is it?
  it:
    title: Certificati e omologazioni
    text: >-
      Il testo Tramec di cui disponiamo non cita dichiarazioni CE, omologazioni UL, CSA, navali o
      igieniche, dichiarazioni RoHS o REACH né certificati di collaudo.
    asks:
      - Arriva con marcatura CE e dichiarazione di conformità o di incorporazione?
      - Esportiamo in Nord America, è omologato UL o CSA?
      - Il cliente vuole la dichiarazione RoHS e REACH, esiste?
      - Possiamo avere il certificato dei materiali o il verbale di collaudo?
      - È approvato da un registro navale per l'uso a bordo?
      - L'ispettore chiede il certificato di qualità del costruttore, dove si trova?
  de:
    title: Zertifikate und Zulassungen
    text: >-
      Der uns vorliegende Tramec-Text nennt keine CE-Erklärung, keine UL-, CSA-, Schiffs- oder
      Hygienezulassung, keine RoHS- oder REACH-Erklärung und kein Prüfzeugnis.
    asks:
      - Kommt es mit CE-Zeichen und einer Konformitäts- oder Einbauerklärung?
      - Wir exportieren nach Nordamerika, hat es eine UL- oder CSA-Zulassung?
      - Unser Kunde will eine Erklärung zu RoHS und REACH, gibt es die?
      - Bekommen wir ein Materialzeugnis oder ein Prüfprotokoll vom Werk dazu?
      - Ist es von einer Klassifikationsgesellschaft für Schiffe abgenommen?
      - Der Auditor fragt nach dem Qualitätszertifikat des Herstellers, wo gibt es das?

- id: special_lubricants
  section: Lubrication
  lines: [530, 549]
  en:
    title: Food-grade and biodegradable oils
    text: >-
      The Tramec text that we have names no lubricant as food grade or biodegradable, and does not
      say whether one may be used.
    asks:
      - We are a bakery, can it be filled with food safe oil?
      - Is there a lube approved for accidental contact with food?
      - The drive works over a river, can I use biodegradable oil?
      - Our dairy's hygiene audit demands NSF registered lubricants, which one fits?
      - Can it be ordered with an eco friendly, plant based oil?
      - We make medicines, is a non-toxic lubricant available for it?
  it:
    title: Oli alimentari e biodegradabili
    text: >-
      Il testo Tramec di cui disponiamo non indica alcun lubrificante come alimentare o
      biodegradabile e non dice se si possa usarne uno.
    asks:
      - Siamo un panificio, si può riempire con olio per uso alimentare?
      - C'è un lubrificante ammesso al contatto accidentale con gli alimenti?
      - Il gruppo lavora sopra un fiume, posso usare olio biodegradabile?
      - In caseificio ci impongono lubrificanti registrati NSF, quale va bene?
      - Si può ordinare con un olio ecologico a base vegetale?
      - Produciamo farmaci, esiste un lubrificante atossico da metterci dentro?
  de:
    title: Lebensmittelöle und biologisch abbaubare Öle
    text: >-
      Der uns vorliegende Tramec-Text weist keinen Schmierstoff als lebensmitteltauglich oder
      biologisch abbaubar aus und sagt nicht, ob ein solcher zulässig ist.
    asks:
      - Wir sind eine Bäckerei, darf da lebensmittelechtes Öl hinein?
      - Gibt es einen Schmierstoff, der zufällig mit Lebensmitteln in Kontakt kommen darf?
      - Der Antrieb sitzt über einem Fluss, kann ich biologisch abbaubares Öl nehmen?
      - Unsere Molkerei verlangt Schmierstoffe mit NSF-Registrierung, welcher passt da?
      - Kann man es mit umweltfreundlichem Bioöl auf Pflanzenbasis bestellen?
      - Wir stellen Arzneimittel her, gibt es dafür einen ungiftigen Schmierstoff?

- id: mixing_oils
  section: Lubrication
  lines: [488, 496]
  en:
    title: Mixing oils
    text: >-
      The Tramec text that we have does not say which oils may be mixed, or how to change over from
      one kind to another.
    asks:
      - Can I mix two different brands of oil in the same box?
      - Someone poured mineral on top of the synthetic, what do we do now?
      - Do glycol oil and ordinary oil get along if they are mixed?
      - What is the procedure for changing over to a different kind of oil?
      - We don't know what is in there, is blending in another oil risky?
      - Will leftovers of the old oil react with the new type?
  it:
    title: Miscelare gli oli
    text: >-
      Il testo Tramec di cui disponiamo non dice quali oli si possano miscelare, né come passare da
      un tipo a un altro.
    asks:
      - Posso mischiare due marche di olio diverse nello stesso riduttore?
      - Qualcuno ha versato del minerale sopra il sintetico, adesso cosa facciamo?
      - L'olio al glicole e quello normale sono compatibili se si mescolano?
      - Qual è la procedura per passare a un altro tipo di olio?
      - Non sappiamo cosa c'è dentro, è rischioso mescolarci un altro olio?
      - I residui dell'olio vecchio fanno reazione con il tipo nuovo?
  de:
    title: Öle mischen
    text: >-
      Der uns vorliegende Tramec-Text sagt nicht, welche Öle mischbar sind und wie man von einer
      Ölart auf eine andere umstellt.
    asks:
      - Darf ich zwei verschiedene Ölmarken im selben Getriebe mischen?
      - Jemand hat Mineralöl auf das synthetische gekippt, was machen wir jetzt?
      - Vertragen sich Glykolöl und normales Öl, wenn sie zusammenkommen?
      - Wie gehe ich beim Umölen auf eine andere Ölart vor?
      - Wir wissen nicht, was drin ist, ist Dazumischen von anderem Öl riskant?
      - Reagieren Reste vom alten Öl mit der neuen Sorte?

- id: warranty
  section: Contents
  lines: [1, 30]
  en:
    title: Warranty
    text: >-
      The Tramec text that we have holds no warranty terms and does not say how to make a claim or
      return a unit.
    asks:
      - How long is the warranty on a new unit?
      - It broke after a few months, will the maker replace it for free?
      - Do we lose the warranty if we open it ourselves?
      - The unit arrived damaged in the crate, how do I make a claim?
      - Can we send back a unit that we ordered by mistake?
      - What does the warranty cover, and who pays for the labour?
  it:
    title: Garanzia
    text: >-
      Il testo Tramec di cui disponiamo non contiene condizioni di garanzia e non dice come fare un
      reclamo o un reso.
    asks:
      - Quanto dura la garanzia su un gruppo comprato nuovo?
      - Si è rotto dopo pochi mesi, il costruttore lo cambia gratis?
      - Perdiamo la garanzia se lo apriamo per conto nostro?
      - È arrivato danneggiato nella cassa, come faccio il reclamo?
      - Possiamo rendere un gruppo che abbiamo ordinato per sbaglio?
      - Che cosa copre la garanzia e chi paga la manodopera?
  de:
    title: Gewährleistung
    text: >-
      Der uns vorliegende Tramec-Text enthält keine Garantiebedingungen und sagt nicht, wie man
      reklamiert oder ein Gerät zurückgibt.
    asks:
      - Wie lange habe ich Garantie auf ein neues Gerät?
      - Es ist nach wenigen Monaten kaputtgegangen, ersetzt der Hersteller es kostenlos?
      - Erlischt die Gewährleistung, wenn wir es selbst aufmachen?
      - Das Gerät kam beschädigt in der Kiste an, wie reklamiere ich?
      - Können wir ein versehentlich bestelltes Gerät wieder zurückschicken?
      - Was deckt die Garantie ab, und wer zahlt die Arbeitszeit?

- id: special_versions
  section: Contents
  lines: [1, 30]
  en:
    title: Stainless, washdown and underwater versions
    text: >-
      The Tramec text that we have lists no stainless, washdown, chemical-resistant or submersible
      version and no special seal materials.
    asks:
      - Is there an all stainless version for our fish processing line?
      - We hose everything down with a pressure washer daily, is there a washdown model?
      - Can the unit work completely under water in a tank?
      - Is there a version that stands up to acid fumes and salt spray?
      - Can I order it with seals in a chemical resistant rubber?
      - Do they make a smooth hygienic design for clean rooms?
  it:
    title: Versioni inox, lavabili e sommerse
    text: >-
      Il testo Tramec di cui disponiamo non elenca versioni inox, lavabili, resistenti agli agenti
      chimici o sommergibili, né materiali speciali per le tenute.
    asks:
      - Esiste una versione tutta inox per la nostra linea del pesce?
      - Laviamo tutto ogni giorno con l'idropulitrice, c'è un modello adatto?
      - Il gruppo può lavorare completamente immerso in una vasca d'acqua?
      - C'è una versione che resiste a vapori acidi e nebbia salina?
      - Posso ordinarlo con paraoli in una gomma resistente ai prodotti chimici?
      - Fanno un'esecuzione igienica liscia per le camere bianche?
  de:
    title: Edelstahl-, Washdown- und Unterwasserausführungen
    text: >-
      Der uns vorliegende Tramec-Text führt keine rostfreie, abwaschbare, chemikalienfeste oder
      tauchfähige Ausführung und keine besonderen Dichtungswerkstoffe auf.
    asks:
      - Gibt es eine Ausführung ganz aus Edelstahl für unsere Fischverarbeitung?
      - Wir gehen täglich mit dem Hochdruckreiniger drüber, gibt es dafür ein Modell?
      - Kann das Gerät in einem Becken ganz unter Wasser laufen?
      - Gibt es eine Variante, die Säuredämpfe und Salznebel aushält?
      - Kann ich es mit Dichtringen aus chemikalienfestem Gummi bestellen?
      - Wird eine glatte Hygieneausführung für den Reinraum angeboten?

- id: factory_finish
  section: Installation
  lines: [597, 601]
  en:
    title: Factory finish
    text: >-
      The Tramec text that we have does not name the factory colour, the kind or thickness of the
      coating, or a corrosion class.
    asks:
      - What colour is it when it leaves the factory?
      - Which RAL shade is the original finish of the housing?
      - Is the factory coating epoxy, powder coat or just primer?
      - How thick is the coat that the maker puts on?
      - Which corrosivity class does the standard factory finish meet?
      - Does it arrive as bare metal or already coated?
  it:
    title: Finitura di fabbrica
    text: >-
      Il testo Tramec di cui disponiamo non indica il colore di fabbrica, il tipo o lo spessore del
      rivestimento, né una classe di corrosività.
    asks:
      - Di che colore è quando esce dalla fabbrica?
      - Che tinta RAL ha la finitura originale della carcassa?
      - Il rivestimento di fabbrica è epossidico, a polvere o solo fondo?
      - Che spessore ha lo strato applicato dal costruttore?
      - A quale classe di corrosività corrisponde la finitura di serie?
      - Arriva grezzo di fusione o ha già un rivestimento?
  de:
    title: Werksanstrich
    text: >-
      Der uns vorliegende Tramec-Text nennt weder den Farbton ab Werk noch Art und Dicke der
      Beschichtung oder eine Korrosionsschutzklasse.
    asks:
      - Welche Farbe hat es, wenn es aus dem Werk kommt?
      - Welchen RAL-Ton hat der originale Anstrich des Gehäuses?
      - Ist die Werksbeschichtung Epoxid, Pulver oder nur eine Grundierung?
      - Wie dick ist die Schicht, die der Hersteller aufträgt?
      - Welche Korrosivitätskategorie erfüllt die serienmäßige Oberfläche ab Werk?
      - Kommt es als roher Guss oder ist es schon beschichtet?

- id: fixing_bolts
  section: Installation
  lines: [563, 567]
  en:
    title: Fixing bolts
    text: >-
      The Tramec text that we have gives no strength class, tightening torque or locking method for
      the bolts that hold a unit or its motor.
    asks:
      - How tight should the bolts holding the feet to the frame be?
      - Which grade of bolt do I need for fastening the box down?
      - Should I put threadlocker on the mounting screws or use spring washers?
      - What do I set the torque wrench to for the motor flange screws?
      - Is there a table of wrench settings for the foundation bolts?
      - Are ordinary hardware store screws strong enough for the mounting holes?
  it:
    title: Viti di fissaggio
    text: >-
      Il testo Tramec di cui disponiamo non dà classe di resistenza, coppia di serraggio o sistema
      antisvitamento per le viti che fissano il gruppo o il motore.
    asks:
      - Quanto vanno tirati i bulloni che tengono i piedi al telaio?
      - Che classe di bulloni serve per fissare il riduttore al basamento?
      - Sulle viti di fissaggio metto il frenafiletti o le rondelle elastiche?
      - A quanto regolo la dinamometrica per le viti della flangia motore?
      - C'è una tabella di serraggio per i bulloni di fondazione?
      - Le viti comuni da ferramenta bastano per i fori di fissaggio?
  de:
    title: Befestigungsschrauben
    text: >-
      Der uns vorliegende Tramec-Text nennt für die Schrauben, die Getriebe oder Motor halten, weder
      Festigkeitsklasse noch Anzugsmoment oder Sicherung.
    asks:
      - Wie fest gehören die Schrauben, die die Füße am Rahmen halten?
      - Welche Schraubengüte brauche ich, um das Getriebe unten festzumachen?
      - Soll ich die Befestigungsschrauben einkleben oder Federringe nehmen?
      - Worauf stelle ich den Drehmomentschlüssel für die Schrauben am Motorflansch?
      - Gibt es eine Tabelle mit Anzugswerten für die Fundamentschrauben?
      - Reichen normale Schrauben aus dem Baumarkt für die Befestigungslöcher?

- id: handling
  section: Installation
  lines: [621, 625]
  en:
    title: Lifting and packing
    text: >-
      The Tramec text that we have does not say where to sling a unit, or how it is packed for
      shipping.
    asks:
      - Where do I hook the slings to get it off the pallet?
      - Does the housing have an eyebolt for picking it up?
      - May I put a strap round the shafts to carry it?
      - How should it be packed for shipping overseas in a container?
      - Can I pick up the whole drive by the motor's eye?
      - How do we strap it down safely on the truck?
  it:
    title: Movimentazione e imballo
    text: >-
      Il testo Tramec di cui disponiamo non dice dove imbracare un gruppo, né come viene imballato
      per la spedizione.
    asks:
      - Dove aggancio le fasce per tirarlo giù dal bancale?
      - La carcassa ha un golfare per tirarlo su?
      - Posso passare una cinghia attorno agli alberi per spostarlo?
      - Come va imballato per una spedizione via mare in container?
      - Posso prendere tutto il gruppo dal golfare del motore?
      - Come lo leghiamo in sicurezza sul pianale del camion?
  de:
    title: Anschlagen und Verpacken
    text: >-
      Der uns vorliegende Tramec-Text sagt nicht, wo ein Getriebe angeschlagen wird und wie es für
      den Versand verpackt ist.
    asks:
      - Wo schlage ich die Gurte an, um es von der Palette zu holen?
      - Hat das Gehäuse eine Ringschraube, an der ich es anhängen kann?
      - Darf ich zum Tragen eine Schlinge um die Wellen legen?
      - Wie muss es für den Seetransport im Container verpackt werden?
      - Kann ich den ganzen Antrieb an der Motoröse anhängen?
      - Wie verzurren wir es sicher auf der Ladefläche vom Lastwagen?
