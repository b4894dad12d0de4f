"""The rows of the plan that follows a set: what a protocol says about the bias that remains."""

from contextlib import suppress
from typing import Annotated, Literal

from ..sensitivity import Measure, bias_factor, e_value
from .fields import NAME, Input
from .statement import Details, Reason, Statement, choice
from .wording import quote

MEASURES = {
    "risk_ratio": "risk ratio",
    "odds_ratio": "odds ratio",
    "hazard_ratio": "hazard ratio",
    "standardised_difference": "standardised difference",
}
Frequency = Literal["common", "rare"]
Control = Literal["outcome", "exposure"]
Name = Annotated[str, Input("Name", required=True)]
Columns = Annotated[tuple[str, ...], Input("Codebook variables that measure it", "columns")]


def _number(label: str, hint: str) -> Input:
    return Input(label, "number", hint, required=True)


def describe_ratio(ratio: float) -> str:
    """With the figure that a bias factor is computed from, if that is another."""
    return f"{ratio:g} (inverted: {1 / ratio:.3g})" if 0 < ratio < 1 else f"{ratio:g}"


class BiasRow(Statement):
    """How strongly a cause that is set aside may be tied to the exposure and to the outcome."""

    kind: Literal["bias"] = "bias"
    cause: Annotated[str, NAME, Input("Cause set aside", "choice")]
    with_exposure: Annotated[float, _number("Its risk ratio with the exposure", "such as 2")]
    with_outcome: Annotated[float, _number("Its risk ratio with the outcome", "such as 1.5")]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"The strength of {quote(self.cause)}"

    def _details(self, designing: bool) -> Details:
        details = [
            ("Risk ratio with the exposure", describe_ratio(self.with_exposure)),
            ("Risk ratio with the outcome", describe_ratio(self.with_outcome)),
        ]
        with suppress(ValueError):
            factor = bias_factor(self.with_exposure, self.with_outcome)
            details.append(("Bias factor, as computed", f"{factor:.2f}"))
        return [*details, ("Reason", self.reason)]


class SmallestEffectRow(Statement):
    kind: Literal["smallest_effect"] = "smallest_effect"
    measure: Annotated[Measure, Input("Measure", "choice", options=MEASURES)] = "risk_ratio"
    value: Annotated[float, _number("Smallest effect of interest", "such as 1.25")]
    outcome_is: Annotated[Frequency, choice("The outcome is", Frequency)] = "common"
    reason: Reason = ""

    @property
    def e_value(self) -> float:
        """Raises ValueError if there can be no such effect."""
        return e_value(self.value, self.measure, rare=self.outcome_is == "rare")

    @property
    def headline(self) -> str:
        return f"The smallest effect of interest: {MEASURES[self.measure]} {self.value:g}"

    def _details(self, designing: bool) -> Details:
        details = [("The outcome is", str(self.outcome_is))]
        with suppress(ValueError):
            details.append(("E-value, as computed", f"{self.e_value:.2f}"))
        return [*details, ("Reason", self.reason)]


class ControlRow(Statement):
    """Shares the confounding of the outcome or the exposure, but not the effect under study."""

    kind: Literal["control"] = "control"
    of: Annotated[Control, choice("It stands in for the", Control)] = "outcome"
    name: Name
    columns: Columns = ()
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"Negative-control {self.of}: {self.name}"

    def _details(self, designing: bool) -> Details:
        return [("Columns", ", ".join(self.columns)), ("Reason", self.reason)]


class PrecisionRow(Statement):
    """A measured cause of the outcome alone. It may be added to a model, and is not in the set."""

    kind: Literal["precision"] = "precision"
    name: Annotated[Name, NAME]
    columns: Columns = ()
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"For precision: {self.name}"

    def _details(self, designing: bool) -> Details:
        return [("Columns", ", ".join(self.columns)), ("Reason", self.reason)]


EVERY_COVARIATE = "(every covariate)"


class WindowRow(Statement):
    """When a covariate is assessed. That of `EVERY_COVARIATE` holds for those with none."""

    kind: Literal["window"] = "window"
    name: Annotated[str, NAME, Input("Covariate", "choice")] = EVERY_COVARIATE
    window: Annotated[str, Input("Assessed", hint="such as days -180 to 0", required=True)]

    @property
    def headline(self) -> str:
        which = "every covariate" if self.name == EVERY_COVARIATE else quote(self.name)
        return f"The assessment window of {which}"

    def _details(self, designing: bool) -> Details:
        return [("Assessed", self.window)]
