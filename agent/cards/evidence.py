"""The rows that tie a variable to the literature."""

from typing import Annotated, Literal

from .fields import NAME, Input
from .statement import Details, Statement
from .wording import quote

Bearing = Literal["for", "against", "adjusted"]

BEARINGS = {
    "for": "supports the effect",
    "against": "goes against the effect",
    "adjusted": "an earlier study adjusted for it",
}


class QuotationRow(Statement):
    """One sentence of a source. It has no field to fill in: only code that checked it makes one."""

    kind: Literal["quotation"] = "quotation"
    name: Annotated[str, NAME]
    bearing: Bearing
    on: Annotated[str, NAME] = ""
    """What `name` is claimed to affect. Empty if it is only said to have been adjusted for."""
    sentence: str
    reference: str
    """The `id` of a reference that the log holds."""

    @property
    def headline(self) -> str:
        return self.name

    def _details(self, designing: bool) -> Details:
        claim = (
            f"evidence {self.bearing} an effect on {quote(self.on)}" if self.on else "adjusted for"
        )
        return [("Cited as", claim), ("The source's words", quote(self.sentence))]


class ReferenceRow(Statement):
    """A reviewer's own reference, of which nothing is checked."""

    kind: Literal["reference"] = "reference"
    name: Annotated[str, NAME, Input("Variable", "choice")] = ""
    citation: Annotated[str, Input("Reference", hint="as it should be printed", required=True)]
    bearing: Annotated[Bearing, Input("What it shows", "choice", options=BEARINGS)] = "for"
    reason: Annotated[str, Input("Note", "prose", "optional")] = ""

    @property
    def headline(self) -> str:
        return self.name

    def _details(self, designing: bool) -> Details:
        return [("Own reference, not checked", self.citation), ("Note", self.reason)]


class QueriesRow(Statement):
    """Agreement to send these to Europe PMC."""

    kind: Literal["queries"] = "queries"
    query: Annotated[str, Input("Query", "prose", required=True)]
    wider: Annotated[str, Input("Wider query", "prose", "optional")] = ""

    @property
    def queries(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.query.strip(), self.wider.strip()))))

    @property
    def headline(self) -> str:
        return "Search Europe PMC"

    def _details(self, designing: bool) -> Details:
        return [("Query", query) for query in self.queries]
