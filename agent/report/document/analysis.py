"""The protocol's section on follow-up time, subgroups and the investigators' own analyses."""

from collections.abc import Iterator

from ...cards.uses import KINDS
from ...cards.wording import join
from ..content.records import ColumnCoding, Ground, PlannedColumns, Report
from .blocks import Block, Bullets, Heading, Span, Text, led, paragraph
from .quotes import italic


def grounds_of_plan(report: Report) -> list[Ground]:
    plan = report.plan
    rows = (plan.follow_up, *plan.subgroups, *plan.codings, *plan.prespecified)
    return [each.ground for each in rows if each and each.ground]


def planned_analyses(report: Report, by: str) -> Iterator[Block]:
    plan = report.plan
    timed = [plan.follow_up] if plan.follow_up else []
    if not (report.sets and grounds_of_plan(report)):
        return
    yield Heading("Planned analyses")
    yield paragraph(f"As accepted by {by}:")
    yield Bullets(
        [
            *(_columns("Follow-up time:", _time(report, each), each) for each in timed),
            *(
                _columns("Subgroups:", f"by {report.labelled(each.columns[0])}.", each)
                for each in plan.subgroups
            ),
            *map(_coding, plan.codings),
            *([*led("Prespecified:", ""), *italic(e.quote)] for e in plan.prespecified if e.quote),
        ]
    )


def _time(report: Report, planned: PlannedColumns) -> str:
    columns = map(report.labelled, planned.columns)
    return ("from {} to {}." if planned.columns[1:] else "in {}.").format(*columns)


def _columns(label: str, text: str, planned: PlannedColumns) -> Text:
    return [*led(label, text), *([Span(" "), *italic(planned.reason)] if planned.reason else [])]


def _coding(coding: ColumnCoding) -> Text:
    parts = {
        f"holds {KINDS[coding.holds]}": coding.holds != "unknown",
        f"has {join(coding.missing)} for missing": coding.missing,
        f"applies only where {coding.applies_to}": coding.applies_to,
    }
    said = join(text for text, applies in parts.items() if applies) or "is as the codebook says"
    return led("Coding:", f"{coding.column} {said}.")
