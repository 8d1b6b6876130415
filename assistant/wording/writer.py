"""Writes Markdown piece by piece, and marks each number with its origin as it is written."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from assistant.reply import Block, BlockKind, Span
from assistant.wording.numbers import format_figure
from assistant.wording.sources import Sources
from corpus.catalog import statement
from corpus.source import Language, Source
from corpus.wording import wording
from tools.core.figure import Figure
from tools.core.note import Note, Part
from tools.units import imperial

# In a template, {x} is an argument and {=BG 86} a name; a word with a digit, IP65, is a name too.
_TEMPLATE_PIECE = re.compile(r"\{(?P<name>=)?(?P<inner>[^{}]+)\}|(?P<word>\b[^\W\d]+\d[\w.]*\b)")
_WORD_WITH_DIGIT = re.compile(r"[^\W\d]{0,20}\d(?:[\w]|[.,\u202f'](?=\d)){0,30}")
_MARKUP = re.compile(r"[\\`*\[\]<>|&~]|(?<![^\W_])_(?=\S)|(?<=\S)_(?![^\W_])")
_LONGEST_NAME = 60


class Writer:
    """The only way into a reply's text."""

    def __init__(
        self, language: Language, words: Mapping[str, str] | None = None, in_imperial: bool = False
    ) -> None:
        self.language = language
        self.templates = wording(language)
        self.sources = Sources(language, words or {})
        self.in_imperial = in_imperial
        self.text = ""
        self.spans: list[Span] = []
        self.blocks: list[Block] = []
        self.errata: dict[str, None] = {}
        """Misprints behind the figures written so far, in order."""
        self.quoted: set[str] = set()
        self._figures: list[tuple[Span, Figure]] = []
        self._marks: dict[int, None] = {}
        self._capital = False

    @contextmanager
    def block(self, kind: BlockKind) -> Iterator[None]:
        if self.text:
            self.text += "\n\n"
        start = len(self.text)
        yield
        self.blocks.append(Block(kind=kind, start=start, end=len(self.text)))

    def markup(self, signs: str) -> None:
        """Punctuation and Markdown of our own."""
        self.text += signs

    def sentence(self, part: Part | tuple[Part, ...]) -> None:
        """A part that stands by itself: capital first, citation marks last."""
        self._capital = True
        self.part(part)
        self.marks()

    def marks(self) -> None:
        """The citation marks that are due, placed before a closing full stop."""
        if self._marks:
            closed = self.text.endswith(".") and not (
                self.spans and self.spans[-1].end == len(self.text)
            )
            marks = "".join(f"[{number}]" for number in self._marks)
            self.text = f"{self.text[:-1]} {marks}." if closed else f"{self.text} {marks}"
            self._marks = {}
        self._capital = False

    def part(self, part: Part | tuple[Part, ...]) -> None:
        if isinstance(part, tuple):
            self._listed(part)
        elif isinstance(part, Figure):
            self.figure(part)
        elif isinstance(part, str):
            self.name(part)
        elif part.is_statement:
            self._statement(part.key)
        elif part.key == "quotation":
            self._quotation(part)
        else:
            self._note(part)

    def name(self, name: str) -> None:
        """A text that may be a user's: it is escaped, and its digits claim to be no value."""
        self._capital = False
        name = " ".join(name.split())
        in_code = self.text.count("`") - self.text.count("\\`") & 1
        safe = re.sub(r"[`|]", "'", name) if in_code else escape(name)
        if len(safe) <= _LONGEST_NAME:
            self._span(safe, origin="name")
        else:
            self._scan(safe, "name", None)

    def figure(self, figure: Figure, cite: bool = True) -> None:
        self._capital = False
        self.errata |= {part.erratum: None for part in figure.lineage() if part.erratum}
        number = self.cite(figure.source, marked=cite) if figure.source else None
        shown = imperial(figure) if self.in_imperial else figure
        span = self._span(
            escape(format_figure(shown, self.language)),
            origin=shown.origin,
            value=shown.value,
            unit=shown.unit,
            citation=number,
            reason=self.sources.reason(shown),
        )
        self._figures.append((span, shown))

    def words(self, text: str) -> None:
        """Text without digits."""
        if self._capital and text.strip("*"):
            lead = len(text) - len(text.lstrip("*"))
            text = text[:lead] + text[lead].upper() + text[lead + 1 :]
            self._capital = False
        self.text += text

    def cite(
        self,
        source: Source,
        excerpt: str | None = None,
        *,
        marked: bool = True,
        quoted: bool = False,
    ) -> int:
        number = self.sources.cite(source, excerpt, quoted)
        if marked:
            self._marks[number] = None
        return number

    def trace_figures(self) -> None:
        """Done last, so that sources which only a trace needs are numbered after the text's."""
        for span, figure in self._figures:
            span.trace = self.sources.trace(figure)

    def _listed(self, parts: Sequence[Part]) -> None:
        has_decimals = self.language != "en" and any(
            isinstance(p, Figure) and isinstance(p.value, float) and p.value % 1 for p in parts
        )
        clauses = any(isinstance(p, Note) and len(p.args) > 1 for p in parts)
        for position, part in enumerate(parts):
            if position:
                self.markup("; " if has_decimals or clauses else ", ")
            self.part(part)

    def _note(self, note: Note) -> None:
        is_choice = note.key.startswith("choice.")
        template = (
            self.templates.get(note.key, "{option}") if is_choice else self.templates[note.key]
        )
        if note.source:
            self.cite(note.source)
        position = 0
        for piece in _TEMPLATE_PIECE.finditer(template):
            self.words(template[position : piece.start()])
            position = piece.end()
            if piece["word"] or piece["name"]:
                self.name(piece["word"] or piece["inner"])
            else:
                self.part(note.args[piece["inner"]])
        self.words(template[position:])

    def _statement(self, key: str) -> None:
        said = statement(key)
        text = said.version(self.language).text
        self.quoted.add(key)
        number = self.cite(said.source, text)
        for lines in said.also:
            self.cite(said.source.model_copy(update={"lines": lines}), text, marked=False)
        origin = "assumed" if said.kind == "erratum" else "catalog"
        self._capital = False
        self._scan(escape(text), origin, number)

    def _quotation(self, note: Note) -> None:
        """An ingested document's own words."""
        assert note.source is not None
        text = " ".join(str(note.args["text"]).split())
        number = self.cite(note.source, str(note.args.get("excerpt", text)), quoted=True)
        self._capital = False
        self._scan(escape(text), "catalog", number)

    def _scan(self, text: str, origin: str, citation: int | None) -> None:
        """Write one text of a single origin, with a span for each number or name in it."""
        position = 0
        for word in _WORD_WITH_DIGIT.finditer(text):
            self.text += text[position : word.start()]
            position = word.end()
            if word[0][0].isdigit() and origin != "name":
                reason = self.templates["erratum_figure"] if origin == "assumed" else None
                value = self._value_of(word[0])
                self._span(word[0], origin=origin, value=value, citation=citation, reason=reason)
            else:
                self._span(word[0], origin="name")
        self.text += text[position:]

    def _value_of(self, written: str) -> float | str:
        digits = written.replace("\u202f", "")
        digits = digits if self.language == "en" else digits.replace(",", ".")
        is_plain = re.fullmatch(r"\d+(\.\d{1,2}|\.\d{4,})?|0\.\d+", digits)
        return float(digits) if is_plain else written

    def _span(self, text: str, **fields: object) -> Span:
        start = len(self.text)
        self.text += text
        span = Span.model_validate({"start": start, "end": len(self.text), **fields})
        self.spans.append(span)
        return span


def escape(text: str) -> str:
    r"""Text that Markdown will show as it stands.

    >>> print(escape("<b>*x*</b> W 63_7 _ _"))
    \<b\>\*x\*\</b\> W 63_7 _ _
    """
    return _MARKUP.sub(lambda sign: "\\" + sign[0], text)
