"""Drawing up a verdict. Either it is sound and whole, or InputError says why not."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..cards.changes import changed_fields, is_misquoted
from ..cards.names import respell
from ..cards.questions import Question, ScreenQuestion, is_about
from ..cards.rows import CauseRow, DoneRow, NothingRow, PrimaryRow, Row
from ..cards.variables import Variable
from ..cards.wording import quote
from ..errors import InputError
from ..log.entries import Action, Decision, Reviewer, Verdict
from ..proposers.dag import read_dag
from . import checks
from .current import Card, CardRow, build_card, card_for_own_rows
from .kinds import kind_of
from .kinds.causes import Causes
from .state import State


@dataclass(frozen=True)
class Pick:
    """The reviewer's choice on one row of a table."""

    row: str
    """A row's id, or "@" and a name that is to get a row of its own."""
    choice: str
    """in, out, unsure, keep (accept it as it stands), or for a screen the role that it has."""
    reason: str = ""
    singly: bool = True
    """False if it was chosen with a whole group."""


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
        card = self._card_of(row_ids[0])
        rows = [_row_on(card, row_id) for row_id in dict.fromkeys(row_ids)]
        decisions = []
        for row in rows:
            _check_reason(card, action, reason, row.row)
            kept = self._kept_action(row) if action == "confirm" else action
            if row.ruling and row.ruling.action == kept:
                raise InputError(f"{quote(row.headline)} has that answer already.")
            if action != "reject":
                self._check(card, row.row, row, deciding=row_ids if action == "confirm" else None)
            decided = row.row
            if action == "unsure" and row.group == "out":  # It stays out, and blocks nothing.
                _, decided = card.kind.choose(row.row, "unsure")
            changed = changed_fields(row.row, decided)
            decisions.append(
                Decision(
                    row_id=row.id, action=kept, row=decided, changed=changed, reason=reason.strip()
                )
            )
        return self._verdict(card, decisions)

    def choose(self, picks: Sequence[Pick]) -> Verdict:
        """Put rows of one card in or out, each in its own way, in one action."""
        if not picks:
            raise InputError("Choose in, out or unsure for at least one row.")
        if len({pick.row for pick in picks}) < len(picks):
            raise InputError("A row was given two choices.")
        ids = [pick.row for pick in picks if not pick.row.startswith("@")]
        card = self._card_of(ids[0]) if ids else self._sorting_card(picks[0].row[1:])
        rows = {row.id: row for row in card.rows}
        accepted = [pick.row for pick in picks if pick.choice != "unsure"]
        made = (self._pick(card, rows, pick, accepted) for pick in picks)
        if not (decisions := list(filter(None, made))):
            raise InputError("Those rows have those answers already.")
        return self._verdict(card, decisions)

    def _pick(
        self, card: Card, rows: dict[str, CardRow], pick: Pick, accepted: Sequence[str]
    ) -> Decision | None:
        """None if the choice changes nothing."""
        old = rows.get(pick.row)
        if old is None and not pick.row.startswith("@"):
            raise InputError("Rows decided together must be on the same card.")
        start = old.row if old else card.kind.own_row(self._state, pick.row[1:])
        action, row = card.kind.choose(start, pick.choice)
        changed = changed_fields(start, row) if old else ()
        if action in ("confirm", "edit") and not changed:
            action = self._kept_action(old) if old else "add"
        if old and old.ruling and not changed and old.ruling.action == action:
            return None
        _check_reason(card, action, pick.reason, start)
        if action != "reject":
            self._check(card, row, old, None if action == "unsure" else accepted)
        return Decision(
            row_id=old.id if old else None,
            action=action,
            row=row,
            changed=changed,
            reason=pick.reason.strip(),
            singly=pick.singly,
        )

    def _sorting_card(self, name: str) -> Card:
        """The card on which `name` is sorted: this one, or else the latest screen."""
        card = self._current
        if card and (name in card.unsorted or isinstance(card.question, ScreenQuestion)):
            return card
        for question in reversed(self._state.history.cards):
            if isinstance(question, ScreenQuestion) and is_about(question, self._state.ends):
                return build_card(self._state, question)
        raise InputError("No screen has been made, so there is nothing to sort.")

    def edit(self, row_id: str, new: Row, reason: str = "") -> Verdict:
        """Accept a row in the reviewer's own version. Unchanged, that is a plain confirmation."""
        card = self._card_of(row_id)
        old, new = _row_on(card, row_id), self._spelt(new)
        if not card.kind.cause_of(new):
            new = new.model_copy(update=old.row.model_dump(include={"cause"} & {*dict(new)}))
        if old.source is None:
            new = self._unborrowed(new, but=row_id)
        if not card.kind.may_become(old.row, new):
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

    def add(self, question: Question, row: Row) -> Verdict:
        """Answer in the reviewer's own words."""
        card = self._require_current(question)
        if row.kind in Causes.rows:
            card = self._current = card_for_own_rows(self._state, card)
        row = self._unborrowed(self._spelt(card.kind.complete(self._state, row)))
        self._check(card, row, None, deciding=())
        return self._verdict(card, [Decision(row_id=None, action="add", row=row)])

    def skip(self, question: Question, reason: str) -> Verdict:
        """To be unsure of a whole card is to be unsure that there is nothing further."""
        card = self._current = card_for_own_rows(self._state, self._require_current(question))
        rows = [row.model_copy(update={"reason": reason}) for row in card.kind.skips(self._state)]
        for row in rows:
            self._check(card, row, None, deciding=None)
        return self._verdict(card, [Decision(row_id=None, action="unsure", row=r) for r in rows])

    def _require_current(self, question: Question) -> Card:
        if self._current is None or self._current.question != question:
            raise InputError("That card is no longer the current one, so nothing was recorded.")
        return self._current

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
        history = self._state.history
        if ruling := history.rulings.get(row_id):
            return build_card(self._state, ruling.question)
        offer = history.offers.get(row_id)
        if offer and offer.question in history.cards and kind_of(offer.question).optional:
            return build_card(self._state, offer.question)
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
        if too_late := card.kind.overtaken(self._state, row):
            moved_on = "An answer here has moved the search on. Finish the other rows first."
            raise InputError(moved_on if isinstance(card.kind, Causes) else too_late)
        if isinstance(row, NothingRow | PrimaryRow | DoneRow):
            _check_nothing_is_left(card, row, deciding)

    def _verdict(self, card: Card, decisions: Sequence[Decision]) -> Verdict:
        rulings, offers = self._state.history.rulings, self._state.history.offers
        offered = ((d.row, offers.get(d.row_id or "")) for d in decisions)
        if any(is_misquoted(row, offer.proposed.row if offer else None) for row, offer in offered):
            raise InputError(
                "A quotation can be kept or dropped, but not written or changed. Attach a "
                "reference of your own instead."
            )
        is_ignored = all(self._state.ends) and not is_about(card.question, self._state.ends)
        if is_ignored and any(decision.action != "reject" for decision in decisions):
            raise InputError("That card was about another exposure or outcome.")
        changes = not card.kind.optional or any(d.row_id in rulings for d in decisions)
        if card is not self._current and changes and not self._amendment:
            raise InputError("Give a reason for changing an answer on an earlier card.")
        return Verdict(
            by=self._by,
            question=card.question,
            shown=card.text,
            decisions=tuple(decisions),
            amendment="" if card is self._current else self._amendment,
        )


def _check_reason(card: Card, action: Action, reason: str, row: Row) -> None:
    if action == "reject" and card.kind.wants_reasons and not reason.strip():
        raise InputError(
            f"Give a reason for rejecting {quote(row.headline)}: the log keeps it, and the model "
            "sees it."
        )


def _check_nothing_is_left(card: Card, closing: Row, deciding: Sequence[str]) -> None:
    kind = card.kind
    for other in card.rows:
        if other.pending and kind.must_wait(closing, other.row, other.id in deciding):
            raise InputError("Decide the other rows before saying that nothing is left.")


def _row_on(card: Card, row_id: str) -> CardRow:
    for row in card.rows:
        if row.id == row_id:
            return row
    raise InputError("Rows decided together must be on the same card.")
