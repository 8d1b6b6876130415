"""A few invented statements and documents."""

from corpus.source import Source
from corpus.statements import Statement, Version


def statement(key, en, it, de, kind="passage"):
    def version(title, text, *asks):
        return Version(title=title, text=text, asks=asks)

    return Statement(
        key=key,
        kind=kind,
        family=key.split(".")[0],
        source=Source(document="maker", section=en[0], lines=(1, 2)),
        en=version(*en),
        it=version(*it),
        de=version(*de),
    )


STATEMENTS = [
    statement(
        "bg.housing",
        ("Housing", "The BG housing is grey cast iron.", "What is the housing made of?"),
        ("Carcassa", "La carcassa BG è in ghisa grigia.", "Di che materiale è la carcassa?"),
        ("Gehäuse", "Der Werkstoff des Gehäuses ist Grauguss.", "Woraus besteht das Gehäuse?"),
    ),
    statement(
        "af.housing",
        ("Housing", "The AF housing is plated steel.", "What is the housing made of?"),
        ("Carcassa", "La carcassa AF è in acciaio.", "Di che materiale è la carcassa?"),
        ("Gehäuse", "Das AF-Gehäuse ist aus Stahl.", "Woraus besteht das Gehäuse?"),
    ),
    statement(
        "bg.oil_change",
        ("Oil change", "Change the lubricant after 500 hours.", "When is the oil changed?"),
        ("Cambio olio", "Cambiare il lubrificante dopo 500 ore.", "Quando si cambia l'olio?"),
        ("Ölwechsel", "Schmierstoff nach 500 Stunden wechseln.", "Wann wird das Öl gewechselt?"),
    ),
    statement(
        "bg.graph",
        ("Noise graph", "The noise graph is missing.", "How loud is it?"),
        ("Grafico del rumore", "Manca il grafico del rumore.", "Quanto è rumoroso?"),
        ("Geräuschdiagramm", "Das Geräuschdiagramm fehlt.", "Wie laut ist es?"),
        kind="gap",
    ),
    statement(
        "bg.rounding",
        ("Rounding", "Weights are rounded."),
        ("Arrotondamento", "I pesi sono arrotondati."),
        ("Rundung", "Gewichte sind gerundet."),
        kind="remark",
    ),
]

MANUAL = """\
# Zorvex KX helical gearboxes

Made by Zorvex GmbH for conveyors and mixers.

## Storage

Keep the unit in a dry room. Turn the output shaft once a month while it is in storage.
The crate may be stacked. The label shows the date of packing.

## Housing

The housing is made of die-cast aluminium.

## Ratings

| Size | Output torque [Nm] | Input speed [rpm] | Weight [kg] |
|---|---|---|---|
| KX 40 | 85 | 2800 | 4.2 |
| KX 50 | 160 | 2400 | 7.5 |
| KX 63 | 310 | 1800 | 12 |
"""
