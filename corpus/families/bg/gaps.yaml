- id: changeover_speed
  section: Lubrication and maintenance
  lines: [1383, 1393]
  covers: [grease_speed_limit]
  en:
    title: Speed at which oil replaces grease
    text: >-
      The chart of grease or oil against input speed is missing from our copy, so we cannot give the
      speed at which oil is needed. Please ask Servomech.
    asks:
      - Up to what speed can I use grease?
      - From how many rpm is oil needed?
      - grease speed limit
      - grease or oil chart by input speed
      - Is grease still allowed at this input speed?
  it:
    title: Velocità di passaggio da grasso a olio
    text: >-
      Nella nostra copia manca il grafico grasso o olio secondo la velocità di entrata, quindi non
      possiamo dire da quale velocità serve l'olio. Consultare Servomech.
    asks:
      - Fino a che velocità posso usare il grasso?
      - Da quanti giri serve l'olio?
      - limite di velocità del grasso
      - grafico grasso olio per velocità
      - A questi giri va ancora bene il grasso?
  de:
    title: Drehzahl für den Wechsel von Fett zu Öl
    text: >-
      In unserer Fassung fehlt das Diagramm Fett oder Öl über der Antriebsdrehzahl; wir können daher
      nicht sagen, ab welcher Drehzahl Öl nötig ist. Bitte Servomech fragen.
    asks:
      - Bis zu welcher Drehzahl geht Fett?
      - Ab welcher Drehzahl brauche ich Öl?
      - Drehzahlgrenze Fett
      - Diagramm Fett Öl nach Drehzahl
      - Ist Fett bei dieser Drehzahl noch zulässig?

- id: rotation_directions
  section: Kinematic schemes
  lines: [1034, 1076]
  covers: [scheme_rotation]
  en:
    title: Directions of rotation
    text: >-
      The drawings of the kinematic schemes are missing from our copy, so we cannot tell which way a
      shaft turns or which scheme gives the direction you need. Please use Servomech's drawings.
    asks:
      - Which way does the output turn in this scheme?
      - clockwise or counter-clockwise output
      - Which scheme reverses the rotation?
      - What is the difference between two schemes?
      - Does the output turn the same way as the input?
  it:
    title: Versi di rotazione
    text: >-
      Nella nostra copia mancano i disegni degli schemi cinematici, quindi non possiamo dire in che
      verso gira un albero né quale schema dia il verso voluto. Consultare i disegni Servomech.
    asks:
      - In che verso gira l'uscita con questo schema?
      - uscita oraria o antioraria
      - Quale schema inverte la rotazione?
      - Che differenza c'è tra due schemi?
      - L'uscita gira come l'entrata?
  de:
    title: Drehrichtungen
    text: >-
      In unserer Fassung fehlen die Zeichnungen der Kinematikschemata; wir können daher weder die
      Drehrichtung einer Welle noch das passende Schema nennen. Bitte nutzen Sie die
      Servomech-Zeichnungen.
    asks:
      - In welche Richtung dreht der Abtrieb bei diesem Schema?
      - Abtrieb im oder gegen den Uhrzeigersinn
      - Welches Schema kehrt die Drehrichtung um?
      - Worin unterscheiden sich zwei Schemata?
      - Dreht der Abtrieb wie der Antrieb?

- id: layouts_at_ratio_one
  section: Kinematic schemes
  lines: [1102, 1102]
  also: [[1144, 1144], [1173, 1173], [1215, 1215], [1257, 1257]]
  en:
    title: Additional outputs at ratio one
    text: >-
      Some layouts with additional outputs cannot be built at ratio 1:1, and the marks that show
      which are missing from our copy. Have Servomech confirm the layout.
    asks:
      - Which layouts are impossible at ratio one to one?
      - additional output with R1
      - Can a mitre box have an extra shaft?
      - warning symbol on the schemes
      - combinations not feasible
  it:
    title: Uscite supplementari con rapporto uno
    text: >-
      Alcune disposizioni con uscite supplementari non si possono costruire in rapporto 1:1, e nella
      nostra copia mancano i simboli che le indicano. Far confermare la disposizione da Servomech.
    asks:
      - Quali disposizioni sono impossibili in rapporto uno a uno?
      - uscita supplementare con R1
      - Un rinvio R1 può avere un albero in più?
      - simbolo di attenzione sugli schemi
      - combinazioni non fattibili
  de:
    title: Zusatzabtriebe bei Übersetzung eins
    text: >-
      Manche Anordnungen mit Zusatzabtrieben sind bei 1:1 nicht baubar, und die Kennzeichnung dafür
      fehlt in unserer Fassung. Lassen Sie die Anordnung von Servomech bestätigen.
    asks:
      - Welche Anordnungen gehen bei eins zu eins nicht?
      - Zusatzabtrieb mit R1
      - Kann ein R1-Getriebe eine weitere Welle haben?
      - Warnsymbol bei den Schemata
      - nicht ausführbare Kombinationen

- id: drawings
  section: Overall dimensions
  lines: [617, 629]
  also: [[529, 531], [929, 935]]
  en:
    title: Drawings
    text: >-
      Our copy has the dimension tables but no drawings, so it does not show where each letter,
      housing face or plug lies. The outputs S2 and the special input MA have no table of their own.
      Please ask Servomech for the drawing.
    asks:
      - Can I have a drawing or CAD model?
      - Where exactly is face D?
      - Where are the oil plugs?
      - What does this dimension letter mean?
      - dimensions of the MA flange
  it:
    title: Disegni
    text: >-
      La nostra copia ha le tabelle delle quote ma non i disegni, quindi non mostra dove si trovano
      lettere, facce e tappi. Le uscite S2 e l'entrata speciale MA non hanno una tabella propria.
      Chiedere il disegno a Servomech.
    asks:
      - Posso avere un disegno o un modello CAD?
      - Dov'è esattamente il lato D?
      - Dove sono i tappi dell'olio?
      - Che cosa indica questa quota?
      - dimensioni della flangia MA
  de:
    title: Zeichnungen
    text: >-
      Unsere Fassung enthält die Maßtabellen, aber keine Zeichnungen; sie zeigt daher nicht, wo
      Maße, Gehäuseseiten und Schrauben liegen. Die Abtriebe S2 und der Sonderantrieb MA haben keine
      eigene Tabelle. Bitte fordern Sie die Zeichnung bei Servomech an.
    asks:
      - Gibt es eine Zeichnung oder ein CAD-Modell?
      - Wo genau liegt Seite D?
      - Wo sitzen die Ölschrauben?
      - Was bedeutet dieser Maßbuchstabe?
      - Maße des MA-Flanschs

- id: other_drives
  section: Nominal performance
  lines: [460, 468]
  en:
    title: Engines, reversing and step-up use
    text: >-
      The ratings are for an electric motor and one direction of rotation. The catalog has no factor
      for combustion engines or reversing duty and no data for use as a speed increaser, so please
      ask Servomech.
    asks:
      - Can I drive it with a diesel engine?
      - Can it run in both directions?
      - Can I use it as a speed increaser?
      - reversing duty
      - Can I drive it from the output shaft?
  it:
    title: Motori a scoppio, inversioni e moltiplica
    text: >-
      Le prestazioni valgono con motore elettrico e un solo verso di rotazione. Il catalogo non ha
      fattori per motori a combustione o inversioni né dati per l'uso come moltiplicatore:
      consultare Servomech.
    asks:
      - Posso azionarlo con un motore diesel?
      - Può girare nei due sensi?
      - Posso usarlo come moltiplicatore?
      - servizio con inversioni
      - Posso entrare dall'albero di uscita?
  de:
    title: Verbrennungsmotor, Reversieren und Übersetzung ins Schnelle
    text: >-
      Die Nenndaten gelten für Elektromotor und eine Drehrichtung. Für Verbrennungsmotoren,
      Reversierbetrieb oder Übersetzung ins Schnelle hat der Katalog keine Angaben; bitte Servomech
      fragen.
    asks:
      - Geht ein Dieselmotor als Antrieb?
      - Darf es in beide Richtungen laufen?
      - Kann ich ins Schnelle übersetzen?
      - Reversierbetrieb
      - Kann ich über die Abtriebswelle antreiben?

- id: extra_output_ratings
  section: Technical summary
  lines: [381, 381]
  also: [[410, 410]]
  en:
    title: Ratings with additional outputs
    text: >-
      The catalog gives neither the efficiency with additional outputs nor how torque may be shared
      between the shafts. Please ask Servomech.
    asks:
      - How much torque can the additional output carry?
      - torque split between outputs
      - efficiency with an extra shaft
      - rating of the third shaft
      - power on each output
  it:
    title: Prestazioni con uscite supplementari
    text: >-
      Il catalogo non dà il rendimento con uscite supplementari né la ripartizione ammessa della
      coppia tra gli alberi. Consultare Servomech.
    asks:
      - Quanta coppia porta l'uscita supplementare?
      - ripartizione della coppia tra le uscite
      - rendimento con un albero in più
      - prestazioni del terzo albero
      - potenza su ogni uscita
  de:
    title: Nenndaten mit Zusatzabtrieben
    text: >-
      Der Katalog nennt weder den Wirkungsgrad mit Zusatzabtrieben noch die zulässige Aufteilung des
      Drehmoments auf die Wellen. Bitte Servomech fragen.
    asks:
      - Wie viel Moment trägt der Zusatzabtrieb?
      - Drehmomentaufteilung auf die Abtriebe
      - Wirkungsgrad mit weiterer Welle
      - Nennmoment der dritten Welle
      - Leistung je Abtrieb

- id: ambient_range
  section: Thermal power
  lines: [236, 239]
  covers: [operating_temperature]
  en:
    title: Temperature range
    text: >-
      The catalog states no permitted temperature range; its thermal factor is tabulated from 0 to
      60 °C ambient. Give Servomech the ambient temperature with the order.
    asks:
      - What is the operating temperature range?
      - Can it work in a freezer?
      - lowest ambient temperature
      - How hot may the housing get?
      - use below freezing
  it:
    title: Campo di temperatura
    text: >-
      Il catalogo non indica un campo di temperatura ammesso; il fattore termico è tabellato da 0 a
      60 °C ambiente. Comunicare a Servomech la temperatura ambiente con l'ordine.
    asks:
      - Qual è il campo di temperatura di esercizio?
      - Può lavorare in cella frigorifera?
      - temperatura ambiente minima
      - Quanto può scaldare la carcassa?
      - uso sotto zero
  de:
    title: Temperaturbereich
    text: >-
      Der Katalog nennt keinen zulässigen Temperaturbereich; der Wärmefaktor ist von 0 bis 60 °C
      Umgebung tabelliert. Nennen Sie Servomech die Umgebungstemperatur bei der Bestellung.
    asks:
      - Welcher Betriebstemperaturbereich gilt?
      - Läuft es im Tiefkühlhaus?
      - niedrigste Umgebungstemperatur
      - Wie heiß darf das Gehäuse werden?
      - Einsatz bei Frost

- id: noise_level
  section: Description
  lines: [51, 51]
  covers: [noise]
  en:
    title: Noise level
    text: >-
      The catalog calls the gearboxes quiet but gives no noise level.
    asks:
      - How loud is it?
      - noise in dB
      - sound pressure level
      - decibels at full speed
      - noise rating
  it:
    title: Rumorosità
    text: >-
      Il catalogo definisce silenziosi i rinvii, ma non dà un livello di rumore.
    asks:
      - Quanto rumore fa?
      - rumorosità in dB
      - livello di pressione sonora
      - decibel a pieni giri
      - dato di rumorosità
  de:
    title: Geräuschpegel
    text: >-
      Der Katalog nennt die Getriebe leise, gibt aber keinen Geräuschpegel an.
    asks:
      - Wie laut ist es?
      - Geräusch in dB
      - Schalldruckpegel
      - Dezibel bei voller Drehzahl
      - Geräuschangabe

- id: peak_torque
  section: Selection
  lines: [177, 181]
  covers: [peak_torque]
  en:
    title: Peak torque
    text: >-
      The catalog gives no peak torque. Overloads of up to 100 % of the running load are covered by
      the load factor; for more, ask Servomech.
    asks:
      - What is the peak torque?
      - emergency stop torque
      - How much overload can it take?
      - starting torque limit
      - breaking torque
  it:
    title: Coppia di picco
    text: >-
      Il catalogo non dà una coppia di picco. I sovraccarichi fino al 100 % del carico di esercizio
      rientrano nel fattore di carico; oltre, consultare Servomech.
    asks:
      - Qual è la coppia di picco?
      - coppia di arresto di emergenza
      - Quanto sovraccarico sopporta?
      - limite di coppia allo spunto
      - coppia di rottura
  de:
    title: Spitzenmoment
    text: >-
      Der Katalog nennt kein Spitzenmoment. Überlasten bis 100 % der Betriebslast deckt der
      Belastungsfaktor ab; darüber bitte Servomech fragen.
    asks:
      - Wie hoch ist das Spitzenmoment?
      - Not-Aus-Moment
      - Wie viel Überlast verträgt es?
      - Grenze des Anlaufmoments
      - Bruchmoment

- id: protection_class
  section: Technical summary
  lines: [356, 379]
  covers: [protection]
  en:
    title: Degree of protection
    text: >-
      The catalog gives no IP class for BG gearboxes.
    asks:
      - What is the IP rating?
      - Is it waterproof?
      - Can it be washed down?
      - dust protection
      - ingress protection
  it:
    title: Grado di protezione
    text: >-
      Il catalogo non indica un grado IP per i rinvii BG.
    asks:
      - Qual è il grado IP?
      - È stagno?
      - Si può lavare con l'idropulitrice?
      - protezione dalla polvere
      - grado di protezione
  de:
    title: Schutzart
    text: >-
      Der Katalog nennt für BG-Getriebe keine IP-Schutzart.
    asks:
      - Welche IP-Schutzart hat es?
      - Ist es wasserdicht?
      - Darf man es abspritzen?
      - Staubschutz
      - Schutzart

- id: torsional_stiffness
  section: Technical summary
  lines: [356, 379]
  covers: [stiffness]
  en:
    title: Torsional stiffness
    text: >-
      The catalog gives no torsional stiffness for BG gearboxes.
    asks:
      - How stiff is it?
      - torsional rigidity
      - wind-up under load
      - Nm per arcmin
      - elastic twist
  it:
    title: Rigidità torsionale
    text: >-
      Il catalogo non indica la rigidità torsionale dei rinvii BG.
    asks:
      - Quanto è rigido?
      - rigidezza torsionale
      - torsione sotto carico
      - Nm per primo
      - deformazione elastica
  de:
    title: Verdrehsteifigkeit
    text: >-
      Der Katalog nennt für BG-Getriebe keine Verdrehsteifigkeit.
    asks:
      - Wie steif ist es?
      - Torsionssteifigkeit
      - Verdrehung unter Last
      - Nm pro Winkelminute
      - elastische Verdrehung

- id: holding
  section: Technical summary
  lines: [356, 379]
  covers: [holding_torque, static_efficiency]
  en:
    title: Holding a load
    text: >-
      The catalog gives no backstop, holding torque or static efficiency for BG gearboxes. Do not
      rely on one to hold a load.
    asks:
      - Is it self-locking?
      - Can it be back-driven?
      - Is there a backstop?
      - Will it hold the load at standstill?
      - irreversible bevel gearbox
  it:
    title: Tenuta del carico
    text: >-
      Per i rinvii BG il catalogo non indica antiretro, coppia di tenuta o rendimento statico. Non
      affidare al rinvio la tenuta di un carico.
    asks:
      - È irreversibile?
      - È reversibile?
      - C'è un antiretro?
      - Tiene il carico da fermo?
      - rinvio autobloccante
  de:
    title: Halten einer Last
    text: >-
      Für BG-Getriebe nennt der Katalog weder Rücklaufsperre noch Haltemoment oder statischen
      Wirkungsgrad. Verlassen Sie sich zum Halten einer Last nicht auf das Getriebe.
    asks:
      - Ist es selbsthemmend?
      - Lässt es sich rückwärts antreiben?
      - Gibt es eine Rücklaufsperre?
      - Hält es die Last im Stillstand?
      - Selbsthemmung Kegelradgetriebe

- id: no_atex
  section: Special versions
  lines: [900, 919]
  en:
    title: Explosive atmospheres
    text: >-
      The catalog lists no ATEX version of the BG gearboxes. Do not use one in an explosive
      atmosphere without Servomech's approval.
    asks:
      - Is there an ATEX version?
      - explosion-proof bevel gearbox
      - use in a hazardous area
      - Ex marking
      - explosive dust or gas
  it:
    title: Atmosfere esplosive
    text: >-
      Il catalogo non prevede una versione ATEX dei rinvii BG. Non usarli in atmosfera esplosiva
      senza l'approvazione di Servomech.
    asks:
      - Esiste una versione ATEX?
      - rinvio antideflagrante
      - uso in zona pericolosa
      - marcatura Ex
      - polveri o gas esplosivi
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der Katalog nennt keine ATEX-Ausführung der BG-Getriebe. Setzen Sie sie ohne Freigabe von
      Servomech nicht in explosionsfähiger Atmosphäre ein.
    asks:
      - Gibt es eine ATEX-Ausführung?
      - explosionsgeschütztes Kegelradgetriebe
      - Einsatz im Ex-Bereich
      - Ex-Kennzeichnung
      - explosiver Staub oder Gas

- id: tightening_torques
  section: Construction
  lines: [69, 69]
  en:
    title: Tightening torques and repairs
    text: >-
      The catalog gives no tightening torques, bearing settings or repair instructions. Please ask
      Servomech.
    asks:
      - What is the tightening torque of the screws?
      - How do I set the bearing preload?
      - How do I dismantle it?
      - repair manual
      - How do I replace a seal?
      - What are the steps to strip it down and rebuild it?
      - How do I get the old bearings out and press new ones in?
      - How do I reset the tooth contact after an overhaul?
      - How tight do the cover bolts go, and with threadlocker?
      - Can I change the lip seal without taking the box off the machine?
      - Which special tools do I need to open it up?
  it:
    title: Coppie di serraggio e riparazioni
    text: >-
      Il catalogo non dà coppie di serraggio, registrazioni dei cuscinetti o istruzioni di
      riparazione. Consultare Servomech.
    asks:
      - Qual è la coppia di serraggio delle viti?
      - Come regolo il precarico dei cuscinetti?
      - Come si smonta?
      - manuale di riparazione
      - Come sostituisco un paraolio?
      - Quali sono i passaggi per aprirlo e revisionarlo?
      - Come tiro fuori i cuscinetti vecchi e pianto i nuovi?
      - Come rifaccio l'impronta dei denti dopo la revisione?
      - Quanto vanno tirati i bulloni dei coperchi, e ci va il frenafiletti?
      - Posso cambiare il corteco senza tirare giù il rinvio?
      - Che attrezzi speciali servono per aprirlo?
  de:
    title: Anzugsmomente und Reparatur
    text: >-
      Der Katalog enthält keine Anzugsmomente, Lagereinstellungen oder Reparaturanleitung. Bitte
      Servomech fragen.
    asks:
      - Welches Anzugsmoment haben die Schrauben?
      - Wie stelle ich die Lagervorspannung ein?
      - Wie zerlege ich es?
      - Reparaturanleitung
      - Wie tausche ich einen Dichtring?
      - In welcher Reihenfolge nehme ich es zum Überholen auseinander?
      - Wie kriege ich die alten Lager raus und presse neue ein?
      - Wie stelle ich nach der Überholung das Tragbild wieder ein?
      - Wie fest ziehe ich die Deckelschrauben an, und mit Schraubensicherung?
      - Kann ich den Simmerring wechseln, ohne das Getriebe auszubauen?
      - Welches Spezialwerkzeug brauche ich zum Öffnen?

- id: fault_noise
  section: Lubrication and maintenance
  lines: [1371, 1399]
  en:
    title: Tracing noises and vibration
    text: >-
      The catalog has no fault-finding guide for a gearbox that has begun to knock, whine or shake.
      Please describe the symptom to Servomech.
    asks:
      - The box has started knocking; what could be wrong inside?
      - There is a grinding noise that was not there last week
      - Why does it suddenly whine and howl under load?
      - It clicks once every turn; is a tooth chipped?
      - The casing has begun to rattle and shake; what is the cause?
      - How do I tell from the rumble whether a bearing has failed?
  it:
    title: Ricerca di rumori e vibrazioni
    text: >-
      Il catalogo non ha una guida ai guasti per un rinvio che ha iniziato a battere, fischiare o
      vibrare. Descrivere il sintomo a Servomech.
    asks:
      - Il rinvio ha cominciato a battere, cosa può essersi rotto?
      - Si sente grattare e la settimana scorsa non lo faceva
      - Perché all'improvviso fischia e ulula sotto sforzo?
      - Fa un ticchettio a ogni giro, sarà un dente scheggiato?
      - La cassa si è messa a tremare e sferragliare, da cosa dipende?
      - Come capisco dal ronzio se è partito un cuscinetto?
  de:
    title: Ursachen von Geräuschen und Vibrationen
    text: >-
      Der Katalog enthält keine Fehlersuche für ein Getriebe, das neuerdings klopft, heult oder
      rüttelt. Bitte schildern Sie Servomech das Symptom.
    asks:
      - Das Getriebe klopft neuerdings, was kann da kaputt sein?
      - Es mahlt und knirscht, letzte Woche war das noch nicht
      - Warum heult und pfeift es plötzlich unter Last?
      - Es klackt bei jeder Umdrehung, ist ein Zahn ausgebrochen?
      - Das Gehäuse rappelt und rüttelt auf einmal, woran liegt das?
      - Wie höre ich am Brummen, ob ein Lager hinüber ist?

- id: fault_leak
  section: Lubrication and maintenance
  lines: [1371, 1399]
  en:
    title: Leaks and spoiled lubricant
    text: >-
      The catalog does not explain why lubricant leaks, foams or changes its look, or how to cure
      that. Please ask Servomech.
    asks:
      - There is a puddle under the box every morning; why is it leaking?
      - Grease is weeping out around the shaft; how do I stop it?
      - Why is it spitting foam all over the machine?
      - The drained oil looks milky; what has gone wrong?
      - I found metal flakes in the old lube; is that bad?
      - The cover joint is damp and dripping; can we keep running?
  it:
    title: Perdite e lubrificante alterato
    text: >-
      Il catalogo non spiega perché il lubrificante trafila, schiuma o cambia aspetto, né come
      rimediare. Consultare Servomech.
    asks:
      - Ogni mattina c'è una pozza sotto il rinvio, perché perde?
      - Trasuda grasso intorno all'albero, come lo fermo?
      - Perché sputa schiuma su tutta la macchina?
      - L'olio scaricato sembra caffellatte, cos'è successo?
      - Ho trovato limatura nel lubrificante vecchio, è grave?
      - Il coperchio è unto e gocciola, possiamo andare avanti?
  de:
    title: Leckagen und verdorbener Schmierstoff
    text: >-
      Der Katalog erklärt nicht, warum Schmierstoff austritt, schäumt oder sich verfärbt und was
      dagegen hilft. Bitte Servomech fragen.
    asks:
      - Jeden Morgen steht eine Pfütze unterm Getriebe, warum leckt es?
      - An der Welle sifft Fett raus, wie stelle ich das ab?
      - Warum spuckt es Schaum über die ganze Maschine?
      - Das abgelassene Öl ist milchig, was ist da passiert?
      - Im alten Schmierstoff sind Metallspäne, ist das schlimm?
      - Der Deckel schwitzt und tropft, dürfen wir weiterfahren?

- id: fault_breakdown
  section: Lubrication and maintenance
  lines: [1371, 1399]
  en:
    title: Seizing, slipping and sudden heat
    text: >-
      The catalog does not help to trace why a gearbox jams, loses drive or suddenly runs hotter
      than it used to. Please ask Servomech.
    asks:
      - The motor spins but the output stands still; what broke?
      - The box has seized solid; what caused it?
      - Why does it slip and jump teeth under load?
      - It has a tight spot when I turn it by hand
      - Same job as always, but suddenly it smells burnt; why?
      - One bearing cover has become much hotter than the others; what is the fault?
  it:
    title: Grippaggio, slittamento e calore improvviso
    text: >-
      Il catalogo non aiuta a capire perché un rinvio si blocca, non trasmette più o scalda
      all'improvviso più di prima. Consultare Servomech.
    asks:
      - Il motore gira ma l'uscita resta ferma, cosa si è rotto?
      - Il rinvio si è inchiodato, per quale motivo ha grippato?
      - Perché slitta e salta i denti sotto sforzo?
      - Girandolo a mano ha un punto duro e si impunta
      - Fa il lavoro di sempre ma di colpo puzza di bruciato, perché?
      - Un coperchio ha iniziato a scottare più degli altri, che guasto è?
  de:
    title: Blockieren, Durchrutschen und plötzliche Hitze
    text: >-
      Der Katalog hilft nicht bei der Suche, warum ein Getriebe klemmt, nicht mehr mitnimmt oder
      plötzlich heißer läuft als früher. Bitte Servomech fragen.
    asks:
      - Der Motor dreht, aber der Abtrieb steht, was ist gebrochen?
      - Das Getriebe hat gefressen und sitzt fest, woher kommt das?
      - Warum rutscht es unter Last durch und springt über?
      - Beim Drehen von Hand hakt es an einer Stelle
      - Gleiche Arbeit wie immer, aber plötzlich riecht es verbrannt, warum?
      - Ein Lagerdeckel wird neuerdings viel heißer als die anderen, was ist defekt?

- id: conversion
  section: Construction
  lines: [67, 79]
  en:
    title: Converting a delivered gearbox
    text: >-
      The catalog describes the versions as ordered and has no procedure for rebuilding one into
      another, or for changing a filled unit from grease to oil. Please ask Servomech.
    asks:
      - Can I swap the gears myself to get another ratio?
      - How do I move the crown wheel to the other side in our workshop?
      - Is there a kit to retrofit a motor flange on the one we own?
      - How do I flush out the grease and convert it to oil?
      - We ordered the wrong version; can we rebuild it on site?
      - May I drill, weld or shorten anything on the delivered box?
  it:
    title: Trasformare un rinvio già consegnato
    text: >-
      Il catalogo descrive le versioni da ordinare e non dà procedure per trasformarne una in
      un'altra, né per passare da grasso a olio un rinvio già riempito. Consultare Servomech.
    asks:
      - Posso cambiare da solo gli ingranaggi per avere un altro rapporto?
      - Come sposto la corona dall'altra parte nella nostra officina?
      - C'è un kit per aggiungere dopo la flangia motore a quello che abbiamo?
      - Come lavo via il grasso per trasformarlo a olio?
      - Abbiamo ordinato la versione sbagliata, possiamo modificarla sul posto?
      - Posso forare, saldare o accorciare qualcosa sul rinvio già consegnato?
  de:
    title: Umbau eines gelieferten Getriebes
    text: >-
      Der Katalog beschreibt die bestellbaren Ausführungen, aber weder den Umbau in eine andere noch
      das Umstellen eines befüllten Getriebes von Fett auf Öl. Bitte Servomech fragen.
    asks:
      - Kann ich den Radsatz selbst gegen eine andere Übersetzung tauschen?
      - Wie setze ich das Tellerrad in unserer Werkstatt auf die andere Seite um?
      - Gibt es einen Nachrüstsatz, um an unseres einen Motorflansch zu bauen?
      - Wie spüle ich das Fett raus, um auf Öl umzurüsten?
      - Wir haben falsch bestellt, können wir es vor Ort umbauen?
      - Darf ich am gelieferten Getriebe etwas bohren, schweißen oder kürzen?

- id: fitting_procedure
  section: Construction
  lines: [67, 79]
  en:
    title: Aligning and fitting parts to the shafts
    text: >-
      The catalog gives no alignment tolerances and no method for fitting or pulling off couplings,
      pulleys or the motor. Please ask Servomech.
    asks:
      - How much misalignment is allowed at the coupling?
      - May I hammer the pulley on, or should I heat it?
      - Should I smear anti-seize on the motor shaft before sliding it in?
      - The box is stuck on the machine shaft; how do I pull it off?
      - Do I line it up with a dial gauge or a laser?
      - What puller do I use to get the sprocket off?
  it:
    title: Allineamento e calettamento sugli alberi
    text: >-
      Il catalogo non dà tolleranze di allineamento né un metodo per montare o estrarre giunti,
      pulegge o il motore. Consultare Servomech.
    asks:
      - Quanto disallineamento è ammesso sul giunto?
      - La puleggia la posso piantare a martellate o va scaldata?
      - Metto la pasta antigrippante sull'albero motore prima di infilarlo?
      - Il rinvio è incollato sull'albero della macchina, come lo sfilo?
      - Lo allineo col comparatore o col laser?
      - Che estrattore uso per tirare via il pignone della catena?
  de:
    title: Ausrichten und Aufziehen von Teilen
    text: >-
      Der Katalog nennt keine Ausrichttoleranzen und kein Verfahren zum Aufziehen oder Abziehen von
      Kupplungen, Riemenscheiben oder Motor. Bitte Servomech fragen.
    asks:
      - Wie viel Versatz ist an der Kupplung erlaubt?
      - Darf ich die Riemenscheibe draufklopfen oder soll ich sie anwärmen?
      - Soll Montagepaste auf die Motorwelle, bevor ich sie einschiebe?
      - Das Getriebe klebt auf der Maschinenwelle fest, wie kriege ich es runter?
      - Richte ich es mit der Messuhr oder mit dem Laser aus?
      - Mit welchem Abzieher bekomme ich das Kettenrad ab?

- id: storage
  section: Condition on delivery
  lines: [1486, 1492]
  en:
    title: Long storage
    text: >-
      The catalog says nothing on shelf life, storage conditions or preserving a gearbox that stands
      idle. Please ask Servomech.
    asks:
      - How long can a spare box sit on the shelf?
      - Can we store it in a damp, unheated shed?
      - How do I mothball it over the winter shutdown?
      - Should the shafts be turned now and then while in storage?
      - It lay in the warehouse for years; is it still fit to use?
      - What preservation does it need for a long lay-up?
  it:
    title: Lungo immagazzinamento
    text: >-
      Il catalogo non dice nulla su durata a magazzino, condizioni di stoccaggio o conservazione di
      un rinvio fermo. Consultare Servomech.
    asks:
      - Quanto può stare a scaffale un rinvio di scorta?
      - Possiamo stoccarlo in una tettoia umida e non riscaldata?
      - Come lo metto a riposo per la fermata invernale?
      - A magazzino gli alberi vanno girati ogni tanto?
      - È rimasto anni in deposito, è ancora buono?
      - Che conservazione serve per un lungo fermo?
  de:
    title: Lange Einlagerung
    text: >-
      Der Katalog sagt nichts zu Lagerdauer, Lagerbedingungen oder zur Konservierung eines
      stillstehenden Getriebes. Bitte Servomech fragen.
    asks:
      - Wie lange darf ein Reservegetriebe im Regal liegen?
      - Können wir es in einem feuchten, ungeheizten Schuppen einlagern?
      - Wie motte ich es über die Winterpause ein?
      - Muss man die Wellen während der Einlagerung ab und zu durchdrehen?
      - Es lag jahrelang im Magazin, ist es noch brauchbar?
      - Welche Konservierung braucht es für einen langen Stillstand?

- id: disposal
  section: Lubrication and maintenance
  lines: [1371, 1407]
  en:
    title: Disposal
    text: >-
      The catalog gives no advice on scrapping or recycling a gearbox or its used lubricant. Follow
      the local waste rules.
    asks:
      - How do I get rid of a worn-out angle box?
      - Can it go in the scrap metal skip as it is?
      - Where do I take the waste oil and old grease?
      - Does the maker take back dead units for recycling?
      - Which waste code applies when we scrap it?
      - Must the parts be separated at end of life?
  it:
    title: Smaltimento
    text: >-
      Il catalogo non dà indicazioni per rottamare o riciclare un rinvio o il lubrificante esausto.
      Seguire le norme locali sui rifiuti.
    asks:
      - Come mi libero di un rinvio da buttare?
      - Può andare così com'è nel cassone del ferro?
      - Dove porto l'olio esausto e il grasso vecchio?
      - Il costruttore ritira quelli rotti per riciclarli?
      - Che codice rifiuto si usa per rottamarlo?
      - A fine vita bisogna separare i materiali?
  de:
    title: Entsorgung
    text: >-
      Der Katalog gibt keine Hinweise zum Verschrotten oder Verwerten eines Getriebes oder des alten
      Schmierstoffs. Beachten Sie die örtlichen Abfallvorschriften.
    asks:
      - Wie werde ich ein ausgedientes Winkelgetriebe los?
      - Darf es so, wie es ist, in den Schrottcontainer?
      - Wohin mit dem Altöl und dem alten Fett?
      - Nimmt der Hersteller Altgeräte zum Recycling zurück?
      - Welcher Abfallschlüssel gilt beim Verschrotten?
      - Muss man die Teile zum Entsorgen trennen?

- id: product_approvals
  section: Description
  lines: [51, 51]
  en:
    title: Product approvals and declarations
    text: >-
      The catalog names only the certificate of the maker's quality system. It mentions no CE, UL,
      RoHS, REACH, marine or hygiene approval of the gearboxes, and no test reports; please ask
      Servomech.
    asks:
      - Does it come with a CE declaration of conformity or incorporation?
      - We export to America; is it UL or CSA listed?
      - I need a RoHS and REACH statement for our file
      - Is it type approved by a ship classification society?
      - Can I get a mill certificate or test report with it?
      - Does it have an FDA or EHEDG hygiene approval?
  it:
    title: Omologazioni e dichiarazioni di prodotto
    text: >-
      Il catalogo cita solo la certificazione del sistema qualità del costruttore. Non menziona
      approvazioni CE, UL, RoHS, REACH, navali o igieniche dei rinvii, né rapporti di prova:
      consultare Servomech.
    asks:
      - Arriva con la dichiarazione CE di conformità o di incorporazione?
      - Esportiamo in America, è omologato UL o CSA?
      - Mi serve la dichiarazione RoHS e REACH per il fascicolo
      - È approvato da un registro navale?
      - Posso avere il certificato di colata o il verbale di collaudo?
      - Ha un'approvazione igienica FDA, MOCA o EHEDG?
  de:
    title: Produktzulassungen und Erklärungen
    text: >-
      Der Katalog nennt nur das Zertifikat für das Qualitätssystem des Herstellers. CE, UL, RoHS,
      REACH, Schiffs- oder Hygienezulassungen der Getriebe und Prüfberichte erwähnt er nicht; bitte
      Servomech fragen.
    asks:
      - Liegt eine CE-Konformitätserklärung oder Einbauerklärung bei?
      - Wir liefern nach Amerika, hat es eine UL- oder CSA-Zulassung?
      - Ich brauche eine RoHS- und REACH-Erklärung für die Akte
      - Ist es von einer Schiffsklassifikation abgenommen?
      - Bekomme ich ein Werkszeugnis oder Prüfprotokoll dazu?
      - Hat es eine Hygienezulassung nach FDA oder EHEDG?

- id: special_lubricants
  section: Lubrication and maintenance
  lines: [1397, 1407]
  en:
    title: Food-grade and other special lubricants
    text: >-
      The catalog lists no food-grade, biodegradable or other special lubricant. Tell Servomech the
      conditions of use, so that it can assess the lubricant.
    asks:
      - Can I get it with food-safe lube for our bakery?
      - Is the fill NSF registered for incidental food contact?
      - We work over a river; is a biodegradable fill offered?
      - Can I run it on plant-based eco oil?
      - Our paint shop demands silicone-free lubricant; is that possible?
      - Is there a special lube for vacuum or cleanroom use?
  it:
    title: Lubrificanti alimentari e altri speciali
    text: >-
      Il catalogo non elenca lubrificanti alimentari, biodegradabili o altri speciali. Segnalare a
      Servomech le condizioni d'impiego, perché valuti il lubrificante.
    asks:
      - Si può avere con lubrificante alimentare per il nostro panificio?
      - Il riempimento è registrato NSF per contatto accidentale con alimenti?
      - Lavoriamo sopra un fiume, c'è un lubrificante biodegradabile?
      - Posso usare un olio ecologico a base vegetale?
      - In verniciatura vogliono lubrificanti senza silicone, si può?
      - Esiste un lubrificante speciale per vuoto o camera bianca?
  de:
    title: Lebensmitteltaugliche und andere Sonderschmierstoffe
    text: >-
      Der Katalog führt keine lebensmitteltauglichen, biologisch abbaubaren oder sonstigen
      Sonderschmierstoffe. Nennen Sie Servomech die Einsatzbedingungen, damit der Schmierstoff dort
      beurteilt wird.
    asks:
      - Gibt es das mit lebensmittelechtem Schmierstoff für unsere Bäckerei?
      - Ist die Füllung NSF-registriert für zufälligen Lebensmittelkontakt?
      - Wir arbeiten über einem Fluss, gibt es eine biologisch abbaubare Füllung?
      - Darf ich Bioöl auf Pflanzenbasis fahren?
      - Unsere Lackiererei verlangt silikonfreien Schmierstoff, geht das?
      - Gibt es einen Sonderschmierstoff für Vakuum oder Reinraum?

- id: warranty_cover
  section: Terms of sale
  lines: [1494, 1496]
  en:
    title: Warranty cover and claims
    text: >-
      The catalog does not say what the warranty covers, what voids it or how to claim or return a
      gearbox. It only refers to Servomech's general terms of sale.
    asks:
      - Do I lose the guarantee if I open it up?
      - How do I make a claim for a faulty unit?
      - Are wear parts and labour covered by the guarantee?
      - Who pays the freight when a defective box goes back?
      - Will they replace it free if it fails early?
      - Can I return one that we never used?
  it:
    title: Copertura della garanzia e reclami
    text: >-
      Il catalogo non dice che cosa copre la garanzia, che cosa la fa decadere né come fare un
      reclamo o un reso. Rimanda solo alle condizioni generali di vendita Servomech.
    asks:
      - Se lo apro perdo la garanzia?
      - Come faccio un reclamo per un pezzo difettoso?
      - Parti di usura e manodopera sono coperte?
      - Chi paga il trasporto per rimandare indietro un rinvio difettoso?
      - Se si rompe subito me lo cambiano gratis?
      - Posso fare il reso di uno mai usato?
  de:
    title: Garantieumfang und Reklamation
    text: >-
      Der Katalog sagt nicht, was die Garantie abdeckt, wodurch sie erlischt oder wie man reklamiert
      und zurückschickt. Er verweist nur auf die allgemeinen Verkaufsbedingungen von Servomech.
    asks:
      - Erlischt die Garantie, wenn ich es aufmache?
      - Wie reklamiere ich ein mangelhaftes Getriebe?
      - Sind Verschleißteile und Arbeitslohn mit abgedeckt?
      - Wer zahlt die Fracht, wenn ein defektes Getriebe zurückgeht?
      - Wird es bei einem Frühausfall kostenlos ersetzt?
      - Kann ich ein unbenutztes zurückgeben?

- id: unlisted_versions
  section: Special versions
  lines: [900, 919]
  en:
    title: Versions that are not listed
    text: >-
      The catalog lists no version that can be shifted, disengaged or switched to reverse, none with
      a shaft angle other than a right angle, and none with inch shafts or a NEMA flange. Please ask
      Servomech.
    asks:
      - Is there one with a lever to disengage the drive?
      - Do you make a shiftable box with forward, neutral and reverse?
      - Is there a two-speed version with a gear change?
      - My shafts meet at an oblique angle; is there a box for that?
      - Can I get imperial shafts in inches?
      - Does a NEMA C-face version exist?
  it:
    title: Versioni non previste
    text: >-
      Il catalogo non elenca versioni con cambio, disinnesto o invertitore, con alberi ad angolo
      diverso da quello retto, né con alberi in pollici o flangia NEMA. Consultare Servomech.
    asks:
      - Ce n'è uno con la leva per mettere in folle?
      - Fate un rinvio con invertitore a leva, avanti e indietro?
      - Esiste una versione con cambio a due marce?
      - I miei alberi non sono a squadra, c'è un rinvio ad angolo obliquo?
      - Si possono avere gli alberi in pollici?
      - Esiste la versione con attacco americano NEMA?
  de:
    title: Nicht aufgeführte Ausführungen
    text: >-
      Der Katalog führt keine schaltbare, ausrückbare oder umschaltbare Ausführung, keine mit
      anderem als rechtem Achswinkel und keine mit Zollwellen oder NEMA-Flansch. Bitte Servomech
      fragen.
    asks:
      - Gibt es eins mit Hebel zum Auskuppeln?
      - Baut ihr ein Wendegetriebe mit Schalthebel und Leerlauf?
      - Gibt es eine schaltbare Ausführung mit zwei Gängen?
      - Meine Wellen treffen sich schiefwinklig, gibt es dafür ein Getriebe?
      - Bekomme ich die Wellen auch in Zoll?
      - Gibt es eine Ausführung mit amerikanischem NEMA-Anschluss?

- id: accessories
  section: Special versions
  lines: [900, 919]
  en:
    title: Accessories that are not listed
    text: >-
      The catalog lists no brake, torque limiter, sensor, handwheel, torque arm, bolt-on feet or
      shaft guard for the BG gearboxes. Please ask Servomech.
    asks:
      - Can I get it with a built-in slip clutch or torque limiter?
      - Is there a brake that bolts onto the box?
      - Can it come with an encoder or a vibration sensor?
      - Do you sell a hand crank or handwheel for it?
      - Is a torque arm or a foot kit offered as an accessory?
      - Is there a finger guard for the unused spinning shaft end?
  it:
    title: Accessori non previsti
    text: >-
      Per i rinvii BG il catalogo non elenca freni, limitatori di coppia, sensori, volantini, bracci
      di reazione, piedi riportati o ripari per gli alberi. Consultare Servomech.
    asks:
      - Si può avere con frizione o limitatore di coppia incorporato?
      - C'è un freno da attaccare al rinvio?
      - Lo fornite con encoder o sensore di vibrazioni?
      - Vendete anche una manovella o un volantino?
      - Come accessorio c'è il braccio di reazione o un kit piedi?
      - Esiste un riparo antinfortunistico per l'albero che gira libero?
  de:
    title: Nicht aufgeführtes Zubehör
    text: >-
      Für BG-Getriebe führt der Katalog keine Bremse, Rutschkupplung, Sensoren, Handräder,
      Drehmomentstütze, Anbaufüße oder Berührschutzhauben. Bitte Servomech fragen.
    asks:
      - Gibt es das mit eingebauter Rutschkupplung?
      - Gibt es eine Bremse zum Anbauen ans Getriebe?
      - Ist es mit Drehgeber oder Schwingungssensor lieferbar?
      - Verkauft ihr auch eine Kurbel oder ein Handrad dazu?
      - Gibt es eine Drehmomentstütze oder Fußleisten als Zubehör?
      - Gibt es einen Berührschutz für das frei drehende Wellenende?
