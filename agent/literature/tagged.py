"""RIS, and PubMed's and Web of Science's own formats, which all start each field with a tag."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from rispy import RisParser

from ..study.files import Upload
from .fields import read_doi, read_flags, read_pmid, read_year, source_from_record
from .records import Origin, Reading, Reference

# A word processor may have turned a tag's hyphen into a dash.
RIS_START = re.compile(r"^[ \t]*TY {1,2}[-–] ", re.MULTILINE)
MEDLINE_START = re.compile(r"^PMID[-–] ", re.MULTILINE)
WEB_OF_SCIENCE_START = re.compile(r"^PT [A-Z] *\n+(?=[A-Z][A-Z0-9] )", re.MULTILINE)

_RIS_TAG = re.compile(r"^[ \t]*([A-Z][A-Z0-9])(?:  [-–]| [-–](?= |$)) ?", re.MULTILINE)
_MEDLINE_TAG = re.compile(r"^(?=[A-Z ]{4}[-–])([A-Z]{2,4}) *[-–] ?", re.MULTILINE)
_WEB_OF_SCIENCE_FIELD = re.compile(r"^([A-Z][A-Z0-9])(?: |$)(.*(?:\n+[ \t].*)*)", re.MULTILINE)
_WEB_OF_SCIENCE_KINDS = {"J": "JOUR", "B": "BOOK", "C": "CPAPER"}
_NOTICES = {
    "RIN": "retraction in",
    "ECI": "expression of concern in",
}


class _Tags(defaultdict[str, list[str]]):
    """The lines of one record, by tag."""

    def first(self, *tags: str) -> str:
        return next((line for tag in tags for line in self[tag] if line), "")

    def text(self, *tags: str) -> str:
        """All the lines of the first tag that has any."""
        return next(("\n".join(self[tag]) for tag in tags if any(self[tag])), "")


class _MedlineParser(RisParser):  # type: ignore[misc]
    START_TAG = "PMID"

    def parse_line(self, line: str) -> tuple[str | None, str]:
        tag = _MEDLINE_TAG.match(line)
        return (tag[1], line[tag.end() :].strip()) if tag else (None, line.strip())


def read_ris(file: Upload, text: str) -> Reading:
    return _read_records(file, _split_ris(text), _ris_record)


def read_medline(file: Upload, text: str) -> Reading:
    return _read_records(file, _split(text, MEDLINE_START)[1:], _medline_record)


def read_web_of_science(file: Upload, text: str) -> Reading:
    return _read_records(file, _split(text, WEB_OF_SCIENCE_START)[1:], _web_of_science_record)


def _split(text: str, start: re.Pattern[str]) -> list[str]:
    """The text before the first record, and then each record."""
    return re.split(f"(?m)(?={start.pattern})", text)


def _split_ris(text: str) -> Iterator[str]:
    """Some programs write fields above the TY line. Those are moved to just below it."""
    parts = [_RIS_TAG.sub(r"\1  - ", part) for part in _split(text, RIS_START)]
    for number, (before, record) in enumerate(pairwise(parts)):
        _, end, between = before.rpartition("\nER  - ")
        first = _RIS_TAG.search(between) if end or number == 0 else None
        opening, _, rest = record.partition("\n")
        yield f"{opening}\n{between[first.start() :] if first else ''}{rest}"


def _read_records(
    file: Upload, records: Iterable[str], read: Callable[[str], tuple[Reference, str]]
) -> Reading:
    """One record at a time, because rispy runs a record that lacks its end into the next."""
    origin = Origin.of(file)
    sources, problems = [], []
    for number, record in enumerate(records, 1):
        try:
            sources.append(source_from_record(*read(record), origin))
        except ValueError as error:
            problems.append(f"{file.name}: record {number} was left out: {error}.")
    return Reading(tuple(sources), tuple(problems))


def _parse(parser: type[RisParser], record: str, tag: re.Pattern[str]) -> _Tags:
    """Every tag is read as a list, or rispy would keep only the first of those repeated."""
    tags = tag.findall(record)
    mapping = {name: name for name in tags}
    reader = parser(mapping=mapping, list_tags=tags, delimiter_tags_mapping={})
    try:
        (fields,) = reader.parse(record)
    except (KeyError, ValueError):
        raise ValueError("it has a line that belongs to no field") from None
    start = parser.START_TAG
    return _Tags(list, fields | {start: [fields[start]]})


def _ris_record(record: str) -> tuple[Reference, str]:
    record = re.sub(r"\n\s*\n", "\n", record)
    ends = record.count("\nER  - ")
    if ends == 0:
        raise ValueError("it has no closing ER line, so it may be cut short")
    if ends > 1:
        raise ValueError("the record after it has no opening TY line")
    tags = _parse(RisParser, record, _RIS_TAG)
    kind = tags.first("TY").upper()
    links = [*tags["UR"], *tags["L2"]]
    notes = [*tags["N1"], *tags["M2"]]
    reference = Reference(
        title=tags.text("TI", "T1"),
        year=read_year(*tags["PY"], *tags["Y1"], *tags["DA"]),
        authors=tuple(tags["AU"] or tags["A1"]),
        journal=tags.text("JF", "T2") or tags.first("JO", "JA", "J2"),
        volume=tags.first("VL"),
        issue=tags.first("IS"),
        pages=_pages(tags.first("SP"), tags.first("EP")),
        # EBSCO gives it under L3, and older exports of other publishers under DI or M3.
        doi=read_doi(*tags["DO"], *tags["DI"], *tags["L3"], *tags["M3"], *links, *tags["LK"]),
        pmid=read_pmid(*_stated_pmids(tags), notes=notes, links=links),
        kind=kind if re.fullmatch(r"[A-Z]{3,7}", kind) else "GEN",
        **read_flags(
            [*re.split(r"[;\n]", tags.text("M3")), *notes],
            [note.partition(":")[0] for note in notes],
        ),
    )
    return reference, tags.text("AB", "N2")


def _pages(first: str, last: str) -> str:
    return f"{first}-{last}" if first and last not in ("", first) else first


def _stated_pmids(tags: _Tags) -> list[str]:
    """Another database's accession number would be the PMID of some other paper."""
    databases = " ".join(tags["DB"] or tags["DP"]).casefold()
    if "embase.com" in tags.text("UR"):
        return tags["C5"]
    if "scopus" in databases:
        return tags["C2"]
    if re.search(r"pubmed|medline|\bnlm\b", databases) and "embase" not in databases:
        return tags["AN"]
    return []


def _medline_record(record: str) -> tuple[Reference, str]:
    unfolded = ""
    for line in filter(str.strip, record.split("\n")):
        unfolded += ("\n" if _MEDLINE_TAG.match(line) else " ") + line.strip()
    tags = _parse(_MedlineParser, f"{unfolded}\nER  - ", _MEDLINE_TAG)
    if len(tags["TI"]) > 1:
        raise ValueError("the record after it has no opening PMID line")
    identifiers = [line for line in (*tags["LID"], *tags["AID"]) if line.endswith("[doi]")]
    author_tags = "FAU|CN" if tags["FAU"] else "AU|CN"
    reference = Reference(
        title=tags.first("TI", "BTI"),
        year=read_year(*tags["DP"]),
        # From the lines, because people and groups share one order.
        authors=tuple(re.findall(rf"^(?:{author_tags}) *[-–] (.*)", unfolded, re.MULTILINE)),
        journal=tags.first("JT", "TA"),
        volume=tags.first("VI"),
        issue=tags.first("IP"),
        pages=tags.first("PG"),
        doi=read_doi(*identifiers),
        pmid=read_pmid(*tags["PMID"]),
        kind="BOOK" if tags["BTI"] else "JOUR",
        **read_flags(tags["PT"], [notice for tag, notice in _NOTICES.items() if tags[tag]]),
    )
    return reference, tags.text("AB")


def _web_of_science_record(record: str) -> tuple[Reference, str]:
    """An indented line carries on a text, or gives the next author."""
    tags = _Tags(list)
    for tag, lines in _WEB_OF_SCIENCE_FIELD.findall(record):
        tags[tag] += [line.strip() for line in lines.split("\n") if line.strip()] or [""]
    if not tags["ER"]:
        raise ValueError("it has no closing ER line, so it may be cut short")
    if len(tags["ER"]) > 1:
        raise ValueError("the record after it has no opening PT line")
    reference = Reference(
        title=tags.text("TI"),
        year=read_year(*tags["PY"], *tags["EA"]),
        authors=(*(tags["AF"] or tags["AU"]), *tags["CA"]),
        journal=tags.text("SO"),
        volume=tags.first("VL"),
        issue=tags.first("IS"),
        pages=_pages(tags.first("BP", "AR"), tags.first("EP")),
        doi=read_doi(*tags["DI"]),
        pmid=read_pmid(*tags["PM"]),
        kind=_WEB_OF_SCIENCE_KINDS.get(tags.first("PT"), "GEN"),
        **read_flags(" ".join(tags["DT"]).split(";")),
    )
    return reference, " ".join(tags["AB"])
