"""A report's two parts: a section for the protocol, and an appendix that backs it."""

from ..causal.diagram import CausalDiagram
from ..content.records import Report
from ..working_graph.picture import Figure
from .appendix import Appendix
from .blocks import Document
from .protocol import protocol_section


def write_document(
    report: Report,
    *,
    diagram: CausalDiagram | None = None,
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
