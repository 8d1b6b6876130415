# Words that shape a question without saying what it is about. They add to the usual stop words.
en: >-
  please hello hi thanks thank tell know need needs want like would could may might must shall
  much many get give use used using come comes say says possible able kind sort thing things
  anything something really actually also still ok okay us catalog catalogue according
it: >-
  ciao salve buongiorno grazie favore vorrei sapere dimmi dirmi posso può possono puoi possiamo
  devo deve devono bisogna serve servono occorre cosa cos qual quali quando quanto quanta quanti
  quante ogni essere avere fare va vanno viene vengono possibile usare dice catalogo secondo già
  po oppure dopo
de: >-
  hallo bitte danke gibt geht darf dürfen müssen sollen sollten kann können brauche braucht
  brauchen möchte wissen sagen sagt viel viele wann warum wieso wofür wozu woran worauf woraus
  womit wer wen möglich eigentlich mal schon beim laut katalog bekomme kommt verwenden benutzen
