"""A review for notebooks and scripts: the public face of `confsel.agent`."""

import warnings
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Literal, Self

from pydantic import TypeAdapter, ValidationError

from confsel.core import Result

from .cards.rows import Row
from .cards.stated import StudyRow
from .cards.wording import listing
from .errors import InputError
from .literature.holdings import gather_holdings
from .log.entries import Reviewer, Settings
from .proposers.choice import ModelChoice, choose_proposer
from .report.formats import render
from .review.card import Card
from .review.opening import Material, open_review
from .review.rules.choices import together
from .review.verify import load_state


class Session:
    """Starts a review of `source`, or resumes `log` if it exists. Close it to release the log.

    `kind` says whose answers these are: "person" only if one reads each row before it is decided.
    A refused action raises ConfselError and changes nothing. To change an answer on an earlier
    card, give the reason as `amendment`.
    """

    def __init__(
        self,
        log: str | Path,
        source: str | Path | None = None,
        *,
        reviewer: str,
        kind: Literal["person", "script"],
        model: str = "",
        exposure: str = "",
        outcome: str = "",
        codebook: str | Path | None = None,
        diagram: str | Path | None = None,
        sources: str | Path | Sequence[str | Path] = (),
    ) -> None:
        if kind not in ("person", "script") or not reviewer.strip():
            raise InputError('Give the reviewer\'s name, and "person" or "script" as the kind.')
        resuming = not (source or diagram or exposure)
        loaded = Material(
            Path(log) if resuming else _path(source),
            exposure,
            outcome,
            _path(codebook),
            _path(diagram),
        ).read()
        by = Reviewer(name=reviewer, kind=kind)
        settings = None if resuming else Settings()
        proposer = choose_proposer(loaded.study, ModelChoice(model))
        papers = [sources] if isinstance(sources, str | Path) else sources
        holdings = gather_holdings([*loaded.papers, *map(Path, papers)], europe_pmc_url=None)
        for problem in holdings.reading.problems if holdings else ():
            warnings.warn(f"Not read: {problem}", stacklevel=2)
        self._review = open_review(
            Path(log),
            loaded.study,
            settings,
            by,
            proposer,
            sources=loaded.sources,
            holdings=holdings,
        )
        self._review.needs_reasons = False
        self._review.warn = partial(warnings.warn, stacklevel=6)

    def card(self, *, propose: bool = True) -> Card | None:
        """The card to answer, or None at the end. Asks the model or diagram, unless told not to."""
        review = self._review
        while propose and review.proposer and (card := review.card) and not card.proposed:
            review.propose(review.state, card)
            if not card.from_sources:  # Such a card goes away if the sources have nothing.
                break
        return review.card

    def confirm(self, *row_ids: str, amendment: str = "") -> None:
        self._review.confirm(row_ids, amendment)

    def reject(self, *row_ids: str, reason: str, amendment: str = "") -> None:
        self._review.reject(row_ids, reason, amendment)

    def unsure(self, *row_ids: str, amendment: str = "") -> None:
        # As released, a row that is in holds up the search. In a table it would stay, with a doubt.
        self._review.choose(together("open", row_ids), amendment)

    def edit(self, row_id: str, row: Mapping[str, object], *, amendment: str = "") -> None:
        """Accept `row`, written as in the log, in place of the row `row_id`."""
        self._review.edit(row_id, _row(row), amendment=amendment)

    def add(self, row: Mapping[str, object]) -> None:
        """Answer the current card with `row`, written as in the log.

        A fact about the study goes to the study's card, whichever card is up.
        """
        own = _row(row)
        if isinstance(own, StudyRow):
            self._review.add_to_study(own)
        elif card := self._review.card:
            self._review.add(card, own)
        else:
            raise InputError("The search has ended, so there is no card to answer.")

    def undo(self) -> None:
        self._review.undo(theirs=True)

    def find(self, what: Literal["minimal", "all"]) -> None:
        """Go on to trim the set, or to look for every minimal one."""
        self._review.steer(find=what, main=None, stopped=False)

    def ask_for(self, card: Literal["frame", "timeline", "sweep", "plan", "evidence"]) -> None:
        """Bring up an optional card."""
        if card not in (cards := ("frame", "timeline", "sweep", "plan", "evidence")):
            raise InputError(f"The optional cards are {listing(cards)}.")
        self._review.sweep() if card == "sweep" else self._review.want(card)

    def account_for_loss(self, name: str) -> None:
        """Ask for a second search, in which `name` is staying in the study. Its cards follow."""
        self._review.account_for_loss(name)

    @property
    def result(self) -> Result:
        return self._review.result

    @property
    def censoring(self) -> Result | None:
        """The result of the search for loss to follow-up, once the first search has a set."""
        loss = self._review.state.first.loss
        return loss.result if loss else None

    def report(self, format: str = "md") -> bytes:
        return render(load_state(self._review.log.path)[0], format)

    def close(self) -> None:
        self._review.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _path(name: str | Path | None) -> Path | None:
    return Path(name) if name else None


def _row(fields: Mapping[str, object]) -> Row:
    adapter: TypeAdapter[Row] = TypeAdapter(Row)
    try:
        return adapter.validate_python(fields)
    except ValidationError as error:
        raise InputError(f"That is not a valid row: {error}") from None
