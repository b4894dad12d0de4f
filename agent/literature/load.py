"""Reading files, folders and uploads as sources. One that cannot be read never stops the rest."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path, PurePath

from ..errors import InputError
from ..study.files import Upload, read_file
from ..study.pdf import read_pdf
from ..study.text import Text, decode
from ..study.word import read_word
from .bibtex import BIBTEX_START, read_bibtex
from .duplicates import merge_duplicates
from .papers import read_paper
from .records import MAX_FILES, Reading
from .tagged import (
    MEDLINE_START,
    RIS_START,
    WEB_OF_SCIENCE_START,
    read_medline,
    read_ris,
    read_web_of_science,
)

MAX_TEXT_MEGABYTES = 50
MAX_RECORDS = 10_000
"""In one export."""

_EXPORTS = {".ris", ".nbib", ".medline", ".bib", ".bibtex", ".ciw"}
_SUFFIXES = {".pdf", ".docx", ".txt", ".md", ".markdown", *_EXPORTS}
_FORMATS = (
    (RIS_START, read_ris),
    (MEDLINE_START, read_medline),
    (WEB_OF_SCIENCE_START, read_web_of_science),
    (BIBTEX_START, read_bibtex),
)
_OTHER_EXPORT = re.compile(r"\s*(?:%0 |FN Clarivate|FN Thomson|<\?xml|<!doctype html|<html)", re.I)
_HEADER_CHARACTERS = 500
"""Some databases put a few lines about themselves before the first record."""


def read_sources(given: Iterable[Path | Upload], encoding: str | None = None) -> Reading:
    """Each paper once. Raises InputError only if there are too many files to start on."""
    problems: list[str] = []
    files = [file for item in given for file in _files(item, problems)]
    if len(files) > MAX_FILES:
        raise InputError(
            f"There are {len(files):,} files, over the limit of {MAX_FILES:,}. "
            "Give the folder that holds this study's papers."
        )
    readings = []
    for file in files:
        try:
            readings.append(_read(_opened(file), encoding))
        except InputError as error:
            readings.append(Reading(problems=(str(error),)))
    return Reading(
        tuple(merge_duplicates(source for reading in readings for source in reading.sources)),
        (*problems, *(problem for reading in readings for problem in reading.problems)),
        tuple(note for reading in readings for note in reading.notes),
    )


def _files(item: Path | Upload, problems: list[str]) -> Iterator[Path | Upload]:
    """A folder's files, in a fixed order. Links to other folders are not followed."""
    if isinstance(item, Upload) or not os.path.isdir(item):  # noqa: PTH112 (never raises)
        yield item
        return

    def report(error: OSError) -> None:
        problems.append(f"{error.filename}: cannot be read ({error.strerror}).")

    found: list[Path] = []
    for folder, folders, names in os.walk(item, onerror=report):
        folders[:] = filter(_is_visible, folders)
        found += (Path(folder, name) for name in names if _is_visible(name))
    if not found:
        problems.append(f"{item}: the folder has no files.")
    yield from sorted(found)


def _is_visible(name: str) -> bool:
    """Not what a system or an open Word document leaves beside the papers."""
    return not name.startswith((".", "~$")) and name.lower() not in ("thumbs.db", "desktop.ini")


def _opened(file: Path | Upload) -> Upload:
    """Any other kind of file may be participants' data, and is not even opened."""
    name = file.name if isinstance(file, Upload) else str(file)
    if isinstance(file, Path) and not os.path.isfile(file):  # noqa: PTH113 (never raises)
        raise InputError(f"{name}: there is no such file or folder. Check the path.")
    if PurePath(name).suffix.lower() not in _SUFFIXES:
        raise InputError(
            f"{name}: only .pdf, .docx, .txt, .md, .ris, .nbib, .ciw and .bib are read."
        )
    return file if isinstance(file, Upload) else read_file(file)


def _read(file: Upload, encoding: str | None) -> Reading:
    file.check()
    if file.is_pdf:
        return _paper(file, read_pdf(file))
    if file.suffix == ".docx":
        text, notes = read_word(file)
        return _paper(file, Text(text.replace("\n", "\n\n"), notes))
    file.require_size(MAX_TEXT_MEGABYTES, "text or an export", "Split it into parts.")
    decoded = decode(file, encoding)
    if records := _records(file, decoded.content.replace("\xa0", " ")):
        return replace(records, notes=decoded.notes)
    if file.suffix in _EXPORTS or _OTHER_EXPORT.match(decoded.content):
        raise file.error(
            "it has no RIS, PubMed, Web of Science or BibTeX record. Export it as one of those."
        )
    if decoded.content.startswith("{\\rtf"):
        raise file.error("this is Rich Text. Save it as .docx or as plain text.")
    return _paper(file, decoded)


def _paper(file: Upload, text: Text) -> Reading:
    return Reading((read_paper(file, text.content),), notes=text.notes)


def _records(file: Upload, text: str) -> Reading | None:
    """An export is known by its content, since EndNote and PubMed save theirs as .txt."""
    found = [(first, read) for start, read in _FORMATS if (first := start.search(text))]
    if not found:
        return None
    first, read = min(found, key=lambda format: format[0].start())
    count = len(first.re.findall(text))
    # A paper or a note may show how to cite it.
    is_quoted = count == 1 and (first.start() > _HEADER_CHARACTERS or file.suffix == ".md")
    if is_quoted and file.suffix not in _EXPORTS:
        return None
    if count > MAX_RECORDS:
        raise file.error(
            f"it has {count:,} records, over the limit of {MAX_RECORDS:,}. Export fewer."
        )
    reading = read(file, text)
    return reading if reading.sources or reading.problems else None
