labels:
  bevel_input: Antriebsausführung
  bevel_output: Ausführung des Hauptabtriebs
  scheme: Kinematikschema
  extra_output: Zusatzabtrieb
  extra_sides: Seite des Zusatzabtriebs
  fixing_face: Befestigungsfläche
  span_end: Bereichsgrenze
  oil_round: Ölwechsel
  bevel_spare: Ersatzteil
  bevel_spare_item: Position in der Ersatzteilliste
  bevel_load_factor: Belastungsfaktor
  load_variation: abgedeckte Lastschwankung
  daily_use_factor: Faktor der täglichen Nutzung
  gear_life_factor: Lebensdauerfaktor
  bevel_ambient_factor: Umgebungstemperaturfaktor
  intermittence_factor: Einschaltdauerfaktor
  rating_ambient: Bezugstemperatur
  rating_starts: Bezugsschalthäufigkeit
  rating_hours: tägliche Bezugslaufzeit
  thermal_period: Bezugsdauer der Wärmegrenzleistung
  shaft_load_speed: Bezugsdrehzahl der Wellenbelastungen
  most_shafts: größte Wellenzahl
  cube_edge: Kantenlänge des Gehäusewürfels
  cube_hole_spacing: Seite des Lochquadrats
  cube_thread: Gewinde und Tiefe der Befestigungsbohrungen
  hub_centring: Zentrierdurchmesser
  end_thread: Gewinde und Tiefe der Bohrung im Wellenende
  bevel_hollow_bore: Bohrung der Abtriebshohlwelle
  shaft_fit: Toleranz von Welle oder Bohrung
  extra_bearing: Lager des Zusatzabtriebs
  extra_shaft_diameter: Durchmesser des Zusatzabtriebs
  extra_shaft_length: Wellenlänge des Zusatzabtriebs
  extra_thread: Stirngewinde und Tiefe am Zusatzabtrieb
  extra_key: Passfeder des Zusatzabtriebs
  mf_outer_diameter: Außendurchmesser des Motorflanschs
  mf_bolt_circle: Lochkreis des Motorflanschs
  mf_spigot: Zentrierung des Motorflanschs
  mf_holes: Bohrungen des Motorflanschs
  gear_mesh_efficiency: Wirkungsgrad der Verzahnung allein
  bearing_efficiency: Wirkungsgrad von Lagern und Dichtungen
  reduced_backlash: reduziertes Verdrehspiel, auf Anfrage
  grease_inspection: Prüfintervall bei Fettschmierung
  grease_daily_use: tägliche Nutzung für dieses Intervall
  offered_outputs: lieferbare Hauptabtriebe
  code_inputs: Antriebsausführungen
  code_outputs: Ausführungen des Hauptabtriebs
  code_extra_outputs: Ausführungen des Zusatzabtriebs
  code_extra_sides: Seiten für einen Zusatzabtrieb
  code_faces: Befestigungsflächen
  code_positions: Einbaulagen im Bestellcode
  working_positions: Einbaulagen
  base_schemes: Kinematikschemata
  combined_factor: Gesamtbetriebsfaktor
  bevel_load_power: Leistungsbedarf der Last
  bevel_running_power: Antriebsleistung im Betrieb
  bevel_design_power: Antriebsleistung mit Faktoren
  bevel_thermal_limit: korrigierte Wärmegrenzleistung
  grease_speed_limit: Drehzahlgrenze für Fett
  scheme_rotation: Drehrichtung
  peak_excess: Spitze über dem Betriebsmoment
  load_variation_percent: Lastschwankung
choices:
  bevel_input:
    S: S (Vollwelle, Standarddurchmesser)
    R: R (verstärkte Vollwelle)
    MF: MF (IEC-Motorflansch)
    MA: MA (Sondermotorflansch)
  bevel_output:
    M1: M1 (Vollwelle einseitig)
    M2: M2 (Vollwelle beidseitig)
    H: H (Hohlwelle)
    S1: S1 (eine Welle im Lagerhals, Standarddurchmesser)
    R1: R1 (eine verstärkte Welle im Lagerhals)
    S2: S2 (zwei gegenläufige Wellen, Standarddurchmesser)
    R2: R2 (zwei gegenläufige verstärkte Wellen)
  extra_output:
    S: S (Standarddurchmesser)
    R: R (verstärkt)
  mounting:
    HO: HO (alle Wellen waagerecht)
    VU: VU (Antrieb senkrecht, aufrecht)
    VD: VD (Antrieb senkrecht, umgekehrt)
    SD: SD (Abtrieb senkrecht, Rad unten)
    SU: SU (Abtrieb senkrecht, Rad oben)
  span_end:
    low: untere
    high: obere
  oil_round:
    first: erster
    later: jeder weitere
  bevel_spare:
    housing: Gehäuse
    solid_input: Antriebsvollwelle
    motor_input: Antriebswelle für Motoranbau
    output_h: Abtriebswelle H
    output_m2: Abtriebswelle M2
    output_m1: Abtriebswelle M1
    supported_output: Abtriebswelle S oder R
    pinion: Ritzel
    wheel: Tellerrad
    hub: Lagerhals
    side_cover: Seitendeckel
    motor_adapter: Motorflansch
    o_ring: O-Ring
    adjusting_ring: Einstellring
    nilos_ring: Nilos-Ring
    bearing: Wälzlager
    spacer: Distanzring
    circlip: Sicherungsring
    screws: Befestigungsschrauben
    oil_seal: Wellendichtring
    key: Passfeder
    shim: Passscheibe
    sealing_cap: Verschlusskappe
    output_seal: Wellendichtring am Abtrieb
notes:
  peak_class: 'Die Spitze liegt {excess} über dem Betriebsmoment, daher gilt die Lastklasse: {load}.'
  peak_too_high: 'Das deckt der Katalog nicht ab: Die Spitze liegt {excess} über dem Betriebsmoment,
    die schwerste Lastklasse endet bei {limit}.'
  own_factor_lower: Ihr Betriebsfaktor {given} liegt unter dem des Katalogs für diesen Einsatz, {factor};
    daher gilt der des Katalogs.
  factor_is: 'Der BG-Betriebsfaktor für diesen Einsatz ist **{factor}**: Belastungsfaktor {load},
    Faktor der täglichen Nutzung {daily}, Lebensdauerfaktor {life}.'
  design_torque_is: '{factor} Das Auslegungsmoment beträgt **{torque}**.'
  hot_factor: 'unser sicherer Wert: die gleichmäßige Stufung der Tabelle bis zur letzten Spalte fortgesetzt'
  below_table: '{slot} {value} liegt unter der Tabelle, die bei {first} beginnt. Diese Spalte wird
    verwendet; bitte von Servomech bestätigen lassen.'
  next_speed: 'Das Nennmoment ist bei {point} abgelesen, der nächsten Tabellendrehzahl über {speed}:
    die sichere Seite.'
  other_ratio: Gewünscht ist die Übersetzung {wanted}; die nächste lieferbare ist {ratio}.
  long_running: Die Wärmegrenzleistung gilt für bis zu {period} Dauerlauf. Bei längeren Läufen bitte
    Servomech fragen.
  cooled: '{power} übersteigt die ohne Kühlung zulässigen {limit}; nötig sind Öl und eine geregelte
    Zwangskühlung, die der Katalog nicht bemisst'
  cooling_would_do: '{size} scheitert nur an der Wärme. Mit Ölschmierung und geregelter Zwangskühlung
    ist die Größe nach Absprache mit Servomech einsetzbar.'
  load_off_speed: '{load} liegt innerhalb der für {speed} am Antrieb genannten {limit}, andere Drehzahlen
    muss aber Servomech prüfen'
  reduced_backlash: erfordert das reduzierte Spiel, auf Anfrage; der Wert ist ein Mittelwert
  flanges: '{size} gibt es mit {flanges}'
  motor: 'Der Motor muss im Betrieb {running} liefern; mit den Betriebsfaktoren ergibt die Katalogformel
    {design}. Für Flanschmotoren: {flanges}.'
  motor_plain: 'Der Motor muss im Betrieb {running} liefern. Für Flanschmotoren: {flanges}.'
  motor_given: 'Für Flanschmotoren: {flanges}.'
  motor_too_weak: Die {motor} Ihres Motors sind weniger als die {running}, die diese Last aufnimmt.
  motor_too_strong: Bei voller Leistung kann Ihr Motor mit {motor} am Abtrieb {torque} erzeugen, mehr
    als die zulässigen {rating}. Die Auswahl gilt für die genannte Last.
  thermal_is: Die korrigierte Wärmegrenzleistung des {size} beträgt **{limit}**.
  thermal_within: 'Ja, {size} bleibt innerhalb der korrigierten Wärmegrenzleistung von **{limit}**:
    Die Antriebsleistung beträgt {power}.'
  thermal_beyond: 'Nein, {size} überschreitet die korrigierte Wärmegrenzleistung von **{limit}**:
    Die Antriebsleistung beträgt {power}. {instead}'
  thermal_instead: Nötig sind Öl und Zwangskühlung; {size} ist die kleinste Größe, die ohne auskommt.
  thermal_none: Bei dieser Leistung braucht jede Größe Öl und Zwangskühlung.
  thermal_all: Unter diesen Bedingungen reicht die korrigierte Wärmegrenzleistung je nach Größe von
    {least} bis {most}.
  only_heat: Hier ist nur die Wärme betrachtet. Drehmoment und Wellenbelastungen erfordern die vollständige
    Auslegung.
  code_is: Der Bestellcode lautet `{code}`.
  code_valid: '`{code}` ist ein gültiger Bestellcode: {size}, Übersetzung {ratio}, Antrieb {input},
    Abtrieb {output}.'
  designation_valid: '`{code}` ist eine gültige Bezeichnung: {size}, Übersetzung {ratio}, Antrieb
    {input}, Abtrieb {output}.'
  to_order_add: 'Zum vollständigen Bestellcode gehören außerdem: {slots}.'
  code_so_far: 'Bisher lautet der Code `{code}`. Zum Vervollständigen brauche ich: {slots}.'
  code_invalid: '`{code}` ist ungültig. {why}'
  code_nearest: Der nächste gültige Code ist `{code}`.
  code_resized: Dieser Code hat eine andere Größe oder Übersetzung; bitte für Ihren Einsatz prüfen.
  code_unreadable: '`{code}` lässt sich nicht als BG-Bestellcode lesen. Die Felder sind Größe, Übersetzung,
    Antrieb, Abtrieb, Schema, Zusatzabtrieb und dessen Seite, Befestigungsfläche und Einbaulage, wie
    in `{example}`.'
  code_remarks: Was auf die Einbaulage folgt (`{text}`), ist Freitext für Servomech und wurde nicht
    geprüft.
  column_field: Feld
  column_value: Wert
  not_an_option: '{slot} kann nicht {value} sein: Der Katalog nennt {options}.'
  no_such_flange: '{size} hat keinen Flansch {flange}: Lieferbar sind {flanges}.'
  flange_elsewhere: '{flange} gibt es bei {sizes}.'
  flange_needs_mf: Ein IEC-Flansch gehört zum Antrieb MF, nicht zu {input}.
  form_not_listed: Der Katalog nennt den Antrieb {input} nicht mit dem Abtrieb {output}, nur mit {options}.
    Fragen Sie Servomech, wenn Sie diese Bauform brauchen.
  not_for_output: '{slot} {value} ist für den Abtrieb {output} nicht genannt; dafür gibt es {options}.'
  scheme_prefix: Die Vorziffer des Schemas zählt die Zusatzabtriebe. Mit den genannten Seiten muss
    {scheme} richtig {expected} heißen.
  scheme_unsure: Der Katalogtext bestätigt das Schema {scheme} für den Abtrieb {output} nicht. Bitte
    anhand der Servomech-Zeichnungen prüfen.
  several_extras: Der Katalog zeigt keinen Code mit mehreren Zusatzabtrieben; lassen Sie die Schreibweise
    der Seiten von Servomech bestätigen.
  state_lubricant: 'Ergänzen Sie nach dem Code den Schmierstoff: {lubricant}.'
  takes_oil: '{size} braucht **{oil}** Öl.'
  takes_grease: '{size} braucht **{grease}** Fett.'
  takes_either: '{size} braucht **{grease}** Fett, die Standardschmierung, oder **{oil}** Öl.'
  quantity_by_size: 'Die Menge hängt von der Baugröße ab:'
  products_oil: Das empfohlene synthetische Öl ist {first}, die Werksfüllung, oder {other}.
  products_grease: Das empfohlene Fett ist {first}, die Werksfüllung, oder {other}.
  both: '{first} {second}'
  brand_not_listed: Der Katalog nennt für BG-Getriebe keinen Schmierstoff von {brand}.
  no_mineral: Der Katalog sieht nur synthetisches Öl vor und nennt kein Mineralöl.
  no_mixing: Füllen Sie das eine Öl nicht mit dem anderen nach. Der Katalog nennt sie nicht mischbar,
    und nach unserer Kenntnis ist das AGIP-Öl ein Polyglykol, das Shell-Öl ein Polyalphaolefin.
  interval_oil: Wechseln Sie das Öl nach den ersten **{first}** Betrieb, danach alle **{later}**.
  interval_grease: Das Fett hält auf Lebensdauer; bei bis zu {use} Nutzung prüfen Sie das Getriebe
    alle **{years}**.
  grease_long_use: Für {hours} nennt der Katalog kein Prüfintervall bei Fett; für lange tägliche Nutzung
    rät er zu Öl.
