"""The decisions as CSV for a spreadsheet: one row each, in the order made."""

import csv
import unicodedata
from io import StringIO

from ...cards.rows import Source
from ..content.credit import byline, who
from ..content.records import Decided, Exchange, Line, Quote, Report
from ..text import one_line

COLUMNS = (
    "result", "warnings", "entry", "row", "time", "question", "proposed_by", "proposal", "action",
    "decided_by", "decider_kind", "answer", "changed", "reason", "together", "amendment",
    "standing", "second_opinions", "log_hash",
)  # fmt: skip


def to_csv(report: Report) -> bytes:
    decisions = [
        (exchange, line, decided)
        for exchange in report.exchanges
        for line in exchange.lines
        for decided in line.decisions
    ]
    out = StringIO()
    # All in quotes, so that a spreadsheet that splits on semicolons cannot start a cell mid-text.
    writer = csv.writer(out, quoting=csv.QUOTE_ALL)
    writer.writerow(COLUMNS)
    for decision in sorted(decisions, key=lambda decision: decision[2].entry):
        writer.writerow(_inert(str(value)) for value in _row(report, *decision))
    return out.getvalue().encode("utf-8-sig")  # Excel takes a file without the mark as ANSI.


def _row(report: Report, exchange: Exchange, line: Line, decided: Decided) -> tuple[object, ...]:
    author = line.proposal.author if line.proposal else None
    opinions = (
        f"{who(each.by)} {'agrees' if each.agrees else 'dissents'}. {each.comment}".strip()
        for each in report.opinions
        if each.current and each.row == line.row and decided.standing == "stands"
    )
    return (
        report.status,
        " ".join(report.warnings),
        decided.entry,
        f"row {line.row}",  # A bare 3.10 would become the number 3.1.
        decided.time,
        exchange.question,
        _proposer(author) if isinstance(author, Source) else "",
        _quoted(line.proposal),
        decided.action,
        decided.by.name,
        decided.by.kind,
        _quoted(decided.answer),
        ", ".join(decided.changed),
        decided.reason,
        "yes" if decided.together else "no",
        decided.amendment,
        decided.standing,
        " ".join(opinions),
        report.last_hash,
    )


def _proposer(source: Source) -> str:
    return f"{source.kind}: {source.name}" + (f" ({source.hash})" if source.hash else "")


def _quoted(quote: Quote | None) -> str:
    return f"{quote.text} {byline(quote)}" if quote else ""


def _inert(text: str) -> str:
    """With an apostrophe before anything that a spreadsheet could take for a formula."""
    text = one_line(text).strip()
    return f"'{text}" if unicodedata.normalize("NFKC", text).startswith((*"=+-@",)) else text
