"""Proposals from a language model. Each module puts one kind of question, and reads the reply."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from ...cards import questions as q
from ...cards.names import respell
from ...cards.rows import Proposed, Source
from ...cards.wording import join
from ...chat.calls import Chat
from ...errors import InputError
from ...study.study import Study
from ..base import Brief, CardAccount
from ..disclosure import what_is_sent
from .another_outcome import propose_for_outcome
from .causes import propose_causes
from .evidence import propose_candidates, propose_support
from .frame import propose_frame
from .interview import Interview
from .measurement import propose_measurement
from .mediators import propose_mediators
from .members import propose_needs, propose_vetting
from .paging import describe_cost
from .plan import propose_plan
from .screen import propose_screen

MAX_SAMPLES = 4
"""With a second look and a codebook search, more would not fit in a card's ten requests."""


@dataclass(frozen=True)
class ModelProposer:
    """Each of `chats` is asked for causes `samples` times. The first does all the rest."""

    chats: Sequence[Chat]
    samples: int = 1
    second_look: bool = True

    def __post_init__(self) -> None:
        if not 1 <= len(self.chats) * self.samples <= MAX_SAMPLES:
            raise InputError(f"Models times samples must be between 1 and {MAX_SAMPLES}.")

    @property
    def source(self) -> Source:
        return Source(kind="model", name=", ".join(chat.model for chat in self.chats))

    @property
    def is_pasted(self) -> bool:
        return self.chats[0].endpoint == "paste"

    def disclosure(self, study: Study) -> str:
        what = join([*what_is_sent(study), "your answers and comments so far"])
        cost = describe_cost(study.codebook, len(self.chats) * self.samples)
        name, endpoint = self.source.name, self.chats[0].endpoint
        if self.is_pasted:
            return f"Nothing is sent. The prompts, which you copy to {name}, hold {what}.{cost}"
        return f"The review sends {what} to {name} at {endpoint}.{cost}"

    def warm_up(self) -> None:
        self.chats[0].warm_up()

    def propose(self, brief: Brief, ledger: CardAccount) -> list[Proposed]:  # noqa: C901 (one case for each kind)
        interview = Interview(self.chats, len(self.chats) * self.samples, brief, ledger)
        if brief.carried:
            # A script that pastes replies has none for a prompt that it never met.
            is_asked = brief.is_brief or not self.is_pasted
            return propose_for_outcome(interview) if is_asked else [*brief.carried]
        match question := brief.question:
            case q.FrameQuestion():
                return propose_frame(interview)
            case q.VettingQuestion():
                proposed = propose_vetting(interview)
            case q.MeasurementQuestion():
                proposed = propose_measurement(interview, question)
            case q.ScreenQuestion():
                proposed = propose_screen(interview)
            case q.CausesQuestion():
                proposed = propose_causes(interview, self.second_look)
            case q.MediatorsQuestion():
                proposed = propose_mediators(interview, [question])
            case q.UnmeasuredQuestion():
                proposed = propose_mediators(interview, question.parts)
            case q.TrimQuestion():
                proposed = propose_needs(interview, question)
            case q.PlanQuestion():
                proposed = propose_plan(interview)
            case q.QueriesQuestion() | q.SuggestedQuestion():
                return []
            case q.CandidatesQuestion():
                proposed = propose_candidates(interview)
            case q.EvidenceQuestion():
                proposed = propose_support(interview)
            case _:
                assert_never(question)
        return [respell(each, interview.spell) for each in proposed]
