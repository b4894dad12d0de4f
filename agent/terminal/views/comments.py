"""Co-authors' comments, each with what accepting it would do."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from ...cards.wording import join
from ...review.comments.remarks import Remark
from ...review.comments.responding import can_accept_as_is, near_columns, remedy_for, why_no_remedy
from ...review.state import State
from ..screen import plain
from .layout import grid, paged


def comment_pages(state: State, remarks: Sequence[Remark]) -> Iterator[RenderableType]:
    def draw(page: Sequence[Remark]) -> RenderableType:
        return grid((Text(f"\n{r.id}", "bold cyan"), Group(*_lines(state, r))) for r in page)

    return paged(remarks, draw)


def _lines(state: State, remark: Remark) -> Iterator[Text]:
    about, response = remark.about, remark.response
    yield Text.assemble("\n", plain(remark.subject, "bold"), "  ", plain(about.answer, "dim"))
    yield plain(f"{remark.author} ({remark.channel}): {remark.stance}. {remark.text}")
    if remark.change:
        yield plain(f"Changed since. {remark.change}", "yellow")
    if response:
        said = "Accepted" if response.accepts else "Replied to"
        yield plain(f"{said} by {response.by.name}. {response.reply}", "green")
    elif remedy := remedy_for(state, remark):
        yield plain(f"accept {remark.id}: {remedy.words}.", "dim")
        if remedy.pick and can_accept_as_is(remark):
            yield plain(f"accept {remark.id} as is: your own change has met it.", "dim")
        if near := near_columns(state, remark):
            named = f"accept {remark.id} COLUMN: if a column measures it. Like words: {join(near)}."
            yield plain(named, "dim")
    else:
        word = remark.now and remark.now.word
        yield plain(why_no_remedy(remark) + (f" The answer is {word.id}." if word else ""), "dim")
