"""From a name that the reviewer types to the line that it is on, on this card or an earlier one."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..cards.names import find_similar
from ..cards.wording import listing, quote
from ..errors import InputError
from ..review.account.records import ENDS
from ..review.state import State
from ..review.table import Line, account_lines, concept_line
from ..study.patterns import fits, matching

_CITATIONS = ("quotation", "reference")
"""The kinds of row of which a card may have several under one name."""


class Names:
    """The rows' own names, and the codebook's. Where they clash, the card on the screen wins."""

    def __init__(self, state: State, lines: Sequence[Line]) -> None:
        account = state.account
        concepts = [concept_line(state, each) for each in account.concepts.values()]
        self._exact: dict[str, Line] = {}
        # Backwards, since the row that a column measures comes before one that it is a proxy for.
        for group in (account_lines(state, None), concepts, lines[::-1]):
            for line in group:
                if len(line.columns) == 1 and (
                    line.takes_role or line.columns[0] not in self._exact
                ):
                    self._exact[line.columns[0]] = line
                self._exact |= {part.name: part for part in line.parts(account.inventory.labels)}
            self._exact |= {line.name: line for line in group}
        self._columns = [c for c in account.inventory.labels if c not in account.end_columns]
        self._lines = [line for line in (*lines, *concepts) if line.key]
        self._folded = {_folded(name): line for name, line in self._exact.items()}
        cited = Counter(n.name for n in lines if n.item and n.item.row.kind in _CITATIONS)
        self._ambiguous = {name: rows for name, rows in cited.items() if rows > 1}

    def __iter__(self) -> Iterator[str]:
        return iter(self._exact)

    def find(self, name: str) -> Line | None:
        return self._exact.get(name) or self._folded.get(_folded(name))

    def key(self, name: str) -> str:
        """What a choice by this known name decides, as a `Pick` takes it."""
        line = self.find(name)
        assert line
        if rows := self._ambiguous.get(line.name):
            raise InputError(f"{quote(line.name)} has {rows} rows. Choose by number.")
        if not line.key and line.item:
            raise InputError(
                f"Answer {line.item.id} placed {quote(name)}: {line.item.headline}. Change that "
                "answer, or use rule-out."
            )
        return line.key or f"@{line.name}"

    def keys_matching(self, pattern: str) -> list[str]:
        """For the columns that fit: a row if all its columns do. The two ends are passed over."""
        columns = matching(pattern, self._columns)
        left, keys = dict.fromkeys(columns), []
        for line in self._lines:
            own = line.columns or [line.name]
            is_an_end = line.item and getattr(line.item.row, "role", "") in ENDS
            if is_an_end or left.keys() >= set(own):
                keys += [] if is_an_end else [line.key]
                left = {column: None for column in left if column not in own}
        rest = [f"@{column}" for column in left]
        named = (line.key for line in self._lines if not columns and fits(line.name, pattern))
        return list(dict.fromkeys((*keys, *rest, *named)))

    def unknown(self, name: str) -> str:
        similar = find_similar(name, self._exact)
        guess = f" Did you mean {listing(similar, 'or')}?" if similar else ""
        return f"No row or variable is called {quote(name)}.{guess}"


def _folded(name: str) -> str:
    """Spaces are kept, so that "age 1" is a name and a number even if a column is "age1"."""
    return " ".join(name.casefold().split())
