"""The papers at hand in one run, and the bounded choice of passages that a prompt may hold."""

from collections.abc import Iterable
from itertools import chain, zip_longest

from .duplicates import merge_duplicates
from .records import MOST_PASSAGES, Passage, Reference, Source
from .search import PassageIndex

_FOR_CANDIDATES = 20
_FOR_A_VARIABLE = 4
_ADJUSTMENT = "adjusted adjustment confounder covariate propensity controlled matched stratified"


class Library:
    """Give the user's own sources first, so that their records name a paper found twice."""

    def __init__(self, sources: Iterable[Source]) -> None:
        merged = merge_duplicates(sources)
        self._references = {source.reference.id: source.reference for source in merged}
        self._index = PassageIndex(merged)

    def on_adjustment(self, study: str) -> list[Passage]:
        """Those most likely to say what a study like this one adjusted for."""
        return self._index.search(_ADJUSTMENT, _FOR_CANDIDATES, about=study)

    def on_each(self, topics: Iterable[str], study: str) -> list[Passage]:
        """Every topic's best passage, then every topic's second best, while there is room."""
        found = [self._index.search(topic, _FOR_A_VARIABLE, about=study) for topic in topics]
        by_rank = filter(None, chain.from_iterable(zip_longest(*found)))
        return list(dict.fromkeys(by_rank))[:MOST_PASSAGES]

    def references(self, passages: Iterable[Passage]) -> tuple[Reference, ...]:
        return tuple(dict.fromkeys(self._references[passage.reference] for passage in passages))
