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
