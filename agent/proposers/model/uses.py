"""What a screen's replies say of the analysis: spare columns, restrictions, subgroups and time."""

from collections.abc import Iterable, Iterator, Sequence

from ...cards.rows import Proposed
from ...cards.uses import FollowUpRow, SubgroupRow, spare_among
from ...study.shortlist import index_of
from ..base import Brief
from . import replies


class Uses:
    """Whatever names no column of the codebook is dropped."""

    def __init__(self, brief: Brief, screens: Sequence[replies.Screen]) -> None:
        if brief.known.first_exposure:  # The first search has said all but what is spare.
            screens = [
                replies.Screen(variables=each.variables, spare=each.spare) for each in screens
            ]
        self._index, self._screens = index_of(brief.study.codebook), screens
        self.restricted = {
            column: each
            for screen in screens
            for each in screen.restrictions
            for column in self._known([each.column])
            if each.keep
        }
        spare = self._known(name for screen in screens for name in screen.spare)
        self._spare = tuple(column for column in spare if column not in self.restricted)

    def chosen(self, columns: Sequence[str]) -> list[str]:
        spare = spare_among(tuple(columns), self._spare)
        return [column for column in columns if column not in spare]

    def rows(self) -> Iterator[Proposed]:
        subgroups = (each for screen in self._screens for each in screen.subgroups)
        whys = {column: each.why for each in subgroups for column in self._known([each.column])}
        yield from (Proposed(row=SubgroupRow(column=c, reason=why)) for c, why in whys.items())
        for screen in self._screens:
            if follow_up := as_follow_up(self._known(screen.follow_up), screen.follow_up):
                yield follow_up
                return

    def _known(self, names: Iterable[str]) -> tuple[str, ...]:
        return self._index.known(map(str.strip, names))


def as_follow_up(found: tuple[str, ...], named: Sequence[str]) -> Proposed | None:
    """None unless one or two columns were `named`, and all of them were `found`."""
    is_whole = len(found) == len(named) and len(found) in (1, 2)
    return Proposed(row=FollowUpRow(columns=found)) if is_whole else None
