"""Fits index/scales.yaml to the labelled questions, and prints cross-validated rates.

    python -m tests.index.calibrate FOLDER_OF_THE_MAKERS_TEXTS

The makers' texts stand in for users' documents.
"""

import sys
from collections import Counter
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import StandardScaler

from index.evidence import CONFIDENT, SCALES_FILE, Scale
from index.subject import subject_of
from tests.index.questions import outcomes, read_questions
from tests.libraries import built_in_library

FOLDS = 5
MEASURES = {
    "statements": ["coverage", "unknown", "closest", "content"],
    "keywords": ["coverage", "unknown", "strength"],
    "chunks": ["coverage", "unknown", "content"],
    "reranked": ["coverage", "unknown", "content", "judged"],
}


def fit(cases, measures):
    """Gaps are left out: the labels do not say which gap suits an unanswered question."""
    rows, labels = [], []
    for question, candidates in cases:
        for entry, evidence in candidates:
            hit = entry.hit(question.language, 0)
            if not (hit.statement and hit.statement.kind == "gap"):
                rows.append([getattr(evidence, measure) for measure in measures])
                labels.append(question.is_answered_by(hit))
    scaler = StandardScaler().fit(rows)
    model = LogisticRegression().fit(scaler.transform(rows), labels)
    weights = model.coef_[0] / scaler.scale_
    bias = model.intercept_[0] - weights @ scaler.mean_
    return Scale(round(float(bias), 2), dict(zip(measures, weights.round(2).tolist(), strict=True)))


def ranked(candidates, scale):
    return sorted(candidates, key=lambda candidate: -scale.confidence(candidate[1]))


def cross_validate(name, cases):
    """Each question is scored by a scale that was fitted without it."""
    results = []
    for fold in range(FOLDS):
        scale = fit([case for n, case in enumerate(cases) if n % FOLDS != fold], MEASURES[name])
        for question, candidates in cases[fold::FOLDS]:
            hits = [
                entry.hit(question.language, scale.confidence(evidence))
                for entry, evidence in ranked(candidates, scale)
            ]
            results.append((question, hits))
    for threshold in (0.3, 0.4, CONFIDENT, 0.7):
        counts = Counter(word for result in results for word in outcomes(*result, threshold))
        print(f"{name:10} at {threshold}:", dict(sorted(counts.items())))
    return fit(cases, MEASURES[name])


def main(folder, home):
    asked = [(q, subject_of(q.text, q.language, q.families)) for q in read_questions()]
    library = built_in_library(home)
    without_model = built_in_library(home, embedding_model=str(home / "no-model"))
    scales = {}
    for name, shelf in (("statements", library._built_in), ("keywords", without_model._built_in)):
        cases = [(q, shelf.gather(subject, q.families or None)) for q, subject in asked]
        scales[name] = cross_validate(name, cases)

    for path in sorted(folder.glob("*.txt")):
        library.ingest_bytes(path.stem, path.read_bytes())
    shelf = library._holdings.current().shelf
    cases = [(q, shelf.gather(subject, [q.document])) for q, subject in asked]
    scales["chunks"] = cross_validate("chunks", cases)
    cases = [
        (question, shelf.rerank(subject, ranked(candidates, scales["chunks"])))
        for (question, candidates), (_, subject) in zip(cases, asked, strict=True)
    ]
    scales["reranked"] = cross_validate("reranked", cases)

    fitted = {name: asdict(scale) for name, scale in scales.items()}
    heading = "# Written by tests/index/calibrate.py.\n"
    SCALES_FILE.write_text(heading + yaml.safe_dump(fitted, default_flow_style=None))


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))
