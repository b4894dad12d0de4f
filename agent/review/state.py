"""Where a review stands: a function of its log and nothing else."""

from collections.abc import Callable, Sequence
from functools import cached_property

from confsel.core import Certificate, Result, Status
from confsel.core import questions as core
from confsel.core.engine import Step, step
from confsel.core.facts import Affected, Cleared, Fact, Observed, SetAside

from ..cards.names import Speller, fold
from ..cards.questions import Question
from ..cards.rows import AsideRow, CauseRow, FrameRow, NeedRow, Row
from ..cards.screened import ScreenRow
from ..cards.variables import Variable
from ..cards.wording import quote
from ..chat.calls import Call
from ..errors import InputError
from ..log.entries import Called, Entry, Opinion, Proposal
from ..log.evidence import Searched, Shelved
from ..proposers.dag import drawn_names
from ..study.study import Column, Study
from .amendment.rechecks import Rechecks
from .coverage import Coverage
from .descriptions import find_descriptions, find_forbidden, find_proxies
from .facts import collect_facts
from .history import History, Ruling
from .kinds import kind_of, next_question
from .roles import Placement, place_variables
from .sources.evidence import Consulting, Evidence

Engine = Callable[[core.Goal, tuple[Fact, ...]], Step]

_OBSERVED = {"yes": True, "proxy": False, "no": False, "unsure": None}
_LONGEST_SHORT_NAME = 30


class State:
    def __init__(
        self,
        entries: Sequence[Entry],
        *,
        drafts: bool = True,
        engine: Engine = step,
        consulting: Consulting = "not",
    ) -> None:
        self.consulting = consulting
        self._engine = engine
        self.entries = entries
        self.history = History(entries, drafts=drafts)
        self.settings = self.history.settings
        self.rulings = list(self.history.rulings.values())

    @cached_property
    def revision(self) -> int:
        """Changes whenever someone acts, and not when a proposal arrives."""
        arrivals = Called | Proposal | Shelved | Searched
        return max(e.seq for e in self.entries if not isinstance(e.event, arrivals))

    @cached_property
    def calls(self) -> list[Call]:
        return [entry.event.call for entry in self.entries if isinstance(entry.event, Called)]

    @cached_property
    def reviewed(self) -> bool:
        """Whether there are answers, and a person gave every one that stands."""
        return {ruling.by.kind for ruling in self.rulings} == {"person"}

    @cached_property
    def accepted(self) -> list[Ruling]:
        """Oldest first, so that where two describe the same thing the later one wins."""
        return sorted((r for r in self.rulings if r.accepted), key=lambda ruling: ruling.seq)

    @cached_property
    def frame(self) -> FrameRow | None:
        frames = [r.row for r in self.accepted if isinstance(r.row, FrameRow)]
        return frames[-1] if frames else None

    @cached_property
    def study(self) -> Study:
        """The study, with the exposure, outcome, population and time zero as confirmed."""
        confirmed = self.frame.model_dump(include=set(Study.model_fields)) if self.frame else {}
        return self.history.study.model_copy(update=confirmed)

    def short(self, name: str) -> str:
        """A name as it is repeated on a card. Only the exposure's and outcome's are shortened."""
        if name not in self.ends:
            return name
        role = "exposure" if name == self.study.exposure else "outcome"
        given: str = getattr(self.frame, f"{role}_short", "")
        return given.strip() or (name if len(name) <= _LONGEST_SHORT_NAME else f"the {role}")

    def call(self, name: str) -> str:
        """The short name, ready for a sentence."""
        short = self.short(name)
        return short if short in ("the exposure", "the outcome") else quote(short)

    @property
    def designing(self) -> bool:
        """Whether "measured" means "could be collected", for want of a codebook or a diagram."""
        return not (self.study.codebook or self.study.diagram)

    @cached_property
    def _descriptions(self) -> dict[str, tuple[Variable, Ruling]]:
        return find_descriptions(self)

    @cached_property
    def described_by(self) -> dict[str, Ruling]:
        """For each variable, the ruling that gave its meaning, timing and measurement."""
        return {name: ruling for name, (_, ruling) in self._descriptions.items()}

    @cached_property
    def variables(self) -> dict[str, Variable]:
        """Every variable that the review knows, but for the exposure and outcome."""
        return {name: self.rechecks.as_it_stands(v) for name, v in self.as_described.items()}

    @cached_property
    def rechecks(self) -> Rechecks:
        return Rechecks(self)

    @cached_property
    def as_described(self) -> dict[str, Variable]:
        """The variables as their rows have them, whatever has since become of their columns."""
        known = {name: Variable(name=name) for name in self.settings.required}
        known |= {name: variable for name, (variable, _) in self._descriptions.items()}
        return {name: v for name, v in known.items() if name not in self.ends}

    @property
    def ends(self) -> tuple[str, str]:
        return self.study.exposure, self.study.outcome

    @property
    def names(self) -> list[str]:
        return [name for name in (*self.ends, *self.variables) if name]

    @property
    def diagram_names(self) -> tuple[str, ...]:
        return drawn_names(self.study)

    def speller(self) -> Speller:
        """Leads from a typed name to a known one. A diagram's own name outlives a rename."""
        former = {drawn: name for name, drawn in self.history.aliases.items()}
        if not self.study.diagram:
            return Speller(self.names)
        drawn = (name for name in self.diagram_names if name not in former)
        return Speller((*self.names, *drawn, *former.values()), former)

    @property
    def consequences(self) -> list[str]:
        """The required variables that the exposure or outcome was confirmed to affect."""
        return [name for name in self.settings.required if self.variables[name].timing == "after"]

    @cached_property
    def forbidden(self) -> frozenset[str]:
        return find_forbidden(self)

    @cached_property
    def facts(self) -> list[tuple[Fact, Ruling]]:
        return collect_facts(self)

    @cached_property
    def step(self) -> Step | None:
        """The engine's view. None until the exposure and outcome are known."""
        if not all(self.ends):
            return None
        settings = self.settings
        try:
            goal = core.Goal(
                *self.ends,
                find=settings.find,
                required=tuple(dict.fromkeys((*settings.required, *self.proxies))),
                forbidden=self.forbidden,
                audit=settings.audit,
                side=settings.side,
                focus=frozenset(settings.focus) if settings.focus else None,
                max_sets=settings.max_sets,
                spare=self._spare,
            )
        except ValueError as error:
            raise InputError(str(error)) from None
        observed = (Observed(name, _OBSERVED[v.measured]) for name, v in self.variables.items())
        # The engine takes a required variable as measured, and is held back by a doubt about it.
        lapsed = (name for name in settings.required if name in self.rechecks.lapsed)
        doubted = (Affected(name, None) for name in (*lapsed, *self.coverage.tainted))
        return self._engine(goal, (*observed, *(fact for fact, _ in self.facts), *doubted))

    @property
    def asked(self) -> core.Question | None:
        """What the engine needs to know next."""
        return self.step.question if self.step else None

    def is_usable(self, name: str) -> bool:
        return bool(self.step and self.step.knowledge.is_usable(name))

    @property
    def result(self) -> Result:
        """The result, or what it would be if the review stopped here."""
        return self.step.result if self.step else Result(status=Status.OPEN)

    @cached_property
    def question(self) -> Question | None:
        """The next card that is due."""
        return next_question(self)

    def pending(self, question: Question) -> list[Row]:
        """The rows last proposed for `question` that could still be confirmed."""
        return [offer.proposed.row for offer in kind_of(question).undecided(self)]

    def answers_about(self, cause: str) -> list[Ruling]:
        """Those that block `cause`, set it aside or leave it open."""
        return [r for r in self.rulings if kind_of(r.question).cause_of(r.row) == cause]

    @cached_property
    def columns(self) -> dict[str, Column]:
        return {column.name: column for column in self.study.codebook}

    @cached_property
    def coverage(self) -> Coverage:
        return Coverage(self)

    @cached_property
    def placements(self) -> Sequence[Placement]:
        return place_variables(self)

    @cached_property
    def evidence(self) -> Evidence:
        return Evidence(self)

    @cached_property
    def proxies(self) -> dict[str, str]:
        return find_proxies(self)

    @cached_property
    def _spare(self) -> frozenset[str]:
        rows = (r.row for r in self.accepted if isinstance(r.row, NeedRow))
        return frozenset(row.name for row in rows if row.need == "spare")

    @cached_property
    def set_aside(self) -> dict[str, tuple[AsideRow, Ruling]]:
        aside = self.step.knowledge.set_aside if self.step else frozenset()
        rows = ((r.row, r) for r in self.accepted if isinstance(r.row, AsideRow))
        return {row.cause: (row, ruling) for row, ruling in rows if row.cause in aside}

    @cached_property
    def doubts(self) -> list[Ruling]:
        """The unsure answers that still stand in the way of a set."""
        settled = {*self.result.working_set, *self.set_aside}

        def is_unsure(ruling: Ruling) -> bool:
            if isinstance(ruling.row, ScreenRow):
                return ruling.action == "unsure" and not ruling.accepted
            if not isinstance(ruling.row, CauseRow):
                return ruling.action == "unsure" and not kind_of(ruling.question).optional
            variable = ruling.row.variable
            maybe_measured = ruling.accepted and variable.measured == "unsure"
            return variable.name not in settled and (ruling.action == "unsure" or maybe_measured)

        return list(filter(is_unsure, self.rulings))

    @property
    def unmatched(self) -> list[str]:
        """Names ruled out that are no variable of the review, the codebook or the diagram."""
        columns = (column.name for column in self.study.codebook)
        known = set(map(fold, (*self.names, *self.diagram_names, *columns)))
        return [name for name in self.settings.forbidden if fold(name) not in known]

    def cleared_by(self, answer: Cleared) -> Ruling:
        """The ruling behind one line of a certificate."""
        return next(ruling for fact, ruling in self.facts if fact == answer)

    def vouched_by(self, member: str) -> Ruling:
        """The ruling that says that the exposure does not affect `member`."""
        vetted = [r for fact, r in self.facts if fact == Affected(member, False)]
        return vetted[-1] if vetted else self.described_by[member]

    def grounds(self, certificate: Certificate) -> list[Ruling]:
        """Every ruling that `certificate` rests on, in the order made."""
        rulings = [*map(self.vouched_by, certificate.members)]
        rulings += map(self.cleared_by, certificate.cleared)
        asides = {SetAside(name) for name in certificate.set_aside}
        rulings += [ruling for fact, ruling in self.facts if fact in asides]
        wanted = {ruling.id for ruling in rulings}
        return [ruling for ruling in self.rulings if ruling.id in wanted]

    @property
    def assumptions(self) -> list[Ruling]:
        """The grounds of every certificate, once each."""
        proofs = self.result.certificates
        return list({r.id: r for proof in proofs for r in self.grounds(proof)}.values())

    def opinions(self, ruling: Ruling) -> list[tuple[Entry, Opinion]]:
        """Each second reviewer's latest opinion of `ruling`, as it now stands."""
        latest = {
            event.by: (entry, event)
            for entry in self.history.opinions
            if isinstance(event := entry.event, Opinion)
            and (event.verdict, event.row_id) == (ruling.seq, ruling.id)
        }
        return list(latest.values())
