"""Reading a line of choices, such as `in 1-4 age; out 5 as consequence: it follows; unsure 6`."""

import re
from dataclasses import dataclass
from typing import Literal

from ..cards.wording import quote
from ..errors import InputError
from ..review.table import GROUPS
from .naming import Names
from .screen import pick

ROW = r"\d+(?:[.-]\d+)?"
"""A number, a range, or an answer's id."""
GROUP_WORDS = ("all", "rest", "matches", *GROUPS)
ROLES = {
    "consequence": "consequence",
    "mediator": "consequence",
    "collider": "collider",
    "covered": "covered",
    "outcome-cause": "outcome_cause",
    "exposure-cause": "exposure_cause",
    "unrelated": "unrelated",
    "identifier": "identifier",
    "exposure": "exposure",
    "outcome": "outcome",
}
"""What can follow `as`, with the role that it gives."""

_VERB = "(?:in|out|unsure|confirm)"
_END = r"(?=[\s,;:]|$)"
NEXT_CLAUSE = re.compile(rf";\s*{_VERB}\s|\d,?\s+{_VERB}\s+\d")


@dataclass(frozen=True)
class Target:
    kind: Literal["rows", "group", "name", "pattern"]
    text: str


@dataclass(frozen=True)
class Clause:
    choice: str
    """As a `Pick` takes it."""
    targets: list[Target]
    reason: str


def read_clauses(line: str, names: Names) -> list[Clause]:
    """Raises InputError unless every word is understood, so that prose decides nothing."""
    reader = _Reader(line, names)
    clauses = [reader.clause()]
    while reader.rest:
        clauses.append(reader.clause())
    return clauses


class _Reader:
    def __init__(self, line: str, names: Names) -> None:
        self.rest = line.strip()
        self._names = names

    def clause(self) -> Clause:
        if not (verb := self._take(_VERB + _END)):
            raise InputError(f"Nothing was recorded: {quote(self.rest)} is not a choice.")
        # Right after the verb, "in" and "out" are groups. Later they start the next clause.
        group = self._take("(?:in|out)" + _END) if not self._name_ahead() else ""
        targets = [Target("group", group)] if group else []
        while target := self._target():
            targets.append(target)
        if not targets:
            raise InputError(f"Say which rows: for example {verb} 1 3, {verb} 1-4 or {verb} NAME.")
        choice = self._role(verb) if self._take(r"as\s") else verb.replace("confirm", "keep")
        reason = self._take(rf":.*?(?=;\s*{_VERB}\s|$)").removeprefix(":").strip()
        self._take(";")
        return Clause(choice, targets, reason)

    def _target(self) -> Target | None:
        self._take(",")
        name = self._name_ahead()
        if " " not in name:  # A name of several words may start with a number or a keyword.
            if rows := self._take(ROW + _END):
                return Target("rows", rows)
            if not self.rest or re.match(rf"[;:]|(?:{_VERB}|as)\s", self.rest):
                return None
            if group := self._take(f"(?:{'|'.join(GROUP_WORDS)}){_END}"):
                return Target("group", group)
        if not name and (pattern := self._take(r"[^\s,;:\"“]*[*?][^\s,;:]*")):
            if not self._names.keys_matching(pattern):
                raise InputError(f"No row or variable fits {quote(pattern)}.")
            return Target("pattern", pattern)
        if quoted := self._take('["“][^"”]+["”]'):
            name = quoted[1:-1]
        elif name:
            self._take(re.escape(name))
        else:
            name = re.split("[,;:]", self.rest)[0].strip()
        if not self._names.find(name):
            raise InputError(f"{self._names.unknown(name)} A reason goes after a colon.")
        return Target("name", name)

    def _name_ahead(self) -> str:
        """The longest known name that the rest starts with."""
        ends = [gap.start() for gap in re.finditer(r"(?<=\S)(?:[\s,;:]|$)", self.rest)]
        starts = (self.rest[:end] for end in reversed(ends))
        return next((start for start in starts if self._names.find(start)), "")

    def _role(self, verb: str) -> str:
        if verb != "out":
            raise InputError("A role says why a row is out: for example out 3 as consequence.")
        word = self._take(r"[\w-]+(?: cause)?")
        return ROLES[pick(re.sub("[_ ]", "-", word), list(ROLES))]

    def _take(self, pattern: str) -> str:
        if not (match := re.match(pattern, self.rest)):
            return ""
        self.rest = self.rest[match.end() :].lstrip()
        return match[0]
