"""Who wrote which words. A ruling names only the last to decide, so the whole log is traced."""

from collections import defaultdict
from collections.abc import Sequence

from ..cards.people import Party, Reviewer, Words
from ..cards.rows import CauseRow, NothingRow, Row, Source
from ..log.entries import Proposal, Verdict
from .history import Ruling, Word
from .state import State

_PROSE_FIELDS = (
    "reason", "population", "time_zero", "proxy", "meaning", "why_exposure", "why_outcome", "title",
    "text", "question", "case_in", "case_out",
)  # fmt: skip


class Authors:
    def __init__(self, state: State) -> None:
        self._carried = _carried(state)
        self.first: dict[str, tuple[str, Words]] = {}
        """Each text, with the row on which it first stood."""
        self.rows: dict[str, dict[tuple[str, str], Words]] = defaultdict(dict)
        """All the prose that each row has ever held, by field and text."""
        for entry in state.entries:
            match event := entry.event:
                case Proposal():
                    for index, each in enumerate(event.rows, 1):
                        source = state.history.source_of(event, each)
                        self._trace(f"{entry.seq}.{index}", each.row, source)
                case Verdict():
                    for row_id, made in event.by_row(entry.seq):
                        self._trace(row_id, made.row, event.by)

    def on_row(self, row_id: str, text: str) -> Words | None:
        """`text`, which is prose from any version of that row. None if it is blank."""
        return next((each for each in self.rows[row_id].values() if each.text == text), None)

    def of_reason(self, word: Word | None, texts: Sequence[str]) -> list[Words]:
        """`texts` are prose from the row of `word`, or else the reason given in deciding it."""
        if isinstance(word, Ruling) and [*texts] == [word.own_reason] != [""]:
            return [Words(text=texts[0], author=word.by)]
        return [*filter(None, (self.on_row(word.id, text) for text in texts if word))]

    def _trace(self, row_id: str, row: Row, party: Party) -> None:
        held, prose = self.rows[row_id], prose_of(row)
        replaced = [(key[0], words) for key, words in held.items() if key not in prose]
        for field, text in (key for key in prose if key not in held):
            own = Words(text=text, author=party)
            origin, words = self.first.get(text, (row_id, own))
            # A meaning travels with its variable. A reason is one's own, unless a reviewer has it
            # from this row's proposer or from a model, whose words never become a person's.
            is_near = origin == row_id or words.author.kind == "model"
            is_copied = isinstance(party, Reviewer) and self._is_proposed(words) and is_near
            words = words if field == "meaning" or is_copied else own
            if isinstance(party, Source):
                words = self._carried.get(text, words)
            elif text not in self.first:
                drafts = [old for old_field, old in replaced if old_field == field]
                earlier = (w for _, w in self.first.values() if w.author.kind != "review")
                drafts += [each for each in earlier if " " in each.text and each.text in text]
                others = (d for d in drafts if self._is_proposed(d) and d.author != party)
                if draft := next(others, None):
                    words = Words(text=text, author=draft.author, edited_by=party)
            held[field, text] = words
            self.first.setdefault(text, (row_id, words))

    def _is_proposed(self, words: Words) -> bool:
        return isinstance(words.author, Source) or words.text in self._carried


def _carried(state: State) -> dict[str, Words]:
    """An earlier review's words keep their author, even on a row that a model has added to."""
    if not (earlier := state.history.start.earlier):
        return {}
    texts = (text for each in earlier.rows for _, text in prose_of(each.row))
    unknown = {text: Words(text=text, author=earlier.source) for text in texts}
    return unknown | {each.text: each for each in earlier.words}


def prose_of(row: Row) -> list[tuple[str, str]]:
    """The sentences of `row`, each with its field."""
    prose = [("meaning", variable.meaning) for variable in row.variables]
    prose += [("why", effect.why) for effect in row.effects] if isinstance(row, CauseRow) else []
    prose += [("why", each.why) for each in row.closest] if isinstance(row, NothingRow) else []
    prose += [(field, text) for field, text in row if field in _PROSE_FIELDS]
    return [(field, text) for field, text in prose if text.strip()]
