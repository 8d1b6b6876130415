- id: thermal_power
  section: Thermal power
  lines: [275, 277]
  also: [[267, 269], [283, 285]]
  en:
    title: Rated thermal power
    text: >-
      The rated thermal power Pt0 is the highest input power in continuous duty at 30 °C ambient
      that keeps the oil at or below 95 °C. That oil temperature is the limit for standard products.
    asks:
      - What is the thermal power?
      - How hot may the oil get?
      - What does Pt0 mean?
      - For which ambient is the thermal rating given?
      - My gearbox runs hot, what is the limit?
      - We put a probe in the sump, at what oil temperature should we worry?
      - How many degrees can the oil reach when the box runs nonstop?
      - Why is there a separate power limit just because of heat?
      - The box gets pretty warm on long shifts, how hot is too hot for the oil?
  it:
    title: Potenza termica nominale
    text: >-
      La potenza termica nominale Pt0 è la massima potenza in entrata che, in servizio continuo a 30
      °C ambiente, tiene l'olio entro 95 °C. Questa temperatura dell'olio è il limite dei prodotti
      standard.
    asks:
      - Che cos'è la potenza termica?
      - Quanto può scaldare l'olio?
      - Che cosa significa Pt0?
      - A che temperatura ambiente è data la potenza termica?
      - Il riduttore scalda, qual è il limite?
      - Abbiamo messo una sonda nell'olio, a che temperatura dobbiamo preoccuparci?
      - A quanti gradi può arrivare l'olio se il riduttore gira senza sosta?
      - Perché c'è un limite di potenza a parte solo per il calore?
      - Nei turni lunghi il riduttore scalda parecchio, quando l'olio è troppo caldo?
  de:
    title: Thermische Nennleistung
    text: >-
      Die thermische Nennleistung Pt0 ist die höchste Antriebsleistung, bei der das Öl im
      Dauerbetrieb bei 30 °C Umgebung höchstens 95 °C erreicht. Diese Öltemperatur ist die Grenze
      für Standardprodukte.
    asks:
      - Was ist die thermische Leistung?
      - Wie heiß darf das Öl werden?
      - Was bedeutet Pt0?
      - Für welche Umgebung gilt die Wärmegrenzleistung?
      - Mein Getriebe wird heiß, wo liegt die Grenze?
      - Wir haben einen Fühler im Ölsumpf, ab welcher Temperatur wird es kritisch?
      - Wie viel Grad darf das Öl erreichen, wenn das Getriebe durchläuft?
      - Warum gibt es nur wegen der Wärme eine eigene Leistungsgrenze?
      - In langen Schichten wird das Getriebe ziemlich warm, wann ist das Öl zu heiß?

- id: short_runs
  section: Thermal power
  lines: [279, 279]
  also: [[271, 271], [287, 287]]
  en:
    title: When the thermal check can be skipped
    text: >-
      The thermal power can be ignored if the gearbox runs for at most 1.5 hours at a time and then
      rests until it is back at ambient temperature, which takes about 1 to 2 hours.
    asks:
      - When can I skip the thermal check?
      - Does thermal power matter for short runs?
      - How long must the gearbox cool down?
      - intermittent duty with long pauses
      - one hour on, then a long stop
      - It only runs a few minutes morning and evening, need I bother about heat?
      - We do one short batch and then it sits for hours, can I forget the heat check?
      - How long a break does the box need to get cold again?
      - For a gate that moves now and then, does the heat rating even count?
  it:
    title: Quando si può omettere la verifica termica
    text: >-
      La potenza termica si può trascurare se il riduttore gira al massimo 1,5 ore di seguito e poi
      riposa fino a tornare a temperatura ambiente, cioè per circa 1 o 2 ore.
    asks:
      - Quando posso saltare la verifica termica?
      - La potenza termica conta per marce brevi?
      - Quanto deve raffreddarsi il riduttore?
      - servizio intermittente con lunghe pause
      - un'ora di marcia e poi una lunga sosta
      - Gira solo pochi minuti mattina e sera, devo preoccuparmi del calore?
      - Facciamo un ciclo breve e poi sta fermo ore, posso saltare la verifica termica?
      - Che pausa serve al riduttore per tornare del tutto freddo?
      - Per un portone che si muove ogni tanto, il limite termico conta davvero?
  de:
    title: Wann die thermische Prüfung entfällt
    text: >-
      Die Wärmegrenzleistung spielt keine Rolle, wenn das Getriebe höchstens 1,5 Stunden am Stück
      läuft und danach auf Umgebungstemperatur abkühlt, was etwa 1 bis 2 Stunden dauert.
    asks:
      - Wann darf ich die thermische Prüfung weglassen?
      - Zählt die Wärmegrenzleistung bei kurzen Läufen?
      - Wie lange muss das Getriebe abkühlen?
      - Aussetzbetrieb mit langen Pausen
      - eine Stunde Betrieb, dann langer Stillstand
      - Es läuft nur morgens und abends ein paar Minuten, ist Wärme da ein Thema?
      - Wir fahren eine kurze Charge, dann steht es stundenlang, entfällt die Wärmeprüfung?
      - Wie lange Pause braucht das Getriebe, bis es wieder kalt ist?
      - Zählt die Wärmegrenze überhaupt bei einem Tor, das nur gelegentlich fährt?

- id: thermal_correction
  section: Thermal power
  lines: [281, 293]
  also: [[273, 273]]
  en:
    title: Corrected thermal power
    text: >-
      For real conditions the thermal power is Ptc = Pt0 · ft · fv · fu. The coefficient ft allows
      for ambient temperature, fv for cooling and fu for the minutes of running per hour.
    asks:
      - How is the thermal power corrected?
      - formula for Ptc
      - Which factors affect the thermal rating?
      - What are ft, fv and fu?
      - thermal derating
  it:
    title: Potenza termica corretta
    text: >-
      Nelle condizioni reali la potenza termica è Ptc = Pt0 · ft · fv · fu. Il coefficiente ft tiene
      conto della temperatura ambiente, fv della ventilazione e fu dei minuti di marcia all'ora.
    asks:
      - Come si corregge la potenza termica?
      - formula di Ptc
      - Quali fattori incidono sulla potenza termica?
      - Che cosa sono ft, fv e fu?
      - declassamento termico
  de:
    title: Korrigierte Wärmegrenzleistung
    text: >-
      Unter realen Bedingungen gilt Ptc = Pt0 · ft · fv · fu. Der Koeffizient ft erfasst die
      Umgebungstemperatur, fv die Kühlung und fu die Laufminuten pro Stunde.
    asks:
      - Wie wird die thermische Leistung korrigiert?
      - Formel für Ptc
      - Welche Faktoren beeinflussen die Wärmegrenzleistung?
      - Was sind ft, fv und fu?
      - thermische Leistungsminderung

- id: thermal_ambient
  section: Thermal power
  lines: [295, 304]
  en:
    title: Ambient temperature and thermal power
    text: >-
      The warmer the surroundings, the lower the thermal power: the coefficient ft is 1.46 at 0 °C,
      1 at 30 °C, 0.85 at 40 °C and 0.69 at 50 °C.
    asks:
      - How does heat in the room reduce the thermal power?
      - temperature coefficient ft
      - derating in a hot hall
      - Does a cold site raise the thermal rating?
      - thermal power in summer
  it:
    title: Temperatura ambiente e potenza termica
    text: >-
      Più caldo è l'ambiente, minore è la potenza termica: il coefficiente ft vale 1,46 a 0 °C, 1 a
      30 °C, 0,85 a 40 °C e 0,69 a 50 °C.
    asks:
      - Quanto riduce il caldo la potenza termica?
      - coefficiente di temperatura ft
      - declassamento in un capannone caldo
      - Il freddo aumenta la potenza termica?
      - potenza termica d'estate
  de:
    title: Umgebungstemperatur und Wärmegrenzleistung
    text: >-
      Je wärmer die Umgebung, desto kleiner die Wärmegrenzleistung: Der Koeffizient ft beträgt 1,46
      bei 0 °C, 1 bei 30 °C, 0,85 bei 40 °C und 0,69 bei 50 °C.
    asks:
      - Wie stark senkt Hitze die thermische Leistung?
      - Temperaturkoeffizient ft
      - Abminderung in heißer Halle
      - Erhöht Kälte die Wärmegrenzleistung?
      - thermische Leistung im Sommer

- id: thermal_cooling
  section: Thermal power
  lines: [306, 322]
  en:
    title: Cooling and thermal power
    text: >-
      The cooling coefficient fv is 1.45 with a dedicated fan, 1.25 with airflow from pulleys or the
      motor's fan, and 1 with natural cooling. In a tight enclosure it is 0.5, which halves the
      thermal power.
    asks:
      - How much does a fan help?
      - gearbox inside a closed guard
      - Does the motor's fan count as cooling?
      - cooling coefficient fv
      - How can I raise the thermal power?
      - Would pointing a blower at the box let it carry more without cooking?
      - We want to box the drive in to cut noise, will it overheat?
      - It's tucked into a cramped corner with no air moving, how much must I derate?
      - Does the draught from the motor help keep the reducer cool?
  it:
    title: Ventilazione e potenza termica
    text: >-
      Il coefficiente di ventilazione fv vale 1,45 con ventola dedicata, 1,25 con l'aria mossa da
      pulegge o dalla ventola del motore e 1 con raffreddamento naturale. In un vano chiuso e
      stretto vale 0,5 e dimezza la potenza termica.
    asks:
      - Quanto aiuta una ventola?
      - riduttore dentro un carter chiuso
      - La ventola del motore conta come raffreddamento?
      - coefficiente di ventilazione fv
      - Come aumento la potenza termica?
      - Se ci punto contro un ventilatore, regge di più senza cuocere?
      - Vogliamo chiudere il gruppo in un cassone insonorizzato, si surriscalda?
      - È infilato in un vano stretto senza giro d'aria, di quanto lo declasso?
      - L'aria che butta la ventola del motore aiuta a raffreddare il riduttore?
  de:
    title: Kühlung und Wärmegrenzleistung
    text: >-
      Der Kühlungskoeffizient fv ist 1,45 mit eigenem Lüfter, 1,25 im Luftstrom von Riemenscheiben
      oder Motorlüfter und 1 bei natürlicher Kühlung. In einer engen Einhausung ist er 0,5 und
      halbiert die Wärmegrenzleistung.
    asks:
      - Wie viel bringt ein Lüfter?
      - Getriebe in geschlossener Verkleidung
      - Zählt der Motorlüfter als Kühlung?
      - Kühlungskoeffizient fv
      - Wie erhöhe ich die thermische Leistung?
      - Schafft das Getriebe mehr, ohne zu kochen, wenn ich ein Gebläse draufhalte?
      - Wir wollen den Antrieb wegen Lärm einhausen, wird er dann zu heiß?
      - Es steckt in einer engen Ecke ohne Luftzug, wie viel muss ich abziehen?
      - Hilft der Luftstrom vom Motor dabei, das Getriebe kühl zu halten?

- id: thermal_use
  section: Thermal power
  lines: [324, 339]
  en:
    title: Running time and thermal power
    text: >-
      Pauses raise the thermal power. The coefficient fu depends on Dt, the running minutes in each
      hour: it is 1 at 60 minutes, 1.2 at 30 and 1.6 at 10.
    asks:
      - What is Dt?
      - utilisation coefficient fu
      - thermal power in intermittent duty
      - Do pauses help against overheating?
      - running only part of each hour
  it:
    title: Tempo di marcia e potenza termica
    text: >-
      Le pause aumentano la potenza termica. Il coefficiente fu dipende da Dt, i minuti di marcia in
      ogni ora: vale 1 a 60 minuti, 1,2 a 30 e 1,6 a 10.
    asks:
      - Che cos'è Dt?
      - coefficiente di utilizzo fu
      - potenza termica in servizio intermittente
      - Le pause aiutano contro il surriscaldamento?
      - marcia solo per parte dell'ora
  de:
    title: Laufzeit und Wärmegrenzleistung
    text: >-
      Pausen erhöhen die Wärmegrenzleistung. Der Koeffizient fu hängt von Dt ab, den Laufminuten je
      Stunde: Er ist 1 bei 60 Minuten, 1,2 bei 30 und 1,6 bei 10.
    asks:
      - Was ist Dt?
      - Verwendungskoeffizient fu
      - thermische Leistung im Aussetzbetrieb
      - Helfen Pausen gegen Überhitzung?
      - Betrieb nur einen Teil der Stunde
