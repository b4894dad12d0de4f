"""A card: its question, where the search stands, and its rows."""

from collections.abc import Collection, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.rule import Rule
from rich.text import Text

from ...cards.wording import by_name, count, join, quote, roster
from ...review.card import Card
from ...review.ledger import describe_use
from ...review.state import State
from ...review.table import Line
from ..screen import plain
from .layout import flowed, grid
from .rows import row_view

_LONGEST_NOTE = 280


def question_view(state: State, card: Card, width: int) -> RenderableType:
    title = Text(f"Card {card.number}: {card.title}", "bold")
    parts: list[RenderableType] = [
        Text(),
        Rule(title, align="left", style="cyan"),
        flowed(_progress(state, card), width, "dim"),
        Text(),
        plain(card.prompt, "bold"),
        plain(card.stakes, "dim"),
    ]
    if sources := {row.source.name: None for row in card.rows if row.source}:
        parts.append(plain(f"Proposed by {join(sources)}. Nothing counts until you decide.", "dim"))
    return Group(*parts)


def _members(state: State, card: Card | None) -> Collection[str]:
    """The engine's question may be testing a smaller set than the one that has been found."""
    if card and state.step and not card.optional:
        return state.step.graph.members - {*state.account.held_fixed}
    return state.result.working_set


def _progress(state: State, card: Card) -> Iterator[str]:
    if members := state.result.working_set:
        yield f"{count(len(members), 'variable')} so far (show set)"
    if state.account.set_aside:
        yield f"{len(state.account.set_aside)} set aside"
    if card.view.pairs and not card.optional and (state.settings.focus or state.settings.side):
        yield f"{count(len(state.result.open_pairs or card.view.pairs), 'pair')} left"
    if state.calls:
        yield describe_use(state.calls)


def rows_view(lines: Sequence[Line]) -> RenderableType:
    """For a card of a few rows."""
    numbered = (
        (Text(f"\n{line.number}", "bold cyan"), row_view(line.item, _LONGEST_NOTE))
        for line in lines
        if line.item
    )
    return grid(numbered, right=True)


def set_view(state: State, card: Card | None) -> RenderableType:
    """The variables that a question counts rather than lists."""
    members = _members(state, card)

    def line(name: str) -> tuple[Text, Text]:
        variable = state.account.variables.get(name)
        spare = state.account.concepts[name].spare if variable else ()
        columns = [c + " (spare)" * (c in spare) for c in variable.columns] if variable else []
        notes = [", ".join(columns)] if columns != [name] else []
        if name in state.account.proxies:
            notes.append(f"a proxy for {quote(state.account.proxies[name])}")
        return plain(name), plain("; ".join(filter(None, notes)), "dim")

    parts: list[RenderableType] = [
        plain(f"Working set: {count(len(members), 'variable')}", "bold"),
        grid(map(line, sorted(members, key=by_name))),
    ]
    held = set(card.held) if card else set()
    if others := held.difference(members):
        parts.append(plain(f"This question also counts: {roster(others)}"))
    if held and (others := set(members) - held):
        within = held.intersection(members)
        which = f"all but {roster(others)}" if len(others) < len(within) else roster(within)
        parts.append(plain(f"Of these, the question counts: {which}"))
    if state.account.set_aside:
        parts.append(plain(f"Set aside: {roster(state.account.set_aside)}"))
    return Group(*parts)
