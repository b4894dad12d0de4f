"""The first part, which goes into a protocol as it is. What was not given is left out."""

from collections.abc import Iterator

from ...cards.wording import join
from ..content.credit import byline, the
from ..content.records import Limitation, Report
from .blocks import Block, Bullets, Diagram, Heading, Paragraph, Span, Text, labelled, paragraph
from .covariates import covariates
from .left_out import left_out
from .literature import literature
from .plan import E_VALUE_REFERENCE, sensitivity_plan
from .quotes import quoted
from .residual import residual


def protocol_section(report: Report, diagram: Diagram | None) -> Iterator[Block]:
    yield from _estimand(report)
    yield from _selection(report)
    yield from covariates(report)
    yield from literature(report)
    yield from left_out(report)
    yield from residual(report)
    yield from sensitivity_plan(report)
    yield from _limitations(report)
    yield from (Heading("Use of AI"), paragraph(report.ai_summary))
    if diagram:  # It can take a page, and would leave half of one blank if it came earlier.
        yield from (Heading("Causal diagram"), diagram)
    yield from _references(report)


def _estimand(report: Report) -> Iterator[Block]:
    if not (report.exposure and report.outcome):
        return
    estimand = report.estimand
    exposure = _introduce(report.exposure, estimand.exposure_short, estimand.exposure_column)
    outcome = _introduce(report.outcome, estimand.outcome_short, estimand.outcome_column)
    yield Heading("Estimand")
    sentences = [f"The study estimates the total effect of {exposure} on {outcome}."]
    if estimand.inferred:
        which = (
            f"{estimand.inferred[0]}'s column is" if len(estimand.inferred) == 1 else "columns are"
        )
        sentences.append(f"The {which} inferred from the codebook's labels, and must be checked.")
    yield paragraph(" ".join(sentences))
    facts = {
        "Comparator": estimand.comparator,
        "Effect measure": estimand.effect_measure,
        "Population": report.population,
        "Time zero": report.time_zero,
    }
    yield from (labelled(f"{label}:", text) for label, text in facts.items() if text)
    if estimand.proposed and estimand.proposed_by and estimand.ground:
        source = (
            "a language model"
            if estimand.proposed_by.kind == "model"
            else the(estimand.proposed_by)
        )
        yield paragraph(
            f"The wording of the {join(estimand.proposed)} came from {source}, and was accepted "
            f"by {the(estimand.ground.by)}."
        )


def _introduce(name: str, short: str, column: str) -> str:
    asides = [short] if short not in ("", name) else []
    asides += [f"column {column}"] if column not in ("", name) else []
    return f"{name} ({'; '.join(asides)})" if asides else name


def _selection(report: Report) -> Iterator[Block]:
    yield Heading("Selection of confounders")
    # The alarms are said again, so that they travel with a paragraph that is copied.
    yield paragraph(" ".join((*report.alarms, report.procedure)))
    if report.sets:
        yield paragraph(report.finding)
    else:
        yield labelled(f"{report.headline}.", " ".join(report.remarks))


def _limitations(report: Report) -> Iterator[Block]:
    yield Heading("Limitations")
    if confirmed := [each for each in report.limitations if each.confirmed]:
        yield paragraph("The review accepted these limitations of the design.")
        yield Bullets([*map(_limitation, confirmed)])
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
    yield paragraph(report.reference)
    if report.sets:
        yield paragraph(E_VALUE_REFERENCE)
    for citation in report.citations:
        note = [Span(" "), Span(citation.note, "strong")] if citation.note else []
        yield Paragraph([Span(f"[{citation.number}] {citation.text}"), *note])
    provenance = f"Every question and decision is in a log whose last hash is {report.last_hash}."
    yield Paragraph([Span(provenance, "muted")])
