"""The one place where bytes become text."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from .files import Upload, mend_utf8, read_file

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16, whose mark it begins with.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_COLOUR = re.compile(r"\x1b\[[\d;]*[mK]")
_ISO_2022 = re.compile(rb"\x1b\$[@AB()]")
"""How Japanese, Chinese or Korean text begins, in an encoding whose bytes are all ASCII."""
_FENCED = re.compile(r"\s*```\w*(\n[^`]*)```\s*")
_NOT_WESTERN = re.compile(
    r"""[^\x00-\x7f\xa0]{4} | [À-ÿ]{3}      # another script
      | [ÂÃ][^\x00-\x7fÀ-ÿ] | â€            # partly UTF-8
      | [a-z][ŽŠŒŸÀ-ÖØ-Þ] | [ƒˆ˜]           # a Mac or DOS code page
      | [A-Za-z]\ufffd[a-z]                 # the same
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


def decode(file: Upload, encoding: str | None = None, *, is_table: bool = False) -> Text:
    """Decode a file, with every line end as a newline.

    A file that is plainly Unicode is read so whatever `encoding` says, because one option serves
    all the files of a study. Otherwise Windows-1252 is assumed, with a note, if it reads well.
    A few damaged characters or control codes are mended, also with a note.

    In a table whose rows end in the usual way, Unicode's other line ends are breaks within a cell.
    """
    file.check()
    if encoding:
        _require_known(file, encoding)
    file, notes = mend_utf8(file, encoding)
    chosen = _evident_encoding(file.data) or encoding or _wide_encoding(file.data)
    # Windows' code pages leave a few bytes undefined, and other programs write them all the same.
    has_gaps = codecs.lookup(chosen or "cp1252").name.startswith("cp125")
    try:
        text = file.data.decode(chosen or "cp1252", "replace" if has_gaps else "strict")
    except UnicodeError:
        raise _wrong_encoding(file, chosen) from None
    text = re.sub("\r\r?\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")
    text, dropped = _without_control_codes(file, text)
    if not chosen:
        if _NOT_WESTERN.search(text):
            raise _wrong_encoding(file, chosen)
        notes += (f"{file.name} was read as Windows-1252. If letters look wrong, use --encoding.",)
    if has_gaps and "\ufffd" in text:
        line = _line_at(text, text.index("\ufffd"))
        notes += (
            f"{file.name} has bytes that are no letter, shown as \ufffd, from line {line:,}.",
        )
    text = re.sub("[\x85\u2028\u2029]", " " if is_table and "\n" in text.strip() else "\n", text)
    if fenced := _FENCED.fullmatch(text):  # As copied from a web page or a chat.
        text = fenced[1]
    return Text(text, notes + dropped)


def _wrong_encoding(file: Upload, tried: str | None) -> InputError:
    return file.error(
        f"the text is not valid {tried or 'UTF-8 or Windows-1252'}. Save it as UTF-8, or name "
        "its encoding with --encoding (such as cp1250, cp1251, mac-roman or shift-jis)."
    )


def _without_control_codes(file: Upload, text: str) -> Text:
    """A terminal's colours vanish. A stray code becomes a space, so that it joins no numbers."""
    text = _COLOUR.sub("", text)
    if not (first := _CONTROL.search(text)):
        return Text(text)
    line = _line_at(text, first.start())
    mended, count = _CONTROL.subn(" ", text)
    if file.is_zip or "\x00" in text or count > 3 + len(text) // 50 or _ISO_2022.search(file.data):
        raise file.error(
            f"this is not a text file, or it holds control codes, from line {line:,}. Save it as "
            "UTF-8 text, or name its encoding with --encoding."
        )
    return Text(mended, (f"Control codes in {file.name} were left out, from line {line:,}.",))


def _line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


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
    if b"\x00" in data or _ISO_2022.search(data):  # Both UTF-16 and that can pass for UTF-8.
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
