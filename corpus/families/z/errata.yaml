- id: lower_than_rating
  section: Backstop
  lines: [187, 187]
  also: [[163, 163], [205, 205]]
  printed: "the backstop's torques are lower than the gearbox's (English, German)"
  used: "only the highlighted ones are (Italian)"
  grade: probable
  en:
    text: >-
      The English and German texts say that the backstop always holds less than the gearbox
      transmits. The Italian says so only of highlighted values, and the highlighting is lost. Never
      infer a gearbox rating from a holding torque.
  it:
    text: >-
      I testi inglese e tedesco dicono che l'antiritorno trattiene sempre meno di quanto il
      riduttore trasmette. L'italiano lo dice solo dei valori evidenziati, e l'evidenziazione è
      andata persa. Mai dedurre la coppia del riduttore da quella dell'antiritorno.
  de:
    text: >-
      Laut deutschem und englischem Text hält die Sperre stets weniger, als das Getriebe überträgt.
      Der italienische sagt das nur von hervorgehobenen Werten, und die Hervorhebung ist verloren.
      Aus dem Haltemoment nie auf das Nennmoment schließen.

- id: output_shaft_columns
  section: Accessories
  lines: [42, 54]
  printed: "seven size groups over seven columns"
  grade: probable
  en:
    text: >-
      The size headings of the output shaft table have probably slipped: from the group Z112A,
      Z100B, Z100C upwards a column may belong to a smaller size. Do not order or machine from this
      value without Tramec's drawing.
  it:
    text: >-
      Le intestazioni della tabella dell'albero lento sono probabilmente slittate: dal gruppo Z112A,
      Z100B, Z100C in su una colonna può appartenere a una grandezza inferiore. Non ordinare né
      lavorare su questo valore senza il disegno Tramec.
  de:
    text: >-
      Die Spaltenköpfe der Abtriebswellentabelle sind wohl verrutscht: Ab der Gruppe Z112A, Z100B,
      Z100C kann eine Spalte zu einer kleineren Baugröße gehören. Ohne Tramecs Zeichnung nicht
      danach bestellen oder fertigen.

- id: keyway_height
  section: Second input
  lines: [23, 23]
  printed: "M3 = 16.3, 21.8 and so on"
  grade: doubtful
  en:
    text: >-
      The M3 values match the standard keyway of a hub, not a shaft with its key. Do not machine
      from them without Tramec's drawing.
  it:
    text: >-
      I valori M3 corrispondono alla cava unificata di un mozzo, non a un albero con linguetta. Non
      lavorare su queste quote senza il disegno Tramec.
  de:
    text: >-
      Die Werte M3 passen zur genormten Nabennut, nicht zu einer Welle mit Passfeder. Ohne Tramecs
      Zeichnung nicht danach fertigen.

- id: ambient_range
  section: Installation
  lines: [617, 617]
  printed: "tables up to 50 °C"
  used: "the printed factor, with a warning above 40 °C"
  grade: certain
  document: tramec-general
  en:
    text: >-
      The factor tables go up to 50 °C, but the gearboxes are specified only up to 40 °C ambient.
      Above that, have Tramec confirm the application.
  it:
    text: >-
      Le tabelle dei fattori arrivano a 50 °C, ma i riduttori sono previsti solo fino a 40 °C
      ambiente. Oltre, far confermare l'applicazione da Tramec.
  de:
    text: >-
      Die Faktortabellen reichen bis 50 °C, die Getriebe sind aber nur bis 40 °C Umgebungstemperatur
      vorgesehen. Darüber muss Tramec den Einsatz bestätigen.
