"""Where a review stands: a function of its log and nothing else.

entries ─▶ history ─▶ claimed ─▶ facts ─▶ step ─▶ account
"""

import re
from collections.abc import Callable, Sequence
from functools import cached_property

from confsel.core import Result, Status
from confsel.core.engine import Step, step
from confsel.core.facts import Fact
from confsel.core.questions import Goal, Question

from ..cards.names import Speller
from ..cards.questions import CausesQuestion
from ..cards.rows import FrameRow, NothingRow, Source
from ..cards.wording import quote
from ..chat.calls import Call
from ..log.entries import Called, Entry, Proposal, is_sequel
from ..log.evidence import Searched, Shelved
from .account.membership import with_membership
from .account.records import Account, Inherited
from .account.resolve import resolve
from .facts import about_pairs, about_variables, goal_of, less_those_missed
from .history import History, Ruling, Word
from .loss import footing_of, inherit
from .sources.evidence import Consulting, Evidence

Engine = Callable[[Goal, tuple[Fact, ...]], Step]

DROPPING_OUT = "dropping out"
_OF_LOSS = {
    "the exposure": DROPPING_OUT,
    " or outcome": " or the outcome",
    " by design": "",
    "both exposure and outcome": f"both {DROPPING_OUT} and the outcome",
}
_LONGEST_SHORT_NAME = 30


class State:
    def __init__(
        self,
        entries: Sequence[Entry],
        *,
        drafts: bool = True,
        engine: Engine = step,
        consulting: Consulting = "not",
        guided: bool = False,
        first: "State | None" = None,
    ) -> None:
        """With `first`, it is the search for loss to follow-up that goes on from that one."""
        self.first = first or self
        self._drafts = drafts
        footing, self._inherited = None, Inherited()
        if first and first.step:
            footing = footing_of(first.history, first.step)
            self._inherited = inherit(first.history, first.account, first.step)
        self._guided = guided
        self.consulting = consulting
        self._engine = engine
        self.entries = entries
        self.history: History = History(entries, drafts=drafts, footing=footing)
        self.study = self.history.study
        self.ends = self.history.ends
        self.settings = self.history.settings
        self.rulings = list(self.history.rulings.values())

    @cached_property
    def claimed(self) -> Account:
        """The account before the engine has run. It does not yet say what is in the set."""
        return resolve(self.history, self._inherited)

    @cached_property
    def stated_facts(self) -> list[tuple[Fact, Ruling]]:
        """What the answers say about pairs, whether or not it still counts."""
        return list(about_pairs(self.history, self.claimed))

    @cached_property
    def step(self) -> Step | None:
        """The engine's view. None until the exposure and outcome are known."""
        if not all(self.ends):
            return None
        of_pairs = (fact for fact, _ in self._given_facts)
        facts = (*self._inherited.facts, *about_variables(self.history, self.claimed), *of_pairs)
        return self._engine(goal_of(self.history, self.claimed), facts)

    @cached_property
    def _given_facts(self) -> list[tuple[Fact, Ruling]]:
        kept = less_those_missed(self.stated_facts)
        outdated = {ruling.id for ruling in self.rulings if self.is_outdated(ruling)}
        return [(fact, ruling) for fact, ruling in kept if ruling.id not in outdated]

    def is_outdated(self, word: Word) -> bool:
        """Whether it is a "nothing further" from before the timeline took a column that it counted.

        While a reopened column is still to be judged, that goes for every such answer.
        """
        if not (isinstance(word.row, NothingRow) and isinstance(word.question, CausesQuestion)):
            return False
        if not self.history.dated_at:
            return False
        history, account, given = self.history, self.claimed, word.question.given
        counted = (r for r in history.accepted if any(v.name in given for v in r.row.variables))
        lost = {c for r in counted for c in history.reopened(r) if c in account.columns}
        lost = {column for column in lost if not account.is_measuring(column)}
        lost |= history.reopened_columns.intersection(account.unscreened)
        return any(word.seq < history.dated_at.get(column, 0) for column in lost)

    @cached_property
    def facts(self) -> list[tuple[Fact, Ruling]]:
        """Those that the engine draws on. The others rested on an answer since changed."""
        used = set(self.step.knowledge.facts if self.step else ())
        return [(fact, ruling) for fact, ruling in self._given_facts if fact in used]

    @cached_property
    def account(self) -> Account:
        live = {ruling.id for _, ruling in self.facts}
        live |= {
            ruling.id for ruling in self.rulings if ruling.row.kind in ("vetting", "selection")
        }
        return with_membership(self.claimed, self.history, self.step, live)

    @cached_property
    def evidence(self) -> Evidence:
        entries = self.entries[:1] if self.is_of_loss else self.entries  # It consults no sources.
        return Evidence(entries, self.history, self.claimed, self.consulting)

    @cached_property
    def loss(self) -> "State | None":
        """The search for loss to follow-up, once one is asked for and the first has a set."""
        if not (self.history.selection.censoring and self.result.sets):
            return None
        return State(self.entries, drafts=self._drafts, engine=self._engine, first=self)

    @property
    def is_of_loss(self) -> bool:
        return self.first is not self

    @property
    def searches(self) -> list["State"]:
        return [self.first, *filter(None, [self.first.loss])]

    @property
    def all_rulings(self) -> list[Ruling]:
        """Those of both searches."""
        return [ruling for search in self.searches for ruling in search.rulings]

    @property
    def left_out_alone(self) -> list[Source]:
        """For each exclusion of either search that nobody has decided, its proposer."""
        concepts = (each for search in self.searches for each in search.account.concepts.values())
        return [each.left_out_by for each in concepts if each.left_out_by]

    @property
    def cards_before(self) -> int:
        return len(self.first.history.cards) if self.is_of_loss else 0

    def holding(self, row_id: str) -> "State":
        """The search that has that row, or else this one."""
        return next((each for each in self.searches if each.history.word(row_id)), self)

    def beside(self, later: "State") -> tuple["State", "State"]:
        """This state and a later one, of the same search."""
        if self.is_of_loss and later.first.loss:
            return self, later.first.loss
        return self.first, later.first

    def worded(self, text: str) -> str:
        """confsel's own words about the exposure, which in a search for loss is dropping out."""
        if not self.is_of_loss:
            return text
        return re.sub("|".join(_OF_LOSS), lambda found: _OF_LOSS[found[0]], text)

    def worded_detail(self, label: str, text: str) -> tuple[str, str]:
        """Most details are someone's own words, which stay as they are."""
        return self.worded(label), self.worded(text) if label in ("Role", "Status") else text

    @property
    def asked(self) -> Question | None:
        """What the engine needs to know next."""
        return self.step.question if self.step else None

    @property
    def result(self) -> Result:
        """The result, or what it would be if the review stopped here."""
        return self.step.result if self.step else Result(status=Status.OPEN)

    def is_usable(self, name: str) -> bool:
        return bool(self.step and self.step.knowledge.is_usable(name))

    @cached_property
    def revision(self) -> int:
        """Changes whenever someone acts, and not when a proposal arrives."""
        arrivals = Called | Proposal | Shelved | Searched
        acts = (entry for entry in self.entries if not isinstance(entry.event, arrivals))
        return max(entry.seq for entry in acts if not is_sequel(entry.event))

    @cached_property
    def just_decided(self) -> list[Ruling]:
        """The rulings of the last action. None unless it was a verdict."""
        return [ruling for ruling in self.rulings if ruling.seq == self.revision]

    @cached_property
    def calls(self) -> list[Call]:
        return [entry.event.call for entry in self.entries if isinstance(entry.event, Called)]

    @cached_property
    def reviewed(self) -> bool:
        """Whether there are answers, and a person gave every one that stands."""
        return {ruling.by.kind for ruling in self.all_rulings} == {"person"}

    @property
    def frame(self) -> FrameRow | None:
        framing = self.history.framing
        return framing.row if framing and isinstance(framing.row, FrameRow) else None

    @property
    def is_guided(self) -> bool:
        """Whether the study's card asks for the timeline, which a script must request."""
        return (self._guided and not self.study.diagram) or "timeline" in self.settings.wanted

    @property
    def designing(self) -> bool:
        """Whether "measured" means "could be collected", for want of a codebook or a diagram."""
        return self.claimed.inventory.designing

    @property
    def names(self) -> list[str]:
        return [name for name in (*self.ends, *self.claimed.variables) if name]

    def speller(self) -> Speller:
        """Leads from a typed name to a known one. A diagram's own name outlives a rename."""
        if not self.study.diagram:
            return Speller(self.names)
        former = {drawn: name for name, drawn in self.history.aliases.items()}
        drawn = (name for name in self.claimed.inventory.diagram_names if name not in former)
        return Speller((*self.names, *drawn, *former.values()), former)

    def short(self, name: str) -> str:
        """A name as it is repeated on a card. Only the exposure's and outcome's are shortened."""
        if self.is_of_loss:
            return DROPPING_OUT if name == self.study.exposure else self.first.short(name)
        if name not in self.ends:
            return name
        role = "exposure" if name == self.study.exposure else "outcome"
        given: str = getattr(self.frame, f"{role}_short", "")
        return given.strip() or (name if len(name) <= _LONGEST_SHORT_NAME else f"the {role}")

    def call(self, name: str) -> str:
        """The short name, ready for a sentence."""
        short = self.short(name)
        return short if short in ("the exposure", "the outcome", DROPPING_OUT) else quote(short)
