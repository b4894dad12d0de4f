"""The timeline, and the investigators' other facts."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from ...cards.wording import count
from ...review.briefing import known_of
from ...review.state import State
from ...review.table import Line
from ...review.views.frame import TIMELINE
from ..screen import plain
from .layout import clipped, grid
from .rows import cautions, outcome_of

_LONGEST_LIST = 100


def timeline_view(lines: Sequence[Line]) -> RenderableType:
    def draw(line: Line) -> RenderableType:
        item = line.item
        title = Text.assemble(
            plain(line.name, "bold"), "  ", plain(line.status or "not stated", "cyan")
        )
        if item and item.ruling:
            title.append_text(Text.assemble("  ", outcome_of(item.ruling)))
        names = f"{count(len(line.columns), 'column')}: {', '.join(line.columns)}"
        warnings = cautions(item, item.notes, 2 * _LONGEST_LIST) if item else ()
        return Group(
            title, clipped(names, _LONGEST_LIST, "dim"), *map(plain, line.reasons), *warnings
        )

    is_whole = any(line.is_open for line in lines)
    return Group(
        *([Text("\nTimeline", "bold"), plain(TIMELINE, "dim")] if is_whole else []),
        grid(((Text(str(line.number), "bold cyan"), draw(line)) for line in lines), right=True),
    )


def given_view(state: State) -> Iterator[RenderableType]:
    """What the study file states, which is on no row."""
    dated = (each.row.headline for each in state.history.timeline.statements if not each.row_id)
    if facts := [*dated, *state.study.notes]:
        yield Text("\nFrom the study file", "bold")
        yield from map(plain, facts)


def facts_view(state: State) -> RenderableType:
    known = known_of(state)
    facts = [
        *(("Timeline", text) for text in known.timeline),
        *(("Note", text) for text in known.notes),
        *(("Limitation", text) for text in known.limitations),
    ]
    if not facts:
        return plain("Nothing has been stated yet. See before, after and note, under help.")
    return grid((plain(label, "dim"), plain(text)) for label, text in facts)
