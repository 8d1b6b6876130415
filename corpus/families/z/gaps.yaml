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
      - I have drained the box, how many litres do I need to refill it?
      - Just unpacked the reducer, is it already filled or shipped dry?
      - How big a can of oil should I buy for one gearbox?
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
      - Ho svuotato il riduttore, quanti litri servono per riempirlo?
      - Ho appena sballato il riduttore, è già pieno o arriva a secco?
      - Che latta d'olio devo comprare per riempire un riduttore?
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
      - Ich habe das Getriebe entleert, wie viele Liter brauche ich zum Befüllen?
      - Das Getriebe ist gerade ausgepackt, ist es schon befüllt oder kommt es trocken?
      - Wie groß muss der Ölkanister für eine Getriebefüllung sein?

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

- id: backstop_work
  section: Backstop
  lines: [165, 177]
  en:
    title: Work on the backstop
    text: >-
      Our text does not say whether or how a backstop can be retrofitted, turned round, released
      under load or replaced.
    asks:
      - Can we retrofit the anti-rollback to a box that is already installed?
      - The one-way lock came blocking the wrong way, can I flip it over myself?
      - How do I take the holdback out of the gearbox?
      - Is there a lever to release the non-return device under load?
      - The backstop is worn out, how do I put a new one in?
      - We started the motor against the lock by mistake, how do I inspect it for damage?
  it:
    title: Interventi sull'antiritorno
    text: >-
      Il nostro testo non dice se e come l'antiritorno si possa montare in un secondo tempo, girare,
      sbloccare sotto carico o sostituire.
    asks:
      - Possiamo aggiungere l'antiretro in un secondo tempo a un riduttore già installato?
      - La ruota libera è arrivata montata al contrario, posso girarla io?
      - Come faccio a smontare l'antiretro dal riduttore che ho?
      - C'è una leva per sbloccare l'antiritorno quando è sotto carico?
      - L'antiretro è consumato, come faccio a metterne uno nuovo?
      - Per sbaglio abbiamo avviato il motore contro il blocco, come ispeziono i danni?
  de:
    title: Arbeiten an der Rücklaufsperre
    text: >-
      Unser Text sagt nicht, ob und wie sich eine Rücklaufsperre nachrüsten, umdrehen, unter Last
      lösen oder austauschen lässt.
    asks:
      - Können wir die Sperre an einem schon eingebauten Getriebe nachrüsten?
      - Der Freilauf sperrt verkehrt herum, kann ich ihn selbst umdrehen?
      - Wie baue ich die Rücklaufsperre aus dem Getriebe aus?
      - Gibt es einen Hebel, um die Sperre unter Last zu lösen?
      - Die Rücklaufsperre ist verschlissen, wie setze ich eine neue ein?
      - Wir haben den Motor versehentlich gegen die Sperre gestartet, wie untersuche ich den Schaden?

- id: shrink_disc_work
  section: Accessories
  lines: [60, 79]
  en:
    title: Fitting and releasing the shrink disc
    text: >-
      Our text gives no steps for fitting or releasing the shrink disc, and does not say what to do
      if it slips.
    asks:
      - In which sequence do I go round the shrink disc, crosswise or in a circle?
      - The clamping ring is stuck and won't let go, how do I free it?
      - The shrink disc has slipped and scored our shaft, what now?
      - Can a shrink disc be reused once it has been taken apart?
      - Do the cones inside the clamping ring need regreasing after removal?
      - What are the steps for undoing the shrink disc safely?
  it:
    title: Montare e sbloccare il calettatore
    text: >-
      Il nostro testo non dà i passaggi per montare o sbloccare il calettatore e non dice che cosa
      fare se slitta.
    asks:
      - In che sequenza faccio il giro del calettatore, a croce o in tondo?
      - L'anello di bloccaggio è incollato e non molla, come lo libero?
      - Il calettatore ha slittato e ha rigato l'albero, e adesso?
      - Un calettatore si può riutilizzare dopo che è stato smontato?
      - I coni dentro al calettatore vanno reingrassati dopo lo smontaggio?
      - Quali sono i passaggi per allentare il calettatore in sicurezza?
  de:
    title: Schrumpfscheibe montieren und lösen
    text: >-
      Unser Text nennt keine Arbeitsschritte zum Montieren oder Lösen der Schrumpfscheibe und sagt
      nicht, was zu tun ist, wenn sie rutscht.
    asks:
      - In welcher Reihenfolge gehe ich bei der Schrumpfscheibe vor, über Kreuz oder reihum?
      - Der Klemmring sitzt fest und löst sich nicht, wie kriege ich ihn frei?
      - Die Schrumpfscheibe ist durchgerutscht und hat Riefen hinterlassen, was nun?
      - Kann man eine Schrumpfscheibe nach dem Zerlegen wieder verwenden?
      - Müssen die Kegelflächen im Spannsatz nach dem Ausbau neu gefettet werden?
      - In welchen Schritten löse ich die Schrumpfscheibe gefahrlos?

- id: materials
  section: Accessories
  lines: [56, 58]
  en:
    title: Housing and gear materials
    text: >-
      Our text names the material of the solid output shaft only. It does not say what the Z housing
      and gears are made of, or how the teeth are treated.
    asks:
      - Is the gearbox housing cast iron or some light alloy?
      - What kind of steel are the gear wheels cut from?
      - Are the teeth case hardened and ground or left soft?
      - Our customer's spec asks what the reducer's casing is cast from.
      - How hard are the tooth flanks of the gears inside?
      - Are there any plastic or bronze parts inside the reducer?
  it:
    title: Materiali di carcassa e ingranaggi
    text: >-
      Il nostro testo indica solo il materiale dell'albero lento pieno. Non dice di che cosa sono
      fatti carcassa e ingranaggi degli Z, né come sono trattati i denti.
    asks:
      - La carcassa del riduttore è in ghisa o in lega leggera?
      - Con che acciaio sono fatte le ruote dentate interne?
      - I denti sono cementati e rettificati o lasciati teneri?
      - Il capitolato chiede di che materiale è la cassa del riduttore.
      - Che durezza hanno i fianchi dei denti degli ingranaggi?
      - Dentro al riduttore ci sono parti in plastica o in bronzo?
  de:
    title: Werkstoffe von Gehäuse und Zahnrädern
    text: >-
      Unser Text nennt nur den Werkstoff der Abtriebsvollwelle. Woraus Gehäuse und Zahnräder der
      Z-Getriebe bestehen und wie die Zähne behandelt sind, sagt er nicht.
    asks:
      - Ist das Getriebegehäuse aus Grauguss oder aus Leichtmetall?
      - Aus was für einem Stahl sind die Zahnräder gefräst?
      - Sind die Zähne einsatzgehärtet und geschliffen oder weich?
      - Das Lastenheft fragt, woraus der Kasten des Stirnradgetriebes gegossen ist.
      - Wie hart sind die Zahnflanken der Räder im Inneren?
      - Stecken im Getriebe irgendwelche Teile aus Kunststoff oder Bronze?
