"""The account of every variable as a table. Those that share a row share a line."""

from collections.abc import Sequence
from dataclasses import replace

from ..cards.questions import ScreenQuestion, is_about
from ..cards.screened import ROLES, ScreenRow
from ..review.current import Card, build_card, decided
from ..review.kinds import kind_of
from ..review.roles import Placement
from ..review.state import State
from .card_table import row_line
from .table import Group, Line, Table, View

_ROLES = ROLES | {"proxy": "a proxy", "unscreened": ""}
_GROUPS = (
    Group(
        "doubtful",
        "In doubt",
        "Each is in the set or out, as marked. A sensitivity analysis tries the other side.",
    ),
    Group("in", "In the set"),
    Group(
        "out",
        "Left out",
        "Out confirms an exclusion, and in overturns it.",
        "Confirm the rest as out",
    ),
    Group("suspects", "Left out, with no column", "The usual sources of confounding."),
    Group("ends", "Exposure and outcome"),
    Group("unscreened", "Not screened"),
)


def variables_table(state: State, card: Card | None, view: View) -> Table:
    screens = [asked for asked in state.history.cards if isinstance(asked, ScreenQuestion)]
    screened = {
        item.id: row_line(state, kind_of(screen), item)
        for screen in screens
        if is_about(screen, state.ends)
        for item in build_card(state, screen).rows
    }
    on_card = _awaiting(state, card)
    lines = []
    for first, names in _by_row(state.placements):
        line = _line(state, first, names)
        if row := screened.get(first.row_id):
            line = replace(
                row, group=line.group, columns=names, status=line.status, reasons=line.reasons
            )
        elif card and first.role == "unscreened" and first.name in on_card:
            line = replace(line, status=f"waiting on card {card.number}")
        elif screens and first.role == "unscreened":
            line = replace(line, key=f"@{first.name}", takes_role=True)
        lines.append(line)
    lines += [replace(line, group="suspects") for line in screened.values() if _is_suspect(line)]
    return Table(lines, _GROUPS, state.coverage.subjects, view)


def _is_suspect(line: Line) -> bool:
    """An exclusion that no variable stands for, and so is not among those placed."""
    return bool(line.item and isinstance(line.item.row, ScreenRow) and line.item.row.suspect)


def _by_row(placements: Sequence[Placement]) -> list[tuple[Placement, list[str]]]:
    rows: dict[tuple[str, str, str], tuple[Placement, list[str]]] = {}
    for each in placements:
        key = each.row_id, each.concept or each.name, each.role
        rows.setdefault(key, (each, []))[1].append(each.name)
    return list(rows.values())


def _awaiting(state: State, card: Card | None) -> set[str]:
    """The variables on rows of the current card that have yet to be decided."""
    rows = [item for item in card.rows if item.pending] if card else []
    subjects_of = state.coverage.subjects_of
    return {name for item in rows for name in subjects_of(item.headline, (*item.cells.columns,))}


def _line(state: State, placed: Placement, names: list[str]) -> Line:
    status = _ROLES[placed.role]
    if placed.doubtful:
        status = f"{'in' if placed.in_set else 'out'}: {status}"
    is_unscreened = placed.role == "unscreened"
    return Line(
        name=placed.concept or placed.name,
        group=_group(placed),
        item=decided(state, placed.ruling) if placed.ruling else None,
        is_decided=placed.ruling is not None,
        columns=names,
        status=status,
        reasons=[state.coverage.subjects.get(placed.name, "") if is_unscreened else placed.reason],
    )


def _group(placed: Placement) -> str:
    if placed.role in ("exposure", "outcome"):
        return "ends"
    if placed.role == "unscreened":
        return "unscreened"
    if placed.doubtful:
        return "doubtful"
    return "in" if placed.in_set else "out"
