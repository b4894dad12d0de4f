"""The first part, which goes into a protocol as it is. What was not given is left out."""

from collections.abc import Iterator, Sequence
from functools import partial

from ..causal.diagram import CausalDiagram
from ..content.ai_statement import write_ai_summary
from ..content.credit import deciders, written_by
from ..content.disagreements import Disagreement
from ..content.records import Limitation, Report
from ..text import series
from .analysis import grounds_of_plan, planned_analyses
from .blocks import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
    cell,
    labelled,
    paragraph,
    strong,
)
from .captions import captioned
from .covariates import against_the_list, covariates, unsourced
from .estimand import estimand
from .left_out import left_out
from .literature import literature
from .outcomes import Outcomes, merged, run_on
from .plan import E_VALUE_REFERENCE, sensitivity_plan
from .quotes import italic
from .residual import residual
from .selection import who_is_analysed
from .stated import stated


def protocol_section(
    outcomes: Outcomes, diagram: CausalDiagram | None, disagreements: Sequence[Disagreement]
) -> Iterator[Block]:
    reports = outcomes.values()
    limitations = [each for report in reports for each in report.limitations]
    yield from _disagreements(outcomes, disagreements)
    yield from estimand(outcomes)
    yield from captioned(merged(outcomes, stated), "Each of these")
    yield Heading("Selection of confounders")
    yield from run_on(outcomes, lambda report: report.steps)
    yield from merged(outcomes, _finding)
    if len({frozenset(report.sets[0]) for report in reports if report.sets}) > 1:
        yield paragraph("The outcomes do not all have the same set. The table gives each.")
    yield from run_on(outcomes, _closest)
    yield from captioned(covariates(outcomes))
    yield from merged(outcomes, unsourced)
    yield from against_the_list(outcomes)
    yield from merged(outcomes, literature)
    yield from captioned(merged(outcomes, partial(left_out, besides=_of_outcomes(outcomes))))
    yield from captioned(residual(outcomes))
    for part in (
        who_is_analysed,
        partial(planned_analyses, by=deciders(g for r in reports for g in grounds_of_plan(r))),
        sensitivity_plan,
        partial(_limitations, by=deciders(each.ground for each in limitations if each.confirmed)),
        _use_of_ai,
    ):
        yield from captioned(merged(outcomes, part))
    # The diagram can take a page, and would leave half of one blank if it came earlier.
    if diagram and diagram.covariates:
        yield from (Heading("Causal diagram"), diagram)
    yield from merged(outcomes, _references)


def _of_outcomes(outcomes: Outcomes) -> set[str]:
    """The columns of the outcomes. None need be listed as left out of another's set."""
    variables = (each for report in outcomes.values() for each in report.variables)
    return {each.name for each in variables if each.role == "outcome"}


def _disagreements(outcomes: Outcomes, found: Sequence[Disagreement]) -> Iterator[Block]:
    if found:
        yield Heading("Where the logs disagree")
        yield paragraph(
            "These are facts of the study. Settle each in its log, and write this again."
        )
        rows = [
            [strong(each.fact), *(cell(a or "not said") for a in each.answers)] for each in found
        ]
        yield Table({"Fact": 1} | {f"Outcome {number}": 1 for number in outcomes}, rows)


def _finding(report: Report) -> Iterator[Block]:
    if report.sets:
        yield paragraph(report.finding)
    else:
        yield labelled(f"{report.headline}.", " ".join(report.remarks))


def _closest(report: Report) -> Iterator[str]:
    close = (each.brief for assumption in report.assumptions for each in assumption.closest)
    if names := series(dict.fromkeys(close)):
        yield f"Considered, and judged not to be material common causes: {names}."


def _limitations(report: Report, by: str) -> Iterator[Block]:
    yield Heading("Limitations")
    if confirmed := [each for each in report.limitations if each.confirmed]:
        yield paragraph(f"Limitations of the design, as accepted by {by}:")
        yield Bullets([*map(_limitation, confirmed)])
        if any(each.is_attrition for each in confirmed):
            is_weighted = report.censoring and report.censoring.sets
            yield paragraph(
                "The analysis weights for loss to follow-up: see “Who is analysed”."
                if is_weighted
                else "The analysis does not weight for loss to follow-up."
            )
    for remark in (each for each in report.limitations if not each.confirmed):
        yield Paragraph([Span(f"{_introduce_remark(remark)} "), *italic(remark.text)])
    yield paragraph(report.limits)


def _limitation(limitation: Limitation) -> Text:
    title, text = limitation.title, limitation.text
    if title is None:
        return italic(text)
    words = f"{title.text.removesuffix('.')}."
    lead = italic(title.model_copy(update={"text": words}))
    is_shared = written_by(title) == written_by(text)
    return [*([Span(words, "strong")] if is_shared else lead), Span(" "), *italic(text)]


def _introduce_remark(remark: Limitation) -> str:
    if remark.text.author.kind != "model":
        return "These remarks were recorded with the estimand."
    return (
        "The model made these remarks in framing the estimand. They were not reviewed one by one, "
        "so none is a confirmed limitation."
    )


def _use_of_ai(report: Report) -> Iterator[Block]:
    yield Heading("Use of AI")
    has_citations = bool(report.literature and report.literature.findings)
    yield from map(paragraph, filter(None, write_ai_summary(report.usage, has_citations)))


def _references(report: Report) -> Iterator[Block]:
    yield Heading("References")
    lines: list[Text] = [[Span(report.reference)]]
    if report.sets:
        lines.append([Span(E_VALUE_REFERENCE)])
    for citation in report.citations:
        note = [Span(" "), Span(citation.note, "strong")] if citation.note else []
        lines.append([Span(f"[{citation.number}] {citation.text}"), *note])
    provenance = f"Every question and decision is in a log whose last hash is {report.last_hash}."
    lines.append([Span(provenance, "muted")])
    yield from (Paragraph(line, small=True) for line in lines)
