"""Negative controls, and variables for precision. The plan's numbers are the reviewer's alone."""

from ...cards.planned import ControlRow, PrecisionRow
from ...cards.rows import Proposed
from ...cards.wording import listing
from ...study.shortlist import index_of
from . import replies
from .interview import Interview


def propose_plan(interview: Interview) -> list[Proposed]:
    reply = interview.ask("plan", replies.Plan, chosen=interview.brief.chosen)
    proposed = []
    for control in reply.controls:
        columns, notes = _match(interview, control)
        row = ControlRow(of=control.of, name=control.name, columns=columns, reason=control.why)
        proposed.append(Proposed(row=row, notes=notes))
    for cause in reply.precision:
        columns, notes = _match(interview, cause)
        addition = PrecisionRow(name=cause.name, columns=columns, reason=cause.why)
        proposed.append(Proposed(row=addition, notes=notes))
    return proposed


def _match(
    interview: Interview, named: replies.Addition
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The columns that exist, and notes on what does not."""
    if not interview.codebook:
        return (), ()
    found = {name: index_of(interview.codebook).find(name.strip()) for name in named.columns}
    columns = tuple(dict.fromkeys(column.name for column in found.values() if column))
    if invented := [name for name, column in found.items() if column is None]:
        return columns, (f"The model named {listing(invented)}, which the codebook does not have.",)
    return columns, () if columns else ("The codebook does not have it: it would be collected.",)
