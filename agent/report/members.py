"""What the text and the diagram must agree on about a member of the set."""

from ..cards.wording import by_name
from ..review.state import State


def is_doubtful(state: State, name: str) -> bool:
    """Whether it stands on an unsure answer, or on a row that could go either way."""
    if state.step and state.step.knowledge.affected.get(name, False) is None:
        return True
    return any(row.included and row.name == name for row in state.coverage.doubtful)


def stands_in_for(state: State, name: str) -> tuple[str, ...]:
    """The causes set aside that name it, or one of its columns, as a proxy."""
    columns = set(state.variables[name].columns)
    return tuple(
        cause
        for cause in sorted(state.set_aside, key=by_name)
        if any(proxy.name == name for proxy in state.set_aside[cause][0].proxies)
        or columns.intersection(proxy_columns(state, cause))
    )


def proxy_columns(state: State, cause: str) -> tuple[str, ...]:
    variable = state.variables.get(cause)
    own = variable.columns if variable and variable.measured == "proxy" else ()
    named = (column for proxy in state.set_aside[cause][0].proxies for column in proxy.columns)
    return tuple(dict.fromkeys((*own, *named)))
