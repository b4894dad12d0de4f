"""References as a line of text, and as RIS for a reference manager."""

import re
from collections.abc import Iterable, Mapping, Sequence

from .fields import one_line
from .records import Reference

_NAMED_AUTHORS = 3
_INITIALS = re.compile(r" (?!UK$|USA$)([A-ZÀ-Þ]{1,3})$")


def cite(reference: Reference) -> str:
    """One line of plain text, in Vancouver order. A file's name stands in for a missing title.

    >>> cite(Reference(title="Tea", authors=("Doe, Jane A.",), year=2019, retracted=True))
    'Doe JA. Tea. 2019. [retracted]'
    """
    authors = [_with_initials(author) for author in reference.authors[:_NAMED_AUTHORS]]
    if len(reference.authors) > _NAMED_AUTHORS:
        authors.append("et al")
    issue = f"({reference.issue})" if reference.issue else ""
    volume = _joined(";", str(reference.year or ""), reference.volume + issue)
    parts = [
        ", ".join(authors),
        _title(reference),
        reference.journal,
        _joined(":", volume, reference.pages),
        reference.doi and f"doi:{reference.doi}",
        reference.pmid and f"PMID {reference.pmid}",
    ]
    stopped = [part if part.endswith((".", "?", "!")) else f"{part}." for part in parts if part]
    return one_line(" ".join([*stopped, *(f"[{warning}]" for warning in reference.warnings)]))


def cite_briefly(reference: Reference) -> str:
    """Enough to tell the paper on a card.

    >>> cite_briefly(Reference(authors=("Doe, Jane", "Roe, R"), year=2019, preprint=True))
    'Doe J et al 2019 [preprint]'
    """
    names = [*map(_with_initials, reference.authors[:1]), *["et al"] * bool(reference.authors[1:])]
    who = names or [_title(reference) or reference.doi or f"PMID {reference.pmid}"]
    flags = (f"[{warning}]" for warning in reference.warnings)
    return one_line(_joined(" ", *who, str(reference.year or ""), *flags))


def to_ris(references: Iterable[Reference], remarks: Mapping[Reference, str] | None = None) -> str:
    """Each value is one line, so that no text can start a field or a record of its own."""
    import rispy

    class Writer(rispy.RisWriter):  # type: ignore[misc]
        NEWLINE = "\r\n"

        def set_header(self, count: int) -> str:
            """rispy would number the records, which is no part of RIS."""
            return ""

    records = [_ris_fields(each, (remarks or {}).get(each, "")) for each in references]
    return str(rispy.dumps(records, implementation=Writer))


def _ris_fields(reference: Reference, remark: str) -> dict[str, str | list[str]]:
    pages = re.fullmatch(r"(\w+)-(\w+)", reference.pages)
    texts = {
        "type_of_reference": reference.kind,
        "title": _title(reference),
        "year": str(reference.year or ""),
        "secondary_title": reference.journal,
        "volume": reference.volume,
        "number": reference.issue,
        "start_page": pages[1] if pages else reference.pages,
        "end_page": pages[2] if pages else "",
        "doi": reference.doi,
        "accession_number": reference.pmid,
        "name_of_database": reference.pmid and "PubMed",
    }
    notes = {
        "Retracted Publication": reference.retracted,
        "Expression of concern in: see the journal": reference.concern,
        "Preprint": reference.preprint,
        one_line(remark): bool(remark),
    }
    return {name: one_line(text) for name, text in texts.items() if text} | {
        "authors": list(map(one_line, _with_commas(reference.authors))),
        "notes": [note for note, applies in notes.items() if applies],
    }


def _with_commas(authors: Sequence[str]) -> Sequence[str]:
    """Zotero takes "Doe J" for an organisation. Beside names with a comma, it is one."""
    if any("," in author for author in authors):
        return authors
    return [_INITIALS.sub(r", \1", author) for author in authors]


def _title(reference: Reference) -> str:
    if reference.title or reference.doi or reference.pmid or not reference.origins:
        return reference.title
    return reference.origins[0].name


def _with_initials(author: str) -> str:
    family, _, given = author.partition(", ")
    names = re.findall(r"[^\W\d_]+", given)
    if "," in given or not all(name[0].isupper() for name in names):
        return author  # An organisation, or a name with a particle or a suffix.
    initials = (name if name.isupper() and len(name) <= 3 else name[0] for name in names)
    return _joined(" ", family, "".join(initials))


def _joined(separator: str, *parts: str) -> str:
    return separator.join(filter(None, parts))
