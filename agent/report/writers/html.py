"""A document as one printable HTML file, which loads nothing and runs nothing."""

from html import escape
from importlib.resources import files

from ..causal.diagram import CausalDiagram
from ..causal.layout import draw, print_width
from ..causal.svg import to_inline_svg
from ..causal.wording import write_caption
from ..document.blocks import (
    Block,
    Bullets,
    Cell,
    Code,
    Document,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
)
from ..text import one_line
from ..working_graph.picture import Figure, to_svg


def to_html(document: Document) -> bytes:
    style = files(__package__).joinpath("html.css").read_text(encoding="utf-8")
    lines = [
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<meta http-equiv="Content-Security-Policy" '
        "content=\"default-src 'none'; style-src 'unsafe-inline'\">",
        f"<title>{_escape(document.title)}</title>",
        f'<style>\n{style}@page {{ @top-center {{ content: "{document.flags}"; }} }}\n</style>',
        f"</head>\n<body>\n<main>\n<h1>{_escape(document.title)}</h1>",
        *(f'<p class="warning">{_escape(warning)}</p>' for warning in document.warnings),
        *map(_block, document.blocks),
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def _block(block: Block) -> str:
    match block:
        case Heading():
            tag = f"h{block.level + 1}"
            page = ' class="new-page"' if block.new_page else ""
            return f'<{tag} id="{block.anchor}"{page}>{_escape(block.text)}</{tag}>'
        case Paragraph():
            text = _paragraph(block.text)
            return f'<div class="small">{text}</div>' if block.small else text
        case Bullets():
            return f"<ul>{''.join(f'<li>{_paragraph(item)}</li>' for item in block.items)}</ul>"
        case Table():
            return _table(block)
        case Code():
            code = escape("\n".join(block.lines))
            return f"<pre><code>{code}</code></pre>"
        case CausalDiagram():
            drawing = draw(block)
            width = f"max-width: {print_width(drawing):.1f}cm"
            picture = f'<div style="{width}">{to_inline_svg(drawing)}</div>'
            caption = f"<figcaption>{_escape(write_caption(block))}</figcaption>"
            return f'<figure class="diagram">{picture}\n{caption}</figure>'
        case Figure():
            return f"<figure>{to_svg(block)}</figure>"


def _table(table: Table) -> str:
    head = "".join(
        f'<th scope="col" style="width: {width:.0%}">{_escape(heading)}</th>'
        for heading, width in zip(table.columns, table.widths, strict=True)
    )
    rows = "".join(f"<tr>{''.join(map(_cell, row))}</tr>\n" for row in table.rows)
    return f"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{rows}</tbody>\n</table>"


def _cell(cell: Cell) -> str:
    return f"<td>{''.join(map(_paragraph, cell))}</td>"


def _paragraph(text: Text) -> str:
    return f"<p>{''.join(map(_span, text))}</p>"


def _span(span: Span) -> str:
    text = _escape(span.text)
    if span.link:
        return f'<a href="#{span.link}">{text}</a>'
    tag = {"strong": "strong", "quoted": "i", "muted": "small"}.get(span.style)
    return f"<{tag}>{text}</{tag}>" if tag else text


def _escape(text: str) -> str:
    return escape(one_line(text), quote=False)
