"""Matching variables to the columns of an amended codebook."""

from ...cards.questions import MeasurementQuestion
from ...cards.rows import Proposed, VettingRow
from . import replies
from .interview import Interview
from .matching import to_variable
from .prompting import shortlist


def propose_measurement(interview: Interview, question: MeasurementQuestion) -> list[Proposed]:
    """With no codebook there is nothing to match: the reviewer says what could be collected."""
    if not interview.codebook:
        return []
    brief = interview.brief
    known = [brief.variables[name] for name in question.names if name in brief.variables]
    wanted = {variable.name: variable.meaning for variable in known}

    def check(reply: replies.Matches) -> None:
        answered = {interview.spell(match.name) for match in reply.matches}
        replies.require_all("matches", list(wanted), answered)

    columns = shortlist(brief, list(filter(None, (*wanted, *wanted.values()))))
    reply = interview.ask("match", replies.Matches, columns=columns, check=check, concepts=wanted)
    matches = {interview.spell(match.name): match for match in reply.matches}
    proposed = []
    for old in known:
        found = matches[old.name].model_dump(include={"measured", "columns"})
        concept = replies.Concept.model_validate(old.model_dump() | found)
        variable, notes = to_variable(concept, interview.codebook)
        proposed.append(Proposed(row=VettingRow(variable=variable), notes=tuple(notes)))
    return proposed
