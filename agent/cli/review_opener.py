"""From the options to an open review: choose the log, ask who is reviewing, say what is sent."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from ..errors import InputError
from ..examples import demo_study
from ..literature.holdings import Holdings
from ..log.entries import Amend, Reviewer, Settings, Verdict
from ..log.file import is_log, read_log
from ..log.naming import fresh_log_path
from ..proposers.choice import HOW_TO_CONNECT, choose_proposer
from ..proposers.dag import drawn_names
from ..review.draft import DRAFTER
from ..review.framing import frame_audit
from ..review.ledger import Budget
from ..review.opening import find_log, open_review
from ..review.review import Review
from ..review.sources.intake import WITHOUT_SOURCES, disclose
from ..study.study import Study
from ..terminal.screen import Screen
from ..terminal.system import shell_word
from .amender import Amender
from .given_options import Given, split_names
from .study_reader import StudyReader, ask_before_starting


class Opener:
    def __init__(self, given: Given, notes: Screen) -> None:
        self._given = given
        self._notes = notes
        self._reader = StudyReader(given, notes)
        self._amender = Amender(given, notes)
        self.kept: Path | None = None
        """The log, unless it is a temporary one."""

    def demo(self, attended: bool) -> AbstractContextManager[Review]:
        study = demo_study()
        self._notes.say(study.title, "bold")
        self._notes.say(study.description)
        log = self._given.log or (fresh_log_path(Path(), "demo") if attended else None)
        return self._open(study, Settings(), attended, log)

    @contextmanager
    def search(self, attended: bool, second: bool = False) -> Iterator[Review]:
        given, reader = self._given, self._reader
        resumed = reader.material.log
        if second and not resumed:
            raise InputError("--second takes the log of a finished review.")
        if second and (given.description or given.codebook):
            raise InputError("A second reviewer cannot amend the study.")
        if resumed and attended:
            self._amender.read(reader.material.options)
            reader.material = replace(reader.material, codebook=None)
        study = reader.read(attended)
        if resumed and given.log and given.log.resolve() != resumed.resolve():
            raise InputError(f"{resumed} is a log already, so --log does not apply.")
        typed = {"required": given.require, "forbidden": given.forbid, "restricted": given.restrict}
        lists = {key: split_names(names or (), drawn_names(study)) for key, names in typed.items()}
        extent = {"find": given.find and given.find.value, "max_sets": given.max_sets}
        extent["censoring"] = given.censoring.strip()
        extent = {key: value for key, value in extent.items() if value}
        asked = Settings.model_validate(extent | lists)
        log = resumed or given.log
        with self._open(study, None if resumed else asked, attended, log, second) as review:
            review.turn_to("confounders")
            now = review.state.settings
            more = {key: (*getattr(now, key), *names) for key, names in lists.items() if resumed}
            review.steer(**extent, **more)
            review.turn_to("confounders" if second else None)
            yield review

    def audit(self, adjust: list[str] | None, unattended: bool) -> AbstractContextManager[Review]:
        if self._reader.material.log:
            raise InputError(
                "check starts from a study or a diagram. To resume, use confsel review."
            )
        study = self._reader.read()
        chosen = split_names(adjust, drawn_names(study)) if adjust else None
        study, settings = frame_audit(study, chosen)
        if not (adjust or settings.required):
            raise InputError('Name the set to audit, with --adjust a,b (or --adjust "" for none).')
        attended = not unattended and (self._notes.interactive or not self._can_draft(study))
        return self._open(study, settings, attended, self._given.log)

    def _can_draft(self, study: Study) -> bool:
        return bool(study.diagram or self._given.choice.is_server)

    @contextmanager
    def _open(
        self,
        study: Study,
        settings: Settings | None,
        attended: bool,
        log: Path | None,
        second: bool = False,
    ) -> Iterator[Review]:
        """Without `settings`, the log is taken as it is."""
        given, reader = self._given, self._reader
        self._check_answerable(study, attended)
        proposer = choose_proposer(study, given.choice)
        holdings = None if second else reader.holdings()
        with ExitStack() as stack:
            if log is None and study.diagram and not attended:  # Nothing here cost anything.
                log = Path(stack.enter_context(TemporaryDirectory())) / "draft.jsonl"
            else:
                model = proposer.source.name if proposer and not attended else None
                log = self.kept = log or self._find_log(study, settings or Settings(), model)
            if settings and attended and self._amender.takes(log, study, settings, reader.files):
                settings = None
            by = self._reviewer() if attended else DRAFTER
            budget = Budget(given.max_calls, given.max_tokens)
            existed = is_log(log)
            review = open_review(
                log, study, settings, by, proposer, budget, reader.files, reader.earlier, holdings
            )
            stack.enter_context(review)
            if by.kind == "person" and not second:
                review.guide()
            if existed:
                self._say_resumed(review, log)
            self._amender.carry_out(review)
            if not second:
                self._disclose(review, holdings)
            yield review

    def _check_answerable(self, study: Study, attended: bool) -> None:
        if not attended and not self._can_draft(study):
            raise InputError(
                "A draft needs a model's server or a diagram: pass --model NAME or --diagram FILE. "
                "To answer yourself, or to paste, use confsel review."
            )
        if attended and self._given.source == Path("-"):
            raise InputError(
                "Standard input cannot carry both the description and your answers. Save the "
                "description to a file, or run confsel draft - and then review its log."
            )

    def _find_log(self, study: Study, settings: Settings, model: str | None) -> Path:
        reader, say = self._reader, self._notes.say
        log, passed_over = find_log(Path(), reader.name, study, settings, model)
        starts_again = bool(passed_over) and not _holds_work(log)
        for other in reversed(passed_over):
            say(other.reason, "yellow" if starts_again else "dim")
            if not starts_again:
                continue
            is_offered = other.amendable and model is None
            if is_offered and self._amender.offer(other.path, study, reader.files):
                return other.path
            if other.readable:
                say(f"To go on with it: confsel review {shell_word(other.path)}")
        if starts_again:
            say(f"This starts again from the first card, in {log}.", "yellow")
        return log

    def _reviewer(self) -> Reviewer:
        name = self._given.reviewer.strip()
        if self._notes.interactive:
            name = name or ask_before_starting(self._notes, "Your name, for the log:")
            return Reviewer(name=name, kind="person")
        self._notes.say("Answers are not being typed, so they are logged as scripted.", "yellow")
        return Reviewer(name=name or "standard input", kind="script")

    def _say_resumed(self, review: Review, log: Path) -> None:
        say, asked, held = self._notes.say, self._reader.earlier, review.earlier
        if len(review.log.entries) > 1:
            say(f"Resuming {log}.", "dim")
        for note in review.log.notes:
            say(note, "dim")
        if asked and not held:
            say(f"{log} was begun without --from, which therefore has no effect.", "yellow")
        elif asked and held and asked.source.hash != held.source.hash:
            say(
                f"{log} was begun from another review, or from this one before it changed, and "
                "keeps those rows. To start from it as it is now, name a new --log.",
                "yellow",
            )

    def _disclose(self, review: Review, holdings: Holdings | None) -> None:
        say, study, proposer = self._notes.say, review.state.first.study, review.proposer
        if review.earlier:
            say(review.earlier.disclosure(study), "dim")
        if proposer and proposer is not review.earlier:
            say(proposer.disclosure(study), "dim")
        elif review.card and review.card.proposed:
            say("These proposals are from the log. For new ones, add --model NAME.", "dim")
        elif review.card:
            say(HOW_TO_CONNECT, "dim")
        if holdings:
            say(disclose(holdings, proposer), "yellow")
        elif review.state.evidence.shelves:
            say(WITHOUT_SOURCES, "dim")


def _holds_work(log: Path) -> bool:
    """A log that was only opened must not stand in the way of amending the one before it."""
    entries = read_log(log).entries if log.exists() else ()
    return any(isinstance(entry.event, Verdict | Amend) for entry in entries)
