"""The variables that a start form names, matched to the study's diagram, or else its codebook."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ..cards.names import fold
from ..cards.wording import quote
from ..errors import InputError
from ..log.entries import Settings
from ..proposers.dag import read_dag
from ..review.coherence import check_timeline
from ..study.patterns import expand
from ..study.shortlist import index_of
from ..study.study import Column, Study
from .fields import lines

_ITEM = re.compile(r' *"[^"]*" *(?![^,;\t])|(?:\([^()]*\)|[^,;\t])+')
"""One name of a list. A comma in quotes or in brackets is part of it."""
_MOST_PARTS, _MOST_SUGGESTED, _LONGEST_QUERY = 6, 3, 200


class KnownNames:
    def __init__(self, study: Study) -> None:
        self.source = "diagram" if study.diagram else "codebook" if study.codebook else ""
        self._columns = study.codebook
        if study.diagram:
            drawn = read_dag(study.diagram).diagram
            self._columns = tuple(
                Column(name=n, label=drawn.labels.get(n, "")) for n in drawn.nodes
            )
        self._exact = {column.name: column for column in self._columns}
        self._by_name: dict[str, list[Column]] = defaultdict(list)
        self._by_label: dict[str, list[Column]] = defaultdict(list)
        for column in self._columns:
            self._by_name[fold(column.name)].append(column)
            self._by_label[fold(column.label)].append(column)

    def find(self, text: str) -> Column | None:
        """The one variable with this name or label, whatever its capitals and spaces."""
        alike = self._by_name.get(fold(text)) or self._by_label.get(fold(text)) or []
        return self._exact.get(text) or (alike[0] if len(alike) == 1 and fold(text) else None)

    def spell(self, text: str) -> str:
        return column.name if (column := self.find(text)) else text

    def respell(self, study: Study) -> Study:
        """Only a diagram settles what the exposure and outcome are called."""
        spelt: dict[str, object] = {
            "required": self._spell_all(study.required),
            "forbidden": self._spell_all(study.forbidden),
        }
        if study.diagram:
            spelt |= {"exposure": self.spell(study.exposure), "outcome": self.spell(study.outcome)}
        return study.model_copy(update=spelt)

    def suggest(self, text: str) -> list[Column]:
        return index_of(self._columns).search(text[:_LONGEST_QUERY], _MOST_SUGGESTED)

    def read_list(self, text: str) -> tuple[str, ...]:
        """Names on lines or between commas. A known name may hold commas of its own."""
        names = (name for line in lines(text) for name in self._split(line))
        return self._spell_all(filter(None, names))

    def _spell_all(self, names: Iterable[str]) -> tuple[str, ...]:
        return expand(map(self.spell, names), self._exact)

    def _split(self, line: str) -> Iterator[str]:
        parts = [line] if self.find(line) else _ITEM.findall(line)
        while parts:
            runs = (",".join(parts[:size]) for size in range(1, _MOST_PARTS + 1))
            size = max((n for n, run in enumerate(runs, 1) if self.find(run)), default=0)
            yield ",".join(parts[:size]).strip() or parts[0].strip().strip('"').strip()
            parts = parts[size or 1 :]

    def write_list(self, names: Iterable[str]) -> str:
        """As `read_list` reads it back."""
        return "\n".join(n if self.read_list(n) == (n,) else f'"{n}"' for n in names)


@dataclass(frozen=True)
class Match:
    name: str
    column: Column | None
    suggestions: Sequence[Column]


class NameCheck:
    """What the page before a new review shows of its question."""

    def __init__(self, study: Study, settings: Settings) -> None:
        self._study = study
        self._known = KnownNames(study)
        self.source = self._known.source
        self._ends = tuple(filter(None, (study.exposure, study.outcome)))
        self._required = tuple(dict.fromkeys((*study.required, *settings.required)))
        self._forbidden = tuple(dict.fromkeys((*study.forbidden, *settings.forbidden)))
        lists = {"required": self._required, "forbidden": self._forbidden}
        if settings.audit:
            lists = {"adjust": self._required}
        ends = {"exposure": study.exposure, "outcome": study.outcome}
        self.typed = ends | {key: self._known.write_list(names) for key, names in lists.items()}
        """The text of each field that can be corrected."""
        self._names = {key: (end,) if end else () for key, end in ends.items()} | lists

    def matches(self, field: str) -> list[Match]:
        found = ((name, self._known.find(name)) for name in self._names[field])
        return [Match(n, column, () if column else self._known.suggest(n)) for n, column in found]

    @property
    def has_unmatched(self) -> bool:
        """An exposure or outcome is often put in words, so only the lists count."""
        listed = (*self._required, *self._forbidden)
        return bool(self.source) and not all(map(self._known.find, listed))

    @property
    def problem(self) -> str:
        """Why the review cannot begin. Empty if it can."""
        return next(self._problems(), "")

    def _problems(self) -> Iterator[str]:
        def identity(name: str) -> str:
            column = self._known.find(name)
            return column.name if column else fold(name)

        ends, forbidden = set(map(identity, self._ends)), set(map(identity, self._forbidden))
        if len(ends) < len(self._ends):
            both = " and the outcome ".join(map(quote, self._ends))
            yield f"The exposure {both} are the same variable."
        for name in (*self._required, *self._forbidden):
            is_its_column = name in self._required and identity(name) in ends
            if is_its_column or fold(name) in map(fold, self._ends):
                yield f"{quote(name)} is the exposure or outcome, so take it out of the list."
        for name in self._required:
            if identity(name) in forbidden:
                yield f"{quote(name)} cannot be both kept in and kept out."
        try:
            check_timeline(self._study)
        except InputError as error:
            yield str(error)
        if self._study.diagram:
            yield from self._against_the_diagram()

    def _against_the_diagram(self) -> Iterator[str]:
        for name in (*self._ends, *self._required, *self._forbidden):
            if not self._known.find(name):
                yield f"The diagram has no variable {quote(name)}."
        if len(self._ends) == 2:
            try:
                study = self._study
                read_dag(study.diagram).check(study.exposure, study.outcome, self._required)
            except InputError as error:
                yield str(error)
