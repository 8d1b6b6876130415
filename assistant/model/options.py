"""The few valid calls that could serve a message, in words, for a small model to choose from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from assistant.model.arguments import Arguments
from assistant.model.handles import Loose
from assistant.model.numerals import find_number
from assistant.reading.names import with_general_chapters
from assistant.workbench import SEARCH, ArgumentRefusedError, Workbench
from corpus.catalog import families
from corpus.source import LANGUAGES, Language
from corpus.wording import wording
from tools.registry import tools_for

_MOST_OF_A_KIND = 3


@dataclass(frozen=True)
class Option:
    text: str
    tool: str
    arguments: Mapping[str, Any]


def options_for(arguments: Arguments) -> dict[str, Option]:
    """By their text. A calculator is offered only if a trial shows that it would answer."""
    calls = [*_readings(arguments), *_selections(arguments), *_of_the_unit(arguments)]
    valid = [*_passages(arguments), *(call for call in calls if _answers(arguments, call))]
    return {option.text: option for option in valid}


def _answers(arguments: Arguments, option: Option) -> bool:
    bench = Workbench(arguments.bench.passages)
    trial = Arguments(arguments.findings, arguments.handles, bench)
    try:
        return (
            bench.run(trial.admit(option.tool, option.arguments).call).report.status == "answered"
        )
    except ArgumentRefusedError:
        return False


def _readings(arguments: Arguments) -> Iterator[Option]:
    """A loose quantity as the value that a calculator has asked for."""
    for result in arguments.findings.answer.bench.results:
        for missing in result.report.missing:
            for handle in arguments.handles.fitting(missing.slot)[:_MOST_OF_A_KIND]:
                if isinstance(loose := arguments.handles[handle], Loose):
                    text = f"{loose.words} is the {_label(missing.slot, 'en')}"
                    yield Option(text, result.tool, {missing.slot: handle})


def _selections(arguments: Arguments) -> Iterator[Option]:
    """The duty on the other families that the message names, or else on its own."""
    job = arguments.findings.answer.job
    others = [key for key in job.reading.families if key != job.family]
    for key in (others or job.reading.families)[:_MOST_OF_A_KIND]:
        for tool in tools_for("select", key):
            yield Option(f"size a {families()[key].profile.kind['en']}", tool.name, {})


def _of_the_unit(arguments: Arguments) -> Iterator[Option]:
    """Of all that the tables and tools tell of the unit, what is nearest to the message."""
    job = arguments.findings.answer.job
    if not (job.size and job.family) or job.sizing:
        return
    calls = {name: ("look_up", {"property": name}) for name in families()[job.family].properties}
    if oils := [t for k in with_general_chapters(job.family) for t in tools_for("lubrication", k)]:
        calls["lubricant"] = (oils[0].name, {})
    labels = {name: [_label(name, language) for language in LANGUAGES] for name in calls}
    nearest = arguments.bench.passages.library.nearest([job.reading.subject], labels)
    for name, _ in nearest[:_MOST_OF_A_KIND]:
        yield Option(_label(name, "en"), *calls[name])


def _passages(arguments: Arguments) -> Iterator[Option]:
    """The passages that came closest. Choosing one searches again, for its title."""
    answer = arguments.findings.answer
    job, language = answer.job, answer.job.reading.language
    if not answer.unsure:
        return
    hits = arguments.bench.passages.library.search(
        job.reading.text.kept()[:1000],
        language=language,
        families=with_general_chapters(job.family),
        limit=_MOST_OF_A_KIND,
    )
    for said in (hit.statement for hit in hits if hit.statement):
        words = [w for w in said.version(language).title.split() if not find_number(w, language)]
        family = {} if job.family else {"family": said.family}
        yield Option(said.version("en").title, SEARCH, {"question": " ".join(words), **family})


def _label(name: str, language: Language) -> str:
    return re.sub(r"\{=|\}", "", wording(language)[f"label.{name}"])
