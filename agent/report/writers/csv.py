"""The decisions as CSV for a spreadsheet: one row each, in the order made.

The variables of a screen that no decision accounts for follow, so that every one is listed.
"""

import csv
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from io import StringIO

from ...cards.rows import Source
from ..content.credit import byline, who
from ..content.records import Decided, Exchange, Line, Quote, Report, VariableRole
from ..document.every_variable import role_labels
from ..text import one_line

COLUMNS = (
    "result", "warnings", "entry", "row", "time", "question", "proposed_by", "proposal", "action",
    "decided_by", "decider_kind", "answer", "changed", "reason", "together", "amendment",
    "standing", "second_opinions", "log_hash", "variables", "role", "in_set", "doubtful",
)  # fmt: skip


_Fields = dict[str, object]


def to_csv(report: Report) -> bytes:
    out = StringIO()
    # All in quotes, so that a spreadsheet that splits on semicolons cannot start a cell mid-text.
    writer = csv.DictWriter(out, COLUMNS, quoting=csv.QUOTE_ALL)
    writer.writeheader()
    shared = {
        "result": report.status,
        "warnings": " ".join(report.warnings),
        "log_hash": report.last_hash,
    }
    for fields in _rows(report):
        writer.writerow({name: _inert(str(value)) for name, value in (shared | fields).items()})
    return out.getvalue().encode("utf-8-sig")  # Excel takes a file without the mark as ANSI.


def _rows(report: Report) -> Iterator[_Fields]:
    labels = role_labels(report)
    placed: dict[tuple[str, int], list[VariableRole]] = defaultdict(list)
    for variable in report.variables:
        for ground in variable.grounds:
            placed[ground.row, ground.entry].append(variable)
    decisions = [
        (exchange, line, decided)
        for exchange in report.exchanges
        for line in exchange.lines
        for decided in line.decisions
    ]
    for exchange, line, decided in sorted(decisions, key=lambda decision: decision[2].entry):
        fields = _decision(exchange, line, decided)
        if decided.standing == "stands":
            fields["second_opinions"] = " ".join(_opinions(report, line))
        yield fields | _variables(placed[line.row, decided.entry], labels)
    if report.screened:
        for variable in report.variables:
            if not variable.grounds:
                yield _undecided(variable) | _variables([variable], labels)


def _decision(exchange: Exchange, line: Line, decided: Decided) -> _Fields:
    author = line.proposal.author if line.proposal else None
    return {
        "entry": decided.entry,
        "row": f"row {line.row}",  # A bare 3.10 would become the number 3.1.
        "time": decided.time,
        "question": exchange.question,
        "proposed_by": _proposer(author) if isinstance(author, Source) else "",
        "proposal": _quoted(line.proposal),
        "action": decided.action,
        "decided_by": decided.by.name,
        "decider_kind": decided.by.kind,
        "answer": _quoted(decided.answer),
        "changed": ", ".join(decided.changed),
        "reason": decided.reason,
        "together": _yes(decided.together),
        "amendment": decided.amendment,
        "standing": decided.standing,
    }


def _opinions(report: Report, line: Line) -> Iterator[str]:
    for each in report.opinions:
        if each.current and each.row == line.row:
            view = "agrees" if each.agrees else "dissents"
            yield f"{who(each.by)} {view}. {each.comment}".strip()


def _undecided(variable: VariableRole) -> _Fields:
    return {
        "proposed_by": _proposer(variable.proposed_by) if variable.proposed_by else "",
        "proposal": " ".join(map(_quoted, variable.quotes)),
        "standing": "no decision",
    }


def _variables(variables: Sequence[VariableRole], labels: Mapping[str, str]) -> _Fields:
    """A value that the variables of one row share is given once. Otherwise each has its own."""
    values = {
        "variables": [each.name for each in variables],
        "role": [labels[each.name] for each in variables],
        "in_set": [_yes(each.in_set) for each in variables],
        "doubtful": [_yes(each.doubtful) for each in variables],
    }
    return {
        name: "; ".join(texts[:1] if len({*texts}) == 1 else texts)
        for name, texts in values.items()
    }


def _yes(is_so: bool) -> str:
    return "yes" if is_so else "no"


def _proposer(source: Source) -> str:
    return f"{source.kind}: {source.name}" + (f" ({source.hash})" if source.hash else "")


def _quoted(quote: Quote | None) -> str:
    return f"{quote.text} {byline(quote)}" if quote else ""


def _inert(text: str) -> str:
    """With an apostrophe before anything that a spreadsheet could take for a formula."""
    text = one_line(text).strip()
    return f"'{text}" if unicodedata.normalize("NFKC", text).startswith((*"=+-@",)) else text
