"""The protocol's section on what the investigators state of their study."""

from collections.abc import Iterator

from ...cards.stated import RECORDED
from ...cards.wording import count, join
from ..content.credit import the
from ..content.records import Dated, Report
from .blocks import Block, Bullets, Heading, Span, Text, paragraph
from .quotes import quoted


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
            [
                quoted(note.quote) if note.quote else [Span(note.text, "quoted"), _FROM_FILE]
                for note in report.notes
            ]
        )


_FROM_FILE = Span(" [given with the study]", "muted")


def _dated(each: Dated) -> Text:
    is_listed = not each.columns or set(each.columns) == set(each.which)
    size = "" if is_listed else f" ({count(len(each.columns), 'variable')})"
    words = [Span(f"{RECORDED[each.when].capitalize()}: "), Span(f"{join(each.which)}{size}.")]
    words += [Span(" "), Span(each.reason.text, "quoted")] if each.reason else []
    if each.ground is None:
        return [*words, _FROM_FILE]
    by = the(each.ground.by)
    credit = f"proposed by {the(each.proposed_by)}, confirmed by {by}" if each.proposed_by else by
    return [*words, Span(f" [{credit}]", "muted")]
