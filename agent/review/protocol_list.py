"""Where the set differs from the covariates that the user's own protocol lists."""

from dataclasses import dataclass

from ..cards.names import fold
from ..cards.stated import ListedRow
from .account.roles import WORDS
from .state import State


@dataclass(frozen=True)
class Comparison:
    kept: list[str]
    added: list[str]
    """The members that the list lacks."""
    dropped: dict[str, str]
    """What it has and the set lacks, each with what the review made of that."""


def compare_with_list(state: State) -> Comparison | None:
    """None unless there is both a list and a set."""
    ruling, account = state.history.listed, state.account
    if not (ruling and isinstance(row := ruling.row, ListedRow) and state.result.sets):
        return None
    names = set(map(fold, row.others))
    members = (account.concepts[name] for name in account.members)
    added = [
        each.name
        for each in members
        if fold(each.name) not in names and set(each.columns).isdisjoint(row.columns)
    ]
    places = {name: account.columns.get(name) for name in row.columns}
    dropped = {
        name: WORDS[placed.role] if placed else "it matches no variable of the review"
        for name, placed in (places | {n: account.namesake(n) for n in row.others}).items()
        if not (placed and (placed.in_set or placed.role == "spare"))
    }
    return Comparison([name for name in account.members if name not in added], added, dropped)
