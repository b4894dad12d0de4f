"""What only the investigators know: when their variables were recorded, and their own notes."""

from typing import Annotated, Literal

from .fields import Input
from .statement import Details, Reason, Statement
from .wording import join

When = Literal["before", "same", "after"]

RECORDED = {
    "before": "recorded before the exposure began",
    "same": "recorded at the same time as the exposure",
    "after": "recorded after the exposure began",
    "mixed": "recorded at different times",
}
"""The last says nothing of any one column, and leaves each to the screen."""


class TimelineRow(Statement):
    """When some columns were recorded. That is a fact, and does not say what affects them."""

    kind: Literal["timeline"] = "timeline"
    which: Annotated[
        tuple[str, ...],
        Input("Variables", "names", "names, groups or patterns such as parent_*_w2", required=True),
    ]
    when: Annotated[When | Literal["mixed"], Input("They were", "choice", options=RECORDED)]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"{join(self.which)}: {RECORDED[self.when]}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class NoteRow(Statement):
    kind: Literal["note"] = "note"
    text: Annotated[
        str, Input("Note", "prose", "goes with every later prompt, and into the report", True)
    ]

    @property
    def headline(self) -> str:
        return "Note on the study"

    def _details(self, designing: bool) -> Details:
        return [("Note", self.text)]
