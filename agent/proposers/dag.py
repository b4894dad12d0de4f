"""What a known diagram says about causes and mediators. Knows nothing of cards or reviews."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import lru_cache

from ..cards.wording import listing, quote
from ..errors import InputError
from ..study.diagram import Diagram, parse_diagram
from ..study.study import Column, Study

Path = tuple[str, ...]

_MAX_BRANCHES = 5000


class Dag:
    """A diagram in which each `<->` has become a hidden cause with a name of its own."""

    def __init__(self, diagram: Diagram) -> None:
        import networkx as nx

        self.diagram = diagram
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.graph.add_nodes_from(diagram.nodes)
        self.graph.add_edges_from(diagram.directed)
        self.hidden = set(diagram.latent)
        for a, b in diagram.bidirected:
            name = f"hidden cause of {a} and {b}"
            while name in self.graph:
                name += "′"
            self.graph.add_edges_from([(name, a), (name, b)])
            self.hidden.add(name)
        self.depth = {name: i for i, name in enumerate(nx.topological_sort(self.graph))}

    def affected_by(self, *names: str) -> set[str]:
        import networkx as nx

        return {below for name in names for below in nx.descendants(self.graph, name)}

    def with_all_kept(self, censoring: str, exposure: str) -> "Dag":
        """The diagram for the first of two searches, in which no path runs into `censoring`.

        Its one cause is made the exposure, so that nothing that it affects can be adjusted for.
        """
        drawn = self.diagram
        directed = (
            *(edge for edge in drawn.directed if edge[1] != censoring),
            (exposure, censoring),
        )
        bidirected = tuple(edge for edge in drawn.bidirected if censoring not in edge)
        return Dag(replace(drawn, directed=directed, bidirected=bidirected))

    def paths_into(self, targets: Iterable[str], blocked: Collection[str]) -> dict[str, Path]:
        """Each cause of a target that `blocked` leaves open, with a shortest path from it."""
        paths: dict[str, Path] = {name: (name,) for name in targets if name in self.graph}
        queue = list(paths)
        for node in queue:
            for parent in self.graph.pred[node]:
                if parent not in blocked and parent not in paths:
                    paths[parent] = (parent, *paths[node])
                    queue.append(parent)
        return {name: path for name, path in paths.items() if len(path) > 1}

    def is_apart(self, a: str, b: str, held: Collection[str]) -> bool:
        """Whether no path between the two is open."""
        import networkx as nx

        given = {name for name in held if name in self.graph} - {a, b}
        return bool(nx.is_d_separator(self.graph, {a}, {b}, given))

    def find_cuts(
        self, cause: str, target: str, held: frozenset[str], unusable: Collection[str]
    ) -> Iterator[frozenset[str] | None]:
        """Each minimal set that, with `held`, blocks `cause` from `target`; None if it gives up."""

        def open_path(cut: frozenset[str]) -> Path | None:
            return self.paths_into([target], held | cut).get(cause)

        if open_path(frozenset(self.graph).difference(unusable, [cause])):
            return
        found: list[frozenset[str]] = []
        stack, seen = [frozenset[str]()], set[frozenset[str]]()
        while stack:
            cut = stack.pop()
            if cut in seen or any(other <= cut for other in found):
                continue
            seen.add(cut)
            if len(seen) > _MAX_BRANCHES:
                yield None
                return
            if path := open_path(cut):
                stack += [cut | {name} for name in reversed(path[1:-1]) if name not in unusable]
                continue
            for name in sorted(cut):
                if not open_path(cut - {name}):
                    cut -= {name}
            found.append(cut)
            yield cut

    def find_smallest_cut(
        self, cause: str, target: str, held: frozenset[str], unusable: Collection[str]
    ) -> frozenset[str]:
        """A smallest of the sets that `find_cuts` gives, of which there must be one."""
        import networkx as nx

        # Each variable becomes an edge, which only a usable one lets the flow cut.
        flow: nx.DiGraph[tuple[str, str]] = nx.DiGraph()
        for name in self.paths_into([target], held):
            cuttable = {} if name in unusable else {"capacity": 1}
            flow.add_edge((name, "in"), (name, "out"), **cuttable)
            flow.add_edges_from(((name, "out"), (child, "in")) for child in self.graph.succ[name])
        _, (near, far) = nx.minimum_cut(flow, (cause, "out"), (target, "in"))
        return frozenset(name for name, end in near if end == "in" and (name, "out") in far)

    def check(
        self, exposure: str, outcome: str, adjusted: Collection[str] = (), named: Iterable[str] = ()
    ) -> None:
        """Raise InputError if this diagram cannot speak about these variables."""
        for name in (exposure, outcome, *adjusted, *named):
            if name not in self.diagram.nodes:
                close = get_close_matches(name, self.diagram.nodes, cutoff=0.5)
                hint = f" Did you mean {listing(close, 'or')}?" if close else ""
                raise InputError(f"The diagram has no variable {quote(name)}.{hint}")
        if hidden := sorted(self.hidden.intersection(adjusted)):
            raise InputError(
                f"The diagram marks {listing(hidden)} as unobserved: no set can hold it."
            )
        if exposure in self.affected_by(outcome):
            raise InputError(
                f"In the diagram the outcome {quote(outcome)} causes the exposure "
                f"{quote(exposure)}, which no adjustment can repair. Are they the wrong way round?"
            )


@lru_cache(maxsize=8)
def read_dag(text: str) -> Dag:
    return Dag(parse_diagram(text))


def drawn_names(study: Study) -> tuple[str, ...]:
    """The variables of the study's diagram, if it has one."""
    return read_dag(study.diagram).diagram.nodes if study.diagram else ()


@lru_cache(maxsize=8)
def drawn_columns(diagram: str, codebook: tuple[Column, ...]) -> dict[str, str]:
    """Each measured variable of a diagram, with the column of the same name or label, or ""."""
    if not diagram:
        return {}

    def key(text: str) -> str:
        return "".join(filter(str.isalnum, text.casefold()))

    dag = read_dag(diagram)
    measured = [node for node in dag.diagram.nodes if node not in dag.hidden]
    names = {column.name for column in codebook}
    matched = {node: node for node in measured if node in names}
    free = [column for column in reversed(codebook) if column.name not in matched]
    alike = {key(c.label): c.name for c in free} | {key(c.name): c.name for c in free}
    for node in measured:
        column = alike.get(key(node), "") if key(node) else ""
        matched.setdefault(node, "" if column in matched.values() else column)
    return {node: matched[node] for node in measured}
