"""What an earlier review hands on to one of another exposure or outcome."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..cards.earlier import Earlier
from ..cards.names import fold
from ..cards.people import Words
from ..cards.planned import EVERY_COVARIATE, WindowRow
from ..cards.questions import cause_of
from ..cards.rows import (
    AsideRow,
    CauseRow,
    Effect,
    FrameRow,
    Proposed,
    RouteRow,
    Row,
    Source,
    WarningRow,
)
from ..cards.screened import ScreenRow
from ..cards.stated import SelectionRow, StudyRow
from ..cards.uses import CodingRow, SubgroupRow
from ..cards.wording import ACTIONS, quote
from ..errors import InputError
from ..log.entries import Proposal
from ..study.study import Study
from .account.records import ENDS, Concept
from .account.roles import WORDS
from .authors import Authors, prose_of
from .history import Ruling
from .plan import planned
from .state import State


def inherit(state: State, log: Path, in_brief: bool = False) -> Earlier:
    """The rows that stand in `state`, which is that of `log`. No "nothing further" is one."""
    if not (state.step and state.history.accepted):
        raise InputError(f"{log} has no answers to start from.")
    sources = [entry.event.source for entry in state.entries if isinstance(entry.event, Proposal)]
    models = (name for source in sources for name in source.writing_models)
    source = Source(
        kind="review",
        name=log.name.encode(errors="replace").decode(),
        hash=state.entries[-1].hash,
        models=tuple(dict.fromkeys(models)),
    )
    exposure, outcome = state.ends
    rows = tuple(_rows(state, in_brief))
    return Earlier(
        source=source,
        exposure=exposure,
        outcome=outcome,
        rows=rows,
        words=tuple(_words(state, rows)),
        censoring=state.history.selection.censoring,
        in_brief=in_brief,
    )


def _words(state: State, rows: Sequence[Proposed]) -> Iterator[Words]:
    """Of two with the same text, a model's stands: its words never become a person's."""
    traced = (each for row in Authors(state).rows.values() for each in row.values())
    reasons = (Words(text=ruling.own_reason, author=ruling.by) for ruling in state.rulings)
    ordered = sorted((*reasons, *traced), key=lambda each: each.author.kind == "model")
    known = {each.text: each for each in ordered}
    texts = dict.fromkeys(text for each in rows for _, text in prose_of(each.row))
    return (known[text] for text in texts if text in known)


def inherited_study(state: State, exposure: str, outcome: str) -> Study:
    """The earlier study with another end. Its frame may be a model's words, so is only proposed."""
    ends = exposure.strip() or state.study.exposure, outcome.strip() or state.study.outcome
    if tuple(map(fold, ends)) == tuple(map(fold, state.ends)):
        raise InputError("Name another outcome or exposure than the earlier review's.")
    if fold(ends[0]) == fold(ends[1]):
        raise InputError("The exposure and the outcome must differ.")
    stated = state.history.stated
    dated = {"before", "after"} if fold(ends[0]) == fold(state.study.exposure) else set()
    return Study(
        description=stated.description,
        codebook=stated.codebook,
        population=stated.population,
        exposure=ends[0],
        outcome=ends[1],
        **stated.model_dump(include={"notes", *dated}),
    )


def _of_the_study(state: State) -> Iterator[Proposed]:
    history, plan = state.history, planned(state)
    windows = {r.row.name: r.row.window for r in plan if isinstance(r.row, WindowRow)}
    default = {"window": windows[EVERY_COVARIATE]} if EVERY_COVARIATE in windows else {}
    if history.framing:
        yield _credited(history.framing.row.model_copy(update=default), history.framing)
    elif history.fixed or any(isinstance(ruling.row, StudyRow) for ruling in history.accepted):
        stated = state.study.model_dump(include=set(FrameRow.model_fields))
        yield Proposed(row=FrameRow.model_validate(stated | default))
    for ruling in history.accepted:
        if isinstance(ruling.row, WarningRow | StudyRow):
            yield _credited(ruling.row, ruling)
    yield from (Proposed(row=SelectionRow(name=name)) for name in history.settings.restricted)
    yield from (_credited(r.row, r) for r in plan if isinstance(r.row, SubgroupRow | CodingRow))


def _rows(state: State, in_brief: bool) -> Iterator[Proposed]:
    history, account = state.history, state.account
    yield from _of_the_study(state)
    for concept in sorted(account.concepts.values(), key=lambda each: bool(each.offer)):
        row = _as_row(state, concept) if concept.word and not concept.is_suspect else None
        if row is None and in_brief and (row := _by_its_place(state, concept)):
            yield Proposed(row=row, notes=(f"Earlier, it was {WORDS[concept.role]}.",))
        elif row and (word := concept.word):
            if isinstance(word, Ruling):
                yield _credited(row, word, *["It was then ruled out."] * concept.is_ruled_out)
            else:
                note = f"Earlier, {_proposed(word.source)}; nobody decided."
                yield Proposed(row=row, notes=(note,))
    for ruling in filter(history.is_current, history.accepted):
        if (
            isinstance(row := ruling.row, AsideRow | RouteRow)
            and ruling.id not in account.overruled
        ):
            row = row.map_variables(lambda v: account.variables.get(v.name, v))
            yield _credited(
                row.model_copy(update={"cause": cause_of(ruling.question, row)}), ruling
            )


def _as_row(state: State, concept: Concept) -> Row | None:
    """What is measured as a row of a screen, whatever card it was on. Another cause as a cause.

    A mediator or a proxy has none: it comes with the cause that it stands in for.
    """
    assert concept.word
    row, variable = concept.word.row, concept.variable
    columns = state.account.inventory.in_codebook(concept.columns)
    placed: dict[str, object] = {"name": concept.name, "columns": columns}
    if isinstance(row, ScreenRow) and concept.ruling:
        row = _as_decided(row, concept.ruling)
    if concept.role in ("rejected", "unsure", "merged"):
        return None
    if isinstance(row, ScreenRow) and not row.included and row.role == concept.role:
        return row.model_copy(update=placed)
    if concept.role == "consequence":
        return ScreenRow.model_validate(placed | {"role": "consequence", "order": "after"})
    if not (variable and isinstance(row, ScreenRow | CauseRow)):
        return None
    if isinstance(row, ScreenRow):
        effects = tuple(
            Effect(on=end, why=why)
            for end, why in zip(state.ends, (row.why_exposure, row.why_outcome), strict=True)
        )
    else:
        effects, whys = row.effects, {effect.on: effect.why for effect in row.effects}
        row = ScreenRow(
            name=variable.name,
            role="confounder",
            order="before" if variable.timing == "before" else "unknown",
            why_exposure=whys.get(state.study.exposure, ""),
            why_outcome=whys.get(state.study.outcome, ""),
        )
    if variable.measured != "yes":
        return CauseRow(variable=variable, effects=effects)
    return row.model_copy(update=placed | {"meaning": variable.meaning} | _use(concept))


def _as_decided(row: ScreenRow, ruling: Ruling) -> ScreenRow:
    """The reviewer's reason, in place of those for a role that they overturned."""
    is_overturned = "role" in ruling.changed
    own = ruling.reason_for_role
    changes = {"reason": own} if own and (row.doubtful or not row.included) else {}
    if is_overturned and not row.included:
        stale = {"why_exposure": "", "why_outcome": ""}
        changes |= {field: text for field, text in stale.items() if field not in ruling.changed}
        changes |= {"on_exposure": "unknown", "on_outcome": "unknown"}
    if is_overturned and row.role in ("outcome_cause", "unrelated"):
        changes |= {"on_exposure": "no", "why_exposure": own}
    if row.included and not row.why_exposure:
        changes["why_exposure"] = own
    return row.model_copy(update=changes)


def _by_its_place(state: State, concept: Concept) -> ScreenRow | None:
    """A variable that has no row to carry, such as a required one, would need a second screen."""
    columns = state.account.inventory.in_codebook(concept.columns)
    if not columns or concept.is_selection or concept.role == "proxy":
        return None
    row = ScreenRow(name=concept.name, columns=columns, role="excluded")
    if concept.role in ENDS:
        return row.model_copy(update={"name": f"the {concept.role}", "role": concept.role})
    return row.moved_to("confounder").model_copy(update=_use(concept)) if concept.in_set else row


def _use(concept: Concept) -> dict[str, object]:
    """A row of the plan may have said this since the screen."""
    if not (used := concept.used):
        return {"use": "adjust", "keep": (), "restricted": ""}
    return {"use": used.use, "keep": used.keep, "restricted": used.on}


def _credited(row: Row, ruling: Ruling, *notes: str) -> Proposed:
    by = ruling.by
    decider = {"person": by.name, "script": f"the script {quote(by.name)}"}.get(by.kind, "a draft")
    decision = f"{ACTIONS[ruling.action]} by {decider}"
    story = f"{_proposed(ruling.source)}; {decision}" if ruling.source else decision
    return Proposed(row=row, notes=(f"Earlier, as row {ruling.id}: {story}.", *notes))


def _proposed(source: Source) -> str:
    return f"proposed by the {source.kind} {quote(source.name)}"
