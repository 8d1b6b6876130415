- id: overview
  section: Worm gearboxes for explosive atmospheres
  lines: [3, 11]
  also: [[191, 195], [315, 315]]
  en:
    title: What the VF and W series are
    text: >-
      VF and W are Bonfiglioli's worm gearboxes. This catalog covers their ATEX versions, built to
      directive 2014/34/EU for places with an explosion risk, in categories 2 and 3 only.
    asks:
      - What is the VF/W series?
      - Tell me about the Bonfiglioli worm gearboxes
      - Do you have an explosion-proof reducer?
      - Who makes the VF and W?
      - Are the worm drives ATEX compliant?
  it:
    title: Che cosa sono le serie VF e W
    text: >-
      VF e W sono i riduttori a vite senza fine di Bonfiglioli. Il catalogo ne tratta le versioni
      ATEX, conformi alla direttiva 2014/34/UE per luoghi a rischio di esplosione, nelle sole
      categorie 2 e 3.
    asks:
      - Che cos'è la serie VF/W?
      - Parlami dei vite senza fine Bonfiglioli
      - Avete un riduttore antideflagrante?
      - Chi produce i VF e i W?
      - I riduttori a vite sono a norma ATEX?
  de:
    title: Was die Baureihen VF und W sind
    text: >-
      VF und W sind die Schneckengetriebe von Bonfiglioli. Der Katalog behandelt ihre
      ATEX-Ausführungen nach Richtlinie 2014/34/EU für explosionsgefährdete Bereiche, nur in den
      Kategorien 2 und 3.
    asks:
      - Was ist die Baureihe VF/W?
      - Infos zu den Bonfiglioli-Schneckengetrieben
      - Gibt es ein explosionsgeschütztes Getriebe?
      - Wer stellt VF und W her?
      - Sind die Schneckengetriebe ATEX-konform?

- id: construction
  section: Construction of ATEX units
  lines: [317, 329]
  en:
    title: Construction features of the ATEX units
    text: >-
      The ATEX units have fluoro-elastomer seals, no plastic parts, service plugs for checking the
      oil level and a nameplate that shows category and type of protection. They are filled at the
      factory for the ordered mounting position, except the W110 in V5, in V6 or with a B14 motor
      flange.
    asks:
      - What is special about the ATEX version?
      - Design features of the worm gearbox
      - How is an Ex unit built?
      - Are there any plastic parts?
      - What equipment comes as standard on ATEX units?
      - What do I actually get extra when I pay for the explosion-proof build?
      - Our spec bans plastic bits because of static, does this box have any?
      - What has been done to the box to make it fit for hazardous areas?
      - My buyer asks what sets the Ex model apart, what can I tell him?
  it:
    title: Caratteristiche costruttive dei gruppi ATEX
    text: >-
      I gruppi ATEX hanno tenute in fluoroelastomero, nessuna parte in plastica, tappi di servizio
      per verificare il livello dell'olio e una targa con categoria e tipo di protezione. Escono di
      fabbrica già riempiti per la posizione ordinata, tranne il W110 in V5, in V6 o con flangia
      motore B14.
    asks:
      - Che cosa ha di speciale la versione ATEX?
      - Caratteristiche del riduttore a vite
      - Com'è costruito un gruppo Ex?
      - Ci sono componenti in plastica?
      - Qual è la dotazione di serie dei gruppi ATEX?
      - Cosa mi date in più quando pago l'esecuzione antideflagrante?
      - Il capitolato vieta pezzi di plastica per le cariche statiche, qui ce ne sono?
      - Che accorgimenti ha il riduttore per poter andare in area classificata?
      - L'ufficio acquisti chiede cosa ha di diverso il modello Ex, cosa rispondo?
  de:
    title: Konstruktionsmerkmale der ATEX-Getriebe
    text: >-
      Die ATEX-Getriebe haben Dichtringe aus Fluorelastomer, keine Kunststoffteile, Serviceschrauben
      zur Ölstandskontrolle und ein Typenschild mit Kategorie und Zündschutzart. Sie werden ab Werk
      für die bestellte Einbaulage befüllt, außer dem W110 in V5, in V6 oder mit Motorflansch B14.
    asks:
      - Was ist an der ATEX-Ausführung besonders?
      - Merkmale des Schneckengetriebes
      - Wie ist ein Ex-Getriebe aufgebaut?
      - Sind Plastikteile verbaut?
      - Was gehört zur Serienausstattung der ATEX-Getriebe?
      - Was bekomme ich eigentlich extra, wenn ich die Ex-Ausführung bezahle?
      - Unser Lastenheft verbietet Plastikteile wegen Aufladung, sind da welche dran?
      - Was wurde am Getriebe gemacht, damit es für Ex-Bereiche taugt?
      - Der Einkauf fragt, was am Ex-Modell anders ist, was sage ich da?

- id: seals
  section: Construction of ATEX units
  lines: [321, 321]
  en:
    title: Seal material
    text: >-
      The oil seals of the ATEX worm gearboxes are made of fluoro-elastomer.
    asks:
      - What are the seals made of?
      - Does it have Viton seals?
      - Shaft seal material
      - Are the lip seals NBR or FKM?
      - Which rubber is used for the sealing rings?
      - We handle solvents, so what kind of rubber are the shaft seals?
      - Are the oil seals plain nitrile or the better heat-resistant sort?
      - The customer insists on fluorinated lip seals, are they fitted as standard?
      - Do I have to pay extra for FKM rings, or are they in there already?
  it:
    title: Materiale delle tenute
    text: >-
      I riduttori a vite ATEX montano anelli di tenuta in fluoroelastomero.
    asks:
      - Di che materiale sono le guarnizioni?
      - Ha i paraoli in Viton?
      - Materiale anelli di tenuta
      - Le tenute sono in NBR o FKM?
      - Che gomma si usa per i paraoli?
      - Lavoriamo con i solventi, di che gomma sono i paraoli?
      - I corteco sono in normale nitrile o del tipo che regge il calore?
      - Il cliente pretende anelli di tenuta fluorurati, sono montati di serie?
      - Le guarnizioni in FKM si pagano a parte o ci sono già?
  de:
    title: Werkstoff der Dichtungen
    text: >-
      Die Wellendichtringe der ATEX-Schneckengetriebe bestehen aus Fluorelastomer.
    asks:
      - Woraus bestehen die Dichtungen?
      - Hat es Viton-Dichtungen?
      - Material Wellendichtring
      - Sind die Simmerringe aus NBR oder FKM?
      - Welches Gummi haben die Dichtringe?
      - Wir arbeiten mit Lösemitteln, aus welchem Gummi sind die Simmerringe?
      - Sind die Wellendichtringe einfaches Nitril oder die hitzefeste Sorte?
      - Der Kunde besteht auf Dichtringen aus Fluorkautschuk, sind die serienmäßig drin?
      - Kosten Wedis aus FKM extra oder sind die schon verbaut?

- id: nameplate
  section: Construction of ATEX units
  lines: [323, 323]
  also: [[287, 287]]
  en:
    title: What the nameplate shows
    text: >-
      The nameplate is marked with the product's ATEX category and its type of protection. It also
      states the mounting position in which the unit must be installed.
    asks:
      - What is on the nameplate?
      - Where do I find the ATEX marking?
      - How can I tell which category my unit has?
      - Rating plate information
      - Does the tag show the mounting position?
      - I found a spare in the stores, how can I tell which Ex category it is?
      - What can I read off the little metal tag on the casing?
      - Where on the box does it say which way up it was ordered?
      - The inspector wants to see the Ex label, where should I point him?
  it:
    title: Che cosa riporta la targa
    text: >-
      Sulla targa sono marcati la categoria ATEX del prodotto e il tipo di protezione. Vi compare
      anche la posizione di montaggio in cui il gruppo va installato.
    asks:
      - Che cosa c'è scritto sulla targhetta?
      - Dove trovo la marcatura ATEX?
      - Come capisco di che categoria è il mio riduttore?
      - Dati di targa
      - La targhetta indica il piazzamento?
      - Ho trovato un riduttore in magazzino, come capisco di che categoria Ex è?
      - Che cosa si legge sulla targhetta attaccata alla cassa?
      - Dove sta scritto sul riduttore per quale piazzamento è stato ordinato?
      - L'ispettore vuole vedere la marcatura Ex, dove gliela mostro?
  de:
    title: Angaben auf dem Typenschild
    text: >-
      Das Typenschild nennt die ATEX-Kategorie des Produkts und die Zündschutzart. Außerdem steht
      dort die Einbaulage, in der das Getriebe montiert werden muss.
    asks:
      - Was steht auf dem Typenschild?
      - Wo finde ich die ATEX-Kennzeichnung?
      - Woran erkenne ich die Kategorie meines Getriebes?
      - Daten auf dem Leistungsschild
      - Steht die Einbaulage auf dem Schild?
      - Ich habe ein Getriebe im Lager gefunden, woran erkenne ich seine Ex-Kategorie?
      - Was kann ich von dem Schildchen am Gehäuse ablesen?
      - Wo steht am Getriebe, für welche Lage es bestellt wurde?
      - Der Prüfer will die Ex-Kennzeichnung sehen, wo zeige ich sie ihm?

- id: mounting_positions
  section: Versions and mounting positions
  lines: [419, 425]
  also: [[287, 287], [331, 344]]
  en:
    title: Mounting positions
    text: >-
      The mounting positions are B3, B6, B7, B8, V5 and V6. State the position when ordering,
      because the unit must be installed that way. On flanged versions, 1 or 2 gives the position of
      the flange.
    asks:
      - Which mounting positions are there?
      - Can the worm gearbox be mounted vertically?
      - Possible installation orientations
      - What does flange position 1 or 2 mean?
      - Must I give the mounting position in the order?
      - Which ways round can I order this box, flat, upright or on its side?
      - For our agitator the shaft has to point down, can it be ordered like that?
      - Does the supplier need to know which way up it will sit?
      - We are designing a new machine, what choices of orientation do we have?
  it:
    title: Posizioni di montaggio
    text: >-
      Le posizioni di montaggio sono B3, B6, B7, B8, V5 e V6. La posizione va indicata nell'ordine,
      perché il gruppo deve essere installato così. Nelle forme flangiate, 1 o 2 indica la posizione
      della flangia.
    asks:
      - Quali posizioni di montaggio esistono?
      - Posso montare il riduttore a vite in verticale?
      - Piazzamenti possibili
      - Che cosa significa posizione flangia 1 o 2?
      - Devo indicare il piazzamento nell'ordine?
      - In che versi posso ordinarlo, in piano, in piedi o su un fianco?
      - Per l'agitatore l'albero deve guardare in giù, si può ordinare così?
      - Il fornitore deve sapere come sarà girato sulla macchina?
      - Stiamo progettando una macchina nuova, tra quali piazzamenti possiamo scegliere?
  de:
    title: Einbaulagen
    text: >-
      Die Einbaulagen sind B3, B6, B7, B8, V5 und V6. Die Lage ist bei der Bestellung anzugeben,
      denn das Getriebe muss so eingebaut werden. Bei Flanschausführungen bezeichnet 1 oder 2 die
      Lage des Flansches.
    asks:
      - Welche Einbaulagen gibt es?
      - Kann das Schneckengetriebe senkrecht montiert werden?
      - Mögliche Montagepositionen
      - Was bedeutet Flanschlage 1 oder 2?
      - Muss ich die Einbaulage bei der Bestellung nennen?
      - In welchen Lagen kann ich es bestellen, liegend, stehend oder seitlich?
      - Am Rührwerk muss die Welle nach unten zeigen, kann man es so bestellen?
      - Muss der Lieferant wissen, wie herum es später sitzt?
      - Wir konstruieren eine neue Maschine, welche Lagen stehen zur Auswahl?

- id: versions
  section: Dimensions
  lines: [1203, 1233]
  also: [[1091, 1093], [1114, 1114]]
  en:
    title: Housing versions
    text: >-
      The VF comes in versions A, N, V, P, F, FA and U, and the W in U, UF, UFC and UFCR, where UFCR
      has a reduced flange. Not every size is shown in every version.
    asks:
      - Which versions of the worm gearbox exist?
      - What does UFCR mean?
      - Housing styles of VF and W
      - Is there a version with a smaller flange?
      - List the design forms I can order
      - What body styles can I pick from when I order one of these?
      - Space is tight on our frame, is there one with a smaller output flange?
      - Can every size be had in every casing shape, or only some?
      - Our buyer wants a rundown of the different builds that are on offer.
  it:
    title: Forme costruttive
    text: >-
      Il VF esiste nelle forme A, N, V, P, F, FA e U, il W nelle forme U, UF, UFC e UFCR, dove UFCR
      ha la flangia ridotta. Non tutte le grandezze compaiono in tutte le forme.
    asks:
      - Quali forme costruttive ha il vite senza fine?
      - Che cosa significa UFCR?
      - Versioni di cassa di VF e W
      - C'è una versione con flangia più piccola?
      - Elenca le esecuzioni ordinabili
      - Tra quali tipi di cassa posso scegliere quando lo ordino?
      - Sul telaio c'è poco spazio, ce n'è uno con flangia di uscita più piccola?
      - Ogni taglia si trova in tutte le forme o solo in alcune?
      - All'ufficio acquisti serve un elenco delle varie esecuzioni a catalogo.
  de:
    title: Bauformen
    text: >-
      Das VF gibt es in den Bauformen A, N, V, P, F, FA und U, das W in U, UF, UFC und UFCR, wobei
      UFCR einen reduzierten Flansch hat. Nicht jede Größe ist in jeder Bauform aufgeführt.
    asks:
      - Welche Bauformen hat das Schneckengetriebe?
      - Was bedeutet UFCR?
      - Gehäusevarianten von VF und W
      - Gibt es eine Ausführung mit kleinerem Flansch?
      - Welche Ausführungen kann ich bestellen?
      - Zwischen welchen Gehäuseformen kann ich bei der Bestellung wählen?
      - Am Rahmen ist wenig Platz, gibt es eins mit kleinerem Abtriebsflansch?
      - Bekommt man jede Größe in jeder Bauart oder nur manche?
      - Unser Einkäufer will eine Übersicht der verschiedenen lieferbaren Ausführungen.

- id: dimension_notes
  section: Dimensions
  lines: [1247, 1247]
  also: [[1114, 1114], [1162, 1162], [1200, 1200]]
  en:
    title: Notes on the dimension drawings
    text: >-
      For units with a solid input shaft, the dimensions shared with the other configurations are on
      catalog pages 28 to 37. In the W drawings an asterisk marks a feature present on both sides,
      and # marks the reduced flange.
    asks:
      - What does the asterisk in the drawing mean?
      - Where are the other dimensions of the HS version?
      - Footnotes of the dimension sheets
      - What is the hash sign on the flange drawing?
      - Is the starred feature on both sides?
  it:
    title: Note ai disegni quotati
    text: >-
      Per i gruppi con albero veloce sporgente, le quote in comune con le altre configurazioni si
      trovano alle pagine da 28 a 37 del catalogo. Nei disegni dei W l'asterisco segnala un elemento
      presente su entrambi i lati e # la flangia ridotta.
    asks:
      - Che cosa indica l'asterisco nel disegno?
      - Dove sono le altre quote della versione HS?
      - Note delle tavole dimensionali
      - Che cos'è il cancelletto sul disegno della flangia?
      - Che vuol dire da ambo i lati?
  de:
    title: Anmerkungen zu den Maßzeichnungen
    text: >-
      Für Getriebe mit freier Antriebswelle stehen die mit den übrigen Ausführungen gemeinsamen Maße
      auf den Katalogseiten 28 bis 37. In den W-Zeichnungen kennzeichnet ein Stern ein beidseitig
      vorhandenes Merkmal und # den reduzierten Flansch.
    asks:
      - Was bedeutet das Sternchen in der Zeichnung?
      - Wo stehen die übrigen Maße der HS-Ausführung?
      - Fußnoten der Maßblätter
      - Wofür steht die Raute an der Flanschzeichnung?
      - Gilt das Maß mit Stern für beide Seiten?

- id: accessories
  section: Accessories
  lines: [1251, 1253]
  also: [[1279, 1287]]
  en:
    title: Accessories
    text: >-
      The accessories are a plug-in output shaft and the foot kits KA and KV. The foot kits are
      listed for W 63, W 75, W 86 and W 110.
    asks:
      - Which accessories are there for the worm gearbox?
      - Can I add feet?
      - What are KA and KV?
      - Is there a solid output shaft to insert in the hollow bore?
      - Foot mounting kit
      - The box just has a hole through it, can I buy a stub shaft to push in?
      - We need to stand it on a base plate, are there bolt-on feet?
      - What add-ons and extras can I order along with the box?
      - I want to hang a sprocket on it, do you sell a slide-in shaft?
  it:
    title: Accessori
    text: >-
      Gli accessori sono l'albero lento riportato e i kit piedi KA e KV. I kit piedi sono previsti
      per W 63, W 75, W 86 e W 110.
    asks:
      - Quali accessori ci sono per il vite senza fine?
      - Posso aggiungere i piedi?
      - Che cosa sono KA e KV?
      - Esiste un albero di uscita da inserire nel cavo?
      - Kit per fissaggio a piedi
      - Il riduttore ha solo il foro passante, posso comprare un albero da infilarci?
      - Dobbiamo appoggiarlo su un basamento, ci sono dei piedini da imbullonare?
      - Quali aggiunte e optional posso ordinare insieme al riduttore?
      - Devo montarci un pignone, vendete l'albero lento da innestare?
  de:
    title: Zubehör
    text: >-
      Als Zubehör gibt es eine Einsteck-Abtriebswelle und die Fußsätze KA und KV. Die Fußsätze sind
      für W 63, W 75, W 86 und W 110 aufgeführt.
    asks:
      - Welches Zubehör gibt es zum Schneckengetriebe?
      - Kann ich Füße nachrüsten?
      - Was sind KA und KV?
      - Gibt es eine Steckwelle für die Hohlwelle?
      - Bausatz für Fußbefestigung
      - Das Getriebe hat nur ein Loch, kann ich eine Steckwelle dazu kaufen?
      - Wir müssen es auf eine Grundplatte stellen, gibt es Füße zum Anschrauben?
      - Welche Anbauteile und Extras kann ich zum Getriebe mitbestellen?
      - Ich will ein Kettenrad dranmachen, habt ihr eine Welle zum Einstecken?

- id: customer_shaft
  section: Customer's shaft
  lines: [1291, 1299]
  en:
    title: Making the driven shaft
    text: >-
      Make the shaft that goes into the gearbox from good-quality steel, to the dimensions that the
      catalog suggests. Adding a device that locks it axially is advised. The number and size of the
      tapped holes in its end depend on the application.
    asks:
      - How should I machine my own shaft for the hollow bore?
      - Which steel for the customer shaft?
      - Does the machine shaft need axial retention?
      - How many threaded holes in the shaft end?
      - Driven shaft design advice
      - We are turning our own shaft on the lathe, what should we keep in mind?
      - What stops the box from walking along our conveyor shaft, do we need a retainer?
      - Will any old bar stock do for the spindle that goes through the box?
      - Should our machinist drill and tap the end of the roller shaft?
  it:
    title: Realizzazione dell'albero cliente
    text: >-
      L'albero condotto va costruito in acciaio di buona qualità, con le quote suggerite dal
      catalogo. È consigliato aggiungere un dispositivo di bloccaggio assiale. Quanti fori filettati
      fare in testa, e di che misura, dipende dall'applicazione.
    asks:
      - Come devo lavorare il mio albero per il cavo?
      - Che acciaio uso per l'albero cliente?
      - Serve un fermo assiale sul perno macchina?
      - Quanti fori filettati in testa all'albero?
      - Consigli per progettare l'albero condotto
      - L'albero ce lo facciamo noi al tornio, a cosa dobbiamo stare attenti?
      - Serve un fermo perché il riduttore non si sfili dall'albero del nastro?
      - Va bene un tondo qualsiasi per il perno che entra nel riduttore?
      - Il tornitore deve forare e filettare in testa l'albero del rullo?
  de:
    title: Fertigung der Kundenwelle
    text: >-
      Die Maschinenwelle sollte aus hochwertigem Stahl und nach den im Katalog vorgeschlagenen Maßen
      gefertigt werden. Eine zusätzliche axiale Sicherung wird empfohlen. Zahl und Größe der
      stirnseitigen Gewindebohrungen richten sich nach der Anwendung.
    asks:
      - Wie fertige ich meine Welle für die Hohlwelle?
      - Welcher Stahl für die Kundenwelle?
      - Muss die Maschinenwelle axial gesichert werden?
      - Wie viele Gewindebohrungen im Wellenende?
      - Hinweise zur Gestaltung der angetriebenen Welle
      - Wir drehen unsere Welle selbst, worauf müssen wir dabei achten?
      - Brauchen wir eine Sicherung, damit das Getriebe nicht von der Bandwelle wandert?
      - Reicht irgendein Rundmaterial für den Zapfen, der ins Getriebe kommt?
      - Soll unser Dreher stirnseitig ein Gewinde in die Rollenwelle schneiden?

- id: revision
  section: Revision index
  lines: [1316, 1325]
  also: [[58, 60]]
  en:
    title: Catalog edition
    text: >-
      This edition is BR_CAT_VF-W_ATX_ITA_R01_2, in which the lubrication chapter was updated. It
      supersedes all earlier ones; the maker may change it without notice and forbids reproduction
      without permission. Current revisions are at www.bonfiglioli.com.
    asks:
      - Which revision of the catalog is this?
      - Where do I get the latest catalog?
      - What changed in this edition?
      - Is my older catalog still valid?
      - May I copy the catalog?
  it:
    title: Edizione del catalogo
    text: >-
      Questa è l'edizione BR_CAT_VF-W_ATX_ITA_R01_2, in cui è stato aggiornato il capitolo sulla
      lubrificazione. Sostituisce tutte le precedenti; il costruttore può modificarla senza
      preavviso e ne vieta la riproduzione non autorizzata. Le revisioni correnti sono su
      www.bonfiglioli.com.
    asks:
      - Che revisione del catalogo è questa?
      - Dove trovo il catalogo più recente?
      - Che cosa è cambiato in questa edizione?
      - Il mio vecchio catalogo vale ancora?
      - Posso copiare il catalogo?
  de:
    title: Katalogausgabe
    text: >-
      Dies ist die Ausgabe BR_CAT_VF-W_ATX_ITA_R01_2, in der das Kapitel Schmierung aktualisiert
      wurde. Sie ersetzt alle früheren; der Hersteller darf sie ohne Ankündigung ändern und
      untersagt die ungenehmigte Vervielfältigung. Aktuelle Stände gibt es unter
      www.bonfiglioli.com.
    asks:
      - Welcher Revisionsstand ist das?
      - Wo bekomme ich den neuesten Katalog?
      - Was hat sich in dieser Ausgabe geändert?
      - Gilt mein alter Katalog noch?
      - Darf ich den Katalog kopieren?

- id: maker_address
  section: Headquarters
  lines: [1333, 1342]
  en:
    title: Bonfiglioli's address
    text: >-
      Bonfiglioli has its registered office in Calderara di Reno and its operating site in
      Casalecchio di Reno, both near Bologna in Italy. The telephone number is +39 051 6473111.
    asks:
      - How do I contact Bonfiglioli?
      - Bonfiglioli phone number
      - Where is the maker based?
      - Headquarters address
      - Whom can I call at the manufacturer?
      - I'd like to ring the factory directly, what number do I dial?
      - Whereabouts is the company that builds these worm boxes located?
      - Our purchasing needs the manufacturer's location and phone for the supplier file.
      - How do I get hold of somebody at the maker's head office?
  it:
    title: Recapiti di Bonfiglioli
    text: >-
      Bonfiglioli ha la sede legale a Calderara di Reno e quella operativa a Casalecchio di Reno,
      entrambe presso Bologna. Il numero di telefono è +39 051 6473111.
    asks:
      - Come contatto Bonfiglioli?
      - Telefono Bonfiglioli
      - Dove ha sede il costruttore?
      - Indirizzo della sede
      - Chi posso chiamare in azienda?
      - Vorrei chiamare direttamente la casa madre, che numero faccio?
      - Dove si trova la ditta che costruisce questi riduttori a vite?
      - Agli acquisti servono sede e telefono del costruttore per l'anagrafica fornitori.
      - Come faccio a parlare con qualcuno della sede centrale?
  de:
    title: Anschrift von Bonfiglioli
    text: >-
      Bonfiglioli hat den Firmensitz in Calderara di Reno und die Betriebsstätte in Casalecchio di
      Reno, beide bei Bologna in Italien. Die Telefonnummer lautet +39 051 6473111.
    asks:
      - Wie erreiche ich Bonfiglioli?
      - Telefonnummer Bonfiglioli
      - Wo sitzt der Hersteller?
      - Adresse der Zentrale
      - Wen kann ich beim Hersteller anrufen?
      - Ich möchte direkt im Werk anrufen, welche Nummer wähle ich?
      - Wo sitzt eigentlich die Firma, die diese Schneckengetriebe baut?
      - Der Einkauf braucht Sitz und Telefon des Herstellers für die Lieferantenkartei.
      - Wie erreiche ich jemanden in der Zentrale des Herstellers?
