"""Reading a codebook: what it says of a study's variables, and never a participant's value.

1. `formats` turns any file into sheets of cells.
2. `blocks` splits a sheet at its gaps and headers.
3. `choice` picks the block that lists the variables, and `columns` its names and labels.
4. `extent` follows that list to its end, short of any `records` of participants.
5. `entries` takes a variable from each row.
6. `details`, `codes` and `sections` add what else is said of it, and `merging` joins its rows.

Where the choice is in doubt a `LayoutError` is raised, so that a front end can ask the user.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ..files import Upload, read_file
from ..groups import MAX_GROUPS, groups_of
from ..options import DETECT, ReadOptions
from ..study import Column, details_of
from .choice import find_variables
from .doubt import LayoutError, Preview, preview
from .formats import read_sheets
from .merging import merge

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
    found, notes, layout, codes = find_variables(file, read_sheets(file, options), options)
    columns = merge(found, codes)
    if repeats := len(found) - len(columns):
        notes.append(f"Repeats of a name, merged under its first label: {repeats:,}.")
    count = "1 variable was" if len(columns) == 1 else f"{len(columns):,} variables were"
    notes = [f"{count} read from {file.name}.", *_describe_details(columns), *notes]
    return Codebook(columns, tuple(notes), layout)


def _describe_details(columns: tuple[Column, ...]) -> Iterator[str]:
    if kept := Counter(label.lower() for column in columns for label, _ in details_of(column)):
        listed = ", ".join(f"{label} ({number:,})" for label, number in kept.items())
        yield f"Details kept, with the number of variables that have each: {listed}."
    if len(groups := groups_of(columns)) > 1:
        named = [f"{group.name} ({len(group.columns):,})" for group in groups[:MAX_GROUPS]]
        more = f", and {len(groups) - MAX_GROUPS:,} more" if groups[MAX_GROUPS:] else ""
        yield f"Groups of variables: {', '.join(named)}{more}."


def preview_codebook(file: Upload, options: ReadOptions = DETECT) -> tuple[Preview, ...]:
    """The first rows of each sheet, for a user who wants to pick the columns."""
    picking = replace(options, name_column=options.name_column or "1")  # So that rows are read.
    return tuple(map(preview, read_sheets(file, picking)))
