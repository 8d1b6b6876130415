labels:
  catalog_figure: dato
  catalog_value: valore
  depends_on: dipende da
  rated_at_speed: alla velocità in entrata
notes:
  best_alone: 'La scelta è {maker} {unit}: {lead}.'
  best_mass: 'Il più leggero che supera le verifiche è {maker} {unit}: {lead}.'
  best_efficiency: 'Il più efficiente che supera le verifiche è {maker} {unit}: {lead}.'
  best_backlash: 'Tra quelli idonei, il gioco minore è di {maker} {unit}: {lead}.'
  best_reserve: 'Tra le grandezze minime idonee di ogni famiglia, la riserva maggiore è di {maker} {unit}: {lead}.'
  best_checked: 'La prima scelta, verificata sul maggior numero dei suoi carichi, è {maker} {unit}: {lead}.'
  best_of_several: 'Più riduttori sono idonei. Il primo è {maker} {unit}: {lead}.'
  maker_and_size: '{maker} {size}'
  ranked_by: 'Ogni riga è la grandezza minima di una famiglia che supera la procedura del suo costruttore. Criterio: {priority}.'
  ranked_without: '{ranking} Il catalogo non dà questo dato per {sizes}.'
  loads_unchecked: '{size} **non è stato verificato** per: {loads}.'
  not_in_procedure: la procedura del costruttore non lo verifica
  family_needs: 'Si può provare anche {family}, indicando: {slots}.'
  family_out: '{family} – {why}'
  not_atex: il catalogo non lo prevede per atmosfere esplosive.
  sizes_something_else: il catalogo non prevede una scelta per {slots}.
  between_ratios: nessun rapporto abbastanza vicino a {wanted}; i più vicini sono {below} e {above}.
  outside_ratios: nessun rapporto abbastanza vicino a {wanted}; i rapporti vanno da {lowest} a {highest}.
  limit_not_listed: '{size} reggerebbe il carico, ma il catalogo non ne indica il dato «{name}», quindi il suo limite non è verificabile.'
  over_limit: '{size}, il più piccolo che regge il carico, non supera la verifica: {check}.'
  no_family_fits: Nessun riduttore di questi cataloghi regge questo servizio.
  size_in_no_catalog: In nessun catalogo esiste {size}.
  value_range: da {lowest} a {highest}
  value_at: '{value} a {speed}'
  of_side: '{name} ({side})'
  named_value: '{name} {value}'
  unit_figures: '**{size}**: {figures}'
  data_sheet: '{maker} {unit}: {figures}.'
  compared: '{units}.'
  two_figures: '{first}, {second}'
  compare_needs_two: Quali riduttori devo confrontare? Ne indichi almeno due.
  nothing_to_compare: I cataloghi non danno questo dato per {sizes}.
  ratings_differ: Ogni costruttore dichiara la coppia con condizioni e fattori di servizio propri. Per un confronto alla pari mi indichi il suo servizio.
  dash_means_unlisted: Un trattino indica che il catalogo non dà il valore.
  size_lacks_ratio: '{size} non ha un rapporto vicino a {wanted}. I rapporti sono {listed}.'
  limits_met: 'Secondo i dati di catalogo, rispettano i suoi limiti: **{sizes}**.'
  limits_not_met: Nessun riduttore rispetta tutti questi limiti con i suoi dati di catalogo.
  limits_wanted: Con quali limiti devo cercare? Per esempio coppia, rapporto, massa, gioco o carico sull'albero.
  no_service_factor: Non è applicato alcun fattore di servizio e manca la verifica termica. Prima di ordinare, faccia dimensionare il riduttore per il suo servizio.
  closest_miss: '{size} è il più vicino: {misses}.'
  miss: '{name} {value} contro i suoi {wanted}'
  figure_not_listed: 'il catalogo non dà questo dato, quindi il limite non è verificabile: {name}.'
  speed_not_tabulated: i dati sono tabulati solo fino a {limit} in entrata. Un dimensionamento per il suo servizio mostra se può girare più veloce.
  unknown_property: Nessun catalogo ha un dato chiamato {name}.
  not_listed: non a catalogo
  no_ratings: Il catalogo non ha una tabella delle coppie nominali {family} per rapporto in cui cercare.
  best_backlash_class: Dove il gioco è offerto in classi è indicata la migliore, che va richiesta nell'ordine.
  service_card: Scheda di manutenzione di **{size}**. {lubrication}
  no_lubrication_data: Il catalogo non dice nulla sulla lubrificazione.
  no_spare_parts: Il catalogo non indica le misure di cuscinetti e anelli di tenuta di questo riduttore.
  code_contradicts: 'Il codice d''ordine e i valori accanto non coincidono per: {slots}.'
  code_in_no_catalog: '{code} non è un codice d''ordine di alcun catalogo.'
