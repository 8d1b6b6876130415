- id: torque_curve
  section: 10.5 Technical data
  lines: [799, 804]
  en:
    title: Torque between the end speeds
    text: >-
      The catalog has no torque curve and no sizing procedure for the UDL. Above the lowest speed we
      rely only on the torque rated at top speed.
    asks:
      - torque curve
      - What torque is there at mid speed?
  it:
    title: Coppia alle velocità intermedie
    text: >-
      Il catalogo non ha una curva di coppia né una procedura di scelta per l'UDL. Sopra la velocità
      minima contiamo solo sulla coppia indicata alla velocità massima.
    asks:
      - curva di coppia
      - Che coppia ho a metà campo?
  de:
    title: Drehmoment zwischen den Enddrehzahlen
    text: >-
      Der Katalog enthält für das UDL weder Drehmomentkurve noch Auswahlverfahren. Oberhalb der
      kleinsten Drehzahl rechnen wir nur mit dem Drehmoment bei größter Drehzahl.
    asks:
      - Drehmomentkurve
      - Welches Drehmoment gilt bei mittlerer Drehzahl?

- id: quantity
  section: 10.6 Lubrication
  lines: [812, 826]
  covers: [oil_quantity, grease_quantity]
  en:
    title: Oil quantity
    text: >-
      The catalog gives no oil quantity for the UDL. Fill it with a listed transmission fluid until
      the level shows in the sight glass.
    asks:
      - How much oil does the variator hold?
      - How many litres go into the variator when it is empty?
      - I have drained the speed changer, is one bottle enough to refill it?
      - What is the sump capacity of the variator, so I can buy enough?
      - Does the variator take more litres when it stands upright?
      - What fill volume do I write on the variator's service card?
  it:
    title: Quantità di olio
    text: >-
      Il catalogo non indica la quantità di olio dell'UDL. Riempia con un olio in elenco finché il
      livello appare nella spia.
    asks:
      - Quanto olio contiene il variatore?
      - Quanti litri vanno nel variatore quando è vuoto?
      - Ho svuotato il variatore, basta una bottiglia per riempirlo?
      - Che capienza ha il variatore, così compro olio a sufficienza?
      - Il variatore tiene più litri se sta in piedi?
      - Che quantità scrivo sulla scheda di lubrificazione del motovariatore?
  de:
    title: Ölmenge
    text: >-
      Der Katalog nennt für das UDL keine Ölmenge. Füllen Sie ein aufgeführtes Öl ein, bis der Stand
      im Schauglas erscheint.
    asks:
      - Wie viel Öl fasst das Verstellgetriebe?
      - Wie viele Liter gehen in den leeren Variator hinein?
      - Ich habe das Regelgetriebe entleert, reicht eine Flasche zum Befüllen?
      - Welches Fassungsvermögen hat das Verstellgetriebe, damit ich genug einkaufe?
      - Braucht der Variator mehr Liter, wenn er hochkant steht?
      - Welche Füllmenge trage ich in die Wartungskarte vom Regelgetriebe ein?

- id: interval
  section: 10.6 Lubrication
  lines: [812, 826]
  covers: [oil_change]
  en:
    title: Oil change
    text: >-
      The catalog gives no oil change interval for the UDL, and does not say that the intervals of
      Tramec's gearboxes apply to it.
    asks:
      - When is the variator's oil changed?
      - After how many hours do I swap the fluid in the variator?
      - The speed changer has had the same oil for years, is it overdue?
      - Does a new variator need its first fill drained early?
      - Is the variator filled for life or does its fluid need renewing?
      - For our service plan, how often does the variator get fresh fluid?
  it:
    title: Cambio dell'olio
    text: >-
      Il catalogo non indica un intervallo di cambio olio per l'UDL, né dice che valgano quelli dei
      riduttori Tramec.
    asks:
      - Quando si cambia l'olio del variatore?
      - Dopo quante ore devo rifare l'olio al variatore?
      - Il variatore ha lo stesso olio da anni, è ora di sostituirlo?
      - A un variatore nuovo va tolto presto il primo olio?
      - Il variatore è lubrificato a vita o l'olio va rinnovato?
      - Per il piano di manutenzione, ogni quanto va olio nuovo nel motovariatore?
  de:
    title: Ölwechsel
    text: >-
      Der Katalog nennt für das UDL keine Ölwechselfrist und sagt nicht, dass die Fristen der
      Tramec-Zahnradgetriebe gelten.
    asks:
      - Wann wird das Öl im Verstellgetriebe gewechselt?
      - Nach wie vielen Stunden muss das Öl aus dem Variator raus?
      - Im Regelgetriebe ist seit Jahren dasselbe Öl, ist das überfällig?
      - Muss bei einem neuen Variator die Erstfüllung früh abgelassen werden?
      - Ist das Verstellgetriebe lebensdauergeschmiert oder muss das Öl erneuert werden?
      - Für unseren Wartungsplan, wie oft bekommt das Regelgetriebe frisches Öl?

- id: shaft_loads
  section: 10.5 Technical data
  lines: [799, 804]
  covers: [radial_load, axial_load]
  en:
    title: Shaft loads
    text: >-
      The catalog gives no permitted radial or axial load for the UDL.
    asks:
      - Can I put a pulley on the variator's shaft?
  it:
    title: Carichi sull'albero
    text: >-
      Il catalogo non indica carichi radiali o assiali ammessi per l'UDL.
    asks:
      - Posso montare una puleggia sull'albero del variatore?
  de:
    title: Wellenlasten
    text: >-
      Der Katalog nennt für das UDL keine zulässige Radial- oder Axiallast.
    asks:
      - Darf eine Riemenscheibe auf die Welle des Verstellgetriebes?

- id: other_data
  section: 10.5 Technical data
  lines: [799, 804]
  covers: [efficiency, static_efficiency, noise, backlash, stiffness, inertia, life, protection, thermal_power, peak_torque, holding_torque, ratios, rated_input_speed, max_input_speed, bearing, seal]
  en:
    title: Further technical data
    text: >-
      The catalog gives no such figure for the UDL. Its technical data are limited to motor, output
      speeds and torques.
    asks:
      - further technical data of the variator
  it:
    title: Altri dati tecnici
    text: >-
      Il catalogo non riporta questo dato per l'UDL. I dati tecnici si limitano a motore, velocità
      in uscita e coppie.
    asks:
      - altri dati tecnici del variatore
  de:
    title: Weitere technische Daten
    text: >-
      Der Katalog nennt diesen Wert für das UDL nicht. Die technischen Daten beschränken sich auf
      Motor, Abtriebsdrehzahlen und Drehmomente.
    asks:
      - weitere technische Daten des Verstellgetriebes

- id: drawings
  section: 10.8 Dimensions
  lines: [845, 856]
  also: [[831, 837]]
  covers: [shaft_length, key]
  en:
    title: Drawings
    text: >-
      The drawings of dimensions and mounting positions are missing from the text. Dimensions can be
      given by their letter, but not what each one measures.
    asks:
      - drawing of the variator
      - Where are the plugs?
  it:
    title: Disegni
    text: >-
      Nel testo mancano i disegni delle dimensioni e delle posizioni di montaggio. Le quote si
      possono dare per lettera, ma non che cosa misura ciascuna.
    asks:
      - disegno del variatore
      - Dove sono i tappi?
  de:
    title: Zeichnungen
    text: >-
      Die Zeichnungen der Maße und Einbaulagen fehlen im Text. Maße lassen sich nach Buchstaben
      angeben, aber nicht, was jedes misst.
    asks:
      - Zeichnung des Verstellgetriebes
      - Wo sitzen die Verschlussschrauben?

- id: foot_code
  section: 10.4 Designation
  lines: [789, 791]
  also: [[764, 764]]
  en:
    title: Code of the foot version
    text: >-
      A foot can be fitted, but the order code lists only flanges. Ask Tramec how to order it.
    asks:
      - order code for foot mounting
  it:
    title: Codice della versione con piede
    text: >-
      Si può montare un piede, ma la designazione elenca solo flange. Chieda a Tramec come
      ordinarlo.
    asks:
      - codice della versione con piedi
  de:
    title: Bezeichnung der Fußausführung
    text: >-
      Ein Fuß lässt sich anbauen, doch die Bestellbezeichnung führt nur Flansche auf. Fragen Sie
      Tramec, wie er zu bestellen ist.
    asks:
      - Bestellbezeichnung für Fußausführung

- id: atex
  section: 10.3 Characteristics
  lines: [761, 769]
  en:
    title: Explosive atmospheres
    text: >-
      The catalog gives no ATEX approval for the UDL, so it cannot be selected for an explosive
      atmosphere.
    asks:
      - Is the variator ATEX certified?
  it:
    title: Atmosfere esplosive
    text: >-
      Il catalogo non riporta certificazioni ATEX per l'UDL, che quindi non si può selezionare per
      atmosfere esplosive.
    asks:
      - Il variatore è certificato ATEX?
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der Katalog nennt für das UDL keine ATEX-Zulassung; für explosionsfähige Atmosphäre lässt es
      sich nicht auswählen.
    asks:
      - Hat das Verstellgetriebe eine ATEX-Zulassung?

- id: slipping
  section: 10.1 Operating principle
  lines: [703, 717]
  en:
    title: Slipping and unsteady speed
    text: >-
      The catalog has no fault finding for a UDL that slips, loses speed or does not hold its
      setting, and gives no figure for slip.
    asks:
      - The variator slips as soon as we load it, what is wrong?
      - The output speed keeps hunting up and down by itself, why?
      - It no longer reaches the top speed it used to, is it worn?
      - The motor is spinning but the variator's shaft has stopped, what failed?
      - The speed setting creeps away during the shift, how do I fix that?
      - How much slip is normal before the friction discs are finished?
  it:
    title: Slittamento e velocità instabile
    text: >-
      Il catalogo non ha una ricerca guasti per un UDL che slitta, perde giri o non tiene la
      regolazione, e non indica lo scorrimento.
    asks:
      - Il variatore slitta appena lo carichiamo, cosa c'è che non va?
      - I giri in uscita salgono e scendono da soli, perché?
      - Non arriva più alla velocità massima di una volta, è consumato?
      - Il motore gira ma l'albero del variatore resta fermo, cosa ha ceduto?
      - La regolazione si sposta da sola durante il turno, come rimedio?
      - Quanto slittamento è normale prima che i dischi siano finiti?
  de:
    title: Rutschen und schwankende Drehzahl
    text: >-
      Der Katalog enthält keine Fehlersuche für ein UDL, das rutscht, Drehzahl verliert oder die
      Einstellung nicht hält, und nennt keinen Schlupf.
    asks:
      - Der Variator rutscht durch, sobald Last kommt, was stimmt da nicht?
      - Die Drehzahl am Abtrieb schwankt von allein auf und ab, warum?
      - Es erreicht die frühere Höchstdrehzahl nicht mehr, ist es verschlissen?
      - Der Motor dreht, aber die Welle vom Regelgetriebe steht, was ist defekt?
      - Die Einstellung wandert während der Schicht weg, wie behebe ich das?
      - Wie viel Schlupf ist normal, bevor die Reibscheiben hinüber sind?

- id: control_work
  section: 10.1 Operating principle
  lines: [695, 695]
  en:
    title: Work on the speed control
    text: >-
      The catalog does not say how to free, repair or move the control of the UDL, or how to set its
      end stops.
    asks:
      - The handwheel is jammed even with the motor running, how do I free it?
      - The knob spins loosely and the speed stays the same, what broke?
      - Can I move the handwheel over to the other side of the variator?
      - How do I reset the end stops of the speed adjustment?
      - The adjusting knob has snapped off, how do I replace it?
      - Can I put a limit on the wheel so operators can't go too fast?
  it:
    title: Interventi sul comando
    text: >-
      Il catalogo non dice come sbloccare, riparare o spostare il comando dell'UDL, né come
      registrarne i finecorsa.
    asks:
      - Il volantino è bloccato anche a motore acceso, come lo libero?
      - La manopola gira a vuoto e i giri non cambiano, cosa si è rotto?
      - Posso spostare il volantino dall'altra parte del variatore?
      - Come si registrano i fermi di fine corsa della regolazione?
      - Il pomello di regolazione si è spezzato, come lo sostituisco?
      - Posso mettere un fermo al volantino perché gli operatori non vadano troppo forte?
  de:
    title: Arbeiten an der Verstellung
    text: >-
      Der Katalog sagt nicht, wie man die Verstellung des UDL gängig macht, repariert oder versetzt
      und wie man ihre Anschläge einstellt.
    asks:
      - Das Handrad klemmt auch bei laufendem Motor, wie mache ich es gängig?
      - Der Knopf dreht leer durch und die Drehzahl bleibt gleich, was ist gebrochen?
      - Kann ich das Handrad auf die andere Seite vom Variator umsetzen?
      - Wie justiere ich die Endanschläge der Drehzahlverstellung neu?
      - Der Verstellknopf ist abgebrochen, wie tausche ich ihn aus?
      - Kann ich das Handrad begrenzen, damit die Bediener nicht zu schnell fahren?

- id: remote_control
  section: 10.4 Designation
  lines: [783, 791]
  en:
    title: Remote control and speed indicator
    text: >-
      The catalog lists no servomotor, remote control, speed indicator or sensor for the UDL.
    asks:
      - Can the variator be adjusted electrically from the control cabinet?
      - Is there a little servo so the PLC can set the speed?
      - Can I get a dial in the handwheel that shows the setting?
      - Is a rev counter or digital readout offered for the variator?
      - It sits out of reach, is there a remote control for it?
      - Can it come with a sensor that feeds back the actual speed?
  it:
    title: Comando a distanza e indicatore
    text: >-
      Il catalogo non elenca per l'UDL servomotori, comandi a distanza, indicatori di velocità o
      sensori.
    asks:
      - Il variatore si può regolare elettricamente dal quadro di comando?
      - C'è un servocomando per far impostare i giri al PLC?
      - Posso avere un indicatore a orologio nel volantino che mostra la posizione?
      - È previsto un contagiri o un display digitale per il variatore?
      - È montato dove non si arriva, esiste un comando a distanza?
      - Si può avere con un sensore che rilevi i giri effettivi?
  de:
    title: Fernverstellung und Drehzahlanzeige
    text: >-
      Der Katalog führt für das UDL weder Stellmotor noch Fernverstellung, Drehzahlanzeige oder
      Sensor auf.
    asks:
      - Lässt sich der Variator elektrisch vom Schaltschrank aus verstellen?
      - Gibt es einen Stellmotor, damit die SPS die Drehzahl vorgibt?
      - Bekomme ich eine Anzeigeuhr im Handrad, die die Stellung zeigt?
      - Wird für das Regelgetriebe ein Drehzahlmesser oder eine Digitalanzeige angeboten?
      - Es sitzt außer Reichweite, gibt es dafür eine Fernbedienung?
      - Gibt es das mit einem Geber, der die tatsächliche Drehzahl zurückmeldet?

- id: other_motors
  section: 10.4 Designation
  lines: [783, 791]
  en:
    title: Inverters and special motors
    text: >-
      The catalog does not say whether the UDL may run on a frequency inverter, or with a
      single-phase, direct-current or brake motor.
    asks:
      - Can I feed the variator's motor from a frequency inverter as well?
      - Is the variator available with a single phase motor for a wall socket?
      - Can the speed changer be supplied with a brake motor?
      - We only have batteries on board, can a DC motor drive the variator?
      - Will a VFD in front of the mechanical variator damage it?
      - May I widen the variator's range by running its motor above mains frequency?
  it:
    title: Inverter e motori speciali
    text: >-
      Il catalogo non dice se l'UDL possa lavorare sotto inverter o con un motore monofase, a
      corrente continua o autofrenante.
    asks:
      - Posso alimentare il motore del variatore anche con un inverter?
      - Il variatore esiste con motore monofase da attaccare alla presa?
      - Il motovariatore si può avere con un motore autofrenante?
      - A bordo abbiamo solo batterie, il variatore va con un motore in continua?
      - Un inverter a monte del variatore meccanico lo può rovinare?
      - Posso allargare il campo del variatore mandando il motore oltre la frequenza di rete?
  de:
    title: Umrichter und Sondermotoren
    text: >-
      Der Katalog sagt nicht, ob das UDL am Frequenzumrichter oder mit Einphasen-, Gleichstrom- oder
      Bremsmotor laufen darf.
    asks:
      - Kann ich den Motor vom Variator zusätzlich über einen Frequenzumrichter speisen?
      - Gibt es das Regelgetriebe mit Einphasenmotor für die normale Steckdose?
      - Ist das Verstellgetriebe auch mit einem Bremsmotor lieferbar?
      - Wir haben nur Batterien an Bord, darf ein Gleichstrommotor den Variator antreiben?
      - Macht ein Umrichter vor dem mechanischen Regelgetriebe etwas kaputt?
      - Darf ich den Stellbereich erweitern, indem der Motor über Netzfrequenz läuft?
