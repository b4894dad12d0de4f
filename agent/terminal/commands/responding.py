"""The inbox of co-authors' comments."""

from ...errors import InputError
from ...review.comments.inbox import inbox
from ...review.comments.remarks import list_remarks
from ...review.comments.responding import accept, find_remark, keep
from ..views.comments import comment_pages
from .base import CommandGroup


class Responding(CommandGroup):
    """Co-authors' comments, from sheets or from a second review"""

    def do_comments(self, text: str) -> None:
        """comments: those that wait for your response. Also comments all"""
        remarks = [each for each in list_remarks(self.state) if each.is_noteworthy]
        shown = remarks if text == "all" else inbox(self.state)
        if shown:
            self.turn.display.pages(comment_pages(self.state, shown))
        else:
            self.screen.say("No comment is waiting.")
        if others := len(remarks) - len(shown):
            self.screen.say(f"Not waiting: {others}. To see those too, type comments all.", "dim")

    def do_accept(self, text: str) -> None:
        """accept 14.2: REPLY: change the answer as the comment asks. The reply is optional"""
        which, _, reply = text.partition(":")
        comment, named = self._numbered(which)
        if named == "as is":
            return accept(self.review, comment, reply, as_is=True)
        is_one = named in self.state.account.inventory.codebook
        columns = [named] if is_one else named.replace(",", " ").split()
        return accept(self.review, comment, reply, columns)

    def do_reply(self, text: str) -> None:
        """reply 14.2: REPLY: keep the answer, and say why"""
        comment, reply = self._numbered(text)
        keep(self.review, comment, reply or self.screen.require("Your reply:"))

    def _numbered(self, text: str) -> tuple[str, str]:
        """The comment that `text` starts by numbering, and the rest of it."""
        if not text.strip():
            raise InputError("Say which comment, by its number. Type comments to list them.")
        number = text.replace(":", " ").split()[0]
        return find_remark(self.state, number).id, text.partition(number)[2].lstrip(" :").strip()
