sources: Quellen
page: Seite {0}
line: Zeile {0}
lines: Zeilen {0}–{1}
email_opening: "Guten Tag,\n\nvielen Dank für Ihre Anfrage."
email_closing: "Bei Rückfragen sind wir gern für Sie da.\n\nMit freundlichen Grüßen"
