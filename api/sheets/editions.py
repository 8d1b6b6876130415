"""Which catalog data a sheet rests on."""

from collections.abc import Iterable
from functools import cache
from hashlib import sha256

from assistant.reply import Citation
from corpus.catalog import families

_DIGITS = 8


def editions(sources: Iterable[Citation]) -> list[str]:
    """Maker, name and data version of each built-in catalog that is cited."""
    cited = {source.document for source in sources}
    return [
        f"{_title(family.profile.maker, family.profile.name)} ({_version(key)})"
        for key, family in families().items()
        if family.profile.document in cited
    ]


def _title(maker: str, name: str) -> str:
    return name if name == maker else f"{maker} {name}"


@cache
def _version(family: str) -> str:
    """A digest of the family's data files, so that any corrected value makes a new version."""
    folder = families()[family].folder
    paths = sorted([*folder.glob("*.yaml"), *folder.glob("tables/*"), *folder.glob("passages/*")])
    return sha256("".join(path.read_text("utf-8") for path in paths).encode()).hexdigest()[:_DIGITS]
