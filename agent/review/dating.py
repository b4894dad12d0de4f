"""Applying the timeline to proposed rows. Code does this, whatever the proposer made of it."""

from collections.abc import Iterable, Iterator
from itertools import count

from ..cards.names import fold, take_first_free
from ..cards.rows import AsideRow, Proposed, Row, VettingRow
from ..cards.screened import ScreenRow
from ..cards.stated import RECORDED, When
from ..cards.variables import Variable
from ..cards.wording import listing
from .state import State
from .timeline import columns_of

_PART = {"before": "earlier", "same": "at the same time", "after": "later", None: "other"}


def apply_timeline(state: State, proposals: Iterable[Proposed]) -> list[Proposed]:
    """No row that comes back doubts a column from before the exposure, or adds a later one."""
    proposals, timeline = list(proposals), state.history.timeline
    if not timeline.when:
        return proposals
    taken = {fold(name) for name in (*state.names, *(each.row.headline for each in proposals))}
    dated: list[Proposed] = []
    for each in proposals:
        if isinstance(each.row, ScreenRow):
            dated += _screened(state, each, each.row, taken)
        elif isinstance(each.row, VettingRow):
            dated += _vetted(state, each, each.row)
        else:
            dated.append(_without_later(state, each))
    return [
        each.model_copy(update={"recorded": tuple(timeline.of(columns_of(each.row)).items())})
        for each in dated
    ]


def _screened(
    state: State, proposed: Proposed, row: ScreenRow, taken: set[str]
) -> Iterator[Proposed]:
    """A row whose place rests on order is split, if the timeline treats its columns differently."""
    rests_on_order = row.included or row.doubtful or row.role in ("consequence", "later")
    if not (row.columns and rests_on_order):
        yield proposed
        return
    parts: dict[tuple[str, bool], list[str]] = {}
    times = state.history.timeline.when
    for column in row.columns:
        when = times.get(column)
        treatment = _dated(row, when).placing, row.included and when == "same"
        parts.setdefault(treatment, []).append(column)
    for columns in parts.values():
        when = times.get(columns[0])
        which = _PART[when if {*map(times.get, columns)} == {when} else None]
        name = row.name if len(parts) == 1 else _unused(f"{row.name} ({which})", taken)
        part = row.model_copy(update={"name": name, "columns": tuple(columns)})
        if part.restricted not in ("", *columns):
            part = part.model_copy(update={"use": "adjust", "keep": (), "restricted": ""})
        dated, notes = _dated(part, when), proposed.notes
        if when and dated.role != part.role:
            notes += (f"It was proposed as {part.placing}. The timeline has it {RECORDED[when]}.",)
        yield proposed.model_copy(update={"row": dated, "notes": notes})


def _unused(name: str, taken: set[str]) -> str:
    names = (name if number == 1 else f"{name} {number}" for number in count(1))
    return take_first_free(names, taken)


def _dated(row: ScreenRow, when: When | None) -> ScreenRow:
    if when == "after":
        return row.moved_to("later" if row.included else row.role)
    if when != "before":
        return row
    if row.included:
        return row.moved_to(row.role)
    # A proposer that took it for a consequence may not have weighed its effects.
    if row.on_outcome == "no" and row.why_outcome:
        return row.moved_to("unrelated" if row.on_exposure == "no" else "exposure_cause")
    is_idle = row.on_exposure == "no" and row.why_exposure
    return row.moved_to("outcome_cause" if is_idle else "confounder")


def _vetted(state: State, proposed: Proposed, row: VettingRow) -> Iterator[Proposed]:
    if not says_affected_though_before(state, row):
        yield proposed
    elif not proposed.second_look:
        unaffected = VettingRow(variable=row.variable.model_copy(update={"timing": "before"}))
        note = f"It was proposed as affected. The timeline has it {RECORDED['before']}."
        yield proposed.model_copy(update={"row": unaffected, "notes": (*proposed.notes, note)})


def says_affected_though_before(state: State, row: Row) -> bool:
    timeline, account = state.history.timeline, state.account
    if not (isinstance(row, VettingRow) and row.variable.timing == "after"):
        return False
    known = account.concepts.get(row.variable.name)
    return timeline.is_before(row.variable.columns or (known.columns if known else ()))


def later_columns(state: State, columns: Iterable[str]) -> list[str]:
    """Those recorded after the exposure began, unless a reviewer has put them in already."""
    later = state.history.timeline.having("after", columns)
    return [column for column in later if not state.account.is_measuring(column)]


def _without_later(state: State, proposed: Proposed) -> Proposed:
    if not (later := later_columns(state, columns_of(proposed.row))):
        return proposed

    def in_time(variable: Variable) -> Variable:
        columns = tuple(column for column in variable.columns if column not in later)
        if variable.measured != "yes" or columns == variable.columns:
            return variable
        return variable.model_copy(
            update={"columns": columns, "measured": "yes" if columns else "no"}
        )

    row = proposed.row.map_variables(in_time)
    if isinstance(row, AsideRow):
        row = row.model_copy(
            update={"proxies": tuple(v for v in row.proxies if v.measured == "yes")}
        )
    note = f"Left off this row, as {RECORDED['after']}: {listing(later)}. To use one, edit the row."
    return proposed.model_copy(update={"row": row, "notes": (*proposed.notes, note)})
