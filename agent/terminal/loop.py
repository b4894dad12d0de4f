"""The review's loop: show what is new, take a command, repeat."""

from contextlib import suppress
from functools import partial

from rich.text import Text

from ..cards.wording import roster
from ..errors import InputError, StorageError
from ..review.comments.inbox import describe_inbox, inbox
from ..review.fetcher import Fetcher
from ..review.receipts import receipt
from ..review.review import Review
from ..review.state import State
from .commands import Commands, Quit
from .commands.base import Turn
from .display import Display
from .hints import hints, still_to_decide
from .piped import Script
from .screen import Screen
from .views.comments import comment_pages
from .views.ending import stopped_view
from .views.layout import flowed
from .waiting import Waiter


def run_review(screen: Screen, review: Review, ahead: bool = True) -> None:
    """Until the reviewer quits or the input ends."""
    fetcher, display = Fetcher(review, ahead), Display(screen)
    waiter = Waiter(screen, review, fetcher)
    script, review.warn = None if screen.interactive else Script(screen), screen.warn
    is_first = True
    with suppress(Quit, EOFError, KeyboardInterrupt):
        while True:
            trouble = waiter.settle()
            turn = Turn(screen, display, review, fetcher)
            state, card, lines = turn.state, turn.shown, turn.lines
            is_new = display.update(state, card, lines)
            if is_first and (remarks := inbox(state)):
                display.pages(comment_pages(state, remarks))
            is_first = False
            screen.show(Text())
            is_due = card and (card.is_table or not is_new)
            if card and is_due and (left := still_to_decide(state, card, lines)):
                screen.say(left)
            if waiting := describe_inbox(state):
                screen.say(waiting, "yellow")
            if trouble:
                screen.say(trouble, "red")
            screen.show(flowed(hints(review, card, lines), screen.width, "cyan"))
            read = partial(screen.command, Commands.names(), turn.completions)
            line = script.next_line(state, card, read) if script else read()
            if line == "again" and waiter.resume():
                continue
            _obey(screen, Commands(turn), line)
            for number, sentence in enumerate(receipt(state, review.state)):
                screen.say(sentence, "yellow" if number else "green")
            _announce_sets(screen, display, state, review.state)
    waiter.finish()
    if review.card:
        screen.show(stopped_view(review.state.first, display.sets))


def _obey(screen: Screen, commands: Commands, line: str) -> None:
    try:
        commands.run(line)
    except (KeyboardInterrupt, EOFError):
        screen.say("Cancelled.", "dim")
    except (InputError, StorageError) as error:
        if not screen.interactive:  # A script's later lines would answer the wrong question.
            raise
        screen.say(str(error), "red")


def _announce_sets(screen: Screen, display: Display, before: State, after: State) -> None:
    if after.asked and not (before.is_of_loss or after.is_of_loss):
        for members in set(after.result.minimal) - set(before.result.minimal):
            screen.say(f"Found a minimal set: {roster(members)}.", "bold green")
            display.sets.add(members)
