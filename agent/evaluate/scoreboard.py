"""The scores of a run, as a table and as plain data."""

from collections.abc import Mapping
from dataclasses import asdict

from rich import box
from rich.table import Table

from ..cards.wording import join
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
        "questions": _by_questions(scores),
        "diagrams": {
            name: {way: asdict(score.found) | _counts(score) for way, score in ways.items()}
            for name, ways in scores.items()
        },
        "total": {way: total(ways[way] for ways in scores.values()) for way in WAYS},
    }


def _by_questions(scores: Scores) -> list[dict[str, int]]:
    """The totals of the drafts, for each number of their ranked questions that is answered."""
    drafts = (ways["draft"].after_questions for ways in scores.values())
    return [
        {
            "answered": answered,
            "sufficient": sum(each.sufficient for each in sets),
            "size": sum(len(each.members) for each in sets),
        }
        for answered, sets in enumerate(zip(*drafts, strict=True))
    ]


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
    steps = _by_questions(scores)
    table.caption = (
        f"The median draft took {drafts['median_calls']:g} calls. Drafts had "
        f"{drafts['doubts'] / len(scores):.3g} doubts on average. With "
        f"{join(str(step['answered']) for step in steps)} of their ranked questions answered, "
        f"{join(str(step['sufficient']) for step in steps)} of {len(scores)} were sufficient, "
        f"and the mean size ended at {steps[-1]['size'] / len(scores):.3g}."
    )
    return table
