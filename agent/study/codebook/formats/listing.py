"""Reading what Stata and SAS print about variables, and tables aligned by spaces or tabs."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ..headings import is_labelled_header
from ..sheet import SAMPLE_CHARACTERS, SAMPLE_ROWS, Detailed

Rows = Iterator[list[str]]

_HEADER = ["variable name", "variable label"]
_STATA = re.compile(
    r"^[ #*]{0,20}(?:\d+\. +)?(?P<name>[\w~]+)\s+"
    r"(?P<type>byte|int|long|float|double|str\d+|strL) +(?P<format>%\S+)(?P<rest>.*)",
    re.MULTILINE,
)
_STATA_LABEL_OFFSET = 18
"""From the start of the format. What begins sooner is the name of a set of value labels."""
_STATA_CODEBOOK = re.compile(
    r"^[-─]{20,} *\n+(?P<name>\w+)(?P<label>(?: .*)?(?:\n+ .*){0,4}?)\n+[-─]{20,}\s+[Tt]ype: "
    r"(?=(?P<type>\w*))",
    re.MULTILINE,
)
_SAS_HEADER = re.compile(r"^ *(?:#|Num|Number) +Variable +Type +Len\b.*", re.MULTILINE)
_SAS = re.compile(r" *\d+ +(?P<name>\S.*?) +(?P<type>Num|Char) +\d+")
_SAS_DETAIL = re.compile(r" +(\d+|\$?[A-Z_\d]*\.\d*)(?= |$)")
_TABS = re.compile(r"\t\s*")
_SPACES = re.compile(r" {2,}")
_ALIGNED_CELL = re.compile(r"\S+(?: \S+)*")


def read_printout(text: str) -> Iterable[list[str]] | None:
    """Stata's `describe` or `codebook`, or SAS's PROC CONTENTS. None if it is none of them."""
    top = text[:SAMPLE_CHARACTERS].expandtabs()
    if _STATA_CODEBOOK.search(_unbroken(top)):
        return chain([_HEADER], _stata_codebook_rows(_unbroken(text.expandtabs())))
    if _STATA.search(top):
        return chain([_HEADER], _stata_rows(text.expandtabs()))
    if _SAS_HEADER.search(top):
        return chain([_HEADER], _sas_rows(text.expandtabs()))
    return None


def read_tabbed(text: str) -> Iterable[list[str]] | None:
    """A table that was lined up by eye, with as many tabs or spaces as it took.

    None unless every row has the same number of filled cells. In a true table of tabs a cell may be
    empty, and closing that gap would move the next cell into its column.
    """
    top = [line.rstrip() for line in text[:SAMPLE_CHARACTERS].split("\n")[:SAMPLE_ROWS]]
    lines = [line for line in top if line[:1].strip()]
    tabbed = [line for line in lines if "\t" in line]
    widths = {len(_TABS.split(line)) for line in tabbed}
    tabs = {line.count("\t") for line in lines if "\t" in line or _SPACES.search(line)}
    if len(widths) != 1 or len(tabs) < 2 or '"' in (line[0] for line in lines):
        return None
    (width,) = widths
    rows = [_tabbed_row(line, width) for line in text.split("\n")]
    # A line that has tabs but lacks a cell, far down the file, shows a true table after all.
    return rows if {len(row) for row in rows if row and row[0]} <= {1, width} else None


def _tabbed_row(line: str, width: int) -> list[str]:
    """An indented line gives codes or carries on a label, so it has no name."""
    line = line.rstrip()
    if "\t" in line:
        return _TABS.split(line)
    cells = _SPACES.split(line, maxsplit=width - 1)
    return cells if len(cells) == width else [line]


def read_aligned(text: str) -> Iterable[list[str]] | None:
    """A table whose columns are lined up with spaces, under a header that we know."""
    top = text[:SAMPLE_CHARACTERS].expandtabs()
    for number, line in enumerate(top.split("\n")[:SAMPLE_ROWS]):
        if "|" not in line and is_labelled_header(_ALIGNED_CELL.findall(line)):
            return chain([[]] * number, _aligned_rows(text.expandtabs().split("\n")[number:]))
    return None


def _unbroken(log: str) -> str:
    """Stata's log breaks a long line, and carries it on after "> "."""
    return log.replace("\n> ", "")


def _stata_codebook_rows(text: str) -> Rows:
    """Only a variable's banner and type are read. Its range and frequencies are values."""
    for banner in _STATA_CODEBOOK.finditer(text):
        label = banner["label"].strip().removeprefix("(unlabeled)")
        yield Detailed([banner["name"], label], type=banner["type"])


def _stata_rows(text: str) -> Rows:
    for entry in _STATA.finditer(text):
        label = entry["rest"].strip()
        start = len(entry["format"]) + len(entry["rest"]) - len(entry["rest"].lstrip())
        if start < _STATA_LABEL_OFFSET:
            label = label.partition(" ")[2].strip()
        words = [label.removeprefix("*"), *_wrapped_lines(text, entry.end(), margin=30)]
        yield Detailed([entry["name"], " ".join(words)], type=entry["type"])


def _sas_rows(text: str) -> Rows:
    """Each page repeats the header, and may set its columns at other places."""
    margin = 0
    for line in re.finditer(r"^.+", text, re.MULTILINE):
        if _SAS_HEADER.match(line[0]):
            margin = max(line[0].find("Label"), 0)
        elif entry := _SAS.match(line[0]):
            end = entry.end()
            while (detail := _SAS_DETAIL.match(line[0], end)) and detail.start(1) < margin:
                end = detail.end()
            words = [line[0][end:], *_wrapped_lines(text, line.end(), margin)] if margin else []
            yield Detailed([entry["name"], " ".join(words)], type=entry["type"])


def _wrapped_lines(text: str, position: int, margin: int) -> list[str]:
    """The lines after `position` that carry on a label: those indented as far as `margin`."""
    wrapped = re.compile(rf"(?:\n {{{margin},}}\S.*)*").match(text, position)
    return wrapped[0].split() if wrapped else []


def _aligned_rows(lines: list[str]) -> Rows:
    """Each cell goes under the heading that starts nearest to it. The first line is the header."""
    starts = [heading.start() for heading in _ALIGNED_CELL.finditer(lines[0])]
    for line in lines:
        row = [""] * len(starts)
        for cell in _ALIGNED_CELL.finditer(line):
            distances = [abs(start - cell.start()) for start in starts]
            row[distances.index(min(distances))] += f" {cell[0]}"
        yield row
