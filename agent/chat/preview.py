"""Shows an answer while it is being written."""

from collections.abc import Callable

from .secrets import Secrets
from .text import writable
from .thinking import answer_so_far

_GROWTH = 1.01
"""Each showing reads the whole text. Waiting for it to grow by a share keeps the total linear."""


class Preview:
    def __init__(self, on_text: Callable[[str], None], secrets: Secrets) -> None:
        self._on_text = on_text
        self._secrets = secrets
        self._pieces: list[str] = []
        self._length = 0
        self._length_when_read = 0
        self._shown = ""
        on_text("")

    @property
    def text(self) -> str:
        """All that has arrived, thinking included."""
        return self._secrets.hide(writable("".join(self._pieces)))

    def add(self, piece: str) -> None:
        self._pieces.append(piece)
        self._length += len(piece)
        if self._length > self._length_when_read * _GROWTH:
            self._length_when_read = self._length
            self.show(answer_so_far(self.text))

    def show(self, answer: str) -> None:
        if answer != self._shown:
            self._shown = answer
            self._on_text(answer)
