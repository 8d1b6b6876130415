labels:
  machine: macchina azionata
  moved_mass_kg: massa movimentata
  linear_speed_m_s: velocità del carico
  travel: direzione del moto
  incline_deg: inclinazione
  incline_percent: pendenza
  friction: coefficiente d'attrito
  thrust_n: spinta o tiro
  screw_lead_mm: passo della vite
  rope_falls: tratti di fune
  table_diameter_mm: diametro della tavola
  machine_efficiency_percent: rendimento della macchina
  gravity: accelerazione di gravità
  running_force: forza a regime
  accelerating_force: forza di accelerazione
  advance_per_turn: avanzamento per giro
  lossless_torque: coppia senza perdite
  friction_torque: coppia d'attrito
  angular_speed: velocità angolare
choices:
  machine:
    belt_conveyor: nastro trasportatore
    chain_conveyor: trasportatore a catena
    hoist: argano
    lead_screw: vite trapezia
    ball_screw: vite a ricircolo di sfere
    rack_and_pinion: pignone e cremagliera
    rotary_table: tavola rotante
  travel:
    level: orizzontale
    vertical: verticale
notes:
  machine_needs: Per la macchina ({machine}) servono **{torque} a {speed}** in uscita dal riduttore, cioè {power}.
  machine_peaks: '{running} In accelerazione servono {peak}.'
  machine_level: '{machine}, in piano'
  machine_vertical: '{machine}, in verticale'
  machine_inclined: '{machine}, in salita di {incline}'
  general_mechanics: Questi valori derivano dalla meccanica generale, non da un catalogo, e non comprendono alcun fattore di servizio.
  standard_gravity: una costante fisica
  typical_value: valore tipico; indichi il suo se lo conosce
  friction_of_belt_conveyor: tipico di un nastro su piano di scorrimento; su rulli è molto minore
  friction_of_chain_conveyor: tipico di una catena che striscia sulle guide
  friction_of_lead_screw: tipico di guide a strisciamento
  friction_of_ball_screw: valore prudente per guide lineari con tenute
  friction_of_rack_and_pinion: valore prudente per guide lineari o ruote
  friction_of_rotary_table: valore prudente per un cuscinetto volvente grande quanto la tavola
  efficiency_is_the_machines: Il rendimento di {value} è inteso come quello della macchina tra riduttore e carico.
  level_unless_told: in piano, non essendo indicata un'inclinazione; in salita serve molto di più
  travels_level: il carico si muove in piano
  travels_vertically: il carico sale in verticale
  single_rope: il carico pende direttamente dal tamburo
  mass_is_all_that_moves: La massa comprende tutto ciò che si muove con il carico, come nastro, catena, carrello o gancio.
  rotating_parts_left_out: Il picco non comprende l'inerzia di tamburi, viti e altre parti rotanti.
  steady_running_only: 'Questa è la coppia a regime. All''avviamento ne serve di più: con massa movimentata e tempo di accelerazione posso calcolarla.'
  may_run_back: Un trasportatore inclinato e carico può tornare indietro a motore fermo. Preveda un freno o un antiretro; non conti sulla vite senza fine per trattenerlo.
  nothing_resists: Senza attrito, pendenza o spinta non c'è una coppia a regime su cui dimensionare. Qual è il coefficiente d'attrito?
  table_is_a_disc: La massa è distribuita uniformemente sulla tavola. Se sta tutta sul bordo, l'inerzia raddoppia.
  table_sized_on_start: La coppia in accelerazione vale anche come coppia continua, a favore di sicurezza.
  table_friction_left_out: 'L''attrito del cuscinetto è escluso: servono massa e diametro della tavola.'
