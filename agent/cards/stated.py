"""What only the investigators know: when variables were recorded, who is studied, and notes."""

from typing import Annotated, Literal

from .fields import NAME, Input
from .statement import Details, Reason, Statement
from .variables import Variable
from .wording import join

When = Literal["before", "same", "after"]

RECORDED = {
    "before": "recorded before the exposure began",
    "same": "recorded at the same time as the exposure",
    "after": "recorded after the exposure began",
    "mixed": "recorded at different times",
}
"""The last says nothing of any one column, and leaves each to the screen."""


class TimelineRow(Statement):
    """When some columns were recorded. That is a fact, and does not say what affects them."""

    kind: Literal["timeline"] = "timeline"
    which: Annotated[
        tuple[str, ...],
        Input("Variables", "names", "names, groups or patterns such as parent_*_w2", required=True),
    ]
    when: Annotated[When | Literal["mixed"], Input("They were", "choice", options=RECORDED)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"{join(self.which)}: {RECORDED[self.when]}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class NoteRow(Statement):
    kind: Literal["note"] = "note"
    text: Annotated[
        str, Input("Note", "prose", "goes with every later prompt, and into the report", True)
    ]

    @property
    def headline(self) -> str:
        return "Note on the study"

    def _details(self, designing: bool) -> Details:
        return [("Note", self.text)]


class SelectionRow(Statement):
    """A way of coming to be in the study that neither the exposure nor the outcome affects."""

    kind: Literal["selection"] = "selection"
    name: Annotated[str, NAME, Input("Criterion", hint="such as volunteering", required=True)]
    settled: Annotated[
        Literal["before", "after"],
        Input("It was", "choice", options={w: RECORDED[w] for w in ("before", "after")}),
    ] = "before"
    reason: Reason = ""

    @property
    def variables(self) -> tuple[Variable, ...]:
        return (Variable(name=self.name, timing="during" if self.settled == "after" else "before"),)

    @property
    def headline(self) -> str:
        return f"Held fixed by design: {self.name}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason), ("It was", RECORDED["after"] * (self.settled == "after"))]


class CaseControlRow(Statement):
    """People were sampled by their outcome."""

    kind: Literal["case_control"] = "case_control"
    matched_on: Annotated[tuple[str, ...], NAME, Input("Matching factors", "names", "if any")] = ()
    reason: Reason = ""

    @property
    def headline(self) -> str:
        matched = f", matched on {join(self.matched_on)}" if self.matched_on else ""
        return f"A case-control study{matched}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class OutcomeRow(Statement):
    """Another outcome of the same protocol. It gets a review of its own."""

    kind: Literal["outcome"] = "outcome"
    name: Annotated[str, Input("Secondary outcome", required=True)]
    short: Annotated[str, Input("Short name", hint="optional; a word or two")] = ""
    effect_measure: Annotated[str, Input("Effect measure", hint="if not the primary's")] = ""

    @property
    def headline(self) -> str:
        return f"Secondary outcome: {self.name}"

    def _details(self, designing: bool) -> Details:
        return [("Short name", self.short), ("Effect measure", self.effect_measure)]


class ListedRow(Statement):
    """The covariates that the user's own protocol lists. The report compares the set with them."""

    kind: Literal["listed"] = "listed"
    columns: Annotated[tuple[str, ...], Input("Those in the codebook", "columns")] = ()
    others: Annotated[tuple[str, ...], Input("Any others", "names", "by name")] = ()

    @property
    def headline(self) -> str:
        return "The covariates that your protocol lists"

    def _details(self, designing: bool) -> Details:
        others = "Not in the codebook" if self.columns else "By name"
        return [("In the codebook", ", ".join(self.columns)), (others, "; ".join(self.others))]


StudyRow = TimelineRow | NoteRow | SelectionRow | CaseControlRow | OutcomeRow | ListedRow
