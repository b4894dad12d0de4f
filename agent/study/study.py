"""A study as the log keeps it: whole, so that a review resumes without the original files."""

from ..record import Record


class Column(Record):
    """One variable of a codebook. It never holds a participant's value."""

    name: str
    label: str = ""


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
