- id: torque_symbols
  section: Symbols and units
  lines: [88, 93]
  also: [[259, 259]]
  en:
    title: Torque symbols
    text: >-
      M2 is the torque delivered at the output shaft, and Mn2 the rated output torque at service
      factor fs = 1. Mr2 is the torque that the application requires and must never exceed Mn2. Mc2
      is the calculated torque used for selection: Mr2 times fs and, for worm gearboxes, times the
      temperature factor ftp.
    asks:
      - What does Mn2 mean?
      - Difference between Mr2 and Mc2
      - What is rated torque?
      - Which service factor is the catalog torque based on?
      - Explain the torque abbreviations
  it:
    title: Simboli delle coppie
    text: >-
      M2 è la coppia resa in uscita e Mn2 la coppia nominale trasmissibile con fattore di servizio
      fs = 1. Mr2 è la coppia richiesta dall'applicazione e non deve mai superare Mn2. Mc2 è la
      coppia di calcolo usata per la scelta: Mr2 per fs e, nei riduttori a vite, per il fattore di
      temperatura ftp.
    asks:
      - Che cosa significa Mn2?
      - Differenza tra Mr2 e Mc2
      - Che cos'è la coppia nominale?
      - A quale fattore di servizio si riferisce la coppia di catalogo?
      - Spiegami le sigle delle coppie
  de:
    title: Formelzeichen der Drehmomente
    text: >-
      M2 ist das am Abtrieb abgegebene Drehmoment, Mn2 das Nenndrehmoment bei Betriebsfaktor fs = 1.
      Mr2 ist das von der Anwendung benötigte Moment und darf Mn2 nie übersteigen. Mc2 ist das
      Berechnungsmoment für die Auswahl: Mr2 mal fs und bei Schneckengetrieben mal Temperaturfaktor
      ftp.
    asks:
      - Was bedeutet Mn2?
      - Unterschied zwischen Mr2 und Mc2
      - Was ist das Nennmoment?
      - Für welchen Betriebsfaktor gilt das Katalogmoment?
      - Erkläre die Drehmoment-Kürzel

- id: power_symbols
  section: Symbols and units
  lines: [96, 98]
  en:
    title: Power symbols
    text: >-
      Pn1 is the rated power at the input shaft, in kW, for service factor fs = 1. PR is the power
      that the application requires.
    asks:
      - What does Pn1 mean?
      - Is rated power input or output power?
      - What is PR?
      - Definition of nominal power
      - What do the kW in the rating table refer to?
  it:
    title: Simboli delle potenze
    text: >-
      Pn1 è la potenza nominale in entrata, in kW, con fattore di servizio fs = 1. PR è la potenza
      richiesta dall'applicazione.
    asks:
      - Che cosa significa Pn1?
      - La potenza nominale è in entrata o in uscita?
      - Che cos'è PR?
      - Definizione di potenza nominale
      - A che cosa si riferiscono i kW in tabella?
  de:
    title: Formelzeichen der Leistungen
    text: >-
      Pn1 ist die Nennleistung an der Antriebswelle in kW bei Betriebsfaktor fs = 1. PR ist die
      Leistung, die die Anwendung benötigt.
    asks:
      - Was bedeutet Pn1?
      - Ist die Nennleistung Antriebs- oder Abtriebsleistung?
      - Was ist PR?
      - Definition der Nennleistung
      - Worauf beziehen sich die kW in der Tabelle?

- id: ratio
  section: Symbols and units
  lines: [71, 73]
  also: [[95, 95]]
  en:
    title: Gear ratio
    text: >-
      The ratio i is the input speed divided by the output speed: i = n1 / n2. Shaft speeds n are in
      revolutions per minute.
    asks:
      - How is the gear ratio defined?
      - What does i stand for?
      - Reduction ratio formula
      - How do I get the ratio from the speeds?
      - What are n1 and n2?
  it:
    title: Rapporto di trasmissione
    text: >-
      Il rapporto i è la velocità in entrata divisa per quella in uscita: i = n1 / n2. Le velocità n
      degli alberi sono in giri al minuto.
    asks:
      - Come si definisce il rapporto di trasmissione?
      - Che cosa indica i?
      - Formula del rapporto di riduzione
      - Come ricavo il rapporto dai giri?
      - Che cosa sono n1 e n2?
  de:
    title: Übersetzung
    text: >-
      Die Übersetzung i ist die Antriebsdrehzahl geteilt durch die Abtriebsdrehzahl: i = n1 / n2.
      Drehzahlen n werden in Umdrehungen pro Minute angegeben.
    asks:
      - Wie ist die Übersetzung definiert?
      - Wofür steht i?
      - Formel für das Untersetzungsverhältnis
      - Wie komme ich von den Drehzahlen zur Übersetzung?
      - Was sind n1 und n2?

- id: intermittence
  section: Symbols and units
  lines: [75, 78]
  also: [[110, 111]]
  en:
    title: Intermittence ratio
    text: >-
      The intermittence ratio is the running share of a cycle in percent: I = tf / (tf + tr) · 100.
      Here tf is the total running time and tr the rest time between working phases, both in
      minutes.
    asks:
      - How do I calculate the duty cycle?
      - What is the intermittence ratio?
      - What are tf and tr?
      - Percentage on-time formula
      - Running time against rest time
  it:
    title: Rapporto di intermittenza
    text: >-
      Il rapporto di intermittenza è la quota percentuale di lavoro in un ciclo: I = tf / (tf + tr)
      · 100. Qui tf è il tempo totale di funzionamento e tr il tempo di riposo tra le fasi di
      lavoro, entrambi in minuti.
    asks:
      - Come calcolo l'intermittenza?
      - Che cos'è il rapporto di intermittenza?
      - Che cosa sono tf e tr?
      - Formula del duty cycle
      - Tempo di lavoro rispetto alla pausa
  de:
    title: Relative Einschaltdauer
    text: >-
      Die relative Einschaltdauer ist der prozentuale Laufanteil eines Zyklus: I = tf / (tf + tr) ·
      100. Dabei ist tf die gesamte Betriebszeit und tr die Pause zwischen den Arbeitsphasen, beide
      in Minuten.
    asks:
      - Wie berechne ich die Einschaltdauer?
      - Was ist das Aussetzverhältnis?
      - Was sind tf und tr?
      - Formel für ED in Prozent
      - Laufzeit im Verhältnis zur Pause

- id: safety_factor
  section: Symbols and units
  lines: [105, 107]
  also: [[251, 253]]
  en:
    title: Safety factor S
    text: >-
      The safety factor compares the gearbox's rating with its actual load: S = Mn2 / M2 = Pn1 / P1.
      For the chosen motor, S must be at least the application's service factor fs.
    asks:
      - What is the safety factor S?
      - Safety factor versus service factor
      - How do I work out the margin of a gearmotor?
      - Formula for S
      - How large must the safety factor be?
  it:
    title: Fattore di sicurezza S
    text: >-
      Il fattore di sicurezza confronta la portata del riduttore con il carico effettivo: S = Mn2 /
      M2 = Pn1 / P1. Con il motore scelto, S deve valere almeno quanto il fattore di servizio fs
      dell'applicazione.
    asks:
      - Che cos'è il fattore di sicurezza S?
      - Differenza tra fattore di sicurezza e di servizio
      - Come calcolo il margine di un motoriduttore?
      - Formula di S
      - Quanto deve valere il coefficiente di sicurezza?
  de:
    title: Sicherheitsfaktor S
    text: >-
      Der Sicherheitsfaktor vergleicht die Nenndaten des Getriebes mit der tatsächlichen Belastung:
      S = Mn2 / M2 = Pn1 / P1. Mit dem gewählten Motor muss S mindestens den Betriebsfaktor fs der
      Anwendung erreichen.
    asks:
      - Was ist der Sicherheitsfaktor S?
      - Unterschied Sicherheitsfaktor und Betriebsfaktor
      - Wie berechne ich die Reserve eines Getriebemotors?
      - Formel für S
      - Wie groß muss die Sicherheit sein?

- id: efficiency
  section: Symbols and units
  lines: [113, 115]
  en:
    title: Dynamic efficiency
    text: >-
      Dynamic efficiency is the power at the output shaft as a percentage of the power put in: ηd =
      P2 / P1 · 100.
    asks:
      - What is dynamic efficiency?
      - What does ηd mean?
      - How is worm gear efficiency defined?
      - Efficiency formula
      - How do output and input power relate?
  it:
    title: Rendimento dinamico
    text: >-
      Il rendimento dinamico è la potenza in uscita espressa in percentuale di quella in entrata: ηd
      = P2 / P1 · 100.
    asks:
      - Che cos'è il rendimento dinamico?
      - Che cosa significa ηd?
      - Come si definisce l'efficienza di un vite senza fine?
      - Formula del rendimento
      - Che relazione c'è tra potenza in uscita e in entrata?
  de:
    title: Dynamischer Wirkungsgrad
    text: >-
      Der dynamische Wirkungsgrad ist die Abtriebsleistung in Prozent der Antriebsleistung: ηd = P2
      / P1 · 100.
    asks:
      - Was ist der dynamische Wirkungsgrad?
      - Was bedeutet ηd?
      - Wie ist der Wirkungsgrad eines Schneckengetriebes definiert?
      - Formel Wirkungsgrad
      - Wie hängen Abtriebs- und Antriebsleistung zusammen?

- id: other_symbols
  section: Symbols and units
  lines: [109, 123]
  en:
    title: Subscripts and other symbols
    text: >-
      Subscript 1 refers a quantity to the input (high-speed) shaft and subscript 2 to the output
      (low-speed) shaft. The symbol ta is the ambient temperature and Zr the number of starts per
      hour. The warning sign marks a hazard that can cause minor injury.
    asks:
      - What do the indices 1 and 2 mean?
      - What is Zr?
      - What does ta stand for?
      - Meaning of the warning symbol
      - Which subscript is the slow shaft?
  it:
    title: Pedici e altri simboli
    text: >-
      Il pedice 1 riferisce una grandezza all'albero veloce (entrata), il pedice 2 all'albero lento
      (uscita). Il simbolo ta è la temperatura ambiente e Zr il numero di avviamenti all'ora. Il
      segnale di avvertenza indica un pericolo che può causare lesioni lievi.
    asks:
      - Che cosa indicano i pedici 1 e 2?
      - Che cos'è Zr?
      - Per che cosa sta ta?
      - Significato del simbolo di pericolo
      - Quale indice ha l'albero lento?
  de:
    title: Indizes und weitere Zeichen
    text: >-
      Index 1 bezieht eine Größe auf die schnelle Antriebswelle, Index 2 auf die langsame
      Abtriebswelle. Das Zeichen ta ist die Umgebungstemperatur, Zr die Zahl der Starts pro Stunde.
      Das Warnzeichen weist auf eine Gefahr hin, die leichte Verletzungen verursachen kann.
    asks:
      - Was bedeuten die Indizes 1 und 2?
      - Was ist Zr?
      - Wofür steht ta?
      - Bedeutung des Warnsymbols
      - Welchen Index hat die langsame Welle?
