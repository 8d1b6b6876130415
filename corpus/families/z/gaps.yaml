- id: ratings
  section: Backstop
  lines: [183, 187]
  also: [[245, 245]]
  covers: [rated_torque, peak_torque, rated_power, thermal_power, efficiency, static_efficiency, rated_input_speed, max_input_speed, output_speed, radial_load, axial_load, motor_sizes, mass, ratios]
  en:
    title: Ratings of the Z gearboxes
    text: >-
      Our text has no rating tables for the Z gearboxes: no rated torque, power, efficiency, speeds,
      shaft loads or mass. So a Z cannot be sized for a running torque from it; only its backstop
      can be checked, and the holding torques are no substitute.
    asks:
      - rated torque of a Z gearbox
      - which Z size for my motor
      - how much does the gearbox weigh
      - efficiency of the parallel shaft gearbox
  it:
    title: Prestazioni dei riduttori Z
    text: >-
      Il nostro testo non ha le tabelle delle prestazioni dei riduttori Z: mancano coppia nominale,
      potenza, rendimento, velocità, carichi sugli alberi e massa. Non si può quindi dimensionare
      uno Z per la coppia di lavoro; si può verificare solo l'antiritorno, le cui coppie non
      sostituiscono quelle nominali.
    asks:
      - coppia nominale di un riduttore Z
      - quale grandezza Z per il mio motore
      - quanto pesa il riduttore
      - rendimento del riduttore ad assi paralleli
  de:
    title: Leistungsdaten der Z-Getriebe
    text: >-
      Unser Text enthält keine Leistungstabellen der Z-Getriebe: weder Nennmoment, Leistung,
      Wirkungsgrad und Drehzahlen noch Wellenlasten und Masse. Ein Z lässt sich daraus nicht nach
      dem Betriebsmoment auslegen; prüfbar ist nur die Rücklaufsperre, deren Haltemomente kein
      Ersatz sind.
    asks:
      - Nennmoment eines Z-Getriebes
      - welche Z-Größe passt zu meinem Motor
      - wie schwer ist das Getriebe
      - Wirkungsgrad des Parallelwellengetriebes

- id: no_backstop
  section: Backstop
  lines: [167, 167]
  also: [[215, 233]]
  covers: [holding_torque]
  en:
    title: Where there is no holding torque
    text: >-
      The backstop is offered only for Z..B and Z..C, and only with the ratios of its table. Z..A
      gearboxes cannot have one.
    asks:
      - holding torque of a single-stage Z
      - backstop for Z..A
  it:
    title: Dove manca la coppia dell'antiritorno
    text: >-
      L'antiritorno è offerto solo per Z..B e Z..C, e solo con i rapporti della sua tabella. I
      riduttori Z..A non possono averlo.
    asks:
      - coppia antiritorno di uno Z monostadio
      - antiretro per Z..A
  de:
    title: Wo es kein Haltemoment gibt
    text: >-
      Die Rücklaufsperre gibt es nur für Z..B und Z..C und nur mit den Übersetzungen ihrer Tabelle.
      Z..A-Getriebe sind damit nicht lieferbar.
    asks:
      - Haltemoment eines einstufigen Z
      - Rücklaufsperre für Z..A

- id: drawings
  section: Accessories
  lines: [108, 118]
  also: [[17, 26], [42, 54]]
  covers: [dimension, shaft_diameter, shaft_length, key, z_hollow_bore]
  en:
    title: Dimensions and drawings
    text: >-
      Our text gives Z dimensions only for the accessories, by letter; the drawings and the
      gearbox's own dimensions are missing. It lists no output flange for Z225A, Z200B and Z200C,
      and no second input for Z..A.
    asks:
      - what does this dimension letter mean
      - overall dimensions of the gearbox
      - output flange for the largest size
      - hollow shaft bore
  it:
    title: Dimensioni e disegni
    text: >-
      Il nostro testo dà le quote Z solo per gli accessori, per lettera; mancano i disegni e le
      dimensioni del riduttore. Non riporta la flangia uscita per Z225A, Z200B e Z200C, né la
      seconda entrata per Z..A.
    asks:
      - che cosa indica questa lettera
      - ingombri del riduttore
      - flangia uscita per la grandezza maggiore
      - foro dell'albero cavo
  de:
    title: Maße und Zeichnungen
    text: >-
      Unser Text nennt Z-Maße nur für das Zubehör, nach Buchstaben; Zeichnungen und die Maße des
      Getriebes selbst fehlen. Für Z225A, Z200B und Z200C ist kein Abtriebsflansch aufgeführt, für
      Z..A kein zweiter Antrieb.
    asks:
      - was bedeutet dieser Maßbuchstabe
      - Außenmaße des Getriebes
      - Abtriebsflansch für die größte Baugröße
      - Bohrung der Hohlwelle

- id: viewing_side
  section: Backstop
  lines: [169, 177]
  en:
    title: Side from which CW and AW are seen
    text: >-
      State the free direction of the output shaft, CW or AW, in the order. The drawing that shows
      from which side it is seen is missing from our text, so confirm it with Tramec.
    asks:
      - from which side is clockwise seen
      - do I need CW or AW
  it:
    title: Lato da cui si guardano CW e AW
    text: >-
      Nell'ordine va indicato il senso libero dell'albero lento, CW o AW. Nel nostro testo manca il
      disegno che mostra da che lato si guarda: confermarlo con Tramec.
    asks:
      - da che lato si guarda il senso orario
      - mi serve CW o AW
  de:
    title: Blickrichtung für CW und AW
    text: >-
      In der Bestellung die freie Drehrichtung der Abtriebswelle angeben, CW oder AW. Die Zeichnung
      mit der Blickrichtung fehlt in unserem Text; bitte mit Tramec abstimmen.
    asks:
      - von welcher Seite gilt der Uhrzeigersinn
      - brauche ich CW oder AW

- id: order_code
  section: Backstop
  lines: [167, 177]
  covers: [code]
  en:
    title: Order code
    text: >-
      Our text has no order code for the Z gearboxes; ask Tramec or your distributor for the
      designation. With a backstop, the order must state the direction of rotation, CW or AW.
    asks:
      - how do I order a Z gearbox
      - part number of a Z with backstop
  it:
    title: Codice di ordinazione
    text: >-
      Il nostro testo non contiene la designazione dei riduttori Z; chiedere la sigla a Tramec o al
      distributore. Con l'antiritorno l'ordine deve indicare il senso di rotazione, CW o AW.
    asks:
      - come ordino un riduttore Z
      - sigla di uno Z con antiritorno
  de:
    title: Bestellbezeichnung
    text: >-
      Unser Text enthält keinen Bestellschlüssel für die Z-Getriebe; die Bezeichnung bitte bei
      Tramec oder beim Händler erfragen. Mit Rücklaufsperre muss die Bestellung die Drehrichtung
      nennen, CW oder AW.
    asks:
      - wie bestelle ich ein Z-Getriebe
      - Bestellnummer eines Z mit Rücklaufsperre

- id: oil_quantity
  section: Installation
  lines: [603, 607]
  also: [[621, 625]]
  document: tramec-general
  covers: [oil_quantity, grease_quantity]
  en:
    title: Oil quantity
    text: >-
      The Tramec text that we have gives no oil quantities and does not say whether Z gearboxes come
      filled. The amount depends on the mounting position: see Tramec's use and maintenance manual.
    asks:
      - how much oil does it take
      - is it delivered with oil
      - oil capacity in litres
  it:
    title: Quantità d'olio
    text: >-
      Il testo Tramec di cui disponiamo non dà le quantità d'olio e non dice se i riduttori Z
      arrivano già riempiti. La quantità dipende dalla posizione di montaggio: vedere il manuale
      Tramec di uso e manutenzione.
    asks:
      - quanto olio ci va
      - viene fornito con l'olio
      - litri di olio
  de:
    title: Ölmenge
    text: >-
      Der uns vorliegende Tramec-Text nennt keine Ölmengen und sagt nicht, ob Z-Getriebe befüllt
      geliefert werden. Die Menge hängt von der Einbaulage ab: siehe Tramecs Betriebs- und
      Wartungsanleitung.
    asks:
      - wie viel Öl kommt hinein
      - wird es mit Öl geliefert
      - Füllmenge in Litern

- id: atex
  section: Accessories
  lines: [28, 32]
  en:
    title: Explosive atmospheres
    text: >-
      The Tramec text that we have says nothing of ATEX or explosive atmospheres, so we cannot
      propose these gearboxes for one.
    asks:
      - is there an ATEX version
      - can it run in an explosive atmosphere
  it:
    title: Atmosfere esplosive
    text: >-
      Il testo Tramec di cui disponiamo non parla di ATEX né di atmosfere esplosive, quindi non
      possiamo proporvi questi riduttori.
    asks:
      - esiste la versione ATEX
      - può lavorare in atmosfera esplosiva
  de:
    title: Explosionsgefährdete Bereiche
    text: >-
      Der uns vorliegende Tramec-Text sagt nichts zu ATEX oder explosionsfähiger Atmosphäre; dafür
      können wir diese Getriebe nicht vorschlagen.
    asks:
      - gibt es eine ATEX-Ausführung
      - darf es im Ex-Bereich laufen

- id: other_data
  section: Accessories
  lines: [28, 32]
  covers: [noise, protection, life, stiffness, inertia, bearing, seal]
  en:
    title: Data not given
    text: >-
      The Tramec text that we have gives no noise level, degree of protection, service life,
      stiffness, inertia, or bearing and seal sizes.
    asks:
      - how loud is it
      - which IP rating
      - which bearings and seals are fitted
      - how long does it last
  it:
    title: Dati non indicati
    text: >-
      Il testo Tramec di cui disponiamo non indica rumorosità, grado di protezione, durata,
      rigidezza, inerzia né le misure di cuscinetti e tenute.
    asks:
      - quanto rumore fa
      - che grado IP ha
      - che cuscinetti e paraoli monta
      - quanto dura
  de:
    title: Nicht genannte Daten
    text: >-
      Der uns vorliegende Tramec-Text nennt weder Geräusch, Schutzart, Lebensdauer, Steifigkeit und
      Trägheitsmoment noch Lager- und Dichtungsgrößen.
    asks:
      - wie laut ist es
      - welche Schutzart hat es
      - welche Lager und Dichtringe sind verbaut
      - wie lange hält es
