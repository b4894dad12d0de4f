"""The first part, which goes into a protocol as it is. What was not given is left out."""

from collections.abc import Iterator

from ...cards.wording import join
from ..causal.diagram import CausalDiagram
from ..content.credit import byline, deciders, the
from ..content.records import Estimand, Limitation, Report
from ..text import series
from .analysis import planned_analyses
from .blocks import Block, Bullets, Heading, Paragraph, Span, Text, labelled, led, paragraph
from .covariates import covariates
from .left_out import left_out
from .literature import literature
from .plan import E_VALUE_REFERENCE, sensitivity_plan
from .quotes import quoted
from .residual import residual
from .selection import who_is_analysed
from .stated import stated


def protocol_section(report: Report, diagram: CausalDiagram | None) -> Iterator[Block]:
    yield from _estimand(report)
    yield from stated(report)
    yield from _selection(report)
    yield from covariates(report)
    yield from literature(report)
    yield from left_out(report)
    yield from residual(report)
    yield from who_is_analysed(report)
    yield from planned_analyses(report)
    yield from sensitivity_plan(report)
    yield from _limitations(report)
    yield from (Heading("Use of AI"), paragraph(report.ai_summary))
    # The diagram can take a page, and would leave half of one blank if it came earlier.
    if diagram and diagram.covariates:
        yield from (Heading("Causal diagram"), diagram)
    yield from _references(report)


def _estimand(report: Report) -> Iterator[Block]:
    if not (report.exposure and report.outcome):
        return
    estimand = report.estimand
    exposure = _introduce(report.exposure, estimand.exposure_short, estimand.exposure_column)
    outcome = _introduce(report.outcome, estimand.outcome_short, estimand.outcome_column)
    yield Heading("Estimand")
    among = ", among those selected" if report.held_fixed else ""
    kept = (
        ", had nobody been lost to follow-up" if report.censoring and report.censoring.sets else ""
    )
    yield paragraph(
        f"The study estimates the total effect of {exposure} on {outcome}{among}{kept}."
    )
    facts = {
        "Comparator": estimand.comparator,
        "Effect measure": "odds ratio" if report.case_control else estimand.effect_measure,
        "Population": report.population,
        "Time zero": report.time_zero,
    }
    given = [led(f"{label}:", text) for label, text in facts.items() if text]
    if given:
        yield Bullets(given)
    if origins := " ".join(_origins(estimand)):
        yield paragraph(origins)


def _origins(estimand: Estimand) -> Iterator[str]:
    if estimand.proposed and (source := estimand.proposed_by) and estimand.ground:
        author = "a language model" if source.kind == "model" else the(source)
        yield (
            f"The wording of the {join(estimand.proposed)} came from {author}, and was accepted "
            f"by {the(estimand.ground.by)}."
        )
    if len(estimand.inferred) == 1:
        yield f"The {estimand.inferred[0]}'s column is inferred from its label, and needs checking."
    elif estimand.inferred:
        yield "Both columns are inferred from their labels, and need checking."


def _introduce(name: str, short: str, column: str) -> str:
    asides = [short] if short not in ("", name) else []
    asides += [f"column {column}"] if column not in ("", name) else []
    return f"{name} ({'; '.join(asides)})" if asides else name


def _selection(report: Report) -> Iterator[Block]:
    yield Heading("Selection of confounders")
    yield paragraph(report.procedure)
    if report.sets:
        yield paragraph(report.finding)
        close = (each.brief for assumption in report.assumptions for each in assumption.closest)
        if names := series(dict.fromkeys(close)):
            yield paragraph(f"Considered, and judged not to be material common causes: {names}.")
    else:
        yield labelled(f"{report.headline}.", " ".join(report.remarks))


def _limitations(report: Report) -> Iterator[Block]:
    yield Heading("Limitations")
    if confirmed := [each for each in report.limitations if each.confirmed]:
        by = deciders(each.ground for each in confirmed)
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
        yield Paragraph([Span(f"{_introduce_remark(remark)} "), *quoted(remark.text)])
    yield paragraph(report.limits)


def _limitation(limitation: Limitation) -> Text:
    title, text = limitation.title, limitation.text
    if title is None:
        return quoted(text)
    credit = [] if byline(title) == byline(text) else [Span(f" {byline(title)}", "muted")]
    return [Span(f"{title.text.removesuffix('.')}.", "strong"), *credit, Span(" "), *quoted(text)]


def _introduce_remark(remark: Limitation) -> str:
    if remark.text.author.kind != "model":
        return "These remarks were recorded with the estimand."
    return (
        "The model made these remarks in framing the estimand. They were not reviewed one by one, "
        "so none is a confirmed limitation."
    )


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
