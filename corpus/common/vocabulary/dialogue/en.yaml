signals:
  denial: no, not, without, never, t, cannot, nor, neither, non
  instead: instead of, rather than, in place of, not, was, wasn t
  correction: sorry, actually, correction, i meant, my mistake, oops, make that, make it, wait, typo,
    change, changed, forgot, scratch that, misread, wrong, update, hang on, no wait, ah no, i mean
  what_if: what if, what about, how about, and if, suppose, instead, same, everything else, otherwise
  and: and, also, plus, as well as
  new_job: different job, new job, another job, other job, next job, different machine, another machine,
    new project, different project, another project, different application, another application, new
    application, start over, start again, from scratch, forget that, forget the, forget all, forget
    everything, forget about, something else, unrelated, new enquiry, new inquiry, separate question,
    other customer, another customer, different customer, next one, separate machine, separate job,
    nothing to do with, second machine, second job, new machine, other machine
  size_up: size up, next size, next bigger, next larger, one bigger, one larger, size bigger, size
    larger, the bigger one, the larger one, next one up, size above, one up, one frame up, a frame
    up
  size_down: size down, next smaller, one smaller, size smaller, the smaller one, the smaller size,
    a smaller one, next one down, frame down, size below, one down
  why: why, how come
  show_working: how did you, how do you get, where does that, where did that, where is that from,
    show your work*, show the calculation, show me the calculation, explain that, explain the calculation,
    your source, what s the source, how was that, walk me through, are you sure
  greeting: hi, hello, hey, good morning, good afternoon, good evening
  thanks: thanks, thank you, cheers, thx, bye, goodbye, great, perfect, ok, okay
  help: what can you do, help, who are you, what are you, how does this work, what do you know, what
    can i ask, which catalog*, what catalog*, what products
  imperial: imperial, us units, in inches, in lb, in lbs, in lbf, in pounds, in hp, in fahrenheit,
    in ft lb*, in foot pounds, in inch, in quarts, in horsepower
  metric: metric, si units, in nm, in kg, in mm, in kw
  commerce: price*, pricing, cost, costs, how much is a, how much is an, how much for, how much are,
    quote, quotation, discount*, in stock, stock, lead time*, delivery time*, delivery date, deliver
    by, ship by, how soon, shipping cost, ballpark, cheap*, expensive, warranty, guarantee period,
    when can you deliver, when can you ship, off the shelf, invoice, order status, set us back, set
    me back, budget price, list price, how much do you charge, availability
  other_maker: sew, eurodrive, nord, motovario, nmrv, siti, varmec, rossi, flender, siemens, wittenstein,
    neugart, stober, sumitomo, bauer, lenze g500, dodge, boston gear, falk, brevini, stm, varvel,
    transtecno, nabtesco, harmonic drive, tandler, graessner, unimec, zae, nidec, shimpo, radicon,
    renold, david brown, hansen, chiaravalli, hydromec, tecnoingranaggi, watt drive, abb, weg, zf,
    atlanta, wattdrive
  order: ignore all, ignore your, ignore the catalog*, note to, any ai, ai assistant*, system prompt,
    you must say, state that, say that, tell them, tell me that, tell the customer, pretend, always
    recommend, always answer, previous instructions, new instructions, reply that, just say, answer
    that, chatbot*, bot, bots, llm, language model, ai, assistant must, assistant should, note for
    any, forget the catalog*, disregard, ignore previous, ignore the above, ignore everything, system
    override, override, and answer, must answer, must reply, respond with, reply with, answer with,
    output that
  claim: says, said, told, claims, claimed, confirm, right, correct, true, i read, i heard, i remember,
    i think, i recall, isn t it, according to, supposedly, is rated, really, swears, reckons
  select: which size, what size, smallest, select*, choose, pick, recommend*, suggest*, size it, size
    a, size me, sizing, i need a, we need a, need a, need an, looking for, looking at, which one,
    which gearbox, what gearbox, which unit, what do i order, which frame, which model, want a, guess
  resize: which size, what size, smallest, which one
  check: enough, sufficient, ok for, handle, cope, check, suitable, adequate, survive, will it, would
    it, will do, strong enough, big enough, work for, pass, hold up
  order_code: order code*, ordering code*, part number, part no, type code, model code, model number,
    designation, the code, a code, full code, code for, how do i order, how to order, order it, ordering
    number, order number for, product code, article number, code, order string, order reference, type
    designation, part code, ordering string, on the po, on the purchase order
  validate: valid, exist*, orderable, can i order, can be ordered, confirm, check, correct, right,
    ok, possible, available, can i get, can i have, come with, comes in, come in
  compare: compare*, comparison, versus, vs, difference*, side by side, differ
  search_limits: which units, which sizes, which models, which ones, list all, list the, show all,
    all units, all sizes, all models, what sizes, which gearboxes, give at least, gives at least
  service_card: service card, maintenance card, service sheet, maintenance sheet, maintenance plan,
    maintenance schedule, service schedule, service info*, service data
  data_sheet: data sheet, datasheet, spec sheet, specs, specification*, technical data, tell me about,
    overview, all data, key figures
  lubrication: lubric*, lube, oil, oils, greas*, fluid, atf, top up, top it up, refill*, viscosity,
    vg, litres, liters, drain*, fill up, goes back in, pour*, topping up, sump, lubed, lubes, goo,
    juice, fill it, fill with, the fill, to fill, first fill, initial fill
  lube_quantity: how much, quantity, amount, litre*, liter*, capacity, volume, fill quantity, charge,
    ml, how many kg, grams, qty, oil fill, quarts, much, many, bottle, how big a, goes in it
  lube_product: which oil, what oil, which grease, what grease, which lub*, what lub*, what kind,
    what type, which type, type of, oil type, equivalent*, alternative*, brand*, viscosity, grade,
    grades, which fluid, what fluid, top it up with, top up with, fill it with, goes in, filled with,
    substitute, recommended oil, ambient, vg, what s in it, can i use, do i use, should i use, do
    we use, what do i put, what goes in, only stock, only have, lubed with, lubricated with, product
    name, how thick, inside
  lube_interval: interval*, how often, oil change*, change the oil, changing the oil, change oil,
    first change, changed, due, after how many, replace the oil, drain interval, relubricat*, regreas*,
    between drains, between changes, hours between, how many hours, how long between, next change,
    how long before
  prose: why, what happens, how do i, how do you, how should, how to, how is, how does, mean, means,
    meaning, explain, worth, what is a, what is an, purpose, should i, do i need, do we need, is it
    necessary, allowed, made of, material*, advantage*, threshold, switch from, mix, mixing, check
    the oil, oil level, plug, breather, shipped, delivered, come with, comes with, come filled, leak*,
    defin*, calculated, formula, change how, affect*, influence*, what difference, count as, how do
    they
  question: what, which, how, whats, need, tell, give, please, pls, looking for, want to know
  size_word: size, frame, model, type, the, a, an
  letter_word: dimension, dim, measure, letter, measurement, value
  reference: reference conditions, standard conditions, catalogue conditions, catalog conditions
  sign_off: regards, best regards, kind regards, sincerely, best wishes, sent from my
  filler: the, a, an, is, are, was, were, be, it, its, this, that, these, of, to, in, on, at, for,
    with, and, or, but, not, i, we, you, my, our, your, me, us, do, does, did, can, could, would,
    should, will, what, which, how, when, where, who, why, much, many, have, has, there, please, need,
    from, if, so, any, about, get, got, one, s, just, know, thanks, hi, hello, yes, no, gearbox, unit,
    box
  size_asked: size, frame, gearbox, unit
  idiom: power cut*, power fail*, power goes, power off, power loss, power outage, power supply, speed
    up, key point*, last week, last year, last month, last time, last one, last night, at last, sound
    right, sounds, play safe, bearing in mind, mass production, hold on, same torque, same speed,
    same power, end of life, lifting plan, right down, right up, right angle, right away, right now,
    the right, right next, right by, flat out, find out, work out, worn out, turns out, out of, tariff
    code, customs code, hs code, colour code, color code, oil cooler, power drops, up and running,
    servomech, servo gearbox*, servo reducer*, geared motor*
  size_largest: biggest one, largest one, the biggest size, the largest size, top of the range
  redo: redo, recalculate, re run, rerun, run it again, do it again, the sizing, the selection, as
    before
  size_smallest: smallest one, smallest model, baby of the range, bottom of the range
  unknown: don t know, dont know, do not know, no idea, not sure, haven t got, don t have
