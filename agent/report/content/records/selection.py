"""Who is analysed: what is held fixed by design, sampling by the outcome, and loss to follow-up."""

from confsel.core import Status

from .variables import Assumption, Covariate, Residual
from .words import Ground, Part, Quote


class Criterion(Part):
    """Held fixed by design. It takes part in the cut, and is not a covariate."""

    name: str
    columns: tuple[str, ...] = ()
    keep: tuple[str, ...] = ()
    """The value that the analysis keeps. Empty if the data hold only those who met it."""
    reason: Quote | None = None
    grounds: tuple[Ground, ...] = ()


class CaseControl(Part):
    matched_on: tuple[str, ...]
    ground: Ground


class Censoring(Part):
    """The second search, for staying in the study and the outcome."""

    variable: str
    status: Status
    sets: tuple[tuple[str, ...], ...] = ()
    """What the censoring weights need beyond the exposure and the first set."""
    column: str = ""
    """The one that says who stayed. Empty if those who were lost are those with no outcome."""
    finding: str = ""
    covariates: tuple[Covariate, ...] = ()
    doubtful: tuple[str, ...] = ()
    """Those in doubt, whether they are in the weights or not."""
    assumptions: tuple[Assumption, ...] = ()
    residual: tuple[Residual, ...] = ()
    """The causes that this search set aside, beyond those of the first."""
