"""The protocol's list of the variables left out, by reason."""

from collections.abc import Iterator, Sequence

from ...cards.wording import join
from ...log.entries import Reviewer
from ..content.credit import whose
from ..content.records import Exclusion, Omission, Quote, Report, Role
from ..text import series, some_of
from .blocks import Block, Bullets, Heading, Paragraph, Span, Text, led, paragraph
from .quotes import italic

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
EXCLUSIONS: dict[Exclusion, str] = {
    "consequence": ROLES["consequence"],
    "later": "Recorded after the exposure began",
    "collider": ROLES["collider"],
    "ruled_out": "Ruled out by the investigators",
    "covered": ROLES["covered"],
    "outcome_cause": ROLES["outcome_cause"],
    "exposure_cause": ROLES["exposure_cause"],
    "unrelated": ROLES["unrelated"],
    "identifier": "Identifiers",
    "suspect": "Usual sources of confounding, judged immaterial",
    "unblocked": "Leaving a confounding path open",
    "unmeasured": "Not fully measured",
    "excluded": "Left out by the reviewer",
    "rejected": "Rejected in the review",
    "unsure": "Left unsure",
    "merged": "Merged with another variable",
    "withdrawn": "Raised under an answer since changed",
    "undecided": "Not decided",
}
"""The causes set aside have a section of their own."""
_QUERIED = ("covered", "excluded", "rejected")
_MOST_EXPLAINED = 5
ALONE = "†"


def left_out(report: Report, besides: set[str]) -> Iterator[Block]:
    if covered := [each for each in report.left_out if each.is_covered]:
        yield _covered(report, covered)
    omitted = [
        each
        for each in report.left_out
        if not (each.is_covered or (each.columns and besides.issuperset(each.columns)))
    ]
    items = [
        _group(report, label, omissions)
        for kind, label in EXCLUSIONS.items()
        if (omissions := [each for each in omitted if each.kind == kind])
    ]
    items += _unconsidered(report)
    if items:
        yield from (Heading("Variables left out"), Bullets(items))
    if alone := [each.on_word_of for each in report.left_out if each.on_word_of]:
        yield paragraph(f"{ALONE} Left out on {whose(alone)} word alone, with nobody's decision.")


def _covered(report: Report, suspects: Sequence[Omission]) -> Paragraph:
    lacking = [*dict.fromkeys(name for each in suspects for name in each.judged_with)]
    if not lacking:
        return Paragraph(
            _group(report, "Usual sources of confounding that the covariates cover", suspects)
        )
    label = "Usual sources of confounding judged to be covered"
    caveat = f" That was judged of a set that also held {some_of(lacking)}."
    return Paragraph([*_group(report, label, suspects), Span(caveat)])


def _group(report: Report, label: str, omissions: Sequence[Omission]) -> Text:
    """Those with a reason come last. A proposer's reasons are given only if they are few."""
    reasons = {each.name: reason for each in omissions if (reason := _reason_to_give(each))}
    own = {name: reason for name, reason in reasons.items() if isinstance(reason.author, Reviewer)}
    if len(reasons) - len(own) > _MOST_EXPLAINED:
        reasons = own
    by_reason: dict[Quote | None, list[str]] = {None: []}
    for each in omissions:
        by_reason.setdefault(reasons.get(each.name), []).append(_named(report, each))
    plain = by_reason.pop(None)
    spans = [*led(f"{label}:", some_of(plain))]
    separator = "; " if plain else ""
    for reason, names in by_reason.items():
        assert reason
        spans += [Span(f"{separator}{some_of(names)} ("), *italic(reason), Span(")")]
        separator = "; "
    return [*spans, Span(".")]


def _reason_to_give(omission: Omission) -> Quote | None:
    """A common cause that is left out, or a proposal that is overturned, needs its reason."""
    reasons = (point.reason for point in omission.why if point.reason and not point.detail)
    reason = next(reasons, None)
    is_own = reason and isinstance(reason.author, Reviewer)
    return reason if not omission.through and (is_own or omission.kind in _QUERIED) else None


def _named(report: Report, omission: Omission) -> str:
    name = report.called(omission.name, omission.columns) + ALONE * bool(omission.on_word_of)
    if omission.through:
        return f"{name} (acts through {series(omission.through)})"
    return f"{name} (in doubt)" if omission.doubtful and omission.kind != "unsure" else name


def _unconsidered(report: Report) -> Iterator[Text]:
    ends = {"exposure": report.estimand.exposure_column, "outcome": report.estimand.outcome_column}
    if not (unseen := [name for name in report.unconsidered if name not in ends.values()]):
        return
    label = ROLES["unscreened"] if report.screened else "Mentioned in no answer"
    placed = {each.role for each in report.variables}
    unplaced = [f"the {end}" for end, column in ends.items() if not (column or end in placed)]
    caveat = f", which may include {join(unplaced)}" if unplaced else ""
    yield led(f"{label} ({len(unseen):,}{caveat}):", f"{some_of([*map(report.labelled, unseen)])}.")
