"""The shapes of a model's replies. What each field means is said in the prompts."""

from collections.abc import Collection, Sequence
from typing import Annotated, Literal, Self, TypeVar

from pydantic import AfterValidator, BaseModel, Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from ...cards.evidence import Bearing
from ...cards.rows import Direction, Need, Strength
from ...cards.variables import Timing

T = TypeVar("T")


def _said(text: str) -> str:
    if not text.strip():
        raise ValueError("must not be empty")
    return text.strip()


def _some(items: list[T]) -> list[T]:
    if not items:
        raise ValueError("must not be empty")
    return items


Text = Annotated[str, AfterValidator(_said)]


def require_all(field: str, asked: Sequence[str], answered: Collection[str]) -> None:
    if skipped := [name for name in asked if name not in answered]:
        raise ValueError(f"{field} has no entry for {skipped}")


class DesignWarning(BaseModel):
    title: Text
    why: Text


class Criterion(BaseModel):
    name: Text
    why: Text
    settled: Literal["before", "after"]


class Frame(BaseModel):
    exposure: Text
    outcome: Text
    population: str
    time_zero: str
    exposure_short: str = ""
    outcome_short: str = ""
    comparator: str = ""
    effect_measure: str = ""
    reason: Text
    warnings: list[DesignWarning] = []
    selection: list[Criterion] = []
    case_control: bool = False
    matched_on: list[Text] = []


class Dated(BaseModel):
    group: Text
    why: Text
    when: Literal["before", "same", "after", "mixed"]


class Secondary(BaseModel):
    name: Text
    short: str = ""
    effect_measure: str = ""


class Listed(BaseModel):
    words: Text
    columns: list[str] = []


class WholeFrame(Frame):
    secondary_outcomes: list[Secondary] = []
    listed_covariates: list[Listed] = []


class DatedFrame(WholeFrame):
    timeline: list[Dated] = []


class Match(BaseModel):
    name: Text
    measured: Literal["yes", "proxy", "no"]
    columns: list[str]


class Matches(BaseModel):
    matches: list[Match]


class Effect(BaseModel):
    on: Text
    why: Text


class Concept(Match):
    meaning: str
    timing: Timing


class Cause(Concept):
    effects: list[Effect]


class Weighed(Cause):
    strength: Strength = "unknown"


class Close(BaseModel):
    name: Text
    affects: list[str]
    why: Text


class Causes(BaseModel):
    causes: list[Weighed]
    closest: list[Close] = []
    nothing_further: str

    @model_validator(mode="after")
    def _is_reasoned(self) -> Self:
        if not (self.causes or self.nothing_further.strip()):
            raise ValueError("causes and nothing_further must not both be empty")
        return self


class Consequence(BaseModel):
    name: Text
    why: Text


class SecondLook(BaseModel):
    strongest_case: Text
    missed: list[Weighed]
    consequences: list[Consequence]


class Route(BaseModel):
    toward: Text
    via: list[Concept]
    why: Text


class Residual(BaseModel):
    strength: Strength
    direction: Direction
    proxy: str
    proxies: list[Concept] = []
    reason: Text


class Blocking(BaseModel):
    cause: Text
    routes: list[Route]
    no_others: Text
    residual: Residual


class Blockings(BaseModel):
    causes: list[Blocking]


class Vetted(Concept):
    why: Text


class Vetting(BaseModel):
    variables: list[Vetted]


class Member(BaseModel):
    name: Text
    why: Text
    need: Need


class Needs(BaseModel):
    members: list[Member]


class Imagined(BaseModel):
    name: Text
    meaning: str


class Listing(BaseModel):
    records: Annotated[list[Imagined], AfterValidator(_some)]


class Group(BaseModel):
    name: Text
    columns: list[str]


class Sorted(Group):
    why: Text
    verdict: Literal["keep", "after", "unrelated"]


class Triage(BaseModel):
    groups: Annotated[list[Sorted], AfterValidator(_some)]


class Judged(Group):
    # Each reason comes before its judgement, so that the model reasons first.
    meaning: str
    kind: Literal["exposure", "outcome", "identifier", "covered", "other"]
    why_order: str
    chance: Annotated[int, Field(ge=0, le=100)] | SkipJsonSchema[None]
    order: SkipJsonSchema[
        Literal["before", "probably_before", "probably_after", "after"] | None
    ] = None
    """What was asked for in place of the chance. A script that pastes replies may still give it."""
    question: str = ""
    case_yes: str = ""
    case_no: str = ""
    why_exposure: str
    on_exposure: Literal["likely", "possible", "no"]
    why_outcome: str
    on_outcome: Literal["likely", "possible", "no"]

    @model_validator(mode="before")
    @classmethod
    def _may_give_order(cls, said: object) -> object:
        return {"chance": None} | said if isinstance(said, dict) else said

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if self.chance is None and self.order is None:
            raise ValueError("chance must be a whole number from 0 to 100")
        return self


class Subgroup(BaseModel):
    column: Text
    why: Text


class Restriction(Subgroup):
    keep: list[Text]


class Screen(BaseModel):
    variables: Annotated[list[Judged], AfterValidator(_some)]
    spare: list[str] = []
    restrictions: list[Restriction] = []
    subgroups: list[Subgroup] = []
    follow_up: list[str] = []


class Suspect(BaseModel):
    name: Text
    why: Text
    verdict: Literal["recorded", "immaterial", "unmeasured"]


class Outside(BaseModel):
    suspects: list[Suspect]
    outside: list[Cause]

    @model_validator(mode="after")
    def _names_the_unmeasured(self) -> Self:
        if not self.outside and any(each.verdict == "unmeasured" for each in self.suspects):
            raise ValueError("a suspect that is unmeasured must be named in outside")
        return self


class WholeScreen(Outside, Screen):
    pass


class OnOutcome(BaseModel):
    name: Text
    why_outcome: Text
    on_outcome: Literal["likely", "possible", "no"]


class Remaining(BaseModel):
    cause: Text
    why_outcome: Text
    reason: Text
    strength: Strength
    direction: Direction


class Rejudged(BaseModel):
    outcome_columns: list[str] = []
    follow_up: list[str] = []
    variables: list[OnOutcome] = []
    causes: list[Remaining] = []


class Addition(Group):
    why: Text


class Control(Addition):
    of: Literal["outcome", "exposure"]


class Plan(BaseModel):
    controls: list[Control]
    precision: list[Addition]


class Quoted(BaseModel):
    source: str
    sentence: str


class Candidate(Concept):
    quotations: list[Quoted]
    why_exposure: Text
    why_outcome: Text


class Candidates(BaseModel):
    candidates: list[Candidate]


class Finding(BaseModel):
    # The sentence comes before what it is said to show.
    name: Text
    source: str
    sentence: str
    bearing: Bearing
    on: str


class Support(BaseModel):
    findings: list[Finding]
