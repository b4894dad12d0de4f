"""A drawing as SVG. It has no styles, ids or links, so any page can hold several."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from math import dist

from ..text import one_line
from ..working_graph.picture import INK, PAPER, Point
from .shapes import HEAD, Box, Bundle, Drawing, Shape, Text

_FONTS = "Arial, Helvetica, sans-serif"
_BEND = 7


def to_svg(drawing: Drawing, fonts: str = _FONTS) -> str:
    """An image that scales to its container."""
    texts = [
        f"<title>{escape(drawing.title)}</title>",
        f"<desc>{escape(drawing.description)}</desc>",
    ]
    return _image(drawing, drawing.title, texts, fonts)


def to_inline_svg(drawing: Drawing) -> str:
    """With no hidden text, which would be copied along with the document around it."""
    shapes = tuple(replace(s, name="") if isinstance(s, Box) else s for s in drawing.shapes)
    label = f"{drawing.title}. {drawing.description}"
    return _image(replace(drawing, shapes=shapes), label, [], _FONTS)


def _image(drawing: Drawing, label: str, texts: Sequence[str], fonts: str) -> str:
    width, height = f"{drawing.width:.0f}", f"{drawing.height:.0f}"
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" role="img" '
            f'aria-label="{escape(label)}" font-family="{escape(fonts)}">',
            *texts,
            f'<rect width="{width}" height="{height}" fill="{PAPER}"/>',
            *map(_element, (*drawing.shapes, *drawing.key)),
            "</svg>",
        ]
    )


def _element(shape: Shape) -> str:
    match shape:
        case Box():
            return _box(shape)
        case Text():
            return _text(shape)
        case Bundle():
            return "".join(_bundle(shape))


def _text(text: Text) -> str:
    weight = ' font-weight="bold"' if text.bold else ""
    # The pointer passes through to the box, whose tooltip has the name in full.
    return (
        f'<text x="{text.x:.1f}" y="{text.y:.1f}" font-size="{text.size:g}" fill="{text.colour}" '
        f'text-anchor="{text.anchor}"{weight} pointer-events="none">{escape(text.words)}</text>'
    )


def _box(box: Box) -> str:
    look = box.look
    paint = f'fill="{look.fill}" stroke="{look.stroke}" stroke-width="{look.weight:g}"'
    if look.dashes:
        paint += f' stroke-dasharray="{look.dashes}"'
    if look.outline == "pointed":
        outline = f'<polygon points="{_points(_cut_corners(box))}"/>'
    else:
        outline = _rectangle(box, min(11, box.height / 2) if look.outline == "round" else 1.5)
    if look.outline == "double":
        inner = replace(box, x=box.x + 2, y=box.y + 2, width=box.width - 4, height=box.height - 4)
        outline += _rectangle(inner, 0)
    title = f"<title>{escape(one_line(box.name))}</title>" if box.name else ""
    return f"<g {paint}>{title}{outline}</g>"


def _rectangle(box: Box, radius: float) -> str:
    return (
        f'<rect x="{box.x:.1f}" y="{box.y:.1f}" width="{box.width:.1f}" '
        f'height="{box.height:.1f}" rx="{radius:g}"/>'
    )


def _cut_corners(box: Box) -> list[Point]:
    cut = min(8, box.height / 2)
    right = [(box.right - cut, box.y), (box.right, box.y + cut)]
    right += [(box.right, box.bottom - cut), (box.right - cut, box.bottom)]
    return [*right, *((2 * box.centre - x, y) for x, y in reversed(right))]


def _bundle(bundle: Bundle) -> Iterator[str]:
    head = HEAD * 1.4 if bundle.studied else HEAD
    path = " ".join(_path(route, head) for route in bundle.routes)
    # A white edge breaks any line beneath, so that a crossing cannot be read as a junction.
    yield f'<path d="{path}" fill="none" stroke="{PAPER}" stroke-width="5"/>'
    pen = 'stroke-width="2" stroke-dasharray="5 3"' if bundle.studied else 'stroke-width="1.1"'
    yield f'<path d="{path}" fill="none" stroke="{INK}" {pen}/>'
    tips = {route[-1]: _toward(route[-1], route[-2], head) for route in bundle.routes}
    for (tip_x, tip_y), (x, y) in tips.items():
        across, down = (tip_y - y) * 0.42, (x - tip_x) * 0.42
        corners = [(tip_x, tip_y), (x + across, y + down), (x - across, y - down)]
        yield f'<polygon points="{_points(corners)}" fill="{INK}"/>'


def _path(route: Sequence[Point], head: float) -> str:
    """Up to the arrowhead. Corners are rounded, which shows the way that a line joins its rail."""
    steps = [f"M{_points(route[:1])}"]
    for before, corner, after in zip(route, route[1:], route[2:], strict=False):
        bend = min(_BEND, dist(before, corner) / 2, dist(corner, after) / 2)
        start, end = _toward(corner, before, bend), _toward(corner, after, bend)
        steps.append(f"L{_points([start])}Q{_points([corner, end])}")
    steps.append(f"L{_points([_toward(route[-1], route[-2], head - 1)])}")
    return "".join(steps)


def _toward(start: Point, goal: Point, distance: float) -> Point:
    share = distance / dist(start, goal)
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
