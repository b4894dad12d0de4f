"""Common causes, and the second look at an answer of "nothing further"."""

from collections.abc import Sequence

from ...cards.names import fold
from ...cards.rows import CauseRow, Effect, NothingRow, Proposed, VettingRow
from ...cards.variables import Variable
from ...cards.wording import listing
from . import replies
from .interview import Interview
from .matching import to_variable
from .prompting import MAX_COLUMNS, shortlist
from .voting import pool


def propose_causes(interview: Interview, second_look: bool) -> list[Proposed]:
    answers = [interview.ask("causes", replies.Causes, n) for n in range(interview.samples)]
    search_codebook(interview, [cause for answer in answers for cause in answer.causes])
    proposed = pool([_rows(interview, answer) for answer in answers])
    if any(answer.causes for answer in answers) or not second_look:
        return proposed
    return _look_again(interview, proposed[0], answers[0].nothing_further)


def _rows(interview: Interview, answer: replies.Causes) -> list[Proposed]:
    nothing = Proposed(row=NothingRow(reason=answer.nothing_further.strip()))
    return [to_cause(interview, cause) for cause in answer.causes] or [nothing]


def _look_again(interview: Interview, nothing: Proposed, claim: str) -> list[Proposed]:
    look = interview.ask("second_look", replies.SecondLook, claim=claim)
    search_codebook(interview, look.missed)
    findings = pool([[to_cause(interview, cause) for cause in look.missed]])
    for consequence in look.consequences:
        name = interview.spell(consequence.name)
        known = interview.brief.variables.get(name, Variable(name=name))
        after = known.model_copy(update={"timing": "after"})
        findings.append(Proposed(row=VettingRow(variable=after, reason=consequence.why)))
    argued = f"The model's second look argued: {look.strongest_case}"
    return [
        *(finding.model_copy(update={"second_look": True}) for finding in findings),
        nothing.model_copy(update={"notes": (*nothing.notes, argued)}),
    ]


def to_cause(interview: Interview, cause: replies.Cause, given: Sequence[str] = ()) -> Proposed:
    """It may affect `given`, which by default is what the question holds fixed."""
    variable, notes = to_variable(cause, interview.codebook)
    given = given or getattr(interview.brief.question, "given", ())
    effects = {interview.spell(effect.on): effect.why for effect in cause.effects}
    if strangers := [name for name in effects if name not in given]:
        notes.append(f"The model also said that it affects {listing(strangers)}.")
    left_out = [column for column in variable.columns if column in interview.brief.left_out]
    if left_out and variable.measured == "yes":
        notes.append(f"The screen left out {listing(left_out)}.")
    kept = tuple(Effect(on=on, why=why) for on, why in effects.items() if on in given)
    return Proposed(row=CauseRow(variable=variable, effects=kept), notes=tuple(notes))


def search_codebook(interview: Interview, concepts: Sequence[replies.Concept]) -> None:
    """Look again, by name, for the concepts that were missing from a shortlist."""
    missing = [concept for concept in concepts if concept.measured != "yes"]
    if not missing or len(interview.codebook) <= MAX_COLUMNS:
        return
    topics = [text for concept in missing for text in (concept.name, concept.meaning)]
    wanted = {concept.name: concept.meaning for concept in missing}
    columns = shortlist(interview.brief, topics)
    answer = interview.ask("match", replies.Matches, columns=columns, concepts=wanted)
    matches = {fold(match.name): match for match in answer.matches if match.columns}
    for concept in missing:
        if match := matches.get(fold(concept.name)):
            concept.measured, concept.columns = match.measured, match.columns
