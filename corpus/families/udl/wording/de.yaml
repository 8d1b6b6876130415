labels:
  range_end: Bereich
  variator_top_speed: größte Abtriebsdrehzahl
  variator_lowest_speed: kleinste Abtriebsdrehzahl
  torque_at_top_speed: Drehmoment bei größter Drehzahl
  torque_at_lowest_speed: Drehmoment bei kleinster Drehzahl
  variator_shaft_code: Abtriebswelle
  variator_flange_code: Abtriebsflansch
  variator_flange_diameter: Durchmesser des Abtriebsflanschs
  variator_adapter: IEC-Motoranbau
  variator_positions: Einbaulagen
  variator_poles: Polzahl
  variator_motor_form: Motorbauform
  variator_voltage: Spannung
  variator_frequency_hz: Frequenz
  variator_altitude: größte Aufstellhöhe
  breather_kit_positions: Einbaulagen mit Entlüftungskit
choices:
  range_end:
    lowest: Untergrenze
    highest: Obergrenze
notes:
  unit: '**{size}** mit Motor {power}'
  from_to: '{slowest} bis {fastest}'
  selected: 'Das kleinste passende Verstellgetriebe für {speeds} ist das {unit}: {lead}.'
  passes: 'Ja, das {unit} passt für {speeds}: {lead}.'
  gives: es liefert mindestens {limit}
  ratings: Es liefert {high} bei {slow} und {low} bei {fast}.
  goes_down_to: '{wanted} gewünscht, es reicht hinab bis {limit}'
  weaker_fails: 'Das nächstschwächere, {unit}, besteht nicht: {reasons}.'
  weaker_undecided: 'Das nächstschwächere, {unit}, lässt sich nicht bestätigen: {reasons} bei größter Drehzahl. Langsamer liefert es mehr, doch wie viel, weiß nur Tramec.'
  fails: 'Nein, das {unit} besteht nicht: {reasons}. {instead}'
  nothing_fits: 'Kein UDL-Verstellgetriebe schafft diesen Einsatz. Auch das {unit} besteht nicht: {reasons}.'
  undecided: Der Katalog sagt nicht, ob das {unit} bei {speed} noch {torque} liefert. {ratings} {instead}
  take_instead: Das kleinste passende ist das {unit}.
  none_confirmed: Für diesen Einsatz lässt sich kein UDL bestätigen.
  code_so_far: 'Bestellbezeichnung, die Einbaulage ist noch offen: `{code}`.'
  no_service_factor: der Katalog nennt für das UDL keinen
  power_at_slowest: Die Abtriebsleistung gilt bis zur kleinsten Drehzahl, wo sie das größte Drehmoment ergibt.
  four_poles: unser Bereich für die Drehzahl eines vierpoligen Motors am Netz
  motor_speed: Das UDL ist nicht für {speed} am Antrieb ausgelegt, nur für Motoren mit {poles} Polen, die mit etwa {slow} bis {fast} laufen.
  temperature: 'Kein UDL ist für {ambient} ausgelegt: Die Umgebungstemperatur reicht von {lowest} bis {highest}.'
  altitude: 'Kein UDL ist für eine Höhe von {altitude} ausgelegt: Die Grenze ist {limit}.'
  range_reversed: Die kleinste Drehzahl, {slowest}, kann nicht über der größten, {fastest}, liegen.
  size_range: '{size} von {slow} bis {fast}'
  range_not_covered: 'Kein UDL-Verstellgetriebe deckt {wanted} ab. Die Stellbereiche sind: {ranges}.'
  bad_power: Das {size} gibt es nicht mit einem Motor von {power}, nur mit {powers}.
  code_built: Die Bestellbezeichnung lautet `{code}`.
  code_valid: '`{code}` ist gültig: Verstellgetriebe {size} mit Motor {power}, für die Einbaulage {mounting}.'
  code_invalid: So ist das nicht bestellbar. {why}
  code_unreadable: '`{code}` lässt sich nicht als UDL-Bezeichnung lesen. Die Felder sind der Reihe nach: {order}.'
  column_field: Feld
  code_nearest: Die nächste gültige Bezeichnung ist `{code}`. Bitte prüfen Sie, ob sie zu Ihrem Einsatz passt.
  code_incomplete: 'Die Bezeichnung lautet bisher `{code}`. Es fehlt noch: {slots}.'
  column_value: Wert
  bad_field: Das {size} gibt es nicht mit {field} {given}, nur mit {allowed}.
  fluids: Das UDL wird befüllt geliefert und braucht **Automatikgetriebeöl** (A.T.F., Typ Dexron). Zum Nachfüllen eignen sich diese Öle.
  fluid_of_brand: Von {brand} ist das Öl für das UDL **{fluid}**.
  brand_not_listed: Der Katalog nennt für das UDL kein Öl von {brand}. Er empfiehlt diese Automatikgetriebeöle.
  no_gear_oil: Verwenden Sie nur ein aufgeführtes Öl. Fett und die Öle für Tramec-Zahnradgetriebe gehören nicht dazu.
  kit_needed: Die Einbaulage {mounting} braucht das Entlüftungskit.
  kit_not_needed: Die Einbaulage {mounting} braucht kein Entlüftungskit.
