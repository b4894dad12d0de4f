"""Asking the user how a codebook is laid out, when the reader cannot tell."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import TypeVar

from rich import box
from rich.table import Table

from ..study.codebook import LayoutError, Preview
from ..study.options import ReadOptions
from .screen import Screen, plain
from .system import shell_word

T = TypeVar("T")

_COLUMN_WIDTH = 17
"""The least that a column is given. A wider sheet is shown as several tables."""


def read_asking(screen: Screen, options: ReadOptions, read: Callable[[ReadOptions], T]) -> T:
    """What `read` gives. If a codebook's layout is in doubt, ask the user and read again.

    The rows may be participants', so they are never shown where the output is redirected.
    """
    picked = options
    while True:
        try:
            result = read(picked)
        except LayoutError as error:
            if not (screen.interactive and screen.console.is_terminal):
                raise
            try:
                picked = _ask(screen, error, picked)
            except EOFError:
                raise error from None
        else:
            if picked != options:
                screen.say(f"To skip these questions next time, add: {_flags(picked)}", "dim")
            return result


def _ask(screen: Screen, error: LayoutError, options: ReadOptions) -> ReadOptions:
    screen.say(error.cause, "yellow")
    if len(error.previews) > 1:
        # The sheet may be all that was in doubt.
        return replace(options, sheet=_ask_sheet(screen, error.previews).title)

    (preview,) = error.previews
    screen.say("These first rows are shown only to you. No row of data is kept.")
    _show(screen, preview)
    columns = range(preview.width + 1)
    header = _ask_header(screen, preview)
    if header:
        name = _ask_number(screen, "Which column has the names? (0 if the header does)", columns)
    else:
        name = _ask_number(screen, "Which column has the names?", columns[1:])
    others = [column for column in columns if column != name]
    label = _ask_number(screen, "Which has the labels? (0 if none)", others) if name else None
    return replace(
        options,
        sheet=options.sheet and preview.title,
        header_row=header,
        name_column=str(name),
        label_column=None if label is None else str(label),
    )


def _ask_header(screen: Screen, preview: Preview) -> int:
    rows, unseen = [0, *preview.rows, *preview.later_rows], list(preview.later_rows.items())
    while True:
        more = ", or more to see further rows" if unseen else ""
        answer = screen.ask(f"Which row is the header? (0 if none{more})")
        if answer in map(str, rows):
            return int(answer)
        if answer == "more" and unseen:
            _show(screen, replace(preview, rows=dict(unseen[: len(preview.rows)])))
            del unseen[: len(preview.rows)]
        else:
            screen.say("Give one of the numbers shown. Ctrl-C cancels.", "yellow")


def _ask_sheet(screen: Screen, previews: Sequence[Preview]) -> Preview:
    for number, preview in enumerate(previews, 1):
        first_row = ", ".join(filter(None, next(iter(preview.rows.values()))))
        line = plain(f"{number:>3}  {preview.title}  ", "bold") + plain(first_row, "dim")
        line.truncate(screen.console.width, overflow="ellipsis")
        screen.show(line)
    numbers = range(1, len(previews) + 1)
    return previews[_ask_number(screen, "Which sheet lists the variables?", numbers) - 1]


def _show(screen: Screen, preview: Preview) -> None:
    at_once = max(1, (screen.console.width - 6) // _COLUMN_WIDTH)
    for start in range(0, preview.width, at_once):
        columns = range(start, min(start + at_once, preview.width))
        room = (screen.console.width - 6) // len(columns) - 3
        table = Table(box=box.SIMPLE_HEAD, show_edge=False)
        table.add_column("row", justify="right", style="dim")
        for column in columns:
            table.add_column(f"column {column + 1}", no_wrap=True, max_width=room)
        for number, cells in preview.rows.items():
            table.add_row(str(number), *(plain(cells[column]) for column in columns))
        screen.show("", table)
    screen.show("")


def _ask_number(screen: Screen, question: str, allowed: Collection[int]) -> int:
    while (answer := screen.ask(question)) not in map(str, allowed):
        screen.say("Give one of the numbers shown. Ctrl-C cancels.", "yellow")
    return int(answer)


def _quoted(text: str) -> str:
    """Double quotes suit every shell, but for the signs that some expand inside them."""
    return shell_word(text) if set(text) & set('$`"!%\\') else f'"{text}"'


def _flags(options: ReadOptions) -> str:
    flags = {
        "--sheet": _quoted(options.sheet) if options.sheet else None,
        "--header-row": options.header_row,
        "--name-column": options.name_column,
        "--label-column": options.label_column,
    }
    return " ".join(f"{flag} {value}" for flag, value in flags.items() if value is not None)
