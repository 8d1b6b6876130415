"""Replies for places that cannot open a citation: terminals, other chat programs and files."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from assistant.reply import Citation, Reply
from assistant.storage.records import Conversation
from corpus.files import read_yaml
from corpus.source import Language

_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]<>|#&~]")


def with_sources(reply: Reply) -> str:
    """The reply's Markdown, followed by what each `[n]` mark stands for."""
    if not reply.citations:
        return reply.text
    sources = "\n".join(f"- {line}" for line in source_lines(reply, _escaped))
    return f"{reply.text}\n\n**{words(reply.language)['sources']}**\n\n{sources}"


def source_lines(reply: Reply, escape: Callable[[str], str] = str) -> list[str]:
    places = (escape(place(citation, reply.language)) for citation in reply.citations)
    return [f"[{number}] {text}" for number, text in enumerate(places, 1)]


def transcript(conversation: Conversation) -> str:
    parts = []
    for turn in conversation.turns:
        edits = [
            f"{slot} = {'—' if value is None else value}" for slot, value in turn.edits.items()
        ]
        said = "\n".join(f"> {_escaped(line)}" for line in (*turn.message.splitlines(), *edits))
        parts += [f"## {turn.created_at:%Y-%m-%d %H:%M} UTC", said, with_sources(turn.reply)]
    return "\n\n".join(parts) + "\n"


@cache
def words(language: Language) -> Mapping[str, str]:
    """The few words that the ways in add to a reply."""
    found: Mapping[str, str] = read_yaml(Path(__file__).parent / "wording" / f"{language}.yaml")
    return found


def place(citation: Citation, language: Language) -> str:
    parts = [citation.document, citation.section]
    if citation.page:
        parts.append(words(language)["page"].format(citation.page))
    elif citation.lines:
        first, last = citation.lines
        parts.append(words(language)["line" if first == last else "lines"].format(first, last))
    return ", ".join(filter(None, parts))


def _escaped(text: str) -> str:
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", text)
