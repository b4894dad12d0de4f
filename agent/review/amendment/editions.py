"""The editions of a study: its amendments, and the proposals that they leave behind."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...cards.rows import Row
from ...cards.screened import ScreenRow
from ...log.entries import Amend, Entry, Proposal, Undo
from ...study.study import Study
from .changes import StudyChanges

Edition = tuple[int, ...]
"""The entries of the amendments that are in force."""
REPLACED = ("description", "codebook")
"""The parts of a study that an amendment can replace, but not remove."""
STATED = ("before", "after", "notes")
"""Those that it can also empty."""


@dataclass(frozen=True)
class Amendment:
    """One that stands, made at entry `seq`."""

    seq: int
    time: str
    event: Amend
    changes: StudyChanges

    def spares(self, row: Row) -> bool:
        """Whether `row` plainly leaves out columns that are still as they were."""
        changes = self.changes
        if not isinstance(row, ScreenRow) or row.included or row.doubtful:
            return False
        if changes.added and not changes.old.codebook:
            return False
        return not any(c.name in row.columns for c in (*changes.removed, *changes.relabelled))


def amended(study: Study, event: Amend) -> Study:
    parts = {key: getattr(event, key) for key in (*REPLACED, *STATED)}
    return study.model_copy(update={key: part for key, part in parts.items() if part is not None})


def editions_of_proposals(entries: Sequence[Entry]) -> dict[int, Edition]:
    """For each proposal, the edition that it was made for."""
    editions: dict[int, Edition] = {}
    amendments: set[int] = set()
    edition: Edition = ()
    for entry in entries:
        match event := entry.event:
            case Amend():
                amendments.add(entry.seq)
                edition = (*edition, entry.seq)
            case Undo() if event.target in amendments:
                edition = edition[:-1] if event.kind == "undo" else (*edition, event.target)
            case Proposal():
                editions[entry.seq] = edition
    return editions
