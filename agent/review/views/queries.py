"""The queries for Europe PMC. Nothing goes there until they are agreed to. It makes no fact."""

from ...cards.evidence import QueriesRow
from ...cards.questions import QueriesQuestion
from ...cards.rows import DoneRow
from ...cards.wording import quote
from ...errors import InputError
from ..state import State
from .base import Blank, CardView


class Queries(CardView):
    title = "Europe PMC"
    nothing = "Europe PMC is not searched"
    question: QueriesQuestion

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
