labels:
  z_series: Z-Baureihe
  z_hollow_bore: Bohrung der Hohlwelle
  shrink_disc_screw_torque: Anzugsmoment der Schrumpfscheibe
  backstop_oil_grade: ISO-Viskosität des synthetischen Öls mit Rücklaufsperre
  backlash_from: untere Grenze des Winkelspiels
  backlash_test_share: höchstes Messmoment als Anteil am Höchstmoment
  output_shaft_steel: Vergütungsstahl der Abtriebswelle
choices:
  part:
    backstop: Rücklaufsperre
    second_input: zweiter Antrieb
  z_series:
    A: Z..A
    B: Z..B
    C: Z..C
notes:
  backstop_only: "{answer} Geprüft ist nur die Rücklaufsperre, nicht das Nennmoment des Getriebes."
  no_backstop_for: >-
    Nein, {size} gibt es nicht mit Rücklaufsperre. Tramec bietet sie nur für die zwei- und
    dreistufigen Getriebe Z..B und Z..C an.
  backstop_instead: >-
    Falls Sie eine Rücklaufsperre brauchen, nennen Sie mir das Haltemoment und die Übersetzung.
  torque_is_held: >-
    Ihre {torque} gelten als das Moment, das die Rücklaufsperre im Stillstand halten muss.
  nearest_ratio: >-
    Die Tabelle kennt keine Übersetzung {wanted}; das Ergebnis gilt nur für die nächste
    Nennübersetzung, {listed}.
  without_backstop: "{advice} Ohne Sperre: {otherwise}"
