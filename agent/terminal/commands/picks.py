"""From a line of choices to one save."""

from collections.abc import Sequence
from dataclasses import replace

from ...cards.wording import quote
from ...errors import InputError
from ...review.rules.choices import Pick, needs_reason
from ..clauses import Clause, Target
from .base import Turn


def picks_of(turn: Turn, clauses: Sequence[Clause]) -> list[Pick]:
    """A group takes the undecided rows that the line does not otherwise choose for."""
    targets = [(clause, target) for clause in clauses for target in clause.targets]
    picks: dict[str, Pick] = {}
    for clause, target in sorted(targets, key=lambda pair: _breadth(pair[1])):
        rows = _rows(turn, target)
        singly = not _breadth(target) and len(rows) == 1
        for row in rows:
            if row.startswith("@") and clause.choice == "keep":
                raise InputError(f"{quote(row[1:])} has no row of its own. Put it in or out.")
            earlier = picks.setdefault(row, Pick(row, clause.choice, clause.reason, singly))
            if earlier.choice != clause.choice and not _breadth(target):
                raise InputError(f"A row of {quote(target.text)} was given two choices.")
    return list(picks.values())


def save(turn: Turn, picks: Sequence[Pick]) -> None:
    """Asks for the reasons that the review needs and the line did not give."""
    if unexplained := {pick.row for pick in picks if not pick.reason and _rejects(turn, pick)}:
        reason = turn.screen.require("Reason for leaving out:")
        picks = [replace(p, reason=reason) if p.row in unexplained else p for p in picks]
    reasons = "; ".join(dict.fromkeys(pick.reason for pick in picks if pick.reason))
    turn.review.choose(picks, turn.amendment([pick.row for pick in picks], reasons))


def _breadth(target: Target) -> int:
    if target.kind != "group":
        return int(target.kind == "pattern")
    return 3 if target.text in ("all", "rest") else 2


def _rows(turn: Turn, target: Target) -> Sequence[str]:
    if target.kind == "rows":
        return turn.ids(target.text)
    if target.kind == "group":
        if not (rows := _group(turn, target.text)):
            raise InputError(f"Nothing is left to decide in the group {quote(target.text)}.")
        return rows
    if target.kind == "pattern":
        return turn.names.keys_matching(target.text)
    return [turn.names.key(target.text)]


def _group(turn: Turn, word: str) -> Sequence[str]:
    if word == "out" and not (turn.shown and turn.shown.is_table):
        return [offer.id for offer in turn.state.account.undecided]
    pending = [line for line in turn.lines if line.pending]
    if word == "all":
        return turn.card.suggested or [line.key for line in pending]
    if word == "matches":
        matches = set(turn.display.matches)
        return [line.key for line in pending if line.key in matches]
    group = "unsorted" if word == "rest" else word
    return [line.key for line in pending if line.group == group]


def _rejects(turn: Turn, pick: Pick) -> bool:
    if pick.row.startswith("@"):
        return False
    question, row = turn.row(pick.row)
    return needs_reason(question, row, pick.choice)
