"""The two pictures of a review, ready for a page. Both writers escape every name."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from confsel.core.facts import Pair
from confsel.core.graph import WorkingGraph

from ..report.causal import layout, svg
from ..report.causal.from_review import build_diagram
from ..report.causal.wording import write_caption
from ..report.working_graph import picture
from ..review.state import State


@dataclass(frozen=True)
class Figure:
    svg: Markup
    caption: str


def causal_figure(state: State, *, compact: bool) -> Figure | None:
    if (diagram := build_diagram(state)) is None:
        return None
    return Figure(Markup(svg.to_svg(layout.draw(diagram, compact=compact))), write_caption(diagram))


def working_figure(state: State, graph: WorkingGraph | None, pairs: Sequence[Pair] = ()) -> Markup:
    if graph is None:
        return Markup()
    return Markup(picture.to_svg(picture.lay_out(graph, *state.ends, pairs)))
