"""What a reviewer's choice does to a row, and what a row of their own starts from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from ...cards import questions as q
from ...cards.changes import changed_fields
from ...cards.rows import CauseRow, Effect, NeedRow, Row, VettingRow
from ...cards.screened import Role, ScreenRow
from ...cards.stated import RECORDED, TimelineRow
from ...cards.variables import Variable
from ...cards.wording import join, quote
from ...errors import InputError
from ...log.entries import Action
from ..state import State

Side = Literal["doubtful", "in", "out"]

_PLAIN: dict[str, Action] = {
    "keep": "confirm",
    "in": "confirm",
    "out": "reject",
    "reject": "reject",
    "unsure": "unsure",
    "open": "unsure",
}


@dataclass(frozen=True)
class Pick:
    """The reviewer's choice on one row."""

    row: str
    """A row's id, or "@" and a name that is to get a row of its own."""
    choice: str
    """in, out, unsure, keep (accept it as it stands), reject, or for a screen the role that it has.

    On the timeline it is before, same, after or mixed, and "@" is followed by a group or a pattern.

    "open" is unsure too, but where that would keep a row in with a doubt, it holds up the search.
    """
    reason: str = ""
    singly: bool = True
    """False if it was chosen with a whole group."""


def together(choice: str, rows: Iterable[str], reason: str = "") -> list[Pick]:
    """One choice for several rows, none of them singled out."""
    return [Pick(row, choice, reason, singly=False) for row in dict.fromkeys(rows)]


def side_of(row: Row) -> Side:
    """Where a row stands if it is accepted."""
    if isinstance(row, ScreenRow):
        return "doubtful" if row.doubtful else "in" if row.included else "out"
    return "out" if isinstance(row, NeedRow) and row.need == "spare" else "in"


def choose(question: q.Question, row: Row, choice: str) -> tuple[Action, Row]:
    """An "edit" that changes nothing is a confirmation."""
    if isinstance(row, ScreenRow) and choice not in ("keep", "reject"):
        return _on_screen(question, row, choice)
    if isinstance(row, TimelineRow) and choice in RECORDED:
        moved = TimelineRow.model_validate({"which": row.which, "when": choice})
        return "edit", row if moved.when == row.when else moved
    if isinstance(row, TimelineRow) and choice in ("in", "out"):
        raise InputError("Say when these were recorded: before, same, after or mixed.")
    if isinstance(row, NeedRow) and choice in ("in", "out"):
        judged = NeedRow(name=row.name, need="needed" if choice == "in" else "spare")
        return "edit", row if judged.need == row.need else judged
    if isinstance(row, VettingRow) and row.variable.timing == "after" and choice in ("in", "out"):
        unaffected = VettingRow(variable=row.variable.model_copy(update={"timing": "before"}))
        return "edit", unaffected if choice == "in" else row
    if choice not in _PLAIN:
        raise InputError(f"{quote(choice)} is neither in, out nor unsure.")
    return _PLAIN[choice], row


def _on_screen(question: q.Question, row: ScreenRow, choice: str) -> tuple[Action, Row]:
    if choice in ("unsure", "open"):
        holds_up = choice == "open" and row.included
        return "unsure", row if holds_up else row.model_copy(update={"doubtful": True})
    if choice == "out":
        return "edit", row.moved_to("excluded" if row.included else row.role)
    if choice not in ("in", *get_args(Role)):
        raise InputError(f"{quote(choice)} is neither in, out, unsure nor a role.")
    role = "confounder" if choice == "in" else choice
    if role == "confounder" and row.suspect and isinstance(question, q.ScreenQuestion):
        variable = Variable(name=row.name, meaning=row.meaning, measured="no")
        effects = Effect(on=question.exposure), Effect(on=question.outcome)
        return "edit", CauseRow(variable=variable, effects=effects)
    return "edit", row.moved_to(role)


def as_edited(old: Row, new: Row) -> Row:
    """A row that is edited to another role loses what it said against that, unless retyped."""
    if not (isinstance(old, ScreenRow) and isinstance(new, ScreenRow)) or old.role == new.role:
        return new
    typed = {field: getattr(new, field) for field in (*changed_fields(old, new), "doubtful")}
    return old.moved_to(new.role).model_copy(update=typed)


def with_use(row: ScreenRow, column: str, how: str, keep: tuple[str, ...] = ()) -> ScreenRow:
    """`row`, put in and used as `how` says: a `Use`, or for one `column` "chosen" or "spare"."""
    row = row if row.included else row.moved_to("confounder")
    if how not in ("chosen", "spare"):
        is_one_of_several = how == "restrict" and column in row.columns and row.columns[1:]
        used = {"use": how, "keep": keep, "restricted": column if is_one_of_several else ""}
        return ScreenRow.model_validate(dict(row) | used)
    if column not in row.columns:
        raise InputError(f"Name one column of {quote(row.name)}: {join(row.columns, 'or')}.")
    spare = {*row.spares, column} if how == "spare" else {*row.spares} - {column}
    if spare == set(row.columns):
        raise InputError(
            f"{quote(row.name)} needs a column. First choose another, or leave it out."
        )
    return row.model_copy(update={"spare": tuple(c for c in row.columns if c in spare)})


def needs_reason(question: q.Question, row: Row, choice: str) -> bool:
    """A rejection must say why, unless it only drops a quotation."""
    if isinstance(row, TimelineRow):
        return choice == "reject"
    action, _ = choose(question, row, choice)
    return action == "reject" and not isinstance(question, q.EvidenceQuestion)


def row_for(state: State, question: q.Question, name: str, beside: Iterable[Row]) -> Row:
    """A row that leaves a column or a member out, from which a choice can start.

    A column is never confused with a concept of its name, in the account or on the rows `beside`.
    """
    if isinstance(question, q.TrimQuestion):
        return NeedRow(name=name, need="spare")
    if isinstance(question, q.FrameQuestion):
        return TimelineRow(which=(name,), when="mixed")
    account = state.account
    if name not in account.inventory.labels:
        raise InputError(f"There is no variable {quote(name)} to sort.")
    called = account.inventory.drawn_as.get(name, name)
    columns = (name,) if name in account.inventory.codebook else ()
    known = account.concepts.get(called)
    is_another = known and known.columns != (name,) and (known.columns or known.variable)
    namesakes = (row for row in beside if row.headline == called)
    if is_another or any(getattr(row, "columns", None) != columns for row in namesakes):
        called = f"{called} (column)"
    return ScreenRow(name=called, columns=columns, role="excluded")
