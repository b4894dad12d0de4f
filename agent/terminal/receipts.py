"""Saying what was saved. It is said only of what the log now holds."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from rich.text import Text

from ..cards.wording import ACTIONS, count, listing, quote
from ..log.entries import Event, Rename, Steer, Undo, Verdict
from ..review.history import Ruling
from ..review.kinds import headline, kind_of
from ..review.kinds.base import is_closed
from ..review.state import State
from .screen import plain
from .views.rows import outcome_of, side_of

_NAMED = 3
"""More rows than this are counted."""


def receipt(before: State, after: State) -> Iterator[Text]:
    if after.revision == before.revision:
        return
    if not (fresh := [ruling for ruling in after.rulings if ruling.seq == after.revision]):
        change = _change(before, after.entries[after.revision - 1].event)
        yield plain(f"Saved: {change}." if change else "Saved.", "green")
        return
    question = fresh[0].question
    offered = [offer.proposed.row for offer in after.history.latest_offers(question)]
    is_table = kind_of(question).is_table(offered)
    if is_table or len(fresh) > _NAMED:
        yield plain(_in_a_line(fresh, is_table), "green")
        return
    for ruling in fresh:
        yield Text.assemble(outcome_of(ruling), " ", plain(headline(ruling.row, question)))


def _change(before: State, event: Event) -> str:
    """Empty for a turn of the search, which the next card shows."""
    if isinstance(event, Undo):
        return f"{event.kind} of {_action(before.entries[event.target - 1].event)}"
    if isinstance(event, Rename):
        return f"{quote(event.old)} is now {quote(event.new)}"
    if not isinstance(event, Steer):
        return ""
    old, new = before.settings, event.settings
    changes = {
        "required": set(new.required) - set(old.required),
        "ruled out": set(new.forbidden) - set(old.forbidden),
        "released": {*old.required, *old.forbidden} - {*new.required, *new.forbidden},
    }
    return "; ".join(f"{listing(sorted(names))} {how}" for how, names in changes.items() if names)


def _action(event: Event) -> str:
    if not isinstance(event, Verdict):
        return {"rename": "a new name", "amend": "the amendment"}.get(event.kind, "a setting")
    if len(event.decisions) > 1:
        return f"the answers on {len(event.decisions):,} rows"
    return f"the answer on {quote(headline(event.decisions[0].row, event.question))}"


def _in_a_line(fresh: Sequence[Ruling], is_table: bool) -> str:
    first, kind = fresh[0], kind_of(fresh[0].question)
    if len(fresh) == 1 and is_closed(fresh):
        return f"Saved: {quote(kind.headline(first.row))}."
    names = defaultdict(list)
    for ruling in fresh:
        names[side_of(ruling) if is_table else ACTIONS[ruling.action]].append(
            kind.headline(ruling.row)
        )
    if len(fresh) <= _NAMED:
        return f"Saved: {'; '.join(f'{listing(rows)} {side}' for side, rows in names.items())}."
    sides = ", ".join(f"{len(rows):,} {side}" for side, rows in names.items())
    together = sum(ruling.together for ruling in fresh)
    how_many = "" if together == len(fresh) else f"{together:,} "
    logged = f" ({how_many}logged as a group)" if together else ""
    return f"Saved {count(len(fresh), 'row')}: {sides}{logged}."
