- id: overview
  section: Introduction
  lines: [3, 19]
  en:
    title: The AF series
    text: >-
      The AF is a high-performance planetary gearbox with helical teeth and high stiffness,
      presented by Lenze Gerit. Its smallest sizes take input speeds up to 10 000 rpm, and its
      finest class has no more than 1 arcmin of backlash.
    asks:
      - What is the AF series?
      - What kind of gearbox is it?
      - main features of the AF
      - Who sells the AF?
      - Give me an overview of the planetary range
      - I have never used these gearheads, what are they in a nutshell?
      - My boss wants the main selling points of this planetary box in two lines.
      - What sort of reducer is this, and what is it good at?
      - Give me a quick idea of what this precision gearhead range offers.
  it:
    title: La serie AF
    text: >-
      L'AF è un riduttore epicicloidale ad alte prestazioni, molto rigido e con denti elicoidali,
      presentato da Lenze Gerit. Le grandezze più piccole accettano fino a 10 000 giri/min in
      entrata e la classe più precisa ha al massimo 1 arcmin di gioco.
    asks:
      - Che cos'è la serie AF?
      - Che tipo di riduttore è?
      - caratteristiche principali dell'AF
      - Chi vende gli AF?
      - Mi fai una panoramica degli epicicloidali?
      - Non ho mai usato questi epicicloidali, in due parole cosa sono?
      - Il capo vuole in due righe i punti forti di questo planetario.
      - Che razza di riduttore è questo e in cosa è bravo?
      - Dammi un'idea veloce di cosa offre questa gamma di precisione.
  de:
    title: Die Baureihe AF
    text: >-
      Das AF ist ein schrägverzahntes, sehr steifes Hochleistungs-Planetengetriebe, vorgestellt von
      Lenze Gerit. Die kleinsten Baugrößen vertragen bis 10 000 U/min am Antrieb, die genaueste
      Klasse hat höchstens 1 arcmin Spiel.
    asks:
      - Was ist die Baureihe AF?
      - Was für ein Getriebe ist das?
      - Hauptmerkmale des AF
      - Wer vertreibt das AF?
      - Überblick über die Planetengetriebe
      - Ich hatte diese Planetengetriebe noch nie, was ist das kurz gesagt?
      - Mein Chef will in zwei Sätzen die Stärken dieses Planetengetriebes wissen.
      - Was ist das für eine Sorte Getriebe, und was kann es gut?
      - Gib mir einen schnellen Eindruck, was diese Präzisionsreihe bietet.

- id: helitopo
  section: Design features
  lines: [23, 23]
  en:
    title: HeliTopo tooth profile
    text: >-
      HeliTopo is the AF's tooth form: the flanks are eased off at the sides and the driving gear is
      more strongly curved. Torque therefore builds up gradually on each tooth, which lowers the
      stress and improves the contact pattern.
    asks:
      - What is HeliTopo?
      - What is special about the tooth profile?
      - Are the teeth crowned?
      - How is stress on the teeth reduced?
      - tooth geometry
  it:
    title: Profilo del dente HeliTopo
    text: >-
      HeliTopo è la forma dei denti dell'AF: fianchi smussati lateralmente e ruota conduttrice più
      bombata. Così ogni dente prende la coppia in modo graduale, con meno sollecitazione e un
      contatto migliore.
    asks:
      - Che cos'è HeliTopo?
      - Che cosa ha di speciale il profilo del dente?
      - I denti sono bombati?
      - Come si riduce lo sforzo sui denti?
      - geometria della dentatura
  de:
    title: Zahnprofil HeliTopo
    text: >-
      HeliTopo ist die Zahnform des AF: Die Flanken sind seitlich zurückgenommen, das treibende Rad
      ist stärker gewölbt. So baut sich das Drehmoment an jedem Zahn allmählich auf, was die
      Spannung senkt und das Tragbild verbessert.
    asks:
      - Was ist HeliTopo?
      - Was ist am Zahnprofil besonders?
      - Sind die Zähne ballig?
      - Wie werden die Zähne entlastet?
      - Zahngeometrie

- id: nitriding
  section: Design features
  lines: [27, 27]
  en:
    title: Heat treatment of the gears
    text: >-
      The gears are plasma nitrided in the maker's own works. That gives a wear-resistant surface of
      840 Hv over a tough core of 30 HRC.
    asks:
      - How are the gears hardened?
      - What heat treatment is used?
      - Are the gears nitrided or case-hardened?
      - How hard are the teeth?
      - What makes the gears resist wear?
      - Our last gearhead wore its teeth out, are these ones properly hardened?
      - Are the cogs hard right through or only on the skin?
      - What is done to the teeth so they don't wear down?
      - The customer's spec asks for tooth hardness and treatment, what do I put?
  it:
    title: Trattamento termico degli ingranaggi
    text: >-
      Gli ingranaggi sono nitrurati al plasma dal costruttore stesso. Ne risulta una superficie
      antiusura da 840 Hv su un cuore tenace da 30 HRC.
    asks:
      - Come sono induriti gli ingranaggi?
      - Che trattamento termico si usa?
      - Gli ingranaggi sono nitrurati o cementati?
      - Quanto sono duri i denti?
      - Perché gli ingranaggi resistono all'usura?
      - Il vecchio riduttore si è mangiato i denti, questi sono induriti come si deve?
      - Le ruote sono dure fino al cuore o solo in superficie?
      - Cosa fanno ai denti perché non si consumino?
      - Il capitolato chiede durezza e trattamento dei denti, cosa scrivo?
  de:
    title: Wärmebehandlung der Zahnräder
    text: >-
      Die Zahnräder werden beim Hersteller selbst plasmanitriert. Das ergibt eine verschleißfeste
      Oberfläche mit 840 Hv über einem zähen Kern mit 30 HRC.
    asks:
      - Wie sind die Zahnräder gehärtet?
      - Welche Wärmebehandlung wird verwendet?
      - Sind die Räder nitriert oder einsatzgehärtet?
      - Wie hart sind die Zähne?
      - Warum sind die Zahnräder verschleißfest?
      - Beim alten Getriebe waren die Zähne runter, sind diese ordentlich gehärtet?
      - Sind die Räder durchgehärtet oder nur außen hart?
      - Was wird mit den Zähnen gemacht, damit sie sich nicht abnutzen?
      - Das Lastenheft fragt nach Zahnhärte und Behandlung, was trage ich ein?

- id: output_bearings
  section: Design features
  lines: [31, 35]
  also: [[114, 114], [282, 282]]
  en:
    title: Output bearings and planet carrier
    text: >-
      The one-piece planet carrier runs in widely spaced, oversized tapered roller bearings, which
      give high torsional stiffness and carry high radial and axial loads. The introduction claims
      up to 50 000 N radially, but the table ends at 33 000 N; go by the table.
    asks:
      - What bearings support the output shaft?
      - Does it have tapered roller bearings?
      - Why can it take such high radial loads?
      - Is the planet carrier one piece?
      - What makes it so stiff?
      - Is the output end on ball bearings or something beefier?
      - We put a rack pinion straight on the shaft, what sort of bearings take that?
      - How is the shaft held so it copes with a hard belt pull?
      - Our old gearhead's front bearing gave up, how is this one supported?
  it:
    title: Cuscinetti di uscita e portasatelliti
    text: >-
      Il portasatelliti in un solo pezzo ruota su cuscinetti a rulli conici sovradimensionati e ben
      distanti, che danno grande rigidità torsionale e reggono forti carichi radiali e assiali.
      L'introduzione dichiara fino a 50 000 N radiali, ma la tabella arriva a 33 000 N: vale la
      tabella.
    asks:
      - Che cuscinetti sostengono l'albero di uscita?
      - Ha cuscinetti a rulli conici?
      - Perché regge carichi radiali così alti?
      - Il portasatelliti è monoblocco?
      - Che cosa lo rende così rigido?
      - In uscita ci sono cuscinetti a sfere o qualcosa di più robusto?
      - Montiamo il pignone della cremagliera sull'albero, che tipo di cuscinetti lo regge?
      - Com'è sostenuto l'albero per sopportare un forte tiro di cinghia?
      - Sul vecchio riduttore ha ceduto il cuscinetto davanti, questo com'è supportato?
  de:
    title: Abtriebslager und Planetenträger
    text: >-
      Der einteilige Planetenträger läuft in weit auseinanderliegenden, überdimensionierten
      Kegelrollenlagern, die hohe Verdrehsteifigkeit geben und große Radial- und Axiallasten tragen.
      Die Einleitung nennt radial bis 50 000 N, die Tabelle endet aber bei 33 000 N; es gilt die
      Tabelle.
    asks:
      - Wie ist die Abtriebswelle gelagert?
      - Hat es Kegelrollenlager?
      - Warum verträgt es so hohe Radiallasten?
      - Ist der Planetenträger einteilig?
      - Was macht es so steif?
      - Sitzen am Abtrieb Kugellager oder etwas Kräftigeres drin?
      - Wir setzen das Zahnstangenritzel direkt auf die Welle, welche Lagerart fängt das ab?
      - Wie ist die Welle abgestützt, damit sie starken Riemenzug verkraftet?
      - Beim alten Getriebe ging das vordere Lager kaputt, wie ist dieses gelagert?

- id: planet_bearings
  section: Design features
  lines: [39, 39]
  en:
    title: Bearings of the planets
    text: >-
      The planets turn on needle bearings without a cage. The larger contact area makes the gearbox
      stiffer and lets it carry more torque.
    asks:
      - What do the planet gears run on?
      - Are there needle bearings?
      - Why do the needles have no cage?
      - planet wheel bearings
      - full-complement needle rollers
  it:
    title: Cuscinetti dei satelliti
    text: >-
      I satelliti ruotano su cuscinetti a rullini privi di gabbia. L'area di contatto più ampia
      rende il riduttore più rigido e gli fa trasmettere più coppia.
    asks:
      - Su che cosa ruotano i satelliti?
      - Ci sono cuscinetti ad aghi?
      - Perché i rullini sono senza gabbia?
      - cuscinetti dei planetari
      - rullini a pieno riempimento
  de:
    title: Lagerung der Planetenräder
    text: >-
      Die Planetenräder laufen auf käfiglosen Nadellagern. Die größere Kontaktfläche macht das
      Getriebe steifer und erhöht das übertragbare Drehmoment.
    asks:
      - Worauf laufen die Planetenräder?
      - Gibt es Nadellager?
      - Warum haben die Nadeln keinen Käfig?
      - Planetenlager
      - vollnadelige Lagerung

- id: maintenance_free
  section: Design features
  lines: [43, 43]
  also: [[122, 123]]
  en:
    title: Lubrication and maintenance
    text: >-
      The AF needs no maintenance. It is filled with the synthetic grease NYOGEL 792D and sealed to
      IP65, so it does not leak.
    asks:
      - Does it need maintenance?
      - Do I have to regrease it?
      - How is it lubricated?
      - Is it lubricated for life?
      - Can it leak?
      - I can't find a grease nipple anywhere, does it ever need a shot?
      - It will be buried inside the machine, can we fit it and forget it?
      - Do I have to put any lube in before the first run?
      - What is in there from the factory, oil or some kind of grease?
  it:
    title: Lubrificazione e manutenzione
    text: >-
      L'AF non richiede manutenzione. È riempito con grasso sintetico NYOGEL 792D ed è protetto
      IP65, quindi non perde.
    asks:
      - Richiede manutenzione?
      - Devo reingrassarlo?
      - Come è lubrificato?
      - È lubrificato a vita?
      - Può avere perdite?
      - Non trovo nessun ingrassatore, ogni tanto va data una pompata?
      - Resterà chiuso dentro la macchina, possiamo montarlo e dimenticarcene?
      - Devo metterci del lubrificante prima di farlo partire?
      - Cosa c'è dentro di fabbrica, olio o qualche tipo di grasso?
  de:
    title: Schmierung und Wartung
    text: >-
      Das AF ist wartungsfrei. Es ist mit dem synthetischen Fett NYOGEL 792D gefüllt und nach IP65
      abgedichtet, sodass nichts austritt.
    asks:
      - Muss es gewartet werden?
      - Muss ich nachschmieren?
      - Wie wird es geschmiert?
      - Ist es lebensdauergeschmiert?
      - Kann es undicht werden?
      - Ich finde nirgends einen Schmiernippel, muss man das mal abschmieren?
      - Es sitzt tief in der Maschine, können wir es einbauen und vergessen?
      - Muss ich vor dem ersten Lauf irgendeinen Schmierstoff einfüllen?
      - Was ist ab Werk drin, Öl oder irgendein Fett?

- id: patented_carrier
  section: Design features
  lines: [47, 47]
  also: [[107, 107]]
  en:
    title: Patented planet carrier
    text: >-
      The patented carrier holds the sun gear's bearing itself, so the gears cannot run out of line.
      This is what allows a backlash down to 1 arcmin in the finest class.
    asks:
      - What is patented about the carrier?
      - How is misalignment of the gears avoided?
      - Where is the sun gear supported?
      - How does it reach such precision?
      - sun gear bearing
  it:
    title: Portasatelliti brevettato
    text: >-
      Il portasatelliti brevettato ospita anche il cuscinetto del solare, così gli ingranaggi non
      possono disallinearsi. È ciò che consente un gioco fino a 1 arcmin nella classe più precisa.
    asks:
      - Che cosa è brevettato nel portasatelliti?
      - Come si evita il disallineamento degli ingranaggi?
      - Dove è supportato il solare?
      - Come ottiene tanta precisione?
      - cuscinetto del solare
  de:
    title: Patentierter Planetenträger
    text: >-
      Der patentierte Träger nimmt auch das Lager des Sonnenrads auf, sodass die Räder nicht aus der
      Flucht geraten. Das ermöglicht in der genauesten Klasse ein Spiel bis hinab zu 1 arcmin.
    asks:
      - Was ist am Planetenträger patentiert?
      - Wie werden Fluchtfehler der Räder vermieden?
      - Wo ist das Sonnenrad gelagert?
      - Wie wird die hohe Genauigkeit erreicht?
      - Sonnenradlager

- id: helical_gears
  section: Design features
  lines: [50, 52]
  also: [[107, 107], [125, 125]]
  en:
    title: Helical gears
    text: >-
      The gears are helical, with 33 % more contact area than spur gears, which makes them quieter
      and reduces backlash. The best values, 56 dB and 1 arcmin, hold only for certain sizes and
      classes.
    asks:
      - Are the gears helical or spur?
      - What is the advantage of helical teeth?
      - Why is it so quiet?
      - How much more contact than straight teeth?
      - type of gearing
      - Are the teeth cut straight or on a slant in this gearhead?
      - We want a hushed machine for a lab, what makes this one run quieter?
      - What do I gain from angled teeth over a cheap straight-cut box?
      - Why should this be less noisy than the straight-tooth gearhead we have now?
  it:
    title: Ingranaggi elicoidali
    text: >-
      I denti sono elicoidali, con il 33 % di contatto in più dei denti dritti: ne derivano meno
      rumore e meno gioco. I valori migliori, 56 dB e 1 arcmin, valgono solo per certe grandezze e
      classi.
    asks:
      - I denti sono elicoidali o dritti?
      - Che vantaggio dà la dentatura elicoidale?
      - Perché è così silenzioso?
      - Quanto contatto in più rispetto ai denti dritti?
      - tipo di dentatura
      - In questo riduttore i denti sono dritti o inclinati?
      - Ci serve una macchina silenziosa da laboratorio, cosa lo rende meno rumoroso?
      - Cosa ci guadagno con i denti obliqui rispetto a uno economico a denti dritti?
      - Perché dovrebbe fare meno baccano di quello a denti dritti che abbiamo?
  de:
    title: Schrägverzahnung
    text: >-
      Die Räder sind schrägverzahnt und haben 33 % mehr Kontaktfläche als geradverzahnte; das senkt
      Geräusch und Spiel. Die Bestwerte, 56 dB und 1 arcmin, gelten nur für bestimmte Baugrößen und
      Klassen.
    asks:
      - Ist es schräg- oder geradverzahnt?
      - Was bringt die Schrägverzahnung?
      - Warum läuft es so leise?
      - Wie viel mehr Kontakt als bei Geradverzahnung?
      - Art der Verzahnung
      - Sind die Zähne in diesem Getriebe gerade oder schräg geschnitten?
      - Wir wollen eine leise Maschine fürs Labor, wodurch läuft dieses ruhiger?
      - Was bringen mir schräge Zähne gegenüber einem billigen geradverzahnten?
      - Warum soll es weniger Krach machen als unser jetziges mit geraden Zähnen?

- id: ring_gear
  section: Design features
  lines: [56, 56]
  en:
    title: Housing and ring gear
    text: >-
      The housing is a single piece of steel, with the ring gear cut straight into it. The ring can
      thus be larger and have more teeth, for more torque in the same space.
    asks:
      - What is the housing made of?
      - Is the ring gear a separate part?
      - Is the body steel or aluminium?
      - How does it get its power density?
      - internal gear
      - What metal is the casing, is it just light alloy?
      - Is the outer toothed ring pressed in or machined out of the body?
      - Is the shell one solid lump or bolted together from pieces?
      - How does such a small body manage to carry so much torque?
  it:
    title: Carcassa e corona
    text: >-
      La carcassa è un unico pezzo di acciaio, in cui la corona interna è tagliata direttamente. La
      corona risulta così più grande e con più denti, per più coppia nello stesso ingombro.
    asks:
      - Di che materiale è la carcassa?
      - La corona è un pezzo separato?
      - Il corpo è in acciaio o alluminio?
      - Da dove viene la densità di potenza?
      - dentatura interna
      - Di che metallo è la cassa, è solo lega leggera?
      - La corona dentata è piantata dentro o ricavata dal corpo?
      - Il corpo è ricavato dal pieno o fatto di pezzi imbullonati?
      - Come fa una cassa così piccola a portare tanta coppia?
  de:
    title: Gehäuse und Hohlrad
    text: >-
      Das Gehäuse besteht aus einem Stück Stahl, in das die Hohlradverzahnung direkt eingearbeitet
      ist. Das Hohlrad wird so größer und hat mehr Zähne, für mehr Drehmoment auf gleichem Raum.
    asks:
      - Aus welchem Material ist das Gehäuse?
      - Ist das Hohlrad ein eigenes Teil?
      - Ist der Körper aus Stahl oder Aluminium?
      - Woher kommt die Leistungsdichte?
      - Innenverzahnung
      - Aus welchem Metall ist das Gehäuse, ist das nur Alu?
      - Ist der Zahnkranz eingepresst oder direkt ins Gehäuse gefräst?
      - Ist der Körper aus einem Stück oder aus Teilen zusammengeschraubt?
      - Wie schafft so ein kleines Gehäuse so viel Drehmoment?

- id: output_seal
  section: Design features
  lines: [60, 60]
  en:
    title: Output seal
    text: >-
      The patented output seal runs on a TiN coating with a hardness of 2000 Hv and a finish of 0.2
      µm. This keeps it tight while cutting friction and heat.
    asks:
      - How is the output shaft sealed?
      - What coating is under the output seal?
      - What is the TiN coating for?
      - How is seal friction kept low at the output?
      - output side sealing system
  it:
    title: Tenuta lato uscita
    text: >-
      La tenuta brevettata in uscita scorre su un rivestimento TiN con durezza 2000 Hv e finitura
      0,2 µm. Resta così ermetica, con meno attrito e calore.
    asks:
      - Come è fatta la tenuta sull'albero di uscita?
      - Che rivestimento c'è sotto il paraolio in uscita?
      - A che serve il rivestimento TiN?
      - Come si limita l'attrito della tenuta in uscita?
      - sistema di tenuta lato uscita
  de:
    title: Abtriebsdichtung
    text: >-
      Die patentierte Abtriebsdichtung läuft auf einer TiN-Schicht mit 2000 Hv Härte und 0,2 µm
      Rauheit. So bleibt sie dicht, bei weniger Reibung und Wärme.
    asks:
      - Wie ist die Abtriebswelle abgedichtet?
      - Welche Beschichtung liegt unter der Abtriebsdichtung?
      - Wozu dient die TiN-Schicht?
      - Wie bleibt die Dichtungsreibung am Abtrieb gering?
      - Dichtsystem abtriebsseitig

- id: surface_protection
  section: Design features
  lines: [62, 62]
  en:
    title: Corrosion protection
    text: >-
      The housing has electroless nickel plating and the motor adapter is anodised black, so the
      gearbox can work in harsh surroundings.
    asks:
      - How is it protected against corrosion?
      - Will the housing rust?
      - What surface finish does the housing have?
      - Is it suitable for harsh environments?
      - Why is the motor flange black?
      - Our plant is damp all year, is the outside going to go rusty?
      - Is that shiny finish paint, bare metal or some sort of plating?
      - What is the dark coating on the plate where the servo goes?
      - Does the body come with any rustproofing for a rough workshop?
  it:
    title: Protezione dalla corrosione
    text: >-
      La carcassa è nichelata chimicamente e la flangia motore è anodizzata nera, per l'uso in
      ambienti gravosi.
    asks:
      - Come è protetto dalla corrosione?
      - La carcassa arrugginisce?
      - Che trattamento superficiale ha la carcassa?
      - È adatto ad ambienti aggressivi?
      - Perché la flangia motore è nera?
      - Da noi è umido tutto l'anno, fuori farà la ruggine?
      - Quella finitura lucida è vernice, metallo nudo o una nichelatura?
      - Cos'è il rivestimento scuro sulla piastra dove va il brushless?
      - La cassa ha qualche trattamento antiruggine per un reparto gravoso?
  de:
    title: Korrosionsschutz
    text: >-
      Das Gehäuse ist chemisch vernickelt und der Motoradapter schwarz eloxiert, sodass das Getriebe
      in rauer Umgebung arbeiten kann.
    asks:
      - Wie ist es gegen Korrosion geschützt?
      - Rostet das Gehäuse?
      - Welche Oberflächenbehandlung hat das Gehäuse?
      - Eignet es sich für raue Umgebung?
      - Warum ist der Motorflansch schwarz?
      - Bei uns ist es das ganze Jahr feucht, setzt es außen Rost an?
      - Ist die glänzende Oberfläche Lack, blankes Metall oder vernickelt?
      - Was ist die dunkle Schicht auf der Platte, wo der Servo drankommt?
      - Hat das Gehäuse irgendeinen Rostschutz für eine raue Werkhalle?

- id: sun_gear
  section: Design features
  lines: [66, 66]
  en:
    title: Sun gear
    text: >-
      The sun gear is cut from the input shaft itself, which makes it more concentric, stronger and
      stiffer.
    asks:
      - How is the sun gear made?
      - Is the sun pinion pressed on?
      - Are input shaft and sun gear one piece?
      - sun gear concentricity
      - input pinion design
  it:
    title: Ingranaggio solare
    text: >-
      Il solare è tagliato sull'albero di entrata stesso, e risulta così più concentrico, robusto e
      rigido.
    asks:
      - Come è costruito il solare?
      - Il pignone solare è riportato?
      - Albero di entrata e solare sono un pezzo unico?
      - concentricità del solare
      - costruzione del pignone di entrata
  de:
    title: Sonnenrad
    text: >-
      Das Sonnenrad ist aus der Antriebswelle selbst gefertigt und dadurch konzentrischer, fester
      und steifer.
    asks:
      - Wie ist das Sonnenrad gefertigt?
      - Ist das Sonnenritzel aufgepresst?
      - Sind Antriebswelle und Sonnenrad ein Teil?
      - Rundlauf des Sonnenrads
      - Bauweise des Antriebsritzels

- id: clamping
  section: Design features
  lines: [70, 70]
  en:
    title: Clamping of the motor shaft
    text: >-
      A dynamically balanced clamping bush with three slits grips the motor shaft without play or
      slip. It is fully concentric, so the drive runs more evenly and can turn faster.
    asks:
      - How is the motor shaft clamped?
      - Can the motor shaft slip?
      - Is the input coupling balanced?
      - How is the motor coupled to the gearbox?
      - collet with three slits
      - My servo has a plain shaft with no key, how does the gearhead grip it?
      - What holds the motor spindle so it can't creep when we reverse hard?
      - There is a slotted sleeve in the input, what does it do?
      - Is the collar on the motor side balanced well enough for high revs?
  it:
    title: Calettamento dell'albero motore
    text: >-
      Una bussola a tre tagli, bilanciata dinamicamente, serra l'albero motore senza gioco né
      slittamento. È del tutto concentrica, per un moto più uniforme e velocità più alte.
    asks:
      - Come si blocca l'albero motore?
      - L'albero motore può slittare?
      - Il calettatore è bilanciato?
      - Come si collega il motore al riduttore?
      - bussola a tripla fenditura
      - Il mio brushless ha l'albero liscio senza chiavetta, come lo afferra il riduttore?
      - Cosa tiene l'albero motore perché non scivoli nelle inversioni brusche?
      - In entrata c'è una boccola con dei tagli, a cosa serve?
      - Il morsetto lato motore è equilibrato abbastanza per girare forte?
  de:
    title: Klemmung der Motorwelle
    text: >-
      Eine dynamisch gewuchtete, dreifach geschlitzte Klemmbuchse hält die Motorwelle ohne Spiel und
      Schlupf. Sie ist völlig konzentrisch, für ruhigeren Lauf und höhere Drehzahlen.
    asks:
      - Wie wird die Motorwelle geklemmt?
      - Kann die Motorwelle durchrutschen?
      - Ist die Klemmnabe gewuchtet?
      - Wie wird der Motor mit dem Getriebe gekuppelt?
      - dreifach geschlitzte Spannhülse
      - Mein Servo hat eine glatte Welle ohne Keil, wie packt das Getriebe die?
      - Was hält die Motorwelle fest, damit sie beim harten Reversieren nicht wandert?
      - Im Eingang steckt eine geschlitzte Hülse, wozu ist die da?
      - Ist die Klemmnabe auf der Motorseite für hohe Touren ausgewuchtet?

- id: input_seal
  section: Design features
  lines: [74, 74]
  en:
    title: Input seal
    text: >-
      The patented input seal is a Teflon-coated double lip running on a ceramic bush of 1700 Hv
      with a 0.2 µm finish. It adds hardly any drag or heat, resists wear, and stays tight for more
      than 30 000 hours.
    asks:
      - How is the input side sealed?
      - What is the ceramic bush for?
      - How long does the input seal last?
      - What is the seal on the motor side made of?
      - Can grease leak into the motor?
      - The servo sits underneath, what keeps the lube from running into it?
      - There is a ceramic sleeve at the motor end, what is it there for?
      - How many hours will the lip seal on the servo side hold up?
      - Does the seal at the fast end drag much or make heat?
  it:
    title: Tenuta lato ingresso
    text: >-
      La tenuta brevettata in entrata è un doppio labbro rivestito in Teflon su una bussola ceramica
      da 1700 Hv con finitura 0,2 µm. Genera pochissimo attrito e calore, resiste all'usura e non
      perde per oltre 30 000 ore.
    asks:
      - Come è fatta la tenuta in ingresso?
      - A che serve la bussola in ceramica?
      - Quanto dura la guarnizione in entrata?
      - Di che materiale è la tenuta lato motore?
      - Il grasso può finire nel motore?
      - Il brushless sta sotto, cosa impedisce al grasso di colarci dentro?
      - Dal lato motore c'è una boccola di ceramica, a cosa serve?
      - Quante ore tiene il paraolio dalla parte del servomotore?
      - La guarnizione sul lato veloce frena molto o fa calore?
  de:
    title: Antriebsdichtung
    text: >-
      Die patentierte Antriebsdichtung ist eine teflonbeschichtete Doppellippe auf einer
      Keramikbuchse mit 1700 Hv und 0,2 µm Rauheit. Sie erzeugt kaum Reibung oder Wärme, ist
      verschleißfest und bleibt über 30 000 Stunden dicht.
    asks:
      - Wie ist die Antriebsseite abgedichtet?
      - Wozu dient die Keramikbuchse?
      - Wie lange hält die Eingangsdichtung?
      - Woraus besteht die motorseitige Dichtung?
      - Kann Fett in den Motor gelangen?
      - Der Servo sitzt unten, was verhindert, dass Fett in ihn hineinläuft?
      - Auf der Motorseite sitzt eine Keramikhülse, wofür ist die gut?
      - Wie viele Stunden hält der Simmerring auf der Servoseite durch?
      - Bremst die Dichtung auf der schnellen Seite stark oder macht sie Wärme?

- id: motor_mounting
  section: Design features
  lines: [78, 78]
  also: [[191, 191], [228, 228]]
  en:
    title: Fitting a servo motor
    text: >-
      A modular set of adapter flanges and bushes lets the AF be fitted quickly to any servo motor.
      The dimensions C1 to C10 depend on the adapter; the tables show a standard one, so ask the
      maker about yours.
    asks:
      - Can I mount any brand of servo motor?
      - How does the motor adapter system work?
      - Does it fit a Siemens servo?
      - Which dimensions depend on the motor?
      - adapter flanges and bushes
      - Are we tied to one servo brand, or will it go on anybody's?
      - The bolt pattern on our servo differs from your table, is there another plate?
      - How do you make one gearhead suit so many different motors?
      - Do the measurements at the back end change with the motor we pick?
  it:
    title: Montaggio del servomotore
    text: >-
      Un sistema modulare di flange e bussole permette di montare in fretta l'AF su ogni
      servomotore. Le quote da C1 a C10 dipendono dalla flangia; le tabelle ne mostrano una
      standard, per la sua chieda al costruttore.
    asks:
      - Posso montare servomotori di qualsiasi marca?
      - Come funziona l'accoppiamento modulare?
      - Va bene per un brushless Siemens?
      - Quali quote dipendono dal motore?
      - flange e bussole di adattamento
      - Siamo legati a una marca di brushless o va su quelli di tutti?
      - La foratura del nostro servo è diversa dalla tabella, c'è un'altra piastra?
      - Come fate ad adattare lo stesso riduttore a tanti motori diversi?
      - Le misure sul retro cambiano in base al motore che scegliamo?
  de:
    title: Anbau des Servomotors
    text: >-
      Ein Baukasten aus Adapterflanschen und Buchsen erlaubt den schnellen Anbau des AF an jeden
      Servomotor. Die Maße C1 bis C10 hängen vom Adapter ab; die Tabellen zeigen einen
      Standardadapter, Ihren erfragen Sie beim Hersteller.
    asks:
      - Kann ich Servomotoren jeder Marke anbauen?
      - Wie funktioniert das Adaptersystem?
      - Passt es an einen Siemens-Servo?
      - Welche Maße hängen vom Motor ab?
      - Adapterflansche und Buchsen
      - Sind wir an eine Servomarke gebunden oder passt es an jedes Fabrikat?
      - Das Lochbild unseres Servos weicht von der Tabelle ab, gibt es eine andere Platte?
      - Wie bekommt ihr ein Getriebe an so viele verschiedene Motoren?
      - Ändern sich die Maße hinten je nachdem, welchen Motor wir nehmen?
