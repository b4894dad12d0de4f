"""The study's card: the question as it was framed, its timeline, notes and limitations."""

from collections.abc import Iterator

from ...cards.rows import FrameRow, WarningRow
from ...cards.stated import NoteRow
from ...review.ending import attrition_limitations
from ...review.history import Ruling
from ...review.plan import unnamed_columns
from ...review.state import State
from .credit import Credits, ground
from .records import Dated, Estimand, Limitation, Note

_PARTS = (
    "exposure", "outcome", "comparator", "effect_measure", "population", "time_zero", "window"
)  # fmt: skip


def describe_estimand(state: State, default_window: str) -> Estimand:
    """`default_window` is the plan's, which overrules the frame's."""
    framing, frame = state.history.framing, state.frame or FrameRow(exposure="", outcome="")
    columns = state.account.end_column
    proposed = _proposed_parts(state, framing) if framing and framing.source else ()
    return Estimand(
        exposure_short=frame.exposure_short.strip(),
        outcome_short=frame.outcome_short.strip(),
        comparator=frame.comparator,
        effect_measure=frame.effect_measure,
        exposure_column=columns["exposure"].name,
        outcome_column=columns["outcome"].name,
        inferred=tuple(end for end, column in columns.items() if column.is_inferred),
        default_window=default_window or frame.window,
        proposed=tuple(part for part in proposed if not (part == "window" and default_window)),
        proposed_by=framing.source if framing else None,
        ground=ground(framing) if framing else None,
        other_outcomes=tuple(row.name for row in state.history.other_outcomes),
        unnamed=tuple(unnamed_columns(state)),
    )


def _proposed_parts(state: State, framing: Ruling) -> Iterator[str]:
    """Not those that the proposer copied from the user's study, nor those that were edited."""
    given, stated = dict(state.history.stated), dict(framing.row)
    for part in _PARTS:
        if stated[part] and stated[part] != given.get(part) and part not in framing.changed:
            yield "assessment window" if part == "window" else part.replace("_", " ")


def list_timeline(state: State, credits: Credits) -> Iterator[Dated]:
    timeline = state.history.timeline
    for each in timeline.statements:
        ruling, columns = state.history.rulings.get(each.row_id), tuple(timeline.held_by(each))
        if each.row.when != "mixed" and (columns or not state.study.codebook):
            yield Dated(
                which=each.row.which,
                when=each.row.when,
                columns=columns,
                reason=credits.quote(ruling, each.row.reason) if ruling and each.is_own else None,
                proposed_by=ruling.source if ruling and not each.is_own else None,
                ground=ground(ruling) if ruling else None,
            )


def list_notes(state: State, credits: Credits) -> Iterator[Note]:
    yield from (Note(text=text) for text in state.study.notes)
    for ruling in state.history.accepted:
        if isinstance(row := ruling.row, NoteRow):
            yield Note(text=row.text, quote=credits.quote(ruling, row.text), ground=ground(ruling))


def list_limitations(state: State, credits: Credits) -> Iterator[Limitation]:
    attrition = attrition_limitations(state)
    for ruling in state.history.accepted:
        if isinstance(row := ruling.row, WarningRow) and (why := credits.quote(ruling, row.reason)):
            title = credits.quote(ruling, row.title)
            yield Limitation(
                title=title,
                text=why,
                is_attrition=ruling in attrition,
                confirmed=True,
                ground=ground(ruling),
            )
    # Before reviews had screens, a model was asked to put its warnings in the frame's reason.
    framing = state.history.framing
    if framing and isinstance(framing.row, FrameRow):
        remark = credits.quote(framing, framing.row.reason)
        is_old = not state.history.start.settings.screens
        if remark and remark.author.kind != "diagram" and (is_old or not framing.source):
            yield Limitation(text=remark, confirmed=False, ground=ground(framing))
