"""The text of a PDF, page by page."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .files import Upload
from .symbols import UNKNOWN, without_ligatures
from .text import Text

MAX_MEGABYTES = 50
MAX_PAGES = 500
MAX_CONTENT_MEGABYTES = 15


def read_pdf(file: Upload) -> Text:
    with open_pdf(file) as reader:
        pages = [tidy(page.extract_text()) for page in reader.pages]
    return Text("\n\n".join(pages), notes_on_pdf(file, pages))


@contextmanager
def open_pdf(file: Upload) -> Iterator[Any]:
    """pypdf's reader of a file that is within the limits. Failures become an InputError."""
    from pypdf import PdfReader

    file.require_size(MAX_MEGABYTES, "a PDF", "Save a copy without pictures.")
    # pypdf logs every flaw that it repairs, with excerpts of the file.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    with file.parsed_as("a PDF") as stream:
        reader = PdfReader(stream)
        if reader.is_encrypted and not reader.decrypt(""):
            raise file.error("the PDF is encrypted. Save a copy without a password.")
        if len(reader.pages) > MAX_PAGES:
            raise file.error(
                f"the PDF is over the limit of {MAX_PAGES} pages. Keep those that the study needs."
            )
        _require_modest(file, reader.pages)
        yield reader


def notes_on_pdf(file: Upload, pages: list[str]) -> tuple[str, ...]:
    """What the text of these pages lacks. Raises InputError if they have none."""
    # A scanned page may still carry a page number as text.
    blank = [str(number) for number, page in enumerate(pages, 1) if not re.search(r"[^\W\d]", page)]
    if len(blank) == len(pages):
        raise file.error(
            "the PDF has no text, so it is probably scanned. Run text recognition (OCR) on it, "
            "or put its words in a text file."
        )
    text = "".join(pages)
    notes = {
        f"Pages of {file.name} with no text (scanned?) were not read: {', '.join(blank)}.": blank,
        f"Signs in {file.name} that could not be read are shown as {UNKNOWN}.": UNKNOWN in text,
    }
    return tuple(note for note, applies in notes.items() if applies)


def _require_modest(file: Upload, pages: Any) -> None:
    """Unpacking is quick, but finding the text means following every drawing instruction."""
    total = 0
    for page in pages:
        for size in _content_sizes(page):
            total += size
            if total > MAX_CONTENT_MEGABYTES * 10**6:
                raise file.error(
                    "unpacked, its text and drawings are over the limit of "
                    f"{MAX_CONTENT_MEGABYTES} MB. Save a copy with fewer pages, or without figures."
                )


def _content_sizes(page: Any) -> Iterator[int]:
    """The unpacked size of a page's instructions, then of each drawing that it places."""
    contents = page.get_contents()
    pending = [] if contents is None else [(contents.get_data(), page)]
    seen: set[int] = set()
    while pending:
        data, owner = pending.pop()
        yield len(data)
        drawings = _entry(_entry(owner, "/Resources"), "/XObject")
        for name in re.findall(rb"(/[^\s/]+)\s+Do\b", data):
            drawing = _entry(drawings, name.decode("latin-1"))
            if _entry(drawing, "/Subtype") != "/Form":
                continue
            if id(drawing) in seen:  # Each placing is read afresh, but one may place itself.
                yield len(drawing.get_data())
            else:
                seen.add(id(drawing))
                pending.append((drawing.get_data(), drawing))


def _entry(dictionary: Any, key: str) -> Any:
    """Unlike `get`, indexing follows a reference to another object of the file."""
    return dictionary[key] if isinstance(dictionary, dict) and key in dictionary else None


def tidy(page: str) -> str:
    """Spell out ligatures, and mark the codes of a broken font: one may be the dash of 50–59."""
    page = without_ligatures(page).replace("\r\n", "\n")
    return re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff]+", UNKNOWN, page).strip()
