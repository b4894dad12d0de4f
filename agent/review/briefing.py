"""What a proposer is told about a card."""

from ..proposers.base import Brief, Correction
from .current import Card
from .state import State


def brief(state: State, card: Card, comment: str = "") -> Brief:
    offers = state.history.offers
    return Brief(
        study=state.study,
        question=card.question,
        text=card.text,
        variables=state.variables,
        forbidden=state.forbidden,
        set_aside=[row for row, _ in state.set_aside.values()],
        corrections=[
            Correction(
                ruling.action,
                ruling.question,
                offers[ruling.id].proposed.row if ruling.id in offers else None,
                ruling.row,
                ruling.reason or ruling.amendment,
            )
            for ruling in state.rulings
            if ruling.action != "confirm"
        ],
        aliases=state.history.aliases,
        unconsidered=state.unconsidered,
        comment=comment,
        previous=[row.row for row in card.rows] if comment else (),
    )
