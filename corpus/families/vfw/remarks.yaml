- id: rating_basis
  section: Technical data
  lines: [89, 89]
  also: [[96, 96], [538, 538]]
  en:
    text: >-
      Ratings hold for an input speed of 1400 rpm and a service factor of 1.
  it:
    text: >-
      Le prestazioni valgono per 1400 giri/min in entrata e fattore di servizio 1.
  de:
    text: >-
      Die Werte gelten für 1400 U/min am Antrieb und Betriebsfaktor 1.

- id: no_holding
  section: Service factor
  lines: [297, 297]
  en:
    text: >-
      A low static efficiency is no promise that the gearbox holds a load. Fit a brake, and for
      lifting consult Bonfiglioli.
  it:
    text: >-
      Un basso rendimento statico non garantisce che il riduttore trattenga il carico. Montare un
      freno e, per i sollevamenti, consultare Bonfiglioli.
  de:
    text: >-
      Ein niedriger statischer Wirkungsgrad ist keine Zusage, dass das Getriebe eine Last hält. Eine
      Bremse vorsehen und bei Hubwerken Bonfiglioli fragen.

- id: mid_shaft
  section: Checks after selection
  lines: [280, 280]
  en:
    text: >-
      Radial ratings hold for a force at the middle of the shaft end.
  it:
    text: >-
      I carichi radiali valgono per una forza applicata a metà della sporgenza dell'albero.
  de:
    text: >-
      Die Radiallasten gelten für eine Kraft in der Mitte des Wellenendes.

- id: ambient_limits
  section: Operating conditions for ATEX
  lines: [286, 286]
  en:
    text: >-
      These are limits of the ambient temperature, and the end values themselves are excluded.
  it:
    text: >-
      Sono limiti della temperatura ambiente, estremi esclusi.
  de:
    text: >-
      Das sind Grenzen der Umgebungstemperatur; die Grenzwerte selbst sind ausgeschlossen.

- id: geometric_fit
  section: Motor adapters
  lines: [668, 670]
  en:
    text: >-
      An adapter in this list fits geometrically; the motor's power still has to be checked against
      the rating.
  it:
    text: >-
      Le predisposizioni elencate sono compatibili geometricamente; la potenza del motore va
      comunque verificata.
  de:
    text: >-
      Ein aufgeführter Adapter passt geometrisch; die Motorleistung ist trotzdem zu prüfen.

- id: hybrid_reading
  section: Non-standard motors
  lines: [701, 728]
  en:
    text: >-
      Each hybrid pairing is offered from ratio 7 up to the ratio shown, as a geometric fit only.
      Standard IEC pairings are not in this table.
  it:
    text: >-
      Ogni abbinamento ibrido è offerto dal rapporto 7 fino a quello indicato, come sola
      compatibilità geometrica. Gli abbinamenti IEC standard non sono in questa tabella.
  de:
    text: >-
      Jede Hybridpaarung gibt es von Übersetzung 7 bis zur genannten, rein geometrisch betrachtet.
      IEC-Standardpaarungen stehen nicht in dieser Tabelle.

- id: bore_fit
  section: Dimensions
  lines: [1238, 1245]
  en:
    text: >-
      The output is a hollow shaft, with its bore to H7 and its keyway to H8.
  it:
    text: >-
      L'uscita è ad albero cavo, con foro in H7 e cava in H8.
  de:
    text: >-
      Der Abtrieb ist eine Hohlwelle mit Bohrung in H7 und Nut in H8.

- id: input_fit
  section: Dimensions
  lines: [1238, 1245]
  en:
    text: >-
      The solid input shaft is made to h6.
  it:
    text: >-
      L'albero veloce sporgente è in tolleranza h6.
  de:
    text: >-
      Die freie Antriebswelle hat die Toleranz h6.

- id: vf30_bore
  section: Customer's shaft
  lines: [1303, 1303]
  en:
    text: >-
      The bore of the VF 30 is taken from the diameter of the shaft that goes into it.
  it:
    text: >-
      Il foro del VF 30 è ricavato dal diametro dell'albero che vi si inserisce.
  de:
    text: >-
      Die Bohrung des VF 30 ist aus dem Durchmesser der einzusteckenden Welle abgeleitet.

- id: customer_shaft_fit
  section: Customer's shaft
  lines: [1302, 1310]
  en:
    text: >-
      A1 is a minimum; A2 is made to f7 and G to h9.
  it:
    text: >-
      A1 è un valore minimo; A2 è in tolleranza f7 e G in h9.
  de:
    text: >-
      A1 ist ein Mindestmaß; A2 hat die Toleranz f7, G die Toleranz h9.
