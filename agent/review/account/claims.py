"""What each answer claims about the concepts that it names. Nothing is weighed here."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from ...cards import variables
from ...cards.questions import MeasurementQuestion, VettingQuestion, cause_of
from ...cards.rows import AsideRow, CauseRow, NeedRow, NothingRow, RouteRow, VettingRow
from ...cards.screened import ScreenRow
from ...cards.stated import CaseControlRow
from ...cards.uses import Use, UseRow
from ..history import History, Offer, Ruling, Word
from .roles import Role

When = Literal["before", "during"]


@dataclass(frozen=True)
class Claim:
    name: str
    word: Word


@dataclass(frozen=True)
class Means(Claim):
    text: str


@dataclass(frozen=True)
class Measured(Claim):
    how: variables.Measured
    columns: tuple[str, ...]

    def differs_from(self, other: "Measured") -> bool:
        return (self.how, set(self.columns)) != (other.how, set(other.columns))


@dataclass(frozen=True)
class Recorded(Claim):
    """When it was recorded, against the exposure. That does not say whether it is affected."""

    when: When


@dataclass(frozen=True)
class Affected(Claim):
    """Whether the exposure or the outcome affects it. None is unsure."""

    value: bool | None
    is_implied: bool = False
    """To name a cause is to say that it is not affected, but that was not the question."""


@dataclass(frozen=True)
class Affects(Claim):
    target: str
    via: tuple[str, ...] = ()
    """The mediators that carry all of the effect."""


@dataclass(frozen=True)
class Named(Claim):
    """It is a variable of the search: a cause, a mediator or a proxy."""


@dataclass(frozen=True)
class LeftOut(Claim):
    role: Role
    columns: tuple[str, ...] | None
    """None if the answer does not speak for any column."""
    doubtful: bool = False
    is_dropped: bool = False
    """It is a column that was edited off its row."""

    def excludes(self, variable: variables.Variable) -> bool:
        """Whether it is a screen's exclusion of the whole of `variable`, which has its name."""
        is_exclusion = isinstance(self.word.row, ScreenRow) and not self.is_dropped
        is_whole = not self.columns or {*self.columns} >= {*variable.columns} != set()
        return is_exclusion and is_whole and self.role not in ("rejected", "unsure")


@dataclass(frozen=True)
class Used(Claim):
    """How the analysis uses it."""

    use: Use
    keep: tuple[str, ...]
    on: str = ""
    """The column that `keep` was said of, if it was one of several."""


@dataclass(frozen=True)
class Spare(Claim):
    columns: tuple[str, ...]


@dataclass(frozen=True)
class SetAside(Claim):
    row: AsideRow


def read_claims(history: History) -> Iterator[Claim]:
    """Those of the decisions that stand, oldest first, after the exclusions that nobody decided."""
    for question in history.cards:
        for offer in filter(history.is_current, history.latest_offers(question)):
            is_exclusion = isinstance(offer.row, ScreenRow) and not offer.row.included
            if is_exclusion and offer.id not in history.rulings:
                yield from claims_of(offer, history)
    # A merge only copies a known variable, so it speaks for it only if nothing else does.
    for ruling in sorted(history.rulings.values(), key=lambda r: (r.action != "merge", r.seq)):
        if history.is_current(ruling):
            yield from claims_of(ruling, history)


def claims_of(word: Word, history: History) -> Iterator[Claim]:
    """What a decision claims, or what a proposal would if it were confirmed."""
    if history.is_reopened(word):
        return
    if isinstance(word, Offer) or word.accepted:
        claims, gone = (*_of_variables(word), *_of_row(word, history.ends)), history.reopened(word)
        yield from (_without(gone, claim) for claim in claims) if gone else claims
    else:
        yield from _turned_down(word)
    if isinstance(word, Ruling):
        yield from _of_timing_card(word, history)
        if word.action == "merge" and (offer := history.offers.get(word.id)):
            yield from (LeftOut(v.name, word, "merged", None) for v in offer.row.variables)
        if isinstance(word.row, ScreenRow):
            for column in sorted(word.columns_since.keys() - set(word.row.columns)):
                yield LeftOut(column, word, "excluded", (column,), is_dropped=True)


def _without(gone: frozenset[str], claim: Claim) -> Claim:
    """A cause that loses all its columns is still a cause, but is no longer measured."""
    if not (isinstance(claim, Measured | LeftOut) and claim.columns):
        return claim
    left = tuple(column for column in claim.columns if column not in gone)
    if isinstance(claim, Measured) and not left:
        return replace(claim, how="no", columns=())
    return replace(claim, columns=left)


def _of_variables(word: Word) -> Iterator[Claim]:
    is_recheck = isinstance(word.question, MeasurementQuestion)
    for variable in word.row.variables:
        name, is_affected = variable.name, variable.timing == "after"
        is_vetted = isinstance(word.row, VettingRow) and (is_affected or not is_recheck)
        is_criterion = word.row.kind == "selection"
        is_asked = is_vetted or is_criterion
        # Of a criterion that was settled later, a card asks whether the exposure affects it.
        if not (is_criterion and variable.timing == "during"):
            yield Affected(name, word, is_affected, is_implied=not is_asked)
        if not is_recheck:
            yield Named(name, word)
        if variable.meaning:
            yield Means(name, word, variable.meaning)
        if variable.timing != "after":
            yield Recorded(name, word, variable.timing)
        # An answer about timing alone leaves a variable the columns that it had.
        if variable.columns or variable.measured != "yes" or not is_asked:
            yield Measured(name, word, variable.measured, variable.columns)


def _of_row(word: Word, ends: tuple[str, str]) -> Iterator[Claim]:
    match row := word.row:
        case ScreenRow(role="confounder"):
            yield from (Affects(row.name, word, end) for end in ends)
            yield Spare(row.name, word, row.spare)
            yield Used(row.name, word, row.use, row.keep, row.restricted)
        case NeedRow(need="needed"):
            yield from (Affects(row.name, word, end) for end in ends)
        case CaseControlRow():
            yield from (Used(name, word, "match", ()) for name in row.matched_on)
        case UseRow():
            yield Used(row.name, word, row.use, row.keep, row.restricted)
        case ScreenRow():
            yield LeftOut(row.name, word, row.role, _columns(row), row.doubtful)
        case CauseRow():
            yield from (Affects(row.variable.name, word, effect.on) for effect in row.effects)
        case RouteRow():
            via = tuple(mediator.name for mediator in row.via)
            yield Affects(cause_of(word.question, row), word, row.toward, via)
        case AsideRow():
            yield SetAside(row.cause, word, row)


def _turned_down(ruling: Ruling) -> Iterator[Claim]:
    role: Role = "rejected" if ruling.action == "reject" else "unsure"
    row, is_doubtful = ruling.row, role == "unsure"
    if isinstance(row, ScreenRow):
        yield LeftOut(row.name, ruling, role, _columns(row), is_doubtful)
        return
    for variable in row.variables:
        is_usable = isinstance(row, CauseRow) and variable.measured == "yes"
        columns = variable.columns if is_usable else None
        yield LeftOut(variable.name, ruling, role, columns, is_doubtful and is_usable)


def _of_timing_card(ruling: Ruling, history: History) -> Iterator[Claim]:
    """Doubt about a timing, and "none of the rest is affected"."""
    question, row = ruling.question, ruling.row
    if ruling.action == "reject" or isinstance(question, MeasurementQuestion):
        return
    if isinstance(row, VettingRow) and not ruling.accepted:
        yield Affected(row.variable.name, ruling, None)
    if isinstance(row, NothingRow) and isinstance(question, VettingQuestion):
        others = (other for other in history.cards[question] if other.action != "reject")
        vetted = {
            variable.name
            for other in others
            for variable in other.row.variables
            # The timeline overrules an answer that something from before the exposure is affected.
            if variable.timing != "after"
            or not history.timeline.is_before(variable.columns or (variable.name,))
        }
        for name in question.names:
            if name not in vetted:
                yield Affected(name, ruling, False if ruling.accepted else None)


def _columns(row: ScreenRow) -> tuple[str, ...] | None:
    return None if row.suspect else row.columns


def clash(one: Claim, other: Claim) -> bool:
    """Whether two claims about one concept cannot both hold."""
    match one, other:
        case Affected(value=bool()), Affected(value=bool()):
            return one.value != other.value
        case Measured(), Measured():
            return one.differs_from(other)
        case SetAside(), SetAside():
            return one.row != other.row
        case (LeftOut() as out, Named() as named) | (Named() as named, LeftOut() as out):
            variable = next(each for each in named.word.row.variables if each.name == named.name)
            return out.excludes(variable)
    return False
