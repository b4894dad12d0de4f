"""A second reviewer goes through the answers that the certificates rest on."""

from contextlib import suppress

from rich.rule import Rule
from rich.text import Text

from ..cards.names import fold
from ..errors import InputError
from ..review.grounds import all_grounds
from ..review.review import Review
from .screen import Screen
from .views.rows import ruling_view


def run_second_review(screen: Screen, review: Review) -> None:
    """Asks only about answers that are someone else's, and that this reviewer has not yet seen."""
    state = review.state
    if not (grounds := all_grounds(state)):
        raise InputError("A second review needs a reviewed set, and this log has none yet.")
    theirs = [ruling for ruling in grounds if fold(ruling.by.name) != fold(review.by.name)]
    if not theirs:
        raise InputError(f"{review.by.name} gave these answers. A second reviewer is someone else.")
    due = [
        r
        for r in theirs
        if all(opinion.by != review.by for _, opinion in state.history.opinions_of(r))
    ]
    asked = None
    with suppress(EOFError, KeyboardInterrupt):
        for number, ruling in enumerate(due, 1):
            screen.show(Text(), Rule(f"Answer {number} of {len(due)}", align="left", style="cyan"))
            screen.show(
                ruling_view(
                    state.holding(ruling.id), ruling, with_question=ruling.question != asked
                )
            )
            asked = ruling.question
            view = screen.choose("Your view", ["agree", "dissent", "skip", "quit"])
            if view == "quit":
                break
            if view != "skip":
                comment = screen.require("Why:") if view == "dissent" else ""
                review.opine(ruling.id, view == "agree", comment)
    given = [o for r in theirs for _, o in review.state.history.opinions_of(r) if o.by == review.by]
    agreed = sum(opinion.agrees for opinion in given)
    screen.say(f"Of {len(theirs)} answers: {agreed} agreed, {len(given) - agreed} dissented.")
    if left := len(theirs) - len(given):
        screen.say(f"The same command goes on with the {left} left.")
