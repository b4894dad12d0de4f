"""What a cell looks like: a participant's value, a familiar name, or a label."""

import re
from collections.abc import Callable, Sequence

Cells = Sequence[str]

_IDENTIFIER = re.compile(
    r"(patient|participant|subject|person|respondent|record|study|case)(id|no|number|name|code)?"
    r"|(first|last|full|sur)?name|[eps]?id|(pat|pt|u?subj)id|seqn|mrn|nhsnumber|initials|email"
)
_TRAIT = re.compile(
    r"age|sex|gender|bmi|dob|(dateof)?birth(date)?|race|ethnicity|weight|height|diagnosis"
    r"|education|income|smoking|address|phone|postcode"
)
_NUMBER = re.compile(
    r"(?!\d+[.)]$)"  # Not an item of a numbered list.
    r"[-+−<>=~$€£(]*\s*[.,]?\d[\d\s.,:/'%)+-]*([eET][-+]?\d[\d:.+Z-]*)?"
)
_ANSWER = re.compile(
    r"(fe)?male|(wo)?man|yes|no|true|false|never|former|current|positive|negative|[fmnty]", re.I
)
_MISSING = re.compile(r"n/?a|nan|null|none|missing|unknown|refused|#n/a|\W*", re.I)
_CODE = re.compile(
    r"(?!(v|var|q|x|f|col)[\W_]*\d)([a-z]{1,3}|pat\w*|part\w*|subj\w*)[\W_]*\d+|[\da-f-]{8,}", re.I
)
_PARTICIPANT = re.compile(
    r"(pt|id|case|pat|patient|participant|subj|subject)[\W_]*\d{2,}|[ps][\W_]*0\d+"
    r"|(?!phv)[a-z]{2,4}\d{6,}"
    r"|(?!icd|sf|il|ca|eq)[a-z]{1,5}([-/]\d+)*[-/]\d{3,}|\S+@\S+\.\w+",
    re.I,
)
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d{1,4}([/.-])\d{1,2}\1\d{2,4}( .*)?|\d\d?[ -]?[A-Za-z]{3,9}[ ,-]*\d{4}"
    r"|[A-Z][a-z]{2,8} \d\d?, \d{4}|\d\d?-[A-Za-z]{3}-\d\d"
)
_WORD = re.compile(r"[^\W_]+")


def key(heading: str) -> str:
    """A heading without its case, dots, spaces or underscores."""
    return re.sub(r"[\W_]+", "", heading.casefold())


def most(cells: Cells, test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)


def repeats(cells: Cells) -> bool:
    return len(set(cells)) < 0.8 * len(cells)


def is_identifier(heading: str) -> bool:
    return bool(_IDENTIFIER.fullmatch(key(heading)))


def is_trait(heading: str) -> bool:
    return bool(_TRAIT.fullmatch(key(heading)))


def is_familiar(name: str) -> bool:
    """Whether nearly every study has a variable of this name, such as `age` or `mother_age`."""
    if is_identifier(name) or is_trait(name):
        return key(name) not in ("case", "patient")
    words = re.split(r"[_. ]|(?<=[a-z])(?=[A-Z])", name)
    return len(words) <= 3 and all(map(str.isalpha, words)) and any(map(is_trait, words))


def is_number(cell: str) -> bool:
    """Dates and times count too."""
    return bool(_NUMBER.fullmatch(cell))


def is_date(cell: str) -> bool:
    """A day, rather than a year or a period."""
    return bool(_DATE.fullmatch(cell))


def is_answer(cell: str) -> bool:
    return bool(_ANSWER.fullmatch(cell))


def is_missing(cell: str) -> bool:
    return bool(_MISSING.fullmatch(cell))


def is_value(cell: str) -> bool:
    return is_number(cell) or is_answer(cell) or is_missing(cell)


def is_code(cell: str) -> bool:
    """A few letters and a number. Studies name both participants and variables so."""
    return bool(_CODE.fullmatch(cell))


def is_participant_code(cell: str) -> bool:
    """Such as P001, KX-014 or an email address, which seldom name a variable."""
    return bool(_PARTICIPANT.fullmatch(cell))


def is_full_name(cell: str) -> bool:
    """Two or three capitalised words."""
    return 2 <= len(cell.split()) <= 3 and cell.istitle() and key(cell).isalpha()


def is_personal(cell: str) -> bool:
    """Whether this could be someone's name, address or code."""
    is_capitalised = cell.istitle() and key(cell).isalpha()
    return is_code(cell) or is_participant_code(cell) or " " in cell or is_capitalised


def echoes(name: str, label: str) -> bool:
    """Whether a name is made from its label: from one of its words, or from their initials.

    >>> echoes("wk", "Weeks since the injection"), echoes("bmi", "Body mass index")
    (True, True)
    >>> echoes("anna", "Asthma, and needs an inhaler")
    False
    """
    letters, words = key(name).rstrip("0123456789"), _WORD.findall(label.casefold())
    if len(letters) < 2:
        return False
    if letters in "".join(word[0] for word in words):
        return True
    return any(
        (len(word) > 3 and word in letters) or (word[0] == letters[0] and shortens(letters, word))
        for word in words
    )


def shortens(name: str, text: str) -> bool:
    """Whether the letters of `name` all come in `text`, in order."""
    letters = iter(key(text))
    return all(letter in letters for letter in key(name))
