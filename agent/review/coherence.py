"""Keeping a review's settings coherent with its study and its answers."""

from collections.abc import Sequence

from ..cards.names import Speller, respell
from ..cards.wording import listing, quote
from ..errors import InputError
from ..log.entries import Settings
from ..proposers.dag import drawn_columns, drawn_names, read_dag
from ..study.patterns import expand
from ..study.study import Study
from .account.records import ENDS
from .facts import goal_of
from .state import State
from .timeline import undatable


def settle(study: Study, settings: Settings) -> Settings:
    """`settings` with the study's own required and forbidden variables, each spelt one way."""
    both = {
        "required": (*study.required, *settings.required),
        "forbidden": (*study.forbidden, *settings.forbidden),
    }
    spell = Speller((study.exposure, study.outcome, *drawn_names(study)))
    return spell_settings(settings.model_copy(update=both), spell, study)


def spell_settings(settings: Settings, spell: Speller, study: Study) -> Settings:
    """A pattern becomes the variables that it fits, but for the exposure and the outcome."""
    settings = respell(settings, spell)
    listed = drawn_names(study) or [column.name for column in study.codebook]
    known = dict.fromkeys(name for name in listed if name not in (study.exposure, study.outcome))
    lists = {"required": settings.required, "forbidden": settings.forbidden}
    lists["restricted"] = settings.restricted
    return settings.model_copy(
        update={key: expand(filter(None, names), known) for key, names in lists.items()}
    )


def check_timeline(study: Study) -> None:
    """Raise InputError if the study's own `before` or `after` names nothing."""
    for key, which in (("before", study.before), ("after", study.after)):
        if which and (fault := undatable(study, which)):
            raise InputError(f"Under {key}, in the study file: {fault}")


def check_open(state: State, names: Sequence[str]) -> None:
    pair = frozenset(names)
    if not state.step or len(pair & state.step.graph.held) != 2:
        raise InputError("Pick two different variables from the working set, exposure and outcome.")
    if pair in state.step.graph.cleared or pair in state.step.graph.stuck:
        raise InputError(f"The pair of {listing(names)} is not open.")


def check_coherent(state: State) -> None:
    """Raise InputError rather than let a log reach a state from which it cannot go on."""
    _check_selection(state)
    for name in (*state.history.required, *state.settings.forbidden):
        if name in state.ends:
            raise InputError(
                f"{quote(name)} is the exposure or outcome: it cannot be adjusted for."
            )
    account = state.claimed
    for name in state.history.required:
        if account.variables[name].measured != "yes" and not account.concepts[name].is_lapsed:
            raise InputError(
                f"{quote(name)} cannot be both required and not fully measured. Say what measures "
                "it, or stop requiring it."
            )
    if all(state.ends):
        goal_of(state.history, account)
    if all(state.ends) and state.study.diagram:
        described = {name for name, concept in account.concepts.items() if concept.naming}

        def drawn(names: Sequence[str]) -> list[str]:
            """As the diagram has them. Those that a confirmed row describes need no diagram."""
            return [state.history.as_drawn(n) for n in names if n not in described]

        exposure, outcome = map(state.history.as_drawn, state.ends)
        settings, lost = state.settings, state.history.selection.lost
        others = (*settings.forbidden, *settings.restricted, *lost)
        read_dag(state.study.diagram).check(
            exposure, outcome, drawn(state.settings.required), drawn(others)
        )
        _check_drawn_order(state, exposure, outcome)
        _check_drawn_loss(state, exposure, outcome)
    if state.loss:
        goal_of(state.loss.history, state.loss.claimed)


def _check_selection(state: State) -> None:
    history, lost = state.history, state.history.selection.lost
    if lost[1:]:
        raise InputError(
            f"{listing(lost)} are each loss to follow-up, and a review accounts for only one. Draw "
            "them as one variable: staying in the study."
        )
    for name in lost:
        if other := _other_use(state, name):
            raise InputError(f"{quote(name)} cannot be both loss to follow-up and {other}.")
    if both := [name for name in state.settings.required if name in history.fixed]:
        raise InputError(f"{quote(both[0])} cannot be both a covariate and held fixed by design.")


def _other_use(state: State, name: str) -> str:
    account = state.claimed
    column = account.columns.get(name)
    concept = account.concepts.get(column.concept if column and column.concept else name)
    role = concept.role if concept else ""
    if name in state.ends or role in ENDS:
        return "the exposure or the outcome"
    if name in state.history.fixed:
        return "held fixed by design"
    members = state.result.working_set
    measures_a_member = concept and concept.name in members and name in concept.columns
    is_covariate = name in members or name in state.history.required or measures_a_member
    return "a covariate" if is_covariate else ""


def _check_drawn_loss(state: State, exposure: str, outcome: str) -> None:
    dag = read_dag(state.study.diagram)
    for name in state.history.selection.lost:
        if (node := state.history.as_drawn(name)) in dag.affected_by(outcome):
            raise InputError(
                f"In the diagram the outcome affects {quote(name)}. No set mends selection on the "
                "outcome, so it cannot be treated as loss to follow-up."
            )
        if exposure in dag.affected_by(node):
            raise InputError(
                f"In the diagram {quote(name)} affects the exposure, so it is no loss to "
                "follow-up. Hold it fixed by design instead."
            )


def _check_drawn_order(state: State, *ends: str) -> None:
    study, timeline = state.study, state.history.timeline
    affected = read_dag(study.diagram).affected_by(*ends).difference(ends) if timeline.when else ()
    for node, column in drawn_columns(study.diagram, study.codebook).items():
        if node in affected and timeline.when.get(column) == "before":
            raise InputError(
                f"The diagram has {quote(node)} affected by the exposure or outcome, so it cannot "
                "have been recorded before the exposure began."
            )
