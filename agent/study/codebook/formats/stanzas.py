"""Reading a codebook that gives each variable a stanza, as NHANES's pages do:

Variable name: SMQ040
SAS label: Do you now smoke cigarettes?
"""

import re
from collections import Counter

from ...cells import most
from ..headings import label_columns, name_columns
from ..sheet import SAMPLE_CHARACTERS, rows_of_records

_FIELD = re.compile(r"^[-*• \t]*([^\W\d][\w ./]{1,30})[*]*:[* \t]*(.*)", re.MULTILINE)


def read_stanzas(text: str) -> list[list[str]] | None:
    """A row for each stanza, under the headings that they use. None if the text has none."""
    counts = Counter(heading for heading, _ in _FIELD.findall(text[:SAMPLE_CHARACTERS]))
    repeated = [heading for heading, count in counts.items() if count > 1]
    if not (names := name_columns(repeated)) or not set(label_columns(repeated)) - {names[0]}:
        return None
    opening = repeated[names[0]]
    stanzas: list[dict[str, str]] = []
    for heading, value in _FIELD.findall(text):
        if heading == opening:
            stanzas.append({})
        if stanzas and heading in repeated:
            stanzas[-1].setdefault(heading, value.strip("`* "))
    # In a plain list of "name: label" lines, a variable may itself be called "name".
    is_named = most([stanza[opening] for stanza in stanzas], lambda name: " " not in name)
    return rows_of_records(stanzas) if is_named else None
