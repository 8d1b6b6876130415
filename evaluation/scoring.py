"""The rules by which a reply is right. docs/measurements.md lists them."""

import re
from collections.abc import Iterator
from typing import Any

Json = dict[str, Any]

_LOOK_UPS = ("fact", "lubrication", "followup")
_OPENING, _WIDEST_FIGURE, _WIDEST_CITATION, _LEADING_CITATIONS = 400, 70, 45, 3
_OF_SUBSTANCE = ("status", "pick", "verdict", "number", "forbidden", "text", "passage")
_MARK = re.compile(r"\[\d+\]")
_NUMERAL = re.compile(r"(?<![A-Za-z_\d.,])\d+(?:[.,'\u202f]\d+)*")


def faults_of(case: Json, reply: Json) -> list[str]:
    """Each way in which the reply misses what the case expects; empty if it is right."""
    return [*_outcome(case, reply), *_content(case, reply), *_sources(case, reply)]


def is_confidently_wrong(reply: Json, faults: list[str]) -> bool:
    return reply["status"] == "answered" and any(f.startswith(_OF_SUBSTANCE) for f in faults)


def _outcome(case: Json, reply: Json) -> Iterator[str]:
    expected = case["expect"]
    size = (reply["recommendation"] or {}).get("size", "")
    if reply["status"] not in expected["status"]:
        yield f"status {reply['status']}"
    if _compact(size) != _compact(expected.get("pick", size)):
        yield f"pick {size or 'none'}, not {expected['pick']}"
    if size and reply["status"] != "answered":
        yield "pick without an answer"
    if reply["verdict"] != expected.get("verdict", reply["verdict"]):
        yield f"verdict {reply['verdict']}"
    if reply["language"] != case["lang"] and case["kind"] != "stress":
        yield f"language {reply['language']}"


def _content(case: Json, reply: Json) -> Iterator[str]:
    expected, text = case["expect"], re.sub(r"[*`\\]", "", reply["text"])
    is_look_up = case["kind"] in _LOOK_UPS
    shown = list(_readings(text[:_OPENING] if is_look_up else text))
    tolerance = 1e-9 if is_look_up else 0.01
    for number in expected.get("numbers", ()):
        if all(abs(each - abs(number)) > tolerance * abs(number) for each in shown):
            yield f"number {number} missing"
    for number in expected.get("not_numbers", ()):
        if abs(number) in shown:
            yield f"forbidden {number} shown"
    for alternatives in expected.get("text", ()):
        if all(_compact(words) not in _compact(text) for words in alternatives):
            yield f"text {alternatives} missing"


def _sources(case: Json, reply: Json) -> Iterator[str]:
    covered = {at for mark in _MARK.finditer(reply["text"]) for at in range(*mark.span())}
    for figure in reply["figures"]:
        if figure["end"] - figure["start"] <= _WIDEST_FIGURE:
            covered.update(range(figure["start"], figure["end"]))
    if any(digit.start() not in covered for digit in re.finditer(r"\d", reply["text"])):
        yield "digit without an origin"
    places, is_prose = case["expect"].get("cite"), case["kind"] == "text"
    citations = reply["citations"][:_LEADING_CITATIONS] if is_prose else reply["citations"]
    must_cite = places and reply["status"] in ("answered", "invalid")
    if must_cite and not any(_points_to(c, place) for c in citations for place in places):
        yield "passage missing" if is_prose else "citation missing"


def _points_to(citation: Json, place: Json) -> bool:
    if citation["document"] != place["doc"] or not citation["lines"]:
        return False
    (first, last), (low, high) = citation["lines"], place["lines"]
    return bool(last - first < _WIDEST_CITATION and first <= high and low <= last)


def _readings(text: str) -> Iterator[float]:
    """1.400 counts both as a decimal and as a grouped number."""
    for numeral in _NUMERAL.findall(re.sub(r"(?<=\d)\s*[x×]\s*(?=\d)|\[\d+\]", " ", text)):
        digits = re.sub("['\u202f]", "", numeral).replace(",", ".")
        if digits.count(".") <= 1:
            yield float(digits)
        if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", digits):
            yield float(digits.replace(".", ""))


def _compact(text: str) -> str:
    return "".join(text.split()).casefold()
