"""A variable's codes: those that a codebook defines with labels, and those that mean no answer.

A list of values without labels may be participants' own, and so are frequencies. Neither is kept.
"""

import re
from collections.abc import Iterable, Sequence

from ..cells import is_date, is_identifier, is_participant_code, key
from .labels import cut, plain

Codes = Sequence[tuple[str, str]]
"""Each code with its label."""

MAX_CODES = 50
"""A longer list is a classification, or names the participants or their doctors."""
MAX_CODE_LENGTH = 20
MAX_LABEL_LENGTH = 120
MAX_CELL_LENGTH = 10_000

_NUMBER = r"-?\d+(?:\.\d+)?"
_SHORT_CODE = rf"{_NUMBER}|[A-Z]|\.[a-z]?"
_OPENINGS = (
    rf"""(?<![^\s;,(\[{{])["']?({_NUMBER}|\.[a-z]?|[^\W\d]\w*)["']?\s*=(?!=)""",
    rf"""(?<![^\s;,(\[{{])["']?({_SHORT_CODE})["']?(?:\s*:|[.)](?=\s)|\s*[–-](?=\s|[A-Z]))""",
    rf"(?:^|(?<=[;,]))\s*({_NUMBER}),?\s",
    rf"(?<!\S)({_NUMBER})\s(?=[A-Z])",
)
"""How a code opens its label within a line, from the surest way to the least sure."""
_LINE = re.compile(
    rf"""["']?([\w.-]+)["']?\s*[=,]|({_SHORT_CODE})(?:\s*:|[.)]?\s+[–-]\s|[.)]?\s)"""
)
_COUNT = r"\d[\d,.]*\s*%?"
_MARKED_COUNT = re.compile(
    rf"\b(?:n|freq\w*|count)\s*[=:]\s*{_COUNT}(?:[\s,;]+\d[\d.]*\s*%)?"
    rf"|[(\[]\s*{_COUNT}(?:[\s,;/]+{_COUNT})?\s*[)\]]"
    rf"|{_COUNT}\s(?:participants|patients|subjects|respondents|cases|obs\w*|records|rows)\b",
    re.IGNORECASE,
)
_RANGE = re.compile(rf"(?<![^\s;,|]){_NUMBER}\s?(to|[–-])\s?{_NUMBER}\s*=[^;|\n]*")
"""As in "18 to 79 = Range of values", whose ends are two participants' values."""
_SUMMARY = re.compile(
    r"\b(e\.g\b|eg\b|examples?\b|(min|max|mean|median|mode|sd|range|observed)\w*\W*\s?[-\d]).*",
    re.IGNORECASE,
)
_LAST_NUMBER = re.compile(rf"(.*?[^\s,:–-])(?:[,:]|\s[–-])?\s+{_COUNT}")
_AWAITS_NUMBER = re.compile(
    r"(\b(to|than|under|over|above|below|before|after|since|least|and|or|of|in|age[ds]?|type|stage"
    r"|grade|class|level|group|phase|day|week|month|year|wave|visit)|[<>≤≥=]|^\d+)$",
    re.IGNORECASE,
)
_STATISTIC = re.compile(r"min(imum)?|max(imum)?|mean|median|mode|sd|range|top|first|last|examples?")
_PERSONAL = re.compile(r".*(name|address|postcode|phone|email|initials)|dob")
_NO_ANSWER = re.compile(
    r"((system|user|data|value|item)[ -])?missing( (data|values?|by design))?"
    r"|(refused|refusal|declined|prefers? not)( to (answer|say|respond))?"
    r"|(don.?t|do not|does not|doesn.t) know|dk|unknown|no (answer|response)"
    r"|not (known|recorded|stated|answered|reported|asked|ascertained|available|applicable)"
    r"|inapplicable|n/a",
    re.IGNORECASE,
)
_SENTINEL = re.compile(r"-\d+|([789])\1*|9+[5-8]|\.[a-zA-Z]?|NA|N/A|NaN|NULL|[Bb]lank|[Ee]mpty")


def read_codes(cell: str) -> Codes:
    """The codes that a cell defines. None if it only lists values, or counts them.

    >>> read_codes("1 = Yes (48%); 2 = No"), read_codes("Leeds (12), York (3)")
    ([('1', 'Yes'), ('2', 'No')], [])
    """
    text = _RANGE.sub("", _MARKED_COUNT.sub("", cell[:MAX_CELL_LENGTH].replace("−", "-")))
    lines = [line for part in re.split(r"[|\n]|<br\s*/?>", text) if (line := plain(part))]
    is_listed = len(lines) > 1 and not any(line.count("=") > 1 and ";" in line for line in lines)
    codes = _of_lines(lines) if is_listed else []
    codes = codes or _of_one_line("; ".join(lines))
    return [(code, label) for code, label in codes if not _STATISTIC.fullmatch(code.lower())]


def _of_lines(lines: list[str]) -> Codes:
    lines = [re.sub(r"^[-•*]\s+", "", line) for line in lines]
    found = [(match, line) for line in lines if (match := _LINE.match(line))]
    codes = [(match[1] or match[2], line[match.end() :].strip()) for match, line in found]
    if 2 * len(codes) <= len(lines):
        return []
    return codes if all("=" in match[0] for match, _ in found) or are_numbered(codes) else []


def _of_one_line(line: str) -> Codes:
    for opening in _OPENINGS:
        _, *parts = re.split(opening, line)
        codes = [
            (code, label.partition(";")[0].strip(" ,"))
            for code, label in zip(parts[::2], parts[1::2], strict=True)
        ]
        if codes and opening is _OPENINGS[0]:
            turned = [(label, code) for code, label in codes]  # Yes = 1; No = 2
            is_turned = all(label.isdecimal() and int(label) <= len(codes) for _, label in codes)
            return _turned(line) if is_turned and are_numbered(turned) else codes
        if are_numbered(codes):
            return codes
    return []


def _turned(line: str) -> Codes:
    return [(code, label) for label, code in re.findall(r"([^\s;,=][^;,=]*?)\s*=\s*(\d+)", line)]


def are_numbered(codes: Codes) -> bool:
    """Whether they are numbered or lettered as categories are, and as counts or ages are not."""
    found = {_code(code) for code, _ in codes}
    if "1" in found and found & {"0", "2"}:
        return True
    initials = sum(code.isalpha() and code.upper() == label[:1].upper() for code, label in codes)
    return len(found) > 1 and 2 * initials > len(codes)


def without_counts(codes: Codes) -> Codes:
    """Less the numbers that trail the labels, unless those are needed to tell the labels apart.

    >>> without_counts([("1", "Site 1 40 50%"), ("2", "Site 2 40 50%"), ("3", "Under 18")])
    [('1', 'Site 1'), ('2', 'Site 2'), ('3', 'Under 18')]
    """

    def shorten(label: str) -> str:
        match = _LAST_NUMBER.fullmatch(label)
        is_count = match and (":" in label or not _AWAITS_NUMBER.search(match[1]))
        return match[1] if match and is_count else label

    labels = [_tidy(label) for _, label in codes]
    while (shorter := list(map(shorten, labels))) != labels:
        if len(set(shorter)) < len(set(labels)):
            break
        labels = shorter
    return [(code, label) for (code, _), label in zip(codes, labels, strict=True)]


def settle_codes(
    name: str, found: Codes, declared: Iterable[str]
) -> tuple[tuple[tuple[str, str], ...], tuple[str, ...]]:
    """The values and the missing codes that are kept for a variable, from all that was found."""
    tidied = dict.fromkeys((_code(code), _tidy(label)) for code, label in found)
    codes = [(code, label) for code, label in tidied if _is_definition(code, label)]
    unanswered = [(code, label) for code, label in codes if means_no_answer(label)]
    is_personal = is_identifier(name) and key(name) not in ("case", "study")
    is_clashing = len(dict(codes)) < len(codes)  # As where rows of data follow the codes.
    if is_personal or _PERSONAL.fullmatch(key(name)) or is_clashing or len(codes) > MAX_CODES:
        codes = unanswered
    missing = dict.fromkeys((*map(_code, declared), *(code for code, _ in unanswered)))
    short = [code for code in missing if 0 < len(code) <= MAX_CODE_LENGTH]
    return tuple(codes[:MAX_CODES]), tuple(short[:MAX_CODES])


def means_no_answer(label: str) -> bool:
    """Whether a label, or its first part, says that the value is missing.

    >>> means_no_answer("Refused / don't know"), means_no_answer("Unknown primary tumour")
    (True, False)
    """
    parts = re.split(r"\s*(?:(?<!\bn)/|[,;:()]|\bor\b|\s[–-]\s)\s*", label.strip(" ."), flags=re.I)
    return bool(_NO_ANSWER.fullmatch(parts[0]))


def read_missing(cell: str) -> list[str]:
    """The codes in a cell that lists missing codes, with or without their labels."""
    if codes := [code for code, label in read_codes(cell) if _is_definition(code, label)]:
        return codes
    words = re.split(r"\s*(?:[,;|\n]|\bor\b|\band\b)\s*", re.sub(r"\([^()]*\)", "", cell))
    return [code for word in words if (code := word.strip(" \"'[]")) and " " not in code]


def is_sentinel(code: str) -> bool:
    """Such as -9, 99 or NA, which a count of missing values seldom is."""
    return bool(_SENTINEL.fullmatch(_code(code)))


def _code(written: str) -> str:
    """A spreadsheet may write -9 as −9.0."""
    return re.sub(r"^(-?\d+)\.0$", r"\1", plain(written).replace("−", "-"))


def _tidy(label: str) -> str:
    text = _SUMMARY.sub("", _MARKED_COUNT.sub("", plain(label[:1000])))
    text = re.sub(r"[(\[][\s,;]*([)\]]|$)", "", text).strip(' ,;:"')
    if text.endswith((")", "]", "}")) and not re.search(r"[(\[{]", text):
        text = text[:-1]  # It closed the list.
    if text.startswith("'"):
        text = text.strip("'")
    return cut(" ".join(text.split()), MAX_LABEL_LENGTH)


def _is_definition(code: str, label: str) -> bool:
    """A label that is only a number is a count."""
    if not (label and 0 < len(code) <= MAX_CODE_LENGTH) or " " in code:
        return False
    if re.fullmatch(r"-?[\d\s.,%]+", label):
        return False
    return not any(is_participant_code(each) or is_date(each) for each in (code, label))
