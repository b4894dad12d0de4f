"""Proposals from a language model: which prompts a card takes, and how replies become rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from ..cards import rows
from ..cards.names import Speller, fold, respell
from ..cards.questions import CausesQuestion, FrameQuestion, MediatorsQuestion, VettingQuestion
from ..cards.rows import Proposed, Source
from ..cards.variables import Variable
from ..cards.wording import count, join, listing
from ..chat.calls import Chat, Ledger, Reply
from ..errors import InputError
from ..study.study import Study
from . import replies
from .base import Brief
from .matching import to_variable
from .prompting import MAX_COLUMNS, context, make_request, shortlist
from .voting import pool

MAX_SAMPLES = 4
"""With a second look and a codebook search, more would not fit in a card's ten requests."""


@dataclass(frozen=True)
class ModelProposer:
    """Each of `chats` answers a card of causes `samples` times. The first does all the rest."""

    chats: Sequence[Chat]
    samples: int = 1
    second_look: bool = True

    def __post_init__(self) -> None:
        if not 1 <= len(self.chats) * self.samples <= MAX_SAMPLES:
            raise InputError(f"Models times samples must be between 1 and {MAX_SAMPLES}.")

    @property
    def source(self) -> Source:
        return Source(kind="model", name=", ".join(chat.model for chat in self.chats))

    def disclosure(self, study: Study) -> str:
        sent = [f"the whole description ({count(len(study.description.split()), 'word')})"]
        if size := len(study.codebook):
            share = f"up to {MAX_COLUMNS} of " if size > MAX_COLUMNS else ""
            sent.append(f"the names and labels of {share}{count(size, 'codebook variable')}")
        what = join([*sent, "your answers and comments so far"])
        if (endpoint := self.chats[0].endpoint) == "paste":
            return (
                f"Nothing is sent. Each prompt, which you copy to {self.source.name}, holds {what}."
            )
        return f"Each card sends {what} to {self.source.name} at {endpoint}."

    def propose(self, brief: Brief, ledger: Ledger) -> list[Proposed]:
        session = _Session(self, brief, ledger)
        match question := brief.question:
            case FrameQuestion():
                return session.frame()
            case VettingQuestion():
                proposed = session.vetting()
            case CausesQuestion():
                proposed = session.causes(question)
            case MediatorsQuestion():
                proposed = session.mediators(question)
            case _:
                assert_never(question)
        return [respell(each, session.spell) for each in proposed]


class _Session:
    """The calls for one card."""

    def __init__(self, proposer: ModelProposer, brief: Brief, ledger: Ledger) -> None:
        self._proposer = proposer
        self._brief = brief
        self._ledger = ledger
        self._codebook = brief.study.codebook
        self.spell = Speller((brief.study.exposure, brief.study.outcome, *brief.variables))

    def _ask(
        self,
        prompt: str,
        reply: type[Reply],
        sample: int = 0,
        topics: Sequence[str] = (),
        **extra: object,
    ) -> Reply:
        chats = self._proposer.chats
        values = context(self._brief, shortlist(self._brief, topics), sample) | extra
        request = make_request(prompt, reply, sample, **values)
        return chats[sample % len(chats)].ask(request, self._ledger)

    def frame(self) -> list[Proposed]:
        study = self._brief.study
        stated = study.model_dump(include=set(replies.Frame.model_fields), exclude_defaults=True)
        reply = self._ask("frame", replies.Frame)
        return [Proposed(row=rows.FrameRow(**reply.model_dump() | stated))]

    def vetting(self) -> list[Proposed]:
        proposed = []
        for vetted in self._ask("vetting", replies.Vetting).variables:
            variable, notes = to_variable(vetted, self._codebook)
            variable = variable.model_copy(update={"measured": "yes"})  # The user has said so.
            row = rows.VettingRow(variable=variable, reason=vetted.why)
            proposed.append(Proposed(row=row, notes=tuple(notes)))
        return proposed

    def causes(self, question: CausesQuestion) -> list[Proposed]:
        if question.sweep:
            return self._sweep()
        samples = range(len(self._proposer.chats) * self._proposer.samples)
        answers = [self._ask("causes", replies.Causes, sample) for sample in samples]
        self._search_codebook([cause for answer in answers for cause in answer.causes])
        proposed = pool([self._answer(answer) for answer in answers])
        if any(answer.causes for answer in answers) or not self._proposer.second_look:
            return proposed
        return self._second_look(proposed[0], answers[0].nothing_further)

    def _sweep(self) -> list[Proposed]:
        answer = self._ask("sweep", replies.Causes)
        seen, total = len(shortlist(self._brief)), len(self._brief.unconsidered)
        note = f"The sweep covered {seen:,} of {count(total, 'variable')} not yet considered."
        return [_noted(proposed, note) for proposed in pool([self._answer(answer)])]

    def _second_look(self, nothing: Proposed, claim: str) -> list[Proposed]:
        look = self._ask("second_look", replies.SecondLook, claim=claim)
        self._search_codebook(look.missed)
        findings = pool([[self._cause(cause) for cause in look.missed]])
        for consequence in look.consequences:
            name = self.spell(consequence.name)
            known = self._brief.variables.get(name, Variable(name=name))
            after = known.model_copy(update={"timing": "after"})
            findings.append(Proposed(row=rows.VettingRow(variable=after, reason=consequence.why)))
        return [
            *(finding.model_copy(update={"second_look": True}) for finding in findings),
            _noted(nothing, f"The model's second look argued: {look.strongest_case}"),
        ]

    def _answer(self, answer: replies.Causes) -> list[Proposed]:
        nothing = Proposed(row=rows.NothingRow(reason=answer.nothing_further.strip()))
        return [self._cause(cause) for cause in answer.causes] or [nothing]

    def _cause(self, cause: replies.Cause) -> Proposed:
        variable, notes = to_variable(cause, self._codebook)
        given = getattr(self._brief.question, "given", ())
        effects = {self.spell(effect.on): effect.why for effect in cause.effects}
        if strangers := [name for name in effects if name not in given]:
            notes.append(f"The model also said that it affects {listing(strangers)}.")
        kept = tuple(rows.Effect(on=on, why=why) for on, why in effects.items() if on in given)
        return Proposed(row=rows.CauseRow(variable=variable, effects=kept), notes=tuple(notes))

    def _search_codebook(self, concepts: Sequence[replies.Concept]) -> None:
        """Look again, by name, for the concepts that were missing from a shortlist."""
        missing = [concept for concept in concepts if concept.measured != "yes"]
        if not missing or len(self._codebook) <= MAX_COLUMNS:
            return
        topics = [text for concept in missing for text in (concept.name, concept.meaning)]
        wanted = {concept.name: concept.meaning for concept in missing}
        answer = self._ask("match", replies.Matches, topics=topics, concepts=wanted)
        matches = {fold(match.name): match for match in answer.matches if match.columns}
        for concept in missing:
            if match := matches.get(fold(concept.name)):
                concept.measured, concept.columns = match.measured, match.columns

    def mediators(self, question: MediatorsQuestion) -> list[Proposed]:
        usable = self._brief.is_usable(question.cause)
        answer = self._ask("mediators", replies.Mediators, usable=usable)
        self._search_codebook([concept for route in answer.routes for concept in route.via])
        routes = [self._route(route) for route in answer.routes]
        blocked = {
            self.spell(row.toward)
            for row in (proposed.row for proposed in routes)
            if isinstance(row, rows.RouteRow) and all(v.measured == "yes" for v in row.via)
        }
        if usable or all(blocked.intersection(pair) for pair in question.pairs):
            return [*routes, Proposed(row=rows.NothingRow(reason=answer.no_others))]
        aside = rows.AsideRow(cause=question.cause, **answer.residual.model_dump())
        note = f"The model found no mediators that clear every pair: {answer.no_others}"
        return [Proposed(row=aside, notes=(note,))]

    def _route(self, route: replies.Route) -> Proposed:
        matched = [to_variable(concept, self._codebook) for concept in route.via]
        via = tuple(variable for variable, _ in matched)
        row = rows.RouteRow(toward=route.toward, via=via, reason=route.why)
        return Proposed(row=row, notes=tuple(note for _, notes in matched for note in notes))


def _noted(proposed: Proposed, note: str) -> Proposed:
    return proposed.model_copy(update={"notes": (*proposed.notes, note)})
