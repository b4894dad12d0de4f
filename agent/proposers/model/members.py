"""Questions about variables that are in the set already."""

from ...cards.questions import TrimQuestion
from ...cards.rows import NeedRow, Proposed, VettingRow
from . import replies
from .interview import Interview
from .matching import to_variable


def propose_vetting(interview: Interview) -> list[Proposed]:
    proposed = []
    for vetted in interview.ask("vetting", replies.Vetting).variables:
        variable, notes = to_variable(vetted, interview.codebook)
        variable = variable.model_copy(update={"measured": "yes"})  # The user has said so.
        row = VettingRow(variable=variable, reason=vetted.why)
        proposed.append(Proposed(row=row, notes=tuple(notes)))
    return proposed


def propose_needs(interview: Interview, question: TrimQuestion) -> list[Proposed]:
    """The spare ones first, since they are what a reviewer should check."""

    def check(reply: replies.Needs) -> None:
        answered = {interview.spell(member.name) for member in reply.members}
        replies.require_all("members", question.names, answered)

    members = interview.ask("trim", replies.Needs, check=check).members
    said = {interview.spell(member.name): member for member in members}
    rows = [NeedRow(name=n, need=said[n].need, reason=said[n].why) for n in question.names]
    return [Proposed(row=row) for row in sorted(rows, key=lambda row: row.need == "needed")]
