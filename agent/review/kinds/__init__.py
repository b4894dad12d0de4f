"""One module for each kind of card. `base.Kind` says what each provides."""

from typing import TYPE_CHECKING, assert_never

from ...cards import questions as q
from ...cards.rows import Row
from .base import Kind
from .candidates import Candidates
from .causes import Causes
from .frame import Frame
from .measurement import Measurement
from .mediators import Mediators
from .plan import Plan
from .queries import Queries
from .quotations import Quotations
from .screen import Screen
from .sweep import Sweep
from .trim import Trim
from .unmeasured import Unmeasured
from .vetting import Vetting

if TYPE_CHECKING:
    from ..state import State

__all__ = ["KINDS", "Kind", "ask", "headline", "kind_of", "next_question"]

KINDS: tuple[type[Kind], ...] = (
    Measurement,
    Frame,
    Queries,
    Vetting,
    Unmeasured,
    Mediators,
    Screen,
    Candidates,
    Trim,
    Causes,
    Sweep,
    Quotations,
    Plan,
)
"""When several cards are due, the first of these is asked."""


def kind_of(question: q.Question) -> Kind:  # noqa: C901 (one case for each kind)
    match question:
        case q.FrameQuestion():
            return Frame(question)
        case q.VettingQuestion():
            return Vetting(question)
        case q.MeasurementQuestion():
            return Measurement(question)
        case q.ScreenQuestion():
            return Screen(question)
        case q.CausesQuestion():
            return Sweep(question) if question.sweep else Causes(question)
        case q.MediatorsQuestion():
            return Mediators(question)
        case q.UnmeasuredQuestion():
            return Unmeasured(question)
        case q.TrimQuestion():
            return Trim(question)
        case q.PlanQuestion():
            return Plan(question)
        case q.QueriesQuestion():
            return Queries(question)
        case q.CandidatesQuestion():
            return Candidates(question)
        case q.EvidenceQuestion():
            return Quotations(question)
        case _:
            assert_never(question)


def next_question(state: "State") -> q.Question | None:
    return next(filter(None, (kind.due(state) for kind in KINDS)), None)


def ask(question: q.Question, exposure: str, outcome: str) -> str:
    return kind_of(question).ask(exposure, outcome)


def headline(row: Row, question: q.Question) -> str:
    return kind_of(question).headline(row)
