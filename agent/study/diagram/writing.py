"""Dagitty text that `parse_diagram` reads back exactly, and names that dagitty takes."""

from collections.abc import Iterator, Sequence

from .model import Diagram

_RESERVED = (
    *("graph", "node"),
    # dagitty keeps its variables in a JavaScript object, and every such object has these.
    *("constructor", "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"),
    *("toLocaleString", "toString", "valueOf", "__proto__"),
    *("__defineGetter__", "__defineSetter__", "__lookupGetter__", "__lookupSetter__"),
)
"""Names that dagitty refuses, even in quotes."""
_PICTURES = {code: 0x2400 + code for code in range(0x20)} | {0x7F: 0x2421}
_STAND_INS = _PICTURES | dict.fromkeys(range(0x80, 0xA0), 0xFFFD)
"""A control character cannot be escaped, so its picture (␉) stands in, or � if it has none."""


def write_lines(diagram: Diagram) -> Iterator[str]:
    marks = {
        "exposure": set(diagram.exposures),
        "outcome": set(diagram.outcomes),
        "adjusted": set(diagram.adjusted),
        "selected": set(diagram.selected),
        "latent": set(diagram.latent),
    }
    yield "dag {\n"
    for name in diagram.nodes:
        attributes = [mark for mark, names in marks.items() if name in names]
        if name in diagram.labels:
            attributes.append(f"label={quoted(diagram.labels[name])}")
        yield quoted(name) + (f" [{', '.join(attributes)}]\n" if attributes else "\n")
    for arrow, edges in (("->", diagram.directed), ("<->", diagram.bidirected)):
        for left, right in edges:
            reason = diagram.reasons.get((left, right))
            end = f" [reason={quoted(reason)}]\n" if reason else "\n"
            yield f"{quoted(left)} {arrow} {quoted(right)}{end}"
    yield "}\n"


def quoted(text: str) -> str:
    # A last backslash would escape the closing quote, so a line continuation follows it.
    tail = "\\\n" if text.endswith("\\") else ""
    return '"' + text.replace('"', '\\"') + tail + '"'


def identify(names: Sequence[str]) -> list[str]:
    """Each name in quotes, as near as dagitty allows while still differing from the rest."""
    ids: list[str] = []
    for name in names:
        near = name.translate(_STAND_INS)
        while near in ids or near in _RESERVED or (near != name and near in names):
            near += "_"
        ids.append(near)
    return list(map(quoted, ids))
