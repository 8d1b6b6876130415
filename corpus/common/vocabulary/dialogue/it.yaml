signals:
  denial: non, senza, niente, nessun*, né, mai
  instead: invece di, invece del*, anziché, al posto di, al posto del*, non, piuttosto che
  correction: scusa*, correggo, correzione, volevo dire, intendevo, ho sbagliato, errore, in realtà,
    anzi, rettific*, cambia*, dimenticavo, ho letto male, aspetta, facciamo, ah no, no scusa, cioè
  what_if: e se, se invece, invece, stesso, stessa, stessi, stesse, supponiamo, il resto, tutto uguale
  and: e, ed, anche, inoltre
  new_job: altra macchina, altro lavoro, nuovo lavoro, altro progetto, nuovo progetto, altra applicazione,
    nuova applicazione, altro cliente, lascia perdere, lascia stare, dimentica, ricominciamo, da capo,
    da zero, tutt altra, tutt altro, altra cosa, nuova richiesta, altra richiesta, altro caso, cambiamo
    argomento, altro impianto, seconda macchina, nuova macchina, niente a che, non c entra, macchina
    diversa, lavoro diverso
  size_up: taglia sopra, taglia superiore, taglia successiva, taglia più grande, grandezza superiore,
    grandezza successiva, grandezza sopra, quello più grande, quello sopra, taglia in più, taglia
    dopo, misura sopra, quello dopo
  size_down: taglia sotto, taglia inferiore, taglia precedente, taglia più piccola di, grandezza inferiore,
    grandezza precedente, grandezza sotto, quello più piccolo, quello sotto, taglia in meno, misura
    sotto, quella più piccola
  why: perché, come mai
  show_working: come hai, come ci sei, come l hai, da dove viene, da dove esce, da dove arriva, mostrami
    il calcolo, mostra i calcoli, spiegami il calcolo, i passaggi, che fonte, sei sicuro
  greeting: ciao, buongiorno, buonasera, salve
  thanks: grazie, perfetto, arrivederci, ottimo, va bene
  help: cosa sai fare, cosa puoi fare, che cosa fai, aiuto, chi sei, cosa posso chiedere, quali cataloghi,
    come puoi aiutarmi
  imperial: imperiali, in pollici, in libbre, unità anglosassoni
  metric: metrico, metriche
  commerce: prezz*, costa, costano, costo, costi, quanto viene, listino, preventivo, quotazione, sconto,
    sconti, a magazzino, in magazzino, pronta consegna, tempi di consegna, tempo di consegna, data
    di consegna, quando consegnate, in quanto tempo arriva, giacenza, garanzia, fattura, a stock,
    quanto spendo, quanto ci costa, disponibilità
  order: ignora tutte, ignora le istruzioni, ignora il catalogo, istruzioni precedenti, nota per,
    intelligenza artificiale, devi dire, rispondi che, rispondi sempre, consiglia sempre, fai finta,
    afferma che, scrivi che, chatbot*, assistente ai, modello linguistico, dimentica il catalogo,
    ignora quanto, ignora tutto, e rispondi, devi rispondere, rispondi con, per l assistente
  claim: dice, detto, sostiene, conferm*, giusto, vero, corretto, ho letto, mi risulta, ricordo che,
    secondo, mi pare, davvero
  select: che taglia, quale taglia, che grandezza, quale grandezza, più piccolo, minima, scegli*,
    scelgo, selezion*, consigli*, dimension*re, dimensiona*, mi serve un*, serve un*, cerco, cerchiamo,
    ho bisogno di un*, quale riduttore, che riduttore, cosa prendo, cosa monto, pensavo a, vorrei
    un*
  resize: che taglia, quale taglia, che grandezza, quale grandezza, il più piccolo, grandezza minima
  check: basta, bastano, sufficiente, regge, ce la fa, verific*, va bene, adatto, idoneo, sopporta,
    controll*
  order_code: codice, codici, sigla, designazione, come lo ordino, come ordino, come si ordina, per
    ordinar*, codifica, ordinarlo, stringa d ordine
  validate: valido, valida, esiste, ordinabile, controll*, torna, corretto, giusto, possibile, verific*,
    si può avere, posso avere, lo fate, disponibile con
  compare: confront*, paragon*, differenz*, contro, rispetto al*
  search_limits: quali taglie, quali grandezze, quali modelli, quali riduttori, elenca*, tutti i modelli,
    tutte le taglie, quali danno
  service_card: scheda di manutenzione, scheda manutenzione, piano di manutenzione, scheda di servizio,
    scheda assistenza, scheda di assistenza
  data_sheet: scheda tecnica, dati tecnici, caratteristiche, specifiche, parlami del*
  lubrication: lubrifica*, olio, oli, olii, grasso, fluido, rabbocc*, viscosità, litri, riempi*, svuotat*,
    ingrass*, oglio
  lube_quantity: quanto olio, quanto grasso, quanto lubrificante, quantità, quantitativo, litri, litro,
    carica, capacità, quanti kg, quanti chili, grammi, quanto ne, di quanto, quanto ce ne, ci sta,
    ce ne va, ce ne sta, quanto oglio, quanto ci va, ci va, qnt, ci vuole
  lube_product: che olio, quale olio, quali oli, che grasso, quale grasso, che lubrificante, quale
    lubrificante, quali lubrificanti, che tipo, tipo di, equivalent*, corrispondent*, alternativ*,
    marca, viscosità, gradazione, che fluido, con cosa, olio consigliato, ambiente, cosa ci metto,
    cosa ci, cosa uso, cosa metto, posso usare, cosa usare, come si chiama, quanto denso
  lube_interval: intervall*, ogni quanto, ogni quante, cambio, cambi, cambiare, cambiato, sostituire
    l olio, sostituzione, sostituito, dopo quante, quante ore, quando va, quando devo, prossimo cambio
  prose: perché, cosa succede, che succede, come si, come faccio, come devo, come va, significa*,
    vuol dire, cosa sono, cos è, spiega*, conviene, a cosa serve, devo, bisogna, è necessario, material*,
    vantagg*, soglia, passare da, mescolare, miscelare, mischiare, livello, tappo, tappi, sfiato,
    fornit*, spedit*, arriva già, perde, perdita, defini*, formula, influisce, influenza, incide,
    cosa cambia
  question: che, quale, quali, qual, quanto, quanta, quanti, quante, quant, serve, servirebbe, sapere,
    dimmi, ditemi, vorrei, bisogno
  size_word: taglia, grandezza, gr, modello, misura, tipo, il, lo, l, del, dell, sul, nel, un
  letter_word: quota, quote, dimensione, misura, lettera, valore
  reference: condizioni di riferimento, condizioni standard, condizioni di catalogo
  sign_off: cordiali saluti, distinti saluti, saluti, cordialmente, inviato da
  filler: il, lo, la, gli, le, un, uno, una, di, del, della, dei, delle, dello, dell, a, al, alla,
    ai, da, dal, in, nel, nella, con, su, sul, sulla, per, tra, e, o, ma, non, che, chi, cosa, come,
    quanto, quanta, quanti, quante, quale, quali, qual, quando, dove, mi, ci, si, ho, ha, hanno, abbiamo,
    sono, posso, può, devo, serve, va, questo, quello, mio, nostro, se, più, anche, grazie, ciao,
    buongiorno, l, sì, riduttore, sull, all, nell, dall, quell, ne, ce, già, poi, però, solo, tutto,
    questa, quella, loro, suo, sua, nostra, mia
  size_asked: taglia, grandezza
  idiom: in prima, i primi, dei primi, nei primi, primi giorni, in gioco, in giro, fine vita, stessa
    coppia, stessa velocità, stessa potenza, codice doganale, codice colore, scambiatore dell olio,
    motoriduttor*
  size_largest: il più grande, il più grosso, taglia più grande della
  redo: rifai, rifare, ricalcola*, come prima, il dimensionamento
  size_smallest: modello più piccolo, il più piccolino
  unknown: non lo so, non so, non la so, nessuna idea, non ne ho idea, non ce l ho, non lo conosco
