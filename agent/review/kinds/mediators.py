"""Mediators: the paper's FindMediator question, where a cause can also be set aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core import facts as core
from confsel.core.questions import MediatorQuestion
from confsel.core.refusal import refuse_mediator

from ...cards.questions import MediatorsQuestion
from ...cards.rows import AsideRow, NothingRow, RouteRow, Row
from ...cards.variables import Variable
from ...cards.wording import join, listing, quote
from ..checks import not_fully_measured
from .base import Blank, Kind, alike, among, is_closed

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


class Mediators(Kind):
    title = "Mediators"
    rows = frozenset({"route", "aside", "nothing"})
    nothing = "No further mediators"
    mid_search = True
    question: MediatorsQuestion

    @classmethod
    def due(cls, state: State) -> MediatorsQuestion | None:
        return cls.question_for(state.asked) if isinstance(state.asked, MediatorQuestion) else None

    @staticmethod
    def question_for(asked: MediatorQuestion) -> MediatorsQuestion:
        pairs = tuple(tuple(pair) for pair in asked.pairs)
        return MediatorsQuestion(cause=asked.cause, pairs=pairs, given=tuple(asked.given))

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        offered = [offer.proposed.row for offer in state.history.latest_offers(self.question)]
        return self.is_open(state, offered, rulings)

    def is_open(self, state: State, offered: Sequence[Row], rulings: Sequence[Ruling]) -> bool:
        """Mediators do not close the question, since there may be others."""
        accepted = [ruling.row for ruling in rulings if ruling.accepted]
        if is_closed(rulings) or any(isinstance(row, AsideRow) for row in accepted):
            return False
        # A diagram that cannot list them all does not say that there are no more.
        if accepted and offered and all(isinstance(row, RouteRow) for row in offered):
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

    def prompt(self, state: State) -> str:
        cause, targets = quote(self.question.cause), self.question.targets
        reached = join(map(state.call, targets), "or") if len(targets) <= 3 else "any one variable"
        return (
            f"{among(self.held(state))}Does all the effect of {cause} on {reached} pass through "
            "measured variables that the exposure does not affect?"
        )

    def held(self, state: State) -> Sequence[str]:
        skipped = (*self.question.targets, *state.ends)
        return [name for name in self.question.given if name not in skipped]

    def stakes(self, state: State) -> str:
        cause, (a, b) = self.question.cause, map(state.short, self.question.pairs[0])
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
            joining = " Its proxies join the set." if row.proxies else ""
            return f"Removes it from every pair, and makes the result conditional.{joining}"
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
        aside = self.complete(state, AsideRow(cause=cause, reason=""))
        blanks = [Blank(RouteRow(toward="", via=()), "Name mediators", "Add these mediators")]
        if not state.is_usable(cause):
            blanks.append(Blank(aside, "Set it aside as residual confounding", "Set aside"))
        none = Blank(NothingRow(), "There are no further mediators", "Record no further mediators")
        return [*blanks, none]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return self.question.targets if field == "toward" else ()

    def complete(self, state: State, row: Row) -> Row:
        """Unless it says otherwise, a cause set aside brings the columns that stand in for it."""
        cause = state.variables.get(self.question.cause)
        if not (isinstance(row, AsideRow) and cause and cause.measured == "proxy"):
            return row
        if "proxies" in row.model_fields_set:
            return row
        coverage = state.coverage
        taken = {*coverage.measured_by, *coverage.end_columns, *state.names}
        taken |= coverage.said_to_be_affected
        proxies = (Variable(name=c, columns=(c,)) for c in cause.columns if c not in taken)
        return row.model_copy(update={"proxies": tuple(proxies)})

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return isinstance(row, NothingRow) and isinstance(other, RouteRow) and not together

    def is_askable(self) -> bool:
        given = frozenset(self.question.given)
        return bool(self.pairs) and all(len(pair) == 2 and pair <= given for pair in self.pairs)

    def misfits(self, row: Row) -> Iterator[str]:
        question = self.question
        if isinstance(row, RouteRow | NothingRow) and row.cause not in ("", question.cause):
            yield f"This card is about {quote(question.cause)}."
        if isinstance(row, RouteRow):
            if row.toward not in question.targets:
                yield f"Mediators here lead to {listing(question.targets, 'or')}."
            yield from not_fully_measured(row.via)
        if isinstance(row, AsideRow):
            if row.cause != question.cause:
                yield f"This card is about {quote(question.cause)}."
            if not row.reason.strip():
                yield "Give a reason for setting the cause aside."
            if any(proxy.measured != "yes" for proxy in row.proxies):
                yield "A proxy that joins the set must itself be measured."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        assert state.step
        known, cause = state.step.knowledge, self.question.cause
        if isinstance(row, RouteRow):
            yield from (refuse_mediator(known, mediator.name, cause) for mediator in row.via)
        if isinstance(row, AsideRow) and known.is_usable(cause):
            yield f"{quote(cause)} is measured. To leave it out, rule it out."
        for proxy in row.proxies if isinstance(row, AsideRow) else ():
            yield refuse_mediator(known, proxy.name, cause="")
            if proxy.name == cause or proxy.name in known.set_aside:
                yield f"{quote(proxy.name)} is not measured, so it cannot be a proxy."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[core.Fact]:
        cause, given, row = self.question.cause, frozenset(self.question.given), ruling.row
        if cause not in state.variables:
            return
        # A list of mediators is whole only on the reviewer's word that there are no more.
        closed = any(isinstance(other.row, NothingRow) for other in card)
        sure = all(other.accepted for other in card if not isinstance(other.row, AsideRow))
        complete = closed and sure
        if isinstance(row, AsideRow) and ruling.accepted:
            yield core.SetAside(cause)
            # To name a proxy is to vouch that the exposure does not affect it.
            joining = (proxy.name for proxy in row.proxies if proxy.name in state.proxies)
            yield from (core.Affected(name, False) for name in joining)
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
