"""An open review. Every front end drives this, and every action is on disk before it returns."""

import threading
from collections.abc import Callable, Sequence
from functools import lru_cache
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Self

from confsel.core import Result
from confsel.core.engine import step

from ..cards.earlier import Earlier
from ..cards.evidence import QuotationRow
from ..cards.names import fold
from ..cards.questions import Question
from ..cards.rows import AsideRow, NothingRow, Proposed, Row
from ..cards.stated import RECORDED
from ..cards.wording import quote
from ..chat.paste import PasteNeeded
from ..errors import InputError, LogError, ModelError
from ..literature.holdings import Holdings
from ..log.entries import (
    Act,
    Entry,
    Event,
    Opinion,
    Proposal,
    Rename,
    Reviewer,
    Settings,
    Start,
    Steer,
    Undo,
    Verdict,
)
from ..log.file import LogFile
from ..proposers.base import Brief, Proposer
from ..proposers.earlier import EarlierProposer
from ..study.study import Study
from .agenda import Wanted, search_in_hand
from .amendment.revision import Revision, draw_up
from .briefing import brief
from .card import Card, current_card
from .coherence import check_coherent, check_open, check_timeline, settle, spell_settings
from .dating import apply_timeline
from .ending import can_stop, can_sweep, consequences
from .grounds import left_stuck
from .ledger import Account, Budget, CardLedger
from .receipts import describe_action
from .replay import replay, verdict_fault
from .rules.choices import Pick, together
from .rules.refusals import refusal
from .rules.warnings import warnings_for
from .sources.evidence import Consulting
from .sources.intake import can_consult, shelve
from .state import State
from .verdicts import VerdictWriter

if TYPE_CHECKING:
    from .sources.librarian import Librarian

NOT_STUCK = "An audit judges the set as it stands. To set a cause aside, repair first."


class Review:
    """A refused action raises InputError and changes nothing.

    Rows are named by their ids, from `card.rows` or `state.rulings`. To change an answer on an
    earlier card, give the reason as `amendment`.
    """

    def __init__(self, log: LogFile, by: Reviewer, budget: Budget | None = None) -> None:
        self.log = log
        self.by = by
        self.proposer: Proposer | None = None
        self.librarian: Librarian | None = None
        self._consulting: Consulting = "not"
        self._is_guided = False
        self._wanted: Wanted = None
        self.needs_reasons = True
        """Whether the reviewer's own "nothing further" must say why."""
        self.warn: Callable[[str], None] = lambda warning: None
        """Told of what is often a slip, before it is logged. It raises to turn back."""
        self.account = Account(log, budget or Budget())
        self.fetching: dict[Question, CardLedger] = {}
        """For each proposal under way, its progress and the rows that have arrived."""
        self.lock = threading.RLock()
        """Hold it to make a look at `state` and the action that follows one step."""
        # A call or a proposal makes a new state of the same facts, which need no second search.
        self._engine = lru_cache(maxsize=4)(step)
        first = replay(log.entries, self._first_of)
        self._state = search_in_hand(first)
        earlier = first.history.start.earlier
        self.earlier = EarlierProposer(earlier) if earlier else None
        """It has the first word on a card, ahead of `proposer`."""
        self._card: tuple[State, Card | None] | None = None

    @classmethod
    def start(
        cls,
        path: Path,
        study: Study,
        by: Reviewer,
        settings: Settings | None = None,
        budget: Budget | None = None,
        files: tuple[str, ...] = (),
        earlier: Earlier | None = None,
    ) -> Self:
        """Begin a new log. The study's required and forbidden variables join the settings'."""
        start = Start(
            version=version("confsel"),
            study=study,
            settings=settle(study, settings or Settings()),
            files=files,
            earlier=earlier,
        )
        check_timeline(study)
        check_coherent(State([Entry(1, "", start)]))
        return cls(LogFile(path, start), by, budget)

    @classmethod
    def open(cls, path: Path, by: Reviewer, budget: Budget | None = None) -> Self:
        log = LogFile(path)
        try:
            return cls(log, by, budget)
        except LogError as error:
            log.close()
            raise LogError(f"Cannot open {path}: {error}") from None

    def attach(self, proposer: Proposer | None, holdings: Holdings | None = None) -> None:
        self.proposer = proposer or self.earlier
        if proposer and holdings and can_consult(holdings, proposer):
            from .sources.librarian import Librarian

            if shelved := shelve(self.state, holdings, self.log.path):
                self.log.append(shelved)
            self.librarian = Librarian(self, proposer, holdings)
            self.consult("in turn")
        if proposer and self.card:
            proposer.warm_up()

    def consult(self, when: Consulting) -> None:
        """Say when the librarian is put to work, which decides how early its cards come up."""
        with self.lock:
            self._consulting = when
            self._state = self._state_of(self.log.entries)

    def guide(self, is_guided: bool = True) -> None:
        """A person is at the keyboard, so a review with no answers opens with the study's card."""
        with self.lock:
            self._is_guided = is_guided
            self._state = self._state_of(self.log.entries)

    def close(self) -> None:
        self.account.stopped = True
        self.log.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _state_of(self, entries: Sequence[Entry]) -> State:
        return search_in_hand(self._first_of(entries), self._wanted)

    def _first_of(self, entries: Sequence[Entry]) -> State:
        return State(
            entries,
            drafts=self.by.kind == "draft",
            engine=self._engine,
            consulting=self._consulting,
            guided=self._is_guided,
        )

    @property
    def state(self) -> State:
        """Of the search in hand. Its `first` is the search for confounders."""
        with self.lock:
            if self._state.entries is not (entries := self.log.entries):
                self._state = self._state_of(entries)
            return self._state

    @property
    def card(self) -> Card | None:
        """The card to answer, or None when the search has ended."""
        with self.lock:
            state = self.state
            if self._card is None or self._card[0] is not state:
                self._card = state, current_card(state)
            return self._card[1]

    @property
    def result(self) -> Result:
        return self.state.first.result

    def foresee(self, event: Event) -> State:
        """The state that `event` would lead to. Nothing is written."""
        entries = self.log.entries
        return self._state_of((*entries, Entry(len(entries) + 1, "", event)))

    def propose(self, state: State, card: Card, comment: str = "", *, ahead: bool = False) -> None:
        """Log the proposer's rows for `card`, which may take a while. Raises ModelError."""
        if self.proposer is None:
            raise InputError("There is no model or diagram to ask.")
        if card.from_sources:
            if self.librarian:
                self.librarian.consult(card.question)
            return
        ledger = self.fetching[card.question] = CardLedger(self.account, ahead)
        told = brief(state, card, comment)
        earlier = None if comment or state.is_of_loss else self.earlier
        try:
            rows = earlier.carry(told, ledger, self.proposer) if earlier else []
            is_carried = earlier and rows and all(row.carried for row in rows)
            proposer = earlier if earlier and is_carried else self.proposer
            self._offer(state, told, proposer, rows or proposer.propose(told, ledger), ledger)
        except ModelError as error:
            # A person can go on with the earlier rows as they stand, or try the model again.
            is_wanted = told.is_brief and self.by.kind == "person" and not card.rows
            if earlier and is_wanted and not isinstance(error, PasteNeeded):
                self._offer(state, told, earlier, earlier.carry(told, ledger, earlier), ledger)
            raise
        finally:
            if self.fetching.get(card.question) is ledger:
                del self.fetching[card.question]

    def _offer(
        self, state: State, told: Brief, by: Proposer, rows: list[Proposed], ledger: CardLedger
    ) -> None:
        with self.lock:
            is_stale = state.history.edition != self.state.history.edition
            if is_stale or ledger.is_abandoned or (by is self.earlier and not rows):
                return
            self.log.append(
                Proposal(
                    question=told.question,
                    source=by.source,
                    rows=tuple(apply_timeline(state, rows)),
                    calls=() if by is self.earlier else tuple(ledger.used),
                    comment=told.comment,
                    adds=told.adds,
                    censoring=state.is_of_loss,
                )
            )

    def choose(self, picks: Sequence[Pick], amendment: str = "") -> None:
        is_dating = any(pick.choice in RECORDED for pick in picks)
        state = self.state.first if is_dating else self.state.holding(picks[0].row if picks else "")
        self._rule(amendment, lambda writer: writer.choose(picks), state)

    def confirm(self, row_ids: Sequence[str], amendment: str = "") -> None:
        self.choose(together("keep", row_ids), amendment)

    def reject(self, row_ids: Sequence[str], reason: str, amendment: str = "") -> None:
        self.choose(together("reject", row_ids, reason), amendment)

    def edit(self, row_id: str, row: Row, reason: str = "", amendment: str = "") -> None:
        if isinstance(row, QuotationRow):  # Its form is empty, so this would keep it unawares.
            raise InputError("A quotation can be kept or dropped, but not edited.")
        self._check_reason(row)
        self._rule(
            amendment, lambda writer: writer.edit(row_id, row, reason), self.state.holding(row_id)
        )

    def merge(self, row_id: str, into: str, amendment: str = "") -> None:
        self._rule(amendment, lambda writer: writer.merge(row_id, into), self.state.holding(row_id))

    def add(self, card: Card, row: Row, *, here: bool = False) -> None:
        """Answer `card` with the reviewer's own row. Without `here`, see `agenda.behind`."""
        self._check_reason(row)
        self._rule("", lambda writer: writer.add(card.question, row, here=here))

    def add_to_study(self, row: Row) -> None:
        """Add a note, a limitation or a part of the timeline, whichever card is up."""
        self._rule("", lambda writer: writer.add_to_study(row), self.state.first)

    def skip(self, card: Card, reason: str = "") -> None:
        """Be unsure of `card` as a whole."""
        self._rule("", lambda writer: writer.skip(card.question, reason))

    def set_aside_after_all(self, row: AsideRow, amendment: str) -> None:
        """Withdraw the answer that left a cause stuck, and set the cause aside instead."""
        with self.lock:
            if not (stuck := left_stuck(self.state, row.cause)):
                raise InputError(NOT_STUCK)
            # Found later, a fault would leave that answer withdrawn and nothing in its place.
            if fault := refusal(self.state, stuck.question, row):
                raise InputError(fault)
            self.reject([stuck.id], amendment, amendment)
            assert self.card
            self.add(self.card, row)

    def _check_reason(self, row: Row) -> None:
        if self.needs_reasons and isinstance(row, NothingRow) and not row.reason.strip():
            raise InputError("Give a reason: it is printed with the assumptions of your study.")

    def _rule(
        self, amendment: str, draw_up: Callable[[VerdictWriter], Verdict], of: State | None = None
    ) -> None:
        """`of` is the search that the verdict belongs to, if that may not be the one in hand."""
        with self.lock:
            state, card = self.state, self.card
            if of and of.is_of_loss != state.is_of_loss:
                _, state = of.beside(state)
                card = None
            self.record(draw_up(VerdictWriter(state, card, self.by, amendment)))

    def turn_to(self, wanted: Wanted) -> None:
        """Bring one of the two searches to hand. None is whichever has a card."""
        with self.lock:
            self._wanted = wanted
            self._state = search_in_hand(self.state.first, wanted)

    def account_for_loss(self, name: str) -> None:
        """Ask for a second search, in which `name` is staying in the study. Empty calls it off."""
        with self.lock:
            self.turn_to("confounders")
            try:
                self.steer(censoring=" ".join(name.split()))
            finally:
                self.turn_to(None)

    @property
    def _first(self) -> State:
        """The state of the first search, for what cannot be done to the other."""
        if self.state.is_of_loss:
            raise InputError(
                "That is done to the search for confounders, and this is the one for loss to "
                "follow-up. First turn back to the confounders."
            )
        return self.state

    def steer(self, **changes: object) -> None:
        """Change the search's `Settings`. Every answer is kept, and reused where it applies."""
        with self.lock:
            state = self._first
            settings = Settings.model_validate(state.settings.model_dump() | changes)
            settings = spell_settings(settings, state.speller(), state.study)
            if settings.focus and "focus" in changes:
                check_open(state, settings.focus)
            if settings != state.settings:
                self.record(Steer(by=self.by, settings=settings))

    def go_on(self, find: Literal["minimal", "all"]) -> None:
        """From a first set, go on to trim it, or to look for alternatives to it."""
        if not self.result.sets or self.state.settings.audit:
            raise InputError("This follows a search, once it has found its first set.")
        main = sorted(self.result.sets[0]) if find == "all" else None
        self.steer(find=find, main=main, stopped=False)

    def stop_looking(self) -> None:
        """End a search for alternatives with those found so far."""
        if not can_stop(self.state):
            raise InputError("Only a search for alternatives can be stopped, once it has a set.")
        self.steer(main=sorted(self.result.sets[0]), stopped=True)

    def make_main(self, number: int) -> None:
        """Make another of the sets the one that the report and the formulas use."""
        sets = self.result.sets
        if not 1 < number <= len(sets):
            raise InputError(f"There is no alternative set {number}.")
        self.steer(main=sorted(sets[number - 1]))

    def sweep(self) -> None:
        """Screen the codebook variables that no row has considered."""
        if not can_sweep(self.state):
            raise InputError(
                "A sweep is of codebook variables never considered, after a set has been found."
            )
        self.steer(screens=self.state.settings.screens + 1)

    def want(self, card: Literal["frame", "timeline", "plan", "evidence"]) -> None:
        """Ask for an optional card."""
        with self.lock:
            state = self._first
            if card == "plan" and (state.asked or not state.result.sets):
                raise InputError("A plan follows the search, once it has found its set.")
            if card == "evidence" and (state.asked or not state.evidence.claims):
                raise InputError("References are attached to variables, once the search has ended.")
            if card == "frame" and state.frame:
                raise InputError("The frame has been answered. To change it, edit that answer.")
            if not (self.card and self.card.question.kind == card):
                self.steer(wanted=(*state.settings.wanted, card))

    def repair(self) -> None:
        """Turn a failed audit into a search for a superset, less the exposure's consequences."""
        with self.lock:
            state = self.state
            affected = consequences(state)
            if not (state.settings.audit or affected):
                raise InputError("Only an audited set can be repaired.")
            kept = tuple(name for name in state.settings.required if name not in affected)
            self.steer(audit=False, required=kept)

    def rename(self, old: str, new: str) -> None:
        with self.lock:
            state = self._first
            old, new = state.speller()(old), " ".join(new.split())
            if old not in state.names:
                raise InputError(f"{quote(old)} is not a variable of this review.")
            if not new or new == old:
                raise InputError("Give the variable a new name.")
            if any(old in concept.parts for concept in state.account.concepts.values()):
                raise InputError(f"{quote(old)} is a column that is ruled out, and keeps its name.")
            drawn = set(state.account.inventory.diagram_names) - set(state.history.aliases.values())
            proposed = (row.row.headline for row in self.card.rows) if self.card else ()
            taken = {
                *(n for each in state.searches for n in each.history.names),
                *state.account.concepts,
                *drawn,
                *proposed,
            }
            if fold(new) in map(fold, taken - {old}):
                raise InputError(f"{quote(new)} already names another variable.")
            self.record(Rename(by=self.by, old=old, new=new))

    def amend(self, revision: Revision, reason: str) -> None:
        """Give the study another description or codebook. `revision.foretell` says what follows."""
        with self.lock:
            self.record(draw_up(self.state.first, self.by, revision, reason))

    def undo(self, theirs: bool = False) -> None:
        """Withdraw the last action, which stays in the log. Someone else's needs `theirs`."""
        self._turn("undo", theirs)

    def redo(self, theirs: bool = False) -> None:
        self._turn("redo", theirs)

    def whose(self, turn: Literal["undo", "redo"]) -> str:
        """What to tell a reviewer who would undo or redo someone else's action. Else empty."""
        history = self.state.history
        if not (entries := history.actions if turn == "undo" else history.undone):
            return ""
        event = entries[-1].event
        assert isinstance(event, Act)
        if (fold(event.by.name), event.by.kind) == (fold(self.by.name), self.by.kind):
            return ""
        who = event.by.name if event.by.kind == "person" else f"the script {quote(event.by.name)}"
        what = describe_action(event)
        return f"This would {'withdraw' if turn == 'undo' else 'restore'} {what} by {who}."

    def _turn(self, turn: Literal["undo", "redo"], theirs: bool) -> None:
        with self.lock:
            history = self.state.history
            if not (entries := history.actions if turn == "undo" else history.undone):
                raise InputError(f"There is nothing to {turn}.")
            if not theirs and (whose := self.whose(turn)):
                raise InputError(f"{whose} Nothing was changed.")
            self.record(Undo(kind=turn, by=self.by, target=entries[-1].seq))

    def opine(self, row_id: str, agrees: bool, comment: str = "") -> None:
        """As a second reviewer, agree with or dissent from someone else's answer."""
        with self.lock:
            if not (ruling := self.state.holding(row_id).history.rulings.get(row_id)):
                raise InputError("That answer no longer stands.")
            if fold(ruling.by.name) == fold(self.by.name):
                raise InputError(
                    f"{self.by.name} gave that answer. A second reviewer is someone else."
                )
            if not (agrees or comment.strip()):
                raise InputError("Give a reason for dissenting.")
            self.log.append(
                Opinion(
                    by=self.by, verdict=ruling.seq, row_id=row_id, agrees=agrees, comment=comment
                )
            )

    def record(self, event: Event) -> None:
        """Log `event`, unless the review could not go on from it."""
        if isinstance(event, Verdict) and (fault := verdict_fault(event)):
            raise InputError(f"Nothing was recorded, because that {fault}")  # It would not replay.
        after = self.foresee(event)
        check_coherent(after.first)
        if not isinstance(event, Undo) and (warnings := warnings_for(*self.state.beside(after))):
            self.warn(" ".join(warnings))
        self.log.append(event)
