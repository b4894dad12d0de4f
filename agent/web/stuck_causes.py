"""When no set exists: the causes on the open path that can still be set aside."""

from contextlib import suppress

from ..cards.rows import AsideRow, Row
from ..errors import InputError
from ..review.kinds import Kind, kind_of
from ..review.review import left_stuck
from ..review.state import State


def stuck_causes(state: State) -> dict[str, tuple[Kind, Row]]:
    """By name, the kind of card that left each stuck, and a blank row that sets it aside."""
    if state.result.sets or state.settings.audit:
        return {}
    stuck = {}
    for link in state.result.chain:
        with suppress(InputError):  # No answer left it stuck, so there is none to withdraw.
            kind = kind_of(left_stuck(state, link.cause).question)
            stuck[link.cause] = kind, kind.complete(state, AsideRow(cause=link.cause, reason=""))
    return stuck
