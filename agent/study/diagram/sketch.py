"""A diagram while it is being read, whatever its format."""

from collections import defaultdict

from ...errors import InputError
from .model import Diagram

MAX_ARROWS = 100_000


class Sketch:
    """Grows statement by statement. Its dictionaries double as ordered sets."""

    def __init__(self, *, limited: bool = True) -> None:
        self.nodes: dict[str, None] = {}
        self.directed: dict[tuple[str, str], None] = {}
        self.bidirected: dict[tuple[str, str], None] = {}
        self.marked: dict[str, dict[str, None]] = defaultdict(dict)
        self.labels: dict[str, str] = {}
        self.reasons: dict[tuple[str, str], str] = {}
        self.warnings: list[str] = []
        self._limited = limited
        self._steps = 0

    def add_edge(self, left: str, arrow: str, right: str, reason: str | None = None) -> None:
        """Draw `->`, `<-` or `<->`."""
        self.count_step()
        self.nodes.update({left: None, right: None})
        if arrow == "<->":
            edges, edge = self.bidirected, (min(left, right), max(left, right))
        else:
            edges, edge = self.directed, (left, right) if arrow == "->" else (right, left)
        edges[edge] = None
        if reason:
            self.reasons[edge] = reason

    def has_role(self, name: str) -> bool:
        return any(name in names for names in self.marked.values())

    def count_step(self) -> None:
        """A few lines can join two large groups, so a short file can hold a vast diagram."""
        self._steps += 1
        if self._limited and self._steps > MAX_ARROWS:
            raise InputError(
                f"The diagram is over the limit of {MAX_ARROWS:,} arrows and marks. "
                "Keep the part that bears on the exposure and the outcome."
            )

    def finish(self) -> Diagram:
        """Raises InputError if there is no variable, or a cycle."""
        if not self.nodes:
            raise no_diagram()
        self._require_acyclic()
        return Diagram(
            nodes=tuple(self.nodes),
            directed=tuple(self.directed),
            bidirected=tuple(self.bidirected),
            exposures=tuple(self.marked["exposure"]),
            outcomes=tuple(self.marked["outcome"]),
            adjusted=tuple(self.marked["adjusted"]),
            selected=tuple(self.marked["selected"]),
            latent=frozenset(self.marked["latent"]),
            labels=self.labels,
            reasons=self.reasons,
            warnings=tuple(self.warnings),
        )

    def _require_acyclic(self) -> None:
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph(list(self.directed))
        graph.add_edges_from((a, b) for a, b in self.bidirected if a == b)
        if not nx.is_directed_acyclic_graph(graph):
            cycle = [edge[0] for edge in nx.find_cycle(graph)]
            raise InputError(
                f"The diagram has a cycle: {' -> '.join([*cycle, cycle[0]])}. Remove one of these "
                "arrows, or split a variable into an earlier and a later one."
            )


def no_diagram() -> InputError:
    return InputError("No diagram was found. It should look like: dag { X <- Z -> Y }")


def too_deep() -> InputError:
    return InputError("The diagram's braces are nested too deeply. Flatten them.")
