"""The protocol's opening: the question, its comparator and outcomes, and who is studied."""

from collections.abc import Iterator

from ...cards.wording import join
from ..content.credit import the
from ..content.records import Estimand, Report
from .blocks import Block, Bullets, Heading, Paragraph, Span, Text, led, paragraph
from .outcomes import Outcomes, merged


def estimand(outcomes: Outcomes) -> Iterator[Block]:
    first, *others = outcomes.values()
    if not (first.exposure and first.outcome):
        return
    yield Heading("Estimand")
    compared = first.estimand.comparator.removesuffix(".")
    against = f", compared with {compared}," if compared else ""
    effect = f"The study estimates the total effect of {first.exposure}{against} on"
    if others:
        yield paragraph(f"{effect} {len(outcomes)} outcomes.")
        yield Bullets([_outcome(number, report) for number, report in outcomes.items()])
    else:
        yield paragraph(f"{effect} {first.outcome}{_had_none_been_lost(first)}.")
    yield from merged(outcomes, lambda report: _facts(report, is_alone=not others))
    if origins := " ".join(_origins(outcomes)):
        yield Paragraph([Span(origins, "muted")], small=True)


def _had_none_been_lost(report: Report) -> str:
    return ", had nobody been lost to follow-up" * bool(report.censoring and report.censoring.sets)


def _measure(report: Report) -> str:
    return "odds ratio" if report.case_control else report.estimand.effect_measure


def _outcome(number: int, report: Report) -> Text:
    column, measure = report.estimand.outcome_column, _measure(report)
    sentences = [f"{report.outcome}{_had_none_been_lost(report)}."]
    sentences += [f"Recorded as: {report.labelled(column)}."] * bool(column)
    sentences += [f"Effect measure: {measure.removesuffix('.')}."] * bool(measure)
    return led(f"Outcome {number}:", " ".join(sentences))


def _facts(report: Report, is_alone: bool) -> Iterator[Block]:
    given = report.estimand
    facts = {
        "Population": report.population,
        "Time zero": report.time_zero,
        "Exposure recorded as": report.labelled(given.exposure_column),
        "Outcome recorded as": report.labelled(given.outcome_column) * is_alone,
        "Effect measure": _measure(report) * is_alone,
        "Secondary outcomes, reviewed separately": "; ".join(given.other_outcomes) * is_alone,
        "Still to be named": f"the column of {join(given.unnamed)}" * bool(given.unnamed),
    }
    yield Bullets([led(f"{label}:", text) for label, text in facts.items() if text])
    if len(given.inferred) == 1:
        end = given.inferred[0]
        yield paragraph(f"The {end}'s column is inferred from its label, and needs checking.")
    elif given.inferred:
        yield paragraph("Both columns are inferred from their labels, and need checking.")


def _origins(outcomes: Outcomes) -> Iterator[str]:
    for number, report in outcomes.items():
        if origin := _origin(report.estimand):
            yield origin if len(outcomes) == 1 else f"Outcome {number}: {origin}"


def _origin(given: Estimand) -> str:
    if not (given.proposed and (source := given.proposed_by) and given.ground):
        return ""
    author = "a language model" if source.kind == "model" else the(source)
    return (
        f"The wording of the {join(given.proposed)} came from {author}, and was accepted by "
        f"{the(given.ground.by)}."
    )
