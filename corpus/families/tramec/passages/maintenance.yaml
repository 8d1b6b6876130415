- id: running_in
  section: Running-in
  lines: [627, 637]
  en:
    title: Running-in
    text: >-
      During the first hours, raise the transmitted power step by step, or limit the torque that the
      machine draws.
    asks:
      - Does the gearbox need running in?
      - Can I apply full load from the start?
      - break-in procedure
      - first hours of operation
      - how to run in a new unit
      - Production wants to go flat out on day one, is that okay for a new box?
      - Do I have to take it easy at first so the gears bed in?
      - We just swapped in a brand new reducer, should we load it up gradually?
      - How gently should a fresh gearbox be treated on its first shift?
  it:
    title: Rodaggio
    text: >-
      Nelle prime ore aumentare la potenza trasmessa poco alla volta, oppure limitare la coppia
      assorbita dalla macchina.
    asks:
      - Il riduttore ha bisogno di rodaggio?
      - Posso dare subito pieno carico?
      - procedura di rodaggio
      - prime ore di funzionamento
      - come rodare un riduttore nuovo
      - La produzione vuole partire subito a manetta, va bene con un riduttore nuovo?
      - All'inizio devo andarci piano per far assestare gli ingranaggi?
      - Abbiamo appena montato un riduttore nuovo di zecca, lo carichiamo poco alla volta?
      - Nel primo turno di lavoro va fatto girare più scarico?
  de:
    title: Einlaufen
    text: >-
      In den ersten Stunden die übertragene Leistung schrittweise steigern oder das von der Maschine
      abgenommene Moment begrenzen.
    asks:
      - Muss das Getriebe eingefahren werden?
      - Darf ich sofort Volllast fahren?
      - Ablauf beim Einfahren
      - erste Betriebsstunden
      - neues Getriebe einlaufen lassen
      - Die Produktion will vom ersten Tag an Vollgas, verträgt das ein neues Getriebe?
      - Muss ich es anfangs schonen, damit sich die Zahnräder einlaufen?
      - Wir haben ein nagelneues Getriebe eingebaut, sollen wir die Last langsam hochfahren?
      - Wie vorsichtig muss ich ein frisches Getriebe in der ersten Schicht belasten?

- id: first_oil_change
  section: Maintenance
  lines: [639, 649]
  en:
    title: First oil change
    text: >-
      Mineral oil is first changed after 500 to 1000 hours of running. If you can, flush the inside
      of the gearbox thoroughly at the same time.
    asks:
      - When is the first oil change?
      - Should I flush the gearbox?
      - oil change after running-in
      - new gearbox with mineral oil
      - initial oil service
      - The box has run a few weeks from new, when do I dump the first fill?
      - Should I rinse out the inside when I drain it for the first time?
      - Does a new reducer need an early oil swap, like a new car?
      - How soon after commissioning is the first lot of mineral oil due out?
  it:
    title: Primo cambio d'olio
    text: >-
      L'olio minerale si cambia la prima volta dopo 500-1000 ore di funzionamento. Se possibile,
      nell'occasione lavare bene l'interno del riduttore.
    asks:
      - Quando si fa il primo cambio d'olio?
      - Devo lavare il riduttore?
      - cambio olio dopo il rodaggio
      - riduttore nuovo con olio minerale
      - primo tagliando
      - Il riduttore nuovo gira da qualche settimana, quando tolgo il primo olio?
      - Devo sciacquare l'interno quando lo svuoto per la prima volta?
      - Un riduttore nuovo vuole un primo tagliando anticipato, come una macchina?
      - Quanto dopo la messa in servizio va buttata la prima carica di minerale?
  de:
    title: Erster Ölwechsel
    text: >-
      Mineralöl wird erstmals nach 500 bis 1000 Betriebsstunden gewechselt. Dabei das Getriebe
      möglichst gründlich ausspülen.
    asks:
      - Wann ist der erste Ölwechsel?
      - Soll ich das Getriebe spülen?
      - Ölwechsel nach dem Einlaufen
      - neues Getriebe mit Mineralöl
      - erster Ölservice
      - Das neue Getriebe läuft seit ein paar Wochen, wann muss die Erstfüllung raus?
      - Soll ich es innen ausspülen, wenn ich zum ersten Mal ablasse?
      - Braucht ein neues Getriebe einen frühen Ölwechsel wie ein Neuwagen?
      - Wie bald nach der Inbetriebnahme ist das erste Mineralöl fällig?

- id: oil_level
  section: Maintenance
  lines: [651, 657]
  also: [[661, 661]]
  en:
    title: Oil level and oil changes
    text: >-
      Check the oil level regularly. Change mineral oil every 4000 hours of running and synthetic
      oil every 12 500.
    asks:
      - How often do I change the oil?
      - What maintenance does it need?
      - How long does synthetic oil last?
      - Must I check the oil level?
      - maintenance schedule
      - I'm writing our service plan, what routine jobs does the gearbox need?
      - We run round the clock, after how many hours does the gear oil need swapping?
      - The reducer has had the same oil for years, is it overdue?
      - What regular upkeep should our mechanics do on the box during their rounds?
  it:
    title: Livello e cambi dell'olio
    text: >-
      Controllare regolarmente il livello. Cambiare l'olio minerale ogni 4000 ore di funzionamento e
      il sintetico ogni 12 500.
    asks:
      - Ogni quanto cambio l'olio?
      - Che manutenzione richiede?
      - Quanto dura l'olio sintetico?
      - Devo controllare il livello?
      - piano di manutenzione
      - Sto scrivendo il piano di manutenzione, che lavori periodici vuole il riduttore?
      - Lavoriamo giorno e notte, dopo quante ore va rifatto l'olio al riduttore?
      - Il riduttore ha lo stesso olio da anni, è ora di sostituirlo?
      - Cosa devono guardare i manutentori sul riduttore nel giro di controllo?
  de:
    title: Ölstand und Ölwechsel
    text: >-
      Den Ölstand regelmäßig prüfen. Mineralöl alle 4000 Betriebsstunden wechseln, synthetisches Öl
      alle 12 500.
    asks:
      - Wie oft wechsle ich das Öl?
      - Welche Wartung ist nötig?
      - Wie lange hält synthetisches Öl?
      - Muss ich den Ölstand prüfen?
      - Wartungsplan
      - Ich schreibe unseren Wartungsplan, welche Routinearbeiten braucht das Getriebe?
      - Wir fahren rund um die Uhr, nach wie vielen Stunden muss das Getriebeöl raus?
      - Im Getriebe ist seit Jahren dasselbe Öl, ist das überfällig?
      - Was sollen unsere Schlosser beim Rundgang regelmäßig am Getriebe machen?

- id: long_standstill
  section: Maintenance
  lines: [659, 671]
  en:
    title: Long standstill in damp air
    text: >-
      If the gearbox will stand idle for long in a very humid place, fill it completely with oil.
      Bring the oil back to its working level before you run it again.
    asks:
      - How do I store the gearbox?
      - long shutdown in a humid place
      - protection against internal rust
      - restart after a long stop
      - spare unit kept in a damp warehouse
      - The plant shuts down after harvest, how do I mothball the box in a damp barn?
      - Our spare will sit on a shelf for years, how do I stop it rusting inside?
      - It was filled to the brim for lay-up, can I run it like that?
      - The machine is parked all winter near the sea, should I fill it right up?
  it:
    title: Lunga inattività in ambiente umido
    text: >-
      Se il riduttore resta fermo a lungo in un luogo molto umido, riempirlo del tutto d'olio. Prima
      di rimetterlo in marcia riportare l'olio al livello di lavoro.
    asks:
      - Come conservo il riduttore?
      - lungo fermo in ambiente umido
      - protezione dalla ruggine interna
      - riavvio dopo una lunga sosta
      - ricambio tenuto in un magazzino umido
      - Dopo il raccolto l'impianto si ferma, come conservo il riduttore in un capannone umido?
      - Quello di scorta resterà anni a scaffale, come evito che arrugginisca dentro?
      - Era stato riempito fino all'orlo per la sosta, posso farlo girare così?
      - La macchina resta ferma tutto l'inverno vicino al mare, lo riempio tutto d'olio?
  de:
    title: Langer Stillstand in feuchter Luft
    text: >-
      Steht das Getriebe lange an einem sehr feuchten Ort still, wird es ganz mit Öl gefüllt. Vor
      dem Wiederanlauf das Öl auf den Betriebsstand ablassen.
    asks:
      - Wie lagere ich das Getriebe?
      - langer Stillstand bei Feuchtigkeit
      - Schutz vor Innenrost
      - Wiederanlauf nach langer Pause
      - Reservegetriebe im feuchten Lager
      - Nach der Ernte steht die Anlage, wie motte ich das Getriebe in der feuchten Scheune ein?
      - Unser Reservegetriebe liegt jahrelang im Regal, wie verhindere ich Rost im Inneren?
      - Es wurde zum Einlagern randvoll gemacht, darf ich so wieder anfahren?
      - Die Maschine steht den Winter über an der Küste, soll ich es ganz auffüllen?
