- id: load_factor_misprint
  section: Selection
  lines: [186, 186]
  printed: "15"
  used: "1.5"
  grade: certain
  en:
    text: >-
      For heavy overloads at 5 starts per hour the catalog prints a load factor of 15. Its
      neighbours are 1.5 and 1.6, so we use 1.5.
  it:
    text: >-
      Per sovraccarichi forti a 5 avviamenti orari il catalogo stampa un fattore di carico di 15. I
      valori vicini sono 1,5 e 1,6, quindi usiamo 1,5.
  de:
    text: >-
      Für starke Überlasten bei 5 Anläufen pro Stunde druckt der Katalog den Belastungsfaktor 15.
      Die Nachbarwerte sind 1,5 und 1,6, daher verwenden wir 1,5.

- id: rating_bg200
  section: Nominal performance
  lines: [515, 515]
  printed: "30.8"
  used: "240"
  grade: probable
  en:
    text: >-
      For BG 200, ratio 4, at 3000 rpm the catalog prints 30.8 Nm, a misprint. We use 240 Nm,
      derived from the 19.4 kW of the same row; have Servomech confirm it.
  it:
    text: >-
      Per BG 200, rapporto 4, a 3000 giri/min il catalogo stampa 30,8 Nm, un refuso. Usiamo 240 Nm,
      ricavati dai 19,4 kW della stessa riga; farlo confermare da Servomech.
  de:
    text: >-
      Für BG 200, Übersetzung 4, bei 3000 U/min druckt der Katalog 30,8 Nm, ein Druckfehler. Wir
      verwenden 240 Nm, abgeleitet aus den 19,4 kW derselben Zeile; bitte von Servomech bestätigen
      lassen.

- id: power_basis
  section: Selection
  lines: [210, 212]
  also: [[1265, 1271]]
  grade: certain
  en:
    text: >-
      The tabulated powers are said to include all losses, but they match only the gears' efficiency
      of 0.97. Size the motor with the total efficiency of 0.90.
  it:
    text: >-
      Le potenze in tabella dovrebbero includere tutte le perdite, ma corrispondono al solo
      rendimento degli ingranaggi, 0,97. Dimensionare il motore con il rendimento totale di 0,90.
  de:
    text: >-
      Die Tabellenleistungen sollen alle Verluste enthalten, entsprechen aber nur dem
      Verzahnungswirkungsgrad 0,97. Legen Sie den Motor mit dem Gesamtwirkungsgrad 0,90 aus.

- id: rating_bg134
  section: Nominal performance
  lines: [452, 452]
  printed: "0.59"
  used: "0.59"
  grade: doubtful
  en:
    text: >-
      The printed 0.59 kW does not quite match the 84 Nm beside it, which would give 0.57 kW. Select
      by torque.
  it:
    text: >-
      Gli 0,59 kW stampati non concordano del tutto con gli 84 Nm accanto, che darebbero 0,57 kW.
      Selezionare in base alla coppia.
  de:
    text: >-
      Die gedruckten 0,59 kW passen nicht ganz zu den 84 Nm daneben, die 0,57 kW ergäben. Wählen Sie
      nach dem Drehmoment.

- id: hot_ambient_factor
  section: Thermal power
  lines: [238, 239]
  printed: "0.5"
  used: "0.4"
  grade: doubtful
  en:
    text: >-
      At 60 °C the catalog prints a factor of 0.5, although each earlier step falls by 0.15. Above
      50 °C we calculate with the safer 0.4; please ask Servomech.
  it:
    text: >-
      A 60 °C il catalogo stampa un fattore di 0,5, benché ogni passo precedente cali di 0,15. Sopra
      50 °C calcoliamo con il più prudente 0,4; consultare Servomech.
  de:
    text: >-
      Bei 60 °C druckt der Katalog den Faktor 0,5, obwohl jede Stufe davor um 0,15 fällt. Über 50 °C
      rechnen wir mit dem sichereren Wert 0,4; bitte Servomech fragen.

- id: missing_thread_row
  section: Overall dimensions
  lines: [742, 742]
  printed: "f"
  used: "S"
  grade: certain
  en:
    text: >-
      In the table of the form R R2 this row is labelled f, but it holds the values of S. The thread
      f is taken from the table of the form R R1.
  it:
    text: >-
      Nella tabella della forma R R2 questa riga è indicata con f, ma contiene i valori di S. La
      filettatura f è presa dalla tabella della forma R R1.
  de:
    text: >-
      In der Tabelle der Bauform R R2 heißt diese Zeile f, enthält aber die Werte von S. Das Gewinde
      f stammt aus der Tabelle der Bauform R R1.

- id: thread_bg86
  section: Overall dimensions
  lines: [743, 743]
  also: [[666, 666]]
  printed: "M8"
  used: "M6"
  grade: probable
  en:
    text: >-
      The table of the form R R2 prints M8 for h1 of BG 86. All other forms have M6 at the same
      depth, so we give M6.
  it:
    text: >-
      La tabella della forma R R2 stampa M8 per h1 del BG 86. Tutte le altre forme hanno M6 con la
      stessa profondità, quindi indichiamo M6.
  de:
    text: >-
      Die Tabelle der Bauform R R2 druckt M8 für h1 des BG 86. Alle anderen Bauformen haben M6 bei
      gleicher Tiefe, daher nennen wir M6.

- id: key_bg250
  section: Overall dimensions
  lines: [836, 836]
  also: [[644, 644]]
  printed: "12 × 8 × 80"
  used: "16 × 10 × 90"
  grade: certain
  en:
    text: >-
      For the input key of BG 250 S H the catalog prints 12 × 8 × 80, repeating the size before. The
      same shaft has 16 × 10 × 90 in the other tables, which we give.
  it:
    text: >-
      Per la linguetta di entrata del BG 250 S H il catalogo stampa 12 × 8 × 80, ripetendo la
      grandezza precedente. Nelle altre tabelle lo stesso albero ha 16 × 10 × 90, che indichiamo.
  de:
    text: >-
      Für die Antriebspassfeder des BG 250 S H druckt der Katalog 12 × 8 × 80 wie bei der Größe
      davor. Dieselbe Welle hat in den anderen Tabellen 16 × 10 × 90, was wir nennen.

- id: extra_key_misprint
  section: Overall dimensions
  lines: [870, 870]
  also: [[855, 855], [668, 668]]
  printed: "the keys of the additional output S"
  used: "the keys of the other R shafts"
  grade: probable
  en:
    text: >-
      For the larger additional output R the catalog repeats the keys of the thinner shaft S. We
      give the keys that R shafts of the same diameter and length have in the other tables; have
      Servomech confirm them.
  it:
    text: >-
      Per l'uscita supplementare maggiorata R il catalogo ripete le linguette dell'albero S, più
      sottile. Indichiamo quelle che gli alberi R di pari diametro e lunghezza hanno nelle altre
      tabelle; farle confermare da Servomech.
  de:
    text: >-
      Für den verstärkten Zusatzabtrieb R wiederholt der Katalog die Passfedern der dünneren Welle
      S. Wir nennen die Passfedern gleich großer R-Wellen aus den anderen Tabellen; bitte von
      Servomech bestätigen lassen.

- id: input_loads_bg86
  section: Radial and axial shaft loads
  lines: [1289, 1289]
  printed: "510, 45"
  used: "510, 45"
  grade: doubtful
  en:
    text: >-
      The input loads of BG 86, 510 N radial and 45 N axial, are out of proportion with all other
      sizes, so one may be misprinted. We use them as printed; ask Servomech if they matter.
  it:
    text: >-
      I carichi in entrata del BG 86, 510 N radiale e 45 N assiale, non sono in proporzione con le
      altre grandezze: uno può essere un refuso. Li usiamo come stampati; se sono decisivi,
      consultare Servomech.
  de:
    text: >-
      Die Antriebslasten des BG 86, 510 N radial und 45 N axial, stehen in anderem Verhältnis als
      bei allen übrigen Größen; eine kann verdruckt sein. Wir verwenden sie wie gedruckt; im Zweifel
      bitte Servomech fragen.

- id: output_bearing
  section: Technical summary
  lines: [406, 406]
  printed: "30215"
  used: "30215"
  grade: doubtful
  en:
    text: >-
      BG 250 is the only size whose output bearing differs from its input bearing. This may be
      right, but order spares with the serial number.
  it:
    text: >-
      BG 250 è l'unica grandezza con cuscinetto di uscita diverso da quello di entrata. Può essere
      corretto, ma conviene ordinare i ricambi con il numero di serie.
  de:
    text: >-
      BG 250 ist die einzige Größe, deren Abtriebslager vom Antriebslager abweicht. Das kann
      stimmen; bestellen Sie Ersatz aber mit der Seriennummer.

- id: dimension_c
  section: Overall dimensions
  lines: [680, 680]
  also: [[706, 706], [768, 768], [795, 795]]
  printed: "75"
  used: "75"
  grade: doubtful
  en:
    text: >-
      Dimension C of BG 134 is printed as 75, which is short beside the other sizes. Confirm it on
      Servomech's drawing.
  it:
    text: >-
      La quota C del BG 134 è stampata come 75, corta rispetto alle altre grandezze. Verificarla sul
      disegno Servomech.
  de:
    text: >-
      Das Maß C des BG 134 ist mit 75 gedruckt, kurz im Vergleich zu den anderen Größen. Bitte
      anhand der Servomech-Zeichnung prüfen.

- id: inertia_bg86
  section: Moments of inertia
  lines: [1318, 1318]
  grade: doubtful
  en:
    text: >-
      The inertia of BG 86 with motor flange falls far less with the ratio than that of the shaft
      version, unlike the other sizes. It is shown as printed.
  it:
    text: >-
      L'inerzia del BG 86 con flangia motore cala con il rapporto molto meno di quella della
      versione ad albero, a differenza delle altre grandezze. È riportata come stampata.
  de:
    text: >-
      Die Trägheit des BG 86 mit Motorflansch sinkt mit der Übersetzung viel weniger als die der
      Wellenausführung, anders als bei den übrigen Größen. Sie ist wie gedruckt angegeben.

- id: seal_item
  section: Spare parts
  lines: [1437, 1437]
  also: [[1477, 1477]]
  printed: "17.1"
  used: "17.2"
  grade: certain
  en:
    text: >-
      This parts list prints item 17.1 twice. The other list shows that the second seal is 17.2.
  it:
    text: >-
      Questa lista stampa due volte la posizione 17.1. Dall'altra lista risulta che il secondo
      paraolio è il 17.2.
  de:
    text: >-
      Diese Liste druckt die Position 17.1 zweimal. Die andere Liste zeigt, dass der zweite
      Dichtring 17.2 ist.
