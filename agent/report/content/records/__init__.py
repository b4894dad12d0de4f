"""What a report can say, whatever its format. Start with `report.py`."""

from ....review.account.roles import PublicRole as Role
from .evidence import Finding, Literature, Search
from .plan import (
    Analysis,
    AnalysisKind,
    Bias,
    Estimand,
    Formula,
    Formulas,
    Limitation,
    Plan,
    PlannedVariable,
    SmallestEffect,
)
from .report import Report
from .trail import (
    Change,
    ChangeKind,
    Decided,
    Exchange,
    Line,
    ModelUse,
    SecondOpinion,
    Standing,
    Tally,
    Usage,
)
from .variables import (
    Adjustment,
    Assumption,
    Covariate,
    Exclusion,
    Graph,
    Omission,
    Residual,
    VariableRole,
)
from .words import Citation, Ground, Point, Quote

__all__ = [
    "Adjustment", "Analysis", "AnalysisKind", "Assumption", "Bias", "Change", "ChangeKind",
    "Citation", "Covariate", "Decided", "Estimand", "Exchange", "Exclusion", "Finding", "Formula",
    "Formulas", "Graph", "Ground", "Limitation", "Line", "Literature", "ModelUse", "Omission",
    "Plan", "PlannedVariable", "Point", "Quote", "Report", "Residual", "Role", "Search",
    "SecondOpinion", "SmallestEffect", "Standing", "Tally", "Usage", "VariableRole",
]  # fmt: skip
