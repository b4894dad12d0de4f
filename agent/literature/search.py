"""Finding the passages that bear on a question, by SQLite's BM25 over stemmed words."""

import re
import sqlite3
import weakref
from collections import Counter
from collections.abc import Iterable
from threading import Lock

from .records import Passage, Source

MAX_PASSAGES = 50
_MAX_WORDS = 64
_COMMON = {"a", "an", "and", "are", "as", "at", "by", "for", "from", "in", "is", "of", "on"}
_COMMON |= {"or", "s", "the", "to", "versus", "vs", "was", "were", "with", "within"}


def keywords(text: str) -> list[str]:
    """The telling words of a text, once each. Only letters and digits, so never query syntax."""
    words = re.findall(r"[^\W_]+", text.lower())
    return [word for word in dict.fromkeys(words) if word not in _COMMON][:_MAX_WORDS]


class PassageIndex:
    """Held in memory. Any thread may search it."""

    def __init__(self, sources: Iterable[Source]) -> None:
        self._passages = [passage for source in sources for passage in source.passages]
        self._lock = Lock()
        self._database = sqlite3.connect(":memory:", check_same_thread=False)
        weakref.finalize(self, self._database.close)
        with self._database as database:
            database.execute(
                "CREATE VIRTUAL TABLE passages USING fts5(text, content='', tokenize=porter)"
            )
            # The index is written once, so merging its parts along the way is wasted work.
            database.execute("INSERT INTO passages(passages, rank) VALUES ('automerge', 0)")
            database.executemany(
                "INSERT INTO passages(rowid, text) VALUES (?, ?)",
                enumerate(passage.text for passage in self._passages),
            )

    def search(
        self, query: str, limit: int = 5, *, per_source: int = 2, about: str = ""
    ) -> list[Passage]:
        """The best passages that share a word with `query`, never more than MAX_PASSAGES.

        The words of `about` raise a passage's rank, but do not suffice to find it.
        """
        wanted = _any_of(query)
        if not wanted:
            return []
        expression = f"({wanted}) AND ({_any_of(f'{query} {about}')})"
        with self._lock:
            ranked = self._database.execute(
                "SELECT rowid FROM passages WHERE passages MATCH ? ORDER BY bm25(passages), rowid",
                [expression],
            ).fetchall()
        found: list[Passage] = []
        seen: Counter[str] = Counter()
        for (number,) in ranked:
            if len(found) >= min(limit, MAX_PASSAGES):
                break
            passage = self._passages[number]
            seen[passage.reference] += 1
            if seen[passage.reference] <= per_source:
                found.append(passage)
        return found


def _any_of(text: str) -> str:
    return " OR ".join(f'"{word}"' for word in keywords(text))
