"""A reply's blocks as paragraph markup, with citation numbers that run through a whole sheet."""

import re

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from api.sheets.style import MUTED, plain
from assistant.reply import Block, BlockKind, Citation, Reply

# Without `text_join` an escaped bracket stays a node of its own, so it is never taken for a mark.
_PARSER = MarkdownIt("zero").enable(["escape", "backticks", "emphasis", "table"])
_PARSER.disable("text_join")
_MARK = re.compile(r"( ?)\[(\d+)\]")


class Markdown:
    """`sources` is the sheet's list, which grows as this reply's marks are read."""

    def __init__(self, reply: Reply, sources: list[Citation]) -> None:
        self.reply = reply
        self.sources = sources
        self._text = _with_units_tied(reply)

    def blocks(self, *kinds: BlockKind) -> list[Block]:
        return [block for block in self.reply.blocks if block.kind in kinds]

    def lines(self, block: Block) -> list[tuple[bool, str]]:
        """Each line's markup, after whether it is an item of a list."""
        return [
            (line.startswith("- "), self._inline(line.removeprefix("- ")))
            for line in self._text[block.start : block.end].split("\n")
            if line
        ]

    def rows(self, block: Block) -> list[list[str]]:
        """A table's cells, header first."""
        tree = SyntaxTreeNode(_PARSER.parse(self._text[block.start : block.end]))
        rows = (node for node in tree.walk() if node.type == "tr")
        return [[self._markup(cell) for cell in row.children] for row in rows]

    def _inline(self, text: str) -> str:
        return self._markup(SyntaxTreeNode(_PARSER.parseInline(text)))

    def _markup(self, node: SyntaxTreeNode) -> str:
        if node.type == "text":
            return _MARK.sub(self._mark, plain(node.content))
        if node.type == "text_special":
            return plain(node.content)
        if node.type == "code_inline":
            return f"<b>{plain(node.content)}</b>"
        inner = "".join(map(self._markup, node.children))
        return f"<b>{inner}</b>" if node.type == "strong" else inner

    def _mark(self, mark: re.Match[str]) -> str:
        if not 1 <= int(mark[2]) <= len(self.reply.citations):
            return mark[0]
        # The sheet lists places, so two excerpts from one place share a number.
        cited = self.reply.citations[int(mark[2]) - 1]
        citation = cited.model_copy(update={"excerpt": "", "table": None})
        if citation not in self.sources:
            self.sources.append(citation)
        space = "&nbsp;" if mark[1] else ""
        number = self.sources.index(citation) + 1
        return f'{space}<font size="7.5" color="{MUTED.hexval()}">[{number}]</font>'


def _with_units_tied(reply: Reply) -> str:
    """The text, at the same offsets, with no line break between a number and its unit."""
    signs = list(reply.text)
    for span in reply.figures:
        if isinstance(span.value, float):
            signs[span.start : span.end] = reply.text[span.start : span.end].replace(" ", "\u00a0")
    return "".join(signs)
