"""Reading a codebook: the names and labels of a study's variables, and never their values."""

from dataclasses import dataclass
from pathlib import Path

from .delimited import read_delimited
from .files import Upload, read_file
from .headers import find_header
from .labels import plain
from .options import DETECT, ReadOptions
from .stats import is_stats_file, read_labels, read_rows
from .study import Column
from .variables import MAX_ROWS, Found, find_variables, is_codebook
from .workbook import read_workbook

__all__ = ["Codebook", "ReadOptions", "parse_codebook", "read_codebook"]

MAX_NAME_LENGTH = 200
_UNREADABLE = {".docx", ".pdf", ".rtf", ".ods", ".json", ".xml", ".html", ".yaml", ".yml", ".toml"}
_UNREADABLE |= {".rds", ".rdata", ".parquet", ".sas7bdat", ".xpt", ".zip", ".gz"}


@dataclass(frozen=True)
class Codebook:
    columns: tuple[Column, ...]
    """In the file's order, each name once."""
    notes: tuple[str, ...]
    """Sentences that tell the user how the file was read."""


def read_codebook(path: Path, options: ReadOptions = DETECT) -> Codebook:
    """Read a CSV, TSV, xlsx, Stata or SPSS file, or a list of names. Of data, take the headings.

    Raises InputError for a file that is unreadable, ambiguous or over a limit.
    """
    return parse_codebook(read_file(path), options)


def parse_codebook(file: Upload, options: ReadOptions = DETECT) -> Codebook:
    """As `read_codebook`, for a file already in memory."""
    file.check()
    pairs, notes = _read(file, options)
    if not pairs:
        raise file.error("there are no variables under the header. Add a row for each.")
    if any(len(name) > MAX_NAME_LENGTH for name, _ in pairs):
        raise file.error(
            f"a name is over {MAX_NAME_LENGTH} characters long, so the columns were probably "
            "misread. Set --separator or --name-column."
        )
    labels: dict[str, str] = {}
    for written, label in pairs:
        name = " ".join(written.split())
        labels[name] = labels.get(name) or plain(label)
    if repeats := len(pairs) - len(labels):
        notes.append(f"Repeats of a name, merged under its first label: {repeats:,}.")
    count = "1 variable was" if len(labels) == 1 else f"{len(labels):,} variables were"
    columns = tuple(Column(name=name, label=label) for name, label in labels.items())
    return Codebook(columns, (f"{count} read from {file.name}.", *notes))


def _read(file: Upload, options: ReadOptions) -> Found:
    if file.suffix in _UNREADABLE:
        raise file.error(
            f"a {file.suffix} file cannot be a codebook. Save the list of variables as CSV or xlsx."
        )
    if is_stats_file(file):
        return _read_stats(file, options)
    table = read_workbook(file, options) if file.is_zip else read_delimited(file, options)
    pairs, notes = find_variables(file, table, options)
    return pairs, [*table.notes, *notes]


def _read_stats(file: Upload, options: ReadOptions) -> Found:
    labels = read_labels(file, options)
    header = find_header([list(labels)], options)
    if options.name_column or (header and header.labels):
        table = read_rows(file, options, limit=MAX_ROWS + 1)
        if options.name_column or (header and is_codebook(table, header, options)):
            return find_variables(file, table, options)
    note = f"{file.name} looks like data, so only its column names and their labels were taken."
    return list(labels.items()), [note]
