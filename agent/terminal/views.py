"""How cards, results and the history look."""

from collections.abc import Iterable, Iterator

from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.rule import Rule
from rich.table import Table
from rich.text import Text

from ..cards.wording import ACTIONS, count, join, listing, roster
from ..review.current import Card, CardRow, decided
from ..review.ending import describe_ending
from ..review.history import Ruling
from ..review.kinds import ask
from ..review.ledger import describe_use
from ..review.state import State
from .screen import plain

_COLOURS = {"reject": "red", "unsure": "yellow"}


def grid(rows: Iterable[tuple[RenderableType, RenderableType]], right: bool = False) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(justify="right" if right else "left", overflow="fold")
    table.add_column(overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


def card_view(state: State, card: Card) -> RenderableType:
    parts: list[RenderableType] = [
        Text(),
        Rule(Text(f"Card {card.number}", "bold"), align="left", style="cyan"),
        *_progress(state, card),
        Panel(Group(plain(card.text, "bold"), plain(card.stakes, "dim")), border_style="cyan"),
    ]
    sources = {row.source.name: None for row in card.rows if row.source}
    if sources:
        parts.append(plain(f"Proposed by {join(sources)}. Nothing counts until you decide.", "dim"))
    numbered = enumerate(card.rows, 1)
    parts.append(grid(((Text(f"\n{n}", "bold cyan"), row_view(row)) for n, row in numbered), True))
    return Group(*parts)


def _progress(state: State, card: Card) -> Iterator[Text]:
    if state.step:
        members = roster(state.step.graph.members)
        yield Text.assemble(("Working set: ", "dim"), plain(members))
    if state.set_aside:
        yield Text.assemble(("Set aside: ", "dim"), plain(roster(state.set_aside)))
    facts = [describe_use(state.calls)] if state.calls else []
    if pairs := state.result.open_pairs or card.kind.pairs:
        facts.insert(0, f"{count(len(pairs), 'pair')} left")
    if facts:
        yield plain(" · ".join(facts), "dim")


def row_view(row: CardRow) -> RenderableType:
    title = Text.assemble("\n", plain(row.headline, "bold"))
    if row.ruling:
        title.append_text(Text.assemble("  ", outcome_of(row.ruling)))
    lines = [Text.assemble(plain(f"{label}: ", "dim"), plain(text)) for label, text in row.details]
    lines += [plain(f"! {note}", "yellow") for note in row.notes]
    if row.similar:
        lines.append(plain(f"! The same as {listing(row.similar, 'or')}? Then merge it.", "yellow"))
    if row.refusal:
        lines.append(plain(f"Cannot be confirmed: {row.refusal}", "red"))
    return Group(title, *lines)


def outcome_of(ruling: Ruling) -> Text:
    return plain(f"[{ACTIONS[ruling.action]}]", _COLOURS.get(ruling.action, "green"))


def ruling_view(state: State, ruling: Ruling) -> RenderableType:
    written = f"Proposed by {ruling.source.name}. " if ruling.source else ""
    return Group(
        Panel(plain(ask(ruling.question, *state.ends)), border_style="cyan"),
        row_view(decided(state, ruling)),
        plain(f"{written}{ACTIONS[ruling.action].capitalize()}: {ruling.by.name}.", "dim"),
    )


def history_view(state: State) -> RenderableType:
    parts: list[RenderableType] = []
    for number, (question, rulings) in enumerate(state.history.cards.items(), 1):
        parts.append(plain(f"Card {number}. {ask(question, *state.ends)}", "dim"))
        rows = ((ruling, plain(decided(state, ruling).headline)) for ruling in rulings)
        parts.append(
            grid(
                (Text(f"{r.id:>7}", "cyan"), Text.assemble(t, " ", outcome_of(r))) for r, t in rows
            )
        )
    return Group(*parts) if parts else plain("Nothing has been answered yet.")


def ending_view(state: State) -> RenderableType:
    ending = describe_ending(state)
    colour = "red" if not ending.sets else "yellow" if ending.warnings else "green"
    parts: list[RenderableType] = [
        Text(),
        Rule(style=colour),
        plain(ending.title, f"bold {colour}"),
    ]
    if all(state.ends):
        parts.append(plain("Effect of “{}” on “{}”".format(*state.ends), "dim"))
    parts += [plain(warning, "bold yellow") for warning in ending.warnings]
    sets = (
        (Text(f"Set {n}", "cyan"), Text.assemble(plain(members, "bold"), (f"  ({note})", "dim")))
        for n, (members, note) in enumerate(ending.sets, 1)
    )
    if ending.sets:
        parts += [Text(), grid(sets), Text()]
    return Group(*parts, *map(plain, ending.lines))
