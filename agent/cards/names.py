"""Spellings of variable names. To the engine a name is an exact string; matching is done here."""

import unicodedata
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from ..record import Record
from .fields import name_fields

R = TypeVar("R", bound=Record)

_NEARLY_THE_SAME = 85


def fold(name: str) -> str:
    """What is left of a name without case and spacing."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


class Speller:
    """Gives each variable one spelling: the first that it was given.

    `former` leads from a name that a variable once had to its present one.
    """

    def __init__(self, known: Iterable[str], former: Mapping[str, str] | None = None) -> None:
        self._exact = {name: name for name in known}
        for old, new in (former or {}).items():
            self._exact.setdefault(old, new)
        self._folded = {fold(name): self._exact[name] for name in reversed(self._exact)}

    def __call__(self, name: str) -> str:
        if name in self._exact:
            return self._exact[name]
        return self._folded.setdefault(fold(name), " ".join(name.split()))


def respell(record: R, spell: Callable[[str], str]) -> R:
    """A question, row or settings with `spell` applied to every variable name, and to no prose."""

    def walk(value: object, is_name: bool) -> object:
        if isinstance(value, Record):
            return respell(value, spell)
        if isinstance(value, tuple):
            return tuple(walk(item, is_name) for item in value)
        return spell(value) if is_name and isinstance(value, str) and value else value

    names = name_fields(type(record))
    fields = {key: walk(value, key in names) for key, value in record}
    return record if fields == dict(record) else record.model_validate(fields)


def take_first_free(names: Iterable[str], taken: set[str]) -> str:
    """The first of `names` that is not among the folded names `taken`, to which it is added."""
    free = next(name for name in names if fold(name) not in taken)
    taken.add(fold(free))
    return free


def find_similar(name: str, known: Iterable[str]) -> list[str]:
    """The names in `known` that may be `name` under another spelling."""
    from rapidfuzz import fuzz, process, utils

    matches = process.extract(
        name,
        [other for other in known if other != name],
        scorer=fuzz.token_set_ratio,
        processor=utils.default_process,
        score_cutoff=_NEARLY_THE_SAME,
        limit=3,
    )
    return [other for other, _, _ in matches]
