"""What the search for loss to follow-up starts from: the first search's set, and what it knows.

It is ConfounderSelect again, with staying in the study as the exposure, and with the first exposure
and the first set held fixed (the sequential back-door criterion of Pearl and Robins, 1995).
"""

from collections.abc import Iterator

from confsel.core.engine import Step
from confsel.core.facts import Affected, Cause, Fact, SetAside

from ..cards.variables import Variable
from ..log.entries import Settings
from ..proposers.dag import read_dag
from .account.records import Account, Inherited
from .account.roles import Role
from .history import Footing, History

STAYING = "staying in the study"
"""What loss to follow-up is called, if it has no column."""

_CANNOT_CONFOUND: dict[Role, Role] = {
    "outcome": "outcome",
    "identifier": "identifier",
    "unrelated": "unrelated",
    "exposure_cause": "unrelated",
    "spare": "covered",
}
"""A column in one of these roles adds nothing about the outcome, so it is not screened again."""


def footing_of(history: History, step: Step) -> Footing:
    settings, proof = history.settings, step.result.certificates[0]
    held = sorted(proof.held - {proof.outcome})
    return Footing(
        history.study.model_copy(update={"exposure": history.selection.censoring}),
        Settings(
            find=settings.find if settings.main is None else "first",
            max_sets=settings.max_sets,
            restricted=tuple(held),
            forbidden=tuple(name for name in settings.forbidden if name not in held),
            screens=min(settings.screens, 1),
        ),
    )


def inherit(history: History, account: Account, step: Step) -> Inherited:
    proof, drawn = step.result.certificates[0], account.inventory.diagram_names
    exposure = history.study.exposure
    recording = account.inventory.in_codebook(account.columns_with("exposure"))
    names = sorted(proof.members | proof.held_fixed | proof.set_aside)
    variables = {exposure: Variable(name=exposure, columns=recording)}
    for name in names:
        concept = account.concepts[name]
        columns = account.inventory.in_codebook(concept.columns)
        variables[name] = account.variables[name].model_copy(update={"columns": columns})
    return Inherited(
        variables=variables,
        aside={name: account.set_aside[name] for name in proof.set_aside},
        roles={
            name: _CANNOT_CONFOUND[column.role]
            for name, column in account.columns.items()
            if column.role in _CANNOT_CONFOUND and not drawn
        },
        facts=(*_unaffected(history, variables, proof.set_aside), *_set_aside(step)),
    )


def _unaffected(
    history: History, variables: dict[str, Variable], aside: frozenset[str]
) -> Iterator[Fact]:
    """Nobody is lost before the exposure begins. What came later than that is asked about."""
    diagram, censoring = history.study.diagram, history.as_drawn(history.selection.censoring)
    affected = read_dag(diagram).affected_by(censoring) if diagram else set()
    for name, variable in variables.items():
        is_late = history.timeline.latest(variable.columns) == "after"
        if not (name in aside or is_late or history.as_drawn(name) in affected):
            yield Affected(name, False)


def _set_aside(step: Step) -> Iterator[Fact]:
    """A cause that was set aside stays so, and the second result is conditional on it too."""
    ends = step.knowledge.goal.ends
    for name in sorted(step.result.set_aside):
        yield from (Cause(name, ends, ends), SetAside(name))
