"""Turning a codebook's label into one line of plain text."""

import html
import re

# Known tags only, so that a label such as "<LOD or >ULN" survives.
_INLINE = "a|b|big|center|em|font|i|img|mark|o:p|s|small|span|strong|sub|sup|u"
_BLOCK = "blockquote|br|div|h[1-6]|hr|li|ol|p|table|tbody|td|th|thead|tr|ul"
_TAG = r"</?(?:{})(?:\s[^<>=]*=[^<>]*)?\s*/?>"
_HIDDEN = re.compile(_TAG.format(_INLINE), re.IGNORECASE)
_BREAK = re.compile(_TAG.format(_BLOCK) + "|_x000D_", re.IGNORECASE)  # Excel's carriage return.
_BLANKS = {"", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", ".", "-"}
_CODE = r"""[\[{("']*-?\d+["']?"""
_CODE_LISTS = (
    rf"({_CODE}|[A-Z])\s*=",  # 1 = Yes
    rf"{_CODE}\s*[:,.)–-]\D+[\s;,|]{_CODE}\s*[:,.)–-]",  # 1: Yes, 2: No
    r"\d [A-Z]\D+ \d [A-Z]",  # 1 Yes 2 No
    r"\w+( \w+)?\s*=\s*\d+\s*[;,|]\D+=\s*\d",  # Yes = 1; No = 2
)
_CODES = re.compile("|".join(_CODE_LISTS))


def plain(label: str) -> str:
    """Without HTML, line breaks or control characters.

    >>> plain("<p>Weight&nbsp;in <b>kg</b></p><p>(if <50)</p>")
    'Weight in kg (if <50)'
    """
    text = _BREAK.sub(" ", _HIDDEN.sub("", label))
    text = re.sub(r"&#?\w{1,30};", lambda entity: html.unescape(entity[0]), text)
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", text).strip()


def cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1].rstrip()}…"


def is_blank(label: str) -> bool:
    """Whether a cell is empty, or holds what R, SAS or pandas write for an empty cell."""
    return label in _BLANKS


def lists_codes(label: str) -> bool:
    """Whether a cell gives a variable's values, rather than its meaning.

    >>> lists_codes("1=Yes; 2=No"), lists_codes("0, Never | 1, Ever"), lists_codes("24-hour recall")
    (True, True, False)
    """
    return bool(_CODES.match(label))
