"""Following the proposals unattended. Every verdict is logged as the draft's, never a person's."""

from collections.abc import Callable

from confsel.core.questions import MAX_QUESTIONS
from confsel.prompts import render

from ..cards.questions import CausesQuestion, FrameQuestion, QueriesQuestion
from ..cards.rows import DoneRow
from ..errors import BudgetError, InputError, ModelError
from ..log.entries import Reviewer
from .card import Card
from .review import Review
from .views.queries import suggested

DRAFTER = Reviewer(name="confsel draft", kind="draft")

RULE = (
    "A draft accepts every proposal that could be true. It replaces an unmeasured cause by "
    "measured variables that carry its effect, if any are proposed, and otherwise sets it aside "
    "if that is proposed."
)


def run_draft(
    review: Review,
    max_cards: int = MAX_QUESTIONS,
    on_card: Callable[[Card], object] = lambda card: None,
    decide: Callable[[Card], object] | None = None,
) -> str:
    """Run to the end, or until a budget is spent: then say which. Raises ModelError.

    `decide` rules on some of a card's suggested rows, in place of confirming them all.
    """
    seen: set[object] = set()
    reconsidered: set[object] = set()
    try:
        while card := review.card:
            if card.question not in seen:
                if len(seen) == max_cards:
                    return f"The budget of {max_cards} questions is spent."
                seen.add(card.question)
                on_card(card)
            if card.from_sources and not (card.proposed and card.suggested):
                _consult(review, card)
            elif not card.proposed and card.question not in reconsidered:
                review.propose(review.state, card)
                if (fresh := review.card) and not fresh.proposed:
                    reconsidered.add(card.question)
            elif card.suggested:
                decide(card) if decide else review.confirm(card.suggested)
            else:
                _unblock(review, card, card.question in reconsidered)
                reconsidered.add(card.question)
    except BudgetError as error:
        return str(error)
    return ""


def _consult(review: Review, card: Card) -> None:
    """Asking a draft to search Europe PMC is agreement to its queries, which `on_card` shows."""
    if not card.proposed:
        review.propose(review.state, card)
    elif isinstance(card.question, QueriesQuestion) and (row := suggested(review.state)).queries:
        review.add(card, row)
    else:
        review.add(card, DoneRow())


def _unblock(review: Review, card: Card, reconsidered: bool) -> None:
    """Deal with a card that has no row left to confirm. That is never taken as "none"."""
    assert review.proposer
    refusals = [row.refusal for row in card.rows if row.refusal]
    if review.proposer.source.kind == "model" and not reconsidered:
        review.propose(review.state, card, render("refused", refusals=refusals).text)
    elif isinstance(card.question, FrameQuestion):
        raise InputError("Name the exposure and the outcome, with --exposure and --outcome.")
    elif isinstance(card.question, CausesQuestion):
        raise ModelError(
            f"The model twice gave no answer that could be true. {' '.join(refusals[:1])} "
            "Try a stronger model, or review the log yourself."
        )
    elif card.optional:
        review.add(card, DoneRow())
    else:
        review.skip(card, "No usable proposal settled this card.")
