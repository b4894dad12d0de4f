"""The one place where bytes become text."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from .files import Upload, mend_utf8, read_file

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark it begins with.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_FENCED = re.compile(r"\s*```\w*(\n[^`]*)```\s*")
_NOT_WESTERN = re.compile(
    r"""[^\x00-\x7f\xa0]{4} | [À-ÿ]{3}      # another script
      | [ÂÃ][^\x00-\x7fÀ-ÿ] | â€            # partly UTF-8
      | [a-z][ŽŠŒŸÀ-ÖØ-Þ] | [ƒˆ˜]           # a Mac or DOS code page
      | [a-z][‚„†‡‰‹›¡¢£¤¥¦§¨¯¸¹³¼¾¿][a-z]  # the same, or Central European""",
    re.VERBOSE,
)


class Text(NamedTuple):
    """What a file says, and what the user should know about how it was read."""

    content: str
    notes: tuple[str, ...] = ()


def read_text(path: Path, encoding: str | None = None) -> str:
    """The text of a file, as `decode` reads it."""
    return decode(read_file(path), encoding).content


def decode(file: Upload, encoding: str | None = None) -> Text:
    """Decode a file, with every line end as a newline.

    A file that is plainly Unicode is read so whatever `encoding` says, because one option serves
    all the files of a study. Otherwise Windows-1252 is assumed, with a note, if it reads well.
    UTF-8 with a few damaged characters is mended, also with a note.
    """
    file.check()
    if encoding:
        _require_known(file, encoding)
    file, damage = mend_utf8(file, encoding)
    chosen = _evident_encoding(file.data) or encoding or _wide_encoding(file.data)
    try:
        text = file.data.decode(chosen or "cp1252")
    except UnicodeError:
        text = None
    if file.is_zip or (text and _CONTROL.search(text.rstrip("\x1a"))):
        raise file.error(
            "this is not a text file, or it holds control codes. Save it as UTF-8 text, or name "
            "its encoding with --encoding."
        )
    if text is None or (not chosen and _NOT_WESTERN.search(text)):
        raise file.error(
            f"the text is not valid {chosen or 'UTF-8 or Windows-1252'}. Save it as UTF-8, or name "
            "its encoding with --encoding (such as cp1250, cp1251, mac-roman or shift-jis)."
        )
    for line_end in ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if fenced := _FENCED.fullmatch(text):  # As copied from a web page or a chat.
        text = fenced[1]
    guess = f"{file.name} was read as Windows-1252. If letters look wrong, use --encoding."
    return Text(text, damage if chosen else (guess,))


def _require_known(file: Upload, encoding: str) -> None:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise file.error(
            f"--encoding {encoding} is not a known encoding. Try utf-8, cp1252 or shift-jis."
        ) from None


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\x00" in data or b"\x1b" in data:  # UTF-16 and ISO-2022 can pass for UTF-8.
        return None
    try:
        data.decode()
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero halves of its letters. A stray zero does not."""
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 8:
        return None
    if odd > 4 * even:
        return "utf-16-le"
    return "utf-16-be" if even > 4 * odd else None
