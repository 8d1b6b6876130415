choices:
  machine:
    belt_conveyor: förderband*, förderbänder*, foerderband*, gurtförder*, bandförder*, transportband*, fließband, förderer, steigband, schrägförder*, steigförder*
    chain_conveyor: kettenförder*, kettenfoerder*, förderkette*, plattenband*, kratzerförder*, scharnierband*
    hoist: hubwerk*, seilwinde*, winde, hubwinde*, seilzug, seiltrommel*, hubtrommel*, hebezeug*
    lead_screw: trapezspindel*, trapezgewinde*, gewindespindel*, leitspindel*, hubspindel*, spindeltrieb*, spindelhub*
    ball_screw: kugelgewinde*, kugelumlaufspindel*, kugelrollspindel*, kugelspindel*
    rack_and_pinion: zahnstange*, ritzel und zahnstange, ritzel-zahnstange*
    rotary_table: drehtisch*, rundtisch*, rundschalttisch*, rundtakttisch*, drehteller*
  travel:
    level: waagerecht*, waagrecht*, horizontal*
    vertical: senkrecht*, vertikal*, z-achse, hubachse
slots:
  moved_mass_kg: bewegte masse, gesamtmasse, nutzlast, traglast, hublast, fördergut, lastmasse, fördert, bewegt, bewegen, hebt, heben, anheben, trägt, schlitten, werkstück*, tischmasse, tischgewicht, beladung
  linear_speed_m_s: bandgeschwindigkeit, gurtgeschwindigkeit, kettengeschwindigkeit, fördergeschwindigkeit, hubgeschwindigkeit, fahrgeschwindigkeit, verfahrgeschwindigkeit, vorschubgeschwindigkeit, vorschub
  pulley_diameter_mm: '*trommel, *trommeldurchmesser, antriebsrolle, kettenrad*, ritzel, ritzeldurchmesser, teilkreis*'
  incline_deg: steigung, steigungswinkel, neigung, neigungswinkel, geneigt*, ansteigend*, bergauf
  incline_percent: steigung, gefälle
  friction: reibwert, reibung, reibungskoeffizient, reibungszahl, reibbeiwert, reibungsbeiwert, reibzahl
  thrust_n: schubkraft, zugkraft, vorschubkraft, druckkraft, gurtzug, bandzug, kettenzug, seilkraft, prozesskraft, schnittkraft, umfangskraft
  screw_lead_mm: spindelsteigung, gewindesteigung, steigung
  rope_falls: seilstränge, stränge, strängig, einscherung
  table_diameter_mm: tischdurchmesser, tellerdurchmesser, durchmesser des tisches
  machine_efficiency_percent: spindelwirkungsgrad, wirkungsgrad der spindel, wirkungsgrad der maschine, anlagenwirkungsgrad
