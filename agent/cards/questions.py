"""A card's question, as logged. Names are sorted, so the same question is always equal."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from ..record import Record
from .fields import NAME

Sorted = Annotated[tuple[str, ...], NAME, AfterValidator(lambda names: tuple(sorted(set(names))))]
Pairs = Annotated[tuple[Sorted, ...], NAME, AfterValidator(lambda pairs: tuple(sorted(pairs)))]


class FrameQuestion(Record):
    """The study's card: what is studied, its timeline, its limitations and notes on it."""

    kind: Literal["frame"] = "frame"


class VettingQuestion(Record):
    """Does the exposure or outcome affect any of `names`, which the user put in the set?"""

    kind: Literal["vetting"] = "vetting"
    names: Sorted
    given: Sorted


class MeasurementQuestion(Record):
    """What measures each of `names`, since the amendment at entry `amendment`?"""

    kind: Literal["measurement"] = "measurement"
    names: Sorted
    amendment: int


CARRIED_ROUND = 0
"""The screen of what carries over from an earlier review. It comes before the first."""
SWEPT_ROUND = -1
"""The screen that a sweep of format 1 is read as."""


class ScreenQuestion(Record):
    """What is the role of each variable that no row has considered, with `given` fixed?"""

    kind: Literal["screen"] = "screen"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]
    given: Sorted
    round: int
    """Counts the screens of one review, from 1."""


class CausesQuestion(Record):
    """What affects one of `left` (the exposure's side) and one of `right`, with `given` fixed?"""

    kind: Literal["causes"] = "causes"
    left: Sorted
    right: Sorted
    given: Sorted
    ignoring: Sorted = ()
    sweep: bool = False
    """Set only by format 1, whose sweep is read as a screen."""

    def pairs(self, among: set[str] | None = None) -> list[frozenset[str]]:
        """The pairs asked about, or those of them that lie within `among`."""
        pairs = (frozenset((a, b)) for a in self.left for b in self.right)
        return [pair for pair in pairs if among is None or pair <= among]


class MediatorsQuestion(Record):
    """Which measured variables carry all the effect of `cause` on one of each of `pairs`?"""

    kind: Literal["mediators"] = "mediators"
    cause: Annotated[str, NAME]
    pairs: Pairs
    given: Sorted

    @property
    def targets(self) -> tuple[str, ...]:
        return tuple(sorted({name for pair in self.pairs for name in pair}))


class UnmeasuredQuestion(Record):
    """The mediators of several causes that cannot be adjusted for."""

    kind: Literal["unmeasured"] = "unmeasured"
    parts: Annotated[
        tuple[MediatorsQuestion, ...],
        AfterValidator(lambda parts: tuple(sorted(parts, key=lambda part: part.cause))),
    ]


class TrimQuestion(Record):
    """Does each of `names` affect both exposure and outcome, with the rest of `given` fixed?"""

    kind: Literal["trim"] = "trim"
    names: Sorted
    given: Sorted


class PlanQuestion(Record):
    """How will the estimate be tested against the confounding that remains?"""

    kind: Literal["plan"] = "plan"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]


class QueriesQuestion(Record):
    """May Europe PMC be searched, for the sources listed at entry `sources`?"""

    kind: Literal["queries"] = "queries"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]
    sources: int


class CandidatesQuestion(Record):
    """Which of the things that earlier studies adjusted for are common causes here?"""

    kind: Literal["candidates"] = "candidates"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]


class SuggestedQuestion(Record):
    """Which of the variables that co-authors have suggested are common causes?"""

    kind: Literal["suggested"] = "suggested"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]


class EvidenceQuestion(Record):
    """Which sources bear on the variables that are in?"""

    kind: Literal["evidence"] = "evidence"
    exposure: Annotated[str, NAME]
    outcome: Annotated[str, NAME]


Question = Annotated[
    FrameQuestion
    | VettingQuestion
    | MeasurementQuestion
    | ScreenQuestion
    | CausesQuestion
    | MediatorsQuestion
    | UnmeasuredQuestion
    | TrimQuestion
    | PlanQuestion
    | QueriesQuestion
    | CandidatesQuestion
    | SuggestedQuestion
    | EvidenceQuestion,
    Field(discriminator="kind"),
]


FromSources = QueriesQuestion | CandidatesQuestion | EvidenceQuestion
"""These are about the literature, so the librarian fetches their rows."""
Skippable = ScreenQuestion | TrimQuestion | PlanQuestion | FromSources
"""The engine does not ask for these. Their rows can be left, and decided at any later time."""
Volunteered = CandidatesQuestion | SuggestedQuestion
"""These take a cause at any time, with whatever was then held fixed."""

Lasting = Skippable | FrameQuestion | SuggestedQuestion
"""These take new answers at any later time, with no reason asked for."""


def is_about(question: Question, ends: tuple[str, str]) -> bool:
    """Not so for a question from before the exposure or outcome was changed."""
    match question:
        case ScreenQuestion():
            return (question.exposure, question.outcome) == ends
        case CandidatesQuestion() | SuggestedQuestion():
            return {question.exposure, question.outcome} == set(ends)
        case UnmeasuredQuestion():
            return all(is_about(part, ends) for part in question.parts)
        case VettingQuestion() | CausesQuestion() | MediatorsQuestion() | TrimQuestion():
            return all(end in question.given for end in ends)
    return True


def causes_to_block(question: Question) -> dict[str, MediatorsQuestion]:
    """Each cause whose mediators `question` asks for, with the part that is about it."""
    parts = question.parts if isinstance(question, UnmeasuredQuestion) else (question,)
    return {part.cause: part for part in parts if isinstance(part, MediatorsQuestion)}


def cause_of(question: Question, row: Record) -> str:
    """The cause that `row` blocks, sets aside or leaves open, if it is about one."""
    if isinstance(question, UnmeasuredQuestion | ScreenQuestion):
        return str(getattr(row, "cause", ""))
    return question.cause if isinstance(question, MediatorsQuestion) else ""


def as_cut(question: Question) -> CausesQuestion | None:
    """The cut that a cause on this card must cross. None if the card takes no causes."""
    match question:
        case CausesQuestion():
            return question
        case ScreenQuestion(exposure=exposure, outcome=outcome, given=given):
            left = (exposure, *(name for name in given if name != outcome))
            return CausesQuestion(left=left, right=(outcome,), given=given)
        case CandidatesQuestion() | SuggestedQuestion():
            exposure, outcome = question.exposure, question.outcome
            return CausesQuestion(left=(exposure,), right=(outcome,), given=(exposure, outcome))
    return None
