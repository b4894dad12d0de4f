"""Quotations and decisions as spans, each with whoever stands behind it."""

from collections.abc import Iterable

from ..content.credit import ACTIONS, byline, who, written_by
from ..content.records import Ground, Point, Quote, Report
from .blocks import Cell, Heading, Span, Text


def quoted(quote: Quote) -> Text:
    """For the appendix: in italics, with its author in brackets."""
    return [Span(quote.text, "quoted"), Span(f" {byline(quote)}", "muted")]


def italic(quote: Quote | None) -> Text:
    """For the protocol section, where a caption gives its author."""
    return [Span(quote.text, "quoted", credit=f"written by {written_by(quote)}")] if quote else []


def cited(point: Point) -> Text:
    return [Span(f" [{', '.join(map(str, point.citations))}]")] if point.citations else []


def points(statements: Iterable[Point]) -> Cell:
    return [
        [Span(f"{point.text} "), *(quoted(point.reason) if point.reason else ()), *cited(point)]
        for point in statements
    ]


class Decisions:
    """Says who decided a row, with a link to the question under which it is listed."""

    def __init__(self, report: Report, first_number: int) -> None:
        self._opinions = [opinion for opinion in report.opinions if opinion.current]
        self.anchors = {
            line.row: Heading(f"Question {number}").anchor
            for number, exchange in enumerate(report.exchanges, first_number)
            for line in exchange.lines
        }

    def of(self, grounds: Iterable[Ground]) -> Cell:
        lines: list[Text] = []
        verdicts: dict[tuple[int, str, bool], list[Ground]] = {}
        for ground in grounds:
            verdicts.setdefault((ground.entry, ground.action, ground.together), []).append(ground)
        for (entry, _, _), same in verdicts.items():
            rows = [ground.row for ground in same]
            act = f"{ACTIONS[same[0].action]}{' in a batch' if same[0].together else ''}"
            label = f"{'Row' if len(rows) == 1 else 'Rows'} {', '.join(rows)}"
            decided = f" {act} by {who(same[0].by)} (entry {entry})"
            lines.append([Span(label, link=self.anchors[rows[0]]), Span(decided)])
            for opinion in (each for each in self._opinions if each.row in rows):
                view = "agrees with" if opinion.agrees else "dissents from"
                text = f"{who(opinion.by)} {view} {opinion.row}"
                lines.append([Span(text, "plain" if opinion.agrees else "strong")])
        return lines
