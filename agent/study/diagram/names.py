"""Names that look the same on a screen."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

_ODD_SPACE = re.compile(r"[\xa0\u2000-\u200a\u202f\u205f]")
# With control codes and halves of characters, which an escape can spell but a log cannot hold.
_INVISIBLE = re.compile(r"[\0-\x08\ud800-\udfff\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_TWINS = str.maketrans("‘’‐–—−аеорсхіο", "''----aeopcxio")
"""Typographic quotes and dashes, then Cyrillic and Greek letters that pass for Latin ones."""


def regular(text: str) -> str:
    """The text without the differences that nobody can see."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text)))


def warn_of_twins(names: Iterable[str]) -> Iterator[str]:
    """A slip in one mention of a name makes two variables, and so hides a path."""
    seen: dict[str, str] = {}
    for name in names:
        folded = unicodedata.normalize("NFKD", name).casefold().translate(_TWINS)
        first = seen.setdefault(re.sub(r"[\s_\-\u0300-\u036f\u200c\u200d]", "", folded), name)
        if first != name:
            yield (
                f'"{first}" and "{name}" look alike, but are two variables. '
                "If they are one, spell them the same."
            )
