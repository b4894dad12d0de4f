"""One row in full, and the answers given so far."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.text import Text

from ...cards.wording import ACTIONS, listing
from ...review.card import CardRow, card_row
from ...review.doubts import Doubt
from ...review.history import Ruling
from ...review.receipts import place_of
from ...review.state import State
from ...review.superseded import superseded
from ...review.views import headline, view_of
from ..screen import plain
from .layout import clipped, grid, paged

_COLOURS = {"reject": "red", "unsure": "yellow"}
_LONGEST_DETAIL = 2000
"""Only a list of hundreds of columns is longer."""


def row_view(row: CardRow, longest_note: int = _LONGEST_DETAIL) -> RenderableType:
    title = Text.assemble("\n", plain(row.headline, "bold"))
    if row.ruling:
        title.append_text(Text.assemble("  ", outcome_of(row.ruling)))
    details = [*row.details]
    if row.ruling and row.ruling.reason:
        details.append(("Reviewer's reason", row.ruling.reason))
    lines = (
        Text.assemble(plain(f"{label}: ", "dim"), clipped(text, _LONGEST_DETAIL))
        for label, text in details
    )
    return Group(title, *lines, *cautions(row, row.notes, longest_note))


def cautions(row: CardRow, notes: Iterable[str], longest_note: int) -> Iterator[Text]:
    for note in notes:
        yield clipped(f"! {note}", longest_note, "yellow")
    if row.similar:
        yield plain(f"! The same as {listing(row.similar, 'or')}? Then merge it.", "yellow")
    if row.refusal:
        yield plain(f"Cannot be confirmed: {row.refusal}", "red")


def doubt_lines(doubt: Doubt, reasons: Sequence[str] = ()) -> list[Text]:
    """`reasons` stand in for the two cases, where the proposer gave none."""
    cases = {"Yes: ": doubt.case_in, "No: ": doubt.case_out}
    argued = [Text.assemble((side, "dim"), plain(case)) for side, case in cases.items() if case]
    return [
        plain(doubt.question, "bold"),
        *(argued or map(plain, reasons)),
        plain(f"{doubt.change} {doubt.odds}".strip(), "dim"),
    ]


def outcome_of(ruling: Ruling) -> Text:
    return plain(f"[{ACTIONS[ruling.action]}]", _COLOURS.get(ruling.action, "green"))


def credit(row: CardRow) -> Text:
    written = f"Proposed by {row.source.name}. " if row.source else ""
    if not (ruling := row.ruling):
        return plain(f"{written}Nobody has decided it.", "dim")
    how = ACTIONS[ruling.action].capitalize() + (" with other rows" if ruling.together else "")
    return plain(f"{written}{how}: {ruling.by.name} (answer {ruling.id}).", "dim")


def ruling_view(state: State, ruling: Ruling, with_question: bool = True) -> RenderableType:
    row = card_row(state, ruling)
    if not with_question:
        return Group(row_view(row), credit(row))
    question = Panel(plain(view_of(ruling.question).ask(*state.ends)), border_style="cyan")
    return Group(question, row_view(row), credit(row))


def history_pages(state: State) -> Iterator[RenderableType]:
    numbers = {question: n for n, question in enumerate(state.history.cards, 1)}
    lost = superseded(state)

    def line(ruling: Ruling) -> tuple[Text, Text]:
        said = plain(headline(ruling.row, ruling.question))
        if ruling.accepted and view_of(ruling.question).is_table([]) and not ruling.closes:
            said.append(f": {place_of(ruling)}")
        why = lost.get(ruling.id)
        outcome = plain(f"[no longer counts] {why}", "yellow") if why else outcome_of(ruling)
        return Text(f"{ruling.id:>7}", "cyan"), Text.assemble(said, " ", outcome)

    def draw(page: Sequence[Ruling]) -> RenderableType:
        parts: list[RenderableType] = []
        for question, rulings in groupby(page, lambda ruling: ruling.question):
            parts.append(
                plain(
                    f"Card {numbers[question] + state.cards_before}. {view_of(question).title}",
                    "bold",
                )
            )
            parts.append(grid(map(line, rulings)))
        return Group(*parts)

    return paged([ruling for card in state.history.cards.values() for ruling in card], draw)
