"""The appendix's account of every variable, which stays compact however many there are."""

from collections import defaultdict
from collections.abc import Iterator

from ...cards.wording import count
from ..content.credit import whose
from ..content.records import Omission, Report
from .blocks import Block, Cell, Heading, Span, Table, cell, paragraph, strong
from .left_out import ALONE, ROLES
from .quotes import Decisions, points


def omissions(report: Report, decisions: Decisions) -> Iterator[Block]:
    """Variables that are out for the same reason, by the same decision, share a row."""
    alike: dict[object, list[Omission]] = defaultdict(list)
    for each in report.left_out:
        verdicts = tuple((ground.entry, ground.action) for ground in each.grounds)
        alike[each.why, each.on_word_of, each.doubtful, verdicts].append(each)
    if not alike:
        return
    yield Heading("Considered and left out", 2)
    rows = [
        [
            _names(group),
            [*points(group[0].why), *cell("It remains in doubt." * group[0].doubtful)],
            decisions.of(ground for each in group for ground in each.grounds) or _alone(group[0]),
        ]
        for group in alike.values()
    ]
    yield Table({"Variable": 28, "Why it is out": 48, "Decision": 24}, rows)


def _names(group: list[Omission]) -> Cell:
    spans: list[Span] = []
    for each in group:
        spans += [Span("; ")] * bool(spans) + [Span(each.name, "strong")]
        if each.columns not in ((), (each.name,)):
            spans.append(Span(f" ({', '.join(each.columns)})"))
    return [spans]


def _alone(omission: Omission) -> Cell:
    source = omission.on_word_of
    return cell(f"Nobody decided: {whose([source])} word alone." if source else "")


def every_variable(report: Report) -> Iterator[Block]:
    if not report.variables:
        return
    inferred = {getattr(report.estimand, f"{end}_column"): end for end in report.estimand.inferred}
    groups: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for each in report.variables:
        mark = " (inferred)" if each.name in inferred else " (in doubt)" * each.doubtful
        mark += ALONE * bool(each.proposed_by and not each.grounds)
        groups[inferred.get(each.name, each.role), each.in_set].append(each.name + mark)
    yield Heading("The role of every variable", 2)
    undecided = any(each.proposed_by and not each.grounds for each in report.variables)
    key = f" {ALONE} marks a role that nobody decided, which is its proposer's alone." * undecided
    yield paragraph(f"This accounts for {count(len(report.variables), 'variable')}.{key}")
    rows = [
        [
            strong(label),
            cell("yes" if in_set else "no"),
            cell(f"{len(names):,}"),
            cell(", ".join(names)),
        ]
        for role, label in ROLES.items()
        for in_set in (True, False)
        if (names := groups[role, in_set])
    ]
    yield Table({"Role": 24, "In set": 8, "Count": 8, "Variables": 60}, rows)
