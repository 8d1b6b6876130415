- id: lifetime_fill
  section: Lubrication
  lines: [376, 378]
  also: [[320, 320], [405, 408]]
  en:
    title: Factory oil fill
    text: >-
      The gearboxes come filled for life with synthetic lubricant, in the amount for the ordered
      mounting position. The exception is the W110 in V5, in V6 or with a B14 motor flange, which is
      shipped without oil.
    asks:
      - Does the worm gearbox come with oil?
      - Is it lubricated for life?
      - Do I ever have to change the oil?
      - Is it prefilled on delivery?
      - Oil change interval for VF and W
      - Just unpacked the box, is there lube in it already or do I add some?
      - Is the factory fill meant to stay in there for good?
      - Do I need to buy oil separately, or does it turn up ready filled?
      - Is this one of those fill and forget boxes that never need draining?
  it:
    title: Carica d'olio di fabbrica
    text: >-
      I riduttori arrivano lubrificati a vita con olio sintetico, nella quantità adatta alla
      posizione ordinata. Fa eccezione il W110 in V5, in V6 o con flangia motore B14, che viene
      spedito senza olio.
    asks:
      - Il vite senza fine arriva con l'olio?
      - È lubrificato a vita?
      - Devo mai cambiare l'olio?
      - È già pieno alla consegna?
      - Intervallo di cambio olio per VF e W
      - L'ho appena sballato, l'olio è già dentro o devo metterlo io?
      - La carica fatta in fabbrica resta dentro per sempre?
      - Devo comprare l'olio a parte o arriva già bello pieno?
      - È di quelli lubrificati a vita che non si svuotano mai?
  de:
    title: Ölfüllung ab Werk
    text: >-
      Die Getriebe kommen mit einer synthetischen Lebensdauerfüllung in der Menge für die bestellte
      Einbaulage. Ausnahme ist das W110 in V5, in V6 oder mit Motorflansch B14, das ohne Öl
      geliefert wird.
    asks:
      - Wird das Schneckengetriebe mit Öl geliefert?
      - Ist es lebensdauergeschmiert?
      - Muss ich jemals das Öl wechseln?
      - Ist es bei Lieferung befüllt?
      - Ölwechselintervall für VF und W
      - Gerade ausgepackt, ist da schon Öl drin oder muss ich welches einfüllen?
      - Bleibt die Füllung ab Werk für immer im Getriebe?
      - Muss ich Öl extra kaufen oder kommt es fertig befüllt?
      - Ist das so ein lebensdauergeschmiertes, das man nie ablassen muss?

- id: shipped_dry
  section: Lubrication
  lines: [405, 408]
  also: [[327, 329]]
  en:
    title: W110 units shipped without oil
    text: >-
      The W110 is delivered without lubricant for mounting positions V5 and V6, and when it has a
      B14 motor flange. These units have to be filled before they run.
    asks:
      - Which units are shipped dry?
      - Does the W110 come with oil?
      - My new gearbox is empty, is that right?
      - Must I fill a vertically mounted W110?
      - Is there oil in the unit with a B14 flange?
      - We opened the plug on the new box and it is bone dry, is that normal?
      - Which ones leave the factory empty so that we have to fill them ourselves?
      - The big one for vertical mounting turned up without lube, did somebody forget it?
      - It came with no oil inside, must I fill it before switching on?
  it:
    title: W110 forniti senza olio
    text: >-
      Il W110 è consegnato senza lubrificante per le posizioni V5 e V6 e quando ha la flangia motore
      B14. Questi gruppi vanno riempiti prima di farli girare.
    asks:
      - Quali riduttori sono spediti a secco?
      - Il W110 arriva con l'olio?
      - Il riduttore nuovo è vuoto, è normale?
      - Devo riempire un W110 montato in verticale?
      - Con flangia B14 c'è l'olio dentro?
      - Abbiamo aperto il tappo del riduttore nuovo ed è a secco, è normale?
      - Quali escono vuoti dalla fabbrica e dobbiamo riempirli noi?
      - Quello grosso per montaggio verticale è arrivato senza olio, se lo sono dimenticato?
      - Dentro non c'è un goccio d'olio, devo riempirlo prima di accendere?
  de:
    title: W110 ohne Ölfüllung
    text: >-
      Das W110 wird für die Einbaulagen V5 und V6 sowie mit Motorflansch B14 ohne Schmierstoff
      geliefert. Diese Getriebe sind vor dem Betrieb zu befüllen.
    asks:
      - Welche Getriebe werden trocken geliefert?
      - Kommt das W110 mit Öl?
      - Mein neues Getriebe ist leer, stimmt das so?
      - Muss ich ein senkrecht eingebautes W110 befüllen?
      - Ist bei B14-Flansch Öl im Getriebe?
      - Wir haben das neue Getriebe aufgeschraubt und es ist trocken, ist das normal?
      - Welche kommen leer ab Werk, sodass wir sie selbst befüllen müssen?
      - Das große für senkrechten Einbau kam ohne Öl, hat das jemand vergessen?
      - Es ist kein Tropfen Öl drin, muss ich vor dem Einschalten auffüllen?

- id: oil_type
  section: Lubrication
  lines: [390, 390]
  also: [[410, 410], [378, 378]]
  en:
    title: Which oil
    text: >-
      The lubricant for both VF and W is Shell Omala S4 WE 320, a synthetic oil.
    asks:
      - Which oil goes in the worm gearbox?
      - What do I top up with?
      - Lubricant brand and grade
      - Is the oil synthetic or mineral?
      - Which viscosity does the VF use?
      - The level is a bit low, what stuff do I pour in?
      - Our storeman wants to order a can of lube, which one should he get?
      - What does the factory put in these boxes, and how thick is it?
      - I need the name of the gear oil for our lube chart.
  it:
    title: Quale olio
    text: >-
      Il lubrificante di VF e W è lo Shell Omala S4 WE 320, un olio sintetico.
    asks:
      - Che olio va nel vite senza fine?
      - Con che cosa rabbocco?
      - Marca e gradazione del lubrificante
      - L'olio è sintetico o minerale?
      - Che viscosità usa il VF?
      - Il livello è un po' basso, che roba ci verso dentro?
      - Il magazziniere deve ordinare una latta di lubrificante, quale prende?
      - Che olio ci mettono in fabbrica e di che gradazione è?
      - Mi serve il nome dell'olio per la nostra scheda di lubrificazione.
  de:
    title: Welches Öl
    text: >-
      Der Schmierstoff für VF und W ist Shell Omala S4 WE 320, ein synthetisches Öl.
    asks:
      - Welches Öl kommt ins Schneckengetriebe?
      - Womit fülle ich nach?
      - Marke und Sorte des Schmierstoffs
      - Ist das Öl synthetisch oder mineralisch?
      - Welche Viskosität braucht das VF?
      - Der Stand ist etwas niedrig, was kippe ich da nach?
      - Unser Lagerist will einen Kanister Schmierstoff bestellen, welchen soll er nehmen?
      - Was füllt das Werk da ein, und wie dickflüssig ist das?
      - Ich brauche die Ölsorte des Getriebes für unseren Schmierplan.

- id: breather_plug
  section: Lubrication
  lines: [378, 378]
  en:
    title: Fitting the breather plug
    text: >-
      Before commissioning, replace the closed filler plug, which is fitted for transport, with the
      vented plug supplied with the gearbox.
    asks:
      - What is the spare plug for?
      - Do I need to fit a breather?
      - What must I do before first start-up?
      - Should the transport plug come out?
      - Does the worm gearbox have a vent?
      - There was a loose bung in a little bag with the box, what is it for?
      - Do I swap the blanking cap for the one with the valve before running it?
      - Can the shipping stopper stay in, or does the box need to breathe?
      - We start the line tomorrow, does an air vent have to be screwed in first?
  it:
    title: Montaggio del tappo di sfiato
    text: >-
      Prima di avviare il riduttore, il tappo di carico chiuso, montato per il trasporto, va
      sostituito con il tappo a valvola di sfiato fornito a corredo.
    asks:
      - A che cosa serve il tappo in dotazione?
      - Devo montare lo sfiato?
      - Che cosa devo fare prima della messa in servizio?
      - Il tappo di trasporto va tolto?
      - Il vite senza fine ha uno sfiato?
      - Nella scatola c'era un tappino sciolto in una bustina, a cosa serve?
      - Devo cambiare il tappo cieco con quello a valvola prima di farlo girare?
      - Il tappo da spedizione può restare o il riduttore deve sfiatare?
      - Domani avviamo la linea, bisogna prima avvitare lo sfiatatoio?
  de:
    title: Entlüftungsschraube einsetzen
    text: >-
      Vor der Inbetriebnahme ist die für den Transport eingesetzte geschlossene Einfüllschraube
      gegen die mitgelieferte Schraube mit Entlüftungsventil zu tauschen.
    asks:
      - Wofür ist die beiliegende Schraube?
      - Muss ich einen Entlüfter einbauen?
      - Was ist vor dem ersten Start zu tun?
      - Muss der Transportstopfen raus?
      - Hat das Schneckengetriebe eine Entlüftung?
      - Im Karton lag ein loser Stopfen im Tütchen, wofür ist der?
      - Muss ich den Blindstopfen vor dem Einschalten gegen den mit Ventil tauschen?
      - Kann die Transportschraube drinbleiben oder muss das Getriebe atmen können?
      - Morgen fahren wir die Anlage an, muss vorher ein Entlüfter rein?

- id: oil_level
  section: Lubrication
  lines: [380, 380]
  also: [[319, 319]]
  en:
    title: Checking the oil level
    text: >-
      Check the level beforehand with a dipstick, through the opening closed by the yellow plug, as
      the manual describes. Service plugs are provided for the periodic level checks.
    asks:
      - How do I check the oil level?
      - What is the yellow plug for?
      - Where does the dipstick go?
      - How do I know there is enough oil?
      - Level check on the worm gearbox
      - I can't find a sight glass, how do I see whether it is full enough?
      - One of the bungs is yellow, what do I do with that one?
      - Which hole do I stick the rod in to dip the oil?
      - On my maintenance round, how can I tell if the lube is running low?
  it:
    title: Controllo del livello dell'olio
    text: >-
      Il livello si verifica preliminarmente con un'astina, dal foro chiuso dal tappo giallo, come
      descrive il manuale. Per i controlli periodici ci sono appositi tappi di servizio.
    asks:
      - Come controllo il livello dell'olio?
      - A che cosa serve il tappo giallo?
      - Dove si infila l'asta di livello?
      - Come so se c'è abbastanza olio?
      - Verifica livello sul vite senza fine
      - Non trovo la spia, come vedo se c'è abbastanza olio?
      - Uno dei tappi è giallo, che cosa ci devo fare?
      - In quale foro infilo l'astina per misurare l'olio?
      - Durante il giro di manutenzione come capisco se il lubrificante è calato?
  de:
    title: Ölstand prüfen
    text: >-
      Der Ölstand wird vorab mit einem Peilstab durch die Öffnung der gelben Verschlussschraube
      geprüft, wie es die Anleitung beschreibt. Für die regelmäßige Kontrolle sind Serviceschrauben
      vorhanden.
    asks:
      - Wie prüfe ich den Ölstand?
      - Wofür ist der gelbe Stopfen?
      - Wo kommt der Messstab hinein?
      - Woher weiß ich, ob genug Öl drin ist?
      - Füllstandskontrolle am Schneckengetriebe
      - Ich finde kein Schauglas, wie sehe ich, ob genug drin ist?
      - Einer der Stopfen ist gelb, was mache ich mit dem?
      - In welches Loch stecke ich den Peilstab zum Ölmessen?
      - Wie merke ich beim Wartungsrundgang, ob der Schmierstoff zu niedrig steht?
