"""What every kind of row provides."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Annotated, Self, get_args

from ..record import Record
from .fields import Input, inputs
from .variables import Variable

Details = list[tuple[str, str]]

Reason = Annotated[str, Input("Reason", "prose", "optional")]
PrintedReason = Annotated[str, Input("Reason", "prose", "printed in the report", required=True)]


def choice(label: str, values: object) -> Input:
    """Asks for one of the values of a Literal."""
    return Input(label, "choice", options={value: value for value in get_args(values)})


class Statement(Record):
    """What every kind of row provides."""

    @property
    @abstractmethod
    def headline(self) -> str:
        """What it says, in a line."""

    @abstractmethod
    def _details(self, designing: bool) -> Details: ...

    def details(self, designing: bool = False) -> Details:
        """The rest of what it says, as (label, text)."""
        return [(label, text) for label, text in self._details(designing) if text]

    @property
    def variables(self) -> tuple[Variable, ...]:
        """The variables that it describes."""
        found: list[Variable] = []
        for key, asked in inputs(type(self)).items():
            if asked.widget == "variable":
                found.append(getattr(self, key))
            elif asked.widget == "variables":
                found += getattr(self, key)
        return tuple(found)

    @property
    def outlasts_doubt(self) -> bool:
        """Whether it stands even if the reviewer is unsure of it."""
        return False

    def map_variables(self, change: Callable[[Variable], Variable]) -> Self:
        changed: dict[str, object] = {}
        for key, asked in inputs(type(self)).items():
            if asked.widget == "variable":
                changed[key] = change(getattr(self, key))
            elif asked.widget == "variables":
                changed[key] = tuple(map(change, getattr(self, key)))
        return self.model_copy(update=changed)
