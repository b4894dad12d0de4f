"""From where a search stands to what may be claimed. Claims nothing without a proof."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from .chains import find_chain, shrink
from .graph import WorkingGraph
from .knowledge import Arc, Knowledge
from .result import Link, Result, Status


def conclude(known: Knowledge, graphs: Sequence[WorkingGraph], exhausted: bool) -> Result:
    """`graphs` are those of the sets found, or else the working graph alone."""
    # A later answer can contradict an earlier one, so each proof must hold as of now.
    graphs = [graph.refreshed() for graph in graphs]
    fixed = known.goal.fixed
    certificates = tuple(
        replace(graph.certificate, members=graph.members - fixed, held_fixed=fixed)
        for graph in graphs
        if graph.certificate
    )
    if not certificates:
        return conclude_without_a_set(known, graphs[0])
    proven = [graph for graph in graphs if graph.certificate and not known.goal.audit]
    return Result(
        status=Status.CONDITIONAL if known.set_aside else Status.SUFFICIENT,
        certificates=certificates,
        minimal=tuple(g.members - fixed for g in proven if shrink(known, g.held) == g.held),
        complete=exhausted and len(certificates) == len(graphs),
        working_set=certificates[0].members,
        set_aside=known.set_aside,
    )


def conclude_without_a_set(known: Knowledge, graph: WorkingGraph) -> Result:
    goal, held = known.goal, graph.held
    stuck = find_chain(
        known,
        held,
        lambda arc: arc.pair <= held and known.is_settled(arc) and not known.blockers(arc),
    )
    chain = stuck or find_chain(known, held, lambda arc: arc.pair <= held and arc.is_open(held))
    none_exists = bool(stuck) and not goal.audit
    cut = graph.crossing(graph.outcome_side or frozenset({goal.outcome}))
    return Result(
        status=Status.NONE_EXISTS if none_exists else Status.OPEN,
        complete=none_exists,
        working_set=graph.members - goal.fixed,
        open_pairs=tuple(pair for pair in cut if frozenset(pair) not in graph.cleared),
        chain=_links(chain, goal.exposure, goal.outcome),
        set_aside=known.set_aside,
    )


def _links(chain: Sequence[Arc], start: str, end: str) -> tuple[Link, ...]:
    """A chain of arcs among held variables, read from `start`: one link for each cause."""
    reaches: dict[str, set[str]] = defaultdict(set)
    for arc in chain:
        reaches[arc.cause] |= arc.pair
    links: list[Link] = []
    onward = [*reaches.values(), {end}][1:]
    for (cause, here), there in zip(reaches.items(), onward, strict=True):
        stop = min(here & there)
        links.append(Link(start, cause, stop))
        start = stop
    return tuple(links)
