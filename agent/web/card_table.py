"""A card as it is drawn: its table, the rows that stand alone, and the reviewer's own forms."""

from collections.abc import Iterator
from dataclasses import replace

from ..cards.screened import ROLES, ScreenRow
from ..review.current import Card, CardRow, card_for_own_rows
from ..review.kinds import Kind
from ..review.kinds.base import Blank
from ..review.kinds.screen import SETTLING
from ..review.state import State
from .table import Group, Line, Table, View

OUT_ROLES = {role: words for role, words in ROLES.items() if role not in ("confounder", "excluded")}

_DOUBTFUL = Group(
    "doubtful",
    "In doubt",
    f"{SETTLING} Yes is in, and no is out. Unsure leaves it where it is, marked for a "
    "sensitivity analysis.",
    "Leave the rest in doubt",
)
_IN = Group("in", "In", accept="Accept the rest as in")
_OUT = Group("out", "Out", accept="Accept the rest as out")
_UNSORTED = Group(
    "unsorted",
    "To sort",
    "Nothing is proposed for these. Done, at the foot, leaves any unsorted.",
    "Leave the rest out",
)
_NO_HURRY = "These can also be decided later, under Variables."


def card_table(state: State, card: Card, view: View, waiting: bool) -> Table:
    """Names are not offered for sorting while a proposer is at work on them."""
    kind, labels = card.kind, state.coverage.subjects
    lines = [
        row_line(state, kind, item) for item in card.rows if card.is_table and item.cells.status
    ]
    if card.unsorted and not waiting:
        takes_role = isinstance(kind.own_row(state, card.unsorted[0]), ScreenRow)
        lines += [
            Line(
                name, "unsorted", f"@{name}", reasons=[labels.get(name, "")], takes_role=takes_role
            )
            for name in card.unsorted
        ]
    is_screen = any(line.takes_role for line in lines)
    groups = [_DOUBTFUL, _IN, replace(_OUT, note=_NO_HURRY) if is_screen else _OUT, _UNSORTED]
    return Table(lines, groups, labels, view)


def row_line(state: State, kind: Kind, item: CardRow) -> Line:
    is_rejected = item.ruling and item.ruling.action == "reject"
    return Line(
        name=item.headline,
        group="out" if is_rejected else item.group,
        key=item.id,
        item=item,
        is_decided=item.ruling is not None,
        columns=item.cells.columns,
        order=item.cells.order,
        status=item.short_status,
        reasons=item.cells.reasons,
        notes=_urgent_notes(state, item),
        needs_reason=kind.needs_reason(item.row, "out"),
        takes_role=isinstance(item.row, ScreenRow),
    )


def _urgent_notes(state: State, item: CardRow) -> list[str]:
    """An earlier review puts much the same notes on every row, and the card has said them once."""
    offer = state.history.offers.get(item.id)
    routine = offer.proposed.notes if offer and offer.source.kind == "review" else ()
    return [note for note in item.notes if note not in routine]


def own_forms(state: State, card: Card) -> Iterator[tuple[Kind, Blank]]:
    """The card's blanks, each with the kind of card that its row would answer."""
    behind = card_for_own_rows(state, card).kind
    for blank in card.kind.blanks(state):
        yield behind if blank.row.kind in behind.rows else card.kind, blank


def must_wait(card: Card, blank: Blank) -> bool:
    """Whether the review would refuse it for now, because of rows that are undecided."""
    kind = card.kind
    return any(item.pending and kind.must_wait(blank.row, item.row, False) for item in card.rows)
