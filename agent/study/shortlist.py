"""Finding the few variables of a large codebook that bear on a concept or a search."""

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from heapq import nsmallest
from itertools import chain, zip_longest

from .study import Column

_SHORT_QUERY = 12
"""Words. A longer query is prose, which has few typos and too many words to check for them."""
_FILLER = re.compile(r"a|an|and|are|as|at|by|for|from|in|is|of|on|or|that|the|to|was|were|with")


class ColumnIndex:
    """Ranks columns by BM25 over the words of their names and labels. Ties keep codebook order."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self._columns = tuple(columns)
        self._named: dict[str, list[int]] = defaultdict(list)
        self._postings: dict[str, list[int]] = defaultdict(list)
        lengths = []
        for position, column in enumerate(self._columns):
            self._named[column.name.casefold()].append(position)
            words = _words(f"{column.name} {column.label}")
            lengths.append(len(words))
            for word in words:
                self._postings[word].append(position)
        self._vocabulary = list(self._postings)
        usual = max(sum(lengths), 1) / max(len(lengths), 1)
        self._brevity = [1 / (0.6 + 0.4 * length / usual) for length in lengths]

    def find(self, name: str) -> Column | None:
        """The column with this name, or else the only one that differs from it just in case."""
        alike = [self._columns[position] for position in self._named.get(name.casefold(), ())]
        exact = [column for column in alike if column.name == name]
        if exact or len(alike) == 1:
            return (exact or alike)[0]
        return None

    def known(self, names: Iterable[str]) -> tuple[str, ...]:
        """Those of `names` that `find` finds, each once, as the codebook spells them."""
        return tuple(dict.fromkeys(column.name for column in map(self.find, names) if column))

    def search(self, query: str, limit: int = 20) -> list[Column]:
        """The best matches, forgiving typos and half-typed words. A blank query matches all."""
        if not query.strip():
            return list(self._columns[:limit])
        return [self._columns[position] for position in self._rank(query, limit)]

    def shortlist(self, queries: Sequence[str], limit: int) -> list[Column]:
        """Every column if they fit. If not, each query's best, then its second best, and so on."""
        if len(self._columns) <= limit:
            return list(self._columns)
        rounds = zip_longest(*(self._rank(query, limit) for query in queries))
        positions = dict.fromkeys(chain.from_iterable(rounds))
        return [self._columns[position] for position in positions if position is not None][:limit]

    def _rank(self, query: str, limit: int) -> list[int]:
        words = _words(query)
        scores: dict[int, float] = defaultdict(float)
        for word, count in Counter(words).items():
            spellings = self._spellings(word) if len(words) <= _SHORT_QUERY else {word: 1.0}
            # A column counts once for a word, by its closest spelling.
            matches = {
                position: spellings[spelling]
                for spelling in sorted(spellings, key=spellings.__getitem__)
                for position in self._postings.get(spelling, ())
            }
            rarity = math.log(1 + len(self._columns) / (len(matches) + 0.5))
            weight = rarity * (1 + math.log(count))
            for position, closeness in matches.items():
                scores[position] += weight * closeness * self._brevity[position]
        for position in self._named.get(query.strip().casefold(), ()):
            scores[position] = math.inf
        return nsmallest(limit, scores, key=lambda position: (-scores[position], position))

    def _spellings(self, word: str) -> dict[str, float]:
        """The indexed words that `word` may stand for, each with a closeness up to 1."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        if word.isdigit():
            return {word: 1.0}
        typos = process.extract(
            word, self._vocabulary, scorer=OSA.normalized_similarity, score_cutoff=0.7, limit=20
        )
        inside = len(word) > 3 or not word.isascii()
        longer = (w for w in self._vocabulary if (word in w if inside else w.startswith(word)))
        near = {spelling: 0.6 * closeness for spelling, closeness, _ in typos}
        return near | dict.fromkeys(longer, 0.6) | {word: 1.0}


@lru_cache(maxsize=4)
def index_of(codebook: tuple[Column, ...]) -> ColumnIndex:
    return ColumnIndex(codebook)


def _words(text: str) -> list[str]:
    """Stems without case or accents, so that `everSmoked_71` meets "smoking"."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)
    plain = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced).casefold())
    words = (word for word in re.findall(r"[^\W\d_]+|\d+", plain) if not _FILLER.fullmatch(word))
    return [re.sub(r"(?<=...)(ing|ers?|e[ds]?|(?<!s)s)$", "", word) for word in words]
