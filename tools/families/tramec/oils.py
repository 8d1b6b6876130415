"""Tramec's oil table as records: grades with their ambient range, and products."""

import re
import unicodedata
from dataclasses import dataclass

from tools.core.catalog import figure_of
from tools.core.figure import Figure
from tools.core.note import Note, choice
from tools.families.tramec.site import TRAMEC, Ambient, span


@dataclass(frozen=True)
class Grade:
    """A viscosity of mineral or of synthetic oil, and the ambient that it suits."""

    base: str
    viscosity: Figure
    coldest: Figure
    warmest: Figure

    def covers(self, ambient: Ambient) -> bool:
        return self.coldest.number <= ambient[0].number and ambient[1].number <= self.warmest.number

    @property
    def in_words(self) -> Note:
        return TRAMEC.note("grade", base=choice("oil_base", self.base), grade=self.viscosity)


@dataclass(frozen=True)
class Oil:
    """A product. Its `base` is mineral, pag or pao; an equivalent must share it."""

    brand: str
    base: str
    grade: Grade
    product: Figure

    def has_base(self, base: str | None) -> bool:
        return base in (None, self.base, self.grade.base)

    def has_brand(self, brand: str | None) -> bool:
        return brand is None or _words(brand) == _words(self.brand)

    @property
    def in_words(self) -> Note:
        if str(self.product.value).startswith(f"{self.brand} "):
            return TRAMEC.note("product", product=self.product)
        return TRAMEC.note("branded_product", brand=self.brand, product=self.product)


GRADES = {
    (base, viscosity.number): Grade(
        base, viscosity, *span("oil_ambient_range", oil_base=base, viscosity_grade=viscosity.number)
    )
    for base in ("mineral", "synthetic")
    for viscosity in TRAMEC.axis("oil_ambient_range", "viscosity_grade", oil_base=base)
}
OILS = tuple(
    Oil(
        brand=str(cell.keys["brand"][0]),
        base=str(cell.keys["oil_base"][0]),
        grade=GRADES[str(cell.keys["oil_base"][-1]), float(cell.keys["viscosity_grade"][0])],
        product=figure_of(cell),
    )
    for cell in TRAMEC.cells("lubricant_product")
)


def oils_named(name: str) -> list[Oil]:
    """The product of this name, or all that the name leaves open.

    >>> [oil.product.value for oil in oils_named("Shell Omala 320")]
    ['Omala OIL 320']
    >>> sorted({oil.base for oil in oils_named("Omala")})
    ['mineral', 'pag', 'pao']
    """
    wanted = _words(name)
    names = [(oil, _words(str(oil.product.value)), _words(oil.brand)) for oil in OILS]
    exact = [oil for oil, product, brand in names if wanted - brand == product - brand]
    return exact or [oil for oil, product, brand in names if set() < wanted - brand <= product]


def _words(name: str) -> set[str]:
    """Letters and numbers apart, without case, accents, the filler "oil" or a plural's s."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    words = re.findall(r"[^\W\d_]+|\d+", plain.casefold())
    return {word.removesuffix("s") or word for word in words} - {"oil"}
