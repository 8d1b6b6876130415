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
