"""An earlier review's rows, with the model's judgement of only what another outcome changes."""

from collections.abc import Iterator, Sequence

from ...cards.questions import ScreenQuestion
from ...cards.rows import AsideRow, CauseRow, Effect, Proposed, Row
from ...cards.screened import ScreenRow
from ...study.shortlist import index_of
from . import replies
from .interview import Interview
from .screen_rows import role_by_effects
from .uses import as_follow_up

_BY_EFFECTS = ("confounder", "outcome_cause", "exposure_cause", "unrelated")
_MOST_COLUMNS = 12
_JUDGED = "The model judged how it bears on this outcome. The rest is the earlier review's."


def propose_for_outcome(interview: Interview) -> list[Proposed]:
    brief, spell = interview.brief, interview.spell
    rows = [each.row for each in brief.carried]
    variables = [row for row in rows if isinstance(row, ScreenRow) and _rests_on_outcome(row)]
    causes = {name: _about(row) for row in reversed(rows) if (name := _cause(row))}
    is_screen = isinstance(brief.question, ScreenQuestion)
    if not (variables or causes or is_screen):
        return [*brief.carried]

    def check(reply: replies.Rejudged) -> None:
        named = {spell(each.name) for each in reply.variables}
        replies.require_all("variables", [spell(row.name) for row in variables], named)
        replies.require_all("causes", [*map(spell, causes)], {spell(c.cause) for c in reply.causes})

    reply = interview.ask(
        "another_outcome",
        replies.Rejudged,
        check=check,
        earlier_outcome=brief.earlier_outcome,
        carried_screen=is_screen,
        to_judge=[*map(_about, variables), *causes.values()],
    )
    effects = {spell(each.name): each for each in reply.variables}
    biases = {spell(each.cause): each for each in reply.causes}

    def judged(each: Proposed) -> Proposed:
        row = each.row
        if isinstance(row, ScreenRow) and row in variables:
            row = _with_effect(row, effects[spell(row.name)])
        elif isinstance(row, CauseRow | AsideRow):
            row = _with_bias(row, biases[spell(_cause(row))], brief.study.outcome)
        return each if row is each.row else Proposed(row=row, notes=(_JUDGED, *each.notes[1:]))

    proposed = [*map(judged, brief.carried)]
    return [*_with_outcome(interview, proposed, reply)] if is_screen else proposed


def _rests_on_outcome(row: ScreenRow) -> bool:
    is_only_restricted = row.use == "restrict" and not row.why_exposure
    return (row.role in _BY_EFFECTS or row.doubtful) and not is_only_restricted


def _cause(row: Row) -> str:
    return row.cause if isinstance(row, AsideRow) else row.headline * isinstance(row, CauseRow)


def _about(row: Row) -> dict[str, object]:
    if isinstance(row, ScreenRow):
        columns = row.columns[:_MOST_COLUMNS]
        return {"variable": row.name, "meaning": row.meaning, "columns": columns}
    about: dict[str, object] = {"unmeasured cause": _cause(row)}
    if isinstance(row, CauseRow):
        about |= {"meaning": row.variable.meaning, "effects": [e.why for e in row.effects if e.why]}
    return about


def _with_effect(row: ScreenRow, said: replies.OnOutcome) -> ScreenRow:
    """What is stratified or matched on stays in, whatever it affects."""
    changes = said.model_dump(exclude={"name"})
    if row.role in _BY_EFFECTS and row.use == "adjust":
        on_exposure = row.role in ("confounder", "exposure_cause")
        role = role_by_effects(on_exposure, said.on_outcome != "no")
        changes |= {} if role == row.role else {"role": role, "doubtful": False, "reason": ""}
    return row.model_copy(update=changes)


def _with_bias(row: CauseRow | AsideRow, said: replies.Remaining, outcome: str) -> Row:
    if isinstance(row, AsideRow):
        return row.model_copy(update=said.model_dump(include={"strength", "direction", "reason"}))
    new = Effect(on=outcome, why=said.why_outcome)
    return row.model_copy(
        update={"effects": (*(new if e.on == outcome else e for e in row.effects),)}
    )


def _with_outcome(
    interview: Interview, proposed: Sequence[Proposed], reply: replies.Rejudged
) -> Iterator[Proposed]:
    """The new outcome's columns leave the rows that they were on. Scripts keep their numbering."""
    index, is_brief = index_of(interview.codebook), interview.brief.is_brief

    def known(names: Sequence[str]) -> tuple[str, ...]:
        return index.known(names) if is_brief else ()

    screened = [each.row for each in proposed if isinstance(each.row, ScreenRow)]
    of_exposure = {column for row in screened if row.role == "exposure" for column in row.columns}
    columns = tuple(c for c in known(reply.outcome_columns) if c not in of_exposure)
    if columns:
        by_name = (column for row in screened if row.role == "outcome" for column in row.columns)
        columns = tuple(dict.fromkeys((*columns, *by_name)))
        name = f"the outcome ({columns[0]})"
        yield Proposed(row=ScreenRow(name=name, columns=columns, role="outcome"))
    if follow_up := as_follow_up(known(reply.follow_up), reply.follow_up):
        yield follow_up
    for each in proposed:
        if not (isinstance(each.row, ScreenRow) and each.row.columns):
            yield each
        elif left := tuple(column for column in each.row.columns if column not in columns):
            yield each.model_copy(update={"row": each.row.model_copy(update={"columns": left})})
