"""The log retold in full: every question, proposal and verdict, and every later change."""

from collections import defaultdict
from collections.abc import Iterator

from ..cards import wording
from ..cards.questions import Question
from ..cards.rows import Proposed, Row, Source
from ..log.entries import Decision, Entry, Opinion, Proposal, Rename, Settings, Steer, Undo, Verdict
from ..review import kinds
from ..review.state import State
from .credit import ACTIONS, UNVERIFIED, cites, said
from .model import Change, Decided, Exchange, Line, Quote, SecondOpinion, Standing


def list_exchanges(state: State) -> list[Exchange]:
    """In the order in which the questions first appear in the log."""
    texts: dict[Question, str] = {}
    comments: dict[Question, list[str]] = defaultdict(list)
    lines: dict[str, tuple[Question, Quote | None, tuple[str, ...]]] = {}
    decisions: dict[str, list[Decided]] = defaultdict(list)
    in_force = {entry.seq for entry in state.history.actions}
    for entry in state.entries:
        match event := entry.event:
            case Proposal(question=question, source=source):
                offer = state.history.offers.get(f"{entry.seq}.1")
                respelt = offer.question if offer else question
                texts.setdefault(question, kinds.ask(respelt, *state.ends))
                comments[question] += [event.comment] if event.comment else []
                for index, each in enumerate(event.rows, 1):
                    proposal = said(_spell_out(state, each.row, question), source)
                    lines[f"{entry.seq}.{index}"] = question, proposal, _notes(each, source)
            case Verdict(question=question):
                texts[question] = event.shown
                for index, decision in enumerate(event.decisions, 1):
                    row_id = decision.row_id or f"{entry.seq}.{index}"
                    lines.setdefault(row_id, (question, None, ()))
                    decided = _decided(state, entry, decision, row_id, entry.seq in in_force)
                    decisions[row_id].append(decided)
    cards: dict[Question, list[Line]] = defaultdict(list)
    for row_id, (question, offered, notes) in lines.items():
        line = Line(row=row_id, proposal=offered, notes=notes, decisions=(*decisions[row_id],))
        cards[question].append(line)
    return [
        Exchange(question=text, comments=(*comments[question],), lines=(*cards[question],))
        for question, text in texts.items()
        if cards[question] or comments[question]
    ]


def _spell_out(state: State, row: Row, question: Question) -> str:
    details = (f"{label}: {text}" for label, text in wording.details(row, state.designing))
    parts = (part.strip() for part in (kinds.headline(row, question), *details))
    return " ".join(part if part.endswith((".", "?", "!")) else f"{part}." for part in parts)


def _notes(proposed: Proposed, source: Source) -> tuple[str, ...]:
    notes = ["Raised by the second look."] * proposed.second_look
    notes += ["Given by {} of {} samples.".format(*proposed.votes)] if proposed.votes else []
    for note in proposed.notes:  # These can relay a model's words.
        notes.append(f"{note} [{UNVERIFIED}]" if cites(said(note, source)) else note)
    return tuple(notes)


def _decided(
    state: State, entry: Entry, decision: Decision, row_id: str, in_force: bool
) -> Decided:
    verdict = entry.event
    assert isinstance(verdict, Verdict)
    answer, text = None, _spell_out(state, decision.row, verdict.question)
    if decision.row_id is None or decision.action in ("edit", "merge"):
        offer = state.history.offers.get(row_id)
        answer = said(text, offer.source, verdict.by) if offer else said(text, verdict.by)
    withdrawn: Standing = "draft dropped" if verdict.by.kind == "draft" else "undone"
    stands = in_force and state.history.rulings[row_id].seq == entry.seq
    return Decided(
        entry=entry.seq,
        time=entry.time,
        by=verdict.by,
        action=decision.action,
        answer=answer,
        changed=decision.changed,
        reason=decision.reason,
        together=len(verdict.decisions) > 1,
        amendment=verdict.amendment,
        standing="stands" if stands else "replaced" if in_force else withdrawn,
    )


def list_changes(state: State) -> Iterator[Change]:
    in_force = {entry.seq for entry in state.history.actions}
    for entry in state.entries:
        reason = ""
        match event := entry.event:
            case Verdict() if event.amendment:
                text, reason = " ".join(_amended(event)), event.amendment
            case Undo():
                text = f"{'Undid' if event.kind == 'undo' else 'Restored'} entry {event.target}."
            case Rename():
                text = f"Renamed {wording.quote(event.old)} to {wording.quote(event.new)}."
            case Steer():
                text = f"Set the search to: {_describe(event.settings)}."
            case _:
                continue
        if entry.seq not in in_force and not isinstance(event, Undo):
            text += " (Since undone.)"
        kind = "amendment" if isinstance(event, Verdict) else event.kind
        yield Change(
            entry=entry.seq, time=entry.time, by=event.by, kind=kind, text=text, reason=reason
        )


def _amended(verdict: Verdict) -> Iterator[str]:
    for decision in verdict.decisions:
        subject = kinds.headline(decision.row, verdict.question)
        yield f"{ACTIONS[decision.action].capitalize()} row {decision.row_id} ({subject})."


def _describe(settings: Settings) -> str:
    goals = {"first": "find a set", "minimal": "find a minimal set", "all": "find all minimal sets"}
    parts = {
        "audit the required set" if settings.audit else goals[settings.find]: True,
        f"require {wording.listing(settings.required)}": settings.required,
        f"rule out {wording.listing(settings.forbidden)}": settings.forbidden,
        f"cut beside the {settings.side}": settings.side,
        f"ask next about {wording.listing(settings.focus or ())}": settings.focus,
        f"stop at {wording.count(settings.max_sets, 'set')}": settings.find == "all",
        "sweep the codebook": settings.sweep,
    }
    return "; ".join(text for text, applies in parts.items() if applies)


def list_opinions(state: State) -> Iterator[SecondOpinion]:
    current = {entry.seq for ruling in state.rulings for entry, _ in state.opinions(ruling)}
    for entry in state.history.opinions:
        if isinstance(event := entry.event, Opinion):
            ruling = state.history.rulings.get(event.row_id)
            yield SecondOpinion(
                entry=entry.seq,
                time=entry.time,
                by=event.by,
                row=event.row_id,
                subject=kinds.headline(ruling.row, ruling.question) if ruling else "",
                agrees=event.agrees,
                comment=event.comment,
                current=entry.seq in current,
            )
