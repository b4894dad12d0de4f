"""The literature: a paragraph for the protocol, and every quotation for the appendix."""

from collections.abc import Iterator

from ...cards.wording import count, quote
from ..content.citations import describe_bearing
from ..content.credit import the
from ..content.records import Finding, Report, Search
from ..text import series
from .blocks import Block, Heading, Table, cell, paragraph, strong
from .quotes import Decisions


def literature(report: Report) -> Iterator[Block]:
    if not (found := report.literature):
        return
    yield Heading("Literature")
    if found.method:
        yield paragraph(found.method)
    caveats = [
        f"Reference {each.number} is flagged: {', '.join(each.flags)}."
        for each in report.citations
        if each.flags
    ]
    caveats += found.gaps
    if found.not_looked_up:
        caveats.append(f"Nothing was looked up for {series(found.not_looked_up)}.")
    if caveats:
        yield paragraph(" ".join(caveats))


def literature_in_full(report: Report, decisions: Decisions) -> Iterator[Block]:
    if not (found := report.literature):
        return
    if found.findings:
        yield Heading("Quotations and references", 2)
        rows = [
            [
                strong(each.name),
                cell(describe_bearing(each.bearing, each.on, report.exposure, report.outcome)),
                cell(f"{_words(each)} [{each.citation}]", each.note),
                decisions.of([each.ground])
                if each.ground and each.judged_by
                else cell("The model alone"),
            ]
            for each in found.findings
        ]
        yield Table({"Variable": 17, "Cited as": 18, "Source's words": 47, "Judged by": 18}, rows)
    if found.files:
        yield Heading("Files consulted", 2)
        files = [[cell(each.name), cell(each.sha256)] for each in found.files]
        yield Table({"File": 35, "SHA-256": 65}, files)
    if found.searches:
        yield Heading("Searches", 2)
        searches = [[cell(s.query), cell(s.time[:10]), cell(*_outcome(s))] for s in found.searches]
        yield Table({"Query to Europe PMC": 45, "Date": 13, "Result": 42}, searches)


def _words(finding: Finding) -> str:
    if finding.sentence or not finding.judged_by:
        return quote(finding.sentence)
    return f"Not quoted: attached by {the(finding.judged_by)}."


def _outcome(search: Search) -> tuple[str, ...]:
    if search.total is None:
        return (search.failure,)
    read = f"{count(search.total, 'paper')} found, {len(search.identifiers)} read."
    return read, "; ".join(search.identifiers)
