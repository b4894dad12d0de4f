"""Choices on a table that have not been saved. They count for nothing until they are.

The server holds them, so that they outlast an edit, a search, a refusal, a new proposal and
another tab, with or without scripts.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..cards.rows import Row
from ..cards.screened import ScreenRow
from ..cards.stated import TimelineRow
from ..errors import InputError
from ..review.card import Card, CardRow
from ..review.history import Offer
from ..review.rules.choices import Pick, side_of
from ..review.state import State
from .fields import Fields

WITH_GROUP = "keep"
"""The side of a row that is accepted as it stands, along with the rest of its group."""


@dataclass(frozen=True)
class Choice:
    key: str
    """A row's id, or "@" and a name."""
    side: str = ""
    """Empty if only a reason has been typed so far."""
    role: str = ""
    reason: str = ""
    revision: int = 0
    """That of the page on which it was made."""

    @property
    def pick(self) -> Pick:
        choice = self.role if self.side == "out" and self.role else self.side
        return Pick(self.key, choice, self.reason, singly=self.side != WITH_GROUP)

    @property
    def stamp(self) -> str:
        """A page sends this back with the choice, which shows whether the page changed it."""
        return json.dumps([self.side, self.role, self.reason])

    def name(self, state: State) -> str:
        word = state.history.word(self.key)
        return word.row.headline if word else self.key.removeprefix("@")


def read_choices(form: Fields) -> list[Choice]:
    """One for each row that the form showed, chosen or not."""
    parts = (name.partition(":") for name in form.texts)
    keys = dict.fromkeys(key for field, _, key in parts if key and field in ("choice", "reason"))
    rest = _read_group(form["rest"])
    return [
        Choice(
            key,
            side=form[f"choice:{key}"] or (WITH_GROUP if key in rest else ""),
            role=form[f"role:{key}"],
            reason=form[f"reason:{key}"],
        )
        for key in keys
    ]


def read_changes(form: Fields) -> list[Choice]:
    """The choices that were made on this page. The others may have changed in another tab."""

    def is_changed(choice: Choice) -> bool:
        if was := form[f"was:{choice.key}"]:
            return choice.stamp != was
        return bool(choice.side or choice.reason) or f"choice:{choice.key}" in form.texts

    return list(filter(is_changed, read_choices(form)))


def _read_group(text: str) -> set[str]:
    try:
        return set(json.loads(text or "[]"))
    except (ValueError, TypeError):
        raise InputError("The form names a group that it does not offer.") from None


class Unsaved:
    """Use it under the review's lock."""

    def __init__(self) -> None:
        self._held: dict[str, Choice] = {}

    def hold(self, choices: Iterable[Choice], revision: int) -> None:
        for choice in choices:
            if choice.side or choice.reason:
                self._held[choice.key] = replace(choice, revision=revision)
            else:
                self._held.pop(choice.key, None)

    def discard(self, keys: Iterable[str]) -> None:
        for key in keys:
            self._held.pop(key, None)

    def standing(self, state: State, card: Card | None) -> dict[str, Choice]:
        """By key, less those on rows that have been decided since."""
        for key, choice in list(self._held.items()):
            column = state.account.columns.get(key[1:]) if key.startswith("@") else None
            ruling = column.ruling if column else state.history.rulings.get(key)
            is_about_it = ruling and (not column or len(getattr(ruling.row, "columns", ())) < 2)
            if ruling and is_about_it and ruling.seq > choice.revision:
                del self._held[key]
        if card and self._held:
            self._follow(state, card)
        return dict(self._held)

    def _follow(self, state: State, card: Card) -> None:
        """A choice moves to the new proposal's row for the same thing, or else to its columns."""
        undecided = {_subject(state, item): item for item in card.rows if item.ruling is None}
        listed = {item.id for item in card.rows}
        for key, choice in list(self._held.items()):
            offer = state.history.offers.get(key)
            if key.startswith("@"):
                moved = _to_row(undecided.get(frozenset([key[1:]])), choice, "out")
            elif offer and offer.question == card.question and key not in listed:
                subject = _subject(state, offer)
                moved = _to_row(undecided.get(subject), choice, side_of(offer.row))
                moved = moved or list(_to_columns(subject, choice, offer.row))
            else:
                continue
            if moved:
                del self._held[key]
                self._held = {each.key: each for each in moved} | self._held


def _subject(state: State, item: CardRow | Offer) -> object:
    """A screen's row is about its columns, however it is worded. Any other is about its words."""
    row = item.row
    if isinstance(row, ScreenRow) and not row.suspect:
        return frozenset(state.account.inventory.columns_of(row.name, row.columns))
    if isinstance(row, TimelineRow):
        return frozenset(row.which)
    return row.headline if row.kind in ("cause", "screened", "need") else row


def _to_row(item: CardRow | None, choice: Choice, was: str) -> list[Choice]:
    """To accept a row with its group was to choose the side that it had."""
    if item is None:
        return []
    is_turned = choice.side == WITH_GROUP and item.side != was
    side = was.replace("doubtful", "unsure") if is_turned else choice.side
    return [replace(choice, key=item.id, side=side)]


def _to_columns(subject: object, choice: Choice, row: Row) -> Iterator[Choice]:
    if isinstance(subject, frozenset) and isinstance(row, ScreenRow):
        side = (
            side_of(row).replace("doubtful", "unsure") if choice.side == WITH_GROUP else choice.side
        )
        role = choice.role or (row.role if side == "out" and not row.included else "")
        yield from (replace(choice, key=f"@{c}", side=side, role=role) for c in sorted(subject))
