"""Reading a line from someone who is typing. Import it late: prompt_toolkit is slow to load."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, WordCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory
from prompt_toolkit.output import create_output
from prompt_toolkit.shortcuts import CompleteStyle


def read_answer(stderr: bool, label: str, default: str, completions: Iterable[str]) -> str:
    completer = WordCompleter(list(completions), ignore_case=True, sentence=True)
    return _session(stderr, completer).prompt([("bold", f"{label} ")], default=default)


def read_command(
    stderr: bool, earlier: Sequence[str], verbs: Sequence[str], names: Callable[[], Iterable[str]]
) -> str:
    return _session(stderr, CommandCompleter(verbs, names), earlier).prompt([("bold", "> ")])


def _session(stderr: bool, completer: Completer, earlier: Sequence[str] = ()) -> PromptSession[str]:
    return PromptSession(
        output=create_output(sys.stderr if stderr else sys.stdout),
        history=InMemoryHistory(earlier),
        completer=completer,
        complete_while_typing=False,
        reserve_space_for_menu=0,
        complete_style=CompleteStyle.READLINE_LIKE,
    )


class CommandCompleter(Completer):
    """A verb at the start of the line, and anywhere later a name, which may be of several words."""

    def __init__(self, verbs: Sequence[str], names: Callable[[], Iterable[str]]) -> None:
        self._verbs = verbs
        self._names = names

    def get_completions(
        self, document: Document, complete_event: CompleteEvent
    ) -> Iterator[Completion]:
        line = document.text_before_cursor
        starts = [gap.end() for gap in re.finditer(r"[\s,;]+(?=\S)", line)]
        known = list(self._names()) if starts else self._verbs
        for start in starts or [0]:
            typed = line[start:]
            if found := [name for name in known if name.casefold().startswith(typed.casefold())]:
                yield from (Completion(name, -len(typed)) for name in found)
                return
