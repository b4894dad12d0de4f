"""The working graph as a picture: its geometry, and that geometry as SVG.

The exposure's side of the cut is above the outcome's. Variables stand in two columns and every
line runs in the gutter between them, so that no line crosses a name.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from math import comb, inf
from typing import Literal

from confsel.core.cut import find_bound
from confsel.core.facts import Names, Pair
from confsel.core.graph import WorkingGraph

from ...cards.wording import by_name, count, join
from ..lettering import FONT_SIZE, LINE_HEIGHT, wrap
from ..text import one_line

Kind = Literal["current", "open", "stuck", "cleared", "cut"]
Point = tuple[float, float]

WIDTH = 420
INK, PAPER, SHADE = "#1c2430", "#ffffff", "#e8edf4"
_MARGIN, _GAP, _COLUMN, _END = 4, 6, 156, 260
_GUTTER = WIDTH - 2 * (_MARGIN + _COLUMN)


@dataclass(frozen=True)
class Stroke:
    meaning: str
    colour: str
    width: float
    dashes: tuple[float, float] | None = None


STROKES: Mapping[Kind, Stroke] = {
    "current": Stroke("being asked now", "#1459c7", 1.7, (6, 3)),
    "open": Stroke("open: perhaps confounded", "#5f6977", 1, (4, 3)),
    "stuck": Stroke("stuck: confounded", "#b3261e", 2.4),
    "cleared": Stroke("cleared: no common cause left", "#1d7a45", 1.3, (1.3, 2)),
    "cut": Stroke("the cut", "#c9a227", 3),
}


@dataclass(frozen=True)
class Box:
    name: str
    role: Literal["exposure", "outcome", "member"]
    lines: tuple[str, ...]
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Edge:
    kind: Kind
    points: tuple[Point, ...]
    title: str = ""


@dataclass(frozen=True)
class Label:
    text: str
    x: float
    y: float
    """Of the top of the line."""


@dataclass(frozen=True)
class Figure:
    width: float
    height: float
    title: str
    """What the picture shows, for someone who cannot see it."""
    boxes: tuple[Box, ...]
    edges: tuple[Edge, ...]
    """One for each pair that is drawn."""
    guides: tuple[Edge, ...]
    """The cut, and the legend's samples."""
    labels: tuple[Label, ...]


def lay_out(
    graph: WorkingGraph, exposure: str, outcome: str, current: Collection[Pair] = ()
) -> Figure:
    """Draw the pairs across the cut, the stuck pairs, and those being asked (`current`)."""
    asked = {pair for pair in current if pair <= graph.held}
    cut = _choose_cut(graph, exposure, outcome, asked)
    kinds: dict[Pair, Kind] = {
        pair: "cleared" if pair in graph.cleared else "open"
        for pair in map(frozenset, graph.crossing(cut or frozenset({outcome})))
    }
    kinds.update(dict.fromkeys(asked, "current"))
    kinds.update(dict.fromkeys(graph.stuck, "stuck"))

    members = sorted(graph.members, key=by_name)
    boxes = [_box(exposure, "exposure", _MARGIN)]
    boxes += _columns([name for name in members if name not in cut], _bottom(boxes) + 2 * _GAP)
    level = _bottom(boxes) + 3 * _GAP
    boxes += _columns([name for name in members if name in cut], level + 3 * _GAP)
    boxes.append(_box(outcome, "outcome", max(level + _GAP, _bottom(boxes)) + 2 * _GAP))

    rule = [Edge("cut", ((_MARGIN, level), (WIDTH - _MARGIN, level)))] if cut else []
    used = {*kinds.values(), *(edge.kind for edge in rule)}
    samples, labels = _legend([kind for kind in STROKES if kind in used], _bottom(boxes) + 2 * _GAP)
    if len(kinds) < comb(len(boxes), 2):
        note = "Pairs that are not drawn count as open."
        labels.append(Label(note, _MARGIN, labels[-1].y + LINE_HEIGHT + _GAP))
    tally = [(kind, [*kinds.values()].count(kind)) for kind in STROKES]
    return Figure(
        width=WIDTH,
        height=labels[-1].y + LINE_HEIGHT + _GAP,
        title=one_line(
            f"Working graph of {exposure} and {outcome}, with {count(len(members), 'variable')} "
            f"held fixed. Pairs drawn: {join(f'{n} {kind}' for kind, n in tally if n)}."
        ),
        boxes=tuple(boxes),
        edges=tuple(_route(boxes, kinds, graph.stuck)),
        guides=(*rule, *samples),
        labels=tuple(labels),
    )


def _choose_cut(graph: WorkingGraph, exposure: str, outcome: str, asked: set[Pair]) -> Names:
    """The outcome's side of a cut that every asked pair crosses. Empty if there is none."""
    stuck = dict.fromkeys(graph.stuck, inf)
    sides = graph.outcome_side, find_bound(outcome, stuck), graph.held - find_bound(exposure, stuck)
    for side in sides:
        is_cut = side and outcome in side and exposure not in side
        if side and is_cut and all(len(pair & side) == 1 for pair in asked):
            return side
    return frozenset()


def _box(name: str, role: Literal["exposure", "outcome"], y: float) -> Box:
    lines = wrap(f"{role.capitalize()}: {name}", (_END - 2 * _GAP) * 0.92)  # Bold is wider.
    return Box(name, role, lines, (WIDTH - _END) / 2, y, _END, len(lines) * LINE_HEIGHT + 2 * _GAP)


def _columns(names: Sequence[str], y: float) -> Iterator[Box]:
    for start in range(0, len(names), 2):
        row = {name: wrap(name, _COLUMN - _GAP) for name in names[start : start + 2]}
        height = max(map(len, row.values())) * LINE_HEIGHT + _GAP + 2
        for x, name in zip((_MARGIN, WIDTH - _MARGIN - _COLUMN), row, strict=False):
            yield Box(name, "member", row[name], x, y, _COLUMN, height)
        y += height + _GAP


def _bottom(boxes: Sequence[Box]) -> float:
    return boxes[-1].y + boxes[-1].height


def _route(
    boxes: Sequence[Box], kinds: Mapping[Pair, Kind], causes: Mapping[Pair, list[str]]
) -> Iterator[Edge]:
    """Lines of one kind, from one variable to one column, share a trunk in the gutter."""
    degree = Counter(name for pair in kinds for name in pair)
    trunks: dict[tuple[Box, Kind, int], list[Box]] = defaultdict(list)
    places = {box.name: place for place, box in enumerate(boxes)}
    for pair in sorted(sorted(places[name] for name in pair) for pair in kinds):
        ends = [boxes[place] for place in pair]
        leaf, hub = sorted(ends, key=lambda box: (degree[box.name], box.role != "member"))
        trunks[hub, kinds[frozenset((leaf.name, hub.name))], _side(leaf)].append(leaf)
    lanes = sorted(trunks, key=lambda trunk: _side(trunk[0]) + trunk[2])
    lanes_of: dict[str, list[int]] = defaultdict(list)
    for lane, trunk in enumerate(lanes):
        for box in (trunk[0], *trunks[trunk]):
            lanes_of[box.name].append(lane)
    spacing = min(16, _GUTTER / (len(lanes) + 1))

    def approach(box: Box, lane: int) -> list[Point]:
        x = WIDTH / 2 + (lane - (len(lanes) - 1) / 2) * spacing
        if box.role != "member":
            return [(x, box.y + box.height * (box.role == "exposure"))]
        mine = lanes_of[box.name]
        y = box.y + box.height * (mine.index(lane) + 1) / (len(mine) + 1)
        return [(box.x + box.width * (_side(box) < 0), y), (x, y)]

    for lane, trunk in enumerate(lanes):
        hub, kind, _ = trunk
        for leaf in trunks[trunk]:
            a, b = sorted((hub.name, leaf.name), key=places.__getitem__)
            blame = f" by {join(sorted(causes[frozenset((a, b))]))}" if kind == "stuck" else ""
            # Drawn from the hub, so that the dashes of a trunk's lines coincide.
            points = (*approach(hub, lane), *reversed(approach(leaf, lane)))
            yield Edge(kind, points, one_line(f"{a} – {b}, {STROKES[kind].meaning}{blame}"))


def _side(box: Box) -> int:
    """Left, centre or right, as -1, 0 or 1."""
    return 0 if box.role != "member" else -1 if box.x == _MARGIN else 1


def _legend(kinds: Sequence[Kind], top: float) -> tuple[list[Edge], list[Label]]:
    samples, labels = [], []
    for index, kind in enumerate(kinds):
        x, y = _MARGIN + index % 2 * WIDTH / 2, top + index // 2 * (LINE_HEIGHT + 3)
        samples.append(Edge(kind, ((x, y + LINE_HEIGHT / 2), (x + 24, y + LINE_HEIGHT / 2))))
        labels.append(Label(STROKES[kind].meaning, x + 30, y))
    return samples, labels


def to_svg(figure: Figure) -> str:
    """An image that scales to its container. It has no styles, so a strict CSP admits it."""
    title = escape(figure.title)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {figure.width:g} '
            f'{figure.height:g}" width="100%" role="img" aria-label="{title}" fill="{INK}" '
            f'font-family="Arial, Helvetica, sans-serif" font-size="{FONT_SIZE}">',
            f"<title>{title}</title>",
            f'<rect width="{figure.width:g}" height="{figure.height:g}" fill="{PAPER}"/>',
            *map(_svg_edge, (*figure.guides, *figure.edges)),
            *map(_svg_box, figure.boxes),
            *map(_svg_text, figure.labels),
            "</svg>",
        ]
    )


def _svg_edge(edge: Edge) -> str:
    stroke = STROKES[edge.kind]
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in edge.points)
    dashes = ' stroke-dasharray="{:g} {:g}"'.format(*stroke.dashes) if stroke.dashes else ""
    return (
        f'<polyline points="{points}" fill="none" stroke="{stroke.colour}" '
        f'stroke-width="{stroke.width:g}" stroke-linejoin="round"{dashes}>'
        f"<title>{escape(edge.title or stroke.meaning)}</title></polyline>"
    )


def _svg_box(box: Box) -> str:
    weight, fill = ("normal", PAPER) if box.role == "member" else ("bold", SHADE)
    top = Label("", box.x + box.width / 2, box.y + (box.height - len(box.lines) * LINE_HEIGHT) / 2)
    lines = (replace(top, text=s, y=top.y + n * LINE_HEIGHT) for n, s in enumerate(box.lines))
    return (
        f'<g text-anchor="middle" font-weight="{weight}"><title>{escape(one_line(box.name))}'
        f'</title><rect x="{box.x:g}" y="{box.y:g}" width="{box.width:g}" height="{box.height:g}" '
        f'rx="4" fill="{fill}" stroke="{INK}" stroke-width="0.8"/>'
        f"{''.join(map(_svg_text, lines))}</g>"
    )


def _svg_text(label: Label) -> str:
    return f'<text x="{label.x:g}" y="{label.y + FONT_SIZE - 1:g}">{escape(label.text)}</text>'
