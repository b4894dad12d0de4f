"""A document as Markdown, HTML and Word all understand it. Its text is never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Literal

from ..causal.diagram import CausalDiagram
from ..working_graph.picture import Figure


@dataclass(frozen=True)
class Span:
    text: str
    style: Literal["plain", "strong", "quoted", "muted"] = "plain"
    link: str = ""
    """The anchor of a heading."""


Text = Sequence[Span]
Cell = Sequence[Text]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    new_page: bool = False

    @property
    def anchor(self) -> str:
        return self.text.lower().replace(" ", "-")


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Table:
    columns: dict[str, int]
    """Each heading, with its share of the width."""
    rows: Sequence[Sequence[Cell]]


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
        return " · ".join(warning.partition(":")[0] for warning in self.warnings)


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
