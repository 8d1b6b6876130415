"""Numbers as people type them, and the decimal sign that a file's own numbers show."""

import re
from collections.abc import Iterable
from typing import Literal

from api.batch.outcome import UnreadableError

DecimalSign = Literal[".", ","]

_AMOUNT = re.compile(r"(?P<digits>[+-]? ?[.,]?\d(?:[.,' ]?\d)*(?:e[+-]?\d{1,2})?) ?(?P<unit>\D.*)?")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SPELLINGS: dict[DecimalSign, re.Pattern[str]] = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d+)?(e[+-]?\d+)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d+)?(e[+-]?\d+)?"),
}


def split_amount(text: str) -> tuple[str, str] | None:
    """A folded cell's digits and what follows them.

    >>> split_amount("1 400 u/min"), split_amount("about 20")
    (('1 400', 'u/min'), None)
    """
    found = _AMOUNT.fullmatch(text)
    return (found["digits"], found["unit"] or "") if found else None


def is_ambiguous(digits: str) -> bool:
    return _AMBIGUOUS.fullmatch(digits.lstrip("+- ")) is not None


def decimal_sign(texts: Iterable[str]) -> DecimalSign | None:
    """The sign on which all unambiguous numbers agree.

    >>> decimal_sign(["1.400", "0,75 kw"]), decimal_sign(["1.400", "20"])
    (',', None)
    """
    amounts = filter(None, map(split_amount, set(texts)))
    shown = {signs[0] for digits, _ in amounts if len(signs := _possible_signs(digits)) == 1}
    return shown.pop() if len(shown) == 1 else None


def parse_number(digits: str, convention: DecimalSign | None) -> float:
    """The value; `convention` decides only where the digits leave two readings.

    >>> parse_number("1.400", ","), parse_number("1.400", "."), parse_number("1.5", ",")
    (1400.0, 1.4, 1.5)
    """
    signs = _possible_signs(digits)
    if not signs:
        raise UnreadableError("not_a_number")
    if is_ambiguous(digits):
        if convention is None:
            whole, decimal = re.sub("[.,]", "", digits), digits.rstrip("0").rstrip(".,")
            raise UnreadableError(
                "ambiguous_number",
                whole=whole,
                decimal=f"{digits}0" if decimal == digits else decimal,
            )
        signs = [convention]
    grouping = "[,' ]" if signs[0] == "." else "[.' ]"
    return float(re.sub(grouping, "", digits).replace(",", "."))


def _possible_signs(digits: str) -> list[DecimalSign]:
    return [sign for sign, form in _SPELLINGS.items() if form.fullmatch(digits.lstrip("+- "))]
