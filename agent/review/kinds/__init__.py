"""One module for each kind of card."""

from ...cards.wording import ask, headline

__all__ = ["ask", "headline"]
