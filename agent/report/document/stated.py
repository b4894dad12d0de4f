"""The protocol's section on what the investigators state of their study."""

from collections.abc import Iterator

from ...cards.stated import RECORDED
from ...cards.wording import count, join
from ..content.credit import the
from ..content.records import Dated, Report
from .blocks import Block, Bullets, Heading, Span, Text, paragraph
from .quotes import italic


def stated(report: Report) -> Iterator[Block]:
    if not (report.timeline or report.notes):
        return
    yield Heading("Timeline and notes" if report.timeline else "Notes on the study")
    if report.timeline:
        yield paragraph("The investigators state when the variables were recorded:")
        order = list(RECORDED)
        ordered = sorted(report.timeline, key=lambda each: order.index(each.when))
        yield Bullets([*map(_dated, ordered)])
    if report.notes:
        yield paragraph("The investigators note:")
        yield Bullets(
            [italic(n.quote) or [Span(n.text, "quoted", credit=_FROM_FILE)] for n in report.notes]
        )


_FROM_FILE = "given with the study"


def _dated(each: Dated) -> Text:
    is_listed = not each.columns or set(each.columns) == set(each.which)
    size = "" if is_listed else f" ({count(len(each.columns), 'variable')})"
    credit = f"stated by {the(each.ground.by)}" if each.ground else _FROM_FILE
    if each.ground and each.proposed_by:
        credit = f"proposed by {the(each.proposed_by)}, and confirmed by {the(each.ground.by)}"
    said = Span(f"{RECORDED[each.when].capitalize()}: {join(each.which)}{size}.", credit=credit)
    return [said, *([Span(" "), *italic(each.reason)] if each.reason else [])]
