"""What a pasted mail carries beside its question: markup, addresses, dates and prices."""

import re

from assistant.reading.text import Stretch, Text

_NOISE = re.compile(
    r"""
      <(script|style)\b[^<>]{0,200}>[^<]{0,2000}</\1> | </?[a-z][^<>\n]{0,200}> | <!--.{0,2000}?-->
    | &[a-z]{2,6}; | \*\* | \bw/(?=[ ]) | [ ]\.{2,80}[ ] | \.{4,80} | ^[ \t]{0,8}>+
    | \b(https?://|www\.)\S+ | (?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,64}\.[\w.]{2,30}
    | ^[ \t]{0,8}(from|to|cc|sent|date|da|inviato|data|von|an|gesendet|datum):[^\n]*
    | \b(tel|telefono?|phone|fax|mobile|cell|ext|durchwahl)\b[.:]?[ ]?\+?\d[\d ./()-]{2,24}
    | \+\d\d[\d ./()-]{7,24}
    | (?<![\d/.])\d{1,2}(?P<sign>[/.])\d{1,2}(?P=sign)(19|20)\d\d\b | \b(19|20)\d\d-\d\d-\d\d\b
    | (?<![\d.,:])(0\d|[2-9]|1\d|2[0-3]):[0-5]\d\b([ ]?(h|uhr)\b)?
    | [€$£][ ]?\d[\d.,']{0,15} | (?<![\w.,'])\d[\d.,']{0,15}[ ]?(?=[€$£]|(euro?s?|usd|chf)\b)
    """,
    re.VERBOSE | re.MULTILINE,
)


def without_noise(text: Text) -> Text:
    """
    >>> without_noise(Text("<b>30:1</b> by 14:30, Tel. 0123 456789, 900 €")).kept()
    '30:1 by , , €'
    """
    return text.without(Stretch(*found.span()) for found in _NOISE.finditer(text.folded))
