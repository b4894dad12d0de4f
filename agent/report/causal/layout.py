"""Places a causal diagram on the page. It flows downward, as the textbook's triangle does.

    ╭── cause ──╮     Bands of covariates stand in one column. One rail gathers every arrow into
    ├── cause ──┤     the exposure, and another every arrow into the outcome. Whatever follows the
    ▼           ▼     exposure stands between its level and the outcome's.
 exposure ⇢ outcome

A general layered layout gives each of 25 confounders two long arrows, and is too wide to print.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..working_graph.picture import Point
from .bands import FRAME, Band, find_bands
from .diagram import LATER, CausalDiagram, Node
from .key import draw_key
from .labels import LOOKS, SMALL, SMALL_LINE, label, natural_width, wrap_small
from .lanes import Lanes
from .shapes import ALARM, Box, Bundle, Drawing, Shape, Text
from .wording import write_description, write_title


@dataclass(frozen=True)
class _Size:
    width: float
    rail: float
    """From the edge to a rail, at least."""
    reach: float
    """From a rail to the bands."""
    single: float
    """The most width for a variable that stands alone."""
    end: float
    """The most width for the exposure and for the outcome."""
    most_unframed: int


_PANEL = _Size(380, rail=16, reach=14, single=320, end=168, most_unframed=4)
_PAGES = [
    _Size(width, rail=30, reach=22, single=340, end=230, most_unframed=8)
    for width in (640, 760, 880, 1000)
]
_PAGE_CM = 16
_PAGE_SHAPE = 1.3
"""Height over width, of what A4 or Letter leaves inside its margins and above a caption."""
_MARGIN, _GAP, _DROP, _LANDING, _NARROWEST = 5, 9, 20, 24, 180
_BEFORE, _BETWEEN, _APART = range(3)


def draw(diagram: CausalDiagram, *, compact: bool = False) -> Drawing:
    """For a page 16 cm wide or, if `compact`, for a panel of 380 pixels."""
    if compact:
        # The page around a panel says where the review stands.
        return _Layout(replace(diagram, warnings=()), _PANEL).draw()
    # A page shrinks a tall picture, so a wider one may come out with larger letters.
    drawings = [_Layout(diagram, _PAGES[0]).draw()]
    for size in _PAGES[1:]:
        if _page_width(drawings[-1]) > size.width:
            drawings.append(_Layout(diagram, size).draw())
    return min(drawings, key=_page_width)


def print_width(drawing: Drawing) -> float:
    """In centimetres: the full width of a page's text, unless it would then be too tall."""
    return _PAGE_CM * drawing.width / _page_width(drawing)


def _fit(nodes: Iterable[Node], least: float, most: float) -> float:
    return min(most, max([least, *map(natural_width, nodes)]))


def _page_width(drawing: Drawing) -> float:
    return max(drawing.width, drawing.height / _PAGE_SHAPE)


class _Layout:
    """Works down the page, once."""

    def __init__(self, diagram: CausalDiagram, size: _Size) -> None:
        self._diagram, self._size = diagram, size
        self._bands = sorted(find_bands(diagram, size.most_unframed), key=_stage)
        self._lanes = Lanes(self._bands, diagram.outcome.name)
        gutter = size.rail + size.reach
        self._width = max(size.width, 2 * gutter + _NARROWEST + self._lanes.width)
        self._room = self._width - 2 * gutter
        singles = [band.nodes[0] for band in self._bands if not band.is_framed]
        self._single = _fit(singles, _NARROWEST, min(size.single, self._room))
        self._end = _fit([diagram.exposure, diagram.outcome], 150, size.end)
        self._spans = [self._span(index) for index in range(len(self._bands))]
        # The rails close in on the bands, so that a small diagram has short arrows.
        self._left = min([(self._width - self._single) / 2, *(x for x, _ in self._spans)])
        if self._lanes.width:
            self._left = max(gutter, self._left - self._lanes.width)
        self._left -= size.reach
        self._right = self._width - self._left
        self._y: float = _MARGIN
        self._boxes: dict[int, Box] = {}
        self._shapes: list[Shape] = []

    def draw(self) -> Drawing:
        diagram = self._diagram
        self._warn()
        if self._stack(_BEFORE):
            self._y += _LANDING
        exposure, outcome = self._place_ends()
        if any(_stage(band) == _APART for band in self._bands):
            self._y += 2 * _GAP
            self._stack(_APART)
        bundles = [*self._rails(exposure, outcome), *self._lanes.route(self._boxes)]
        has_frames = any(band.is_framed for band in self._bands)
        key, bottom = draw_key(diagram, has_frames, exposure.x, outcome.right, self._y + 16)
        return Drawing(
            width=self._width,
            height=bottom + _MARGIN,
            title=write_title(diagram),
            description=write_description(diagram),
            shapes=(*(bundle for bundle in bundles if bundle.routes), *self._shapes),
            key=tuple(key),
        )

    def _span(self, index: int) -> tuple[float, float]:
        """A band's left edge and width. Linked bands line up, and leave room for the lanes."""
        linked = self._lanes.linked
        peers = linked if index in linked else {index}
        is_wide = any(self._bands[peer].is_framed for peer in peers)
        room = self._room - (self._lanes.width if index in linked else 0)
        width = room if is_wide else min(room, self._single)
        return (self._width - self._room) / 2 + min((self._room - width) / 2, room - width), width

    def _warn(self) -> None:
        for warning in self._diagram.warnings:
            for line in wrap_small(warning, self._width - 2 * _MARGIN, bold=True):
                self._y += SMALL_LINE
                text = Text(line, self._width / 2, self._y - 3, SMALL, ALARM, "middle", bold=True)
                self._shapes.append(text)
        if self._diagram.warnings:
            self._y += _GAP

    def _stack(self, stage: int) -> bool:
        """Place the bands of `stage`, and say whether there were any."""
        indices = [index for index, band in enumerate(self._bands) if _stage(band) == stage]
        for index in indices:
            if index != indices[0]:
                self._y += _DROP if (index - 1, index) in self._lanes.drops else _GAP
            band, (x, width) = self._bands[index], self._spans[index]
            height = max(band.height(width), self._lanes.least_height(index))
            self._boxes[index] = box = Box(x, self._y, width, height, FRAME)
            self._shapes += band.draw(box)
            self._y = box.bottom
        return bool(indices)

    def _place_ends(self) -> tuple[Box, Box]:
        diagram, width = self._diagram, self._end
        height = max(label(node, width).height for node in (diagram.exposure, diagram.outcome))
        x = max(_MARGIN, min(self._left - width / 2, self._width / 2 - 2 * _LANDING - width))
        exposure = self._place_end(diagram.exposure, x, height)
        if any(_stage(band) == _BETWEEN for band in self._bands):
            self._y = exposure.bottom + 2 * _GAP
            self._stack(_BETWEEN)
            self._y += _LANDING
        outcome = self._place_end(diagram.outcome, self._width - x - width, height)
        self._y = outcome.bottom
        return exposure, outcome

    def _place_end(self, node: Node, x: float, height: float) -> Box:
        width = self._end
        self._shapes += label(node, width).draw(x, self._y, height)
        return Box(x, self._y, width, height, LOOKS[node.role])

    def _rails(self, exposure: Box, outcome: Box) -> Iterator[Bundle]:
        left, right = self._left, self._right
        into_exposure, from_exposure, into_outcome = [], [], []
        for index, box in self._boxes.items():
            band, y = self._bands[index], box.middle
            if self._diagram.exposure.name in band.effects:
                into_exposure.append(((box.x, y), (left, y), (left, exposure.y)))
            if self._diagram.exposure.name in band.causes:
                from_exposure.append(((left, exposure.bottom), (left, y), (box.x, y)))
            if self._diagram.outcome.name in band.effects:
                y = self._lanes.port(box, index, None)
                into_outcome.append(((box.right, y), (right, y), (right, outcome.y)))
        for routes in (into_exposure, from_exposure, into_outcome):
            yield Bundle(tuple(routes))
        route: tuple[Point, ...] = (exposure.right, outcome.middle), (outcome.x, outcome.middle)
        if outcome.y != exposure.y:
            route = (left - 8, exposure.bottom), (left - 8, outcome.middle), route[-1]
        yield Bundle((route,), studied=True)


def _stage(band: Band) -> int:
    """Above the exposure, between it and the outcome, or below both for want of any arrow."""
    if band.role not in LATER:
        return _BEFORE
    return _BETWEEN if band.causes or band.effects else _APART
