"""The record of the review, laid out: changes, and every question."""

from collections.abc import Iterator

from ..content.credit import ACTIONS, byline, who
from ..content.records import Change, Decided, Line, Report
from .blocks import Block, Cell, Heading, Span, Table, Text, cell, labelled, paragraph


def history(report: Report) -> Iterator[Block]:
    if report.changes:
        yield Heading("Amendments and other changes", 2)
        rows = [[_when(each), cell(each.text), cell(each.reason)] for each in report.changes]
        yield Table({"By": 28, "Change": 42, "Reason": 30}, rows)


def _when(event: Change) -> Cell:
    return cell(f"{who(event.by)} (entry {event.entry})", event.time[:10])


def exchanges(report: Report, first_number: int) -> Iterator[Block]:
    if report.exchanges:
        yield Heading("Every question, proposal and verdict", 2)
        yield paragraph("Variables have the names that they had at the time.")
    for number, exchange in enumerate(report.exchanges, first_number):
        yield from (Heading(f"Question {number}", 3), paragraph(exchange.question))
        yield from (labelled("Asked to think again:", text) for text in exchange.comments)
        rows = [[cell(line.row), _answer(line), _verdicts(line)] for line in exchange.lines]
        yield Table({"Row": 9, "Answer": 59, "Verdict": 32}, rows)


def _answer(line: Line) -> Cell:
    first = [line.proposal] if line.proposal else []
    versions = [*first, *(decided.answer for decided in line.decisions if decided.answer)]
    notes = ([Span(note, "muted")] for note in line.notes)
    worded = [[Span(each.text), Span(f" {byline(each)}", "muted")] for each in versions]
    return [*worded[:1], *notes, *worded[1:]]


def _verdicts(line: Line) -> Cell:
    return [_verdict(decided) for decided in line.decisions] or cell("Not ruled on.")


def _verdict(decided: Decided) -> Text:
    how = " in a batch" if decided.together else ""
    fields = f" Changed: {', '.join(decided.changed)}." if decided.changed else ""
    reason = f" Reason: {decided.reason}" if decided.reason else ""
    amendment = f" Amendment: {decided.amendment}" if decided.amendment else ""
    text = (
        f"{ACTIONS[decided.action].capitalize()}{how} by {who(decided.by)} "
        f"(entry {decided.entry}, {decided.time[:10]}).{fields}{reason}{amendment}"
    )
    if decided.standing == "stands":
        return [Span(text)]
    return [Span(f"{decided.standing.capitalize()}:", "strong"), Span(f" {text}", "muted")]
