"""Who decides, and who wrote which words."""

from typing import Annotated, Literal

from pydantic import Field

from ..record import Record
from .rows import Source


class Reviewer(Record):
    """Who decides. `kind` has no default: nothing is recorded as a person's by omission."""

    name: Annotated[str, Field(pattern=r"\S")]
    kind: Literal["person", "script", "draft"]


Party = Source | Reviewer


class Words(Record):
    """Confirming words does not change their author."""

    text: str
    author: Party
    edited_by: Reviewer | None = None
