"""A study as the log keeps it: whole, so that a review resumes without the original files."""

from ..record import Record


class Column(Record):
    """One variable of a codebook. It never holds a participant's value."""

    name: str
    label: str = ""
    type: str = ""
    """In the codebook's own words, such as "binary" or "date"."""
    values: tuple[tuple[str, str], ...] = ()
    """Each code that the codebook defines, with its label."""
    missing: tuple[str, ...] = ()
    """The codes that stand for no answer."""
    section: str = ""
    """Its section or form."""
    timing: str = ""
    """Its visit or wave, or when the codebook says that it is recorded."""
    applies_to: str = ""
    """The condition under which it is asked, such as REDCap's branching logic."""


class Study(Record):
    """What the user said about the study before any question was asked."""

    title: str = ""
    description: str = ""
    exposure: str = ""
    outcome: str = ""
    population: str = ""
    time_zero: str = ""
    required: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()
    codebook: tuple[Column, ...] = ()
    diagram: str = ""
    """The text of a dagitty diagram, when one makes the proposals."""
