family: tramec z, serie z, riduttor* z, assi paralleli, antiretro z
slots:
  starts_per_hour: inserzion*, innesti, interventi
  holding_torque_nm: trattenere, trattiene, tenere, coppia di tenuta, coppia da trattenere, coppia
    retrograda
choices:
  part:
    backstop: antiritorno, anti-ritorno, anti ritorno, antiretro, anti-retro, antiretromarcia
    second_input: seconda entrata, entrata supplementare, secondo ingresso, doppia entrata
    shaft_kit: dell'albero lento, albero lento pieno, albero lento sporgente, quote albero lento
    shrink_disc: calettator*, albero lento cavo con calettatore, albero cavo con calettatore
    cover: kit protezione, kit di protezione, protezione albero cavo, protezione dell'albero cavo
    output_flange: flangia uscita, flangia di uscita, flangia in uscita, flangia d'uscita
    torque_arm: bracci* di reazione
properties:
  backstop_load_factor: fattore di carico
  backstop_use_factor: fattore di applicazione, fattore fa
  backstop_ambient_factor: fattore di temperatura
  site_altitude_limit: altitudine massima, quota massima, quale altitudine, che altitudine, livello
    del mare
  mineral_first_change: primo cambio
  holding_torque: coppia garantita, coppia massima garantita, coppia dell'antiritorno, coppia antiritorno,
    coppia dell'antiretro, coppia di tenuta
  shrink_disc_screw_torque: coppia di serraggio, serraggio, serrare
  backlash_from: gioco minimo
  backlash_test_share: coppia di misura, coppia di prova
  output_shaft_steel: materiale dell'albero, materiale albero, materiale è l'albero, che acciaio
  z_hollow_bore: foro dell'albero cavo, diametro dell'albero cavo, diametro dell'albero lento cavo
