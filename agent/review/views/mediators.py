"""Mediators: the paper's FindMediator question, for one cause or for several at once."""

from collections.abc import Sequence

from confsel.core.facts import Pair

from ...cards.questions import MediatorsQuestion, Question, cause_of, causes_to_block
from ...cards.rows import AsideRow, NothingRow, RouteRow, Row
from ...cards.wording import join, listing, quote
from ..agenda import open_causes
from ..rules.own_rows import completed
from ..state import State
from .base import Blank, CardView, alike, among


class Mediators(CardView):
    nothing = "No further mediators"

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self._parts = causes_to_block(question)
        self._only = question if isinstance(question, MediatorsQuestion) else None
        self.title = "Mediators" if self._only else "Unmeasured causes"

    def ask(self, exposure: str, outcome: str) -> str:
        return " ".join(
            f"{alike(_held(part, (exposure, outcome)))}{quote(cause)} affects "
            f"{listing(part.targets)}. Does all of its effect on any one of them pass through "
            f"measured variables, themselves unaffected by {quote(exposure)} and {quote(outcome)}?"
            for cause, part in self._parts.items()
        )

    def prompt(self, state: State) -> str:
        if not self._only:
            return (
                f"These {len(self._parts)} causes cannot be adjusted for. Does each act wholly "
                "through measured variables, or is it to be set aside as residual confounding?"
            )
        cause, targets = quote(self._only.cause), self._only.targets
        reached = join(map(state.call, targets), "or") if len(targets) <= 3 else "any one variable"
        return (
            f"{among(self.held(state))}Does all the effect of {cause} on {reached} pass through "
            f"measured variables that {state.worded('the exposure')} does not affect?"
        )

    def held(self, state: State) -> Sequence[str]:
        return sorted({name for part in self._parts.values() for name in _held(part, state.ends)})

    def stakes(self, state: State) -> str:
        if not self._only:
            return f"Each leaves a path open: {listing(self._parts)}."
        cause, (a, b) = self._only.cause, map(state.short, self._only.pairs[0])
        if state.is_usable(cause):
            return f"Such mediators could stand in for {quote(cause)} in an alternative set."
        why = "is ruled out" if cause in state.account.ruled_out else "cannot be adjusted for"
        return (
            f"{quote(cause)} {why}, so the path {a} ← {cause} → {b} is open. "
            "Name measured variables that carry its effect, or set it aside as a stated limitation."
        )

    def headline(self, row: Row) -> str:
        if isinstance(row, NothingRow) and not self._only:
            return f"{self.nothing} of {quote(row.cause)}"
        return super().headline(row)

    def consequence(self, state: State, row: Row) -> str:
        if isinstance(row, RouteRow):
            return "Lets the set hold these in place of the cause."
        if isinstance(row, AsideRow):
            joining = " Its proxies join the set." if row.proxies else ""
            return f"The result is then conditional on it.{joining}"
        if state.is_usable(cause_of(self.question, row)):
            return ""
        return "Unless confirmed mediators block it, its confounding remains, and may leave no set."

    @property
    def pairs(self) -> list[Pair]:
        pairs = (pair for part in self._parts.values() for pair in part.pairs)
        return list(dict.fromkeys(map(frozenset, pairs)))

    def blanks(self, state: State) -> list[Blank]:
        """Each cause has its own form for setting it aside, since each brings its own proxies."""
        causes = open_causes(state, self.question) or list(self._parts)
        first = "" if self._only else causes[0]
        asides = (
            Blank(
                completed(state, self.question, AsideRow(cause=cause, reason="")),
                "Set it aside as residual confounding"
                if self._only
                else f"Set {quote(cause)} aside",
                "Set aside",
            )
            for cause in causes
            if not state.is_usable(cause)
        )
        route, none = RouteRow(cause=first, toward="", via=()), NothingRow(cause=first)
        return [
            Blank(route, "Name mediators", "Add these mediators"),
            *asides,
            Blank(none, "There are no further mediators", "Record no further mediators"),
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if field == "cause" and not self._only:
            return list(self._parts)
        targets = (name for part in self._parts.values() for name in part.targets)
        return list(dict.fromkeys(targets)) if field == "toward" else ()


def _held(part: MediatorsQuestion, ends: tuple[str, str]) -> list[str]:
    return [name for name in part.given if name not in (*part.targets, *ends)]
