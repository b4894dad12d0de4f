"""The queries for Europe PMC. Nothing goes there until they are agreed to. It makes no fact."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact

from ...cards.evidence import QueriesRow
from ...cards.questions import QueriesQuestion
from ...cards.rows import DoneRow, Row
from ...cards.wording import quote
from ...errors import InputError
from .base import Blank, Kind

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


class Queries(Kind):
    title = "Europe PMC"
    rows = frozenset({"queries", "nothing", "done"})
    nothing = "Europe PMC is not searched"
    optional = True
    from_sources = True
    question: QueriesQuestion

    @classmethod
    def due(cls, state: State) -> QueriesQuestion | None:
        evidence = state.evidence
        if state.consulting == "not" or not (state.step and evidence.shelves[-1].europe_pmc):
            return None
        question = evidence.queries_question
        return None if question in state.history.cards else question

    def is_proposed(self, state: State) -> bool:
        return True

    def ask(self, exposure: str, outcome: str) -> str:
        return f"May Europe PMC be searched for studies of {quote(exposure)} and {quote(outcome)}?"

    def prompt(self, state: State) -> str:
        return "May these queries be sent to Europe PMC?"

    def stakes(self, state: State) -> str:
        queries = "".join(f"\n\nQuery {n}: {q}" for n, q in enumerate(suggested(state).queries, 1))
        return (
            f"They tell {state.evidence.shelves[-1].europe_pmc} your study's question. Nothing has "
            f"been sent there, and you can reword them first.{queries}"
        )

    def blanks(self, state: State) -> list[Blank]:
        return [
            Blank(suggested(state), "Search Europe PMC", "Send these queries"),
            Blank(DoneRow(), "Go on without searching", "Do not search"),
        ]

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, QueriesRow) and not row.queries:
            yield "Give a query."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Sequence[Fact]:
        return ()


def suggested(state: State) -> QueriesRow:
    """From the frame's short names, which find more. Blank if a name has no word to search for."""
    from ...literature.europe_pmc import build_queries

    frame = state.frame
    exposure = (frame and frame.exposure_short.strip()) or state.study.exposure
    outcome = (frame and frame.outcome_short.strip()) or state.study.outcome
    try:
        query, wider = build_queries(exposure, outcome)
    except InputError:
        return QueriesRow(query="")
    return QueriesRow(query=query, wider=wider)
