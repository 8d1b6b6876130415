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
  it:
    title: Quantità di olio
    text: >-
      Il catalogo non indica la quantità di olio dell'UDL. Riempia con un olio in elenco finché il
      livello appare nella spia.
    asks:
      - Quanto olio contiene il variatore?
  de:
    title: Ölmenge
    text: >-
      Der Katalog nennt für das UDL keine Ölmenge. Füllen Sie ein aufgeführtes Öl ein, bis der Stand
      im Schauglas erscheint.
    asks:
      - Wie viel Öl fasst das Verstellgetriebe?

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
  it:
    title: Cambio dell'olio
    text: >-
      Il catalogo non indica un intervallo di cambio olio per l'UDL, né dice che valgano quelli dei
      riduttori Tramec.
    asks:
      - Quando si cambia l'olio del variatore?
  de:
    title: Ölwechsel
    text: >-
      Der Katalog nennt für das UDL keine Ölwechselfrist und sagt nicht, dass die Fristen der
      Tramec-Zahnradgetriebe gelten.
    asks:
      - Wann wird das Öl im Verstellgetriebe gewechselt?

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
