"""Whether a column lists variables, rather than people, their codes or their answers.

The less a header says, the more evidence is asked of the cells.
"""

import re

from ..cells import (
    Cells,
    echoes,
    is_code,
    is_familiar,
    is_full_name,
    is_participant_code,
    is_personal,
    is_trait,
    is_value,
    key,
    most,
    repeats,
    shortens,
)
from .headings import says_people

_LONGEST_PLAIN_LIST = 15
"""A longer list of variables has an age, a sex, an identifier or a digit somewhere."""
_ITEM = re.compile(r"[a-z]|(v|var|q|x|f|col|item)[\W_]*\d\w*", re.IGNORECASE)


def could_be_variables(names: Cells) -> bool:
    """Whether nothing speaks against it."""
    if not names or repeats(names):
        return False
    if most(names, is_value) or most(names, lambda name: len(name.split()) > 6):
        return False
    return any(map(is_familiar, names)) or not most(names, is_personal)


def are_variables(names: Cells, labels: Cells) -> bool:
    """Under a heading that data has too, such as "name". User names are spelt as variables are."""
    if not could_be_variables(names):
        return False
    is_known = any(map(is_familiar, names)) or most(names, _ITEM.fullmatch)
    return is_known or are_made_from_labels(names, labels)


def are_symbols(names: Cells) -> bool:
    """As in X, Y, a1, a2. Participants who are lettered from A reach X only in a long list."""
    letters = {name.upper() for name in names if len(name) == 1}
    are_short = 2 * sum(map(is_symbol, names)) >= len(names)
    return bool(letters & {"X", "Y"}) and len(letters) < 20 and are_short and not repeats(names)


def is_symbol(name: str) -> bool:
    """A letter, perhaps numbered. P1 and S1 may be participants."""
    return bool(re.fullmatch(r"(?![PpSs]\d)[^\W\d_]_?\d{0,2}", name))


def are_programmers_names(names: Cells) -> bool:
    return could_be_variables(names) and 3 * sum(map(_is_programmers_name, names)) >= len(names)


def are_made_from_labels(names: Cells, labels: Cells) -> bool:
    """Whether more names are made from their labels than chance would explain."""
    pairs = [(name, label) for name, label in zip(names, labels, strict=True) if label]
    return 5 * sum(_is_made_from(name, label) for name, label in pairs) >= len(pairs) > 0


def are_one_participants_values(names: Cells, labels: Cells) -> bool:
    """Whether the labels are one participant's record, as in "age, 71"."""
    pairs = zip(names, labels, strict=True)
    signs = [
        _is_participants_value(name, label) for name, label in pairs if label and is_familiar(name)
    ]
    return 2 * sum(signs) > len(signs)


def are_item_codes(names: Cells, labels: Cells, label_heading: str) -> bool:
    """Whether names such as c110 number a questionnaire's items, and not its respondents."""
    if not most(names, is_code) or any(map(is_participant_code, names)):
        return False
    if repeats(names) or not are_labels(names, labels):
        return False
    return most(names, str.islower) or not _is_series(names) or "label" in key(label_heading)


def are_labelled_variables(names: Cells, labels: Cells) -> bool:
    """With no header at all."""
    pairs = list(zip(names, labels, strict=True))
    if len(pairs) < 2 or repeats(names) or not are_labels(names, labels):
        return False
    if any(_is_participants_value(name, label) for name, label in pairs):
        return False
    if _is_series(names):
        return False
    signs = [_shows_variable(name, label) for name, label in pairs]
    # Participants' user names are spelt so too, but their notes do not echo them.
    is_echoed = any(echoes(name, label) or _is_asked(name, label) for name, label in pairs)
    return 3 * sum(signs) >= len(pairs) and any(signs[1:]) and is_echoed


def is_list_of_variables(names: Cells) -> bool:
    """Whether a lone column is a list of names, rather than one variable with its values."""
    first, *rest = names
    if most(names, lambda name: ": " in name):
        return False
    if says_people(first) or key(first).endswith(("diagnosis", "address", "postcode")):
        return any(map(is_familiar, rest)) and could_be_variables(rest)
    is_telling = any(is_familiar(name) or has_digit(name) for name in names)
    if len(names) > _LONGEST_PLAIN_LIST and not is_telling:
        return False
    if is_value(first) or most(rest, is_value) or most(rest, is_code):
        return False
    return could_be_variables(names if is_trait(first) else rest or names)


def are_labels(names: Cells, labels: Cells) -> bool:
    """Whether the cells describe the names: each in its own words, as answers do not."""
    pairs = {(name, label) for name, label in zip(names, labels, strict=True) if label}
    worded = [
        label
        for name, label in pairs
        if (" " in label and not is_value(label)) or echoes(name, label)
    ]
    return 2 * len(set(worded)) > len(pairs)


def has_digit(name: str) -> bool:
    return any(map(str.isdecimal, name))


def _shows_variable(name: str, label: str) -> bool:
    if (
        is_familiar(name)
        or _is_asked(name, label)
        or (_is_programmers_name(name) and not is_code(name))
    ):
        return True
    # A note about Ada may well begin "Ada was".
    return echoes(name, label) and not name.istitle()


def _is_asked(name: str, label: str) -> bool:
    return is_code(name) and label.endswith("?")


def _is_made_from(name: str, label: str) -> bool:
    """From the whole label, as `bwt` is, or in any of its parts, as `max_dose` is."""
    if len(name) > 2 and label[0].lower() == name[0].lower() and shortens(name, label[:25]):
        return True
    parts = [part for part in re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])", name) if len(part) > 2]
    return any(echoes(part, label) for part in (name, *parts))


def _is_participants_value(name: str, label: str) -> bool:
    """Whether a row is a participant's, or one line of a participant's record."""
    if is_participant_code(name):
        return True
    if not label or echoes(name, label):
        return False
    is_named = key(name).endswith("name") and (is_full_name(label) or " " not in label)
    return is_named or is_value(label) or is_participant_code(label)


def _is_programmers_name(name: str) -> bool:
    """Whether a name is spelt as only a programmer would: as in bmi_0, bmi.z or bmiZ."""
    return " " not in name and bool(re.search(r"[_\d]|[a-z]\.[a-z]|[a-z][A-Z]", name))


def _is_series(names: Cells) -> bool:
    return len({re.sub(r"\d+", "", name) for name in names}) == 1
