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
_PREPRINT = re.compile(r"(?:med|bio)Rxiv preprint|not certified by peer review")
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
    lines = [line for line in _without_bibliography(text).split("\n") if line.strip()]
    opening = list(map(one_line, lines[:_OPENING_LINES]))
    title, doi = _stated_by_pdf(file, opening) if file.is_pdf else (_heading(opening), "")
    reference = Reference(
        title=title,
        doi=doi or _doi_on_its_own_line(opening),
        retracted=any(map(_RETRACTED.match, opening)),
        preprint=any(map(_PREPRINT.search, opening)),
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


def _heading(opening: list[str]) -> str:
    return opening[0].removeprefix("# ") if opening[0].startswith("# ") else ""


def _doi_on_its_own_line(opening: list[str]) -> str:
    """A DOI within a sentence, or one of several, may be another paper's."""
    lines = [found[1] for line in opening if (found := _DOI_LINE.fullmatch(line))]
    dois = {read_doi(line) for line in lines}
    return dois.pop() if len(dois) == 1 else ""


def _stated_by_pdf(file: Upload, opening: list[str]) -> tuple[str, str]:
    """The title and DOI in a PDF's properties. Its author and date are often a typesetter's."""
    from pypdf import PdfReader

    try:
        with file.parsed_as("a PDF") as stream:
            properties = PdfReader(stream).metadata
            stated = {key.lower(): str(properties[key]) for key in properties} if properties else {}
    except InputError:  # The text was read, and is of use without them.
        return "", ""
    title = one_line(from_html(stated.get("/title", "")))
    # Many are such as "Microsoft Word - final.doc".
    is_printed = len(title.split()) > 3 and title_key(title) in title_key(" ".join(opening))
    doi = read_doi(stated.get("/doi", ""), stated.get("/wps-articledoi", ""))
    return title if is_printed else "", doi
