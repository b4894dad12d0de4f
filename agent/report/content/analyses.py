"""The changes to the adjustment set that are worth a sensitivity analysis."""

from collections.abc import Iterator, Sequence

from ...cards.wording import by_name
from ...review.state import State
from .records import Analysis, AnalysisKind, PlannedVariable

_OF_CONCEPTS = ("alternative", "without_doubtful", "with_doubtful", "without_overlapping")
"""The others add columns, or rows of the plan, which may only share a name with a concept."""


def list_analyses(state: State, planned: Sequence[PlannedVariable]) -> Iterator[Analysis]:
    """Each differs from the first set. It is certified only if it is one of the sets."""
    account, sets = state.account, state.result.sets
    if not sets:
        return
    first, *others = sets

    def change(
        kind: AnalysisKind, added: Sequence[str], dropped: Sequence[str], name: str = ""
    ) -> Analysis:
        return Analysis(
            kind=kind,
            name=name or kind,
            added=tuple(added),
            dropped=tuple(dropped),
            certified=kind in _OF_CONCEPTS and first.union(added).difference(dropped) in sets,
        )

    doubtful = sorted((each.name for each in account.doubtful), key=by_name)
    members = sorted(first, key=by_name)
    overlapping = [name for name in members if account.variables[name].timing == "during"]
    causes = sorted(account.set_aside, key=by_name)
    proxies = dict.fromkeys(column for cause in causes for column in account.spare_proxies(cause))
    changes = (
        change("without_doubtful", (), [name for name in doubtful if name in first]),
        change("with_doubtful", [name for name in doubtful if name not in first], ()),
        change("without_overlapping", (), overlapping),
        change("with_proxies", [*proxies], ()),
        change("with_precision", [each.name for each in planned if each.use == "precision"], ()),
    )
    yield from (analysis for analysis in changes if analysis.added or analysis.dropped)
    for number, other in enumerate(others, 2):
        added, dropped = sorted(other - first, key=by_name), sorted(first - other, key=by_name)
        yield change("alternative", added, dropped, f"set_{number}")
