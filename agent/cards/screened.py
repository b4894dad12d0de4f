"""The row of a screen: one concept, the columns that measure it, and its role in the study."""

from typing import Annotated, Literal, Self

from .fields import NAME, Input
from .statement import Details, Reason, Statement, choice
from .variables import Variable

Order = Literal["before", "probably_before", "probably_after", "after", "unknown"]
Grade = Literal["likely", "possible", "no", "unknown"]
Role = Literal[
    "confounder",
    "covered",
    "outcome_cause",
    "exposure_cause",
    "consequence",
    "collider",
    "unrelated",
    "excluded",
    "exposure",
    "outcome",
]

ORDERS = {
    "before": "before",
    "probably_before": "probably before",
    "probably_after": "probably after",
    "after": "after",
    "unknown": "not stated",
}
ROLES = {
    "confounder": "a common cause",
    "covered": "acts only through the set",
    "outcome_cause": "affects the outcome alone",
    "exposure_cause": "affects the exposure alone",
    "consequence": "affected by the exposure or outcome",
    "collider": "a collider",
    "unrelated": "unrelated",
    "excluded": "left out by the reviewer",
    "exposure": "the exposure",
    "outcome": "the outcome",
}


class ScreenRow(Statement):
    kind: Literal["screened"] = "screened"
    name: Annotated[str, NAME, Input("Name", required=True)]
    meaning: Annotated[str, Input("Meaning", "prose")] = ""
    columns: Annotated[tuple[str, ...], Input("Codebook variables that measure it", "columns")] = ()
    role: Annotated[Role, Input("Role", "choice", options=ROLES)]
    order: Annotated[Order, Input("Order against the exposure", "choice", options=ORDERS)] = (
        "unknown"
    )
    reason: Reason = ""
    on_exposure: Annotated[Grade, choice("Affects the exposure", Grade)] = "unknown"
    why_exposure: Annotated[str, Input("How it affects the exposure", "prose")] = ""
    on_outcome: Annotated[Grade, choice("Affects the outcome", Grade)] = "unknown"
    why_outcome: Annotated[str, Input("How it affects the outcome", "prose")] = ""
    doubtful: bool = False
    """It could go either way, so a sensitivity analysis should try it on the other side."""
    suspect: bool = False
    """One of the usual sources of confounding, which no column stands for."""

    @property
    def included(self) -> bool:
        return self.role == "confounder"

    @property
    def variables(self) -> tuple[Variable, ...]:
        """What is left out is no variable of the search."""
        if not self.included:
            return ()
        return (Variable(name=self.name, meaning=self.meaning, columns=self.columns),)

    @property
    def outlasts_doubt(self) -> bool:
        return self.doubtful

    @property
    def headline(self) -> str:
        return self.name

    @property
    def placing(self) -> str:
        """Where it goes, and why, in a few words."""
        side = "in" if self.included else "out"
        return f"{side}: {ROLES[self.role]}" + (", in doubt" if self.doubtful else "")

    @property
    def reasons(self) -> tuple[str, ...]:
        """Those that bear on its role."""
        effects = tuple(filter(None, (self.why_exposure, self.why_outcome)))
        by_effects = self.role in ("confounder", "outcome_cause", "exposure_cause")
        if not self.reason or (effects and by_effects and not self.doubtful):
            return effects
        return (self.reason,)

    def moved_to(self, role: str) -> Self:
        """The row with `role` and no doubt, less whatever it said against that role."""
        changes: dict[str, object] = {"role": role, "doubtful": False}
        if role != self.role:
            changes["reason"] = ""
        if role == "consequence":
            changes["order"] = "after"
        if role == "confounder":
            if self.order != "unknown":
                changes["order"] = "before"
            if self.on_exposure == "no":
                changes |= {"on_exposure": "unknown", "why_exposure": ""}
            if self.on_outcome == "no":
                changes |= {"on_outcome": "unknown", "why_outcome": ""}
        return self.model_copy(update=changes)

    def _details(self, designing: bool) -> Details:
        def effect(grade: Grade, why: str) -> str:
            return why if grade == "unknown" else f"{grade}. {why}".strip()

        return [
            ("Meaning", self.meaning),
            ("Columns", ", ".join(self.columns)),
            ("Role", self.placing),
            ("Order against the exposure", "" if self.order == "unknown" else ORDERS[self.order]),
            ("Reason", self.reason),
            ("Affects the exposure", effect(self.on_exposure, self.why_exposure)),
            ("Affects the outcome", effect(self.on_outcome, self.why_outcome)),
        ]
