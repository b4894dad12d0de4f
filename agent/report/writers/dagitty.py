"""The working graph in dagitty's language, drawn so that dagitty accepts only what was proven."""

import re
from collections.abc import Collection

import networkx as nx

from ..content.records import Report
from ..text import one_line

NOTE = (
    "A working graph, not a full causal diagram. <-> joins pairs that are open or stuck. "
    "Each -> is an effect that was not ruled out, and is not a claim."
)
_RESERVED = ("graph", "node", "constructor", "__proto__")
"""Names that dagitty refuses, even in quotes."""


def to_dagitty(report: Report) -> bytes:
    # The language has no comments, so remarks are attributes of the graph.
    remarks = {
        "warning": " ".join(report.warnings),
        "result": report.headline,
        "note": NOTE,
        "log": report.last_hash,
    }
    lines = [f"{key}={_quoted(one_line(text))}" for key, text in remarks.items() if text]
    if report.exposure and report.outcome:
        lines += _statements(report)
    return "\n".join(("dag {", *lines, "}\n")).encode(errors="backslashreplace")


def _statements(report: Report) -> list[str]:
    graph, exposure, outcome = report.graph, report.exposure, report.outcome
    marks = {exposure: "exposure", outcome: "outcome"}
    marks |= dict.fromkeys(graph.members, "adjusted")
    # Without these arrows every member would be a collider, and dagitty would adjust for nothing.
    arrows = [(exposure, outcome)]
    for name in graph.members:
        arrows += [(exposure, name) if name in graph.consequences else (name, exposure)]
        arrows += [(name, outcome)]
    confounded = [*graph.stuck, *graph.open]
    linked: nx.Graph[str] = nx.Graph(confounded)
    linked.add_nodes_from(marks)
    if not report.sets and not nx.has_path(linked, exposure, outcome):
        confounded.append((exposure, outcome))  # The cut is cleared, but a member is in doubt.
    ids = _identify(marks)
    return [
        *(f"{ids[name]} [{mark}]" for name, mark in marks.items()),
        *(f"{ids[a]} -> {ids[b]}" for a, b in arrows),
        *(f"{ids[a]} <-> {ids[b]}" for a, b in confounded),
    ]


def _identify(names: Collection[str]) -> dict[str, str]:
    """Each name as it is, or else as near as dagitty allows while still differing from the rest."""
    ids: dict[str, str] = {}
    taken = {*names, *_RESERVED}
    for name in names:
        # A control character cannot be escaped, so its picture (␉) stands in.
        near = re.sub(r"[\0-\x1f\x7f]", lambda c: chr(0x2400 + min(ord(c[0]), 0x21)), name)
        while near in taken and (near != name or name in _RESERVED):
            near += "_"
        taken.add(near)
        ids[name] = _quoted(near)
    return ids


def _quoted(text: str) -> str:
    # A last backslash would escape the closing quote, so a line continuation follows it.
    tail = "\\\n" if text.endswith("\\") else ""
    return '"' + text.replace('"', '\\"') + tail + '"'
