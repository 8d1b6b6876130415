- id: service_factor_graph
  section: Service factor
  lines: [293, 299]
  covers: [service_factor]
  en:
    title: The service factor graph is missing
    text: >-
      The graph that gives the service factor fs is missing from our copy of the catalog, and
      another maker's table would not apply. Read fs from Bonfiglioli's catalog, by load type,
      starts per hour and hours per day, or ask Bonfiglioli.
    asks:
      - Which service factor do I need for a worm gearbox?
      - What is fs for my hours and starts?
      - Service factor table for VF and W
  it:
    title: Manca il grafico del fattore di servizio
    text: >-
      Nella nostra copia del catalogo manca il grafico del fattore di servizio fs, e la tabella di
      un altro costruttore non sarebbe valida. Ricavare fs dal catalogo Bonfiglioli, in base a tipo
      di carico, avviamenti orari e ore al giorno, o chiederlo a Bonfiglioli.
    asks:
      - Che fattore di servizio serve per un vite senza fine?
      - Quanto vale fs con le mie ore e avviamenti?
      - Tabella del fattore di servizio VF e W
  de:
    title: Das Betriebsfaktor-Diagramm fehlt
    text: >-
      In unserer Katalogfassung fehlt das Diagramm für den Betriebsfaktor fs, und die Tabelle eines
      anderen Herstellers gilt hier nicht. Bitte fs nach Belastungsart, Schaltungen pro Stunde und
      Stunden pro Tag im Bonfiglioli-Katalog ablesen oder bei Bonfiglioli erfragen.
    asks:
      - Welchen Betriebsfaktor braucht ein Schneckengetriebe?
      - Wie groß ist fs bei meinen Stunden und Schaltungen?
      - Betriebsfaktortabelle für VF und W

- id: load_class_limits
  section: Mass acceleration factor
  lines: [295, 311]
  en:
    title: The limits of the load curves are missing
    text: >-
      Our copy of the catalog does not say which values of K belong to the curves K1, K2 and K3.
    asks:
      - Which K value is curve K2?
      - Where does heavy load begin in terms of inertia?
  it:
    title: Mancano i limiti delle curve di carico
    text: >-
      La nostra copia del catalogo non dice quali valori di K corrispondono alle curve K1, K2 e K3.
    asks:
      - Quale valore di K corrisponde alla curva K2?
      - Da quale inerzia il carico è pesante?
  de:
    title: Die Grenzen der Lastkurven fehlen
    text: >-
      Unsere Katalogfassung sagt nicht, welche Werte von K zu den Kurven K1, K2 und K3 gehören.
    asks:
      - Welcher K-Wert gehört zur Kurve K2?
      - Ab welcher Trägheit gilt die Last als schwer?

- id: code_key
  section: Ordering
  lines: [346, 348]
  en:
    title: The order code key is missing
    text: >-
      The key to the order code is missing from our copy of this catalog. The order of the fields
      follows Bonfiglioli's VF-EP / W-EP catalog, and the places of HS, the bore and the ATEX option
      are our inference, so have Bonfiglioli confirm the code.
    asks:
      - How is a VF or W order code built?
      - In which order do the fields of the designation go?
  it:
    title: Manca lo schema del codice d'ordine
    text: >-
      Nella nostra copia di questo catalogo manca lo schema della designazione. L'ordine dei campi
      segue il catalogo Bonfiglioli VF-EP / W-EP, mentre la posizione di HS, del foro e dell'opzione
      ATEX è una nostra deduzione: far confermare il codice a Bonfiglioli.
    asks:
      - Come si compone il codice di un VF o W?
      - In che ordine vanno i campi della designazione?
  de:
    title: Der Bestellschlüssel fehlt
    text: >-
      In unserer Fassung dieses Katalogs fehlt der Bestellschlüssel. Die Reihenfolge der Felder
      folgt dem Bonfiglioli-Katalog VF-EP / W-EP; die Stelle von HS, Bohrung und ATEX-Option ist von
      uns abgeleitet. Bitte die Bezeichnung von Bonfiglioli bestätigen lassen.
    asks:
      - Wie ist die Bestellbezeichnung von VF oder W aufgebaut?
      - In welcher Reihenfolge stehen die Felder?

- id: option_extent
  section: Technical data
  lines: [352, 352]
  en:
    title: Where each ATEX option ends is unclear
    text: >-
      Our copy of the rating tables does not show exactly which ratios each ATEX option spans. We
      read each label as running down to the next, so have Bonfiglioli confirm the option.
  it:
    title: L'estensione delle opzioni ATEX è incerta
    text: >-
      La nostra copia delle tabelle non mostra con esattezza a quali rapporti si estende ogni
      opzione ATEX. Consideriamo ogni dicitura valida fino alla successiva: far confermare l'opzione
      a Bonfiglioli.
  de:
    title: Der Bereich der ATEX-Optionen ist unklar
    text: >-
      Unsere Fassung der Tabellen zeigt nicht genau, für welche Übersetzungen jede ATEX-Option gilt.
      Wir lesen jede Angabe bis zur nächsten; bitte die Option von Bonfiglioli bestätigen lassen.

- id: vf30_options
  section: Technical data
  lines: [540, 541]
  en:
    title: No ATEX option for the fastest VF 30
    text: >-
      For the VF 30 with ratio 7 or 10, our copy of the catalog shows no ATEX option. Ask
      Bonfiglioli which ones apply.
  it:
    title: Nessuna opzione ATEX per i VF 30 più veloci
    text: >-
      Per il VF 30 con rapporto 7 o 10 la nostra copia del catalogo non riporta opzioni ATEX.
      Chiedere a Bonfiglioli quali valgono.
  de:
    title: Keine ATEX-Option für die schnellsten VF 30
    text: >-
      Für das VF 30 mit Übersetzung 7 oder 10 nennt unsere Katalogfassung keine ATEX-Option. Bitte
      bei Bonfiglioli erfragen, welche gelten.

- id: b5_only
  section: Motor adapters
  lines: [687, 691]
  en:
    title: Which adapters come in B5 only
    text: >-
      The marking of the adapters that come in B5 only is lost. We offer B14 only where the catalog
      gives its dimensions.
  it:
    title: Quali predisposizioni sono solo B5
    text: >-
      L'evidenziazione delle predisposizioni solo B5 è andata persa. Proponiamo la B14 solo dove il
      catalogo ne dà le dimensioni.
  de:
    title: Welche Adapter es nur in B5 gibt
    text: >-
      Die Markierung der Adapter, die es nur in B5 gibt, fehlt. Wir bieten B14 nur dort an, wo der
      Katalog die Maße nennt.

- id: kr_pictures
  section: Radial loads
  lines: [443, 446]
  en:
    title: Which drive has which Kr
    text: >-
      The pictures that assign Kr are lost. Following Bonfiglioli's VF-EP / W-EP catalog, 1 is for a
      chain, 1.25 for a gear and 1.5 to 2.0 for a belt, of which we take the upper end.
    asks:
      - Which Kr for a chain, a gear or a belt?
  it:
    title: Quale Kr per quale trasmissione
    text: >-
      Le figure che assegnano Kr sono andate perse. Secondo il catalogo Bonfiglioli VF-EP / W-EP, 1
      vale per la catena, 1,25 per l'ingranaggio e da 1,5 a 2,0 per la cinghia, di cui usiamo il
      valore più alto.
    asks:
      - Quale Kr per catena, ingranaggio o cinghia?
  de:
    title: Welches Kr für welchen Trieb
    text: >-
      Die Bilder zur Zuordnung von Kr fehlen. Nach dem Bonfiglioli-Katalog VF-EP / W-EP gilt 1 für
      Kette, 1,25 für Zahnrad und 1,5 bis 2,0 für Riemen, wovon wir den oberen Wert nehmen.
    asks:
      - Welches Kr gilt für Kette, Zahnrad oder Riemen?

- id: off_centre_load
  section: Radial loads
  lines: [450, 463]
  en:
    title: The formula for an off-centre load is missing
    text: >-
      The formula that uses the constants a, b and c for a radial load away from mid-shaft is
      missing from our copy. For a load further out, ask Bonfiglioli.
    asks:
      - What radial load is allowed at the end of the shaft?
      - How do I use the constants a and b?
  it:
    title: Manca la formula per il carico fuori mezzeria
    text: >-
      Nella nostra copia manca la formula che usa le costanti a, b e c per un carico radiale fuori
      mezzeria. Per un carico più esterno chiedere a Bonfiglioli.
    asks:
      - Che carico radiale è ammesso in punta all'albero?
      - Come si usano le costanti a e b?
  de:
    title: Die Formel für außermittige Last fehlt
    text: >-
      In unserer Fassung fehlt die Formel, die mit den Konstanten a, b und c eine außermittige
      Radiallast umrechnet. Für weiter außen angreifende Lasten bitte Bonfiglioli fragen.
    asks:
      - Welche Radiallast ist am Wellenende zulässig?
      - Wie verwende ich die Konstanten a und b?

- id: self_locking
  section: Service factor
  lines: [297, 297]
  covers: [holding_torque, worm_self_locking]
  en:
    title: Self-locking is not stated
    text: >-
      The catalog does not say that any VF or W is self-locking, and gives no holding torque. Do not
      rely on a worm gear to hold a load: fit a brake, and for lifting consult Bonfiglioli first.
    asks:
      - Is the worm gearbox self-locking?
      - Will it hold the load when the motor stops?
      - Can it be back-driven?
      - Do I need a brake?
  it:
    title: L'irreversibilità non è dichiarata
    text: >-
      Il catalogo non dichiara irreversibile alcun VF o W e non dà una coppia di tenuta. Non
      affidare a una vite senza fine la tenuta del carico: montare un freno e, per i sollevamenti,
      consultare prima Bonfiglioli.
    asks:
      - Il riduttore a vite è irreversibile?
      - Tiene il carico a motore fermo?
      - È autobloccante?
      - Serve un freno?
  de:
    title: Selbsthemmung ist nicht zugesagt
    text: >-
      Der Katalog bezeichnet kein VF oder W als selbsthemmend und nennt kein Haltemoment. Verlassen
      Sie sich nicht darauf, dass ein Schneckengetriebe eine Last hält: eine Bremse vorsehen und bei
      Hubwerken zuerst Bonfiglioli fragen.
    asks:
      - Ist das Schneckengetriebe selbsthemmend?
      - Hält es die Last bei stehendem Motor?
      - Kann es rückwärts angetrieben werden?
      - Brauche ich eine Bremse?

- id: axial_not_tabulated
  section: Axial loads
  lines: [467, 475]
  covers: [axial_load]
  en:
    title: Axial loads follow from the radial rating
    text: >-
      The permitted axial load is not tabulated: it is 0.2 times the permitted radial load of the
      same shaft, or 50% of it when there is no radial load at all.
  it:
    title: I carichi assiali si ricavano dal radiale
    text: >-
      Il carico assiale ammissibile non è tabulato: vale 0,2 volte il carico radiale ammissibile
      dello stesso albero, o il 50% in totale assenza di carico radiale.
  de:
    title: Axiallasten folgen aus der Radiallast
    text: >-
      Die zulässige Axiallast ist nicht tabelliert: Sie beträgt das 0,2-Fache der zulässigen
      Radiallast derselben Welle, ganz ohne Radiallast 50% davon.

- id: peak_not_tabulated
  section: Checks after selection
  lines: [277, 278]
  covers: [peak_torque]
  en:
    title: Peak torque follows from the rated torque
    text: >-
      The peak torque is not tabulated: for brief moments it may reach about 200% of the rated
      torque.
  it:
    title: La coppia di picco si ricava dalla nominale
    text: >-
      La coppia di picco non è tabulata: per brevi istanti può arrivare a circa il 200% della coppia
      nominale.
  de:
    title: Das Spitzenmoment folgt aus dem Nennmoment
    text: >-
      Das Spitzenmoment ist nicht tabelliert: Kurzzeitig darf es etwa 200% des Nennmoments
      erreichen.

- id: w63_oil
  section: Lubrication
  lines: [394, 395]
  also: [[601, 602]]
  en:
    title: No oil quantity for the slowest W 63
    text: >-
      The catalog gives no oil quantity for the W 63 with ratio 80 or 100. Ask Bonfiglioli.
  it:
    title: Manca la quantità d'olio dei W 63 più lenti
    text: >-
      Il catalogo non dà la quantità di olio per il W 63 con rapporto 80 o 100. Chiedere a
      Bonfiglioli.
  de:
    title: Keine Ölmenge für die langsamsten W 63
    text: >-
      Der Katalog nennt keine Ölmenge für das W 63 mit Übersetzung 80 oder 100. Bitte Bonfiglioli
      fragen.

- id: service_intervals
  section: Lubrication
  lines: [378, 380]
  also: [[291, 291]]
  covers: [oil_change, grease_quantity]
  en:
    title: No service intervals
    text: >-
      The catalog gives no oil change or inspection interval and no grease quantity: the synthetic
      oil is a lifetime fill. Periodic maintenance is laid down in Bonfiglioli's manual, which we do
      not have.
    asks:
      - How often do I change the oil?
      - What are the maintenance intervals?
  it:
    title: Nessun intervallo di manutenzione
    text: >-
      Il catalogo non dà intervalli di cambio olio o di controllo né quantità di grasso: l'olio
      sintetico è una carica a vita. La manutenzione periodica è descritta nel manuale Bonfiglioli,
      che non abbiamo.
    asks:
      - Ogni quanto si cambia l'olio?
      - Quali sono gli intervalli di manutenzione?
  de:
    title: Keine Wartungsintervalle
    text: >-
      Der Katalog nennt weder Ölwechsel- oder Prüfintervalle noch eine Fettmenge: Das synthetische
      Öl ist eine Lebensdauerfüllung. Die regelmäßige Wartung steht im Bonfiglioli-Handbuch, das uns
      nicht vorliegt.
    asks:
      - Wie oft muss ich das Öl wechseln?
      - Welche Wartungsintervalle gelten?

- id: drawings
  section: Dimensions
  lines: [859, 863]
  also: [[331, 344], [419, 425]]
  covers: [shaft_length]
  en:
    title: The drawings are missing
    text: >-
      The drawings are missing from our copy, and with them most housing dimensions, the meaning of
      many letters, the flange sides and the places of the oil plugs. See Bonfiglioli's catalog for
      these.
    asks:
      - What are the overall dimensions of the housing?
      - Where is the vent plug in my mounting position?
      - Which side is flange position one?
  it:
    title: Mancano i disegni
    text: >-
      Nella nostra copia mancano i disegni, e con essi gran parte delle quote della cassa, il
      significato di molte lettere, i lati della flangia e la posizione dei tappi. Consultare il
      catalogo Bonfiglioli.
    asks:
      - Quali sono gli ingombri della cassa?
      - Dove va il tappo di sfiato nella mia posizione?
      - Da che lato sta la flangia in posizione uno?
  de:
    title: Die Zeichnungen fehlen
    text: >-
      In unserer Fassung fehlen die Zeichnungen und damit die meisten Gehäusemaße, die Bedeutung
      vieler Buchstaben, die Flanschseiten und die Lage der Ölschrauben. Bitte im
      Bonfiglioli-Katalog nachsehen.
    asks:
      - Welche Außenmaße hat das Gehäuse?
      - Wo sitzt die Entlüftung in meiner Einbaulage?
      - Auf welcher Seite liegt Flanschposition eins?

- id: gas_group
  section: Available options
  lines: [364, 372]
  covers: [worm_gas_group]
  en:
    title: No gas or dust group
    text: >-
      The catalog does not state a gas or dust group, such as IIB, IIC or IIIC. Check the nameplate
      or ask Bonfiglioli.
    asks:
      - Is it approved for IIC?
      - Can it be used with hydrogen?
  it:
    title: Nessun gruppo di gas o polveri
    text: >-
      Il catalogo non indica il gruppo di gas o polveri, come IIB, IIC o IIIC. Controllare la targa
      o chiedere a Bonfiglioli.
    asks:
      - È certificato IIC?
      - Si può usare con idrogeno?
  de:
    title: Keine Gas- oder Staubgruppe
    text: >-
      Der Katalog nennt keine Gas- oder Staubgruppe wie IIB, IIC oder IIIC. Bitte das Typenschild
      prüfen oder Bonfiglioli fragen.
    asks:
      - Ist es für IIC zugelassen?
      - Darf es mit Wasserstoff eingesetzt werden?

- id: unrated_properties
  section: Technical data
  lines: [479, 481]
  covers: [thermal_power, backlash, stiffness, noise, life, protection]
  en:
    title: Data that the catalog does not give
    text: >-
      The VF/W ATEX catalog gives no thermal power, backlash, torsional stiffness, noise level,
      service life or IP rating. Ask Bonfiglioli for these.
    asks:
      - How loud is the worm gearbox?
      - How much backlash does it have?
      - What is its IP rating?
  it:
    title: Dati che il catalogo non riporta
    text: >-
      Il catalogo VF/W ATEX non indica potenza termica, gioco, rigidezza torsionale, rumorosità,
      durata né grado IP. Chiederli a Bonfiglioli.
    asks:
      - Quanto è rumoroso il riduttore a vite?
      - Quanto gioco ha?
      - Che grado IP ha?
  de:
    title: Daten, die der Katalog nicht nennt
    text: >-
      Der VF/W-ATEX-Katalog nennt weder Wärmegrenzleistung noch Verdrehspiel, Verdrehsteifigkeit,
      Geräusch, Lebensdauer oder IP-Schutzart. Bitte bei Bonfiglioli erfragen.
    asks:
      - Wie laut ist das Schneckengetriebe?
      - Wie viel Spiel hat es?
      - Welche IP-Schutzart hat es?

- id: spare_parts
  section: Construction of the ATEX units
  lines: [317, 323]
  covers: [bearing, seal]
  en:
    title: No spare parts list
    text: >-
      The catalog lists no bearings, seal sizes or other spare parts; it says only that the seals
      are of fluoro-elastomer. Ask Bonfiglioli.
    asks:
      - Which bearings are inside?
      - What size is the oil seal?
  it:
    title: Nessun elenco ricambi
    text: >-
      Il catalogo non elenca cuscinetti, misure delle tenute o altri ricambi; dice solo che le
      tenute sono in fluoroelastomero. Chiedere a Bonfiglioli.
    asks:
      - Che cuscinetti monta?
      - Che misura ha il paraolio?
  de:
    title: Keine Ersatzteilliste
    text: >-
      Der Katalog nennt keine Lager, Dichtringgrößen oder sonstigen Ersatzteile, nur dass die
      Dichtringe aus Fluorelastomer sind. Bitte Bonfiglioli fragen.
    asks:
      - Welche Lager sind verbaut?
      - Welche Größe hat der Wellendichtring?

- id: fault_finding
  section: Use, installation and maintenance
  lines: [205, 215]
  en:
    title: No fault finding
    text: >-
      The catalog has no fault-finding guide: it does not explain noises, vibration, overheating,
      leaks or an output that stops turning.
    asks:
      - The box has started knocking and grinding, what is wrong with it?
      - Why is it suddenly running much hotter than it used to?
      - Oil is dripping out along the shaft, what is causing the leak?
      - The motor spins but the output slips or stands still, what has broken?
      - We found golden flakes in the drained oil, is something failing?
      - The whole drive shakes and squeals since last week, how do I find the fault?
  it:
    title: Nessuna ricerca guasti
    text: >-
      Il catalogo non ha una guida ai guasti: non spiega rumori, vibrazioni, surriscaldamenti,
      perdite o un'uscita che non gira più.
    asks:
      - Il riduttore ha iniziato a battere e grattare, che cos'ha?
      - Perché da qualche giorno scalda molto più di prima?
      - Gocciola olio lungo l'albero, da cosa dipende la perdita?
      - Il motore gira ma l'uscita slitta o resta ferma, cosa si è rotto?
      - Nell'olio scaricato c'è della limatura dorata, sta cedendo qualcosa?
      - Da una settimana vibra tutto e fischia, come trovo il guasto?
  de:
    title: Keine Fehlersuche
    text: >-
      Der Katalog enthält keine Fehlersuche: Geräusche, Schwingungen, Überhitzung, Leckagen oder ein
      stehender Abtrieb werden nicht erklärt.
    asks:
      - Das Getriebe klopft und mahlt neuerdings, was ist da kaputt?
      - Warum wird es plötzlich viel heißer als früher?
      - An der Welle tropft Öl heraus, woher kommt das Leck?
      - Der Motor dreht, aber der Abtrieb rutscht oder steht, was ist gebrochen?
      - Im Altöl waren goldene Späne, geht da etwas kaputt?
      - Seit letzter Woche rappelt und quietscht der Antrieb, wie finde ich den Fehler?

- id: repair
  section: Use, installation and maintenance
  lines: [205, 215]
  en:
    title: No repair instructions
    text: >-
      The catalog does not describe how to remove, dismantle, repair or rebuild a VF or W, nor who
      may do so.
    asks:
      - How do I strip the box down and put it back together?
      - The worm wheel is chewed up, can we replace it in our own workshop?
      - What are the steps for pulling a worn seal and pressing in a new one?
      - It has rusted solid onto the machine shaft, how do I get it off?
      - Can we swap the gear set ourselves to convert it to another ratio?
      - Can a worn-out unit be overhauled, and who is allowed to open it?
  it:
    title: Nessuna istruzione di riparazione
    text: >-
      Il catalogo non descrive come smontare, riparare o trasformare un VF o W, né chi può farlo.
    asks:
      - Come si apre il riduttore e come lo rimonto poi?
      - La corona è mangiata, possiamo sostituirla nella nostra officina?
      - Come si fa a estrarre un paraolio consumato e piantare quello nuovo?
      - Si è inchiodato per la ruggine sull'albero della macchina, come lo sfilo?
      - Possiamo cambiare da soli vite e corona per trasformarlo in un altro rapporto?
      - Un riduttore usurato si può revisionare, e chi può aprirlo?
  de:
    title: Keine Reparaturanleitung
    text: >-
      Der Katalog beschreibt nicht, wie ein VF oder W abgebaut, zerlegt, repariert oder umgebaut
      wird und wer das darf.
    asks:
      - Wie zerlege ich das Getriebe und baue es wieder zusammen?
      - Das Schneckenrad ist abgefressen, können wir es in der eigenen Werkstatt tauschen?
      - Wie ziehe ich einen verschlissenen Simmerring und presse den neuen ein?
      - Es ist auf der Maschinenwelle festgerostet, wie kriege ich es runter?
      - Können wir den Radsatz selbst tauschen und auf eine andere Übersetzung umbauen?
      - Lässt sich ein verschlissenes Getriebe überholen, und wer darf es öffnen?

- id: disposal
  section: Use, installation and maintenance
  lines: [205, 215]
  en:
    title: Nothing on disposal
    text: >-
      The catalog says nothing about scrapping or recycling the gearbox or disposing of its used
      oil.
    asks:
      - How do we get rid of an old box properly?
      - Can the dead unit just go in the scrap metal skip?
      - Where do we take the waste oil after draining it?
      - Which parts can be recycled when the line is torn down?
      - Does the manufacturer take back worn-out units for scrapping?
      - Our environmental officer wants a waste code and disposal instructions for it.
  it:
    title: Nulla sullo smaltimento
    text: >-
      Il catalogo non dice nulla su rottamazione o riciclo del riduttore né sullo smaltimento
      dell'olio usato.
    asks:
      - Come ci liberiamo in regola di un vecchio riduttore?
      - Quello rotto si può buttare nel cassone del ferro?
      - Dove dobbiamo portare l'olio esausto dopo averlo scaricato?
      - Quali pezzi si possono riciclare quando smantelliamo la linea?
      - Il costruttore ritira i riduttori a fine vita per rottamarli?
      - Il responsabile ambientale vuole il codice rifiuto e le istruzioni di smaltimento.
  de:
    title: Nichts zur Entsorgung
    text: >-
      Der Katalog sagt nichts zum Verschrotten oder Recyceln des Getriebes und zur Entsorgung des
      Altöls.
    asks:
      - Wie werden wir ein altes Getriebe vorschriftsmäßig los?
      - Darf das kaputte Teil einfach in den Schrottcontainer?
      - Wohin bringen wir das Altöl nach dem Ablassen?
      - Welche Teile lassen sich recyceln, wenn die Anlage abgerissen wird?
      - Nimmt der Hersteller ausgediente Getriebe zum Verschrotten zurück?
      - Unser Umweltbeauftragter will einen Abfallschlüssel und Entsorgungshinweise dafür.

- id: other_approvals
  section: Declaration of conformity
  lines: [197, 203]
  en:
    title: No approvals beyond ATEX
    text: >-
      Apart from ATEX, the catalog names no approval or certificate, such as IECEx, UL, CSA, UKCA,
      EAC, RoHS, REACH or a marine class.
    asks:
      - The machine ships to America, is the box UL or CSA listed?
      - Our Australian customer insists on IECEx, does it have that?
      - Purchasing needs a RoHS and REACH statement, can you send one?
      - Is it type approved by a marine class society for use on ships?
      - Does it carry UKCA or EAC marks for export?
      - Does it have an FDA or EHEDG hygiene approval for our dairy?
  it:
    title: Nessuna omologazione oltre ad ATEX
    text: >-
      Oltre ad ATEX il catalogo non cita omologazioni o certificati come IECEx, UL, CSA, UKCA, EAC,
      RoHS, REACH o di un registro navale.
    asks:
      - La macchina va in America, il riduttore è omologato UL o CSA?
      - Il nostro cliente australiano pretende la IECEx, ce l'ha?
      - Agli acquisti serve la dichiarazione RoHS e REACH, potete mandarla?
      - È approvato da un registro navale per l'uso a bordo?
      - Ha il marchio UKCA o EAC per poterlo esportare?
      - Ha un'approvazione igienica FDA o EHEDG per il nostro caseificio?
  de:
    title: Keine Zulassungen außer ATEX
    text: >-
      Außer ATEX nennt der Katalog keine Zulassung oder Bescheinigung wie IECEx, UL, CSA, UKCA, EAC,
      RoHS, REACH oder eine Schiffsklasse.
    asks:
      - Die Maschine geht nach Amerika, hat das Getriebe UL oder CSA?
      - Unser australischer Kunde besteht auf IECEx, hat es das?
      - Der Einkauf braucht eine Erklärung zu RoHS und REACH, gibt es die?
      - Hat es die Abnahme einer Klassifikationsgesellschaft für den Einsatz auf Schiffen?
      - Trägt es ein UKCA- oder EAC-Zeichen für den Export?
      - Hat es eine Hygienezulassung nach FDA oder EHEDG für unsere Molkerei?

- id: special_lubricants
  section: Lubrication
  lines: [376, 410]
  en:
    title: No other lubricants
    text: >-
      The catalog names a single oil. It lists no food-grade or biodegradable lubricant and no
      equivalents of other brands, and says nothing about mixing oils.
    asks:
      - We are a bakery, can it be supplied with food-safe lube?
      - Is there an NSF registered fill for accidental contact with food?
      - It works beside a river, is a biodegradable fill available?
      - We stock another brand, is there a cross-reference list of equivalents?
      - What happens if two different makes of lube get mixed?
      - Can I order an eco-friendly, plant-based lubricant instead of the usual one?
  it:
    title: Nessun altro lubrificante
    text: >-
      Il catalogo indica un solo olio. Non elenca lubrificanti alimentari o biodegradabili né
      equivalenti di altre marche, e non dice nulla sulla miscelazione.
    asks:
      - Siamo un panificio, si può avere con lubrificante alimentare?
      - C'è una carica atossica registrata NSF per contatto accidentale con alimenti?
      - Lavora vicino a un fiume, esiste una carica biodegradabile?
      - Noi teniamo un'altra marca, c'è una tabella degli equivalenti?
      - Cosa succede se si mischiano lubrificanti di due marche diverse?
      - Posso ordinarlo con un lubrificante ecologico vegetale al posto del solito?
  de:
    title: Keine anderen Schmierstoffe
    text: >-
      Der Katalog nennt nur ein Öl. Lebensmitteltaugliche oder biologisch abbaubare Schmierstoffe,
      Vergleichsöle anderer Marken und die Mischbarkeit führt er nicht auf.
    asks:
      - Wir sind eine Bäckerei, gibt es das mit lebensmittelechtem Schmierstoff?
      - Gibt es eine NSF-registrierte Füllung für zufälligen Kontakt mit Lebensmitteln?
      - Es läuft an einem Fluss, ist eine biologisch abbaubare Füllung lieferbar?
      - Wir führen eine andere Marke, gibt es eine Vergleichsliste?
      - Was passiert, wenn Schmierstoffe zweier Hersteller vermischt werden?
      - Kann ich statt des üblichen ein umweltfreundliches Bioöl bestellen?

- id: warranty
  section: Use, installation and maintenance
  lines: [205, 215]
  en:
    title: No warranty terms
    text: >-
      The catalog states no warranty period and no terms for claims or returns.
    asks:
      - How many months of guarantee do we get on the box?
      - It failed after a few weeks, will it be replaced for free?
      - What does the warranty cover and what is left out?
      - How do I put in a claim for a faulty unit?
      - Does the guarantee run from delivery or from first use?
      - We bought the wrong one, can we send it back for a refund?
  it:
    title: Nessuna condizione di garanzia
    text: >-
      Il catalogo non indica la durata della garanzia né le condizioni per reclami o resi.
    asks:
      - Quanti mesi di garanzia ci date sul riduttore?
      - Si è rotto dopo poche settimane, ce lo cambiano gratis?
      - Che cosa copre la garanzia e che cosa resta fuori?
      - Come apro un reclamo per un pezzo difettoso?
      - La garanzia parte dalla consegna o dal primo utilizzo?
      - Abbiamo comprato quello sbagliato, possiamo fare il reso con rimborso?
  de:
    title: Keine Garantiebedingungen
    text: >-
      Der Katalog nennt weder eine Garantiezeit noch Bedingungen für Reklamationen oder Rückgaben.
    asks:
      - Wie viele Monate Garantie bekommen wir auf das Getriebe?
      - Es ist nach wenigen Wochen ausgefallen, wird es kostenlos ersetzt?
      - Was deckt die Gewährleistung ab und was nicht?
      - Wie reklamiere ich ein fehlerhaftes Getriebe beim Hersteller?
      - Läuft die Garantie ab Lieferung oder ab dem ersten Einsatz?
      - Wir haben das falsche gekauft, können wir es gegen Gutschrift zurückschicken?

- id: unlisted_versions
  section: Available options
  lines: [350, 372]
  en:
    title: Versions that the catalog does not list
    text: >-
      This catalog lists no stainless or washdown version, double worm unit, NEMA input, backstop,
      torque arm or shrink disc for the VF and W.
    asks:
      - Is there an all-stainless washdown model for our fish plant?
      - Can I get two worm boxes piggybacked for a really slow crawl?
      - Do you do a NEMA C-face input for the American market?
      - Can it be supplied with a built-in backstop or one-way clutch?
      - Is there a torque arm to stop it spinning with the shaft?
      - Can I have it with a shrink disc instead of the keyway?
  it:
    title: Versioni che il catalogo non elenca
    text: >-
      Questo catalogo non elenca per VF e W versioni inox o da lavaggio, combinati a doppia vite,
      entrate NEMA, antiretro, bracci di reazione o calettatori.
    asks:
      - Esiste un modello tutto inox da lavaggio per la lavorazione del pesce?
      - Si può avere un combinato a doppia vite per andare lentissimi?
      - Fate anche l'attacco motore NEMA per il mercato americano?
      - Si può avere con antiretro o ruota libera incorporati?
      - C'è un braccio di reazione perché non giri insieme all'albero?
      - Posso averlo con il calettatore al posto della chiavetta?
  de:
    title: Ausführungen, die der Katalog nicht führt
    text: >-
      Dieser Katalog führt für VF und W keine Edelstahl- oder Washdown-Ausführung, kein
      Doppelschneckengetriebe, keinen NEMA-Eingang, keine Rücklaufsperre, Drehmomentstütze oder
      Schrumpfscheibe.
    asks:
      - Gibt es ein Modell ganz aus Edelstahl für unsere Fischverarbeitung?
      - Bekomme ich ein Doppelschneckengetriebe für ganz langsamen Kriechgang?
      - Habt ihr einen NEMA-Eingang für den amerikanischen Markt?
      - Ist es mit eingebauter Rücklaufsperre oder Freilauf lieferbar?
      - Gibt es eine Drehmomentstütze, damit es sich nicht mitdreht?
      - Kann ich es mit Schrumpfscheibe statt Passfedernut haben?

- id: paint
  section: Construction of the ATEX units
  lines: [317, 323]
  en:
    title: Nothing on paint
    text: >-
      The catalog says nothing about paint, colour or corrosion protection, nor whether an ATEX unit
      may be repainted.
    asks:
      - What colour does the box come in, and is it painted at all?
      - Can we spray over it to match the rest of our machine?
      - Can I order it in our own RAL shade?
      - It will stand in salty sea air, is the coating up to that?
      - Which primer should we use, and how thick may the coat be?
      - Is there a tougher anti-rust finish for wet surroundings?
  it:
    title: Nulla sulla verniciatura
    text: >-
      Il catalogo non dice nulla su vernice, colore o protezione dalla corrosione, né se un gruppo
      ATEX si possa riverniciare.
    asks:
      - Di che colore arriva il riduttore, ed è verniciato oppure no?
      - Possiamo dargli una mano di vernice come il resto della macchina?
      - Si può ordinare nella nostra tinta RAL aziendale?
      - Starà in mezzo alla salsedine, il rivestimento la regge?
      - Che fondo dobbiamo usare e quanto può essere spessa la mano?
      - C'è un trattamento antiruggine più resistente per posti bagnati?
  de:
    title: Nichts zur Lackierung
    text: >-
      Der Katalog sagt nichts zu Lack, Farbton oder Korrosionsschutz und auch nicht, ob ein
      ATEX-Getriebe überlackiert werden darf.
    asks:
      - Welche Farbe hat das Getriebe, und ist es überhaupt lackiert?
      - Dürfen wir es passend zum Rest der Maschine überlackieren?
      - Kann ich es in unserem eigenen RAL-Ton bestellen?
      - Es steht in salziger Seeluft, hält die Beschichtung das aus?
      - Welche Grundierung sollen wir nehmen, und wie dick darf der Anstrich sein?
      - Gibt es einen stärkeren Rostschutz für nasse Umgebung?

- id: materials
  section: Construction of the ATEX units
  lines: [317, 323]
  en:
    title: Housing and gear materials are not stated
    text: >-
      The catalog does not say which metals the housing, worm and wheel are made of, or how they are
      hardened.
    asks:
      - Is the casing cast iron or is it aluminium?
      - Is the worm wheel bronze, and if so which alloy?
      - Is the worm itself hardened and ground, or left soft?
      - Our process bans copper, is there any brass or bronze inside?
      - Is the body die-cast light alloy or something heavier?
      - The customer wants to know which metals the gears are cut from.
  it:
    title: I materiali di cassa e ingranaggi non sono indicati
    text: >-
      Il catalogo non dice di quali metalli siano fatte cassa, vite e corona, né come siano
      trattate.
    asks:
      - La cassa è di ghisa oppure di alluminio?
      - La corona è di bronzo, e se sì di quale lega?
      - La vite è cementata e rettificata oppure è lasciata tenera?
      - Nel nostro processo il rame è vietato, dentro c'è ottone o bronzo?
      - Il corpo è in lega leggera pressofusa o qualcosa di più pesante?
      - Il cliente vuole sapere di che metallo sono gli ingranaggi.
  de:
    title: Gehäuse- und Verzahnungswerkstoffe fehlen
    text: >-
      Der Katalog sagt nicht, aus welchen Metallen Gehäuse, Schnecke und Schneckenrad bestehen und
      wie sie gehärtet sind.
    asks:
      - Ist das Gehäuse aus Grauguss oder aus Alu?
      - Ist das Schneckenrad aus Bronze, und wenn ja aus welcher?
      - Ist die Schnecke gehärtet und geschliffen oder weich?
      - Bei uns ist Kupfer verboten, steckt da Messing oder Buntmetall drin?
      - Ist der Körper aus Leichtmetall-Druckguss oder etwas Schwererem?
      - Der Kunde will wissen, aus welchem Metall die Zahnräder sind.

- id: fitting_steps
  section: Use, installation and maintenance
  lines: [205, 215]
  en:
    title: No fitting or running-in instructions
    text: >-
      The catalog gives no bolt tightening torques, assembly steps or running-in procedure. For
      installation it refers to Bonfiglioli's manual, which we do not have.
    asks:
      - How tight do I do up the fixing bolts?
      - Should the screws get threadlocker, and which grade of screw do we use?
      - Do I smear anti-seize on the motor shaft before sliding it in?
      - Does a new box need breaking in gently for the first hours?
      - May I tap the coupling on with a hammer, or should I warm it?
      - What do I set the torque wrench to for the flange screws?
  it:
    title: Nessuna istruzione di montaggio o rodaggio
    text: >-
      Il catalogo non dà coppie di serraggio, fasi di montaggio o una procedura di rodaggio. Per
      l'installazione rimanda al manuale Bonfiglioli, che non abbiamo.
    asks:
      - Quanto devo stringere i bulloni di fissaggio del riduttore?
      - Sulle viti ci va il frenafiletti, e di che classe le prendo?
      - Devo spalmare pasta antigrippante sull'albero motore prima di infilarlo?
      - Un riduttore nuovo ha bisogno di rodaggio nelle prime ore?
      - Posso piantare il giunto a martellate o devo scaldarlo?
      - A quanto regolo la dinamometrica per le viti della flangia?
  de:
    title: Keine Montage- oder Einlaufanleitung
    text: >-
      Der Katalog nennt keine Anzugsmomente, Montageschritte oder Einlaufvorschrift. Zur
      Installation verweist er auf das Bonfiglioli-Handbuch, das uns nicht vorliegt.
    asks:
      - Wie fest muss ich die Befestigungsschrauben am Getriebe anziehen?
      - Kommt Schraubensicherung drauf, und welche Festigkeitsklasse nehmen wir?
      - Soll ich die Motorwelle vor dem Einschieben mit Montagepaste einstreichen?
      - Muss ein neues Getriebe die ersten Stunden schonend einlaufen?
      - Darf ich die Kupplung mit dem Hammer auftreiben oder soll ich sie anwärmen?
      - Worauf stelle ich den Drehmomentschlüssel für die Flanschschrauben ein?

- id: rotation
  section: Technical data
  lines: [479, 481]
  en:
    title: The direction of rotation is not stated
    text: >-
      The catalog does not say which way the output turns for a given input direction, nor whether
      the worm is right-handed or left-handed.
    asks:
      - If the motor turns clockwise, which way does the output go?
      - Is the worm cut with a right-hand or a left-hand thread?
      - Does the box have a preferred direction of rotation?
      - Can I order one that turns the opposite way round?
      - Before wiring up, how do I know which direction the conveyor will run?
      - Seen from the shaft end, does it turn clockwise or anticlockwise?
  it:
    title: Il senso di rotazione non è indicato
    text: >-
      Il catalogo non dice in che senso gira l'uscita per un dato senso in entrata, né se la vite è
      destra o sinistra.
    asks:
      - Se il motore gira in senso orario, da che parte gira l'uscita?
      - La vite senza fine ha l'elica destra oppure sinistra?
      - Il riduttore ha un senso di rotazione preferito?
      - Posso ordinarne uno che giri dalla parte opposta?
      - Prima di cablare, come so in che direzione andrà il nastro?
      - Guardando l'albero di fronte, gira in senso orario o antiorario?
  de:
    title: Die Drehrichtung ist nicht angegeben
    text: >-
      Der Katalog sagt nicht, wie herum der Abtrieb bei gegebener Antriebsrichtung dreht und ob die
      Schnecke rechts- oder linksgängig ist.
    asks:
      - Wenn der Motor rechtsherum läuft, wie herum dreht dann der Abtrieb?
      - Ist die Schnecke rechtsgängig oder linksgängig geschnitten worden?
      - Gibt es bei dem Getriebe eine bevorzugte Drehrichtung?
      - Kann ich eins bestellen, das genau andersherum dreht?
      - Woher weiß ich vor dem Anklemmen, in welche Richtung das Band läuft?
      - Dreht es auf die Welle gesehen im oder gegen den Uhrzeigersinn?
