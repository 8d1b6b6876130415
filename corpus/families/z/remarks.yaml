- id: holding_is_no_rating
  section: Backstop
  lines: [183, 185]
  en:
    text: >-
      This is what the backstop holds at standstill, not what the gearbox can transmit. The
      gearbox's own rating, which our text lacks, may be lower and must be checked separately.
  it:
    text: >-
      È la coppia che l'antiritorno trattiene da fermo, non quella che il riduttore può trasmettere.
      La coppia nominale del riduttore, assente nel nostro testo, può essere inferiore e va
      verificata a parte.
  de:
    text: >-
      Das ist das Haltemoment der Rücklaufsperre im Stillstand, nicht das übertragbare Moment. Das
      Nennmoment des Getriebes fehlt in unserem Text, kann niedriger sein und ist gesondert zu
      prüfen.

- id: backstop_ratios_only
  section: Backstop
  lines: [215, 233]
  en:
    text: These are the ratios of the backstop table. The full list of ratios is not in our text.
  it:
    text: >-
      Sono i rapporti della tabella dell'antiritorno. L'elenco completo dei rapporti non è nel
      nostro testo.
  de:
    text: >-
      Das sind die Übersetzungen aus der Tabelle der Rücklaufsperre. Die vollständige Liste fehlt in
      unserem Text.

- id: backlash_range
  section: Angular backlash
  lines: [363, 373]
  en:
    text: >-
      The catalog gives approximate ranges: 10 to 16 arcmin for Z..A, 16 to 20 for Z..B and 20 to 25
      for Z..C. As a single figure we give the upper end.
  it:
    text: >-
      Il catalogo dà campi indicativi: da 10 a 16 primi per Z..A, da 16 a 20 per Z..B e da 20 a 25
      per Z..C. Come valore unico diamo l'estremo superiore.
  de:
    text: >-
      Der Katalog nennt Richtwerte: 10 bis 16 Winkelminuten für Z..A, 16 bis 20 für Z..B und 20 bis
      25 für Z..C. Als Einzelwert nennen wir die obere Grenze.

- id: second_input_fit
  section: Second input
  lines: [20, 20]
  en:
    text: The diameter D3 has the tolerance g6.
  it:
    text: Il diametro D3 è in tolleranza g6.
  de:
    text: Der Durchmesser D3 hat die Toleranz g6.

- id: output_shaft_fit
  section: Accessories
  lines: [48, 48]
  en:
    text: The diameter D has the tolerance h6.
  it:
    text: Il diametro D è in tolleranza h6.
  de:
    text: Der Durchmesser D hat die Toleranz h6.

- id: flange_fit
  section: Accessories
  lines: [112, 112]
  en:
    text: The dimension G has the tolerance G6.
  it:
    text: La quota G è in tolleranza G6.
  de:
    text: Das Maß G hat die Toleranz G6.

- id: screw_torque
  section: Accessories
  lines: [79, 79]
  en:
    text: >-
      The catalog does not explain TS. We read it as the tightening torque of the shrink disc's
      screws; it is not the torque that the disc transmits.
  it:
    text: >-
      Il catalogo non spiega TS. Lo intendiamo come coppia di serraggio delle viti del calettatore;
      non è la coppia trasmissibile.
  de:
    text: >-
      Der Katalog erklärt TS nicht. Wir lesen es als Anzugsmoment der Schrauben der Schrumpfscheibe;
      es ist nicht das übertragbare Moment.
