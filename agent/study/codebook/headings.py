"""The headings that codebooks give to their columns. Each list is in order of preference.

A heading matches in the singular or the plural.
"""

import re
from collections.abc import Sequence

from ..cells import Cells, is_identifier, key
from .sheet import SAMPLE_COLUMNS

_LONGEST_HEADING = 60

_SURE_NAMES = (
    "(new|final|harmoni[sz]ed)(variable|var|field|column)(name)?",
    "variablefieldname",
    "(variable|var)name",
    "variable",
    "fieldname",
    "fieldid",
    "col(umn)?(name|header|heading)",
    "var|variable(id|code)|nameof(the)?(variable|field|column)",
    r"(?!old|orig|source|fk)\w{1,12}(variable|var|field|column)name|(variable|field)namein\w+",
    r"\w{1,12}variablename|(sas|stata|spss)(name|variable)|dataelement(name)?|elementname",
    "nomdelavariable|nombredelavariable|nomedavariável|variável|variabile|variablenname|variabele",
)
_LOOSE_NAMES = ("name", "field", "column")
"""Headings that data has too."""
_WEAK_NAMES = (
    "(feature|attribute|parameter|covariate|item)s?(name)?|(item|question)(id|code)",
    "mnemonic|abbreviation|code",
)
"""Headings that count only beside another of a codebook's."""

_LABELS = (
    "(field|variable|var|sas)label",
    "label",
    "field",
    "title",
    "(variable|var|field|column|element|item)desc(ription)?",
    "description|desc",
    "definition",
    "meaning",
    "question(text|wording)?",
    "userguid(e|ance)",
)
_OTHER_LABELS = (
    r"(?!\w*(val|table|file|form|mem|dataset|code|choice|section|categor|level|response|ample))"
    r"\w*(label|description|definition)\w*",
    "explanation|details|content",
    "(survey|questionnaire)?(item|question)(text|wording)?|wording|prompt",
    "libellé|beschreibung|bezeichnung|descripción|etiqueta|descrição|descrizione|omschrijving",
)
"""Used only if there is none of the usual ones."""

_DETAILS = re.compile(r"(data|var|variable|field|storage)type|units?|format|length|values|coding")
_PEOPLE = re.compile(r"who|login|(user|client|resident|member|hospital)(name|id|no|number)|user")
_CODES = re.compile(r"(value|code|level|category|response|option)s?|value(code|label)s?|coding")
_ANY_NAME = re.compile(f"({'|'.join((*_SURE_NAMES, *_LOOSE_NAMES, *_WEAK_NAMES))})s?")


def name_columns(cells: Cells) -> list[int]:
    """The positions of the headings that may stand over variables' names."""
    keys = _keys(cells)
    if not any(map(_ANY_NAME.fullmatch, keys)):
        return []
    others = {*label_columns(cells), *_positions(keys, _SURE_NAMES)}
    weak = [position for position in _positions(keys, _WEAK_NAMES) if others - {position}]
    return list(dict.fromkeys(_positions(keys, (*_SURE_NAMES, *_LOOSE_NAMES)) + weak))


def label_columns(cells: Cells) -> list[int]:
    keys = _keys(cells)
    return _positions(keys, _LABELS) or _positions(keys, _OTHER_LABELS)


def remark_columns(cells: Cells) -> list[int]:
    """Headings that data has too, but that a codebook with no other may give to its labels."""
    return _positions(_keys(cells), ["text|lab|what.+|note|comment"])


def is_labelled_header(cells: Cells) -> bool:
    """Whether a row has one heading for names and another for labels."""
    names = name_columns(cells)
    return bool(names) and any(label != names[0] for label in label_columns(cells))


def says_variables(heading: str) -> bool:
    """Whether a heading says outright that its column lists variables."""
    return bool(_positions(_keys([heading]), _SURE_NAMES))


def says_people(heading: str) -> bool:
    """Whether a heading stands over whose each row is."""
    return is_identifier(heading) or bool(_PEOPLE.fullmatch(key(heading)))


def says_details(heading: str) -> bool:
    """Whether a heading stands over something said of each variable, such as its units."""
    return bool(_DETAILS.fullmatch(key(heading)))


def says_codes(heading: str) -> bool:
    """Whether a heading stands over the values that a variable can take."""
    return bool(_CODES.fullmatch(key(heading)))


def _keys(cells: Cells) -> list[str]:
    """A remark in brackets, as in "Variable name (max. 8 letters)", is no part of a heading."""
    return [
        key(cell.partition("(")[0]) if len(cell) <= _LONGEST_HEADING else ""
        for cell in cells[:SAMPLE_COLUMNS]
    ]


def _positions(keys: Cells, patterns: Sequence[str]) -> list[int]:
    found = (
        position
        for pattern in patterns
        for position, heading in enumerate(keys)
        if re.fullmatch(f"(?:{pattern})s?", heading)
    )
    return list(dict.fromkeys(found))
