"""The headings that codebooks give to their columns. Each list is in order of preference.

A heading matches in the singular or the plural.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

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
_DETAIL_HEADINGS = {
    "type": "(data|var|variable|field|storage|value|response|question|column|cdmdata)?type"
    "|typeof(data|variable)|(levelof)?measurement(level)?|typ|tipo",
    "format": "format|class|scale|measure",
    "validation": "textvalidationtype.*",
    "choices": "(select)?choices(or)?calculations.*",
    "values": "(allowed|allowable|permitted|permissible|possible|valid|coded|response|answer)?"
    "(value|code|coding|choice|option|categor(y|ie)|level)|response|encoding"
    "|value(code|label)|code(list|book)"
    "|(value|code|coding|unit|range)s?(and|or)?(label|value|code|coding|unit|range|note)",
    "meaning": "(value|code|category|response|option|level|answer|choice)"
    "(label|meaning|description|text)|label|meaning|description|decode|category|response",
    "missing": "(user)?missing(value|data)?(code)?|(na|null)(value|code)|codes?formissing",
    "form": "(form|instrument|questionnaire|table|cdmtable|dataset|module|crf)(name)?",
    "section": "section(header|name|title)?|domain|(variable)?group|topic|theme",
    "timing": "(study|survey)?(visit|wave|sweep|round|cycle)(name|no|number)?|timepoint|timing"
    "|time(of(measurement|collection|assessment)|frame|period)|(measurement|collection)time"
    "|when(collected|measured|recorded|asked|assessed)?|(collected|measured|recorded)(at|when)"
    "|event(name)?|period|(visit|wave)(or)?(visit|wave|timepoint)",
    "applies_to": "(branching|skip|display)logic.*|appliesto|universe|target|asked(if|of)|showif"
    "|relevant|(question)?filter",
}
_OF_PARTICIPANTS = re.compile(
    r"[%#]|\b(n|pct|percent\w*|counts?|freq\w*|observed|seen|unique|distinct|examples?|samples?"
    r"|e\.g|top|first|in (the )?data)\b",
    re.IGNORECASE,
)
"""What turns a heading such as "Missing" or "Values" into one over a summary of the data."""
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


def detail_columns(cells: Cells, taken: Sequence[int] = ()) -> dict[str, list[int]]:
    """For each kind of detail, the positions of its headings, other than those `taken`."""
    found: dict[str, list[int]] = {kind: [] for kind in _DETAIL_HEADINGS}
    for place, heading in enumerate(cells[:SAMPLE_COLUMNS]):
        for kind in () if place in taken else _kinds(heading):
            found[kind].append(place)
    return found


def detail_under(heading: str) -> str:
    """The kind of detail that a heading stands over, if any."""
    return next(iter(_kinds(heading)), "")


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


@lru_cache(maxsize=1000)
def _kinds(heading: str) -> tuple[str, ...]:
    keys = [] if _OF_PARTICIPANTS.search(heading) else _keys([heading])
    return tuple(kind for kind, pattern in _DETAIL_HEADINGS.items() if _positions(keys, [pattern]))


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
