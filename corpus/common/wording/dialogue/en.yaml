notes:
  empty_message: The message is empty. Write a question, such as the weight of a unit or the duty
    to size for.
  edit_unknown: There is no input called {slot}.
  guide: I choose and check gearboxes, build and decode order codes, and give lubricants and catalog
    data, each number with its source. Tell me the ratio, input speed and output torque of your drive,
    or name a unit and what you want to know.
  known_families: 'My catalogs: {families}.'
  family_in_full: '{maker} {name} ({kind})'
  welcome: You're welcome. Ask again whenever you need a size, a code or a lubricant.
  commerce: The catalogs hold no prices, stock or delivery times.
  other_maker: I have no catalog for that maker or product, and another make's figures would not hold
    for it. Please ask its maker.
  no_passage: I found no clear answer to that in the catalog.
  ask_distributor: Please ask the maker or your distributor.
  said_of: '**{family}:** {text}'
  from_document: '{document} says: “{text}”'
  document_cell: '{document}, row {row}, column {column}: **{value}**'
  keywords_only: The language model for search could not be loaded, so only keywords were matched.
  which_value: 'Which value should I take for {slot}: {values}?'
  which_speed: Is {speed} the speed at the input or at the output?
  which_size: 'Which unit do you mean: {sizes}?'
  which_unit: Which unit is it? Give me the type and size from its nameplate.
  read_as: 'I took your question to be about: {property}.'
  no_larger_size: '{size} is the largest size of its series.'
  no_smaller_size: '{size} is the smallest size of its series.'
  claim_holds: Yes. {answer}
  claim_fails: No, the catalog gives another figure. {answer}
  working_shown: Each figure below is yours, the catalog's with its source, or a step of the calculation.
  no_such_tool: The catalog of {family} has nothing on this.
  closest_topic: 'The closest topic that it covers: {title}.'
  closest_passage: 'The closest that the catalog comes to your question: {text}'
  if_still_open: If that leaves it open, please ask {maker}.
  too_many_numbers: The message holds more than {limit} numbers. Send one enquiry at a time, or use
    the batch for a list.
