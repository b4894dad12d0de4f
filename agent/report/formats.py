"""The formats of a report. Cheap to import: a writer is loaded when it is used."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError

if TYPE_CHECKING:
    from ..review.state import State


@dataclass(frozen=True)
class Format:
    suffix: str
    media_type: str
    label: str


_OFFICE = "application/vnd.openxmlformats-officedocument"

FORMATS: Mapping[str, Format] = {
    "md": Format(".md", "text/markdown; charset=utf-8", "Markdown"),
    "html": Format(".html", "text/html; charset=utf-8", "Web page"),
    "docx": Format(".docx", f"{_OFFICE}.wordprocessingml.document", "Word document"),
    "csv": Format(".csv", "text/csv; charset=utf-8", "Decisions, for Excel"),
    "json": Format(".json", "application/json", "JSON"),
    "dagitty": Format(".dagitty", "text/plain; charset=utf-8", "Working graph, for dagitty"),
    "svg": Format(".svg", "image/svg+xml", "Causal diagram, SVG"),
    "png": Format(".png", "image/png", "Causal diagram, PNG"),
    "ris": Format(".ris", "application/x-research-info-systems", "References, RIS"),
    "r": Format(".R", "text/plain; charset=utf-8", "R script"),
    "py": Format(".py", "text/plain; charset=utf-8", "Python script"),
    "xlsx": Format(".xlsx", f"{_OFFICE}.spreadsheetml.sheet", "Sheet for co-authors"),
}


_DOCUMENTS, _SCRIPTS = ("md", "html", "docx"), ("r", "py")


def render(
    state: State, format: str, *, appendix: bool = True, others: Sequence[State] = ()
) -> bytes:
    """The report of `state`, and of any `others` that are further outcomes of its protocol.

    Without `appendix`, a document is its protocol section alone. An export has no parts.
    """
    if format not in FORMATS:
        raise InputError(f"There is no report format {format!r}. Use one of {', '.join(FORMATS)}.")
    if others and format not in (*_DOCUMENTS, *_SCRIPTS):
        raise InputError(
            f"The format {format} takes one log. Several make one {', '.join(_DOCUMENTS)}, "
            f"{' or '.join(_SCRIPTS)}."
        )
    if format in _DOCUMENTS:
        return _document([state, *others], format, appendix)
    if format in _SCRIPTS:
        return _script([state, *others], format).encode()
    return _export(state, format)


def _document(states: Sequence[State], format: str, appendix: bool) -> bytes:
    from .causal.from_review import build_diagram
    from .content.disagreements import find_disagreements
    from .content.report import build_reports, result_graph
    from .document.parts import Backing, write_document
    from .script.from_review import design_of
    from .script.settings import purposes
    from .working_graph.picture import lay_out
    from .writers import html, markdown

    disagreements, reports = find_disagreements(states), build_reports(states)
    backings = []
    for state, report in zip(states, reports, strict=True) if appendix else ():
        graph = result_graph(state)
        figure = lay_out(graph, *state.ends) if graph else None
        backings.append(Backing(purposes(design_of(state, report)), figure))
    diagram = build_diagram(states[0], labelled=True)
    document = write_document(reports, diagram, backings, disagreements)
    if format == "docx":
        from .writers.word import to_docx

        return to_docx(document)
    return html.to_html(document) if format == "html" else markdown.to_markdown(document)


def _script(states: Sequence[State], format: str) -> str:
    from .content.disagreements import describe_disagreements, find_disagreements
    from .script.from_review import design_of
    from .script.writing import write_joint_script, write_script

    if not states[1:]:
        return write_script(design_of(states[0]), format)
    cautions = describe_disagreements(find_disagreements(states))
    return write_joint_script({s.study.outcome: design_of(s) for s in states}, format, cautions)


def _export(state: State, format: str) -> bytes:
    if format in ("svg", "png"):
        from .causal.files import render_diagram

        return render_diagram(state, format)
    if format == "ris":
        from .content.citations import Citations

        return Citations(state).to_ris().encode(errors="replace")
    if format == "xlsx":
        from .writers.sheet import to_xlsx

        return to_xlsx(state)
    from .content.report import build_report
    from .writers import csv, dagitty

    report = build_report(state, with_graph=format != "csv")
    if format == "json":
        fields = json.dumps(report.model_dump(), ensure_ascii=False, indent=2)
        return f"{fields}\n".encode(errors="backslashreplace")
    return csv.to_csv(report) if format == "csv" else dagitty.to_dagitty(report)
