- id: explosive_atmosphere
  section: Explosive atmosphere
  lines: [129, 138]
  en:
    title: What an explosive atmosphere is
    text: >-
      Under directive 2014/34/EU, an explosive atmosphere is air mixed with flammable gas, vapour,
      mist or dust, under atmospheric conditions, in which combustion spreads through the unburnt
      mixture once ignited; dust does not always burn completely. It is called potentially explosive
      when local or operating conditions could make it explosive. The directive's products are meant
      for that case only.
    asks:
      - What counts as an explosive atmosphere?
      - Define potentially explosive atmosphere
      - Can dust form an Ex atmosphere?
      - When is an area hazardous under ATEX?
      - Explosive versus potentially explosive
  it:
    title: Che cos'è un'atmosfera esplosiva
    text: >-
      Per la direttiva 2014/34/UE è esplosiva una miscela di aria e gas, vapori, nebbie o polveri
      infiammabili, in condizioni atmosferiche, nella quale la fiamma, una volta innescata, si
      estende a tutta la parte non bruciata; le polveri non sempre bruciano del tutto. Si dice
      potenzialmente esplosiva quando può diventarlo per le condizioni del luogo o di esercizio. I
      prodotti della direttiva sono pensati solo per questo caso.
    asks:
      - Che cosa si intende per atmosfera esplosiva?
      - Definizione di atmosfera potenzialmente esplosiva
      - La polvere può creare un'atmosfera Ex?
      - Quando un'area è pericolosa secondo ATEX?
      - Differenza tra esplosiva e potenzialmente esplosiva
  de:
    title: Was eine explosionsfähige Atmosphäre ist
    text: >-
      Nach Richtlinie 2014/34/EU ist das ein Gemisch aus Luft und brennbaren Gasen, Dämpfen, Nebeln
      oder Stäuben unter atmosphärischen Bedingungen, in dem sich die Verbrennung nach der Zündung
      auf das unverbrannte Gemisch ausbreitet; Staub verbrennt nicht immer vollständig.
      Explosionsgefährdet ist ein Bereich, dessen Atmosphäre durch örtliche oder betriebliche
      Umstände explosionsfähig werden kann. Nur dafür sind die Produkte der Richtlinie bestimmt.
    asks:
      - Was gilt als explosionsfähige Atmosphäre?
      - Definition explosionsgefährdeter Bereich
      - Kann Staub eine Ex-Atmosphäre bilden?
      - Wann ist ein Bereich nach ATEX gefährlich?
      - Unterschied explosionsfähig und explosionsgefährdet

- id: atex_directive
  section: Harmonised ATEX standards
  lines: [140, 142]
  also: [[154, 154], [195, 195]]
  en:
    title: The ATEX directive
    text: >-
      ATEX, short for ATmosphères EXplosibles, is directive 2014/34/EU, which sets minimum safety
      requirements for products used where explosions are a risk and sorts them into categories. It
      has applied throughout the European Union since 20 April 2016, replacing directive 94/9/EC and
      differing national laws. It covers mechanical, hydraulic and pneumatic equipment as well as
      electrical.
    asks:
      - What does ATEX stand for?
      - Which directive applies to Ex gearboxes?
      - Since when is the ATEX directive in force?
      - Does ATEX apply to non-electrical equipment?
      - Which older directive was replaced?
  it:
    title: La direttiva ATEX
    text: >-
      ATEX, da ATmosphères EXplosibles, è la direttiva 2014/34/UE, che fissa la sicurezza minima dei
      prodotti usati dove c'è rischio di esplosione e li divide in categorie. Vale in tutta l'Unione
      Europea dal 20 aprile 2016, al posto della 94/9/CE e delle diverse leggi nazionali. Oltre agli
      apparecchi elettrici riguarda quelli meccanici, idraulici e pneumatici.
    asks:
      - Che cosa significa ATEX?
      - Quale direttiva vale per i riduttori Ex?
      - Da quando è in vigore la direttiva ATEX?
      - L'ATEX si applica agli apparecchi non elettrici?
      - Quale vecchia direttiva è stata sostituita?
  de:
    title: Die ATEX-Richtlinie
    text: >-
      ATEX, kurz für ATmosphères EXplosibles, ist die Richtlinie 2014/34/EU; sie legt
      Mindestanforderungen an die Sicherheit von Produkten für Ex-Bereiche fest und teilt diese in
      Kategorien ein. Sie gilt seit dem 20. April 2016 in der ganzen EU und ersetzt die Richtlinie
      94/9/EG sowie abweichende nationale Gesetze. Neben elektrischen erfasst sie auch mechanische,
      hydraulische und pneumatische Geräte.
    asks:
      - Wofür steht ATEX?
      - Welche Richtlinie gilt für Ex-Getriebe?
      - Seit wann ist die ATEX-Richtlinie in Kraft?
      - Gilt ATEX auch für nichtelektrische Geräte?
      - Welche alte Richtlinie wurde abgelöst?

- id: zones
  section: Harmonised ATEX standards
  lines: [144, 150]
  en:
    title: ATEX zones
    text: >-
      Zones 0 (gas) and 20 (dust) have a potentially explosive atmosphere constantly or for long
      periods. In zones 1 and 21 it arises occasionally in normal operation, and in zones 2 and 22
      very rarely or briefly. The plant operator must divide the site into these zones.
    asks:
      - What do the ATEX zones mean?
      - Difference between zone 1 and zone 2
      - What is zone 21?
      - Who classifies the hazardous areas?
      - Which zones are gas and which are dust?
      - Our safety officer keeps talking about Ex zones, what do the numbers actually mean?
      - Is it our job or the supplier's to divide the plant into hazard zones?
      - We only get fumes once in a blue moon, which zone would that be?
      - There is always a dust cloud inside the silo, what zone does that count as?
  it:
    title: Zone ATEX
    text: >-
      Nelle zone 0 (gas) e 20 (polveri) l'atmosfera potenzialmente esplosiva è presente sempre o a
      lungo. Nelle zone 1 e 21 si forma occasionalmente nel normale esercizio, nelle zone 2 e 22
      molto di rado o per poco tempo. La suddivisione in zone spetta a chi gestisce l'impianto.
    asks:
      - Che cosa significano le zone ATEX?
      - Differenza tra zona 1 e zona 2
      - Che cos'è la zona 21?
      - Chi classifica le aree pericolose?
      - Quali zone sono per gas e quali per polveri?
      - Il responsabile della sicurezza parla sempre di zone Ex, cosa vogliono dire quei numeri?
      - Tocca a noi o al fornitore dividere lo stabilimento in zone pericolose?
      - Da noi i vapori si formano solo di rado, che zona sarebbe?
      - Dentro il silo c'è sempre una nube di polvere, in che zona rientra?
  de:
    title: ATEX-Zonen
    text: >-
      In den Zonen 0 (Gas) und 20 (Staub) besteht die Explosionsgefahr ständig oder über lange Zeit.
      In den Zonen 1 und 21 tritt sie im Normalbetrieb gelegentlich auf, in den Zonen 2 und 22 sehr
      selten oder nur kurz. Die Zoneneinteilung ist Sache des Anlagenbetreibers.
    asks:
      - Was bedeuten die ATEX-Zonen?
      - Unterschied zwischen Zone 1 und Zone 2
      - Was ist Zone 21?
      - Wer teilt die Ex-Bereiche ein?
      - Welche Zonen gelten für Gas, welche für Staub?
      - Unsere Sicherheitsfachkraft redet ständig von Ex-Zonen, was bedeuten die Nummern eigentlich?
      - Müssen wir die Anlage selbst in Zonen einteilen oder macht das der Lieferant?
      - Bei uns treten nur ganz selten Dämpfe auf, welche Zone wäre das?
      - Im Silo steht dauernd eine Staubwolke, als welche Zone gilt das?

- id: permitted_zones
  section: Harmonised ATEX standards
  lines: [146, 152]
  also: [[178, 191]]
  en:
    title: Zones in which VF and W may be used
    text: >-
      With the matching ATEX option, the gearboxes may be installed in zones 1 and 2 (gas) and 21
      and 22 (dust), that is categories 2 and 3. They are not suitable for zone 0 or zone 20.
    asks:
      - Which zones are the gearboxes approved for?
      - Can I use it in zone 0?
      - Is the worm gearbox suitable for zone 20?
      - Is it certified for dusty hazardous areas?
      - Which ATEX categories are covered?
      - In which hazardous areas of our plant am I allowed to put this box?
      - Can it sit inside a tank that is permanently full of flammable fumes?
      - Is it cleared for both gas and dust areas, or just one of them?
      - May it go inside the silo, where explosive dust hangs in the air all the time?
  it:
    title: Zone in cui si possono usare VF e W
    text: >-
      Con l'opzione ATEX adatta, i riduttori si possono installare nelle zone 1 e 2 (gas) e 21 e 22
      (polveri), cioè nelle categorie 2 e 3. Non sono idonei per la zona 0 né per la zona 20.
    asks:
      - Per quali zone sono omologati i riduttori?
      - Posso usarlo in zona 0?
      - Il vite senza fine va bene in zona 20?
      - È certificato per ambienti con polveri esplosive?
      - Quali categorie ATEX sono coperte?
      - In quali aree classificate del nostro impianto posso piazzare questo riduttore?
      - Può stare dentro un serbatoio sempre pieno di vapori infiammabili?
      - Va bene sia per zone con gas che con polveri, o solo per una?
      - Posso metterlo dentro il silo, dove la polvere esplosiva è sempre in sospensione?
  de:
    title: Zonen, in denen VF und W zulässig sind
    text: >-
      Mit der passenden ATEX-Option dürfen die Getriebe in den Zonen 1 und 2 (Gas) sowie 21 und 22
      (Staub) eingesetzt werden, also in den Kategorien 2 und 3. Für Zone 0 und Zone 20 sind sie
      nicht geeignet.
    asks:
      - Für welche Zonen sind die Getriebe zugelassen?
      - Darf ich es in Zone 0 einsetzen?
      - Eignet sich das Schneckengetriebe für Zone 20?
      - Ist es für Staub-Ex zertifiziert?
      - Welche ATEX-Kategorien sind abgedeckt?
      - In welchen Ex-Bereichen unserer Anlage darf ich das Getriebe einbauen?
      - Darf es in einem Tank sitzen, der ständig voller brennbarer Dämpfe ist?
      - Ist es für Gas und Staub freigegeben oder nur für eins von beiden?
      - Darf es ins Silo, wo dauernd explosiver Staub in der Luft hängt?

- id: machinery_directive
  section: Harmonised ATEX standards
  lines: [156, 158]
  en:
    title: ATEX and the Machinery Directive
    text: >-
      For explosion protection, the ATEX directive 2014/34/EU takes precedence, since the Machinery
      Directive 2006/42/EC treats that risk only in general terms. For every other machinery risk,
      the Machinery Directive must be applied as well.
    asks:
      - Does ATEX replace the Machinery Directive?
      - Which directive prevails?
      - Do I need to meet both directives?
      - How does ATEX relate to machine safety law?
      - Does the Machinery Directive cover explosions?
  it:
    title: ATEX e Direttiva Macchine
    text: >-
      Per la protezione dalle esplosioni ha la precedenza la direttiva ATEX 2014/34/UE, perché la
      Direttiva Macchine 2006/42/CE tratta quel rischio solo in termini generali. Per ogni altro
      rischio della macchina si applica anche la Direttiva Macchine.
    asks:
      - L'ATEX sostituisce la Direttiva Macchine?
      - Quale direttiva prevale?
      - Devo rispettare entrambe le direttive?
      - Che rapporto c'è tra ATEX e sicurezza macchine?
      - La Direttiva Macchine copre le esplosioni?
  de:
    title: ATEX und Maschinenrichtlinie
    text: >-
      Beim Explosionsschutz hat die ATEX-Richtlinie 2014/34/EU Vorrang, weil die Maschinenrichtlinie
      2006/42/EG dieses Risiko nur allgemein behandelt. Für alle übrigen Risiken der Maschine gilt
      zusätzlich die Maschinenrichtlinie.
    asks:
      - Ersetzt ATEX die Maschinenrichtlinie?
      - Welche Richtlinie hat Vorrang?
      - Muss ich beide Richtlinien erfüllen?
      - Wie verhält sich ATEX zur Maschinensicherheit?
      - Deckt die Maschinenrichtlinie Explosionen ab?

- id: categories
  section: Protection levels
  lines: [160, 170]
  en:
    title: Equipment categories and protection levels
    text: >-
      Category 1 gives very high protection, by two independent means or despite two independent
      faults, and may run in zones 0 and 20 as well as the lesser ones. Category 2 gives high
      protection, allowing for frequent disturbances or expected faults, in zones 1, 2, 21 and 22.
      Category 3 gives normal protection, for normal operation in zones 2 and 22.
    asks:
      - What do the ATEX categories mean?
      - Difference between category 2 and category 3
      - Which category do I need for my zone?
      - Equipment protection levels
      - What does category 1 require?
  it:
    title: Categorie e livelli di protezione
    text: >-
      La categoria 1 offre protezione molto elevata, con due mezzi indipendenti o anche con due
      guasti indipendenti, e può lavorare nelle zone 0 e 20 oltre che in quelle meno gravose. La
      categoria 2 offre protezione elevata, anche con disturbi frequenti o guasti prevedibili, nelle
      zone 1, 2, 21 e 22. La categoria 3 offre protezione normale, per il normale esercizio nelle
      zone 2 e 22.
    asks:
      - Che cosa significano le categorie ATEX?
      - Differenza tra categoria 2 e categoria 3
      - Che categoria serve per la mia zona?
      - Livelli di protezione degli apparecchi
      - Che cosa richiede la categoria 1?
  de:
    title: Gerätekategorien und Schutzniveaus
    text: >-
      Kategorie 1 bietet sehr hohen Schutz, durch zwei unabhängige Maßnahmen oder trotz zweier
      unabhängiger Fehler, und darf in den Zonen 0 und 20 sowie den weniger kritischen laufen.
      Kategorie 2 bietet hohen Schutz, auch bei häufigen Störungen oder zu erwartenden Fehlern, in
      den Zonen 1, 2, 21 und 22. Kategorie 3 bietet normalen Schutz für den Normalbetrieb in den
      Zonen 2 und 22.
    asks:
      - Was bedeuten die ATEX-Kategorien?
      - Unterschied zwischen Kategorie 2 und Kategorie 3
      - Welche Kategorie brauche ich für meine Zone?
      - Schutzniveaus der Geräte
      - Was verlangt Kategorie 1?

- id: mining_categories
  section: Protection levels
  lines: [164, 168]
  also: [[174, 178]]
  en:
    title: Mining categories M1 and M2
    text: >-
      M1 and M2 are the categories of group I, for mines, where Bonfiglioli's gearboxes may not be
      used. M1 equipment has very high protection and keeps running in an explosive atmosphere. M2
      equipment has high protection, for normal and severe duty, and is switched off when such an
      atmosphere may be present.
    asks:
      - What is category M1?
      - Difference between M1 and M2
      - Must M2 equipment be de-energised?
      - Protection levels for mining equipment
      - Which categories belong to group I?
  it:
    title: Categorie minerarie M1 e M2
    text: >-
      M1 e M2 sono le categorie del gruppo I, per le miniere, dove i riduttori Bonfiglioli non sono
      ammessi. Gli apparecchi M1 hanno protezione molto elevata e continuano a funzionare in
      atmosfera esplosiva. Quelli M2 hanno protezione elevata, per servizio normale e gravoso, e
      vengono disalimentati quando tale atmosfera può essere presente.
    asks:
      - Che cos'è la categoria M1?
      - Differenza tra M1 e M2
      - Gli apparecchi M2 vanno spenti?
      - Livelli di protezione per apparecchi da miniera
      - Quali categorie fanno parte del gruppo I?
  de:
    title: Bergbaukategorien M1 und M2
    text: >-
      M1 und M2 sind die Kategorien der Gruppe I für den Bergbau, wo Bonfiglioli-Getriebe nicht
      zulässig sind. M1-Geräte haben sehr hohen Schutz und laufen in explosionsfähiger Atmosphäre
      weiter. M2-Geräte haben hohen Schutz für normalen und schweren Betrieb und werden bei
      Explosionsgefahr abgeschaltet.
    asks:
      - Was ist Kategorie M1?
      - Unterschied zwischen M1 und M2
      - Müssen M2-Geräte abgeschaltet werden?
      - Schutzniveaus für Bergbaugeräte
      - Welche Kategorien gehören zur Gruppe I?

- id: groups
  section: Equipment groups
  lines: [172, 178]
  en:
    title: Equipment groups and use in mines
    text: >-
      Bonfiglioli's gearboxes may not be used in mining, which is group I, nor as category 1 of
      group II. Under EN 1127-1, group I is equipment for underground mines and their surface plant
      at risk from firedamp or combustible dust. Group II is equipment for all other places where an
      explosive atmosphere may occur.
    asks:
      - Can I use the gearbox in a mine?
      - What are group I and group II?
      - Is it approved for firedamp?
      - Worm gearbox for underground coal mining
      - Which equipment group applies?
      - We run a coal pit, can this box go on a conveyor below ground?
      - Is it allowed down a mine where there may be methane about?
      - A colliery wants it for its surface plant with firedamp risk, is that permitted?
      - Does the Ex approval stretch to mining jobs or only to ordinary factories?
  it:
    title: Gruppi di apparecchi e uso in miniera
    text: >-
      I riduttori Bonfiglioli non sono ammessi in miniera, cioè nel gruppo I, né nella categoria 1
      del gruppo II. Secondo la EN 1127-1, il gruppo I riguarda le miniere sotterranee e i relativi
      impianti in superficie, con pericolo di grisù o polveri combustibili. Il gruppo II riguarda
      tutti gli altri luoghi dove può formarsi un'atmosfera esplosiva.
    asks:
      - Posso usare il riduttore in miniera?
      - Che cosa sono gruppo I e gruppo II?
      - È omologato per il grisù?
      - Vite senza fine per miniera di carbone
      - Quale gruppo di apparecchi si applica?
      - Abbiamo una miniera di carbone, posso montarlo su un nastro in sottosuolo?
      - È ammesso nelle gallerie minerarie dove può esserci del metano?
      - Lo vogliono per l'impianto di superficie di una miniera con grisù, si può?
      - L'omologazione Ex vale anche per i lavori in miniera o solo in fabbrica?
  de:
    title: Gerätegruppen und Einsatz im Bergbau
    text: >-
      Bonfiglioli-Getriebe dürfen weder im Bergbau, also in Gruppe I, noch in Kategorie 1 der Gruppe
      II eingesetzt werden. Nach EN 1127-1 umfasst Gruppe I Geräte für Bergwerke unter Tage und
      deren Übertageanlagen mit Gefahr durch Grubengas oder brennbaren Staub. Gruppe II gilt für
      alle anderen Orte, an denen eine explosionsfähige Atmosphäre auftreten kann.
    asks:
      - Darf das Getriebe ins Bergwerk?
      - Was sind Gruppe I und Gruppe II?
      - Ist es schlagwettergeschützt?
      - Schneckengetriebe für den Kohlebergbau unter Tage
      - Welche Gerätegruppe gilt?
      - Wir betreiben eine Kohlegrube, darf das Getriebe an ein Band unter Tage?
      - Ist es im Bergwerk erlaubt, wo Grubengas auftreten kann?
      - Eine Zeche will es für ihre schlagwettergefährdete Übertageanlage, geht das?
      - Gilt die Ex-Zulassung auch im Bergbau oder nur in normalen Betrieben?

- id: protection_marking
  section: Equipment groups
  lines: [180, 189]
  en:
    title: Type of protection Ex h
    text: >-
      The type of protection is Ex h Gb for zone 1 and Ex h Db for zone 21 (category 2), and Ex h Gc
      for zone 2 and Ex h Dc for zone 22 (category 3). G stands for gas and D for dust.
    asks:
      - What does Ex h Gb mean?
      - Which ignition protection type does the gearbox have?
      - What do G and D stand for?
      - Ex marking for dust
      - Which marking goes with which zone?
      - There is Ex h Db stamped on the tag, what is that telling me?
      - The inspector wants to know the ignition protection type, what do I tell him?
      - How do I tell from the Ex letters whether it is for gas or dust?
      - One box says Gb and the other Gc, what is the difference?
  it:
    title: Tipo di protezione Ex h
    text: >-
      Il tipo di protezione è Ex h Gb per la zona 1 ed Ex h Db per la zona 21 (categoria 2), Ex h Gc
      per la zona 2 ed Ex h Dc per la zona 22 (categoria 3). G sta per gas e D per polvere.
    asks:
      - Che cosa significa Ex h Gb?
      - Che modo di protezione ha il riduttore?
      - Per che cosa stanno G e D?
      - Marcatura Ex per polveri
      - Quale marcatura corrisponde a quale zona?
      - Sulla targhetta c'è stampigliato Ex h Db, cosa mi sta dicendo?
      - L'ispettore vuole sapere il modo di protezione, cosa gli rispondo?
      - Come capisco dalla sigla Ex se è per gas o per polveri?
      - Su un riduttore c'è scritto Gb e sull'altro Gc, che differenza c'è?
  de:
    title: Zündschutzart Ex h
    text: >-
      Die Zündschutzart ist Ex h Gb für Zone 1 und Ex h Db für Zone 21 (Kategorie 2) sowie Ex h Gc
      für Zone 2 und Ex h Dc für Zone 22 (Kategorie 3). G steht für Gas, D für Staub.
    asks:
      - Was bedeutet Ex h Gb?
      - Welche Zündschutzart hat das Getriebe?
      - Wofür stehen G und D?
      - Ex-Kennzeichnung für Staub
      - Welche Kennzeichnung gehört zu welcher Zone?
      - Auf dem Schild ist Ex h Db eingeschlagen, was sagt mir das?
      - Der Prüfer will die Zündschutzart wissen, was sage ich ihm?
      - Woran sehe ich am Ex-Kürzel, ob es für Gas oder Staub ist?
      - Auf einem Getriebe steht Gb, auf dem anderen Gc, was ist der Unterschied?

- id: conformity
  section: Declaration of conformity
  lines: [197, 203]
  en:
    title: Declaration of conformity
    text: >-
      The declaration of conformity certifies that the product meets directive 2014/34/EU. It stays
      valid only while the manual's instructions are followed throughout the product's life, and
      running outside the specified ambient conditions voids it. If in doubt about its validity, ask
      Bonfiglioli's technical sales service.
    asks:
      - Is there an ATEX certificate?
      - When does the certification become void?
      - What does the declaration of conformity attest?
      - Whom do I ask whether my certificate still holds?
      - Do I lose Ex approval if I ignore the manual?
      - The auditor is coming, which paper proves that the box is explosion protected?
      - What could we do wrong that would make the Ex paperwork worthless?
      - We ran it outside the allowed ambient conditions, is the Ex certificate still good?
      - We skipped what the handbook says, does the conformity declaration still count?
  it:
    title: Dichiarazione di conformità
    text: >-
      La dichiarazione di conformità certifica che il prodotto rispetta la direttiva 2014/34/UE.
      Resta valida solo se si seguono le istruzioni del manuale per tutta la vita del prodotto, e
      decade se si lavora fuori dalle condizioni ambientali prescritte. Per dubbi sulla validità ci
      si rivolge al servizio tecnico-commerciale Bonfiglioli.
    asks:
      - C'è un certificato ATEX?
      - Quando decade la certificazione?
      - Che cosa attesta la dichiarazione di conformità?
      - A chi chiedo se il certificato è ancora valido?
      - Perdo l'omologazione Ex se non seguo il manuale?
      - Arriva l'ispettore, quale documento dimostra che il riduttore è conforme ATEX?
      - Quali errori ci farebbero perdere la validità delle carte Ex?
      - Ha lavorato fuori dalle condizioni ambientali ammesse, il certificato Ex vale ancora?
      - Non abbiamo seguito il libretto, la dichiarazione di conformità è ancora buona?
  de:
    title: Konformitätserklärung
    text: >-
      Die Konformitätserklärung bescheinigt, dass das Produkt die Richtlinie 2014/34/EU erfüllt. Sie
      gilt nur, solange die Betriebsanleitung über die ganze Lebensdauer befolgt wird, und erlischt
      bei Betrieb außerhalb der vorgeschriebenen Umgebungsbedingungen. Bei Zweifeln an der
      Gültigkeit hilft der technische Vertrieb von Bonfiglioli.
    asks:
      - Gibt es ein ATEX-Zertifikat?
      - Wann erlischt die Zertifizierung?
      - Was bescheinigt die Konformitätserklärung?
      - Wen frage ich, ob die Bescheinigung noch gilt?
      - Verliere ich die Ex-Zulassung, wenn ich die Anleitung missachte?
      - Der Auditor kommt, welches Papier belegt den Explosionsschutz des Getriebes?
      - Was können wir falsch machen, sodass die Ex-Papiere nichts mehr wert sind?
      - Es lief außerhalb der erlaubten Umgebungsbedingungen, gilt die Ex-Bescheinigung noch?
      - Wir haben uns nicht ans Handbuch gehalten, erlischt damit die Konformitätserklärung?

- id: dust_options
  section: Available options
  lines: [350, 362]
  en:
    title: ATEX options for dust
    text: >-
      Options 2D3D-160 and 2D3D-130 allow installation in zones 21 and 22, categories 2D and 3D. The
      surface temperature stays below 160 °C with the first and below 130 °C with the second.
      Whether one is available depends on configuration and ratio.
    asks:
      - What does 2D3D-130 mean?
      - What is option 2D3D-160?
      - Which option do I order for combustible dust?
      - Maximum surface temperature in dust zones
      - ATEX code for a flour or wood dust area
      - We run a flour mill, which Ex version do I put on the order?
      - How hot can the outside of the casing get on the dust-rated version?
      - Sawdust in the air makes our joinery a hazardous area, is there a variant for that?
      - Our sugar powder ignites easily, can I get one with a lower skin temperature?
  it:
    title: Opzioni ATEX per polveri
    text: >-
      Le opzioni 2D3D-160 e 2D3D-130 consentono l'uso in zona 21 e 22, categorie 2D e 3D. La
      temperatura superficiale resta sotto 160 °C con la prima e sotto 130 °C con la seconda. La
      disponibilità dipende da configurazione e rapporto.
    asks:
      - Che cosa significa 2D3D-130?
      - Che cos'è l'opzione 2D3D-160?
      - Quale opzione ordino per polveri combustibili?
      - Temperatura superficiale massima nelle zone con polveri
      - Sigla ATEX per farina o polvere di legno
      - Abbiamo un mulino con polvere di farina, quale versione Ex devo ordinare?
      - Quanto può scaldare fuori la cassa nella versione per polveri?
      - La falegnameria è zona classificata per la segatura, c'è una variante apposta?
      - Lo zucchero a velo si innesca facilmente, ce n'è uno con temperatura superficiale più bassa?
  de:
    title: ATEX-Optionen für Staub
    text: >-
      Die Optionen 2D3D-160 und 2D3D-130 erlauben den Einsatz in den Zonen 21 und 22, Kategorien 2D
      und 3D. Die Oberflächentemperatur bleibt bei der ersten unter 160 °C, bei der zweiten unter
      130 °C. Die Verfügbarkeit hängt von Ausführung und Übersetzung ab.
    asks:
      - Was bedeutet 2D3D-130?
      - Was ist die Option 2D3D-160?
      - Welche Option bestelle ich für brennbaren Staub?
      - Maximale Oberflächentemperatur in Staubzonen
      - ATEX-Kürzel für Mehl- oder Holzstaub
      - Wir haben eine Mühle mit Mehlstaub, welche Ex-Ausführung muss ich bestellen?
      - Wie heiß darf das Gehäuse bei der Staub-Ex-Version außen werden?
      - Unsere Schreinerei ist wegen Holzstaub Ex-Bereich, gibt es dafür eine Variante?
      - Unser Puderzucker zündet leicht, gibt es eins mit niedrigerer Oberflächentemperatur?

- id: gas_options
  section: Available options
  lines: [364, 372]
  also: [[352, 352]]
  en:
    title: ATEX options for gas
    text: >-
      Options 2G3G-T3 and 2G3G-T4 allow installation in zones 1 and 2, categories 2G and 3G.
      Temperature class T3 means at most 200 °C and T4 at most 135 °C. Whether one is available
      depends on configuration and ratio.
    asks:
      - What does 2G3G-T4 mean?
      - What is option 2G3G-T3?
      - Which temperature classes are offered?
      - Difference between T3 and T4
      - Which option do I order for gas or solvent vapour?
      - It goes in a spray booth with thinner fumes, which Ex version do I order?
      - The refinery is asking for the T class, which ones can you supply?
      - We have alcohol vapour in our distillery, is there a variant for that?
      - How hot is the gas-rated version allowed to get on the outside?
  it:
    title: Opzioni ATEX per gas
    text: >-
      Le opzioni 2G3G-T3 e 2G3G-T4 consentono l'uso in zona 1 e 2, categorie 2G e 3G. La classe di
      temperatura T3 significa al massimo 200 °C, la T4 al massimo 135 °C. La disponibilità dipende
      da configurazione e rapporto.
    asks:
      - Che cosa significa 2G3G-T4?
      - Che cos'è l'opzione 2G3G-T3?
      - Quali classi di temperatura sono offerte?
      - Differenza tra T3 e T4
      - Quale opzione ordino per gas o vapori di solvente?
      - Va in una cabina con vapori di diluente, quale versione Ex ordino?
      - La raffineria ci chiede la classe T, quali potete fornire?
      - In distilleria abbiamo vapori di alcol, esiste una variante adatta?
      - Fino a quanti gradi può arrivare fuori la versione per gas?
  de:
    title: ATEX-Optionen für Gas
    text: >-
      Die Optionen 2G3G-T3 und 2G3G-T4 erlauben den Einsatz in den Zonen 1 und 2, Kategorien 2G und
      3G. Temperaturklasse T3 bedeutet höchstens 200 °C, T4 höchstens 135 °C. Die Verfügbarkeit
      hängt von Ausführung und Übersetzung ab.
    asks:
      - Was bedeutet 2G3G-T4?
      - Was ist die Option 2G3G-T3?
      - Welche Temperaturklassen gibt es?
      - Unterschied zwischen T3 und T4
      - Welche Option bestelle ich für Gas oder Lösemitteldampf?
      - Es kommt in eine Spritzkabine mit Lösemitteldämpfen, welche Ex-Ausführung bestelle ich?
      - Die Raffinerie fragt nach der T-Klasse, welche könnt ihr liefern?
      - In unserer Brennerei gibt es Alkoholdämpfe, gibt es dafür eine Variante?
      - Wie heiß darf die Gas-Ex-Version außen höchstens werden?

- id: option_example
  section: Gearbox ratings
  lines: [497, 530]
  also: [[487, 487], [492, 492], [352, 352]]
  en:
    title: Reading the ATEX options in the rating tables
    text: >-
      The rating tables show which ATEX options each ratio allows. In the catalog's example, W 63_10
      may go in zones 21 and 22 with a 160 °C surface limit, and in zones 1 and 2 with class T3 (200
      °C). W 63_30 also allows the 130 °C limit and class T4 (135 °C).
    asks:
      - How do I read the ATEX labels in the rating table?
      - Does every ratio have every ATEX option?
      - Explain the selection example
      - Does the temperature class depend on the ratio?
      - What do the circled marks in the example mean?
  it:
    title: Leggere le opzioni ATEX nelle tabelle
    text: >-
      Le tabelle dei dati tecnici mostrano quali opzioni ATEX ammette ogni rapporto. Nell'esempio
      del catalogo, W 63_10 può stare nelle zone 21 e 22 con limite superficiale di 160 °C e nelle
      zone 1 e 2 in classe T3 (200 °C). W 63_30 ammette in più il limite di 130 °C e la classe T4
      (135 °C).
    asks:
      - Come leggo le sigle ATEX nella tabella dati?
      - Ogni rapporto ha tutte le opzioni ATEX?
      - Spiegami l'esempio di selezione
      - La classe di temperatura dipende dal rapporto?
      - Che cosa indicano i numeri cerchiati nell'esempio?
  de:
    title: ATEX-Optionen in den Auswahltabellen lesen
    text: >-
      Die Auswahltabellen zeigen, welche ATEX-Optionen jede Übersetzung zulässt. Im Katalogbeispiel
      darf W 63_10 in die Zonen 21 und 22 mit 160 °C Oberflächengrenze und in die Zonen 1 und 2 mit
      Klasse T3 (200 °C). W 63_30 erlaubt zusätzlich die Grenze 130 °C und Klasse T4 (135 °C).
    asks:
      - Wie lese ich die ATEX-Angaben in der Tabelle?
      - Hat jede Übersetzung jede ATEX-Option?
      - Erkläre das Auswahlbeispiel
      - Hängt die Temperaturklasse von der Übersetzung ab?
      - Was bedeuten die eingekreisten Zeichen im Beispiel?
