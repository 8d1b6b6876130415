labels:
  z_series: serie Z
  z_hollow_bore: foro dell'albero cavo
  shrink_disc_screw_torque: coppia di serraggio del calettatore
  backstop_oil_grade: viscosità ISO dell'olio sintetico con antiritorno
  backlash_from: estremo inferiore del gioco
  backlash_test_share: coppia massima di misura, in rapporto alla coppia massima
  output_shaft_steel: acciaio bonificato dell'albero lento
choices:
  part:
    backstop: antiritorno
    second_input: seconda entrata
  z_series:
    A: Z..A
    B: Z..B
    C: Z..C
notes:
  backstop_only: >-
    {answer} La verifica riguarda solo l'antiritorno, non la coppia nominale del riduttore.
  no_backstop_for: >-
    No, {size} non può avere l'antiritorno. Tramec lo offre solo per i riduttori a due e tre stadi,
    Z..B e Z..C.
  backstop_instead: Se serve l'antiritorno, indicatemi la coppia da trattenere e il rapporto.
  torque_is_held: >-
    I {torque} indicati sono intesi come coppia che l'antiritorno deve trattenere da fermo.
  nearest_ratio: >-
    La tabella non ha il rapporto {wanted}; il risultato vale solo per il rapporto nominale più
    vicino, {listed}.
  without_backstop: "{advice} Senza antiritorno: {otherwise}"
