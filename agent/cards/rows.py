"""The statements that a card can hold. A row does not say who made it, or whether it is true."""

from typing import Annotated, Literal

from pydantic import Field

from ..record import Record
from .evidence import QueriesRow, QuotationRow, ReferenceRow
from .fields import NAME, Input, inputs
from .planned import BiasRow, ControlRow, PrecisionRow, SmallestEffectRow, WindowRow
from .screened import ScreenRow
from .stated import CaseControlRow, ListedRow, NoteRow, OutcomeRow, SelectionRow, TimelineRow, When
from .statement import Details, PrintedReason, Reason, Statement, choice
from .uses import AnalysisRow, CodingRow, FollowUpRow, SubgroupRow, UseRow
from .variables import Variable
from .wording import listing, quote

Strength = Literal["weak", "moderate", "strong", "unknown"]
Need = Literal["needed", "spare"]
Direction = Literal["upward", "downward", "unknown"]


def describe_bias(strength: Strength, direction: Direction) -> str:
    pushes = {"upward": "would raise the estimate", "downward": "would lower the estimate"}
    size = "strength unknown" if strength == "unknown" else strength
    return f"{size}; {pushes.get(direction, 'direction unknown')}"


def _described(variable: Variable, designing: bool) -> Details:
    return [("Meaning", variable.meaning), ("Status", variable.status(designing))]


def _listed(variables: tuple[Variable, ...], designing: bool) -> Details:
    return [(v.name, f"{v.meaning} ({v.status(designing)})".lstrip()) for v in variables]


def _optional(label: str, hint: str) -> Input:
    return Input(label, hint=f"optional; {hint}", extra=True)


WhichCause = Annotated[str, NAME, Input("Cause", "choice", extra=True)]
"""Needed only on a card about several."""


class FrameRow(Statement):
    kind: Literal["frame"] = "frame"
    exposure: Annotated[str, NAME, Input("Exposure", required=True)]
    outcome: Annotated[str, NAME, Input("Outcome", required=True)]
    population: Annotated[str, Input("Population", "prose")] = ""
    time_zero: Annotated[str, Input("Time zero", "prose")] = ""
    exposure_short: Annotated[str, _optional("Short name of the exposure", "a word or two")] = ""
    outcome_short: Annotated[str, _optional("Short name of the outcome", "a word or two")] = ""
    comparator: Annotated[str, _optional("Comparator", "what the exposure is set against")] = ""
    effect_measure: Annotated[str, _optional("Effect measure", "such as a risk ratio")] = ""
    window: Annotated[str, _optional("Covariates assessed", "such as days -180 to 0")] = ""
    """The assessment window of every covariate that has none of its own."""
    reason: Annotated[str, Input("Reason", "prose", "optional", extra=True)] = ""

    @property
    def headline(self) -> str:
        return f"The effect of {quote(self.exposure)} on {quote(self.outcome)}"

    def _details(self, designing: bool) -> Details:
        return [(asked.label, getattr(self, key)) for key, asked in inputs(FrameRow).items()][2:]


class WarningRow(Statement):
    """A weakness of the study's design, which no adjustment set mends."""

    kind: Literal["warning"] = "warning"
    title: Annotated[str, Input("Limitation", hint="a few words", required=True)]
    reason: PrintedReason

    @property
    def headline(self) -> str:
        return f"Limitation: {self.title}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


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
    cause: WhichCause = ""
    toward: Annotated[str, NAME, Input("All of its effect on", "choice")]
    via: Annotated[tuple[Variable, ...], Input("passes through", "variables", required=True)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        through = listing(variable.name for variable in self.via)
        effect = f"the effect of {quote(self.cause)}" if self.cause else "its effect"
        return f"All of {effect} on {quote(self.toward)} passes through {through}"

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
    cause: WhichCause
    strength: Annotated[Strength, choice("Likely strength", Strength)] = "unknown"
    direction: Annotated[Direction, choice("Direction of bias", Direction)] = "unknown"
    """Which way it would move the estimate."""
    proxy: Annotated[str, Input("What stands in for it", hint="in words, if anything")] = ""
    proxies: Annotated[
        tuple[Variable, ...], Input("Proxy to adjust for", "variables", extra=True)
    ] = ()
    """They join the set, and clear nothing: the cause is only partly controlled."""
    reason: PrintedReason

    @property
    def likely_bias(self) -> str:
        return describe_bias(self.strength, self.direction)

    @property
    def headline(self) -> str:
        return f"Set {quote(self.cause)} aside as residual confounding"

    def _details(self, designing: bool) -> Details:
        return [
            ("Likely strength", self.strength),
            ("Direction of bias", self.direction),
            ("Proxy", self.proxy),
            *((f"Joins the set: {name}", text) for name, text in _listed(self.proxies, designing)),
            ("Reason", self.reason),
        ]


class NeedRow(Statement):
    """Whether a member still affects both exposure and outcome, with the others held fixed."""

    kind: Literal["need"] = "need"
    name: Annotated[str, NAME]
    need: Annotated[Need, choice("With the others held fixed, it is", Need)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return self.name

    def _details(self, designing: bool) -> Details:
        return [("With the others held fixed", self.need), ("Reason", self.reason)]


class Candidate(Record):
    """Something that was weighed as a common cause, and fell short."""

    name: str
    affects: Annotated[tuple[str, ...], NAME] = ()
    why: str = ""


class NothingRow(Statement):
    """Nothing further. Each kind of card says what that means, and words it."""

    kind: Literal["nothing"] = "nothing"
    cause: WhichCause = ""
    reason: PrintedReason = ""
    closest: tuple[Candidate, ...] = ()
    """To accept the row is to judge that none of these is material."""

    @property
    def headline(self) -> str:
        return "Nothing further"

    def _details(self, designing: bool) -> Details:
        close = ((f"Came close: {each.name}", each.why or "too weak") for each in self.closest)
        return [("Reason", self.reason), *close]


class DoneRow(Statement):
    """Closes an optional card, and claims nothing."""

    kind: Literal["done"] = "done"

    @property
    def headline(self) -> str:
        return "Done with this card"

    def _details(self, designing: bool) -> Details:
        return []


Row = Annotated[
    FrameRow
    | WarningRow
    | TimelineRow
    | NoteRow
    | SelectionRow
    | CaseControlRow
    | OutcomeRow
    | ListedRow
    | VettingRow
    | ScreenRow
    | CauseRow
    | RouteRow
    | PrimaryRow
    | AsideRow
    | NeedRow
    | BiasRow
    | SmallestEffectRow
    | ControlRow
    | PrecisionRow
    | WindowRow
    | UseRow
    | SubgroupRow
    | FollowUpRow
    | CodingRow
    | AnalysisRow
    | QueriesRow
    | QuotationRow
    | ReferenceRow
    | NothingRow
    | DoneRow,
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
    recorded: tuple[tuple[str, When], ...] = ()
    """What the timeline said of its columns when it was proposed."""
    carried: bool = False
    """Whether it is the earlier review's alone, in a proposal that is otherwise a model's."""
    differs: str = ""
    """How it differs from the earlier review's row, if that needs the reviewer's eye."""


class Source(Record):
    """Who proposed."""

    kind: Literal["model", "diagram", "review"]
    name: str
    hash: str = ""
    """Of an earlier review's last entry."""
    models: tuple[str, ...] = ()
    """Those that proposed in an earlier review, whose words its rows may hold."""

    @property
    def writing_models(self) -> tuple[str, ...]:
        """The models that may have written its rows."""
        return (self.name,) if self.kind == "model" else self.models
