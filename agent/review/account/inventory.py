"""What must be accounted for: the codebook's columns, and a diagram's measured variables."""

from collections.abc import Iterable, Sequence

from ...cards.names import fold
from ...cards.variables import Variable
from ...cards.wording import listing, quote
from ...proposers.dag import drawn_columns, drawn_names
from ..history import History


class Inventory:
    """A measured variable of the diagram that the codebook lacks counts as a column too."""

    def __init__(self, history: History) -> None:
        study = history.study
        self._required = history.required
        self._fixed = history.fixed
        self.designing = not (study.codebook or study.diagram)
        """With nothing to go by, each concept is its own column, and is yet to be collected."""
        self.codebook = {column.name: column for column in study.codebook}
        self.diagram_names = drawn_names(study)
        drawn = drawn_columns(study.diagram, study.codebook)
        shown = history.as_shown
        self.drawn_as = {column or shown(node): shown(node) for node, column in drawn.items()}
        """For each column that is a variable of the diagram, that variable's present name."""
        self.labels = {name: column.label for name, column in self.codebook.items()}
        self.labels |= {name: "" for name in self.drawn_as if name not in self.labels}
        self._named = {fold(name): name for name in reversed(self.labels)}
        self._named |= {name: column for column, name in self.drawn_as.items()}

    def columns_of(self, name: str, stated: Sequence[str] = ()) -> tuple[str, ...]:
        """Those of the `stated` columns that exist. A concept that states none goes by its name."""
        if stated:
            return tuple(column for column in stated if column in self.labels)
        if self.designing or name in self.labels:
            return (name,)
        column = self._named.get(name) or self._named.get(fold(name))
        return (column,) if column else ()

    def in_codebook(self, columns: Iterable[str]) -> tuple[str, ...]:
        return tuple(column for column in columns if column in self.codebook)

    def unknown(self, columns: Sequence[str]) -> str | None:
        missing = [column for column in columns if column not in self.codebook]
        return f"The codebook has no variable {listing(missing, 'or')}." if missing else None

    def unmatched(self, variable: Variable) -> str | None:
        """Why the codebook does not bear out `variable`."""
        if variable.name in self._fixed:
            return None
        if variable.columns:
            return self.unknown(sorted(variable.columns))
        if self.diagram_names or not (self.codebook and variable.is_adjustable):
            return None
        if variable.name in self._required and self.columns_of(variable.name):
            return None
        return f"Say which codebook variables measure {quote(variable.name)}."
