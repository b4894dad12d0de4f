"""Reading a GML graph, as DoWhy, networkx, igraph and yEd write it."""

import html
from typing import Any

from ...errors import InputError
from .marks import mark_by_attributes, say_how_to_mark
from .names import regular
from .sketch import Sketch


def read_gml(source: str) -> Sketch:
    graph = _parse(source)
    if not graph.is_directed():
        raise InputError(
            "This GML graph is undirected, and what to adjust for depends on directions. If each "
            'edge runs from a cause to its effect, write "directed 1" after "graph [".'
        )
    sketch = Sketch()
    names: dict[object, str] = {}
    for node, own in graph.nodes(data=True):
        name = " ".join(regular(str(own.get("label") or own.get("name") or node)).split())
        if name in sketch.nodes:
            raise InputError(f'Two nodes of this GML graph are called "{name}". Rename one.')
        names[node] = name
        sketch.nodes[name] = None
        mark_by_attributes(sketch, name, {key: str(value) for key, value in own.items()})
    for source_node, target_node, own in graph.edges(data=True):
        sketch.add_edge(names[source_node], _arrow(own.get("graphics")), names[target_node])
    say_how_to_mark(sketch, 'observed "no"')
    return sketch


def _parse(source: str) -> Any:
    import networkx as nx

    try:
        # GML is ASCII by definition, but few who write it know that.
        return nx.parse_gml(source.encode("ascii", "xmlcharrefreplace").decode(), label="id")
    except nx.NetworkXError as error:
        cause = regular(html.unescape(str(error))).partition("\n")[0][:200]
    except (AttributeError, IndexError, RecursionError, TypeError, ValueError):
        cause = "a node or an edge is malformed"
    raise InputError(f"This GML graph cannot be read: {cause}.")


def _arrow(graphics: object) -> str:
    """A drawing program may show an arrowhead at an edge's source."""
    if not isinstance(graphics, dict):
        return "->"
    ends = graphics.get("arrow")
    at_source = ends in ("first", "both") or graphics.get("sourceArrow", "none") != "none"
    at_target = ends in ("last", "both") or graphics.get("targetArrow", "none") != "none"
    if not at_source:
        return "->"
    return "<->" if at_target else "<-"
