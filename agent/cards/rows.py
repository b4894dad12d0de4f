"""The statements that a card can hold. A row does not say who made it, or whether it is true."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Annotated, Literal, Self, get_args

from pydantic import Field

from ..record import Record
from .fields import NAME, Input, inputs
from .variables import Variable
from .wording import listing, quote

Strength = Literal["weak", "moderate", "strong", "unknown"]
Direction = Literal["upward", "downward", "unknown"]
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

    def map_variables(self, change: Callable[[Variable], Variable]) -> Self:
        changed: dict[str, object] = {}
        for key, asked in inputs(type(self)).items():
            if asked.widget == "variable":
                changed[key] = change(getattr(self, key))
            elif asked.widget == "variables":
                changed[key] = tuple(map(change, getattr(self, key)))
        return self.model_copy(update=changed)


def _described(variable: Variable, designing: bool) -> Details:
    return [("Meaning", variable.meaning), ("Status", variable.status(designing))]


def _listed(variables: tuple[Variable, ...], designing: bool) -> Details:
    return [(v.name, f"{v.meaning} ({v.status(designing)})".lstrip()) for v in variables]


class FrameRow(Statement):
    kind: Literal["frame"] = "frame"
    exposure: Annotated[str, NAME, Input("Exposure", required=True)]
    outcome: Annotated[str, NAME, Input("Outcome", required=True)]
    population: Annotated[str, Input("Population", "prose")] = ""
    time_zero: Annotated[str, Input("Time zero", "prose")] = ""
    reason: Annotated[str, Input("Reason", "prose", "optional", extra=True)] = ""

    @property
    def headline(self) -> str:
        return f"The effect of {quote(self.exposure)} on {quote(self.outcome)}"

    def _details(self, designing: bool) -> Details:
        return [(asked.label, getattr(self, key)) for key, asked in inputs(FrameRow).items()][2:]


class VettingRow(Statement):
    """A member's timing: "after" says that it is a consequence, and so must leave the set."""

    kind: Literal["vetting"] = "vetting"
    variable: Annotated[Variable, Input("Variable", "variable")]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        verb = "is" if self.variable.timing == "after" else "is not"
        return f"{quote(self.variable.name)} {verb} affected by the exposure or outcome"

    def _details(self, designing: bool) -> Details:
        return [*_described(self.variable, designing), ("Reason", self.reason)]


class Effect(Record):
    on: Annotated[str, NAME]
    why: str = ""


class CauseRow(Statement):
    kind: Literal["cause"] = "cause"
    variable: Annotated[Variable, Input("Cause", "variable")]
    effects: Annotated[tuple[Effect, ...], Input("It affects", "effects")]

    @property
    def targets(self) -> set[str]:
        return {effect.on for effect in self.effects}

    @property
    def headline(self) -> str:
        return self.variable.name

    def _details(self, designing: bool) -> Details:
        effects = [(f"Affects {e.on}", e.why or "no reason given") for e in self.effects]
        return [*_described(self.variable, designing), *effects]


class RouteRow(Statement):
    """`via`, with the variables held fixed, carries all of the cause's effect on `toward`."""

    kind: Literal["route"] = "route"
    toward: Annotated[str, NAME, Input("All of its effect on", "choice")]
    via: Annotated[tuple[Variable, ...], Input("passes through", "variables", required=True)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        through = listing(variable.name for variable in self.via)
        return f"All of its effect on {quote(self.toward)} passes through {through}"

    def _details(self, designing: bool) -> Details:
        return [*_listed(self.via, designing), ("Reason", self.reason)]


class PrimaryRow(Statement):
    """Causes of a single pair that, once adjusted for, leave it no common cause."""

    kind: Literal["primary"] = "primary"
    via: Annotated[tuple[Variable, ...], Input("The set holds", "variables", required=True)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"Adjusting for {listing(v.name for v in self.via)} leaves no common cause"

    def _details(self, designing: bool) -> Details:
        return [*_listed(self.via, designing), ("Reason", self.reason)]


class AsideRow(Statement):
    """Accept `cause` as residual confounding."""

    kind: Literal["aside"] = "aside"
    cause: Annotated[str, NAME]
    strength: Annotated[Strength, choice("Likely strength", Strength)] = "unknown"
    direction: Annotated[Direction, choice("Direction of bias", Direction)] = "unknown"
    """Which way it would move the estimate."""
    proxy: Annotated[str, Input("Measured proxy", hint="if any; a proxy clears nothing")] = ""
    reason: PrintedReason

    @property
    def headline(self) -> str:
        return f"Set {quote(self.cause)} aside as residual confounding"

    def _details(self, designing: bool) -> Details:
        return [
            ("Likely strength", self.strength),
            ("Direction of bias", self.direction),
            ("Proxy", self.proxy),
            ("Reason", self.reason),
        ]


class NothingRow(Statement):
    """Nothing further. Each kind of card says what that means, and words it."""

    kind: Literal["nothing"] = "nothing"
    reason: PrintedReason = ""

    @property
    def headline(self) -> str:
        return "Nothing further"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


Row = Annotated[
    FrameRow | VettingRow | CauseRow | RouteRow | PrimaryRow | AsideRow | NothingRow,
    Field(discriminator="kind"),
]


class Proposed(Record):
    """A row as a proposer offers it."""

    row: Row
    notes: tuple[str, ...] = ()
    """The program's own remarks, such as a codebook variable that does not exist."""
    second_look: bool = False
    votes: tuple[int, int] | None = None
    """How many samples gave it, out of how many."""


class Source(Record):
    """Who proposed."""

    kind: Literal["model", "diagram"]
    name: str
