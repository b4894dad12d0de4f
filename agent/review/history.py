"""What a log says now, after its undos, amendments and renames. Does not run the engine."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..cards.changes import changed_fields, is_misquoted
from ..cards.evidence import QuotationRow
from ..cards.names import fold, respell
from ..cards.questions import Question, is_about
from ..cards.rows import DoneRow, FrameRow, NothingRow, Proposed, Row, Source
from ..cards.screened import ScreenRow
from ..cards.stated import CaseControlRow, ListedRow, OutcomeRow, SelectionRow, TimelineRow, When
from ..log.entries import (
    Action,
    Amend,
    BadEntryError,
    Entry,
    Opinion,
    Proposal,
    Rename,
    Response,
    Reviewer,
    Settings,
    Start,
    Steer,
    Verdict,
)
from ..log.evidence import Consulted
from ..proposers.dag import read_dag
from ..study.study import Study
from .amendment.changes import compare_studies
from .amendment.editions import Amendment, amended, editions_of_proposals
from .format_1 import in_todays_terms
from .selection import Selection
from .timeline import Dating, Timeline, columns_of
from .undoing import made_under_withdrawn_names, standing_actions


@dataclass(frozen=True)
class Offer:
    """One row of the proposal at entry `seq`."""

    id: str
    seq: int
    question: Question
    source: Source
    proposed: Proposed
    adds: bool = False
    """Whether its proposal was added to the one before, rather than replace it."""

    @property
    def row(self) -> Row:
        return self.proposed.row

    @property
    def recorded(self) -> Mapping[str, When]:
        return dict(self.proposed.recorded)


@dataclass(frozen=True)
class Consultation:
    """One look at the sources, logged with the proposal at entry `seq`."""

    seq: int
    question: Question
    consulted: Consulted


@dataclass(frozen=True)
class Ruling:
    """The decision that stands on one row, made at entry `seq`."""

    id: str
    seq: int
    time: str
    by: Reviewer
    question: Question
    action: Action
    row: Row
    reason: str
    source: Source | None
    """Who first wrote the row. None is a reviewer."""
    changed: tuple[str, ...]
    """The fields in which `row` differs from what was proposed."""
    together: bool
    amendment: str
    since: int
    """The entry since which the row has been in, through any later edits."""
    singly: bool
    """Whether it was chosen on its own in a table."""
    columns_since: Mapping[str, int] = field(compare=False)
    """For each column that a screen's row has ever had: when a reviewer put it there, or 0."""
    recorded: Mapping[str, When] = field(compare=False)
    """What the timeline said of its columns when they were last judged."""
    on_comment: bool = False
    """Whether it accepts a co-author's comment. Its amendment then quotes that."""

    @property
    def own_reason(self) -> str:
        """Why the reviewer decided so, in their own words."""
        said = self.reason or self.amendment
        return "" if self.on_comment and said == self.amendment else said

    @property
    def reason_for_role(self) -> str:
        """An amendment explains a screen's row only if it changed the role."""
        return self.own_reason if self.reason or "role" in self.changed else ""

    @property
    def accepted(self) -> bool:
        return self.row.outlasts_doubt if self.action == "unsure" else self.action != "reject"

    @property
    def is_in(self) -> bool:
        """Whether it brings a variable into the review."""
        return self.accepted and bool(self.row.variables)

    @property
    def closes(self) -> bool:
        """Whether it ends its card."""
        return isinstance(self.row, NothingRow | DoneRow) and self.action != "reject"

    @property
    def is_own(self) -> bool:
        """Whether the reviewer wrote or changed the row, rather than accept a proposal."""
        return self.source is None or bool(self.changed)


Word = Ruling | Offer
"""What a claim rests on: a decision, or a proposal that nobody has decided."""


@dataclass(frozen=True)
class Footing:
    """What the search for loss to follow-up takes the place of the log's own study and settings."""

    study: Study
    settings: Settings


class History:
    """Raises BadEntryError if an entry refers to something that is not there.

    A draft's verdicts stand until someone else acts. Without `drafts` they never do. With a
    `footing`, it holds the search for loss to follow-up, and otherwise the first search.
    """

    def __init__(
        self, entries: Sequence[Entry], *, drafts: bool = True, footing: Footing | None = None
    ) -> None:
        self.is_of_loss = footing is not None
        entries = in_todays_terms(entries)
        start = entries[0].event
        assert isinstance(start, Start)
        self.start = start
        self.stated = start.study
        """The study as the user stated it, with its amendments and renames."""
        self.timeline = Timeline(Study() if footing else self.stated)
        self.dated_at: dict[str, int] = {}
        """For each column, the entry that last changed what the timeline says of it."""
        self.settings = Settings()
        self.barring_groups: set[str] = set()
        """Columns ruled out before format 3, when that ruled out their whole concept."""
        self._steer(entries[0], start.settings)
        self.actions, self.undone = standing_actions(entries, drafts)
        self.offers: dict[str, Offer] = {}
        self.rulings: dict[str, Ruling] = {}
        self.consultations: list[Consultation] = []
        self.aliases: dict[str, str] = {}
        """For a variable that was renamed, the name that it entered with."""
        self.amendments: list[Amendment] = []
        events = (entry.event for entry in entries)
        self._later_files = [n for event in events if isinstance(event, Amend) for n in event.files]
        self.opinions = [entry for entry in entries if isinstance(entry.event, Opinion)]
        self._on_comments = {e.event.verdict for e in entries if isinstance(e.event, Response)}
        standing = {entry.seq for entry in self.actions}
        for entry in entries:
            if isinstance(entry.event, Proposal) or entry.seq in standing:
                self._apply(entry)
        if footing:
            self.stated, self.settings = footing.study, footing.settings
            self.start = Start(version=start.version, study=self.stated, settings=self.settings)
        self.cards: dict[Question, list[Ruling]] = {}
        """The rulings on each card, in the order that cards were first answered."""
        for ruling in self.rulings.values():
            self.cards.setdefault(ruling.question, []).append(ruling)
        self.edition = tuple(amendment.seq for amendment in self.amendments)
        self._editions = editions_of_proposals(entries)
        self.offered: dict[Question, list[Offer]] = defaultdict(list)
        outdated = made_under_withdrawn_names(entries, standing)
        for offer in self.offers.values():
            if offer.id in self.rulings or (offer.seq not in outdated and self._holds(offer)):
                self.offered[offer.question].append(offer)

    @cached_property
    def accepted(self) -> list[Ruling]:
        """Oldest first."""
        return sorted((r for r in self.rulings.values() if r.accepted), key=lambda r: r.seq)

    @cached_property
    def undecided(self) -> list[Offer]:
        """Every proposed row on which no decision stands."""
        return [offer for offer in self.offers.values() if offer.id not in self.rulings]

    @cached_property
    def framing(self) -> Ruling | None:
        """The answer that says what is studied."""
        return next((r for r in reversed(self.accepted) if isinstance(r.row, FrameRow)), None)

    @cached_property
    def study(self) -> Study:
        """The study, with the exposure, outcome, population and time zero as confirmed."""
        fields = set(Study.model_fields)
        confirmed = self.framing.row.model_dump(include=fields) if self.framing else {}
        return self.stated.model_copy(update=confirmed)

    @property
    def ends(self) -> tuple[str, str]:
        return self.study.exposure, self.study.outcome

    @cached_property
    def selection(self) -> Selection:
        settings = self.settings
        stated = Selection(settings.restricted, tuple(filter(None, [settings.censoring])))
        if self.is_of_loss or not self.study.diagram:
            return stated
        exposure, outcome = map(self.as_drawn, self.ends)
        return stated.with_drawn(read_dag(self.study.diagram), (exposure, outcome), self.as_shown)

    @cached_property
    def case_control(self) -> Ruling | None:
        return next((r for r in reversed(self.accepted) if isinstance(r.row, CaseControlRow)), None)

    @property
    def is_brief(self) -> bool:
        """Whether it is the short review of another outcome, which starts from an earlier one."""
        return bool(self.start.earlier and self.start.earlier.in_brief)

    @cached_property
    def other_outcomes(self) -> list[OutcomeRow]:
        rows = (ruling.row for ruling in self.accepted)
        return [*{fold(row.name): row for row in rows if isinstance(row, OutcomeRow)}.values()]

    @cached_property
    def listed(self) -> Ruling | None:
        """The latest answer on which covariates the user's own protocol lists."""
        return next((r for r in reversed(self.accepted) if isinstance(r.row, ListedRow)), None)

    @cached_property
    def fixed(self) -> tuple[str, ...]:
        """What is held fixed by design on the study's word, and so needs no column."""
        stated = (r.row.name for r in self.accepted if isinstance(r.row, SelectionRow))
        return tuple(dict.fromkeys((*self.selection.restricted, *stated)))

    @cached_property
    def required(self) -> tuple[str, ...]:
        """What is in the search before any card has named it."""
        design = self.case_control.row if self.case_control else None
        matched = design.matched_on if isinstance(design, CaseControlRow) else ()
        return tuple(dict.fromkeys((*self.settings.required, *matched, *self.selection.restricted)))

    @cached_property
    def kept(self) -> tuple[str, ...]:
        """What every cut holds on the study's word: as a covariate, or fixed by design."""
        return tuple(dict.fromkeys((*self.required, *self.fixed)))

    def is_current(self, word: Word) -> bool:
        """False if it was about another exposure or outcome."""
        return not all(self.ends) or is_about(word.question, self.ends)

    def opinions_of(self, ruling: Ruling) -> list[tuple[Entry, Opinion]]:
        """Each second reviewer's latest opinion of `ruling`, as it now stands."""
        latest = {
            event.by: (entry, event)
            for entry in self.opinions
            if isinstance(event := entry.event, Opinion)
            and (event.verdict, event.row_id) == (ruling.seq, ruling.id)
        }
        return list(latest.values())

    def source_of(self, proposal: Proposal, proposed: Proposed) -> Source:
        earlier = self.start.earlier
        return earlier.source if earlier and proposed.carried else proposal.source

    def word(self, row_id: str) -> Word | None:
        return self.rulings.get(row_id) or self.offers.get(row_id)

    def is_fresh(self, proposed: Offer | Consultation) -> bool:
        """Whether it was made for the study as it now is."""
        return self._editions[proposed.seq] == self.edition

    def _holds(self, offer: Offer) -> bool:
        """Of a stale proposal there remains only a quotation, or an answered screen's exclusion."""
        if self.is_fresh(offer) or isinstance(offer.row, QuotationRow):
            return True
        made_for = self._editions[offer.seq]
        if self.edition[: len(made_for)] != made_for:
            return False
        since = self.amendments[len(made_for) :]
        answered = any(ruling.seq < since[0].seq for ruling in self.cards.get(offer.question, ()))
        return answered and all(amendment.spares(offer.row) for amendment in since)

    def as_drawn(self, name: str) -> str:
        """The name that a variable entered with, which is the diagram's."""
        return self.aliases.get(name, name)

    def as_shown(self, drawn: str) -> str:
        """The present name of the variable that entered as `drawn`."""
        return next((name for name, first in self.aliases.items() if first == drawn), drawn)

    def has_fresh_offers(self, question: Question) -> bool:
        return any(map(self.is_fresh, self.offered.get(question, ())))

    def latest_offers(self, question: Question) -> list[Offer]:
        """Those of its last whole proposal, and any that have been added since."""
        offers = self.offered.get(question, [])
        whole = max((offer.seq for offer in offers if not offer.adds), default=0)
        return [offer for offer in offers if offer.seq >= whole]

    def reopened(self, word: Word) -> frozenset[str]:
        """The columns that a change of the timeline has taken off a row."""
        is_dated = self.timeline.when or word.recorded
        if not is_dated or (isinstance(word, Ruling) and not word.accepted):
            return frozenset()
        columns = self.timeline.reopens(word.row, word.recorded)
        required = (v for v in word.row.variables if columns and v.name in self.settings.required)
        return columns.difference(*(variable.columns for variable in required))

    def is_reopened(self, word: Word) -> bool:
        """Whether it is a screen's row that has lost all its columns in that way."""
        columns = _columns(word)
        return bool(columns) and self.reopened(word).issuperset(columns)

    @cached_property
    def reopened_columns(self) -> frozenset[str]:
        """Those that any answer has lost in that way, or any proposal that is still on a screen."""
        offers = (o for asked in self.offered for o in self.latest_offers(asked))
        undecided = (o for o in offers if o.id not in self.rulings and isinstance(o.row, ScreenRow))
        words: list[Word] = [*self.accepted, *undecided]
        return frozenset().union(*map(self.reopened, filter(self.is_current, words)))

    def _apply(self, entry: Entry) -> None:
        match event := entry.event:
            case Proposal() | Verdict() if event.censoring != self.is_of_loss:
                for old, new in getattr(event, "renames", ()) if self.is_of_loss else ():
                    self._rename(old, new)
            case Rename() if self.is_of_loss:  # The first search has checked it.
                self._rename(event.old, event.new)
            case Proposal():
                self._offer(entry, event)
            case Verdict():
                self._rule(entry, event)
            case Steer():
                self._steer(entry, event.settings)
            case Rename():
                if event.new in self.names or event.old not in self.names:
                    raise BadEntryError(entry.seq, "renames no variable, or makes two into one.")
                self._rename(event.old, event.new)
            case Amend():
                changes = compare_studies(self.stated, amended(self.stated, event), exactly=True)
                if not changes:
                    raise BadEntryError(entry.seq, "amends nothing.")
                self.amendments.append(Amendment(entry.seq, entry.time, event, changes))
                self.stated = changes.new
                self._date_columns(entry.seq)
                screens = self.settings.screens + event.screen
                self.settings = self.settings.model_copy(update={"screens": screens})

    def _offer(self, entry: Entry, event: Proposal) -> None:
        for index, proposed in enumerate(event.rows, 1):
            row_id = f"{entry.seq}.{index}"
            source = self.source_of(event, proposed)
            offer = Offer(row_id, entry.seq, event.question, source, proposed, event.adds)
            self.offers[row_id] = offer
        if event.consulted:
            self.consultations.append(Consultation(entry.seq, event.question, event.consulted))

    def _date_columns(self, seq: int) -> None:
        if self.is_of_loss:  # The timeline dates columns against the exposure, not against dropout.
            return
        was = self.timeline.when
        rulings = sorted(self.rulings.values(), key=lambda ruling: ruling.seq)
        self.timeline = Timeline(
            self.stated,
            (
                Dating(ruling.row, ruling.id, ruling.is_own)
                for ruling in rulings
                if ruling.accepted and isinstance(ruling.row, TimelineRow)
            ),
        )
        now = self.timeline.when
        self.dated_at |= {c: seq for c in (*was, *now) if was.get(c) != now.get(c)}

    def _recorded(self, row: Row, before: Word | None) -> dict[str, When]:
        """A choice on a screen's row is not about the columns that it was no longer shown with."""
        if not (before and isinstance(before.row, ScreenRow) and (gone := self.reopened(before))):
            return self.timeline.of(columns_of(row))
        judged = self.timeline.of(column for column in columns_of(row) if column not in gone)
        return judged | {column: when for column, when in before.recorded.items() if column in gone}

    def _steer(self, entry: Entry, settings: Settings) -> None:
        self.barring_groups.intersection_update(settings.forbidden)
        if entry.format < 3:
            self.barring_groups.update(settings.forbidden)
        self.settings = settings

    @property
    def files(self) -> tuple[str, ...]:
        """Every file that the study has been read from, even for an amendment since undone."""
        return (*self.start.files, *self._later_files)

    @property
    def names(self) -> set[str]:
        """Every name that the study, the settings or an answer uses, even one no longer in play."""
        names = {self.stated.exposure, self.stated.outcome}

        def note(name: str) -> str:
            names.add(name)
            return name

        respell(self.settings, note)
        for ruling in self.rulings.values():
            respell(ruling.question, note)
            respell(ruling.row, note)
        return names

    def _rule(self, entry: Entry, verdict: Verdict) -> None:
        if any(new in self.names for _, new in verdict.renames):
            raise BadEntryError(entry.seq, "makes two variables into one.")
        self._decide(entry, verdict)
        if any(isinstance(each.row, TimelineRow) for each in verdict.decisions):
            self._date_columns(entry.seq)
        for old, new in verdict.renames:
            self._rename(old, new)

    def _decide(self, entry: Entry, verdict: Verdict) -> None:
        for row_id, decision in verdict.by_row(entry.seq):
            offer = self.offers.get(row_id)
            if decision.row_id:
                subject = offer or self.rulings.get(row_id)
                if subject is None or subject.question != verdict.question:
                    raise BadEntryError(entry.seq, "decides a row that its card does not have.")
            if decision.action == "confirm" and not (offer and offer.row == decision.row):
                raise BadEntryError(entry.seq, "confirms something that was not proposed.")
            if decision.action == "add" and offer:
                raise BadEntryError(entry.seq, "passes off a proposal as the reviewer's own.")
            if is_misquoted(decision.row, offer.row if offer else None):
                raise BadEntryError(entry.seq, "records a quotation that was not checked.")
            before = self.rulings.get(row_id)
            had = _columns(before or offer)
            columns_since = dict(before.columns_since if before else dict.fromkeys(had, 0))
            if isinstance(decision.row, ScreenRow):
                columns_since |= dict.fromkeys(set(decision.row.columns) - set(had), entry.seq)
            self.rulings[row_id] = Ruling(
                id=row_id,
                seq=entry.seq,
                time=entry.time,
                by=verdict.by,
                question=verdict.question,
                action=decision.action,
                row=decision.row,
                reason=decision.reason,
                source=offer.source if offer else None,
                changed=changed_fields(offer.row, decision.row) if offer else (),
                together=len(verdict.decisions) > 1 and not decision.singly,
                amendment=verdict.amendment,
                since=before.since if before and before.is_in else entry.seq,
                singly=decision.singly,
                columns_since=columns_since,
                recorded=self._recorded(decision.row, before or offer),
                on_comment=entry.seq in self._on_comments,
            )

    def _rename(self, old: str, new: str) -> None:
        def spell(name: str) -> str:
            return new if name == old else name

        self.aliases[new] = self.aliases.pop(old, old)
        barred = old in self.settings.forbidden and any(c.name == old for c in self.stated.codebook)
        self.settings = respell(self.settings, spell)
        if barred:  # The codebook's variable keeps its name, and stays ruled out.
            self.settings = self.settings.model_copy(
                update={"forbidden": (*self.settings.forbidden, old)}
            )
        self.stated = self.stated.model_copy(
            update={"exposure": spell(self.stated.exposure), "outcome": spell(self.stated.outcome)}
        )
        for key, offer in self.offers.items():
            proposed = respell(offer.proposed, spell)
            question = respell(offer.question, spell)
            self.offers[key] = replace(offer, question=question, proposed=proposed)
        for key, ruling in self.rulings.items():
            question = respell(ruling.question, spell)
            self.rulings[key] = replace(ruling, question=question, row=respell(ruling.row, spell))
        self.consultations = [
            Consultation(each.seq, respell(each.question, spell), respell(each.consulted, spell))
            for each in self.consultations
        ]


def _columns(word: Word | None) -> tuple[str, ...]:
    return word.row.columns if word and isinstance(word.row, ScreenRow) else ()
