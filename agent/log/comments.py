"""What a co-author's sheet says, as the log keeps it."""

from typing import Literal

from ..record import Record

Stance = Literal["agree", "disagree", "unsure", "none"]
MatterKind = Literal[
    "question", "variable", "aside", "closing", "unscreened", "missed", "general", "answer"
]  # fmt: skip


class Matter(Record):
    """What a comment is about, and what the review said of it at the time."""

    kind: MatterKind
    name: str = ""
    """Of a variable, the name that it entered the review with."""
    censoring: bool = False
    """Whether it belongs to the search for loss to follow-up."""
    subject: str
    """What its line of the sheet is called."""
    answer: str = ""
    basis: tuple[str, ...] = ()
    """What else the answer consists of, such as a variable's columns."""

    def says_the_same(self, other: "Matter") -> bool:
        return (self.answer, self.basis) == (other.answer, other.basis)


class Comment(Record):
    about: Matter
    view: Stance
    text: str = ""
