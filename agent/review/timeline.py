"""When each column was recorded, as the investigators state it, and which rows that touches."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import get_args

from ..cards.names import find_similar, fold
from ..cards.rows import Row, VettingRow
from ..cards.screened import ScreenRow
from ..cards.stated import TimelineRow, When
from ..cards.wording import listing, quote
from ..study.groups import groups_of
from ..study.patterns import matching
from ..study.shortlist import index_of
from ..study.study import Column, Study


@dataclass(frozen=True)
class Dating:
    """One statement of the timeline."""

    row: TimelineRow
    row_id: str = ""
    """Empty if it is the study file's."""
    is_own: bool = True
    """False if it is a proposal that was confirmed as it stood."""


class Timeline:
    """Of the statements that cover a column, the narrowest holds, and of those the latest."""

    def __init__(self, study: Study, answers: Iterable[Dating] = ()) -> None:
        self._study = study
        self._answers = tuple(answers)
        self.statements = (*_from_the_study(study), *self._answers)
        covering = [
            (columns_named(item, study.codebook), dating)
            for dating in self.statements
            for item in dating.row.which
        ]
        covering.sort(key=lambda each: (-len(each[0]), each[1].is_own))
        self.said_by = {column: dating for columns, dating in covering for column in columns}
        self.when: dict[str, When] = {
            column: dating.row.when
            for column, dating in self.said_by.items()
            if dating.row.when != "mixed"
        }

    def adding(self, dating: Dating) -> "Timeline":
        return Timeline(self._study, (*self._answers, dating))

    def of(self, columns: Iterable[str]) -> dict[str, When]:
        """What it says of those of `columns` that it speaks of."""
        return {column: self.when[column] for column in columns if column in self.when}

    def having(self, when: When, columns: Iterable[str]) -> list[str]:
        return [column for column in columns if self.when.get(column) == when]

    def latest(self, columns: Iterable[str]) -> When | None:
        return max(self.of(columns).values(), key=get_args(When).index, default=None)

    def is_before(self, columns: tuple[str, ...]) -> bool:
        """Whether a variable with these columns cannot be a consequence of the exposure."""
        return bool(columns) and len(self.having("before", columns)) == len(columns)

    def held_by(self, dating: Dating) -> list[str]:
        """The columns for which it holds, in the order of the codebook."""
        names = (column.name for column in self._study.codebook)
        return [name for name in names if self.said_by.get(name) is dating]

    def reopens(self, row: Row, then: Mapping[str, When]) -> frozenset[str]:
        """The columns that `row` no longer speaks for. `then` is the timeline that it rests on."""
        changed = (c for c in columns_of(row) if self.when.get(c) != then.get(c))
        return frozenset(column for column in changed if _is_touched(row, self.when.get(column)))


def _from_the_study(study: Study) -> Iterator[Dating]:
    if study.before:
        yield Dating(TimelineRow(which=study.before, when="before"))
    if study.after:
        yield Dating(TimelineRow(which=study.after, when="after"))


def columns_named(item: str, codebook: tuple[Column, ...]) -> tuple[str, ...]:
    """Those that a name, a group or a pattern stands for."""
    if column := index_of(codebook).find(item):
        return (column.name,)
    for group in groups_of(codebook):
        if fold(group.name) == fold(item):
            return group.columns
    if "," in item:  # No name has it, so it is a list.
        parts = [columns_named(part.strip(), codebook) for part in item.split(",")]
        return tuple(dict.fromkeys(chain(*parts))) if all(parts) else ()
    return tuple(matching(item, (column.name for column in codebook)))


def undatable(study: Study, which: Iterable[str]) -> str | None:
    """Why a timeline cannot speak of `which`. With no variables yet, it only tells the model."""
    if not study.codebook:
        return (
            "A diagram gives the order itself. A timeline needs a codebook."
            if study.diagram
            else None
        )
    for item in which:
        if not columns_named(item, study.codebook):
            groups = [group.name for group in groups_of(study.codebook)]
            near = find_similar(item, (*groups, *(column.name for column in study.codebook)))
            hint = f" Its groups are {listing(groups)}." if groups[1:] else ""
            hint = f" Did you mean {listing(near, 'or')}?" if near else hint
            return f"No variable or group of the codebook fits {quote(item)}.{hint}"
    return None


def columns_of(row: Row) -> tuple[str, ...]:
    """Those that a row sorts, or would adjust for."""
    if isinstance(row, ScreenRow):
        return row.columns
    measured = () if isinstance(row, VettingRow) else row.variables
    return tuple(c for variable in measured if variable.measured == "yes" for c in variable.columns)


def _is_touched(row: Row, now: When | None) -> bool:
    """Whether order gave the row its place, and it is not where `now` would have it anyway."""
    if not isinstance(row, ScreenRow):
        return now == "after"
    if row.doubtful:
        return True
    if row.included:
        return now != "before"
    return row.role in ("consequence", "later") and now != "after"
