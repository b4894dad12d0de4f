"""The screen: every variable is put to the model, and code checks that each is on one row."""

import threading
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from ...cards.names import fold
from ...cards.rows import Proposed
from ...cards.wording import count
from ...errors import BudgetError, ModelError
from ...study.shortlist import ColumnIndex
from ...study.study import Column
from . import paging, replies
from .causes import search_codebook, to_cause
from .interview import Interview
from .screen_rows import ScreenRows
from .uses import Uses
from .voting import pool

G = TypeVar("G", bound=replies.Group)

_ASKINGS = 3
"""A variable that the model skips this often stays unscreened."""


def propose_screen(interview: Interview) -> list[Proposed]:
    """Whatever the budget or the model leaves out is on no row, and so is counted as unscreened."""
    return _Screening(interview).run()


class _Screening:
    def __init__(self, interview: Interview) -> None:
        self._interview = interview
        self._rows = ScreenRows(interview.brief)
        self._outside: list[replies.Outside] = []
        self._replies: list[replies.Screen] = []
        """Those of the first sample, which alone says how variables are used."""
        self._spent: BudgetError | None = None
        self._done = self._total = 0
        self._lock = threading.Lock()

    def run(self) -> list[Proposed]:
        interview, brief = self._interview, self._interview.brief
        listed = brief.unconsidered or ([] if brief.study.codebook else self._imagine())
        columns = self._within_budget(listed)
        if len(columns) > paging.MOST_WITHOUT_TRIAGE:
            columns = self._triage(columns)
        pages = paging.paginate(columns, paging.PAGE)
        if (calls := self._calls_to_spend()) is not None:
            pages = pages[: max(calls // interview.samples, 1)]
        # One page holds the whole list, so the same call can say what the list lacks.
        in_one = brief.is_first and len(pages) == 1 and self._rows.is_empty
        for sample in range(interview.samples):
            judge = partial(self._judge, sample, in_one)
            judged = self._cover(pages, judge, "Screening")
            self._rows.add_judged(judged, sample, Uses(brief, self._replies))
        if listed and self._rows.is_empty:
            raise self._spent or ModelError("The model's reply placed none of the variables.")
        if brief.is_first and not in_one:
            self._ask_outside()
        search_codebook(interview, [cause for each in self._outside for cause in each.outside])
        causes = [[to_cause(interview, cause) for cause in each.outside] for each in self._outside]
        suspects = self._outside[0].suspects if self._outside else []
        planned = [] if brief.adds else list(Uses(brief, self._replies).rows())
        return self._rows.finish(pool(causes), suspects, interview.samples, planned)

    def _imagine(self) -> list[Column]:
        """With no codebook: what such a study would hold."""
        listed = self._interview.ask("listing", replies.Listing).records
        return list({fold(v.name): Column(name=v.name, label=v.meaning) for v in listed}.values())

    def _calls_to_spend(self) -> int | None:
        left = self._interview.account.calls_left
        return None if left is None else max(left - paging.CALLS_TO_CLOSE, left // 2)

    def _within_budget(self, columns: Sequence[Column]) -> Sequence[Column]:
        """If not all can be screened, those whose words are nearest the study's."""
        calls, study = self._calls_to_spend(), self._interview.brief.study
        most = len(columns) if calls is None else paging.affordable(calls, self._interview.samples)
        if len(columns) <= most:
            return columns
        topics = study.exposure, study.outcome, study.description
        ranked = dict.fromkeys((*ColumnIndex(columns).shortlist(topics, most), *columns))
        chosen = set(list(ranked)[:most])
        return [column for column in columns if column in chosen]

    def _triage(self, columns: Sequence[Column]) -> list[Column]:
        """Dismiss, cheaply, what plainly cannot confound. Returns the rest."""

        def sort(page: Sequence[Column], again: bool) -> list[replies.Sorted]:
            return self._interview.ask("triage", replies.Triage, columns=page, again=again).groups

        pages = paging.paginate(columns, paging.TRIAGE_PAGE)
        groups = self._cover(pages, sort, "First pass")
        self._rows.add_dismissed([group for group in groups if group.verdict != "keep"])
        kept = {name for group in groups if group.verdict == "keep" for name in group.columns}
        return [column for column in columns if column.name in kept]

    def _judge(
        self, sample: int, in_one: bool, page: Sequence[Column], again: bool
    ) -> list[replies.Judged]:
        is_whole = in_one and not again
        shape = replies.WholeScreen if is_whole else replies.Screen
        reply = self._interview.ask("screen", shape, sample, page, again=again, suspects=is_whole)
        if isinstance(reply, replies.Outside):
            self._outside.append(reply)
        if not sample:
            self._replies.append(reply)
        return reply.variables

    def _ask_outside(self) -> None:
        try:
            kept = self._rows.kept_names
            self._outside.append(self._interview.ask("suspects", replies.Outside, kept=kept))
        except BudgetError:
            return  # The card that closes the search asks for such causes too.

    def _cover(
        self,
        pages: Sequence[Sequence[Column]],
        ask: Callable[[Sequence[Column], bool], list[G]],
        stage: str,
    ) -> list[G]:
        """Groups that hold each column at most once, and every column if the model obliges."""
        account = self._interview.account
        if len(pages) > 1:
            account.expect(len(pages))
        self._done, self._total = 0, sum(map(len, pages))

        def cover(page: Sequence[Column]) -> list[G]:
            groups: list[G] = []
            left = page
            for asking in range(_ASKINGS):
                try:
                    groups += _placed_once(ask(left, asking > 0), left)
                except BudgetError as error:
                    self._spent = error
                    break
                placed = {name for group in groups for name in group.columns}
                if not (left := [column for column in left if column.name not in placed]):
                    break
            self._report(stage, len(page))
            return groups

        if len(pages) > 1:
            self._report(stage, 0)
        else:
            account.report(f"{stage}: {count(self._total, 'variable')}")
        return [group for groups in self._interview.each(cover, pages) for group in groups]

    def _report(self, stage: str, more: int) -> None:
        with self._lock:
            self._done += more
            self._interview.account.report(f"{stage}: {self._done:,} of {self._total:,} variables")


def _placed_once(groups: Sequence[G], page: Sequence[Column]) -> list[G]:
    """`groups`, less invented columns and those on two rows, which are then asked about again."""
    index = ColumnIndex(page)
    for group in groups:
        found = (index.find(name) or index.find(name.strip()) for name in group.columns)
        group.columns = list(dict.fromkeys(column.name for column in found if column))
    rows_of = Counter(name for group in groups for name in group.columns)
    for group in groups:
        group.columns = [name for name in group.columns if rows_of[name] == 1]
    return [group for group in groups if group.columns]
