"""The form for a row, as both front ends draw it: the row declares it, and the card narrows it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..cards.fields import Input, inputs
from ..cards.rows import Row
from ..cards.variables import COLLECTABLE, Variable
from ..cards.wording import quote
from ..errors import InputError
from .state import State
from .views import CardView


@dataclass(frozen=True)
class Field:
    key: str
    input: Input
    value: Any
    """Of the type that the widget implies."""
    options: Mapping[str, str]
    """The values to choose from, or for a line of text to suggest, with their wording."""


def row_fields(state: State, view: CardView, row: Row) -> list[Field]:
    fields = (
        Field(key, asked, getattr(row, key), asked.options or _named(state, view, row, key))
        for key, asked in inputs(type(row)).items()
        if view.asks(row, key)
    )
    return [
        _worded(state, f) for f in fields if f.options or f.input.widget not in ("choice", "some")
    ]


def variable_fields(state: State, variable: Variable) -> list[Field]:
    worded = {"measured": COLLECTABLE} if state.designing else {}
    return [
        _worded(state, Field(key, asked, getattr(variable, key), worded.get(key, asked.options)))
        for key, asked in inputs(Variable).items()
    ]


def _worded(state: State, field: Field) -> Field:
    """Options that the card supplies are names, which stay as they are."""
    if not state.is_of_loss:
        return field
    asked, word = field.input, state.worded
    options = {key: word(text) if asked.options else text for key, text in field.options.items()}
    return replace(
        field, input=replace(asked, label=word(asked.label), hint=word(asked.hint)), options=options
    )


def read_number(text: str) -> float:
    """With a decimal point or a decimal comma."""
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise InputError(f"{quote(text)} is not a number. Write it as in 1.5.") from None


def _named(state: State, view: CardView, row: Row, key: str) -> dict[str, str]:
    return {name: name for name in view.options(state, row, key)}
