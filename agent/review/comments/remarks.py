"""Every view that a co-author has given, by sheet or in a second review, and what became of it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ...cards.names import fold
from ...cards.rows import Row
from ...cards.screened import ScreenRow
from ...cards.wording import count, join, quote
from ...log.comments import Comment, Matter, Stance
from ...log.entries import Action, Entry, Opinion, Response, Returned, Verdict
from ...proposers.matching import column_called
from ..state import State
from ..superseded import superseded
from ..views import headline
from .topics import Topic, list_topics

Standing = Literal["accepted", "kept", "waiting", "replaced", "noted"]

STANCES: Mapping[Stance, str] = {
    "agree": "Agrees",
    "disagree": "Disagrees",
    "unsure": "Unsure",
    "none": "Comments",
}


@dataclass(frozen=True)
class Remark:
    id: str
    entry: Entry
    """The sheet or the opinion that holds it."""
    about: Matter
    view: Stance
    text: str
    response: Response | None = None
    now: Topic | None = None
    """What the review now says of its matter, if anything."""
    is_replaced: bool = False
    """Whether its author has since given another view of the same answer."""
    is_on_hold: bool = False
    """Whether it is about loss to follow-up, while that search waits for the first one."""

    @property
    def by_sheet(self) -> bool:
        return isinstance(self.entry.event, Returned)

    @property
    def author(self) -> str:
        event = self.entry.event
        assert isinstance(event, Returned | Opinion)
        if isinstance(event, Returned):
            return event.author
        return event.by.name if event.by.kind == "person" else f"the script {quote(event.by.name)}"

    @property
    def subject(self) -> str:
        was, now = self.about.subject, self.now.matter.subject if self.now else ""
        return was if fold(now) in ("", fold(was)) else f"{was} (now {quote(now)})"

    @property
    def channel(self) -> str:
        return "by sheet" if self.by_sheet else "second review"

    @property
    def stance(self) -> str:
        return "Suggests it" if self.about.kind == "missed" else STANCES[self.view]

    @property
    def is_noteworthy(self) -> bool:
        """Whether it says more than a bare Agree."""
        return bool(self.text) or self.view != "agree"

    @property
    def standing(self) -> Standing:
        if self.response:
            return "accepted" if self.response.accepts else "kept"
        if self.is_replaced:
            return "replaced"
        return "waiting" if self.text or self.view in ("disagree", "none") else "noted"

    @property
    def is_waiting(self) -> bool:
        """Whether it is in the inbox."""
        return self.standing == "waiting"

    @property
    def change(self) -> str:
        """How the answer has changed since it was commented on. Empty if it has not."""
        was, now = self.about, self.now.matter if self.now else None
        is_acted_on = bool(self.response and self.response.verdict)
        if not was.answer:
            verb = "is now" if is_acted_on else "was already"
            return f"It {verb} {_lowered(now.answer)}." if now and self.is_accepted else ""
        if now is None:
            return "" if self.is_on_hold else "That answer no longer stands."
        if is_acted_on and was.kind in ("aside", "closing") and was.says_the_same(now):
            return "The question was asked again, and has the same answer."
        if was.answer != now.answer:
            return f"The answer is now: {now.answer.removesuffix('.')}."
        if was.kind == "answer" or was.says_the_same(now):
            return "" if was.says_the_same(now) else "The answer has been edited."
        added = [each.removesuffix(".") for each in now.basis if each not in was.basis]
        dropped = [each.removesuffix(".") for each in was.basis if each not in now.basis]
        parts = {"now has": added, "no longer has": dropped}
        return f"It {join(f'{verb} {join(names)}' for verb, names in parts.items() if names)}."

    @property
    def is_accepted(self) -> bool:
        return self.standing == "accepted"


def _lowered(answer: str) -> str:
    return answer[:1].lower() + answer[1:]


def list_remarks(state: State) -> list[Remark]:
    """Oldest first. A view that adds nothing to its author's last one is left out."""
    state = state.first
    if not (given := list(_as_given(state))):
        return []
    responses, present = _responses(state), _Present(state)
    remarks: dict[str, Remark] = {}
    for remark in given:
        earlier = [each for each in remarks.values() if _is_same_matter(each, remark)]
        if any(_repeats(remark, each, responses.get(each.id)) for each in earlier):
            continue
        for each in earlier:
            if "none" not in (each.view, remark.view) and each.view != remark.view:
                remarks[each.id] = replace(each, is_replaced=True)
        _, response = responses.get(remark.id, (0, None))
        remarks[remark.id] = replace(remark, response=response)
    is_loss_waiting = bool(state.history.selection.censoring) and not state.loss
    return [
        replace(r, now=present.topic_of(r), is_on_hold=r.about.censoring and is_loss_waiting)
        for r in remarks.values()
    ]


def _is_same_matter(earlier: Remark, later: Remark) -> bool:
    is_standing = not earlier.is_replaced and earlier.about.name == later.about.name
    return (
        is_standing and earlier.about == later.about and fold(earlier.author) == fold(later.author)
    )


def _repeats(later: Remark, earlier: Remark, response: tuple[int, Response] | None) -> bool:
    """To say it again on a sheet that was made after the response is to stand by it."""
    event = later.entry.event
    made_at = event.made_at if isinstance(event, Returned) else later.entry.seq
    is_renewed = response is not None and response[0] <= made_at
    return later.view == earlier.view and later.text in ("", earlier.text) and not is_renewed


def inbox(state: State) -> list[Remark]:
    """Comments on one matter stand together."""
    waiting = [remark for remark in list_remarks(state) if remark.is_waiting]
    subjects = [*dict.fromkeys(fold(remark.about.subject) for remark in waiting)]
    return sorted(waiting, key=lambda remark: subjects.index(fold(remark.about.subject)))


def describe_inbox(state: State) -> str:
    """Empty if the inbox is."""
    if not (waiting := inbox(state)):
        return ""
    authors = join(theirs[0].author for theirs in by_author(waiting))
    verb = "is" if len(waiting) == 1 else "are"
    return f"{count(len(waiting), 'comment')} from {authors} {verb} waiting for a response."


def tally(remarks: list[Remark]) -> Counter[str]:
    """The views of each stance, and the suggestions. To act on a view does not take it away."""
    standing = (each for each in remarks if each.standing != "replaced")
    views = {(r.about, r.view, r.text * (r.about.kind == "general")) for r in standing}
    return Counter("missed" if about.kind == "missed" else view for about, view, _ in views)


def describe_views(remarks: list[Remark]) -> str:
    """How far one reviewer agreed, in words that follow their name."""
    counts = tally(remarks)
    verbs = {"agree": "agreed with", "disagree": "disagreed with", "unsure": "was unsure of"}
    views = join(f"{verb} {counts[view]}" for view, verb in verbs.items() if counts[view])
    total = count(sum(counts[view] for view in verbs), "answer")
    parts = {
        f"gave a view of {total}, and {views}": views,
        f"suggested {count(counts['missed'], 'variable')}": counts["missed"],
        f"made {count(counts['none'], 'comment')} with no view": counts["none"],
    }
    return "; ".join(text for text, applies in parts.items() if applies)


def by_author(remarks: list[Remark]) -> list[list[Remark]]:
    authors: dict[str, list[Remark]] = {}
    for remark in remarks:
        authors.setdefault(fold(remark.author), []).append(remark)
    return list(authors.values())


def _as_given(state: State) -> Iterator[Remark]:
    history = state.history
    for entry in sorted((*history.opinions, *history.actions), key=lambda entry: entry.seq):
        match event := entry.event:
            case Returned():
                comments = event.comments
            case Opinion():
                comments = (_of_opinion(state, event),)
            case _:
                continue
        for number, each in enumerate(comments, 1):
            yield Remark(f"{entry.seq}.{number}", entry, each.about, each.view, each.text)


def _of_opinion(state: State, opinion: Opinion) -> Comment:
    verdict = state.entries[opinion.verdict - 1].event
    assert isinstance(verdict, Verdict)
    made = dict(verdict.by_row(opinion.verdict))[opinion.row_id]
    subject = headline(made.row, verdict.question)
    about = _an_answer(opinion.row_id, opinion.verdict, subject, made.action, made.row)
    about = about.model_copy(update={"censoring": verdict.censoring})
    view: Stance = "agree" if opinion.agrees else "disagree"
    return Comment(about=about, view=view, text=opinion.comment)


def _an_answer(row_id: str, seq: int, subject: str, action: Action, row: Row) -> Matter:
    """A second reviewer goes through the answers themselves, and not through a sheet's topics."""
    answer = {"reject": "Rejected", "unsure": "Left unsure"}.get(action, "Accepted")
    if isinstance(row, ScreenRow) and action != "reject":
        answer = row.placing[0].upper() + row.placing[1:]
    return Matter(kind="answer", name=row_id, subject=subject, answer=answer, basis=(str(seq),))


def _responses(state: State) -> dict[str, tuple[int, Response]]:
    """By comment, each with its entry."""
    standing = {entry.seq for entry in state.history.actions}
    return {
        event.comment: (entry.seq, event)
        for entry in state.entries
        if isinstance(event := entry.event, Response) and (event.verdict or entry.seq) in standing
    }


class _Present:
    """Finds what the review now says of each matter."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._topics = {self._key(each.matter): each for each in list_topics(state)}
        self._lost = {row_id for search in state.searches for row_id in superseded(search)}

    @staticmethod
    def _key(matter: Matter) -> tuple[bool, str, str]:
        """A cause keeps its place when it is set aside, or comes to be measured."""
        return matter.censoring, matter.kind.replace("aside", "variable"), matter.name

    def topic_of(self, remark: Remark) -> Topic | None:
        if remark.about.kind == "answer":
            return self._answer(remark.about.name)
        if remark.about.kind == "missed":
            return self._suggested(remark)
        return self._topics.get(self._key(remark.about))

    def _answer(self, row_id: str) -> Topic | None:
        search = self._state.holding(row_id)
        if not (ruling := search.history.rulings.get(row_id)) or row_id in self._lost:
            return None
        subject = headline(ruling.row, ruling.question)
        matter = _an_answer(row_id, ruling.seq, subject, ruling.action, ruling.row)
        concept = search.account.concepts.get(subject)
        return Topic(matter, ruling, concept if concept and concept.word == ruling else None)

    def _suggested(self, remark: Remark) -> Topic | None:
        """The variable that was made for it, or that has its name, or that its column measures."""
        state, name = self._state, remark.about.subject
        account, made_at = state.account, remark.response and remark.response.verdict
        made = (ruling.row.headline for ruling in state.rulings if ruling.since == made_at)
        concept = account.namesake(next(made, name))
        if not concept and (column := account.columns.get(column_called(state.study, name))):
            concept = account.concepts.get(column.concept)
            is_a_part = concept and concept.columns[1:] and not concept.in_set
            concept = None if is_a_part else concept
        key = False, "variable", state.history.as_drawn(concept.name) if concept else ""
        return self._topics.get(key)
