"""Telling which kind of table or list a plain text holds."""

from collections.abc import Iterable, Sequence

from ...files import Upload
from ...options import ReadOptions
from ..sheet import Sheet
from .delimited import is_delimited, read_delimited
from .listing import read_aligned, read_printout, read_tabbed
from .markdown import read_markdown
from .stanzas import read_stanzas


def read_plain(file: Upload, text: str, notes: tuple[str, ...], options: ReadOptions) -> Sheet:
    if rows := read_laid_out(text, options):
        return Sheet(rows, notes=notes, is_text=True)
    return read_delimited(file, text, notes, options)


def read_laid_out(text: str, options: ReadOptions) -> Iterable[Sequence[str]] | None:
    """The rows of a text that is laid out for the eye. None if a separator should split it."""
    if options.separator:
        return None
    if is_delimited(text, options):
        return read_tabbed(text)
    return (
        read_printout(text)
        or read_stanzas(text)
        or read_aligned(text)
        or read_tabbed(text)
        or read_markdown(text)
    )
