"""The protocol's account of the confounding that remains."""

from collections import defaultdict
from collections.abc import Iterator

from ...cards.rows import Direction
from ..content.citations import describe_bearing
from ..content.records import Point, Report, Residual
from ..text import series
from .blocks import Block, Cell, Heading, cell, paragraph, strong, table
from .quotes import points, quoted, shared_credit

_DIRECTIONS: dict[Direction, str] = {
    "upward": "would raise the estimate",
    "downward": "would lower the estimate",
    "unknown": "direction unknown",
}


def residual(report: Report) -> Iterator[Block]:
    if not (report.residual or report.sets):
        return
    yield Heading("Residual confounding")
    if not (causes := report.residual):
        yield paragraph(
            "No cause was set aside as residual confounding. Causes that the review did not "
            "identify, and error in measuring covariates, could still confound the estimate."
        )
        return
    understood, credit = shared_credit(
        q for each in causes for q in (each.reason, each.proxy_quote)
    )
    which = "cause below" if len(causes) == 1 else f"{len(causes)} causes below"
    partly = "A proxy can remove only part of a cause's bias."
    sentences = (
        f"The review set aside the {which} as residual confounding.",
        partly if any(each.proxy or each.proxy_columns for each in causes) else "",
        credit,
    )
    yield paragraph(" ".join(filter(None, sentences)))
    rows = [
        [
            strong(each.cause),
            cell(_likely_bias(each)),
            _why(report, each, understood),
            _proxies(report, each, understood),
        ]
        for each in causes
    ]
    yield table({"Cause": 15, "Likely bias": 11, "Why": 46, "Proxy": 28}, rows)


def _likely_bias(cause: Residual) -> str:
    strength = "Strength unknown" if cause.strength == "unknown" else cause.strength.capitalize()
    return f"{strength}; {_DIRECTIONS[cause.direction]}"


def _why(report: Report, cause: Residual, understood: str) -> Cell:
    findings = report.literature.findings if report.literature else ()
    numbers: dict[str, set[int]] = defaultdict(set)
    for each in findings:
        if each.name == cause.cause:
            bearing = describe_bearing(each.bearing, each.on, report.exposure, report.outcome)
            numbers[bearing].add(each.citation)
    sources = (Point(text=f"{text}.", citations=tuple(sorted(n))) for text, n in numbers.items())
    reason = [quoted(cause.reason, understood)] if cause.reason else []
    return [*reason, *points(sources)]


def _proxies(report: Report, cause: Residual, understood: str) -> Cell:
    words = [quoted(cause.proxy_quote, understood)] if cause.proxy_quote else []
    if not report.sets:
        return words or cell(series(cause.proxy_columns) or "None named.")
    members = (each for each in report.covariates if each.name in report.sets[0])
    if proxies := [each.name for each in members if cause.cause in each.proxy_for]:
        return [*words, *cell(f"In the set: {series(proxies)}.")]
    if cause.proxy_columns:
        return [*words, *cell(f"Not in the set: {series(cause.proxy_columns)}.")]
    return words or cell("None named.")
