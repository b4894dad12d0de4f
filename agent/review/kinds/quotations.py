"""The evidence: quotations to keep or drop, and a reviewer's own references. It makes no fact."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact

from ...cards.evidence import BEARINGS, QuotationRow, ReferenceRow
from ...cards.questions import EvidenceQuestion
from ...cards.rows import Row
from ...cards.statement import Details
from ...cards.wording import by_name, quote
from ...literature.citing import cite, cite_briefly
from ...log.entries import Steer
from .base import DONE, Blank, Cells, Kind, last_closing

if TYPE_CHECKING:
    from ..history import Offer, Ruling
    from ..state import State


class Quotations(Kind):
    title = "Evidence"
    rows = frozenset({"quotation", "reference", "nothing", "done"})
    nothing = "The rest are left on the model's word"
    optional = True
    from_sources = True
    wants_reasons = False
    question: EvidenceQuestion

    @classmethod
    def due(cls, state: State) -> EvidenceQuestion | None:
        """It ends with its last quotation. One that was asked for stays until it is closed."""
        evidence = state.evidence
        if state.asked or not state.step:
            return None
        if not (evidence.shelves or "evidence" in state.settings.wanted):
            return None
        described = (state.described_by.get(name) for name in evidence.lacks_support)
        news = [
            _last_wanted(state),
            *(max(evidence.shelved_at, ruling.seq if ruling else 0) for ruling in described),
            *(offer.seq for offer in cls(evidence.question).undecided(state)),
        ]
        return evidence.question if max(news) > last_closing(state, evidence.question) else None

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        return state.question == self.question

    def offers(self, state: State) -> Sequence[Offer]:
        evidence = state.evidence
        return [offer for offer, row in evidence.quotations if evidence.bears_on_a_claim(row)]

    def is_proposed(self, state: State) -> bool:
        return not state.evidence.lacks_support

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"Which sources bear on the variables chosen for the effect of {quote(exposure)} on "
            f"{quote(outcome)}?"
        )

    def prompt(self, state: State) -> str:
        if self.offers(state):
            return "Does each sentence show what it is cited for?"
        return "Which references should the report cite?"

    def stakes(self, state: State) -> str:
        own = "A reference that you attach is printed as yours, and is not checked."
        if not self.offers(state):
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

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return False

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, ReferenceRow) and not (row.name and row.citation.strip()):
            yield "Name the variable, and give the reference."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str]:
        if isinstance(row, ReferenceRow) and row.name not in state.evidence.claims:
            yield f"{quote(row.name)} is not a variable that the review has put in."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Sequence[Fact]:
        return ()


def _bearing(state: State, row: QuotationRow) -> str:
    if row.bearing == "adjusted":
        return "adjusted for earlier"
    target = dict(zip(state.ends, ("the exposure", "the outcome"), strict=True)).get(row.on)
    return f"{row.bearing} an effect on {target or quote(row.on)}"


def _last_wanted(state: State) -> int:
    """The entry at which the card was last asked for, or 0."""
    times = state.settings.wanted.count("evidence")
    for entry in state.history.actions if times else ():
        event = entry.event
        if isinstance(event, Steer) and event.settings.wanted.count("evidence") == times:
            return entry.seq
    return 0
