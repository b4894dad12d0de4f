"""How far unmeasured confounding could move an estimate. Arithmetic only.

VanderWeele TJ, Ding P. Sensitivity analysis in observational research: introducing the E-value.
Annals of Internal Medicine 2017;167(4):268–274.
"""

import math
from typing import Literal, assert_never

Measure = Literal["risk_ratio", "odds_ratio", "hazard_ratio", "standardised_difference"]

_LOG_RATIO_PER_DEVIATION = 0.91
_LARGEST_RATIO = 1e12
_LARGEST_DIFFERENCE = 30
"""Both are far beyond any real effect, and keep every result finite."""


def bias_factor(with_exposure: float, with_outcome: float) -> float:
    """The most by which a confounder with these two risk ratios can multiply or divide a third.

    A ratio below 1 counts as its reciprocal. Raises ValueError unless both are positive.

    >>> bias_factor(2, 4)
    1.6
    """
    a, b = _above_one(with_exposure), _above_one(with_outcome)
    return a * b / (a + b - 1)


def e_value(effect: float, measure: Measure = "risk_ratio", *, rare: bool = False) -> float:
    """The risk ratio that a confounder needs, with exposure and outcome, to explain `effect` away.

    `rare` and the errors are those of `as_risk_ratio`.

    >>> round(e_value(1.8), 4)
    3.0
    """
    ratio = _above_one(as_risk_ratio(effect, measure, rare=rare))
    return ratio + math.sqrt(ratio * (ratio - 1))


def as_risk_ratio(effect: float, measure: Measure, *, rare: bool = False) -> float:
    """The risk ratio that `effect` approximates. Raises ValueError if it is no such effect.

    `rare` says that the outcome is rare, so that an odds or hazard ratio stands for a risk ratio.

    >>> as_risk_ratio(4, "odds_ratio")
    2.0
    """
    if measure == "standardised_difference":
        if not abs(effect) <= _LARGEST_DIFFERENCE:
            raise ValueError(f"{effect} is not a plausible standardised difference.")
        return math.exp(_LOG_RATIO_PER_DEVIATION * effect)
    _check_ratio(effect)
    match measure:
        case "risk_ratio":
            return effect
        case "odds_ratio":
            return effect if rare else math.sqrt(effect)
        case "hazard_ratio":
            root = math.sqrt(effect)
            return effect if rare else (1 - math.pow(0.5, root)) / (1 - math.pow(0.5, 1 / root))
        case _:
            assert_never(measure)


def _above_one(ratio: float) -> float:
    _check_ratio(ratio)
    return max(ratio, 1 / ratio)


def _check_ratio(ratio: float) -> None:
    if not 1 / _LARGEST_RATIO <= ratio <= _LARGEST_RATIO:
        raise ValueError(f"{ratio} is not a plausible ratio. Give a positive number, such as 1.5.")
