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
      - We want to turn it by hand during setup, can it have an extra stub?
      - Can I get another input so a standby motor can take over?
      - Is there a spare fast shaft end where I could hang a tacho?
      - We need a little inching drive as well as the main motor, is that possible?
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
      - Vogliamo girarlo a mano in fase di regolazione, si può avere un codolo in più?
      - Posso avere un'altra entrata per attaccarci un motore di riserva?
      - C'è una sporgenza veloce libera dove montare una dinamo tachimetrica?
      - Oltre al motore principale ci serve un motorino di manovra, si può fare?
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
      - Wir wollen beim Einrichten von Hand drehen, gibt es einen zusätzlichen Wellenstummel?
      - Kann ich einen weiteren Eintrieb für einen Reservemotor bekommen?
      - Gibt es ein freies schnelles Wellenende, an das ein Tacho passt?
      - Wir brauchen neben dem Hauptmotor einen kleinen Hilfsantrieb, geht das?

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
      - I'm putting the order together, what extras can I add to the box?
      - Which bolt-on bits does the maker offer for this reducer?
      - What optional kit is there besides the bare gearbox itself?
      - The buyer asks which add-ons he should get quoted along with it.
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
      - Sto preparando l'ordine, che optional posso aggiungere al riduttore?
      - Quali pezzi aggiuntivi offre il costruttore per questo riduttore?
      - Che cosa si può avere a corredo oltre al riduttore nudo?
      - L'ufficio acquisti chiede quali extra farsi mettere in offerta insieme.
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
      - Ich stelle gerade die Bestellung zusammen, welche Extras kann ich dazunehmen?
      - Welche Anbauteile bietet der Hersteller für dieses Getriebe an?
      - Was gibt es außer dem nackten Getriebe noch an Ausstattung?
      - Der Einkauf fragt, welches Zubehör er gleich mit anfragen soll.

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
      - I need a stub sticking out for a sprocket, not a hole, can I get one?
      - What kind of steel is the slow speed shaft turned from?
      - Is the solid shaft plain mild steel or something toughened?
      - Does the solid shaft come with the box or is it an extra?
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
      - Mi serve un perno sporgente per il pignone, non il foro, si può avere?
      - Con che acciaio è fatto l'albero lento pieno del riduttore?
      - L'albero maschio è ferro comune o un acciaio trattato?
      - L'albero pieno è compreso nel riduttore o è un accessorio a parte?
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
      - Ich brauche einen Zapfen fürs Kettenrad statt der Bohrung, gibt es den?
      - Aus was für einem Stahl ist die langsame Welle gedreht?
      - Ist die Vollwelle einfacher Baustahl oder etwas Vergütetes?
      - Gehört die Steckwelle zum Getriebe oder ist sie ein Extra?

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
      - Our keyways keep getting hammered out, can the box clamp onto the shaft instead?
      - The machine shaft is smooth with no key slot, is there a version for that?
      - Can I get the hollow bore with a friction locking ring on every size?
      - How hard do I do up the bolts on the clamping ring?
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
      - Le cave della chiavetta si slabbrano sempre, si può stringere il riduttore sull'albero?
      - L'albero della macchina è liscio senza cava, c'è una versione adatta?
      - Posso avere l'albero cavo con anello di bloccaggio su tutte le taglie?
      - Quanto devo tirare le viti dell'anello calettatore sull'albero cavo?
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
      - Unsere Passfedernuten schlagen ständig aus, kann man das Getriebe stattdessen aufklemmen?
      - Die Maschinenwelle ist glatt ohne Nut, gibt es dafür eine Ausführung?
      - Bekomme ich die Hohlwelle bei jeder Größe mit Spannsatz?
      - Wie fest ziehe ich die Schrauben am Klemmring an?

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
      - Coolant and swarf splash onto the open bore, is there a cap for it?
      - Can I get a lid to keep muck out of the hollow shaft?
      - In our sawmill the shaft end is always full of dust, what closes it off?
      - Is there a hood with a gasket for the unused side of the bore?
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
      - Refrigerante e trucioli schizzano nel foro aperto, c'è un cappellotto?
      - Si può avere un coperchio per tenere lo sporco fuori dall'albero cavo?
      - In segheria l'estremità dell'albero è sempre piena di polvere, come la chiudo?
      - Esiste una calotta con guarnizione per il lato libero del foro?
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
      - Kühlmittel und Späne spritzen in die offene Bohrung, gibt es eine Kappe?
      - Bekomme ich einen Deckel, der den Dreck aus der Hohlwelle hält?
      - Im Sägewerk ist das Wellenende immer voller Staub, womit mache ich es zu?
      - Gibt es eine Haube mit Dichtung für die freie Seite der Bohrung?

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
      - I'd like to bolt the box face on to our side plate, is there an adapter?
      - Can I hang it on the mixer lid by a flange around the slow shaft?
      - We have no room for a base, can it be fixed by its output face?
      - Do the big units come with a mounting ring on the output side too?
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
      - Vorrei imbullonare il riduttore di faccia alla fiancata, c'è una flangia apposta?
      - Posso fissarlo al coperchio del mescolatore con una flangia attorno all'albero lento?
      - Non c'è posto per un basamento, si può attaccare dal lato uscita?
      - Anche i riduttori grossi si possono avere flangiati sul lato lento?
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
      - Ich möchte das Getriebe stirnseitig an unsere Seitenwand schrauben, gibt es dafür etwas?
      - Kann ich es mit einem Flansch an der langsamen Welle auf den Mischerdeckel setzen?
      - Für eine Konsole ist kein Platz, lässt es sich abtriebsseitig anflanschen?
      - Gibt es auch die großen Getriebe mit Befestigungsflansch am Abtrieb?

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
      - The box hangs on the drum shaft, what stops it spinning round with it?
      - Can I order a tie rod to anchor the reducer to the frame?
      - Is there an anti-rotation bracket for slipping it straight onto the conveyor shaft?
      - We mount it floating without a base, is a stay offered for every size?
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
      - Il riduttore è appeso all'albero del tamburo, cosa gli impedisce di girare insieme?
      - Posso ordinare un tirante per ancorare il riduttore al telaio?
      - C'è una staffa antirotazione per montarlo pendolare sull'albero del nastro?
      - Lo montiamo flottante senza basamento, il braccio c'è per tutte le taglie?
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
      - Das Getriebe hängt auf der Trommelwelle, was hindert es am Mitdrehen?
      - Kann ich eine Strebe bestellen, die das Getriebe am Rahmen abstützt?
      - Gibt es eine Verdrehsicherung, wenn ich es direkt auf die Bandwelle stecke?
      - Wir bauen es fliegend ohne Konsole an, gibt es die Stütze für jede Größe?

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
      - I can rock the output back and forth a bit, how much slop is normal?
      - How do I check the free play between the teeth in our workshop?
      - With the motor shaft held, the slow shaft still wiggles, how do I measure that?
      - How hard may I lean on the shaft when testing for lash?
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
      - Riesco a muovere un po' l'uscita avanti e indietro, quanto lasco è normale?
      - Come controllo in officina il gioco tra i denti?
      - Con l'entrata bloccata l'albero lento balla ancora un po', come lo misuro?
      - Quanta forza posso fare sull'albero quando provo il gioco?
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
      - Der Abtrieb lässt sich etwas hin und her drehen, wie viel Luft ist normal?
      - Wie prüfe ich in der Werkstatt das Spiel zwischen den Zähnen?
      - Bei festgehaltener Motorwelle hat der Abtrieb noch Luft, wie messe ich die?
      - Wie stark darf ich beim Prüfen des Flankenspiels an der Welle drehen?
