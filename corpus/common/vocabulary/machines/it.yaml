choices:
  machine:
    belt_conveyor: nastro, nastri, nastro trasportatore, nastri trasportatori, trasportatore a nastro, trasportatore, convogliatore, tappeto trasportatore
    chain_conveyor: trasportatore a catena, trasportatore a catene, trasportatori a catena, convogliatore a catena, catenaria, trasportatore a tapparelle, nastro a catena
    hoist: argano, argani, paranco, paranchi, verricello, verricelli, tamburo di sollevamento, tamburo avvolgifune
    lead_screw: vite trapezia, viti trapezie, vite trapezoidale, vite di manovra, vite madre, vite e madrevite, barra filettata, martinetto, martinetti
    ball_screw: vite a ricircolo, viti a ricircolo, vite a ricircolo di sfere, ricircolo di sfere, vite a sfere
    rack_and_pinion: cremagliera, cremagliere, pignone e cremagliera, pignone cremagliera
    rotary_table: tavola rotante, tavole rotanti, tavola girevole, tavola indexata, piattaforma girevole, giostra
  travel:
    level: orizzontale, orizzontali, orizzontalmente, in piano
    vertical: verticale, verticali, verticalmente, asse z
slots:
  moved_mass_kg: massa movimentata, massa mobile, massa totale, massa da muovere, peso del carico, portata, trasporta*, muove*, movimenta*, solleva*, alza*, carrello, slitta, peso della tavola
  linear_speed_m_s: velocità del nastro, velocità nastro, velocità della catena, velocità lineare, velocità di avanzamento, velocità di traslazione, velocità di sollevamento, avanzamento
  pulley_diameter_mm: tamburo, diametro del tamburo, diametro tamburo, rullo motore, rullo di traino, pignone, diametro del pignone, diametro primitivo, ruota dentata
  incline_deg: inclinazione, inclinato, inclinata, in salita, pendenza
  incline_percent: pendenza, in salita
  friction: attrito, coefficiente d'attrito, coefficiente di attrito
  thrust_n: forza di spinta, forza di tiro, tiro del nastro, tiro della catena, tiro della fune, forza di taglio, forza di avanzamento, forza di trazione, spinge*
  screw_lead_mm: passo, passo della vite, passo vite
  rope_falls: tratti di fune, tiri di fune, rami di fune
  table_diameter_mm: diametro della tavola, diametro tavola, diametro del piatto, diametro del disco
  machine_efficiency_percent: rendimento della vite, rendimento vite, rendimento della macchina, rendimento meccanico
