- id: rating_basis
  section: Nominal performance
  lines: [460, 468]
  en:
    text: >-
      The rating is for a uniform load, 1 start per hour, 8 hours a day and 20 °C. Other duties need
      the service factors, and the thermal power must be checked too.
  it:
    text: >-
      Il dato vale per carico uniforme, 1 avviamento all'ora, 8 ore al giorno e 20 °C. Altri
      impieghi richiedono i fattori di servizio, e va verificata anche la potenza termica.
  de:
    text: >-
      Der Wert gilt für gleichmäßige Last, 1 Anlauf pro Stunde, 8 Stunden täglich und 20 °C. Andere
      Einsätze erfordern die Betriebsfaktoren, und auch die Wärmegrenzleistung ist zu prüfen.

- id: thermal_basis
  section: Thermal power
  lines: [220, 220]
  en:
    text: >-
      It holds at 20 °C ambient for up to 3 hours of continuous running. Beyond this power the
      gearbox needs forced cooling.
  it:
    text: >-
      Vale a 20 °C ambiente per un massimo di 3 ore di marcia continua. Oltre questa potenza serve
      il raffreddamento forzato.
  de:
    text: >-
      Sie gilt bei 20 °C Umgebung für bis zu 3 Stunden Dauerlauf. Oberhalb dieser Leistung ist
      Zwangskühlung nötig.

- id: efficiency_basis
  section: Technical summary
  lines: [381, 381]
  also: [[410, 410]]
  en:
    text: >-
      The range is for gearboxes without an additional output.
  it:
    text: >-
      Il campo vale per rinvii privi di uscita supplementare.
  de:
    text: >-
      Der Bereich gilt für Getriebe ohne Zusatzabtrieb.

- id: shaft_load_basis
  section: Radial and axial shaft loads
  lines: [1283, 1285]
  en:
    text: >-
      The limit holds at 1500 rpm input and nominal performance. Other conditions need a specific
      check.
  it:
    text: >-
      Il limite vale a 1500 giri/min in entrata e alle prestazioni nominali. Altre condizioni vanno
      verificate caso per caso.
  de:
    text: >-
      Die Grenze gilt bei 1500 U/min am Antrieb und Nennleistung. Andere Bedingungen sind eigens zu
      prüfen.

- id: drawing_letters
  section: Overall dimensions
  lines: [617, 645]
  en:
    text: >-
      The drawings are missing from our copy, so the meaning of a letter is read from its values.
      Check the maker's drawing before machining.
  it:
    text: >-
      Nella nostra copia mancano i disegni, quindi il significato delle lettere è dedotto dai
      valori. Prima di lavorare i pezzi, controllare il disegno del costruttore.
  de:
    text: >-
      In unserer Fassung fehlen die Zeichnungen; die Bedeutung der Buchstaben ist aus den Werten
      erschlossen. Vor der Fertigung bitte die Herstellerzeichnung prüfen.

- id: scheme_basis
  section: Kinematic schemes
  lines: [1027, 1076]
  also: [[1138, 1138]]
  en:
    text: >-
      The text ties schemes to the outputs M2, H and S1 only. Those of M1, R1, S2 and R2 are
      inferred, so confirm them on the maker's drawings.
  it:
    text: >-
      Il testo associa gli schemi solo alle uscite M2, H e S1. Quelli di M1, R1, S2 e R2 sono
      dedotti e vanno confermati sui disegni del costruttore.
  de:
    text: >-
      Der Text ordnet nur den Abtrieben M2, H und S1 Schemata zu. Die von M1, R1, S2 und R2 sind
      erschlossen und anhand der Herstellerzeichnungen zu bestätigen.

- id: seal_sizes
  section: Materials and components
  lines: [132, 133]
  en:
    text: >-
      Viton shaft seals are available on request. The catalog gives no seal dimensions; order seals
      with the serial number.
  it:
    text: >-
      A richiesta i paraoli sono in Viton. Il catalogo non ne dà le misure: ordinarli con il numero
      di serie.
  de:
    text: >-
      Wellendichtringe aus Viton gibt es auf Anfrage. Maße nennt der Katalog nicht; bestellen Sie
      mit der Seriennummer.
