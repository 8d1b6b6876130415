"""Packs a document's blocks into chunks, each within one section, table, page and language."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from corpus.documents.language import differ, language_of
from corpus.documents.model import (
    GUESSED_LEVEL,
    Block,
    Chunk,
    Heading,
    PageBreak,
    Paragraph,
    Row,
    Table,
)
from corpus.documents.prose import LIST_ITEM, Sentence, joint, sentences_of
from corpus.source import Source

CHUNK_CHARACTERS = 500
_LONGEST_SECTION = 160
_TITLED_CLAUSE = re.compile(r"\d{1,2}[.)] [A-ZÀ-Ý]{2}[A-ZÀ-Ý ]{2}")
"""Such as "7) PLACE OF JURISDICTION - All disputes": a heading run in with its text."""
_PAGE_NUMBER = re.compile(r"(\w\n)?\d{1,3}")


def make_chunks(name: str, blocks: Sequence[Block], *, paged: bool) -> Iterator[Chunk]:
    """The chunks in reading order. Tables are numbered in the order of `blocks`."""

    def source(section: str, first: int, last: int) -> Source:
        if paged:
            return Source(document=name, section=section, page=first)
        return Source(document=name, section=section, lines=(first, last))

    tables = 0
    for path, content in _sections(blocks):
        section = " › ".join(heading.line.text for heading in path if heading.level) or name
        if isinstance(content, Table):
            for rows in _packed_rows(content):
                text = "\n".join(row.text for row in (content.header, *rows))
                place = source(section, rows[0].place, rows[-1].place)
                yield Chunk(source=place, text=text, table=tables)
            tables += 1
            continue
        for pack, lead_in in _with_lead_ins(_packed_sentences(content)):
            body = "".join(("\n" if s.starts_line else " ") + s.text for s in pack)
            text = (lead_in + body).strip()
            marked = path and path[-1].level < GUESSED_LEVEL
            if marked or not _PAGE_NUMBER.fullmatch(text):
                place = source(section, pack[0].first, pack[-1].last)
                yield Chunk(source=place, text=text, language=language_of(text))


def _sections(blocks: Sequence[Block]) -> Iterator[tuple[list[Heading], Table | list[Paragraph]]]:
    """Each table and each run of paragraphs, with the headings that stand over it."""
    path: list[Heading] = []
    runs: list[list[Block]] = [list(group) for _, group in groupby(blocks, key=type)]
    runs.append([PageBreak()])
    for run, following in pairwise(runs):
        if isinstance(run[0], PageBreak):
            path = [heading for heading in path if heading.level < GUESSED_LEVEL]
        elif isinstance(run[0], Heading):
            path, displaced = _descend(path, [b for b in run if isinstance(b, Heading)])
            if isinstance(following[0], PageBreak):
                displaced.append(path[-1])
            # A heading with nothing under it would otherwise be lost to the search.
            run = [Paragraph((heading.line,)) for heading in displaced]
        yield from ((path, block) for block in run if isinstance(block, Table))
        yield path, [block for block in run if isinstance(block, Paragraph)]


def _descend(path: list[Heading], run: list[Heading]) -> tuple[list[Heading], list[Heading]]:
    """The path after a run of headings, and those of the run that found no room in it.

    Headings of one level in a row are joined: they are one heading, wrapped or translated.
    """
    displaced = []
    for position, heading in enumerate(run):
        if position and path[-1].level == heading.level:
            before = path[-1].line.text
            start = joint(before, heading.line.text) if before.endswith("-") else f"{before} / "
            if len(start + heading.line.text) <= _LONGEST_SECTION:
                line = path[-1].line.model_copy(update={"text": start + heading.line.text})
                path = [*path[:-1], Heading(line, heading.level)]
                continue
        if position and path[-1].level >= heading.level:
            displaced.append(path[-1])
        path = [above for above in path if above.level < heading.level] + [heading]
    return path, displaced


def _packed_rows(table: Table) -> Iterator[list[Row]]:
    pack: list[Row] = []
    for row in table.rows:
        if pack and sum(len(r.text) for r in (*pack, row)) > CHUNK_CHARACTERS:
            yield pack
            pack = []
        pack.append(row)
    yield pack


def _with_lead_ins(packs: Iterable[list[Sentence]]) -> Iterator[tuple[list[Sentence], str]]:
    """A list's later chunks repeat the sentence that opens it, which may say "never do these:"."""
    lead_in = ""
    for pack in packs:
        first_line = next((sentence for sentence in pack if sentence.starts_line), None)
        continues = first_line and LIST_ITEM.match(first_line.text)
        same_language = not differ(language_of(lead_in), language_of(pack[0].text))
        yield pack, lead_in if continues and same_language else ""
        for sentence in pack:
            if sentence.text.endswith(":") and not LIST_ITEM.match(sentence.text):
                lead_in = sentence.text
            elif sentence.starts_line and not LIST_ITEM.match(sentence.text):
                lead_in = ""


def _packed_sentences(paragraphs: Iterable[Paragraph]) -> Iterator[list[Sentence]]:
    pack: list[Sentence] = []
    size, language = 0, None
    for paragraph in paragraphs:
        for position, sentence in enumerate(sentences_of(paragraph.lines, CHUNK_CHARACTERS)):
            full = size + len(sentence.text) > CHUNK_CHARACTERS
            good_break = position == 0 and size > CHUNK_CHARACTERS / 3
            own = language_of(sentence.text)
            new_subject = _TITLED_CLAUSE.match(sentence.text) or differ(language, own)
            if pack and (full or good_break or new_subject):
                yield pack
                pack, size, language = [], 0, None
            language = language or own
            pack.append(sentence)
            size += len(sentence.text) + 1
    if pack:
        yield pack
