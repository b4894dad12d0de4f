"""Common causes: the paper's CommonCause question, asked of a whole cut at once."""

from collections.abc import Sequence

from confsel.core.facts import Pair

from ...cards.questions import CausesQuestion
from ...cards.rows import Candidate, CauseRow, Effect, NothingRow, PrimaryRow, Row, VettingRow
from ...cards.variables import Variable
from ...cards.wording import count, join, listing, quote
from ..state import State
from .base import Blank, CardView, Cells, alike, among
from .vetting import BARRED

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


class Causes(CardView):
    title = "Common causes"
    question: CausesQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        question = self.question
        members = [name for name in question.given if name not in (exposure, outcome)]
        both = self._both(exposure, outcome, members)
        through = quote(exposure) + (" or the others held alike" if members else "")
        leave = f" Leave out {listing(question.ignoring)}." if question.ignoring else ""
        return (
            f"{alike(members)}{_what(members)} could materially affect both {both}? "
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

        if self._is_closing(state) and state.is_of_loss:
            return (
                f"Picture two people who match on all {len(members)} variables so far, the "
                f"exposure among them. Could anything else important affect both dropping out and "
                f"{state.call(state.study.outcome)}?"
            )
        if self._is_closing(state):
            exposure, outcome = map(state.call, state.ends)
            return (
                f"Picture two people who match on all {len(members)} variables so far. Could "
                f"anything else important make them differ both in {exposure} and in {outcome}?"
            )
        first, second = sorted(self.sides(), key=len)
        both = f"both {one_of(first)} and {one_of(second)}"
        return f"{among(members)}{_what(members)} could materially affect {both}?"

    def _is_closing(self, state: State) -> bool:
        """Whether it asks of a whole set too long to name, from the side of the outcome."""
        question = self.question
        is_whole = len(question.left) + 1 == len(question.given)
        return is_whole and question.right == state.ends[1:] and len(self.held(state)) > 3

    def held(self, state: State) -> list[str]:
        return [name for name in self.question.given if name not in state.ends]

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
        why = self._path(state)
        if self._is_closing(state):
            why = (
                f"Count also anything that strongly affects both {state.call(state.study.outcome)} "
                "and one of those variables. If nothing does, that is an assumption of your study."
            )
        parts = (_purpose(state), why, aside, self._side(state), suspects)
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
            close = ", with those that came close" if row.closest else ""
            return f"The report prints it as an assumption of your study{close}."
        return cause_consequence(state, row.variable) if isinstance(row, CauseRow) else ""

    @property
    def pairs(self) -> list[Pair]:
        return self.question.pairs()

    def is_table(self, rows: Sequence[Row]) -> bool:
        return sum(isinstance(row, CauseRow) for row in rows) >= _FEWEST_IN_A_TABLE

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, CauseRow):
            return super().cells(state, row)
        return cause_cells(state, row, self.sides())

    def blanks(self, state: State) -> list[Blank]:
        rows = (offer.row for offer in state.history.latest_offers(self.question))
        close = (each for row in rows if isinstance(row, NothingRow) for each in row.closest)
        others = (_as_cause(each) for each in close if each.name not in state.names)
        return [ADD_CAUSE, *others, *([_PRIMARY] if len(self.pairs) == 1 else []), NOTHING_FURTHER]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return [row.variable.name] if isinstance(row, VettingRow) and field == "variable" else ()


def _as_cause(candidate: Candidate) -> Blank:
    """The reasons are left for the reviewer to give, since the proposer's were against it."""
    variable = Variable(name=candidate.name, measured="no")
    row = CauseRow(variable=variable, effects=tuple(Effect(on=on) for on in candidate.affects))
    return Blank(row, f"{quote(candidate.name)} does matter", ADD_CAUSE.button)


def _what(members: Sequence[str]) -> str:
    return "What else" if members else "What"


def cause_cells(state: State, row: CauseRow, sides: Sequence[Sequence[str]]) -> Cells:
    """One reason from each side, and that about the exposure or outcome if there is one."""
    variable, whys = row.variable, {effect.on: effect.why for effect in row.effects}
    reasons = []
    for side in sides:
        names = sorted(row.targets.intersection(side), key=lambda n: (n not in state.ends, n))
        reasons += [whys[n] if n in state.ends else f"{n}: {whys[n]}" for n in names[:1]]
    status = variable.measurement(state.designing)
    return Cells(variable.columns, variable.timing, status, list(filter(None, reasons)))


def cause_consequence(state: State, cause: Variable) -> str:
    if state.settings.audit:
        return "Marks these variables as confounded, since the set does not hold this cause."
    if cause.measured != "yes" or cause.name in state.account.ruled_out:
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
