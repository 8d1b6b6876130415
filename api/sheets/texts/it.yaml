calculation_sheet: Scheda di calcolo
service_card: Scheda di manutenzione
selection: Grandezza scelta
instead: Grandezza da usare in alternativa
gearbox: Riduttore
order_code: Codice di ordinazione, per quanto noto
inputs: Dati
checks: Verifiche
duty: punto di lavoro
lubricant: Lubrificante
sources: Fonti
page: pagina
line: riga
lines: righe
catalog_version: Versione dei dati di catalogo
footer: Vale solo per i dati e le ipotesi indicati. In caso di differenze fanno fede il catalogo attuale del costruttore e la targa del riduttore.
