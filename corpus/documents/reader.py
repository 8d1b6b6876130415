"""The one way in: a file's name and bytes become a document, or a refusal that says why."""

from itertools import islice, takewhile
from pathlib import PurePath

from corpus.documents.characters import decode
from corpus.documents.chunking import CHUNK_CHARACTERS, make_chunks
from corpus.documents.model import Block, Document, DocumentError, Heading, PageBreak, Table
from corpus.documents.originals import recognise
from corpus.documents.text import read_text
from corpus.documents.web import read_html

READER_SETTINGS = f"version 4, {CHUNK_CHARACTERS} characters"
"""Part of every index's name. Raise the version whenever a file would give other chunks."""
MAX_BYTES = 50 * 1024 * 1024
MAX_CHUNKS = 20_000
_HTML = {".html", ".htm", ".xhtml"}
SUFFIXES = {".pdf", ".md", ".markdown", ".txt", ".text", *_HTML}


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise DocumentError("too_large", f"It is larger than {MAX_BYTES // 2**20} MB. Split it.")


def read_document(name: str, data: bytes) -> Document:
    check_size(len(data))
    if not data.strip():
        raise DocumentError("empty", "The file is empty.")
    suffix = PurePath(name).suffix.lower()
    paged = suffix == ".pdf" or data.startswith(b"%PDF-")
    recognised_as = None
    if paged:
        from corpus.documents.pdf import read_pdf  # Slow to import, and seldom needed.

        blocks = read_pdf(data)
    else:
        blocks, recognised_as = _read_by_lines(data, suffix)
    chunks = tuple(islice(make_chunks(name, blocks, paged=paged), MAX_CHUNKS + 1))
    if not any(character.isalnum() for chunk in chunks for character in chunk.text):
        raise DocumentError("empty", "It holds no text.")
    if len(chunks) > MAX_CHUNKS:
        raise DocumentError("too_large", f"It makes more than {MAX_CHUNKS} passages. Split it.")
    opening = takewhile(lambda block: not isinstance(block, PageBreak), blocks[:3])
    return Document(
        name=name,
        title=next((block.line.text for block in opening if isinstance(block, Heading)), name),
        chunks=chunks,
        tables=tuple(block for block in blocks if isinstance(block, Table)),
        recognised_as=recognised_as,
    )


def _read_by_lines(data: bytes, suffix: str) -> tuple[list[Block], str | None]:
    try:
        text = decode(data)
    except DocumentError:
        if suffix in SUFFIXES:
            raise
        raise _unsupported(suffix) from None
    if original := recognise(text):
        return read_text(text), original
    if suffix in _HTML or text.lstrip()[:14].lower().startswith(("<!doctype html", "<html")):
        return read_html(data), None
    if suffix and suffix not in SUFFIXES:
        raise _unsupported(suffix)
    return read_text(text), None


def _unsupported(suffix: str) -> DocumentError:
    kind = f"{suffix} files" if suffix else "Files of this kind"
    return DocumentError("unsupported", f"{kind} cannot be read. Use PDF, Markdown, text or HTML.")
