"""From the claims of a log to its account. This is the one place where answers are weighed.

1. Each column is in exactly one place, and is never confused with a concept of the same name.
2. A reviewer's latest word on a column or concept wins. Their word on a column beats theirs on its
   group.
3. A proposal never overrides a reviewer's own answer.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...cards.names import Speller
from ...cards.rows import AsideRow
from ...cards.screened import ScreenRow
from ...cards.uses import spare_among, unrestrictable
from ...cards.wording import listing, quote
from ..history import History, Ruling, Word
from .claims import (
    Affected,
    Affects,
    Claim,
    LeftOut,
    Named,
    SetAside,
    Spare,
    Used,
    clash,
    read_claims,
)
from .columns import Bid, Weight, collect_bids
from .describing import describe, of_type, since_amended
from .ends import find_end_column
from .inventory import Inventory
from .records import ENDS, Account, Column, Concept, Inherited


def resolve(history: History, inherited: Inherited | None = None) -> Account:
    """The account as the answers give it. Which variables are in the set is the engine's to say."""
    return _Resolver(history, inherited or Inherited()).account()


class _Resolver:
    def __init__(self, history: History, inherited: Inherited) -> None:
        self._history = history
        self._inherited = inherited
        self._inventory = Inventory(history)
        self._required = (*history.required, *inherited.variables)
        self._about: dict[str, list[Claim]] = defaultdict(list)
        self._concepts: dict[str, Concept] = {}
        self._columns: dict[str, Column] = {}
        self._overruled: dict[str, Word] = {}
        self._conflicts: dict[Ruling, Ruling] = {}

    def account(self) -> Account:
        history, inventory = self._history, self._inventory
        about = self._about
        claims = self._without_conflicts(list(read_claims(history)))
        for claim in claims:
            about[claim.name].append(claim)
        named = dict.fromkeys((*self._required, *(each.name for each in of_type(Named, claims))))
        variables = map(self._describe, named)
        standing = [
            concept
            for concept in variables
            if concept.name not in history.ends and not self._is_put_out(concept)
        ]
        left_out = of_type(LeftOut, claims)
        bids = collect_bids(standing, left_out, history, inventory)
        for concept in standing:
            self._keep_columns(concept, bids)
        gone = bids.keys() - inventory.labels.keys() if not inventory.designing else ()
        bids = {column: each for column, each in bids.items() if column not in gone}
        self._rule_out()
        self._bar_consequences()
        self._note_uses()
        self._place_variables(bids)
        self._place_left_out(left_out, bids)
        self._note_ruled_out()
        unscreened = {
            name: Column(name=name, role=self._inherited.roles.get(name, "unscreened"))
            for name in inventory.labels
        }
        columns = unscreened | self._columns
        return Account(
            inventory,
            self._concepts,
            columns,
            {end: find_end_column(end, history, self._concepts, columns) for end in ENDS},
            dict(self._proxies(of_type(SetAside, claims))),
            self._overruled,
            tuple(self._conflicts.items()),
            history.reopened,
        )

    def _describe(self, name: str) -> Concept:
        """What came before the exposure is no consequence, and what came later overlaps it."""
        claims, timeline = self._about[name], self._history.timeline
        concept = self._as_given(describe(name, claims))
        assert concept.variable
        columns = concept.variable.columns or self._inventory.columns_of(name)
        if concept.role == "consequence" and timeline.is_before(columns):
            unaffected = [c for c in claims if not (isinstance(c, Affected) and c.value)]
            concept = self._as_given(describe(name, unaffected))
        variable = concept.variable
        assert variable
        if variable.is_adjustable and timeline.latest(columns) in ("same", "after"):
            return replace(concept, variable=variable.model_copy(update={"timing": "during"}))
        return concept

    def _as_given(self, concept: Concept) -> Concept:
        """A criterion has no column but its namesake, lest it keep others out of the set."""
        name, variable = concept.name, concept.variable
        assert variable
        if given := self._inherited.variables.get(name):
            variable = given.model_copy(update={"timing": variable.timing})
            concept = replace(concept, variable=variable, aside=self._inherited.aside.get(name))
        elif name in self._history.fixed:
            variable = variable.model_copy(update={"measured": "yes", "columns": ()})
            concept = replace(concept, variable=variable)
        return replace(concept, is_selection=name in self._history.fixed)

    def _without_conflicts(self, claims: Sequence[Claim]) -> list[Claim]:
        """Earlier releases let a proposal be confirmed against an own answer on the same card."""
        rivals: dict[str, list[Claim]] = defaultdict(list)
        for claim in claims:
            rivals[claim.name].append(claim)
        lost = set()
        owns = (c for c in claims if isinstance(c.word, Ruling) and c.word.is_own)
        for own, other in ((a, b) for a in owns for b in rivals[a.name]):
            mine, theirs = own.word, other.word
            if not (isinstance(mine, Ruling) and isinstance(theirs, Ruling)) or theirs.is_own:
                continue
            is_later = mine.seq < theirs.seq and mine.question == theirs.question
            if is_later and mine.accepted and theirs.accepted and clash(own, other):
                self._conflicts[theirs] = self._overruled[theirs.id] = mine
                lost.add((theirs.id, "" if isinstance(theirs.row, AsideRow) else other.name))
        return [
            claim
            for claim in claims
            if isinstance(claim, Affects)
            or lost.isdisjoint({(claim.word.id, claim.name), (claim.word.id, "")})
        ]

    def _is_put_out(self, concept: Concept) -> bool:
        """Whether a screen's row has left it out since it was last named."""
        assert concept.variable
        if concept.name in self._required or concept.is_selection:
            return False
        named_at = max(ruling.seq for ruling in concept.naming)
        for claim in of_type(LeftOut, self._about[concept.name]):
            word = claim.word
            if not (isinstance(word, Ruling) and claim.excludes(concept.variable)):
                continue
            is_decisive = word.action in ("add", "edit") or claim.role == "consequence"
            if is_decisive and word.seq > named_at:
                self._overruled |= {ruling.id: word for ruling in concept.naming}
                return True
        return False

    def _keep_columns(self, concept: Concept, bids: dict[str, list[Bid]]) -> None:
        """A group that has lost all its columns is no more. Any other cause is still a cause."""
        variable = concept.variable
        assert variable
        wanted = variable.columns or self._inventory.columns_of(concept.name)
        mine = {c: bid for c in wanted for bid in bids.get(c, ()) if bid.subject is concept}
        measured = [column for column, bid in mine.items() if bid.measures]
        kept = [column for column in measured if mine[column].shares_with(bids[column][0])]
        taken_by = [bids[column][0].word for column in measured if column not in kept]
        if taken_by and not kept and any(isinstance(r.row, ScreenRow) for r in concept.naming[:1]):
            self._overruled |= {r.id: word for r in concept.naming for word in taken_by if word}
            return
        if taken_by and not kept:
            variable = variable.model_copy(update={"measured": "no", "columns": ()})
            concept = replace(concept, barred=f"has had {listing(wanted)} left out")
        elif taken_by:
            variable = variable.model_copy(update={"columns": tuple(kept)})
        there = (
            self._inventory.columns_of(concept.name, kept) if variable.columns and kept else kept
        )
        concept = replace(concept, variable=variable, columns=tuple(there))
        if not (concept.is_selection or concept.name in self._inherited.variables):
            concept = since_amended(concept, self._history, self._inventory)
        self._concepts[concept.name] = concept

    def _rule_out(self) -> None:
        """A column that is ruled out leaves its concept, and is a cause of its own."""
        forbidden = self._history.settings.forbidden
        if not forbidden:
            return
        named, spell = set(self._ruled_out_names()), Speller(forbidden)
        for concept in list(self._concepts.values()):
            assert concept.variable
            barred = [
                c for c in concept.columns if concept.variable.columns and spell(c) in forbidden
            ]
            kept = tuple(column for column in concept.columns if column not in barred)
            is_whole = not kept or any(spell(c) in self._history.barring_groups for c in barred)
            if concept.name in named or (barred and is_whole):
                is_ruled_out = not (concept.name in self._history.required or concept.is_selection)
                self._concepts[concept.name] = replace(concept, is_ruled_out=is_ruled_out)
            elif barred:
                self._concepts[concept.name] = replace(
                    concept,
                    columns=kept,
                    variable=concept.variable.model_copy(update={"columns": kept}),
                    parts=tuple(self._split_off(concept, column) for column in barred),
                )

    def _split_off(self, group: Concept, column: str) -> str:
        assert group.variable
        known = self._concepts.get(column)
        if known and known.columns == (column,):
            return column
        name = self._unused(column, "column")
        changes = {"name": name, "meaning": "", "columns": (column,)}
        self._concepts[name] = replace(
            group,
            name=name,
            columns=(column,),
            variable=group.variable.model_copy(update=changes),
            meant_by=None,
            recheck="",
            is_ruled_out=True,
            aside=next(reversed(of_type(SetAside, self._about[name])), None),
        )
        return name

    def _ruled_out_names(self) -> Iterator[str]:
        known = self._inventory
        spell = Speller((*self._history.ends, *self._concepts, *known.diagram_names, *known.labels))
        return map(spell, self._history.settings.forbidden)

    def _bar_consequences(self) -> None:
        """A variable that shares a column with a consequence cannot be adjusted for.

        A review that has no screen is left with the result that it had before there were any.
        """
        affected = (each for each in self._concepts.values() if each.role == "consequence")
        measuring = {column: each.name for each in affected for column in each.columns}
        for concept in list(self._concepts.values()) if self._history.settings.screens else ():
            shared = [column for column in concept.columns if column in measuring]
            if shared and concept.role != "consequence" and not concept.barred:
                barred = (
                    f"cannot be adjusted for: its column {quote(shared[0])} also measures "
                    f"{quote(measuring[shared[0]])}, which is affected by the exposure or outcome"
                )
                self._concepts[concept.name] = replace(concept, barred=barred)

    def _note_uses(self) -> None:
        """A use lapses if its variable cannot be in the set, or a restricted column has left it."""
        audit = self._history.settings.audit
        for name, concept in list(self._concepts.items()):
            spares, uses = of_type(Spare, self._about[name]), of_type(Used, self._about[name])
            spare = spare_among(concept.columns, spares[-1].columns) if spares else ()
            concept = replace(concept, spare=spare)
            used = next((each for each in uses[-1:] if each.use != "adjust"), None)
            if used and used.use == "restrict" and unrestrictable(concept.columns, used.on):
                used = None
            is_kept = self._can_join(name) and (name in self._required or not audit)
            self._concepts[name] = replace(concept, used=used if is_kept else None)

    def _can_join(self, name: str) -> bool:
        each = self._concepts.get(name)
        usable = each and each.variable and each.variable.is_adjustable
        return bool(each and usable and not (each.is_ruled_out or each.barred))

    def _place_variables(self, bids: dict[str, list[Bid]]) -> None:
        """Columns go to the variables that they measure, and then to the ends that they name."""

        def precedence(concept: Concept) -> tuple[bool, int]:
            return concept.role == "consequence", concept.word.seq if concept.word else 0

        for concept in sorted(self._concepts.values(), key=precedence):
            self._place(concept)
        for end, name in zip(ENDS, self._history.ends, strict=True):
            given = (column for column, role in self._inherited.roles.items() if role == end)
            named = dict.fromkeys((*(self._inventory.columns_of(name) if name else ()), *given))
            columns = tuple(column for column in named if column not in self._columns)
            if name:
                self._place(Concept(name=name, role=end, columns=columns))
        for column, (best, *_) in bids.items():
            if best.weight == Weight.STANDS_IN and column not in self._columns:
                cause = best.subject.name
                placed = Column(name=column, role="proxy", word=best.word, concept=cause)
                self._columns[column] = placed

    def _place_left_out(self, claims: Sequence[LeftOut], bids: dict[str, list[Bid]]) -> None:
        """Each keeps the columns that it won. Of two with one name, the stronger has the name."""
        won: dict[int, list[str]] = defaultdict(list)
        lost: dict[int, Column | Bid] = {}
        for column, each in bids.items():
            for bid in (bid for bid in each if isinstance(bid.subject, LeftOut)):
                if bid is each[0] and column not in self._columns:
                    won[id(bid.subject)].append(column)
                else:
                    lost[id(bid.subject)] = self._columns.get(column, each[0])

        def strength(claim: LeftOut) -> tuple[bool, bool, int]:
            is_decided = isinstance(claim.word, Ruling)
            return bool(won[id(claim)]) and not claim.is_dropped, is_decided, claim.word.seq

        for claim in sorted(claims, key=strength, reverse=True):
            columns, rival = won[id(claim)], lost.get(id(claim))
            is_screened = isinstance(claim.word.row, ScreenRow)
            if not columns and claim.columns is not None and is_screened:
                if rival and rival.word and not claim.is_dropped:
                    self._overruled[claim.word.id] = rival.word
                continue  # Other answers speak for its columns, or they are gone.
            is_adjusted = isinstance(rival, Column) and claim.role == "rejected"
            if not columns and (is_adjusted or claim.name in self._concepts):
                continue
            order = {column: place for place, column in enumerate(claim.columns or ())}
            self._place(
                Concept(
                    name=self._unused(claim.name, "column" if claim.is_dropped else "the rest"),
                    role=claim.role,
                    word=claim.word,
                    columns=tuple(sorted(columns, key=lambda column: order.get(column, 0))),
                    doubtful=claim.doubtful and bool(columns),
                )
            )

    def _note_ruled_out(self) -> None:
        """A name can be ruled out before any row has it, or after a row has left it out."""
        measuring = {c for each in self._concepts.values() if each.variable for c in each.columns}
        for name in self._ruled_out_names() if self._history.settings.forbidden else ():
            known = self._concepts.get(name)
            if known and not known.variable:
                self._concepts[name] = replace(known, is_ruled_out=True)
            elif not (known or name in measuring):
                self._concepts[name] = Concept(name=name, role="ruled_out", is_ruled_out=True)

    def _place(self, concept: Concept) -> None:
        self._concepts[concept.name] = concept
        for name in concept.columns:
            self._columns[name] = Column(
                name=name,
                role=concept.role,
                word=concept.word,
                doubtful=concept.doubtful,
                concept=concept.name,
            )

    def _unused(self, name: str, qualifier: str) -> str:
        while name in self._concepts:
            name = f"{name} ({qualifier})"
        return name

    def _proxies(self, asides: Sequence[SetAside]) -> Iterator[tuple[str, str]]:
        """A cause needs none if it is adjusted for, or is a consequence as its proxies then are."""
        for aside in () if self._history.settings.audit else asides:
            cause = self._concepts.get(aside.name)
            if (
                cause
                and cause.variable
                and cause.role != "consequence"
                and not self._can_join(cause.name)
            ):
                joining = (each.name for each in aside.row.proxies if self._can_join(each.name))
                yield from ((name, cause.name) for name in joining)
