- id: radial_load_limit
  section: Radial loads
  lines: [429, 439]
  also: [[103, 103], [279, 280]]
  en:
    title: Permitted radial load
    text: >-
      Drive elements on a shaft load it radially, and that load must stay below the rated value: Rc1
      below Rn1 on the input, Rc2 below Rn2 on the output. The rated values depend on size and ratio
      and apply to a force at the middle of the shaft.
    asks:
      - What are Rn1 and Rn2?
      - Where on the shaft does the overhung load rating apply?
      - How do I check the side load?
      - Can I put a pulley or sprocket on the shaft?
      - Radial load condition
      - Can I hang a chain wheel straight on the shaft without wrecking the bearings?
      - The belt pulls sideways on the shaft, what do I compare that pull with?
      - Is the permitted side pull meant for the middle of the shaft or its tip?
      - Does the limit on sideways force apply to the input end as well?
  it:
    title: Carico radiale ammissibile
    text: >-
      Gli organi montati su un albero lo caricano radialmente, e il carico deve restare sotto il
      valore nominale: Rc1 sotto Rn1 in entrata, Rc2 sotto Rn2 in uscita. I valori nominali
      dipendono da grandezza e rapporto e valgono per una forza in mezzeria dell'albero.
    asks:
      - Che cosa sono Rn1 e Rn2?
      - In che punto dell'albero vale il carico radiale?
      - Come verifico il carico a sbalzo?
      - Posso calettare una puleggia o un pignone?
      - Condizione sul carico radiale
      - Posso calettare un pignone direttamente sull'albero senza rovinare i cuscinetti?
      - La cinghia tira l'albero di lato, con cosa confronto quel tiro?
      - Il tiro laterale ammesso vale a metà albero oppure in punta?
      - Il limite allo sforzo di traverso vale anche dalla parte dell'entrata?
  de:
    title: Zulässige Radiallast
    text: >-
      Übertragungselemente belasten die Welle radial, und diese Last muss unter dem Nennwert
      bleiben: Rc1 unter Rn1 am Antrieb, Rc2 unter Rn2 am Abtrieb. Die Nennwerte hängen von Größe
      und Übersetzung ab und gelten für Kraftangriff in Wellenmitte.
    asks:
      - Was sind Rn1 und Rn2?
      - Für welche Stelle der Welle gilt die Querkraft?
      - Wie prüfe ich die Radialkraft?
      - Darf ich eine Riemenscheibe oder ein Kettenrad aufsetzen?
      - Bedingung für die Querlast
      - Kann ich ein Kettenrad direkt auf die Welle setzen, ohne die Lager zu ruinieren?
      - Der Riemen zieht seitlich an der Welle, womit vergleiche ich diesen Zug?
      - Gilt der erlaubte Seitenzug für die Wellenmitte oder für die Spitze?
      - Gilt die Grenze für Querkräfte auch auf der Antriebsseite?

- id: radial_load_formula
  section: Radial loads
  lines: [439, 448]
  also: [[87, 87], [99, 101]]
  en:
    title: Calculating the radial load
    text: >-
      The radial load from an external drive is approximately Rc = 2000 · M · Kr / d, in N, with the
      shaft's torque M in Nm and the diameter d in mm. The transmission constant Kr reflects the
      tension that the drive creates and is 1, 1.25 or 1.5 to 2.0. The formula serves for input and
      output shaft alike.
    asks:
      - How do I calculate the overhung load?
      - Formula for belt or chain pull on the shaft
      - What is Kr?
      - Radial force from a sprocket
      - How is Rc worked out?
  it:
    title: Calcolo del carico radiale
    text: >-
      Il carico radiale di una trasmissione esterna vale circa Rc = 2000 · M · Kr / d, in N, con la
      coppia M dell'albero in Nm e il diametro d in mm. La costante di trasmissione Kr rispecchia il
      tiro prodotto e vale 1, 1,25 oppure da 1,5 a 2,0. La formula serve sia in entrata sia in
      uscita.
    asks:
      - Come calcolo il carico radiale?
      - Formula del tiro di cinghia o catena sull'albero
      - Che cos'è Kr?
      - Forza radiale dovuta a un pignone
      - Come si ricava Rc?
  de:
    title: Berechnung der Radiallast
    text: >-
      Die Radiallast aus einem äußeren Trieb beträgt etwa Rc = 2000 · M · Kr / d in N, mit dem
      Wellenmoment M in Nm und dem Durchmesser d in mm. Die Übertragungskonstante Kr bildet den Zug
      des Triebs ab und ist 1, 1,25 oder 1,5 bis 2,0. Die Formel gilt für Antriebs- und
      Abtriebswelle.
    asks:
      - Wie berechne ich die Querkraft?
      - Formel für Riemen- oder Kettenzug an der Welle
      - Was ist Kr?
      - Radialkraft durch ein Kettenrad
      - Wie wird Rc ermittelt?

- id: axial_load
  section: Axial loads
  lines: [465, 473]
  also: [[68, 68], [281, 282]]
  en:
    title: Permitted axial load
    text: >-
      The permitted axial load is 0.2 times the rated radial load of the same shaft: An1 = Rn1 · 0.2
      and An2 = Rn2 · 0.2. It applies while the rated radial load acts at the same time.
    asks:
      - How much thrust can the shaft take?
      - How is the axial load limit calculated?
      - What is An2?
      - Combined axial and radial load
      - End load on the worm gearbox
      - Our auger pushes along the shaft, how much of that can the box stand?
      - Is there a rule of thumb for end thrust while a chain pulls sideways too?
      - How hard may something push or pull lengthwise on the shaft?
      - Can the bearings cope with endwise force on top of the belt pull?
  it:
    title: Carico assiale ammissibile
    text: >-
      Il carico assiale ammissibile è 0,2 volte il carico radiale nominale dello stesso albero: An1
      = Rn1 · 0,2 e An2 = Rn2 · 0,2. Vale quando agisce insieme al carico radiale nominale.
    asks:
      - Quanta spinta assiale regge l'albero?
      - Come si calcola il limite di carico assiale?
      - Che cos'è An2?
      - Carico assiale e radiale combinati
      - Spinta sull'albero del vite senza fine
      - La coclea spinge lungo l'albero, quanta spinta sopporta il riduttore?
      - C'è una regola pratica per la spinta quando tira anche la catena di lato?
      - Quanto si può spingere o tirare l'albero nel senso della lunghezza?
      - I cuscinetti reggono uno sforzo di punta oltre al tiro della cinghia?
  de:
    title: Zulässige Axiallast
    text: >-
      Die zulässige Axiallast ist das 0,2-Fache der Nennradiallast derselben Welle: An1 = Rn1 · 0,2
      und An2 = Rn2 · 0,2. Sie gilt bei gleichzeitig wirkender Nennradiallast.
    asks:
      - Wie viel Axialschub verträgt die Welle?
      - Wie wird die zulässige Axialkraft berechnet?
      - Was ist An2?
      - Axial- und Radiallast kombiniert
      - Längskraft am Schneckengetriebe
      - Unsere Förderschnecke drückt längs auf die Welle, wie viel hält das Getriebe aus?
      - Gibt es eine Faustregel für den Schub, wenn zugleich die Kette seitlich zieht?
      - Wie stark darf man in Längsrichtung an der Welle drücken oder ziehen?
      - Verkraften die Lager zusätzlich zum Riemenzug noch eine Längskraft?

- id: pure_axial_load
  section: Axial loads
  lines: [475, 475]
  en:
    title: Axial load without radial load
    text: >-
      Only when a shaft carries no radial load at all may its axial load reach 50% of the permitted
      radial load Rn. If the axial load is over the limit, or far outweighs the radial load, have
      Bonfiglioli's technical service check the case.
    asks:
      - How much pure thrust is allowed?
      - Axial limit with no side load
      - What if my axial force is too high?
      - Can I take more thrust when the radial load is zero?
      - The load is mainly axial
  it:
    title: Carico assiale senza carico radiale
    text: >-
      Solo se sull'albero non c'è alcun carico radiale, quello assiale può arrivare al 50% del
      radiale ammissibile Rn. Se la spinta supera il limite, o è molto maggiore del carico radiale,
      conviene far verificare il caso al servizio tecnico Bonfiglioli.
    asks:
      - Quanto carico assiale puro è ammesso?
      - Limite assiale senza carico radiale
      - E se la mia spinta assiale è troppo alta?
      - Con radiale nullo posso spingere di più?
      - Il carico è prevalentemente assiale
  de:
    title: Axiallast ohne Radiallast
    text: >-
      Nur wenn die Welle gar keine Radiallast trägt, darf die Axiallast 50% der zulässigen
      Radiallast Rn erreichen. Liegt die Axiallast über der Grenze oder überwiegt sie die Radiallast
      stark, sollte der technische Dienst von Bonfiglioli den Fall prüfen.
    asks:
      - Wie viel reine Axiallast ist zulässig?
      - Axialgrenze ohne Querkraft
      - Was, wenn meine Axialkraft zu hoch ist?
      - Geht ohne Radiallast mehr Schub?
      - Die Last wirkt überwiegend axial
