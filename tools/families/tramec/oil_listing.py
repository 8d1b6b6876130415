"""Oils and grades as the parts of a report."""

from collections.abc import Iterable, Sequence

from tools.core.figure import Figure
from tools.core.note import Note, choice, label
from tools.core.report import Grid, Report
from tools.families.tramec.oils import GRADES, Grade, Oil
from tools.families.tramec.site import TRAMEC, Ambient

_VISCOSITY = TRAMEC.source("Lubrication", 474, 482)


def listing(headline: Note, oils: Sequence[Oil], verdict: bool | None = None) -> Report:
    """The headline, over the grades' ranges and the products laid out as in the catalog."""
    grades = grades_of(oils)
    ranges = Grid(
        header=(label("oil_base"), label("viscosity_grade"), label("oil_ambient_range")),
        rows=tuple(
            (choice("oil_base", g.base), g.viscosity, range_in_words((g.coldest, g.warmest)))
            for g in grades
        ),
    )
    columns = dict(sorted({grade.viscosity.number: grade.viscosity for grade in grades}.items()))
    rows: dict[tuple[str, str], dict[float, Figure]] = {}
    for oil in oils:
        rows.setdefault((oil.base, oil.brand), {})[oil.grade.viscosity.number] = oil.product
    products = Grid(
        header=(
            label("oil_base"),
            label("brand"),
            *(TRAMEC.note("vg", grade=v) for v in columns.values()),
        ),
        rows=tuple(
            (choice("oil_base", base), brand, *map(row.get, columns))
            for (base, brand), row in rows.items()
        ),
    )
    details = [TRAMEC.note("which_viscosity", _VISCOSITY)] if len(columns) > 1 else []
    details.append(TRAMEC.note("never_mix"))
    return Report(
        headline=headline, verdict=verdict, grids=(ranges, products), details=tuple(details)
    )


def grades_of(oils: Sequence[Oil]) -> list[Grade]:
    return [grade for grade in GRADES.values() if any(oil.grade is grade for oil in oils)]


def product_names(oils: Sequence[Oil]) -> tuple[Note, ...]:
    if len({oil.base for oil in oils}) == 1:
        return tuple(oil.in_words for oil in oils)
    return tuple(
        TRAMEC.note("product_of_base", oil=oil.in_words, base=choice("oil_base", oil.base))
        for oil in oils
    )


def with_ranges(grades: Iterable[Grade]) -> tuple[Note, ...]:
    return tuple(
        TRAMEC.note("grade_range", grade=g.in_words, range=range_in_words((g.coldest, g.warmest)))
        for g in grades
    )


def range_in_words(ambient: Ambient) -> Note:
    coldest, warmest = ambient
    if coldest is warmest:
        return TRAMEC.note("at_temperature", value=coldest)
    return TRAMEC.note("from_to", low=coldest, high=warmest)
