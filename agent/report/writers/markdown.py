"""A document as GitHub-flavoured Markdown, in which whatever the log holds stays text."""

import re

from ..causal.diagram import CausalDiagram
from ..causal.mermaid import to_mermaid
from ..causal.wording import write_caption
from ..document.blocks import (
    Block,
    Bullets,
    Code,
    Document,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
)
from ..text import one_line
from ..working_graph.picture import Figure

# Inline markup, and whatever would turn a bare address into a link.
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$#@^{}]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", re.I)
_LIST_MARK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")


def to_markdown(document: Document) -> bytes:
    parts = [
        f"# {_escape(document.title)}",
        *(f"> **{_escape(warning)}**" for warning in document.warnings),
        *map(_block, document.blocks),
    ]
    return ("\n\n".join(parts) + "\n").encode()


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {_escape(block.text)}"
        case Paragraph():
            return _line(_text(block.text))
        case Bullets():
            return "\n".join(f"- {_line(_text(item))}" for item in block.items)
        case Table():
            cells = [["<br>".join(map(_text, cell)) for cell in row] for row in block.rows]
            rows = [[*map(_escape, block.columns)], ["---"] * len(block.columns), *cells]
            return "\n".join(f"| {' | '.join(row)} |" for row in rows)
        case Code():
            return "\n".join((f"```{block.language}", *block.lines, "```"))
        case CausalDiagram():
            code = _block(Code("mermaid", to_mermaid(block)))
            return f"{code}\n\n{_escape(write_caption(block))}"
        case Figure():
            pairs = sorted(f"- {_line(_escape(edge.title))}" for edge in block.edges)
            return "\n".join((f"{_escape(block.title)} Any other pair counts as open.\n", *pairs))


def _line(text: str) -> str:
    return _LIST_MARK.sub(r"\1\\\2", text)


def _text(text: Text) -> str:
    return "".join(map(_span, text)).strip()


def _span(span: Span) -> str:
    text = _escape(span.text)
    if span.link:
        return f"[{text}](#{span.link})"
    mark = {"strong": "**", "quoted": "*"}.get(span.style)
    return f"{mark}{text.strip()}{mark}" if mark else text


def _escape(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", one_line(text))
