"""Drawing up a verdict. Either it is sound and whole, or InputError says why not.

Every way of deciding a row, from any front end, ends in `_decide`.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ..cards.changes import changed_fields, is_misquoted
from ..cards.names import fold, respell
from ..cards.questions import (
    FrameQuestion,
    Lasting,
    Question,
    ScreenQuestion,
    UnmeasuredQuestion,
    cause_of,
    is_about,
)
from ..cards.rows import CauseRow, NothingRow, Row
from ..cards.screened import ScreenRow
from ..cards.stated import RECORDED, TimelineRow
from ..cards.wording import listing, quote
from ..errors import InputError
from ..log.entries import Action, Decision, Reviewer, Verdict
from ..proposers.dag import read_dag
from . import agenda
from .card import Card, CardRow, build_card
from .dating import later_columns
from .rules.choices import Pick, as_edited, choose, needs_reason, row_for
from .rules.disagreements import withdrawal
from .rules.fitting import ROWS
from .rules.own_rows import completed, without_borrowed_words
from .rules.refusals import refusal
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
        self._accepting: set[str] = set()
        """The rows that this one action accepts."""

    def choose(self, picks: Sequence[Pick]) -> Verdict:
        """Decide rows of one card, each in its own way, in one action."""
        if not picks:
            raise InputError("There is no row to decide. Choose in, out or unsure for one.")
        study = self._study_card if any(pick.choice in RECORDED for pick in picks) else None
        picks = [_on_its_row(study, pick) for pick in picks] if study else picks
        if len({pick.row for pick in picks}) < len(picks):
            raise InputError("A row was given two choices.")
        ids = [pick.row for pick in picks if not pick.row.startswith("@")]
        card = study or (self._card_of(ids[0]) if ids else self._sorting_card(picks[0].row[1:]))
        rows = {row.id: row for row in card.rows}
        if not rows.keys() >= set(ids):
            raise InputError("Rows decided together must be on the same card.")
        self._accepting = {p.row for p in picks if p.choice not in ("unsure", "open", "reject")}
        made = [self._pick(card, rows.get(pick.row), pick, len(picks) == 1) for pick in picks]
        if not (decisions := list(filter(None, made))):
            which = quote(rows[ids[0]].headline) + " has" if len(picks) == 1 else "Those rows have"
            raise InputError(f"{which} that answer already.")
        reasons = "; ".join(dict.fromkeys(each.reason for each in decisions if each.reason))
        self._amendment = self._amendment or reasons
        return self._verdict(card, decisions)

    def _pick(self, card: Card, old: CardRow | None, pick: Pick, alone: bool) -> Decision | None:
        state, question, name = self._state, card.question, pick.row[1:]
        takes_any = isinstance(question, ScreenQuestion) or pick.choice in RECORDED
        if old is None and not (takes_any or name in card.unsorted):
            raise InputError(f"{quote(name)} is not left to sort on this card.")
        start = old.row if old else row_for(state, question, name, [r.row for r in card.rows])
        action, row = choose(question, start, pick.choice)
        if old is None and action == "reject":
            raise InputError(f"{quote(name)} has no row to reject. Put it in or out.")
        if needs_reason(question, start, pick.choice) and not pick.reason.strip():
            raise InputError(
                f"Give a reason for rejecting {quote(start.headline)}: the log keeps it, and the "
                "model sees it."
            )
        if old and old.disagreement and action == "confirm" and not (pick.singly or alone):
            raise InputError(f"Confirm {quote(old.headline)} on its own. {old.disagreement}")
        if isinstance(row, ScreenRow) and row.included and not (pick.singly or alone):
            shown = old.cells.columns if old else row.columns
            if later := later_columns(state, shown):
                raise InputError(
                    f"{listing(later[:3])} {'were' if later[1:] else 'was'} {RECORDED['after']}. "
                    "Such a variable goes in only by a choice on its own row."
                )
        decision = self._decide(card, old, action, row, pick.reason)
        return decision and decision.model_copy(update={"singly": pick.singly})

    def edit(self, row_id: str, new: Row, reason: str = "") -> Verdict:
        """Accept a row in the reviewer's own version. Unchanged, that is a plain confirmation."""
        card, old = self._find(row_id)
        new = as_edited(old.row, respell(new, self._state.speller()))
        if not cause_of(card.question, new):
            new = new.model_copy(update=old.row.model_dump(include={"cause"} & {*dict(new)}))
        if old.source is None:
            new = without_borrowed_words(self._state, new, row_id)
        # A listed variable can turn out to be a cause that its columns do not measure.
        if old.row.kind != new.kind and {old.row.kind, new.kind} != {"screened", "cause"}:
            raise InputError("An edit keeps the kind of row. Reject this one and add another.")
        if new == old.row:
            return self.choose([Pick(row_id, "keep", reason, singly=False)])
        renames = self._renames(old.row, new)
        former = {after: before for before, after in renames.items()}
        self._accepting = {row_id}
        checked = respell(new, lambda name: former.get(name, name))
        decision = self._decide(card, old, "edit", new, reason, checked=checked)
        assert decision
        return self._verdict(card, [decision]).model_copy(update={"renames": (*renames.items(),)})

    def merge(self, row_id: str, into: str) -> Verdict:
        """Say that a cause is a known variable under another name."""
        (card, old), known = self._find(row_id), self._state.account.variables
        into = self._state.speller()(into)
        if not isinstance(old.row, CauseRow):
            raise InputError("Only a cause can be merged with a known variable.")
        if into not in known or into == old.row.variable.name:
            raise InputError(f"{quote(into)} is not another variable of this review.")
        merged = old.row.model_copy(update={"variable": known[into]})
        return self._verdict(card, [self._decide(card, old, "merge", merged)])

    def add(self, question: Question, row: Row, *, here: bool) -> Verdict:
        """Answer in the reviewer's own words: unless `here`, on any card behind the current one."""
        card = self._answering(question, not here and row.kind in ROWS["causes"])
        row = respell(completed(self._state, card.question, row), self._state.speller())
        row = without_borrowed_words(self._state, row)
        return self._verdict(card, [self._decide(card, None, "add", row)])

    def add_to_study(self, row: Row) -> Verdict:
        """Add to the study's card, which can be done at any time."""
        return self._verdict(self._study_card, [self._decide(self._study_card, None, "add", row)])

    @cached_property
    def _study_card(self) -> Card:
        card = self._current
        is_current = card and isinstance(card.question, FrameQuestion)
        return card if card and is_current else build_card(self._state, FrameQuestion())

    def skip(self, question: Question, reason: str) -> Verdict:
        """To be unsure of a whole card is to be unsure that there is nothing further."""
        card = self._answering(question, behind=True)
        is_of_several = isinstance(card.question, UnmeasuredQuestion)
        causes = agenda.open_causes(self._state, card.question) if is_of_several else [""]
        rows = (NothingRow(cause=cause, reason=reason) for cause in causes)
        return self._verdict(card, [self._decide(card, None, "unsure", row) for row in rows])

    def _decide(
        self,
        card: Card,
        old: CardRow | None,
        action: Action,
        row: Row,
        reason: str = "",
        checked: Row | None = None,
    ) -> Decision | None:
        """None if it changes nothing. `checked` is `row` before any renames that it makes."""
        ruling, changed = old and old.ruling, changed_fields(old.row, row) if old else ()
        if action in ("confirm", "edit") and not changed:
            # To confirm again what the reviewer wrote or changed leaves it theirs.
            is_own = old is None or old.source is None
            action = "add" if is_own else "edit" if ruling and ruling.changed else "confirm"
        is_overruled = bool(ruling and ruling.id in self._state.account.overruled)
        is_repeated = ruling and not changed and ruling.action == action
        if ruling and is_repeated and reason.strip() in ("", ruling.reason) and not is_overruled:
            return None
        if action != "reject":
            self._check(card, old, action, checked or row)
        return Decision(
            row_id=old.id if old else None,
            action=action,
            row=row,
            changed=changed,
            reason=reason.strip(),
        )

    def _check(self, card: Card, old: CardRow | None, action: Action, row: Row) -> None:
        state, question = self._state, card.question
        offer = state.history.offers.get(old.id) if old else None
        if is_misquoted(row, offer.row if offer else None):
            raise InputError(
                "A quotation can be kept or dropped, but not written or changed. Attach a "
                "reference of your own instead."
            )
        merged = row.variables[0].name if action == "merge" else ""
        is_new_doubt = action == "unsure" and not (old and old.ruling)
        is_as_proposed = action == "confirm" or is_new_doubt
        fault = withdrawal(state, offer) if offer and is_as_proposed else None
        if fault := fault or refusal(state, question, row, old.id if old else "", merged):
            raise InputError(fault)
        if action == "unsure" or (old and old.ruling):
            return
        if fault := agenda.too_late(state, question, row):
            is_cut = question.kind == "causes"
            moved_on = "An answer here has moved the search on. Finish the other rows first."
            raise InputError(moved_on if is_cut else fault)
        if row.kind in ("nothing", "primary", "done") and card.holds_up(row, [*self._accepting]):
            raise InputError("Decide the other rows before saying that nothing is left.")

    def _verdict(self, card: Card, made: Sequence[Decision | None]) -> Verdict:
        decisions, state = tuple(filter(None, made)), self._state
        is_ignored = all(state.ends) and not is_about(card.question, state.ends)
        if is_ignored and any(decision.action != "reject" for decision in decisions):
            raise InputError("That card was about another exposure or outcome.")
        is_change = any(decision.row_id in state.history.rulings for decision in decisions)
        is_earlier = card is not self._current and (
            is_change or not isinstance(card.question, Lasting)
        )
        if is_earlier and not self._amendment:
            raise InputError("Give a reason for changing an answer on an earlier card.")
        return Verdict(
            by=self._by,
            question=card.question,
            shown=card.text,
            decisions=decisions,
            amendment=self._amendment if is_earlier else "",
            censoring=state.is_of_loss,
        )

    def _answering(self, question: Question, behind: bool) -> Card:
        if self._current is None or self._current.question != question:
            raise InputError("That card is no longer the current one, so nothing was recorded.")
        if behind and (cut := agenda.behind(self._state, question)):
            self._current = build_card(self._state, cut)
        return self._current

    def _find(self, row_id: str) -> tuple[Card, CardRow]:
        card = self._card_of(row_id)
        for row in card.rows:
            if row.id == row_id:
                return card, row
        raise InputError("That row has been replaced, so nothing was recorded.")

    def _card_of(self, row_id: str) -> Card:
        if self._current and any(row.id == row_id for row in self._current.rows):
            return self._current
        history = self._state.history
        word = history.word(row_id)
        is_late = word and word.question in history.cards and isinstance(word.question, Lasting)
        if word and (is_late or row_id in history.rulings):
            return build_card(self._state, word.question)
        raise InputError("That row is not on the current card, so nothing was recorded.")

    def _sorting_card(self, name: str) -> Card:
        """The card on which `name` is sorted: this one, or else the latest screen."""
        card = self._current
        if card and (name in card.unsorted or isinstance(card.question, ScreenQuestion)):
            return card
        if question := latest_screen(self._state):
            return build_card(self._state, question)
        raise InputError("No screen has been made, so there is nothing to sort.")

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


def _on_its_row(card: Card, pick: Pick) -> Pick:
    """What the timeline has a row for already gets no second one."""
    for item in card.rows:
        which = item.row.which if isinstance(item.row, TimelineRow) else ()
        if [f"@{fold(name)}" for name in which] == [fold(pick.row)]:
            return replace(pick, row=item.id)
    return pick


def latest_screen(state: State) -> ScreenQuestion | None:
    """Of those that have answers."""
    screens = (
        asked for asked in reversed(state.history.cards) if isinstance(asked, ScreenQuestion)
    )
    return next((screen for screen in screens if is_about(screen, state.ends)), None)
