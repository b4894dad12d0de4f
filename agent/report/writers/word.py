"""A document as a Word file, with real headings, tables and links."""

from contextlib import suppress
from datetime import datetime
from io import BytesIO

import docx
from docx.document import Document as Word
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Cm, Emu, Pt, RGBColor
from docx.text.paragraph import Paragraph as WordParagraph

from ..causal.diagram import CausalDiagram
from ..causal.layout import draw, print_width
from ..causal.png import to_png
from ..causal.wording import write_caption
from ..document.blocks import (
    TABLE_POINTS,
    Block,
    Bullets,
    Code,
    Document,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
)
from ..text import one_line
from ..working_graph.picture import Figure
from ..working_graph.word_shapes import to_drawing
from .archive import without_times

_TEXT_WIDTH = Cm(17)
_INK, _RED, _GREY, _BLUE = map(RGBColor.from_string, ("1C2430", "8C1D18", "545E6B", "1459C7"))
_STYLES = {
    "Normal": (11, 3, 5),
    "Title": (16, 0, 6),
    "Heading 1": (13, 12, 3),
    "Heading 2": (12, 10, 3),
    "Heading 3": (11, 8, 2),
    "List Bullet": (11, 2, 5),
    "Warning": (11, 3, 4),
    "Table Text": (TABLE_POINTS, 1, 1),
    "Small": (9, 3, 3),
    "Caption": (9, 3, 4),
    "Code": (9, 3, 6),
}
"""In points: the size of the letters, and the space before and after a paragraph."""


def to_docx(document: Document) -> bytes:
    word = docx.Document()
    _define_styles(word)
    _set_up_page(word, document)
    word.add_heading(one_line(document.title), 0)
    for warning in document.warnings:
        word.add_paragraph(one_line(warning), "Warning")
    for number, block in enumerate(document.blocks):
        _add(word, block, number)
    stamped = BytesIO()
    word.save(stamped)
    return without_times(stamped)


def _define_styles(word: Word) -> None:
    for name in ("Warning", "Table Text", "Small", "Code"):
        word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = word.styles["Normal"]
    for name, (size, before, after) in _STYLES.items():
        style = word.styles[name]
        style.font.size, style.font.color.rgb = Pt(size), _INK
        # The template's headings name a font of its theme, which would overrule ours.
        for fonts in style.element.xpath("w:rPr/w:rFonts"):
            fonts.attrib.clear()
        style.font.name = "Courier New" if name == "Code" else "Arial"
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    for margin in word.styles["Table Grid"].element.xpath(".//w:tblCellMar/*[@w:w != '0']"):
        margin.set(qn("w:w"), str(Cm(0.1).twips))
    word.styles["Caption"].font.bold = False
    word.styles["Warning"].font.bold = True
    word.styles["Warning"].font.color.rgb = _RED


def _set_up_page(word: Word, document: Document) -> None:
    section = word.sections[0]
    section.page_width, section.page_height = Cm(21), Cm(29.7)
    section.left_margin = section.right_margin = Cm(2)
    section.top_margin = section.bottom_margin = Cm(1.8)
    section.header_distance = section.footer_distance = Cm(1)
    header, footer = section.header.paragraphs[0], section.footer.paragraphs[0]
    header.add_run(document.flags)
    header.style = "Warning"
    footer._p.append(_element("w:fldSimple", instr="PAGE"))
    header.alignment = footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    properties = word.core_properties
    properties.title = one_line(document.title)[:255]
    properties.author, properties.comments = "confsel", ""
    with suppress(ValueError):
        properties.created = properties.modified = datetime.fromisoformat(document.time)


def _add(word: Word, block: Block, number: int) -> None:
    match block:
        case Heading():
            added = word.add_heading(one_line(block.text), block.level)
            added.paragraph_format.page_break_before = block.new_page or None
            heading = added._p
            if block.level > 1:
                name = _bookmark(block.anchor)
                heading.insert(1, _element("w:bookmarkStart", id=str(number), name=name))
                heading.append(_element("w:bookmarkEnd", id=str(number)))
        case Paragraph():
            _write(word.add_paragraph(style="Small" if block.small else None), block.text)
        case Bullets():
            for item in block.items:
                _write(word.add_paragraph(style="List Bullet"), item)
        case Table():
            _add_table(word, block)
        case Code():
            word.add_paragraph("\n".join(block.lines), "Code")
        case CausalDiagram():
            _add_diagram(word, block)
        case Figure():
            _keep_with_next(word)
            holder = word.add_paragraph()
            holder.alignment = WD_ALIGN_PARAGRAPH.CENTER
            holder.add_run()._r.append(parse_xml(to_drawing(block)))


def _add_diagram(word: Word, diagram: CausalDiagram) -> None:
    drawing, holder = draw(diagram), word.add_paragraph()
    holder.alignment = WD_ALIGN_PARAGRAPH.CENTER
    holder.paragraph_format.keep_with_next = True
    picture = holder.add_run().add_picture(BytesIO(to_png(drawing)), Cm(print_width(drawing)))
    picture._inline.docPr.set("title", drawing.title)
    picture._inline.docPr.set("descr", drawing.description)
    word.add_paragraph(one_line(write_caption(diagram)), "Caption")


def _add_table(word: Word, table: Table) -> None:
    _keep_with_next(word)
    grid = word.add_table(0, len(table.columns), "Table Grid")
    grid.autofit = False
    for column, width in zip(grid.columns, table.widths, strict=True):
        column.width = Emu(int(_TEXT_WIDTH * width))
    head = [[[Span(heading, "strong")]] for heading in table.columns]
    for cells in (head, *table.rows):
        row = grid.add_row()
        row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
        for box, lines in zip(row.cells, cells, strict=True):
            for index, line in enumerate(lines or [[]]):
                target = box.add_paragraph() if index else box.paragraphs[0]
                target._p.style = "TableText"  # By id: finding a style by name is slow.
                _write(target, line)
    grid.rows[0]._tr.get_or_add_trPr().append(_element("w:tblHeader"))
    for box in grid.rows[0].cells:
        box._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", fill="E8EDF4"))
        box.paragraphs[0].paragraph_format.keep_with_next = True


def _keep_with_next(word: Word) -> None:
    word.paragraphs[-1].paragraph_format.keep_with_next = True


def _write(paragraph: WordParagraph, text: Text) -> None:
    for span in text:
        run = paragraph.add_run(one_line(span.text))
        if span.style == "strong":
            run.bold = True
        elif span.style == "quoted":
            run.italic = True
        elif span.style == "muted":
            run.font.color.rgb = _GREY
        if span.link:
            run.font.color.rgb = _BLUE
            link = _element("w:hyperlink", anchor=_bookmark(span.link))
            link.append(run._r)
            paragraph._p.append(link)


def _bookmark(anchor: str) -> str:
    return anchor.replace("-", "_")


def _element(tag: str, **attributes: str) -> BaseOxmlElement:
    element: BaseOxmlElement = OxmlElement(tag, {qn(f"w:{k}"): v for k, v in attributes.items()})
    return element
