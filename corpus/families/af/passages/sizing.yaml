- id: procedure
  section: Sizing
  lines: [236, 278]
  en:
    title: Steps of the sizing
    text: >-
      Work out the duty factor, the ratio, the mean output torque, the peak torque from the motor,
      the mean speed and the mean shaft loads, in this order. For cyclic duty, also compare the
      load's inertia with the motor's.
    asks:
      - How do I size an AF?
      - What are the steps to select a servo gearbox?
      - Which data do I need for sizing?
      - sizing for cyclic duty
      - selection procedure
      - I am building a pick and place axis, how do I go about picking the gearhead?
      - Walk me through working out which size our servo axis needs.
      - In what order do I do the sums for a stop-and-go move?
      - What figures should I collect from our motion profile before choosing one?
  it:
    title: Passi del dimensionamento
    text: >-
      Si calcolano nell'ordine intermittenza, rapporto, coppia media in uscita, coppia di picco dal
      motore, velocità media e carichi medi sull'albero. Nel servizio ciclico si confronta anche
      l'inerzia del carico con quella del motore.
    asks:
      - Come si dimensiona un AF?
      - Quali sono i passi per scegliere un epicicloidale?
      - Che dati servono per il dimensionamento?
      - dimensionamento in servizio ciclico
      - procedura di selezione
      - Sto facendo un asse pick and place, come procedo per scegliere il riduttore?
      - Spiegami passo passo come trovare la taglia per il nostro asse.
      - In che ordine faccio i conti per un movimento a scatti?
      - Che numeri devo ricavare dal profilo di moto prima di sceglierne uno?
  de:
    title: Schritte der Auslegung
    text: >-
      Man berechnet der Reihe nach Einschaltdauer, Übersetzung, mittleres Abtriebsmoment,
      Spitzenmoment aus dem Motor, mittlere Drehzahl und mittlere Wellenlasten. Im Zyklusbetrieb
      vergleicht man außerdem die Trägheit von Last und Motor.
    asks:
      - Wie lege ich ein AF aus?
      - In welchen Schritten wählt man ein Servogetriebe?
      - Welche Daten brauche ich zur Auslegung?
      - Auslegung für Zyklusbetrieb
      - Auswahlverfahren
      - Ich baue eine Pick-and-Place-Achse, wie gehe ich bei der Getriebewahl vor?
      - Erklär mir Schritt für Schritt, wie ich die Größe für unsere Servoachse finde.
      - In welcher Reihenfolge rechne ich bei einer Taktbewegung alles durch?
      - Welche Werte brauche ich aus dem Fahrprofil, bevor ich eins aussuche?

- id: inertia_match
  section: Sizing
  lines: [240, 246]
  en:
    title: Inertia match
    text: >-
      In cyclic duty (S5), the load's inertia divided by the ratio squared should be about 4 times
      the motor's inertia for general use. For special applications it should be about equal to the
      motor's.
    asks:
      - What inertia ratio is recommended?
      - How do I match load and motor inertia?
      - How is the load inertia reflected to the motor?
      - How much inertia mismatch is acceptable?
      - inertia rule for cyclic duty
  it:
    title: Adattamento d'inerzia
    text: >-
      Nel servizio ciclico (S5) l'inerzia del carico divisa per il quadrato del rapporto dovrebbe
      valere circa 4 volte quella del motore, per impieghi generali. Per applicazioni specifiche
      dovrebbe essere circa uguale a quella del motore.
    asks:
      - Che rapporto d'inerzia è consigliato?
      - Come si adattano inerzia del carico e del motore?
      - Come si riporta l'inerzia al motore?
      - Quanto squilibrio d'inerzia è accettabile?
      - regola dell'inerzia nel funzionamento ciclico
  de:
    title: Trägheitsanpassung
    text: >-
      Im Zyklusbetrieb (S5) sollte die Lastträgheit, geteilt durch das Quadrat der Übersetzung, bei
      allgemeinen Anwendungen etwa das 4-Fache der Motorträgheit betragen. Bei besonderen
      Anwendungen sollte sie etwa der des Motors entsprechen.
    asks:
      - Welches Trägheitsverhältnis wird empfohlen?
      - Wie stimme ich Last- und Motorträgheit ab?
      - Wie rechnet man die Trägheit auf den Motor um?
      - Wie viel Fehlanpassung ist zulässig?
      - Trägheitsregel für Zyklusbetrieb

- id: duty_factor
  section: Sizing
  lines: [250, 251]
  en:
    title: Duty factor ED
    text: >-
      The duty factor ED is the time spent accelerating, running at constant speed and braking, as a
      percentage of the whole cycle, pause included.
    asks:
      - How is the duty factor calculated?
      - What does ED mean?
      - Does the pause count in the duty cycle?
      - formula for ED
      - What is the working time of a cycle?
  it:
    title: Rapporto di intermittenza ED
    text: >-
      L'intermittenza ED è il tempo di accelerazione, velocità costante e decelerazione, in
      percentuale del ciclo intero, pausa compresa.
    asks:
      - Come si calcola l'intermittenza?
      - Che cosa significa ED?
      - La pausa conta nel ciclo di lavoro?
      - formula di ED
      - Che cos'è il tempo di lavoro del ciclo?
  de:
    title: Einschaltdauer ED
    text: >-
      Die Einschaltdauer ED ist die Zeit für Beschleunigen, Konstantfahrt und Bremsen in Prozent des
      ganzen Zyklus einschließlich Pause.
    asks:
      - Wie berechnet man die Einschaltdauer?
      - Was bedeutet ED?
      - Zählt die Pause zum Zyklus?
      - Formel für ED
      - Was ist die Arbeitszeit eines Zyklus?

- id: choosing_ratio
  section: Sizing
  lines: [253, 255]
  en:
    title: Choosing the ratio
    text: >-
      Divide the motor's speed by the working speed that the machine needs, and take a ratio close
      to the result.
    asks:
      - How do I work out the ratio?
      - Which reduction do I need for my motor speed?
      - formula for the gear ratio
      - ratio from motor speed and working speed
      - How is the reduction chosen?
  it:
    title: Scelta del rapporto
    text: >-
      Si divide la velocità del motore per quella di lavoro richiesta dalla macchina e si prende un
      rapporto vicino al risultato.
    asks:
      - Come calcolo il rapporto?
      - Che riduzione serve per i giri del mio motore?
      - formula del rapporto di riduzione
      - rapporto da velocità motore e velocità di lavoro
      - Come si sceglie la riduzione?
  de:
    title: Wahl der Übersetzung
    text: >-
      Man teilt die Motordrehzahl durch die nötige Arbeitsdrehzahl der Maschine und nimmt eine
      Übersetzung nahe dem Ergebnis.
    asks:
      - Wie berechne ich die Übersetzung?
      - Welche Untersetzung brauche ich für meine Motordrehzahl?
      - Formel für die Übersetzung
      - Übersetzung aus Motor- und Arbeitsdrehzahl
      - Wie wählt man die Untersetzung?

- id: mean_torque
  section: Sizing
  lines: [257, 257]
  en:
    title: Mean output torque
    text: >-
      The mean torque T2m is a cubic mean. Cube each phase's torque, weight it by that phase's speed
      times its duration, divide the sum by the sum of the weights and take the cube root. The pause
      does not count.
    asks:
      - How is the mean torque calculated?
      - formula for T2m
      - Is the average torque RMS or cubic?
      - equivalent torque of a cycle
      - Does the pause lower the mean torque?
  it:
    title: Coppia media in uscita
    text: >-
      La coppia media T2m è una media cubica. Si eleva al cubo la coppia di ogni fase, la si pesa
      con velocità per durata della fase, si divide la somma per la somma dei pesi e si estrae la
      radice cubica. La pausa non conta.
    asks:
      - Come si calcola la coppia media?
      - formula di T2m
      - La coppia media è quadratica o cubica?
      - coppia equivalente del ciclo
      - La pausa abbassa la coppia media?
  de:
    title: Mittleres Abtriebsmoment
    text: >-
      Das mittlere Moment T2m ist ein kubisches Mittel. Man nimmt das Moment jeder Phase hoch drei,
      gewichtet es mit Drehzahl mal Dauer der Phase, teilt die Summe durch die Summe der Gewichte
      und zieht die Kubikwurzel. Die Pause zählt nicht.
    asks:
      - Wie berechnet man das mittlere Drehmoment?
      - Formel für T2m
      - Wird quadratisch oder kubisch gemittelt?
      - äquivalentes Moment eines Zyklus
      - Senkt die Pause das mittlere Moment?

- id: peak_torque
  section: Sizing
  lines: [259, 270]
  en:
    title: Peak torque and the factor Ks
    text: >-
      The peak output torque T2max is the motor's peak torque times the ratio, the factor Ks and the
      efficiency. Ks is 1.0 up to 1000 cycles per hour, 1.1 up to 1500, 1.3 up to 2000, 1.6 up to
      3000 and 1.8 up to 5000.
    asks:
      - How is the peak torque calculated?
      - What is Ks?
      - How do frequent cycles affect the sizing?
      - formula for T2max
      - Is there a service factor for the AF?
  it:
    title: Coppia di picco e fattore Ks
    text: >-
      La coppia di picco T2max è la coppia massima del motore per il rapporto, il fattore Ks e il
      rendimento. Ks vale 1,0 fino a 1000 cicli all'ora, 1,1 fino a 1500, 1,3 fino a 2000, 1,6 fino
      a 3000 e 1,8 fino a 5000.
    asks:
      - Come si calcola la coppia di picco?
      - Che cos'è Ks?
      - Come incidono i cicli frequenti sul dimensionamento?
      - formula di T2max
      - C'è un fattore di servizio per l'AF?
  de:
    title: Spitzenmoment und Faktor Ks
    text: >-
      Das Spitzenmoment T2max ist das Spitzenmoment des Motors mal Übersetzung, Faktor Ks und
      Wirkungsgrad. Ks ist 1,0 bis 1000 Zyklen pro Stunde, 1,1 bis 1500, 1,3 bis 2000, 1,6 bis 3000
      und 1,8 bis 5000.
    asks:
      - Wie berechnet man das Spitzenmoment?
      - Was ist Ks?
      - Wie wirken sich häufige Zyklen auf die Auslegung aus?
      - Formel für T2max
      - Gibt es einen Betriebsfaktor für das AF?

- id: mean_speed
  section: Sizing
  lines: [272, 274]
  en:
    title: Mean output speed
    text: >-
      The mean speed n2m is the time-weighted average over acceleration, constant speed and braking,
      where each ramp counts at half the constant speed. The rated output speed n2N is the rated
      input speed divided by the ratio.
    asks:
      - How is the mean speed calculated?
      - formula for n2m
      - What speed is used for the ramps?
      - What is n2N?
      - average speed over a cycle
  it:
    title: Velocità media in uscita
    text: >-
      La velocità media n2m è la media nel tempo di accelerazione, tratto costante e decelerazione,
      con le rampe a metà della velocità costante. La velocità nominale in uscita n2N è quella
      nominale in entrata divisa per il rapporto.
    asks:
      - Come si calcola la velocità media?
      - formula di n2m
      - Che velocità si usa per le rampe?
      - Che cos'è n2N?
      - velocità media del ciclo
  de:
    title: Mittlere Abtriebsdrehzahl
    text: >-
      Die mittlere Drehzahl n2m ist das zeitliche Mittel über Beschleunigen, Konstantfahrt und
      Bremsen, wobei jede Rampe mit halber Drehzahl zählt. Die Nenn-Abtriebsdrehzahl n2N ist die
      Nenn-Antriebsdrehzahl geteilt durch die Übersetzung.
    asks:
      - Wie berechnet man die mittlere Drehzahl?
      - Formel für n2m
      - Welche Drehzahl gilt für die Rampen?
      - Was ist n2N?
      - Durchschnittsdrehzahl im Zyklus

- id: mean_loads
  section: Sizing
  lines: [276, 278]
  en:
    title: Mean shaft loads
    text: >-
      The mean radial load F2rm and the mean axial load F2am are cubic means over the moving phases,
      weighted by speed times duration, just like the mean torque.
    asks:
      - How do I average a varying radial load?
      - formula for F2rm
      - mean axial load over a cycle
      - What if the shaft load changes during the cycle?
      - equivalent bearing load
  it:
    title: Carichi medi sull'albero
    text: >-
      Il carico radiale medio F2rm e l'assiale medio F2am sono medie cubiche sulle fasi di moto,
      pesate con velocità per durata, come la coppia media.
    asks:
      - Come si media un carico radiale variabile?
      - formula di F2rm
      - carico assiale medio nel ciclo
      - E se il carico sull'albero varia nel ciclo?
      - carico equivalente sui cuscinetti
  de:
    title: Mittlere Wellenlasten
    text: >-
      Die mittlere Radiallast F2rm und die mittlere Axiallast F2am sind kubische Mittel über die
      Bewegungsphasen, gewichtet mit Drehzahl mal Dauer, wie beim mittleren Moment.
    asks:
      - Wie mittelt man eine wechselnde Radiallast?
      - Formel für F2rm
      - mittlere Axiallast im Zyklus
      - Was, wenn sich die Wellenlast im Zyklus ändert?
      - äquivalente Lagerlast

- id: load_conditions_explained
  section: Output shaft loads
  lines: [280, 294]
  also: [[129, 129]]
  en:
    title: Conditions of the permitted shaft loads
    text: >-
      The tabled shaft loads hold at the middle of the output shaft and at 100 rpm. For other speeds
      the catalog has a graph, based on a bearing life of over 30 000 hours, which is missing from
      the text.
    asks:
      - Where on the shaft does the radial load rating apply?
      - At what speed are the shaft loads given?
      - Does the radial load depend on speed?
      - What do the permitted loads depend on?
      - conditions for F2rB
  it:
    title: Condizioni dei carichi ammessi
    text: >-
      I carichi in tabella valgono a metà dell'albero di uscita e a 100 giri/min. Per altre velocità
      il catalogo ha un grafico, basato su oltre 30 000 ore di durata dei cuscinetti, che manca nel
      testo.
    asks:
      - In che punto dell'albero vale il carico radiale?
      - A che velocità sono dati i carichi?
      - Il carico radiale dipende dalla velocità?
      - Da che cosa dipendono i carichi ammessi?
      - condizioni per F2rB
  de:
    title: Bedingungen der zulässigen Wellenlasten
    text: >-
      Die Tabellenlasten gelten in der Mitte der Abtriebswelle und bei 100 U/min. Für andere
      Drehzahlen hat der Katalog ein Diagramm für über 30 000 Stunden Lagerlebensdauer, das im Text
      fehlt.
    asks:
      - Wo an der Welle gilt die Radiallast?
      - Für welche Drehzahl gelten die Wellenlasten?
      - Hängt die Radiallast von der Drehzahl ab?
      - Wovon hängen die zulässigen Lasten ab?
      - Bedingungen für F2rB

- id: axial_rule
  section: Output shaft loads
  lines: [296, 297]
  also: [[115, 115]]
  en:
    title: Permitted axial load
    text: >-
      By the catalog's formula, the permitted axial load is 0.2 times the permitted radial load. Its
      table lists much higher values, so ask the maker before going above the formula.
    asks:
      - How is the permitted axial load calculated?
      - axial load as a share of the radial load
      - formula for F2aB
      - Can it take thrust and radial load together?
      - Why are there two axial limits?
  it:
    title: Carico assiale ammesso
    text: >-
      Secondo la formula del catalogo il carico assiale ammesso è 0,2 volte il radiale ammesso. La
      tabella dà valori molto più alti: prima di superare la formula chieda al costruttore.
    asks:
      - Come si calcola il carico assiale ammesso?
      - carico assiale in rapporto al radiale
      - formula di F2aB
      - Regge insieme spinta e carico radiale?
      - Perché ci sono due limiti assiali?
  de:
    title: Zulässige Axiallast
    text: >-
      Nach der Katalogformel ist die zulässige Axiallast das 0,2-Fache der zulässigen Radiallast.
      Die Tabelle nennt viel höhere Werte; fragen Sie den Hersteller, bevor Sie über die Formel
      hinausgehen.
    asks:
      - Wie berechnet man die zulässige Axiallast?
      - Axiallast im Verhältnis zur Radiallast
      - Formel für F2aB
      - Verträgt es Axial- und Radiallast zugleich?
      - Warum gibt es zwei Axialgrenzen?

- id: off_centre_load
  section: Output shaft loads
  lines: [301, 308]
  en:
    title: Load off the middle of the shaft
    text: >-
      Where the radial force does not act at mid-shaft, multiply the permitted radial load by the
      load factor Kb. The graph that gives Kb is missing from the text, so ask the maker for it.
    asks:
      - What if the load is not at the middle of the shaft?
      - What is Kb?
      - pulley at the end of the shaft
      - How do I correct for an overhung load further out?
      - off-centre radial force
      - Our pulley sits right out on the tip, does that cut the allowed side pull?
      - The pinion can't go halfway along the shaft, how do I allow for that?
      - Do I have to knock something off when the belt runs further from the face?
      - What changes if the sideways force acts close to the shoulder instead of midway?
  it:
    title: Carico fuori mezzeria
    text: >-
      Se la forza radiale non agisce a metà albero, il carico radiale ammesso va moltiplicato per il
      fattore Kb. Il grafico di Kb manca nel testo: lo chieda al costruttore.
    asks:
      - E se il carico non è a metà albero?
      - Che cos'è Kb?
      - puleggia in punta all'albero
      - Come correggo per un carico più a sbalzo?
      - forza radiale fuori mezzeria
      - La puleggia sta proprio in punta, il tiro laterale ammesso cala?
      - Il pignone non può stare a metà albero, come ne tengo conto?
      - Devo togliere qualcosa se la cinghia lavora più a sbalzo?
      - Cosa cambia se lo sforzo laterale agisce vicino allo spallamento invece che a metà?
  de:
    title: Last außerhalb der Wellenmitte
    text: >-
      Greift die Radialkraft nicht in Wellenmitte an, wird die zulässige Radiallast mit dem
      Lastfaktor Kb multipliziert. Das Diagramm für Kb fehlt im Text; erfragen Sie ihn beim
      Hersteller.
    asks:
      - Was, wenn die Last nicht in Wellenmitte angreift?
      - Was ist Kb?
      - Riemenscheibe am Wellenende
      - Wie korrigiere ich für eine weiter außen liegende Last?
      - außermittige Radialkraft
      - Unsere Riemenscheibe sitzt ganz vorn, sinkt dadurch der erlaubte Seitenzug?
      - Das Ritzel kann nicht mittig auf die Welle, wie berücksichtige ich das?
      - Muss ich etwas abziehen, wenn der Riemen weiter außen läuft?
      - Was ändert sich, wenn die Querkraft nah am Bund statt mittig angreift?
