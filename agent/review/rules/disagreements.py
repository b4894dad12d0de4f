"""A proposal that goes against a reviewer's answer: withdrawn on its card, flagged on others."""

from collections.abc import Iterator

from ...cards.questions import CandidatesQuestion, cause_of
from ...cards.rows import AsideRow, CauseRow, NothingRow
from ...cards.screened import ScreenRow
from ...cards.stated import RECORDED, TimelineRow
from ...cards.uses import FollowUpRow, SubgroupRow
from ...cards.wording import listing, quote
from ..account.claims import Affects, Measured, claims_of, clash
from ..account.records import Placed
from ..account.roles import WORDS
from ..history import Offer, Ruling
from ..plan import planned, subject_of
from ..state import State
from ..timeline import Dating


def withdrawal(state: State, offer: Offer) -> str | None:
    """Why an undecided proposal no longer needs, or takes, a plain confirmation."""
    row, account = offer.row, state.account
    if cause := cause_of(offer.question, row):
        for ruling in state.history.cards.get(offer.question, ()):
            is_closing = isinstance(ruling.row, AsideRow | NothingRow) and ruling.accepted
            if is_closing and ruling.is_own and cause_of(ruling.question, ruling.row) == cause:
                return f"You have dealt with {quote(cause)} yourself, in answer {ruling.id}."
    if isinstance(row, SubgroupRow | FollowUpRow):
        for ruling in planned(state):
            if subject_of(ruling.row) == subject_of(row):
                return f"Answer {ruling.id} has settled this: {ruling.row.headline}."
    if isinstance(row, ScreenRow) and not row.suspect:
        columns = account.inventory.columns_of(row.name, row.columns)
        if columns and not account.columns_left(offer, columns):
            return f"{quote(row.name)} has been decided since, in another answer."
    elif later := sorted(state.history.reopened(offer)):
        return (
            f"The timeline now has {listing(later)} {RECORDED['after']}. To use it, edit the row."
        )
    for ruling, said in _against(state, offer):
        if ruling.is_own and ruling.question == offer.question:
            return f"It goes against your own answer {ruling.id}: {said}."
    return None


def disagreement(state: State, offer: Offer) -> tuple[str, bool]:
    """What a proposal goes against, if anything, and whether it must be confirmed on its own."""
    if isinstance(offer.row, TimelineRow):
        return _against_the_timeline(state, offer.row)
    found = [
        (_is_protected(ruling, offer), f"It goes against answer {ruling.id}: {said}.")
        for ruling, said in _against(state, offer)
        if ruling.by.kind != "draft"
    ]
    for concept in filter(None, (state.account.namesake(v.name) for v in offer.row.variables)):
        if concept.role == "rejected" and not found:  # For another pair, so it may hold for this.
            return f"You rejected this before: {concept.reason}", False
    is_protected, text = max(found, default=(False, ""))
    return text, is_protected


def _against_the_timeline(state: State, row: TimelineRow) -> tuple[str, bool]:
    now = state.history.timeline
    then = now.adding(Dating(row, is_own=False))
    own = (column for column, dating in now.said_by.items() if dating.is_own)
    if changed := [column for column in own if then.when.get(column) != now.when.get(column)]:
        said = RECORDED[now.said_by[changed[0]].row.when]
        return f"It goes against your own timeline, which has {quote(changed[0])} {said}.", True
    return "", False


def _is_protected(ruling: Ruling, offer: Offer) -> bool:
    """A script that only confirmed proposals in a batch has made no choice to protect."""
    if isinstance(offer.question, CandidatesQuestion):
        return False  # It asks only for second thoughts on what was left out with a whole group.
    return ruling.by.kind == "person" or ruling.is_own or ruling.singly or not ruling.accepted


def _against(state: State, offer: Offer) -> Iterator[tuple[Ruling, str]]:
    """The standing answers that the proposal contradicts, each with what it said."""
    account, history = state.account, state.history
    claims = list(claims_of(offer, history))
    for name in dict.fromkeys(claim.name for claim in claims):
        if not (concept := account.concepts.get(name)) or not (variable := concept.variable):
            continue
        words = concept.measured_by, concept.affected and concept.affected.word
        for ruling in (word for word in (*words, concept.word) if isinstance(word, Ruling)):
            # After an amendment, how a variable is measured is the very question.
            standing = [
                claim
                for claim in claims_of(ruling, history)
                if claim.name == name
                if not isinstance(claim, Measured) or (ruling is words[0] and not concept.recheck)
                if ruling is (words[1] or concept.word) or isinstance(claim, Measured)
            ]
            if any(clash(old, new) for old in standing for new in claims if new.name == name):
                yield ruling, f"{quote(name)} is {variable.status(state.designing)}"
    for variable in offer.row.variables:
        targets = {c.target for c in claims if isinstance(c, Affects) and c.name == variable.name}
        columns = variable.columns if variable.measured == "yes" else ()
        namesake = account.namesake(variable.name)
        is_another = (
            namesake and columns and namesake.columns and {*columns}.isdisjoint(namesake.columns)
        )
        places = [None if is_another else namesake]
        if not isinstance(offer.row, ScreenRow):  # There, a column's own answer wins unaided.
            places += [
                account.concepts.get(account.columns[c].concept)
                for c in columns
                if c in account.columns
            ]
        for placed in places:
            if placed and placed.ruling and not placed.variable and _denies(state, placed, targets):
                why = placed.ruling.reason.rstrip(".") or WORDS[placed.role]
                yield placed.ruling, f"{quote(placed.name)} is out ({why})"


def _denies(state: State, left_out: Placed, targets: set[str]) -> bool:
    """Whether it was left out on the ground that it does not affect `targets`."""
    exposure, outcome = state.ends
    assert left_out.word
    row = left_out.word.row
    match left_out.role:
        case "excluded":
            return True
        case "rejected":
            return len(targets & (row.targets if isinstance(row, CauseRow) else {*state.ends})) > 1
        case "unrelated" | "identifier":
            return exposure in targets or outcome in targets
        case "outcome_cause":
            return exposure in targets
        case "exposure_cause":
            return outcome in targets
    return False
