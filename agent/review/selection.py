"""Who is analysed: what is held fixed, loss to follow-up, and selection on the outcome."""

from collections.abc import Callable
from dataclasses import dataclass

from ..proposers.dag import Dag


@dataclass(frozen=True)
class Selection:
    restricted: tuple[str, ...] = ()
    """Held fixed by design, once the review has asked whether the exposure affects them."""
    lost: tuple[str, ...] = ()
    """Loss to follow-up. A review can go on only with one at most."""
    on_outcome: tuple[str, ...] = ()
    """Selection that the outcome affects, which no set mends."""

    @property
    def censoring(self) -> str:
        return next(iter(self.lost), "")

    def with_drawn(
        self, dag: Dag, ends: tuple[str, str], shown: Callable[[str], str]
    ) -> "Selection":
        """This, and each node that the diagram marks as selected, by what affects it."""
        if not (dag.diagram.selected and set(ends) <= set(dag.graph)):
            return self
        of_exposure, of_outcome = ({end} | dag.affected_by(end) for end in ends)
        marked = dag.diagram.selected
        fixed = (shown(name) for name in marked if name not in of_exposure | of_outcome)
        lost = (shown(name) for name in marked if name in of_exposure - of_outcome)
        return Selection(
            tuple(dict.fromkeys((*self.restricted, *(n for n in fixed if n not in self.lost)))),
            tuple(dict.fromkeys((*self.lost, *lost))),
            tuple(shown(name) for name in marked if name in of_outcome),
        )
