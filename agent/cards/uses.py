"""How variables are used in the analysis. None of these rows says what causes what."""

from typing import Annotated, Literal

from ..conditions import Condition
from .fields import NAME, Input
from .statement import Details, Reason, Statement
from .wording import join, quote

Use = Literal["adjust", "stratify", "match", "restrict"]
Kind = Literal["unknown", "number", "category", "date"]

USES = {
    "adjust": "adjusted for",
    "stratify": "stratified on",
    "match": "matched on",
    "restrict": "restricted",
}
KINDS = {
    "unknown": "as the codebook says, or else as the data suggest",
    "number": "a number",
    "category": "a category",
    "date": "a date",
}

HowUsed = Annotated[Use, Input("It is", "choice", options=USES, extra=True)]
Kept = Annotated[
    tuple[str, ...],
    Input("If restricted, the values kept", "names", "such as 0, or >= 18", extra=True),
]
Restricted = Annotated[
    str, Input("If restricted, on which column", "column", "if it has several", extra=True)
]
AColumn = Annotated[str, Input("Column", "column", required=True)]


def word_use(use: Use, keep: tuple[str, ...], column: str = "") -> str:
    if use != "restrict":
        return USES[use]
    kept = join(map(str, Condition.all_of(column, keep)))
    return f"restricted to {kept}" + (f" on {column}" if column else "")


def unrestrictable(columns: tuple[str, ...], restricted: str) -> str | None:
    """Why a variable with these columns cannot be restricted on the one named, or its only one."""
    if restricted in columns or not (restricted or columns[1:]):
        return None
    return f"Say which one column is restricted: {join(columns, 'or') or 'it has none'}."


def spare_among(columns: tuple[str, ...], spare: tuple[str, ...]) -> tuple[str, ...]:
    """Once the chosen columns have gone, the first spare one takes their place."""
    found = tuple(column for column in columns if column in spare)
    return found if len(found) < len(columns) else found[1:]


class UseRow(Statement):
    """For a member that has no row on a screen, where this is otherwise said."""

    kind: Literal["use"] = "use"
    name: Annotated[str, NAME, Input("Covariate", "choice")]
    use: Annotated[Use, Input("It is", "choice", options=USES)] = "adjust"
    keep: Annotated[
        tuple[str, ...], Input("If restricted, the values kept", "names", "such as 0, or >= 18")
    ] = ()
    restricted: Restricted = ""
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"{quote(self.name)} is {word_use(self.use, self.keep, self.restricted)}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class SubgroupRow(Statement):
    kind: Literal["subgroup"] = "subgroup"
    column: AColumn
    reason: Reason = ""

    @property
    def headline(self) -> str:
        return f"Subgroups by {self.column}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class FollowUpRow(Statement):
    kind: Literal["follow_up"] = "follow_up"
    columns: Annotated[
        tuple[str, ...],
        Input("The column of time, or the start date and then the end date", "columns"),
    ]
    reason: Reason = ""

    @property
    def headline(self) -> str:
        where = "from {} to {}" if len(self.columns) == 2 else "in {}"
        return f"Follow-up time {where.format(*self.columns, '')}"

    def _details(self, designing: bool) -> Details:
        return [("Reason", self.reason)]


class CodingRow(Statement):
    """How to read one column. What it leaves empty is taken from the codebook."""

    kind: Literal["coding"] = "coding"
    column: AColumn
    holds: Annotated[Kind, Input("It holds", "choice", options=KINDS)] = "unknown"
    missing: Annotated[tuple[str, ...], Input("Codes for missing", "names", "such as 99")] = ()
    applies_to: Annotated[
        str,
        Input(
            "It applies only where", hint="such as sex = 1; other words: wherever it is not blank"
        ),
    ] = ""

    @property
    def headline(self) -> str:
        return f"The coding of {self.column}"

    def _details(self, designing: bool) -> Details:
        return [
            ("It holds", "" if self.holds == "unknown" else KINDS[self.holds]),
            ("Codes for missing", ", ".join(self.missing)),
            ("It applies only where", self.applies_to),
        ]


class AnalysisRow(Statement):
    kind: Literal["analysis"] = "analysis"
    text: Annotated[str, Input("The analysis", "prose", "printed as you write it", required=True)]

    @property
    def headline(self) -> str:
        return "A prespecified analysis"

    def _details(self, designing: bool) -> Details:
        return [("Analysis", self.text)]
