- id: selection_inputs
  section: Selection
  lines: [141, 153]
  en:
    title: What the selection depends on
    text: >-
      Size and type depend on the kinematic layout with its directions of rotation, and on the
      torque and speed that the load needs. Load variation, inertia and the duty cycle (starts per
      hour, hours per day, intermittence) count too. So do ambient temperature, aggressive agents,
      the required life and the kind of drive.
    asks:
      - What data do you need to size one?
      - selection criteria
      - What should I know before choosing a bevel box?
      - Which application details matter?
      - sizing checklist
      - I have never picked an angle drive before; what should I find out about my machine?
      - I am visiting the customer tomorrow; which facts must I collect to size the box?
      - Apart from torque and revs, what else decides which box is right?
      - What information should I have ready before asking for help choosing one?
  it:
    title: Da cosa dipende la scelta
    text: >-
      Grandezza e tipo dipendono dallo schema cinematico con i suoi versi di rotazione, e da coppia
      e velocità che il carico richiede. Contano anche variabilità del carico, inerzia e ciclo di
      lavoro (avviamenti orari, ore al giorno, intermittenza). Vanno infine considerati temperatura
      ambiente, agenti aggressivi, durata attesa e tipo di azionamento.
    asks:
      - Quali dati servono per dimensionarlo?
      - criteri di selezione
      - Cosa devo sapere prima di scegliere un rinvio?
      - Quali aspetti dell'applicazione contano?
      - lista dei dati per la scelta
      - Non ho mai scelto un rinvio, cosa devo sapere della mia macchina?
      - Domani vado dal cliente, che dati devo raccogliere per dimensionare il rinvio?
      - Oltre a coppia e giri, cos'altro conta per prendere quello giusto?
      - Che informazioni devo avere sottomano prima di farmi consigliare un modello?
  de:
    title: Wovon die Auswahl abhängt
    text: >-
      Baugröße und Typ hängen vom kinematischen Schema mit seinen Drehrichtungen sowie von
      Drehmoment und Drehzahl der Last ab. Auch Lastschwankung, Trägheit und Arbeitszyklus (Anläufe
      pro Stunde, Stunden pro Tag, Einschaltdauer) zählen. Hinzu kommen Umgebungstemperatur,
      aggressive Medien, geforderte Lebensdauer und Antriebsart.
    asks:
      - Welche Daten braucht man zur Auslegung?
      - Auswahlkriterien
      - Was muss ich vor der Getriebewahl wissen?
      - Welche Anwendungsdaten sind wichtig?
      - Checkliste Auslegung
      - Ich habe noch nie ein Winkelgetriebe ausgesucht, was muss ich über meine Maschine wissen?
      - Morgen bin ich beim Kunden, welche Eckdaten muss ich für die Auslegung aufnehmen?
      - Worauf kommt es außer Moment und Drehzahl noch an, damit es das richtige wird?
      - Welche Infos sollte ich parat haben, bevor ich mich zur Auswahl beraten lasse?

- id: required_power
  section: Selection
  lines: [157, 164]
  en:
    title: Required nominal power Pn
    text: >-
      The required nominal power is Pn = Mm · n / 9550, in kW. Mm is the torque in Nm and n the
      speed in rpm that the driven machine needs.
    asks:
      - How do I get power from torque and speed?
      - What is Pn?
      - formula for required power
      - What does Mm stand for?
      - Nm and rpm to kW equation
  it:
    title: Potenza nominale richiesta Pn
    text: >-
      La potenza nominale richiesta vale Pn = Mm · n / 9550, in kW. Mm è il momento torcente in Nm e
      n la velocità in giri/min che servono alla macchina operatrice.
    asks:
      - Come ricavo la potenza da coppia e giri?
      - Che cos'è Pn?
      - formula della potenza richiesta
      - Cosa indica Mm?
      - da Nm e giri a kW
  de:
    title: Erforderliche Nennleistung Pn
    text: >-
      Die erforderliche Nennleistung ist Pn = Mm · n / 9550, in kW. Mm ist das Drehmoment in Nm und
      n die Drehzahl in U/min, die die Arbeitsmaschine braucht.
    asks:
      - Wie berechne ich die Leistung aus Moment und Drehzahl?
      - Was ist Pn?
      - Formel Leistungsbedarf
      - Wofür steht Mm?
      - von Nm und Drehzahl zu kW

- id: reference_power
  section: Selection
  lines: [166, 175]
  also: [[155, 155], [200, 202]]
  en:
    title: Reference power P and the service factors
    text: >-
      The recalculated reference power is P = Pn · fc · fu · fd. It multiplies the required nominal
      power Pn by the load factor fc, the daily use factor fu and the life factor fd. The selection
      from the rating table starts from this value.
    asks:
      - Which service factors apply?
      - How do I calculate the design power?
      - What is the recalculated reference power?
      - How are fc, fu and fd combined?
      - safety factor formula
  it:
    title: Potenza di riferimento P e fattori di servizio
    text: >-
      La potenza ricalcolata di riferimento è P = Pn · fc · fu · fd. Si moltiplica la potenza
      nominale Pn per i fattori di carico fc, di utilizzo giornaliero fu e di durata fd. Da questo
      valore parte la scelta nella tabella delle prestazioni.
    asks:
      - Quali fattori di servizio si applicano?
      - Come calcolo la potenza di progetto?
      - Che cos'è la potenza ricalcolata?
      - Come si combinano fc, fu e fd?
      - formula con i coefficienti correttivi
  de:
    title: Bezugsleistung P und Betriebsfaktoren
    text: >-
      Die umgerechnete Bezugsleistung ist P = Pn · fc · fu · fd. Die Nennleistung Pn wird mit
      Lastfaktor fc, Tagesnutzungsfaktor fu und Lebensdauerfaktor fd multipliziert. Von diesem Wert
      geht die Auswahl in der Leistungstabelle aus.
    asks:
      - Welche Betriebsfaktoren gelten?
      - Wie berechne ich die Auslegungsleistung?
      - Was ist die Bezugsleistung?
      - Wie werden fc, fu und fd verrechnet?
      - Formel mit Sicherheitsfaktoren

- id: load_factor
  section: Selection
  lines: [177, 181]
  en:
    title: Load factor fc and the load classes
    text: >-
      The load factor fc depends on how much the load varies and on the starts per hour. Class fc1
      is for light overloads, within 10 % of the nominal load and with no masses to accelerate.
      Class fc2 is for medium overloads, within 25 % and with masses to accelerate. Class fc3 is for
      heavy overloads, up to 100 % and with large masses.
    asks:
      - What is the load factor?
      - Which load class is my machine in?
      - What counts as light, medium or heavy overload?
      - How are shocks and frequent starts allowed for?
      - meaning of fc
      - Our machine jerks and bangs a lot; how is that allowed for when sizing?
      - We stop and start all the time; does that call for more margin?
      - There is a heavy flywheel to get moving; which duty class does that fall in?
      - The load hardly changes while running; does that count as the light class?
  it:
    title: Fattore di carico fc e classi di carico
    text: >-
      Il fattore di carico fc dipende da quanto varia il carico e dagli avviamenti orari. La classe
      fc1 vale per sovraccarichi leggeri, entro il 10 % del nominale e senza masse da accelerare. La
      fc2 vale per quelli medi, entro il 25 % e con masse da accelerare. La fc3 vale per quelli
      forti, fino al 100 % e con grandi masse.
    asks:
      - Che cos'è il fattore di carico?
      - In che classe di carico rientra la mia macchina?
      - Quando un sovraccarico è leggero, medio o forte?
      - Come si tiene conto di urti e partenze frequenti?
      - significato di fc
      - La macchina lavora a strappi e prende colpi, come ne tengo conto nella scelta?
      - Facciamo attacca e stacca di continuo, devo tenere più margine?
      - C'è un volano pesante da lanciare, in che classe di carico ricado?
      - Lo sforzo resta quasi sempre uguale, rientro nella classe leggera?
  de:
    title: Lastfaktor fc und Lastklassen
    text: >-
      Der Lastfaktor fc hängt von der Lastschwankung und den Anläufen pro Stunde ab. Klasse fc1 gilt
      für leichte Überlasten bis 10 % der Nennlast ohne zu beschleunigende Massen. Klasse fc2 gilt
      für mittlere bis 25 % mit zu beschleunigenden Massen. Klasse fc3 gilt für starke bis 100 % mit
      großen Massen.
    asks:
      - Was ist der Lastfaktor?
      - In welche Lastklasse fällt meine Maschine?
      - Was gilt als leichte, mittlere oder starke Überlast?
      - Wie gehen Stöße und Schalthäufigkeit ein?
      - Bedeutung von fc
      - Unsere Maschine ruckt und schlägt ordentlich, wie fließt das in die Auslegung ein?
      - Wir fahren dauernd Start und Stopp, brauche ich dafür mehr Reserve?
      - Eine schwere Schwungmasse muss hochgefahren werden, in welche Lastklasse fällt das?
      - Die Last bleibt im Lauf fast gleich, zählt das als leichte Klasse?

- id: daily_use_factor
  section: Selection
  lines: [190, 190]
  en:
    title: Daily use factor fu
    text: >-
      The daily use factor fu accounts for the hours per day that the gearbox runs under load in the
      application's cycle. Its value comes from a table by daily hours.
    asks:
      - What is fu?
      - How do daily running hours affect sizing?
      - utilisation factor
      - Does multi-shift work change the selection?
      - Which hours count for the use factor?
  it:
    title: Fattore di utilizzo giornaliero fu
    text: >-
      Il fattore di utilizzo fu considera per quante ore al giorno il rinvio lavora sotto carico nel
      ciclo previsto. Il valore si legge in tabella secondo le ore.
    asks:
      - Che cos'è fu?
      - Come incidono le ore al giorno sulla scelta?
      - coefficiente di utilizzo
      - Il lavoro su più turni cambia la taglia?
      - Quali ore contano per il fattore di utilizzo?
  de:
    title: Tagesnutzungsfaktor fu
    text: >-
      Der Tagesnutzungsfaktor fu berücksichtigt, wie viele Stunden am Tag das Getriebe im
      vorgesehenen Zyklus unter Last läuft. Sein Wert steht in einer Tabelle nach Stunden.
    asks:
      - Was ist fu?
      - Wie wirkt die tägliche Laufzeit auf die Auslegung?
      - Nutzungsfaktor
      - Ändert Schichtbetrieb die Auswahl?
      - Welche Stunden zählen für den Faktor?

- id: life_factor
  section: Selection
  lines: [195, 195]
  also: [[460, 460]]
  en:
    title: Service life and the life factor fd
    text: >-
      The ratings correspond to a mean gear life of 10 000 hours, and the life factor fd adapts the
      selection to a longer or shorter required life. The note under the rating table calls the same
      figure a minimum life, but the mean is the safer reading.
    asks:
      - How long does the gearbox last?
      - What is fd?
      - design life of the gears
      - How do I size for a longer lifetime?
      - Is the rated life a mean or a minimum?
      - How many running hours can I expect before the teeth are worn out?
      - The customer wants it to last far longer than standard; how do I allow for that?
      - The rig is only needed for a short project; can I size for fewer hours?
      - What lifespan are the torque figures in the table built around?
  it:
    title: Durata e fattore di durata fd
    text: >-
      Le prestazioni corrispondono a una durata media degli ingranaggi di 10 000 ore, e il fattore
      fd adatta la scelta a una durata richiesta diversa. La nota sotto la tabella delle prestazioni
      chiama minima la stessa durata, ma è più prudente intenderla come media.
    asks:
      - Quanto dura il rinvio?
      - Che cos'è fd?
      - vita utile degli ingranaggi
      - Come dimensiono per una durata maggiore?
      - La durata è media o minima?
      - Quante ore di lavoro posso aspettarmi prima che i denti siano finiti?
      - Il cliente vuole che duri molto più del normale, come ne tengo conto?
      - L'attrezzatura serve solo per poco tempo, posso dimensionare per meno ore di vita?
      - Su che vita utile sono calcolate le coppie della tabella?
  de:
    title: Lebensdauer und Lebensdauerfaktor fd
    text: >-
      Die Nennwerte entsprechen einer mittleren Lebensdauer der Verzahnung von 10 000 Stunden, und
      der Faktor fd passt die Auswahl an eine andere geforderte Dauer an. Die Anmerkung zur
      Leistungstabelle nennt denselben Wert Mindestlebensdauer, vorsichtiger ist aber die Lesart als
      Mittelwert.
    asks:
      - Wie lange hält das Getriebe?
      - Was ist fd?
      - Standzeit der Zahnräder
      - Wie lege ich auf längere Lebensdauer aus?
      - Ist die Lebensdauer ein Mittel- oder Mindestwert?
      - Wie viele Betriebsstunden hält das, bis die Zähne runter sind?
      - Der Kunde will eine viel längere Standzeit als üblich, wie rechne ich das ein?
      - Die Vorrichtung wird nur kurz gebraucht, darf ich auf weniger Stunden auslegen?
      - Auf welche Haltbarkeit sind die Momente in der Tabelle gerechnet?

- id: choosing_size
  section: Selection
  lines: [200, 208]
  en:
    title: Output torque Mt2 and choice of size
    text: >-
      The output torque to select for is Mt2 = P · 9550 / n2, where P is the reference power Pn · fc
      · fu · fd and n2 the output speed. Entering the rating table with Mt2 and n2 gives a first
      choice of size.
    asks:
      - How do I pick the size?
      - What is Mt2?
      - formula for required output torque
      - How do I use the rating table?
      - sizing procedure
  it:
    title: Momento torcente Mt2 e scelta della grandezza
    text: >-
      La coppia in uscita su cui scegliere è Mt2 = P · 9550 / n2, dove P è la potenza di riferimento
      Pn · fc · fu · fd e n2 la velocità in uscita. Entrando nella tabella delle prestazioni con Mt2
      e n2 si ottiene una prima scelta della grandezza.
    asks:
      - Come scelgo la taglia?
      - Che cos'è Mt2?
      - formula della coppia richiesta in uscita
      - Come si usa la tabella delle prestazioni?
      - procedura di dimensionamento
  de:
    title: Abtriebsmoment Mt2 und Wahl der Baugröße
    text: >-
      Das maßgebende Abtriebsmoment ist Mt2 = P · 9550 / n2, mit der Bezugsleistung P = Pn · fc · fu
      · fd und der Abtriebsdrehzahl n2. Mit Mt2 und n2 ergibt die Leistungstabelle eine erste Wahl
      der Baugröße.
    asks:
      - Wie wähle ich die Baugröße?
      - Was ist Mt2?
      - Formel erforderliches Abtriebsmoment
      - Wie benutze ich die Leistungstabelle?
      - Vorgehen bei der Auslegung

- id: choosing_ratio
  section: Selection
  lines: [210, 214]
  en:
    title: Choosing the ratio
    text: >-
      After the size, choose a ratio that suits the speeds available or required, which fixes the
      input speed. The output speed then usually differs from the one first assumed, unless the
      input speed can be adjusted.
    asks:
      - How do I choose the ratio?
      - What if no ratio gives my exact speed?
      - Why is the output speed not the one I asked for?
      - finding the input speed
      - Must I recalculate after picking the reduction?
  it:
    title: Scelta del rapporto
    text: >-
      Dopo la grandezza si sceglie un rapporto adatto alle velocità in gioco, e da questo segue la
      velocità di entrata. Di solito la velocità in uscita risulta diversa da quella ipotizzata,
      salvo che quella di entrata sia regolabile.
    asks:
      - Come scelgo il rapporto?
      - E se nessun rapporto dà i giri esatti?
      - Perché i giri in uscita non sono quelli voluti?
      - determinare la velocità di entrata
      - Devo ricalcolare dopo aver scelto la riduzione?
  de:
    title: Wahl der Übersetzung
    text: >-
      Nach der Baugröße wählt man eine Übersetzung passend zu den vorhandenen oder geforderten
      Drehzahlen, woraus die Antriebsdrehzahl folgt. Die Abtriebsdrehzahl weicht dann meist von der
      angenommenen ab, sofern sich die Antriebsdrehzahl nicht anpassen lässt.
    asks:
      - Wie wähle ich die Übersetzung?
      - Was, wenn keine Übersetzung genau passt?
      - Warum weicht die Abtriebsdrehzahl ab?
      - Antriebsdrehzahl bestimmen
      - Muss ich nach Wahl der Untersetzung neu rechnen?

- id: input_power
  section: Selection
  lines: [210, 212]
  also: [[1265, 1265], [1271, 1271]]
  en:
    title: Required input power P1
    text: >-
      The input power is P1 = Mt2 · n2 / (9550 · η), where η is the total efficiency, 0.90 to 0.93.
      The catalog says that its tabulated powers include this efficiency, but they match only the
      0.97 of the gears alone. It is therefore safer to size the motor with the formula.
    asks:
      - How is the input power calculated?
      - Does the table's power include losses?
      - formula for motor power
      - What is P1?
      - How do I work out the kW of the drive?
  it:
    title: Potenza necessaria in entrata P1
    text: >-
      La potenza in entrata è P1 = Mt2 · n2 / (9550 · η), dove η è il rendimento totale, da 0,90 a
      0,93. Secondo il catalogo le potenze in tabella lo comprendono già, ma corrispondono solo allo
      0,97 degli ingranaggi. È quindi più sicuro dimensionare il motore con la formula.
    asks:
      - Come si calcola la potenza in ingresso?
      - La potenza in tabella comprende le perdite?
      - formula della potenza motore
      - Che cos'è P1?
      - Come trovo i kW dell'azionamento?
  de:
    title: Erforderliche Antriebsleistung P1
    text: >-
      Die Antriebsleistung ist P1 = Mt2 · n2 / (9550 · η), mit dem Gesamtwirkungsgrad η von 0,90 bis
      0,93. Laut Katalog enthalten die Tabellenleistungen ihn bereits, sie passen aber nur zu den
      0,97 der Verzahnung allein. Den Motor legt man daher sicherer mit der Formel aus.
    asks:
      - Wie berechnet man die Eingangsleistung?
      - Enthält die Tabellenleistung die Verluste?
      - Formel Motorleistung
      - Was ist P1?
      - Wie ermittle ich die kW des Antriebs?

- id: thermal_power
  section: Thermal power
  lines: [216, 220]
  also: [[248, 248]]
  en:
    title: Thermal power PT
    text: >-
      The thermal power PT is the most that a gearbox may transmit without forced cooling, for up to
      3 hours of continuous running at 20 °C ambient. Check it once the size is chosen, so that
      lubricant and parts do not overheat.
    asks:
      - What is thermal power?
      - Why is a thermal check needed?
      - Under which conditions does the thermal rating hold?
      - How long can it run non-stop?
      - meaning of the heat limit PT
      - The box is strong enough on torque; why should I worry about heat as well?
      - What does the heat rating mean for a box with no fan or cooler?
      - For how many hours without a break is the listed heat limit meant?
      - Is there a cap on the power it can pass before it cooks itself?
  it:
    title: Potenza termica PT
    text: >-
      La potenza termica PT è il massimo trasmissibile senza raffreddamento forzato, per non più di
      3 ore continue con ambiente a 20 °C. Va verificata dopo aver scelto la grandezza, perché
      lubrificante e componenti non si surriscaldino.
    asks:
      - Che cos'è la potenza termica?
      - Perché serve la verifica termica?
      - In quali condizioni vale il limite termico?
      - Per quanto può girare senza sosta?
      - significato di PT
      - Come coppia il rinvio ci sta, perché devo preoccuparmi anche del calore?
      - Cosa vuol dire il limite termico per un rinvio senza ventola né scambiatore?
      - Per quante ore filate vale il limite di riscaldamento indicato?
      - C'è un tetto alla potenza che può passare prima che si cuocia?
  de:
    title: Wärmegrenzleistung PT
    text: >-
      Die Wärmegrenzleistung PT ist die höchste Leistung ohne Zwangskühlung, für bis zu 3 Stunden
      Dauerlauf bei 20 °C Umgebung. Sie ist nach der Wahl der Baugröße zu prüfen, damit Schmierstoff
      und Bauteile nicht überhitzen.
    asks:
      - Was ist die Wärmegrenzleistung?
      - Wozu die thermische Prüfung?
      - Unter welchen Bedingungen gilt die thermische Leistung?
      - Wie lange darf es ohne Pause laufen?
      - Bedeutung von PT
      - Vom Moment her reicht das Getriebe, warum muss ich noch auf die Wärme achten?
      - Was bedeutet die Wärmegrenze bei einem Getriebe ohne Lüfter oder Kühler?
      - Für wie viele Stunden am Stück ist die angegebene Wärmegrenze gedacht?
      - Gibt es eine Obergrenze für die Leistung, bevor es sich selbst weichkocht?

- id: corrected_thermal_power
  section: Thermal power
  lines: [224, 236]
  also: [[241, 246]]
  en:
    title: Corrected thermal power PTc
    text: >-
      The corrected thermal power is PTc = PT · fT · fi, and the power used must not exceed it. The
      factor fT corrects for an ambient temperature other than 20 °C. The intermittence factor fi
      corrects for the share of running time within 3 hours.
    asks:
      - How do I do the thermal check?
      - What are fT and fi?
      - derating for a hot environment
      - Does intermittent duty raise the thermal limit?
      - PTc formula
      - It will stand next to an oven; how do I adjust the heat limit for that?
      - Our shop gets very warm in summer; does the box handle less power then?
      - It runs in short bursts with long rests; may I push more power heat-wise?
      - How do room temperature and cooling-off pauses go into the overheating sum?
  it:
    title: Potenza termica corretta PTc
    text: >-
      La potenza termica corretta è PTc = PT · fT · fi, e la potenza impiegata non deve superarla.
      Il fattore fT corregge per una temperatura ambiente diversa da 20 °C. Il fattore di
      intermittenza fi corregge per la quota di funzionamento nell'arco di 3 ore.
    asks:
      - Come si fa la verifica termica?
      - Cosa sono fT e fi?
      - declassamento per ambiente caldo
      - Il servizio intermittente alza il limite termico?
      - formula di PTc
      - Starà accanto a un forno, come correggo il limite di calore?
      - D'estate in capannone si bolle, il rinvio regge meno potenza?
      - Lavora a tratti con lunghe soste, come calore posso spingere di più?
      - Come entrano nel conto del surriscaldamento la temperatura del locale e le pause?
  de:
    title: Korrigierte Wärmegrenzleistung PTc
    text: >-
      Die korrigierte Wärmegrenzleistung ist PTc = PT · fT · fi, und die genutzte Leistung darf sie
      nicht überschreiten. Der Faktor fT korrigiert eine von 20 °C abweichende Umgebungstemperatur.
      Der Einschaltdauerfaktor fi korrigiert den Laufzeitanteil innerhalb von 3 Stunden.
    asks:
      - Wie führe ich die thermische Prüfung durch?
      - Was sind fT und fi?
      - Leistungsminderung bei heißer Umgebung
      - Erhöht Aussetzbetrieb die Wärmegrenze?
      - Formel für PTc
      - Es steht später neben einem Ofen, wie rechne ich die Wärmegrenze dafür um?
      - Im Sommer ist es in der Halle brütend heiß, verträgt das Getriebe dann weniger Leistung?
      - Es läuft nur kurz mit langen Pausen, darf ich wärmemäßig mehr Leistung fahren?
      - Wie gehen Raumtemperatur und Abkühlpausen in die Wärmerechnung ein?

- id: thermal_limit_exceeded
  section: Thermal power
  lines: [220, 222]
  also: [[246, 246]]
  en:
    title: If the thermal power is exceeded
    text: >-
      Above the corrected thermal power, the oil needs controlled, forced cooling. Wherever the
      limit might be exceeded, the gearbox must be lubricated with oil, never with grease.
    asks:
      - What if I exceed the thermal limit?
      - When is cooling needed?
      - The gearbox overheats, what can I do?
      - Can I keep grease if it runs hot?
      - oil cooler required?
      - My sums put us over the heat rating; what do I have to add?
      - We push more power through than it can shed as heat; does the oil need cooling?
      - We are borderline on the heat limit; is a grease-packed box still allowed?
      - The torque is fine but the heat check fails; can I still use this box?
  it:
    title: Se si supera la potenza termica
    text: >-
      Oltre la potenza termica corretta l'olio richiede un raffreddamento forzato e controllato.
      Quando il limite rischia di essere superato, la lubrificazione deve essere a olio, mai a
      grasso.
    asks:
      - Cosa succede se supero il limite termico?
      - Quando serve il raffreddamento?
      - Il rinvio scalda troppo, che faccio?
      - Posso tenere il grasso se si surriscalda?
      - serve uno scambiatore?
      - Dai miei conti sforiamo il limite di calore, cosa devo aggiungere?
      - Passa più potenza di quanta ne smaltisce in calore, devo raffreddare l'olio?
      - Siamo al pelo col limite termico, posso ancora tenere il rinvio a grasso?
      - La coppia va bene ma la verifica termica non passa, posso usarlo lo stesso?
  de:
    title: Wenn die Wärmegrenzleistung überschritten wird
    text: >-
      Oberhalb der korrigierten Wärmegrenzleistung braucht das Öl eine geregelte Zwangskühlung. Wo
      die Grenze überschritten werden könnte, muss mit Öl geschmiert werden, nie mit Fett.
    asks:
      - Was tun bei Überschreiten der Wärmegrenze?
      - Wann ist Kühlung nötig?
      - Das Getriebe wird zu heiß, was nun?
      - Darf bei Überhitzung Fett bleiben?
      - Ölkühler erforderlich?
      - Nach meiner Rechnung liegen wir über der Wärmegrenze, was muss ich zusätzlich vorsehen?
      - Wir fahren mehr Leistung, als es an Wärme loswird, muss das Öl gekühlt werden?
      - Wir kratzen an der Wärmegrenze, ist eine Fettfüllung da noch erlaubt?
      - Das Moment passt, aber die Wärmeprüfung fällt durch, kann ich das Getriebe trotzdem nehmen?
