"""What a proposer is told about a card."""

from ..cards.questions import EvidenceQuestion, QueriesQuestion, ScreenQuestion, is_about
from ..cards.rows import CauseRow, Row
from ..cards.screened import ScreenRow
from ..proposers.base import Brief, Correction
from ..study.study import Column
from .card import Card
from .history import Ruling
from .state import State
from .views import headline

_LEFT_OUT = ("covered", "outcome_cause", "exposure_cause", "consequence", "collider", "unrelated")


def brief(state: State, card: Card, comment: str = "") -> Brief:
    def proposed_row(ruling: Ruling) -> Row | None:
        offer = state.history.offers.get(ruling.id)
        return offer.row if offer else None

    account, inventory = state.account, state.account.inventory
    to_screen = _to_screen(state, card)
    placed = account.columns.values() if state.settings.screens else ()
    roles = {each.name: each.public_role for each in placed if each.name not in to_screen}
    return Brief(
        study=state.study,
        question=card.question,
        text=card.text,
        variables=account.variables,
        forbidden=account.ruled_out,
        set_aside=[claim.row for claim in account.set_aside.values()],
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
            Column(name=n, label=label) for n, label in inventory.labels.items() if n in to_screen
        ],
        left_out={name: role for name, role in roles.items() if role in _LEFT_OUT},
        end_columns=[column for column in account.end_columns if column not in to_screen],
        drawn_columns={
            name: c for c, name in inventory.drawn_as.items() if c in inventory.codebook
        },
        chosen=sorted(state.result.working_set),
        is_first=not _has_had_suspects(state, card),
        wants_all=state.settings.find == "all",
        comment=comment,
        previous=[row.headline for row in card.rows] if comment else (),
    )


def _to_screen(state: State, card: Card) -> set[str]:
    """A screen that is asked again replaces its undecided rows, so their columns go back too."""
    account = state.account
    columns = set(account.unscreened)
    for offer in state.history.latest_offers(card.question):
        if isinstance(row := offer.row, ScreenRow) and offer.id not in state.history.rulings:
            listed = () if row.suspect else account.inventory.columns_of(row.name, row.columns)
            left = account.columns_left(offer, listed)
            columns.update(
                c for c in left if c not in account.columns or not account.is_measuring(c)
            )
    return columns


def _has_had_suspects(state: State, card: Card) -> bool:
    """Whether an earlier screen asked a model what the list lacks, and each cause was decided."""
    history = state.history
    for question in history.cards:
        if isinstance(question, ScreenQuestion) and is_about(question, state.ends):
            offers = [o for o in history.offers.values() if o.question == question]
            causes = (o for o in offers if isinstance(o.row, CauseRow) and o.seq == offers[-1].seq)
            is_asked = question != card.question and any(o.source.kind == "model" for o in offers)
            if is_asked and all(offer.id in history.rulings for offer in causes):
                return True
    return False
