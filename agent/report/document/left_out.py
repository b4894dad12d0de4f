"""The protocol's list of the variables left out, by reason."""

from collections import defaultdict
from collections.abc import Iterator

from ...cards.wording import count
from ..content.records import Exclusion, Report, Role
from ..text import series, some_of
from .blocks import (
    Block,
    Bullets,
    Heading,
    led,
    paragraph,
)

ROLES: dict[Role, str] = {
    "exposure": "The exposure",
    "outcome": "The outcome",
    "confounder": "Confounder",
    "proxy": "Proxy for an unmeasured cause",
    "consequence": "Affected by the exposure or outcome",
    "collider": "Collider",
    "covered": "Not needed, given the covariates",
    "outcome_cause": "Cause of the outcome alone",
    "exposure_cause": "Cause of the exposure alone",
    "unrelated": "Unrelated",
    "unscreened": "Not screened",
}
_EXCLUSIONS: dict[Exclusion, str] = {
    "consequence": ROLES["consequence"],
    "ruled_out": "Ruled out by the investigators",
    "covered": ROLES["covered"],
    "unblocked": "Leaving a confounding path open",
    "unmeasured": "Not fully measured",
    "rejected": "Rejected in the review",
    "unsure": "Left unsure",
    "merged": "Merged with another variable",
    "withdrawn": "Raised under an answer since changed",
    "undecided": "Not decided",
}
"""The causes set aside have a section of their own."""


def left_out(report: Report) -> Iterator[Block]:
    groups: dict[str, list[str]] = defaultdict(list)
    for kind, label in _EXCLUSIONS.items():
        for each in (omission for omission in report.left_out if omission.kind == kind):
            through = f" (acts through {series(each.through)})" if each.through else ""
            groups[label].append(each.name + through)
    listed = {name for each in report.left_out for name in (each.name, *each.columns)}
    screened = [
        variable
        for variable in report.variables
        if not (variable.in_set or variable.role in ("exposure", "outcome"))
    ]
    for role, label in ROLES.items():
        if names := [v.name for v in screened if v.role == role and v.name not in listed]:
            groups[label] += names
    ends = (report.estimand.exposure_column, report.estimand.outcome_column)
    if not report.variables and (unseen := [n for n in report.unconsidered if n not in ends]):
        caveat = "" if all(ends) else ", which may include the exposure's and outcome's own"
        groups[f"Columns that no answer mentions{caveat}"] = unseen
    if not groups:
        return
    yield Heading("Variables left out")
    yield Bullets([led(f"{label}:", f"{some_of(names)}.") for label, names in groups.items()])
    if alone := sum(not each.grounds and each.role != "unscreened" for each in screened):
        yield paragraph(
            f"Nobody decided on {count(alone, 'exclusion')}, for which there is only the "
            "proposer's judgement."
        )
