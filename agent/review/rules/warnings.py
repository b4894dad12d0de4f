"""What a reviewer is told before an action that is allowed, but is often a slip."""

from collections.abc import Iterator

from ...cards.planned import ControlRow
from ...cards.screened import ScreenRow
from ...cards.wording import count, listing, quote
from ..account.records import ENDS, Column
from ..ending import late_criteria
from ..plan import places_of, planned, subject_of
from ..state import State

_HARMFUL = ("exposure", "outcome", "consequence", "collider")
_FEW_MEMBERS = 5


def warnings_for(before: State, after: State) -> list[str]:
    return [
        *_harm(before, after),
        *_spared(before, after),
        *_wide_end(before, after),
        *_reframing(before, after),
        *_late(before, after),
        *_plan(before, after),
        *_cost(before, after),
    ]


def _harm(before: State, after: State) -> Iterator[str]:
    """Putting in what was plainly no confounder, whether or not anyone had decided that."""
    fresh = after.just_decided
    columns_of = before.claimed.inventory.columns_of
    # The rows of a screen count here even before it has any answer.
    offers = before.history.latest_offers(fresh[0].question) if fresh else ()
    rows = (offer.row for offer in offers if isinstance(offer.row, ScreenRow))
    was: dict[str, ScreenRow | Column] = {
        column: row for row in rows for column in columns_of(row.name, row.columns)
    }
    was |= {name: column for name, column in before.claimed.columns.items() if column.word}
    barred = {name for name, each in was.items() if each.role in _HARMFUL and not each.doubtful}
    own = {ruling.id for ruling in fresh if ruling.is_own}
    required = set(after.history.kept) - set(before.history.kept)
    harmful: list[str] = []
    for concept in after.claimed.concepts.values():
        words = (*concept.naming, *([concept.affected.word] if concept.affected else []))
        is_put_in = concept.name in required or any(word.id in own for word in words)
        if is_put_in and concept.role == "confounder":
            columns = [column for column in concept.columns if column in barred]
            harmful += [concept.name] if columns and columns == [*concept.columns] else columns
    if harmful:
        which = listing(harmful[:3]) + (" and others" if harmful[3:] else "")
        yield (
            f"This puts in {which}, screened as the exposure, the outcome, a consequence or a "
            "collider. If that was right, adjusting for it biases the estimate."
        )


def _spared(before: State, after: State) -> Iterator[str]:
    """A swap of one coding for another is no loss. Fewer columns may be."""
    for name, new in after.claimed.concepts.items():
        old = before.claimed.concepts.get(name)
        spared = [column for column in new.spare if old and column in old.chosen]
        if old and spared and len(new.chosen) < len(old.chosen):
            yield (
                f"A spare column is in no model. Unless {listing(new.chosen)} says all that "
                f"{listing(spared)} does, the set no longer holds {quote(name)} fixed."
            )


def _wide_end(before: State, after: State) -> Iterator[str]:
    """A row such as "later events" may hold the outcome among much else."""
    for end in ENDS:
        old, new = before.account.end_column[end].name, after.account.end_column[end].name
        rows = (ruling.row for ruling in after.just_decided if ruling.is_own and old != new)
        if any(isinstance(r, ScreenRow) and r.columns[1:] and new in r.columns for r in rows):
            yield (
                f"That row has several columns, and the analysis will take {quote(new)} as the "
                f"{end}. If that is the wrong one, give the role to one column alone."
            )


def _late(before: State, after: State) -> list[str]:
    told = late_criteria(before)
    return [text for text in late_criteria(after) if text not in told]


def _reframing(before: State, after: State) -> Iterator[str]:
    if before.ends == after.ends or not all(after.ends):
        return
    counted = [ruling for ruling in before.rulings if before.history.is_current(ruling)]
    now = (after.history.rulings.get(ruling.id) for ruling in counted)
    if lost := sum(bool(ruling and not after.history.is_current(ruling)) for ruling in now):
        changed = listing(
            old for old, new in zip(before.ends, after.ends, strict=True) if old != new
        )
        yield (
            f"This asks another question, so {count(lost, 'answer')} about {changed} will no "
            "longer count. If you only mean to reword it, rename it instead, which keeps them all."
        )


def _plan(before: State, after: State) -> Iterator[str]:
    for ruling in after.just_decided:
        row = ruling.row
        if not (ruling.accepted and (subject := subject_of(row))):
            continue
        for old in planned(before):
            if old.id != ruling.id and subject_of(old.row) == subject:
                yield f"This replaces answer {old.id} in the plan: {old.row.headline}."
        if not isinstance(row, ControlRow):
            continue
        if any(each.role == "consequence" for each in places_of(before, row)):
            yield (
                f"The review has {quote(row.name)} as affected by the exposure or outcome. If that "
                "is right, it is no negative control."
            )


def _cost(before: State, after: State) -> Iterator[str]:
    old, new = before.settings, after.settings
    members = len(before.result.working_set) if old.find != "all" == new.find else 0
    if members > _FEW_MEMBERS and new.main is not None:
        yield (
            f"This asks what could stand in for each of the {members} members, so expect about "
            "that many cards. Your set stays the main one, and you can stop at any card."
        )
