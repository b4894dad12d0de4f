"""Consulting the sources for a review: search, retrieve, ask the model, check, and log."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from typing import Protocol

from ...cards.evidence import QuotationRow
from ...cards.questions import CandidatesQuestion, Question
from ...cards.rows import CauseRow, Proposed
from ...chat.paste import PasteNeeded
from ...errors import ConfselError, ModelError
from ...literature.holdings import Holdings
from ...literature.library import Library
from ...literature.records import Source
from ...log.entries import Proposal
from ...log.evidence import Consulted
from ...log.file import LogFile
from ...proposers.base import Proposer
from ...proposers.model import ModelProposer
from ...proposers.model.paging import CALLS_TO_CLOSE, paginate
from ..briefing import brief
from ..card import Card, build_card
from ..ledger import Account, CardLedger
from ..rules.fitting import misfit
from ..state import State
from .intake import search_europe_pmc
from .quotation_rule import as_in_source, quoting_fault

_VARIABLES_A_CALL = 15
_MOST_CALLS_AT_A_TIME = 3
_MOST_CALLS_AHEAD = 5
_LABELS_SEARCHED = 3
_MID_SEARCH = ("causes", "mediators", "unmeasured", "candidates", "trim")


class Reviewing(Protocol):
    """What the librarian needs of an open review."""

    log: LogFile
    account: Account
    lock: threading.RLock
    fetching: dict[Question, CardLedger]

    @property
    def state(self) -> State: ...


class Librarian:
    """A failure is logged as one, and is never raised. A paste that is needed is."""

    def __init__(self, review: Reviewing, proposer: Proposer, holdings: Holdings) -> None:
        self._review = review
        self._proposer = proposer
        self._holdings = holdings
        self._working = threading.Lock()
        self._found: dict[str, Sequence[Source] | None] = {}
        """For each query that was sent, its papers, or None if it failed."""
        self._library: Library | None = None

    @property
    def can_work_ahead(self) -> bool:
        """Not if a person must carry each prompt to the model."""
        return not (isinstance(self._proposer, ModelProposer) and self._proposer.is_pasted)

    def consult(self, question: Question, *, ahead: bool = False) -> None:
        """Fetch whatever the card of `question` still lacks."""
        with self._working:
            if not isinstance(question, CandidatesQuestion):
                self._seek_support(ahead)
            elif self._review.state.evidence.lacks_candidates:
                self._seek(Consulted(use="candidates"), ahead)

    def worth_fetching(self, card: Card) -> Question | None:
        """The later card to work on while `card` is read.

        Support is sought once the first rows are in, and again when the search looks like closing.
        """
        evidence, calls_left = self._review.state.evidence, self._review.account.calls_left
        done = [each.consulted for each in evidence.of_these_sources]
        if card.question.kind not in _MID_SEARCH:
            return None
        if len(done) >= _MOST_CALLS_AHEAD or any(each.failure for each in done):
            return None
        if calls_left is not None and calls_left <= CALLS_TO_CLOSE + _MOST_CALLS_AT_A_TIME:
            return None
        if evidence.lacks_candidates:
            return evidence.candidates_question
        is_first = not any(each.use == "support" for each in done)
        is_closing = {row.row.kind for row in card.rows if row.pending} == {"nothing"}
        return evidence.question if evidence.lacks_support and (is_first or is_closing) else None

    def _seek_support(self, ahead: bool) -> None:
        if not (names := self._review.state.evidence.lacks_support):
            return
        size = max(_VARIABLES_A_CALL, ceil(len(names) / _MOST_CALLS_AT_A_TIME))
        failure = ""
        for page in paginate(names, size):
            # After one failure, the other pages would only make the reviewer wait for theirs.
            failure = self._seek(Consulted(use="support", names=(*page,), failure=failure), ahead)

    def _seek(self, consulted: Consulted, ahead: bool) -> str:
        """Log one consultation. Returns its failure, if any."""
        review, state = self._review, self._review.state
        evidence = state.evidence
        asked = evidence.question if consulted.use == "support" else evidence.candidates_question
        ledger = review.fetching[asked] = CardLedger(review.account, ahead)
        rows: Sequence[Proposed] = ()
        try:
            if not consulted.failure:
                consulted = self._retrieve(state, consulted, ledger)
            if consulted.passages:
                rows = self._ask(state, asked, consulted, ledger)
        except PasteNeeded:
            raise
        except ConfselError as error:
            if review.account.stopped:
                raise
            consulted = consulted.model_copy(update={"failure": str(error)})
        finally:
            review.fetching.pop(asked, None)
        with review.lock:
            if _subject(state) == _subject(review.state):
                self._log(consulted, rows, tuple(ledger.used))
        return consulted.failure

    def _retrieve(self, state: State, consulted: Consulted, ledger: CardLedger) -> Consulted:
        library, study = self._stock(state, ledger), " ".join(state.ends)
        if consulted.use == "candidates":
            passages = library.on_adjustment(study)
        else:
            passages = library.on_each((_topic(state, name) for name in consulted.names), study)
        if not passages and None in self._found.values():
            raise ModelError("There was no passage to read, since a search of Europe PMC failed.")
        found = {"passages": tuple(passages), "references": library.references(passages)}
        return consulted.model_copy(update=found)

    def _stock(self, state: State, ledger: CardLedger) -> Library:
        """The user's papers, and those that the agreed queries find."""
        client = self._holdings.europe_pmc
        for query in state.evidence.agreed_queries:
            if client and query not in self._found and not self._review.account.stopped:
                ledger.report("Searching Europe PMC")
                searched, self._found[query] = search_europe_pmc(client, query)
                self._review.log.append(searched)
                self._library = None
        if self._library is None:
            found = (source for sources in self._found.values() for source in sources or ())
            self._library = Library((*self._holdings.reading.sources, *found))
        return self._library

    def _ask(
        self, state: State, asked: Question, consulted: Consulted, ledger: CardLedger
    ) -> list[Proposed]:
        ledger.report("Reading the sources")
        told = replace(
            brief(state, build_card(state, asked)),
            passages=consulted.passages,
            references=consulted.references,
            claims={name: state.evidence.claims[name] for name in consulted.names},
        )
        return self._proposer.propose(told, ledger)

    def _log(self, consulted: Consulted, rows: Sequence[Proposed], calls: tuple[int, ...]) -> None:
        review, state, source = self._review, self._review.state, self._proposer.source
        evidence = state.evidence
        said = [each.row for each in rows if isinstance(each.row, QuotationRow)]
        checked = [as_in_source(row, consulted.passages) for row in said]
        quotations = list(dict.fromkeys(filter(None, checked)))
        candidates = _new_candidates(state, rows, {row.name for row in quotations})
        known = {row for _, row in evidence.quotations}
        wanted = {*evidence.claims, *(each.row.headline for each in candidates)}
        new = (row for row in quotations if row.name in wanted and row not in known)
        proposal = Proposal(
            question=evidence.question,
            source=source,
            rows=tuple(Proposed(row=row) for row in new),
            calls=calls,
            consulted=consulted.model_copy(update={"dropped": checked.count(None)}),
        )
        if fault := quoting_fault(proposal, review.log.entries):
            # Such an entry would keep the log from opening again.
            failure = f"The answer was not kept, because it {fault}"
            failed = Consulted(use=consulted.use, names=consulted.names, failure=failure)
            return self._log(failed, (), calls)
        if candidates:
            question = evidence.candidates_question
            review.log.append(
                Proposal(question=question, source=source, rows=candidates, calls=calls)
            )
        review.log.append(proposal)
        return None


def _new_candidates(
    state: State, rows: Sequence[Proposed], quoted: set[str]
) -> tuple[Proposed, ...]:
    """Those that have a checked quotation, and could be a cause that the review has not met."""
    evidence = state.evidence
    waiting = {offer.proposed.row.headline for offer in evidence.open_candidates}
    new = {
        row.headline: each
        for each in rows
        if isinstance(row := each.row, CauseRow) and row.headline in quoted - waiting
        if not (evidence.has_considered(row) or misfit(evidence.candidates_question, row))
    }
    return tuple(new.values())


def _subject(state: State) -> object:
    """If this changes while a call is under way, the answer is about something else."""
    return state.ends, state.history.edition, state.history.aliases


def _topic(state: State, name: str) -> str:
    labels, columns = state.account.inventory.labels, state.account.variables[name].columns
    return " ".join([name, *(labels.get(column, "") for column in columns[:_LABELS_SEARCHED])])
