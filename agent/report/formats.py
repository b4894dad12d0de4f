"""The formats of a report. Cheap to import: a writer is loaded when it is used."""

from __future__ import annotations

import json
from collections.abc import Mapping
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


_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

FORMATS: Mapping[str, Format] = {
    "md": Format(".md", "text/markdown; charset=utf-8", "Markdown"),
    "html": Format(".html", "text/html; charset=utf-8", "Web page"),
    "docx": Format(".docx", _WORD, "Word document"),
    "csv": Format(".csv", "text/csv; charset=utf-8", "Decisions, for Excel"),
    "json": Format(".json", "application/json", "JSON"),
    "dagitty": Format(".dagitty", "text/plain; charset=utf-8", "Working graph, for dagitty"),
    "svg": Format(".svg", "image/svg+xml", "Causal diagram, SVG"),
    "png": Format(".png", "image/png", "Causal diagram, PNG"),
    "ris": Format(".ris", "application/x-research-info-systems", "References, RIS"),
    "r": Format(".R", "text/plain; charset=utf-8", "R script"),
    "py": Format(".py", "text/plain; charset=utf-8", "Python script"),
}


def render(state: State, format: str, *, appendix: bool = True) -> bytes:
    """The report of `state`. Raises InputError for an unknown format.

    Without `appendix`, a document is its protocol section alone. An export has no parts.
    """
    if format not in FORMATS:
        raise InputError(f"There is no report format {format!r}. Use one of {', '.join(FORMATS)}.")
    if format in ("svg", "png"):
        from .causal.files import render_diagram

        return render_diagram(state, format)
    if format == "ris":
        from .content.citations import Citations

        return Citations(state).to_ris().encode(errors="replace")
    if format in ("r", "py"):
        from .script.from_review import design_of
        from .script.writing import write_script

        return write_script(design_of(state), format).encode()
    from .causal.from_review import build_diagram
    from .content.report import build_report, result_graph
    from .document.parts import write_document
    from .working_graph.picture import lay_out
    from .writers import csv, dagitty, html, markdown

    report = build_report(state, with_graph=format in ("json", "dagitty"))
    match format:
        case "json":
            fields = json.dumps(report.model_dump(), ensure_ascii=False, indent=2)
            return f"{fields}\n".encode(errors="backslashreplace")
        case "csv":
            return csv.to_csv(report)
        case "dagitty":
            return dagitty.to_dagitty(report)
    graph = result_graph(state) if appendix else None
    working_graph = lay_out(graph, *state.ends) if graph else None
    document = write_document(
        report, diagram=build_diagram(state), working_graph=working_graph, appendix=appendix
    )
    if format == "docx":
        from .writers.word import to_docx

        return to_docx(document)
    return html.to_html(document) if format == "html" else markdown.to_markdown(document)
