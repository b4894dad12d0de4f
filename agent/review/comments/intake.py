"""Taking co-authors' sheets into the log. Either all of them are taken, or none."""

import hashlib
from collections.abc import Sequence
from pathlib import PurePath

from ...cards.names import fold
from ...cards.wording import join, quote
from ...errors import InputError
from ...log.entries import Returned
from ...study.files import Upload
from ..replay import replay
from ..review import Review
from .inbox import describe_views
from .remarks import list_remarks
from .sheet import Filled
from .topics import list_topics


def take_sheets(review: Review, files: Sequence[Upload], name: str = "") -> list[str]:
    """`name` is for a sheet that has none. Returns what to tell the lead."""
    with review.lock:
        events = (entry.event for entry in review.state.history.actions)
        taken = {event.sha256 for event in events if isinstance(event, Returned)}
        fresh = {_hash(file): Filled(file) for file in files if _hash(file) not in taken}
        notes = [f"{f.name} has been taken in already." for f in files if _hash(f) in taken]
        nameless = [each.file.name for each in fresh.values() if not each.name]
        if nameless[1:]:
            raise InputError(f"{join(nameless)} have no name. Take such sheets in one at a time.")
        sheets = [_as_entry(review, each, " ".join(name.split())) for each in fresh.values()]
        for sheet in sheets:
            review.record(sheet)
            notes.append(_describe(review, sheet))
        for each in fresh.values():
            notes += (f"Not read: the tab {quote(tab)} of {each.file.name}." for tab in each.unread)
        if name.strip() and sheets and not nameless:
            notes.append(f"The name {quote(name)} was not used: a sheet's own name stands.")
        return notes


def _hash(file: Upload) -> str:
    return hashlib.sha256(file.data).hexdigest()


def _as_entry(review: Review, sheet: Filled, name: str) -> Returned:
    file, entries = sheet.file, review.log.entries
    made_at = next((entry.seq for entry in entries if entry.hash == sheet.log_hash), 0)
    if not made_at:
        raise file.error("this sheet was made from another review, or another copy of this log.")
    state = replay(entries[:made_at])
    if not (comments := tuple(sheet.comments(list_topics(state)))):
        raise file.error("the sheet has no view and no comment. Check that it was saved.")
    if not (author := sheet.name or name):
        raise file.error("the sheet has no name on it. Give the name in --comments-by.")
    if {fold(ruling.by.name) for ruling in state.all_rulings} == {fold(author)}:
        raise file.error(f"{author} gave these answers. A comment sheet is someone else's.")
    return Returned(
        by=review.by,
        author=author,
        named_on_sheet=bool(sheet.name),
        file=PurePath(file.name).name.encode(errors="replace").decode(),
        sha256=_hash(file),
        made_at=made_at,
        comments=comments,
    )


def _describe(review: Review, sheet: Returned) -> str:
    remarks = [each for each in list_remarks(review.state) if each.entry.event == sheet]
    said = describe_views(remarks) or "said nothing new"
    changed = sum(bool(each.change) for each in remarks)
    since = f" Answers that have changed since the sheet was made: {changed}." if changed else ""
    return f"Took in {sheet.file}. {sheet.author} {said}.{since}"
