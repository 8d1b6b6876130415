labels:
  worm_input: Eingangsart
  worm_version: Bauform
  worm_versions: Bauformen
  worm_positions: Einbaulagen
  worm_bore_mm: Hohlwellenbohrung
  worm_flange_mm: Motorflanschdurchmesser
  worm_shaft_kit: Art der Steckwelle
  worm_drive_element: Übertragungselement am Abtrieb
  worm_kr: Übertragungsfaktor
  worm_tilted: Schrägeinbau
  atex_option: ATEX-Option
  atex_options: ATEX-Optionen
  atex_atmosphere: Art der Atmosphäre
  surface_limit_c: zulässige Oberflächentemperatur
  surface_temperature: höchste Oberflächentemperatur
  ambient_bound: Umgebungsgrenze
  worm_peak_share: Spitzenmoment bezogen auf das Nennmoment
  worm_axial_factor: Axiallastfaktor
  worm_pure_axial_share: reine Axiallast bezogen auf die zulässige Radiallast
  worm_temperature_factor: Temperaturfaktor
  worm_load_constant: Getriebekonstante
  worm_adapter_power: höchste Motorleistung am Adapter
  worm_hybrid_ratio: größte Übersetzung mit diesem Hybridanschluss
  worm_motor_bore: Bohrung für die Motorwelle
  worm_flange_diameter: Außendurchmesser des Motorflanschs
  worm_bolt_circle: Lochkreis des Motorflanschs
  worm_spigot: Zentrierung des Motorflanschs
  worm_centre_distance: Achsabstand
  worm_keyway_width: Nutbreite der Hohlwelle
  worm_required_power: erforderliche Antriebsleistung
  worm_design_power: Leistungsbedarf mal Betriebsfaktor
  worm_safety_factor: Sicherheitsfaktor
  worm_motor_safety: Betriebsfaktor mit diesem Motor (fs ≤ S)
  worm_motor_enough: vom Motor benötigte Leistung
  worm_largest_motor: größte Motorleistung
  worm_self_locking: Selbsthemmung
  worm_gas_group: Gas- oder Staubgruppe
  worm_adapter_load: Leistung am Motoradapter
  worm_adapter: Motoradapter
  worm_pure_axial_load: zulässige Axiallast ohne Radiallast
choices:
  worm_input:
    IEC: IEC-Motoradapter
    HS: freie Antriebswelle (HS)
  worm_shaft_kit:
    single: einseitig
    double: beidseitig
  worm_drive_element:
    chain: Kette
    gear: Zahnrad
    belt: Riemen
  atex_atmosphere:
    gas: Gas
    dust: Staub
    mine: Bergbau
  ambient_bound:
    lower: unten
    upper: oben
  part:
    customer_shaft: Kundenwelle
  worm_tilted:
    'true': ja
    'false': nein
notes:
  too_fast: 'Nein: VF/W-ATEX-Getriebe dürfen mit höchstens {limit} angetrieben werden, auch am Umrichter,
    und {speed} liegt darüber.'
  ambient_outside: 'Nein: VF/W-ATEX-Getriebe verlangen eine Umgebungstemperatur über {low} und unter
    {high}; {ambient} ist damit ausgeschlossen.'
  zone_barred: 'Nein: VF/W-Getriebe dürfen nicht in Zone {zone} eingesetzt werden. Sie sind nur für
    die Zonen {zones} geeignet.'
  no_such_zone: Eine ATEX-Zone {zone} gibt es nicht. VF/W-Getriebe sind für die Zonen {zones} geeignet.
  mine_barred: 'Nein: VF/W-Getriebe dürfen nicht im Bergbau, also in Gerätegruppe I, eingesetzt werden.'
  tilt_barred: 'Nein: VF/W-ATEX-Getriebe dürfen nur mit vorheriger Freigabe des technischen Dienstes
    von Bonfiglioli schräg eingebaut werden.'
  too_hot_a_surface: 'Nein: Keine VF/W-Option erfüllt {wanted}. Die kühlste ist {option} mit bis zu
    {limit} an der Oberfläche.'
  option_unfit: 'Nein: Die Option {option} deckt diese Zone oder Temperaturgrenze nicht ab. Dafür
    braucht es {options}.'
  option_meaning: '{option} (Zonen {zones}, Oberfläche bis {limit})'
  mildest_option: Temperaturklasse oder Oberflächengrenze fehlen. Bitte prüfen, ob der Einsatzort
    die {limit} der Option {option} zulässt.
  both_atmospheres: Jede Option gilt entweder für Gas oder für Staub. Kommt beides vor, bitte Bonfiglioli
    fragen.
  option_not_offered: '{wanted} ist für diese Übersetzung und diesen Eingang nicht aufgeführt, nur
    {offered}'
  option_unlabelled: unsere Katalogfassung nennt für diese Übersetzung keine; bitte Bonfiglioli fragen
  option_open: keine Zone angegeben; für dieses Getriebe sind {offered} aufgeführt
  order_option: Zu bestellen mit der Option {option}.
  may_run: 'Ja, das liegt innerhalb der ATEX-Grenzen von VF/W: {limits}.'
  limits_are: 'Die ATEX-Grenzen von VF/W sind: {limits}.'
  limit_speed: Antriebsdrehzahl höchstens {limit}
  limit_ambient: Umgebung über {low} und unter {high}
  limit_zones: Zonen {zones} mit der passenden Option
  may_run_with: Ja, {unit} darf dort mit der Option {options} eingesetzt werden.
  may_run_some: Ja, {unit} darf dort mit der Option {options} eingesetzt werden, aber nur in den folgenden
    Ausführungen.
  may_not_run: Nein, {unit} ist nicht mit der hier nötigen Option {wanted} aufgeführt. Erhältlich
    sind {offered}.
  sizes_with_option: Je nach Übersetzung und Eingang ist {option} für {sizes} aufgeführt.
  options_of: '{unit} ist mit den ATEX-Optionen {options} aufgeführt.'
  unit_with_input: '{unit}, Eingang {input}'
  no_such_ratio: Der Katalog führt {size} nicht mit Übersetzung {ratio}. Die Übersetzungen sind {ratios}.
  no_solid_input_said: Der Katalog nennt für {size} keine Leistungsdaten mit freier Antriebswelle.
  motor_sets_torque: Ein Lastmoment fehlt; angesetzt wird das Moment, das die vollen {power} des Motors
    nach den Getriebeverlusten liefern.
  least_service_factor: unsere Untergrenze, da das benötigte Moment das Nennmoment nie übersteigen
    darf
  factor_raised: Der Betriebsfaktor {given} wird auf {used} angehoben, da das benötigte Moment das
    Nennmoment nie übersteigen darf.
  no_derating: die höchste, bei der der Katalog für keine Belastungsart abmindert
  input_assumed: nicht angegeben
  slow_input: Der Katalog gilt nur für {rated} am Antrieb. Darunter behalten wir das Nennmoment bei
    und mindern die Nennleistung anteilig. Der Wirkungsgrad sinkt mit der Drehzahl, daher Motorreserve
    vorsehen.
  fast_input: Der Katalog gilt nur für {rated} am Antrieb. Darüber behalten wir die Nennleistung bei
    und mindern Moment und Wellenlasten anteilig.
  motor_window: 'Einen Motor mit mindestens {least} und höchstens {most} wählen. Passende Adapter:
    {adapters}.'
  motor_fits: 'Mit diesem Motor beträgt der Sicherheitsfaktor {safety}. Passende Adapter: {adapters}.'
  no_adapter: für diese Übersetzung ist keiner aufgeführt
  other_adapters: zu dieser Übersetzung passen nur {adapters}
  adapter_with_flange: '{adapter} {flange}'
  torque_limiter: Drehmomentbegrenzer vorsehen oder größer wählen
  radial_assumed: Die Axialgrenze gilt bei gleichzeitiger Radiallast. Ganz ohne Radiallast gilt eine
    höhere.
  axial_dominates: Die Axiallast übersteigt die Radiallast. Überwiegt sie stark, möchte Bonfiglioli
    den Fall prüfen.
  code_so_far: 'Bestellbezeichnung bisher: `{code}`.'
  load_limits: '{unit} verträgt am Abtrieb {radial} radial und {axial} axial, ohne Radiallast {pure}
    axial. Kurze Momentspitzen dürfen etwa {peak} erreichen.'
  input_load_limits: '{unit} verträgt an der freien Antriebswelle {radial} radial und {axial} axial,
    ohne Radiallast {pure} axial.'
  loads_pass: 'Ja, {unit} verträgt das: {checks}.'
  loads_fail: 'Nein, das ist zu viel für {unit}: {checks}.'
  loads_instead: Die kleinste Größe für diese Lasten ist {unit}; ihr Nennmoment ist für den Einsatz
    noch zu prüfen.
  code_built: Die Bestellbezeichnung lautet `{code}`, von Bonfiglioli zu bestätigen.
  code_valid: '`{code}` ist eine gültige Kombination, von Bonfiglioli zu bestätigen: {unit}, Option
    {option}.'
  valid_so_far: '`{code}` passt so weit zum Katalog ({unit}), ist aber unvollständig.'
  code_invalid: '`{code}` ist ungültig: {why}.'
  code_nearest: Die nächstliegende gültige Bezeichnung ist `{code}`.
  code_unreadable: '`{code}` ist keine VF/W-Bestellbezeichnung: {part} passt in kein Feld. Ein Beispiel
    ist {=W 63 U 30 P90 B14 B3 2G3G-T4}.'
  field_not_offered: '{slot} {value} ist für {unit} nicht aufgeführt, nur {allowed}'
  field_not_taken: für {unit} ist keine Angabe „{slot}“ vorgesehen
  flange_side_open: An die Bauform {version} noch {=1} oder {=2} für die Seite des Abtriebsflanschs
    anhängen.
  column_field: Feld
  column_value: Wert
  oil_amount: '{unit} braucht {quantity} {product}.'
  oil_amounts: '{unit} braucht {least} bis {most} {product}, siehe Tabelle.'
  unit_in_position: '{unit} in Einbaulage {mounting}'
  oil_product: Das Öl für {unit} ist {product}, ein synthetisches Öl.
  oil_only_one: Der Katalog nennt nur {product}, ein synthetisches Öl, und gibt keinen anderen Schmierstoff
    frei. Vor einem Wechsel bitte Bonfiglioli fragen.
  comes_filled: Es wird mit Lebensdauerfüllung für die bestellte Einbaulage geliefert.
  comes_dry: '**Dieses Getriebe wird ohne Öl geliefert: vor der Inbetriebnahme befüllen.**'
  size_not_listed: '{size} gibt es nicht, nur {sizes}'
  option_differs: 'Diese Bezeichnung hat eine andere ATEX-Option: nur verwenden, wenn der Einsatzort
    sie zulässt.'
  or_solid_input: Für eine freie Antriebswelle HS statt Motorbaugröße und Flansch angeben.
  no_such_position: Der Katalog kennt keine Einbaulage {position}, nur {listed}.
  two_sentences: '{first} {second}'
  plain: '{text}'
  radial_load_is: Die Radiallast an der Abtriebswelle beträgt **{load}**. Mit Baugröße und Übersetzung
    kann ich sie prüfen.
