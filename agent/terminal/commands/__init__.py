"""What a reviewer can type, in one module for each job."""

from collections.abc import Callable

from rich.text import Text

from ...errors import InputError
from ..screen import plain
from ..views.layout import columns
from .adding import Adding
from .base import CommandGroup, Turn
from .deciding import Deciding
from .looking import Looking
from .responding import Responding
from .stating import Stating
from .steering import Steering

_ALIASES = {
    "c": "confirm",
    "y": "confirm",
    "e": "edit",
    "r": "reject",
    "q": "quit",
    "exit": "quit",
    "?": "help",
}
_USAGE_WIDTH = 24


class Quit(Exception):  # noqa: N818 - a request, not a fault
    pass


class General(CommandGroup):
    """At any time"""

    def do_undo(self, text: str) -> None:
        """undo: take back the last action"""
        if whose := self.review.whose("undo"):
            self.screen.warn(whose)
        self.review.undo(theirs=True)

    def do_redo(self, text: str) -> None:
        """redo: restore what you undid"""
        if whose := self.review.whose("redo"):
            self.screen.warn(whose)
        self.review.redo(theirs=True)

    def do_again(self, text: str) -> None:
        """again COMMENT: ask the model to think again, or retry a failure"""
        self.turn.fetcher.again(text)
        if text and self.screen.interactive:
            self.screen.say("To keep that comment for every later prompt, type note.", "dim")

    def do_help(self, text: str) -> None:
        """help: this list"""
        for group in _GROUPS:
            table = columns(_USAGE_WIDTH, self.screen.width - _USAGE_WIDTH - 3)
            for command in _commands_of(group).values():
                usage, _, does = (command.__doc__ or "").rpartition(": ")
                table.add_row(plain(usage, "cyan"), plain(does))
            self.screen.show(Text(f"\n{group.__doc__}", "bold"), table)

    def do_quit(self, text: str) -> None:
        """quit: stop here; every answer is already saved"""
        raise Quit


_GROUPS = (Steering, Responding, Stating, Adding, Looking, General, Deciding)
"""The most used come last, where the help leaves them in sight."""


def _commands_of(group: type[CommandGroup]) -> dict[str, Callable[[CommandGroup, str], None]]:
    return {
        name.removeprefix("do_").replace("_", "-"): method
        for name, method in vars(group).items()
        if name.startswith("do_")
    }


class Commands:
    def __init__(self, turn: Turn) -> None:
        self._turn = turn

    @staticmethod
    def names() -> list[str]:
        return [name for group in _GROUPS for name in _commands_of(group)]

    def run(self, line: str) -> None:
        word, _, rest = line.strip().partition(" ")
        for group in _GROUPS:
            # Pasted prose, such as a model's "None of these…", must not pass for an answer.
            command = _commands_of(group).get(_ALIASES.get(word, word))
            if command and "\n" not in line.strip():
                return command(group(self._turn), rest.strip())
        raise InputError("Nothing was recorded. Type a command, or help to list them.")
