"""Reading a codebook: the names and labels of a study's variables, and never their values.

1. `formats` turns any file into sheets of cells.
2. `blocks` splits a sheet at its gaps and headers.
3. `choice` picks the block that lists the variables, and `columns` its names and labels.
4. `extent` follows that list to its end, short of any `records` of participants.
5. `entries` takes a variable from each row.

Where the choice is in doubt a `LayoutError` is raised, so that a front end can ask the user.
"""

from dataclasses import dataclass, replace
from pathlib import Path

from ..files import Upload, read_file
from ..options import DETECT, ReadOptions
from ..study import Column
from .choice import find_variables
from .doubt import LayoutError, Preview, preview
from .formats import read_sheets
from .labels import plain

__all__ = [
    "Codebook",
    "LayoutError",
    "Preview",
    "ReadOptions",
    "parse_codebook",
    "preview_codebook",
    "read_codebook",
]


@dataclass(frozen=True)
class Codebook:
    columns: tuple[Column, ...]
    """In the file's order, each name once."""
    notes: tuple[str, ...]
    """Sentences that tell the user how the file was read."""
    layout: ReadOptions
    """The sheet, the header's row and the numbers of the columns that were read."""


def read_codebook(path: Path, options: ReadOptions = DETECT) -> Codebook:
    """Read a table or a list, in any of the formats. Of data, take only the headings.

    Raises InputError for a file that is unreadable, ambiguous or over a limit.
    """
    return parse_codebook(read_file(path), options)


def parse_codebook(file: Upload, options: ReadOptions = DETECT) -> Codebook:
    """As `read_codebook`, for a file already in memory."""
    pairs, notes, layout = find_variables(file, read_sheets(file, options), options)
    labels: dict[str, str] = {}
    for written, label in pairs:
        name = " ".join(written.split())
        labels[name] = labels.get(name) or plain(label)
    if repeats := len(pairs) - len(labels):
        notes.append(f"Repeats of a name, merged under its first label: {repeats:,}.")
    count = "1 variable was" if len(labels) == 1 else f"{len(labels):,} variables were"
    columns = tuple(Column(name=name, label=label) for name, label in labels.items())
    return Codebook(columns, (f"{count} read from {file.name}.", *notes), layout)


def preview_codebook(file: Upload, options: ReadOptions = DETECT) -> tuple[Preview, ...]:
    """The first rows of each sheet, for a user who wants to pick the columns."""
    picking = replace(options, name_column=options.name_column or "1")  # So that rows are read.
    return tuple(map(preview, read_sheets(file, picking)))
