"""Finding a value on a maker's lines, however the maker spells numbers."""

import re

_NUMBER = re.compile(r"\d+(?:[.,'’\u202f ]\d+)*")


def numbers_printed(text):
    """Every reading of every number: 1'140, 30.000, 0,6, 20 000, and lists such as 7,10."""
    found = set()
    for token in _NUMBER.findall(text):
        found |= {float(piece) for piece in re.findall(r"\d+", token) if "." not in token}
        for piece in re.split(r"[ \u202f]", token):
            for part in (piece, *piece.split(",")):
                if re.fullmatch(r"\d+([.,]\d+)?", part):
                    found.add(float(part.replace(",", ".")))
        for grouped in re.findall(r"(?=(?<![\d.,])(\d{1,3}(?:[.,'’\u202f ]\d{3})+)(?!\d))", token):
            found.add(float(re.sub(r"\D", "", grouped)))
    return found


def numbers_written(text, language):
    """The numbers of one of our own texts, sorted."""
    sign = r"\." if language == "en" else "[.,]"
    tokens = re.findall(rf"\d+(?:\u202f\d{{3}})*(?:{sign}\d+)?", text)
    return sorted(float(token.replace("\u202f", "").replace(",", ".")) for token in tokens)


def _letters_and_digits(text):
    return re.sub(r"[\W_]", "", text.casefold().replace("×", "x"))


def is_printed(value, text):
    if isinstance(value, float):
        return abs(value) in numbers_printed(text)
    return all(_letters_and_digits(word) in _letters_and_digits(text) for word in value.split())
