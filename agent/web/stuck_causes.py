"""When no set exists: the causes on the open path that can still be set aside."""

from ..cards.rows import AsideRow, Row
from ..review.grounds import left_stuck
from ..review.rules.own_rows import completed
from ..review.state import State
from ..review.views import CardView, view_of


def stuck_causes(state: State) -> dict[str, tuple[CardView, Row]]:
    """By name, the card that left each stuck, and a blank row that sets it aside."""
    if state.result.sets or state.settings.audit:
        return {}
    left = {link.cause: left_stuck(state, link.cause) for link in state.result.chain}
    return {
        cause: (
            view_of(each.question),
            completed(state, each.question, AsideRow(cause=cause, reason="")),
        )
        for cause, each in left.items()
        if each
    }
