"""The small parts of a view: columns, shortened text, runs of numbers and pages."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import TypeVar

from rich.cells import cell_len
from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from ..screen import plain

T = TypeVar("T")

MOST_UNPAGED = 120
"""A codebook of ordinary size is seen whole."""
PAGE = 40


def grid(rows: Iterable[tuple[RenderableType, RenderableType]], right: bool = False) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(justify="right" if right else "left", overflow="fold")
    table.add_column(overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


def columns(*widths: int) -> Table:
    """A table of fixed widths, so that several of them line up."""
    table = Table.grid(padding=(0, 2, 0, 0))
    for width in widths:
        table.add_column(width=width, overflow="fold")
    return table


def widest(texts: Iterable[str], most: int) -> int:
    return min(max((plain(text).cell_len for text in texts), default=0), most)


def clipped(text: str, width: int, style: str = "") -> Text:
    """`text` in `width` cells at most, cut at the end of a word where there is one."""
    line = plain(text, style)
    if line.cell_len > width:
        line.truncate(max(width, 1))
        kept = line.plain.rpartition(" ")[0]
        line.plain = (kept if len(kept) > len(line) / 2 else line.plain[:-1]).rstrip(".,;: ") + "…"
    return line


def runs(numbers: Iterable[int]) -> str:
    """As they can be typed.

    >>> runs([1, 2, 3, 5, 7, 8])
    '1-3 5 7-8'
    """
    words = []
    for _, pairs in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in pairs)
        words.append(f"{first}-{rest[-1]}" if rest else str(first))
    return " ".join(words)


def flowed(items: Iterable[str], width: int, style: str = "") -> Group:
    """Items on as few lines as they need, none of them split between two."""
    lines: list[str] = []
    for item in items:
        if lines and cell_len(joined := f"{lines[-1]} · {item}") <= width:
            lines[-1] = joined
        else:
            lines.append(item)
    return Group(*(plain(line, style) for line in lines))


def paged(
    items: Sequence[T], draw: Callable[[Sequence[T]], RenderableType], narrow: str = ""
) -> Iterator[RenderableType]:
    """A view of each page. `narrow` tells how to ask for fewer items."""
    size = PAGE if len(items) > MOST_UNPAGED else MOST_UNPAGED
    for start in range(0, len(items), size):
        page = draw(items[start : start + size])
        if (left := len(items) - start - size) > 0:
            way_on = f"{left:,} more. Type more for the next {min(left, size)}{narrow}."
            page = Group(page, plain(way_on, "yellow"))
        yield page
