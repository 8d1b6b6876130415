- id: product_range
  section: Contents
  lines: [13, 30]
  en:
    title: Tramec's product range
    text: >-
      Tramec's catalog covers the T bevel helical, Z parallel shaft, and P and M shaft-mounted
      gearboxes, the R, L and RL right-angle drives, the N and UDL variators, and electric motors.
      Of these our text has only the general chapter, the Z accessories and the UDL.
    asks:
      - What does Tramec make?
      - Which Tramec series are there?
      - What is the Tramec T series?
      - Does Tramec have right angle drives?
      - Tramec product overview
  it:
    title: La gamma Tramec
    text: >-
      Il catalogo Tramec comprende i riduttori ortogonali T, paralleli Z e pendolari P e M, i rinvii
      angolari R, L e RL, i variatori N e UDL e i motori elettrici. Il nostro testo contiene solo le
      generalità, gli accessori Z e l'UDL.
    asks:
      - Che cosa produce Tramec?
      - Quali serie Tramec esistono?
      - Che cos'è la serie T?
      - Tramec ha rinvii angolari?
      - panoramica prodotti Tramec
  de:
    title: Das Tramec-Programm
    text: >-
      Tramecs Katalog umfasst Kegelstirnradgetriebe T, Parallelwellengetriebe Z, Aufsteckgetriebe P
      und M, Winkelgetriebe R, L und RL, Verstellgetriebe N und UDL sowie Elektromotoren. Unser Text
      enthält davon nur den allgemeinen Teil, das Z-Zubehör und das UDL.
    asks:
      - Was stellt Tramec her?
      - Welche Tramec-Baureihen gibt es?
      - Was ist die Baureihe T?
      - Hat Tramec Winkelgetriebe?
      - Produktübersicht Tramec

- id: torque_symbols
  section: Measurement units
  lines: [43, 50]
  en:
    title: Symbols for torque and loads
    text: >-
      T2M is the gearbox's rated torque and T2 the torque of a gearmotor, both in Nm. Fr and Fa are
      the radial and axial loads in N, and FS is the service factor. Dimensions are in mm and masses
      in kg.
    asks:
      - What does T2M mean?
      - difference between T2 and T2M
      - What do Fr and Fa stand for?
      - Which units does the catalog use?
      - legend of symbols
  it:
    title: Simboli di coppie e carichi
    text: >-
      T2M è la coppia nominale del riduttore e T2 quella del motoriduttore, entrambe in Nm. Fr e Fa
      sono i carichi radiale e assiale in N, FS è il fattore di servizio. Le quote sono in mm e le
      masse in kg.
    asks:
      - Che cosa significa T2M?
      - differenza tra T2 e T2M
      - Che cosa indicano Fr e Fa?
      - Quali unità di misura usa il catalogo?
      - legenda dei simboli
  de:
    title: Formelzeichen für Momente und Kräfte
    text: >-
      T2M ist das Nennmoment des Getriebes, T2 das Moment eines Getriebemotors, beide in Nm. Fr und
      Fa sind Radial- und Axiallast in N, FS ist der Betriebsfaktor. Maße stehen in mm, Massen in
      kg.
    asks:
      - Was bedeutet T2M?
      - Unterschied zwischen T2 und T2M
      - Wofür stehen Fr und Fa?
      - Welche Einheiten verwendet der Katalog?
      - Legende der Formelzeichen

- id: power_symbols
  section: Measurement units
  lines: [51, 55]
  also: [[123, 129]]
  en:
    title: Symbols for power
    text: >-
      P is the motor power, P1 the power of a gearmotor and Pc the power corrected for input speed,
      all in kW. P' is the power that the application calls for at the input, although the list of
      symbols calls it output power.
    asks:
      - What does Pc mean?
      - What is P1?
      - What does P' stand for?
      - corrected power symbol
      - difference between P and P1
  it:
    title: Simboli delle potenze
    text: >-
      P è la potenza del motore, P1 quella del motoriduttore e Pc la potenza corretta per la
      velocità in entrata, tutte in kW. P' è la potenza che l'applicazione richiede in entrata,
      benché l'elenco dei simboli la dica in uscita.
    asks:
      - Che cosa significa Pc?
      - Che cos'è P1?
      - Che cosa indica P'?
      - simbolo della potenza corretta
      - differenza tra P e P1
  de:
    title: Formelzeichen für Leistungen
    text: >-
      P ist die Motorleistung, P1 die Leistung eines Getriebemotors und Pc die drehzahlkorrigierte
      Leistung, alle in kW. P' ist die am Antrieb benötigte Leistung, auch wenn die Symbolliste sie
      Abtriebsleistung nennt.
    asks:
      - Was bedeutet Pc?
      - Was ist P1?
      - Wofür steht P'?
      - Zeichen der korrigierten Leistung
      - Unterschied zwischen P und P1

- id: speed_symbols
  section: Measurement units
  lines: [56, 63]
  also: [[139, 139]]
  en:
    title: Symbols for ratio, speed and efficiency
    text: >-
      The nominal ratio is written in and the actual ratio ir; n1 and n2 are the input and output
      speeds. RD is the dynamic efficiency, η the efficiency, Tc the ambient temperature, and IEC
      heads the motors that can be fitted.
    asks:
      - What does RD mean?
      - difference between in and ir
      - What is Tc?
      - nominal versus actual ratio
      - What does the IEC column show?
  it:
    title: Simboli di rapporti, velocità e rendimento
    text: >-
      Il rapporto nominale si indica con in, quello reale con ir; n1 e n2 sono le velocità in
      entrata e in uscita. RD è il rendimento dinamico, η il rendimento, Tc la temperatura ambiente
      e IEC indica i motori accoppiabili.
    asks:
      - Che cosa significa RD?
      - differenza tra in e ir
      - Che cos'è Tc?
      - rapporto nominale e reale
      - Che cosa indica la colonna IEC?
  de:
    title: Formelzeichen für Übersetzung, Drehzahl und Wirkungsgrad
    text: >-
      Die Nennübersetzung heißt in, die tatsächliche ir; n1 und n2 sind Antriebs- und
      Abtriebsdrehzahl. RD ist der dynamische Wirkungsgrad, η der Wirkungsgrad, Tc die
      Umgebungstemperatur, und unter IEC stehen die anbaubaren Motoren.
    asks:
      - Was bedeutet RD?
      - Unterschied zwischen in und ir
      - Was ist Tc?
      - Nennübersetzung und tatsächliche Übersetzung
      - Was zeigt die Spalte IEC?
