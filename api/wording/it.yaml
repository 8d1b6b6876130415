sources: Fonti
page: pagina {0}
line: riga {0}
lines: righe {0}–{1}
email_opening: "Buongiorno,\n\nLa ringraziamo per la Sua richiesta."
email_closing: "Restiamo a disposizione per qualsiasi chiarimento.\n\nCordiali saluti,"
