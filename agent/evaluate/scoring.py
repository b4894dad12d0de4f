"""Running one case five ways: one prompt, an unreviewed draft, and three scripted reviews.

Each review starts from the draft's log, so no call is paid for twice, even after an interruption.
"""

import hashlib
import shutil
import statistics
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import BaseModel

from confsel.prompts import wording_hash

from ..cards.questions import CausesQuestion
from ..chat.calls import Call
from ..log.naming import log_stem
from ..proposers.base import Known
from ..proposers.choice import ModelChoice, choose_proposer
from ..proposers.model import ModelProposer
from ..proposers.model.prompting import make_request
from ..review.doubts import MOST_QUESTIONS, open_questions
from ..review.draft import DRAFTER, run_draft
from ..review.history import Ruling
from ..review.ledger import Budget, CardLedger, tokens_of
from ..review.opening import open_review
from ..review.review import Review
from ..review.state import State
from ..study.shortlist import index_of
from .case import Case, Judgement
from .judging import JUDGE, SETTLER, judge_rows, settle_doubts
from .truthful import TRUTHFUL, Truth, review_truthfully

_REVIEWERS = {
    "doubts_settled": (SETTLER, settle_doubts),
    "rows_judged": (JUDGE, judge_rows),
    "reviewed": (TRUTHFUL, review_truthfully),
}
WAYS = ("baseline", "draft", *_REVIEWERS)


class BaselineReply(BaseModel):
    reason: str
    confounders: list[str]


@dataclass(frozen=True)
class Score:
    """One way of choosing a set, on one diagram."""

    found: Judgement
    calls: int
    tokens: int
    false_nothing_further: int = 0
    corrections: int = 0
    doubts: int = 0
    after_questions: tuple[Judgement, ...] = ()
    """Of a draft: its set once 0, 1, 2 and 3 of its ranked questions have been answered."""


def score_case(
    case: Case, folder: Path, choice: ModelChoice, budget: Budget, progress: Callable[[str], object]
) -> dict[str, Score]:
    """The score of each of `WAYS`. Raises ModelError."""
    stem = f"{log_stem(case.name)}-{_fingerprint(case, choice)}"
    log = folder / f"{stem}.confsel.jsonl"
    proposer = choose_proposer(case.study, choice)
    with open_review(log, case.study, None, DRAFTER, proposer, budget) as review:
        progress("one prompt")
        listed = _ask_baseline(case, review)
        run_draft(review, on_card=lambda card: progress(f"draft, card {card.number}"))
        draft = review.state
    baseline = [call for call in draft.calls if call.prompt == "baseline"]
    false = sum(
        ruling.row.kind == "nothing"
        and isinstance(ruling.question, CausesQuestion)
        and bool(Truth(case, draft).open_causes(ruling.question))
        for ruling in draft.rulings
    )
    scores = {
        "baseline": Score(case.judge(listed), *_cost(baseline)),
        "draft": Score(
            _judge(case, draft),
            *_cost(_used(draft)),
            false_nothing_further=false,
            doubts=len(draft.account.doubtful),
            after_questions=tuple(_judge(case, draft, n) for n in range(MOST_QUESTIONS + 1)),
        ),
    }
    for way, (by, answer) in _REVIEWERS.items():
        progress(f"review by the {by.name}")
        if not (own := folder / f"{stem}-{way}.confsel.jsonl").exists():
            shutil.copy(log, own)
        with open_review(own, case.study, None, by, proposer, budget) as review:
            answer(case, review)
            state = review.state
        corrections = sum(map(_is_correction, state.rulings))
        scores[way] = Score(_judge(case, state), *_cost(_used(state)), corrections=corrections)
    return scores


def _is_correction(ruling: Ruling) -> bool:
    """Not so for settling a doubt on the side where the row already was."""
    if ruling.row.kind == "screened" and ruling.source:
        return "role" in ruling.changed
    return ruling.action != "confirm" and ruling.row.kind != "nothing"


def _fingerprint(case: Case, choice: ModelChoice) -> str:
    """Another study, diagram, model or wording is another run, and gets another log."""
    parts = (case.study.model_dump_json(), sorted(case.dag.graph.edges), sorted(case.dag.hidden))
    asked = (choice.model, choice.samples, choice.second_look, wording_hash())
    return hashlib.sha256(repr((parts, asked)).encode()).hexdigest()[:8]


def _ask_baseline(case: Case, review: Review) -> list[str]:
    assert isinstance(review.proposer, ModelProposer)
    columns = case.study.codebook
    request = make_request(
        "baseline",
        BaselineReply,
        study=case.study,
        known=Known(),
        codebook=[[column.name, column.label] for column in columns],
        codebook_size=len(columns),
        left_out={},
    )
    reply = review.proposer.chats[0].ask(request, CardLedger(review.account, ahead=False))
    return [column.name for column in map(index_of(columns).find, reply.confounders) if column]


def _judge(case: Case, state: State, answered: int = 0) -> Judgement:
    """A search that found no set is judged by its working set, and is never sufficient.

    Its first questions are `answered` from the diagram, and nothing else is asked again.
    """
    members = Truth(case, state).nodes(state.result.working_set)
    asked = {column for doubt in open_questions(state)[:answered] for column in doubt.columns}
    found = case.judge(members - asked | asked - case.unusable)
    return replace(found, sufficient=found.sufficient and bool(state.result.sets))


def _used(state: State) -> list[Call]:
    """The calls behind the cards that were answered, whichever run paid for them."""
    seqs = {
        seq
        for entry in state.entries
        if entry.event.kind == "proposal" and entry.event.question in state.history.cards
        for seq in entry.event.calls
    }
    return [e.event.call for e in state.entries if e.seq in seqs and e.event.kind == "call"]


def _cost(calls: Sequence[Call]) -> tuple[int, int]:
    return len(calls), tokens_of(calls)


def total(scores: Iterable[Score]) -> dict[str, float]:
    scores = list(scores)
    return {
        "diagrams": len(scores),
        "sufficient": sum(score.found.sufficient for score in scores),
        "missed": sum(len(score.found.missed) for score in scores),
        "harmful": sum(len(score.found.harmful) for score in scores),
        "size": sum(len(score.found.members) for score in scores),
        "needless": sum(len(score.found.needless) for score in scores),
        "false_nothing_further": sum(score.false_nothing_further for score in scores),
        "corrections": sum(score.corrections for score in scores),
        "doubts": sum(score.doubts for score in scores),
        "calls": sum(score.calls for score in scores),
        "median_calls": statistics.median([score.calls for score in scores] or [0]),
        "tokens": sum(score.tokens for score in scores),
    }
