"""Fits index/conviction.yaml, and prints cross-validated counts. Run it after `calibrate`.

python -m tests.index.calibrate_conviction
"""

from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import KFold, cross_val_predict

from index.conviction import RIVALS, WEIGHTS_FILE, measures
from index.evidence import CONFIDENT
from tests.index.questions import read_questions
from tests.libraries import built_in_library

FILES = ("questions.txt", "wordy-questions.txt")


def main(home):
    library = built_in_library(home)
    asked, rows, labels = [], [], []
    for name in FILES:
        for question in read_questions(name):
            among = {"language": question.language, "families": question.families}
            hits = library.search(question.text, **among, limit=RIVALS + 1)
            if hits and hits[0].statement.kind != "gap":  # a gap is no answer at any conviction
                shown = [hit for hit in hits[:3] if hit.confidence >= hits[0].confidence / 2]
                asked.append((name, "answerable" if question.answers else "unanswerable"))
                rows.append(measures(question.text, hits))
                labels.append(any(map(question.is_answered_by, shown)))
    table = [list(row.values()) for row in rows]
    model = LogisticRegression(C=10)
    folds = KFold(5, shuffle=True, random_state=0)
    chances = cross_val_predict(model, table, labels, cv=folds, method="predict_proba")[:, 1]
    counts = Counter(
        (*kind, "answered rightly" if right else "answered wrongly")
        for kind, right, chance in zip(asked, labels, chances, strict=True)
        if chance >= CONFIDENT
    )
    for outcome, count in sorted(counts.items()):
        print(*outcome, count, sep=", ")

    model.fit(table, labels)
    weights = dict(zip(rows[0], model.coef_[0].round(2).tolist(), strict=True))
    weights["bias"] = round(float(model.intercept_[0]), 2)
    heading = "# Written by tests/index/calibrate_conviction.py.\n"
    WEIGHTS_FILE.write_text(heading + yaml.safe_dump(weights))


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        main(Path(scratch))
