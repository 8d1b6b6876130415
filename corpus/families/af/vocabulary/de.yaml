family: af, planetengetriebe*, servogetriebe*, servoplaneten*, umlaufgetriebe, planetenradgetriebe
properties:
  cycle_factor: zyklusfaktor, stoßfaktor, stossfaktor
  largest_motor_shaft: motorwelle*, durchmesser der motorwelle, klemmnabe*, antriebsbohrung
  optional_motor_shaft: optionale buchse, optionale bohrung, größere bohrung
  length_with_adapter: gesamtlänge, baulänge
  gear_surface_hardness: oberflächenhärte, härte
  gear_core_hardness: kernhärte
  seal_track_hardness: härte der dicht*, härte der keramik*, härte der beschichtung
  seal_track_finish: rauheit, oberflächengüte
slots:
  cycle_time_s: zykluszeit, taktzeit, zyklusdauer, gesamtzyklus, spieldauer
  accel_radial_load_n: radiallast beim beschleunigen, radialkraft beim beschleunigen
  decel_radial_load_n: radiallast beim bremsen, radialkraft beim bremsen
  accel_axial_load_n: axiallast beim beschleunigen, axialkraft beim beschleunigen
  decel_axial_load_n: axiallast beim bremsen, axialkraft beim bremsen
  load_position_mm: von der wellenschulter, vom wellenbund, lastangriff*
  load_position_factor: lastangriffsfaktor
choices:
  output_shaft_style:
    S1: glatte* welle, glatte* abtriebswelle, glatt, ohne passfeder*, ohne nut, ohne keil
    S2: mit passfeder*, mit nut, mit keil, genutet*, passfederwelle, passfeder*
  backlash_class:
    P0: mikrospiel, mikro, mikro spiel
    P1: reduzierte* spiel, reduzierte* verdrehspiel, spielreduziert*, spiel reduziert
    P2: standardspiel, standard spiel, standard verdrehspiel, normale* spiel
    FINEST: kleinste* spiel, geringste* spiel, kleinste* verdrehspiel, geringste* verdrehspiel, minimale*
      spiel, spielärmste*, genaueste*, präziseste*, höchste* präzision
tools:
  af_duty_factor: einschaltdauer
  af_mean_torque: mittlere* drehmoment, mittlere* moment, mittlere* abtriebsmoment, mittlere* abtriebsdrehmoment,
    äquivalente* drehmoment, effektivmoment, kubische* mittel*
  af_mean_speed: mittlere* drehzahl, mittlere* abtriebsdrehzahl, durchschnittsdrehzahl
  af_peak_torque: spitzenmoment, spitzendrehmoment, maximalmoment, maximale* drehmoment, maximale*
    abtriebsmoment, not aus moment, not aus*, notaus*
  af_shaft_load: wellenlast*, wellenbelastung, radiallast, radialkraft, axiallast, axialkraft, querkraft
  af_inertia_match: trägheitsverhältnis, massenträgheitsverhältnis, trägheitsanpassung, reduzierte*
    trägheit*, lastträgheit*
