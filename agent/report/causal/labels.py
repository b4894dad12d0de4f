"""How one variable looks: its outline, and its name inside. No role is told by colour alone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import ceil

from ..lettering import FONT_SIZE, LINE_HEIGHT, measure, wrap
from ..text import one_line
from ..working_graph.picture import INK, PAPER
from .diagram import Node, Role
from .shapes import ALARM, SOFT, Box, Look, Shape, Text

SMALL, SMALL_LINE = 10.5, 13
_BLUE, _BLUE_WASH, _AMBER, _AMBER_WASH = "#1c4a8c", "#eef3fb", "#5e4200", "#f3dfa8"
_BOLD = 1.08
"""How much wider bold letters are."""

LOOKS: Mapping[Role, Look] = {
    Role.EXPOSURE: Look(fill=_BLUE, stroke=_BLUE, ink=PAPER),
    Role.OUTCOME: Look(fill=INK, ink=PAPER),
    Role.ADJUSTED: Look(fill=_BLUE_WASH, stroke=_BLUE),
    Role.PROXY: Look("double", _BLUE_WASH, _BLUE, weight=0.8),
    Role.HELD_FIXED: Look(weight=2.6),
    Role.STAYING: Look(weight=2.6, dashes="9 3"),
    Role.FOR_LOSS: Look("pointed", _BLUE_WASH, _BLUE, dashes="4 2"),
    Role.UNADJUSTED: Look("round", stroke=SOFT),
    Role.SET_ASIDE: Look("round", _AMBER_WASH, _AMBER, weight=1.1, dashes="5 3"),
    Role.BLOCKED: Look("round", stroke=SOFT, weight=1.2, dashes="1.5 2.5"),
    Role.OPEN: Look("round", stroke=ALARM, weight=2.2, dashes="7 3"),
    Role.EXCLUDED: Look("pointed", stroke=ALARM, weight=1.2),
}


@dataclass(frozen=True)
class Label:
    """A variable's words, wrapped to fit its box."""

    node: Node
    width: float
    name: tuple[str, ...]
    note: tuple[str, ...]

    @property
    def height(self) -> float:
        padding = 16 if _is_end(self.node) else 12 if self.node.role == Role.PROXY else 8
        return self._text_height + padding

    @property
    def _text_height(self) -> float:
        return len(self.name) * LINE_HEIGHT + len(self.note) * SMALL_LINE

    def draw(self, x: float, y: float, height: float) -> Iterator[Shape]:
        look, is_end = LOOKS[self.node.role], _is_end(self.node)
        yield (box := Box(x, y, self.width, height, look, self.node.name))
        top = box.middle - self._text_height / 2
        for line in self.name:
            top += LINE_HEIGHT
            yield Text(line, box.centre, top - 3, FONT_SIZE, look.ink, "middle", bold=is_end)
        for line in self.note:
            top += SMALL_LINE
            yield Text(line, box.centre, top - 3, SMALL, look.ink if is_end else SOFT, "middle")
        if self.node.doubtful:
            yield from doubt_mark(box.x + 12, box.middle)


def label(node: Node, width: float) -> Label:
    room = width - _padding(node)
    if _is_end(node):
        return Label(node, width, wrap(node.name, room / _BOLD), (node.role.value,))
    return Label(node, width, wrap(node.name, room), wrap_small(node.note, room))


def natural_width(node: Node) -> float:
    """The width in which neither the name nor the note wraps."""
    name = measure(one_line(node.name)) * (_BOLD if _is_end(node) else 1)
    return ceil(max(name, small_width(one_line(node.note)))) + 1 + _padding(node)


def wrap_small(text: str, room: float, bold: bool = False) -> tuple[str, ...]:
    return wrap(text, room * FONT_SIZE / SMALL / (_BOLD if bold else 1))


def small_width(text: str) -> float:
    return measure(text) * SMALL / FONT_SIZE


def doubt_mark(x: float, y: float) -> Iterator[Shape]:
    yield Box(x - 6.5, y - 6.5, 13, 13, Look("round", fill=INK))
    yield Text("?", x, y + 3.8, SMALL, PAPER, "middle", bold=True)


def _padding(node: Node) -> float:
    sides = 12 if LOOKS[node.role].outline == "square" else 18
    return sides + (32 if node.doubtful else 0)


def _is_end(node: Node) -> bool:
    return node.role in (Role.EXPOSURE, Role.OUTCOME)
