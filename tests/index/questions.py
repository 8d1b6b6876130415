"""The labelled questions of `questions.txt`."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Question:
    text: str
    language: str
    family: str | None
    document: str
    answers: tuple[tuple[int, int], ...]
    """The maker's lines that answer it; none where the catalog has no answer."""

    def is_answered_by(self, document, spans):
        return document == self.document and any(
            first <= end and start <= last for first, last in spans for start, end in self.answers
        )


def read_questions():
    questions = []
    for line in Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            family, document = line.strip("[]").split()
        elif line and not line.startswith("#"):
            language, labels, text = line.split(" | ")
            spans = [label.split("-") for label in labels.split() if label != "-"]
            answers = tuple((int(span[0]), int(span[-1])) for span in spans)
            questions.append(
                Question(text, language, None if family == "*" else family, document, answers)
            )
    return questions
