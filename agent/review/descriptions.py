"""What the accepted rows and the settings say about each variable."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..cards.names import Speller
from ..cards.questions import MeasurementQuestion, is_about
from ..cards.rows import AsideRow, VettingRow
from ..cards.variables import Variable

if TYPE_CHECKING:
    from .history import Ruling
    from .state import State


def find_descriptions(state: State) -> dict[str, tuple[Variable, Ruling]]:
    """Each variable as it was last described, with the ruling that described it."""
    described: dict[str, tuple[Variable, Ruling]] = {}
    is_framed = all(state.ends)
    current = (r for r in state.accepted if not is_framed or is_about(r.question, state.ends))
    # A merge only copies the variable, so it speaks for it only if nothing else does.
    for ruling in sorted(current, key=lambda ruling: ruling.action != "merge"):
        for variable in ruling.row.variables:
            is_named = variable.name in described or variable.name in state.settings.required
            if isinstance(ruling.question, MeasurementQuestion) and not is_named:
                continue  # The answer that brought it in has been withdrawn.
            known, _ = described.get(variable.name, (variable, ruling))
            if known.timing == "after" and not isinstance(ruling.row, VettingRow):
                continue  # An edit of the row that first named it does not unsay that.
            if not _only_refers_to(known, variable):
                described[variable.name] = _with_columns_of(known, variable), ruling
    return described


def _only_refers_to(known: Variable, variable: Variable) -> bool:
    """A row that only refers to a known variable leaves its meaning blank."""
    return bool(known.meaning) and variable == known.model_copy(update={"meaning": ""})


def _with_columns_of(known: Variable, variable: Variable) -> Variable:
    """A variable that is found to be a consequence keeps its columns, which are barred with it."""
    if variable.timing == "after" and known.measured == "yes" and not variable.columns:
        return variable.model_copy(update={"columns": known.columns})
    return variable


def find_forbidden(state: State) -> frozenset[str]:
    """The variables ruled out, by any spelling or by a codebook variable that measures them."""
    settings = state.settings
    named = set(map(Speller((*state.names, *state.diagram_names)), settings.forbidden))
    spell = Speller(settings.forbidden)
    return frozenset(named).union(
        variable.name
        for variable in state.variables.values()
        if variable.name not in settings.required
        and any(spell(column) in settings.forbidden for column in variable.columns)
    )


def find_proxies(state: State) -> dict[str, str]:
    """The variables that join the set as proxies, each with the cause that it stands in for."""
    if state.settings.audit:
        return {}
    return {
        proxy.name: row.cause
        for ruling in state.accepted
        if isinstance(row := ruling.row, AsideRow) and is_about(ruling.question, state.ends)
        if _needs_proxies(state, row.cause)
        for proxy in row.proxies
        if _can_join(state, proxy.name)
    }


def _needs_proxies(state: State, cause: str) -> bool:
    """Not if it is adjusted for itself, nor if it is a consequence, whose proxies are too."""
    variable = state.variables.get(cause)
    return variable is not None and variable.timing != "after" and not _can_join(state, cause)


def _can_join(state: State, name: str) -> bool:
    variable = state.variables.get(name)
    if variable is None or name in state.forbidden or name in state.coverage.tainted:
        return False
    affected = state.coverage.affected.intersection((name, *variable.columns))
    return variable.is_adjustable and not affected
