"""The diagram in words: what each role means, the caption, and a description to be read aloud."""

from collections import defaultdict
from collections.abc import Mapping

from ...cards.wording import join, listing, quote
from ..text import one_line
from .diagram import CausalDiagram, Role

MEANINGS: Mapping[Role, str] = {
    Role.ADJUSTED: "Adjusted for",
    Role.PROXY: "Adjusted for, as a proxy",
    Role.HELD_FIXED: "Selected on, by design",
    Role.STAYING: "Selected on, by dropout",
    Role.FOR_LOSS: "In the censoring weights",
    Role.UNADJUSTED: "Measured, not adjusted for",
    Role.SET_ASIDE: "Unmeasured, set aside",
    Role.BLOCKED: "Unmeasured, paths blocked",
    Role.OPEN: "Unmeasured, may confound",
    Role.EXCLUDED: "Possible mediator, excluded",
}


def arrow_meaning(diagram: CausalDiagram) -> str:
    return "Confirmed effect" if diagram.reviewed else "Effect, as answered"


def write_title(diagram: CausalDiagram) -> str:
    exposure, outcome = diagram.exposure.name, diagram.outcome.name
    return one_line(f"Causal diagram for the effect of {exposure} on {outcome}")


def write_caption(diagram: CausalDiagram) -> str:
    """Plain text, true of the picture at either size."""
    roles = {node.role for node in diagram.covariates}
    drawn = {name for arrow in diagram.arrows for name in arrow}
    sentences = [f"{write_title(diagram)}."]
    if diagram.arrows and diagram.reviewed:
        sentences.append("Each solid arrow is an effect, direct or not, that the review confirmed.")
    elif diagram.arrows:
        sentences.append(
            "Each solid arrow is an effect, direct or not, that an answer states. Answers were "
            "given by a script or an unattended draft, in whole or in part."
        )
    sentences.append(
        "Arrows among covariates were not asked for, and are drawn only where an answer gave one: "
        "a missing arrow does not mean that there is no effect."
    )
    if any(node.name not in drawn for node in diagram.covariates):
        sentences.append("Where a variable has no arrow, no effect of it was accepted.")
    if Role.SET_ASIDE in roles:
        sentences.append("Causes set aside remain as residual confounding.")
    if Role.PROXY in roles:
        sentences.append("A proxy controls its cause only in part.")
    return " ".join(sentences)


def write_description(diagram: CausalDiagram) -> str:
    """Every variable and every arrow."""
    sentences = list(diagram.warnings)
    for role, meaning in MEANINGS.items():
        if nodes := [node for node in diagram.covariates if node.role == role]:
            sentences.append(f"{meaning}: {join(quote(n.name) + n.aside for n in nodes)}.")
    causes: dict[frozenset[str], list[str]] = defaultdict(list)
    for node in diagram.nodes:
        if effects := diagram.effects_of(node.name):
            causes[effects].append(node.name)
    for effects, names in causes.items():
        source = listing(names) if len(names) == 1 else f"each of {listing(names)}"
        sentences.append(f"Arrows run from {source} to {listing(sorted(effects))}.")
    if not diagram.covariates:
        sentences.append("No other variable is drawn.")
    return one_line(" ".join(sentences))
