- id: backstop_check
  section: Backstop check
  lines: [341, 353]
  en:
    title: Checking the backstop
    text: >-
      Once the gearbox is chosen, check its backstop: the torque T2Mmax that it guarantees at the
      output must be at least T2NOM · fc · fa · ft. The factors allow for shocks, frequency of use
      and ambient temperature.
    asks:
      - How do I check the backstop?
      - backstop sizing formula
      - Is the holdback strong enough?
      - Which factors apply to the backstop?
      - backstop verification procedure
      - How do I work out whether the anti-rollback will hold our loaded belt?
      - I've picked the box, what sums do I do for the one-way lock?
      - How much safety margin should the non-return device have over the load?
      - Before ordering, how can I make sure the holdback is big enough for our elevator?
  it:
    title: Verifica dell'antiritorno
    text: >-
      Scelto il riduttore, va verificato l'antiritorno: la coppia T2Mmax che garantisce in uscita
      deve essere almeno T2NOM · fc · fa · ft. I fattori tengono conto di urti, frequenza d'uso e
      temperatura ambiente.
    asks:
      - Come verifico l'antiritorno?
      - formula per dimensionare l'antiretro
      - L'antiritorno è sufficiente?
      - Quali fattori valgono per l'antiritorno?
      - procedura di verifica dell'antiretro
      - Come calcolo se l'antiretro tiene il nostro nastro a pieno carico?
      - Ho scelto il riduttore, che conti faccio per il blocco antiritorno?
      - Quanto margine deve avere la ruota libera rispetto al carico da tenere?
      - Prima di ordinare, come mi assicuro che l'antiretro basti per il nostro elevatore?
  de:
    title: Rücklaufsperre prüfen
    text: >-
      Nach der Getriebewahl wird die Sperre geprüft: Ihr am Abtrieb garantiertes Moment T2Mmax muss
      mindestens T2NOM · fc · fa · ft betragen. Die Faktoren erfassen Stöße, Schalthäufigkeit und
      Umgebungstemperatur.
    asks:
      - Wie prüfe ich die Rücklaufsperre?
      - Formel zur Auslegung der Sperre
      - Reicht die Rücklaufsperre aus?
      - Welche Faktoren gelten für die Sperre?
      - Nachweis der Rücklaufsperre
      - Wie rechne ich nach, ob die Sperre unser beladenes Band hält?
      - Das Getriebe ist gewählt, was muss ich für den Freilauf noch rechnen?
      - Wie viel Sicherheit braucht die Rücklaufsperre gegenüber der Last?
      - Wie stelle ich vor der Bestellung sicher, dass die Sperre für unser Becherwerk reicht?

- id: torque_to_hold
  section: Backstop check
  lines: [367, 367]
  also: [[355, 357], [377, 377]]
  en:
    title: The torque to hold, T2NOM
    text: >-
      T2NOM is the torque that the backstop must hold at the output at the moment when the drive
      stops, so that nothing runs backwards. It depends on the machine and has to be worked out for
      each case.
    asks:
      - What is T2NOM?
      - Which torque must the backstop hold?
      - Is the holding torque the same as the running torque?
      - back-driving torque at standstill
      - Where do I get T2NOM from?
  it:
    title: La coppia da trattenere, T2NOM
    text: >-
      T2NOM è la coppia che l'antiritorno deve trattenere in uscita quando il comando si arresta,
      perché nulla torni indietro. Dipende dalla macchina e va determinata caso per caso.
    asks:
      - Che cos'è T2NOM?
      - Quale coppia deve tenere l'antiritorno?
      - La coppia di tenuta è uguale a quella di lavoro?
      - coppia retrograda da fermo
      - Da dove ricavo T2NOM?
  de:
    title: Das zu haltende Moment T2NOM
    text: >-
      T2NOM ist das Moment, das die Sperre am Abtrieb halten muss, sobald der Antrieb stoppt, damit
      nichts zurückläuft. Es hängt von der Maschine ab und ist im Einzelfall zu ermitteln.
    asks:
      - Was ist T2NOM?
      - Welches Moment muss die Sperre halten?
      - Ist das Haltemoment gleich dem Betriebsmoment?
      - rücktreibendes Moment im Stillstand
      - Woher bekomme ich T2NOM?

- id: backstop_shocks
  section: Backstop check
  lines: [369, 373]
  also: [[359, 363], [379, 383]]
  en:
    title: Backstop load factor fc
    text: >-
      The load factor fc is 1 in regular operation, 1.3 with moderate shocks and 1.8 with heavy
      shocks.
    asks:
      - What is fc?
      - backstop factor for heavy shocks
      - load factor of the holdback
      - How do shocks affect the backstop?
      - fc values
  it:
    title: Fattore di carico fc dell'antiritorno
    text: >-
      Il fattore di carico fc vale 1 in funzionamento regolare, 1,3 con urti moderati e 1,8 con urti
      forti.
    asks:
      - Che cos'è fc?
      - fattore dell'antiritorno con forti urti
      - fattore di carico dell'antiretro
      - Come incidono gli urti sull'antiritorno?
      - valori di fc
  de:
    title: Lastfaktor fc der Rücklaufsperre
    text: Der Lastfaktor fc ist 1 im Normalbetrieb, 1,3 bei mäßigen und 1,8 bei starken Stößen.
    asks:
      - Was ist fc?
      - Faktor der Sperre bei starken Stößen
      - Lastfaktor der Rücklaufsperre
      - Wie wirken Stöße auf die Sperre?
      - Werte für fc

- id: regular_holding
  section: Backstop check
  lines: [385, 395]
  en:
    title: Regular operation of a backstop
    text: >-
      Operation is regular if the backstop simply keeps the machine still until it restarts. Shocks,
      moderate or heavy, arise when the load on the output grows while the gearbox stands on its
      backstop.
    asks:
      - What counts as standard operation for a backstop?
      - When does a backstop see shocks?
      - load added while the conveyor is stopped
      - Which fc should I choose?
      - meaning of regular running
  it:
    title: Funzionamento regolare dell'antiritorno
    text: >-
      Il funzionamento è regolare se l'antiritorno si limita a tenere ferma la macchina fino al
      riavvio. Si hanno urti, moderati o forti, quando il carico in uscita cresce mentre il
      riduttore è fermo sull'antiritorno.
    asks:
      - Che cosa si intende per funzionamento regolare?
      - Quando l'antiritorno subisce urti?
      - carico aggiunto a nastro fermo
      - Quale fc devo scegliere?
      - significato di marcia regolare
  de:
    title: Normalbetrieb einer Rücklaufsperre
    text: >-
      Normalbetrieb heißt, dass die Sperre die Maschine nur bis zum Neustart festhält. Mäßige oder
      starke Stöße entstehen, wenn die Last am Abtrieb wächst, während das Getriebe in der Sperre
      steht.
    asks:
      - Was gilt als Standardbetrieb der Sperre?
      - Wann treten an der Sperre Stöße auf?
      - Beladung bei stehendem Band
      - Welches fc soll ich wählen?
      - Bedeutung von Normalbetrieb

- id: backstop_use
  section: Backstop check
  lines: [397, 409]
  en:
    title: Backstop application factor fa
    text: >-
      The factor fa grows with the backstop's engagements per hour and the gearbox's hours per day.
      It runs from 1, at 8 hours and 2 engagements, to 1.9, at 24 hours and 63 engagements.
    asks:
      - What is fa?
      - How often may the backstop engage?
      - application factor of the holdback
      - Do frequent stops matter for the backstop?
      - insertions per hour
  it:
    title: Fattore di applicazione fa dell'antiritorno
    text: >-
      Il fattore fa cresce con le inserzioni orarie dell'antiritorno e con le ore giornaliere del
      riduttore. Va da 1, con 8 ore e 2 inserzioni, a 1,9, con 24 ore e 63 inserzioni.
    asks:
      - Che cos'è il fattore fa?
      - Quante volte può intervenire l'antiritorno?
      - fattore di applicazione dell'antiretro
      - Gli arresti frequenti contano per l'antiritorno?
      - inserzioni all'ora
  de:
    title: Anwendungsfaktor fa der Rücklaufsperre
    text: >-
      Der Faktor fa steigt mit den Einschaltungen der Sperre pro Stunde und den Betriebsstunden pro
      Tag. Er reicht von 1 bei 8 Stunden und 2 Einschaltungen bis 1,9 bei 24 Stunden und 63
      Einschaltungen.
    asks:
      - Was ist fa?
      - Wie oft darf die Sperre eingreifen?
      - Anwendungsfaktor der Rücklaufsperre
      - Spielen häufige Stopps eine Rolle?
      - Einschaltungen pro Stunde

- id: backstop_temperature
  section: Backstop check
  lines: [411, 420]
  en:
    title: Backstop temperature factor ft
    text: >-
      The backstop's factor ft is lowest, 1, at 20 °C ambient. It rises both ways: to 1.2 at −20 °C
      and to 1.1 at 50 °C.
    asks:
      - How does temperature affect the backstop?
      - backstop factor ft
      - Does the holdback hold less in the cold?
      - backstop in a hot environment
      - temperature factor table for the backstop
  it:
    title: Fattore di temperatura ft dell'antiritorno
    text: >-
      Il fattore ft dell'antiritorno è minimo, 1, a 20 °C ambiente. Cresce nei due sensi: fino a 1,2
      a −20 °C e a 1,1 a 50 °C.
    asks:
      - Come incide la temperatura sull'antiritorno?
      - fattore ft dell'antiretro
      - Al freddo l'antiritorno tiene meno?
      - antiritorno in ambiente caldo
      - tabella del fattore di temperatura
  de:
    title: Temperaturfaktor ft der Rücklaufsperre
    text: >-
      Der Faktor ft der Sperre ist bei 20 °C Umgebung mit 1 am kleinsten. Er steigt nach beiden
      Seiten: auf 1,2 bei −20 °C und auf 1,1 bei 50 °C.
    asks:
      - Wie wirkt die Temperatur auf die Sperre?
      - Faktor ft der Rücklaufsperre
      - Hält die Sperre bei Kälte weniger?
      - Rücklaufsperre in warmer Umgebung
      - Tabelle des Temperaturfaktors

- id: backstop_too_weak
  section: Backstop check
  lines: [422, 426]
  en:
    title: If the backstop is too weak
    text: >-
      If the backstop fails its check, change the ratio or go to a larger gearbox, and check again.
    asks:
      - What if the backstop check fails?
      - holding torque is not enough
      - How do I get a stronger backstop?
      - Does another ratio help the backstop?
      - backstop undersized
      - My sums say the anti-rollback is too small, what are my options?
      - The box itself is big enough but its one-way lock isn't, what now?
      - Do I have to go up a size just to get a beefier holdback?
      - Our belt load works out higher than the non-return device can hold, what should I choose?
  it:
    title: Se l'antiritorno non basta
    text: >-
      Se l'antiritorno non supera la verifica, cambiare rapporto o passare a un riduttore più
      grande, e ripetere la verifica.
    asks:
      - E se la verifica dell'antiritorno non è soddisfatta?
      - la coppia di tenuta non basta
      - Come ottengo un antiritorno più robusto?
      - Un altro rapporto aiuta l'antiretro?
      - antiritorno sottodimensionato
      - Dai miei conti l'antiretro è troppo piccolo, che alternative ho?
      - Il riduttore basterebbe ma il suo blocco antiritorno no, e adesso?
      - Devo salire di taglia solo per avere un antiretro più robusto?
      - Il carico del nastro risulta più di quanto tiene la ruota libera, cosa scelgo?
  de:
    title: Wenn die Sperre nicht reicht
    text: >-
      Besteht die Sperre die Prüfung nicht, eine andere Übersetzung oder ein größeres Getriebe
      wählen und erneut prüfen.
    asks:
      - Was tun, wenn die Prüfung der Sperre scheitert?
      - Haltemoment reicht nicht
      - Wie bekomme ich eine stärkere Sperre?
      - Hilft eine andere Übersetzung?
      - Rücklaufsperre zu klein
      - Nach meiner Rechnung ist die Sperre zu klein, welche Möglichkeiten habe ich?
      - Das Getriebe selbst reicht, aber sein Freilauf nicht, was nun?
      - Muss ich nur wegen einer kräftigeren Rücklaufsperre eine Nummer größer gehen?
      - Die Bandlast ist rechnerisch höher, als die Sperre hält, was soll ich wählen?

- id: backstop_in_frost
  section: Backstop check
  lines: [428, 432]
  en:
    title: Backstop in frost
    text: >-
      Below 0 °C ambient, a special version with a sealed chamber makes the backstop work better.
      Whether it can be supplied depends on the ratio; ask Tramec's technical department.
    asks:
      - Does the backstop work below freezing?
      - backstop outdoors in winter
      - What is the sealed chamber version?
      - holdback in a cold store
      - special execution for low temperature
      - Our uphill belt stands outside in hard frost, will the anti-rollback still work properly?
      - Is there a winter version of the one-way lock for freezing sites?
      - The elevator is in a deep freeze warehouse, does the holdback need anything special?
      - What should I order if the non-return device has to work in icy weather?
  it:
    title: Antiritorno sotto zero
    text: >-
      Sotto 0 °C ambiente un'esecuzione speciale con camera stagna migliora il funzionamento
      dell'antiritorno. La disponibilità dipende dal rapporto; rivolgersi all'ufficio tecnico
      Tramec.
    asks:
      - L'antiritorno funziona sotto zero?
      - antiretro all'aperto d'inverno
      - Che cos'è la versione con camera stagna?
      - antiritorno in cella frigorifera
      - esecuzione speciale per basse temperature
      - Il nastro in salita sta fuori al gelo, l'antiretro funziona bene lo stesso?
      - Esiste una versione invernale del blocco antiritorno per posti dove ghiaccia?
      - L'elevatore è in una cella surgelati, l'antiretro vuole qualcosa di speciale?
      - Cosa devo ordinare se la ruota libera deve lavorare col ghiaccio?
  de:
    title: Rücklaufsperre bei Frost
    text: >-
      Unter 0 °C Umgebung arbeitet die Sperre in einer Sonderausführung mit Dichtkammer besser. Ob
      sie lieferbar ist, hängt von der Übersetzung ab; Auskunft gibt Tramecs Technik.
    asks:
      - Funktioniert die Sperre bei Minusgraden?
      - Rücklaufsperre im Winter draußen
      - Was ist die Ausführung mit Dichtkammer?
      - Rücklaufsperre im Kühlhaus
      - Sonderausführung für tiefe Temperaturen
      - Unser Steigband steht bei strengem Frost draußen, funktioniert die Sperre dann noch richtig?
      - Gibt es eine Winterausführung der Rücklaufsperre für eisige Standorte?
      - Der Elevator steht im Tiefkühllager, braucht die Rücklaufsperre etwas Besonderes?
      - Was muss ich bestellen, wenn der Freilauf bei Minusgraden arbeiten soll?
