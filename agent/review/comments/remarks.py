"""Every view that a co-author has given, by sheet or in a second review, and what became of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ...cards.names import fold
from ...cards.wording import join, quote
from ...log.comments import Comment, Matter, Stance
from ...log.entries import Entry, Opinion, Response, Returned, Verdict
from ..state import State
from ..views import headline
from .present import Present, an_answer
from .topics import Topic

Standing = Literal["accepted", "kept", "waiting", "replaced", "noted"]

_STANCES: Mapping[Stance, str] = {
    "agree": "Agrees",
    "disagree": "Disagrees",
    "unsure": "Unsure",
    "none": "Comments",
}


def word_stance(view: Stance, is_suggestion: bool) -> str:
    return "Suggests it" if is_suggestion else _STANCES[view]


def word_channel(by_sheet: bool) -> str:
    return "by sheet" if by_sheet else "second review"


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
        return word_channel(self.by_sheet)

    @property
    def stance(self) -> str:
        return word_stance(self.view, self.about.kind == "missed")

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
    def is_acted_on(self) -> bool:
        """Whether accepting it changed an answer."""
        return bool(self.response and self.response.verdict)

    @property
    def change(self) -> str:
        """How the answer has changed since it was commented on. Empty if it has not."""
        was, now = self.about, self.now.matter if self.now else None
        if not was.answer:
            verb = "is now" if self.is_acted_on else "was already"
            return f"It {verb} {_lowered(now.answer)}." if now and self.is_accepted else ""
        if now is None:
            return "" if self.is_on_hold else "That answer no longer stands."
        if self.is_acted_on and was.kind in ("aside", "closing") and was.says_the_same(now):
            return "The question was asked again, and has the same answer."
        if was.answer != now.answer:
            return f"The answer is now: {now.answer.removesuffix('.')}."
        if was.says_the_same(now):
            return ""
        if was.kind == "answer":
            return "The answer has been edited."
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
    responses, present = _responses(state), Present(state)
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
        replace(
            each,
            now=present.topic_of(each.about, each.response.verdict if each.response else 0),
            is_on_hold=each.about.censoring and is_loss_waiting,
        )
        for each in remarks.values()
    ]


def _is_same_matter(earlier: Remark, later: Remark) -> bool:
    is_same = earlier.about == later.about and fold(earlier.author) == fold(later.author)
    return is_same and not earlier.is_replaced


def _repeats(later: Remark, earlier: Remark, response: tuple[int, Response] | None) -> bool:
    """To say it again on a sheet that was made after the response is to stand by it."""
    event = later.entry.event
    made_at = event.made_at if isinstance(event, Returned) else later.entry.seq
    is_renewed = response is not None and response[0] <= made_at
    return later.view == earlier.view and later.text in ("", earlier.text) and not is_renewed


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
    about = an_answer(opinion.row_id, opinion.verdict, subject, made.action, made.row)
    about = about.model_copy(update={"censoring": verdict.censoring})
    view: Stance = "agree" if opinion.agrees else "disagree"
    return Comment(about=about, view=view, text=opinion.comment)


def _responses(state: State) -> dict[str, tuple[int, Response]]:
    """By comment, each with its entry."""
    standing = {entry.seq for entry in state.history.actions}
    return {
        event.comment: (entry.seq, event)
        for entry in state.entries
        if isinstance(event := entry.event, Response) and (event.verdict or entry.seq) in standing
    }
