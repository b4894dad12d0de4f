"""Choices on a table that have not been saved. They count for nothing until they are.

The server holds them, so that they outlast an edit, a search or a refusal, with or without scripts.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..errors import InputError
from ..review.current import Card
from ..review.state import State
from ..review.verdicts import Pick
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

    def name(self, state: State) -> str:
        if offer := state.history.offers.get(self.key):
            return offer.proposed.row.headline
        ruling = state.history.rulings.get(self.key)
        return ruling.row.headline if ruling else self.key.removeprefix("@")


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
        rulings = state.history.rulings
        self.discard(
            key
            for key, choice in list(self._held.items())
            if key in rulings and rulings[key].seq > choice.revision
        )
        if card and self._held:
            self._follow(state, card)
        return dict(self._held)

    def _follow(self, state: State, card: Card) -> None:
        """A row that is proposed again, word for word, keeps its choice."""
        listed = {row.id for row in card.rows}
        undecided = {row.row: row.id for row in card.rows if row.ruling is None}
        for offer in state.history.offered.get(card.question, ()):
            again = undecided.get(offer.proposed.row)
            if again and offer.id in self._held and offer.id not in listed:
                self._held.setdefault(again, replace(self._held.pop(offer.id), key=again))
