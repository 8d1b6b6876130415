"""A reply as the plain text of an e-mail."""

from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from api.plain import source_lines, words
from assistant.reply import Reply

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_NOT_FOR_CUSTOMERS = ("steps", "notice")


def as_email(reply: Reply, signature: str) -> str:
    """A greeting, the answer with its checks, warnings and sources, and a closing."""
    own = words(reply.language)
    kept = [reply.text[b.start : b.end] for b in reply.blocks if b.kind not in _NOT_FOR_CUSTOMERS]
    parts = [own["email_opening"], *_paragraphs("\n\n".join(kept))]
    if reply.citations:
        parts.append("\n".join((own["sources"], *source_lines(reply))))
    return "\n\n".join((*parts, f"{own['email_closing']}\n{signature}"))


def _paragraphs(markdown: str) -> Iterator[str]:
    for node in SyntaxTreeNode(_MARKDOWN.parse(markdown)).children:
        if node.type == "table":
            yield _table(node)
        elif node.type.endswith("_list"):
            yield "\n".join(f"- {_text(item)}" for item in node.children)
        else:
            yield _text(node)


def _table(table: SyntaxTreeNode) -> str:
    """A line for each row, since columns do not survive a mail program's font."""
    header, *rows = ([_text(c) for c in row.children] for row in table.walk() if row.type == "tr")
    lines = []
    for first, *others in rows:
        cells = zip(header[1:], others, strict=True)
        values = "; ".join(f"{title} {cell}".strip() for title, cell in cells if cell)
        lines.append(f"- {first}: {values}")
    return "\n".join(lines)


def _text(node: SyntaxTreeNode) -> str:
    if node.type.endswith("break"):
        return "\n"
    return "".join(map(_text, node.children)) if node.children else node.content
