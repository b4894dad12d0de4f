"""The study's card: the frame, warnings about the design, and when each group was recorded."""

from collections.abc import Sequence

from ...cards.names import fold
from ...cards.rows import FrameRow, Proposed, Row, WarningRow
from ...cards.stated import CaseControlRow, ListedRow, OutcomeRow, SelectionRow, TimelineRow
from ...study.shortlist import index_of
from ...study.study import Study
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
    is_guided = interview.brief.is_guided
    shape = replies.DatedFrame if groups else replies.WholeFrame if is_guided else replies.Frame
    reply = interview.ask("frame", shape, groups=shown, guided=is_guided)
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
    if is_guided and isinstance(reply, replies.WholeFrame):
        rows += (OutcomeRow(**each.model_dump()) for each in reply.secondary_outcomes)
        rows += _listed(study, reply.listed_covariates)
    return [Proposed(row=row) for row in rows]


def _listed(study: Study, said: Sequence[replies.Listed]) -> list[ListedRow]:
    """Only those whose words the description really has."""
    index, description = index_of(study.codebook), fold(study.description)
    found = {e.words: index.known(e.columns) for e in said if fold(e.words) in description}
    columns = dict.fromkeys(column for columns in found.values() for column in columns)
    others = (words for words, columns in found.items() if not columns)
    return [ListedRow(columns=(*columns,), others=(*others,))] if found else []
