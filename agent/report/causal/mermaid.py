"""The diagram as Mermaid, which GitHub, GitLab and many editors draw inside Markdown."""

import re
from collections.abc import Sequence

from ..text import one_line
from .bands import find_bands
from .diagram import CausalDiagram, Node
from .labels import LOOKS
from .wording import MEANINGS

# A label is read as Markdown and as HTML, so all but plain words go by their numbers.
_MARKUP = re.compile(r"[^\w ,'()-]|_|^-")


def to_mermaid(diagram: CausalDiagram) -> list[str]:
    """Its lines. Variables with the same role and the same arrows share a box."""
    boxes: dict[str, Sequence[Node]] = {
        "exposure": [diagram.exposure],
        "outcome": [diagram.outcome],
    }
    boxes |= {f"v{n}": band.nodes for n, band in enumerate(find_bands(diagram, most_unframed=0), 1)}
    box_of = {node.name: box for box, nodes in boxes.items() for node in nodes}
    arrows = {f"{box_of[cause]}-->{box_of[effect]}" for cause, effect in diagram.arrows}
    return [
        "flowchart TD",
        *(f'{box}["{_label(nodes)}"]' for box, nodes in boxes.items()),
        *sorted(arrows),
        "exposure-.->|under study|outcome",
        *(f"style {box} {_style(nodes[0])}" for box, nodes in boxes.items()),
    ]


def _label(nodes: Sequence[Node]) -> str:
    role = nodes[0].role
    heading = MEANINGS.get(role, role.capitalize())
    bullet = "• " if len(nodes) > 1 else ""
    names = (bullet + _escape(node.name + node.aside) for node in nodes)
    return "<br>".join((f"<b>{heading}</b>", *names))


def _style(node: Node) -> str:
    look = LOOKS[node.role]
    return f"fill:{look.fill},stroke:{look.stroke},color:{look.ink}"


def _escape(text: str) -> str:
    return _MARKUP.sub(lambda found: f"#{ord(found[0])};", one_line(text).strip())
