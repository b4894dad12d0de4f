"""A diagram as dagitty text that `parse_diagram` reads back exactly."""

from collections.abc import Iterator

from .model import Diagram


def write_lines(diagram: Diagram) -> Iterator[str]:
    marks = {
        "exposure": set(diagram.exposures),
        "outcome": set(diagram.outcomes),
        "adjusted": set(diagram.adjusted),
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
