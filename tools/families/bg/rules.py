"""Which orders the catalog allows, and the smallest change that mends one that it does not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import combinations

from corpus.tables import Value
from tools.core.figure import Figure
from tools.core.note import Note, label
from tools.families.bg.catalog import BG, listed, takes_flange
from tools.families.bg.code import Order

_CHOICES = {
    "bevel_input": "code_inputs",
    "bevel_output": "code_outputs",
    "extra_output": "code_extra_outputs",
    "fixing_face": "code_faces",
    "mounting": "code_positions",
}
# Which schemes M1 has is known only by elimination, so another one is doubted, not refused.
_SCHEMES_UNKNOWN = "M1"
# With additional outputs, the text extends one output's drawings to another.
_DRAWN_AS = {"M1": "M2", "S1": "S2", "R1": "R2"}


@dataclass(frozen=True)
class Fault:
    """Why an order is invalid, and the fields to change."""

    why: Note
    mend: dict[str, Value | None]
    more: tuple[Note, ...] = ()


def first_fault(order: Order) -> Fault | None:
    """Rules are tried in turn, so that each can rely on the fields before it."""
    rules = (_size, _ratio, _letters, _sides, _flange, _form, _scheme, _prefix, _position)
    return next((fault for rule in rules for fault in rule(order)), None)


def mended(order: Order) -> tuple[Order, list[Fault]]:
    """The nearest valid order, and every fault on the way to it."""
    faults = []
    while fault := first_fault(order):
        faults.append(fault)
        order = order.model_copy(update=fault.mend)
    return order, faults


def options(slot: str, order: Order) -> tuple[Value, ...]:
    """What a field can be, given the others."""
    if slot in ("motor_frame", "motor_flange"):
        keys = _known(size=order.size, motor_frame=order.motor_frame)
        cells = BG.cells("mf_spigot", **keys)
        return tuple(dict.fromkeys(value for cell in cells for value in cell.keys[slot]))
    if slot == "size":
        return BG.sizes
    if slot == "extra_sides":
        sides = _values(listed("code_extra_sides"))
        counts = range(1, len(sides) + 1)
        fitting = [n for n in counts if str(n) == order.scheme_prefix] or counts
        return tuple("-".join(group) for n in fitting for group in combinations(sides, n))
    figures = _offered(slot, order)
    return tuple(f.number for f in figures) if slot == "ratio" else _values(figures)


def scheme_is_confirmed(order: Order) -> bool:
    """Whether the catalog's text, not only its lost drawings, ties the scheme to the output."""
    output = order.bevel_output or ""
    if order.scheme_prefix:
        output = _DRAWN_AS.get(output, output)
    return order.base_scheme in _values(listed("base_schemes", bevel_output=output)) and (
        output != _SCHEMES_UNKNOWN
    )


def _offered(slot: str, order: Order) -> tuple[Figure, ...]:
    if slot == "ratio":
        return listed("ratios")
    if slot == "scheme":
        schemes = listed("base_schemes", **_known(bevel_output=order.bevel_output))
        return tuple(sorted(schemes, key=lambda scheme: scheme.number))
    if slot == "mounting" and order.bevel_output:
        return listed("working_positions", bevel_output=order.bevel_output)
    if slot == "bevel_output" and order.bevel_input:
        return listed("offered_outputs", bevel_input=order.bevel_input) or listed(_CHOICES[slot])
    return listed(_CHOICES[slot])


def _size(order: Order) -> Iterator[Fault]:
    if order.size and order.size not in BG.sizes:
        edge = int(order.size.removeprefix("BG "))
        nearest = min(BG.sizes, key=lambda s: abs(BG.value("cube_edge", size=s).number - edge))
        why = BG.note(
            "not_an_option",
            BG.source("Order code", 1330, 1331),
            slot=label("size"),
            value=order.size,
            options=BG.sizes,
        )
        yield Fault(why, {"size": nearest})


def _ratio(order: Order) -> Iterator[Fault]:
    ratios, wanted = options("ratio", order), order.ratio
    if wanted and wanted not in ratios:
        why = BG.note(
            "not_an_option",
            BG.source("Order code", 1332, 1333),
            slot=label("ratio"),
            value=f"R{wanted:g}",
            options=tuple(f"R{ratio:g}" for ratio in ratios),
        )
        yield Fault(why, {"ratio": min(ratios, key=lambda ratio: abs(float(ratio) - wanted))})


def _letters(order: Order) -> Iterator[Fault]:
    for slot, name in _CHOICES.items():
        value, allowed = getattr(order, slot), listed(name)
        if value and value not in _values(allowed):
            why = BG.note("not_an_option", slot=label(slot), value=value, options=allowed)
            yield Fault(why, {slot: _most_alike(value, _values(allowed))})


def _sides(order: Order) -> Iterator[Fault]:
    allowed = listed("code_extra_sides")
    good = [side for side in _values(allowed) if side in order.sides]
    if order.extra_sides and (not good or len(good) < len(order.sides)):
        slot, value = label("extra_sides"), order.extra_sides
        why = BG.note("not_an_option", slot=slot, value=value, options=allowed)
        yield Fault(why, {"extra_sides": "-".join(good) or allowed[0].value})


def _flange(order: Order) -> Iterator[Fault]:
    frame, flange = order.motor_frame, order.motor_flange
    if frame is None:
        return
    if order.bevel_input not in (None, "MF"):
        source = BG.source("Order code", 1335)
        why = BG.note("flange_needs_mf", source, input=str(order.bevel_input))
        yield Fault(why, {"bevel_input": "MF"})
    elif order.size and not takes_flange(order.size, frame, flange):
        cells = BG.cells("mf_spigot", size=order.size)
        offered = [
            (f, cell.keys["motor_flange"][0]) for cell in cells for f in cell.keys["motor_frame"]
        ]
        near = min(offered, key=lambda pair: (abs(float(pair[0]) - frame), pair[1] != flange))
        asked, flanges = str(order.iec), listed("motor_sizes", size=order.size)
        rows = [cell.row.source.lines for cell in cells if cell.row.source.lines]
        source = BG.source("Overall dimensions", rows[0][0], rows[-1][1])
        why = BG.note("no_such_flange", source, size=order.size, flange=asked, flanges=flanges)
        others = tuple(size for size in BG.sizes if takes_flange(size, frame, flange))
        more = (BG.note("flange_elsewhere", flange=asked, sizes=others),) if others else ()
        yield Fault(why, {"motor_frame": near[0], "motor_flange": near[1]}, more)


def _form(order: Order) -> Iterator[Fault]:
    outputs = _offered("bevel_output", order)
    if order.bevel_input and order.bevel_output and order.bevel_output not in _values(outputs):
        why = BG.note(
            "form_not_listed",
            BG.source("Forms", 257, 267),
            input=order.bevel_input,
            output=order.bevel_output,
            options=_values(outputs),
        )
        yield Fault(why, {"bevel_input": "S"})


def _scheme(order: Order) -> Iterator[Fault]:
    if order.scheme is None or (order.bevel_output and scheme_is_confirmed(order)):
        return
    own = _offered("scheme", order)
    every = _offered("scheme", Order())
    allowed = every if order.bevel_output == _SCHEMES_UNKNOWN else own
    if order.base_scheme in _values(allowed):
        return
    slot, value = label("scheme"), order.scheme
    why = BG.note("not_an_option", slot=slot, value=value, options=every)
    if order.bevel_output and order.base_scheme in _values(every):
        why = BG.note(
            "not_for_output", slot=slot, value=value, output=order.bevel_output, options=own
        )
    base = _most_alike(order.base_scheme, _values(own))
    yield Fault(why, {"scheme": ".".join(filter(None, (order.scheme_prefix, base)))})


def _prefix(order: Order) -> Iterator[Fault]:
    if order.scheme is None or not order.has_extras:
        return
    possible = [str(count + 1) for count in range(len(listed("code_extra_sides")))]
    fitting = [str(len(order.sides))] if order.sides else possible
    if order.scheme_prefix not in fitting and (order.sides or order.scheme_prefix):
        expected = f"{fitting[0]}.{order.base_scheme}"
        line = {"1": 1098, "2": 1169, "3": 1253}[fitting[0]]
        source = BG.source("Kinematic schemes", line)
        why = BG.note("scheme_prefix", source, scheme=order.scheme, expected=expected)
        yield Fault(why, {"scheme": expected})


def _position(order: Order) -> Iterator[Fault]:
    allowed = _offered("mounting", order)
    if order.mounting and order.mounting not in _values(allowed):
        slot, value, output = label("mounting"), order.mounting, str(order.bevel_output)
        why = BG.note("not_for_output", slot=slot, value=value, output=output, options=allowed)
        # Only SD is ever left out, and SU is the other position with a vertical output.
        yield Fault(why, {"mounting": "SU"})


def _values(figures: Sequence[Figure]) -> tuple[str, ...]:
    return tuple(f.value if isinstance(f.value, str) else f"{f.value:g}" for f in figures)


def _known(**keys: Value | None) -> dict[str, Value]:
    return {slot: value for slot, value in keys.items() if value is not None}


def _most_alike(text: str, allowed: Sequence[str]) -> str:
    return max(allowed, key=lambda option: SequenceMatcher(None, text, option).ratio())
