"""Ingest time and time per prose answer, with 1, 10 and 100 times as many passages.

The documents are invented manuals, each of its own maker, made of the built-in passages' sentences.
Every passage differs from all others, and every run embeds them all afresh.
"""

import argparse
import random
from collections.abc import Sequence
from itertools import islice, product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from assistant.state import State
from assistant.turn import Assistant
from benchmarks.targets import line
from benchmarks.timing import timed
from corpus.catalog import statements
from corpus.documents.prose import split_sentences
from index import Library

_MULTIPLES = (1, 10, 100)
_PASSAGES = 50
_QUESTIONS = 20
_SENTENCE_CHARACTERS = range(60, 140)
_MAKERS = ["".join(parts) for parts in product(("Zor", "Kul", "Vax", "Qen"), "aeiou", "bdgkp", "y")]


def measure(passages: int = _PASSAGES) -> dict[str, float]:
    """`passages` is the size of one manual."""
    figures: dict[str, float] = {}
    _measure_with(1, 5)  # Loads the models, which no later step should pay for.
    for multiple in _MULTIPLES:
        ingest_s, answer_s = _measure_with(multiple, passages)
        figures[f"ingest_{multiple}x_s"] = ingest_s
        figures[f"prose_{multiple}x_ms"] = 1000 * answer_s
    return figures | {
        "prose_100x_over_1x": figures["prose_100x_ms"] / figures["prose_1x_ms"],
        "ingest_100x_over_10x": figures["ingest_100x_s"] / figures["ingest_10x_s"],
    }


def _measure_with(manuals: int, passages: int) -> tuple[float, float]:
    """The seconds to ingest them all, and the median seconds to answer about the first."""
    sentences = _sentences()
    with TemporaryDirectory() as scratch:
        folder = Path(scratch, "manuals")
        folder.mkdir()
        for maker in _MAKERS[:manuals]:
            (folder / f"{maker}.md").write_text(_manual(maker, sentences, passages), "utf-8")
        library = Library(Path(scratch), statements())
        _, ingest_s = timed(library.ingest, [folder], public=True)
        assistant = Assistant(library)
        warming, *questions = _questions(_MAKERS[0], sentences, passages)
        _answer(assistant, warming)
        return ingest_s, median(timed(_answer, assistant, each)[1] for each in questions)


def _answer(assistant: Assistant, question: str) -> None:
    reply, _ = assistant.answer(question, State(), language="en")
    if not reply.tool_calls:
        raise RuntimeError(f"No search was made for {question!r}.")


def _sentences() -> list[tuple[str, str]]:
    """Each with its passage's title. None names a size, or the question would be a look-up."""
    return [
        (statement.en.title, sentence)
        for statement in statements()
        if statement.kind == "passage"
        for sentence in split_sentences(statement.en.text)
        if len(sentence) in _SENTENCE_CHARACTERS
        and not any(c.isdigit() or c.isupper() for c in (statement.en.title[1:] + sentence[1:]))
    ]


def _sections(
    maker: str, sentences: Sequence[tuple[str, str]], count: int
) -> list[tuple[str, str]]:
    return random.Random(maker).choices(sentences, k=count)


def _manual(maker: str, sentences: Sequence[tuple[str, str]], passages: int) -> str:
    sections = enumerate(_sections(maker, sentences, passages), 1)
    body = (f"## {number} {title}\n\n{text}\n" for number, (title, text) in sections)
    return "\n".join((f"# {maker}\n", *body))


def _questions(maker: str, sentences: Sequence[tuple[str, str]], passages: int) -> list[str]:
    titles = dict.fromkeys(title for title, _ in _sections(maker, sentences, passages))
    return [f"Explain what {maker} says on: {title}" for title in islice(titles, _QUESTIONS + 1)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks.scaling", description=__doc__)
    parser.add_argument("passages", nargs="?", type=int, default=_PASSAGES, help="in one manual")
    for name, value in measure(parser.parse_args().passages).items():
        print(line(name, value))
