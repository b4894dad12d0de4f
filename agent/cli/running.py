"""Running a search command: open the review, attend or draft it, and say how it ended."""

import json
import shlex
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import typer

from confsel.core import Status

from ..cards.wording import count, listing, roster
from ..errors import InputError, ModelError
from ..examples import demo_study
from ..log.entries import Reviewer, Settings
from ..log.naming import fresh_log_path
from ..proposers.choice import HOW_TO_CONNECT, choose_proposer
from ..proposers.dag import read_dag
from ..review.current import Card
from ..review.draft import DRAFTER, RULE, run_draft
from ..review.ending import audit_verdict
from ..review.framing import frame_study
from ..review.ledger import describe_use
from ..review.opening import find_log, open_review
from ..review.review import Review
from ..review.state import State
from ..review.summary import summarise
from ..study.study import Study
from ..terminal.loop import run_review
from ..terminal.screen import Screen
from ..terminal.second import run_second_review
from ..terminal.views import ending_view
from .exits import Exit
from .request import Request


class Run:
    def __init__(self, *, json: bool, **options: object) -> None:
        self._request = Request.model_validate(options | {"as_json": json})
        self._screen = Screen(stderr=json)
        self._notes = Screen(stderr=True)
        self._kept: Path | None = None
        """The log, unless it is a temporary one."""

    def demo(self) -> None:
        study = demo_study()
        attended = self._screen.interactive and self._screen.console.is_terminal
        self._notes.say(study.title, "bold")
        self._notes.say(study.description)
        log = self._request.log or (fresh_log_path(Path(), "demo") if attended else None)
        with self._open(study, Settings(), attended, log) as review:
            self._attend(review) if attended else self._follow(review)
            self._finish(review.state, attended)

    def review(self) -> None:
        request = self._request
        if request.second and not request.material.log:
            raise InputError("--second takes the log of a finished review.")
        with self._open_study(self._read(), attended=True) as review:
            if request.second:
                run_second_review(self._screen, review)
            else:
                self._attend(review)
            self._finish(review.state, attended=True)

    def draft(self) -> None:
        with self._open_study(self._read(), attended=False) as review:
            self._follow(review)
            self._finish(review.state, attended=False)

    def check(self) -> None:
        request, study = self._request, self._read()
        if request.material.log:
            raise InputError(
                "check starts from a study or a diagram. To resume, use confsel review."
            )
        study, settings = request.audit(study)
        can_draft = bool(study.diagram or request.choice.is_server)
        attended = not request.unattended and (self._screen.interactive or not can_draft)
        with self._open(study, settings, attended, request.log) as review:
            self._attend(review) if attended else self._follow(review)
            audit = _last_audit(review)
            if request.repair and not attended and audit_verdict(audit) is False:
                self._screen.show(ending_view(audit))
                review.repair()
                self._follow(review)
            self._finish(review.state, attended, audit)
        if not (passed := audit_verdict(audit)):
            raise typer.Exit(Exit.UNFINISHED if passed is None else Exit.CHECK_FAILED)

    def _read(self) -> Study:
        material = self._request.material
        study, notes = material.read()
        for note in notes:
            self._notes.say(note, "dim")
        if not study.diagram or material.log:
            return study
        diagram = read_dag(study.diagram).diagram
        exposure = study.exposure or self._ask_role("exposure", diagram.exposures, diagram.nodes)
        outcome = study.outcome or self._ask_role("outcome", diagram.outcomes, diagram.nodes)
        return frame_study(study, exposure, outcome)

    def _ask_role(self, role: str, marked: tuple[str, ...], nodes: tuple[str, ...]) -> str:
        marks = f"{count(len(marked), role)}: {listing(marked)}" if marked else f"no {role}"
        if not self._screen.interactive:
            raise InputError(f"The diagram marks {marks}. Choose one with --{role}.")
        self._notes.say(f"The diagram marks {marks}. Tab lists its variables.")
        return self._require(f"Which is the {role}?", nodes)

    @contextmanager
    def _open_study(self, study: Study, attended: bool) -> Iterator[Review]:
        request = self._request
        resumed, asked = request.material.log, request.settings(study)
        if resumed and request.log and request.log.resolve() != resumed.resolve():
            raise InputError(f"{resumed} is a log already, so --log does not apply.")
        with self._open(
            study, None if resumed else asked, attended, resumed or request.log
        ) as review:
            now = review.state.settings
            required, forbidden = (asked.required, asked.forbidden) if resumed else ((), ())
            review.steer(
                find=request.find or now.find,
                max_sets=request.max_sets or now.max_sets,
                required=(*now.required, *required),
                forbidden=(*now.forbidden, *forbidden),
            )
            yield review

    @contextmanager
    def _open(
        self, study: Study, settings: Settings | None, attended: bool, log: Path | None
    ) -> Iterator[Review]:
        request = self._request
        if not attended and not (study.diagram or request.choice.is_server):
            raise InputError(
                "A draft needs a model's server or a diagram: pass --model NAME or --diagram FILE. "
                "To answer yourself, or to paste, use confsel review."
            )
        if attended and request.source == Path("-"):
            raise InputError(
                "Standard input cannot carry both the description and your answers. Save the "
                "description to a file, or run confsel draft - and then review its log."
            )
        proposer = choose_proposer(study, request.choice)
        with ExitStack() as stack:
            if log is None and study.diagram and not attended:  # Nothing here cost anything.
                log = Path(stack.enter_context(TemporaryDirectory())) / "draft.jsonl"
            else:
                model = proposer.source.name if proposer and not attended else None
                name = request.material.name
                log = self._kept = log or find_log(
                    Path(), name, study, settings or Settings(), model
                )
            by = self._reviewer() if attended else DRAFTER
            review = open_review(log, study, settings, by, proposer, request.budget)
            stack.enter_context(review)
            notes = [f"Resuming {log}."] * (len(review.log.entries) > 1) + review.log.notes
            if not request.second:
                notes.append(proposer.disclosure(study) if proposer else HOW_TO_CONNECT)
            for note in notes:
                self._notes.say(note, "dim")
            yield review

    def _reviewer(self) -> Reviewer:
        name = self._request.reviewer.strip()
        if self._screen.interactive:
            return Reviewer(name=name or self._require("Your name, for the log:"), kind="person")
        self._notes.say("Answers are not being typed, so they are logged as scripted.", "yellow")
        return Reviewer(name=name or "standard input", kind="script")

    def _require(self, label: str, completions: tuple[str, ...] = ()) -> str:
        try:
            return self._notes.require(label, completions=completions)
        except EOFError:
            raise InputError("No answer was given, so nothing was started.") from None

    def _attend(self, review: Review) -> None:
        run_review(self._screen, review, self._request.ahead)

    def _follow(self, review: Review) -> None:
        found: set[frozenset[str]] = set()

        def progress(card: Card) -> None:
            if review.proposer and review.proposer.source.kind == "model":
                use = describe_use(review.state.calls)
                self._notes.say(f"Card {card.number} ({card.question.kind}); so far {use}.", "dim")
            if review.state.settings.find == "all":
                for members in set(review.result.minimal) - found:
                    found.add(members)
                    self._notes.say(f"Found: {roster(members)}", "dim")

        self._notes.say(RULE, "dim")
        try:
            stopped = run_draft(review, self._request.max_questions, progress)
        except ModelError as error:
            raise ModelError(f"{error} Run again to resume from {self._kept}.") from None
        if stopped:
            self._notes.say(stopped, "yellow")

    def _finish(self, state: State, attended: bool, audit: State | None = None) -> None:
        if self._request.as_json:
            print(
                json.dumps(
                    summarise(state, audit) | {"log": self._kept and str(self._kept)}, indent=2
                )
            )
        elif not attended or state.question:
            self._screen.show(ending_view(state))
        if state.calls:
            self._notes.say(f"In all: {describe_use(state.calls)}.", "dim")
        if self._kept:
            log = shlex.quote(str(self._kept))
            self._notes.say(f"{'Resume or amend' if attended else 'Review'}: confsel review {log}")
            self._notes.say(f"Report: confsel report {log} -o report.docx")
        else:
            self._notes.say(
                "No log was kept. For one to review or report on, add --log FILE.", "dim"
            )
        if not (attended or audit) and state.result.status == Status.OPEN:
            raise typer.Exit(Exit.UNFINISHED)


def _last_audit(review: Review) -> State:
    """The review as it stood before any repair."""
    state = review.state
    for entry in state.history.actions:
        if (
            entry.event.kind == "steer"
            and not entry.event.settings.audit
            and not state.settings.audit
        ):
            return State(state.entries[: entry.seq - 1], drafts=review.by.kind == "draft")
    return state
