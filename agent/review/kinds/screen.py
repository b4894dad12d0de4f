"""The screen: the first CommonCause question, put to every variable in turn.

Rows that are in are ordinary causes. Rows that are out make no fact: the closing cut does that.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, get_args

from confsel.core.facts import Affected, Cause, Fact, Pair, Unsure
from confsel.core.questions import AffectedQuestion, CauseQuestion
from confsel.core.refusal import refuse_cause

from ...cards.questions import CARRIED_ROUND, CausesQuestion, ScreenQuestion, is_about
from ...cards.rows import CauseRow, DoneRow, Effect, NothingRow, Row
from ...cards.screened import ORDERS, Role, ScreenRow
from ...cards.variables import Variable
from ...cards.wording import count, listing, quote
from ...errors import InputError
from ...log.entries import Action
from ..checks import unknown_columns
from .base import DONE, Blank, Cells, Group, Kind, alike, is_closed
from .causes import ADD_CAUSE, USUAL_SUSPECTS, Causes, cause_consequence

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

SETTLING = "Was this measured, or settled, before the exposure began?"
"""What the investigator knows and a model does not. Yes is in, and no is out."""


class Screen(Kind):
    title = "Screen"
    rows = frozenset({"screened", "cause", "nothing", "done"})
    nothing = "The rest are left as they are"
    optional = True
    overrules = True
    question: ScreenQuestion

    def __init__(self, question: ScreenQuestion) -> None:
        super().__init__(question)
        self._outside = Causes(
            CausesQuestion(
                left=(question.exposure,), right=(question.outcome,), given=question.given
            )
        )
        """The rules for a cause that is not on the list."""

    @classmethod
    def due(cls, state: State) -> ScreenQuestion | None:
        number = state.settings.screens
        if not (number and state.step) or isinstance(state.asked, AffectedQuestion):
            return None
        if carried := cls._carried(state):
            return carried
        question = _of_round(state, number)
        if rulings := state.history.cards.get(question):
            return question if cls(question).is_unfinished(state, rulings) else None
        # The first screen opens the search. A later one comes when it is asked for.
        opening = number == state.history.start.settings.screens
        if opening and not isinstance(state.asked, CauseQuestion):
            return None
        return question if state.coverage.unconsidered or (opening and state.designing) else None

    @classmethod
    def _carried(cls, state: State) -> ScreenQuestion | None:
        """An earlier review's rows come first, on a screen of their own."""
        if not state.history.start.earlier:
            return None
        question = _of_round(state, CARRIED_ROUND)
        if rulings := state.history.cards.get(question):
            return question if cls(question).is_unfinished(state, rulings) else None
        is_opening = not any(isinstance(asked, ScreenQuestion) for asked in state.history.cards)
        return question if is_opening and isinstance(state.asked, CauseQuestion) else None

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        """An exclusion that is not in doubt need not be decided: it stays the proposer's."""
        is_superseded = CARRIED_ROUND < self.question.round < state.settings.screens
        if is_closed(rulings) or is_superseded:
            return False
        if state.history.offered.get(self.question):
            return self._awaits_decisions(state)
        return bool(state.coverage.unconsidered)

    def _awaits_decisions(self, state: State) -> bool:
        return any(self.group(row) != "out" for row in state.pending(self.question))

    def gives_way(self, state: State) -> bool:
        begun = self.question in state.history.cards or self._awaits_decisions(state)
        return not begun and isinstance(state.asked, CauseQuestion)

    def ask(self, exposure: str, outcome: str) -> str:
        members = [name for name in self.question.given if name not in (exposure, outcome)]
        return (
            f"{alike(members)}Take each variable in turn. Is it settled before {quote(exposure)} "
            f"begins, and could it affect both that and {quote(outcome)}?"
        )

    def prompt(self, state: State) -> str:
        exposure, outcome = map(state.call, state.ends)
        which = "Which other variables" if self.held(state) else "Which variables"
        return f"{which} are settled before {exposure}, and could affect both it and {outcome}?"

    def stakes(self, state: State) -> str:
        if state.settings.audit:
            return "Any that is in is a cause that the set misses."
        if self.question.round == CARRIED_ROUND and (earlier := state.history.start.earlier):
            return (
                f"These rows were written for {quote(earlier.exposure)} and "
                f"{quote(earlier.outcome)}. Meanings and columns carry over, as does order against "
                "the same exposure. An effect on another exposure or outcome does not: judge it "
                "now. The other variables are screened next."
            )
        stakes = "Those that are in join the set. A later card asks what this list lacks."
        return stakes if state.calls or state.study.diagram else f"{stakes} {USUAL_SUSPECTS}"

    def held(self, state: State) -> Sequence[str]:
        return [name for name in self.question.given if name not in state.ends]

    def consequence(self, state: State, row: Row) -> str:
        if row.variables:
            return cause_consequence(state, row.variables[0])
        return "Leaves it out of the set."

    @property
    def pairs(self) -> list[Pair]:
        return self._outside.pairs

    def is_table(self, rows: Sequence[Row]) -> bool:
        return True

    def group(self, row: Row) -> Group:
        if isinstance(row, ScreenRow) and row.doubtful:
            return "doubtful"
        return "in" if row.variables else "out"

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, ScreenRow):
            return self._outside.cells(state, row)
        order = "" if row.order == "unknown" else ORDERS[row.order]
        effects = row.why_exposure, row.why_outcome
        by_effects = row.included and not row.doubtful and any(effects)
        reasons = effects if by_effects else (row.why,)
        return Cells(row.columns, order, row.placing, tuple(filter(None, reasons)))

    def unsorted(self, state: State) -> Sequence[str]:
        return state.coverage.unconsidered

    def own_row(self, state: State, name: str) -> Row:
        if name not in state.coverage.subjects:
            raise InputError(f"There is no variable {quote(name)} to sort.")
        columns = (name,) if name in state.columns else ()
        return ScreenRow(
            name=state.coverage.drawn_as.get(name, name), columns=columns, role="excluded"
        )

    def choose(self, row: Row, choice: str) -> tuple[Action, Row]:
        if not isinstance(row, ScreenRow) or choice == "keep":
            return super().choose(row, choice)
        if choice == "unsure":
            return "unsure", row.model_copy(update={"doubtful": True})
        if choice in ("in", "confounder"):
            if row.role in ("exposure", "outcome"):
                raise InputError(
                    f"{quote(row.name)} is screened as the {row.role}. If it is not, first put it "
                    "out with another role."
                )
            return "edit", self._as_cause(row) if row.suspect else row.put_in()
        if choice == "out":
            return "edit", row.put_out("excluded" if row.included else row.role)
        if choice not in get_args(Role):
            raise InputError(f"{quote(choice)} is neither in, out, unsure nor a role.")
        return "edit", row.put_out(choice)

    def _as_cause(self, row: ScreenRow) -> CauseRow:
        ends = self.question.exposure, self.question.outcome
        variable = Variable(name=row.name, meaning=row.meaning, measured="no")
        return CauseRow(variable=variable, effects=tuple(Effect(on=end) for end in ends))

    def may_become(self, old: Row, new: Row) -> bool:
        """A listed variable can turn out to be a cause that its columns do not measure."""
        return {old.kind, new.kind} <= {"screened", "cause"}

    def blanks(self, state: State) -> list[Blank]:
        cause = Blank(ADD_CAUSE.row, "Add a cause that is not listed", ADD_CAUSE.button)
        if not self.gives_way(state):
            return [cause, DONE]
        none = Blank(NothingRow(), "There is no common cause, listed or not", "Record that")
        return [cause, none, DONE]

    def sides(self) -> Sequence[Sequence[str]]:
        return self._outside.sides()

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return isinstance(row, NothingRow | DoneRow) and self.group(other) != "out"

    def is_askable(self) -> bool:
        return self._outside.is_askable()

    def misfits(self, row: Row) -> Iterator[str]:
        yield from self._outside.misfits(row)
        if isinstance(row, ScreenRow):
            if not row.name.strip():
                yield "A variable needs a name."
            if row.included and row.order == "after":
                yield f"{quote(row.name)} comes after the exposure, so it is no common cause."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        assert state.step
        if not isinstance(row, ScreenRow):
            yield from self._outside.refusals(state, row, exempt)
            return
        yield unknown_columns(state, row.columns)
        if row.included and (ends := set(row.columns).intersection(state.coverage.end_columns)):
            yield f"{listing(sorted(ends))} records the exposure or the outcome."
        if row.included and row.name != exempt:
            yield refuse_cause(state.step.knowledge, row.name, frozenset(self.question.given))
            known = state.variables.get(row.name)
            if known and known.columns and known.columns != row.columns:
                yield f"{quote(row.name)} already names another variable."
        is_left_out = not (row.included or row.columns or row.suspect)
        if is_left_out and row.name != exempt and row.name in state.variables:
            yield f"{quote(row.name)} is in, on another answer. Change that answer first."
        yield _shared_columns(state, row, exempt)

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        row, given = ruling.row, frozenset(self.question.given)
        if isinstance(row, CauseRow):
            yield from self._outside.facts(state, ruling, card)
        if not isinstance(row, ScreenRow) or row.name in given:
            return
        [pair] = self.pairs
        if not ruling.accepted:
            yield Unsure(pair, given, row.name)
        elif row.included:
            yield Cause(row.name, pair, given)
        elif row.role == "consequence" and row.name not in state.settings.required:
            yield Affected(row.name, True)  # One that is required is vetted instead.


def _of_round(state: State, number: int) -> ScreenQuestion:
    """A screen that has begun keeps its question, though its answers enlarge the set."""
    assert state.step
    for begun in (*state.history.cards, *state.history.offered):
        if not (isinstance(begun, ScreenQuestion) and is_about(begun, state.ends)):
            continue
        if begun.round == number:
            return begun
    # A cause found now must overrule every "nothing further" that missed it.
    cuts = (asked for asked in state.history.cards if isinstance(asked, CausesQuestion))
    held = state.step.graph.held.union(*(cut.given for cut in cuts))
    exposure, outcome = state.ends
    given = tuple(held.intersection(state.names))
    return ScreenQuestion(exposure=exposure, outcome=outcome, given=given, round=number)


def _shared_columns(state: State, row: ScreenRow, exempt: str) -> str | None:
    """A column is on one row only. One that a group has lost to the set stays on it, unused."""
    measured_by = state.coverage.measured_by
    owners = [measured_by[column] for column in row.columns if column in measured_by]
    own_names = (exempt, row.name) if row.included else (exempt,)
    others = [owner for owner in owners if owner not in own_names]
    keeps_some = len(others) < len(row.columns)
    if not others or (keeps_some and not row.included):
        return None
    shared, names = count(len(others), "column"), listing(sorted(set(others)))
    return f"It shares {shared} with {names}. Change that answer first."
