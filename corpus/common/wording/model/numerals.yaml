# What a language model may not write. Each entry is a regular expression on text in lower case,
# without accents and with ß as ss. A reply is held to the numbers of all three languages.

# A word that is a number, or is made of nothing but these.
numbers:
  en: >-
    zero|nought|naught|nil|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve
    |(thir|four|fif|six|seven|eigh|nine)teen|(twen|thir|fou?r|fif|six|seven|eigh|nine)ty
    |hundred|thousand|million|billion|trillion|dozen
  it: >-
    zero|uno|due|tre|quattro|cinque|sei|sette|otto|nove|dieci|(un|do|tre|quattor|quin|se)dici
    |diciassette|diciotto|diciannove|vent(i|un)?|(tre|quara|cinqua|sessa|setta|otta|nova)nt(a|un)?
    |cento?|mille|mila|milion[ei]|miliard[oi]
  de: >-
    null|eins|zwei|zwo|drei|vier|fue?nf|sechs|sieben|acht|neun|zehn|elf|zwoe?lf|sechzehn|siebzehn
    |(zwan|vier|fue?nf|sech|sieb|acht|neun)zig|dreissig|hundert|tausend|million|milliarde|dutzend

# Fractions, multiples, ordinals and compounds. "First" gives an order, not an amount.
amounts:
  en: >-
    half|halves|halved?|quarters?|twice|thrice|(doubl|tripl|quadrupl)(e|es|ed|ing)
    |(third|fourth|fifth|eighth|ninth|twelfth)s?|\w+tieths?|NUMBER(s|ths?|fold)
  it: >-
    mezz[oa]|meta|dimezz\w+|(rad)?doppi[oae]\w*|tripl\w+|quadrupl\w+|paio|dozzin[ae]|decin[ae]
    |(terz|quart|quint|sest|settim|ottav|decim)[oaie]|centinai[oa]|migliai[oa]
    |(vent|trent|quarant|cinquant|sessant|settant|ottant|novant)in[ae]
    |(NUMBER|mill|\w+dic|\w+ant)esim[oaie]
  de: >-
    halb(e[mnrs]?)?|halbier\w+|hae?lfte|anderthalb\w*|eineinhalb\w*|doppelt\w*|verdopp\w+|dritt\w+
    |(ver|ein|einund)?(zwei|drei|vier|fue?nf|sechs|sieben|neun|zehn|zwoe?lf|hundert|tausend)\w*
    |(ein|einund)?NUMBER(und\w+|fach\w*|mal\w*|stel|tel|einhalb|en?|stufig\w*|polig\w*)
    |einundNUMBER\w*|achtel|einstufig\w*

# Innocent uses of the above, in a reply in that language. No unit may follow them.
innocent:
  en: >-
    (this|that|the|which|no|each|either|another|next|other|larger|smaller|right|same)[ ]one
    |one[ ](of|another)|due[ ](to|for)|(is|are|be|becomes|falls)[ ]due|double-check|meta|quart[oi]
  it: >-
    (tu|se|non|ti|quando)[ ]sei|sei[ ](tu|sicur[oa]|liber[oa]|cert[oa]|in|entro|gia|ancora|al)
    |uno[ ](de\w+|s[bcdfglmnpqrtv]\w+|z\w+)|per[ ]mezzo|mezzo[ ]di|nulla
  de: >-
    sei|zweifel\w*|zweig\w*|zweite[mnrs]?|achten?|acht[ ]geben|ausser[ ]acht

# Beside a placeholder or an article, these would make a quantity of their own.
articles: an?|un[oa]?|ein(e[mnrs]?)?|single|singol[oa]|einzige[mnrs]?
units: >-
  (milli|centi|zenti|kilo|chilo)?(lit(re|er|ro|ri)|met(re|er|ro|ri)|gramm?[oi]?|watt|newton)[sn]?
  |newton-?met\w+|kilos?|chil[oi]|degrees?|grad[oi]?|percent|prozent|gallons?|pounds?|inch(es)?
  |tonn?(s|es?|en|ellat[ae])?|seconds|second[io]|sekunden?|minut(es?|en|[oi])|hours?|or[ae]
  |stunden?|days?|giorn[oi]|tag(en?|es)?|weeks?|settiman[ae]|wochen?|months?|mes[ei]
  |monat(en?|s)?|years?|ann[oi]|jahr(en?|es)?|giri|umdrehungen|times|volte

# These belong to a value, and a placeholder brings its own.
symbols: k?nm|dan|kn|kw|hp|rpm|kg|mm|cm|ml|lbf?s?|arcmin|db

citations: (sources?|font[ei]|quellen?|ref)[ ]?:|https?|www|\w\.(com|org|net|de|it|pdf|txt)\b
