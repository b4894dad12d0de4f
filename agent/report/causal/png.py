"""A drawing as PNG: its SVG, rendered in a font that is installed with confsel."""

import re
from importlib.resources import files

from resvg_py import svg_to_bytes

from .shapes import Drawing, Text
from .svg import to_svg

_ZOOM = 3
"""300 dots to the inch, at a width of 16 cm."""
_BEYOND_LATIN = re.compile("[^ -\u017f–—‘’“”…]")


def to_png(drawing: Drawing) -> bytes:
    """Roboto has Latin, Greek and Cyrillic. The computer's own fonts supply other scripts."""
    folder = files("font_roboto") / "files"
    words = "".join(shape.words for shape in drawing.shapes if isinstance(shape, Text))
    return bytes(
        svg_to_bytes(
            svg_string=to_svg(drawing, fonts="Roboto"),
            zoom=_ZOOM,
            font_files=[str(folder / f"Roboto-{weight}.ttf") for weight in ("Regular", "Bold")],
            # Without them it is quicker, and the bytes do not depend on what is installed.
            skip_system_fonts=not _BEYOND_LATIN.search(words),
        )
    )
