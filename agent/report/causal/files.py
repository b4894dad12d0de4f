"""The diagram as a file of its own, which may travel without its report."""

from dataclasses import replace

from ...review.ending import describe_ending
from ...review.state import State
from .diagram import CausalDiagram, Node, Role
from .from_review import build_diagram
from .layout import draw
from .svg import to_svg
from .wording import write_caption


def render_diagram(state: State, format: str) -> bytes:
    """As "svg" or "png". The SVG's description holds the caption and the log's last hash."""
    diagram = build_diagram(state) or CausalDiagram(
        exposure=Node("exposure not settled", Role.EXPOSURE),
        outcome=Node("outcome not settled", Role.OUTCOME),
        warnings=describe_ending(state).warnings,
    )
    drawing = draw(diagram)
    if format == "png":
        from .png import to_png

        return to_png(drawing)
    source = f"The log's last hash is {state.entries[-1].hash}."
    description = " ".join((write_caption(diagram), drawing.description, source))
    return f"{to_svg(replace(drawing, description=description))}\n".encode()
