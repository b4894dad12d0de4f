"""Reading Stata, SPSS and SAS files, through the optional pyreadstat."""

from collections.abc import Iterator
from typing import Any

from ...files import Upload, is_nearly_utf8
from ...options import ReadOptions
from ...text import decode
from ..headings import is_labelled_header
from ..sheet import MAX_ROWS, SAMPLE_ROWS, Sheet

_FORMATS = {
    ".dta": ("read_dta", "a Stata file"),
    ".sav": ("read_sav", "an SPSS file"),
    ".zsav": ("read_sav", "an SPSS file"),
    ".xpt": ("read_xport", "a SAS transport file"),
    ".sas7bdat": ("read_sas7bdat", "a SAS data set"),
}
_RAW = "ISO-8859-1"
"""Gives each byte as one character. We decode, as files misstate their encoding."""


def is_stats_file(file: Upload) -> bool:
    return file.suffix in _FORMATS


def read_stats(file: Upload, options: ReadOptions) -> Sheet:
    """No row is read, unless the columns' names suggest that the rows are variables."""
    if file.data.startswith(b"**COMPRESSED**"):
        raise file.error("this was written by PROC CPORT, which only SAS reads. Use XPORT.")
    if file.data[8:].startswith(b"ENCRYPTED"):
        raise file.error("the file is encrypted. Save a copy without a password.")
    _, about = _read(file, metadataonly=True)
    names = about.column_names
    stored = [names, [label or "" for label in about.column_labels]]
    has_rows = options.name_column or options.label_column or is_labelled_header(names)
    sample = _rows(file, SAMPLE_ROWS) if has_rows else []
    texts = [cell for row in stored + sample for cell in row if isinstance(cell, str)]
    encoding = _choose_encoding(file, "\n".join(texts).encode(_RAW), about.file_encoding, options)

    def decoded(cell: Any) -> Any:
        if not isinstance(cell, str):
            return cell
        # A label is cut at a number of bytes, which may be in the middle of a character.
        return cell.encode(_RAW).decode(encoding, errors="replace").rstrip("\ufffd")

    def rows() -> Iterator[list[Any]]:
        yield list(map(decoded, names))
        yield from (list(map(decoded, row)) for row in sample)
        if len(sample) == SAMPLE_ROWS:
            rest = _rows(file, MAX_ROWS + 1)[SAMPLE_ROWS:]
            yield from (list(map(decoded, row)) for row in rest)

    labels = {decoded(name): decoded(label) for name, label in zip(*stored, strict=True) if name}
    return Sheet(rows(), stored_labels=labels)


def _choose_encoding(file: Upload, text: bytes, declared: str | None, options: ReadOptions) -> str:
    """UTF-8 if it plainly is, whatever the file or the option says, as for files of text."""
    if is_nearly_utf8(text):
        return "utf-8"
    stated = options.encoding or (declared if declared and _is_known(declared) else None)
    # This refuses an unknown encoding, and a guess of Windows-1252 that does not read well.
    decode(Upload(file.name, b" ".join(text.split())), stated)
    return stated or "cp1252"


def _is_known(encoding: str) -> bool:
    try:
        return "a".encode(encoding) == b"a" and encoding.upper() != "UTF-8"
    except LookupError:
        return False


def _rows(file: Upload, limit: int) -> list[Any]:
    columns, _ = _read(file, row_limit=limit)
    return list(zip(*columns.values(), strict=True))


def _read(file: Upload, **extent: int) -> Any:
    reader, kind = _FORMATS[file.suffix]
    file.require_extra("pyreadstat", kind)
    import pyreadstat

    with file.parsed_as(kind) as stream:
        read = getattr(pyreadstat, reader)
        return read(stream, output_format="dict", encoding=_RAW, **extent)
