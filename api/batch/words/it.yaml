headings:
  family: famiglia, serie, tipo di riduttore, tipo riduttore, costruttore
  size: taglia, grandezza riduttore, riduttore, modello
  code: codice, codici, codice ordine, codice di ordinazione, designazione, sigla
  ratio: i, rapporto di riduzione, rapporto di trasmissione, rapporto riduzione, riduzione
  input_speed_rpm: n1, giri in entrata, giri entrata, giri in ingresso, giri ingresso, giri motore, velocità entrata, velocità in ingresso, velocità ingresso, velocità motore
  output_speed_rpm: n2, giri in uscita, giri uscita, velocità uscita
  output_torque_nm: M2, T2, Mr2, coppia, coppia uscita, coppia richiesta, momento torcente
  peak_torque_nm: coppia di picco, coppia massima, coppia max
  motor_power_kw: P1, potenza motore, potenza in entrata, potenza installata
  output_power_kw: P2, potenza uscita
  service_factor: fs, fattore servizio
  load: carico, urti, tipo carico, classe di carico
  hours_per_day: ore, ore/giorno, h/giorno, h/g, ore giornaliere
  starts_per_hour: avviamenti, avviamenti all'ora, avviamenti/ora, avviamenti/h, avv/h, cicli/ora, cicli all'ora
  running_percent: intermittenza, ED
  ambient_c: ambiente, temperatura, temp ambiente, ta
  radial_load_n: carico radiale, forza radiale, Fr, Fr2
  axial_load_n: carico assiale, forza assiale, Fa, Fa2
  max_backlash_arcmin: gioco, gioco angolare, gioco massimo
  max_mass_kg: massa massima, peso massimo
  explosive: ATEX, Ex
  zone: zona
  mounting: montaggio, posizione
  motor_frame: grandezza motore, IEC, PAM
  machine: macchina
  moved_mass_kg: carico, massa del carico, portata
  linear_speed_m_s: v, velocità lineare
  pulley_diameter_mm: diametro tamburo, diametro puleggia, diametro pignone, tamburo
  screw_lead_mm: passo
  friction: attrito, μ
  priority: priorità
units:
  h/d: ore, h/g, h/giorno, ore/giorno, ore al giorno
  /h: /ora, 1/ora, all'ora, avv/h
  min/h: minuti, min/ora
  °: gradi
options:
  switch.true: sì, s, vero
  switch.false: no, falso
  load.uniform: regolare, costante
  load.moderate: moderato, moderati, medio, medi
  load.heavy: forte, forti, pesante
rows:
  total: totale, totali, subtotale, totale generale, somma
results:
  status: Esito
  size: Riduttore scelto
  ratio: Rapporto scelto
  speed: Velocità effettiva in uscita (giri/min)
  code: Codice risultante
  utilisation: Utilizzo del valore nominale (%)
  lubricant: Lubrificante da usare
  answer: Risposta o errore
  notes: Ipotesi e avvertenze
  sources: Righe del catalogo
messages:
  filename: '{stem}-risultati'
  answered: OK
  fails: Non idoneo
  needs_input: Dati mancanti
  not_in_catalog: Non a catalogo
  invalid: Non valido
  no_match: Nessun prodotto adatto
  file_too_large: Il file supera {limit} MB. Lo divida in più parti.
  unpacks_too_large: La cartella di lavoro decompressa supera {limit} MB. La divida o la salvi come CSV.
  too_many_rows: Il file ha più di {limit} righe. Lo divida in più parti.
  too_many_cells: Il file ha più di {columns} colonne o {cells} celle. Tolga ciò che non serve.
  old_workbook: È un vecchio file .xls o una cartella con password. Lo salvi come .xlsx senza password o come CSV.
  damaged_workbook: Il file è danneggiato o non è una cartella .xlsx. Lo salvi di nuovo come .xlsx o CSV.
  not_a_spreadsheet: Il file non è né un testo CSV né una cartella .xlsx.
  empty_file: Il file è vuoto.
  no_rows: Il file ha un'intestazione ma nessuna riga sotto.
  open_quote: Le virgolette aperte alla riga {line} non vengono chiuse.
  no_header: Nessuna intestazione nelle prime {rows} righe. Servono titoli come "Coppia in uscita (Nm)", "Rapporto" e "Velocità in entrata (giri/min)", oppure "Codice d'ordine".
  same_column_twice: Le colonne "{first}" e "{second}" indicano la stessa cosa. Ne tolga o ne rinomini una.
  surplus_cells: La riga ha più celle dell'intestazione. Un valore che contiene il separatore, come una virgola decimale, va tra virgolette.
  total_row: La riga inizia con "{label}", quindi è stata presa per una somma. Se è una richiesta, cambi quella parola.
  bad_cell: 'Colonna "{column}": "{value}" {why}'
  not_a_number: non è un numero.
  ambiguous_number: si può leggere in due modi e gli altri numeri del file non chiariscono quale. Scriva {whole} oppure {decimal}.
  wrong_unit: non è un solo numero con un'unità adatta a questa colonna.
  formula: è una formula senza risultato salvato. Inserisca il valore, oppure apra e salvi il file in un foglio di calcolo.
  date: è una data o un orario. Il foglio di calcolo potrebbe aver cambiato il valore digitato.
  too_long: supera {limit} caratteri.
  contradiction: contraddice un'altra colonna di questa riga.
  unknown_size: non è una grandezza di alcun catalogo. La scriva con la sua serie.
  unknown_family: non è una delle famiglie {known}.
  yes_or_no: non è né sì né no.
  read_as_decimal: 'Colonna "{column}": "{value}" è stato letto come numero decimale, come gli altri numeri del file.'
  read_as_grouped: 'Colonna "{column}": "{value}" è stato letto con il separatore delle migliaia, in base agli altri numeri del file.'
  unknown_columns: 'Colonne non riconosciute: {columns}.'
  unused_columns: 'Non usato in questa risposta: {columns}.'
  not_checked: 'Non verificato: {checks}.'
