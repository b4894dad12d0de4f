"""Which actions of a log stand, after its undos and redos."""

from collections.abc import Sequence

from ..log.entries import (
    Act,
    BadEntryError,
    Entry,
    Proposal,
    Rename,
    Returned,
    Undo,
    Verdict,
    is_sequel,
)


def made_under_withdrawn_names(entries: Sequence[Entry], standing: set[int]) -> set[int]:
    """A diagram's proposals that may use a name since undone. It is asked again, at no cost."""
    outdated: set[int] = set()
    in_force: set[int] = set()
    for entry in entries:
        match event := entry.event:
            case Rename() | Verdict(renames=(_, *_)) if entry.seq not in standing:
                in_force.add(entry.seq)
            case Undo(kind="undo"):
                in_force.discard(event.target)
            case Proposal() if in_force and event.source.kind == "diagram":
                outdated.add(entry.seq)
    return outdated


def standing_actions(entries: Sequence[Entry], drafts: bool) -> tuple[list[Entry], list[Entry]]:
    """What reviewers did that stands, and what a redo would restore."""
    done: list[Entry] = []
    undone: list[Entry] = []
    drafted: list[Entry] = []
    for entry in entries:
        event = entry.event
        if not isinstance(event, Act | Undo) or is_sequel(event):
            continue
        if event.by.kind == "draft":
            drafted.append(entry)
            continue
        if not isinstance(event, Returned):
            drafted = []
        if isinstance(event, Undo):
            source, target = (done, undone) if event.kind == "undo" else (undone, done)
            if not source or source[-1].seq != event.target:
                raise BadEntryError(entry.seq, f"cannot {event.kind} entry {event.target}.")
            target.append(source.pop())
        else:
            done.append(entry)
            undone = []
    return done + drafted if drafts else done, undone
