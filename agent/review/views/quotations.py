"""The evidence: quotations to keep or drop, and a reviewer's own references. It makes no fact."""

from collections.abc import Sequence

from ...cards.evidence import BEARINGS, QuotationRow, ReferenceRow
from ...cards.questions import EvidenceQuestion
from ...cards.rows import Row
from ...cards.statement import Details
from ...cards.wording import by_name, quote
from ...literature.citing import cite, cite_briefly
from ..agenda import offers_on
from ..state import State
from .base import DONE, Blank, CardView, Cells


class Quotations(CardView):
    title = "Evidence"
    nothing = "The rest are left on the model's word"
    question: EvidenceQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"Which sources bear on the variables chosen for the effect of {quote(exposure)} on "
            f"{quote(outcome)}?"
        )

    def prompt(self, state: State) -> str:
        if offers_on(state, self.question):
            return "Does each sentence show what it is cited for?"
        return "Which references should the report cite?"

    def stakes(self, state: State) -> str:
        own = "A reference that you attach is printed as yours, and is not checked."
        if not offers_on(state, self.question):
            return " ".join([own, *state.evidence.gaps()])
        return (
            "Each sentence is in its source, but only the model says what it shows. In keeps it, "
            f"out drops it, and one left undecided is cited on the model's word alone. {own}"
        )

    def consequence(self, state: State, row: Row) -> str:
        return "The report cites it." if isinstance(row, QuotationRow | ReferenceRow) else ""

    def is_table(self, rows: Sequence[Row]) -> bool:
        return any(isinstance(row, QuotationRow) for row in rows)

    def cells(self, state: State, row: Row) -> Cells:
        if isinstance(row, QuotationRow):
            source = cite_briefly(state.evidence.references[row.reference])
            return Cells((), "", _bearing(state, row), [quote(row.sentence), source], whole=True)
        if isinstance(row, ReferenceRow):
            return Cells(
                (), "", BEARINGS[row.bearing], [row.citation, "Own reference."], whole=True
            )
        return super().cells(state, row)

    def details(self, state: State, row: Row) -> Details:
        details = super().details(state, row)
        if not isinstance(row, QuotationRow):
            return details
        source = cite(state.evidence.references[row.reference])
        return [*details, ("Source", source)]

    def blanks(self, state: State) -> list[Blank]:
        return [Blank(ReferenceRow(citation=""), "Attach a reference of your own", "Attach"), DONE]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return sorted(state.evidence.claims, key=by_name) if field == "name" else ()


def _bearing(state: State, row: QuotationRow) -> str:
    if row.bearing == "adjusted":
        return "adjusted for earlier"
    target = dict(zip(state.ends, ("the exposure", "the outcome"), strict=True)).get(row.on)
    return f"{row.bearing} an effect on {target or quote(row.on)}"
