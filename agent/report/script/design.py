"""Everything that a script must be told about a study. It knows nothing of reviews or languages."""

from dataclasses import dataclass
from typing import Literal

from ...cards.uses import Use
from ...conditions import Condition
from ...measures import EffectMeasure
from ...study.kinds import ColumnKind


@dataclass(frozen=True)
class Coding:
    """How to read one column. Whatever it does not say, the script judges from the data."""

    name: str
    label: str = ""
    kind: ColumnKind | None = None
    missing: tuple[str, ...] = ()
    values: tuple[tuple[str, str], ...] = ()
    """Each code, with its label."""
    only_where: Condition | None = None
    """It does not apply to anyone else."""
    may_not_apply: bool = False
    """A blank means that it does not apply. `only_where` overrules this."""


@dataclass(frozen=True)
class Covariate:
    name: str
    columns: tuple[str, ...]
    use: Use = "adjust"


@dataclass(frozen=True)
class OtherSet:
    """A sensitivity analysis, as a change to the main set's columns."""

    name: str
    add: tuple[str, ...] = ()
    drop: tuple[str, ...] = ()


@dataclass(frozen=True)
class Control:
    name: str
    of: Literal["outcome", "exposure"]
    column: str = ""


@dataclass(frozen=True)
class Loss:
    """Loss to follow-up."""

    covariates: tuple[Covariate, ...] | None
    """What its weights need beyond the exposure and the set. None if the review has no such set."""
    column: str = ""
    """The one that says who stayed. Without one, the lost are those with no outcome."""


@dataclass(frozen=True, kw_only=True)
class Design:
    exposure: str
    outcome: str
    """Both are columns. One that is not known is empty, and the script stops to ask for it."""
    covariates: tuple[Covariate, ...] | None
    """None if the review has no set."""
    measure: EffectMeasure | None = None
    follow_up: tuple[str, ...] = ()
    """The column of time, or those of the start and end dates."""
    comparator: str = ""
    restrictions: tuple[Condition, ...] = ()
    held_fixed: tuple[str, ...] = ()
    case_control: bool = False
    loss: Loss | None = None
    """None if nobody asked to account for it."""
    subgroups: tuple[str, ...] = ()
    other_sets: tuple[OtherSet, ...] = ()
    controls: tuple[Control, ...] = ()
    prespecified: tuple[str, ...] = ()
    """The investigators' own analyses, which the script repeats in words and does not run."""
    codings: tuple[Coding, ...] = ()
    """Those of columns that the design does not use are ignored."""
    title: str = ""
    last_hash: str = ""
    alarms: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    """What else whoever runs the script must know."""
