"""Reading Markdown's tables, and lists of "name: label" with or without bullets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise

from ..headings import name_columns
from ..sheet import RULE, SAMPLE_CHARACTERS, Detailed

_BAR = re.compile(r"(?<!\\)\|")
_BULLET = re.compile(r"(\s*)(?:[-*+•–]|\d+[.)])\s+(\S.*)")
_NAME_HEADING = re.compile(r"#{2,6}\s+[`*]*(?P<name>[a-z_][\w.\\]*|[A-Z_\d]+|\w*[\d_]\w*)[`*:]*")
_BOLD_ROW = re.compile(r"[\s|]*\*\*[A-Z][a-z ]+\*\*[\s|]*")
_ENTRY = re.compile(
    r"""(?P<name> [^\s:=,;|"][^:=,;|"\t]{0,60}? )
        (?: \s+\([^()]{1,30}\) )?                   # its type or units
        (?: \s*:(?!//|\d\d) | \s+[-–—=]{1,2}\s | \s*[–—=] | \s{2} )
        \s* (?P<label> \S.* )""",
    re.VERBOSE,
)
_MARKED_NAME = re.compile(r"(`|\*\*)(?P<name>[^`*:]+)\1\s+(?P<label>\w.*)")
_MARKS = re.compile(r"`+|\*\*|(?<![\w\\])__(?=\S.*__)|(?<=[^\s\\])__(?!\w)")
_EMPHASIS = re.compile(r"(?<![\w\\*])([*_])(?=\w)([^*]{1,200}?)(?<=[^\s\\])\1(?![\w*])")
_LINK = re.compile(r"\[([^\[\]]*)\]\([^()]*\)")
_ESCAPE = re.compile(r"\\([^\w\s]|_)")


def read_markdown(text: str) -> Iterable[Sequence[str]] | None:
    """Prose gives blank rows. None if the text is neither tables nor such a list."""
    top = [line for line in _lines(text[:SAMPLE_CHARACTERS]) if line.strip()]
    has_table = any(map(_is_table_rule, top))
    if has_table and any(name_columns(cells) for cells in _table_rows(top)):
        return _table_rows(_lines(text))

    if _has_a_heading_for_each(top):
        return _heading_rows(_lines(text))

    bullets = [bullet for line in top if (bullet := _BULLET.fullmatch(line))]
    described = [bullet for bullet in bullets if len(_entry(bullet[2])) == 2]
    body = [line for line in top if not line.startswith(("#", "---", "==="))]
    if len(described) > 1 or 2 * len(bullets) > len(body):
        margin = min(len(bullet[1]) for bullet in described or bullets)
        return _bullet_rows(_lines(text), margin)
    if has_table:
        return _table_rows(_lines(text))
    if 2 * sum(len(_entry(line)) == 2 for line in body) > len(body):
        return None if _has_many_columns(body) else read_entries(text)
    return None


def read_entries(text: str) -> Iterator[Sequence[str]]:
    """Each line as a name and a label, or as one cell if it has no such form."""
    return (_gap(line) if line.startswith(("#", "```")) else _entry(line) for line in _lines(text))


def _lines(text: str) -> Iterator[str]:
    """One at a time: the text may be a large file of data."""
    return (line[0].rstrip() for line in re.finditer(r"^.*$", text, re.MULTILINE))


def _is_table_rule(line: str) -> bool:
    return "|" in line and "-" in line and not line.strip(" \t:|+-")


def _table_rows(lines: Iterable[str]) -> Iterator[list[str]]:
    for line in lines:
        cells = _BAR.split(line.strip().removeprefix("|"))
        if _is_table_rule(line):
            yield ["---"]
        elif _BOLD_ROW.fullmatch(line):  # A section's heading.
            yield Detailed(["-"], heading=line.strip(" |*\t"))
        elif len(cells) > 1:
            yield [_unmark(cell) for cell in cells]
        else:
            yield _gap(line)


def _gap(line: str) -> list[str]:
    """A line that lists no variable, but may head those below it."""
    return Detailed(heading=_unmark(line)) if re.match(r"#{1,6}\s", line) else []


def _bullet_rows(lines: Iterable[str], margin: int) -> Iterator[Sequence[str]]:
    """Bullets that are indented further give the codes or details of the variable above."""
    for line in lines:
        bullet = _BULLET.fullmatch(line)
        if bullet and len(bullet[1]) <= margin + 1:
            yield _entry(bullet[2])
        else:
            is_within_list = not line or line[0].isspace()
            yield RULE if is_within_list else _gap(line)


def _has_a_heading_for_each(lines: list[str]) -> bool:
    headings = [line for line in lines if line.startswith("##")]
    names = [line for line in headings if _NAME_HEADING.fullmatch(line)]
    return len(names) > max(1, len(headings) // 2)


def _heading_rows(lines: Iterable[str]) -> Iterator[Sequence[str]]:
    """A variable's name is a heading, and its label the line below."""
    for line, following in pairwise(chain(filter(None, lines), [""])):
        if heading := _NAME_HEADING.fullmatch(line):
            is_prose = not following.startswith(("#", "|", "- ", "* ", "```"))
            yield [_unmark(heading["name"]), _unmark(following) if is_prose else ""]


def _has_many_columns(lines: list[str]) -> bool:
    """Whether this is data that is aligned by spaces."""
    return all(len(re.split(r"\s{2,}", line.strip())) > 2 and ":" not in line for line in lines)


def _entry(line: str) -> list[str]:
    text = _unmark(line)
    entry = _MARKED_NAME.fullmatch(line.strip()) or _ENTRY.fullmatch(text)
    return [_unmark(entry["name"]), _unmark(entry["label"])] if entry else [text]


def _unmark(text: str) -> str:
    r"""Without code marks, emphasis, links or escapes.

    >>> _unmark(r"**`hba1c\_0`**, see [the *lab* manual](lab.pdf)")
    'hba1c_0, see the lab manual'
    """
    text = _EMPHASIS.sub(r"\2", _MARKS.sub("", _LINK.sub(r"\1", text)))
    return _ESCAPE.sub(r"\1", text).strip()
