"""Mediators: the paper's FindMediator question, where a cause can also be set aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core import facts as core
from confsel.core.questions import MediatorQuestion
from confsel.core.refusal import refuse_mediator

from ...cards.questions import MediatorsQuestion
from ...cards.rows import AsideRow, NothingRow, RouteRow, Row
from ...cards.wording import listing, quote
from ..checks import not_fully_measured
from .base import Blank, Kind, alike

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


class Mediators(Kind):
    title = "Mediators"
    rows = frozenset({"route", "aside", "nothing"})
    nothing = "No further mediators"
    question: MediatorsQuestion

    @classmethod
    def due(cls, state: State) -> MediatorsQuestion | None:
        if not isinstance(asked := state.asked, MediatorQuestion):
            return None
        pairs = tuple(tuple(pair) for pair in asked.pairs)
        return MediatorsQuestion(cause=asked.cause, pairs=pairs, given=tuple(asked.given))

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        """Mediators do not close the card, since there may be others."""
        for ruling in rulings:
            if isinstance(ruling.row, NothingRow) and ruling.action != "reject":
                return False
            if isinstance(ruling.row, AsideRow) and ruling.accepted:
                return False
        # A diagram that cannot list them all does not say that there are no more.
        offers = state.history.latest_offers(self.question)
        is_partial = bool(offers) and all(isinstance(o.proposed.row, RouteRow) for o in offers)
        if is_partial and any(ruling.accepted for ruling in rulings):
            return False
        return bool(state.step and self.question.cause in state.step.knowledge.named)

    def ask(self, exposure: str, outcome: str) -> str:
        cause, targets = self.question.cause, self.question.targets
        held = [name for name in self.question.given if name not in (*targets, exposure, outcome)]
        return (
            f"{alike(held)}{quote(cause)} affects {listing(targets)}. Does all of its effect "
            "on any one of them pass through measured variables, themselves unaffected by "
            f"{quote(exposure)} and {quote(outcome)}?"
        )

    def stakes(self, state: State) -> str:
        cause, (a, b) = self.question.cause, self.question.pairs[0]
        if state.is_usable(cause):
            return f"Such mediators could stand in for {quote(cause)} in an alternative set."
        why = "is ruled out" if cause in state.forbidden else "cannot be adjusted for"
        return (
            f"{quote(cause)} {why}, so the path {a} ← {cause} → {b} is open. "
            "Block it with mediators, set the cause aside, or leave the pair stuck."
        )

    def consequence(self, state: State, row: Row) -> str:
        if isinstance(row, RouteRow):
            return "Lets the set hold these in place of the cause."
        if isinstance(row, AsideRow):
            return "Removes it from every pair, and makes the result conditional."
        if state.is_usable(self.question.cause):
            return ""
        return "Leaves stuck any pair that no confirmed mediators clear."

    @property
    def pairs(self) -> list[core.Pair]:
        return [frozenset(pair) for pair in self.question.pairs]

    def cause_of(self, row: Row) -> str:
        return self.question.cause

    def blanks(self, state: State) -> list[Blank]:
        cause = self.question.cause
        aside = AsideRow(cause=cause, reason="")
        blanks = [Blank(RouteRow(toward="", via=()), "Name mediators", "Add these mediators")]
        if not state.is_usable(cause):
            blanks.append(Blank(aside, "Set it aside as residual confounding", "Set aside"))
        none = Blank(NothingRow(), "There are no further mediators", "Record no further mediators")
        return [*blanks, none]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return self.question.targets if field == "toward" else ()

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return isinstance(row, NothingRow) and isinstance(other, RouteRow) and not together

    def is_askable(self) -> bool:
        given = frozenset(self.question.given)
        return bool(self.pairs) and all(len(pair) == 2 and pair <= given for pair in self.pairs)

    def misfits(self, row: Row) -> Iterator[str]:
        question = self.question
        if isinstance(row, RouteRow):
            if row.toward not in question.targets:
                yield f"Mediators here lead to {listing(question.targets, 'or')}."
            yield from not_fully_measured(row.via)
        if isinstance(row, AsideRow):
            if row.cause != question.cause:
                yield f"This card is about {quote(question.cause)}."
            if not row.reason.strip():
                yield "Give a reason for setting the cause aside."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        assert state.step
        known, cause = state.step.knowledge, self.question.cause
        if isinstance(row, RouteRow):
            yield from (refuse_mediator(known, mediator.name, cause) for mediator in row.via)
        if isinstance(row, AsideRow) and known.is_usable(cause):
            yield f"{quote(cause)} is measured. To leave it out, rule it out."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[core.Fact]:
        cause, given, row = self.question.cause, frozenset(self.question.given), ruling.row
        if cause not in state.variables or not state.is_about_ends(given):
            return
        # A list of mediators is whole only on the reviewer's word that there are no more.
        closed = any(isinstance(other.row, NothingRow) for other in card)
        sure = all(other.accepted for other in card if not isinstance(other.row, AsideRow))
        complete = closed and sure
        if isinstance(row, AsideRow) and ruling.accepted:
            yield core.SetAside(cause)
        if isinstance(row, NothingRow):
            yield from (core.Mediators(cause, pair, given, (), complete) for pair in self.pairs)
        if isinstance(row, RouteRow) and ruling.accepted:
            route = frozenset(variable.name for variable in row.via)
            shielded = {other.row.toward for other in card if isinstance(other.row, RouteRow)}
            for pair in (pair for pair in self.pairs if row.toward in pair):
                yield core.Mediators(cause, pair, given, (route,), complete)
                # The cause affects its own mediators, and still reaches the end they do not shield.
                for end in pair - shielded if complete else ():
                    for name in sorted(route - given):
                        yield core.Cause(cause, frozenset((name, end)), given | route)
