"""Drawing up an amendment of the study, and saying what it would touch. Nothing is written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from ...cards.questions import ScreenQuestion
from ...cards.wording import count, listing, quote
from ...errors import InputError
from ...log.entries import Amend, Entry, Reviewer
from ...study.study import Column
from ..card import current_card
from ..coherence import check_timeline
from ..receipts import side_effects
from ..state import State
from .editions import amended

Part = TypeVar("Part")


@dataclass(frozen=True)
class Revision:
    """The new parts of a study. One that is empty stays as it is."""

    description: str = ""
    codebook: tuple[Column, ...] = ()
    files: tuple[str, ...] = ()
    """What they were read from, as the log names it."""
    stated: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """A study file's `before`, `after` and `notes`, of which an empty one is emptied."""

    def restated(self, state: State) -> dict[str, tuple[str, ...]]:
        return {key: new for key, new in self.stated.items() if new != getattr(state.study, key)}

    def changes(self, state: State) -> bool:
        study = state.study
        is_rewritten = self.description not in ("", study.description)
        return (
            is_rewritten or self.codebook not in ((), study.codebook) or bool(self.restated(state))
        )


@dataclass(frozen=True)
class Impact:
    changes: list[str]
    """A sentence for each part of the study that differs."""
    touches: list[str]
    """A sentence for each thing that follows."""


def draw_up(state: State, by: Reviewer, revision: Revision, reason: str) -> Amend:
    if by.kind == "draft":
        raise InputError("A draft cannot amend a study. Use confsel review.")
    if not revision.changes(state):
        raise InputError("The study has that description and codebook already.")
    if not reason.strip():
        raise InputError("Give a reason for the amendment: the log keeps it.")
    study = state.study
    event = Amend(
        by=by,
        reason=reason.strip(),
        description=_if_new(revision.description, study.description),
        codebook=_if_new(revision.codebook, study.codebook),
        files=revision.files,
    ).model_copy(update=revision.restated(state))
    if event.before or event.after:
        check_timeline(amended(study, event))
    return event.model_copy(update={"screen": _needs_screen(state, _after(state, event))})


def _if_new(given: Part, present: Part) -> Part | None:
    return given if given and given != present else None


def foretell(state: State, revision: Revision) -> Impact:
    """`state` is as a reviewer sees it: without a draft's verdicts."""
    event = draw_up(state, Reviewer(name="preview", kind="script"), revision, "preview")
    after = _after(state, event)
    clauses = after.history.amendments[-1].changes.describe()
    sentences = [f"{clause[0].upper()}{clause[1:]}." for clause in clauses]
    return Impact(sentences, list(_touches(state, after, event.screen)))


def _after(state: State, event: Amend) -> State:
    return State((*state.entries, Entry(len(state.entries) + 1, "", event)), drafts=False)


def _needs_screen(before: State, after: State) -> bool:
    """For columns that are new to the review, or for the rest of a screen that was under way."""
    card = current_card(before)
    if card and isinstance(card.question, ScreenQuestion) and card.question in before.history.cards:
        return True
    relabelled = {column.name for column in after.history.amendments[-1].changes.relabelled}
    passed_over = {*before.account.unscreened, *after.history.reopened_columns} - relabelled
    return not passed_over.issuperset(after.account.unscreened)


def _touches(before: State, after: State, screen: bool) -> Iterator[str]:
    due = after.account.rechecks
    by_reason: dict[str, list[str]] = {}
    for name, concept in due.items():
        by_reason.setdefault(concept.recheck, []).append(name)
    for why, names in by_reason.items():
        subject = quote(names[0]) if len(names) == 1 else f"Each of {listing(names)}"
        yield f"{subject} {why}, and will be asked about."
    if before.result.sets and not after.result.sets and any(c.is_lapsed for c in due.values()):
        yield "The set is not called sufficient while a member lacks its columns."
    yield from (effects := list(side_effects(before, after)))
    if screen and (unscreened := after.account.unscreened):
        yield f"{count(len(unscreened), 'variable')} with no standing answer will be screened."
    card = current_card(before)
    if card and any(row.pending for row in card.rows):
        yield "The proposals that you have not decided are withdrawn."
    if before.rulings:
        yield "Every other answer stands." if due or effects else "Every answer stands."
    if "description" in after.history.amendments[-1].changes.fields and before.rulings:
        yield "If the new description bears on an answer, change that answer yourself."
