- id: bearing_grease
  section: Lubrication
  lines: [466, 468]
  also: [[434, 436], [498, 500]]
  en:
    title: Lubrication of the bearings
    text: >-
      The input shaft's bearings always come packed with synthetic grease. The other bearings get
      their own lubrication only where the mounting position would leave them short of oil.
    asks:
      - How are the bearings lubricated?
      - Are the input bearings greased?
      - upper bearing in a vertical mounting
      - Which grease is in the bearings?
      - Do all bearings run in oil?
      - Do the bearings come already packed or do I have to grease them first?
      - It stands upright, so won't the top bearing run dry above the oil?
      - What keeps the bearings on the motor side lubed?
      - Do the bearings live off the gear oil or have they their own grease?
  it:
    title: Lubrificazione dei cuscinetti
    text: >-
      I cuscinetti dell'albero veloce sono sempre forniti con grasso sintetico. Gli altri ricevono
      una lubrificazione propria solo se la posizione di montaggio li lascerebbe senza olio a
      sufficienza.
    asks:
      - Come sono lubrificati i cuscinetti?
      - I cuscinetti in entrata sono ingrassati?
      - cuscinetto superiore in montaggio verticale
      - Che grasso c'è nei cuscinetti?
      - Tutti i cuscinetti lavorano in olio?
      - I cuscinetti arrivano già ingrassati o devo pensarci io prima?
      - È montato in piedi, il cuscinetto in alto non resta a secco?
      - Con che cosa sono lubrificati i cuscinetti dal lato motore?
      - I cuscinetti prendono l'olio degli ingranaggi o hanno il loro grasso?
  de:
    title: Schmierung der Lager
    text: >-
      Die Lager der Antriebswelle sind ab Werk immer mit synthetischem Fett gefüllt. Die übrigen
      werden nur dann eigens geschmiert, wenn sie in der Einbaulage zu wenig Öl bekämen.
    asks:
      - Wie werden die Lager geschmiert?
      - Sind die Antriebslager gefettet?
      - oberes Lager bei senkrechtem Einbau
      - Welches Fett ist in den Lagern?
      - Laufen alle Lager im Öl?
      - Sind die Lager ab Werk gefettet oder muss ich das erst machen?
      - Es steht senkrecht, läuft das obere Lager dann nicht trocken?
      - Womit werden die Lager auf der Motorseite eigentlich geschmiert?
      - Kriegen die Lager das Getriebeöl ab oder haben sie eigenes Fett?

- id: ratings_assume_synthetic
  section: Lubrication
  lines: [470, 470]
  also: [[438, 438], [502, 502]]
  en:
    title: Oil and rated performance
    text: >-
      The catalog's ratings assume synthetic oil. A gearbox performs at its best only with a
      lubricant that suits its duty and surroundings.
    asks:
      - Do the ratings hold with mineral oil?
      - Which oil are the performance data based on?
      - Does the oil affect performance?
      - Why does the choice of lubricant matter?
      - catalog values and oil type
  it:
    title: Olio e prestazioni di catalogo
    text: >-
      Le prestazioni di catalogo presuppongono olio sintetico. Il riduttore rende al meglio solo con
      un lubrificante adatto al servizio e all'ambiente.
    asks:
      - Le prestazioni valgono con olio minerale?
      - Con che olio sono calcolati i dati tecnici?
      - L'olio influisce sulle prestazioni?
      - Perché conta la scelta del lubrificante?
      - valori di catalogo e tipo di olio
  de:
    title: Öl und Katalogleistung
    text: >-
      Die Katalogwerte setzen synthetisches Öl voraus. Seine volle Leistung bringt ein Getriebe nur
      mit einem Schmierstoff, der zu Betrieb und Umgebung passt.
    asks:
      - Gelten die Leistungsdaten mit Mineralöl?
      - Auf welchem Öl beruhen die Daten?
      - Beeinflusst das Öl die Leistung?
      - Warum ist die Schmierstoffwahl wichtig?
      - Katalogwerte und Ölsorte

- id: viscosity
  section: Lubrication
  lines: [472, 482]
  also: [[440, 450], [504, 514]]
  en:
    title: Choosing the viscosity
    text: >-
      Take a thick oil for low speeds or high temperatures, and a thin one for high speeds or low
      temperatures. Oil that is too thin causes early wear; oil that is too thick costs efficiency
      and overheats the gearbox.
    asks:
      - Should I use a thicker or thinner oil?
      - What happens if the viscosity is too low?
      - What if the oil is too thick?
      - viscosity for a slow-running gearbox
      - How does speed affect the oil choice?
      - The box only creeps along in a hot room, should I go for heavier oil?
      - We only have runnier oil on the shelf, what harm would it do?
      - Could oil that is thick as honey make a fast gearbox run warm?
      - It spins fast in a chilly shed, is a lighter weight oil better?
  it:
    title: Scelta della viscosità
    text: >-
      Serve un olio denso con basse velocità o alte temperature, uno fluido con alte velocità o
      basse temperature. Un olio troppo fluido causa usura precoce; uno troppo denso riduce il
      rendimento e fa surriscaldare.
    asks:
      - Meglio un olio più denso o più fluido?
      - Che succede se la viscosità è troppo bassa?
      - E se l'olio è troppo viscoso?
      - viscosità per un riduttore lento
      - Come incide la velocità sulla scelta dell'olio?
      - Il riduttore gira pianissimo in un locale caldo, meglio un olio più denso?
      - In magazzino abbiamo solo un olio più fluido, che danni può fare?
      - Un olio spesso come il miele può far scaldare un riduttore veloce?
      - Gira forte in un capannone freddo, conviene un olio più leggero?
  de:
    title: Wahl der Viskosität
    text: >-
      Zähes Öl passt zu niedrigen Drehzahlen oder hohen Temperaturen, dünnes zu hohen Drehzahlen
      oder Kälte. Zu dünnes Öl führt zu frühem Verschleiß; zu zähes kostet Wirkungsgrad und
      überhitzt das Getriebe.
    asks:
      - Soll ich dickeres oder dünneres Öl nehmen?
      - Was passiert bei zu niedriger Viskosität?
      - Was, wenn das Öl zu zäh ist?
      - Viskosität für langsam laufende Getriebe
      - Wie beeinflusst die Drehzahl die Ölwahl?
      - Das Getriebe kriecht nur im heißen Raum, soll ich zäheres Öl nehmen?
      - Wir haben nur dünnflüssigeres Öl im Regal, was kann damit passieren?
      - Kann honigdickes Öl ein schnell laufendes Getriebe warm werden lassen?
      - Es dreht schnell in einer kalten Halle, ist dünneres Öl besser?

- id: additives
  section: Lubrication
  lines: [484, 486]
  also: [[452, 454], [516, 518]]
  en:
    title: Oil additives
    text: >-
      Mineral oils carry anti-wear, EP, anti-oxidant and anti-foam additives. Choose one whose
      additives are mild, so that they do not attack the seals.
    asks:
      - Are EP additives allowed?
      - Can the oil damage the seals?
      - Which additives should the oil have?
      - extreme pressure oil
      - anti-foam additive
      - Our gear lube is heavily doped for high pressure, will it eat the rubber seals?
      - Does it matter what anti-wear package the oil has in it?
      - The oil salesman offers a lube with strong additives, is that safe for the seals?
      - Should I stay away from gear oils with aggressive chemicals in them?
  it:
    title: Additivi dell'olio
    text: >-
      Gli oli minerali contengono additivi antiusura, EP, antiossidanti e antischiuma. Sceglierne
      uno con additivi blandi, che non attacchino le guarnizioni.
    asks:
      - Sono ammessi additivi EP?
      - L'olio può rovinare le guarnizioni?
      - Che additivi deve avere l'olio?
      - olio per estreme pressioni
      - additivo antischiuma
      - Il nostro olio è molto additivato per alte pressioni, si mangia i paraoli?
      - Conta qualcosa che pacchetto antiusura c'è dentro l'olio del riduttore?
      - Il fornitore propone un olio con additivi forti, le guarnizioni lo reggono?
      - Devo stare alla larga dagli oli per ingranaggi con additivi aggressivi?
  de:
    title: Öladditive
    text: >-
      Mineralöle enthalten Verschleißschutz-, EP-, Alterungsschutz- und Antischaumzusätze. Ein Öl
      mit milden Zusätzen wählen, die die Dichtungen nicht angreifen.
    asks:
      - Sind EP-Zusätze erlaubt?
      - Kann das Öl die Dichtungen schädigen?
      - Welche Additive soll das Öl haben?
      - Hochdrucköl
      - Zusatz gegen Schaum
      - Unser Öl ist stark für Hochdruck legiert, frisst das die Simmerringe an?
      - Spielt es eine Rolle, welche Verschleißschutzzusätze im Öl sind?
      - Der Ölhändler bietet Öl mit scharfen Zusätzen an, halten die Dichtungen das aus?
      - Soll ich von Getriebeölen mit aggressiven Additiven die Finger lassen?

- id: mineral_or_synthetic
  section: Lubrication
  lines: [488, 496]
  also: [[456, 464], [520, 528]]
  en:
    title: Mineral or synthetic oil
    text: >-
      Synthetic oil costs more but has less friction, so better efficiency, ages more slowly,
      possibly lasting the gearbox's life, and copes with a wider range of temperatures. Mineral oil
      is cheaper and behaves better during running-in.
    asks:
      - Mineral or synthetic, which is better?
      - advantages of synthetic oil
      - Is there any reason to use mineral oil?
      - Is lifetime lubrication possible?
      - Is synthetic oil worth the price?
      - Purchasing wants the cheap oil, what do we lose compared with full synthetic?
      - Is the expensive synthetic stuff really any better than ordinary gear oil?
      - The box is hard to reach, which kind of oil could stay in for good?
      - We get hot summers and cold winters, is regular or synthetic lube the better bet?
  it:
    title: Olio minerale o sintetico
    text: >-
      L'olio sintetico costa di più ma ha meno attrito, quindi più rendimento, invecchia più
      lentamente, fino a poter durare a vita, e si adatta a un campo di temperature più ampio. Il
      minerale costa meno e si comporta meglio in rodaggio.
    asks:
      - Meglio minerale o sintetico?
      - vantaggi dell'olio sintetico
      - C'è un motivo per usare olio minerale?
      - È possibile la lubrificazione a vita?
      - Il sintetico vale il prezzo?
      - L'ufficio acquisti vuole l'olio economico, cosa perdiamo rispetto al sintetico?
      - Il sintetico che costa tanto è davvero meglio dell'olio normale?
      - Il riduttore è scomodo da raggiungere, che tipo di olio può restarci a vita?
      - Abbiamo estati calde e inverni freddi, meglio olio comune o sintetico?
  de:
    title: Mineralöl oder synthetisches Öl
    text: >-
      Synthetisches Öl ist teurer, hat aber weniger Reibung und damit besseren Wirkungsgrad, altert
      langsamer, bis hin zur Lebensdauerschmierung, und verträgt größere Temperaturspannen.
      Mineralöl ist billiger und verhält sich beim Einlaufen besser.
    asks:
      - Mineralisch oder synthetisch, was ist besser?
      - Vorteile von synthetischem Öl
      - Was spricht für Mineralöl?
      - Ist Lebensdauerschmierung möglich?
      - Lohnt sich Synthetiköl?
      - Der Einkauf will das billige Öl, was verlieren wir gegenüber vollsynthetischem?
      - Ist das teure Synthetiköl wirklich besser als normales Getriebeöl?
      - Das Getriebe ist schlecht zugänglich, welche Ölart kann für immer drinbleiben?
      - Wir haben heiße Sommer und kalte Winter, lieber normales oder synthetisches Öl?

- id: oil_table
  section: Lubrication
  lines: [530, 549]
  en:
    title: Recommended oils
    text: >-
      Tramec lists mineral oils in ISO VG 220, 320 and 460, and synthetic PAG and PAO oils in these
      grades and ISO VG 150, each grade for its own ambient range. The brands are Shell, BP, Texaco,
      Castrol, Klüber, Mobil and Agip.
    asks:
      - Which oil brands are approved?
      - Can I use polyglycol oil?
      - Are PAO oils allowed?
      - lubricant chart
      - Which viscosity grades are listed?
      - I'm off to buy gear oil, which makes are on the recommended list?
      - Our plant buys all lube from one supplier, whose oils are listed for the gearboxes?
      - What sort of oil do I pour into the reducer after draining it?
      - Is glycol based gear lube among the oils that the maker suggests?
  it:
    title: Oli consigliati
    text: >-
      Tramec elenca oli minerali ISO VG 220, 320 e 460 e oli sintetici PAG e PAO nelle stesse
      gradazioni e in ISO VG 150, ciascuna per il proprio campo di temperatura ambiente. Le marche
      sono Shell, BP, Texaco, Castrol, Klüber, Mobil e Agip.
    asks:
      - Quali marche di olio sono approvate?
      - Posso usare olio poliglicole?
      - Sono ammessi gli oli PAO?
      - tabella dei lubrificanti
      - Quali gradazioni sono previste?
      - Vado a comprare l'olio per ingranaggi, che marche sono consigliate?
      - In stabilimento abbiamo un solo fornitore di lubrificanti, quali sono in elenco per i riduttori?
      - Che tipo di olio butto dentro al riduttore dopo averlo svuotato?
      - Tra gli oli consigliati dal costruttore ci sono quelli a base glicole?
  de:
    title: Empfohlene Öle
    text: >-
      Tramec nennt Mineralöle in ISO VG 220, 320 und 460 sowie synthetische PAG- und PAO-Öle in
      diesen Klassen und in ISO VG 150, jede Klasse für ihren Temperaturbereich. Die Marken sind
      Shell, BP, Texaco, Castrol, Klüber, Mobil und Agip.
    asks:
      - Welche Ölmarken sind freigegeben?
      - Darf ich Polyglykolöl verwenden?
      - Sind PAO-Öle erlaubt?
      - Schmierstofftabelle
      - Welche Viskositätsklassen sind gelistet?
      - Ich fahre Getriebeöl kaufen, welche Marken stehen auf der Empfehlungsliste?
      - Unser Werk hat nur einen Schmierstofflieferanten, wessen Öle sind für die Getriebe gelistet?
      - Was für ein Öl kippe ich nach dem Ablassen ins Getriebe?
      - Ist Öl auf Glykolbasis unter den Sorten, die der Hersteller empfiehlt?
