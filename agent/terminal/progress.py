"""What is seen while a model writes: the rows that have arrived, and how far a screen has got."""

import time
from typing import Self

from rich.console import Group, RenderableType
from rich.live import Live
from rich.spinner import Spinner
from rich.text import Text

from ..cards.wording import count
from ..proposers.base import Preview
from ..review.ledger import CardLedger, describe_use
from ..review.review import Review
from .screen import Screen, plain
from .views.layout import clipped

_OTHER_LINES = 8
"""What the question and the status may take of the terminal's height."""


class Progress:
    """At a terminal it is rubbed out when the card comes. Elsewhere each step gets a line."""

    def __init__(
        self, screen: Screen, review: Review, heading: str = "", way_out: str = ""
    ) -> None:
        self._screen = screen
        self._review = review
        self._heading = heading
        self._way_out = way_out
        self._start = time.monotonic()
        self._spinner = Spinner("dots")
        self._said = ""
        self._live = Live(
            console=screen.console,
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )

    def __enter__(self) -> Self:
        if self._screen.console.is_interactive:
            self._live.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._live.stop()

    def update(self, ledger: CardLedger | None) -> None:
        if self._live.is_started:
            self._live.update(self._view(ledger), refresh=True)
        elif ledger and ledger.progress not in ("", self._said):
            self._said = ledger.progress
            self._screen.say(f"{self._said}.", "dim")

    def _view(self, ledger: CardLedger | None) -> RenderableType:
        rows = ledger.previews if ledger else []
        stage = ledger.progress if ledger and ledger.progress else "Thinking"
        use = describe_use(self._review.state.calls)
        self._spinner.text = plain(
            f"{stage}, {time.monotonic() - self._start:.0f} s ({use}). {self._way_out}"
        )
        parts: list[RenderableType] = (
            [Text(), plain(self._heading, "bold")] if self._heading else []
        )
        if rows:
            room = max(self._screen.console.height - _OTHER_LINES, 1)
            parts.append(plain(f"{count(len(rows), 'row')} so far, not yet checked:", "dim"))
            parts += map(self._arrived, rows[-room:])
        return Group(*parts, self._spinner)

    def _arrived(self, row: Preview) -> Text:
        name = clipped(row.name, self._screen.width // 2)
        words = clipped(row.words, self._screen.width - name.cell_len - 4, "dim")
        return Text.assemble("  ", name, "  ", words)
