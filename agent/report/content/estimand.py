"""The question as it was framed, and the warnings about the design that came with it."""

from collections.abc import Iterator

from ...cards.names import fold
from ...cards.rows import FrameRow
from ...review.history import Ruling
from ...review.state import State
from ...study.study import Study
from .credit import Credits, ground
from .records import Estimand, Limitation


def describe_estimand(state: State) -> Estimand:
    study, framing = state.study, _framing(state)
    exposure, outcome = (state.history.aliases.get(name, name) for name in state.ends)
    return Estimand(
        exposure_column=find_column(study, study.exposure) or find_column(study, exposure),
        outcome_column=find_column(study, study.outcome) or find_column(study, outcome),
        proposed=tuple(_proposed_parts(state, framing)) if framing else (),
        proposed_by=framing.source if framing else None,
        ground=ground(framing) if framing else None,
    )


def _proposed_parts(state: State, framing: Ruling) -> Iterator[str]:
    """Not those that the proposer copied from the user's study, nor those that were edited."""
    given = dict(state.history.study)
    for field, text in framing.row if framing.source else ():
        if text and field in given and text != given[field] and field not in framing.changed:
            yield field.replace("_", " ")


def find_column(study: Study, name: str) -> str:
    """The one column with this name or label, or else nothing. A near match would be a guess."""
    for matches in (
        [column for column in study.codebook if column.name == name],
        [column for column in study.codebook if fold(column.name) == fold(name)],
        [column for column in study.codebook if fold(column.label) == fold(name)],
    ):
        if name and len(matches) == 1:
            return matches[0].name
    return ""


def list_limitations(state: State, credits: Credits) -> Iterator[Limitation]:
    """The frame's reason is where a model is asked to say what the epidemiologist should check."""
    framing = _framing(state)
    if framing and isinstance(framing.row, FrameRow):
        remark = credits.quote(framing, framing.row.reason)
        if remark and remark.author.kind != "diagram":
            yield Limitation(text=remark, confirmed=False, ground=ground(framing))


def _framing(state: State) -> Ruling | None:
    frames = (r for r in state.rulings if r.accepted and isinstance(r.row, FrameRow))
    return max(frames, key=lambda ruling: ruling.seq, default=None)
