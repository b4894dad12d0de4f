"""The working graph in dagitty's language, drawn so that dagitty accepts only what was proven.

The language has no comments, and dagitty drops a graph's attributes when it loads one. So whatever
a reader must see is a node, and whatever stands between a set and a proof is an open path.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import networkx as nx

from confsel.core import Status

from ...study.diagram.writing import identify, quoted
from ..content.records import Report
from ..text import one_line

NOTE = (
    "A working graph, not a full causal diagram. <-> joins pairs that are open or stuck. "
    "Each -> is an effect that was not ruled out, and is not a claim."
)
LEGEND = "Working graph: an arrow is not ruled out, and is not a claim"
UNCHECKED = "whatever the unreviewed answers missed"
CONDITIONAL = "CONDITIONAL: confounding remains through the latent causes set aside"
UNASKED = "common causes not ruled out"
UNASKED_OF_LOSS = "causes of dropping out not ruled out"
FOR_LOSS = "In the censoring weights alone."
_COLUMNS, _LARGE_GROUP = 4, 5

_Pair = tuple[str, str]


@dataclass(frozen=True)
class _Node:
    name: str
    mark: str
    remarks: dict[str, str] = field(default_factory=dict)
    effects: Sequence[str] = ()


def to_dagitty(report: Report) -> bytes:
    notices = list(_notices(report))
    is_framed = report.exposure and report.outcome
    pairs, groups = _gather(_confounded(report) if is_framed else [])
    hidden = [*_hidden_causes(report), *(_Node(UNASKED, "latent", effects=g) for g in groups)]
    members, ends = _members(report), _ends(report) if is_framed else []
    members += _selection(report, taken=[*hidden, *members]) if is_framed else []
    nodes = [*notices, *hidden, *members, *ends]
    # The review's variables come last, and keep their names if another node has the same.
    ids = identify([node.name for node in reversed(nodes)])[::-1]
    id_of = dict(zip((node.name for node in nodes), ids, strict=True))
    rows = _in_rows(notices, 1) + _in_rows(hidden, _COLUMNS) + _in_rows(members, _COLUMNS)
    rows += _in_rows(ends, 2)
    lines = [f'bb="-0.1,-0.5,1.1,{len(rows) + 0.5}"', *map(_declare, ids, nodes, _place(rows))]
    for cause, node in zip(ids, nodes, strict=True):
        lines += [f"{cause} -> {id_of[effect]}" for effect in node.effects]
    lines += [f"{id_of[a]} <-> {id_of[b]}" for a, b in pairs]
    return "\n".join(("dag {", *lines, "}\n")).encode(errors="backslashreplace")


def _notices(report: Report) -> Iterator[_Node]:
    """Latent and without arrows, so that they take no part in dagitty's analysis."""
    # The report's own words for a conditional result list every cause, and overrun the canvas.
    texts = [warning for warning in report.warnings if not warning.startswith("CONDITIONAL")]
    if report.status == Status.CONDITIONAL:
        texts.append(CONDITIONAL)
    if report.status == Status.NONE_EXISTS:
        texts.append(report.headline)
    yield from (_Node(one_line(text), "latent") for text in texts)
    remarks = {
        "warning": " ".join(report.warnings),
        "result": report.headline,
        "note": NOTE,
        "log": report.last_hash,
    }
    yield _Node(LEGEND, "latent", {key: text for key, text in remarks.items() if text})


def _hidden_causes(report: Report) -> Iterator[_Node]:
    """A cause set aside has the effects that its answers give it."""
    ends = report.exposure, report.outcome
    drawn = {*ends, *report.graph.members}
    for residual in report.residual:
        note = f"Set aside. Strength: {residual.strength}."
        # An effect through a variable that is not drawn may reach either end.
        effects = residual.affects if residual.affects and drawn >= {*residual.affects} else ends
        yield _Node(residual.cause, "latent", {"note": note}, effects)
    if report.sets and not report.reviewed:
        yield _Node(UNCHECKED, "latent", effects=ends)


def _members(report: Report) -> list[_Node]:
    # Without these arrows every member would be a collider, and dagitty would adjust for nothing.
    ends, consequences = (report.exposure, report.outcome), report.graph.consequences
    fixed = {each.name for each in report.criteria}
    return [
        _Node(
            name,
            "selected" if name in fixed else "adjusted",
            effects=(report.outcome,) if name in consequences else ends,
        )
        for name in report.graph.members
    ]


def _selection(report: Report, taken: Sequence[_Node]) -> list[_Node]:
    """Selection that may follow the exposure or the outcome, and what is known to drive it."""
    nodes = [_Node(name, "selected") for name in _on_outcome(report)]
    if loss := report.censoring:
        both = loss.variable, report.outcome
        hidden = [each.cause for each in loss.residual] if loss.sets else [UNASKED_OF_LOSS]
        nodes += (_Node(name, "latent", effects=both) for name in hidden)
        nodes += (_Node(name, "", {"note": FOR_LOSS}, both) for name in _for_loss(report))
        nodes.append(_Node(loss.variable, "selected"))
    return [node for node in nodes if all(node.name != other.name for other in taken)]


def _on_outcome(report: Report) -> tuple[str, ...]:
    return (*report.selected_on_outcome, *["case-control sampling"] * bool(report.case_control))


def _for_loss(report: Report) -> tuple[str, ...]:
    return report.censoring.sets[0] if report.censoring and report.censoring.sets else ()


def _ends(report: Report) -> list[_Node]:
    consequences = [name for name in report.graph.members if name in report.graph.consequences]
    consequences += [report.censoring.variable, *_for_loss(report)] if report.censoring else []
    return [
        _Node(report.exposure, "exposure", effects=(report.outcome, *consequences)),
        _Node(report.outcome, "outcome", effects=_on_outcome(report)),
    ]


def _confounded(report: Report) -> list[_Pair]:
    ends = report.exposure, report.outcome
    pairs = [*report.graph.stuck, *report.graph.open]
    linked: nx.Graph[str] = nx.Graph(pairs)
    linked.add_nodes_from(ends)
    if not report.sets and not nx.has_path(linked, *ends):
        pairs.append(ends)  # The cut is cleared, but a member is in doubt.
    return pairs


def _gather(pairs: Sequence[_Pair]) -> tuple[list[_Pair], list[list[str]]]:
    """The pairs that are left, and large groups in which every pair was confounded.

    One latent cause of 25 variables implies just what 300 two-headed arrows do, and can be read.
    """
    linked: nx.Graph[str] = nx.Graph(pairs)
    groups: list[list[str]] = []
    while True:
        group: list[str] = []
        for name in sorted(linked, key=lambda name: -len(linked[name])):
            if all(linked.has_edge(name, other) for other in group):
                group.append(name)
        if len(group) < _LARGE_GROUP:
            return [pair for pair in pairs if linked.has_edge(*pair)], groups
        groups.append(group)
        linked.remove_edges_from(combinations(group, 2))


def _in_rows(nodes: Sequence[_Node], most: int) -> list[int]:
    """How many go in each row."""
    return [len(nodes[start : start + most]) for start in range(0, len(nodes), most)]


def _place(rows: Sequence[int]) -> Iterator[str]:
    """Causes above their effects. Neighbours are staggered, since dagitty never wraps a name."""
    for level, size in enumerate(rows):
        is_last = level == len(rows) - 1
        for column in range(size):
            drop = 0.7 if is_last else column % 2 * 0.4
            yield f"{(column + 0.5) / size:.3f},{level + drop:.3f}"


def _declare(identifier: str, node: _Node, place: str) -> str:
    remarks = [f"{key}={quoted(one_line(text))}" for key, text in node.remarks.items()]
    attributes = ",".join(filter(None, [node.mark, f'pos="{place}"', *remarks]))
    return f"{identifier} [{attributes}]"
