labels:
  output_shaft_style: Ausführung der Abtriebswelle
  backlash_class: Spielklasse
  servo_motor: Motorhersteller und Typ
  range_end: Bereich
  cycle_time_s: Zykluszeit
  accel_radial_load_n: Radiallast beim Beschleunigen
  decel_radial_load_n: Radiallast beim Bremsen
  accel_axial_load_n: Axiallast beim Beschleunigen
  decel_axial_load_n: Axiallast beim Bremsen
  load_position_mm: Abstand der Last von der Wellenschulter
  load_position_factor: Lastangriffsfaktor Kb
  gear_surface_hardness: Oberflächenhärte der Zahnräder
  gear_core_hardness: Kernhärte der Zahnräder
  seal_track_hardness: Härte der Dichtfläche
  seal_track_finish: Rauheit der Dichtfläche
  cycle_factor: Faktor für die Zyklen pro Stunde
  inertia_guide: Richtwert für das Trägheitsverhältnis
  load_rating_speed: Bezugsdrehzahl der Wellenlasten
  axial_share: Axiallast als Anteil der zulässigen Radiallast
  largest_motor_shaft: größte Motorwelle
  optional_motor_shaft: größte Motorwelle mit optionaler Buchse
  length_with_adapter: Gesamtlänge mit Standard-Motoradapter
  cycle_duty_factor: Einschaltdauer
  cycle_working_time: Arbeitszeit
  mean_output_speed: mittlere Abtriebsdrehzahl
  mean_output_torque: mittleres Abtriebsmoment
  mean_radial_load: mittlere Radiallast
  mean_axial_load: mittlere Axiallast
  rated_output_speed: Nenn-Abtriebsdrehzahl
  peak_multiple: Spitzenmoment als Vielfaches des Nennmoments
  load_estimate: unsere Schätzung der zulässigen Last
  reflected_inertia: auf den Motor bezogene Lastträgheit
  inertia_multiple: Verhältnis von Last- zu Motorträgheit
  motion_cycle: Bewegungszyklus
  time_in_cycle: Zeit
choices:
  output_shaft_style:
    S1: glatte Welle (S1)
    S2: Welle mit Passfeder (S2)
  backlash_class:
    P0: Mikro (P0)
    P1: reduziert (P1)
    P2: Standard (P2)
    FINEST: die genaueste lieferbare
  range_end:
    lowest: Untergrenze
    highest: Obergrenze
notes:
  cycle_too_short: Die Phasen dauern zusammen {working} und damit länger als die Zykluszeit von {period}.
  no_constant_phase: der Zyklus hat keine Konstantfahrt
  duty_factor: Die Einschaltdauer ED beträgt **{share}**, bei einem Zyklus von {period}, also {rate}.
  mean_torque: Das kubisch gemittelte Abtriebsmoment T2m beträgt **{torque}**. Das Nennmoment des Getriebes muss mindestens so groß sein.
  mean_speed: Die mittlere Abtriebsdrehzahl n2m beträgt **{speed}**, ohne die Pause.
  full_motor_torque: Ohne Lastmoment wird angenommen, dass der Motor seine {torque} dauernd abgibt.
  few_cycles: Weniger Zyklen als {rate}, da keine Angabe vorliegt, also ist Ks {factor}.
  peak_from_load: Der Katalog berechnet die Spitze aus dem Spitzenmoment des Motors. Ohne dieses gilt das größte Abtriebsmoment mit demselben Ks; der Regler muss den Motor dann darauf begrenzen.
  repeated_share: unsere eigene Vorsicht bei Spitzen in jedem Zyklus, kein Katalogwert
  repeated_peak: Der Katalog sagt nicht, wie oft die Spitze von {limit} auftreten darf. Werden in jedem Zyklus mehr als {share} davon erreicht, raten wir zur Rückfrage bei Apex.
  peak_margin: Der Wirkungsgrad von {efficiency} ist ein Mindestwert. Ein besseres Exemplar überträgt eine höhere Spitze, die die Grenze überschreiten könnte.
  peak_needs_rate: Bei vielen Zyklen pro Stunde wäre diese Spitze zu hoch. Nennen Sie mir die Zyklenzahl, dann prüfe ich das.
  peak: Das Spitzenmoment am Abtrieb T2max beträgt **{torque}**, mit einem Ks von {factor}.
  peak_permitted: Das {size} mit Übersetzung {ratio} erlaubt am Abtrieb ein Spitzenmoment von **{limit}**.
  peak_passed: Ja, die Spitze von {torque} liegt innerhalb der {limit}, die das {size} erlaubt. Geprüft wurde nur die Spitze.
  peak_failed: Nein, die Spitze von {torque} überschreitet die {limit}, die das {size} erlaubt.
  load_at_mid_shaft: Die Radiallast greift in der Mitte der Abtriebswelle an, wie im Katalog vorausgesetzt.
  load_off_centre: die Grenze von {limit} gilt in der Mitte einer {length} langen Welle. Bei {position} sinkt sie um den Faktor Kb, dessen Diagramm fehlt. Bitte Kb bei Apex erfragen
  load_speed_unknown: innerhalb der Grenze von {limit}, die aber nur bis {rated_at} am Abtrieb gilt; eine Drehzahl ist nicht angegeben
  load_fast: innerhalb der Grenze von {limit} bei {rated_at}, doch das Diagramm für {speed} fehlt. Unsere Schätzung nach dem Lebensdauergesetz der Lager, kein Katalogwert, ist {estimate}. Bitte von Apex bestätigen lassen
  load_fast_and_high: innerhalb der Grenze von {limit} bei {rated_at}, doch das Diagramm für {speed} fehlt, und die Last liegt **über unserer Schätzung** von {estimate} nach dem Lebensdauergesetz der Lager. Bitte Apex fragen oder größer wählen
  axial_between: die Tabelle erlaubt {tabled}, bitte Apex fragen
  axial_doubt: 'Der Katalog klärt eine Axiallast von {load} am {size} nicht: Seine Formel erlaubt {limit}, seine Tabelle {tabled}. Bitte fragen Sie Apex. {instead}'
  axial_smaller: Die Axiallast bestimmt die Baugröße. Nach der Katalogtabelle, die {tabled} erlaubt, würde das {size} genügen; fragen Sie dazu Apex.
  loads_smallest: Die kleinste Baugröße innerhalb der Grenzen ist **{size}**.
  loads_fail: 'Nein, das {size} besteht nicht: {found}. {instead}'
  loads_open: 'Das **{size}** bleibt unter seiner Tabellengrenze von {limits}, doch für Ihre Bedingungen bestätigt der Katalog das nicht: {doubts}.'
  loads_pass: 'Ja, die Abtriebswelle des {size} trägt das: {found}.'
  loads_selected: 'Die kleinste Baugröße, deren Abtriebswelle das trägt, ist **{size}**: {found}. Das Drehmoment wurde nicht geprüft.'
  inertia_reflected: Bei Übersetzung {ratio} sieht der Motor eine Lastträgheit von **{reflected}**. Für allgemeine Anwendungen empfiehlt der Katalog eine Motorträgheit ab etwa {motor}.
  inertia_matched: Bei Übersetzung {ratio} sieht der Motor eine Lastträgheit von {reflected}, das **{multiple}**-Fache seiner eigenen. Das liegt im Richtwert von etwa {guide} für allgemeine Anwendungen.
  inertia_high: 'Bei Übersetzung {ratio} sieht der Motor eine Lastträgheit von {reflected}, das **{multiple}**-Fache seiner eigenen. Das liegt über dem Richtwert von etwa {guide}: Erwägen Sie eine höhere Übersetzung oder einen trägeren Motor.'
  inertia_lowest_ratio: Das ist die kleinste AF-Übersetzung, die den Richtwert einhält.
  inertia_no_ratio: Das ist die größte AF-Übersetzung, also hält keine den Richtwert ein.
  inertia_own: Das {size} selbst bringt am Antrieb {inertia} hinzu, was die Katalogregel nicht berücksichtigt.
  no_shock_factor: Der AF-Katalog kennt keinen Stoßfaktor. Nennen Sie mir das Spitzenmoment oder einen eigenen Betriebsfaktor, dann prüfe ich das.
  temperature: 'Kein AF ist für {ambient} ausgelegt: Der Betriebsbereich reicht von {lowest} bis {highest}.'
  life: Der Katalog nennt für das AF {life} und keine Regel, um {wanted} zu erreichen.
  speed_unknown: keine Betriebsdrehzahl angegeben; die mittlere Antriebsdrehzahl darf {rated} nicht überschreiten
  optional_bore: braucht die optionale Buchse, die Standardbuchse fasst {standard}
  class_lacking: bei dieser Übersetzung nicht in {name} lieferbar, nur in {classes}
  in_class: Klasse {name}
  too_fast: 'Keine AF-Baugröße schafft diesen Einsatz. Die kleinste ausreichend starke, {size}, scheitert an der Drehzahl: {check} {demand} bei einer Grenze von {limit}. Keine größere darf schneller laufen.'
  code_so_far: 'Bestellbezeichnung: `{code}`. In Klasse {name} beträgt das Spiel höchstens {play}.'
  selected_but: 'Die kleinste Baugröße ohne verfehlte Prüfung ist **{size}**, Übersetzung {ratio}: {torque} bei einem Nennmoment von {limit}. Der Katalog kann aber nicht bestätigen: {doubts} (siehe unten).'
  passes_but: 'Das **{size}**, Übersetzung {ratio}, trägt das Drehmoment: {torque} bei einem Nennmoment von {limit}. Der Katalog kann aber nicht bestätigen: {doubts} (siehe unten).'
  code_built: 'Die Bestellbezeichnung lautet `{code}`: {size}, Übersetzung {ratio}, {shaft}, Spiel höchstens {play}.'
  code_valid: '`{code}` ist gültig: Planetengetriebe {size}, Übersetzung {ratio}, {shaft}, Spiel höchstens {play}.'
  code_invalid: '`{code}` ist nicht bestellbar. {why}'
  code_unreadable: '`{code}` lässt sich nicht als AF-Bezeichnung lesen. Die Reihenfolge ist Baugröße, Übersetzung, Welle und Spielklasse, wie in `{=AF075-010-S1-P1}`.'
  column_field: Feld
  code_nearest: Die nächste gültige Bezeichnung ist `{code}`. Bitte prüfen Sie, ob sie zu Ihrem Einsatz passt.
  code_incomplete: 'Die Bezeichnung lautet bisher `{code}`. Es fehlt noch: {slots}.'
  column_code: in der Bezeichnung
  column_meaning: Bedeutung
  bad_size: Die Baugröße {size} gibt es nicht; lieferbar sind {sizes}.
  bad_ratio: Die Übersetzung {ratio} gibt es nicht; lieferbar sind {ratios}.
  bad_shaft: Die Abtriebswelle {shaft} gibt es nicht; lieferbar sind {styles}.
  bad_class: Die Spielklasse {name} gibt es nicht; lieferbar sind {classes}.
  size_at_ratio: '{size} mit Übersetzung {ratio}'
  class_not_made: Das {unit} gibt es nicht in Spielklasse {name}, nur in {classes}. Diese Klasse beginnt bei {first}.
  too_much_play: Bei dieser Übersetzung hat das {size} in Klasse {name} bis zu {play} Spiel, mehr als die erlaubten {allowed}.
  rated_at: Nenn-Abtriebsmoment {torque}
  one_stage: Übersetzung {ratio}, einstufig
  two_stages: Übersetzung {ratio}, zweistufig
  motor_unchecked: bestimmt den Adapter; der Katalog führt keine Motoren auf
  motor_to_add: bei der Bestellung nach einem Schrägstrich ergänzen, da er den Adapter bestimmt
  greased: Alle AF sind mit dem synthetischen Fett **{grease}** geschmiert.
  grease_not_oil: 'Das AF braucht kein Öl: Es ist mit dem synthetischen Fett **{grease}** geschmiert.'
  no_upkeep: 'Das AF ist wartungsfrei: Der Katalog sieht keinen Wechsel des Fetts {grease} vor und nennt eine Lebensdauer von {life}.'
  grease_conditions: Die Betriebstemperatur reicht von {lowest} bis {highest}.
  no_equivalent: Der Katalog nennt keine Alternative zum synthetischen Fett **{grease}**, mit dem jedes AF gefüllt ist.
