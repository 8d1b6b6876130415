- id: service_factor
  section: Service factor
  lines: [65, 75]
  en:
    title: What the service factor is
    text: >-
      The service factor FS is a rough measure of how hard an application is, from its load class
      (A, B or C), hours per day and starts per hour. The gearbox's own factor FS', its rated torque
      divided by the torque needed, must be at least FS.
    asks:
      - What is the service factor?
      - What does the service factor depend on?
      - difference between FS and FS'
      - How do I use the service factor?
      - How much torque margin does the gearbox need?
      - How much bigger than the bare minimum should I go to be safe?
      - Everyone talks about a duty factor, what is it in plain words?
      - Why do long shifts and lots of stop and go call for a beefier box?
      - How do I tell whether the reducer has enough in reserve for a rough job?
  it:
    title: Che cos'è il fattore di servizio
    text: >-
      Il fattore di servizio FS misura in modo approssimativo la gravosità dell'applicazione, in
      base a classe di carico (A, B o C), ore al giorno e avviamenti all'ora. Il fattore FS' del
      riduttore, cioè coppia nominale diviso coppia richiesta, deve essere almeno pari a FS.
    asks:
      - Che cos'è il fattore di servizio?
      - Da che cosa dipende il fattore di servizio?
      - differenza tra FS e FS'
      - Come si usa il fattore di servizio?
      - Quanto margine di coppia serve al riduttore?
      - Di quanto devo stare abbondante rispetto al minimo per stare tranquillo?
      - Tutti parlano di fattore di servizio, cos'è in parole povere?
      - Perché con turni lunghi e tanti avvii serve un riduttore più robusto?
      - Come capisco se il riduttore ha abbastanza margine per un lavoro gravoso?
  de:
    title: Was der Betriebsfaktor ist
    text: >-
      Der Betriebsfaktor FS beschreibt grob, wie hart ein Einsatz ist: nach Lastklasse (A, B oder
      C), Stunden pro Tag und Anläufen pro Stunde. Der Faktor FS' des Getriebes, also Nennmoment
      durch benötigtes Moment, muss mindestens FS erreichen.
    asks:
      - Was ist der Betriebsfaktor?
      - Wovon hängt der Betriebsfaktor ab?
      - Unterschied zwischen FS und FS'
      - Wie wende ich den Betriebsfaktor an?
      - Wie viel Momentreserve braucht das Getriebe?
      - Wie viel größer als unbedingt nötig soll ich sicherheitshalber gehen?
      - Alle reden vom Betriebsfaktor, was heißt das in einfachen Worten?
      - Warum braucht man bei langen Schichten und vielen Anläufen ein kräftigeres Getriebe?
      - Woran sehe ich, ob das Getriebe genug Reserve für rauen Betrieb hat?

- id: engines
  section: Service factor
  lines: [77, 85]
  en:
    title: Combustion engines
    text: >-
      With a combustion engine, multiply the tabulated service factor by 1.3 if it has several
      cylinders and by 1.5 if it has one. The table itself assumes an electric motor.
    asks:
      - Does a diesel engine change the service factor?
      - petrol engine instead of an electric motor
      - factor for a single-cylinder engine
      - Can I drive the gearbox with an engine?
      - multi-cylinder engine multiplier
      - There's no mains in the field, can a small petrol engine drive the box?
      - We run it off a tractor diesel, how much extra margin do I need?
      - Does a thumping one-cylinder engine call for a bigger reducer than an electric motor?
      - On our mobile machine a gas engine turns the gearbox, how does sizing change?
  it:
    title: Motori a scoppio
    text: >-
      Con un motore a scoppio il fattore di servizio di tabella va moltiplicato per 1,3 se ha più
      cilindri e per 1,5 se ne ha uno solo. La tabella presuppone un motore elettrico.
    asks:
      - Un motore diesel cambia il fattore di servizio?
      - motore a benzina al posto dell'elettrico
      - fattore per motore monocilindrico
      - Posso azionare il riduttore con un motore endotermico?
      - moltiplicatore per motore pluricilindrico
      - In campo non c'è corrente, posso azionarlo con un motorino a scoppio?
      - Lo muoviamo col diesel del trattore, quanto margine in più serve?
      - Con un monocilindrico che strappa ci vuole un riduttore più grosso che con l'elettrico?
      - Sulla macchina mobile abbiamo un motore a benzina, come cambia il dimensionamento?
  de:
    title: Verbrennungsmotoren
    text: >-
      Bei einem Verbrennungsmotor wird der Tabellenwert des Betriebsfaktors mit 1,3 (mehrere
      Zylinder) oder 1,5 (ein Zylinder) multipliziert. Die Tabelle selbst setzt einen Elektromotor
      voraus.
    asks:
      - Ändert ein Dieselmotor den Betriebsfaktor?
      - Benzinmotor statt Elektromotor
      - Faktor für Einzylindermotor
      - Darf ein Verbrennungsmotor das Getriebe antreiben?
      - Zuschlag für Mehrzylindermotor
      - Auf dem Feld gibt es keinen Strom, darf ein kleiner Benziner das Getriebe antreiben?
      - Wir treiben es mit dem Traktordiesel an, wie viel Zuschlag brauche ich?
      - Braucht ein ruppiger Einzylinder ein größeres Getriebe als ein Elektromotor?
      - An unserer mobilen Maschine hängt ein Verbrenner, was ändert sich bei der Auslegung?

- id: brake_motors
  section: Service factor
  lines: [79, 87]
  en:
    title: Brake motors
    text: >-
      With a brake motor, double the real number of starts per hour before you read the service
      factor from the table.
    asks:
      - How does a brake motor affect the service factor?
      - self-braking motor starts
      - Do I count starts twice?
      - motor with brake, what changes?
      - Does braking count as a start?
      - Our motor has a brake that stops it dead, is that harder on the box?
      - We index with a braked motor all day, how do I count the starts?
      - Do I need more margin if the motor comes with a built-in brake?
      - We are swapping to a motor with a brake, must I redo the gearbox sizing?
  it:
    title: Motori autofrenanti
    text: >-
      Con un motore autofrenante, raddoppiare il numero reale di avviamenti all'ora prima di leggere
      il fattore di servizio in tabella.
    asks:
      - Come incide un motore autofrenante sul fattore di servizio?
      - avviamenti con motore autofrenante
      - Devo contare gli avviamenti due volte?
      - motore con freno, che cosa cambia?
      - La frenata conta come avviamento?
      - Il motore ha un freno che lo inchioda, il riduttore soffre di più?
      - Lavoriamo a passi tutto il giorno con un autofrenante, come conto le partenze?
      - Serve più margine se il motore ha il freno incorporato?
      - Passiamo a un motore col freno, devo rifare il dimensionamento del riduttore?
  de:
    title: Bremsmotoren
    text: >-
      Bei einem Bremsmotor die tatsächlichen Anläufe pro Stunde verdoppeln und erst dann den
      Betriebsfaktor aus der Tabelle ablesen.
    asks:
      - Wie wirkt sich ein Bremsmotor auf den Betriebsfaktor aus?
      - Anläufe beim Bremsmotor
      - Muss ich die Starts doppelt zählen?
      - Motor mit Bremse, was ändert sich?
      - Zählt das Bremsen als Anlauf?
      - Unser Motor bremst schlagartig ab, belastet das das Getriebe stärker?
      - Wir takten den ganzen Tag mit Bremsmotor, wie zähle ich die Anläufe?
      - Brauche ich mehr Reserve, wenn der Motor eine eingebaute Bremse hat?
      - Wir stellen auf einen Motor mit Bremse um, muss ich das Getriebe neu auslegen?

- id: class_a
  section: Service factor
  lines: [91, 99]
  en:
    title: "Load class A: uniform load"
    text: >-
      Class A is for uniform loads: centrifugal pumps, generators, evenly loaded conveyors,
      agitators for pure liquids, disc and furnace feeders, and air washing filters. Its service
      factor runs from 0.8 to 1.8, with hours and starts.
    asks:
      - Which machines are class A?
      - examples of a uniform load
      - Which load class is a centrifugal pump?
      - Is a generator a smooth load?
      - applications without shocks
  it:
    title: "Classe di carico A: carico uniforme"
    text: >-
      La classe A vale per carichi uniformi: pompe centrifughe, generatori, trasportatori caricati
      in modo regolare, agitatori di liquidi puri, alimentatori a disco o di fornaci e filtri di
      lavaggio ad aria. Il fattore di servizio va da 0,8 a 1,8 secondo ore e avviamenti.
    asks:
      - Quali macchine sono in classe A?
      - esempi di carico uniforme
      - In che classe è una pompa centrifuga?
      - Un generatore è un carico regolare?
      - applicazioni senza urti
  de:
    title: "Lastklasse A: gleichmäßige Last"
    text: >-
      Klasse A gilt für gleichmäßige Lasten: Kreiselpumpen, Generatoren, gleichmäßig belastete
      Förderer, Rührwerke für reine Flüssigkeiten, Telleraufgeber, Ofenbeschickungen und
      Spülluftfilter. Der Betriebsfaktor reicht je nach Stunden und Anläufen von 0,8 bis 1,8.
    asks:
      - Welche Maschinen gehören zu Klasse A?
      - Beispiele für gleichmäßige Last
      - Welche Lastklasse hat eine Kreiselpumpe?
      - Ist ein Generator eine ruhige Last?
      - Anwendungen ohne Stöße

- id: class_b
  section: Service factor
  lines: [101, 109]
  en:
    title: "Load class B: moderate shocks"
    text: >-
      Class B is for moderate shocks: belt conveyors and feeders, bucket elevators, cranes,
      medium-duty winches, agitators for liquids with solids, dewatering screws, flocculators, and
      vacuum or gravel filters. Its service factor runs from 1.0 to 2.2, with hours and starts.
    asks:
      - Which machines are class B?
      - examples of moderate shocks
      - Which load class is a bucket elevator?
      - How is a crane classified?
      - load class of a belt conveyor
  it:
    title: "Classe di carico B: urti moderati"
    text: >-
      La classe B vale per urti moderati: nastri e alimentatori a nastro, elevatori a tazze, gru,
      argani per servizio medio, agitatori di liquidi con solidi, coclee per espulsione acqua,
      flocculatori e filtri a vuoto o a ghiaia. Il fattore di servizio va da 1,0 a 2,2 secondo ore e
      avviamenti.
    asks:
      - Quali macchine sono in classe B?
      - esempi di urti moderati
      - In che classe è un elevatore a tazze?
      - Come si classifica una gru?
      - classe di carico di un nastro trasportatore
  de:
    title: "Lastklasse B: mäßige Stöße"
    text: >-
      Klasse B gilt für mäßige Stöße: Bandförderer und Bandaufgeber, Becherwerke, Kräne, mittlere
      Winden, Rührwerke für Flüssigkeiten mit Feststoffen, Entwässerungsschnecken, Flockungsanlagen
      sowie Vakuum- und Kiesfilter. Der Betriebsfaktor reicht je nach Stunden und Anläufen von 1,0
      bis 2,2.
    asks:
      - Welche Maschinen gehören zu Klasse B?
      - Beispiele für mäßige Stöße
      - Welche Lastklasse hat ein Becherwerk?
      - Wie wird ein Kran eingestuft?
      - Lastklasse eines Förderbands

- id: class_c
  section: Service factor
  lines: [111, 119]
  en:
    title: "Load class C: heavy shocks"
    text: >-
      Class C is for heavy shocks: extruders, ball mills, brick presses, rubber calenders, planing
      machines and heavy-duty winches. Its service factor runs from 1.3 to 2.5, with hours and
      starts.
    asks:
      - Which machines are class C?
      - examples of heavy shocks
      - Which load class is an extruder?
      - How is a ball mill classified?
      - the most severe applications
  it:
    title: "Classe di carico C: urti forti"
    text: >-
      La classe C vale per urti forti: estrusori, mulini a sfere, presse per mattoni, calandre per
      gomma, piallatrici e argani per servizio pesante. Il fattore di servizio va da 1,3 a 2,5
      secondo ore e avviamenti.
    asks:
      - Quali macchine sono in classe C?
      - esempi di urti forti
      - In che classe è un estrusore?
      - Come si classifica un mulino a sfere?
      - le applicazioni più gravose
  de:
    title: "Lastklasse C: starke Stöße"
    text: >-
      Klasse C gilt für starke Stöße: Extruder, Kugelmühlen, Ziegelpressen, Gummikalander,
      Hobelmaschinen und Winden für schwere Lasten. Der Betriebsfaktor reicht je nach Stunden und
      Anläufen von 1,3 bis 2,5.
    asks:
      - Welche Maschinen gehören zu Klasse C?
      - Beispiele für starke Stöße
      - Welche Lastklasse hat ein Extruder?
      - Wie wird eine Kugelmühle eingestuft?
      - die härtesten Anwendungen

- id: input_power
  section: Selection
  lines: [121, 133]
  en:
    title: Input power from torque
    text: >-
      The input power in kW is P' = T2' · n2 / (9550 · η), where T2' is the torque needed in Nm, n2
      the output speed in rpm and η the gearbox's efficiency.
    asks:
      - How do I calculate the input power?
      - formula from torque to kW
      - How much motor power does my torque need?
      - Where does efficiency enter the calculation?
      - power formula
  it:
    title: Potenza in entrata dalla coppia
    text: >-
      La potenza in entrata in kW è P' = T2' · n2 / (9550 · η), con T2' coppia richiesta in Nm, n2
      velocità in uscita in giri/min e η rendimento del riduttore.
    asks:
      - Come calcolo la potenza in entrata?
      - formula dalla coppia ai kW
      - Quanta potenza serve per la mia coppia?
      - Dove entra il rendimento nel calcolo?
      - formula della potenza
  de:
    title: Antriebsleistung aus dem Moment
    text: >-
      Die Antriebsleistung in kW ist P' = T2' · n2 / (9550 · η), mit dem benötigten Moment T2' in
      Nm, der Abtriebsdrehzahl n2 in U/min und dem Wirkungsgrad η des Getriebes.
    asks:
      - Wie berechne ich die Antriebsleistung?
      - Formel vom Drehmoment zu kW
      - Wie viel Motorleistung braucht mein Moment?
      - Wo geht der Wirkungsgrad ein?
      - Leistungsformel

- id: ratio
  section: Selection
  lines: [135, 147]
  en:
    title: Ratio and first steps
    text: >-
      The ratio is the input speed divided by the output speed, n1 / n2. With it, the input power
      and the application's service factor you have all that is needed to enter the performance
      tables.
    asks:
      - How do I calculate the ratio?
      - What do I need to know before selecting?
      - formula for the reduction ratio
      - first steps of a selection
      - ratio from two speeds
  it:
    title: Rapporto e primi passi
    text: >-
      Il rapporto è la velocità in entrata divisa per quella in uscita, n1 / n2. Con esso, la
      potenza in entrata e il fattore di servizio dell'applicazione si possono consultare le tabelle
      delle prestazioni.
    asks:
      - Come calcolo il rapporto?
      - Che dati servono prima della scelta?
      - formula del rapporto di trasmissione
      - primi passi della selezione
      - rapporto da due velocità
  de:
    title: Übersetzung und erste Schritte
    text: >-
      Die Übersetzung ist Antriebsdrehzahl durch Abtriebsdrehzahl, n1 / n2. Mit ihr, der
      Antriebsleistung und dem Betriebsfaktor der Anwendung geht man in die Leistungstabellen.
    asks:
      - Wie berechne ich die Übersetzung?
      - Was muss ich vor der Auswahl wissen?
      - Formel für das Untersetzungsverhältnis
      - erste Schritte der Auslegung
      - Übersetzung aus zwei Drehzahlen

- id: gearbox_choice
  section: Selection
  lines: [149, 167]
  en:
    title: Choosing a gearbox
    text: >-
      At 1400 rpm input, pick from the performance tables a gearbox with a ratio near yours whose
      power P is at least P' · FS, the input power times the service factor.
    asks:
      - How do I select a Tramec gearbox?
      - selection procedure
      - Which power must the gearbox be rated for?
      - For which input speed are the tables made?
      - how to read the performance tables
  it:
    title: Scelta del riduttore
    text: >-
      Con 1400 giri/min in entrata, scegliere nelle tabelle delle prestazioni un riduttore di
      rapporto vicino al proprio con potenza P almeno pari a P' · FS, cioè potenza in entrata per
      fattore di servizio.
    asks:
      - Come scelgo un riduttore Tramec?
      - procedura di selezione
      - Per quale potenza va scelto il riduttore?
      - A che velocità si riferiscono le tabelle?
      - come leggere le tabelle delle prestazioni
  de:
    title: Getriebe auswählen
    text: >-
      Bei 1400 U/min am Antrieb wählt man in den Leistungstabellen ein Getriebe mit naher
      Übersetzung, dessen Leistung P mindestens P' · FS beträgt, also Antriebsleistung mal
      Betriebsfaktor.
    asks:
      - Wie wähle ich ein Tramec-Getriebe aus?
      - Ablauf der Auslegung
      - Für welche Leistung muss das Getriebe reichen?
      - Für welche Drehzahl gelten die Tabellen?
      - Leistungstabellen richtig lesen

- id: other_speeds
  section: Selection
  lines: [169, 181]
  en:
    title: Other input speeds
    text: >-
      At an input speed other than 1400 rpm, use the corrected power Pc instead of P: it must be at
      least P' · FS. The correction coefficients are in each gearbox's own chapter, which our text
      lacks.
    asks:
      - What if my motor runs at another speed?
      - selection with a two-pole motor
      - corrected power for input speed
      - Do the ratings hold with an inverter?
      - six-pole motor, how do I select?
      - We want to put a faster motor on it, do the listed figures still apply?
      - The motor is slowed down by a frequency drive, how does that change the gearbox selection?
      - Our motor turns slower than the tables assume, which power do I compare with?
      - How do I pick the box when the input revs aren't the usual ones?
  it:
    title: Altre velocità in entrata
    text: >-
      Con velocità in entrata diversa da 1400 giri/min si usa la potenza corretta Pc al posto di P:
      deve essere almeno P' · FS. I coefficienti di correzione sono nel capitolo di ciascun
      riduttore, che manca nel nostro testo.
    asks:
      - E se il motore gira a un'altra velocità?
      - scelta con motore a due poli
      - potenza corretta per la velocità in entrata
      - Le prestazioni valgono con inverter?
      - motore a sei poli, come scelgo?
      - Vogliamo metterci un motore più veloce, i valori in tabella valgono ancora?
      - Il motore è rallentato dall'inverter, come cambia la scelta del riduttore?
      - Il nostro motore gira più piano di quello delle tabelle, che potenza confronto?
      - Come scelgo il riduttore se i giri in entrata non sono i soliti?
  de:
    title: Andere Antriebsdrehzahlen
    text: >-
      Weicht die Antriebsdrehzahl von 1400 U/min ab, gilt statt P die korrigierte Leistung Pc: Sie
      muss mindestens P' · FS betragen. Die Korrekturwerte stehen im Kapitel des jeweiligen
      Getriebes, das in unserem Text fehlt.
    asks:
      - Was gilt bei anderer Motordrehzahl?
      - Auswahl mit zweipoligem Motor
      - korrigierte Leistung für die Antriebsdrehzahl
      - Gelten die Werte am Umrichter?
      - sechspoliger Motor, wie auslegen?
      - Wir wollen einen schnelleren Motor anbauen, gelten die Tabellenwerte dann noch?
      - Der Motor wird per Umrichter heruntergeregelt, was ändert das an der Getriebeauswahl?
      - Unser Motor dreht langsamer als in den Tabellen, welche Leistung vergleiche ich?
      - Wie wähle ich das Getriebe, wenn die Eintriebsdrehzahl nicht die übliche ist?

- id: gearmotor_choice
  section: Selection
  lines: [183, 211]
  en:
    title: Choosing a gearmotor
    text: >-
      At 1400 rpm and a service factor of 1, take from the gearmotor tables the unit whose power P1
      matches your P'. Otherwise size it as a plain gearbox, then check that the IEC motor frame
      fits it and that the motor's power matches P'.
    asks:
      - How do I select a gearmotor?
      - geared motor with a higher service factor
      - When can I use the gearmotor tables?
      - Must I check the IEC motor size?
      - gearbox plus motor selection
  it:
    title: Scelta del motoriduttore
    text: >-
      Con 1400 giri/min e fattore di servizio 1, prendere nelle tabelle dei motoriduttori il gruppo
      con potenza P1 pari a P'. Negli altri casi dimensionarlo come un riduttore, poi controllare
      che la grandezza IEC del motore sia accoppiabile e che la sua potenza corrisponda a P'.
    asks:
      - Come scelgo un motoriduttore?
      - motoriduttore con fattore di servizio più alto
      - Quando posso usare le tabelle dei motoriduttori?
      - Devo controllare la grandezza IEC?
      - scelta di riduttore più motore
  de:
    title: Getriebemotor auswählen
    text: >-
      Bei 1400 U/min und Betriebsfaktor 1 nimmt man aus den Getriebemotortabellen die Einheit, deren
      Leistung P1 zu P' passt. Sonst wie ein Getriebe auslegen und dann prüfen, ob die IEC-Baugröße
      anbaubar ist und die Motorleistung P' entspricht.
    asks:
      - Wie wähle ich einen Getriebemotor?
      - Getriebemotor mit höherem Betriebsfaktor
      - Wann gelten die Getriebemotortabellen?
      - Muss ich die IEC-Baugröße prüfen?
      - Getriebe samt Motor auswählen

- id: shaft_load_checks
  section: Selection
  lines: [231, 237]
  also: [[213, 219], [249, 255]]
  en:
    title: Checking radial and axial loads
    text: >-
      Radial and axial loads must stay within the values tabulated for each gearbox. The radial
      values hold for a force at the middle of the shaft end; for any other point the limit has to
      be recalculated.
    asks:
      - Where on the shaft does the permitted radial load apply?
      - pulley near the end of the shaft
      - Which checks follow the selection?
      - overhung load position
      - Must I check the axial load too?
      - The sprocket has to sit right at the tip of the shaft, does that matter?
      - Is the allowed side pull meant for the middle of the shaft or the end?
      - We spaced the pulley further out from the housing, does the same load limit hold?
      - With a chain tugging sideways on the shaft, what else must I check after sizing?
  it:
    title: Verifica dei carichi radiali e assiali
    text: >-
      I carichi radiali e assiali devono restare entro i valori di tabella di ogni riduttore. Quelli
      radiali valgono per una forza a metà della sporgenza dell'albero; in ogni altro punto il
      limite va ricalcolato.
    asks:
      - In che punto dell'albero vale il carico radiale ammesso?
      - puleggia vicino all'estremità dell'albero
      - Quali verifiche seguono la scelta?
      - posizione del carico a sbalzo
      - Devo verificare anche il carico assiale?
      - Il pignone deve stare proprio in punta all'albero, cambia qualcosa?
      - Il tiro laterale ammesso vale a metà albero o all'estremità?
      - Abbiamo spostato la puleggia più a sbalzo, il limite di carico resta lo stesso?
      - Con la catena che tira di lato, cos'altro verifico dopo aver scelto il riduttore?
  de:
    title: Radial- und Axiallasten prüfen
    text: >-
      Radial- und Axiallasten müssen innerhalb der Tabellenwerte des jeweiligen Getriebes bleiben.
      Die Radialwerte gelten für Kraftangriff in der Mitte des Wellenendes; für jede andere Stelle
      ist die Grenze umzurechnen.
    asks:
      - Wo an der Welle gilt die zulässige Radiallast?
      - Riemenscheibe am Wellenende
      - Welche Prüfungen folgen der Auswahl?
      - Angriffspunkt der Querkraft
      - Muss ich auch die Axiallast prüfen?
      - Das Kettenrad muss ganz vorn auf die Wellenspitze, macht das etwas aus?
      - Gilt der erlaubte Querzug für die Wellenmitte oder für das Ende?
      - Wir haben die Scheibe weiter nach außen gesetzt, bleibt die Lastgrenze gleich?
      - Die Kette zieht seitlich an der Welle, was prüfe ich nach der Auswahl noch?

- id: overloads
  section: Selection
  lines: [239, 243]
  also: [[221, 225], [257, 261]]
  en:
    title: Overloads
    text: >-
      In an emergency the gearbox may take a momentary overload of 100% of the torque T2. If
      overloads are frequent or higher, a torque limiter is required.
    asks:
      - How much overload can the gearbox take?
      - Is a short torque peak allowed?
      - When do I need a torque limiter?
      - emergency stop torque
      - frequent overloads
      - Will the box survive a brief jolt well above its normal load?
      - Someone hit the panic button at full load, is a one-off spike like that allowed?
      - How far can I push the reducer past its rating for just a moment?
      - The mixer briefly pulls far too much many times a shift, is that still tolerated?
  it:
    title: Sovraccarichi
    text: >-
      In emergenza il riduttore sopporta un sovraccarico istantaneo del 100% della coppia T2. Se i
      sovraccarichi sono frequenti o maggiori serve un limitatore di coppia.
    asks:
      - Quanto sovraccarico sopporta il riduttore?
      - È ammesso un breve picco di coppia?
      - Quando serve un limitatore di coppia?
      - coppia in arresto di emergenza
      - sovraccarichi frequenti
      - Il riduttore regge uno strappo breve ben oltre il carico normale?
      - Hanno premuto il fungo a pieno carico, un picco isolato così è ammesso?
      - Di quanto posso sforzare il riduttore oltre il nominale solo per un attimo?
      - Il mescolatore ha picchi di sforzo molte volte a turno, è ancora tollerato?
  de:
    title: Überlastungen
    text: >-
      Im Notfall verträgt das Getriebe kurzzeitig eine Überlast von 100% des Moments T2. Bei
      häufigeren oder höheren Überlasten ist ein Drehmomentbegrenzer nötig.
    asks:
      - Wie viel Überlast verträgt das Getriebe?
      - Ist eine kurze Momentspitze erlaubt?
      - Wann brauche ich einen Drehmomentbegrenzer?
      - Moment beim Not-Halt
      - häufige Überlastungen
      - Übersteht das Getriebe einen kurzen Ruck weit über der normalen Last?
      - Jemand hat unter Volllast den Notaus gedrückt, ist so eine einmalige Spitze erlaubt?
      - Wie weit darf ich das Getriebe für einen Augenblick überlasten?
      - Der Mischer zieht mehrmals pro Schicht kurz viel zu viel, ist das noch zulässig?

- id: gear_standards
  section: Selection
  lines: [245, 247]
  also: [[227, 229], [263, 265]]
  en:
    title: Standards for the gears
    text: >-
      The gears are rated for life and fatigue to ISO 6336 and ISO 10300, on the assumption of
      synthetic oil.
    asks:
      - To which standard are the gears calculated?
      - gear fatigue calculation
      - Are the gears rated to ISO or AGMA?
      - basis of the tooth strength
      - gear design norm
  it:
    title: Norme per gli ingranaggi
    text: >-
      Durata e fatica degli ingranaggi sono calcolate secondo ISO 6336 e ISO 10300, supponendo olio
      sintetico.
    asks:
      - Secondo quale norma sono calcolati gli ingranaggi?
      - calcolo a fatica delle dentature
      - Gli ingranaggi seguono ISO o AGMA?
      - base della resistenza dei denti
      - normativa di progetto degli ingranaggi
  de:
    title: Normen für die Verzahnung
    text: >-
      Lebensdauer und Ermüdung der Zahnräder sind nach ISO 6336 und ISO 10300 berechnet,
      synthetisches Öl vorausgesetzt.
    asks:
      - Nach welcher Norm sind die Zahnräder berechnet?
      - Ermüdungsberechnung der Verzahnung
      - Gilt ISO oder AGMA?
      - Grundlage der Zahnfestigkeit
      - Auslegungsnorm der Räder
