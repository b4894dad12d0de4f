"""Which column records the exposure, and which the outcome."""

from collections.abc import Iterator, Mapping

from ...cards.screened import ScreenRow
from ...proposers.matching import find_column, infer_column
from ..history import History, Ruling, Word
from .records import Column, Concept, End, EndColumn


def find_end_column(
    end: End, history: History, concepts: Mapping[str, Concept], columns: Mapping[str, Column]
) -> EndColumn:
    """The one that it is named after, or else the first on its row.

    If that one is lost, no other takes its place until a reviewer says so.
    """
    study, name = history.study, getattr(history.study, end)
    if not (name and study.codebook):
        return EndColumn()
    measuring = {column for each in concepts.values() if each.variable for column in each.columns}
    drawn = (c for c in concepts[name].columns if find_column(study, c) == c)
    for column in (find_column(study, name), find_column(study, history.as_drawn(name)), *drawn):
        if column and column not in measuring:
            return EndColumn(column)
    lost, since = "", history.edition[-1] if history.edition else 0
    for column, word in _candidates(end, name, history, columns):
        placed = columns.get(column)
        if placed and placed.role == end:
            if not lost or (isinstance(word, Ruling) and word.seq > since):
                return EndColumn(column)
        elif not lost:
            lost, since = column, placed.word.seq if placed and placed.word else since
    # A column that an answer has given another role is no candidate.
    inferred = "" if lost else infer_column(name, study.codebook)
    if inferred and columns[inferred].role == "unscreened":
        return EndColumn(inferred, is_inferred=True)
    return EndColumn(lost=lost)


def _candidates(
    end: End, name: str, history: History, columns: Mapping[str, Column]
) -> Iterator[tuple[str, Word | None]]:
    """Each column that has been said to record it, even if the codebook no longer has it."""
    for amendment in history.amendments:
        if (former := find_column(amendment.changes.old, name)) and former not in columns:
            yield former, None
    words: list[Word] = [*history.accepted, *history.undecided]
    for word in words:
        row = word.row
        if isinstance(row, ScreenRow) and row.role == end and row.columns:
            placed = columns.get(row.columns[0])
            stands = isinstance(word, Ruling) or placed is None or placed.word is word
            if stands and history.is_current(word) and word.question in history.cards:
                yield row.columns[0], word
