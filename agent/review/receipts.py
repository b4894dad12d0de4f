"""What an action did, and all that it withdrew, replaced or dropped. It is read from the log."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from confsel.core import Status

from ..cards.screened import ScreenRow
from ..cards.wording import ACTIONS, by_name, count, join, listing, quote
from ..log.entries import Event, Opinion, Rename, Response, Returned, Steer, Undo, Verdict
from .history import Ruling
from .plan import describe_rules
from .rules.choices import side_of
from .rules.disagreements import withdrawal
from .state import State
from .superseded import superseded
from .views import headline, view_of

_NAMED = 3
"""More rows than this are counted, in saying what was saved."""
_MOST_DROPPED = 12


def receipt(before: State, after: State) -> list[str]:
    """Sentences about the last action of `after`. None if there has been none since `before`."""
    if after.revision == before.revision:
        return []
    before, after = before.beside(after)
    if not after.just_decided:
        before, after = before.first, after.first
    event = after.entries[after.revision - 1].event
    if isinstance(event, Undo):
        action = describe_action(after.entries[event.target - 1].event)
        done = f"{'Undone' if event.kind == 'undo' else 'Redone'}: {action}."
    elif fresh := after.just_decided:
        done = _saved(after, fresh)
    else:
        done = f"Saved: {change}." if (change := _change(before, event)) else "Saved."
    return [done, *side_effects(before, after)]


def side_effects(before: State, after: State) -> Iterator[str]:
    """What follows from an action, beyond the rows that it decides."""
    was = superseded(before)
    lost = [after.history.rulings[each] for each in superseded(after) if each not in was]
    lost = [ruling for ruling in lost if not after.history.is_reopened(ruling)]
    yield from _reopened(before, after)
    if lost:
        yield f"No longer counted: {_some([*map(_answer, lost)])}."
    fresh = after.just_decided
    if after.result.status == Status.NONE_EXISTS:
        if before.account.members:
            yield "There is now no set, for a path is open that nothing can block."
    elif before.history.aliases == after.history.aliases:
        named = {ruling.row.headline for ruling in (*fresh, *lost)}
        if gone := [quote(name) for name in _left_the_set(before, after) if name not in named]:
            yield f"No longer in the set: {_some(gone)}."
    yield from _lifted(before, after)
    yield from _overridden(after)
    for ruling in fresh:
        if apart := _kept_apart(after, ruling):
            group = quote(ruling.row.headline)
            yield f"Kept apart from {group}, on another answer: {_some(apart)}."
    if any(ruling.is_own for ruling in fresh):
        offers = after.history.latest_offers(fresh[0].question)
        undecided = (offer for offer in offers if offer.id not in after.history.rulings)
        withdrawn = (o for o in undecided if withdrawal(after, o) and not withdrawal(before, o))
        if rows := [quote(headline(offer.row, offer.question)) for offer in withdrawn]:
            yield f"Your answer takes the place of what was proposed: {_some(rows)}."
    for end, column in after.account.end_column.items():
        if column.lost and not before.account.end_column[end].lost:
            yield f"The {end} was in {quote(column.lost)}. No other column takes its place."


def _reopened(before: State, after: State) -> Iterator[str]:
    reopened = after.history.reopened_columns - before.history.reopened_columns
    if columns := [name for name in after.account.unscreened if name in reopened]:
        yield f"Reopened by the timeline, and to be judged again: {_some([*map(quote, columns)])}."


def _lifted(before: State, after: State) -> Iterator[str]:
    gone = (rule for rule in before.account.restrictions if rule not in after.account.restrictions)
    if rules := describe_rules(before, gone):
        yield f"No longer restricted to those for whom {rules}."


def _overridden(state: State) -> Iterator[str]:
    timeline, fresh = state.history.timeline, {ruling.id for ruling in state.just_decided}
    for each in timeline.statements if state.study.codebook else ():
        if each.row_id in fresh and each.is_own and not timeline.held_by(each):
            yield (
                f"That changes nothing for {listing(each.row.which)}: a narrower statement holds "
                "for each of those columns."
            )


def _kept_apart(state: State, ruling: Ruling) -> list[str]:
    """The columns of a group that another answer has on the other side."""
    if not isinstance(row := ruling.row, ScreenRow):
        return []
    left = {*state.account.columns_left(ruling, row.columns), *state.history.reopened(ruling)}
    others = (state.account.columns[name] for name in row.columns if name not in left)
    return [quote(each.name) for each in others if (each.role == "confounder") != row.included]


def _answer(ruling: Ruling) -> str:
    is_exclusion = isinstance(ruling.row, ScreenRow) and not ruling.row.included
    what = quote(headline(ruling.row, ruling.question))
    return f"{'leaving out ' * is_exclusion}{what} (answer {ruling.id})"


def _left_the_set(before: State, after: State) -> Iterator[str]:
    """A whole concept by its name, and otherwise its columns by theirs."""
    now = after.account
    for concept in sorted(before.account.concepts.values(), key=lambda each: by_name(each.name)):
        kept = now.concepts.get(concept.name)
        if concept.in_set and not (kept and kept.in_set):
            yield concept.name
        elif concept.in_set:
            yield from (
                c for c in concept.chosen if not (c in now.columns and now.columns[c].in_set)
            )


def _some(items: Sequence[str]) -> str:
    rest = items[_MOST_DROPPED:]
    return join([*items[:_MOST_DROPPED], *([count(len(rest), "other")] if rest else [])])


def place_of(ruling: Ruling) -> str:
    """Where an answer leaves a row of a table."""
    if not ruling.accepted:
        return "out" if ruling.action == "reject" else "unsure"
    if (side := side_of(ruling.row)) == "doubtful":
        return "in with a doubt" if ruling.row.variables else "out with a doubt"
    return side


def _saved(state: State, fresh: Sequence[Ruling]) -> str:
    question, view = fresh[0].question, view_of(fresh[0].question)
    is_table = view.is_table([offer.row for offer in state.history.latest_offers(question)])
    if is_table and len(fresh) == 1 and fresh[0].closes:
        return f"Saved: {quote(view.headline(fresh[0].row))}."
    names = defaultdict(list)
    for ruling in fresh:
        outcome = place_of(ruling) if is_table else ACTIONS[ruling.action]
        names[outcome].append(view.headline(ruling.row))
    if len(fresh) <= _NAMED and not is_table:
        return f"Saved: {'; '.join(f'{how} · {row}' for how in names for row in names[how])}"
    if len(fresh) <= _NAMED:
        return f"Saved: {'; '.join(f'{listing(rows)} {side}' for side, rows in names.items())}."
    sides = ", ".join(f"{len(rows):,} {side}" for side, rows in names.items())
    together = sum(ruling.together for ruling in fresh)
    how_many = "" if together == len(fresh) else f"{together:,} "
    logged = f" ({how_many}logged as a group)" if together else ""
    return f"Saved {count(len(fresh), 'row')}: {sides}{logged}."


def _change(before: State, event: Event) -> str:
    """Empty for a turn of the search, which the next card shows."""
    if isinstance(event, Rename):
        return f"{quote(event.old)} is now {quote(event.new)}"
    if not isinstance(event, Steer):
        return describe_action(event)
    old, new = before.settings, event.settings
    changes = {
        "required": set(new.required) - set(old.required),
        "ruled out": set(new.forbidden) - set(old.forbidden),
        "held fixed by design": set(new.restricted) - set(old.restricted),
        "released": {*old.required, *old.forbidden, *old.restricted}
        - {*new.required, *new.forbidden, *new.restricted},
    }
    said = [f"{listing(sorted(names))} {how}" for how, names in changes.items() if names]
    if old.censoring != new.censoring:
        said.append(f"{'a' if new.censoring else 'no'} search for loss to follow-up comes next")
    said += ["another main set"] * (None not in (old.main, new.main) and old.main != new.main)
    return "; ".join(said)


def describe_action(event: Event) -> str:
    if isinstance(event, Rename):
        return f"the renaming of {quote(event.old)} to {quote(event.new)}"
    if isinstance(event, Returned):
        return f"the sheet of {quote(event.author)}"
    if isinstance(event, Opinion):
        return "the second reviewer's view"
    if isinstance(event, Response):
        return f"the response to comment {event.comment}, which changes no answer"
    if not isinstance(event, Verdict):
        return "the amendment of the study" if event.kind == "amend" else "a change to the search"
    first, *others = event.decisions
    rest = f" and {count(len(others), 'other row')}" if others else ""
    return f"the answer on {quote(headline(first.row, event.question))}{rest}"
