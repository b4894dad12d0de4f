"""From where a review stands to its causal diagram. Only a verdict makes an arrow."""

from collections.abc import Iterable, Iterator

from confsel.core.knowledge import Knowledge

from ...cards.questions import MediatorsQuestion
from ...cards.rows import CauseRow, NeedRow, RouteRow
from ...cards.screened import ScreenRow
from ...cards.variables import TIMING, Variable
from ...cards.wording import by_name, join
from ...review.ending import describe_ending
from ...review.history import Ruling
from ...review.state import State
from ..members import is_doubtful, stands_in_for
from .diagram import Arrow, CausalDiagram, Node, Role


def build_diagram(state: State) -> CausalDiagram | None:
    """The diagram of the first set, or else of the working set. None until there is a frame."""
    if state.step is None:
        return None
    knowledge = state.step.knowledge
    # A ruling can stand in the log after the answer that it rested on was withdrawn.
    facts = set(knowledge.facts)
    live = [ruling for fact, ruling in state.facts if fact in facts]
    accepted = [ruling for ruling in live if ruling.accepted and ruling.action != "unsure"]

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
    arrows = [
        (a, b) for a, b in _arrows(state, accepted) if a in causes and b in effects and a != b
    ]
    for name, ruling in dict(_screened_out(state)).items():
        if name not in (*variables, *doubted, *state.ends):
            covariates.append(Node(name, Role.EXCLUDED, doubtful=ruling.row.outlasts_doubt))
            if ruling.action != "unsure":
                arrows.append((name, state.study.outcome))
            # A consequence that affects the outcome can only be one of the exposure.
            if not ruling.row.outlasts_doubt:
                arrows.append((state.study.exposure, name))

    shown = _short_names(state, covariates)
    exposure, outcome = shown.values()
    arrows = [(shown.get(cause, cause), shown.get(effect, effect)) for cause, effect in arrows]
    return CausalDiagram(
        exposure=Node(exposure, Role.EXPOSURE),
        outcome=Node(outcome, Role.OUTCOME),
        covariates=tuple(sorted(covariates, key=lambda node: by_name(node.name))),
        arrows=tuple(sorted(arrows)),
        reviewed=state.reviewed or not state.rulings,
        warnings=describe_ending(state).warnings,
    )


def _screened_out(state: State) -> Iterator[tuple[str, Ruling]]:
    """The consequences that a screen was confirmed to have, if they could be mediators."""
    for ruling in filter(state.coverage.is_current, state.accepted):
        match ruling.row:
            case ScreenRow(role="consequence", on_outcome="likely" | "possible", name=name):
                yield name, ruling


def _short_names(state: State, covariates: Iterable[Node]) -> dict[str, str]:
    """The frame's short names, unless one could be taken for another variable's."""
    exposure, outcome = state.ends
    short = {end: state.short(end) for end in state.ends}
    taken = {"the exposure", "the outcome", *(node.name for node in covariates)}
    shown = {end: end if name in taken else name for end, name in short.items()}
    return shown if shown[exposure] != shown[outcome] else {end: end for end in state.ends}


def _arrows(state: State, rulings: Iterable[Ruling]) -> set[Arrow]:
    arrows: set[Arrow] = set()
    mediated: set[Arrow] = set()
    for ruling in rulings:
        match ruling.row, ruling.question:
            case CauseRow() as row, _:
                arrows.update((row.variable.name, target) for target in row.targets)
            case ScreenRow(role="confounder", name=name) | NeedRow(need="needed", name=name), _:
                arrows.update((name, end) for end in state.ends)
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
        doubtful = is_doubtful(state, name)
        if causes := stands_in_for(state, name):
            return Node(name, Role.PROXY, f"stands in for {join(causes)}", doubtful)
        return Node(name, Role.ADJUSTED, doubtful=doubtful)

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
