"""Reading Stata, SPSS and SAS files, through the optional pyreadstat."""

from collections.abc import Iterator
from typing import Any

from ...files import Upload, is_nearly_utf8
from ...options import ReadOptions
from ...study import Column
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
    is_spss = _FORMATS[file.suffix][0] == "read_sav"
    _, about = _read(file, metadataonly=True, **({"user_missing": True} if is_spss else {}))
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

    # The labels of values may be the only text that is not ASCII.
    legacy = (options.encoding or "cp1252") if encoding == "utf-8" else encoding
    columns = [
        Column(name=decoded(name), label=decoded(label), **_codes(about, name, legacy))
        for name, label in zip(*stored, strict=True)
        if name
    ]
    return Sheet(rows(), stored={column.name: column for column in columns})


def _codes(about: Any, name: str, legacy: str) -> dict[str, Any]:
    """A column's value labels and declared missing codes, which are stored apart from its rows."""

    def text(stored: object) -> str:
        data = str(stored).encode(_RAW)
        written = data.decode("utf-8" if is_nearly_utf8(data) else legacy, errors="replace")
        return written.removesuffix(".0") if isinstance(stored, float) else written.rstrip("\ufffd")

    labels = about.variable_value_labels.get(name, {})
    is_numeric = about.readstat_variable_types.get(name) != "string"
    # Stata's missing values, from .a to .z, are given without their dot.
    lettered = {code: f".{code}" for code in labels if is_numeric and isinstance(code, str)}
    spans = [(text(span["lo"]), text(span["hi"])) for span in about.missing_ranges.get(name, ())]
    return {
        "values": [(lettered.get(code) or text(code), text(each)) for code, each in labels.items()],
        "missing": [*(" to ".join(dict.fromkeys(span)) for span in spans), *lettered.values()],
    }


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
