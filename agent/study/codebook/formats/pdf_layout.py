"""Finding paragraphs, and tables without rules, in the lines of a PDF. Lengths are in points."""

import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from ..labels import lists_codes
from .document import Table

_BULLET = re.compile(r"[^\w\s<>≤≥=%(\[&/#]|o|\d{1,3}[.)]")
_ENTRY = re.compile(r"(- )|[\w.]+( \([^()]*\))?(:| [-–—=]) |[A-Z]\w*( \w+){1,2}: ")
"""How a line begins that is never the rest of the line above."""
_ALIGNED = 2
"""Edges that are this near count as in line."""
_NEXT_LINE, _NEXT_ROW = 1.6, 3.2
"""The longest steps within a paragraph and within a table, in heights of the text."""


class Phrase(NamedTuple):
    """Words that only spaces part."""

    left: float
    right: float
    text: str = ""


class Line(NamedTuple):
    bottom: float
    height: float
    phrases: list[Phrase]
    is_bold: bool
    opens_page: bool = False

    @property
    def text(self) -> str:
        return "  ".join(phrase.text for phrase in self.phrases)

    @property
    def is_split(self) -> bool:
        return len(self.phrases) > 1


def with_bullet(line: Line) -> Line:
    """A list's bullet or number is no column, and becomes Markdown's."""
    first, *rest = line.phrases
    mark, _, words = first.text.partition(" ")
    if not _BULLET.fullmatch(mark) or len(rest) != (0 if words else 1):
        return line
    text = words or rest[0].text
    return line._replace(phrases=[Phrase(first.left, line.phrases[-1].right, f"- {text}")])


def as_printed(lines: list[Line]) -> str:
    """With spaces that keep each phrase in its place, exactly so in a typewriter's font."""
    phrases = [phrase for line in lines for phrase in line.phrases]
    margin = min((phrase.left for phrase in phrases), default=0)
    letter = sum(p.right - p.left for p in phrases) / max(sum(len(p.text) for p in phrases), 1)
    printed = []
    for line in lines:
        text = ""
        for left, _, words in line.phrases:
            place = min(round((left - margin) / max(letter, 1)), 500)
            text = (text and f"{text}  ").ljust(place) + words
        printed.append(text)
    return "\n".join(printed)


def unwrapped(text: str) -> str:
    r"""On one line. A narrow column may have broken a name, or a word at a hyphen.

    >>> unwrapped("night_\nshift"), unwrapped("Follow-\nup in\ndays")
    ('night_shift', 'Follow-up in days')
    """
    if " " not in text and re.search(r"[^\W_]_", text):
        return text.replace("\n", "")
    return re.sub(r"(?<=\w-)\n|\xad\n", "", text).replace("\n", " ").replace("\xad", "-")


def read_lines(lines: list[Line]) -> Iterator[str | Table]:
    """Tables, and the text between them with a line for each paragraph."""
    if not lines:
        return
    edge = max(line.phrases[-1].right for line in lines)
    usual_height = median(line.height for line in lines for _ in line.text.split() or "-")
    start = position = 0
    while position < len(lines):
        end = _end_of_table(lines, position)
        if sum(line.is_split for line in lines[position:end]) > 1:
            yield from _paragraphs(lines[start:position], edge, usual_height)
            yield _table(lines[position:end])
            start = position = end
        else:
            position += 1
    yield from _paragraphs(lines[start:], edge, usual_height)


def _end_of_table(lines: list[Line], start: int) -> int:
    """A table ends at a wide gap, or at a line that runs across its columns or outside them."""
    if not lines[start].is_split:
        return start
    end = start + 1
    columns: list[Phrase] = []  # Of the rows alone, since headings may be centred over them.
    for position in range(start + 1, len(lines)):
        line = lines[position]
        step = (line.bottom - lines[position - 1].bottom) / line.height
        if line.opens_page and line.text == lines[start].text:
            continue
        widened = _columns([*columns, *line.phrases])
        if step > _NEXT_ROW or len(widened) < len(columns):
            break
        if line.is_split:
            columns = widened
        elif columns and (line.phrases[0].right < columns[0].left or _is_entry(line, columns)):
            break
        if line.is_split or step < _NEXT_LINE:
            end = position + 1
    return end


def _is_entry(line: Line, columns: list[Phrase]) -> bool:
    return line.phrases[0].left < columns[0].right and bool(_ENTRY.match(line.text))


def _columns(phrases: list[Phrase]) -> list[Phrase]:
    """The stretches of the page that the phrases cover, from the left."""
    columns: list[Phrase] = []
    for left, right, _ in sorted(phrases):
        if columns and left < columns[-1].right:
            columns[-1] = Phrase(columns[-1].left, max(right, columns[-1].right))
        else:
            columns.append(Phrase(left, right))
    return columns


def _table(lines: list[Line]) -> Table:
    first = lines[0]

    def repeats_header(line: Line) -> bool:
        return line.opens_page and line.text == first.text

    body = [
        line._replace(opens_page=line.opens_page or repeats_header(above))
        for above, line in pairwise(lines)
        if not repeats_header(line)
    ]
    split = [phrase for line in body if line.is_split for phrase in line.phrases]
    indent = min((phrase.right for phrase in split), default=0)
    columns = _columns(split + [p for line in body for p in line.phrases if p.left > indent])
    if len(columns) < len(first.phrases):  # Some column is empty.
        columns = _columns(columns + first.phrases)

    def place(line: Line) -> dict[int, Phrase]:
        if len(line.phrases) == len(columns):
            return dict(enumerate(line.phrases))
        cells: dict[int, Phrase] = {}
        for phrase in line.phrases:
            inside = phrase.left + (phrase.right - phrase.left) / 2 * line.is_split
            column = sum(each.left < inside + _ALIGNED for each in columns[1:])
            earlier = cells[column].text if column in cells else ""
            cells[column] = phrase._replace(text=f"{earlier} {phrase.text}".lstrip())
        return cells

    placed = [(line, place(line)) for line in (first, *body)]
    rows: list[list[str]] = []
    for (_, cells), joins in zip(placed, _joins_row_above(placed, columns), strict=True):
        if not joins:
            rows.append([""] * len(columns))
        for column, phrase in cells.items():
            rows[-1][column] = f"{rows[-1][column]}\n{phrase.text}".lstrip()
    return rows


def _joins_row_above(
    placed: list[tuple[Line, dict[int, Phrase]]], columns: list[Phrase]
) -> Iterator[bool]:
    """For each line, whether it holds only more of the cells above it."""
    steps = [
        (line.bottom - above.bottom, 0 in cells and 0 in cells_above and line.is_split)
        for (above, cells_above), (line, cells) in pairwise(placed)
        if not line.opens_page
    ]
    # Where rows are set further apart than lines, a name may stand beside the middle of its label.
    row_step = min((step for step, is_row in steps if is_row), default=0) - _ALIGNED
    is_padded = any(step < row_step for step, _ in steps)
    yield False
    for (above, cells_above), (line, cells) in pairwise(placed):
        if is_padded and not line.opens_page:
            yield line.bottom - above.bottom < row_step
        else:
            yield 0 not in cells and any(
                column in cells_above
                and _is_wrapped(cells_above[column], phrase, columns[column].right)
                for column, phrase in cells.items()
            )


def _is_wrapped(above: Phrase, below: Phrase, edge: float) -> bool:
    """Whether `below` carries on `above`, because its first word did not fit before `edge`."""
    first_word = len(below.text.partition(" ")[0]) + 1
    needed = first_word * (below.right - below.left) / max(len(below.text), 1)
    is_sentence = above.text.count(" ") > 1 and not lists_codes(below.text)
    return is_sentence and above.right + 1.2 * needed > edge


def _paragraphs(lines: list[Line], edge: float, usual_height: float) -> list[str]:
    margin = min((line.phrases[0].left for line in lines if line.text[:2] == "- "), default=0)
    paragraphs: list[str] = []
    for above, line in zip([None, *lines], lines, strict=False):
        first, is_entry = line.phrases[0], line.is_split or _ENTRY.match(line.text)
        is_large = line.height > (1.3 if is_entry else 1.1) * usual_height
        is_near = above and line.bottom - above.bottom < _NEXT_LINE * line.height
        if is_large or (line.is_bold and not is_entry):
            paragraphs.append(f"## {line.text}")
        elif above and is_near and not is_entry and _is_wrapped(above.phrases[-1], first, edge):
            paragraphs[-1] += f"\n{line.text}"
        else:
            is_nested = line.text.startswith("- ") and first.left > margin + line.height
            paragraphs.append(f"    {line.text}" if is_nested else line.text)
    return list(map(unwrapped, paragraphs))
