- id: second_input
  section: Second input
  lines: [3, 26]
  en:
    title: Second input
    text: >-
      On request a Z gearbox can have a second input shaft. The catalog gives its dimensions for the
      B and C sizes, with diameters from 14 to 38 mm in tolerance g6.
    asks:
      - Can I have a second input shaft?
      - additional input for an auxiliary drive
      - double input version
      - extra shaft for an encoder or hand crank
      - two motors on one gearbox
  it:
    title: Seconda entrata
    text: >-
      A richiesta il riduttore Z può avere un secondo albero di entrata. Il catalogo ne dà le quote
      per le grandezze B e C, con diametri da 14 a 38 mm in tolleranza g6.
    asks:
      - Posso avere un secondo albero di entrata?
      - entrata supplementare per un comando ausiliario
      - versione a doppia entrata
      - albero in più per encoder o manovella
      - due motori su un riduttore
  de:
    title: Zweiter Antrieb
    text: >-
      Auf Wunsch erhält ein Z-Getriebe eine zweite Antriebswelle. Der Katalog nennt ihre Maße für
      die Größen B und C, mit Durchmessern von 14 bis 38 mm in Toleranz g6.
    asks:
      - Gibt es eine zweite Antriebswelle?
      - Zusatzantrieb für einen Hilfsmotor
      - Ausführung mit doppeltem Eingang
      - zusätzliche Welle für Geber oder Handkurbel
      - zwei Motoren an einem Getriebe

- id: accessories
  section: Accessories
  lines: [28, 38]
  also: [[60, 64], [83, 91], [101, 105], [120, 124], [165, 167]]
  en:
    title: Accessories for the Z
    text: >-
      The Z accessories are a solid output shaft, a hollow shaft with shrink disc, a protection kit
      for the hollow shaft, an output flange, a torque arm and, for Z..B and Z..C, a backstop.
    asks:
      - Which accessories are available?
      - options for the parallel shaft gearbox
      - What can I order with a Z?
      - list of add-ons
      - output options
  it:
    title: Accessori della serie Z
    text: >-
      Gli accessori Z sono l'albero lento pieno, l'albero cavo con calettatore, il kit di protezione
      dell'albero cavo, la flangia uscita, il braccio di reazione e, per Z..B e Z..C, l'antiritorno.
    asks:
      - Quali accessori sono disponibili?
      - opzioni del riduttore ad assi paralleli
      - Che cosa posso ordinare con uno Z?
      - elenco degli optional
      - varianti di uscita
  de:
    title: Zubehör der Baureihe Z
    text: >-
      Zum Z-Zubehör gehören Abtriebsvollwelle, Hohlwelle mit Schrumpfscheibe, Hohlwellenschutz,
      Abtriebsflansch, Drehmomentstütze und, für Z..B und Z..C, die Rücklaufsperre.
    asks:
      - Welches Zubehör gibt es?
      - Optionen für das Parallelwellengetriebe
      - Was kann ich zum Z bestellen?
      - Liste der Anbauteile
      - Abtriebsvarianten

- id: output_shaft
  section: Accessories
  lines: [42, 58]
  en:
    title: Output shaft
    text: >-
      The solid output shaft is an accessory, made of quenched and tempered C40 steel to EN 10083-1.
      Its diameter has the tolerance h6.
    asks:
      - What is the output shaft made of?
      - steel grade of the shaft
      - Is a solid output shaft available?
      - Is the shaft heat treated?
      - tolerance of the output shaft
  it:
    title: Albero lento
    text: >-
      L'albero lento pieno è un accessorio, in acciaio C40 bonificato secondo EN 10083-1. Il
      diametro è in tolleranza h6.
    asks:
      - Di che materiale è l'albero lento?
      - tipo di acciaio dell'albero
      - È disponibile un albero di uscita pieno?
      - L'albero è trattato termicamente?
      - tolleranza dell'albero lento
  de:
    title: Abtriebswelle
    text: >-
      Die Abtriebsvollwelle ist ein Zubehörteil aus vergütetem Stahl C40 nach EN 10083-1. Ihr
      Durchmesser hat die Toleranz h6.
    asks:
      - Woraus besteht die Abtriebswelle?
      - Stahlsorte der Welle
      - Gibt es eine Vollwelle am Abtrieb?
      - Ist die Welle wärmebehandelt?
      - Toleranz der Abtriebswelle

- id: shrink_disc
  section: Accessories
  lines: [60, 79]
  en:
    title: Hollow shaft with shrink disc
    text: >-
      Every Z size can have a hollow output shaft with a shrink disc. Its table gives the dimensions
      and a torque TS of 8 to 72 Nm, which we read as the tightening torque of the screws.
    asks:
      - Is a shrink disc available?
      - keyless hollow shaft
      - What does TS mean?
      - clamping the gearbox on the machine shaft
      - shrink disc screws
  it:
    title: Albero cavo con calettatore
    text: >-
      Ogni grandezza Z può avere l'albero lento cavo con calettatore. La tabella dà le quote e una
      coppia TS da 8 a 72 Nm, che intendiamo come coppia di serraggio delle viti.
    asks:
      - È disponibile il calettatore?
      - albero cavo senza linguetta
      - Che cosa significa TS?
      - bloccare il riduttore sul perno macchina
      - viti del calettatore
  de:
    title: Hohlwelle mit Schrumpfscheibe
    text: >-
      Jede Z-Größe gibt es mit Abtriebshohlwelle und Schrumpfscheibe. Die Tabelle nennt die Maße und
      ein Moment TS von 8 bis 72 Nm, das wir als Anzugsmoment der Schrauben lesen.
    asks:
      - Gibt es eine Schrumpfscheibe?
      - Hohlwelle ohne Passfeder
      - Was bedeutet TS?
      - Getriebe auf der Maschinenwelle klemmen
      - Schrauben der Schrumpfscheibe

- id: protection_kit
  section: Accessories
  lines: [83, 99]
  en:
    title: Hollow shaft protection kit
    text: >-
      On request the hollow shaft gets a protective cover with a gasket. It keeps liquids and
      foreign bodies in the surroundings away from the shaft.
    asks:
      - Can the hollow shaft be covered?
      - What is the protection kit for?
      - keeping water and dirt off the hollow shaft
      - sealed shaft cover
      - guard for the open shaft end
  it:
    title: Kit di protezione dell'albero cavo
    text: >-
      A richiesta l'albero cavo riceve un coperchio di protezione con guarnizione. Tiene lontani
      dall'albero i liquidi e i corpi estranei presenti nell'ambiente.
    asks:
      - Si può coprire l'albero cavo?
      - A che serve il kit di protezione?
      - tenere acqua e sporco lontani dall'albero cavo
      - coperchio con guarnizione
      - riparo per l'estremità aperta
  de:
    title: Schutz für die Hohlwelle
    text: >-
      Auf Wunsch erhält die Hohlwelle eine Schutzhaube mit Dichtung. Sie hält Flüssigkeiten und
      Fremdkörper aus der Umgebung von der Welle fern.
    asks:
      - Lässt sich die Hohlwelle abdecken?
      - Wozu dient die Schutzvorrichtung?
      - Wasser und Schmutz von der Hohlwelle fernhalten
      - abgedichtete Wellenabdeckung
      - Haube für das offene Wellenende

- id: output_flange
  section: Accessories
  lines: [101, 118]
  en:
    title: Output flange
    text: >-
      An output flange is listed for the sizes from Z71A up to Z180A, Z180B and Z180C, and weighs 2
      to 24 kg. The table has none for the largest sizes.
    asks:
      - Can the gearbox be flange mounted?
      - Which sizes have an output flange?
      - Is there a flange for every size?
      - flange accessory
      - bolting the gearbox to a wall by its output side
  it:
    title: Flangia uscita
    text: >-
      La flangia uscita è prevista per le grandezze da Z71A fino a Z180A, Z180B e Z180C, e pesa da 2
      a 24 kg. Per le grandezze maggiori la tabella non la riporta.
    asks:
      - Il riduttore si può flangiare?
      - Quali grandezze hanno la flangia uscita?
      - C'è la flangia per tutte le grandezze?
      - flangia come accessorio
      - fissare il riduttore a parete dal lato uscita
  de:
    title: Abtriebsflansch
    text: >-
      Ein Abtriebsflansch ist für die Größen von Z71A bis Z180A, Z180B und Z180C aufgeführt und
      wiegt 2 bis 24 kg. Für die größten Baugrößen nennt die Tabelle keinen.
    asks:
      - Lässt sich das Getriebe anflanschen?
      - Welche Größen haben einen Abtriebsflansch?
      - Gibt es für jede Größe einen Flansch?
      - Flansch als Zubehör
      - Getriebe abtriebsseitig an die Wand schrauben

- id: torque_arm
  section: Accessories
  lines: [120, 142]
  en:
    title: Torque arm
    text: >-
      A torque arm is listed for every Z size. The A sizes have their own dimensions; B and C
      gearboxes of one size share theirs.
    asks:
      - Is a torque arm available?
      - shaft mounting with a reaction arm
      - Do B and C use the same torque arm?
      - How is the reaction torque taken up?
      - torque arm accessory
  it:
    title: Braccio di reazione
    text: >-
      Il braccio di reazione è previsto per ogni grandezza Z. Le grandezze A hanno quote proprie; B
      e C della stessa grandezza le hanno in comune.
    asks:
      - È disponibile il braccio di reazione?
      - montaggio pendolare con braccio
      - B e C usano lo stesso braccio?
      - Come si scarica la coppia di reazione?
      - braccio di reazione come accessorio
  de:
    title: Drehmomentstütze
    text: >-
      Eine Drehmomentstütze ist für jede Z-Größe aufgeführt. Die A-Größen haben eigene Maße; B und C
      derselben Größe teilen sich ihre.
    asks:
      - Gibt es eine Drehmomentstütze?
      - Aufsteckmontage mit Stütze
      - Haben B und C dieselbe Stütze?
      - Wie wird das Reaktionsmoment abgestützt?
      - Drehmomentstütze als Zubehör

- id: backlash_measurement
  section: Angular backlash
  lines: [353, 373]
  en:
    title: How backlash is measured
    text: >-
      Lock the input shaft and turn the output both ways with just enough torque to bring the teeth
      into contact, at most 2% of the gearbox's maximum torque. Expect roughly 10 to 16 arcmin for
      Z..A, 16 to 20 for Z..B and 20 to 25 for Z..C.
    asks:
      - How is backlash measured?
      - Which torque for the backlash test?
      - checking the play at the output
      - Are the backlash values guaranteed?
      - angular play of the Z series
  it:
    title: Come si misura il gioco
    text: >-
      Bloccare l'entrata e ruotare l'uscita nei due sensi con la sola coppia che porta i denti a
      contatto, al massimo il 2% della coppia massima del riduttore. I valori indicativi sono da 10
      a 16 primi per Z..A, da 16 a 20 per Z..B e da 20 a 25 per Z..C.
    asks:
      - Come si misura il gioco angolare?
      - Con che coppia si prova il gioco?
      - controllare il gioco in uscita
      - I valori di gioco sono garantiti?
      - gioco angolare della serie Z
  de:
    title: Wie das Winkelspiel gemessen wird
    text: >-
      Den Antrieb blockieren und den Abtrieb in beide Richtungen gerade so stark drehen, dass die
      Zähne anliegen, mit höchstens 2% des Höchstmoments. Richtwerte sind 10 bis 16 Winkelminuten
      für Z..A, 16 bis 20 für Z..B und 20 bis 25 für Z..C.
    asks:
      - Wie wird das Winkelspiel gemessen?
      - Mit welchem Moment prüft man das Spiel?
      - Spiel am Abtrieb kontrollieren
      - Sind die Spielwerte garantiert?
      - Verdrehspiel der Baureihe Z
