"""What a record says about its own fields: which hold variable names, and how a form asks.

Both are declared beside the field, as `Annotated[str, NAME, Input("Exposure")]`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from typing import Literal

from ..record import Record

Widget = Literal[
    "line", "prose", "number", "choice", "names", "some", "column", "columns", "variable",
    "variables", "effects",
]  # fmt: skip


class _Mark(Enum):
    NAME = "name"


NAME = _Mark.NAME
"""Marks a field that holds the name of a variable, or any nesting of tuples of them."""


@dataclass(frozen=True, eq=False)
class Input:
    label: str
    widget: Widget = "line"
    hint: str = ""
    required: bool = False
    options: Mapping[str, str] = field(default_factory=dict)
    """Each value that it can take, with its wording. A card may supply them instead."""
    extra: bool = False
    """Not asked of piped answers, whose sequence of lines must stay as it was released."""


@cache
def name_fields(record: type[Record]) -> frozenset[str]:
    return frozenset(key for key, info in record.model_fields.items() if NAME in info.metadata)


@cache
def inputs(record: type[Record]) -> dict[str, Input]:
    """The fields that a reviewer fills in, in order."""
    return {
        key: mark
        for key, info in record.model_fields.items()
        for mark in info.metadata
        if isinstance(mark, Input)
    }
