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
from ..card import build_card
from ..history import Ruling
from ..review import Review
from ..rules.choices import Pick
from ..state import State
from ..table import concept_line
from ..verdicts import VerdictWriter
from .remarks import Remark, list_remarks
from .topics import Topic

BY_HAND = (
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
    if remark.about.kind == "missed":
        return _for_suggestion(state, remark, columns)
    if remark.change:
        return Remedy("the answer has been changed already")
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


def _choosing(state: State, topic: Topic, choice: str) -> Remedy | None:
    """The choice that the table of variables offers. An empty one is the other side."""
    concept, search = topic.concept, state.holding(topic.word.id if topic.word else "")
    if not concept or concept.is_ruled_out or concept.name in search.history.required:
        return None
    choice = choice or ("out" if topic.is_in else "in")
    is_named_already = choice == "in" and concept.variable and concept.role != "consequence"
    key = concept_line(search, concept).key
    if not key or is_named_already or (search.is_of_loss and key.startswith("@")):
        return None
    return Remedy(_CHOICES[choice], Pick(key, choice))


def _for_suggestion(state: State, remark: Remark, columns: Sequence[str]) -> Remedy | None:
    name, topic = remark.about.subject, remark.now
    if topic and topic.concept and topic.concept.variable:
        return Remedy(f"the review has it already, as {quote(topic.concept.name)}")
    if topic and not columns:
        return _choosing(state, topic, "in")
    columns = columns or [*filter(None, [column_called(state.study, name)])]
    if columns or state.designing:
        how = f", measured by {join(columns)}" if columns else ""
        return Remedy(f"add it to the set{how}", cause=Variable(name=name, columns=(*columns,)))
    return Remedy(
        "add it as a cause that is not measured", cause=Variable(name=name, measured="no")
    )


def near_columns(state: State, remark: Remark) -> list[str]:
    """For a suggested variable that no column is called after: those with like words."""
    name = remark.about.subject
    if remark.about.kind != "missed" or remark.now or column_called(state.study, name):
        return []
    return [column.name for column in index_of(state.study.codebook).search(name, 3)]


def accept(review: Review, comment: str, reply: str = "", columns: Sequence[str] = ()) -> None:
    with review.lock:
        state = review.state.first
        remark = find_remark(state, comment)
        if remark.is_accepted and remark.change:
            raise InputError(f"Comment {comment} has been accepted already.")
        if columns and remark.about.kind != "missed":
            raise InputError("Only a suggested variable takes columns. A reply goes after a colon.")
        if not (remedy := remedy_for(state, remark, columns)):
            raise InputError(BY_HAND)
        made_at = 0
        if verdict := _draw_up(review, remark, remedy):
            after = find_remark(review.foresee(verdict), comment)
            if remedy.pick and remark.about.answer and not after.change:
                raise InputError(BY_HAND)
            review.record(verdict)
            made_at = review.state.revision
        response = Response(
            by=review.by, comment=comment, accepts=True, reply=reply.strip(), verdict=made_at
        )
        review.record(response)


def keep(review: Review, comment: str, reply: str) -> None:
    with review.lock:
        remark = find_remark(review.state, comment)
        if not reply.strip():
            raise InputError("Write your reply: the report prints it beside the comment.")
        if remark.is_accepted and remark.change:
            raise InputError(f"Comment {comment} has been accepted. First change the answer back.")
        review.record(Response(by=review.by, comment=comment, accepts=False, reply=reply.strip()))


def find_remark(state: State, comment: str) -> Remark:
    for remark in list_remarks(state):
        if remark.id == comment and remark.is_noteworthy:
            return remark
    raise InputError(f"There is no comment {quote(comment)}.")


def _draw_up(review: Review, remark: Remark, remedy: Remedy) -> Verdict | None:
    """The reason is the lead's, so it says whose words it quotes."""
    state = review.state.first
    words = f": {quote(remark.text)}" if remark.text else "."
    reason = f"On a comment from {remark.author}{words}"
    if pick := remedy.pick:
        writer = VerdictWriter(state.holding(pick.row), None, review.by, reason)
        return writer.choose([Pick(pick.row, pick.choice, reason)])
    if not remedy.cause:
        return None
    question = SuggestedQuestion(exposure=state.study.exposure, outcome=state.study.outcome)
    effects = tuple(Effect(on=end, why=reason) for end in state.ends)
    writer = VerdictWriter(state, build_card(state, question), review.by)
    return writer.add(question, CauseRow(variable=remedy.cause, effects=effects), here=True)
