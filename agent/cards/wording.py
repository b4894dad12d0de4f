"""The small parts of plain wording: the same on screen, in the log and in a report."""

from collections.abc import Iterable

ACTIONS = {
    "confirm": "confirmed",
    "edit": "edited",
    "merge": "merged",
    "add": "added",
    "reject": "rejected",
    "unsure": "unsure",
}


def quote(name: str) -> str:
    return f"“{name}”"


def join(items: Iterable[str], last: str = "and") -> str:
    *most, final = [*items] or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def listing(names: Iterable[str], last: str = "and") -> str:
    return join(map(quote, names), last)


def with_label(column: str, label: str) -> str:
    """A column as a reader knows it: by its label, if it has one, and then by its name."""
    return column if label.strip() in ("", column) else f"{label.strip()} ({column})"


def by_name(name: str) -> tuple[str, str]:
    """A sort key that ignores case and leaves no ties."""
    return name.casefold(), name


def roster(names: Iterable[str]) -> str:
    """A set's members without quotes, so that a name's own "and" or comma cannot split it."""
    ordered = sorted(names, key=by_name)
    return ("; " if any("," in name for name in ordered) else ", ").join(ordered) or "(empty)"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
