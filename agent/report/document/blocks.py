"""A document as Markdown, HTML and Word all understand it. Its text is never markup."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from heapq import nlargest
from itertools import compress
from typing import Literal

from ..causal.diagram import CausalDiagram
from ..lettering import FONT_SIZE, measure
from ..working_graph.picture import Figure

TABLE_POINTS = 9
"""The size of the letters in a table."""
_PAGE_POINTS, _PADDING = 482, 8
_MOST_ROOM = 0.38
"""A word that needs more of the page, such as a hash, is left to break."""


@dataclass(frozen=True)
class Span:
    text: str
    style: Literal["plain", "strong", "quoted", "muted"] = "plain"
    link: str = ""
    """The anchor of a heading."""
    credit: str = field(default="", compare=False)
    """Such as "written by a language model", for a caption to say."""


Text = Sequence[Span]
Cell = Sequence[Text]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    new_page: bool = False
    part: str = ""
    """Tells it from the same heading in another outcome's appendix."""

    @property
    def anchor(self) -> str:
        return "-".join(re.findall(r"\w+", f"{self.text} {self.part}".lower()))


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Table:
    columns: dict[str, int]
    """Each heading, with its share of the width."""
    rows: Sequence[Sequence[Cell]]

    @property
    def widths(self) -> list[float]:
        """As fractions of the page. A column is widened, if need be, so that no word breaks."""
        least = [
            _room(heading, (row[place] for row in self.rows))
            for place, heading in enumerate(self.columns)
        ]
        shares = [share / sum(self.columns.values()) for share in self.columns.values()]
        spare = [max(share - room, 0) for share, room in zip(shares, least, strict=True)]
        given = max(1 - sum(least), 0) / (sum(spare) or 1)
        widths = [room + more * given for room, more in zip(least, spare, strict=True)]
        return [width / sum(widths) for width in widths]


def _room(heading: str, cells: Iterable[Cell]) -> float:
    """The fraction of the page that the longest word of a column takes, in bold."""
    texts = (heading, *(span.text for cell in cells for line in cell for span in line))
    words = nlargest(5, (word for text in texts for word in text.split()), key=len)
    points = 1.05 * max(map(measure, words), default=0) * TABLE_POINTS / FONT_SIZE + _PADDING
    return min(points / _PAGE_POINTS, _MOST_ROOM)


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Code:
    language: str
    lines: Sequence[str]


Block = Heading | Paragraph | Bullets | Table | Code | Figure | CausalDiagram


@dataclass(frozen=True)
class Document:
    title: str
    warnings: Sequence[str]
    time: str
    blocks: Sequence[Block]

    @property
    def flags(self) -> str:
        """The warnings' opening words, for the top of every printed page."""
        return " · ".join(dict.fromkeys(warning.partition(":")[0] for warning in self.warnings))


def paragraph(text: str) -> Paragraph:
    return Paragraph([Span(text)])


def cell(*lines: str) -> Cell:
    return [[Span(line)] for line in lines if line]


def strong(text: str) -> Cell:
    return [[Span(text, "strong")]]


def led(label: str, text: str) -> Text:
    return [Span(label, "strong"), Span(f" {text}")]


def labelled(label: str, text: str) -> Paragraph:
    return Paragraph(led(label, text))


def table(columns: dict[str, int], rows: Sequence[Sequence[Cell]]) -> Table:
    """A table without the columns in which no row has anything."""
    kept = [any(row[index] for row in rows) for index in range(len(columns))]
    return Table(dict(compress(columns.items(), kept)), [[*compress(row, kept)] for row in rows])
