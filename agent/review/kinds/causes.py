"""Common causes: the paper's CommonCause question, asked of a whole cut at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Cause, Cleared, Fact, Pair, Primary, Unsure
from confsel.core.questions import CauseQuestion
from confsel.core.refusal import refuse_cause, refuse_mediator

from ...cards.names import fold
from ...cards.questions import CausesQuestion
from ...cards.rows import CauseRow, NothingRow, PrimaryRow, Row, VettingRow
from ...cards.variables import Variable
from ...cards.wording import count, join, listing, quote
from ..checks import not_fully_measured
from .base import Blank, Cells, Kind, alike, among
from .vetting import BARRED, timing_fact

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

USUAL_SUSPECTS = (
    "Think of indication, severity, frailty, healthy-user behaviour, access to care, centre, "
    "calendar time and early disease."
)
_FEWEST_IN_A_TABLE = 7

ADD_CAUSE = Blank(CauseRow(variable=Variable(name=""), effects=()), "Add a cause", "Add this cause")
NOTHING_FURTHER = Blank(NothingRow(), "There is nothing further", "Record nothing further")
_PRIMARY = Blank(
    PrimaryRow(via=()), "Enter a whole set that clears this pair", "Record this primary set"
)


class Causes(Kind):
    title = "Common causes"
    rows = frozenset({"cause", "vetting", "primary", "nothing"})
    mid_search = True
    question: CausesQuestion

    @classmethod
    def due(cls, state: State) -> CausesQuestion | None:
        if not isinstance(asked := state.asked, CauseQuestion):
            return None
        left, right = zip(*asked.pairs, strict=True)
        return CausesQuestion(
            left=left, right=right, given=tuple(asked.given), ignoring=tuple(asked.ignoring)
        )

    def ask(self, exposure: str, outcome: str) -> str:
        question = self.question
        members = [name for name in question.given if name not in (exposure, outcome)]
        both = self._both(exposure, outcome, members)
        through = quote(exposure) + (" or the others held alike" if members else "")
        leave = f" Leave out {listing(question.ignoring)}." if question.ignoring else ""
        return (
            f"{alike(members)}{self._what(members)} could materially affect both {both}? "
            f"Count only effects that do not run through {through}.{leave}"
        )

    def prompt(self, state: State) -> str:
        members = self.held(state)

        def one_of(side: Sequence[str]) -> str:
            named = [state.call(name) for name in state.ends if name in side]
            rest = [name for name in side if name not in state.ends]
            if len(rest) <= 2:
                named += map(quote, rest)
            else:
                named.append("one of them" if rest == members else f"one of {len(rest)} of them")
            return f"either {join(named, 'or')}" if named[1:] else named[0]

        first, second = sorted(self.sides(), key=len)
        both = f"both {one_of(first)} and {one_of(second)}"
        return f"{among(members)}{self._what(members)} could materially affect {both}?"

    def held(self, state: State) -> list[str]:
        return [name for name in self.question.given if name not in state.ends]

    def _what(self, members: Sequence[str]) -> str:
        return "What else" if members else "What"

    def _both(self, exposure: str, outcome: str, members: list[str]) -> str:
        def one_of(names: Sequence[str]) -> str:
            if len(names) > 1 and list(names) == members:
                return f"one of those {len(names)}"
            return quote(names[0]) if len(names) == 1 else f"one of {listing(names, 'or')}"

        left, right = self.question.left, self.question.right
        ends = f"{quote(exposure)} and {quote(outcome)}"
        if right == (outcome,) and exposure in left and len(left) > 1:
            rest = one_of([name for name in left if name != exposure])
            return f"{ends}, or both {quote(outcome)} and {rest}"
        if left == (exposure,) and outcome in right and len(right) > 1:
            rest = one_of([name for name in right if name != outcome])
            return f"{ends}, or both {quote(exposure)} and {rest}"
        return f"{one_of(left)} and {one_of(right)}"

    def stakes(self, state: State) -> str:
        alone = not (state.history.offers or state.calls or state.study.diagram)
        suspects = USUAL_SUSPECTS if alone and len(self.question.given) == 2 else ""
        aside = "Leave out the causes set aside or in doubt." if self.question.ignoring else ""
        parts = (_purpose(state), self._path(state), aside, self._side(state), suspects)
        return " ".join(filter(None, parts))

    def _path(self, state: State) -> str:
        exposure, outcome = state.ends
        a = exposure if exposure in self.question.left else self.question.left[0]
        b = outcome if outcome in self.question.right else self.question.right[0]
        arc = f"{state.short(a)} ← ? → {state.short(b)}"
        if (a, b) == state.ends:
            return f"A cause missed here would confound the estimate: {arc}."
        before = "" if a == exposure else f"{state.short(exposure)} ↔ "
        after = "" if b == outcome else f" ↔ {state.short(outcome)}"
        path = before + arc + after
        return f"A cause missed here could open a path through the set: {path}."

    def _side(self, state: State) -> str:
        """Questions stay beside the outcome unless something moves them, which is then said."""
        outcome = state.study.outcome
        if self.question.right == (outcome,) or not state.step or state.settings.side:
            return ""
        graph = state.step.graph
        for pairs, why in (
            (graph.stuck, "share a cause that is not adjusted for"),
            ([*graph.unsure, *(doubt.pair for doubt in graph.doubts)], "have an unsure answer"),
        ):
            for pair in pairs:
                if outcome in pair:
                    names = join(map(state.call, sorted(pair)))
                    return f"This is not asked of the outcome alone, because {names} {why}."
        return "" if state.settings.focus else "Asked this way round, it leaves less to check."

    def consequence(self, state: State, row: Row) -> str:
        if isinstance(row, VettingRow) and row.variable.timing == "after":
            return BARRED
        if isinstance(row, NothingRow):
            return f"Clears {count(len(self.pairs), 'pair')}: an assumption of your study."
        return cause_consequence(state, row.variable) if isinstance(row, CauseRow) else ""

    @property
    def pairs(self) -> list[Pair]:
        return self.question.pairs()

    def is_table(self, rows: Sequence[Row]) -> bool:
        return sum(isinstance(row, CauseRow) for row in rows) >= _FEWEST_IN_A_TABLE

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, CauseRow):
            return super().cells(state, row)
        variable, whys = row.variable, {effect.on: effect.why for effect in row.effects}
        # One reason from each side, and that about the exposure or outcome if there is one.
        reasons = []
        for side in self.sides():
            names = sorted(row.targets.intersection(side), key=lambda n: (n not in state.ends, n))
            reasons += [whys[n] if n in state.ends else f"{n}: {whys[n]}" for n in names[:1]]
        status = variable.measurement(state.designing)
        return Cells(variable.columns, variable.timing, status, list(filter(None, reasons)))

    def blanks(self, state: State) -> list[Blank]:
        return [ADD_CAUSE, *([_PRIMARY] if len(self.pairs) == 1 else []), NOTHING_FURTHER]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return [row.variable.name] if isinstance(row, VettingRow) and field == "variable" else ()

    def sides(self) -> Sequence[Sequence[str]]:
        return self.question.left, self.question.right

    def together(self, pending: Sequence[Row]) -> Sequence[Row]:
        """A cause rules out "nothing further"."""
        return [row for row in pending if not isinstance(row, NothingRow)] or pending

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return isinstance(row, NothingRow | PrimaryRow) and not isinstance(other, NothingRow)

    def is_askable(self) -> bool:
        left, right = set(self.question.left), set(self.question.right)
        return bool(left and right) and left.isdisjoint(right) and left | right <= self._given

    @property
    def _given(self) -> frozenset[str]:
        return frozenset(self.question.given)

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, CauseRow):
            if strangers := row.targets - self._given:
                yield f"{listing(sorted(strangers))} is not on this card."
            if not self.question.pairs(row.targets):
                left, right = (listing(side, "or") for side in self.sides())
                yield f"A common cause here affects {left}, and also {right}."
        if isinstance(row, PrimaryRow):
            if len(self.pairs) > 1:
                yield "A primary set is entered for a single pair. Pick the pair first."
            yield from not_fully_measured(row.via)

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        assert state.step
        known = state.step.knowledge
        if isinstance(row, CauseRow) and (name := row.variable.name) != exempt:
            yield refuse_cause(known, name, self._given)
            if name in self.question.ignoring:
                yield f"This card leaves {quote(name)} out. Change the earlier answer."
        if isinstance(row, VettingRow) and row.variable.name not in state.variables:
            yield f"{quote(row.variable.name)} is not a variable of this review."
        if isinstance(row, PrimaryRow):
            yield from (refuse_mediator(known, member.name, cause="") for member in row.via)

    def overtaken(self, state: State, row: Row) -> str | None:
        if isinstance(row, NothingRow | PrimaryRow) and self.question != self.due(state):
            return "An answer on this card has moved the search on. The next card asks again."
        return None

    def contradictions(self, state: State, row: Row) -> Iterator[str]:
        if not (isinstance(row, CauseRow) and state.step):
            return
        for ruling in state.rulings:
            rejected = ruling.action == "reject" and isinstance(ruling.row, CauseRow)
            if rejected and fold(ruling.row.headline) == fold(row.headline):
                yield f"You rejected this before: {ruling.reason}"
        cleared = state.step.knowledge.clearings(self._given, frozenset(self.question.ignoring))
        for pair in self.question.pairs(row.targets):
            if pair in cleared:
                yield f"You confirmed that {listing(sorted(pair))} have no further common cause."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        given, ignoring, row = self._given, frozenset(self.question.ignoring), ruling.row
        if isinstance(row, VettingRow):
            yield timing_fact(row, ruling.accepted)
        if isinstance(row, CauseRow) and (name := row.variable.name) not in given | ignoring:
            for pair in self.question.pairs(row.targets):
                yield Cause(name, pair, given) if ruling.accepted else Unsure(pair, given, name)
        if isinstance(row, PrimaryRow) and ruling.accepted:
            members = tuple(variable.name for variable in row.via)
            for pair in self.pairs:
                yield Primary(pair, members)
                yield Cleared(pair, given.union(members), ignoring)
        if isinstance(row, NothingRow):
            for pair in self.pairs:
                yield Cleared(pair, given, ignoring) if ruling.accepted else Unsure(pair, given)


def cause_consequence(state: State, cause: Variable) -> str:
    if state.settings.audit:
        return "Marks these variables as confounded, since the set does not hold this cause."
    if cause.measured != "yes" or cause.name in state.forbidden:
        return "Leads to a card on its mediators, where it can also be set aside."
    if state.result.sets and state.asked:
        return "Counts against the set that is being tested."
    return "Adds it to the set, and opens the question of its own causes."


def _purpose(state: State) -> str:
    if not (state.step and state.asked and state.result.sets):
        return ""
    dropped = sorted(state.result.sets[0] - state.step.graph.held)
    without = count(len(dropped), "member") if dropped[5:] else listing(dropped)
    return f"This tests a set without {without}." if dropped else ""
