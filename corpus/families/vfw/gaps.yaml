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
