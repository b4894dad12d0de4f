"""Reading a codebook that gives each variable a stanza, as NHANES's pages do:

Variable name: SMQ040
SAS label: Do you now smoke cigarettes?
"""

import re
from collections import Counter
from itertools import pairwise

from ...cells import most
from ..headings import detail_under, label_columns, name_columns
from ..sheet import SAMPLE_CHARACTERS, rows_of_records

CODE_TABLE = "\x1e"
"""Starts a line that stands for a document's table of codes."""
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
    return rows_of_records(stanzas, _asides(text, opening)) if is_named else None


def _asides(text: str, opening: str) -> list[dict[str, str]]:
    """Each stanza's details. Unlike its cells, they may run over lines, or precede its name."""
    asides: list[dict[str, str]] = [{}]
    kind = ""
    for line in filter(str.strip, text.split("\n")):
        field = _FIELD.match(line)
        if line.startswith(CODE_TABLE):
            asides[-1].setdefault("values", line.removeprefix(CODE_TABLE))
        elif field and field[1] == opening:
            asides.append({})
        elif field and (kind := detail_under(field[1])) not in ("", "missing"):  # Or a count.
            asides[-1].setdefault(kind, field[2].strip("`* "))
            continue
        elif line.startswith("#"):
            asides[-1]["heading"] = line
        elif kind == "values" and not field:
            asides[-1][kind] += f"\n{line}"
            continue
        kind = ""
    # What comes before the first name, and not after the last, belongs to the name below it.
    leading = (asides[0].keys() - asides[-1].keys()) & {"form", "section", "timing"}
    return [
        {kind: text for kind, text in own.items() if kind != "heading"}
        | dict.fromkeys(leading, "")
        | {kind: above[kind] for kind in above.keys() & {*leading, "heading"}}
        for above, own in pairwise(asides)
    ]
