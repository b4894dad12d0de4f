"""One column for each name, from every row that speaks of it."""

from collections import defaultdict
from collections.abc import Sequence

from ..study import Column
from .codes import settle_codes
from .details import MAX_TEXT
from .labels import cut, plain


def merge(found: Sequence[Column], codes: Sequence[Column]) -> tuple[Column, ...]:
    """In order. Each keeps its first label, all of its codes, and every time that it is asked."""
    by_name = defaultdict(list)
    for column in found:
        by_name[" ".join(column.name.split())].append(column)
    for column in codes:
        by_name.get(column.name, []).append(column)
    return tuple(_merged(name, repeats) for name, repeats in by_name.items())


def _merged(name: str, repeats: list[Column]) -> Column:
    def first(field: str) -> str:
        return next(filter(None, (getattr(each, field) for each in repeats)), "")

    codes = [code for each in repeats for code in each.values]
    declared = [code for each in repeats for code in each.missing]
    values, missing = settle_codes(name, codes, declared) if codes or declared else ((), ())
    timings = dict.fromkeys(each.timing for each in repeats if each.timing)
    return Column(
        name=name,
        label=next(filter(None, (plain(each.label) for each in repeats)), ""),
        type=first("type"),
        values=values,
        missing=missing,
        section=first("section"),
        timing=cut("; ".join(timings), MAX_TEXT),
        applies_to=first("applies_to"),
    )
