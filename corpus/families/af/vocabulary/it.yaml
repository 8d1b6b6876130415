family: af, epicicloidal*, planetario, planetari, riduttore per servomotor*, riduttore per brushless
properties:
  cycle_factor: fattore ks, fattore di ciclo, fattore d urto
  largest_motor_shaft: albero motore, albero del motore, diametro albero motore, diametro dell albero
    motore, foro in entrata, foro di entrata, foro del calettatore
  optional_motor_shaft: boccola opzionale, foro opzionale, foro maggiorato
  length_with_adapter: lunghezza totale, lunghezza complessiva
  gear_surface_hardness: durezza superficiale, durezza
  gear_core_hardness: durezza interna, durezza a cuore
  seal_track_hardness: durezza della tenuta, durezza della bussola, durezza del rivestimento
  seal_track_finish: finitura, rugosità
slots:
  cycle_time_s: tempo ciclo, tempo di ciclo, ciclo totale, ciclo di, durata del ciclo
  accel_radial_load_n: carico radiale in accelerazione
  decel_radial_load_n: carico radiale in frenata, carico radiale in decelerazione
  accel_axial_load_n: carico assiale in accelerazione
  decel_axial_load_n: carico assiale in frenata, carico assiale in decelerazione
  load_position_mm: dallo spallamento, dalla battuta
  load_position_factor: fattore di carico kb
choices:
  output_shaft_style:
    S1: albero liscio, uscita liscia, uscita liscio, liscio, senza chiavetta, senza linguetta
    S2: con chiavetta, con linguetta, con la chiavetta, chiavettato, chiavetta, linguetta
  backlash_class:
    P0: gioco micro, microgioco
    P1: gioco ridotto
    P2: gioco standard, gioco normale
    FINEST: gioco minimo, minor gioco, gioco più basso, gioco più piccolo, meno gioco, più precis*,
      massima precisione
tools:
  af_duty_factor: intermittenza, ciclo di lavoro
  af_mean_torque: coppia media, coppia equivalente, media cubica
  af_mean_speed: velocità media
  af_peak_torque: coppia di picco, coppia massima, arresto di emergenza, emergenza
  af_shaft_load: carico radiale, carico assiale, carichi sull albero
  af_inertia_match: rapporto d inerzia, rapporto di inerzia, inerzia ridotta, inerzia riflessa, inerzia
    del carico
