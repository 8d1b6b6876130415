- id: cube_root
  section: Sizing
  lines: [257, 257]
  also: [[276, 278]]
  printed: "3 √"
  used: "∛"
  grade: certain
  en:
    title: Cube root in the mean values
    text: >-
      The text prints the mean as 3 times a square root. Its terms are cubed, so we take the cube
      root.
  it:
    title: Radice cubica nei valori medi
    text: >-
      Il testo stampa la media come 3 volte una radice quadrata. I termini sono al cubo, quindi
      usiamo la radice cubica.
  de:
    title: Kubikwurzel in den Mittelwerten
    text: >-
      Der Text druckt den Mittelwert als 3-mal Quadratwurzel. Die Glieder sind kubisch, daher ziehen
      wir die Kubikwurzel.

- id: axial_limit
  section: Technical data
  lines: [115, 115]
  also: [[296, 297]]
  printed: "302 to 25000 N, and F2aB = 0.2 · F2rB"
  used: "0.2 · F2rB"
  grade: doubtful
  en:
    title: Two limits for the axial load
    text: >-
      The catalog gives two axial limits: its table, and 0.2 times the permitted radial load, which
      is much lower. We pass a load only on the lower one; between the two, ask Apex.
  it:
    title: Due limiti per il carico assiale
    text: >-
      Il catalogo dà due limiti assiali: la tabella e 0,2 volte il carico radiale ammesso, che è
      molto più basso. Approviamo un carico solo entro il più basso; tra i due, chieda ad Apex.
  de:
    title: Zwei Grenzen für die Axiallast
    text: >-
      Der Katalog nennt zwei Axialgrenzen: die Tabelle und das 0,2-Fache der zulässigen Radiallast,
      was viel weniger ist. Wir lassen nur die niedrigere gelten; dazwischen fragen Sie bitte Apex.

- id: axial_kb
  section: Output shaft loads
  lines: [303, 308]
  printed: "0.2 · F2rB"
  used: "0.2 · min(1, Kb) · F2rB"
  grade: probable
  en:
    title: Kb and the axial load
    text: >-
      The catalog says that Kb also corrects the axial limit, but its formula leaves Kb out. We
      apply Kb where it lowers the limit.
  it:
    title: Kb e carico assiale
    text: >-
      Il catalogo dice che Kb corregge anche il limite assiale, ma la formula lo omette. Applichiamo
      Kb quando abbassa il limite.
  de:
    title: Kb und die Axiallast
    text: >-
      Laut Katalog korrigiert Kb auch die Axialgrenze, doch die Formel lässt Kb aus. Wir wenden Kb
      an, wo es die Grenze senkt.

- id: radial_claim
  section: Design features
  lines: [31, 31]
  also: [[114, 114]]
  printed: "50000 N"
  used: "33000 N"
  grade: certain
  en:
    title: Largest radial load
    text: >-
      The introduction claims radial loads up to 50 000 N, but the largest in the table is 33 000 N.
      We use the table.
  it:
    title: Carico radiale massimo
    text: >-
      L'introduzione dichiara carichi radiali fino a 50 000 N, ma il massimo in tabella è 33 000 N.
      Usiamo la tabella.
  de:
    title: Größte Radiallast
    text: >-
      Die Einleitung nennt Radiallasten bis 50 000 N, der größte Tabellenwert ist aber 33 000 N. Wir
      verwenden die Tabelle.

- id: af090
  section: How to order
  lines: [340, 340]
  printed: "AF090"
  grade: certain
  en:
    title: The size in the ordering example
    text: >-
      The catalog's own ordering example names an AF090, which is in neither its list of sizes nor
      any table. Ask Apex which size is meant.
  it:
    title: La grandezza nell'esempio d'ordine
    text: >-
      L'esempio d'ordine del catalogo cita un AF090, che non compare né tra le grandezze né in
      alcuna tabella. Chieda ad Apex quale grandezza si intende.
  de:
    title: Die Baugröße im Bestellbeispiel
    text: >-
      Das Bestellbeispiel des Katalogs nennt ein AF090, das weder in der Größenliste noch in einer
      Tabelle steht. Fragen Sie Apex, welche Baugröße gemeint ist.

- id: af040
  section: Dimensions
  lines: [161, 161]
  also: [[198, 198]]
  printed: "AF040"
  used: "AF042"
  grade: certain
  en:
    title: AF040 in the dimension tables
    text: >-
      The dimension tables call the smallest size AF040. Everywhere else, and in orders, it is the
      AF042.
  it:
    title: AF040 nelle tabelle dimensionali
    text: >-
      Le tabelle dimensionali chiamano AF040 la grandezza più piccola. Altrove, e negli ordini, è
      l'AF042.
  de:
    title: AF040 in den Maßtabellen
    text: >-
      Die Maßtabellen nennen die kleinste Baugröße AF040. Überall sonst und bei der Bestellung heißt
      sie AF042.

- id: two_stage_thread
  section: Dimensions
  lines: [216, 216]
  printed: "M4 M5 M6 M8 M10 M12 M12"
  grade: probable
  en:
    title: Thread C2 with two stages
    text: >-
      The two-stage row for C2 repeats the one-stage row, while the other adapter dimensions move
      down a size. The thread is probably that of the next smaller size; confirm it with Apex.
  it:
    title: Filetto C2 nei bistadio
    text: >-
      La riga C2 dei bistadio ripete quella dei monostadio, mentre le altre quote della flangia
      scalano di una grandezza. Il filetto è probabilmente quello della grandezza inferiore; lo
      confermi con Apex.
  de:
    title: Gewinde C2 bei zwei Stufen
    text: >-
      Die zweistufige Zeile für C2 wiederholt die einstufige, während die übrigen Adaptermaße eine
      Baugröße kleiner ausfallen. Wahrscheinlich gilt das Gewinde der nächstkleineren Baugröße;
      bitte bei Apex bestätigen.

- id: af060_length
  section: Dimensions
  lines: [223, 223]
  printed: "138"
  grade: probable
  en:
    title: C9 of the two-stage AF060
    text: >-
      C9 is printed as 138 mm, but L2, L3, L8 and C8, which add up to C9 in every other column, give
      138.5 mm.
  it:
    title: C9 dell'AF060 bistadio
    text: >-
      C9 è stampata come 138 mm, ma L2, L3, L8 e C8, la cui somma dà C9 in ogni altra colonna, danno
      138,5 mm.
  de:
    title: C9 des zweistufigen AF060
    text: >-
      C9 ist mit 138 mm gedruckt, doch L2, L3, L8 und C8, die in jeder anderen Spalte C9 ergeben,
      machen 138,5 mm.

- id: best_values
  section: Design features
  lines: [52, 52]
  also: [[7, 7], [47, 47]]
  printed: "≤ 1 arcmin, < 56 dB"
  used: "the table of technical data"
  grade: certain
  en:
    title: Headline backlash and noise
    text: >-
      The introduction's 1 arcmin holds only for class P0 with one stage, from AF075 up, and its 56
      dB only for the AF042. We answer from the table.
  it:
    title: Gioco e rumorosità dichiarati
    text: >-
      Il valore di 1 arcmin dell'introduzione vale solo per la classe P0 monostadio, dall'AF075 in
      su, e i 56 dB solo per l'AF042. Rispondiamo con la tabella.
  de:
    title: Beworbenes Spiel und Geräusch
    text: >-
      Die 1 arcmin der Einleitung gilt nur für Klasse P0, einstufig, ab AF075, und die 56 dB nur für
      das AF042. Wir antworten nach der Tabelle.

- id: off_centre
  section: Output shaft loads
  lines: [301, 301]
  printed: "X < 1/2 < oppure X > 1/2 · L"
  used: "X < L/2 or X > L/2"
  grade: certain
  en:
    title: Condition for an off-centre load
    text: >-
      The condition for a load off the middle of the shaft is garbled. It means any point nearer or
      further out than half the shaft's length.
  it:
    title: Condizione di carico fuori mezzeria
    text: >-
      La condizione per il carico fuori mezzeria è stampata male. Indica ogni punto più vicino o più
      lontano della metà dell'albero.
  de:
    title: Bedingung für außermittige Last
    text: >-
      Die Bedingung für eine Last außerhalb der Wellenmitte ist verstümmelt. Gemeint ist jeder Punkt
      vor oder hinter der halben Wellenlänge.
