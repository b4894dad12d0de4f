"""Reading what Stata's `describe` and SAS's PROC CONTENTS print, and tables aligned by spaces."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ..headings import is_labelled_header
from ..sheet import SAMPLE_ROWS

Rows = Iterator[list[str]]

_SAMPLE_CHARACTERS = 100_000
_HEADER = ["variable name", "variable label"]
_STATA = re.compile(
    r"^[ #*]{0,20}(?:\d+\. +)?(?P<name>[\w~]+)\s+(?:byte|int|long|float|double|str\d+|strL) +"
    r"(?P<format>%\S+)(?P<rest>.*)",
    re.MULTILINE,
)
_STATA_LABEL_OFFSET = 18
"""From the start of the format. What begins sooner is the name of a set of value labels."""
_SAS_HEADER = re.compile(r"^ *(?:#|Num|Number) +Variable +Type +Len\b.*", re.MULTILINE)
_SAS = re.compile(r" *\d+ +(?P<name>\S.*?) +(?:Num|Char) +\d+")
_SAS_DETAIL = re.compile(r" +(\d+|\$?[A-Z_\d]*\.\d*)(?= |$)")
_ALIGNED_CELL = re.compile(r"\S+(?: \S+)*")


def read_listing(text: str) -> Iterable[list[str]] | None:
    """None if the text is no such listing."""
    top = text[:_SAMPLE_CHARACTERS].expandtabs()
    if _STATA.search(top):
        return chain([_HEADER], _stata_rows(text.expandtabs()))
    if _SAS_HEADER.search(top):
        return chain([_HEADER], _sas_rows(text.expandtabs()))
    for number, line in enumerate(top.split("\n")[:SAMPLE_ROWS]):
        if "|" not in line and is_labelled_header(_ALIGNED_CELL.findall(line)):
            return chain([[]] * number, _aligned_rows(text.expandtabs().split("\n")[number:]))
    return None


def _stata_rows(text: str) -> Rows:
    for entry in _STATA.finditer(text):
        label = entry["rest"].strip()
        start = len(entry["format"]) + len(entry["rest"]) - len(entry["rest"].lstrip())
        if start < _STATA_LABEL_OFFSET:
            label = label.partition(" ")[2].strip()
        words = [label.removeprefix("*"), *_wrapped_lines(text, entry.end(), margin=30)]
        yield [entry["name"], " ".join(words)]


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
            yield [entry["name"], " ".join(words)]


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
