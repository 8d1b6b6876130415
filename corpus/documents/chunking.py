"""Packs a document's blocks into chunks that never cross a heading, a table's edge or a page."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from corpus.documents.model import Block, Chunk, Heading, Paragraph, Row, Table
from corpus.documents.prose import Sentence, joint, sentences_of
from corpus.source import Source

CHUNK_CHARACTERS = 500
_LONGEST_SECTION = 160


def make_chunks(name: str, blocks: Sequence[Block], *, paged: bool) -> Iterator[Chunk]:
    """The chunks in reading order. Tables are numbered in the order of `blocks`."""

    def source(section: str, first: int, last: int) -> Source:
        if paged:
            return Source(document=name, section=section, page=first)
        return Source(document=name, section=section, lines=(first, last))

    tables = 0
    for section, content in _sections(blocks, untitled=name):
        if isinstance(content, Table):
            for rows in _packed_rows(content):
                text = "\n".join(row.text for row in (content.header, *rows))
                place = source(section, rows[0].place, rows[-1].place)
                yield Chunk(source=place, text=text, table=tables)
            tables += 1
            continue
        for pack in _packed_sentences(content, paged):
            text = "".join(("\n" if s.starts_line else " ") + s.text for s in pack).strip()
            yield Chunk(source=source(section, pack[0].first, pack[-1].last), text=text)


def _sections(
    blocks: Sequence[Block], untitled: str
) -> Iterator[tuple[str, Table | list[Paragraph]]]:
    """Each table and each run of paragraphs, with the headings that stand over it."""
    path: list[Heading] = []
    for kind, group in groupby(blocks, key=type):
        run = list(group)
        if kind is Heading:
            path, displaced = _descend(path, [b for b in run if isinstance(b, Heading)])
            if run[-1] is blocks[-1]:
                displaced.append(path[-1])
            # A heading with nothing under it would otherwise be lost to the search.
            run = [Paragraph((heading.line,)) for heading in displaced]
        section = " › ".join(heading.line.text for heading in path if heading.level) or untitled
        yield from ((section, block) for block in run if isinstance(block, Table))
        yield section, [block for block in run if isinstance(block, Paragraph)]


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


def _packed_sentences(paragraphs: Iterable[Paragraph], paged: bool) -> Iterator[list[Sentence]]:
    pack: list[Sentence] = []
    size = 0
    for paragraph in paragraphs:
        for position, sentence in enumerate(sentences_of(paragraph.lines, CHUNK_CHARACTERS)):
            full = size + len(sentence.text) > CHUNK_CHARACTERS
            good_break = position == 0 and size > CHUNK_CHARACTERS / 3
            if pack and (full or good_break or (paged and sentence.first != pack[0].first)):
                yield pack
                pack, size = [], 0
            pack.append(sentence)
            size += len(sentence.text) + 1
    if pack:
        yield pack
