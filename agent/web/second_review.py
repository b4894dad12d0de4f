"""A second reviewer's table, of the answers that the result rests on."""

from collections.abc import Sequence
from dataclasses import replace

from ..cards.names import fold
from ..cards.wording import quote
from ..errors import InputError
from ..log.entries import Reviewer
from ..review.card import card_row
from ..review.grounds import all_grounds
from ..review.history import Ruling
from ..review.review import Review
from ..review.state import State
from ..review.table import Line, row_line
from ..review.views import view_of
from .choices import Choice
from .table import Group, Side, Table, View

_SIDES = (
    Side("agree", "Agree", key="a", look="in"),
    Side("dissent", "Dissent", key="d", look="out"),
)


def second_table(state: State, by: Reviewer, view: View) -> Table:
    """No group is agreed with at once, because the log could not say that it was."""
    groups, lines, grounds = [], [], all_grounds(state)
    cards = ((search, question) for search in state.searches for question in search.history.cards)
    for number, (search, question) in enumerate(cards, 1):
        shown = view_of(question)
        group = Group(f"card{number}", f"Card {number}: {shown.title}", shown.prompt(search))
        groups.append(group)
        lines += [_line(search, by, r, group) for r in grounds if r.question == question]
    return Table(lines, groups, state, view, sides=_SIDES)


def _line(state: State, by: Reviewer, ruling: Ruling, group: Group) -> Line:
    item = card_row(state, ruling)
    in_full = [f"{label}: {text}" for label, text in item.details]
    return replace(
        row_line(item),
        group=group.key,
        key="" if fold(ruling.by.name) == fold(by.name) else ruling.id,
        is_decided=any(opinion.by == by for _, opinion in state.history.opinions_of(ruling)),
        status=item.cells.status,
        reasons=item.cells.reasons if item.cells.status else in_full,
        needs_reason=True,
        takes_role=False,
    )


def save_views(review: Review, choices: Sequence[Choice]) -> None:
    if not choices or any(choice.side not in ("agree", "dissent") for choice in choices):
        raise InputError("Nothing was recorded. Choose Agree or Dissent on at least one answer.")
    # Each view is an entry of its own, so one that will be refused goes before any is logged.
    for choice in sorted(choices, key=_is_explained):
        try:
            review.opine(choice.key, choice.side == "agree", choice.reason.strip())
        except InputError as error:
            raise InputError(f"{quote(choice.name(review.state))}: {error}") from None


def _is_explained(choice: Choice) -> bool:
    return choice.side == "agree" or bool(choice.reason.strip())
