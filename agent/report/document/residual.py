"""The protocol's account of the confounding that remains."""

from collections.abc import Iterator

from ...cards.rows import Direction
from ..content.records import Report, Residual
from ..text import series
from .blocks import (
    Block,
    Cell,
    Heading,
    cell,
    paragraph,
    strong,
    table,
)
from .quotes import quoted, shared_credit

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
            [quoted(each.reason, understood)] if each.reason else [],
            _proxies(report, each, understood),
        ]
        for each in causes
    ]
    yield table({"Cause": 19, "Likely bias": 15, "Why": 42, "Proxy": 24}, rows)


def _likely_bias(cause: Residual) -> str:
    strength = "Strength unknown" if cause.strength == "unknown" else cause.strength.capitalize()
    return f"{strength}; {_DIRECTIONS[cause.direction]}"


def _proxies(report: Report, cause: Residual, understood: str) -> Cell:
    first = report.sets[0] if report.sets else ()
    members = [c.name for c in report.covariates if cause.cause in c.proxy_for and c.name in first]
    words = [quoted(cause.proxy_quote, understood)] if cause.proxy_quote else []
    if members:
        return [*words, *cell(f"In the set: {series(members)}.")]
    if cause.proxy_columns:
        return [*words, *cell(f"Not in the set: {series(cause.proxy_columns)}.")]
    return words or cell("None named.")
