"""What co-authors found missing. The card never comes up: accepting a comment adds its row."""

from ...cards.wording import quote
from ..state import State
from .base import Blank, CardView
from .causes import ADD_CAUSE


class Suggested(CardView):
    title = "Suggested by co-authors"

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"Co-authors suggested these. Could each materially affect both {quote(exposure)} and "
            f"{quote(outcome)}, other than through the variables so far?"
        )

    def stakes(self, state: State) -> str:
        return "Each is a cause like any other, and overrules an earlier “nothing further”."

    def blanks(self, state: State) -> list[Blank]:
        return [ADD_CAUSE]
