"""Which answer speaks for a column, when several name it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from ...cards.questions import MeasurementQuestion
from ...cards.screened import ScreenRow
from ..history import History, Ruling, Word
from .claims import LeftOut
from .inventory import Inventory
from .records import Concept


class Weight(IntEnum):
    """Weakest first."""

    TURNED_DOWN = 0
    """It was on a cause that was rejected, which does not say what the column is."""
    STANDS_IN = 1
    """Nor does it say so that the column stands in for an unmeasured cause."""
    PROPOSED = 2
    DROPPED = 3
    """It was edited off a row."""
    DECIDED = 4
    REQUIRED = 5


@dataclass(frozen=True)
class Bid:
    """One answer's claim to a column, for a variable of the search or for something left out."""

    subject: Concept | LeftOut
    word: Word | None
    weight: Weight
    named_at: int = 0
    """When a reviewer spoke of this very column. 0 if they only took it with a proposed row."""

    @property
    def measures(self) -> bool:
        return isinstance(self.subject, Concept) and self.weight >= Weight.DECIDED

    @property
    def rank(self) -> tuple[int, int, bool, int]:
        """A word on a column beats one on its group, and then the latest wins."""
        return self.weight, self.named_at, self.measures, self.word.seq if self.word else 0

    def shares_with(self, best: "Bid") -> bool:
        """Two variables can be measured by one column, but a screen's group gives one up.

        It keeps a column that a cause names later, since answers may rest on its having it.
        """
        if self is best or not best.measures:
            return self is best
        row = self.subject.word
        since = row.since if isinstance(row, Ruling) else 0
        is_taken = best.named_at and (_is_screened(best.subject.word) or best.named_at < since)
        return not (is_taken and _is_screened(row))


def collect_bids(
    variables: Iterable[Concept], left_out: Iterable[LeftOut], history: History, known: Inventory
) -> dict[str, list[Bid]]:
    """For each column that any answer names, the bids with the strongest first."""
    bids: dict[str, list[Bid]] = defaultdict(list)
    for concept in variables:
        for column, bid in _of_variable(concept, history, known):
            bids[column].append(bid)
    for claim in left_out:
        for column in (
            () if claim.columns is None else claim.columns or known.columns_of(claim.name)
        ):
            bids[column].append(_of_left_out(claim, column))
    return {
        name: sorted(each, key=lambda bid: bid.rank, reverse=True) for name, each in bids.items()
    }


def _of_variable(concept: Concept, history: History, known: Inventory) -> Iterator[tuple[str, Bid]]:
    variable, word = concept.variable, concept.measured_by
    assert variable
    if variable.measured == "yes":
        is_required = concept.name in history.required or concept.is_selection
        weight = Weight.REQUIRED if is_required else Weight.DECIDED
        # One that has since gone counts too, so that a group does not miss what it had given up.
        for column in variable.columns or known.columns_of(concept.name):
            yield column, Bid(concept, word, weight, _named_at(word, column))
    # A new column is still screened unless it was found to measure a variable in full.
    elif variable.columns and not (word and isinstance(word.question, MeasurementQuestion)):
        for column in known.columns_of(concept.name, variable.columns):
            yield column, Bid(concept, word, Weight.STANDS_IN)


def _of_left_out(claim: LeftOut, column: str) -> Bid:
    word = claim.word
    if not isinstance(word, Ruling):
        return Bid(claim, word, Weight.PROPOSED)
    if not isinstance(word.row, ScreenRow):
        return Bid(claim, word, Weight.DROPPED if claim.doubtful else Weight.TURNED_DOWN)
    if claim.is_dropped:
        return Bid(claim, word, Weight.DROPPED)
    return Bid(claim, word, Weight.DECIDED, _named_at(word, column) if word.accepted else 0)


def _named_at(word: Ruling | None, column: str) -> int:
    if word is None:
        return 0
    if not isinstance(word.row, ScreenRow):
        return word.seq
    is_about_it_alone = len(word.row.columns) <= 1 and word.action in ("add", "edit")
    return word.seq if is_about_it_alone else word.columns_since.get(column, 0)


def _is_screened(word: Word | None) -> bool:
    return word is not None and isinstance(word.row, ScreenRow)
