"""Which column of the codebook holds a variable that no row has given one."""

import re
from collections.abc import Iterable

from ..cards.names import fold
from ..study.study import Column, Study

_LINKS = frozenset({"at", "by", "during", "in", "of", "on", "within"})
_SYNONYMS = {"mortality": "death", "died": "death", "dead": "death"}
_FEWEST_WORDS = 4
"""A shorter label that begins a name is too often the same measure at another time."""


def find_column(study: Study, name: str) -> str:
    """The one column with this name or label, or else nothing."""
    for matches in (
        [column for column in study.codebook if column.name == name],
        [column for column in study.codebook if fold(column.name) == fold(name)],
        [column for column in study.codebook if fold(column.label) == fold(name)],
    ):
        if name and len(matches) == 1:
            return matches[0].name
    return ""


def column_called(study: Study, name: str) -> str:
    """The one column that someone's words point to, exactly or nearly, or else nothing."""
    return find_column(study, name) or infer_column(name, study.codebook)


def infer_column(name: str, columns: Iterable[Column]) -> str:
    """The one column whose label says the same in other words, or else nothing.

    A label may omit a closing phrase such as "of intensive care", if that holds no number.

    >>> labels = {"d30": "Death within 30 days", "d180": "Death within 180 days"}
    >>> infer_column("30-day mortality", [Column(name=n, label=t) for n, t in labels.items()])
    'd30'
    """
    words = _words(name)
    readings = [_terms(words)]
    for index, word in enumerate(words):
        head, has_number = _terms(words[:index]), re.search(r"\d", "".join(words[index:]))
        if word in _LINKS and len(head) >= _FEWEST_WORDS and not has_number:
            readings.append(head)
    matches = [column.name for column in columns if _terms(_words(column.label)) in readings]
    return matches[0] if len(matches) == 1 and readings[0] else ""


def _words(text: str) -> list[str]:
    return re.findall(r"\w+|[<>≤≥]", text.casefold())


def _terms(words: Iterable[str]) -> set[str]:
    kept = (word for word in words if word not in _LINKS and word != "the")
    return {_SYNONYMS.get(word, word).removesuffix("s") for word in kept}
