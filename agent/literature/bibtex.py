"""BibTeX and BibLaTeX."""

import logging
import re

from bibtexparser.entrypoint import parse_string
from bibtexparser.middlewares.names import (
    parse_single_name_into_parts,
    split_multiple_persons_names,
)
from bibtexparser.model import Block, Entry, ParsingFailedBlock

from ..study.files import Upload
from .fields import read_doi, read_flags, read_pmid, read_year, source_from_record
from .latex import from_latex
from .records import Origin, Reading, Reference

BIBTEX_START = re.compile(r"^[ \t]*@[A-Za-z]+ *[{(]", re.MULTILINE)

_KINDS = {
    "article": "JOUR",
    "book": "BOOK",
    "inbook": "CHAP",
    "incollection": "CHAP",
    "inproceedings": "CPAPER",
    "phdthesis": "THES",
    "techreport": "RPRT",
}
_IDENTIFYING = ("abstract", "author", "date", "doi", "journal", "pmid", "title", "year")
"""Two values for one of these may be two papers. Other fields repeat: a note, a funder, a link."""
_SYNTAX = re.compile(
    r"""(?P<entry> ^[ \t]*@[A-Za-z]+[ ]*[{(] )
      | (?P<comment> ^[ \t]*%[^\n{}]*(?:\{[^\n]*\}[ ,]*)?$ )
      | (?P<field> (?<![\w-])[A-Za-z][\w-]*+ (?=\s*=) )
      | \\. | [{}",]""",
    re.VERBOSE | re.MULTILINE,
)


def read_bibtex(file: Upload, text: str) -> Reading:
    # bibtexparser logs each failure, with an excerpt of the file.
    logging.getLogger("bibtexparser").setLevel(logging.CRITICAL)
    with file.parsed_as("BibTeX"):
        blocks = parse_string(_with_sound_fields(_with_unique_keys(text))).blocks
    origin = Origin.of(file)
    sources, problems = [], []
    for block in blocks:
        try:
            if entry := _entry(block):
                sources.append(source_from_record(*_record(entry), origin))
        except ValueError as error:
            line = (block.start_line or 0) + 1
            problems.append(f"{file.name}: the entry at line {line} was left out: {error}.")
    return Reading(tuple(sources), tuple(problems))


def _with_unique_keys(text: str) -> str:
    """Exports repeat or omit citation keys, and the parser sets such entries aside."""
    head = r"(?im)^([ \t]*@(?!string|comment|preamble)[a-z]+ *\{)(?:[^=,{}\n]*,|(?= *\n.*=))"
    return re.sub(head, lambda entry: f"{entry[1]}{entry.start()},", text)


def _with_sound_fields(text: str) -> str:
    """A comma before each field that lacks one, and a number after each that repeats.

    The parser would take the first kind into the field before, and set the second's entry aside.
    """
    depth, is_quoted, has_comma, seen = 0, False, True, set[str]()

    def mend(token: re.Match[str]) -> str:
        nonlocal depth, is_quoted, has_comma, seen
        if token["entry"]:
            depth, is_quoted, has_comma, seen = 1, False, True, set()
        elif token[0] in "{}":
            depth += 1 if token[0] == "{" else -1
        elif depth == 1 and token[0] == '"':
            is_quoted = not is_quoted
        elif depth == 1 and not is_quoted and token[0] == ",":
            has_comma = True
        elif depth == 1 and not is_quoted and (name := token["field"]):
            comma, number = "" if has_comma else ",", f"/{token.start()}" if name in seen else ""
            has_comma = False
            seen.add(name)
            return comma + name + number
        return token[0]

    return _SYNTAX.sub(mend, text)


def _entry(block: Block) -> Entry | None:
    if isinstance(block, ParsingFailedBlock):
        raise ValueError("a brace, quote or comma is missing")
    return block if isinstance(block, Entry) else None


def _fields(entry: Entry) -> dict[str, str]:
    """Of a field that repeats, the first value is kept. All the notes are, a line each."""
    fields: dict[str, str] = {}
    for field in entry.fields:
        name, value = field.key.lower().partition("/")[0], str(field.value)
        if not value or (field.enclosing == "no-enclosing" and not value.isdigit()):
            continue  # A bare word is an abbreviation that the file does not define.
        if fields.setdefault(name, value) != value and name in _IDENTIFYING:
            raise ValueError(f"it repeats the field {name} with another value")
        if name == "note" and fields[name] != value:
            fields[name] += f"\n{value}"
    return fields


def _record(entry: Entry) -> tuple[Reference, str]:
    fields = _fields(entry)

    def raw(name: str) -> str:
        return re.sub(r"[\\{}]", "", fields.get(name, ""))

    def text(*names: str) -> str:
        return from_latex(next((fields[name] for name in names if fields.get(name)), ""))

    eprint = raw("eprint") if raw("eprinttype").lower() in ("pubmed", "pmid") else ""
    names = split_multiple_persons_names(fields.get("author", ""))
    reference = Reference(
        title=text("title"),
        year=read_year(raw("year"), raw("date")),
        authors=tuple(_name(name) for name in names if name != "others"),
        journal=text("journal", "journaltitle", "booktitle"),
        volume=text("volume"),
        issue=text("number", "issue"),
        pages=re.sub(r"\s*[-–]+\s*", "-", raw("pages")),
        doi=read_doi(raw("doi"), raw("url")),
        pmid=read_pmid(raw("pmid"), eprint, notes=[raw("note")], links=[raw("url")]),
        kind=_KINDS.get(entry.entry_type.lower(), "GEN"),
        **read_flags([raw("type"), raw("pubstate"), *raw("note").split("\n")]),
    )
    return reference, text("abstract")


def _name(name: str) -> str:
    """Family name first. One that has its comma already, or ends in initials, is left so."""
    if "," in name or re.search(r" [A-Z]{1,3}$", name):
        return from_latex(name)
    parts = parse_single_name_into_parts(name, strict=False)
    family, given = " ".join([*parts.von, *parts.last]), " ".join(parts.first)
    return from_latex(f"{family}, {given}" if given else family)
