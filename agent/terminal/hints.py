"""What is left to decide, and what can be typed next."""

from collections.abc import Iterator, Sequence

from ..cards.evidence import QuotationRow
from ..cards.wording import count, listing, quote
from ..review.agenda import open_causes
from ..review.card import Card
from ..review.comments.inbox import inbox
from ..review.ending import can_stop, describe_ending
from ..review.review import Review
from ..review.rules.fitting import ROWS
from ..review.state import State
from ..review.table import GROUPS, Line, is_awaited
from ..review.views.base import Blank
from ..review.views.frame import ADD_DATING, ADD_LIST, ADD_NOTE, ADD_OUTCOME
from .views.layout import clipped, runs

_OWN_COMMANDS = {"aside": "aside", "nothing": "none", "done": "done", "primary": "primary"}
_UNHINTED = ADD_DATING, ADD_NOTE, ADD_OUTCOME, ADD_LIST
"""These have commands of their own."""
_LONGEST_RUNS = 50
_MOST_BLANKS = 11


def blank_word(blank: Blank) -> str:
    """What `add` calls it: the variable that it is about, or else its kind of row."""
    variable = getattr(blank.row, "variable", None)
    return variable.name if variable and variable.name else blank.row.kind.replace("_", "-")


def still_to_decide(state: State, card: Card, lines: Sequence[Line]) -> str:
    awaited = [line for line in lines if is_awaited(card, line)]
    if not awaited:
        causes = open_causes(state, card.question) if card.question.kind == "unmeasured" else []
        return f"Still to deal with: {listing(causes)}." if causes else ""
    parts = []
    for group in GROUPS:
        if numbers := [line.number for line in awaited if line.group == group]:
            which = clipped(runs(numbers), _LONGEST_RUNS).plain
            has_other_groups = card.is_table and len(numbers) < len(lines)
            parts.append(f"{which} ({group})" if has_other_groups else which)
    return f"Still to decide: {', '.join(parts)}."


def hints(review: Review, card: Card | None, lines: Sequence[Line]) -> list[str]:
    options = _on_card(review, card, lines) if card else _at_end(review.state)
    back = ["confounders (turn back to them)"] * review.state.is_of_loss
    waiting = [remark.id for remark in inbox(review.state)]
    responses = ["comments", f"accept {waiting[0]}", f"reply {waiting[0]}: TEXT"] if waiting else []
    return [*responses, *dict.fromkeys(options), *back, "undo", "help", "quit"]


def _on_card(review: Review, card: Card, lines: Sequence[Line]) -> Iterator[str]:
    pending = [line for line in lines if line.pending]
    if card.is_table and pending:
        yield from _choices(card, pending)
    elif proposed := [line for line in pending if line.item]:
        yield from _verdicts(card, proposed[0].number)
    blanks = card.view.blanks(review.state)
    if card.question.kind == "frame" and review.state.is_guided:
        blanks = [blank for blank in blanks if blank not in _UNHINTED]
        if number := next((line.number for line in lines if line.is_dating), 0):
            yield f"before, same, after or mixed {number}"
        yield from ["before NAME_*"] * bool(review.state.study.codebook) + ["note TEXT"]
    # The last blank closes the card, so it is offered however many come before it.
    for blank in (*blanks[:-1][:_MOST_BLANKS], blanks[-1]):
        usual = "add" if blank is blanks[0] else f"add {blank_word(blank)}"
        command = _OWN_COMMANDS.get(blank.row.kind, usual)
        if command == "primary" and not review.state.settings.focus:
            continue
        if not pending:
            yield _explained(command, blank.invitation)
        elif command != "none" and not (
            command == "done" and card.question.kind == "frame" and card.suggested
        ):
            yield command
    if not (pending or card.optional) and "nothing" in ROWS[card.question.kind]:
        yield "unsure"
    yield from (
        f"confirm {line.number} (against your answer)"
        for line in lines
        if line.item and line.item.disagreement and not line.is_decided
    )
    if can_stop(review.state):
        yield "stop (keep the sets found so far)"
    is_final = card.from_sources and card.proposed
    if review.proposer and review.proposer.source.kind == "model" and not is_final:
        yield "again"


def _explained(command: str, invitation: str) -> str:
    """A command that holds a variable's name follows one that has been explained already."""
    if quote(command.removeprefix("add ")) in invitation:
        return command
    return f"{command} ({invitation[0].lower()}{invitation[1:]})"


def _verdicts(card: Card, n: int) -> Iterator[str]:
    yield f"confirm {n} or all" if len(card.suggested) > 1 else f"confirm {n}"
    yield from (f"edit {n}", f"reject {n}", f"unsure {n}")
    if any(row.notes for row in card.rows):
        yield f"show {n}"


def _choices(card: Card, pending: Sequence[Line]) -> Iterator[str]:
    first = min(pending, key=lambda line: (GROUPS.index(line.group), line.rank))
    groups, n = {line.group for line in pending}, first.number
    yield from (f"in {n}", f"out {n}: REASON", f"unsure {n}")
    if "in" in groups and len(groups) > 1:
        yield "confirm in"
    if card.suggested:
        yield from ("confirm all", f"show {n}")
        if not (first.item and isinstance(first.item.row, QuotationRow)):
            yield f"edit {n}"
    else:
        yield from ("in NAME, NAME", "out rest", "show WORDS")


def _at_end(state: State) -> Iterator[str]:
    explained = {
        "sweep": f"sweep ({count(len(state.account.unscreened), 'variable')} never considered)",
        "censoring": "censoring (account for loss to follow-up)",
    }
    for offer in () if state.is_of_loss else describe_ending(state).offers:
        yield explained.get(offer, offer)
    if state.loss and not state.loss.asked:
        yield "censoring (see or change that search)"
    if state.result.sets[1:] and not state.is_of_loss:
        yield "main 2 (use that set)"
    if state.result.chain and not state.settings.audit:
        yield f"aside {state.result.chain[0].cause}"
    if state.account.inventory.labels or state.account.variables:
        yield "variables (why each is in or out)"
    yield "history (to change an answer)"
