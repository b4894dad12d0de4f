"""The protocol's section on who is analysed: selection, sampling and loss to follow-up."""

from collections.abc import Iterator

from ...cards.wording import join
from ..content.records import Censoring, Covariate, Criterion, Report
from ..content.records.words import ON_EXPOSURE
from ..text import series
from .blocks import Block, Bullets, Cell, Heading, Span, Text, cell, labelled, led, strong, table
from .quotes import italic


def who_is_analysed(report: Report) -> Iterator[Block]:
    if not (report.criteria or report.late_criteria or report.case_control or report.censoring):
        return
    yield Heading("Who is analysed")
    if report.criteria:
        yield labelled(
            "Held fixed by design.",
            "The effect is that among those selected. The criteria below are assumed to be "
            "unaffected by the exposure and the outcome. The review asked about their causes as it "
            "did for the covariates, since selection can link them, but they are not adjusted for.",
        )
        yield Bullets([_criterion(report, each) for each in report.criteria])
    yield from (labelled("Caution.", text) for text in report.late_criteria)
    if design := report.case_control:
        matched = f" It is adjusted for the matching factors: {series(design.matched_on)}."
        yield labelled(
            "Case-control sampling.",
            "People were sampled by their outcome, which no set of covariates mends. So only an "
            "odds ratio is estimated, conditional on the covariates. This assumes that sampling is "
            "unrelated to the exposure, given the outcome and the covariates."
            + matched
            * bool(design.matched_on),
        )
    if report.censoring:
        yield from _loss(report, report.censoring)


def _criterion(report: Report, criterion: Criterion) -> Text:
    kept = f" ({join(criterion.columns)} is {join(criterion.keep)})"
    name = report.called(criterion.name, criterion.columns)
    lead = name + kept * bool(criterion.keep and criterion.columns)
    return [*led(f"{lead}.", ""), *italic(criterion.reason)]


def _loss(report: Report, loss: Censoring) -> Iterator[Block]:
    if not loss.sets:
        found = loss.finding if loss.status == "none_exists" else "Its search is unfinished."
        yield labelled("Loss to follow-up is not accounted for.", found)
        return
    further = "the variables below" if loss.sets[0] else ""
    given = join(filter(None, ("the exposure", "the covariates", further)))
    column = f" ({loss.column})" if loss.column else ""
    aside = ", apart from the causes set aside" if loss.status == "conditional" else ""
    yield labelled(
        "Loss to follow-up.",
        "The effect is that had nobody been lost. A second search asked what affects both staying "
        f"in the study{column} and the outcome. The weights for the exposure are multiplied by "
        f"weights for staying, given {given}. This assumes that nothing else materially affects "
        f"both{aside}, and that dropping out affects none of those variables."
        + " Those below may follow the exposure, so they are in no other model."
        * bool(further),
    )
    members = [each for each in loss.covariates if each.name in loss.sets[0]]
    rows = [
        [strong(each.name), cell("; ".join(map(report.labelled, each.columns))), _why(each)]
        for each in members
    ]
    if rows:
        yield table({"For the censoring weights": 26, "Measured by": 34, "Rationale": 56}, rows)
    if loss.doubtful:
        yield labelled("In doubt for these weights:", f"{series(loss.doubtful)}.")
    if loss.residual:
        yield labelled(
            "Set aside in that search.", "These may leave some bias from loss to follow-up:"
        )
        yield Bullets(
            [[*led(f"{each.cause}.", ""), *italic(each.reason)] for each in loss.residual]
        )


def _why(covariate: Covariate) -> Cell:
    lines: list[Text] = []
    for point in (each for each in covariate.why if not each.detail):
        claim = "Dropping out." if point.brief == ON_EXPOSURE else point.brief or point.text
        lines.append(
            [Span(f"{claim.removesuffix('.')}: "), *italic(point.reason)]
            if point.reason
            else [Span(claim)]
        )
    return lines
