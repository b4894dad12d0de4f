"""Getting a card's proposal: a wait with progress, a paste, or a failure with a way on."""

from concurrent.futures import Future, wait
from contextlib import suppress

from ..chat.paste import PasteNeeded
from ..errors import ConfselError, ModelError
from ..review.fetcher import Fetcher
from ..review.review import Review
from .progress import Progress
from .screen import Screen, safe
from .system import SLICE


class Waiter:
    def __init__(self, screen: Screen, review: Review, fetcher: Fetcher) -> None:
        self._screen = screen
        self._review = review
        self._fetcher = fetcher
        self._dealt_with: Future[None] | None = None

    def settle(self) -> str:
        """Return once there is a proposal, or the reviewer is to answer alone: then say why."""
        while (job := self._fetcher.poll()) and job is not self._dealt_with:
            try:
                self._wait(job)
                if isinstance(error := job.exception(), PasteNeeded):
                    self._paste(error)
                    self._fetcher.again()
                    continue
            except (KeyboardInterrupt, EOFError):
                self._dealt_with = job
                return "Answer this card yourself, or type again to go back to the model."
            if error:
                if not isinstance(error, ConfselError):
                    raise error
                self._dealt_with = job
                return f"{error} Type again to retry, or answer this card yourself."
        return ""

    def resume(self) -> bool:
        """Go back to a wait that was interrupted, if it is still on."""
        job, self._dealt_with = self._dealt_with, None
        return bool(job and not job.done())

    def _wait(self, job: Future[None]) -> None:
        if wait([job], timeout=0.15).done:
            return
        review, card = self._review, self._review.card
        heading = card.prompt if card else ""
        with Progress(self._screen, review, heading, "Ctrl-C to answer alone.") as progress:
            try:
                while not wait([job], timeout=SLICE).done:
                    progress.update(review.fetching.get(card.question) if card else None)
            finally:
                self._screen.drop_typeahead()

    def _paste(self, needed: PasteNeeded) -> None:
        console = self._screen.console
        console.rule("Copy everything between these lines into the chat window", style="cyan")
        console.print(safe(needed.text), soft_wrap=True)
        console.rule(style="cyan")
        while True:
            self._screen.say(
                "Paste the reply, then type END on a line of its own. Ctrl-C to answer alone."
            )
            lines: list[str] = []
            while lines[-1:] != ["END"]:  # One paste can bring many lines.
                lines += self._screen.ask("|").split("\n")
            try:
                needed.submit("\n".join(lines[:-1]))
            except ModelError as error:
                self._screen.say(str(error), "red")
            else:
                self._screen.say("The reply is logged. Any prompt below is a new one.", "green")
                return

    def finish(self) -> None:
        if self._fetcher.busy:
            self._screen.say("Waiting to log a call that is under way. Ctrl-C abandons it.", "dim")
        with suppress(KeyboardInterrupt):
            self._fetcher.finish(SLICE)
            while self._fetcher.busy:
                self._fetcher.finish(SLICE)
