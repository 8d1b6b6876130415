"""Numbers and units as each language writes them."""

import math
from decimal import Decimal
from functools import cache

from babel.numbers import get_decimal_symbol

from corpus.source import Language
from corpus.wording import wording
from tools.core.figure import Figure

_GROUP = "\u202f"
_GROUPED_FROM = 10_000
_SIGNIFICANT = 3


def format_number(value: float, language: Language, rounded: bool = False) -> str:
    """A given value in full; a `rounded` one to three significant digits or more.

    >>> format_number(56.81, "de", rounded=True), format_number(202.44, "en", rounded=True)
    ('56,8', '202.4')
    >>> format_number(12500.0, "it")
    '12\\u202f500'
    """
    size = abs(value)
    if rounded and size:
        places = _SIGNIFICANT - 1 - math.floor(math.log10(size))
        size = round(size, 0 if size >= 1000 else max(places, 1))
    whole, _, fraction = f"{Decimal(f'{size:.12g}'):f}".partition(".")
    if size >= _GROUPED_FROM:
        whole = f"{int(whole):,}".replace(",", _GROUP)
    digits = f"{whole}{_decimal_sign(language)}{fraction}" if fraction else whole
    return f"−{digits}" if value < 0 else digits


def format_unit(unit: str, language: Language) -> str:
    return wording(language).get(f"choice.unit.{unit}", unit)


def format_figure(figure: Figure, language: Language) -> str:
    if isinstance(figure.value, str):
        return figure.value
    number = format_number(figure.value, language, rounded=figure.origin == "calculated")
    unit = format_unit(figure.unit, language)
    return number + unit if not unit or unit[0] in "/′" or unit == "°" else f"{number} {unit}"


@cache
def _decimal_sign(language: Language) -> str:
    return get_decimal_symbol(language)
