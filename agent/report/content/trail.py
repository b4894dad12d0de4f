"""The log retold in full: every question, proposal and verdict, and every later change."""

from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import starmap

from ...cards import wording
from ...cards.people import Party
from ...cards.questions import Question
from ...cards.rows import Proposed, Row, Source
from ...log.entries import (
    Amend,
    Decision,
    Entry,
    Opinion,
    Proposal,
    Rename,
    Settings,
    Steer,
    Undo,
    Verdict,
)
from ...review.state import State
from ...review.superseded import all_superseded
from ...review.views import headline, view_of
from .credit import ACTIONS, UNVERIFIED, Credits, cites, said
from .records import Change, ChangeKind, Decided, Exchange, Line, Quote, SecondOpinion, Standing

Action = Verdict | Undo | Rename | Steer | Amend

_COMPUTED = "as computed"
"""Marks a detail that confsel worked out, and that is therefore nobody's quotation."""


def list_exchanges(state: State, credits: Credits) -> list[Exchange]:
    """In the order in which the questions first appear in the log."""
    texts: dict[Question, str] = {}
    comments: dict[Question, list[str]] = defaultdict(list)
    lines: dict[str, tuple[Question, Quote | None, tuple[str, ...]]] = {}
    decisions: dict[str, list[Decided]] = defaultdict(list)
    teller = _Teller(state, credits)
    lost = all_superseded(state)
    for entry in state.entries:
        match event := entry.event:
            case Proposal(question=question):
                search = state.holding(f"{entry.seq}.1")
                offer = search.history.offers.get(f"{entry.seq}.1")
                respelt = offer.question if offer else question
                texts.setdefault(question, view_of(respelt).ask(*search.ends))
                comments[question] += [event.comment] if event.comment else []
                for index, each in enumerate(event.rows, 1):
                    row_id, source = f"{entry.seq}.{index}", state.history.source_of(event, each)
                    proposal = teller.tell(row_id, each.row, question, source)
                    lines[row_id] = question, proposal, _notes(each, source)
            case Verdict(question=question):
                texts[question] = event.shown
                for row_id, decision in event.by_row(entry.seq):
                    lines.setdefault(row_id, (question, None, ()))
                    answer = None
                    if decision.row_id is None or decision.action in ("edit", "merge"):
                        answer = teller.tell(row_id, decision.row, question, event.by)
                    standing = _standing(state, event, entry.seq, row_id, lost)
                    decisions[row_id].append(_decided(entry, event, decision, answer, standing))
    cards: dict[Question, list[Line]] = defaultdict(list)
    for row_id, (question, offered, notes) in lines.items():
        line = Line(row=row_id, proposal=offered, notes=notes, decisions=(*decisions[row_id],))
        cards[question].append(line)
    return [
        Exchange(question=text, comments=(*comments[question],), lines=(*cards[question],))
        for question, text in texts.items()
        if cards[question] or comments[question]
    ]


class _Teller:
    """Spells out each version of a row, under its first author and whoever changed it to that."""

    def __init__(self, state: State, credits: Credits) -> None:
        self._state, self._credits = state, credits
        self._authors: dict[str, Party] = {}
        self._versions: dict[tuple[str, str], Quote] = {}

    def tell(self, row_id: str, row: Row, question: Question, by: Party) -> Quote:
        author = self._authors.setdefault(row_id, by)
        parts = [headline(row, question).strip()]
        stated = (each for each in row.details(self._state.designing) if _COMPUTED not in each[0])
        search = self._state.holding(row_id)
        for label, words in starmap(search.worded_detail, stated):
            parts.append(f"{label}: {self._credits.own_words(row_id, words, author)}".strip())
        text = " ".join(part if part.endswith((".", "?", "!")) else f"{part}." for part in parts)
        editor = None if isinstance(by, Source) or by == author else by
        return self._versions.setdefault((row_id, text), said(text, author, editor))


def _notes(proposed: Proposed, source: Source) -> tuple[str, ...]:
    notes = ["Raised by the second look."] if proposed.second_look else []
    notes += [proposed.differs] if proposed.differs else []
    notes += ["Given by {} of {} samples.".format(*proposed.votes)] if proposed.votes else []
    for note in proposed.notes:  # These can relay a model's words.
        notes.append(f"{note} [{UNVERIFIED}]" if cites(said(note, source)) else note)
    return tuple(notes)


def _standing(
    state: State, verdict: Verdict, seq: int, row_id: str, lost: Container[str]
) -> Standing:
    if (ruling := state.holding(row_id).history.rulings.get(row_id)) and ruling.seq == seq:
        return "replaced" if row_id in lost else "stands"
    if any(entry.seq == seq for entry in state.history.actions):
        return "replaced"
    return "draft dropped" if verdict.by.kind == "draft" else "undone"


def _decided(
    entry: Entry, verdict: Verdict, decision: Decision, answer: Quote | None, standing: Standing
) -> Decided:
    return Decided(
        entry=entry.seq,
        time=entry.time,
        by=verdict.by,
        action=decision.action,
        answer=answer,
        changed=decision.changed,
        reason=decision.reason,
        together=len(verdict.decisions) > 1 and not decision.singly,
        amendment=verdict.amendment,
        standing=standing,
    )


def list_changes(state: State) -> Iterator[Change]:
    in_force = {entry.seq for entry in state.history.actions}
    for entry in state.entries:
        if not isinstance(event := entry.event, Action):
            continue
        is_undone = entry.seq not in in_force and not isinstance(event, Undo)
        for kind, text, reason in _changes_by(state, entry.seq, event):
            text += " (Since undone.)" if is_undone else ""
            yield Change(
                entry=entry.seq, time=entry.time, by=event.by, kind=kind, text=text, reason=reason
            )


def _changes_by(state: State, seq: int, event: Action) -> Iterator[tuple[ChangeKind, str, str]]:
    """Each with its kind, its text and its reason."""
    match event:
        case Verdict():
            if event.amendment:
                yield "amendment", " ".join(_amended(seq, event)), event.amendment
            yield from (("rename", _renamed(old, new), "") for old, new in event.renames)
        case Amend():
            yield "amendment", _study_amended(state, seq, event), event.reason
        case Undo():
            verb = "Undid" if event.kind == "undo" else "Restored"
            yield event.kind, f"{verb} entry {event.target}.", ""
        case Rename():
            yield "rename", _renamed(event.old, event.new), ""
        case Steer():
            yield "steer", f"Set the search to: {_describe(event.settings)}.", ""


def _study_amended(state: State, seq: int, event: Amend) -> str:
    """What differed is known only of an amendment that stands."""
    for amendment in state.history.amendments:
        if amendment.seq == seq:
            return f"Amended the study: {'; '.join(amendment.changes.describe())}."
    parts = (part for part in ("description", "codebook") if getattr(event, part))
    return f"Amended the study's {wording.join(parts)}."


def _renamed(old: str, new: str) -> str:
    return f"Renamed {wording.quote(old)} to {wording.quote(new)}."


def _amended(seq: int, verdict: Verdict) -> Iterator[str]:
    for row_id, decision in verdict.by_row(seq):
        subject = headline(decision.row, verdict.question)
        yield f"{ACTIONS[decision.action].capitalize()} row {row_id} ({subject})."


def _describe(settings: Settings) -> str:
    goals = {"first": "find a set", "minimal": "find a minimal set", "all": "find all minimal sets"}
    parts = {
        "audit the required set" if settings.audit else goals[settings.find]: True,
        f"require {wording.listing(settings.required)}": settings.required,
        f"hold {wording.listing(settings.restricted)} fixed by design": settings.restricted,
        f"account for loss to follow-up ({wording.quote(settings.censoring)})": settings.censoring,
        f"rule out {wording.listing(settings.forbidden)}": settings.forbidden,
        f"cut beside the {settings.side}": settings.side,
        f"ask next about {wording.listing(settings.focus or ())}": settings.focus,
        f"stop at {wording.count(settings.max_sets, 'set')}": settings.find == "all",
        f"keep {wording.roster(settings.main or ())} as the main set": settings.main is not None,
        "look no further": settings.stopped,
        "sweep the codebook": settings.sweep,
        "screen the variables that are left": settings.screens > 1,
        "ask for the study's frame": "frame" in settings.wanted,
        "ask for the timeline": "timeline" in settings.wanted,
        "ask for the analysis plan": "plan" in settings.wanted,
        "attach references": "evidence" in settings.wanted,
    }
    return "; ".join(text for text, applies in parts.items() if applies)


def list_opinions(state: State) -> Iterator[SecondOpinion]:
    current = {
        entry.seq for ruling in state.all_rulings for entry, _ in state.history.opinions_of(ruling)
    }
    for entry in state.history.opinions:
        if isinstance(event := entry.event, Opinion):
            ruling = state.holding(event.row_id).history.rulings.get(event.row_id)
            yield SecondOpinion(
                entry=entry.seq,
                time=entry.time,
                by=event.by,
                row=event.row_id,
                subject=headline(ruling.row, ruling.question) if ruling else "",
                agrees=event.agrees,
                comment=event.comment,
                current=entry.seq in current,
            )
