"""A finished drawing: boxes, lines and words, each with its place. y grows downward."""

from dataclasses import dataclass
from typing import Literal

from ..working_graph.picture import INK, PAPER, Point

SOFT, ALARM = "#4a5462", "#a3231b"
HEAD = 7
"""The length of an arrowhead."""


@dataclass(frozen=True)
class Look:
    outline: Literal["square", "double", "round", "pointed"] = "square"
    fill: str = PAPER
    stroke: str = INK
    weight: float = 1
    dashes: str = ""
    ink: str = INK
    """The colour of the words inside."""


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    look: Look
    name: str = ""
    """In full, where the box is a variable's."""

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> float:
        return self.x + self.width / 2

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@dataclass(frozen=True)
class Text:
    words: str
    x: float
    y: float
    """Of the baseline."""
    size: float
    colour: str = INK
    anchor: Literal["start", "middle"] = "start"
    bold: bool = False


@dataclass(frozen=True)
class Bundle:
    """Arrows that share a line. All have one cause or all one effect, so no other is implied."""

    routes: tuple[tuple[Point, ...], ...]
    """The corners of each arrow, from tail to head."""
    studied: bool = False
    """Whether it is the effect under study, which nobody confirmed."""


Shape = Box | Text | Bundle


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    title: str
    description: str
    """All that it shows, for someone who cannot see it."""
    shapes: tuple[Shape, ...]
    """From back to front."""
    key: tuple[Shape, ...]
