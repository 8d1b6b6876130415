labels:
  catalog_figure: figure
  catalog_value: value
  depends_on: depends on
  rated_at_speed: rated at input speed
notes:
  best_alone: 'Take the {maker} {unit}: {lead}.'
  best_mass: 'The lightest unit that passes is the {maker} {unit}: {lead}.'
  best_efficiency: 'The most efficient unit that passes is the {maker} {unit}: {lead}.'
  best_backlash: 'Of the units that pass, the {maker} {unit} has the least backlash: {lead}.'
  best_reserve: 'Of each family''s smallest size that passes, the {maker} {unit} has the most reserve: {lead}.'
  best_checked: 'The first choice, checked against the most of your loads, is the {maker} {unit}: {lead}.'
  best_of_several: 'Several units pass. The first is the {maker} {unit}: {lead}.'
  maker_and_size: '{maker} {size}'
  ranked_by: 'Each row is a family''s smallest size that passes its maker''s own procedure. Ranked by: {priority}.'
  ranked_without: '{ranking} The catalog does not give that figure for {sizes}.'
  loads_unchecked: '{size} was **not checked** for: {loads}.'
  not_in_procedure: the maker's procedure does not check it
  family_needs: '{family} could be tried too, given: {slots}.'
  family_out: '{family} – {why}'
  not_atex: not offered for explosive atmospheres in its catalog.
  sizes_something_else: its catalog has no selection by {slots}.
  between_ratios: no ratio close enough to {wanted}; the nearest are {below} and {above}.
  outside_ratios: no ratio close enough to {wanted}; its ratios run from {lowest} to {highest}.
  limit_not_listed: '{size} would carry the load, but the catalog does not give its {name}, so your limit cannot be confirmed.'
  over_limit: '{size}, the smallest that carries the load, fails on {check}.'
  no_family_fits: No unit in these catalogs can do this duty.
  size_in_no_catalog: None of the catalogs has a {size}.
  value_range: '{lowest} to {highest}'
  value_at: '{value} at {speed}'
  of_side: '{name} ({side})'
  named_value: '{name} {value}'
  unit_figures: '**{size}**: {figures}'
  data_sheet: '{maker} {unit}: {figures}.'
  compared: '{units}.'
  two_figures: '{first}, {second}'
  compare_needs_two: Which units shall I compare? Please name at least two.
  nothing_to_compare: The catalogs do not give this for {sizes}.
  ratings_differ: Each maker rates torque under its own conditions and service factors. To compare them fairly, give me your duty.
  dash_means_unlisted: A dash means that the catalog gives no value.
  size_lacks_ratio: '{size} has no ratio close to {wanted}. It comes in {listed}.'
  limits_met: 'By their catalog ratings, these units meet your limits: **{sizes}**.'
  limits_not_met: No unit's catalog ratings meet all of these limits.
  limits_wanted: Which limits shall I search by? For example torque, ratio, mass, backlash or shaft load.
  no_service_factor: No service factor is applied and heat is not checked. Before ordering, have the unit sized for your duty.
  closest_miss: '{size} comes closest: {misses}.'
  miss: '{name} {value} against your {wanted}'
  figure_not_listed: 'its catalog does not give this, so the limit cannot be confirmed: {name}.'
  speed_not_tabulated: its ratings are tabulated only up to {limit} at the input. A selection for your duty shows whether it can run faster.
  unknown_property: No catalog has a property called {name}.
  not_listed: not in the catalog
  no_ratings: The catalog has no table of {family} torque ratings by ratio to search.
  best_backlash_class: Where backlash comes in classes, the best is shown; it has to be ordered.
  service_card: Service card for **{size}**. {lubrication}
  no_lubrication_data: The catalog says nothing of its lubrication.
  no_spare_parts: The catalog lists no bearing or seal sizes for this unit.
  code_contradicts: 'The order code and the values beside it differ in: {slots}.'
  code_in_no_catalog: '{code} is not an order code of any of the catalogs.'
