"""The account of every variable: its role, whether it is in the set, and on whose word."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import get_args

from rich.console import Group, RenderableType
from rich.text import Text

from ...cards.wording import count
from ...review.account.records import Column, Placed
from ...review.account.roles import PublicRole
from ...review.state import State
from ...study.patterns import matching
from ..screen import plain
from .layout import clipped, columns, flowed, paged, widest

ROLES = get_args(PublicRole)
FILTERS: dict[str, Callable[[Column], bool]] = {
    "in": lambda each: each.in_set,
    "out": lambda each: not each.in_set,
    "doubtful": lambda each: each.doubtful,
    "undecided": lambda each: bool(each.offer),
}


def filtered(state: State, placements: Sequence[Column], words: str) -> list[Column]:
    """Those that fit every word: a filter, a role, or part of a name or a label."""

    def fits(each: Column, word: str) -> bool:
        if word in FILTERS:
            return FILTERS[word](each)
        if (role := word.replace("-", "_")) in ROLES:
            return each.public_role == role
        label = state.account.inventory.labels.get(each.name, "")
        text = f"{each.name} {each.concept} {label}".casefold()
        return word in text or bool(matching(word, [each.name]))

    wanted = words.casefold().split()
    return [each for each in placements if all(fits(each, word) for word in wanted)]


def variables_pages(placements: Sequence[Column], width: int) -> Iterator[RenderableType]:
    def draw(page: Sequence[Column]) -> RenderableType:
        heads = "variable", "set", "role", "on whose word"
        cells = [(each.name, _side(each), each.public_role, _whose_word(each)) for each in page]
        widths = [widest(column, width // 4) for column in zip(heads, *cells, strict=True)]
        room = width - sum(widths) - 2 * len(widths) - 1
        table = columns(*widths, room)
        table.add_row(*(Text(head, "dim") for head in (*heads, "why")))
        for each, (name, side, role, whose) in zip(page, cells, strict=True):
            colour = "yellow" if each.doubtful else "green" if each.in_set else ""
            facts = plain(name, "bold"), Text(side, colour), Text(role), clipped(whose, widths[-1])
            table.add_row(*facts, clipped(each.reason, room))
        return table

    ordered = sorted(placements, key=lambda each: (not each.in_set, ROLES.index(each.public_role)))
    return paged(ordered, draw, ", or variables WORDS to filter")


def tally_view(placements: Sequence[Column], width: int) -> RenderableType:
    roles = Counter(each.public_role for each in placements)
    in_set, doubtful, undecided = (
        sum(map(FILTERS[name], placements)) for name in ("in", "doubtful", "undecided")
    )
    return Group(
        plain(
            f"{count(len(placements), 'variable')}: {in_set:,} in the set, {doubtful:,} in doubt "
            f"(?), {undecided:,} left out undecided.",
            "bold",
        ),
        flowed((f"{roles[role]:,} {role}" for role in ROLES if roles[role]), width, "dim"),
    )


def placement_view(state: State, each: Placed) -> RenderableType:
    side = "in the set" if each.in_set else "not in the set"
    doubt = ", and in doubt" if each.doubtful else ""
    label = state.account.inventory.labels.get(each.name, "")
    return Group(
        Text.assemble(plain(each.name, "bold"), "  ", plain(label, "dim")),
        plain(f"It is {side}{doubt} ({each.public_role}). {each.reason}"),
    )


def _side(each: Column) -> str:
    side = "in" if each.in_set else "out"
    return f"{side}?" if each.doubtful else side


def _whose_word(each: Column) -> str:
    if each.ruling:
        by = each.ruling.by
        return by.name if by.kind == "person" else f"a {by.kind}"
    return f"{each.offer.source.kind} alone" if each.offer else "-"
