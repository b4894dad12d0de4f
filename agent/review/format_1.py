"""Reading format 1's sweep of the codebook as what it is today: a screen."""

from collections.abc import Sequence
from dataclasses import replace

from ..cards.questions import SWEPT_ROUND, CausesQuestion, ScreenQuestion
from ..cards.rows import FrameRow
from ..log.entries import Called, Entry, Proposal, Rename, Start, Steer, Verdict


def in_todays_terms(entries: Sequence[Entry]) -> list[Entry]:
    """A sweep that was answered becomes a screen, and one still awaited is a request for one."""
    actions = [entry for entry in entries if not isinstance(entry.event, Called | Proposal)]
    first_format = [entry for entry in actions if entry.format == 1]
    asks = (e for e in first_format if isinstance(e.event, Steer) and e.event.settings.sweep)
    request = next(asks, None)
    is_awaited = bool(request and request is first_format[-1] and not any(map(_sweep_of, actions)))
    exposures: list[str] = []  # Each name that the exposure has had, the latest last.
    read = []
    for entry in entries:
        changes: dict[str, object] = {}
        match event := entry.event:
            case Start():
                exposures.append(event.study.exposure)
            case Rename() if event.old in exposures:
                exposures.append(event.new)
            case Steer(settings=settings) if settings.sweep:
                screens = settings.screens or int(is_awaited)
                changes["settings"] = settings.model_copy(
                    update={"sweep": False, "screens": screens}
                )
            case Verdict():
                rows = (decision.row for decision in event.decisions)
                exposures += [row.exposure for row in rows if isinstance(row, FrameRow)]
        if sweep := _sweep_of(entry):
            changes["question"] = ScreenQuestion(
                exposure=next((name for name in reversed(exposures) if name in sweep.left), ""),
                outcome="".join(sweep.right[:1]),
                given=sweep.given,
                round=SWEPT_ROUND,
            )
        read.append(replace(entry, event=event.model_copy(update=changes)) if changes else entry)
    return read


def _sweep_of(entry: Entry) -> CausesQuestion | None:
    question = entry.event.question if isinstance(entry.event, Proposal | Verdict) else None
    return question if isinstance(question, CausesQuestion) and question.sweep else None
