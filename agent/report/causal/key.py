"""The key: a sample of each mark that the picture uses, and of no other."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from .bands import FRAME
from .diagram import CausalDiagram
from .labels import LOOKS, SMALL, doubt_mark, small_width
from .shapes import SOFT, Box, Bundle, Look, Shape, Text
from .wording import MEANINGS, arrow_meaning

Sample = Callable[[float, float], Iterable[Shape]]
"""Draws itself, given its left edge and its middle."""

_SAMPLE, _SPACE, _ROW = 26, 6, 19


def draw_key(
    diagram: CausalDiagram, has_frames: bool, left: float, right: float, top: float
) -> tuple[list[Shape], float]:
    """The key in columns, and where it ends."""
    entries = list(_entries(diagram, has_frames))
    widest = max(_SAMPLE + 2 * _SPACE + small_width(words) for words, _ in entries)
    columns = max(1, int((right - left) // widest))
    rows = -(-len(entries) // columns)
    shapes: list[Shape] = []
    for index, (words, sample) in enumerate(entries):
        column, row = divmod(index, rows)
        x, y = left + column * (right - left) / columns, top + (row + 0.5) * _ROW
        shapes += [*sample(x, y), Text(words, x + _SAMPLE + _SPACE, y + 3.6, SMALL, SOFT)]
    return shapes, top + rows * _ROW


def _entries(diagram: CausalDiagram, has_frames: bool) -> Iterator[tuple[str, Sample]]:
    roles = {node.role for node in diagram.covariates}
    for role, meaning in MEANINGS.items():
        if role in roles:
            yield meaning, partial(_box, LOOKS[role])
    if any(node.doubtful for node in diagram.covariates):
        yield "In doubt", lambda x, y: doubt_mark(x + _SAMPLE / 2, y)
    if has_frames:
        yield "Group: arrows apply to each", _frame
    if diagram.arrows:
        yield arrow_meaning(diagram), partial(_arrow, False)
    yield "Effect under study", partial(_arrow, True)


def _box(look: Look, x: float, y: float) -> Iterator[Shape]:
    yield Box(x, y - 6.5, _SAMPLE, 13, look)


def _frame(x: float, y: float) -> Iterator[Shape]:
    yield from _box(FRAME, x, y)
    for offset in (3, 14.5):
        yield Box(x + offset, y - 3, 8.5, 6, Look(stroke=SOFT, weight=0.7))


def _arrow(studied: bool, x: float, y: float) -> Iterator[Shape]:
    yield Bundle((((x, y), (x + _SAMPLE, y)),), studied)
