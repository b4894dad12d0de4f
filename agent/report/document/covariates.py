"""The protocol's table of covariates."""

from collections.abc import Iterator

from ...cards.variables import TIMING
from ..content.records import Covariate, Point, Report
from ..text import series
from .blocks import (
    Block,
    Cell,
    Heading,
    Span,
    Text,
    cell,
    paragraph,
    strong,
    table,
)
from .quotes import cited, quoted, shared_credit


def covariates(report: Report) -> Iterator[Block]:
    if not (members := report.covariates):
        return
    yield Heading("Covariates" if report.sets else "Variables so far")
    understood, credit = shared_credit(point.reason for each in members for point in each.why)
    default = report.estimand.default_window
    rows = [
        [
            [*strong(each.name), *([Span(mark, "muted")] for mark in _marks(report, each))],
            cell(", ".join(each.columns)),
            cell(each.window or default),
            _why(each, understood),
        ]
        for each in members
    ]
    yield paragraph(" ".join(filter(None, (*_caption(report), credit))))
    yield table({"Concept": 23, "Columns": 16, "Assessment window": 15, "Why": 61}, rows)
    unsourced = [each.name for each in members if not any(p.citations for p in each.why)]
    if report.citations and unsourced:
        yield paragraph(f"No source is cited for {series(unsourced)}.")


def _caption(report: Report) -> Iterator[str]:
    if not report.sets:
        yield "These have not been shown to form a sufficient set."
    elif len(report.sets) > 1:
        yield "The table gives the first set, and the members that its alternatives add."
    else:
        yield "The table gives the adjustment set, with the reasons for each member."
    members = report.covariates
    if all(each.timing == TIMING["before"] and not each.doubtful for each in members):
        yield "All were judged to precede the exposure."
    if any(each.meaning for each in members):
        yield "The full report defines them, with any assumption that a definition makes."


def _marks(report: Report, covariate: Covariate) -> Iterator[str]:
    if report.sets and covariate.name not in report.sets[0]:
        yield "only in an alternative set"
    if covariate.doubtful:
        yield "order in doubt"
    elif covariate.overlaps:
        yield "overlaps the exposure"


def _why(covariate: Covariate, understood: str) -> Cell:
    def line(point: Point) -> Text:
        claim = point.brief or point.text
        if not point.reason:
            return [Span(claim), *cited(point)]
        reason = quoted(point.reason, understood)
        return [Span(f"{claim.removesuffix('.')}: "), *reason, *cited(point)]

    proxy = f"Proxy for {series(covariate.proxy_for)}." if covariate.proxy_for else ""
    lines = [*map(line, covariate.why), *cell(proxy)]
    return [[span for each in lines for span in (*each, Span(" "))]]
