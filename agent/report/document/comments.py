"""The appendix's table of comments and responses, which also answers a journal's referees."""

from collections.abc import Iterator

from ...review.comments.remarks import word_channel, word_stance
from ..content.credit import the
from ..content.records import Commented, Report, Sheet
from .blocks import Block, Cell, Heading, Paragraph, Span, Table, cell, paragraph, strong

_STANDINGS = {
    "accepted": "Accepted.",
    "kept": "",
    "waiting": "No response yet.",
    "replaced": "Its author has since given another view.",
    "noted": "None.",
}


def comments(report: Report) -> Iterator[Block]:
    if not report.reviewers:
        return
    yield Heading("Comments and responses", 2)
    yield paragraph(" ".join(each.summary for each in report.reviewers))
    rows = [
        [[*strong(each.subject), *cell(each.answer)], _said(each), _response(each), _change(each)]
        for each in report.comments
    ]
    if rows:
        columns = {"About, as it was seen": 30, "Comment": 28, "Response": 24, "What changed": 18}
        yield Table(columns, rows)
    yield from (Paragraph([Span(_origin(each), "muted")], small=True) for each in report.sheets)


def _said(each: Commented) -> Cell:
    view, way = word_stance(each.view, each.is_suggestion), word_channel(each.by_sheet)
    words = [Span(" "), Span(each.comment, "quoted")] if each.comment else []
    return [
        [Span(f"{each.id}: {each.author} ({way})", "muted")],
        [Span(f"{view}.", "strong"), *words],
    ]


def _response(each: Commented) -> Cell:
    by = [[Span(f"By {the(each.responded_by)}", "muted")]] if each.responded_by else []
    lead = [Span(_STANDINGS[each.standing], "strong"), Span(" ")] * (each.standing != "kept")
    return [*by, [*lead, *[Span(each.reply, "quoted")] * bool(each.reply)]]


def _change(each: Commented) -> Cell:
    is_apart = each.change and each.standing != "accepted"
    return cell("Changed since it was seen." * bool(is_apart), each.change or "Nothing.")


def _origin(sheet: Sheet) -> str:
    named = "It bears that name" if sheet.named_on_sheet else "It bears no name, so they gave it"
    return (
        f"The sheet of {sheet.author} ({sheet.file}) was taken in by {the(sheet.taken_in_by)} on "
        f"{sheet.time[:10]} (entry {sheet.entry}). {named}. Its SHA-256 is {sheet.sha256}."
    )
