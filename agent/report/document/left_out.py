"""The protocol's list of the variables left out, by reason."""

from collections.abc import Iterator, Sequence

from ...cards.wording import count
from ..content.credit import whose
from ..content.records import Exclusion, Omission, Report, Role
from ..text import series, some_of
from .blocks import Block, Bullets, Heading, Text, led, paragraph
from .quotes import quoted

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
    "collider": ROLES["collider"],
    "ruled_out": "Ruled out by the investigators",
    "covered": ROLES["covered"],
    "outcome_cause": ROLES["outcome_cause"],
    "exposure_cause": ROLES["exposure_cause"],
    "unrelated": ROLES["unrelated"],
    "suspect": "Usual sources of confounding, judged covered or immaterial",
    "unblocked": "Leaving a confounding path open",
    "unmeasured": "Not fully measured",
    "rejected": "Rejected in the review",
    "unsure": "Left unsure",
    "merged": "Merged with another variable",
    "withdrawn": "Raised under an answer since changed",
    "undecided": "Not decided",
}
"""The causes set aside have a section of their own."""
_EXPLAINED = {"covered": "Not needed", "rejected": "Rejected"}
_MOST_EXPLAINED = 5
ALONE = "†"


def left_out(report: Report) -> Iterator[Block]:
    groups = {kind: [e for e in report.left_out if e.kind == kind] for kind in _EXCLUSIONS}
    items = [item for kind, omissions in groups.items() for item in _group(kind, omissions)]
    items += _unconsidered(report)
    if not items:
        return
    yield from (Heading("Variables left out"), Bullets(items))
    if alone := [each.on_word_of for each in report.left_out if each.on_word_of]:
        number = count(len(alone), "exclusion")
        yield paragraph(f"{ALONE} On {whose(alone)} word alone: nobody decided {number}.")


def _group(kind: Exclusion, omissions: Sequence[Omission]) -> Iterator[Text]:
    # A referee will ask about a common cause that is left out, so a few get their reasons here.
    is_explained = kind in _EXPLAINED and len(omissions) <= _MOST_EXPLAINED
    names = []
    for each in omissions:
        reasons = [point.reason for point in each.why if point.reason and not point.detail]
        if is_explained and reasons and not each.through:
            yield [*led(f"{_EXPLAINED[kind]}:", f"{_named(each)}. "), *quoted(reasons[0])]
        else:
            names.append(_named(each))
    if names:
        yield led(f"{_EXCLUSIONS[kind]}:", f"{some_of(names)}.")


def _named(omission: Omission) -> str:
    name = omission.name + ALONE * bool(omission.on_word_of)
    if omission.through:
        return f"{name} (acts through {series(omission.through)})"
    return f"{name} (in doubt)" if omission.doubtful and omission.kind != "unsure" else name


def _unconsidered(report: Report) -> Iterator[Text]:
    ends = (report.estimand.exposure_column, report.estimand.outcome_column)
    if unseen := [name for name in report.unconsidered if name not in ends]:
        label = ROLES["unscreened"] if report.screened else "Columns that no answer mentions"
        caveat = "" if all(ends) else ", which may include the exposure's and outcome's own"
        yield led(f"{label} ({len(unseen):,}{caveat}):", f"{some_of(unseen)}.")
