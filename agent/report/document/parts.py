"""A report's two parts: a section for the protocol, and an appendix that backs it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..causal.diagram import CausalDiagram
from ..content.disagreements import Disagreement, describe_disagreements
from ..content.records import Report
from ..working_graph.picture import Figure
from .appendix import Appendix
from .blocks import Block, Document, Heading, paragraph
from .outcomes import Outcomes, which
from .protocol import protocol_section
from .requested import Purposes, requested


@dataclass(frozen=True)
class Backing:
    """What one outcome's appendix needs, beyond its report."""

    purposes: Purposes
    working_graph: Figure | None


def write_document(
    reports: Sequence[Report],
    diagram: CausalDiagram | None = None,
    backings: Sequence[Backing] = (),
    disagreements: Sequence[Disagreement] = (),
) -> Document:
    """The primary outcome comes first. Without `backings` there is no appendix."""
    outcomes, first = dict(enumerate(reports, 1)), reports[0]
    blocks = [*protocol_section(outcomes, diagram, disagreements)]
    blocks += _appendix(outcomes, backings) if backings else ()
    exposure = first.estimand.exposure_short or first.exposure
    outcome = first.estimand.outcome_short or first.outcome
    outcome = f"{len(reports)} outcomes" if reports[1:] else outcome
    effect = f"{exposure} and {outcome}" if exposure and outcome else "untitled study"
    title = f"Confounder selection: {first.title or effect}"
    alarms = [*describe_disagreements(disagreements), *_alarms(outcomes)]
    return Document(title, alarms, max(report.ended for report in reports), blocks)


def _alarms(outcomes: Outcomes) -> Iterator[str]:
    for alarm in dict.fromkeys(alarm for report in outcomes.values() for alarm in report.alarms):
        having = [number for number, report in outcomes.items() if alarm in report.alarms]
        yield alarm if len(having) == len(outcomes) else f"{alarm} This is so for {which(having)}."


def _appendix(outcomes: Outcomes, backings: Sequence[Backing]) -> Iterator[Block]:
    yield Heading("Appendix", new_page=True)
    yield paragraph(
        "Italics are quoted from the log, with their author in square brackets. Rows are "
        "listed at the end, and entries are lines of the log."
    )
    yield from requested(outcomes, [each.purposes for each in backings])
    question = 1
    for (number, report), backing in zip(outcomes.items(), backings, strict=True):
        blocks = Appendix(report, question).blocks(backing.working_graph)
        if len(outcomes) > 1:
            yield Heading(f"Outcome {number}: {report.outcome}", new_page=True)
            blocks = (_in_part(block, number) for block in blocks)
        yield from blocks
        question += len(report.exchanges)


def _in_part(block: Block, number: int) -> Block:
    """A question's heading is told apart by its own number."""
    if isinstance(block, Heading) and block.level == 2:
        return replace(block, part=str(number))
    return block
