"""The fields of a record, as every format has them. What is in doubt is left empty."""

import html
import re
import unicodedata
from collections.abc import Iterable
from typing import TypedDict
from urllib.parse import unquote

from ..study.symbols import raised
from .records import Origin, Reference, Source
from .sentences import split_sentences

_DOI = re.compile(r"(?:doi:? *|(?:https?://)?(?:dx\.|www\.)?doi\.org/)?(10\.\d{4,9}/\S+)", re.I)
_PMID_LINK = re.compile(
    r"(?:pubmed\.ncbi\.nlm\.nih\.gov|ncbi\.nlm\.nih\.gov/pubmed|europepmc\.org/\w+/MED)/(\d+)\b"
)
_PMID_NOTE = re.compile(r"^(?:PubMed )?PMID: *(\d+)\b", re.MULTILINE)
_ATTRIBUTES = r"""(?: [\w:-]+=(?:"[^"]*"|'[^']*'))* ?/?"""
_BLOCK_TAG = re.compile(rf"</?(?:jats:)?(?:h[1-6]|p|br|div|sec|title){_ATTRIBUTES}>")
_INLINE_TAG = re.compile(
    rf"</?(?:jats:)?(?:[abiu]|em|strong|span|sub|inf|sc|italic|bold){_ATTRIBUTES}>"
)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_COPYRIGHT = re.compile(
    r"(?<=[.?!])\s+(?:©|\([cC]\) ?\d{4}|Copyright (?:©|\([cC]\)|\d{4})|\(Psyc(?i:info) ).{0,300}\Z",
    re.DOTALL,
)
"""Databases end an abstract with it, and it would run into the conclusion."""
_RETRACTED_TITLE = re.compile(r"\[?retracted(?: article)? ?[:\]]", re.I)
_WITHDRAWN_TITLE = re.compile(r"\[?withdrawn ?[:\]]", re.I)
_WITHDRAWALS = {"preprint-withdrawal", "preprint-removal"}
_PREPRINT_SERVER = re.compile(r"(?:(?:med|bio|psy|soc)?a?rxiv|research square)\b", re.I)


class Flags(TypedDict):
    retracted: bool
    concern: bool
    preprint: bool


def from_html(text: str) -> str:
    """Text without its markup. Only known tags go: an HTML parser would eat "p<a and b>c"."""
    text = re.sub(r"<(?:jats:)?sup>([^<]*)</(?:jats:)?sup>", lambda sup: raised(sup[1]), text)
    text = _BLOCK_TAG.sub("\n\n", _INLINE_TAG.sub("", text))
    text = re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), text)
    return _UNPRINTABLE.sub("", text)


def one_line(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_UNPRINTABLE.sub("", text).split()))


def read_doi(*candidates: str) -> str:
    """The DOI in the first candidate that is one, bare or as a link."""
    for candidate in candidates:
        if doi := _DOI.fullmatch(candidate.strip().removesuffix(" [doi]")):
            return one_line(unquote(doi[1])).rstrip(".,;").lower()
    return ""


def read_pmid(*stated: str, notes: Iterable[str] = (), links: Iterable[str] = ()) -> str:
    """The stated PMID, or else the one that notes and links agree on."""
    for number in stated:
        if re.fullmatch(r"[1-9][0-9]{0,8}", number.strip()):
            return number.strip()
    found = {*_PMID_NOTE.findall("\n".join(notes)), *_PMID_LINK.findall(" ".join(links))}
    return read_pmid(*found) if len(found) == 1 else ""


def read_year(*dates: str) -> int | None:
    for date in dates:
        if year := re.search(r"(?<!\d)(1[5-9]\d\d|20\d\d)(?!\d)", date):
            return int(year[1])
    return None


def read_flags(types: Iterable[str], links: Iterable[str] = ()) -> Flags:
    """What PubMed's publication types, and the kinds of its links to notices, say of a paper."""
    said = {text.strip().casefold() for text in (*types, *links)}
    return {
        "retracted": bool(
            said & {"retracted publication", "retraction in", "retracted", *_WITHDRAWALS}
        ),
        "concern": "expression of concern in" in said,
        "preprint": bool(said & {"preprint", *_WITHDRAWALS}),
    }


def source_from_record(stated: Reference, abstract: str, origin: Origin) -> Source:
    """Tidy a record's fields and split its abstract. Raises ValueError if it names no paper."""
    texts = {
        name: one_line(from_html(getattr(stated, name)))
        for name in ("title", "journal", "volume", "issue", "pages")
    }
    if not (texts["title"] or stated.doi or stated.pmid):
        raise ValueError("it has no title, DOI or PMID")
    # EndNote marks an organisation with a comma after its name.
    authors = (one_line(from_html(author)).rstrip(",") for author in stated.authors)
    is_preprint = stated.preprint or bool(_PREPRINT_SERVER.match(texts["journal"]))
    is_withdrawn = is_preprint and _WITHDRAWN_TITLE.match(texts["title"])
    tidied = texts | {
        "authors": tuple(filter(None, authors)),
        "retracted": stated.retracted
        or bool(is_withdrawn or _RETRACTED_TITLE.match(texts["title"])),
        "preprint": is_preprint,
    }
    sentences = split_sentences(_COPYRIGHT.sub("", from_html(abstract)))
    return Source.of(stated.model_copy(update=tidied), origin, sentences)
