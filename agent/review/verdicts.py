"""Drawing up a verdict. Either it is sound and whole, or InputError says why not."""

from collections.abc import Sequence

from ..cards.names import respell
from ..cards.questions import Question
from ..cards.rows import CauseRow, Row
from ..cards.variables import Variable
from ..cards.wording import quote
from ..errors import InputError
from ..log.entries import Action, Decision, Reviewer, Verdict
from ..proposers.dag import read_dag
from . import checks
from .current import Card, CardRow, build_card
from .history import changed_fields
from .state import State


class VerdictWriter:
    """Draws up verdicts for `by`. One that changes an earlier card needs an `amendment`: why."""

    def __init__(
        self, state: State, current: Card | None, by: Reviewer, amendment: str = ""
    ) -> None:
        self._state = state
        self._by = by
        self._amendment = amendment.strip()
        self._current = current

    def decide(self, action: Action, row_ids: Sequence[str], reason: str = "") -> Verdict:
        """Confirm, reject or be unsure of rows as they stand."""
        if not row_ids:
            raise InputError(f"There is no row to {action}.")
        if action == "reject" and not reason.strip():
            raise InputError(
                "Give a reason for rejecting: the log keeps it, and the model sees it."
            )
        card = self._card_of(row_ids[0])
        rows = [_row_on(card, row_id) for row_id in dict.fromkeys(row_ids)]
        decisions = []
        for row in rows:
            kept = self._kept_action(row) if action == "confirm" else action
            if row.ruling and row.ruling.action == kept:
                raise InputError(f"{quote(row.headline)} has that answer already.")
            if action != "reject":
                self._check(card, row.row, row, deciding=row_ids if action == "confirm" else None)
            decisions.append(
                Decision(row_id=row.id, action=kept, row=row.row, reason=reason.strip())
            )
        return self._verdict(card, decisions)

    def edit(self, row_id: str, new: Row, reason: str = "") -> Verdict:
        """Accept a row in the reviewer's own version. Unchanged, that is a plain confirmation."""
        card = self._card_of(row_id)
        old, new = _row_on(card, row_id), self._spelt(new)
        if old.source is None:
            new = self._unborrowed(new, but=row_id)
        if new.kind != old.row.kind:
            raise InputError("An edit keeps the kind of row. Reject this one and add another.")
        if not (changed := changed_fields(old.row, new)):
            return self.decide("confirm", [row_id], reason)
        renames = self._renames(old.row, new)
        former = {after: before for before, after in renames.items()}
        self._check(card, respell(new, lambda name: former.get(name, name)), old, [row_id])
        decision = Decision(row_id=row_id, action="edit", row=new, changed=changed, reason=reason)
        return self._verdict(card, [decision]).model_copy(update={"renames": (*renames.items(),)})

    def merge(self, row_id: str, into: str, reason: str = "") -> Verdict:
        """Say that a cause is a known variable under another name."""
        card = self._card_of(row_id)
        old, into = _row_on(card, row_id).row, self._state.speller()(into)
        if not isinstance(old, CauseRow):
            raise InputError("Only a cause can be merged with a known variable.")
        if into not in self._state.variables or into == old.variable.name:
            raise InputError(f"{quote(into)} is not another variable of this review.")
        new = old.model_copy(update={"variable": self._state.variables[into]})
        if refusal := checks.refusal(self._state, card.kind, new, exempt=into):
            raise InputError(refusal)
        changed = changed_fields(old, new)
        decision = Decision(row_id=row_id, action="merge", row=new, changed=changed, reason=reason)
        return self._verdict(card, [decision])

    def add(self, question: Question, row: Row, action: Action = "add") -> Verdict:
        """Answer in the reviewer's own words. Being unsure of "nothing further" is being unsure."""
        card = self._current
        if card is None or card.question != question:
            raise InputError("That card is no longer the current one, so nothing was recorded.")
        row = self._unborrowed(self._spelt(row))
        self._check(card, row, None, deciding=() if action == "add" else None)
        return self._verdict(card, [Decision(row_id=None, action=action, row=row)])

    def _kept_action(self, row: CardRow) -> Action:
        """Confirming again what the reviewer wrote or changed leaves it theirs."""
        if row.source is None:
            return "add"
        return "edit" if row.ruling and row.ruling.changed else "confirm"

    def _spelt(self, row: Row) -> Row:
        return respell(row, self._state.speller())

    def _renames(self, old: Row, new: Row) -> dict[str, str]:
        """A variable of the diagram stays that variable, whatever an edit calls it."""
        state = self._state
        if not state.study.diagram or len(old.variables) != len(new.variables):
            return {}
        drawn = {*read_dag(state.study.diagram).graph, *state.history.aliases}
        taken = drawn | state.history.names
        kept = {variable.name for variable in new.variables}
        return {
            before.name: after.name
            for before, after in zip(old.variables, new.variables, strict=True)
            if before.name in drawn - kept and after.name.strip() and after.name not in taken
        }

    def _unborrowed(self, row: Row, but: str = "") -> Row:
        """A reviewer's own row, without the meanings that it only copies from other rows."""
        state = self._state

        def own(variable: Variable) -> Variable:
            source = state.described_by.get(variable.name)
            copied = source and source.id != but and state.variables.get(variable.name) == variable
            return variable.model_copy(update={"meaning": ""}) if copied else variable

        return row.map_variables(own)

    def _card_of(self, row_id: str) -> Card:
        if self._current and any(row.id == row_id for row in self._current.rows):
            return self._current
        if ruling := self._state.history.rulings.get(row_id):
            return build_card(self._state, ruling.question)
        raise InputError("That row is not on the current card, so nothing was recorded.")

    def _check(
        self, card: Card, row: Row, old: CardRow | None, deciding: Sequence[str] | None
    ) -> None:
        """`deciding` are the rows accepted with `row`, or None if the reviewer is unsure."""
        decided = old.ruling if old else None
        kept = decided.row.variables if decided and decided.accepted else ()
        if refusal := checks.refusal(self._state, card.kind, row, kept[0].name if kept else ""):
            raise InputError(refusal)
        if deciding is None or decided:
            return
        if card.kind.overtaken(self._state, row):
            raise InputError("An answer here has moved the search on. Finish the other rows first.")
        for other in card.rows:
            if other.pending and card.kind.must_wait(row, other.row, other.id in deciding):
                raise InputError("Decide the other rows before saying that nothing is left.")

    def _verdict(self, card: Card, decisions: Sequence[Decision]) -> Verdict:
        if card is not self._current and not self._amendment:
            raise InputError("Give a reason for changing an answer on an earlier card.")
        return Verdict(
            by=self._by,
            question=card.question,
            shown=card.text,
            decisions=tuple(decisions),
            amendment="" if card is self._current else self._amendment,
        )


def _row_on(card: Card, row_id: str) -> CardRow:
    for row in card.rows:
        if row.id == row_id:
            return row
    raise InputError("Rows decided together must be on the same card.")
