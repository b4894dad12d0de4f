"""The appendix's account of every variable, which stays compact however many there are."""

from collections import defaultdict
from collections.abc import Iterator

from ...cards.wording import count
from ..content.credit import whose
from ..content.records import Omission, Report, VariableRole
from .blocks import Block, Cell, Heading, Span, Table, cell, paragraph, strong
from .left_out import ALONE, EXCLUSIONS, ROLES
from .quotes import Decisions, points

_INFERRED = {"exposure": "The exposure, as inferred", "outcome": "The outcome, as inferred"}


def omissions(report: Report, decisions: Decisions) -> Iterator[Block]:
    for heading, is_covered in (("Considered and left out", False), ("Covered by the set", True)):
        chosen = [each for each in report.left_out if each.is_covered == is_covered]
        yield from _omissions(heading, chosen, decisions)


def _omissions(heading: str, omitted: list[Omission], decisions: Decisions) -> Iterator[Block]:
    """Variables that are out for the same reason, by the same decision, share a row."""
    alike: dict[object, list[Omission]] = defaultdict(list)
    for each in omitted:
        verdicts = tuple((ground.entry, ground.action) for ground in each.grounds)
        alike[each.why, each.on_word_of, each.doubtful, verdicts].append(each)
    if not alike:
        return
    yield Heading(heading, 2)
    rows = [
        [
            _names(group),
            [*points(group[0].why), *cell("It remains in doubt." if group[0].doubtful else "")],
            decisions.of(ground for each in group for ground in each.grounds) or _alone(group[0]),
        ]
        for group in alike.values()
    ]
    yield Table({"Variable": 28, "Why": 48, "Decision": 24}, rows)


def _names(group: list[Omission]) -> Cell:
    spans: list[Span] = []
    for each in group:
        if spans:
            spans.append(Span("; "))
        spans.append(Span(each.name, "strong"))
        if each.columns not in ((), (each.name,)):
            spans.append(Span(f" ({', '.join(each.columns)})"))
    return [spans]


def _alone(omission: Omission) -> Cell:
    source = omission.on_word_of
    return cell(f"Nobody decided: {whose([source])} word alone." if source else "")


def every_variable(report: Report) -> Iterator[Block]:
    if not report.variables:
        return
    labels = role_labels(report)
    groups: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for each in report.variables:
        groups[labels[each.name], each.in_set].append(_marked(each))
    yield Heading("The role of every variable", 2)
    text = f"This accounts for {count(len(report.variables), 'variable')}."
    if any(each.is_undecided for each in report.variables):
        text += f" {ALONE} marks a role that nobody decided, which is its proposer's alone."
    yield paragraph(text)
    order = [*_INFERRED.values(), *ROLES.values(), *EXCLUSIONS.values()]
    rows = [
        [
            strong(label),
            cell("yes" if in_set else "no"),
            cell(f"{len(names):,}"),
            cell(", ".join(names)),
        ]
        for label in dict.fromkeys(order)
        for in_set in (True, False)
        if (names := groups[label, in_set])
    ]
    yield Table({"Role": 24, "In set": 8, "Count": 8, "Variables": 60}, rows)


def role_labels(report: Report) -> dict[str, str]:
    """Each variable's role in words, which can be more exact than its `role`."""
    labels = {each.name: ROLES[each.role] for each in report.variables}
    # To leave a variable out is not to call it unrelated, though no other `role` fits it.
    kinds = {each.name: each.kind for each in report.left_out}
    for each in report.variables:
        if each.role == "unrelated" and (kind := kinds.get(each.concept)):
            labels[each.name] = EXCLUSIONS.get(kind, labels[each.name])
    for end in report.estimand.inferred:
        labels[getattr(report.estimand, f"{end}_column")] = _INFERRED[end]
    return labels


def _marked(variable: VariableRole) -> str:
    doubt = " (in doubt)" if variable.doubtful else ""
    return variable.name + doubt + (ALONE if variable.is_undecided else "")
