"""The question as it was framed, and the warnings about the design that came with it."""

from collections.abc import Iterator
from typing import Literal

from ...cards.rows import FrameRow, WarningRow
from ...review.history import Ruling
from ...review.state import State
from .credit import Credits, ground
from .matching import find_column, infer_column
from .records import Estimand, Limitation

_PARTS = (
    "exposure", "outcome", "comparator", "effect_measure", "population", "time_zero", "window"
)  # fmt: skip


def describe_estimand(state: State, default_window: str) -> Estimand:
    """`default_window` is the plan's, which overrules the frame's."""
    framing, frame = _framing(state), state.frame or FrameRow(exposure="", outcome="")
    exposure, is_exposure_inferred = _column(state, "exposure")
    outcome, is_outcome_inferred = _column(state, "outcome")
    inferred = {"exposure": is_exposure_inferred, "outcome": is_outcome_inferred}
    proposed = _proposed_parts(state, framing) if framing and framing.source else ()
    return Estimand(
        exposure_short=frame.exposure_short.strip(),
        outcome_short=frame.outcome_short.strip(),
        comparator=frame.comparator,
        effect_measure=frame.effect_measure,
        exposure_column=exposure,
        outcome_column=outcome,
        inferred=tuple(end for end, is_inferred in inferred.items() if is_inferred),
        default_window=default_window or frame.window,
        proposed=tuple(part for part in proposed if not (part == "window" and default_window)),
        proposed_by=framing.source if framing else None,
        ground=ground(framing) if framing else None,
    )


def _column(state: State, end: Literal["exposure", "outcome"]) -> tuple[str, bool]:
    """The column of one end, if it has one, and whether that is only inferred from a label."""
    study, name = state.study, getattr(state.study, end)
    known = find_column(study, name) or find_column(study, state.history.aliases.get(name, name))
    if known:
        return known, False
    if screened := state.coverage.columns_of(end):
        return screened[0], False
    # A column that an answer has given another role is no candidate.
    inferred = infer_column(name, study.codebook)
    return (inferred, True) if inferred in state.coverage.unconsidered else ("", False)


def _proposed_parts(state: State, framing: Ruling) -> Iterator[str]:
    """Not those that the proposer copied from the user's study, nor those that were edited."""
    given, stated = dict(state.history.study), dict(framing.row)
    for part in _PARTS:
        if stated[part] and stated[part] != given.get(part) and part not in framing.changed:
            yield "assessment window" if part == "window" else part.replace("_", " ")


def list_limitations(state: State, credits: Credits) -> Iterator[Limitation]:
    for ruling in state.accepted:
        if isinstance(row := ruling.row, WarningRow) and (why := credits.quote(ruling, row.reason)):
            title = credits.quote(ruling, row.title)
            yield Limitation(title=title, text=why, confirmed=True, ground=ground(ruling))
    # Before reviews had screens, a model was asked to put its warnings in the frame's reason.
    framing = _framing(state)
    if framing and isinstance(framing.row, FrameRow):
        remark = credits.quote(framing, framing.row.reason)
        is_old = not state.history.start.settings.screens
        if remark and remark.author.kind != "diagram" and (is_old or not framing.source):
            yield Limitation(text=remark, confirmed=False, ground=ground(framing))


def _framing(state: State) -> Ruling | None:
    return next((r for r in reversed(state.accepted) if isinstance(r.row, FrameRow)), None)
