labels:
  catalog_figure: Angabe
  catalog_value: Wert
  depends_on: hängt ab von
  rated_at_speed: bei Antriebsdrehzahl
notes:
  best_alone: 'Die Wahl ist {maker} {unit}: {lead}.'
  best_mass: 'Das leichteste passende Getriebe ist {maker} {unit}: {lead}.'
  best_efficiency: 'Das passende Getriebe mit dem besten Wirkungsgrad ist {maker} {unit}: {lead}.'
  best_backlash: 'Unter den passenden Getrieben hat {maker} {unit} das kleinste Spiel: {lead}.'
  best_reserve: 'Unter den kleinsten passenden Größen jeder Baureihe hat {maker} {unit} die größte Reserve: {lead}.'
  best_checked: 'Erste Wahl, gegen die meisten Ihrer Lasten geprüft, ist {maker} {unit}: {lead}.'
  best_of_several: 'Mehrere Getriebe passen. An erster Stelle steht {maker} {unit}: {lead}.'
  maker_and_size: '{maker} {size}'
  ranked_by: 'Jede Zeile ist die kleinste Größe einer Baureihe, die das Verfahren ihres Herstellers besteht. Geordnet nach: {priority}.'
  ranked_without: '{ranking} Für {sizes} nennt der Katalog diesen Wert nicht.'
  loads_unchecked: '{size} wurde **nicht geprüft** auf: {loads}.'
  not_in_procedure: das Verfahren des Herstellers prüft das nicht
  family_needs: 'Auch {family} lässt sich prüfen, mit: {slots}.'
  family_out: '{family} – {why}'
  not_atex: laut Katalog nicht für explosionsfähige Atmosphären vorgesehen.
  sizes_something_else: 'der Katalog kennt keine Auswahl nach: {slots}.'
  between_ratios: keine Übersetzung nahe genug an {wanted}; am nächsten liegen {below} und {above}.
  outside_ratios: keine Übersetzung nahe genug an {wanted}; die Übersetzungen reichen von {lowest} bis {highest}.
  limit_not_listed: '{size} würde die Last tragen, doch im Katalog fehlt die Angabe „{name}“; Ihre Grenze lässt sich nicht bestätigen.'
  over_limit: '{size}, die kleinste tragfähige Größe, scheitert an: {check}.'
  no_family_fits: Kein Getriebe dieser Kataloge schafft diesen Einsatz.
  size_in_no_catalog: '{size} steht in keinem der Kataloge.'
  value_range: '{lowest} bis {highest}'
  value_at: '{value} bei {speed}'
  of_side: '{name} ({side})'
  named_value: '{name} {value}'
  unit_figures: '**{size}**: {figures}'
  data_sheet: '{maker} {unit}: {figures}.'
  compared: '{units}.'
  two_figures: '{first}, {second}'
  compare_needs_two: Welche Getriebe soll ich vergleichen? Bitte nennen Sie mindestens zwei.
  nothing_to_compare: Für {sizes} nennen die Kataloge das nicht.
  ratings_differ: Jeder Hersteller gibt das Drehmoment unter eigenen Bedingungen und Betriebsfaktoren an. Für einen fairen Vergleich nennen Sie mir Ihren Einsatzfall.
  dash_means_unlisted: Ein Strich bedeutet, dass der Katalog keinen Wert nennt.
  size_lacks_ratio: '{size} hat keine Übersetzung nahe {wanted}. Lieferbar sind {listed}.'
  limits_met: 'Nach den Katalogwerten erfüllen diese Getriebe Ihre Grenzen: **{sizes}**.'
  limits_not_met: Kein Getriebe erfüllt mit seinen Katalogwerten alle diese Grenzen.
  limits_wanted: Nach welchen Grenzen soll ich suchen? Zum Beispiel Drehmoment, Übersetzung, Masse, Spiel oder Wellenlast.
  no_service_factor: Ein Betriebsfaktor ist nicht eingerechnet, die Erwärmung nicht geprüft. Lassen Sie das Getriebe vor der Bestellung für Ihren Einsatz auslegen.
  closest_miss: '{size} kommt am nächsten: {misses}.'
  miss: '{name} {value} statt Ihrer {wanted}'
  figure_not_listed: 'der Katalog nennt diesen Wert nicht, die Grenze lässt sich nicht bestätigen: {name}.'
  speed_not_tabulated: die Werte sind nur bis {limit} am Antrieb tabelliert. Eine Auslegung für Ihren Einsatz zeigt, ob mehr zulässig ist.
  unknown_property: Kein Katalog kennt eine Angabe namens {name}.
  not_listed: nicht im Katalog
  no_ratings: Der Katalog enthält für {family} keine Tabelle der Nennmomente nach Übersetzung.
  best_backlash_class: Wo es Spielklassen gibt, ist die beste angegeben; sie muss eigens bestellt werden.
  service_card: Servicekarte für **{size}**. {lubrication}
  no_lubrication_data: Zur Schmierung sagt der Katalog nichts.
  no_spare_parts: Der Katalog nennt für dieses Getriebe keine Lager- oder Dichtringgrößen.
  code_contradicts: 'Der Bestellcode und die Werte daneben widersprechen sich bei: {slots}.'
  code_in_no_catalog: '{code} ist kein Bestellcode eines der Kataloge.'
