- id: manual
  section: Use, installation and maintenance
  lines: [205, 215]
  also: [[291, 291]]
  en:
    title: The installation and maintenance manual
    text: >-
      Storage, handling, safe use and periodic maintenance are covered by Bonfiglioli's manual,
      which must be followed strictly. It is a PDF in several languages at www.bonfiglioli.com, and
      the maker may revise it. Keep it near the gearbox for all authorised staff throughout the
      unit's life.
    asks:
      - Where can I download the manual?
      - How do I store and handle the worm gearbox?
      - Where are the maintenance instructions?
      - Where must the operating instructions be kept?
      - Is the user guide available in other languages?
      - The booklet has gone missing, where do I get another copy?
      - Where can I read up on keeping a spare in the warehouse and moving it about?
      - Our fitters abroad need the handbook in their own language, is it online?
      - Do the instructions have to stay by the machine, or can they live in the office?
  it:
    title: Il manuale di installazione, uso e manutenzione
    text: >-
      Stoccaggio, movimentazione, uso sicuro e manutenzione periodica sono trattati nel manuale
      Bonfiglioli, da seguire alla lettera. È un PDF in più lingue su www.bonfiglioli.com, e il
      costruttore può aggiornarlo. Va tenuto vicino al riduttore, a disposizione del personale
      autorizzato, finché il gruppo è in vita.
    asks:
      - Dove scarico il manuale?
      - Come immagazzino e movimento il riduttore a vite?
      - Dove sono le istruzioni di manutenzione?
      - Dove va conservato il libretto?
      - Il manuale d'uso esiste in altre lingue?
      - Abbiamo perso il libretto, dove ne trovo un'altra copia?
      - Dove leggo come tenere a magazzino e movimentare un riduttore di scorta?
      - Ai montatori all'estero serve il manuale nella loro lingua, si trova online?
      - Le istruzioni devono stare vicino alla macchina o posso tenerle in ufficio?
  de:
    title: Die Betriebs- und Wartungsanleitung
    text: >-
      Lagerung, Transport, sicherer Betrieb und regelmäßige Wartung stehen in der Anleitung von
      Bonfiglioli, die genau zu befolgen ist. Es gibt sie als PDF in mehreren Sprachen unter
      www.bonfiglioli.com, und der Hersteller kann sie überarbeiten. Sie ist über die ganze
      Lebensdauer für das befugte Personal in Getriebenähe aufzubewahren.
    asks:
      - Wo kann ich die Anleitung herunterladen?
      - Wie lagere und transportiere ich das Schneckengetriebe?
      - Wo stehen die Wartungshinweise?
      - Wo muss die Betriebsanleitung aufbewahrt werden?
      - Gibt es das Handbuch in anderen Sprachen?
      - Das Heft ist verschwunden, wo bekomme ich die Anleitung noch mal her?
      - Wo kann ich nachlesen, wie man ein Reservegetriebe einlagert und transportiert?
      - Unsere Monteure im Ausland brauchen das Handbuch in ihrer Sprache, gibt es das online?
      - Muss die Anleitung an der Maschine liegen oder reicht das Büro?

- id: operating_conditions
  section: Permitted ATEX operating conditions
  lines: [284, 291]
  en:
    title: Operating conditions for ATEX use
    text: >-
      ATEX use requires an ambient temperature between -20 °C and +40 °C and a motor speed of at
      most 1500 rpm, also on an inverter. The unit must stay in the ordered mounting position and
      may not be inclined unless Bonfiglioli approves. The manual must be followed in full.
    asks:
      - What are the operating limits under ATEX?
      - Conditions for use in a hazardous area
      - What must I observe to stay compliant?
      - Restrictions on the Ex worm gearbox
      - Permitted service conditions
      - What are the dos and don'ts for running this box in an Ex area?
      - Give me the ground rules we must stick to so it stays explosion safe.
      - I am writing the work instruction for our hazardous area, which running limits go in?
      - What strings are attached to using it where things could blow up?
  it:
    title: Condizioni operative per l'uso ATEX
    text: >-
      L'uso ATEX richiede una temperatura ambiente tra -20 °C e +40 °C e un motore a non più di 1500
      giri/min, anche con inverter. Il gruppo deve restare nella posizione ordinata e non può essere
      inclinato senza approvazione di Bonfiglioli. Il manuale va rispettato per intero.
    asks:
      - Quali sono i limiti di impiego in ATEX?
      - Condizioni per l'uso in area pericolosa
      - Che cosa devo rispettare per restare a norma?
      - Vincoli del vite senza fine Ex
      - Condizioni di esercizio ammesse
      - Cosa si può e non si può fare usandolo in zona Ex?
      - Dimmi le regole base da rispettare perché resti sicuro contro le esplosioni.
      - Sto scrivendo la procedura per l'area classificata, quali limiti d'impiego ci metto?
      - Che paletti ci sono per usarlo dove c'è pericolo di scoppio?
  de:
    title: Betriebsbedingungen für den ATEX-Einsatz
    text: >-
      Der ATEX-Einsatz verlangt eine Umgebungstemperatur zwischen -20 °C und +40 °C und höchstens
      1500 U/min Motordrehzahl, auch am Umrichter. Das Getriebe muss in der bestellten Einbaulage
      bleiben und darf ohne Freigabe von Bonfiglioli nicht geneigt werden. Die Anleitung ist
      vollständig einzuhalten.
    asks:
      - Welche Einsatzgrenzen gelten unter ATEX?
      - Bedingungen für den Betrieb im Ex-Bereich
      - Was muss ich beachten, um konform zu bleiben?
      - Einschränkungen beim Ex-Schneckengetriebe
      - Zulässige Einsatzbedingungen
      - Was darf man und was nicht, wenn das Getriebe im Ex-Bereich läuft?
      - Nenn mir die Grundregeln, damit der Explosionsschutz im Betrieb erhalten bleibt.
      - Ich schreibe die Betriebsanweisung für den Ex-Bereich, welche Einsatzgrenzen gehören hinein?
      - Welche Auflagen gelten für den Einsatz dort, wo es knallen kann?

- id: ambient_temperature
  section: Permitted ATEX operating conditions
  lines: [286, 286]
  also: [[201, 201]]
  en:
    title: Ambient temperature range
    text: >-
      The ambient temperature must be above -20 °C and below +40 °C. Running outside the specified
      ambient conditions voids the ATEX certificate.
    asks:
      - Which ambient temperature is allowed?
      - Can the worm gearbox run in a freezer?
      - How hot may the surroundings be?
      - Minimum operating temperature
      - Can it work outside in frost?
      - It gets bitterly cold in our yard in winter, how low can the box go?
      - It will sit next to an oven, how warm may the air around it be?
      - Can we run it in the deep-freeze warehouse, or is that too chilly?
      - Our shed is baking hot in summer, at what point is that too much?
  it:
    title: Campo di temperatura ambiente
    text: >-
      La temperatura ambiente deve essere sopra -20 °C e sotto +40 °C. Lavorare fuori dalle
      condizioni ambientali prescritte fa decadere il certificato ATEX.
    asks:
      - Che temperatura ambiente è ammessa?
      - Il vite senza fine può lavorare in cella frigorifera?
      - Quanto può essere caldo l'ambiente?
      - Temperatura minima di esercizio
      - Può funzionare all'aperto con il gelo?
      - D'inverno nel piazzale si gela, fino a quanto sotto zero può lavorare?
      - Starà accanto a un forno, quanto può essere calda l'aria intorno?
      - Possiamo usarlo nella cella dei surgelati o fa troppo freddo?
      - D'estate nel capannone si muore di caldo, fino a quanti gradi va bene?
  de:
    title: Bereich der Umgebungstemperatur
    text: >-
      Die Umgebungstemperatur muss über -20 °C und unter +40 °C liegen. Ein Betrieb außerhalb der
      vorgeschriebenen Umgebungsbedingungen lässt die ATEX-Bescheinigung erlöschen.
    asks:
      - Welche Umgebungstemperatur ist zulässig?
      - Läuft das Schneckengetriebe im Tiefkühlhaus?
      - Wie heiß darf die Umgebung sein?
      - Minimale Einsatztemperatur
      - Geht es draußen bei Frost?
      - Im Winter ist es auf dem Hof eiskalt, wie viel Minusgrade verträgt es?
      - Es steht neben einem Ofen, wie warm darf die Luft drumherum sein?
      - Können wir es im Tiefkühllager betreiben oder ist das zu kalt?
      - Im Sommer ist es in der Halle brütend heiß, ab wann wird es zu viel?

- id: changing_position
  section: Permitted ATEX operating conditions
  lines: [287, 288]
  en:
    title: Changed or inclined mounting
    text: >-
      The gearbox may be installed only in the position that was ordered and is shown on its
      nameplate. Any other position needs Bonfiglioli's approval beforehand, and an inclined axis is
      forbidden unless its technical service has agreed.
    asks:
      - Can I mount it in a different position than ordered?
      - May the gearbox be tilted?
      - Installation at an angle
      - Can I turn the unit upside down later?
      - Who approves a change of orientation?
      - We ordered it lying flat but now need it standing up, is that okay?
      - The conveyor runs uphill, may the box sit on a slant?
      - Can I just flip the spare over and use it on another machine?
      - There is no room unless we put it on its side, do we need permission?
  it:
    title: Montaggio diverso o inclinato
    text: >-
      Il riduttore si può installare solo nella posizione ordinata, che figura sulla targa. Ogni
      altra posizione richiede prima il benestare di Bonfiglioli, e l'asse inclinato è vietato senza
      il consenso del suo servizio tecnico.
    asks:
      - Posso montarlo in una posizione diversa da quella ordinata?
      - Il riduttore può stare inclinato?
      - Installazione obliqua
      - Posso capovolgere il gruppo in seguito?
      - Chi autorizza un cambio di piazzamento?
      - L'abbiamo ordinato orizzontale ma ora ci serve in piedi, va bene lo stesso?
      - Il nastro è in salita, il riduttore può stare in pendenza?
      - Posso capovolgere quello di scorta e usarlo su un'altra macchina?
      - Ci sta solo se lo corichiamo su un fianco, serve un'autorizzazione?
  de:
    title: Geänderter oder geneigter Einbau
    text: >-
      Das Getriebe darf nur in der bestellten, auf dem Typenschild genannten Lage eingebaut werden.
      Jede andere Lage muss Bonfiglioli vorher freigeben, und eine geneigte Achse ist ohne
      Zustimmung des technischen Dienstes verboten.
    asks:
      - Darf ich es anders einbauen als bestellt?
      - Darf das Getriebe gekippt werden?
      - Schräger Einbau
      - Kann ich das Getriebe später über Kopf drehen?
      - Wer genehmigt eine andere Einbaulage?
      - Wir haben es liegend bestellt, brauchen es jetzt aber stehend, geht das?
      - Das Band läuft bergauf, darf das Getriebe schief sitzen?
      - Kann ich das Reservegetriebe einfach über Kopf an eine andere Maschine bauen?
      - Es passt nur auf die Seite gekippt, brauchen wir dafür eine Freigabe?

- id: input_speed
  section: Permitted ATEX operating conditions
  lines: [289, 289]
  en:
    title: Maximum input speed
    text: >-
      The motor that drives the gearbox may turn at no more than 1500 rpm.
    asks:
      - What is the maximum input speed?
      - Can I use a two-pole motor?
      - How fast may the worm turn?
      - Motor rpm limit
      - Is a high-speed motor allowed under ATEX?
      - We only have a fast two-pole motor lying around, are those revs too much?
      - How many revs can I put into the worm before it is off limits?
      - We want more throughput, can I stick a quicker motor on it?
      - Is there a cap on how fast the driving motor may spin?
  it:
    title: Velocità massima in entrata
    text: >-
      Il motore che aziona il riduttore può girare al massimo a 1500 giri/min.
    asks:
      - Qual è la velocità massima in ingresso?
      - Posso usare un motore a due poli?
      - A quanti giri può andare la vite?
      - Limite giri motore
      - In ATEX è ammesso un motore veloce?
      - Abbiamo in casa solo un motore a due poli, sono troppi giri?
      - Quanti giri posso dare alla vite senza andare fuori limite?
      - Vogliamo produrre di più, posso metterci un motore più veloce?
      - C'è un tetto ai giri del motore che lo comanda?
  de:
    title: Höchste Antriebsdrehzahl
    text: >-
      Der Motor am Getriebe darf mit höchstens 1500 U/min laufen.
    asks:
      - Wie hoch ist die maximale Eingangsdrehzahl?
      - Kann ich einen zweipoligen Motor verwenden?
      - Wie schnell darf die Schnecke drehen?
      - Drehzahlgrenze Motor
      - Ist unter ATEX ein Schnellläufer erlaubt?
      - Wir haben nur einen schnellen Zweipoler herumliegen, sind das zu viele Touren?
      - Wie viele Umdrehungen darf ich höchstens auf die Schnecke geben?
      - Wir wollen mehr Durchsatz, kann ich einen schnelleren Motor dranbauen?
      - Gibt es eine Obergrenze, wie schnell der Antriebsmotor drehen darf?

- id: inverter
  section: Permitted ATEX operating conditions
  lines: [290, 290]
  en:
    title: Running on an inverter
    text: >-
      An inverter may be used if the motor is suitable for it and its maker's instructions are
      followed. The settings must never let the motor exceed 1500 rpm or overload the gearbox.
    asks:
      - Can I use a VFD?
      - Is frequency converter operation allowed?
      - Variable speed drive with an ATEX gearbox
      - May I raise the frequency above mains?
      - What must I watch when setting up the inverter?
      - We want to vary the belt speed with a drive, is the box okay with that?
      - Our electrician wants to crank up the hertz, how far can he go?
      - Anything to watch for if the motor is fed from a speed controller?
      - Can we retrofit a frequency drive to the mixer in our Ex area?
  it:
    title: Funzionamento con inverter
    text: >-
      L'inverter è ammesso se il motore è adatto e se ne seguono le istruzioni del fabbricante. La
      regolazione non deve mai portare il motore oltre 1500 giri/min né sovraccaricare il riduttore.
    asks:
      - Posso usare un inverter?
      - È ammesso il convertitore di frequenza?
      - Azionamento a velocità variabile con riduttore ATEX
      - Posso salire oltre la frequenza di rete?
      - A che cosa devo badare nel regolare l'inverter?
      - Vogliamo regolare la velocità del nastro con l'inverter, il riduttore lo accetta?
      - L'elettricista vuole alzare gli hertz, fin dove può spingersi?
      - A cosa devo stare attento se il motore va sotto variatore di frequenza?
      - Possiamo aggiungere un azionamento a frequenza variabile al miscelatore in zona Ex?
  de:
    title: Betrieb am Frequenzumrichter
    text: >-
      Ein Frequenzumrichter ist zulässig, wenn der Motor dafür geeignet ist und die Vorgaben seines
      Herstellers eingehalten werden. Die Einstellung darf den Motor nie über 1500 U/min bringen und
      das Getriebe nie überlasten.
    asks:
      - Kann ich einen FU verwenden?
      - Ist Umrichterbetrieb erlaubt?
      - Drehzahlregelung mit ATEX-Getriebe
      - Darf ich über Netzfrequenz fahren?
      - Worauf muss ich beim Einstellen des Umrichters achten?
      - Wir wollen das Band über einen FU regeln, macht das Getriebe das mit?
      - Unser Elektriker will die Hertz hochdrehen, wie weit darf er gehen?
      - Worauf muss ich achten, wenn der Motor am Drehzahlregler hängt?
      - Können wir am Mischer im Ex-Bereich einen Umrichter nachrüsten?

- id: lifting
  section: Service factor
  lines: [297, 297]
  en:
    title: Lifting and other safety-critical uses
    text: >-
      Where a failed gearbox part could injure people nearby, as in lifting, consult Bonfiglioli's
      technical service beforehand, even if you only suspect such a risk. This holds whatever the
      service factor.
    asks:
      - Can I use the worm gearbox on a hoist?
      - Is it suitable for lifting loads?
      - Gearbox for a winch or lift with people nearby
      - What if a failure could hurt someone?
      - Is a high service factor enough for a suspended load?
      - We want to raise a platform with people working underneath, can we use this box?
      - Is it okay on a small crane that swings loads over the workshop?
      - If the gears let go somebody could get crushed, what should we do before ordering?
      - Do we need the maker's say-so to put it on a goods lift?
  it:
    title: Sollevamenti e altri impieghi critici
    text: >-
      Se la rottura di una parte del riduttore può ferire chi lavora vicino, come nei sollevamenti,
      va interpellato prima il servizio tecnico Bonfiglioli, anche nel solo dubbio. Ciò vale
      qualunque sia il fattore di servizio.
    asks:
      - Posso usare il vite senza fine su un paranco?
      - È adatto a sollevare carichi?
      - Riduttore per argano o montacarichi con persone vicine
      - E se un guasto può far male a qualcuno?
      - Basta un fattore di servizio alto per un carico sospeso?
      - Dobbiamo alzare una piattaforma con gente che lavora sotto, possiamo usare questo riduttore?
      - Va bene su un paranco che porta carichi sopra l'officina?
      - Se cedono i denti qualcuno rischia di restare schiacciato, cosa facciamo prima di ordinare?
      - Serve il benestare del costruttore per metterlo su un montacarichi?
  de:
    title: Hubwerke und andere sicherheitskritische Einsätze
    text: >-
      Kann der Bruch eines Getriebeteils Personen in der Nähe verletzen, etwa beim Heben, ist vorab
      der technische Dienst von Bonfiglioli zu fragen, schon im Zweifelsfall. Das gilt unabhängig
      vom Betriebsfaktor.
    asks:
      - Kann ich das Schneckengetriebe im Hubwerk einsetzen?
      - Eignet es sich zum Heben von Lasten?
      - Getriebe für Winde oder Aufzug mit Personen in der Nähe
      - Was, wenn ein Ausfall jemanden verletzen kann?
      - Reicht ein hoher Betriebsfaktor bei schwebender Last?
      - Wir wollen eine Bühne heben, unter der Leute arbeiten, geht das mit dem Getriebe?
      - Taugt es für einen kleinen Kran, der Lasten über die Werkstatt hebt?
      - Wenn die Zähne brechen, könnte jemand eingequetscht werden, was tun wir vor der Bestellung?
      - Brauchen wir das Okay des Herstellers für den Einsatz am Lastenaufzug?
