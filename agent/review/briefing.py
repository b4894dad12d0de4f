"""What a proposer is told about a card."""

from ..cards.questions import EvidenceQuestion, QueriesQuestion
from ..cards.rows import Row
from ..proposers.base import Brief, Correction
from ..study.study import Column
from .current import Card
from .history import Ruling
from .kinds import headline, kind_of
from .state import State

_LEFT_OUT = ("covered", "outcome_cause", "exposure_cause", "consequence", "collider", "unrelated")


def brief(state: State, card: Card, comment: str = "") -> Brief:
    def proposed_row(ruling: Ruling) -> Row | None:
        offer = state.history.offers.get(ruling.id)
        return offer.proposed.row if offer else None

    placed = state.placements if state.settings.screens else []
    roles = {each.name: each.role for each in placed}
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
            if not isinstance(ruling.question, EvidenceQuestion | QueriesQuestion)
        ],
        aliases=state.history.aliases,
        unconsidered=[
            Column(name=name, label=state.coverage.subjects[name])
            for name in state.coverage.unconsidered
        ],
        left_out={name: role for name, role in roles.items() if role in _LEFT_OUT},
        end_columns=state.coverage.end_columns,
        drawn_columns={
            name: c for c, name in state.coverage.drawn_as.items() if c in state.columns
        },
        chosen=sorted(state.result.working_set),
        is_first=not any(kind_of(asked).pairs for asked in state.history.cards),
        wants_all=state.settings.find == "all",
        comment=comment,
        previous=[row.headline for row in card.rows] if comment else (),
    )
