"""The diagram's rows: which variables share one, in what order, and how each is filled."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import networkx as nx

from .diagram import CausalDiagram, Node, Role
from .labels import SMALL, SMALL_LINE, Label, label, natural_width, wrap_small
from .shapes import SOFT, Box, Look, Shape, Text
from .wording import MEANINGS

FRAME = Look(stroke="#7c8592", weight=0.9)
_PADDING, _HEADING, _GAP = 7, 16, 4


@dataclass(frozen=True)
class Band:
    """Variables with the same role, causes and effects, so that one set of arrows serves all."""

    nodes: tuple[Node, ...]
    causes: frozenset[str]
    effects: frozenset[str]

    @property
    def role(self) -> Role:
        return self.nodes[0].role

    @property
    def is_framed(self) -> bool:
        return len(self.nodes) > 1

    def affects(self, other: "Band") -> bool:
        return other.nodes[0].name in self.effects

    def height(self, width: float) -> float:
        if not self.is_framed:
            return label(self.nodes[0], width).height
        rows = sum(_height(row) + _GAP for row in self._rows(width)) - _GAP
        return _HEADING + len(self._note(width)) * SMALL_LINE + rows + 2 * _PADDING

    def draw(self, box: Box) -> Iterator[Shape]:
        if not self.is_framed:
            yield from label(self.nodes[0], box.width).draw(box.x, box.y, box.height)
            return
        yield box
        y = box.y + _HEADING
        yield Text(MEANINGS[self.role], box.x + _PADDING, y, SMALL, SOFT, bold=True)
        for line in self._note(box.width):
            y += SMALL_LINE
            yield Text(line, box.x + _PADDING, y, SMALL, SOFT)
        y += _PADDING
        for row in self._rows(box.width):
            x = box.x + _PADDING
            for cell in row:
                yield from cell.draw(x, y, _height(row))
                x += cell.width + _GAP
            y += _height(row) + _GAP

    @property
    def _shares_note(self) -> bool:
        return len({node.note for node in self.nodes}) == 1

    def _note(self, width: float) -> tuple[str, ...]:
        """A note that every variable has is printed once, under the heading."""
        return wrap_small(self.nodes[0].note, width - 2 * _PADDING) if self._shares_note else ()

    def _rows(self, width: float) -> list[list[Label]]:
        """Names go in the first row that has room, so that few wrap. Each row is then justified."""
        room = width - 2 * _PADDING
        rows: list[list[Node]] = []
        used: list[float] = []
        for node in (replace(n, note="") if self._shares_note else n for n in self.nodes):
            wanted = natural_width(node)
            fitting = (index for index, taken in enumerate(used) if taken + wanted <= room)
            if (index := next(fitting, len(rows))) == len(rows):
                rows.append([])
                used.append(0)
            rows[index].append(node)
            used[index] += wanted + _GAP
        return [_justify(row, room) for row in rows]


def find_bands(diagram: CausalDiagram, most_unframed: int) -> list[Band]:
    """Every covariate, causes first. A small diagram gives each one arrows of its own."""
    may_share = len(diagram.covariates) > most_unframed
    alike: dict[tuple[object, frozenset[str], frozenset[str]], list[Node]] = defaultdict(list)
    for node in diagram.covariates:
        kind = node.role if may_share else node.name
        alike[kind, diagram.causes_of(node.name), diagram.effects_of(node.name)].append(node)
    bands = [Band(tuple(nodes), causes, effects) for (_, causes, effects), nodes in alike.items()]
    bands.sort(key=lambda band: (list(Role).index(band.role), band.is_framed))
    return _causes_first(bands)


def _causes_first(bands: Sequence[Band]) -> list[Band]:
    """Each cause as near above its effect as can be. Answers may hold a cycle, so allow one."""
    upstream: nx.DiGraph[int] = nx.DiGraph()
    upstream.add_nodes_from(range(len(bands)))
    upstream.add_edges_from(
        (effect, cause)
        for effect in range(len(bands))
        for cause in range(len(bands))
        if bands[cause].affects(bands[effect])
    )
    order: list[int] = []
    for group in sorted(nx.weakly_connected_components(upstream), key=min):
        for last in sorted(group, key=lambda index: (upstream.in_degree(index) > 0, index)):
            order += [n for n in nx.dfs_postorder_nodes(upstream, last) if n not in order]
    return [bands[index] for index in order]


def _natural_width(row: Sequence[Node]) -> float:
    return sum(natural_width(node) + _GAP for node in row) - _GAP


def _justify(row: Sequence[Node], room: float) -> list[Label]:
    spare = (room - _natural_width(row)) / len(row)
    return [label(node, natural_width(node) + spare) for node in row]


def _height(row: Sequence[Label]) -> float:
    return max(cell.height for cell in row)
