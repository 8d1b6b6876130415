- id: rating_conditions
  section: Nominal performance
  lines: [460, 468]
  also: [[195, 195]]
  en:
    title: Conditions behind the ratings
    text: >-
      Rated torque and power assume a uniform load, an electric motor, one direction of rotation and
      20 °C ambient. They hold for 1 start per hour, 8 hours a day and a mean gear life of 10 000
      hours. The thermal limit assumes 3 hours of continuous running.
    asks:
      - Under which conditions are the ratings valid?
      - What do the table torques assume?
      - Do the ratings cover reversing duty?
      - reference duty of the performance table
      - Are the values for an electric motor?
  it:
    title: Condizioni di riferimento delle prestazioni
    text: >-
      Coppia e potenza nominali presuppongono carico uniforme, motore elettrico, un solo verso di
      rotazione e ambiente a 20 °C. Valgono per 1 avviamento orario, 8 ore al giorno e una durata
      media degli ingranaggi di 10 000 ore. Il limite termico presuppone 3 ore di marcia continua.
    asks:
      - In quali condizioni valgono le prestazioni nominali?
      - Cosa presuppongono le coppie in tabella?
      - I valori valgono con inversioni di marcia?
      - servizio di riferimento della tabella
      - I dati sono per motore elettrico?
  de:
    title: Bedingungen der Nennwerte
    text: >-
      Nennmoment und Nennleistung setzen gleichförmige Last, Elektromotor, eine Drehrichtung und 20
      °C Umgebung voraus. Sie gelten für 1 Anlauf pro Stunde, 8 Stunden am Tag und eine mittlere
      Lebensdauer der Verzahnung von 10 000 Stunden. Die Wärmegrenze setzt 3 Stunden Dauerlauf
      voraus.
    asks:
      - Unter welchen Bedingungen gelten die Nennwerte?
      - Was setzen die Tabellenmomente voraus?
      - Gelten die Werte im Reversierbetrieb?
      - Bezugsbetrieb der Leistungstabelle
      - Gelten die Daten für Elektromotoren?

- id: rating_symbols
  section: Nominal performance
  lines: [518, 521]
  en:
    title: Symbols of the rating table
    text: >-
      In the rating table n1 is the input speed and n2 the output speed. P1max is the highest power
      at the input shaft and T2max the highest torque at the output shaft.
    asks:
      - What does T2max mean?
      - What is P1max?
      - n1 and n2 explained
      - Is the listed torque at the input or the output?
      - legend of the performance table
  it:
    title: Simboli della tabella delle prestazioni
    text: >-
      Nella tabella n1 è la velocità in entrata e n2 quella in uscita. P1max è la potenza massima in
      entrata e T2max la coppia massima in uscita.
    asks:
      - Cosa significa T2max?
      - Che cos'è P1max?
      - significato di n1 e n2
      - La coppia indicata è in entrata o in uscita?
      - legenda della tabella prestazioni
  de:
    title: Formelzeichen der Leistungstabelle
    text: >-
      In der Tabelle ist n1 die Antriebsdrehzahl und n2 die Abtriebsdrehzahl. P1max ist die höchste
      Leistung an der Antriebswelle und T2max das höchste Moment an der Abtriebswelle.
    asks:
      - Was bedeutet T2max?
      - Was ist P1max?
      - Bedeutung von n1 und n2
      - Gilt das Moment am Antrieb oder Abtrieb?
      - Legende der Leistungstabelle

- id: efficiency
  section: Efficiency
  lines: [1259, 1271]
  also: [[361, 361], [381, 381], [390, 390], [410, 410]]
  en:
    title: Efficiency and its losses
    text: >-
      Total efficiency averages 0.90 to 0.93 for a gearbox without an additional output. The bevel
      gears alone reach about 0.97, nearly regardless of ratio, speed and size. Bearings and seals
      depend on speed and ratio, and fall from 0.96 at the lowest speed to 0.93 at the highest.
    asks:
      - How efficient is the bevel box?
      - Where do the losses come from?
      - Does efficiency depend on speed or ratio?
      - Does the efficiency hold with extra outputs?
      - gear mesh efficiency
      - How much of the motor's power gets eaten up inside the angle box?
      - We are counting energy use; what share of the power actually comes out again?
      - Is it the teeth or the bearings and seals that waste the most?
      - Does the box waste a bigger share when it spins faster?
  it:
    title: Rendimento e perdite
    text: >-
      Il rendimento totale è in media tra 0,90 e 0,93 per un rinvio privo di uscite supplementari.
      La sola coppia conica rende circa 0,97, quasi indipendentemente da rapporto, velocità e
      grandezza. Cuscinetti e tenute risentono di velocità e rapporto, e scendono da 0,96 ai giri
      più bassi a 0,93 ai più alti.
    asks:
      - Quanto rende il rinvio?
      - Da dove vengono le perdite?
      - Il rendimento dipende da giri o rapporto?
      - L'efficienza vale anche con uscite supplementari?
      - rendimento della coppia conica
      - Quanta potenza del motore si mangia il rinvio per strada?
      - Stiamo facendo i conti dei consumi, quanta parte della potenza arriva davvero in uscita?
      - Disperdono di più i denti oppure i cuscinetti e i paraoli?
      - Il rinvio rende di meno quando lo faccio girare più forte?
  de:
    title: Wirkungsgrad und Verluste
    text: >-
      Der Gesamtwirkungsgrad liegt ohne Zusatzabtrieb im Mittel bei 0,90 bis 0,93. Der Kegelradsatz
      allein erreicht etwa 0,97, fast unabhängig von Übersetzung, Drehzahl und Baugröße. Lager und
      Dichtungen hängen von Drehzahl und Übersetzung ab und fallen von 0,96 bei der niedrigsten auf
      0,93 bei der höchsten Drehzahl.
    asks:
      - Wie effizient ist das Winkelgetriebe?
      - Woher kommen die Verluste?
      - Hängt der Wirkungsgrad von Drehzahl oder Übersetzung ab?
      - Gilt der Wirkungsgrad auch mit Zusatzabtrieb?
      - Verzahnungswirkungsgrad
      - Wie viel von der Motorleistung bleibt im Winkelgetriebe hängen?
      - Wir rechnen den Stromverbrauch durch, welcher Anteil der Leistung kommt hinten wieder raus?
      - Schlucken die Zähne mehr Leistung oder die Lager und Simmerringe?
      - Geht anteilig mehr verloren, wenn das Getriebe schneller dreht?

- id: backlash
  section: Backlash
  lines: [1273, 1279]
  also: [[59, 59]]
  en:
    title: Standard and reduced backlash
    text: >-
      Standard backlash is at most 10 arcmin, measured at the output shaft with the input locked. On
      request the gear set is finely adjusted for reduced backlash, on average below 5 to 6 arcmin.
    asks:
      - How much play is there at the output?
      - Is there a low-backlash version?
      - How is backlash measured?
      - angular slop
      - Can the lash be reduced for positioning?
      - With the input held I can rock the output a little; how much is normal?
      - Our indexing table must stop accurately; can I order a tighter gear set?
      - How much lost motion is there between the teeth on a new box?
      - Can the factory set it up with less free play than usual?
  it:
    title: Gioco angolare standard e ridotto
    text: >-
      Il gioco standard è al massimo di 10 primi d'arco, misurato in uscita con l'entrata bloccata.
      Su richiesta una registrazione fine della coppia conica lo riduce, in media sotto 5–6 primi.
    asks:
      - Quanto gioco c'è in uscita?
      - Esiste una versione a gioco ridotto?
      - Come si misura il gioco?
      - gioco di ingranamento
      - Si può ridurre il gioco per posizionare?
      - Tenendo ferma l'entrata l'uscita balla un pochino, quanto lasco è normale?
      - La tavola indexata deve fermarsi precisa, posso ordinarlo con ingranaggi registrati più
        stretti?
      - Quanta corsa a vuoto c'è tra i denti su un rinvio nuovo?
      - In fabbrica me lo possono registrare con meno lasco del solito?
  de:
    title: Standardspiel und reduziertes Spiel
    text: >-
      Das Verdrehspiel beträgt serienmäßig höchstens 10 Winkelminuten, gemessen am Abtrieb bei
      blockiertem Antrieb. Auf Anfrage wird der Radsatz spielarm eingestellt, im Mittel auf unter 5
      bis 6 Winkelminuten.
    asks:
      - Wie viel Spiel hat der Abtrieb?
      - Gibt es eine spielarme Ausführung?
      - Wie wird das Verdrehspiel gemessen?
      - Zahnflankenspiel
      - Lässt sich das Spiel zum Positionieren verringern?
      - Bei festgehaltenem Antrieb lässt sich der Abtrieb leicht hin und her drehen, wie viel ist
        normal?
      - Unser Takttisch muss genau stehen, kann ich die Verzahnung enger eingestellt bestellen?
      - Wie viel Luft ist bei einem neuen Getriebe zwischen den Zähnen?
      - Kann das Werk es mit weniger totem Gang einstellen als üblich?

- id: shaft_loads
  section: Radial and axial shaft loads
  lines: [1281, 1288]
  en:
    title: When the permitted shaft loads apply
    text: >-
      The permitted radial and axial loads hold at an input speed of 1500 rpm and the nominal
      performance. Other operating conditions need a specific check. FR1 and FA1 are the radial and
      axial load on the input shaft, FR2 and FA2 those on the output shaft.
    asks:
      - At what speed are the overhung loads valid?
      - What do FR and FA mean?
      - Do side load limits hold at other speeds?
      - conditions for thrust load
      - Can I put a pulley or sprocket load on the shaft?
      - A chain will pull sideways on the stub; when do the listed force limits apply?
      - We run much slower than the table; can I still trust the belt pull figures?
      - Something pushes on the end of the shaft; at what revs are those limits meant?
      - Our duty differs from the catalog's; do the sideways shaft forces need their own check?
  it:
    title: Quando valgono i carichi ammessi sugli alberi
    text: >-
      I carichi radiali e assiali ammessi valgono con 1500 giri/min in entrata e alle prestazioni
      nominali. In condizioni diverse serve una verifica apposita. FR1 e FA1 sono il carico radiale
      e assiale in entrata, FR2 e FA2 quelli in uscita.
    asks:
      - A che velocità valgono i carichi radiali?
      - Cosa indicano FR e FA?
      - I limiti valgono anche ad altri giri?
      - condizioni per la spinta assiale
      - Posso caricare l'albero con puleggia o pignone?
      - La catena tira di lato sul codolo, quando valgono i limiti di forza indicati?
      - Giriamo molto più piano della tabella, posso fidarmi dei valori per il tiro cinghia?
      - Ho una spinta in testa all'albero, a che giri sono riferiti quei limiti?
      - Il nostro servizio è diverso dal catalogo, gli sforzi a sbalzo vanno verificati a parte?
  de:
    title: Wann die zulässigen Wellenlasten gelten
    text: >-
      Die zulässigen Radial- und Axialkräfte gelten bei 1500 U/min am Antrieb und den
      Nennleistungsdaten. Andere Betriebsbedingungen erfordern eine gesonderte Prüfung. FR1 und FA1
      sind Radial- und Axialkraft an der Antriebswelle, FR2 und FA2 die an der Abtriebswelle.
    asks:
      - Bei welcher Drehzahl gelten die Querkräfte?
      - Was bedeuten FR und FA?
      - Gelten die Grenzen auch bei anderen Drehzahlen?
      - Bedingungen für Axiallast
      - Darf eine Riemenscheibe die Welle belasten?
      - Eine Kette zieht seitlich am Zapfen, wann gelten die angegebenen Kraftgrenzen?
      - Wir fahren viel langsamer als die Tabelle, stimmen die Werte für den Riemenzug noch?
      - Bei uns drückt etwas stirnseitig auf die Welle, für welche Drehzahl gelten die Grenzen?
      - Unser Betrieb weicht vom Katalog ab, müssen die Querkräfte eigens nachgerechnet werden?

- id: inertia_basis
  section: Moments of inertia
  lines: [1299, 1303]
  also: [[1314, 1314]]
  en:
    title: What the moments of inertia refer to
    text: >-
      The moments of inertia of the rotating parts are referred to the input shaft and given in
      kg·cm². They are listed for the double output shaft M2, with either the standard solid input S
      or the IEC motor input MF.
    asks:
      - Is inertia referred to input or output?
      - unit of the moment of inertia
      - For which versions is inertia given?
      - rotating mass reference axis
      - Is there an inertia figure for the hollow output?
  it:
    title: A cosa si riferiscono i momenti di inerzia
    text: >-
      I momenti di inerzia delle parti rotanti sono riportati all'albero di entrata, in kg·cm². Sono
      dati per l'uscita doppia M2, con entrata standard S oppure con attacco motore IEC MF.
    asks:
      - L'inerzia è riferita all'entrata o all'uscita?
      - unità del momento d'inerzia
      - Per quali forme è data l'inerzia?
      - asse di riferimento delle masse rotanti
      - C'è l'inerzia per l'uscita cava?
  de:
    title: Worauf sich die Trägheitsmomente beziehen
    text: >-
      Die Massenträgheitsmomente der drehenden Teile sind auf die Antriebswelle bezogen und in
      kg·cm² angegeben. Sie sind für die beidseitige Abtriebswelle M2 aufgeführt, mit
      Standardantriebswelle S oder IEC-Motoranschluss MF.
    asks:
      - Ist die Trägheit auf Antrieb oder Abtrieb bezogen?
      - Einheit Massenträgheitsmoment
      - Für welche Bauformen ist die Trägheit angegeben?
      - Bezugsachse der Drehmassen
      - Gibt es Trägheitswerte für die Hohlwelle?

- id: mass_basis
  section: Technical summary
  lines: [379, 379]
  also: [[408, 408]]
  en:
    title: Which version the listed mass is for
    text: >-
      The listed mass is that of a gearbox with a solid input shaft and a solid output shaft on both
      sides.
    asks:
      - Which version does the weight refer to?
      - Does the mass include a motor flange?
      - basis of the listed weight
      - Is the weight the same for every form?
      - Is the weight for the double output?
  it:
    title: A quale versione si riferisce la massa
    text: >-
      La massa indicata è quella di un rinvio con entrata ad albero sporgente e uscita sporgente sui
      due lati.
    asks:
      - A che versione si riferisce il peso?
      - La massa comprende la flangia motore?
      - riferimento del peso a catalogo
      - Il peso è uguale per ogni forma?
      - Il peso vale per l'uscita doppia?
  de:
    title: Für welche Ausführung die Masse gilt
    text: >-
      Die angegebene Masse gilt für ein Getriebe mit Antriebsvollwelle und beidseitiger
      Abtriebsvollwelle.
    asks:
      - Auf welche Ausführung bezieht sich das Gewicht?
      - Enthält die Masse den Motorflansch?
      - Grundlage der Gewichtsangabe
      - Ist das Gewicht bei jeder Bauform gleich?
      - Gilt das Gewicht für den beidseitigen Abtrieb?
