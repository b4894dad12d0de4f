"""The round of comments: who reviewed, how far they agreed, and each response."""

from collections import Counter
from collections.abc import Iterator

from ...cards.wording import count, join
from ...log.entries import Returned
from ...review.comments.inbox import by_author, describe_views, tally
from ...review.comments.remarks import Remark
from ...review.state import State
from .records import Commented, CoReviewer, Sheet

_OUTCOMES = {
    "accepted": "accepted",
    "kept": "answered by a reply",
    "waiting": "still without a response",
}


def list_reviewers(remarks: list[Remark]) -> Iterator[CoReviewer]:
    for theirs in by_author(remarks):
        name, counts = theirs[0].author, tally(theirs)
        sheets = len({each.entry.seq for each in theirs if each.by_sheet})
        on_sheets = "on a comment sheet" if sheets == 1 else f"on {sheets} comment sheets"
        ways = (on_sheets if each.by_sheet else "in a second review" for each in theirs)
        yield CoReviewer(
            name=name,
            agreed=counts["agree"],
            disagreed=counts["disagree"],
            unsure=counts["unsure"],
            suggested=counts["missed"],
            summary=f"{join(dict.fromkeys(ways)).capitalize()}, {name} {describe_views(theirs)}.",
        )


def list_sheets(state: State) -> Iterator[Sheet]:
    for entry in state.history.actions:
        if isinstance(sheet := entry.event, Returned):
            kept = sheet.model_dump(include=set(Sheet.model_fields))
            yield Sheet(entry=entry.seq, time=entry.time, taken_in_by=sheet.by, **kept)


def list_comments(remarks: list[Remark]) -> Iterator[Commented]:
    for each in (remark for remark in remarks if remark.is_noteworthy):
        response, was_changed = each.response, each.is_acted_on and each.now
        yield Commented(
            id=each.id,
            author=each.author,
            by_sheet=each.by_sheet,
            subject=each.subject,
            answer=each.about.answer,
            view=each.view,
            is_suggestion=each.about.kind == "missed",
            comment=each.text,
            standing=each.standing,
            responded_by=response.by if response else None,
            reply=response.reply if response else "",
            change=each.change or ("Changed, and since changed back." if was_changed else ""),
        )


def describe_round(remarks: list[Remark]) -> Iterator[str]:
    yield from (reviewer.summary for reviewer in list_reviewers(remarks))
    counts: Counter[str] = Counter(remark.standing for remark in remarks)
    if total := sum(counts[key] for key in _OUTCOMES):
        shares = join(
            f"{counts[key]} {'was' if counts[key] == 1 else 'were'} {words}"
            for key, words in _OUTCOMES.items()
            if counts[key]
        )
        yield f"Of the {count(total, 'comment')} that called for a response, {shares}."
