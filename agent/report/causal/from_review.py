"""From where a review stands to its causal diagram. Only a verdict makes an arrow."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from confsel.core.knowledge import Knowledge

from ...cards.rows import CauseRow
from ...cards.screened import ScreenRow
from ...cards.variables import TIMING
from ...cards.wording import by_name, join
from ...review.account.records import Concept
from ...review.ending import describe_ending
from ...review.state import State
from .diagram import LATER, Arrow, CausalDiagram, Node, Role


def build_diagram(state: State, labelled: bool = False) -> CausalDiagram | None:
    """The diagram of the first set, or else of the working set. None until there is a frame.

    If `labelled`, a variable that is named after its column goes by that column's label.
    """
    if state.step is None:
        return None
    knowledge, concepts = state.step.knowledge, state.account.concepts.values()
    held = state.result.working_set
    drawn = {
        each.name: each
        for each in concepts
        if each.variable
        if each.name in knowledge.named or each.name in held or each.is_fixed or _is_out(each)
    }
    covariates = [_node(state, knowledge, concept) for concept in drawn.values()]
    # That a variable is a consequence overrules an earlier answer that had it as a cause.
    causes = {name for name, concept in drawn.items() if not _is_out(concept)}
    effects = {*drawn, *state.ends}
    stated = {arrow for name in causes for arrow in drawn[name].arrows}
    arrows = [(a, b) for a, b in stated if a in causes and b in effects and a != b]
    for concept in (each for each in concepts if each.ruling and not each.variable):
        assert concept.ruling
        match concept.role, concept.ruling.row:
            case "unsure", CauseRow(variable=variable):
                role = Role.UNADJUSTED if variable.measured == "yes" else Role.OPEN
                covariates.append(Node(concept.name, role, doubtful=True))
            case "consequence", ScreenRow(
                on_outcome="likely" | "possible"
            ):  # It may be a mediator.
                covariates.append(Node(concept.name, Role.EXCLUDED, doubtful=concept.doubtful))
                if concept.ruling.action != "unsure":
                    arrows.append((concept.name, state.study.outcome))
                # A consequence that affects the outcome can only be one of the exposure.
                if not concept.doubtful:
                    arrows.append((state.study.exposure, concept.name))

    if state.loss:
        covariates = _with_loss(state.loss, covariates)
        arrows += _arrows_of_loss(state.loss, covariates)
    shown = _short_names(state, covariates)
    exposure, outcome = shown.values()
    if labelled:
        shown |= _labels(state, [exposure, outcome, *(node.name for node in covariates)])
        covariates = [replace(node, name=shown.get(node.name, node.name)) for node in covariates]
    arrows = [(shown.get(cause, cause), shown.get(effect, effect)) for cause, effect in arrows]
    return CausalDiagram(
        exposure=Node(exposure, Role.EXPOSURE),
        outcome=Node(outcome, Role.OUTCOME),
        covariates=tuple(sorted(covariates, key=lambda node: by_name(node.name))),
        arrows=tuple(sorted(set(arrows))),
        reviewed=state.reviewed or not state.rulings,
        warnings=describe_ending(state).warnings,
    )


def _with_loss(loss: State, covariates: Iterable[Node]) -> list[Node]:
    """What the first search drew as a cause stays as it is."""
    nodes = {node.name: node for node in covariates}
    roles = dict.fromkeys(loss.account.members, Role.FOR_LOSS) | {loss.study.exposure: Role.STAYING}
    for name, role in roles.items():
        if name not in nodes or nodes[name].role == Role.EXCLUDED:
            nodes[name] = Node(name, role)
    return list(nodes.values())


def _arrows_of_loss(loss: State, covariates: Iterable[Node]) -> list[Arrow]:
    later = {loss.study.outcome, *(node.name for node in covariates if node.role in LATER)}
    return [
        (cause, effect)
        for name in loss.account.members
        for cause, effect in loss.account.concepts[name].arrows
        if cause == name and effect != name and effect in later
    ]


def _labels(state: State, names: Sequence[str]) -> dict[str, str]:
    """Only those that are short, and that nothing else in the picture is called."""
    concepts, known = state.account.concepts, state.account.inventory.labels
    own = (name for name in names[2:] if name in concepts and concepts[name].columns == (name,))
    labels = {name: known.get(name, "").strip() for name in own}
    taken = Counter((*names, *labels.values()))
    return {n: text for n, text in labels.items() if 0 < len(text) <= 60 and taken[text] == 1}


def _is_out(concept: Concept) -> bool:
    return concept.role == "consequence"


def _short_names(state: State, covariates: Iterable[Node]) -> dict[str, str]:
    """The frame's short names, unless one could be taken for another variable's."""
    exposure, outcome = state.ends
    short = {end: state.short(end) for end in state.ends}
    taken = {"the exposure", "the outcome", *(node.name for node in covariates)}
    shown = {end: end if name in taken else name for end, name in short.items()}
    return shown if shown[exposure] != shown[outcome] else {end: end for end in state.ends}


def _node(state: State, knowledge: Knowledge, concept: Concept) -> Node:
    name, variable, held = concept.name, concept.variable, state.result.working_set
    assert variable
    held = held.union(state.account.held_fixed)
    if _is_out(concept):
        return Node(name, Role.EXCLUDED, TIMING["after"])
    if concept.is_fixed:
        return Node(name, Role.HELD_FIXED)
    if concept.in_set:
        is_proxy, note = concept.role == "proxy", f"stands in for {join(concept.proxy_for)}"
        note = "" if not concept.proxy_for else note if is_proxy else f"also {note}"
        return Node(name, Role.PROXY if is_proxy else Role.ADJUSTED, note, concept.doubtful)

    notes = ["ruled out"] if concept.is_ruled_out else []
    if concept.aside:
        strength = concept.aside.row.strength
        notes.append("strength unknown" if strength == "unknown" else f"judged {strength}")
    if variable.measured == "yes":
        role = Role.UNADJUSTED
        notes += ["set aside"] if concept.aside else []
    elif concept.aside:
        role = Role.SET_ASIDE
    else:
        arcs = [arc for arc in knowledge.arcs(held) if arc.cause == name]
        is_blocked = state.result.sets or (arcs and all(arc.is_blocked(held) for arc in arcs))
        role = Role.BLOCKED if is_blocked else Role.OPEN
    return Node(name, role, ", ".join(notes), variable.measured == "unsure")
