"""The review's loop: show what is new, take a command, repeat."""

from contextlib import suppress

from rich.text import Text

from ..cards.wording import count, join, roster
from ..errors import InputError, StorageError
from ..review.current import Card, decided
from ..review.ending import describe_ending
from ..review.fetcher import Fetcher
from ..review.review import Review
from ..review.state import State
from . import views
from .commands import Commands, Quit
from .screen import Screen, plain
from .waiting import Waiter

_ADDING = {"aside": "aside", "nothing": "none"}
"""The commands that add a row other than a card's usual one."""


def run_review(screen: Screen, review: Review, ahead: bool = True) -> None:
    """Until the reviewer quits or the input ends."""
    fetcher = Fetcher(review, ahead)
    waiter = Waiter(screen, review, fetcher)
    drawn: object = None
    with suppress(Quit, EOFError, KeyboardInterrupt):
        while True:
            trouble = waiter.settle()
            state, card = review.state, review.card
            # While the same card is being worked through, its rows are not printed again.
            view = (card.question, [row.id for row in card.rows]) if card else state.revision
            if view != drawn:
                screen.show(views.card_view(state, card) if card else views.ending_view(state))
                drawn = view
            elif card and (waiting := _waiting(card)):
                screen.say(f"Still to decide: {join(waiting)}.", "dim")
            if trouble:
                screen.say(trouble, "red")
            screen.show(Text(), plain(_hint(review, card), "cyan"))
            line = screen.ask(">", completions=Commands.names())
            if line == "again" and waiter.resume():
                continue
            _obey(screen, Commands(screen, review, fetcher, card), line)
            _acknowledge(screen, state, review.state)
    waiter.finish()


def _obey(screen: Screen, commands: Commands, line: str) -> None:
    try:
        commands.run(line)
    except (KeyboardInterrupt, EOFError):
        screen.say("Cancelled.", "dim")
    except (InputError, StorageError) as error:
        if not screen.interactive:  # A script's later lines would answer the wrong question.
            raise
        screen.say(str(error), "red")


def _acknowledge(screen: Screen, before: State, after: State) -> None:
    """Said only of what the log now holds."""
    if after.revision == before.revision:
        return
    fresh = [ruling for ruling in after.rulings if ruling.seq == after.revision]
    for ruling in fresh:
        row = decided(after, ruling)
        screen.show(Text.assemble(views.outcome_of(ruling), " ", plain(row.headline)))
    if not fresh:
        screen.say(
            f"Saved: {after.entries[after.revision - 1].event.kind.replace('steer', 'settings')}.",
            "green",
        )
    if after.question:
        for members in set(after.result.minimal) - set(before.result.minimal):
            screen.say(f"Found a minimal set: {roster(members)}.", "bold green")


def _hint(review: Review, card: Card | None) -> str:
    options = _on_card(review, card) if card else _at_end(review.state)
    return " · ".join([*options, "undo", "help", "quit"])


def _waiting(card: Card) -> list[str]:
    return [str(n) for n, row in enumerate(card.rows, 1) if row.pending]


def _on_card(review: Review, card: Card) -> list[str]:
    options = []
    if waiting := _waiting(card):
        n = waiting[0]
        several = f"confirm {n} or all" if len(card.suggested) > 1 else f"confirm {n}"
        options += [several, f"edit {n}", f"reject {n}", f"unsure {n}"]
    for position, blank in enumerate(card.kind.blanks(review.state)):
        command = _ADDING.get(blank.row.kind, "" if position else "add")
        if command and not waiting:
            options.append(f"{command} ({blank.invitation.lower()})")
        elif command not in ("", "none"):
            options.append(command)
    if not waiting and "nothing" in card.kind.rows:
        options.append("unsure")
    if review.proposer and review.proposer.source.kind == "model":
        options.append("again")
    return options


def _at_end(state: State) -> list[str]:
    sweep = f"sweep ({count(len(state.coverage.unconsidered), 'variable')} never considered)"
    offers = [sweep if offer == "sweep" else offer for offer in describe_ending(state).offers]
    if state.result.chain and not state.settings.audit:
        offers.append(f"aside {state.result.chain[0].cause}")
    return [*offers, "history (to change an answer)"]
