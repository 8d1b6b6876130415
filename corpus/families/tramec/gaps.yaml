- id: ratings
  section: Contents
  lines: [13, 30]
  covers: [rated_torque, peak_torque, rated_power, efficiency, static_efficiency, max_input_speed, output_speed, ratios, sizes, motor_sizes, mass, backlash, dimension, shaft_diameter, shaft_length, key, holding_torque]
  en:
    title: Rating chapters
    text: >-
      The chapters with the ratings and dimensions of the T, Z, P, M, R, L, RL and N series and the
      motors are missing from our Tramec text. We can work out what a gearbox must deliver, but
      cannot name a size.
    asks:
      - which Tramec size do I need
      - rated torque of a T series bevel helical gearbox
      - efficiency of a Tramec gearbox
      - data of the shaft-mounted P series
      - Tramec electric motor data
  it:
    title: Capitoli con le prestazioni
    text: >-
      Nel nostro testo Tramec mancano i capitoli con prestazioni e dimensioni delle serie T, Z, P,
      M, R, L, RL, N e dei motori. Possiamo calcolare che cosa deve garantire il riduttore, ma non
      indicare una grandezza.
    asks:
      - che grandezza Tramec mi serve
      - coppia nominale di un ortogonale serie T
      - rendimento di un riduttore Tramec
      - dati dei pendolari serie P
      - dati dei motori elettrici Tramec
  de:
    title: Kapitel mit Leistungsdaten
    text: >-
      In unserem Tramec-Text fehlen die Kapitel mit Leistungsdaten und Maßen der Reihen T, Z, P, M,
      R, L, RL, N und der Motoren. Wir können berechnen, was ein Getriebe leisten muss, aber keine
      Baugröße nennen.
    asks:
      - welche Tramec-Baugröße brauche ich
      - Nennmoment eines Kegelstirnradgetriebes T
      - Wirkungsgrad eines Tramec-Getriebes
      - Daten der Aufsteckgetriebe P
      - Daten der Tramec-Elektromotoren

- id: thermal_ratings
  section: Thermal power
  lines: [277, 277]
  covers: [thermal_power]
  en:
    title: Rated thermal power
    text: >-
      The rated thermal power Pt0 of each gearbox stands in Tramec's product chapters, which our
      text lacks. Given Pt0, we can correct it for your conditions.
    asks:
      - what is the Pt0 of my gearbox
      - thermal power table
  it:
    title: Potenza termica nominale
    text: >-
      La potenza termica nominale Pt0 di ogni riduttore si trova nei capitoli di prodotto Tramec,
      che mancano nel nostro testo. Noto Pt0, possiamo correggerlo per le condizioni reali.
    asks:
      - quanto vale Pt0 del mio riduttore
      - tabella delle potenze termiche
  de:
    title: Thermische Nennleistung
    text: >-
      Die thermische Nennleistung Pt0 jedes Getriebes steht in Tramecs Produktkapiteln, die in
      unserem Text fehlen. Ist Pt0 bekannt, rechnen wir sie auf Ihre Bedingungen um.
    asks:
      - wie hoch ist Pt0 meines Getriebes
      - Tabelle der thermischen Leistungen

- id: shaft_loads
  section: Selection
  lines: [233, 237]
  covers: [radial_load, axial_load]
  en:
    title: Permitted shaft loads
    text: >-
      Our Tramec text lacks the tables of permitted radial and axial loads, and gives no formula for
      a pulley's pull or for a load away from mid-shaft. Check shaft loads with Tramec.
    asks:
      - permitted radial load
      - how do I calculate the belt pull on the shaft
      - maximum thrust load
  it:
    title: Carichi ammessi sugli alberi
    text: >-
      Nel nostro testo Tramec mancano le tabelle dei carichi radiali e assiali ammessi, e non c'è
      una formula per il tiro di una puleggia o per un carico fuori mezzeria. Verificare i carichi
      con Tramec.
    asks:
      - carico radiale ammesso
      - come calcolo il tiro della cinghia sull'albero
      - carico assiale massimo
  de:
    title: Zulässige Wellenlasten
    text: >-
      In unserem Tramec-Text fehlen die Tabellen der zulässigen Radial- und Axiallasten, und es gibt
      keine Formel für Riemenzug oder außermittigen Kraftangriff. Wellenlasten mit Tramec klären.
    asks:
      - zulässige Radiallast
      - wie berechne ich den Riemenzug auf die Welle
      - maximale Axiallast

- id: order_code
  section: Contents
  lines: [13, 30]
  covers: [code]
  en:
    title: Order code
    text: >-
      Our Tramec text has no order code for the gearboxes: only the UDL variator's is there. Ask
      Tramec or your distributor for the designation.
    asks:
      - how do I order a Tramec gearbox
      - Tramec part number
  it:
    title: Codice di ordinazione
    text: >-
      Il nostro testo Tramec non contiene la designazione dei riduttori: c'è solo quella del
      variatore UDL. Chiedere la sigla a Tramec o al distributore.
    asks:
      - come ordino un riduttore Tramec
      - sigla di ordinazione Tramec
  de:
    title: Bestellbezeichnung
    text: >-
      Unser Tramec-Text enthält keinen Bestellschlüssel für die Getriebe, nur den des
      Verstellgetriebes UDL. Die Bezeichnung bitte bei Tramec oder beim Händler erfragen.
    asks:
      - wie bestelle ich ein Tramec-Getriebe
      - Tramec-Bestellnummer

- id: oil_quantity
  section: Installation
  lines: [603, 607]
  also: [[621, 625]]
  covers: [oil_quantity, grease_quantity]
  en:
    title: Oil quantity
    text: >-
      The Tramec text that we have gives no oil quantities and does not say whether the gearboxes
      come filled. The amount depends on the mounting position: see Tramec's use and maintenance
      manual.
    asks:
      - how much oil does it take
      - is it delivered with oil
      - oil capacity in litres
  it:
    title: Quantità d'olio
    text: >-
      Il testo Tramec di cui disponiamo non dà le quantità d'olio e non dice se i riduttori arrivano
      già riempiti. La quantità dipende dalla posizione di montaggio: vedere il manuale Tramec di
      uso e manutenzione.
    asks:
      - quanto olio ci va
      - viene fornito con l'olio
      - litri di olio
  de:
    title: Ölmenge
    text: >-
      Der uns vorliegende Tramec-Text nennt keine Ölmengen und sagt nicht, ob die Getriebe befüllt
      geliefert werden. Die Menge hängt von der Einbaulage ab: siehe Tramecs Betriebs- und
      Wartungsanleitung.
    asks:
      - wie viel Öl kommt hinein
      - wird es mit Öl geliefert
      - Füllmenge in Litern

- id: atex
  section: Contents
  lines: [1, 30]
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
  section: Contents
  lines: [1, 30]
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
