"""The lead's response to a comment: accept it, which changes the answer, or reply and keep."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...cards.questions import SuggestedQuestion
from ...cards.rows import CauseRow, Effect
from ...cards.screened import ScreenRow
from ...cards.variables import Variable
from ...cards.wording import join, quote
from ...errors import InputError
from ...log.entries import Response, Verdict
from ...proposers.matching import column_called
from ...study.shortlist import index_of
from ..account.records import Concept
from ..account.roles import WORDS
from ..card import build_card
from ..history import Ruling
from ..review import Review
from ..rules.choices import Pick, needs_reason
from ..state import State
from ..table import concept_line
from ..verdicts import VerdictWriter
from .remarks import Remark, list_remarks
from .topics import OUT, Topic

_BY_HAND = (
    "confsel cannot tell what to change. Change the answer yourself and then accept, or reply."
)
_CHOICES = {
    "in": "put it in",
    "out": "leave it out",
    "unsure": "mark it as in doubt",
    "reject": "withdraw the answer, so that the question is asked again",
}


@dataclass(frozen=True)
class Remedy:
    """What accepting a comment does. With neither a pick nor a cause, that is done already."""

    words: str
    pick: Pick | None = None
    cause: Variable | None = None


def remedy_for(state: State, remark: Remark, columns: Sequence[str] = ()) -> Remedy | None:
    """None if the comment does not say what should change. `columns` measure what it suggests."""
    state, topic = state.first, remark.now
    if remark.is_on_hold or remark.is_replaced:
        return None
    if remark.about.kind == "missed":
        return _for_suggestion(state, remark, columns)
    if _is_met(remark):
        return Remedy("it has been changed already")
    if not (topic and topic.word) or remark.view not in ("disagree", "unsure"):
        return None
    if remark.view == "unsure":
        can_doubt = isinstance(topic.word.row, ScreenRow) and not topic.is_doubtful
        return _choosing(state, topic, "unsure") if can_doubt else None
    kind = topic.matter.kind
    if kind in ("variable", "answer") and (flip := _choosing(state, topic, "")):
        return flip
    is_criterion = topic.word.row.kind == "selection"
    if isinstance(topic.word, Ruling) and (is_criterion or kind in ("aside", "closing", "answer")):
        words = "withdraw it" if is_criterion else _CHOICES["reject"]
        return Remedy(words, Pick(topic.word.id, "reject"))
    return None


def _is_met(remark: Remark) -> bool:
    """An objection to a variable's side, or to what is assumed, outlasts any other change."""
    if not remark.change or _is_overruled(remark):
        return False
    if remark.now and remark.about.kind == "closing":
        return False
    return remark.view != "disagree" or _has_changed_sides(remark) is not False


def _has_changed_sides(remark: Remark) -> bool | None:
    """None unless it was, and still is, a variable that is either in or out."""
    topic, was = remark.now, remark.about
    is_placed = was.kind == "variable" or was.answer.startswith(("In:", OUT))
    if not (is_placed and topic and topic.matter.kind != "aside"):
        return None
    return topic.matter.answer.startswith(OUT) != was.answer.startswith(OUT)


def _is_overruled(remark: Remark) -> bool:
    """Whether its author agreed with a choice that has since been reversed."""
    return remark.view == "agree" and bool(_has_changed_sides(remark))


def why_no_remedy(remark: Remark) -> str:
    if remark.is_on_hold:
        return "This is about loss to follow-up, so first finish the search for confounders."
    if remark.is_replaced:
        return f"{remark.author} has since given another view."
    if _is_overruled(remark):
        return f"{remark.author} agreed with the old answer. Reply, or change the answer back."
    if remark.about.kind == "general":
        return "Make any change yourself. Then accept it as things stand, or reply."
    return _BY_HAND


def can_accept_as_is(remark: Remark) -> bool:
    """Whether the lead may have met it in a way of their own."""
    return remark.about.kind == "general" or bool(remark.change and not _is_overruled(remark))


def _choosing(state: State, topic: Topic, choice: str) -> Remedy | None:
    """The choice that the table of variables offers. An empty one is the other side."""
    concept, search = topic.concept, state.holding(topic.word.id if topic.word else "")
    if not concept or concept.is_ruled_out or concept.name in search.history.required:
        return None
    choice = choice or ("out" if topic.is_in else "in")
    is_known = concept.role == "merged" or (concept.variable and concept.role != "consequence")
    is_named_already = choice == "in" and is_known
    key = concept_line(search, concept).key
    if not key or is_named_already or (search.is_of_loss and key.startswith("@")):
        return None
    return Remedy(_describe(concept, choice), Pick(key, choice))


def _describe(concept: Concept, choice: str) -> str:
    variables = concept.word.row.variables if concept.word else ()
    if choice == "in" and any(each.measured != "yes" for each in variables):
        return "count it as a common cause that is not measured"
    if choice == "in" and concept.role in ("consequence", "later"):
        return "put it in, as something that the exposure does not affect"
    is_restricted = choice == "out" and concept.restriction
    return "leave it out, and lift its restriction" if is_restricted else _CHOICES[choice]


def _for_suggestion(state: State, remark: Remark, columns: Sequence[str]) -> Remedy | None:
    name, topic = remark.about.subject, remark.now
    if topic and topic.concept and topic.concept.variable:
        return Remedy(f"the review has it already, as {quote(topic.concept.name)}")
    if topic and not columns:
        return _choosing(state, topic, "in")
    columns = columns or [*filter(None, [column_called(state.study, name)])]
    if not (columns or state.designing):
        unmeasured = Variable(name=name, measured="no")
        return Remedy("add it as a cause that is not measured", cause=unmeasured)
    if not all(_is_free(state, column) for column in columns):
        return None
    how = f", measured by {join(columns)}" if columns else ""
    return Remedy(f"add it to the set{how}", cause=Variable(name=name, columns=(*columns,)))


def _is_free(state: State, column: str) -> bool:
    """Whether no answer has it in the set, or bars it from the set."""
    placed = state.account.columns.get(column)
    barred = ("exposure", "outcome", "consequence", "held_fixed")
    return not (placed and (placed.in_set or placed.role in barred))


def near_columns(state: State, remark: Remark) -> list[str]:
    """For a suggested variable that no column is called after: those with like words."""
    name = remark.about.subject
    if remark.about.kind != "missed" or remark.now or column_called(state.study, name):
        return []
    found = index_of(state.study.codebook).search(name, 3)
    return [column.name for column in found if _is_free(state.first, column.name)]


def accept(
    review: Review, comment: str, reply: str = "", columns: Sequence[str] = (), as_is: bool = False
) -> None:
    """With `as_is`, the lead has made the change already, and nothing more changes."""
    with review.lock:
        state, reply = review.state.first, reply.strip()
        remark = find_remark(state, comment)
        if remark.is_accepted and _is_met(remark):
            raise InputError(f"Comment {comment} has been accepted already.")
        as_is = as_is or remark.about.kind == "general"
        if as_is and _is_overruled(remark):
            raise InputError(why_no_remedy(remark))
        if as_is and not (remark.change or (reply and can_accept_as_is(remark))):
            raise InputError("No answer has changed. Write a reply that says what you did.")
        made_at = 0 if as_is else _apply(review, remark, reply, columns)
        review.record(
            Response(by=review.by, comment=comment, accepts=True, reply=reply, verdict=made_at)
        )


def _apply(review: Review, remark: Remark, reply: str, columns: Sequence[str]) -> int:
    """Returns the entry of the verdict, if one was needed."""
    state = review.state.first
    if columns and remark.about.kind != "missed":
        raise InputError("Only a suggested variable takes columns. A reply goes after a colon.")
    for placed in (state.account.columns[c] for c in columns if not _is_free(state, c)):
        what = f"in the set, as {quote(placed.concept)}" if placed.in_set else WORDS[placed.role]
        raise InputError(f"{quote(placed.name)} is {what}. Reply, or change that answer first.")
    if not (remedy := remedy_for(state, remark, columns)):
        raise InputError(why_no_remedy(remark))
    if not (verdict := _draw_up(review, remark, remedy, reply)):
        return 0
    after = find_remark(review.foresee(verdict), remark.id).now
    if remedy.pick and remark.now and after and after.matter == remark.now.matter:
        raise InputError(_BY_HAND)
    review.record(verdict)
    return review.state.revision


def keep(review: Review, comment: str, reply: str) -> None:
    with review.lock:
        remark = find_remark(review.state, comment)
        if not reply.strip():
            raise InputError("Write your reply: the report prints it beside the comment.")
        if remark.is_accepted and remark.change and remark.about.answer:
            raise InputError(f"Comment {comment} has been accepted. First change the answer back.")
        review.record(Response(by=review.by, comment=comment, accepts=False, reply=reply.strip()))


def find_remark(state: State, comment: str) -> Remark:
    for remark in list_remarks(state):
        if remark.id == comment and remark.is_noteworthy:
            return remark
    raise InputError(f"There is no comment {quote(comment)}.")


def _draw_up(review: Review, remark: Remark, remedy: Remedy, reply: str) -> Verdict | None:
    """Only the lead's reply is a reason that the protocol prints. A doubt leaves the old one."""
    state = review.state.first
    words = f": {quote(remark.text)}" if remark.text else "."
    amendment = f"On a comment from {remark.author}{words}"
    if pick := remedy.pick:
        search = state.holding(pick.row)
        word = search.history.word(pick.row)
        is_rejection = word and needs_reason(word.question, word.row, pick.choice)
        reason = reply * (pick.choice != "unsure") or (amendment if is_rejection else "")
        writer = VerdictWriter(search, None, review.by, amendment)
        return writer.choose([Pick(pick.row, pick.choice, reason)])
    if not remedy.cause:
        return None
    question = SuggestedQuestion(exposure=state.study.exposure, outcome=state.study.outcome)
    effects = tuple(Effect(on=end, why=reply) for end in state.ends)
    writer = VerdictWriter(state, build_card(state, question), review.by)
    return writer.add(question, CauseRow(variable=remedy.cause, effects=effects), here=True)
