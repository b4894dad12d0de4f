"""Taking an open review to its end, attended or as a draft, and saying how it ended."""

import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

import typer

from confsel.core import Status
from confsel.core.questions import MAX_QUESTIONS

from ..cards.questions import QueriesQuestion
from ..cards.wording import count, roster
from ..errors import InputError, ModelError
from ..review.card import Card
from ..review.comments.intake import take_sheets
from ..review.draft import RULE, run_draft
from ..review.ending import audit_verdict
from ..review.ledger import describe_use
from ..review.opening import Material
from ..review.review import Review
from ..review.state import State
from ..review.summary import summarise
from ..review.views.queries import suggested
from ..study.files import read_file
from ..terminal.loop import run_review
from ..terminal.progress import Progress
from ..terminal.screen import Screen
from ..terminal.second import run_second_review
from ..terminal.system import interruptibly, shell_word
from ..terminal.views.ending import ending_view
from .exits import Exit
from .given_options import Given
from .review_opener import Opener


class Runner:
    def __init__(self, given: Given) -> None:
        self._given = given
        self._screen = Screen(stderr=given.json)
        self._notes = Screen(stderr=True)
        self._opener = Opener(given, self._notes)

    def demo(self) -> None:
        screen = self._screen
        attended = screen.console.is_terminal if screen.interactive else screen.has_piped_answers()
        with self._opener.demo(attended) as review:
            self._answer(review)
            self._finish(review.state, attended)

    def review(self, second: bool, sheets: Sequence[Path], sheet_by: str) -> None:
        if sheet_by and not sheets:
            raise InputError("--comments-by names the author of a sheet. Give it with --comments.")
        if sheets and (second or not Material(self._given.source).log):
            raise InputError(
                "--comments takes the log that the sheet was made from, and no --second."
            )
        files = [*map(read_file, sheets)]
        with self._opener.search(attended=True, second=second) as review:
            for note in take_sheets(review, files, sheet_by):
                self._notes.say(note, "green")
            if second:
                run_second_review(self._screen, review)
            else:
                self._answer(review)
            self._finish(review.state, attended=True)

    def draft(self, max_questions: int) -> None:
        with self._opener.search(attended=False) as review:
            self._follow(review, max_questions)
            self._finish(review.state, attended=False)

    def check(self, adjust: list[str] | None, repair: bool, unattended: bool) -> None:
        with self._opener.audit(adjust, unattended) as review:
            attended = review.by.kind != "draft"
            self._answer(review)
            audit = _last_audit(review)
            if repair and not attended and audit_verdict(audit) is False:
                self._screen.show(ending_view(audit))
                review.repair()
                self._follow(review)
            self._finish(review.state, attended, audit)
        passed = audit_verdict(audit)
        if passed is None:
            raise typer.Exit(Exit.UNFINISHED)
        if not passed:
            raise typer.Exit(Exit.CHECK_FAILED)

    def _answer(self, review: Review) -> None:
        if review.by.kind == "draft":
            self._follow(review)
        else:
            run_review(self._screen, review, self._given.ahead)

    def _follow(self, review: Review, max_questions: int = MAX_QUESTIONS) -> None:
        found: set[frozenset[str]] = set()
        by_model = review.proposer and review.proposer.source.kind == "model"

        def progress(card: Card) -> None:
            if isinstance(card.question, QueriesQuestion):
                for query in suggested(review.state).queries:
                    self._notes.say(f"Query for Europe PMC: {query}")
            if by_model:
                use = describe_use(review.state.calls)
                self._notes.say(f"Card {card.number} ({card.question.kind}); so far {use}.", "dim")
            if review.state.settings.find == "all":
                for members in set(review.result.minimal) - found:
                    found.add(members)
                    self._notes.say(f"Found: {roster(members)}", "dim")

        self._notes.say(RULE, "dim")
        drafting = partial(run_draft, review, max_questions, progress)
        try:
            stopped = self._watch(review, drafting) if by_model else drafting()
        except ModelError as error:
            raise ModelError(f"{error} Run again to resume from {review.log.path}.") from None
        except KeyboardInterrupt:
            if kept := self._opener.kept:
                self._notes.say(f"Stopped. Run again to resume from {kept}.", "yellow")
            raise
        if stopped:
            self._notes.say(stopped, "yellow")
        state = review.state.first
        # With a set, the ending says this.
        if state.settings.screens and state.account.unscreened and not state.result.sets:
            left = count(len(state.account.unscreened), "variable")
            self._notes.say(f"Not screened so far: {left}.", "yellow")

    def _watch(self, review: Review, drafting: Callable[[], str]) -> str:
        with Progress(self._notes, review) as progress:

            def update() -> None:
                progress.update(next(iter(review.fetching.copy().values()), None))

            return interruptibly(drafting, update)

    def _finish(self, state: State, attended: bool, audit: State | None = None) -> None:
        state, kept, say = state.first, self._opener.kept, self._notes.say
        if self._given.json:
            print(json.dumps(summarise(state, audit) | {"log": kept and str(kept)}, indent=2))
        elif not attended:
            self._screen.show(ending_view(state))
            if state.account.inventory.labels:
                say("The report and --json say why each variable is in or out.", "dim")
        if state.calls:
            say(f"In all: {describe_use(state.calls)}.", "dim")
        if kept:
            for line in _next_steps(state, shell_word(kept), attended, self._given.model):
                say(line)
        else:
            say("No log was kept. For one to review or report on, add --log FILE.", "dim")
        if not (attended or audit) and state.result.status == Status.OPEN:
            raise typer.Exit(Exit.UNFINISHED)


def _next_steps(state: State, log: str, attended: bool, model: str) -> Iterator[str]:
    yield f"{'Resume or amend' if attended else 'Review'}: confsel review {log}"
    yield f"Report: confsel report {log} -o report.docx"
    if state.result.sets:
        yield f"Analysis: confsel report {log} -o analysis.R (or analysis.py)"
        yield f"For co-authors: confsel report {log} -o comments.xlsx"
        asking = f" --model {shell_word(model)}" * bool(model)
        for outcome in (shell_word(row.name) for row in state.history.other_outcomes):
            yield f"Next outcome: confsel review --from {log} --outcome {outcome}{asking}"
        if state.history.is_brief and (earlier := state.history.start.earlier):
            first = shell_word(earlier.source.name)
            yield f"One section for both: confsel report {first} {log} -o report.docx"


def _last_audit(review: Review) -> State:
    """The review as it stood before any repair."""
    state = review.state.first
    if state.settings.audit:
        return state
    for entry in state.history.actions:
        if entry.event.kind == "steer" and not entry.event.settings.audit:
            return State(state.entries[: entry.seq - 1], drafts=review.by.kind == "draft")
    return state
