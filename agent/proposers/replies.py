"""The shapes of a model's replies. What each field means is said in the prompts."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, model_validator

from ..cards.rows import Direction, Strength
from ..cards.variables import Timing


def _said(text: str) -> str:
    if not text.strip():
        raise ValueError("must not be empty")
    return text.strip()


Text = Annotated[str, AfterValidator(_said)]


class Frame(BaseModel):
    exposure: Text
    outcome: Text
    population: str
    time_zero: str
    reason: Text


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


class Causes(BaseModel):
    causes: list[Cause]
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
    missed: list[Cause]
    consequences: list[Consequence]


class Route(BaseModel):
    toward: Text
    via: list[Concept]
    why: Text


class Residual(BaseModel):
    strength: Strength
    direction: Direction
    proxy: str
    reason: Text


class Mediators(BaseModel):
    routes: list[Route]
    no_others: Text
    residual: Residual


class Vetted(Concept):
    why: Text


class Vetting(BaseModel):
    variables: list[Vetted]
