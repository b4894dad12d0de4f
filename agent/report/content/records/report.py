"""The whole report. This is also the json report, field for field."""

import re
from functools import cached_property
from typing import Literal

from pydantic import ConfigDict

from confsel.core import Status

from ....cards.wording import with_label
from .comments import Commented, CoReviewer, Sheet
from .evidence import Literature
from .plan import Dated, Estimand, Formulas, Limitation, Note, Plan
from .selection import CaseControl, Censoring, Criterion
from .trail import Change, Exchange, SecondOpinion, Usage
from .variables import (
    Adjustment,
    Assumption,
    Covariate,
    Graph,
    Omission,
    ProtocolList,
    Residual,
    VariableRole,
)
from .words import Citation, Part


class Report(Part):
    """A confsel report. The schema is that of one release: a later one may add fields."""

    model_config = ConfigDict(title="confsel report")

    report_format: Literal[1] = 1
    status: Status
    sets: tuple[tuple[str, ...], ...]
    """The sets that the answers prove. One empty set says that nothing needs adjusting."""
    held_fixed: tuple[str, ...] = ()
    """Held fixed by design. `sets` leaves them out."""
    criteria: tuple[Criterion, ...] = ()
    """One for each of `held_fixed`."""
    selected_on_outcome: tuple[str, ...] = ()
    """A diagram's selection nodes that the outcome affects."""
    late_criteria: tuple[str, ...] = ()
    """A warning for each criterion that was settled after the exposure began."""
    case_control: CaseControl | None = None
    censoring: Censoring | None = None
    reviewed: bool
    """Whether there are answers, and a person gave every one that stands."""
    warnings: tuple[str, ...]
    """The `alarms` and, for a conditional result, a line that starts with CONDITIONAL."""
    alarms: tuple[str, ...]
    """What no reader may miss: unreviewed, scripted, open or failed."""
    audit_passed: bool | None
    headline: str
    condition: str
    """What a conditional result says. Otherwise empty."""
    remarks: tuple[str, ...]
    title: str
    exposure: str
    outcome: str
    population: str
    time_zero: str
    estimand: Estimand
    timeline: tuple[Dated, ...] = ()
    notes: tuple[Note, ...] = ()
    methods: str
    """The `alarms`, `procedure` and `finding` as one paragraph."""
    procedure: str
    steps: tuple[str, ...] = ()
    """The sentences of `procedure`."""
    finding: str
    reference: str
    adjustments: tuple[Adjustment, ...]
    """One for each of `sets`."""
    covariates: tuple[Covariate, ...]
    """The members of every set or, if there is none, of the working set."""
    left_out: tuple[Omission, ...]
    unconsidered: tuple[str, ...]
    """Codebook variables that no answer mentions."""
    variables: tuple[VariableRole, ...] = ()
    """Every variable of the codebook or the diagram. With neither, those that rows have named."""
    screened: bool = False
    """Whether the review put its first question to each variable in turn."""
    protocol_list: ProtocolList | None = None
    assumptions: tuple[Assumption, ...]
    residual: tuple[Residual, ...]
    plan: Plan
    formulas: Formulas
    limitations: tuple[Limitation, ...]
    """Of this study's design."""
    limits: str
    """Of the method."""
    citations: tuple[Citation, ...] = ()
    literature: Literature | None = None
    """Null if the review had no sources, and has no reference."""
    graph: Graph
    ai_summary: str
    ai_statement: str
    usage: Usage
    changes: tuple[Change, ...]
    opinions: tuple[SecondOpinion, ...]
    reviewers: tuple[CoReviewer, ...] = ()
    """By sheet, or in a second review."""
    sheets: tuple[Sheet, ...] = ()
    comments: tuple[Commented, ...] = ()
    exchanges: tuple[Exchange, ...]
    version: str
    """Of the confsel that began the log."""
    began: str
    ended: str
    entries: int
    last_hash: str

    @cached_property
    def labels(self) -> dict[str, str]:
        return {each.name: each.label for each in self.variables if each.label}

    def labelled(self, column: str) -> str:
        return with_label(column, self.labels.get(column, ""))

    def called(self, name: str, columns: tuple[str, ...]) -> str:
        """One that is named after its column goes by the label, unless that has the very word."""
        label = self.labels.get(name, name) if columns == (name,) else name
        return name if name.casefold() in re.findall(r"\w+", label.casefold()) else label
