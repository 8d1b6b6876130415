- id: magnetic_plug
  section: 10.3 Characteristics
  lines: [767, 767]
  also: [[757, 757], [777, 777]]
  printed: "magnetic breather plug"
  used: "magnetic drain plug"
  grade: certain
  en:
    title: The magnetic plug
    text: >-
      The English text calls the breather plug magnetic. The Italian and German texts say the drain
      plug, and we follow them.
  it:
    title: Il tappo magnetico
    text: >-
      Il testo inglese dice magnetico il tappo di sfiato. Quelli italiano e tedesco indicano il
      tappo di scarico, e li seguiamo.
  de:
    title: Die Magnetschraube
    text: >-
      Der englische Text nennt die Entlüftungsschraube magnetisch. Der italienische und der deutsche
      nennen die Ablassschraube; ihnen folgen wir.

- id: planet_number
  section: 10.1 Operating principle
  lines: [727, 727]
  also: [[697, 697]]
  printed: "7"
  used: "8"
  grade: certain
  en:
    title: Item number of the planets
    text: >-
      The German text once numbers the planets 7. They are item 8; item 7 is the fixed outer ring.
  it:
    title: Numero dei satelliti
    text: >-
      Il testo tedesco indica una volta i satelliti con 7. Sono il particolare 8; il 7 è la pista
      esterna fissa.
  de:
    title: Positionsnummer der Planeten
    text: >-
      Der deutsche Text gibt den Planeten einmal die Nummer 7. Sie sind Position 8; Position 7 ist
      der feste Außenring.
