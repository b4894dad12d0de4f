"""The figure as Word's own shapes, so that it stays sharp and its names stay text."""

from collections.abc import Iterator, Sequence
from html import escape

from ..lettering import FONT_SIZE, LINE_HEIGHT
from .picture import INK, PAPER, SHADE, STROKES, Edge, Figure

_EMU_PER_POINT = 12_700
_TALLEST = 600
"""In points: what an A4 page has room for, under a heading."""
_OPEN = "http://schemas.openxmlformats.org"
_OFFICE = "http://schemas.microsoft.com/office/word/2010"


def to_drawing(figure: Figure) -> str:
    """A `w:drawing` element."""
    pen = _Pen(min(0.8, _TALLEST / figure.height))
    size = pen.size(figure.width, figure.height)
    shapes = "".join(
        f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/><wps:cNvSpPr/>{shape}</wps:wsp>'
        for number, shape in enumerate(pen.shapes(figure), 2)
    )
    return (
        f'<w:drawing xmlns:w="{_OPEN}/wordprocessingml/2006/main" '
        f'xmlns:wp="{_OPEN}/drawingml/2006/wordprocessingDrawing" '
        f'xmlns:a="{_OPEN}/drawingml/2006/main" xmlns:wpg="{_OFFICE}/wordprocessingGroup" '
        f'xmlns:wps="{_OFFICE}/wordprocessingShape"><wp:inline><wp:extent {size}/>'
        f'<wp:docPr id="1" name="Working graph" descr="{escape(figure.title)}"/>'
        f'<a:graphic><a:graphicData uri="{_OFFICE}/wordprocessingGroup"><wpg:wgp><wpg:cNvGrpSpPr/>'
        f'<wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/>'
        f"<a:chExt {size}/></a:xfrm></wpg:grpSpPr>{shapes}</wpg:wgp></a:graphicData></a:graphic>"
        "</wp:inline></w:drawing>"
    )


class _Pen:
    """Draws at `scale` points to each of the figure's units."""

    def __init__(self, scale: float) -> None:
        self._scale = scale

    def size(self, width: float, height: float) -> str:
        return f'cx="{self._emu(width)}" cy="{self._emu(height)}"'

    def shapes(self, figure: Figure) -> Iterator[str]:
        bare = "<a:noFill/><a:ln><a:noFill/></a:ln>"
        yield self._rectangle(0, 0, figure.width, figure.height, bare) + "<wps:bodyPr/>"
        yield from map(self._edge, (*figure.guides, *figure.edges))
        for box in figure.boxes:
            is_end = box.role != "member"
            paint = f'{_fill(SHADE if is_end else PAPER)}<a:ln w="6350">{_fill(INK)}</a:ln>'
            frame = self._rectangle(box.x, box.y, box.width, box.height, paint)
            yield frame + self._text(box.lines, "center", is_end)
        for label in figure.labels:
            frame = self._rectangle(label.x, label.y, figure.width - label.x, LINE_HEIGHT + 1, bare)
            yield frame + self._text([label.text], "left", False)

    def _emu(self, length: float) -> int:
        return round(length * self._scale * _EMU_PER_POINT)

    def _place(self, x: float, y: float, width: float, height: float) -> str:
        offset = f'<a:off x="{self._emu(x)}" y="{self._emu(y)}"/>'
        return f"<a:xfrm>{offset}<a:ext {self.size(width, height)}/></a:xfrm>"

    def _rectangle(self, x: float, y: float, width: float, height: float, paint: str) -> str:
        shape = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        return f"<wps:spPr>{self._place(x, y, width, height)}{shape}{paint}</wps:spPr>"

    def _edge(self, edge: Edge) -> str:
        stroke = STROKES[edge.kind]
        xs, ys = zip(*edge.points, strict=True)
        left, top = min(xs), min(ys)
        width, height = max(max(xs) - left, 0.1), max(max(ys) - top, 0.1)
        start, *rest = (
            f'<a:pt x="{self._emu(x - left)}" y="{self._emu(y - top)}"/>' for x, y in edge.points
        )
        path = f"<a:moveTo>{start}</a:moveTo>" + "".join(f"<a:lnTo>{p}</a:lnTo>" for p in rest)
        dash = "sysDot" if edge.kind == "cleared" else "dash" if stroke.dashes else "solid"
        return (
            f"<wps:spPr>{self._place(left, top, width, height)}<a:custGeom><a:pathLst>"
            f'<a:path w="{self._emu(width)}" h="{self._emu(height)}" fill="none">{path}</a:path>'
            f'</a:pathLst></a:custGeom><a:noFill/><a:ln w="{self._emu(stroke.width)}">'
            f'{_fill(stroke.colour)}<a:prstDash val="{dash}"/></a:ln></wps:spPr><wps:bodyPr/>'
        )

    def _text(self, lines: Sequence[str], align: str, bold: bool) -> str:
        pitch, half_points = int(LINE_HEIGHT * self._scale * 20), int(FONT_SIZE * self._scale * 2)
        font = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/>' + "<w:b/>" * bold
        font += f'<w:sz w:val="{half_points}"/>'
        paragraphs = "".join(
            f'<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="{pitch}" w:lineRule="exact"/>'
            f'<w:jc w:val="{align}"/></w:pPr><w:r><w:rPr>{font}</w:rPr>'
            f"<w:t>{escape(line)}</w:t></w:r></w:p>"
            for line in lines or [""]
        )
        return (
            f"<wps:txbx><w:txbxContent>{paragraphs}</w:txbxContent></wps:txbx>"
            '<wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>'
        )


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour[1:].upper()}"/></a:solidFill>'
