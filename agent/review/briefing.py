"""What a proposer is told about a card."""

from ..cards.names import fold
from ..cards.questions import EvidenceQuestion, QueriesQuestion, ScreenQuestion, is_about
from ..cards.rows import CauseRow, Row, WarningRow
from ..cards.screened import ScreenRow
from ..cards.stated import NoteRow, TimelineRow
from ..proposers.base import Brief, Correction, Known
from ..study.groups import groups_of
from ..study.study import Column
from .account.records import Placed
from .account.roles import WORDS
from .agenda import groups_to_date, to_judge_again
from .card import Card
from .history import Ruling
from .state import State
from .views import headline

_LEFT_OUT = (
    "covered", "outcome_cause", "exposure_cause", "consequence", "later", "collider", "unrelated",
    "excluded",
)  # fmt: skip


def brief(state: State, card: Card, comment: str = "") -> Brief:
    def proposed_row(ruling: Ruling) -> Row | None:
        offer = state.history.offers.get(ruling.id)
        return offer.row if offer else None

    account, inventory = state.account, state.account.inventory
    is_begun = state.history.has_fresh_offers(card.question) or card.question in state.history.cards
    reopened = to_judge_again(state, card.question) if is_begun and not comment else []
    to_screen = set(reopened) or _to_screen(state, card)
    undated = groups_to_date(state) if state.is_guided else []
    placed = account.columns.values() if state.settings.screens else ()
    roles = {each.name: _role(each) for each in placed if each.name not in to_screen}
    earlier = state.history.start.earlier
    is_same_exposure = earlier and fold(earlier.exposure) == fold(state.study.exposure)
    return Brief(
        study=state.study,
        known=known_of(state),
        recorded=state.first.history.timeline.when,
        censoring=state.history.selection.censoring,
        judged=_judged(state),
        question=card.question,
        text=card.text,
        variables=account.variables,
        forbidden=account.ruled_out,
        in_doubt=frozenset(concept.name for concept in account.doubtful),
        set_aside=[claim.row for claim in account.set_aside.values()],
        corrections=[
            Correction(
                ruling.action,
                ruling.question,
                proposed_row(ruling),
                ruling.row,
                ruling.own_reason,
                headline(proposed_row(ruling) or ruling.row, ruling.question),
            )
            for ruling in state.rulings
            if ruling.action != "confirm"
            if not isinstance(ruling.question, EvidenceQuestion | QueriesQuestion)
            if not (
                isinstance(ruling.row, TimelineRow | NoteRow) or state.history.is_reopened(ruling)
            )
        ],
        aliases=state.history.aliases,
        unconsidered=[
            inventory.codebook.get(name) or Column(name=name)
            for name in inventory.labels
            if name in to_screen
        ],
        left_out={name: role for name, role in roles.items() if role in _LEFT_OUT},
        end_columns=[column for column in account.end_columns if column not in to_screen],
        drawn_columns={
            name: c for c, name in inventory.drawn_as.items() if c in inventory.codebook
        },
        chosen=sorted(state.result.working_set),
        is_first=not (reopened or state.is_of_loss or _has_had_suspects(state, card)),
        wants_all=state.settings.find == "all",
        groups=[group for group in groups_of(state.study.codebook) if group.name in undated],
        is_guided=state.is_guided and not earlier,
        earlier_outcome=earlier.outcome if earlier and is_same_exposure else "",
        is_brief=state.history.is_brief,
        adds=bool(reopened),
        comment=comment,
        previous=[row.headline for row in card.rows] if comment else (),
    )


def known_of(state: State) -> Known:
    first_exposure = state.first.study.exposure if state.is_of_loss else ""
    state = state.first
    history, frame = state.history, state.frame
    rows = [ruling.row for ruling in history.accepted]
    dated = (each.row for each in history.timeline.statements if each.row.when != "mixed")
    return Known(
        comparator=frame.comparator if frame else "",
        effect_measure=frame.effect_measure if frame else "",
        timeline=[row.headline for row in dated],
        notes=[*state.study.notes, *(row.text for row in rows if isinstance(row, NoteRow))],
        limitations=[f"{row.title}: {row.reason}" for row in rows if isinstance(row, WarningRow)],
        held_fixed=history.fixed,
        first_exposure=first_exposure,
    )


def _judged(state: State) -> dict[str, str]:
    columns = state.first.account.columns.values() if state.is_of_loss else ()
    return {each.name: WORDS[each.role] for each in columns if each.role != "unscreened"}


def _role(column: Placed) -> str:
    """That a reviewer left a column out, or that it came late, is not to say what it is."""
    if column.role in ("excluded", "rejected"):
        return "excluded"
    return column.role if column.role == "later" else column.public_role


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
            offers = [offer for offer in offers if not offer.adds]
            causes = (o for o in offers if isinstance(o.row, CauseRow) and o.seq == offers[-1].seq)
            is_asked = question != card.question and any(o.source.kind == "model" for o in offers)
            if is_asked and all(offer.id in history.rulings for offer in causes):
                return True
    return False
