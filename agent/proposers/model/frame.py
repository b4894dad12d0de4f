"""The study's card: the frame, warnings about the design, and when each group was recorded."""

from ...cards.names import fold
from ...cards.rows import FrameRow, Proposed, Row, WarningRow
from ...cards.stated import CaseControlRow, SelectionRow, TimelineRow
from . import replies
from .interview import Interview

_MOST_SHOWN = 25
"""Of a group's columns."""


def propose_frame(interview: Interview) -> list[Proposed]:
    """What the user stated stands, whatever the model says."""
    study, groups = interview.brief.study, interview.brief.groups
    stated = study.model_dump(include=set(replies.Frame.model_fields), exclude_defaults=True)
    columns = {fold(column.name) for column in study.codebook}
    shown = [
        {"group": each.name, "size": len(each.columns), "variables": each.columns[:_MOST_SHOWN]}
        for each in groups
    ]
    reply = interview.ask("frame", replies.DatedFrame if groups else replies.Frame, groups=shown)
    rows: list[Row] = [FrameRow(**reply.model_dump(include=set(FrameRow.model_fields)) | stated)]
    rows += (WarningRow(title=each.title, reason=each.why) for each in reply.warnings)
    for each in reply.selection:
        # With a column's name, it would keep that column from being screened.
        name = f"{each.name} (selection)" if fold(each.name) in columns else each.name
        rows.append(SelectionRow(name=name, settled=each.settled, reason=each.why))
    rows += [CaseControlRow(matched_on=tuple(reply.matched_on))] * reply.case_control
    dated = {fold(each.group): each for each in getattr(reply, "timeline", ())}
    rows += (
        TimelineRow(which=(group.name,), when=said.when, reason=said.why)
        for group in groups
        if (said := dated.get(fold(group.name)))
    )
    return [Proposed(row=row) for row in rows]
