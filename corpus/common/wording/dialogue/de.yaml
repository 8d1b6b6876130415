notes:
  empty_message: Die Nachricht ist leer. Stellen Sie eine Frage, etwa nach dem Gewicht eines Getriebes
    oder nach einer Auslegung.
  edit_unknown: Es gibt keine Eingabe namens {slot}.
  guide: Ich wähle und prüfe Getriebe, erstelle und erkläre Bestellcodes und nenne Schmierstoffe und
    Katalogdaten, jede Zahl mit ihrer Quelle. Nennen Sie mir Übersetzung, Antriebsdrehzahl und Abtriebsmoment
    oder ein Getriebe und was Sie wissen möchten.
  known_families: 'Meine Kataloge: {families}.'
  family_in_full: '{maker} {name} ({kind})'
  welcome: Gern. Melden Sie sich, wenn Sie eine Baugröße, einen Code oder einen Schmierstoff brauchen.
  commerce: Die Kataloge enthalten keine Preise, Lagerbestände oder Lieferzeiten.
  other_maker: Zu diesem Hersteller oder Produkt habe ich keinen Katalog, und die Werte eines anderen
    Fabrikats gelten dafür nicht. Bitte fragen Sie dessen Hersteller.
  no_passage: Dazu habe ich im Katalog keine klare Antwort gefunden.
  ask_distributor: Bitte fragen Sie den Hersteller oder Ihren Händler.
  said_of: '**{family}:** {text}'
  from_document: 'In {document} steht: „{text}“'
  document_cell: '{document}, Zeile {row}, Spalte {column}: **{value}**'
  keywords_only: Das Modell für die Suche ließ sich nicht laden; es wurden nur Stichwörter verglichen.
  which_value: 'Welchen Wert soll ich für {slot} nehmen: {values}?'
  which_speed: Ist {speed} die Drehzahl am Antrieb oder am Abtrieb?
  which_size: 'Welches Getriebe meinen Sie: {sizes}?'
  which_unit: Um welches Getriebe geht es? Nennen Sie mir Typ und Baugröße vom Typenschild.
  read_as: 'Ich habe Ihre Frage so verstanden: {property}.'
  no_larger_size: '{size} ist die größte Baugröße dieser Reihe.'
  no_smaller_size: '{size} ist die kleinste Baugröße dieser Reihe.'
  claim_holds: Ja. {answer}
  claim_fails: Nein, der Katalog nennt einen anderen Wert. {answer}
  working_shown: Jede Zahl unten stammt von Ihnen, aus dem Katalog mit Quelle oder aus einem Rechenschritt.
  no_such_tool: Der Katalog zu {family} enthält dazu nichts.
  closest_topic: 'Am nächsten kommt dieses Thema: {title}.'
  closest_passage: 'Am nächsten kommt Ihrer Frage diese Stelle des Katalogs: {text}'
  if_still_open: Bleibt etwas offen, fragen Sie bitte bei {maker} nach.
  too_many_numbers: Die Nachricht enthält mehr als {limit} Zahlen. Senden Sie eine Anfrage nach der
    anderen, oder nutzen Sie für Listen die Stapelverarbeitung.
