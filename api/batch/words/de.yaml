headings:
  family: Familie, Baureihe, Serie, Getriebeart, Getriebetyp, Hersteller
  size: Größe, Getriebegröße, Getriebe, Modell
  code: Code, Bestellbezeichnung, Bestellschlüssel, Typenbezeichnung, Typenschlüssel
  ratio: i, Untersetzung, Übersetzungsverhältnis, Getriebeübersetzung
  input_speed_rpm: n1, Eingangsdrehzahl, Motordrehzahl, Drehzahl Antrieb, Drehzahl Eingang
  output_speed_rpm: n2, Ausgangsdrehzahl, Drehzahl Abtrieb, Drehzahl Ausgang
  output_torque_nm: M2, T2, Mr2, Drehmoment, Moment, Abtriebsmoment, Lastmoment, Ausgangsdrehmoment
  peak_torque_nm: Spitzenmoment, Spitzendrehmoment, Maximalmoment
  motor_power_kw: P1, Antriebsleistung, Eingangsleistung
  output_power_kw: P2, Ausgangsleistung
  service_factor: fs, fB, Servicefaktor
  load: Belastung, Last, Lastart, Stöße, Lastklasse
  hours_per_day: Stunden, Stunden/Tag, h/Tag, Std/Tag, Betriebsstunden pro Tag, Betriebsstunden/Tag, Betriebsdauer
  starts_per_hour: Anläufe, Anläufe pro Stunde, Anläufe/h, Anläufe/Stunde, Starts pro Stunde, Schaltungen, Schaltungen/h, Schaltungen pro Stunde, Schalthäufigkeit, Zyklen/h
  running_percent: ED
  ambient_c: Umgebung, Temperatur, Umgebungstemp, ta
  radial_load_n: Radiallast, Radialkraft, Querkraft, Fr, Fr2
  axial_load_n: Axiallast, Axialkraft, Fa, Fa2
  max_backlash_arcmin: Spiel, Verdrehspiel, max Verdrehspiel
  max_mass_kg: max Masse, max Gewicht, Höchstgewicht
  explosive: ATEX, Ex, Ex-Schutz
  zone: Zone, Ex-Zone
  mounting: Bauform
  motor_frame: Motorbaugröße, IEC
  machine: Maschine
  moved_mass_kg: Last, Nutzlast
  linear_speed_m_s: v, Geschwindigkeit
  pulley_diameter_mm: Trommeldurchmesser, Scheibendurchmesser, Ritzeldurchmesser, Trommel
  screw_lead_mm: Gewindesteigung
  friction: Reibung, μ
  priority: Priorität
units:
  h/d: std, stunden, h/tag, std/tag, stunden/tag
  /h: pro stunde, /std, 1/std
  min/h: minuten, min/std
  °: grad
options:
  switch.true: ja, j, wahr
  switch.false: nein, falsch
  load.uniform: gleichmäßig, stoßfrei
  load.moderate: mäßig, mittel
  load.heavy: stark, schwer
rows:
  total: Summe, Gesamt, Gesamtsumme, Zwischensumme, Gesamtergebnis
results:
  status: Ergebnis
  size: Gewähltes Getriebe
  ratio: Gewählte Übersetzung
  speed: Tatsächliche Abtriebsdrehzahl (U/min)
  code: Ermittelter Bestellcode
  utilisation: Auslastung des Nennwerts (%)
  lubricant: Zu verwendender Schmierstoff
  answer: Antwort oder Fehler
  notes: Annahmen und Hinweise
  sources: Katalogzeilen
messages:
  filename: '{stem}-ergebnisse'
  answered: OK
  fails: Reicht nicht
  needs_input: Angaben fehlen
  not_in_catalog: Nicht im Katalog
  invalid: Ungültig
  no_match: Kein passendes Produkt
  file_too_large: Die Datei ist größer als {limit} MB. Bitte teilen Sie sie auf.
  unpacks_too_large: Die Arbeitsmappe ist entpackt größer als {limit} MB. Bitte teilen Sie sie auf oder speichern Sie sie als CSV.
  too_many_rows: Die Datei hat mehr als {limit} Zeilen. Bitte teilen Sie sie auf.
  too_many_cells: Die Datei hat mehr als {columns} Spalten oder {cells} Zellen. Bitte entfernen Sie, was nicht nötig ist.
  old_workbook: Das ist eine alte .xls-Datei oder eine Mappe mit Kennwort. Bitte speichern Sie sie ohne Kennwort als .xlsx oder als CSV.
  damaged_workbook: Die Datei ist beschädigt oder keine .xlsx-Mappe. Bitte speichern Sie sie erneut als .xlsx oder CSV.
  not_a_spreadsheet: Die Datei ist weder CSV-Text noch eine .xlsx-Mappe.
  empty_file: Die Datei ist leer.
  no_rows: Die Datei hat eine Kopfzeile, aber keine Zeilen darunter.
  open_quote: Ein in Zeile {line} geöffnetes Anführungszeichen wird nicht geschlossen.
  no_header: In den ersten {rows} Zeilen steht keine Kopfzeile. Nötig sind Überschriften wie "Abtriebsdrehmoment (Nm)", "Übersetzung" und "Antriebsdrehzahl (U/min)" oder "Bestellcode".
  same_column_twice: Die Spalten "{first}" und "{second}" bedeuten dasselbe. Bitte entfernen Sie eine oder benennen Sie sie um.
  surplus_cells: Die Zeile hat mehr Zellen als die Kopfzeile. Ein Wert, der das Trennzeichen enthält, etwa ein Dezimalkomma, braucht Anführungszeichen.
  total_row: Die Zeile beginnt mit "{label}" und gilt daher als Summe. Falls sie eine Anfrage ist, ändern Sie bitte dieses Wort.
  bad_cell: 'Spalte "{column}": "{value}" {why}'
  not_a_number: ist keine Zahl.
  ambiguous_number: ist zweideutig, und die übrigen Zahlen der Datei klären es nicht. Schreiben Sie {whole} oder {decimal}.
  wrong_unit: ist keine einzelne Zahl mit einer Einheit, die zu dieser Spalte passt.
  formula: ist eine Formel ohne gespeichertes Ergebnis. Tragen Sie den Wert ein oder speichern Sie die Datei in einer Tabellenkalkulation.
  date: ist ein Datum oder eine Uhrzeit. Die Tabellenkalkulation hat die Eingabe womöglich umgewandelt.
  too_long: ist länger als {limit} Zeichen.
  contradiction: widerspricht einer anderen Spalte dieser Zeile.
  unknown_size: ist keine Baugröße eines Katalogs. Schreiben Sie sie mit ihrer Baureihe.
  unknown_family: ist keine der Baureihen {known}.
  yes_or_no: ist weder ja noch nein.
  read_as_decimal: 'Spalte "{column}": "{value}" wurde wie die übrigen Zahlen der Datei als Dezimalzahl gelesen.'
  read_as_grouped: 'Spalte "{column}": "{value}" wurde nach den übrigen Zahlen der Datei mit Tausendertrennzeichen gelesen.'
  unknown_columns: 'Nicht erkannte Spalten: {columns}.'
  unused_columns: 'In dieser Antwort nicht verwendet: {columns}.'
  not_checked: 'Nicht geprüft: {checks}.'
