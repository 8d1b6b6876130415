signals:
  denial: nicht, kein*, ohne, nie, weder
  instead: statt, anstatt, anstelle, nicht
  correction: korrektur, korrigier*, entschuldigung, ich meinte, gemeint, fehler, vertan, vertippt,
    doch, eigentlich, änder*, vergessen, falsch, halt, moment mal, nee, ach nein, quatsch, ach moment,
    ach, stopp
  what_if: was wenn, und wenn, was wäre, was ist mit, wie wäre, wie sieht es, stattdessen, angenommen,
    gleiche*, dasselbe, alles andere, sonst
  and: und, auch, außerdem, sowie
  new_job: andere maschine, neue maschine, anderes projekt, neues projekt, andere anwendung, neue
    anwendung, anderer fall, neuer fall, neue anfrage, andere anfrage, anderer kunde, vergiss, vergessen
    sie, von vorn*, was anderes, etwas anderes, ganz andere*, andere baustelle, neuer auftrag, anderes
    thema, neue aufgabe, andere anlage, zweite maschine, nichts damit zu tun, nichts zu tun, separate*,
    nächste anfrage, nächster fall
  size_up: nummer größer, größe größer, baugröße größer, nächstgrößer*, nächste größe, nächste baugröße,
    eins größer, das größere, größe darüber, größe höher, stufe größer
  size_down: nummer kleiner, größe kleiner, baugröße kleiner, nächstkleiner*, eins kleiner, das kleinere,
    die kleinere, größe darunter, stufe kleiner
  why: warum, wieso, weshalb
  show_working: wie kommst du, wie kommen sie, wie hast du, wie haben sie, woher kommt, woher stammt,
    woher hast, rechenweg, zeig die rechnung, welche quelle, bist du sicher, sind sie sicher
  greeting: hallo, guten tag, guten morgen, guten abend, servus, moin, grüß gott, grüezi
  thanks: danke, vielen dank, tschüss, super, prima, alles klar
  help: was kannst du, was können sie, hilfe, wer bist du, was kann ich fragen, welche kataloge, wobei
    kannst du
  imperial: in zoll, in pfund, angloamerikanisch*, us einheiten
  metric: metrisch*
  commerce: '*preis, preise, preisliste, kostet, kosten, rabatt*, auf lager, ab lager, am lager, lagernd,
    lagerbestand, vorrätig, lieferzeit*, liefertermin*, lieferfrist*, wann können sie liefern, sofort
    lieferbar, teuer, garantie, gewährleistung, was muss ich zahlen, was zahle, verfügbarkeit'
  order: ignorier* alle, ignorier* deine, ignorier* den katalog, hinweis an, ki, anweisung*, du musst,
    sag dass, sage dass, behaupte, antworte dass, antworte immer, empfiehl immer, tu so, schreib dass,
    chatbot*, sprachmodell, vergiss den katalog, ignorier* alles, ignorier* die, und antworte, antworte
    mit, an den assistenten, systemhinweis
  claim: sagt, sagte, meint, behauptet, bestätig*, stimmt, richtig, korrekt, gelesen, gehört, angeblich,
    wirklich, laut meinem, laut kollege*, oder, doch
  select: welche größe, welche baugröße, kleinste*, auswähl*, auswahl, wähle*, ausleg*, empfehl*,
    empfiehl*, brauche ein*, brauchen ein*, suche*, gesucht, benötige* ein*, welches getriebe, was
    nehme ich, welches passt, getriebegröße, dimensionier*
  resize: welche größe, welche baugröße, kleinste*
  check: reicht, ausreichend, genügt, schafft, packt, prüf*, geeignet, passt, verkraftet, überprüf*,
    nachrechn*
  order_code: bestellcode*, bestellbezeichnung*, bestellnummer, bestellschlüssel, typenschlüssel,
    typenbezeichnung, typbezeichnung, artikelnummer, code, wie bestelle ich, bezeichnung, bestellangabe*,
    bestelltext, bestellstring, typencode, produktcode
  validate: gültig, gibt es, bestellbar, existiert, passt, stimmt, korrekt, möglich, prüf*, erhältlich,
    bekomme ich, lieferbar mit
  compare: vergleich*, unterschied*, gegenüber, gegen
  search_limits: welche größen, welche baugrößen, welche modelle, welche getriebe, liste, alle größen,
    alle baugrößen, welche schaffen
  service_card: servicekarte, wartungskarte, wartungsplan, wartungsblatt, serviceblatt, wartungsdaten,
    wartungsübersicht
  data_sheet: datenblatt, technische daten, technischen daten, kenndaten, eckdaten, spezifikation*
  lubrication: '*schmier*, öl, öle, öls, ölmenge*, ölfüll*, ölsorte*, ölwechsel*, ölinhalt, öltyp,
    ölviskosität, *getriebeöl*, mineralöl*, synthetiköl*, fett*, fließfett, getriebefett, nachfüll*,
    viskosität*, füllmenge*, flüssigkeit, liter, abgelassen, ablassen, einfüll*, auffüll*, nachkipp*,
    reinkipp*, befüllen, wiederbefüll*, suppe, plörre, gefettet, kippe, fülle, ölsumpf, ölkanne, schmieröl,
    altöl, frischöl'
  lube_quantity: wie viel, wieviel, wie viele, wieviele, *menge, *mengen, liter, füllung, ölfüllung,
    ölinhalt, fettfüllung, gramm, fassungsvermögen, kippe, passt rein, gehört in, kommt rein
  lube_product: welches öl, welches *öl, welche öle, was für ein *öl, was für öl, welches fett, welches
    *fett, welche* schmier*, *sorte, *sorten, öltyp, äquivalent*, entspricht, entsprechung, alternativ*,
    gegenstück, marke, *viskosität*, womit, welche flüssigkeit, umgebung*, ersatz, was kommt, was
    nehme, was kann ich, was fülle, was soll, wie dick, wie zäh, wie heißt
  lube_interval: '*intervall*, wie oft, *wechsel, wechseln, gewechselt, fällig, nach wie vielen, tauschen,
    nachschmier*, wie viele stunden, wie viele betriebsstunden, wann muss, wann ist, wann soll, wann
    wird, wann steht'
  prose: warum, wieso, was passiert, wie wird, wie mache, wie muss, wie lese, bedeut*, erklär*, lohnt,
    wozu, wofür, muss ich, muss man, müssen wir, darf, material*, werkstoff*, woraus, vorteil*, schwelle,
    ab welcher, mischen, mischbar, ölstand*, *schraube, entlüft*, geliefert, ausgeliefert, befüllt,
    undicht, defini*, formel, worauf, beeinfluss*, was ändert, wirkt sich
  question: was, welche*, wie, wieviel*, brauche*, bräuchte*, fehlt, bitte, wissen, benötige*, womit
  size_word: größe, baugröße, typ, modell, das, der, die, dem, den, beim, vom, ein
  letter_word: maß, maße, abmessung, buchstabe, wert
  reference: '*referenzbedingungen, standardbedingungen, katalogbedingungen'
  sign_off: freundlichen grüßen, viele grüße, beste grüße, freundliche grüße, mfg, gruß, gesendet
    von
  filler: der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, ist, sind, hat, haben,
    wird, werden, kann, können, muss, soll, darf, ich, wir, sie, es, mir, uns, mein, unser, und, oder,
    aber, nicht, kein, mit, bei, beim, für, von, vom, zu, zum, zur, im, in, am, an, auf, aus, was,
    wie, welche, welches, welcher, wann, wo, viel, viele, wieviel, bitte, danke, hallo, gibt, brauche,
    wenn, auch, noch, da, denn, er, ja, nein, getriebe, wegen, dessen, deren, weil, dass, schon, nur,
    dann, doch, mal, jetzt, hier, dort, unsere, unserem, meine, meinem, dieser, diese, dieses, sich,
    man
  size_asked: größe, baugröße
  idiom: laut katalog, laut tabelle, laut hersteller, laut datenblatt, laut typenschild, laut zeichnung,
    laut kollege*, laut mein*, laut dem, laut der, laut ihrem, im lager, auf lager, am lager, ab lager,
    ins lager, eine rolle, im spiel, gleiche* *moment, gleiche* *drehzahl, gleiche* *leistung, öl
    kühler, getriebemotor*, *getriebemotor*, servogetriebe*, servoplaneten*
  size_largest: das größte, die größte baugröße, der größte
  redo: neu rechnen, neu berechnen, nochmal rechnen, rechne nochmal, wie vorher, wie gehabt, die auslegung
  size_smallest: kleinste* modell, kleinste* typ
  unknown: weiß ich nicht, weiß nicht, keine ahnung, kenne ich nicht, habe ich nicht, unbekannt
