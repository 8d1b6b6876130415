- id: alignment
  section: Installation
  lines: [563, 567]
  also: [[551, 555], [575, 579]]
  en:
    title: Mounting and alignment
    text: >-
      Mount the gearbox so that it cannot vibrate, and align it carefully with the motor and the
      driven machine. Use flexible or self-aligning couplings wherever you can.
    asks:
      - How do I install the gearbox?
      - Which coupling should I use?
      - Does alignment matter?
      - The gearbox vibrates on its base
      - rigid or flexible coupling
  it:
    title: Montaggio e allineamento
    text: >-
      Fissare il riduttore in modo che non vibri e allinearlo con cura al motore e alla macchina
      azionata. Dove si può, usare giunti elastici o autoallineanti.
    asks:
      - Come installo il riduttore?
      - Che giunto devo usare?
      - L'allineamento è importante?
      - Il riduttore vibra sul basamento
      - giunto rigido o elastico
  de:
    title: Aufstellung und Ausrichtung
    text: >-
      Das Getriebe schwingungsfrei befestigen und sorgfältig zu Motor und Arbeitsmaschine
      ausrichten. Wo es geht, elastische oder selbstausrichtende Kupplungen verwenden.
    asks:
      - Wie baue ich das Getriebe ein?
      - Welche Kupplung soll ich nehmen?
      - Ist die Fluchtung wichtig?
      - Das Getriebe vibriert auf dem Fundament
      - starre oder elastische Kupplung

- id: jamming
  section: Installation
  lines: [569, 571]
  also: [[557, 559], [581, 581]]
  en:
    title: Protection against jamming and overload
    text: >-
      Where long overloads, shocks or jamming can occur, fit a motor protection switch, a torque
      limiter, a fluid coupling or the like. Keep the radial and axial loads on both shafts within
      their limits.
    asks:
      - My machine may jam, how do I protect the gearbox?
      - Do I need a fluid coupling?
      - protection against blocking
      - overload cutout
      - safety devices for shock loads
  it:
    title: Protezione da bloccaggi e sovraccarichi
    text: >-
      Se sono possibili sovraccarichi prolungati, urti o bloccaggi, montare un salvamotore, un
      limitatore di coppia, un giunto idraulico o simili. Mantenere entro i limiti i carichi radiali
      e assiali su entrambi gli alberi.
    asks:
      - La macchina può bloccarsi, come proteggo il riduttore?
      - Serve un giunto idraulico?
      - protezione contro gli inceppamenti
      - salvamotore
      - dispositivi di sicurezza per gli urti
  de:
    title: Schutz vor Blockieren und Überlast
    text: >-
      Drohen längere Überlast, Stöße oder Blockieren, einen Motorschutzschalter,
      Drehmomentbegrenzer, eine Strömungskupplung oder Ähnliches einbauen. Die Radial- und
      Axiallasten an beiden Wellen müssen in ihren Grenzen bleiben.
    asks:
      - Die Maschine kann blockieren, wie schütze ich das Getriebe?
      - Brauche ich eine hydraulische Kupplung?
      - Schutz gegen Verklemmen
      - Motorschutzschalter
      - Sicherheitseinrichtungen bei Stößen

- id: fits
  section: Installation
  lines: [573, 573]
  also: [[561, 561], [583, 583]]
  en:
    title: Tolerances of mating parts
    text: >-
      Machine the parts that go on or into the gearbox to ISO h6 for shafts and ISO H7 for bores.
    asks:
      - Which tolerance for the pulley bore?
      - fit of my machine shaft in the hollow shaft
      - machining tolerance for mating parts
      - Which fit for a coupling hub?
      - shaft and hole tolerance
  it:
    title: Tolleranze degli organi da accoppiare
    text: >-
      Gli organi da montare sul riduttore vanno lavorati in ISO h6 se alberi e in ISO H7 se fori.
    asks:
      - Che tolleranza per il foro della puleggia?
      - accoppiamento del perno macchina nell'albero cavo
      - tolleranza di lavorazione degli organi
      - Che accoppiamento per il mozzo del giunto?
      - tolleranza albero e foro
  de:
    title: Toleranzen der Anbauteile
    text: Teile, die ans Getriebe montiert werden, erhalten ISO h6 als Welle und ISO H7 als Bohrung.
    asks:
      - Welche Toleranz für die Bohrung der Riemenscheibe?
      - Passung der Maschinenwelle in der Hohlwelle
      - Fertigungstoleranz der Anbauteile
      - Welche Passung für die Kupplungsnabe?
      - Toleranz von Welle und Bohrung

- id: clean_fits
  section: Installation
  lines: [585, 589]
  en:
    title: Preparing the fits
    text: >-
      Clean and lubricate the mating surfaces before assembly, so that they neither seize nor
      develop fretting corrosion.
    asks:
      - Should I grease the shaft before fitting?
      - How do I avoid fretting corrosion?
      - hub seized on the shaft
      - preparing surfaces for assembly
      - contact rust on the fit
  it:
    title: Preparazione degli accoppiamenti
    text: >-
      Prima del montaggio pulire e lubrificare le superfici di accoppiamento, perché non grippino e
      non si ossidino per contatto.
    asks:
      - Devo ingrassare l'albero prima del montaggio?
      - Come evito l'ossidazione da contatto?
      - mozzo grippato sull'albero
      - preparare le superfici al montaggio
      - ruggine da sfregamento
  de:
    title: Passflächen vorbereiten
    text: >-
      Die Passflächen vor der Montage reinigen und schmieren, damit sie nicht fressen und kein
      Passungsrost entsteht.
    asks:
      - Soll ich die Welle vor der Montage fetten?
      - Wie vermeide ich Passungsrost?
      - Nabe auf der Welle festgefressen
      - Flächen für die Montage vorbereiten
      - Kontaktkorrosion am Sitz

- id: pulling_on
  section: Installation
  lines: [591, 595]
  en:
    title: Fitting parts on the shafts
    text: >-
      Draw parts on and off with tie rods and pullers, using the tapped hole in the end of the
      shaft.
    asks:
      - How do I fit a pulley on the shaft?
      - May I hammer the coupling on?
      - What is the threaded hole in the shaft for?
      - removing a sprocket
      - tools for mounting a hub
  it:
    title: Calettare gli organi sugli alberi
    text: >-
      Montare e smontare gli organi con tiranti ed estrattori, sfruttando il foro filettato in testa
      all'albero.
    asks:
      - Come monto una puleggia sull'albero?
      - Posso piantare il giunto col martello?
      - A che serve il foro filettato in testa all'albero?
      - smontare un pignone
      - attrezzi per calettare un mozzo
  de:
    title: Teile auf die Wellen aufziehen
    text: >-
      Teile mit Zugspindel und Abzieher auf- und abziehen; dazu dient die Gewindebohrung in der
      Stirnseite der Welle.
    asks:
      - Wie montiere ich eine Riemenscheibe?
      - Darf ich die Kupplung mit dem Hammer aufschlagen?
      - Wozu dient das Gewinde im Wellenende?
      - Kettenrad abziehen
      - Werkzeug zum Aufziehen einer Nabe

- id: painting
  section: Installation
  lines: [597, 601]
  en:
    title: Painting
    text: >-
      Mask the outer edge of the oil seals before painting. Paint dries out their rubber, and they
      then leak.
    asks:
      - Can I paint the gearbox?
      - What must be masked when painting?
      - Does paint harm the seals?
      - repainting in our colour
      - seal leaks after painting
  it:
    title: Verniciatura
    text: >-
      Prima di verniciare, coprire il bordo esterno dei paraoli. La vernice ne secca la gomma e la
      tenuta viene meno.
    asks:
      - Posso verniciare il riduttore?
      - Che cosa va mascherato in verniciatura?
      - La vernice rovina gli anelli di tenuta?
      - riverniciare nel nostro colore
      - paraolio che perde dopo la verniciatura
  de:
    title: Lackieren
    text: >-
      Vor dem Lackieren den Außenrand der Wellendichtringe abdecken. Lack trocknet den Gummi aus,
      und sie werden undicht.
    asks:
      - Darf ich das Getriebe lackieren?
      - Was muss beim Lackieren abgeklebt werden?
      - Schadet Lack den Dichtringen?
      - in eigener Farbe nachlackieren
      - Dichtring nach dem Lackieren undicht

- id: before_start
  section: Installation
  lines: [603, 607]
  en:
    title: Before the first start
    text: >-
      Before starting, check that the oil quantity and the positions of the level and breather plugs
      suit the mounting position, and that the oil's viscosity suits the load.
    asks:
      - What do I check before start-up?
      - commissioning checklist
      - Is the breather in the right place?
      - first start of a new gearbox
      - plugs and mounting position
  it:
    title: Prima del primo avviamento
    text: >-
      Prima di avviare, controllare che quantità d'olio e posizione dei tappi di livello e di sfiato
      corrispondano alla posizione di montaggio, e che la viscosità sia adatta al carico.
    asks:
      - Che cosa controllo prima dell'avviamento?
      - lista di controllo per la messa in servizio
      - Lo sfiato è al posto giusto?
      - primo avvio di un riduttore nuovo
      - tappi e posizione di montaggio
  de:
    title: Vor dem ersten Start
    text: >-
      Vor dem Start prüfen, ob Ölmenge und Lage von Ölstands- und Entlüftungsschraube zur Einbaulage
      passen und ob die Viskosität zur Belastung passt.
    asks:
      - Was prüfe ich vor der Inbetriebnahme?
      - Checkliste zur Inbetriebnahme
      - Sitzt der Entlüfter richtig?
      - erster Start eines neuen Getriebes
      - Verschlussschrauben und Einbaulage

- id: outdoor_breather
  section: Installation
  lines: [609, 613]
  en:
    title: Outdoor installation
    text: For a gearbox that stands outdoors, Tramec recommends a breather plug with a valve.
    asks:
      - Can the gearbox be installed outdoors?
      - Which breather for outside use?
      - gearbox exposed to rain
      - vent plug with valve
      - open-air installation
  it:
    title: Installazione all'aperto
    text: Per un riduttore all'aperto Tramec consiglia un tappo di sfiato con valvola.
    asks:
      - Il riduttore può stare all'aperto?
      - Che sfiato serve all'esterno?
      - riduttore esposto alla pioggia
      - tappo di sfiato con valvola
      - installazione in esterno
  de:
    title: Aufstellung im Freien
    text: Für Getriebe im Freien empfiehlt Tramec eine Entlüftungsschraube mit Ventil.
    asks:
      - Darf das Getriebe im Freien stehen?
      - Welcher Entlüfter für draußen?
      - Getriebe im Regen
      - Entlüftung mit Ventil
      - Außenaufstellung

- id: site_limits
  section: Installation
  lines: [615, 619]
  en:
    title: Ambient temperature and altitude
    text: >-
      Tramec's gearboxes and gearmotors are meant for industrial use at −20 to +40 °C ambient, up to
      1000 m above sea level.
    asks:
      - In which ambient temperatures can it work?
      - Can I use it high in the mountains?
      - Is it suitable for a freezer room?
      - permitted environment
      - Is it meant for domestic use?
  it:
    title: Temperatura ambiente e altitudine
    text: >-
      Riduttori e motoriduttori Tramec sono previsti per uso industriale da −20 a +40 °C ambiente,
      fino a 1000 m sul livello del mare.
    asks:
      - A quali temperature ambiente può lavorare?
      - Posso usarlo in alta montagna?
      - Va bene in una cella di surgelazione?
      - condizioni ambientali ammesse
      - È previsto per uso domestico?
  de:
    title: Umgebungstemperatur und Höhe
    text: >-
      Tramec-Getriebe und -Getriebemotoren sind für die Industrie gedacht, bei −20 bis +40 °C
      Umgebung und bis 1000 m über dem Meer.
    asks:
      - Bei welchen Umgebungstemperaturen darf es laufen?
      - Kann ich es im Hochgebirge einsetzen?
      - Eignet es sich für ein Tiefkühllager?
      - zulässige Umgebungsbedingungen
      - Ist es für den Hausgebrauch gedacht?

- id: manual
  section: Installation
  lines: [621, 625]
  en:
    title: The use and maintenance manual
    text: >-
      All further instructions are in Tramec's use and maintenance manual, which can be downloaded
      from www.tramec.it.
    asks:
      - Where do I find the manual?
      - operating instructions download
      - Tramec website
      - Is there a maintenance handbook?
      - further safety instructions
  it:
    title: Il manuale di uso e manutenzione
    text: >-
      Tutte le altre istruzioni sono nel manuale Tramec di uso e manutenzione, scaricabile da
      www.tramec.it.
    asks:
      - Dove trovo il manuale?
      - scaricare le istruzioni d'uso
      - sito Tramec
      - Esiste un libretto di manutenzione?
      - altre avvertenze di sicurezza
  de:
    title: Die Betriebs- und Wartungsanleitung
    text: >-
      Alle weiteren Hinweise stehen in Tramecs Betriebs- und Wartungsanleitung, herunterzuladen
      unter www.tramec.it.
    asks:
      - Wo finde ich die Anleitung?
      - Betriebsanleitung herunterladen
      - Tramec-Webseite
      - Gibt es ein Wartungshandbuch?
      - weitere Sicherheitshinweise
