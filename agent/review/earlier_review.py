"""What an earlier review hands on to one of another exposure or outcome."""

from collections.abc import Iterator
from pathlib import Path

from ..cards.earlier import Earlier
from ..cards.names import fold
from ..cards.rows import AsideRow, CauseRow, Effect, FrameRow, Proposed, RouteRow, Row, Source
from ..cards.screened import ScreenRow
from ..cards.variables import Variable
from ..cards.wording import ACTIONS, quote
from ..errors import InputError
from ..log.entries import Proposal
from ..study.study import Study
from .history import Ruling
from .kinds import kind_of
from .state import State


def inherit(state: State, log: Path) -> Earlier:
    """The rows that stand in `state`, which is that of `log`. No "nothing further" is one."""
    if not (state.step and state.accepted):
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
    return Earlier(source=source, exposure=exposure, outcome=outcome, rows=tuple(_rows(state)))


def inherited_study(state: State, exposure: str, outcome: str) -> Study:
    """The earlier study with another end. Its frame may be a model's words, so is only proposed."""
    ends = exposure.strip() or state.study.exposure, outcome.strip() or state.study.outcome
    if tuple(map(fold, ends)) == tuple(map(fold, state.ends)):
        raise InputError("Name another outcome or exposure than the earlier review's.")
    if fold(ends[0]) == fold(ends[1]):
        raise InputError("The exposure and the outcome must differ.")
    stated = state.history.study
    return Study(
        description=stated.description,
        codebook=stated.codebook,
        population=stated.population,
        exposure=ends[0],
        outcome=ends[1],
    )


def _rows(state: State) -> Iterator[Proposed]:
    accepted = [ruling for ruling in state.accepted if state.coverage.is_current(ruling)]
    for ruling in accepted:
        if isinstance(ruling.row, FrameRow) and ruling.row is state.frame:
            yield _credited(ruling.row, ruling)
    for name, variable in state.variables.items():
        naming = [r for r in accepted if any(v.name == name for v in r.row.variables)]
        if naming and variable.timing != "after":
            yield from _describing(state, variable, naming)
    for ruling in accepted:
        row = ruling.row
        if isinstance(row, ScreenRow) and not (row.included or row.suspect):
            yield _credited(row, ruling)
        if isinstance(row, AsideRow | RouteRow):
            cause = kind_of(ruling.question).cause_of(row)
            row = row.map_variables(lambda v: state.variables.get(v.name, v))
            yield _credited(row.model_copy(update={"cause": cause}), ruling)
    for offer in state.coverage.undecided_exclusions:
        if isinstance(row := offer.proposed.row, ScreenRow) and not row.suspect:
            yield Proposed(row=row, notes=(f"Earlier, {_proposed(offer.source)}; nobody decided.",))


def _describing(state: State, variable: Variable, naming: list[Ruling]) -> Iterator[Proposed]:
    """A measured cause as a row of a screen, whatever card it was on. Another as a cause."""
    causes = [ruling for ruling in naming if isinstance(ruling.row, ScreenRow | CauseRow)]
    if not causes:
        return  # A mediator or a proxy comes with the cause that it stands in for.
    ruling, row = causes[0], causes[0].row
    if variable.measured != "yes":
        if isinstance(row, ScreenRow):  # It has lost its columns since it was screened.
            reasons = zip(state.ends, (row.why_exposure, row.why_outcome), strict=True)
            effects = tuple(Effect(on=end, why=why) for end, why in reasons)
            row = CauseRow(variable=variable, effects=effects)
        yield _credited(row.model_copy(update={"variable": variable}), ruling)
        return
    subjects = state.coverage.subjects_of(variable.name, variable.columns)
    columns = tuple(subject for subject in subjects if subject in state.columns)
    if isinstance(row, CauseRow):
        whys = {effect.on: effect.why for effect in row.effects}
        exposure, outcome = state.ends
        row = ScreenRow(
            name=variable.name,
            role="confounder",
            order="before" if variable.timing == "before" else "unknown",
            why_exposure=whys.get(exposure, ""),
            why_outcome=whys.get(outcome, ""),
        )
    yield _credited(
        row.model_copy(update={"meaning": variable.meaning, "columns": columns}), ruling
    )


def _credited(row: Row, ruling: Ruling) -> Proposed:
    by = ruling.by
    decider = {"person": by.name, "script": f"the script {quote(by.name)}"}.get(by.kind, "a draft")
    decision = f"{ACTIONS[ruling.action]} by {decider}"
    story = f"{_proposed(ruling.source)}; {decision}" if ruling.source else decision
    return Proposed(row=row, notes=(f"Earlier, as row {ruling.id}: {story}.",))


def _proposed(source: Source) -> str:
    return f"proposed by the {source.kind} {quote(source.name)}"
