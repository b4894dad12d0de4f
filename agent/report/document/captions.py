"""Credit in the protocol section: one caption for each part, and a mark on each exception."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from .blocks import Block, Bullets, Paragraph, Span, Table, Text

_MARKS = "‡§¶"


def captioned(blocks: Iterable[Block], subject: str = "Text in italics") -> Iterator[Block]:
    """The blocks, and then a caption that says who is behind each of their credited spans."""
    blocks, credits = list(blocks), Counter[str]()

    def note(text: Text) -> Text:
        credits.update(span.credit for span in text if span.credit)
        return text

    def marked(text: Text) -> Text:
        pairs = ((span, Span(marks.get(span.credit, ""), "muted")) for span in text)
        return [span for pair in pairs for span in pair if span.text]

    for block in blocks:
        _map_text(block, note)
    if not credits:
        yield from blocks
        return
    usual, *others = (credit for credit, _ in credits.most_common())
    marks = {credit: _MARKS[n % 3] * (n // 3 + 1) for n, credit in enumerate(others)}
    yield from (_map_text(block, marked) for block in blocks)
    sentences = [f"{subject} was {usual}{', unless it is marked' if others else ''}."]
    sentences += (f"{mark} {credit[0].upper()}{credit[1:]}." for credit, mark in marks.items())
    yield Paragraph([Span(" ".join(sentences), "muted")], small=True)


def _map_text(block: Block, change: Callable[[Text], Text]) -> Block:
    match block:
        case Paragraph():
            return Paragraph(change(block.text), block.small)
        case Bullets():
            return Bullets([*map(change, block.items)])
        case Table():
            rows = [[[*map(change, cell)] for cell in row] for row in block.rows]
            return Table(block.columns, rows)
    return block
