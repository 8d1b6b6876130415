"""The labelled questions of `questions.txt` and `wordy-questions.txt`."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Question:
    text: str
    language: str
    families: tuple[str, ...]
    document: str
    answers: tuple[tuple[int, int], ...]
    """The maker's lines that answer it; none where the catalog has no answer."""

    def is_answered_by(self, hit):
        spans = [hit.source.lines, *(hit.statement.also if hit.statement else ())]
        return hit.source.document == self.document and any(
            first <= end and start <= last for first, last in spans for start, end in self.answers
        )


def read_questions(name="questions.txt"):
    questions = []
    for line in Path(__file__).with_name(name).read_text("utf-8").splitlines():
        if line.startswith("["):
            *families, document = line.strip("[]").split()
        elif line and not line.startswith("#"):
            language, labels, text = line.split(" | ")
            spans = [label.split("-") for label in labels.split() if label != "-"]
            answers = tuple((int(span[0]), int(span[-1])) for span in spans)
            questions.append(Question(text, language, tuple(families), document, answers))
    return questions


def outcomes(question, hits, threshold):
    """The counts that one search adds to. A gap says "not in the catalog", so it is no answer."""
    right = [question.is_answered_by(hit) for hit in hits]
    is_gap = hits and hits[0].statement and hits[0].statement.kind == "gap"
    answered = hits and hits[0].confidence >= threshold and not is_gap
    kind = "answerable" if question.answers else "unanswerable"
    applies = {
        kind: True,
        "top 1": any(right[:1]),
        "top 3": any(right[:3]),
        "answered rightly": answered and right[0],
        f"false answer to {kind}": answered and not right[0],
    }
    return [outcome for outcome, holds in applies.items() if holds]
