"""The protocol's account of the confounding that remains."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ...cards.rows import describe_bias
from ..content.citations import describe_bearing
from ..content.records import Point, Report, Residual
from ..text import series
from .blocks import Block, Cell, Heading, Span, Text, cell, paragraph, strong, table
from .outcomes import Outcomes
from .quotes import italic, points


def residual(outcomes: Outcomes) -> Iterator[Block]:
    if not any(report.residual or report.sets for report in outcomes.values()):
        return
    yield Heading("Residual confounding")
    causes: dict[str, dict[int, Residual]] = defaultdict(dict)
    for number, report in outcomes.items():
        for each in report.residual:
            causes[each.cause][number] = each
    if not causes:
        yield paragraph(
            "No cause was set aside as residual confounding. Causes that the review did not "
            "identify, and error in measuring covariates, could still confound the estimate."
        )
        return
    these = "cause below" if len(causes) == 1 else f"{len(causes)} causes below"
    every = [each for judged in causes.values() for each in judged.values()]
    has_proxies = any(each.proxy or each.proxy_columns for each in every)
    reviews = "The review" if len(outcomes) == 1 else "Between them, the reviews"
    yield paragraph(
        f"{reviews} set aside the {these} as residual confounding."
        + " A proxy can remove only part of a cause's bias." * has_proxies
    )
    rows = []
    for name, judged in causes.items():
        number, first = next(iter(judged.items()))
        why, proxies = _reasons(outcomes, judged), _proxies(outcomes[number], first)
        rows.append([strong(name), _likely_bias(judged, len(outcomes)), why, proxies])
    yield table({"Cause": 18, "Likely bias": 18, "Why": 40, "Proxy": 26}, rows)


def _likely_bias(judged: Mapping[int, Residual], outcomes: int) -> Cell:
    biases = {
        number: describe_bias(each.strength, each.direction) for number, each in judged.items()
    }
    if len(biases) == outcomes and len(set(biases.values())) == 1:
        return cell(next(iter(biases.values())).capitalize())
    return cell(*(f"Outcome {number}: {bias}." for number, bias in biases.items()))


def _reasons(outcomes: Outcomes, judged: Mapping[int, Residual]) -> Cell:
    """One for each judgement of its bias, from the first outcome with that judgement."""
    firsts = {(each.strength, each.direction): n for n, each in reversed([*judged.items()])}
    lines: list[Text] = []
    for number in sorted(firsts.values()):
        lead = [Span(f"Outcome {number}: ")] * (len(outcomes) > 1)
        lines += ([*lead, *line] for line in _why(outcomes[number], judged[number]))
    return lines


def _why(report: Report, cause: Residual) -> Cell:
    findings = report.literature.findings if report.literature else ()
    numbers: dict[str, set[int]] = defaultdict(set)
    for each in findings:
        if each.name == cause.cause:
            bearing = describe_bearing(each.bearing, each.on, report.exposure, report.outcome)
            numbers[bearing].add(each.citation)
    sources = (Point(text=f"{text}.", citations=tuple(sorted(n))) for text, n in numbers.items())
    reason = [italic(cause.reason)] if cause.reason else []
    return [*reason, *points(sources)]


def _proxies(report: Report, cause: Residual) -> Cell:
    words = [italic(cause.proxy_quote)] if cause.proxy_quote else []
    if not report.sets:
        return words or cell(series(map(report.labelled, cause.proxy_columns)) or "None named.")
    members = (each for each in report.covariates if each.name in report.sets[0])
    if proxies := [
        report.called(each.name, each.columns) for each in members if cause.cause in each.proxy_for
    ]:
        return [*words, *cell(f"In the set: {series(proxies)}.")]
    if cause.proxy_columns:
        return [
            *words,
            *cell(f"Not in the set: {series(map(report.labelled, cause.proxy_columns))}."),
        ]
    return words or cell("None named.")
