"""A study as the log keeps it: whole, so that a review resumes without the original files."""

from typing import Any

from pydantic import SerializerFunctionWrapHandler, model_serializer

from ..record import Record

SUBSECTION = " / "
"""What stands between a form and a section of it."""
DETAILS = ("type", "values", "missing", "section", "timing", "applies_to")
"""The fields of a column that only some codebooks fill."""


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

    @model_serializer(mode="wrap")
    def _without_empty_details(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """So that a column with none is written, and hashed, as earlier releases did."""
        return {key: value for key, value in dump(self).items() if value or key not in DETAILS}


def details_of(column: Column) -> list[tuple[str, str]]:
    """A label and a line of text for each detail that the column has.

    >>> details_of(Column(name="sex", values=(("1", "Male"), ("9", "Refused")), missing=("9",)))
    [('Values', '1 = Male; 9 = Refused'), ('Missing', '9')]
    """
    details = {
        "Type": column.type,
        "Values": "; ".join(f"{code} = {label}" for code, label in column.values),
        "Missing": ", ".join(column.missing),
        "Section": column.section,
        "Timing": column.timing,
        "Applies to": column.applies_to,
    }
    return [(label, text) for label, text in details.items() if text]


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
    before: tuple[str, ...] = ()
    """The names, patterns and groups that were recorded before the exposure began."""
    after: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
