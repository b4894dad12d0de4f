"""The table that an application for data asks for: each variable, and its purpose."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ...cards.wording import join
from .blocks import Block, Heading, cell, paragraph, table
from .outcomes import Outcomes, which

Purposes = Mapping[str, Sequence[str]]
"""For each column that the analysis reads, why."""

_FIRST = {"Exposure", "Outcome", "Follow-up time"}


def requested(outcomes: Outcomes, purposes: Sequence[Purposes]) -> Iterator[Block]:
    """`purposes` has one for each outcome. A review with no set has nothing to request yet."""
    uses: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for (number, report), its in zip(outcomes.items(), purposes, strict=True):
        for column, reasons in its.items() if report.sets else ():
            for reason in reasons:
                uses[column][reason].append(number)
    if not uses:
        return
    labels = {name: label for each in outcomes.values() for name, label in each.labels.items()}

    def purpose(reason: str, numbers: Sequence[int]) -> str:
        return reason if len(numbers) == len(outcomes) else f"{reason}, for {which(numbers)}"

    yield Heading("Variables requested", 2)
    unnamed = dict.fromkeys(each for r in outcomes.values() for each in r.estimand.unnamed)
    more = f"It also needs a column that is still to be named, for {join(unnamed)}."
    yield paragraph(
        f"The analysis reads the variables below. {more if unnamed else 'It needs no others.'}"
    )
    rows = [
        [cell(column), cell(labels.get(column, "")), cell(*(purpose(*p) for p in why.items()))]
        for column, why in sorted(uses.items(), key=lambda use: _FIRST.isdisjoint(use[1]))
    ]
    yield table({"Variable": 28, "Label": 36, "Purpose": 36}, rows)
