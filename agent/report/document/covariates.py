"""The protocol's table of covariates."""

from collections.abc import Iterator, Sequence

from ...cards.stated import RECORDED
from ...cards.uses import word_use
from ...cards.variables import TIMING
from ..content.records import Covariate, Point, Report
from ..content.records.words import ON_EXPOSURE, ON_OUTCOME, ORDER
from ..text import series
from .blocks import Block, Cell, Heading, Span, Text, cell, paragraph, table
from .quotes import cited, quoted, shared_credit

_MOST_EXPLAINED = 30
"""With their reasons, more members than this overrun a page."""
_UNEXPLAINED = {ON_EXPOSURE: "Exposure: no reason given.", ON_OUTCOME: "Outcome: no reason given."}


def covariates(report: Report) -> Iterator[Block]:
    if not (members := report.covariates):
        return
    yield Heading(_heading(report))
    is_long = len(members) > _MOST_EXPLAINED
    shown = {each.name: _shown(each, is_long) for each in members}
    understood, credit = shared_credit(point.reason for why in shown.values() for point in why)
    # A window that every member shares is said once, in the caption.
    default = report.estimand.default_window if any(each.window for each in members) else ""
    rows = [
        [
            _concept(report, each),
            _columns(each),
            cell(each.window or default),
            _why(each, shown[each.name], understood),
        ]
        for each in members
    ]
    yield paragraph(" ".join(filter(None, (*_caption(report), credit))))
    yield table(_widths(members, is_long), rows)
    unsourced = [each.name for each in members if not any(p.citations for p in each.why)]
    if (report.citations or report.literature) and unsourced:
        yield paragraph(f"No source is cited for {series(unsourced)}.")


def _heading(report: Report) -> str:
    if report.sets:
        return "Covariates"
    return "The audited set" if report.audit_passed is False else "Variables so far"


def _widths(members: Sequence[Covariate], is_long: bool) -> dict[str, int]:
    concept, why = (34, 62) if is_long else (24, 74)
    longest = max((len(column) for each in members for column in each.columns), default=0)
    columns = min(max(19, longest * 4 // 3), 36)  # A column's name should not break.
    return {"Concept": concept, "Columns": columns, "Assessment window": 15, "Why": why}


def _caption(report: Report) -> Iterator[str]:
    if not report.sets:
        yield "These have not been shown to form a sufficient set."
    elif len(report.sets) > 1:
        yield "The table gives the first set, and the members that its alternatives add."
    else:
        yield "The table gives the adjustment set."
    members = report.covariates
    if all(each.timing == TIMING["before"] and not each.doubtful for each in members):
        yield "All were judged to precede the exposure."
    if any(each.spare for each in members):
        yield "A spare column says no more than the others, and is in no model."
    if (window := report.estimand.default_window) and not any(each.window for each in members):
        yield f"Assessment window: {window.removesuffix('.')}."
    if len(members) > _MOST_EXPLAINED:
        yield "The full report defines each, and gives its reasons."
    elif any(each.meaning for each in members):
        yield "The full report defines each."
    if any(point.citations for each in members for point in each.why):
        yield "A source is cited for the effect, and not for the reason quoted beside it."


def _concept(report: Report, covariate: Covariate) -> Cell:
    marks = []
    if report.sets and covariate.name not in report.sets[0]:
        marks.append("only in an alternative set")
    if covariate.use != "adjust":
        marks.append(word_use(covariate.use, covariate.keep, covariate.restricted))
    if covariate.doubtful:
        marks.append("in doubt")
    elif covariate.recorded in ("same", "after"):
        marks.append(RECORDED[covariate.recorded])
    elif covariate.overlaps:
        marks.append("overlaps the exposure")
    return [[Span(covariate.name, "strong"), *(Span(f" ({mark})", "muted") for mark in marks)]]


def _columns(covariate: Covariate) -> Cell:
    spare = [[Span(f"Spare: {', '.join(covariate.spare)}", "muted")]] if covariate.spare else []
    return [*cell(", ".join(covariate.columns)), *spare]


def _shown(covariate: Covariate, is_long: bool) -> list[Point]:
    """A long table keeps, of a common cause's reasons, only those that a referee would query."""
    effects = [point for point in covariate.why if point.brief in (ON_EXPOSURE, ON_OUTCOME)]
    if not (is_long and {point.brief for point in effects} == {ON_EXPOSURE, ON_OUTCOME}):
        return [point for point in covariate.why if not point.detail]
    citations = tuple(sorted({number for point in effects for number in point.citations}))
    claim = "Possible common cause." if covariate.doubtful else "Common cause."
    rest = (point for point in covariate.why if point not in effects)
    return [
        Point(text=claim, citations=citations),
        *(p for p in rest if not p.detail or (covariate.doubtful and p.brief == ORDER)),
    ]


def _why(covariate: Covariate, why: Sequence[Point], understood: str) -> Cell:
    def line(point: Point) -> Text:
        claim = point.brief or point.text
        if not point.reason:
            return [Span(_UNEXPLAINED.get(claim, claim)), *cited(point)]
        reason = quoted(point.reason, understood)
        return [Span(f"{claim.removesuffix('.')}: "), *reason, *cited(point)]

    proxy = f"Proxy for {series(covariate.proxy_for)}." if covariate.proxy_for else ""
    lines = [*map(line, why), *cell(proxy)]
    return [[span for each in lines for span in (*each, Span(" "))]]
