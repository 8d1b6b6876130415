"""Questions whose answers are worked from the catalogs."""

LOOK_UP = "how much oil in a BG 166?"
OIL = "1.1 l"
SIZING = "Bevel gearbox 2:1, 1500 rpm in, 38 Nm out, medium overloads, 60 starts/h, 16 h a day"
PROSE = "what are the housings of the BG gearboxes made of?"

MANUAL = b"""# Zephyrex ZX drives

## Breather

The breather plug of a Zephyrex drive is painted violet and is fitted after transport.
"""
ABOUT_THE_MANUAL = "What colour is the breather plug of a Zephyrex drive painted?"
