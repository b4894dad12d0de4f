"""Common causes, and the second look at an answer of "nothing further"."""

from collections.abc import Sequence

from ...cards.names import fold
from ...cards.rows import Candidate, CauseRow, Effect, NothingRow, Proposed, VettingRow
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
    first = proposed[0]
    if not (isinstance(first.row, NothingRow) and second_look):
        return proposed
    return _look_again(interview, first, first.row)


def _rows(interview: Interview, answer: replies.Causes) -> list[Proposed]:
    causes, slight = _weigh(interview, answer.causes)
    if causes and slight:
        names = listing(each.name for each in slight)
        note = f"The model also named {names}, as too weak to need a row."
        causes[0] = causes[0].model_copy(update={"notes": (*causes[0].notes, note)})
    close = [_candidate(interview, c.name, c.affects, c.why) for c in answer.closest]
    nothing = NothingRow(reason=answer.nothing_further.strip(), closest=(*slight, *close))
    return causes or [Proposed(row=nothing)]


def _weigh(
    interview: Interview, causes: Sequence[replies.Weighed]
) -> tuple[list[Proposed], list[Candidate]]:
    """A weak, unmeasured cause that does not reach the exposure goes with the closing question."""
    rows, slight = [], []
    for cause in causes:
        targets = [interview.spell(effect.on) for effect in cause.effects]
        is_remote = interview.brief.study.exposure not in targets and cause.measured != "yes"
        if cause.strength == "weak" and is_remote:
            why = " ".join(effect.why for effect in cause.effects)
            slight.append(_candidate(interview, cause.name, targets, why))
        else:
            rows.append(to_cause(interview, cause))
    return rows, slight


def _candidate(interview: Interview, name: str, affects: Sequence[str], why: str) -> Candidate:
    given = getattr(interview.brief.question, "given", ())
    targets = tuple(target for target in map(interview.spell, affects) if target in given)
    return Candidate(name=name, affects=targets, why=why)


def _look_again(interview: Interview, nothing: Proposed, row: NothingRow) -> list[Proposed]:
    claim = [row.reason, *(f"{each.name}: {each.why}" for each in row.closest)]
    look = interview.ask("second_look", replies.SecondLook, claim=" ".join(claim).strip())
    search_codebook(interview, look.missed)
    missed, slight = _weigh(interview, look.missed)
    closest = {fold(each.name): each for each in (*row.closest, *slight)}
    row = row.model_copy(update={"closest": tuple(closest.values())})
    findings = pool([missed])
    for consequence in look.consequences:
        if (name := interview.spell(consequence.name)) in interview.brief.in_doubt:
            continue  # A second guess must not take the place of the investigator's answer.
        known = interview.brief.variables.get(name, Variable(name=name))
        after = known.model_copy(update={"timing": "after"})
        findings.append(Proposed(row=VettingRow(variable=after, reason=consequence.why)))
    argued = f"The model's second look argued: {look.strongest_case}"
    return [
        *(finding.model_copy(update={"second_look": True}) for finding in findings),
        nothing.model_copy(update={"row": row, "notes": (*nothing.notes, argued)}),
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
