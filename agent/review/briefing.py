"""What a proposer is told about a card."""

from ..cards.rows import Row
from ..proposers.base import Brief, Correction
from .current import Card
from .history import Ruling
from .kinds import headline
from .state import State


def brief(state: State, card: Card, comment: str = "") -> Brief:
    def proposed_row(ruling: Ruling) -> Row | None:
        offer = state.history.offers.get(ruling.id)
        return offer.proposed.row if offer else None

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
                proposed_row(ruling),
                ruling.row,
                ruling.reason or ruling.amendment,
                headline(proposed_row(ruling) or ruling.row, ruling.question),
            )
            for ruling in state.rulings
            if ruling.action != "confirm"
        ],
        aliases=state.history.aliases,
        unconsidered=state.unconsidered,
        wants_all=state.settings.find == "all",
        comment=comment,
        previous=[row.headline for row in card.rows] if comment else (),
    )
