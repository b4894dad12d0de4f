"""The text of a Word document as a reader sees it, with tracked changes accepted."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .files import Upload
from .symbols import UNKNOWN, in_font, raised
from .text import Text

MAX_XML_MEGABYTES = 30

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MARKS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_UNSEEN = {"del", "moveFrom", "pPr"}
"""Deleted text, and tab stops."""
_UNDERLINED = {"<": "≤", ">": "≥"}


def read_word(file: Upload) -> Text:
    """Walks the XML, as python-docx's own text omits insertions, form fields and text boxes."""
    from docx.oxml.parser import parse_xml

    with open_word(file) as (document, reader):
        footnotes = [
            parse_xml(link.target_part.blob)
            for link in document.part.rels.values()
            if link.reltype.endswith(("/footnotes", "/endnotes"))
        ]
        text = "".join(map(reader.text, [document.element, *footnotes]))
    return Text(text, notes_on_word(file, document, reader, text))


@contextmanager
def open_word(file: Upload) -> Iterator[tuple[Any, "WordReader"]]:
    """python-docx's document, and a reader of its elements. Failures become an InputError."""
    from docx import Document

    file.check()
    with file.parsed_as("a Word document (.docx)") as stream:
        with zipfile.ZipFile(stream) as archive:
            _require_modest(file, archive)
        document = Document(stream)
        yield document, WordReader(document.styles.element)


def notes_on_word(file: Upload, document: Any, reader: "WordReader", text: str) -> tuple[str, ...]:
    """What `text`, which `reader` took from the document, lacks."""
    tags = set(map(_tag, document.element.iter()))
    notes = {
        f"The pictures in {file.name} were not read.": "blip" in tags,
        f"Documents embedded in {file.name} were not read.": bool(tags & {"altChunk", "subDoc"}),
        **{f"{kind} text in {file.name} was left out.": True for kind in sorted(reader.left_out)},
        f"Signs in {file.name} that could not be read are shown as {UNKNOWN}.": UNKNOWN in text,
    }
    return tuple(note for note, applies in notes.items() if applies)


def _require_modest(file: Upload, archive: zipfile.ZipFile) -> None:
    """Pictures cost little to skip, but XML takes many times its size once parsed."""
    parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))]
    if sum(part.file_size for part in parts) > MAX_XML_MEGABYTES * 10**6:
        raise file.error(
            f"unpacked, its text and formatting are over the limit of {MAX_XML_MEGABYTES} MB. "
            "Save a copy with only the parts that the study needs."
        )


class WordReader:
    def __init__(self, styles: Any) -> None:
        self.left_out: set[str] = set()
        self._styles = {style.get(W + "styleId"): style for style in styles.iter(W + "style")}
        self._unseen_notes: set[tuple[str, str]] = set()

    def text(self, element: Any) -> str:
        if self.is_unseen(element):
            for reference in element.iter(W + "footnoteReference", W + "endnoteReference"):
                kind = _tag(reference).removesuffix("Reference")
                self._unseen_notes.add((kind, reference.get(W + "id")))
            return ""
        match _tag(element):
            case "t":
                return self._as_shown(element.text or "", element.getparent())
            case _ if self._is_raised(element):
                return raised(self._inside(element))
            case "sym":
                return in_font(chr(int(element.get(W + "char"), 16)), element.get(W + "font", ""))
            case "checkBox":
                state = _first(element, "checked", "default")
                return "☒" if _is_on(state) else "☐"
            case "ddList":
                return _choice(element)
            case "sdt" if (box := element.find("{*}sdtPr/{*}checkbox")) is not None:
                return self._ticked(element, box)
            case "AlternateContent":  # The same text box or emoji, for new and for old readers.
                return next(filter(None, map(self.text, element)), "")
            case tag:
                return _MARKS.get(tag) or _laid_out(tag, self._inside(element))

    def _inside(self, element: Any) -> str:
        return "".join(map(self.text, element))

    def is_unseen(self, element: Any) -> bool:
        tag = _tag(element)
        if tag in ("footnote", "endnote"):
            return (tag, element.get(W + "id")) in self._unseen_notes
        if kind := self._why_left_out(element):
            if any(text.text for text in element.iter(W + "t")):
                self.left_out.add(kind)
            return True
        return tag in _UNSEEN or (tag == "tr" and element.find(f"{W}trPr/{W}del") is not None)

    def _why_left_out(self, element: Any) -> str:
        match _tag(element):
            case "r" if _is_on(self._format(element, "vanish")):
                return "Hidden"
            case "r" if any(_is_on(self._format(element, line)) for line in ("strike", "dstrike")):
                return "Struck-out"
            case "sdt" if _is_on(element.find(f"{W}sdtPr/{W}showingPlcHdr")):
                return "Placeholder"  # A form's example, in a field that nobody filled in.
        return ""

    def _as_shown(self, text: str, run: Any) -> str:
        if text.strip() in _UNDERLINED and _is_on(self._format(run, "u")):
            return text.replace(text.strip(), _UNDERLINED[text.strip()])
        if (fonts := self._format(run, "rFonts")) is None:
            return in_font(text, "")
        plain, other = fonts.get(W + "ascii", ""), fonts.get(W + "hAnsi")
        return "".join(in_font(sign, plain if sign.isascii() else other or plain) for sign in text)

    def _ticked(self, control: Any, box: Any) -> str:
        """The sign of a tick box may be missing, or from any font. Its state is kept beside it."""
        state = box.find("{*}checked")
        is_ticked = state is not None and bool({"1", "true"} & set(state.values()))
        sign, shown = "☒" if is_ticked else "☐", self._inside(control)
        return shown.replace(UNKNOWN, sign, 1) if shown.strip() else sign + shown

    def _is_raised(self, element: Any) -> bool:
        if (tag := _tag(element)) != "r":
            return tag == "sup"  # An exponent in an equation.
        alignment = self._format(element, "vertAlign")
        return alignment is not None and alignment.get(W + "val") == "superscript"

    def _format(self, run: Any, name: str) -> Any:
        """A run's own setting, or else that of its style, or else that of its paragraph's style."""
        path = f"{W}rPr/{W}{name}"
        if (own := run.find(path)) is not None:
            return own
        links = [run.find(f"{W}rPr/{W}rStyle")]
        if (paragraph := next(run.iterancestors(W + "p"), None)) is not None:
            links.append(paragraph.find(f"{W}pPr/{W}pStyle"))
        for link in links:
            seen = set()
            while link is not None and (key := link.get(W + "val")) in self._styles:
                if key in seen:
                    break
                seen.add(key)
                if (setting := self._styles[key].find(path)) is not None:
                    return setting
                link = self._styles[key].find(W + "basedOn")
        return None


def _laid_out(tag: str, text: str) -> str:
    """The text of a paragraph, a text box, or a part of a table or a fraction, in its place."""
    match tag:
        case "p":
            return text + "\n"
        case "txbxContent":
            return "\n" + text
        case "tc":
            return " ".join(text.split()) + " | "
        case "tr":
            return "| " + text.rstrip() + "\n"
        case "tbl":
            return "\n" + text + "\n"
        case "num" | "den":
            return (text if text.isalnum() else f"({text})") + ("/" if tag == "num" else "")
    return text


def _choice(menu: Any) -> str:
    """The chosen entry of a form's drop-down list."""
    entries = [str(entry.get(W + "val", "")) for entry in menu.iter(W + "listEntry")]
    chosen = _first(menu, "result", "default")
    index = 0 if chosen is None else int(chosen.get(W + "val", 0))
    return entries[index] if 0 <= index < len(entries) else ""


def _first(element: Any, *names: str) -> Any:
    children = (element.find(W + name) for name in names)
    return next((child for child in children if child is not None), None)


def _is_on(switch: Any) -> bool:
    return switch is not None and switch.get(W + "val") not in ("0", "false", "off", "none")


def _tag(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]
