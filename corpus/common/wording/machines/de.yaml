labels:
  machine: Arbeitsmaschine
  moved_mass_kg: bewegte Masse
  linear_speed_m_s: Geschwindigkeit der Last
  travel: Bewegungsrichtung
  incline_deg: Steigungswinkel
  incline_percent: Steigung in Prozent
  friction: Reibwert
  thrust_n: Schub- oder Zugkraft
  screw_lead_mm: Spindelsteigung
  rope_falls: Seilstränge
  table_diameter_mm: Tischdurchmesser
  machine_efficiency_percent: Wirkungsgrad der Maschine
  gravity: Erdbeschleunigung
  running_force: Kraft bei Konstantfahrt
  accelerating_force: Beschleunigungskraft
  advance_per_turn: Weg je Umdrehung
  lossless_torque: Drehmoment ohne Verluste
  friction_torque: Reibmoment
  angular_speed: Winkelgeschwindigkeit
choices:
  machine:
    belt_conveyor: Gurtförderer
    chain_conveyor: Kettenförderer
    hoist: Hubwerk
    lead_screw: Trapezgewindetrieb
    ball_screw: Kugelgewindetrieb
    rack_and_pinion: Zahnstangentrieb
    rotary_table: Drehtisch
  travel:
    level: waagerecht
    vertical: senkrecht
notes:
  machine_needs: Die Maschine ({machine}) braucht **{torque} bei {speed}** am Getriebeabtrieb, also {power}.
  machine_peaks: '{running} Beim Beschleunigen sind es {peak}.'
  machine_level: '{machine}, waagerecht'
  machine_vertical: '{machine}, senkrecht'
  machine_inclined: '{machine}, {incline} ansteigend'
  general_mechanics: Diese Werte folgen aus der allgemeinen Mechanik, nicht aus einem Katalog, und enthalten keinen Betriebsfaktor.
  standard_gravity: eine physikalische Konstante
  typical_value: ein üblicher Wert; nennen Sie Ihren, falls bekannt
  friction_of_belt_conveyor: üblich für einen gleitend abgetragenen Gurt; auf Tragrollen ist er viel kleiner
  friction_of_chain_conveyor: üblich für eine in Führungen gleitende Kette
  friction_of_lead_screw: üblich für Gleitführungen
  friction_of_ball_screw: ein vorsichtiger Wert für Linearführungen mit Abstreifern
  friction_of_rack_and_pinion: ein vorsichtiger Wert für Linearführungen oder Laufräder
  friction_of_rotary_table: ein vorsichtiger Wert für ein Wälzlager von der Größe des Tisches
  efficiency_is_the_machines: Der Wirkungsgrad von {value} gilt als der der Maschine zwischen Getriebe und Last.
  level_unless_told: waagerecht, da keine Steigung genannt ist; aufwärts ist weit mehr nötig
  travels_level: die Last fährt waagerecht
  travels_vertically: die Last wird senkrecht gehoben
  single_rope: die Last hängt direkt an der Trommel
  mass_is_all_that_moves: Die Masse umfasst alles, was sich mit der Last bewegt, etwa Gurt, Kette, Schlitten oder Haken.
  rotating_parts_left_out: Die Spitze enthält nicht die Trägheit von Trommeln, Spindeln und anderen drehenden Teilen.
  steady_running_only: 'Das ist das Moment bei Konstantfahrt. Der Anlauf braucht mehr: Mit bewegter Masse und Beschleunigungszeit lässt er sich berechnen.'
  may_run_back: Ein beladener Steigförderer kann bei stehendem Motor zurücklaufen. Sehen Sie eine Bremse oder Rücklaufsperre vor; verlassen Sie sich nicht auf ein Schneckengetriebe.
  nothing_resists: Ohne Reibung, Steigung oder Schubkraft gibt es kein Dauermoment für die Auslegung. Wie groß ist der Reibwert?
  table_is_a_disc: Die Masse ist gleichmäßig über den Tisch verteilt. Liegt sie ganz am Rand, verdoppelt sich die Trägheit.
  table_sized_on_start: Das Moment beim Beschleunigen gilt auch als Dauermoment; das liegt auf der sicheren Seite.
  table_friction_left_out: Die Lagerreibung fehlt; dafür sind Masse und Durchmesser des Tisches nötig.
