"""Recognises the makers' own texts, to which the built-in citations point."""

import hashlib
import unicodedata

from corpus.documents.characters import split_lines

FINGERPRINTS: dict[str, str] = {
    "5967baf1d5bd7e0d32b03e359ed42b709c52b0bad5e815544cf6fad0667d5b70": "apex-af",
    "959fed12432db8674c859ff9455c78825b89455c825a2a869e4d1d3422bda230": "bonfiglioli-vf-w",
    "4da71ee46c2a1084d836ca3ce5619432350fbfe68f6a46bc712f2a66132e2bf7": "servomech-bg",
    "b8c0a6783f7078192a73fa387f5c9abb1e27464ec40db57b7c493458b08cf619": "tramec-general",
    "655df671ff1a870f3b4c5bb2a25af2c73bdc3f24540ed95352ad633f813084d8": "tramec-z",
}


def fingerprint(text: str) -> str:
    """A hash of each line's words. A text whose lines have moved gets another, as it must."""
    lines = split_lines(unicodedata.normalize("NFC", text).rstrip().rstrip("\x1a"))
    words = "\n".join(" ".join(line.split()) for line in lines).rstrip()
    return hashlib.sha256(words.encode()).hexdigest()


def recognise(text: str) -> str | None:
    """The name under which the built-in citations know this text, if they do."""
    return FINGERPRINTS.get(fingerprint(text))
