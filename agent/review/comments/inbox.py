"""The comments that wait for the lead, and how far each reviewer agreed."""

from collections import Counter

from ...cards.names import fold
from ...cards.wording import count, join
from ..state import State
from .remarks import Remark, list_remarks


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
