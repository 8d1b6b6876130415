- id: example_row
  section: Technical data
  lines: [495, 495]
  also: [[600, 600]]
  printed: "120 Nm, 0.5 kW"
  used: "125 Nm, 0.47 kW"
  grade: certain
  en:
    text: >-
      The catalog's selection example shows W 63_64 with 120 Nm and 0.5 kW, which do not fit each
      other. We use its rating table: 125 Nm and 0.47 kW.
  it:
    text: >-
      L'esempio di selezione riporta per W 63_64 120 Nm e 0,5 kW, tra loro incoerenti. Usiamo la
      tabella dati tecnici: 125 Nm e 0,47 kW.
  de:
    text: >-
      Das Auswahlbeispiel nennt für W 63_64 120 Nm und 0,5 kW, was nicht zusammenpasst. Wir
      verwenden die Leistungstabelle: 125 Nm und 0,47 kW.

- id: ftp_left_out
  section: Selecting a gearbox
  lines: [259, 259]
  also: [[93, 93], [245, 245]]
  printed: "Mc2 = Mr2 · fs"
  used: "Mc2 = Mr2 · fs · ftp"
  grade: certain
  en:
    text: >-
      The catalog gives the design torque once with and once without the temperature factor ftp, and
      omits it for IEC inputs. We always apply it.
  it:
    text: >-
      Il catalogo dà la coppia di calcolo una volta con e una senza il fattore ftp, e lo omette per
      gli ingressi IEC. Noi lo applichiamo sempre.
  de:
    text: >-
      Der Katalog nennt das Auslegungsmoment einmal mit und einmal ohne den Temperaturfaktor ftp und
      lässt ihn bei IEC-Eingang weg. Wir wenden ihn immer an.

- id: least_safety_factor
  section: Non-standard motors
  lines: [728, 728]
  also: [[253, 253]]
  printed: "S < 0.9"
  used: "S ≥ fs"
  grade: certain
  en:
    text: >-
      One passage rules out only safety factors below 0.9, which would allow an overload. We follow
      the selection procedure, where S must reach the service factor.
  it:
    text: >-
      Un passo esclude solo i fattori di sicurezza sotto 0,9, il che ammetterebbe un sovraccarico.
      Seguiamo la procedura di selezione, in cui S deve raggiungere il fattore di servizio.
  de:
    text: >-
      Eine Stelle schließt nur Sicherheitsfaktoren unter 0,9 aus, was Überlast zuließe. Wir folgen
      dem Auswahlverfahren, nach dem S den Betriebsfaktor erreichen muss.

- id: w63_solid_t4
  section: Technical data
  lines: [591, 594]
  printed: "2G3G-T4"
  used: "2G3G-T3"
  grade: probable
  en:
    text: >-
      For the W 63 with solid input shaft, T4 is printed from ratio 7, but the label seems displaced
      and the catalog's example allows only T3 at ratio 10. We take T3 only for ratios 7, 10 and 12.
  it:
    text: >-
      Per il W 63 con albero veloce sporgente T4 è stampata dal rapporto 7, ma la dicitura sembra
      spostata e l'esempio del catalogo ammette solo T3 con rapporto 10. Consideriamo solo T3 per i
      rapporti 7, 10 e 12.
  de:
    text: >-
      Beim W 63 mit freier Antriebswelle steht T4 ab Übersetzung 7, doch die Angabe scheint
      verrutscht, und das Katalogbeispiel erlaubt bei 10 nur T3. Wir setzen für 7, 10 und 12 nur T3
      an.

- id: cool_low_ratios
  section: Technical data
  lines: [611, 613]
  also: [[630, 632]]
  printed: "2D3D-130, 2G3G-T4"
  used: "2D3D-130, 2G3G-T4"
  grade: doubtful
  en:
    text: >-
      On the W 75 and W 86, T4 and the 130 °C option are printed from the first row, but the label
      may have slipped: ratios up to 15 run hottest. Do not rely on either there until Bonfiglioli
      confirms it.
  it:
    text: >-
      Su W 75 e W 86, T4 e l'opzione 130 °C sono stampate dalla prima riga, ma la dicitura potrebbe
      essere slittata: i rapporti fino a 15 scaldano di più. Non farvi affidamento senza conferma di
      Bonfiglioli.
  de:
    text: >-
      Bei W 75 und W 86 stehen T4 und die Option 130 °C ab der ersten Zeile, doch die Angabe kann
      verrutscht sein: Übersetzungen bis 15 werden am wärmsten. Dort erst nach Bestätigung durch
      Bonfiglioli darauf bauen.

- id: w63_high_ratios
  section: Motor adapters
  lines: [678, 678]
  also: [[601, 602], [800, 804]]
  printed: "W 63_80, W 63_100"
  used: "7_64"
  grade: certain
  en:
    text: >-
      The W 63 is rated at ratios 80 and 100, but its motor adapters and oil quantities stop at 64,
      and P90 at 30. We follow the adapter table; ask Bonfiglioli about anything beyond it.
  it:
    text: >-
      Il W 63 ha prestazioni per i rapporti 80 e 100, ma predisposizioni e quantità d'olio si
      fermano a 64, e la P90 a 30. Seguiamo la tabella delle predisposizioni; oltre, chiedere a
      Bonfiglioli.
  de:
    text: >-
      Das W 63 hat Leistungsdaten für die Übersetzungen 80 und 100, doch Motoradapter und Ölmengen
      enden bei 64, P90 bei 30. Wir folgen der Adaptertabelle; darüber hinaus bitte Bonfiglioli
      fragen.

- id: w110_p80
  section: Motor adapters
  lines: [681, 681]
  also: [[1190, 1190]]
  printed: "P90, P100, P112, P132"
  used: "P80"
  grade: probable
  en:
    text: >-
      The adapter table has no P80 for the W 110, yet its dimensions and inertia are listed. It
      probably exists; have Bonfiglioli confirm it.
  it:
    text: >-
      La tabella delle predisposizioni non ha la P80 per il W 110, ma ne sono date dimensioni e
      inerzia. Probabilmente esiste: farla confermare a Bonfiglioli.
  de:
    text: >-
      Die Adaptertabelle kennt kein P80 für das W 110, doch Maße und Trägheit sind aufgeführt.
      Wahrscheinlich gibt es ihn; bitte von Bonfiglioli bestätigen lassen.

- id: hybrid_standard
  section: Non-standard motors
  lines: [714, 722]
  printed: "⊖"
  used: "P80 B14, P80 B5, P90 B5"
  grade: probable
  en:
    text: >-
      The hybrid table marks 19/120 on the W 63, and 19/200 and 24/200 on the W 110, as unavailable.
      These are standard IEC inputs, which the dimension tables list.
  it:
    text: >-
      La tabella degli ibridi dà come non disponibili 19/120 sul W 63, e 19/200 e 24/200 sul W 110.
      Sono ingressi IEC standard, presenti nelle tabelle dimensionali.
  de:
    text: >-
      Die Hybridtabelle führt 19/120 beim W 63 sowie 19/200 und 24/200 beim W 110 als nicht
      lieferbar. Das sind IEC-Standardeingänge, die in den Maßtabellen stehen.

- id: w100
  section: Radial loads
  lines: [463, 463]
  printed: "W 100"
  used: "W 110"
  grade: certain
  en:
    text: >-
      This row is headed W 100, a size that does not exist. We read it as W 110.
  it:
    text: >-
      La riga è intestata W 100, grandezza che non esiste. La leggiamo come W 110.
  de:
    text: >-
      Die Zeile ist mit W 100 bezeichnet, einer Größe, die es nicht gibt. Wir lesen sie als W 110.

- id: constant_c
  section: Radial loads
  lines: [456, 463]
  printed: "1"
  grade: probable
  en:
    text: >-
      The constant c is printed as 1 for every size, which is not plausible. Do not use it.
  it:
    text: >-
      La costante c è stampata pari a 1 per tutte le grandezze, il che non è plausibile. Non usarla.
  de:
    text: >-
      Die Konstante c ist für jede Größe mit 1 angegeben, was nicht plausibel ist. Bitte nicht
      verwenden.

- id: w110_input_load
  section: Technical data
  lines: [662, 662]
  printed: "1201"
  used: "1200"
  grade: certain
  en:
    text: >-
      The input radial load of W 110_100 is printed as 1201 N. We use 1200 N, as at every other
      ratio.
  it:
    text: >-
      Il carico radiale in entrata del W 110_100 è stampato come 1201 N. Usiamo 1200 N, come per
      tutti gli altri rapporti.
  de:
    text: >-
      Die Radiallast am Antrieb des W 110_100 ist mit 1201 N gedruckt. Wir verwenden 1200 N wie bei
      allen anderen Übersetzungen.

- id: heading_torques
  section: Technical data
  lines: [625, 625]
  also: [[647, 647]]
  printed: "350 Nm, 670 Nm"
  used: "355 Nm, 700 Nm"
  grade: certain
  en:
    text: >-
      The headings say 350 Nm for the W 86 and 670 Nm for the W 110, while their rows reach 355 Nm
      and 700 Nm. We use the row of each ratio.
  it:
    text: >-
      I titoli indicano 350 Nm per il W 86 e 670 Nm per il W 110, mentre le righe arrivano a 355 Nm
      e 700 Nm. Usiamo la riga di ciascun rapporto.
  de:
    text: >-
      Die Überschriften nennen 350 Nm für das W 86 und 670 Nm für das W 110, die Zeilen reichen aber
      bis 355 Nm und 700 Nm. Wir verwenden die Zeile der jeweiligen Übersetzung.

- id: unrated_units
  section: Moment of inertia
  lines: [744, 753]
  also: [[769, 769], [785, 786]]
  printed: "VF 30 HS, VF 44_100, VF 49_80, VF 49_100"
  grade: probable
  en:
    text: >-
      This unit has an inertia but no rating in the catalog, so it is probably not part of the ATEX
      range.
  it:
    text: >-
      Per questo riduttore il catalogo dà l'inerzia ma non le prestazioni: probabilmente non fa
      parte della gamma ATEX.
  de:
    text: >-
      Für dieses Getriebe nennt der Katalog eine Trägheit, aber keine Leistungsdaten; es gehört wohl
      nicht zum ATEX-Programm.

- id: kr_symbol
  section: Symbols and units
  lines: [101, 101]
  printed: "Kf"
  used: "Kr"
  grade: certain
  en:
    text: >-
      The radial load formula is printed once with Kf. It is the transmission constant Kr.
  it:
    text: >-
      La formula del carico radiale è stampata una volta con Kf. Si tratta della costante di
      trasmissione Kr.
  de:
    text: >-
      Die Radiallastformel ist einmal mit Kf gedruckt. Gemeint ist der Übertragungsfaktor Kr.

- id: efficiency_percent
  section: Selection procedure
  lines: [227, 227]
  also: [[115, 115]]
  printed: "ηd"
  used: "ηd / 100"
  grade: certain
  en:
    text: >-
      The catalog defines the efficiency in per cent but uses it as a fraction in the power formula.
      We divide it by 100.
  it:
    text: >-
      Il catalogo definisce il rendimento in percentuale ma lo usa come frazione nella formula della
      potenza. Lo dividiamo per 100.
  de:
    text: >-
      Der Katalog definiert den Wirkungsgrad in Prozent, setzt ihn in der Leistungsformel aber als
      Bruchteil ein. Wir teilen ihn durch 100.

- id: odd_radial_loads
  section: Technical data
  lines: [611, 611]
  also: [[555, 555]]
  printed: "200, 1080"
  used: "200, 1080"
  grade: doubtful
  en:
    text: >-
      At ratio 7, the 200 N on the input of the VF 44 and the 1080 N on the output of the W 75 are
      lower than their neighbours suggest. We keep them as printed, which is the safe side.
  it:
    text: >-
      Con rapporto 7, i 200 N in entrata del VF 44 e i 1080 N in uscita del W 75 sono più bassi di
      quanto suggeriscano i valori vicini. Li manteniamo come stampati, a favore di sicurezza.
  de:
    text: >-
      Bei Übersetzung 7 sind die 200 N am Antrieb des VF 44 und die 1080 N am Abtrieb des W 75
      niedriger, als die Nachbarwerte erwarten lassen. Wir bleiben beim gedruckten Wert, der
      sicheren Seite.
