"""How each kind of card is worded, one module for each. The rules are in `rules/`."""

from collections.abc import Callable, Mapping

from ...cards.questions import Question
from ...cards.rows import Row
from .base import CardView
from .candidates import Candidates
from .causes import Causes
from .frame import Frame
from .measurement import Measurement
from .mediators import Mediators
from .plan import Plan
from .queries import Queries
from .quotations import Quotations
from .screen import Screen
from .suggested import Suggested
from .trim import Trim
from .vetting import Vetting

__all__ = ["CardView", "headline", "view_of"]

_VIEWS: Mapping[str, Callable[[Question], CardView]] = {
    "frame": Frame,
    "vetting": Vetting,
    "measurement": Measurement,
    "screen": Screen,
    "causes": Causes,
    "mediators": Mediators,
    "unmeasured": Mediators,
    "trim": Trim,
    "plan": Plan,
    "queries": Queries,
    "candidates": Candidates,
    "suggested": Suggested,
    "evidence": Quotations,
}


def view_of(question: Question) -> CardView:
    return _VIEWS[question.kind](question)


def headline(row: Row, question: Question) -> str:
    return view_of(question).headline(row)
