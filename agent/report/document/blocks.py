"""A document as Markdown, HTML and Word all understand it. Its text is never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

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

    @property
    def anchor(self) -> str:
        return self.text.lower().replace(" ", "-")


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Table:
    columns: dict[str, int]
    """Each heading, with its share of the width."""
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Code:
    language: str
    lines: Sequence[str]


Block = Heading | Paragraph | Table | Code | Figure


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


def labelled(label: str, text: str) -> Paragraph:
    return Paragraph([Span(label, "strong"), Span(f" {text}")])
