"""From the options to an open review: read the study, choose the log, ask who is reviewing."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from ..cards.earlier import Earlier
from ..cards.wording import count, listing
from ..errors import InputError
from ..examples import demo_study
from ..literature.holdings import Holdings, gather_holdings
from ..log.entries import Reviewer, Settings
from ..log.file import is_log
from ..log.naming import fresh_log_path
from ..proposers.choice import HOW_TO_CONNECT, choose_proposer
from ..proposers.dag import drawn_names, read_dag
from ..review.amendment.changes import compare_studies
from ..review.amendment.revision import AMENDABLE
from ..review.draft import DRAFTER
from ..review.earlier_review import inherit, inherited_study
from ..review.framing import frame_audit, frame_study
from ..review.ledger import Budget
from ..review.opening import Material, can_amend, find_log, open_review, start_of
from ..review.review import Review
from ..review.sources.intake import WITHOUT_SOURCES, disclose
from ..review.verify import load_state
from ..study.load import ReadOptions
from ..study.study import Study
from ..terminal.picking import read_asking
from ..terminal.screen import Screen
from ..terminal.system import shell_word
from .amender import Amender
from .given_options import READING, STUDY, Given, split_names


class Opener:
    def __init__(self, given: Given, notes: Screen) -> None:
        self._given = given
        self._notes = notes
        self._sources: tuple[Path, ...] = ()
        self._papers = tuple(given.sources or ())
        reading = ReadOptions(**{name: getattr(given, name) for name in READING})
        self.material = Material(**{name: getattr(given, name) for name in STUDY}, options=reading)
        if given.description and not self.material.log:
            if given.source:
                raise InputError("--description amends a log. The study is given already.")
            self.material = replace(self.material, source=given.description)
        self._name = self.material.name
        self._earlier: Earlier | None = None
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
        given, resumed = self._given, self.material.log
        if resumed and attended and not second:
            self._amender.read(self.material.options)
            self.material = replace(self.material, codebook=None)
        elif resumed and given.description:
            raise InputError("A second reviewer cannot amend the study.")
        study = self._inherit(given.earlier) if given.earlier else self._read()
        if resumed and given.log and given.log.resolve() != resumed.resolve():
            raise InputError(f"{resumed} is a log already, so --log does not apply.")
        required = split_names(given.require or (), drawn_names(study))
        forbidden = split_names(given.forbid or (), drawn_names(study))
        extent = {"find": given.find and given.find.value, "max_sets": given.max_sets}
        extent = {key: value for key, value in extent.items() if value}
        asked = Settings.model_validate(extent | {"required": required, "forbidden": forbidden})
        log = resumed or given.log
        with self._open(study, None if resumed else asked, attended, log, second) as review:
            now = review.state.settings
            review.steer(
                **extent,
                required=(*now.required, *required) if resumed else now.required,
                forbidden=(*now.forbidden, *forbidden) if resumed else now.forbidden,
            )
            yield review

    def audit(self, adjust: list[str] | None, unattended: bool) -> AbstractContextManager[Review]:
        study = self._read()
        if self.material.log:
            raise InputError(
                "check starts from a study or a diagram. To resume, use confsel review."
            )
        chosen = split_names(adjust, drawn_names(study)) if adjust else None
        study, settings = frame_audit(study, chosen)
        if not (adjust or settings.required):
            raise InputError('Name the set to audit, with --adjust a,b (or --adjust "" for none).')
        attended = not unattended and (self._notes.interactive or not self._can_draft(study))
        return self._open(study, settings, attended, self._given.log)

    def _can_draft(self, study: Study) -> bool:
        return bool(study.diagram or self._given.choice.is_server)

    def _read(self) -> Study:
        material = self.material
        loaded = read_asking(
            self._notes, material.options, lambda chosen: replace(material, options=chosen).read()
        )
        study, self._sources = loaded.study, loaded.sources
        self._papers = (*loaded.papers, *self._papers)
        for note in loaded.notes:
            self._notes.say(note, "dim")
        if not study.diagram or material.log:
            return study
        diagram = read_dag(study.diagram).diagram
        exposure = study.exposure or self._ask_role("exposure", diagram.exposures, diagram.nodes)
        outcome = study.outcome or self._ask_role("outcome", diagram.outcomes, diagram.nodes)
        return frame_study(study, exposure, outcome)

    def _inherit(self, log: Path) -> Study:
        material = self.material
        if material.log:
            raise InputError(f"--from starts a new review. To resume {material.log}, leave it out.")
        state, notes = load_state(log)
        self._earlier = inherit(state, log)
        for note in notes:
            self._notes.say(note, "dim")
        if self._given.source or material.diagram:
            study = self._read()
            if study.diagram:
                raise InputError("A diagram proposes every row itself, so --from does not apply.")
            return study
        study = inherited_study(state, material.exposure, material.outcome)
        self._name = f"{material.exposure} {material.outcome}"
        if material.source or material.codebook:
            self.material = replace(material, exposure=study.exposure, outcome=study.outcome)
            read = self._read()
            study = study.model_copy(update={k: v for k, v in read if k in AMENDABLE and v})
        return study

    def _ask_role(self, role: str, marked: tuple[str, ...], nodes: tuple[str, ...]) -> str:
        marks = f"{count(len(marked), role)}: {listing(marked)}" if marked else f"no {role}"
        if not self._notes.interactive:
            raise InputError(f"The diagram marks {marks}. Choose one with --{role}.")
        self._notes.say(f"The diagram marks {marks}. Tab lists its variables.")
        return self._require(f"Which is the {role}?", nodes)

    @contextmanager
    def _open(
        self,
        study: Study,
        settings: Settings | None,
        attended: bool,
        log: Path | None,
        second: bool = False,
    ) -> Iterator[Review]:
        given = self._given
        if not attended and not self._can_draft(study):
            raise InputError(
                "A draft needs a model's server or a diagram: pass --model NAME or --diagram FILE. "
                "To answer yourself, or to paste, use confsel review."
            )
        if attended and given.source == Path("-"):
            raise InputError(
                "Standard input cannot carry both the description and your answers. Save the "
                "description to a file, or run confsel draft - and then review its log."
            )
        proposer = choose_proposer(study, given.choice)
        holdings = None if second else self._holdings()
        with ExitStack() as stack:
            if log is None and study.diagram and not attended:  # Nothing here cost anything.
                log = Path(stack.enter_context(TemporaryDirectory())) / "draft.jsonl"
            else:
                model = proposer.source.name if proposer and not attended else None
                log = self.kept = log or self._find_log(study, settings or Settings(), model)
            if settings and attended and self._amends(log, study, settings):
                settings = None
            by = self._reviewer() if attended else DRAFTER
            budget = Budget(given.max_calls, given.max_tokens)
            is_resumed = is_log(log)
            review = open_review(
                log, study, settings, by, proposer, budget, self._sources, self._earlier, holdings
            )
            stack.enter_context(review)
            notes = [f"Resuming {log}."] * (
                is_resumed and len(review.log.entries) > 1
            ) + review.log.notes
            if self._earlier and not review.earlier:
                notes.append(f"{log} was begun without --from, which therefore has no effect.")
            for note in notes:
                self._notes.say(note, "dim")
            self._amender.carry_out(review)
            if not second:
                study = review.state.study
                if review.earlier:
                    self._notes.say(review.earlier.disclosure(study), "dim")
                self._notes.say(proposer.disclosure(study) if proposer else HOW_TO_CONNECT, "dim")
                if holdings:
                    self._notes.say(disclose(holdings, proposer), "yellow")
                elif review.state.evidence.shelves:
                    self._notes.say(WITHOUT_SOURCES, "dim")
            yield review

    def _holdings(self) -> Holdings | None:
        given = self._given
        address = given.europe_pmc_url if given.europe_pmc else None
        holdings = gather_holdings(self._papers, address, given.encoding)
        for note in holdings.notes if holdings else ():
            self._notes.say(note, "yellow" if note.startswith("Not read") else "dim")
        return holdings

    def _find_log(self, study: Study, settings: Settings, model: str | None) -> Path:
        log, passed_over = find_log(Path(), self._name, study, settings, model)
        for earlier in reversed(passed_over):
            self._notes.say(earlier.reason, "dim" if log.exists() else "yellow")
            is_offered = earlier.amendable and model is None and not log.exists()
            if is_offered and self._amender.offer(earlier.path, study, self._sources):
                return earlier.path
            if earlier.readable and not log.exists():
                self._notes.say(f"To go on with it: confsel review {shell_word(earlier.path)}")
        if passed_over and not log.exists():
            self._notes.say(f"This starts again from the first card, in {log}.", "yellow")
        return log

    def _amends(self, log: Path, study: Study, settings: Settings) -> bool:
        """Whether a log that was named, or found, is to be amended into `study`."""
        if not (is_log(log) and can_amend(start := start_of(log), study, settings)):
            return False
        if self._amender.is_ready:
            return True
        changes = "; ".join(compare_studies(start.study, study).describe())
        self._notes.say(f"The study of {log} differs: {changes}.", "yellow")
        return self._amender.offer(log, study, self._sources)

    def _reviewer(self) -> Reviewer:
        name = self._given.reviewer.strip()
        if self._notes.interactive:
            return Reviewer(name=name or self._require("Your name, for the log:"), kind="person")
        self._notes.say("Answers are not being typed, so they are logged as scripted.", "yellow")
        return Reviewer(name=name or "standard input", kind="script")

    def _require(self, label: str, completions: tuple[str, ...] = ()) -> str:
        try:
            return self._notes.require(label, completions=completions)
        except EOFError:
            raise InputError("No answer was given, so nothing was started.") from None
