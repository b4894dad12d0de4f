"""Pooling several samples of one card. Agreement is shown; a minority's cause is never dropped."""

from collections.abc import Sequence

from ...cards.names import fold
from ...cards.rows import CauseRow, Proposed


def pool(samples: Sequence[Sequence[Proposed]]) -> list[Proposed]:
    """Each distinct row once: causes first, and those with most agreement before the rest."""
    groups: list[tuple[Proposed, set[int]]] = []
    for number, sample in enumerate(samples):
        for proposed in sample:
            voters = next((v for first, v in groups if _same(first, proposed, number in v)), None)
            if voters is None:
                groups.append((proposed, {number}))
            else:
                voters.add(number)
    groups.sort(key=lambda group: (group[0].row.kind == "nothing", -len(group[1])))
    if len(samples) == 1:
        return [first for first, _ in groups]
    return [first.model_copy(update={"votes": (len(v), len(samples))}) for first, v in groups]


def _same(one: Proposed, other: Proposed, same_sample: bool) -> bool:
    if not (isinstance(one.row, CauseRow) and isinstance(other.row, CauseRow)):
        return one.row.kind == other.row.kind
    a, b = one.row.variable, other.row.variable
    same_columns = a.measured == b.measured == "yes" and set(a.columns) == set(b.columns) != set()
    return fold(a.name) == fold(b.name) or (same_columns and not same_sample)
