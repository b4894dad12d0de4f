"""The tables of a card and of the Variables page, and the forms for a reviewer's own rows."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ..cards.questions import CARRIED_ROUND, FrameQuestion
from ..cards.screened import ROLES
from ..review.agenda import behind
from ..review.card import Card, CardRow, build_card
from ..review.rules.fitting import ROWS
from ..review.state import State
from ..review.table import account_lines, card_lines
from ..review.views import CardView, view_of
from ..review.views.base import Blank
from ..review.views.screen import SETTLING
from .choices import Choice
from .table import TIMES, Group, Table, View

OUT_ROLES = {
    role: words for role, words in ROLES.items() if role not in ("confounder", "excluded", "later")
}

_DOUBTFUL = Group(
    "doubtful",
    "In doubt",
    f"{SETTLING} Yes is in, and no is out. Unsure leaves it where it is, marked as in doubt.",
    "Leave the rest in doubt",
)
_DIFFERS = Group(
    "differs",
    "What differs",
    "These are new, or differ from the earlier review. Each says where it is proposed to go.",
    "Accept these as proposed",
)
_IN = Group("in", "In", accept="Accept the rest as in")
_OUT = Group("out", "Out", accept="Accept the rest as out")
_UNSORTED = Group(
    "unsorted",
    "To sort",
    "Nothing is proposed for these. Done, at the foot, leaves any unsorted.",
    "Leave the rest out",
)
_OF_THE_TIMELINE = (
    Group("in", "Timeline", "When was each group recorded?", "Accept the rest as proposed"),
    Group("unsorted", "Not yet in the timeline", "When was each group recorded?"),
    Group("doubtful", "Unsure"),
    Group("out", "Withdrawn"),
)
_NO_HURRY = "These can also be decided later, under Variables."
_MEANWHILE = "You can sort these while you wait. Your choices are kept when the proposal comes."
_OF_VARIABLES = (
    Group(
        "doubtful",
        "In doubt",
        "Each is in the set or out, as marked. The report says that it is in doubt.",
    ),
    Group("in", "In the set"),
    Group(
        "out",
        "Left out",
        "Out confirms an exclusion, and in overturns it.",
        "Confirm the rest as out",
    ),
    Group("fixed", "Held fixed", "Everyone compared is alike in these. They are not in the set."),
    Group("suspects", "Usual sources of confounding", "No column stands for these by name."),
    Group("ends", "Exposure and outcome"),
    Group("unscreened", "Not screened"),
)


def card_table(
    state: State, card: Card, view: View, waiting: bool, ticked: Collection[str]
) -> Table:
    """`ticked` are the keys of the choices that are not yet saved."""
    if card.question.kind == "frame":
        dated = [line for line in card_lines(state, card) if line.is_dating]
        return Table(dated, _OF_THE_TIMELINE, state, view, ticked, TIMES)
    lines = [
        line
        for line in card_lines(state, card)
        if line.item is None or (card.is_table and line.item.cells.status)
    ]
    if card.is_reopened and not view.q:
        lines = [line for line in lines if line.is_open]
    out = replace(_OUT, note=_NO_HURRY) if card.question.kind == "screen" else _OUT
    unsorted = replace(_UNSORTED, note=_MEANWHILE, accept="") if waiting else _UNSORTED
    return Table(lines, [_DIFFERS, _DOUBTFUL, _IN, out, unsorted], state, view, ticked)


def variables_table(state: State, card: Card | None, view: View, ticked: Collection[str]) -> Table:
    return Table(account_lines(state, card), _OF_VARIABLES, state, view, ticked)


def where_ticked(
    state: State, card: Card | None, second: bool, choices: Sequence[Choice]
) -> dict[tuple[str, str], list[Choice]]:
    """Choices by the label and path of the page that shows them, which are empty if none does."""
    if second:
        return {("Second review", ""): list(choices)}
    pages = {
        ("Variables", "/variables"): variables_table(state, card, View(), ()),
        ("Study", "/study"): card_table(
            state.first, build_card(state.first, FrameQuestion()), View(), False, ()
        ),
    }
    if card:
        pages = {(f"card {card.number}", ""): card_table(state, card, View(), False, ())} | pages
    places: dict[tuple[str, str], list[Choice]] = {}
    for choice in choices:
        place = next((name for name, table in pages.items() if choice.key in table.keys), ("", ""))
        places.setdefault(place, []).append(choice)
    return places


def urgent_notes(state: State, item: CardRow) -> list[str]:
    """An earlier review puts much the same notes on every row, and the card has said them once."""
    offer = state.history.offers.get(item.id)
    is_carried = getattr(item.question, "round", None) == CARRIED_ROUND or (
        offer and offer.source.kind == "review" and item.row.kind != "frame"
    )
    routine = offer.proposed.notes if is_carried and offer else ()
    return [note for note in item.notes if note not in routine]


def own_forms(state: State, card: Card) -> Iterator[tuple[CardView, Blank]]:
    """The card's blanks, each with the card that it answers. A screen keeps its causes."""
    cut = behind(state, card.question)
    for blank in card.view.blanks(state):
        stays = blank.row.kind not in ROWS["causes"] or (blank.row.kind, card.question.kind) == (
            "cause",
            "screen",
        )
        yield view_of(cut) if cut and not stays else card.view, blank
