"""The answers that a result rests on, and those that stand in the way of one."""

from confsel.core import Certificate
from confsel.core.facts import Cleared, SetAside

from ..cards.questions import Skippable, cause_of
from ..cards.rows import CauseRow, NothingRow
from ..cards.screened import ScreenRow
from ..cards.wording import by_name, count
from .history import Ruling
from .state import State


def cleared_by(state: State) -> dict[Cleared, Ruling]:
    """The ruling behind each line that a certificate can have."""
    return {fact: ruling for fact, ruling in reversed(state.facts) if isinstance(fact, Cleared)}


def vouched_by(state: State, member: str) -> Ruling:
    """The ruling that says that the exposure does not affect `member`."""
    concept = state.account.concepts[member]
    word = concept.affected.word if concept.affected else concept.word
    assert isinstance(word, Ruling)
    return word


def vouched_for(state: State, certificate: Certificate) -> list[str]:
    """Those that this search's answers say are unaffected. A second search inherits the rest."""
    concepts = state.account.concepts
    fixed = (
        name for name in certificate.held_fixed if concepts[name].affected or concepts[name].word
    )
    return sorted((*certificate.members, *fixed), key=by_name)


def all_grounds(state: State) -> list[Ruling]:
    """Those of every certificate of both searches."""
    return [r for each in state.searches for r in grounds_of(each, *each.result.certificates)]


def grounds_of(state: State, *certificates: Certificate) -> list[Ruling]:
    """Every ruling that the certificates rest on, in the order made."""
    clearing, aside = cleared_by(state), set(map(SetAside, state.result.set_aside))
    wanted = {ruling.id for fact, ruling in state.facts if certificates and fact in aside}
    for certificate in certificates:
        wanted.update(vouched_by(state, name).id for name in vouched_for(state, certificate))
        wanted.update(clearing[answer].id for answer in certificate.cleared)
    return [ruling for ruling in state.rulings if ruling.id in wanted]


def closing_answer(state: State) -> Ruling | None:
    """The answer that the exposure and the outcome have no further common cause."""
    cleared = (answer for proof in state.result.certificates[:1] for answer in proof.cleared)
    closing = next((answer for answer in cleared if answer.pair == set(state.ends)), None)
    return cleared_by(state)[closing] if closing else None


def main_assumption(state: State) -> str:
    """What the first set assumes, in a sentence that counts its members."""
    exposure, outcome = map(state.call, state.ends)
    held = count(len(state.result.sets[0]), "covariate") if state.result.sets[0] else ""
    among = f"Among people alike in the {held}, nothing else" if held else "Nothing"
    if state.is_of_loss:
        among = "Among people alike in all that the weights allow for, nothing else"
    aside = count(len(state.result.set_aside), "cause").removeprefix("1 ")
    apart = f", apart from the {aside} set aside" if state.result.set_aside else ""
    return f"{among} materially affects both {exposure} and {outcome}{apart}."


def answers_about(state: State, cause: str) -> list[Ruling]:
    """Those that block `cause`, set it aside or leave it open."""
    return [r for r in state.rulings if cause_of(r.question, r.row) == cause]


def left_stuck(state: State, cause: str) -> Ruling | None:
    """The answer that `cause` has no further mediators."""
    closing = (r for r in answers_about(state, cause) if isinstance(r.row, NothingRow))
    return next((ruling for ruling in closing if ruling.action != "reject"), None)


def unsure_answers(state: State) -> list[Ruling]:
    """Those that still stand in the way of a set."""
    settled = state.result.working_set | state.result.set_aside

    def is_unsure(ruling: Ruling) -> bool:
        if isinstance(ruling.row, ScreenRow):
            return ruling.action == "unsure" and not ruling.accepted
        if not isinstance(ruling.row, CauseRow):
            return ruling.action == "unsure" and not isinstance(ruling.question, Skippable)
        variable = ruling.row.variable
        maybe_measured = ruling.accepted and variable.measured == "unsure"
        return variable.name not in settled and (ruling.action == "unsure" or maybe_measured)

    return list(filter(is_unsure, filter(state.history.is_current, state.rulings)))
