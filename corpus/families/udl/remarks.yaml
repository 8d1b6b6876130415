- id: torque_ends
  section: 10.5 Technical data
  lines: [799, 804]
  also: [[711, 711]]
  en:
    text: >-
      Torque is rated only at the two ends of the speed range: the higher value at the lowest speed,
      the lower one at top speed.
  it:
    text: >-
      La coppia è indicata solo ai due estremi del campo: il valore più alto alla velocità minima,
      il più basso alla massima.
  de:
    text: >-
      Das Drehmoment ist nur an den beiden Enden des Stellbereichs angegeben: der höhere Wert bei
      kleinster, der niedrigere bei größter Drehzahl.

- id: depends_on_motor
  section: 10.8 Dimensions
  lines: [858, 858]
  en:
    text: >-
      A, X and Y change with the motor that is fitted.
  it:
    text: >-
      A, X e Y cambiano con il motore montato.
  de:
    text: >-
      A, X und Y ändern sich mit dem angebauten Motor.

- id: letters_read
  section: 10.8 Dimensions
  lines: [853, 856]
  also: [[789, 791]]
  en:
    text: >-
      The drawing is missing from the text. We read D as the output shaft and L as the flange,
      because they match the order code.
  it:
    text: >-
      Nel testo manca il disegno. Leggiamo D come albero di uscita e L come flangia, perché
      coincidono con la designazione.
  de:
    text: >-
      Die Zeichnung fehlt im Text. Wir lesen D als Abtriebswelle und L als Flansch, weil sie zur
      Bestellbezeichnung passen.

- id: mass_scope
  section: 10.8 Dimensions
  lines: [853, 856]
  en:
    text: >-
      The catalog does not say whether this includes the motor.
  it:
    text: >-
      Il catalogo non dice se il motore è compreso.
  de:
    text: >-
      Der Katalog sagt nicht, ob der Motor enthalten ist.

- id: general_limits
  section: 1.7 Installation
  lines: [617, 617]
  en:
    text: >-
      This is Tramec's general limit for the surroundings of all its products; the UDL chapter gives
      none of its own.
  it:
    text: >-
      È il limite ambientale generale di Tramec per tutti i prodotti; il capitolo UDL non ne dà uno
      proprio.
  de:
    text: >-
      Das ist Tramecs allgemeine Umgebungsgrenze für alle Produkte; das UDL-Kapitel nennt keine
      eigene.

- id: adjust_running
  section: 10.1 Operating principle
  lines: [715, 717]
  en:
    text: >-
      Change the speed only while the variator is turning. Adjusting it at standstill damages it.
  it:
    text: >-
      Cambi la velocità solo con il variatore in moto. Regolarlo da fermo lo danneggia.
  de:
    text: >-
      Verstellen Sie die Drehzahl nur im Lauf. Verstellen im Stillstand beschädigt das Getriebe.

- id: top_up
  section: 10.6 Lubrication
  lines: [814, 814]
  en:
    text: >-
      It is delivered filled. Once it is mounted, check that oil shows in the sight glass, and top
      up if it does not.
  it:
    text: >-
      È consegnato pieno. Dopo il montaggio controlli che l'olio si veda nella spia e, se serve,
      rabbocchi.
  de:
    text: >-
      Es kommt befüllt. Prüfen Sie nach dem Einbau, ob im Schauglas Öl zu sehen ist, und füllen Sie
      sonst nach.

- id: breather_kit
  section: 10.7 Mounting positions
  lines: [838, 843]
  en:
    text: >-
      Positions V1 and V3, and only these, take the breather plug kit.
  it:
    text: >-
      Le posizioni V1 e V3, e solo queste, richiedono il kit tappo di sfiato.
  de:
    text: >-
      Die Einbaulagen V1 und V3, und nur diese, brauchen das Entlüftungskit.
