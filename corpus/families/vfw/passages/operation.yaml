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
