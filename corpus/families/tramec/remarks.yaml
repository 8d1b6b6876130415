- id: electric_drive
  section: Service factor
  lines: [81, 83]
  en:
    text: >-
      The table is for an electric motor. Multiply FS by 1.3 for a multi-cylinder engine and by 1.5
      for a single-cylinder one; with a brake motor, count each start twice.
  it:
    text: >-
      La tabella vale per un motore elettrico. Con motore a scoppio FS va moltiplicato per 1,3 (più
      cilindri) o per 1,5 (monocilindrico); con motore autofrenante ogni avviamento conta doppio.
  de:
    text: >-
      Die Tabelle gilt für Elektromotoren. Bei Verbrennungsmotoren wird FS mit 1,3 (Mehrzylinder)
      oder 1,5 (Einzylinder) multipliziert; beim Bremsmotor zählt jeder Anlauf doppelt.

- id: load_classes
  section: Service factor
  lines: [91, 119]
  en:
    text: Class A is a uniform load, B a load with moderate shocks, C one with heavy shocks.
  it:
    text: La classe A indica carico uniforme, la B urti moderati, la C urti forti.
  de:
    text: Klasse A steht für gleichmäßige Last, B für mäßige und C für starke Stöße.

- id: oil_range_is_not_gearbox_range
  section: Installation
  lines: [617, 617]
  en:
    text: An oil's range does not widen the gearbox's own, which is −20 to +40 °C ambient.
  it:
    text: Il campo dell'olio non allarga quello del riduttore, che va da −20 a +40 °C ambiente.
  de:
    text: >-
      Der Bereich des Öls erweitert nicht den des Getriebes: −20 bis +40 °C Umgebungstemperatur.
