"""The row of a screen: one concept, the columns that measure it, and its role in the study."""

from typing import Annotated, Literal, Self

from pydantic import Field

from .fields import NAME, Input
from .stated import RECORDED
from .statement import Details, Reason, Statement, choice
from .uses import HowUsed, Kept, Restricted, spare_among, word_use
from .variables import Variable

Order = Literal["before", "probably_before", "probably_after", "after", "unknown"]
Grade = Literal["likely", "possible", "no", "unknown"]
Role = Literal[
    "confounder",
    "covered",
    "outcome_cause",
    "exposure_cause",
    "consequence",
    "later",
    "collider",
    "unrelated",
    "identifier",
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
    "later": RECORDED["after"],
    "collider": "a collider",
    "unrelated": "unrelated",
    "identifier": "an identifier",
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
    spare: Annotated[
        tuple[str, ...],
        Input("Spare columns", "some", "accounted for, but in no model", extra=True),
    ] = ()
    """Each is another coding of the rest, or follows from them."""
    use: HowUsed = "adjust"
    keep: Kept = ()
    restricted: Restricted = ""
    doubtful: bool = False
    """It could go either way, so a sensitivity analysis should try it on the other side."""
    suspect: bool = False
    """One of the usual sources of confounding, which no column stands for."""
    chance: Annotated[int, Field(ge=0, le=100)] | None = None
    """The proposer's, from 0 to 100, that the exposure or the outcome affects it."""
    question: str = ""
    """What would settle a doubt. Yes puts it in."""
    case_in: str = ""
    case_out: str = ""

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
    def spares(self) -> tuple[str, ...]:
        """Those of its columns that are spare. They never all are."""
        return spare_among(self.columns, self.spare) if self.included else ()

    @property
    def rank(self) -> int:
        """Of a doubt: how far its chance is from even. One with no chance comes last."""
        return 50 if self.chance is None else abs(self.chance - 50)

    @property
    def is_routine(self) -> bool:
        """Whether it needs so little thought that a table folds it away."""
        is_plain = self.role in ("exposure", "outcome", "identifier")
        return not self.doubtful and (is_plain or (self.suspect and self.role == "covered"))

    @property
    def headline(self) -> str:
        return self.name

    @property
    def placing(self) -> str:
        """Where it goes, and why, in a few words."""
        side = "in" if self.included else "out"
        is_used = self.included and self.use != "adjust"
        what = word_use(self.use, self.keep, self.restricted) if is_used else ROLES[self.role]
        return f"{side}: {what}" + (", in doubt" if self.doubtful else "")

    @property
    def reasons(self) -> tuple[str, ...]:
        """Those that bear on its role."""
        effects = tuple(filter(None, (self.why_exposure, self.why_outcome)))
        by_effects = self.role in ("confounder", "outcome_cause", "exposure_cause")
        is_special = self.doubtful or (self.included and self.use == "restrict")
        if not self.reason or (effects and by_effects and not is_special):
            return effects
        return (self.reason,)

    def moved_to(self, role: str) -> Self:
        """The row with `role` and no doubt, less whatever it said against that role."""
        changes: dict[str, object] = {"role": role, "doubtful": False}
        if role != self.role:
            changes |= {"reason": "", "chance": None, "question": "", "case_in": "", "case_out": ""}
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
            ("Spare columns", ", ".join(self.spares)),
            ("Role", self.placing),
            ("Order against the exposure", "" if self.order == "unknown" else ORDERS[self.order]),
            ("Reason", self.reason),
            ("Chance that it is affected", "" if self.chance is None else f"{self.chance} in 100"),
            ("Question", self.question),
            ("The case for yes", self.case_in),
            ("The case for no", self.case_out),
            ("Affects the exposure", effect(self.on_exposure, self.why_exposure)),
            ("Affects the outcome", effect(self.on_outcome, self.why_outcome)),
        ]
