"""The account: one record for each concept, and one for each column."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from confsel.core.facts import Fact

from ...cards.names import fold
from ...cards.rows import Source
from ...cards.screened import ScreenRow
from ...cards.uses import Use
from ...cards.variables import Variable
from ...cards.wording import by_name
from ...conditions import Condition
from ..history import Offer, Ruling, Word
from .claims import Affected, Affects, LeftOut, SetAside, Used
from .inventory import Inventory
from .roles import PublicRole, Role, public

End = Literal["exposure", "outcome"]
ENDS: tuple[End, End] = ("exposure", "outcome")


@dataclass(frozen=True, kw_only=True)
class Placed:
    """What became of a concept or a column. `in_set` and the reason wait for the engine."""

    name: str
    role: Role
    word: Word | None = None
    """The answer that gave it that role."""
    doubtful: bool = False
    """Whether a sensitivity analysis tries it on the other side."""
    in_set: bool = False
    """Of the first set or, until there is one, the working set."""
    reason: str = ""
    quoted: tuple[str, ...] = ()
    """The prose of `word` that makes up `reason`. Empty if the words are confsel's."""

    @property
    def ruling(self) -> Ruling | None:
        return self.word if isinstance(self.word, Ruling) else None

    @property
    def offer(self) -> Offer | None:
        """The proposal that it rests on, if nobody has decided that."""
        return self.word if isinstance(self.word, Offer) else None

    @property
    def row_id(self) -> str:
        return self.word.id if self.word else ""

    @property
    def public_role(self) -> PublicRole:
        return public(self.role)


@dataclass(frozen=True, kw_only=True)
class Column(Placed):
    concept: str = ""
    """The one concept whose place it shares."""


@dataclass(frozen=True, kw_only=True)
class Concept(Placed):
    columns: tuple[str, ...] = ()
    """Those that measure it."""
    variable: Variable | None = None
    """Its description, if it is a variable of the search. The fields below are about those."""
    naming: tuple[Ruling, ...] = ()
    """The answers that name it."""
    meant_by: Ruling | None = None
    measured_by: Ruling | None = None
    affected: Affected | None = None
    """The latest answer to whether the exposure or outcome affects it."""
    effects: tuple[Affects, ...] = ()
    barred: str = ""
    """Why its columns cannot be adjusted for, in words that follow its name."""
    recheck: str = ""
    """Why an amendment has put its measurement in question, in words that follow its name."""
    is_ruled_out: bool = False
    parts: tuple[str, ...] = ()
    """Concepts for those of its columns that are ruled out. Each is as much a cause as it is."""
    spare: tuple[str, ...] = ()
    """Those of its columns that no model holds, since the others say as much."""
    used: Used | None = None
    """Set if it is stratified on, matched on or restricted, rather than just adjusted for."""
    is_selection: bool = False
    """Whether the study's design, rather than any row of a screen, holds it fixed."""
    aside: SetAside | None = None
    proxy_for: tuple[str, ...] = ()
    """The causes set aside that it stands in for."""
    other_sets: tuple[int, ...] = ()
    """The numbers of the alternative sets that hold it."""
    judged_with: tuple[str, ...] = ()
    """If the set was said to cover it: the rows then proposed for the set that it now lacks."""
    screened_out: LeftOut | None = None
    """A screen's confirmed exclusion, which a later card has gone back on."""

    @property
    def chosen(self) -> tuple[str, ...]:
        """The columns that an analysis uses, as the codebook names them."""
        columns = self.variable.columns if self.variable else ()
        return tuple(column for column in columns or self.columns if column not in self.spare)

    @property
    def use(self) -> Use:
        return self.used.use if self.used else "adjust"

    @property
    def restriction(self) -> tuple[Condition, ...]:
        """They are all on one column."""
        if not (self.used and self.use == "restrict"):
            return ()
        return Condition.all_of(self.used.on or next(iter(self.chosen), self.name), self.used.keep)

    @property
    def is_fixed(self) -> bool:
        """Whether everyone analysed is alike in it. What is restricted to a range still varies."""
        return self.is_selection or bool(self.constant and not self.varying)

    @property
    def constant(self) -> str:
        """The column that is restricted to one value, if any."""
        return next((rule.column for rule in self.restriction if rule.is_one_value), "")

    @property
    def varying(self) -> tuple[str, ...]:
        return tuple(column for column in self.chosen if column != self.constant)

    @property
    def is_suspect(self) -> bool:
        """Whether it is a usual source of confounding, which no column stands for."""
        return bool(self.word and isinstance(self.word.row, ScreenRow) and self.word.row.suspect)

    @property
    def is_recorded_suspect(self) -> bool:
        """Whether it is one that the set takes care of, and so is not left out."""
        return self.is_suspect and self.role == "covered"

    @property
    def left_out_by(self) -> Source | None:
        """The proposer on whose word alone it is left out, since nobody has decided that."""
        is_out = not (self.in_set or self.role in ENDS or self.is_recorded_suspect)
        return self.offer.source if self.offer and is_out else None

    @property
    def arrows(self) -> list[tuple[str, str]]:
        """Its confirmed effects. Mediators carry all of one, so no arrow runs beside them."""
        sure = [e for e in self.effects if isinstance(e.word, Ruling) and e.word.action != "unsure"]
        mediated = {effect.target for effect in sure if effect.via}
        arrows = [(self.name, effect.target) for effect in sure if effect.target not in mediated]
        for effect in sure:
            arrows += [a for m in effect.via for a in ((self.name, m), (m, effect.target))]
        return arrows

    @property
    def is_lapsed(self) -> bool:
        """Whether an amendment took away a column that measured it."""
        return bool(self.barred and self.variable and self.variable.measured == "unsure")


@dataclass(frozen=True)
class EndColumn:
    """The column that records the exposure or the outcome, as far as is known."""

    name: str = ""
    is_inferred: bool = False
    """Only its label suggests it."""
    lost: str = ""
    """The one that did, until an amendment or an answer took it away."""


@dataclass(frozen=True)
class Inherited:
    """What the search for loss to follow-up is given by the first. That one inherits nothing."""

    variables: Mapping[str, Variable] = field(default_factory=dict)
    """The exposure, the set, what is held fixed by design and the causes set aside."""
    aside: Mapping[str, SetAside] = field(default_factory=dict)
    roles: Mapping[str, Role] = field(default_factory=dict)
    """Of the columns that need no second screen."""
    facts: tuple[Fact, ...] = ()


@dataclass(frozen=True)
class Account:
    inventory: Inventory
    concepts: Mapping[str, Concept]
    columns: Mapping[str, Column]
    """In the order of the codebook."""
    end_column: Mapping[End, EndColumn]
    proxies: Mapping[str, str]
    """The variables that join the set as proxies, each with the cause that it stands in for."""
    overruled: Mapping[str, Word]
    """For each row whose claims gave way to another answer, that answer."""
    conflicts: tuple[tuple[Ruling, Ruling], ...]
    """Each proposal that was confirmed against an own answer on its card, with that answer."""
    reopened: Callable[[Word], frozenset[str]]
    """The columns that a change of the timeline has taken off a row."""

    @cached_property
    def variables(self) -> dict[str, Variable]:
        """Those of the search, but for the exposure and outcome."""
        return {name: each.variable for name, each in self.concepts.items() if each.variable}

    @cached_property
    def ruled_out(self) -> frozenset[str]:
        return frozenset(name for name, each in self.concepts.items() if each.is_ruled_out)

    @cached_property
    def by_design(self) -> list[str]:
        """Those stratified on, matched on or restricted, which every set must therefore hold."""
        return [name for name, each in self.concepts.items() if each.used]

    @cached_property
    def held_fixed(self) -> list[str]:
        """They take part in the cut, and are never covariates."""
        return sorted((each.name for each in self.concepts.values() if each.is_fixed), key=by_name)

    @property
    def restrictions(self) -> list[Condition]:
        return [rule for each in self.concepts.values() for rule in each.restriction]

    @cached_property
    def set_aside(self) -> dict[str, SetAside]:
        """In the order in which they were set aside."""
        claims = filter(None, (each.aside for each in self.concepts.values()))
        ordered = sorted(claims, key=lambda c: (c.word.seq, *map(int, c.word.id.split("."))))
        return {claim.name: claim for claim in ordered}

    @cached_property
    def rechecks(self) -> dict[str, Concept]:
        """Those to ask about after an amendment. The ones that hold up the set come first."""
        due = (each for each in self.concepts.values() if each.recheck)
        return {each.name: each for each in sorted(due, key=lambda each: not each.is_lapsed)}

    @cached_property
    def unscreened(self) -> list[str]:
        return self.columns_with("unscreened")

    @cached_property
    def end_columns(self) -> list[str]:
        """Every column of the codebook that an answer or its name gives to one of the two."""
        mains = (each.name for each in self.end_column.values() if not each.is_inferred)
        recording = self.inventory.in_codebook(self.columns_with(*ENDS))
        rank = dict.fromkeys(mains, -1)
        return sorted(recording, key=lambda c: (self.columns[c].role, rank.get(c, 0)))

    @property
    def undecided(self) -> list[Offer]:
        """The rows that leave something out on their proposer's word alone."""
        return [each.offer for each in self.concepts.values() if each.offer]

    @property
    def members(self) -> list[str]:
        """Of the first set or, until there is one, the working set."""
        return sorted((each.name for each in self.concepts.values() if each.in_set), key=by_name)

    @property
    def doubtful(self) -> list[Concept]:
        return [each for each in self.concepts.values() if each.doubtful]

    def namesake(self, name: str) -> Concept | None:
        """The concept of that name, or else one that differs only in case and spacing."""
        return self.concepts.get(name) or self._folded.get(fold(name))

    @cached_property
    def _folded(self) -> dict[str, Concept]:
        return {fold(name): concept for name, concept in self.concepts.items()}

    def proxy_columns(self, cause: str) -> tuple[str, ...]:
        """The columns that stand in for `cause`, and are still in the codebook."""
        concept, known = self.concepts[cause], self.variables
        own = known[cause].columns if known[cause].measured == "proxy" else ()
        proxies = concept.aside.row.proxies if concept.aside else ()
        named = (c for proxy in proxies for c in known.get(proxy.name, proxy).columns)
        return self.inventory.in_codebook(dict.fromkeys((*own, *named)))

    def spare_proxies(self, cause: str) -> list[str]:
        """Those of them that are not adjusted for, and could be."""
        barred = ("exposure", "outcome", "consequence", "later", "excluded", "ruled_out")
        columns = (self.columns[name] for name in self.proxy_columns(cause))
        free = (each.name for each in columns if not each.in_set and each.role not in barred)
        return [name for name in free if name not in self.ruled_out]

    def use_of(self, column: Column) -> Use | Literal["spare"] | None:
        """None if it does not measure a member."""
        concept = self.concepts.get(column.concept)
        if not concept or not (column.in_set or column.role in ("spare", "held_fixed")):
            return None
        if any(rule.column == column.name for rule in concept.restriction):
            return "restrict"
        if column.role == "spare" or column.name in concept.spare:
            return "spare"
        if concept.is_fixed:
            return "restrict"
        return "adjust" if concept.restriction else concept.use

    def is_measuring(self, column: str) -> bool:
        """Whether it measures a variable of the search."""
        concept = self.concepts.get(self.columns[column].concept)
        return bool(concept and concept.variable and column in concept.columns)

    def columns_left(self, word: Word, columns: Sequence[str]) -> list[str]:
        """Those of a screen row's `columns` that no other decision has taken from it."""
        gone = self.reopened(word)
        columns = [name for name in columns if name not in gone]
        own = self.concepts.get(word.row.headline)
        kept = own.columns if own and word in own.naming else ()

        def is_left(placed: Column) -> bool:
            if own and placed.concept in own.parts:
                return False
            if placed.name in kept or placed.row_id == word.id or not placed.ruling:
                return True
            return not (isinstance(placed.ruling.row, ScreenRow) or self.is_measuring(placed.name))

        return [name for name in columns if name not in self.columns or is_left(self.columns[name])]

    def columns_with(self, *roles: Role) -> list[str]:
        return [name for name, column in self.columns.items() if column.role in roles]
