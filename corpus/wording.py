"""What replies are made of: labels, names of choices and sentence templates, by language."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from corpus.catalog import families
from corpus.files import COMMON, read_yaml
from corpus.source import Language


def wording_files(language: Language) -> Iterator[tuple[str, Path]]:
    """Each file, with the prefix of its notes. Shared files come first."""
    for path in sorted((COMMON / "wording").glob(f"*/{language}.yaml")):
        yield "", path
    for family in families().values():
        yield f"{family.key}.", family.folder / "wording" / f"{language}.yaml"


def read_wording(prefix: str, path: Path) -> Iterator[tuple[str, str]]:
    content = read_yaml(path) or {}
    for name, text in content.get("labels", {}).items():
        yield f"label.{name}", text
    for slot, options in content.get("choices", {}).items():
        for option, text in options.items():
            yield f"choice.{slot}.{option}", text
    for name, text in content.get("notes", {}).items():
        yield f"{prefix}{name}", text


@cache
def wording(language: Language) -> Mapping[str, str]:
    """Templates by key: `label.mass`, `choice.load.heavy`, `selected`, `bg.needs_cooling`."""
    merged: dict[str, str] = {}
    for prefix, path in wording_files(language):
        for key, text in read_wording(prefix, path):
            merged.setdefault(key, text)
    return merged
