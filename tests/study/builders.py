"""Small files of each binary format, built in memory."""

import gzip
import html
import io
import struct

import docx
import openpyxl
import pypdf
from pypdf.generic import DictionaryObject, NameObject, StreamObject

from confsel.agent.study.codebook import ReadOptions, parse_codebook
from confsel.agent.study.files import Upload


def read_labels(file, **options):
    codebook = parse_codebook(file, ReadOptions(**options))
    return {column.name: column.label for column in codebook.columns}


def text_file(text, name="codebook.csv", encoding="utf-8"):
    return Upload(name, text.encode(encoding))


def workbook(**sheets):
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return _saved("codebook.xlsx", book.save)


def word(*blocks):
    """Each block is a paragraph's text, a table's rows, or an XML element."""
    document = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
        elif isinstance(block, list):
            table = document.add_table(0, len(block[0]))
            for row in block:
                for cell, text in zip(table.add_row().cells, row, strict=True):
                    cell.text = text
        else:
            document.element.body.insert(-1, block)
    return _saved("protocol.docx", document.save)


def web_page(*blocks):
    """Each block is some HTML, or a table's rows."""

    def table(rows):
        cells = ("".join(f"<td>{html.escape(cell)}" for cell in row) for row in rows)
        return f"<table><tr>{'<tr>'.join(cells)}</table>"

    body = "".join(block if isinstance(block, str) else table(block) for block in blocks)
    return text_file(f"<!DOCTYPE html><body>{body}", "codebook.html")


def pdf(*pages, password=None):
    return drawn_pdf(
        *(f"BT /F 12 Tf 50 700 Td ({text}) Tj ET" for text in pages), password=password
    )


def words_at(x, y, text, size=10):
    escaped = text.replace("(", r"\(").replace(")", r"\)")
    return f"BT /F {size} Tf {x} {y} Td ({escaped}) Tj ET\n"


def pdf_table(rows, ruled=False, top=700, width=160):
    """What draws a table. A cell may have several lines, and stands in the middle of its row."""
    drawing = ""
    for row in rows:
        height = 12 * max(cell.count("\n") + 1 for cell in row) + 6
        for place, cell in enumerate(row):
            left, lines = 40 + width * place, cell.split("\n")
            drawing += f"{left} {top - height} {width} {height} re S\n" * ruled
            for number, line in enumerate(lines):
                middle = top - height / 2 + 6 * len(lines)
                drawing += words_at(left + 3, middle - 12 * number - 9, line)
        top -= height
    return drawing


def drawn_pdf(*pages, password=None):
    writer = pypdf.PdfWriter()
    font = _pdf_names(Type="/Font", Subtype="/Type1", BaseFont="/Helvetica")
    for drawing in pages:
        page = writer.add_blank_page(600, 800)
        page[NameObject("/Resources")] = _pdf_names(Font=_pdf_names(F=font))
        content = StreamObject()
        content.set_data(drawing.encode())
        page.replace_contents(content)
    if password is not None:
        writer.encrypt(password, "owner", algorithm="AES-128")
    return _saved("protocol.pdf", writer.write)


def stata(labels, rows, encoding="utf-8"):
    """Format 114, with every column a string of 40 bytes."""
    count = len(labels)
    head = struct.pack("<4BhI", 114, 2, 1, 0, count, len(rows)) + bytes(81 + 18)
    columns = bytes([40] * count) + _padded(labels, 33) + bytes(2 * count + 2)
    formats = _padded(["%40s"] * count, 49) + bytes(33 * count)
    about = head + columns + formats + _padded(labels.values(), 81, encoding) + bytes(5)
    return Upload("study.dta", about + b"".join(_padded(row, 40) for row in rows))


def spss(labels, row):
    """An uncompressed system file with one row of numbers."""
    data = b"$FL2".ljust(64) + struct.pack("<5id", 2, len(labels), 0, 0, 1, 100)
    data += b"01 Jan 2000:00:00".ljust(84)
    for name, label in labels.items():
        data += struct.pack("<6i", 2, 0, 1, 0, 0x050802, 0x050802) + name.encode().ljust(8)
        data += struct.pack("<i", 40) + label.encode().ljust(40)
    return Upload("study.sav", data + struct.pack(f"<2i{len(row)}d", 999, 0, *row))


def sas_transport(labels):
    """Version 5, as NHANES uses, with one row of zeros."""

    def record(kind, numbers="0" * 30):
        return f"HEADER RECORD*******{kind:8}HEADER RECORD!!!!!!!{numbers}  "

    date = "01JAN20:00:00:00"
    lines = [
        record("LIBRARY"),
        f"{'SAS     SAS     SASLIB  9.4':64}{date}",
        date,
        record("MEMBER", "160".rjust(20, "0") + "140".rjust(10, "0")),
        record("DSCRPTR"),
        f"{'SAS     STUDY   SASDATA 9.4':64}{date}",
        date,
        record("NAMESTR", f"{len(labels):010}".ljust(30, "0")),
    ]
    data = "".join(line.ljust(80) for line in lines).encode()
    for place, (name, label) in enumerate(labels.items()):
        about = struct.pack(">4h", 1, 0, 8, place + 1) + f"{name:8}{label:48}".encode("cp1252")
        data += about.ljust(140, b"\0")
    data += b" " * (-len(data) % 80) + record("OBS").encode()
    return Upload("DEMO.XPT", data + bytes(8 * len(labels)).ljust(80))


def sas_data_set(labels):
    """A 32-bit .sas7bdat with no rows: a header, then one page of subheaders."""
    text = bytearray(8)

    def stored(words):
        """Adds to the file's pool of text, and gives the place there."""
        place = struct.pack("<3H", 0, len(text), len(words.encode()))
        text.extend(words.encode())
        return place

    def listing(signature, body):
        return struct.pack("<IH6x", signature, len(body) + 8) + body + bytes(8)

    names = b"".join(stored(name) + bytes(2) for name in labels)
    formats = [struct.pack("<I36x", 0xFFFFFBFE) + stored(label) for label in labels.values()]
    types = b"".join(struct.pack("<2I2xBx", 8 * place, 8, 1) for place in range(len(labels)))
    subheaders = [
        struct.pack("<I16xI456x", 0xF7F7F7F7, 8 * len(labels)),
        struct.pack("<2I4x", 0xF6F6F6F6, len(labels)),
        listing(0xFFFFFFFD, bytes(text[8:])),
        listing(0xFFFFFFFF, names),
        listing(0xFFFFFFFC, types),
        *formats,
    ]
    page, offset = struct.pack("<18x2H2x", len(subheaders), len(subheaders)), 1024
    for subheader in subheaders:
        page += struct.pack("<2I4x", offset, len(subheader))
        offset += len(subheader)
    head = bytes(12) + bytes.fromhex("c2ea8160b31411cfbd92080009c7318c181f1011 2200002200010031")
    head = head.ljust(70, b"\0") + b"\x14"  # UTF-8
    head = head.ljust(196, b"\0") + struct.pack("<3I8x", 1024, 4096, 1) + b"9.0401M0"
    page = page.ljust(1024, b"\0") + b"".join(subheaders)
    return Upload("study.sas7bdat", head.ljust(1024, b"\0") + page.ljust(4096, b"\0"))


def r_vector(cells, **attributes):
    """R's serialised form of strings, of integers, or of a list of other such vectors."""
    if isinstance(cells[0], str):
        kind, texts = 16, [cell.encode() for cell in cells]
        body = b"".join(struct.pack(">2i", 0x8009, len(text)) + text for text in texts)
    elif isinstance(cells[0], int):
        kind, body = 13, struct.pack(f">{len(cells)}i", *cells)
    else:
        kind, body = 19, b"".join(cells)
    tail = _r_pairs(attributes) if attributes else b""
    return struct.pack(">2i", kind | 512 * bool(attributes), len(cells)) + body + tail


def r_frame(**columns):
    kind = {"class": r_vector(["data.frame"])}
    return r_vector(list(columns.values()), names=r_vector(list(columns)), **kind)


def r_file(thing=None, **workspace):
    """As saveRDS() writes one object, or save() several."""
    data = b"X\n" + struct.pack(">3i", 2, 0x40300, 0x20300) + (thing or _r_pairs(workspace))
    if thing:
        return Upload("study.rds", gzip.compress(data))
    return Upload("study.RData", gzip.compress(b"RDX2\n" + data))


def _r_pairs(items):
    pairs = (
        struct.pack(">4i", 0x402, 1, 0x40009, len(name)) + name.encode() + item
        for name, item in items.items()
    )
    return b"".join(pairs) + struct.pack(">i", 254)


def _padded(texts, width, encoding="utf-8"):
    return b"".join(text.encode(encoding)[: width - 1].ljust(width, b"\0") for text in texts)


def _pdf_names(**entries):
    return DictionaryObject(
        (NameObject(f"/{key}"), NameObject(value) if isinstance(value, str) else value)
        for key, value in entries.items()
    )


def _saved(name, save):
    stream = io.BytesIO()
    save(stream)
    return Upload(name, stream.getvalue())
