"""What the user can say to settle an ambiguous file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    """Each is worked out from the file unless given. Messages name them as command-line flags."""

    encoding: str | None = None
    separator: str | None = None
    sheet: str | None = None
    name_column: str | None = None
    """A heading, or a position counted from 1; 0 says that this is data, named by its header."""
    label_column: str | None = None
    """Likewise; 0 says that there are no labels."""
    header_row: int | None = None
    """Counted from 1, as in a spreadsheet; 0 says that there is no header."""
    last_row: int | None = None
    """Every name down to this row is a variable's, whatever it looks like, and none below is."""


DETECT = ReadOptions()
