"""The terminal itself. Whatever is shown is plain text: never markup, never an escape sequence."""

import re
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from rich.console import Console, RenderableType
from rich.text import Text

from ..errors import InputError
from .system import discard_keys, input_is_ready

T = TypeVar("T", bound=str)

_WIDEST = 132
_LONGEST_LIST = 160
"""Of the options in a prompt."""
_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def safe(text: str) -> str:
    return _UNSAFE.sub("�", text)


def plain(text: str, style: str = "") -> Text:
    """One paragraph, so that nobody's words can pose as a line of the program's."""
    return Text(safe(re.sub(r"\s*[\r\n]\s*", " ", text)), style=style)


class Screen:
    def __init__(self, *, stderr: bool = False) -> None:
        self.console = Console(stderr=stderr, highlight=False, markup=False, emoji=False)
        self.console.width = min(self.console.width, _WIDEST)
        self.interactive = bool(sys.stdin and sys.stdin.isatty())
        """Whether someone is typing. Answers piped in are a script's, and are logged so."""
        self.all_fields = self.interactive
        """Whether a form asks for its extra fields, which a script must ask to be asked."""
        self._first_line = ""
        """Read ahead, and still to be used."""
        self._commands: list[str] = []

    @property
    def width(self) -> int:
        return self.console.width

    def show(self, *things: RenderableType) -> None:
        for thing in things:
            self.console.print(thing)

    def say(self, text: str, style: str = "") -> None:
        """Off a terminal lines are left whole, for other programs to read."""
        self.console.print(plain(text, style), soft_wrap=not self.console.is_terminal)

    def ask(self, label: str, default: str = "", completions: Iterable[str] = ()) -> str:
        """One line, which starts as `default`. Raises EOFError or KeyboardInterrupt to cancel."""
        if not self.interactive:
            line, self._first_line = self._first_line or sys.stdin.readline(), ""
            if not line:
                raise EOFError
            self.say(f"{label} {line.rstrip()}", "dim")
            return line.strip() or default

        from .keyboard import read_answer

        typed = read_answer(self.console.stderr, plain(label).plain, default, completions)
        return default if typed == default else typed.strip()

    def peek(self) -> str:
        """The next piped line, which stays to be read."""
        self._first_line = self._first_line or sys.stdin.readline()
        return self._first_line.strip()

    def command(self, verbs: Sequence[str], names: Callable[[], Iterable[str]]) -> str:
        """One line. Tab completes a verb and then `names`, and the up arrow recalls a line."""
        if not self.interactive:
            return self.ask(">")

        from .keyboard import read_command

        line = read_command(
            self.console.stderr, self._commands, verbs, lambda: map(safe, names())
        ).strip()
        self._commands.append(line)
        return line

    def require(self, label: str, default: str = "", completions: Iterable[str] = ()) -> str:
        """Ask until there is an answer."""
        completions = list(completions)
        while not (answer := self.ask(label, default, completions)).strip():
            self.say("This needs an answer. Ctrl-C cancels.", "yellow")
        return answer

    def choose(self, label: str, options: Sequence[T], default: T | None = None) -> T:
        """One of `options`, which may be shortened to its first letters. Enter keeps `default`."""
        listed = " / ".join(f"[{o}]" if o == default else o for o in options)
        if len(listed) > _LONGEST_LIST:
            listed = (f"[{default}], or " if default else "") + "Tab for the list"
        while True:
            answer = self.ask(f"{label} ({listed}):", completions=options)
            if default and not answer:
                return default
            try:
                return pick(answer, options)
            except InputError as error:
                self.say(str(error), "yellow")

    def warn(self, warning: str) -> None:
        """A person can turn back. A script goes on: its next line is not an answer to this."""
        self.say(warning, "yellow")
        if self.interactive and self.choose("Go on", ["yes", "no"], "no") == "no":
            raise InputError("Nothing was changed.")

    def drop_typeahead(self) -> None:
        """Forget keys pressed during a wait: they would answer a card that nobody has seen."""
        if self.interactive:
            from prompt_toolkit.application import get_app_session
            from prompt_toolkit.input.typeahead import clear_typeahead

            discard_keys()
            clear_typeahead(get_app_session().input)  # Keys that came in with the last Enter.

    def has_piped_answers(self, patience: float = 3) -> bool:
        """Whether a first line, and not a blank one, is piped in within `patience` seconds."""
        if self.interactive or not sys.stdin:
            return False
        deadline = time.monotonic() + patience
        while not input_is_ready():
            if time.monotonic() > deadline:
                return False
        self._first_line = sys.stdin.readline()
        return bool(self._first_line.strip())


def pick(answer: str, options: Sequence[T]) -> T:
    """The option that `answer` is, or is the start of."""
    start = answer.casefold()
    for matches in (
        [option for option in options if option == answer],
        [option for option in options if option.casefold() == start],
        [option for option in options if start and option.casefold().startswith(start)],
    ):
        if len(matches) == 1:
            return matches[0]
    raise InputError(f"Choose one of: {'; '.join(matches or options)}.")
