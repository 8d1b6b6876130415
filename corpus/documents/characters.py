"""From a file's bytes to numbered lines of plain characters."""

import codecs
import re
import unicodedata

from corpus.documents.model import DocumentError

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_LINE_END = re.compile(r"\r*\n|\r")
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u00ad\u200b\u202a-\u202e\u2066-\u2069\ufeff]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]{0,20}m")
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}


def decode(data: bytes, declared: str | None = None) -> str:
    """The text of a file in Unicode, in the encoding that it declares, or in Windows-1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    if data.count(0) > len(data) / 3:
        order = "le" if data[1::2].count(0) > data[::2].count(0) else "be"
        text = data.decode(f"utf-16-{order}", errors="replace")
    else:
        text = data.decode(errors="replace")
        broken = text.count("\ufffd")
        if broken > sum(character > "\x7f" for character in text) / 2:
            text = data.decode(_known(declared), errors="replace")
    # Text extracted from a PDF has stray control codes, but far fewer than a binary file.
    if len(re.findall("[\x00-\x08\x0e-\x1f]", text)) > len(text) / 12 and "\x00" in text:
        raise DocumentError("unsupported", "It holds binary data, not text.")
    return _COLOUR_CODE.sub("", text)


def _known(encoding: str | None) -> str:
    try:
        b" ".decode(encoding or "")
    except (LookupError, ValueError):
        return "cp1252"
    return "cp1252" if encoding is None or encoding.lower().startswith("utf") else encoding


def split_lines(text: str) -> list[str]:
    """Lines as an editor numbers them. Unlike `str.splitlines`, a form feed does not end one."""
    return _LINE_END.split(text)


def tidy(text: str) -> str:
    """One line without invisible characters, ligatures or runs of blanks.

    >>> tidy("  oil\\u00a0 \\ufb01lter\\x07 ")
    'oil filter'
    """
    text = re.sub("\u00ad$", "-", " ".join(text.split()))
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text).translate(_LIGATURES)).strip()
