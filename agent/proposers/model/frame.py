"""The frame, and warnings about the design."""

from ...cards.rows import FrameRow, Proposed, WarningRow
from . import replies
from .interview import Interview


def propose_frame(interview: Interview) -> list[Proposed]:
    """What the user stated stands, whatever the model says."""
    study = interview.brief.study
    stated = study.model_dump(include=set(replies.Frame.model_fields), exclude_defaults=True)
    reply = interview.ask("frame", replies.Frame)
    frame = FrameRow(**reply.model_dump(exclude={"warnings"}) | stated)
    warnings = (WarningRow(title=each.title, reason=each.why) for each in reply.warnings)
    return [Proposed(row=frame), *(Proposed(row=row) for row in warnings)]
