"""From where a review stands to its causal diagram. Only a verdict makes an arrow."""

from collections.abc import Iterable, Sequence

from confsel.core import Status
from confsel.core.knowledge import Knowledge

from ...cards.questions import MediatorsQuestion
from ...cards.rows import CauseRow, RouteRow
from ...cards.variables import TIMING, Variable
from ...cards.wording import by_name, join
from ...review.ending import SCRIPTED, UNREVIEWED, describe_ending
from ...review.history import Ruling
from ...review.state import State
from .diagram import Arrow, CausalDiagram, Node, Role


def build_diagram(state: State) -> CausalDiagram | None:
    """The diagram of the first set, or else of the working set. None until there is a frame."""
    if state.step is None:
        return None
    knowledge = state.step.knowledge
    # A ruling can stand in the log after the answer that it rested on was withdrawn.
    facts = set(knowledge.facts)
    live = [ruling for fact, ruling in state.facts if fact in facts]
    accepted = [ruling for ruling in live if ruling.accepted]

    excluded = {name for name, variable in state.variables.items() if variable.timing == "after"}
    named = {*knowledge.named, *state.result.working_set, *excluded}
    variables = {name: state.variables[name] for name in named if name in state.variables}
    doubted = {
        variable.name: variable
        for ruling in live
        if not ruling.accepted and isinstance(ruling.row, CauseRow)
        for variable in ruling.row.variables
        if variable.name not in (*variables, *state.ends)
    }
    covariates = [_node(state, knowledge, variable, False) for variable in variables.values()]
    covariates += [_node(state, knowledge, variable, True) for variable in doubted.values()]

    # That a variable is a consequence overrules an earlier answer that had it as a cause.
    causes, effects = variables.keys() - excluded, {*variables, *state.ends}
    arrows = [(a, b) for a, b in _arrows(accepted) if a in causes and b in effects and a != b]
    return CausalDiagram(
        exposure=Node(state.study.exposure, Role.EXPOSURE),
        outcome=Node(state.study.outcome, Role.OUTCOME),
        covariates=tuple(sorted(covariates, key=lambda node: by_name(node.name))),
        arrows=tuple(sorted(arrows)),
        reviewed=state.reviewed or not state.rulings,
        warnings=_alarms(state),
    )


def _arrows(rulings: Iterable[Ruling]) -> set[Arrow]:
    arrows: set[Arrow] = set()
    mediated: set[Arrow] = set()
    for ruling in rulings:
        match ruling.row, ruling.question:
            case CauseRow() as row, _:
                arrows.update((row.variable.name, target) for target in row.targets)
            case RouteRow() as row, MediatorsQuestion(cause=cause):
                mediated.add((cause, row.toward))
                for mediator in row.via:
                    arrows.update([(cause, mediator.name), (mediator.name, row.toward)])
    # Mediators carry all of an effect, so an arrow beside them would deny what was confirmed.
    return arrows - mediated


def _node(state: State, knowledge: Knowledge, variable: Variable, unconfirmed: bool) -> Node:
    name, held = variable.name, state.result.working_set
    if variable.timing == "after":
        return Node(name, Role.EXCLUDED, TIMING["after"])
    if name in held:
        if causes := _stands_for(state, variable):
            return Node(name, Role.PROXY, f"stands in for {join(causes)}")
        return Node(name, Role.ADJUSTED, doubtful=knowledge.affected.get(name, False) is None)

    notes = ["ruled out"] if name in state.forbidden else []
    if name in state.set_aside:
        strength = state.set_aside[name][0].strength
        notes.append("strength unknown" if strength == "unknown" else f"judged {strength}")
    if variable.measured == "yes":
        role = Role.UNADJUSTED
        notes += ["set aside"] if name in state.set_aside else []
    elif name in state.set_aside:
        role = Role.SET_ASIDE
    else:
        arcs = [arc for arc in knowledge.arcs(held) if arc.cause == name]
        is_blocked = state.result.sets or (arcs and all(arc.is_blocked(held) for arc in arcs))
        role = Role.BLOCKED if is_blocked and not unconfirmed else Role.OPEN
    return Node(name, role, ", ".join(notes), unconfirmed or variable.measured == "unsure")


def _stands_for(state: State, member: Variable) -> Sequence[str]:
    """The causes set aside whose confirmed proxies include every column of `member`."""
    columns = set(member.columns)
    causes = sorted(state.set_aside, key=by_name)
    return [name for name in causes if columns and columns <= set(state.variables[name].columns)]


def _alarms(state: State) -> tuple[str, ...]:
    """A conditional result needs none: the picture shows the causes set aside."""
    warnings = describe_ending(state).warnings
    if state.result.status == Status.CONDITIONAL:
        return tuple(warning for warning in warnings if warning in (UNREVIEWED, SCRIPTED))
    return warnings
