"""Arrows among covariates. Those that cannot drop to the next band run in lanes beside them."""

from collections.abc import Iterator, Mapping, Sequence

from .bands import Band
from .diagram import LATER
from .shapes import Box, Bundle

_CLEARANCE, _PITCH, _PORT = 18, 9, 8


class Lanes:
    """Bands are known by their index. Every arrow in one stretch of lane has the same effect."""

    def __init__(self, bands: Sequence[Band], outcome: str) -> None:
        links = [
            (cause, effect)
            for effect in range(len(bands))
            for cause in range(len(bands))
            if bands[cause].affects(bands[effect])
        ]
        self.linked = {index for link in links for index in range(min(link), max(link) + 1)}
        """The bands that such an arrow joins or passes."""
        self.drops = [link for link in links if _is_next(bands, *link)]
        self._causes: dict[int, list[int]] = {}
        for cause, effect in links:
            if (cause, effect) not in self.drops:
                self._causes.setdefault(effect, []).append(cause)
        self._lane = _share_lanes(self._causes)
        self._ports = [
            self._order_ports(index, outcome in band.effects) for index, band in enumerate(bands)
        ]

    @property
    def width(self) -> float:
        return _CLEARANCE + _PITCH * max(self._lane.values()) if self._lane else 0

    def least_height(self, index: int) -> float:
        return _PORT * (len(self._ports[index]) + 1)

    def port(self, box: Box, index: int, effect: int | None) -> float:
        """Where an arrow to `effect`, or to the outcome if None, meets the band's right side."""
        ports = self._ports[index]
        return box.middle + _PORT * (ports.index(effect) - (len(ports) - 1) / 2)

    def route(self, boxes: Mapping[int, Box]) -> Iterator[Bundle]:
        for cause, effect in self.drops:
            above, below = boxes[cause], boxes[effect]
            yield Bundle((((above.centre, above.bottom), (above.centre, below.y)),))
        for effect, causes in self._causes.items():
            edge = max(boxes[index].right for index in self.linked)
            x = edge + _CLEARANCE + _PITCH * self._lane[effect]
            end = self.port(boxes[effect], effect, effect)
            routes = []
            for cause in causes:
                start = self.port(boxes[cause], cause, effect)
                tail, head = (boxes[cause].right, start), (boxes[effect].right, end)
                routes.append((tail, (x, start), (x, end), head))
            yield Bundle(tuple(routes))

    def _order_ports(self, index: int, affects_outcome: bool) -> list[int | None]:
        """From the top, so that a band's own arrows do not cross: in, then out, farthest first."""
        ports: list[int | None] = [index] if index in self._causes else []
        if affects_outcome:
            ports.append(None)
        effects = [effect for effect, causes in self._causes.items() if index in causes]
        return [*ports, *sorted(effects, key=self._lane.__getitem__, reverse=True)]


def _is_next(bands: Sequence[Band], cause: int, effect: int) -> bool:
    """The exposure stands between the last of its causes and the first band that may follow it."""
    is_parted = bands[effect].role in LATER and bands[cause].role not in LATER
    return effect == cause + 1 and not is_parted


def _share_lanes(causes: Mapping[int, Sequence[int]]) -> dict[int, int]:
    """The lane into each effect. Short stretches go inside, and no two in one lane overlap."""
    spans = {
        effect: set(range(min(effect, *sources), max(effect, *sources) + 1))
        for effect, sources in causes.items()
    }
    lanes: dict[int, int] = {}
    for effect in sorted(spans, key=lambda effect: len(spans[effect])):
        taken = {lane for other, lane in lanes.items() if spans[other] & spans[effect]}
        lanes[effect] = min(set(range(len(taken) + 1)) - taken)
    return lanes
