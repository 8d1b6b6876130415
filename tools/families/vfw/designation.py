"""The fields of an order code, and how they are written and read."""

import re
from dataclasses import dataclass, replace
from typing import Any

from corpus.tables import Value
from tools.families.vfw.units import known

OPEN = "…"
_SIZE = re.compile(r"(VF|W)[ _-]?(\d{1,4})(?!\d)")
_TOKEN = re.compile(r"\d[DG](?:\d[DG])?[ -]?(?:T\d|\d+)|[^\s_-]+")
_TEXTS = (
    ("atex_option", r"\d[DG].*"),
    ("worm_input", r"HS"),
    ("worm_version", r"[A-Z]{1,4}\d?"),
)


class UnreadableCodeError(ValueError):
    """A part of the text fits no field, or only one that is already filled."""


@dataclass(frozen=True)
class Designation:
    """Size, version, bore, ratio, input, motor flange, mounting position and ATEX option."""

    size: str
    worm_version: str | None = None
    worm_bore_mm: float | None = None
    ratio: float | None = None
    worm_input: str | None = None
    motor_frame: float | None = None
    motor_flange: str | None = None
    mounting: str | None = None
    atex_option: str | None = None

    def __str__(self) -> str:
        adapter = [_written(self.motor_frame, "P"), self.motor_flange]
        fields = [
            self.size,
            self.worm_version,
            *([_written(self.worm_bore_mm, "D")] if self.worm_bore_mm is not None else []),
            _written(self.ratio),
            *(["HS"] if self.worm_input == "HS" else adapter),
            self.mounting,
            self.atex_option,
        ]
        return " ".join(field or OPEN for field in fields)

    @property
    def facts(self) -> dict[str, Value]:
        return known(**vars(self))

    @property
    def open_slots(self) -> list[str]:
        adapter = [] if self.worm_input == "HS" else ["motor_frame", "motor_flange"]
        needed = ["worm_version", "ratio", *adapter, "mounting", "atex_option"]
        return [slot for slot in needed if getattr(self, slot) is None]

    def with_field(self, slot: str, value: Value | None) -> "Designation":
        change: dict[str, Any] = {slot: value}
        return replace(self, **change)


def read_designation(text: str) -> Designation:
    """Tell the fields apart by their shape, so that `W 63_30 U` reads like `W 63 U 30`.

    >>> str(read_designation("w63_30 u p90 b14 b3 2g3g t4"))
    'W 63 U 30 P90 B14 B3 2G3G-T4'
    """
    text = " ".join(text.upper().split())
    # A lone P is the version before the ratio, and the adapter's prefix after it.
    text = re.sub(r"(\d[ _-].*\d[ _-](?:[A-Z]+\d?[ _-])?P) (?=\d)", r"\1", text)
    size = _SIZE.match(text)
    if size is None:
        raise UnreadableCodeError(text.partition(" ")[0] or OPEN)
    code = Designation(f"{size[1]} {size[2]}")
    tokens = [token for token in _TOKEN.findall(text, size.end()) if token != OPEN]
    positions = sum(bool(re.fullmatch(r"[BV]\d+", token)) for token in tokens)
    for token in tokens:
        slot, value = _field(token, code, has_flange=positions > 1)
        if getattr(code, slot) is not None:
            raise UnreadableCodeError(token)
        code = code.with_field(slot, value)
    if code.worm_input is None and (code.motor_frame is not None or code.motor_flange):
        return replace(code, worm_input="IEC")
    return code


def _field(token: str, code: Designation, has_flange: bool) -> tuple[str, Value]:
    if re.fullmatch(r"[BV]\d+", token):
        is_flange = code.motor_flange is None and (has_flange or token in ("B5", "B14"))
        return "motor_flange" if is_flange else "mounting", token
    for slot, shape in (("ratio", r"(\d{1,4})"), ("motor_frame", r"P(\d{2,3})")):
        if number := re.fullmatch(shape, token):
            return slot, float(number[1])
    if bore := re.fullmatch(r"D(\d\d)", token):
        return "worm_bore_mm", float(bore[1])
    for slot, shape in _TEXTS:
        if re.fullmatch(shape, token):
            return slot, re.sub(r"^(\d[DG]\d[DG])[ -]?", r"\1-", token)
    raise UnreadableCodeError(token)


def _written(number: float | None, prefix: str = "") -> str | None:
    return None if number is None else f"{prefix}{number:g}"
