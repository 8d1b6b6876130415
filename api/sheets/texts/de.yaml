calculation_sheet: Berechnungsblatt
service_card: Wartungskarte
selection: Gewählte Baugröße
instead: Stattdessen geeignete Baugröße
gearbox: Getriebe
order_code: Bestellcode, soweit bekannt
inputs: Eingaben
checks: Nachweise
duty: Betriebspunkt
lubricant: Schmierstoff
sources: Quellen
page: Seite
line: Zeile
lines: Zeilen
catalog_version: Stand der Katalogdaten
footer: Gilt nur für die genannten Daten und Annahmen. Bei Abweichungen gelten der aktuelle Katalog des Herstellers und das Typenschild.
