"""A report's two parts: a section for the protocol, and an appendix that backs it."""

from ...review.state import State
from ..causal.from_review import build_diagram
from ..causal.layout import draw
from ..causal.wording import write_caption
from ..content.records import Report
from ..working_graph.picture import Figure
from .appendix import Appendix
from .blocks import Diagram, Document
from .protocol import protocol_section


def diagram_block(state: State) -> Diagram | None:
    """None while there is nothing to draw but the exposure and the outcome."""
    diagram = build_diagram(state)
    if diagram is None or not diagram.covariates:
        return None
    return Diagram(draw(diagram), write_caption(diagram))


def write_document(
    report: Report,
    *,
    diagram: Diagram | None = None,
    working_graph: Figure | None = None,
    appendix: bool = True,
) -> Document:
    blocks = [*protocol_section(report, diagram)]
    if appendix:
        blocks += Appendix(report).blocks(working_graph)
    exposure = report.estimand.exposure_short or report.exposure
    outcome = report.estimand.outcome_short or report.outcome
    effect = f"{exposure} and {outcome}" if exposure and outcome else "untitled study"
    title = f"Confounder selection: {report.title or effect}"
    return Document(title, report.alarms, report.ended, blocks)
