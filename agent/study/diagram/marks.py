"""The ways in which a file says what role a variable has."""

import re

from .sketch import Sketch

DAGITTY_MARKS = {
    spelling: spellings[0]
    for spellings in (
        ("exposure", "e", "source"),
        ("outcome", "o", "target"),
        ("adjusted", "a"),
        ("latent", "l", "unobserved", "u"),
        ("selected", "s"),
    )
    for spelling in spellings
}
_UNMEASURED = {"latent", "unobserved", "unmeasured", "hidden"}
_NO = {"no", "n", "false", "f", "0"}
_SAYS_UNMEASURED = re.compile(r"(?<![a-z])(un|not|non)[ _.-]?(observ|measur)(ed|able)", re.I)


def measurement(key: str, value: str | None) -> str | None:
    """Whether an attribute, such as DoWhy's `observed="no"`, says "latent" or "measured"."""
    key, value = key.lower(), (value or "").strip().lower()
    if key in ("observed", "measured"):
        return "latent" if value in _NO else "measured"
    if key in ("type", "status", "role") and value in _UNMEASURED:
        return "latent"
    return "latent" if key in _UNMEASURED and value not in _NO else None


def mark_by_attributes(sketch: Sketch, name: str, attributes: dict[str, str]) -> None:
    """For the formats that have no marks of their own."""
    for key, value in attributes.items():
        if mark := measurement(key, value):
            sketch.marked[mark][name] = None
        elif key in ("exposure", "outcome", "adjusted") and value.lower() not in _NO:
            sketch.marked[key][name] = None


def presume_latent(sketch: Sketch, name: str, reason: str) -> None:
    """Err towards a set that can be measured, unless the diagram gives the variable a role."""
    if not any(name in names for names in sketch.marked.values()):
        sketch.marked["latent"][name] = None
        sketch.warnings.append(f'"{name}" is taken as unmeasured, because {reason}.')


def mark_by_wording(sketch: Sketch) -> None:
    for name in sketch.nodes:
        if _SAYS_UNMEASURED.search(f"{name} | {sketch.labels.get(name, '')}"):
            presume_latent(sketch, name, "its name or label says so")


def say_how_to_mark(sketch: Sketch, mark: str) -> None:
    sketch.warnings.append(
        f"Variables are taken as measured unless the file says otherwise. Give {mark} to any "
        "that is not."
    )
