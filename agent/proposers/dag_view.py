"""A diagram as one review sees it: its variables may have been renamed or described anew."""

from itertools import pairwise

from ..cards.rows import CauseRow
from ..cards.variables import Measured, Variable
from ..cards.wording import listing, quote
from .base import Brief
from .dag import Path, read_dag


class DagView:
    """A name is as it is drawn in the diagram, or as it is shown in the review."""

    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.dag = read_dag(brief.study.diagram)
        self._drawn = dict(brief.aliases)
        # In a format 1 log, an edit gave a cause another name without saying so.
        for correction in brief.corrections:
            old, new = correction.before, correction.after
            edited = correction.action == "edit"
            if not (edited and isinstance(old, CauseRow) and isinstance(new, CauseRow)):
                continue
            if new.variable.name not in self.dag.graph:
                self._drawn[new.variable.name] = self.as_drawn(old.variable.name)
        self._shown = {drawn: shown for shown, drawn in self._drawn.items()}
        self.ends = self.as_drawn(brief.study.exposure), self.as_drawn(brief.study.outcome)
        if brief.censoring:
            self.dag = self.dag.with_all_kept(self.as_drawn(brief.censoring), self.ends[0])

    def as_drawn(self, name: str) -> str:
        return self._drawn.get(name, name)

    def as_shown(self, name: str) -> str:
        return self._shown.get(name, name)

    def gaps(self, *names: str) -> str:
        missing = [name for name in names if name not in self.dag.graph]
        return f" It does not contain {listing(missing)}: judge that yourself." if missing else ""

    def variable(self, name: str) -> Variable:
        if known := self.brief.variables.get(self.as_shown(name)):
            return known.model_copy(update={"name": name})
        measured: Measured = "no" if name in self.dag.hidden else "yes"
        column = self.brief.drawn_columns.get(self.as_shown(name))
        return Variable(
            name=name,
            meaning=self.dag.diagram.labels.get(name, ""),
            measured=measured,
            columns=(column,) if column else (),
        )

    def why(self, path: Path) -> str:
        reasons = [self.dag.diagram.reasons.get(edge) for edge in pairwise(path)]
        if all(reasons):
            return " ".join(filter(None, reasons))
        return f"The diagram has {' → '.join(quote(self.as_shown(name)) for name in path)}."
