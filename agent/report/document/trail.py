"""The record of the review, laid out: changes, second opinions, and every question."""

from collections.abc import Iterator, Mapping

from ..content.credit import ACTIONS, byline, who
from ..content.records import Change, Decided, Line, Report, SecondOpinion
from .blocks import Block, Cell, Heading, Span, Table, Text, cell, labelled, paragraph


def history(report: Report, anchors: Mapping[str, str]) -> Iterator[Block]:
    """`anchors` gives the heading under which each row is listed."""
    if report.opinions:
        yield Heading("Second review", 2)
        yield paragraph("An opinion is recorded beside the answer, and does not change the result.")
        rows = [
            [
                _when(each),
                [[Span(f"Row {each.row}", link=anchors.get(each.row, ""))], *cell(each.subject)],
                _opinion(each),
            ]
            for each in report.opinions
        ]
        yield Table({"By": 28, "Answer": 30, "Opinion": 42}, rows)
    if report.changes:
        yield Heading("Amendments and other changes", 2)
        rows = [[_when(each), cell(each.text), cell(each.reason)] for each in report.changes]
        yield Table({"By": 28, "Change": 42, "Reason": 30}, rows)


def _when(event: Change | SecondOpinion) -> Cell:
    return cell(f"{who(event.by)} (entry {event.entry})", event.time[:10])


def _opinion(opinion: SecondOpinion) -> Cell:
    view = Span("Agrees." if opinion.agrees else "Dissents.", "strong")
    lapsed = "" if opinion.current else "The answer or this opinion has since been replaced."
    return [[view, Span(f" {opinion.comment}")], *cell(lapsed)]


def exchanges(report: Report) -> Iterator[Block]:
    if report.exchanges:
        yield Heading("Every question, proposal and verdict", 2)
        yield paragraph("Variables have the names that they had at the time.")
    for number, exchange in enumerate(report.exchanges, 1):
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
