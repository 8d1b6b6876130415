"""The order code as text: its fields, and how they are spelt and read."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, ValidationError

from tools.core.request import Name, Ratio, Request

_UNKNOWN, _UNUSED = "?", "_"
# Each field's shape, in the code's order. R1 is a ratio or an output only by its place.
_FIELDS = (
    r"BG[ _-]?(?:(?P<size>\d+)|\?)",
    r"R ?(?P<ratio>\d+(?:\.\d+)?)|\?",
    r"(?P<bevel_input>[A-Z]{1,2})|\?",
    r"(?:IEC ?)?(?:100-)?(?P<motor_frame>\d+) ?(?P<motor_flange>B ?\d+)",
    r"IEC ?(?:100-)?(?P<motor_frame>\d+)",
    r"(?P<bevel_output>[A-Z]\d?)|\?",
    r"(?:SCHEM[AE] )?(?P<scheme>(?:\d\.)?\d+)|\?",
    r"[_-] ?[_-]|(?P<extra_output>[A-Z?]) "
    r"(?P<extra_sides>\?|[A-Z](?:[-/][A-Z]| [A-Z](?= [A-Z]\b))*)",
    r"(?P<fixing_face>[A-Z])|\?",
    r"(?P<mounting>[A-Z]{2})",
)
_SHAPES = tuple(re.compile(rf"(?:{field})(?:[,;]? |$)") for field in _FIELDS)


def _tidy(text: Any) -> Any:
    return (
        text.replace(" ", "").replace(",", ".").strip(".").upper()
        if isinstance(text, str)
        else text
    )


Option = Annotated[Name, BeforeValidator(_tidy)]
Frame = Annotated[float, Field(ge=1, le=1000, description="IEC frame size")]


class Order(Request):
    """The fields of a BG order code. Any text is taken, so that a wrong one gets its reason."""

    size: Name | None = None
    ratio: Ratio | None = None
    bevel_input: Option | None = Field(None, description="S, R, MF or MA")
    motor_frame: Frame | None = None
    motor_flange: Option | None = Field(None, description="B5 or B14")
    bevel_output: Option | None = Field(None, description="M1, M2, H, S1, R1, S2 or R2")
    scheme: Option | None = Field(None, description="Such as 10, or 1.10 with an additional output")
    extra_output: Option | None = Field(None, description="S or R")
    extra_sides: Option | None = Field(None, description="D, E, F, or several such as D-F")
    fixing_face: Option | None = Field(None, description="A to F")
    mounting: Option | None = Field(None, description="HO, VU, VD, SD or SU")

    @property
    def base_scheme(self) -> str:
        return (self.scheme or "").rpartition(".")[2]

    @property
    def scheme_prefix(self) -> str:
        """The number of additional outputs as the scheme states it; empty for none."""
        return (self.scheme or "").rpartition(".")[0]

    @property
    def sides(self) -> list[str]:
        return re.findall(r"[^-/]", self.extra_sides or "")

    @property
    def has_extras(self) -> bool:
        return bool(self.extra_output or self.extra_sides or self.scheme_prefix)

    @property
    def iec(self) -> str | None:
        frame = f"{self.motor_frame:g}" if self.motor_frame else None
        return " ".join(filter(None, ("IEC", frame, self.motor_flange))) if frame else None


def spell(order: Order) -> str:
    """The code as far as it is known, with a question mark for a field that is skipped.

    >>> spell(Order(size="BG 134", ratio=1.5, bevel_output="H"))
    'BG 134 R1.5 ? H'
    """
    flanged = f"{order.bevel_input or _UNKNOWN} ({order.iec})" if order.iec else order.bevel_input
    extras = [order.extra_output, order.extra_sides] if order.has_extras else [_UNUSED] * 2
    fields = [
        order.size or f"BG {_UNKNOWN}",
        f"R{order.ratio:g}" if order.ratio else None,
        flanged,
        order.bevel_output,
        order.scheme,
        *extras,
        order.fixing_face,
        order.mounting,
    ]
    while fields[-1] in (None, _UNUSED):
        fields.pop()
    return " ".join(field or _UNKNOWN for field in fields)


def parse(code: str) -> tuple[Order, str] | None:
    """The fields of a code and the free text after them, or None if it has not a code's shape."""
    rest = " ".join(re.sub(r"[()]", " ", re.sub(r"(?<=\d),(?=\d)", ".", code)).upper().split())
    if not _SHAPES[0].match(rest):
        return None
    fields: dict[str, str] = {}
    for shape in _SHAPES:
        if match := shape.match(rest):
            fields |= {
                k: text for k, text in match.groupdict().items() if text and text != _UNKNOWN
            }
            rest = rest[match.end() :]
    if rest and "mounting" not in fields:
        return None
    if "size" in fields:
        fields["size"] = f"BG {fields['size']}"
    if "extra_sides" in fields:
        fields["extra_sides"] = re.sub(r"[ /]", "-", fields["extra_sides"])
    try:
        return Order.model_validate(fields), rest
    except ValidationError:
        return None
