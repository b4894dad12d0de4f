"""A whole paper: PDF, Word, text or Markdown. Its layout is never used to guess a field."""

import re
from collections import Counter

from ..errors import InputError
from ..study.files import Upload
from .duplicates import title_key
from .fields import from_html, one_line, read_doi
from .records import Origin, Reference, Source
from .sentences import split_sentences
from .tables import without_tables

MAX_CHARACTERS = 1_000_000

_OPENING_LINES = 40
_MARGIN_LINES = 3
_BIBLIOGRAPHY = re.compile(
    r"^[#\d. *]*(?:References|REFERENCES|Bibliography|Literature [Cc]ited)[:* ]*$", re.MULTILINE
)
_DOI_LINE = re.compile(r"(?i)(?:doi:? *)?((?:https?://(?:dx\.)?doi\.org/|doi:? *)10\.\S+)")
_UNREVIEWED = "not certified by peer review"
_PREPRINT = re.compile(rf"(?:med|bio)Rxiv preprint|{_UNREVIEWED}")
_RETRACTED = re.compile(r"RETRACTED(?: ARTICLE)?(?::|$)")


def read_paper(file: Upload, text: str) -> Source:
    """Raises InputError if the text is too long, is data, or has nothing to quote."""
    if len(text) > MAX_CHARACTERS:
        raise file.error(
            f"the text is over the limit of {MAX_CHARACTERS:,} characters. Split it into parts."
        )
    body = _without_bibliography(_joined_pages(text) if file.is_pdf else text)
    sentences = split_sentences(without_tables(file, body))
    if not sentences:
        raise file.error("it has no whole sentence to quote.")
    opening = _lines(text)[:_OPENING_LINES]
    # What is printed at the top of a PDF's page, such as its DOI or a stamp, may be drawn last.
    properties, page = _properties_and_first_page(file) if file.is_pdf else ({}, [])
    doi = read_doi(properties.get("/doi", ""), properties.get("/wps-articledoi", ""))
    reference = Reference(
        title=_printed_title(properties, opening + page) if file.is_pdf else _heading(opening),
        doi=doi or _doi_on_its_own_line(opening) or _doi_on_its_own_line(page),
        retracted=any(map(_RETRACTED.match, opening + page)),
        preprint=any(map(_PREPRINT.search, opening)) or _UNREVIEWED in " ".join(page),
    )
    # Only a PDF: a Word or text file under a paper's title may be someone's notes on it.
    return Source.of(reference, Origin.of(file), sentences, opening if file.is_pdf else ())


def _joined_pages(text: str) -> str:
    """Without running heads and page numbers, which can fall in the middle of a sentence."""
    pages = [page.strip().split("\n") for page in re.split(r"\n\s*\n", text)]

    def margins(page: list[str]) -> dict[str, str]:
        edges = page[:_MARGIN_LINES] + page[-_MARGIN_LINES:]
        return {line: re.sub(r"\d+", "0", line.strip()) for line in edges}

    seen = Counter(shape for page in pages for shape in set(margins(page).values()))
    often = max(3, len(pages) / 3)  # Left and right pages may have different heads.
    kept: list[str] = []
    for page in pages:
        running = {line for line, shape in margins(page).items() if seen[shape] >= often}
        running -= set(page[_MARGIN_LINES:-_MARGIN_LINES])  # It is a phrase that the text repeats.
        kept += (line for line in page if line not in running)
    return "\n".join(kept)


def _without_bibliography(text: str) -> str:
    """Its titles are other papers' words. An early heading is a line in a table of contents."""
    heading = _BIBLIOGRAPHY.search(text, len(text) // 5)
    return text[: heading.start()] if heading else text


def _lines(text: str) -> list[str]:
    return [one_line(line) for line in _without_bibliography(text).split("\n") if line.strip()]


def _heading(opening: list[str]) -> str:
    return opening[0].removeprefix("# ") if opening[0].startswith("# ") else ""


def _doi_on_its_own_line(lines: list[str]) -> str:
    """A DOI within a sentence, or one of several, may be another paper's."""
    dois = {read_doi(found[1]) for line in lines if (found := _DOI_LINE.fullmatch(line))}
    return dois.pop() if len(dois) == 1 else ""


def _properties_and_first_page(file: Upload) -> tuple[dict[str, str], list[str]]:
    from pypdf import PdfReader

    try:
        with file.parsed_as("a PDF") as stream:
            reader = PdfReader(stream)
            stated = reader.metadata
            properties = {key.lower(): str(stated[key]) for key in stated} if stated else {}
            return properties, _lines(reader.pages[0].extract_text())
    except InputError:  # The text was read, and is of use without them.
        return {}, []


def _printed_title(properties: dict[str, str], lines: list[str]) -> str:
    """The title in a PDF's properties. Many are such as "Microsoft Word - final.doc"."""
    title = one_line(from_html(properties.get("/title", "")))
    is_printed = len(title.split()) > 3 and title_key(title) in title_key(" ".join(lines))
    return title if is_printed else ""
