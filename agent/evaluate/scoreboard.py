"""The scores of a run, as a table and as plain data."""

from collections.abc import Mapping
from dataclasses import asdict

from rich import box
from rich.table import Table

from ..terminal.screen import plain
from .scoring import WAYS, Score, total

Scores = Mapping[str, Mapping[str, Score]]

_HEADINGS = (
    "sufficient",
    "missed",
    "harmful",
    "size",
    "need-\nless",
    "false\nnothing",
    "correc-\ntions",
    "calls",
    "tokens",
)


def as_data(scores: Scores) -> dict[str, object]:
    return {
        "diagrams": {
            name: {way: asdict(score.found) | _counts(score) for way, score in ways.items()}
            for name, ways in scores.items()
        },
        "total": {way: total(ways[way] for ways in scores.values()) for way in WAYS},
    }


def _counts(score: Score) -> dict[str, object]:
    counts = {key: value for key, value in asdict(score).items() if key != "found"}
    return counts | {"size": len(score.found.members)}


def as_table(scores: Scores) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, padding=(0, 1, 0, 0))
    table.add_column("", overflow="fold")
    for heading in _HEADINGS:
        table.add_column(heading, justify="right")
    groups = {name: [ways] for name, ways in scores.items()} | {"In total": [*scores.values()]}
    for name, group in groups.items():
        table.add_row(plain(name, "bold"))
        for way in WAYS:
            sums = total(ways[way] for ways in group)
            table.add_row(
                f"  {way.replace('_', ' ')}",
                f"{sums['sufficient']} of {sums['diagrams']}",
                str(sums["missed"]),
                str(sums["harmful"]),
                f"{sums['size'] / sums['diagrams']:.3g}",
                str(sums["needless"]),
                str(sums["false_nothing_further"]) if way == "draft" else "",
                str(sums["corrections"]) if way in WAYS[2:] else "",
                str(sums["calls"]),
                f"{sums['tokens']:,}",
            )
    drafts = total(ways["draft"] for ways in scores.values())
    table.caption = f"The median draft took {drafts['median_calls']:g} calls."
    return table
