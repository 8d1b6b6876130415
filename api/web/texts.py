"""The pages' texts, and the language to show them in."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from corpus.source import LANGUAGES, Language


@cache
def texts() -> dict[Language, dict[str, Any]]:
    folder = Path(__file__).parent / "texts"
    return {code: json.loads((folder / f"{code}.json").read_text("utf-8")) for code in LANGUAGES}


def page_language(chosen: str, accepted: str) -> Language:
    """The user's choice, else the first of the browser's languages that there are texts for.

    >>> page_language("", "fr-CH, de-CH;q=0.9, en;q=0.8"), page_language("it", "de")
    ('de', 'it')
    """
    wishes = (wish.strip().lower()[:2] for wish in (chosen, *accepted.split(",")))
    return next((code for wish in wishes for code in LANGUAGES if code == wish), LANGUAGES[0])
