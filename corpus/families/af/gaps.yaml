- id: flow_chart
  section: Sizing
  lines: [236, 249]
  en:
    title: Selection flow chart
    text: >-
      The catalog's selection flow chart is missing from the text. The formulas are the maker's;
      which limit each is checked against is our reading.
    asks:
      - Where is the selection flow chart?
      - When does duty count as continuous rather than cyclic?
  it:
    title: Diagramma di selezione
    text: >-
      Nel testo manca il diagramma di selezione del catalogo. Le formule sono del costruttore; il
      limite con cui confrontare ciascuna è una nostra lettura.
    asks:
      - Dov'è il diagramma di selezione?
      - Quando il servizio è continuo e non ciclico?
  de:
    title: Ablaufplan zur Auswahl
    text: >-
      Der Ablaufplan zur Auswahl fehlt im Text. Die Formeln stammen vom Hersteller; an welcher
      Grenze jede gemessen wird, ist unsere Lesart.
    asks:
      - Wo ist der Ablaufplan zur Auswahl?
      - Ab wann gilt Dauerbetrieb statt Zyklusbetrieb?

- id: radial_graph
  section: Output shaft loads
  lines: [294, 294]
  also: [[129, 129]]
  en:
    title: Radial load at other speeds
    text: >-
      The graph of radial load against speed is missing from the text. The limits are known only at
      an output speed of 100 rpm.
    asks:
      - What radial load is allowed at a higher output speed?
      - radial load curve against speed
  it:
    title: Carico radiale ad altre velocità
    text: >-
      Nel testo manca il grafico del carico radiale in funzione della velocità. I limiti sono noti
      solo a 100 giri/min in uscita.
    asks:
      - Che carico radiale è ammesso a velocità più alte?
      - curva del carico radiale
  de:
    title: Radiallast bei anderen Drehzahlen
    text: >-
      Das Diagramm der Radiallast über der Drehzahl fehlt im Text. Die Grenzen sind nur für 100
      U/min am Abtrieb bekannt.
    asks:
      - Welche Radiallast ist bei höherer Drehzahl zulässig?
      - Radiallastkurve

- id: kb_graph
  section: Output shaft loads
  lines: [301, 308]
  covers: [load_position_factor]
  en:
    title: Values of Kb
    text: >-
      The graph of the factor Kb is missing from the text, so the limit for a load beyond the middle
      of the shaft must come from Apex.
    asks:
      - What is the value of Kb?
      - Kb for a load at the shaft end
  it:
    title: Valori di Kb
    text: >-
      Nel testo manca il grafico del fattore Kb: il limite per un carico oltre la metà dell'albero
      va chiesto ad Apex.
    asks:
      - Quanto vale Kb?
      - Kb per un carico in punta all'albero
  de:
    title: Werte von Kb
    text: >-
      Das Diagramm des Faktors Kb fehlt im Text; die Grenze für eine Last jenseits der Wellenmitte
      muss Apex nennen.
    asks:
      - Wie groß ist Kb?
      - Kb für eine Last am Wellenende

- id: drawings
  section: Dimensions
  lines: [158, 160]
  also: [[195, 197], [342, 342]]
  en:
    title: Drawings
    text: >-
      The dimension drawings and those of the output shaft variants are missing from the text.
      Dimensions can be given by their letter.
    asks:
      - Can I have a drawing or CAD model?
      - What do the dimension letters mean?
  it:
    title: Disegni
    text: >-
      Nel testo mancano i disegni quotati e quelli delle varianti dell'albero di uscita. Le quote si
      possono dare per lettera.
    asks:
      - Posso avere il disegno o il modello CAD?
      - Che cosa indicano le lettere delle quote?
  de:
    title: Zeichnungen
    text: >-
      Die Maßzeichnungen und die der Abtriebswellen-Varianten fehlen im Text. Maße lassen sich nach
      Buchstaben angeben.
    asks:
      - Gibt es eine Zeichnung oder ein CAD-Modell?
      - Was bedeuten die Maßbuchstaben?

- id: motors
  section: Dimensions
  lines: [191, 191]
  also: [[180, 180]]
  covers: [motor_sizes]
  en:
    title: Motors that fit
    text: >-
      The catalog lists no motors. Apex supplies the adapter for the make and type in the order; the
      table gives only the largest motor shaft, C3.
    asks:
      - Does my servo motor fit?
      - list of compatible motors
  it:
    title: Motori accoppiabili
    text: >-
      Il catalogo non elenca i motori. Apex fornisce la flangia per costruttore e tipo indicati
      nell'ordine; la tabella dà solo l'albero motore massimo, C3.
    asks:
      - Il mio servomotore è compatibile?
      - elenco dei motori accoppiabili
  de:
    title: Passende Motoren
    text: >-
      Der Katalog führt keine Motoren auf. Apex liefert den Adapter für Hersteller und Typ laut
      Bestellung; die Tabelle nennt nur die größte Motorwelle, C3.
    asks:
      - Passt mein Servomotor?
      - Liste passender Motoren

- id: quantity
  section: Technical data
  lines: [122, 122]
  covers: [oil_quantity, grease_quantity]
  en:
    title: Grease quantity
    text: >-
      The catalog gives no lubricant quantity for the AF, which comes filled with synthetic grease
      and takes no oil.
    asks:
      - How much grease goes in?
  it:
    title: Quantità di grasso
    text: >-
      Il catalogo non indica la quantità di lubrificante dell'AF, che è fornito con grasso sintetico
      e non usa olio.
    asks:
      - Quanto grasso contiene?
  de:
    title: Fettmenge
    text: >-
      Der Katalog nennt keine Schmierstoffmenge für das AF, das mit synthetischem Fett gefüllt ist
      und kein Öl braucht.
    asks:
      - Wie viel Fett kommt hinein?

- id: interval
  section: Design features
  lines: [43, 43]
  covers: [oil_change]
  en:
    title: Lubricant change
    text: >-
      The catalog calls the AF maintenance-free and gives no interval for changing its grease.
    asks:
      - relubrication interval
  it:
    title: Cambio del lubrificante
    text: >-
      Il catalogo dichiara l'AF esente da manutenzione e non indica intervalli di cambio del grasso.
    asks:
      - intervallo di rilubrificazione
  de:
    title: Schmierstoffwechsel
    text: >-
      Der Katalog bezeichnet das AF als wartungsfrei und nennt keine Frist für einen Fettwechsel.
    asks:
      - Nachschmierfrist

- id: power
  section: Technical data
  lines: [80, 125]
  covers: [rated_power, thermal_power]
  en:
    title: Power ratings
    text: >-
      The AF catalog rates torque and speed only. It gives no rated power and no thermal power.
    asks:
      - How many kW can it take?
      - thermal limit
  it:
    title: Potenze
    text: >-
      Il catalogo AF indica solo coppie e velocità. Non riporta né potenza nominale né potenza
      termica.
    asks:
      - Quanti kW sopporta?
      - limite termico
  de:
    title: Leistungsangaben
    text: >-
      Der AF-Katalog nennt nur Drehmomente und Drehzahlen, weder Nennleistung noch
      Wärmegrenzleistung.
    asks:
      - Wie viel kW verträgt es?
      - thermische Grenze

- id: holding
  section: Technical data
  lines: [80, 125]
  covers: [holding_torque, static_efficiency]
  en:
    title: Holding a load
    text: >-
      The AF catalog gives no holding torque, static efficiency or backstop. Do not rely on the
      gearbox to hold a load.
    asks:
      - Is it self-locking?
      - Can it be back-driven?
  it:
    title: Tenuta del carico
    text: >-
      Il catalogo AF non indica coppia di tenuta, rendimento statico o antiretro. Non affidi al
      riduttore la tenuta di un carico.
    asks:
      - È irreversibile?
      - È reversibile?
  de:
    title: Halten einer Last
    text: >-
      Der AF-Katalog nennt weder Haltemoment noch statischen Wirkungsgrad oder Rücklaufsperre.
      Verlassen Sie sich nicht darauf, dass das Getriebe eine Last hält.
    asks:
      - Ist es selbsthemmend?
      - Ist es rücktreibbar?

- id: spare_parts
  section: Design features
  lines: [31, 74]
  covers: [bearing, seal]
  en:
    title: Bearing and seal sizes
    text: >-
      The catalog gives no sizes or part numbers of bearings and seals. It says only that the
      carrier runs in tapered roller bearings, the planets on needles, and that the input seal has
      two lips.
    asks:
      - spare parts list
      - bearing part number
  it:
    title: Misure di cuscinetti e tenute
    text: >-
      Il catalogo non dà misure o codici di cuscinetti e tenute. Dice solo che il portasatelliti
      ruota su rulli conici, i satelliti su rullini, e che la tenuta in entrata è a doppio labbro.
    asks:
      - elenco ricambi
      - codice del cuscinetto
  de:
    title: Lager- und Dichtungsgrößen
    text: >-
      Der Katalog nennt keine Größen oder Teilenummern von Lagern und Dichtungen. Er sagt nur, dass
      der Planetenträger in Kegelrollenlagern und die Planeten auf Nadeln laufen und die
      Antriebsdichtung zwei Lippen hat.
    asks:
      - Ersatzteilliste
      - Teilenummer des Lagers

- id: atex
  section: Technical data
  lines: [80, 125]
  en:
    title: Explosive atmospheres
    text: >-
      The AF catalog gives no ATEX approval, so an AF cannot be selected for an explosive
      atmosphere.
    asks:
      - Is it ATEX certified?
  it:
    title: Atmosfere esplosive
    text: >-
      Il catalogo AF non riporta alcuna certificazione ATEX: un AF non si può selezionare per
      atmosfere esplosive.
    asks:
      - È certificato ATEX?
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der AF-Katalog nennt keine ATEX-Zulassung; für explosionsfähige Atmosphäre lässt sich kein AF
      auswählen.
    asks:
      - Hat es eine ATEX-Zulassung?

- id: fault_finding
  section: Design features
  lines: [23, 78]
  en:
    title: No fault finding
    text: >-
      The AF catalog has no fault-finding guide: it does not explain noises, vibration, overheating,
      leaks, slipping or growing play.
    asks:
      - The gearhead has started clicking and whining, what is wrong with it?
      - Why is it suddenly running much hotter than it used to?
      - We found grease oozing out at the front, what has failed?
      - Since the crash the axis keeps losing position, how do I find the fault?
      - The output has gone wobbly and gets looser every week, what is the cause?
      - It feels notchy and sticks when turned by hand, is it broken?
  it:
    title: Nessuna ricerca guasti
    text: >-
      Il catalogo AF non ha una guida ai guasti: non spiega rumori, vibrazioni, surriscaldamenti,
      perdite, slittamenti o un gioco che aumenta.
    asks:
      - Il riduttore ha iniziato a ticchettare e fischiare, che cos'ha?
      - Perché all'improvviso scalda molto più di quanto faceva prima?
      - Abbiamo trovato grasso che trasuda davanti, che cosa ha ceduto?
      - Dopo la collisione l'asse perde la posizione, come trovo il guasto?
      - L'uscita balla e peggiora ogni settimana, qual è la causa?
      - Girandolo a mano va a scatti e si impunta, è rotto?
  de:
    title: Keine Fehlersuche
    text: >-
      Der AF-Katalog enthält keine Fehlersuche: Geräusche, Schwingungen, Überhitzung, Leckagen,
      Durchrutschen oder wachsendes Spiel werden nicht erklärt.
    asks:
      - Das Getriebe klackert und heult neuerdings, was ist da kaputt?
      - Warum wird es plötzlich viel heißer als früher?
      - Vorne quillt seit Kurzem Fett heraus, was ist da defekt?
      - Seit dem Crash verliert die Achse ihre Position, wie finde ich den Fehler?
      - Der Abtrieb schlackert und es wird jede Woche schlimmer, woran liegt das?
      - Von Hand gedreht hakt und ruckelt es, ist es hinüber?

- id: repair
  section: Design features
  lines: [23, 78]
  en:
    title: No repair instructions
    text: >-
      The catalog does not describe how to dismantle, repair, readjust or rebuild an AF.
    asks:
      - How do I take the gearhead apart and put it back together?
      - Can we replace a wrecked bearing in our own workshop?
      - What are the steps for pulling a worn seal and pressing in a new one?
      - Can a worn one be shimmed or readjusted to tighten it up again?
      - Can we swap the innards ourselves to convert it to another ratio?
      - Can a damaged unit be sent in for an overhaul?
  it:
    title: Nessuna istruzione di riparazione
    text: >-
      Il catalogo non descrive come smontare, riparare, registrare o trasformare un AF.
    asks:
      - Come si apre il riduttore e come lo rimonto poi?
      - Possiamo sostituire un cuscinetto sballato nella nostra officina?
      - Come si fa a estrarre un paraolio consumato e piantare quello nuovo?
      - Uno usurato si può spessorare o registrare per farlo tornare preciso?
      - Possiamo cambiare da soli gli interni per trasformarlo in un altro rapporto?
      - Un riduttore danneggiato si può mandare a revisionare?
  de:
    title: Keine Reparaturanleitung
    text: >-
      Der Katalog beschreibt nicht, wie ein AF zerlegt, repariert, nachgestellt oder umgebaut wird.
    asks:
      - Wie zerlege ich das Getriebe und baue es wieder zusammen?
      - Können wir ein kaputtes Lager in der eigenen Werkstatt tauschen?
      - Wie ziehe ich einen verschlissenen Simmerring und presse den neuen ein?
      - Lässt sich ein ausgeschlagenes Getriebe mit Passscheiben wieder nachstellen?
      - Können wir das Innenleben selbst auf eine andere Übersetzung umbauen?
      - Kann man ein beschädigtes Getriebe zum Überholen einschicken?

- id: disposal
  section: Design features
  lines: [23, 78]
  en:
    title: Nothing on disposal
    text: >-
      The catalog says nothing about scrapping or recycling an AF or disposing of its grease.
    asks:
      - How do we get rid of an old gearhead properly?
      - Can the dead unit just go in the scrap metal skip?
      - Does the used grease count as hazardous waste when we bin it?
      - Which parts can be recycled when the machine is torn down?
      - Does the manufacturer take back worn-out units for scrapping?
      - Our environmental officer wants a waste code and disposal instructions for it.
  it:
    title: Nulla sullo smaltimento
    text: >-
      Il catalogo non dice nulla su rottamazione o riciclo di un AF né sullo smaltimento del suo
      grasso.
    asks:
      - Come ci liberiamo in regola di un vecchio epicicloidale?
      - Quello rotto si può buttare nel cassone del ferro?
      - Il grasso esausto va smaltito come rifiuto pericoloso?
      - Quali pezzi si possono riciclare quando demoliamo la macchina?
      - Il costruttore ritira i riduttori a fine vita per rottamarli?
      - Il responsabile ambientale vuole il codice rifiuto e le istruzioni di smaltimento.
  de:
    title: Nichts zur Entsorgung
    text: >-
      Der Katalog sagt nichts zum Verschrotten oder Recyceln eines AF und zur Entsorgung seines
      Fetts.
    asks:
      - Wie werden wir ein altes Planetengetriebe vorschriftsmäßig los?
      - Darf das kaputte Teil einfach in den Schrottcontainer?
      - Gilt das alte Fett beim Wegwerfen als Sondermüll?
      - Welche Teile lassen sich recyceln, wenn die Maschine abgewrackt wird?
      - Nimmt der Hersteller ausgediente Getriebe zum Verschrotten zurück?
      - Unser Umweltbeauftragter will einen Abfallschlüssel und Entsorgungshinweise dafür.

- id: approvals
  section: Technical data
  lines: [80, 125]
  en:
    title: No certificates or approvals
    text: >-
      The AF catalog names no certificate or approval, such as CE, UL, CSA, RoHS, REACH or one for
      hygiene or cleanrooms, and no test report.
    asks:
      - The machine ships to America, is the gearhead UL or CSA listed?
      - Does it come with a CE declaration for our technical file?
      - Purchasing needs a RoHS and REACH statement, can you send one?
      - Is it certified for a cleanroom in a chip factory?
      - Does it have an FDA or EHEDG hygiene approval for our dairy?
      - Can we get an inspection certificate or test report with each unit?
  it:
    title: Nessun certificato o omologazione
    text: >-
      Il catalogo AF non cita certificati o omologazioni come CE, UL, CSA, RoHS, REACH o per igiene
      e camere bianche, né rapporti di collaudo.
    asks:
      - La macchina va in America, il riduttore è omologato UL o CSA?
      - Arriva con la dichiarazione CE per il nostro fascicolo tecnico?
      - Agli acquisti serve la dichiarazione RoHS e REACH, potete mandarla?
      - È certificato per la camera bianca di una fabbrica di semiconduttori?
      - Ha un'approvazione igienica FDA o EHEDG per il nostro caseificio?
      - Possiamo avere un certificato di collaudo con ogni pezzo?
  de:
    title: Keine Zertifikate oder Zulassungen
    text: >-
      Der AF-Katalog nennt keine Zertifikate oder Zulassungen wie CE, UL, CSA, RoHS, REACH oder für
      Hygiene und Reinraum, auch kein Prüfprotokoll.
    asks:
      - Die Maschine geht nach Amerika, hat das Getriebe UL oder CSA?
      - Liegt eine CE-Erklärung für unsere technische Dokumentation bei?
      - Der Einkauf braucht eine Erklärung zu RoHS und REACH, gibt es die?
      - Ist es für den Reinraum einer Chipfabrik zertifiziert?
      - Hat es eine Hygienezulassung nach FDA oder EHEDG für unsere Molkerei?
      - Bekommen wir zu jedem Stück ein Werkszeugnis oder Prüfprotokoll?

- id: special_lubricants
  section: Technical data
  lines: [122, 122]
  en:
    title: No other lubricants
    text: >-
      The AF catalog names a single grease. It lists no food-grade, biodegradable or vacuum
      lubricant and no equivalents of other brands, and says nothing about mixing greases.
    asks:
      - We pack biscuits, can it be supplied with food-safe lube?
      - Is there an NSF registered fill for accidental contact with food?
      - Can I order an eco-friendly, biodegradable fill instead of the usual one?
      - We stock another brand, is there a cross-reference list of equivalents?
      - What happens if it gets mixed with ordinary lithium grease?
      - Is there a low-outgassing fill for use in a vacuum chamber?
  it:
    title: Nessun altro lubrificante
    text: >-
      Il catalogo AF indica un solo grasso. Non elenca lubrificanti alimentari, biodegradabili o da
      vuoto né equivalenti di altre marche, e non dice nulla sulla miscelazione.
    asks:
      - Confezioniamo biscotti, si può avere con grasso alimentare?
      - C'è una carica atossica registrata NSF per contatto accidentale con alimenti?
      - Posso ordinare una carica ecologica biodegradabile al posto della solita?
      - Noi teniamo un'altra marca, c'è una tabella degli equivalenti?
      - Cosa succede se si mischia con un comune grasso al litio?
      - Esiste una carica a basso degassamento per una camera da vuoto?
  de:
    title: Keine anderen Schmierstoffe
    text: >-
      Der AF-Katalog nennt nur ein Fett. Lebensmitteltaugliche, biologisch abbaubare oder
      Vakuum-Schmierstoffe, Vergleichsfette anderer Marken und die Mischbarkeit führt er nicht auf.
    asks:
      - Wir verpacken Kekse, gibt es das mit lebensmittelechtem Fett?
      - Gibt es eine NSF-registrierte Füllung für zufälligen Kontakt mit Lebensmitteln?
      - Kann ich statt der üblichen eine biologisch abbaubare Füllung bestellen?
      - Wir führen eine andere Marke, gibt es eine Vergleichsliste?
      - Was passiert, wenn es mit normalem Lithiumfett vermischt wird?
      - Gibt es eine ausgasungsarme Füllung für die Vakuumkammer?

- id: warranty
  section: Ordering
  lines: [310, 340]
  en:
    title: No warranty terms
    text: >-
      The AF catalog states no warranty period and no terms for claims or returns.
    asks:
      - How many months of guarantee do we get on the gearhead?
      - It failed after a few weeks, will it be replaced for free?
      - What does the warranty cover and what is left out?
      - How do I put in a claim for a faulty unit?
      - Do we lose the guarantee if we open it up?
      - We bought the wrong one, can we send it back for a refund?
  it:
    title: Nessuna condizione di garanzia
    text: >-
      Il catalogo AF non indica la durata della garanzia né le condizioni per reclami o resi.
    asks:
      - Quanti mesi di garanzia ci date sul riduttore?
      - Si è rotto dopo poche settimane, ce lo cambiano gratis?
      - Che cosa copre la garanzia e che cosa resta fuori?
      - Come apro un reclamo per un pezzo difettoso?
      - Se lo apriamo noi perdiamo il diritto alla garanzia?
      - Abbiamo comprato quello sbagliato, possiamo fare il reso con rimborso?
  de:
    title: Keine Garantiebedingungen
    text: >-
      Der AF-Katalog nennt weder eine Garantiezeit noch Bedingungen für Reklamationen oder
      Rückgaben.
    asks:
      - Wie viele Monate Garantie bekommen wir auf das Getriebe?
      - Es ist nach wenigen Wochen ausgefallen, wird es kostenlos ersetzt?
      - Was deckt die Gewährleistung ab und was nicht?
      - Wie reklamiere ich ein fehlerhaftes Getriebe beim Hersteller?
      - Erlischt die Garantie, wenn wir es selbst aufmachen?
      - Wir haben das falsche gekauft, können wir es gegen Gutschrift zurückschicken?

- id: unlisted_versions
  section: Ordering
  lines: [310, 340]
  en:
    title: Versions that the catalog does not list
    text: >-
      The AF catalog lists no right-angle, stainless, foot-mounted or flange-output version, and
      none with a solid input shaft, a brake or an encoder.
    asks:
      - We are short of length, is there a right-angle model of it?
      - Is there an all-stainless hygienic model for our meat plant?
      - Can I get it with a rotating robot flange at the front?
      - Do you do one with a free input shaft to drive by belt?
      - Can it be supplied with a built-in brake or encoder?
      - Is there a model with feet to stand on a base plate?
  it:
    title: Versioni che il catalogo non elenca
    text: >-
      Il catalogo AF non elenca versioni angolari, inox, con piedi o con uscita a flangia, né con
      albero maschio in entrata, freno o encoder.
    asks:
      - Siamo corti di spazio, esiste un modello angolare a squadra?
      - Esiste un modello igienico tutto inox per il nostro salumificio?
      - Si può avere con la flangia rotante tipo robot davanti?
      - Ne fate uno con albero maschio in entrata da comandare a cinghia?
      - Si può avere con freno o encoder già incorporati?
      - C'è un modello con i piedi da appoggiare su un basamento?
  de:
    title: Ausführungen, die der Katalog nicht führt
    text: >-
      Der AF-Katalog führt keine Winkel-, Edelstahl-, Fuß- oder Flanschabtriebsausführung und keine
      mit freier Antriebswelle, Bremse oder Geber.
    asks:
      - Uns fehlt Baulänge, gibt es das auch als Winkelgetriebe?
      - Gibt es ein Hygienemodell ganz aus Edelstahl für unsere Metzgerei?
      - Bekomme ich es vorne mit einem drehenden Roboterflansch?
      - Habt ihr eins mit freier Antriebswelle für einen Riemenantrieb?
      - Ist es mit eingebauter Bremse oder Drehgeber lieferbar?
      - Gibt es ein Modell mit Füßen für eine Grundplatte?

- id: fitting_steps
  section: Design features
  lines: [70, 78]
  en:
    title: No fitting or running-in instructions
    text: >-
      The AF catalog gives no tightening torques for the clamping screw or the bolts, no assembly
      steps and no running-in procedure.
    asks:
      - How tight do I do up the pinch screw on the collar?
      - What do I set the torque wrench to for the fixing bolts?
      - Which screws get tightened first, and do they need threadlocker?
      - Does a new gearhead need breaking in gently for the first hours?
      - May I tap the pulley on with a hammer, or should I warm it?
      - Is there a step-by-step assembly sheet for our fitters?
  it:
    title: Nessuna istruzione di montaggio o rodaggio
    text: >-
      Il catalogo AF non dà coppie di serraggio per la vite del morsetto o i bulloni, né fasi di
      montaggio o una procedura di rodaggio.
    asks:
      - Quanto devo stringere la vite a brugola del morsetto?
      - A quanto regolo la dinamometrica per i bulloni di fissaggio?
      - Quali viti si tirano per prime, e ci va il frenafiletti?
      - Un riduttore nuovo ha bisogno di rodaggio nelle prime ore?
      - Posso piantare la puleggia a martellate o devo scaldarla?
      - C'è un foglio di istruzioni passo passo per i nostri montatori?
  de:
    title: Keine Montage- oder Einlaufanleitung
    text: >-
      Der AF-Katalog nennt keine Anzugsmomente für Klemmschraube oder Befestigungsschrauben, keine
      Montageschritte und keine Einlaufvorschrift.
    asks:
      - Wie fest muss ich die Klemmschraube am Ring anziehen?
      - Worauf stelle ich den Drehmomentschlüssel für die Befestigungsschrauben ein?
      - Welche Schrauben zieht man zuerst an, und kommt Schraubensicherung drauf?
      - Muss ein neues Getriebe die ersten Stunden schonend einlaufen?
      - Darf ich die Riemenscheibe mit dem Hammer auftreiben oder soll ich sie anwärmen?
      - Gibt es eine Montageanleitung Schritt für Schritt für unsere Schlosser?

- id: storage
  section: Technical data
  lines: [80, 125]
  en:
    title: Nothing on storage
    text: >-
      The AF catalog gives no storage conditions, shelf life or instructions for transport.
    asks:
      - How long can a spare sit on the shelf unused?
      - How should we keep it in the warehouse until the machine is built?
      - It has been in its carton for years, can we still use it?
      - Do we need to turn the shaft now and then during storage?
      - How should it be packed for shipping by sea?
      - We are mothballing the line, how do we preserve the gearheads?
  it:
    title: Nulla sullo stoccaggio
    text: >-
      Il catalogo AF non indica condizioni di stoccaggio, durata a magazzino o istruzioni per il
      trasporto.
    asks:
      - Quanto può restare sullo scaffale uno di scorta mai usato?
      - Come lo conserviamo in magazzino finché la macchina non è pronta?
      - È rimasto anni nel suo scatolone, possiamo ancora usarlo?
      - Durante lo stoccaggio bisogna girare l'albero ogni tanto?
      - Come va imballato per una spedizione via mare?
      - Fermiamo la linea a lungo, come mettiamo in conservazione i riduttori?
  de:
    title: Nichts zur Einlagerung
    text: >-
      Der AF-Katalog nennt keine Bedingungen und keine Höchstdauer für die Einlagerung und keine
      Transporthinweise.
    asks:
      - Wie lange darf ein Reservegetriebe unbenutzt im Regal liegen?
      - Wie bewahren wir es auf, bis die Maschine fertig ist?
      - Es lag jahrelang im Karton, können wir es noch nehmen?
      - Müssen wir die Welle während der Einlagerung ab und zu durchdrehen?
      - Wie muss es für den Seetransport verpackt werden?
      - Wir motten die Anlage ein, wie konservieren wir die Getriebe?
