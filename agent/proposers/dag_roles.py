"""The role that a diagram gives to a variable which the set leaves out, and why."""

from collections.abc import Callable, Collection

from ..cards.screened import Role
from ..cards.wording import listing, quote
from .dag import Dag, Path

_LONGEST_PATH = 6


class Roles:
    """`held` is the set with the exposure and outcome. `shown` gives a variable's present name."""

    def __init__(
        self, dag: Dag, ends: tuple[str, str], held: Collection[str], shown: Callable[[str], str]
    ) -> None:
        self._dag = dag
        self._ends = ends
        self._held = held
        self._shown = shown
        self._causes = {end: dag.paths_into([end], ends) for end in ends}
        self._open = {name: dag.paths_into([name], held) for name in held}
        self._affected = dag.affected_by(*ends)

    def of(self, name: str) -> tuple[Role, str]:
        exposure, outcome = self._ends
        if name not in self._dag.graph:
            return "unrelated", "The diagram does not have it."
        if name in self._affected:
            paths = self._dag.paths_into([name], ())
            return "consequence", self._has(paths.get(exposure) or paths[outcome])
        reached = [end for end in self._ends if name in self._causes[end]]
        if len(reached) == 2:
            return "covered", self._covered(name)
        if reached:
            role: Role = "exposure_cause" if reached == [exposure] else "outcome_cause"
            return role, self._has(self._causes[reached[0]][name])
        above = self._dag.paths_into([name], self._ends).keys()
        if all(above & self._causes[end].keys() for end in self._ends) and self._is_joint(name):
            return "collider", "It shares causes with both sides, so adjusting for it links them."
        return "unrelated", "No arrows lead from it to the exposure or the outcome."

    def is_on_a_back_door(self, name: str) -> bool:
        """Whether it is a common cause of the ends, or carries the effect of one to either."""
        common = set.intersection(*map(set, self._causes.values()))
        reaches_an_end = any(name in causes for causes in self._causes.values())
        return reaches_an_end and not common.isdisjoint(
            {name, *self._dag.paths_into([name], self._ends)}
        )

    def _is_joint(self, name: str) -> bool:
        """Whether arrows meet at it, or at a variable above it that affects neither end."""
        above = {name, *self._dag.paths_into([name], self._ends)}
        apart = above.difference(*self._causes.values())
        return any(self._dag.graph.in_degree(each) > 1 for each in apart)

    def _covered(self, name: str) -> str:
        for end in self._ends:
            if name not in self._open[end]:
                carriers = (
                    n for n in self._held if name in self._open[n] and n in self._causes[end]
                )
                through = listing(sorted(map(self._shown, carriers)))
                return (
                    f"It affects both, but all of its effect on {quote(self._shown(end))} passes "
                    f"through {through}, so it is not needed."
                )
        return "It affects both, and has been ruled on already."

    def _has(self, path: Path) -> str:
        is_long = len(path) > _LONGEST_PATH
        steps = [quote(self._shown(name)) for name in (path[:2] + path[-2:] if is_long else path)]
        if is_long:
            steps.insert(2, "…")
        return f"The diagram has {' → '.join(steps)}."
