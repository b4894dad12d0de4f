"""The effect measure that a study's own words name."""

import re
from typing import Literal

EffectMeasure = Literal[
    "mean_difference", "risk_difference", "risk_ratio", "odds_ratio", "hazard_ratio"
]

_RISK = r"(?:risk|prevalence|proportion|probabilit(?:y|ie)|cumulative incidence)s?"
_OF = r"(?:in|of|between) (?:\w+ ){0,3}?"
_WORDS: dict[EffectMeasure, str] = {
    "hazard_ratio": rf"hazards? ratios?|relative hazards?|ratio {_OF}hazards?|(?-i:a?HRs?)",
    "odds_ratio": rf"odds ratios?|relative odds|ratio {_OF}odds|(?-i:a?ORs?)",
    "risk_ratio": rf"{_RISK} ratios?|relative risks?|ratio {_OF}{_RISK}|(?-i:a?RRs?)",
    "risk_difference": (
        rf"{_RISK} differences?|differences? {_OF}{_RISK}|absolute risk (?:reduction|increase)"
        r"|(?-i:a?RDs?)"
    ),
    "mean_difference": rf"(?:mean|average) differences?|differences? {_OF}(?:mean|average)s?",
}
_NAMED = re.compile(
    "|".join(rf"\b(?P<{measure}>{words})\b" for measure, words in _WORDS.items()), re.IGNORECASE
)
# Each has the words of a measure above, and is another.
_OTHER = re.compile(r"restricted mean|(?:sub ?distribution|sub) hazards?", re.IGNORECASE)


def measure_of(text: str) -> EffectMeasure | None:
    """The first measure that `text` names. None if it names none of these five.

    >>> measure_of("28-day hazard ratio, or else the risk difference")
    'hazard_ratio'
    >>> measure_of("incidence rate ratio") is None
    True
    """
    found = _NAMED.search(_OTHER.sub(";", re.sub(r"[\s_‐–-]+", " ", text)))
    return next((measure for measure in _WORDS if found and found[measure]), None)
