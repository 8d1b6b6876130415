notes:
  empty_message: Il messaggio è vuoto. Scriva una domanda, per esempio il peso di un riduttore o i
    dati da dimensionare.
  edit_unknown: Non esiste un dato di nome {slot}.
  guide: Scelgo e verifico riduttori, compongo e leggo codici d'ordine, indico lubrificanti e dati
    di catalogo, con la fonte di ogni numero. Mi dica rapporto, velocità in entrata e coppia in uscita,
    oppure un modello e che cosa vuole sapere.
  known_families: 'I miei cataloghi: {families}.'
  family_in_full: '{maker} {name} ({kind})'
  welcome: Prego. Scriva pure quando le serve una grandezza, un codice o un lubrificante.
  commerce: I cataloghi non riportano prezzi, disponibilità o tempi di consegna.
  other_maker: Non ho il catalogo di quel costruttore o prodotto, e i dati di un'altra marca non varrebbero.
    Si rivolga al suo costruttore.
  no_passage: Nel catalogo non ho trovato una risposta chiara.
  ask_distributor: Si rivolga al costruttore o al suo distributore.
  said_of: '**{family}:** {text}'
  from_document: '{document} riporta: «{text}»'
  document_cell: '{document}, riga {row}, colonna {column}: **{value}**'
  keywords_only: 'Non è stato possibile caricare il modello per la ricerca: ho confrontato solo le
    parole chiave.'
  which_value: 'Quale valore devo usare per {slot}: {values}?'
  which_speed: '{speed} è la velocità in entrata o in uscita?'
  which_size: 'Quale modello intende: {sizes}?'
  which_unit: Di quale riduttore si tratta? Mi indichi tipo e grandezza dalla targhetta.
  read_as: 'Ho inteso la domanda come: {property}.'
  no_larger_size: '{size} è la grandezza maggiore della sua serie.'
  no_smaller_size: '{size} è la grandezza minore della sua serie.'
  claim_holds: Sì. {answer}
  claim_fails: No, il catalogo riporta un altro valore. {answer}
  working_shown: Ogni numero qui sotto è suo, del catalogo con la sua fonte, oppure un passaggio del
    calcolo.
  no_such_tool: Il catalogo {family} non tratta questo argomento.
  closest_topic: 'L''argomento più vicino che tratta: {title}.'
  closest_passage: 'Il passo del catalogo più vicino alla domanda: {text}'
  if_still_open: Se non basta, si rivolga a {maker}.
  too_many_numbers: Il messaggio contiene più di {limit} numeri. Invii una richiesta alla volta, oppure
    usi l'elaborazione di un elenco.
